"""Dowels and bolts in slotted-in steel plates, and screws and rods in withdrawal."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calcs.capacity.checks import Checks
from calcs.capacity.fasteners import least_protection
from calcs.capacity.materials import Timber
from calcs.capacity.section import Size, as_built
from calcs.inputs import NotAssessed, Number, Whole
from calcs.sheet import Outcome, Sheet, figure

GAMMA_M = 1.3  # EN 1995-2 Table 2.1
_STEEL_MPA = 210_000
Millimetres = Annotated[Number, Field(ge=1, le=5000)]
Load = Annotated[Number, Field(ge=0, le=1e5)]


class DowelConnection(Timber):
    """Dowels or bolts through slotted-in steel plates (DuraTB 3.5.1, EN 1995-1-1 8.2.3)."""

    fastener: Literal["dowel", "bolt"] = "dowel"
    diameter_mm: Number = Field(ge=6, le=30, description="What corrosion has left.")
    tensile_strength_mpa: Number = Field(ge=200, le=1500, description="f_u,k.")
    plates: Whole = Field(1, ge=1, le=20)
    outer_mm: Size = Field(description="t_1: the outer timber, or the dowel's reach into it.")
    inner_mm: Millimetres | None = Field(None, description="t_2: the timber between two plates.")
    lost_width_mm: Size = Field(0, description="Decayed. It is taken off each outer layer.")
    in_a_row: Whole = Field(1, ge=1, le=100, description="Along the grain.")
    rows: Whole = Field(1, ge=1, le=100)
    spacing_mm: Millimetres | None = Field(None, description="a_1, along the grain.")
    force_kn: Load = Field(description="Design value.")
    angle_deg: Number = Field(0, ge=0, le=90, description="Between force and grain.")
    depth_mm: Millimetres | None = Field(None, description="Of the member, for splitting.")
    loaded_edge_mm: Millimetres | None = Field(None, description="h_e: to the farthest fastener.")
    splitting_shear_kn: Load | None = Field(
        None, description="The larger shear beside the joint. Empty: the force across the grain."
    )

    @model_validator(mode="after")
    def _complete(self) -> Self:
        needed = ["inner_mm"] * (self.plates > 1) + ["spacing_mm"] * (self.in_a_row > 1)
        needed += ["depth_mm", "loaded_edge_mm"] * bool(self.angle_deg or self.splitting_shear_kn)
        if lacking := [name for name in needed if getattr(self, name) is None]:
            raise ValueError(f"Needs {' and '.join(lacking)}.")
        if self.loaded_edge_mm and self.depth_mm and self.loaded_edge_mm >= self.depth_mm:
            raise ValueError("loaded_edge_mm must be less than depth_mm.")
        return self


def _write_fastener(sheet: Sheet, joint: DowelConnection, outer: float) -> float:
    """One fastener's characteristic capacity over all its shear planes, in N."""
    d, wood, angle = joint.diameter_mm, joint.wood, math.radians(joint.angle_deg)
    k_90 = (1.30 if wood.product == "lvl" else 1.35) + 0.015 * d
    f_h = 0.082 * (1 - 0.01 * d) * wood.rho_k / (k_90 * math.sin(angle) ** 2 + math.cos(angle) ** 2)
    sheet.step(
        "f_h,α,k",
        "0.082 (1 − 0.01 d) ρ_k / (k_90 sin²α + cos²α)",
        f_h,
        "MPa",
        "EN 1995-1-1 (8.31) to (8.33)",
    )
    moment = 0.3 * joint.tensile_strength_mpa * d**2.6
    sheet.step("M_y,Rk", "0.3 · f_u,k · d^2.6", moment, "Nmm", "EN 1995-1-1 (8.30)")
    crushing, hinges = f_h * outer * d, 2.3 * math.sqrt(moment * f_h * d)
    modes = [crushing, math.sqrt(2 * crushing**2 + 4 * moment * f_h * d) - crushing, hinges]
    sheet.step(
        "outer plane", f"min({', '.join(map(figure, modes))})", min(modes), "N", "DuraTB (0.16)"
    )
    total = 2 * min(modes)
    if joint.plates > 1 and joint.inner_mm:
        inner = [0.5 * f_h * joint.inner_mm * d, hinges]
        sheet.step(
            "inner plane", f"min({', '.join(map(figure, inner))})", min(inner), "N", "DuraTB (0.17)"
        )
        total += 2 * (joint.plates - 1) * min(inner)
    return total


def _check_dowels(checks: Checks, joint: DowelConnection) -> float:
    sheet, d, count = checks.sheet, joint.diameter_mm, joint.in_a_row
    outer, design = (
        max(joint.outer_mm - joint.lost_width_mm, 0),
        joint.k_mod / (joint.gamma_m or GAMMA_M),
    )
    each, effective = _write_fastener(sheet, joint, outer), float(count)
    if count > 1 and joint.spacing_mm:
        along = min(count, count**0.9 * (joint.spacing_mm / (13 * d)) ** 0.25)
        effective = along + (count - along) * joint.angle_deg / 90
        sheet.step(
            "n_ef",
            "min(n, n^0.9 (a_1 / 13 d)^0.25), rising to n across the grain",
            effective,
            "",
            "EN 1995-1-1 (8.34), (8.35)",
        )
        cosine = math.cos(math.radians(joint.angle_deg))
        if joint.spacing_mm < (
            least := d * (3 + 2 * cosine if joint.fastener == "dowel" else 4 + cosine)
        ):
            sheet.warnings.append(
                f"The spacing is under the least of {least:.0f} mm (EN 1995-1-1 Tables 8.4, "
                "8.5), so the capacity is too high."
            )
    capacity = design * each * effective * joint.rows / 1e3
    formula = (
        f"k_mod / γ_M · F_v,Rk · n_ef · rows = {figure(design)} · {figure(each / 1e3)} · "
        f"{figure(effective)} · {joint.rows}"
    )
    sheet.step("F_v,Rd", formula, capacity, "kN", "EN 1995-1-1 (2.17), (8.1)")
    checks.compare("fasteners", "F_Ed / F_v,Rd", joint.force_kn, capacity, "EN 1995-1-1 8.2.3")
    if joint.depth_mm and joint.loaded_edge_mm:
        width, edge = 2 * outer + (joint.plates - 1) * (joint.inner_mm or 0), joint.loaded_edge_mm
        splits = 14 * width * math.sqrt(edge / (1 - edge / joint.depth_mm)) / 1e3
        sheet.step(
            "F_90,Rk",
            f"14 b √(h_e / (1 − h_e / h)), with b = {figure(width)}",
            splits,
            "kN",
            "EN 1995-1-1 (8.4)",
        )
        across = joint.splitting_shear_kn or joint.force_kn * math.sin(
            math.radians(joint.angle_deg)
        )
        checks.compare(
            "splitting", "F_v,Ed / F_90,Rd", across, design * splits, "EN 1995-1-1 (8.2)"
        )
    return capacity


def dowel_connection(joint: DowelConnection) -> Outcome:
    checks, sound = Checks("Dowel-type connection"), Checks()
    checks.sheet.given_fields(joint)
    capacity = _check_dowels(checks, joint)
    _check_dowels(sound, as_built(joint))
    protection = least_protection(
        checks.sheet, joint.fastener, joint.diameter_mm, joint.service_class
    )
    return checks.outcome(
        "block shear; the steel plates; end and edge distances; a moment on the joint; the "
        "rope effect; hardwood",
        capacity_kn=capacity,
        as_built_utilisation=sound.utilisation,
        least_protection=protection,
    )


class Withdrawal(Timber):
    """Withdrawal of screws and threaded rods (EN 1995-1-1 8.7.2, DuraTB 3.5.2)."""

    diameter_mm: Number = Field(ge=3, le=40, description="Of the thread.")
    embedded_mm: Number = Field(ge=10, le=5000, description="The threaded length in the timber.")
    lost_depth_mm: Size = Field(0, description="Decayed. It is taken off that length.")
    angle_deg: Number = Field(90, ge=30, le=90, description="Between axis and grain.")
    count: Whole = Field(1, ge=1, le=200)
    force_kn: Load = Field(description="Design value, on all of them.")
    withdrawal_mpa: Number | None = Field(
        None, ge=1, le=50, description="The declared f_ax,90,k. Rods of over 12 mm need it."
    )
    declared_density: Number = Field(350, ge=200, le=1000, description="Its ρ_a, in kg/m³.")
    core_mm: Number | None = Field(None, ge=2, le=40, description="Rods: the core's diameter.")
    wood_area_mm2: Number | None = Field(
        None, ge=100, le=1e7, description="Rods: the wood that each one loads."
    )
    tensile_kn: Number | None = Field(
        None, gt=0, le=1e4, description="The steel's f_tens,k, for one."
    )


def _length_factor(sheet: Sheet, rod: Withdrawal, length: float) -> float:
    """A long rod is not used evenly. DuraTB (0.23) with λ_u = 1, which errs on the safe side."""
    if not (rod.core_mm and rod.wood_area_mm2):
        if rod.diameter_mm > 12:
            raise NotAssessed("a rod of over 12 mm needs core_mm and wood_area_mm2")
        return 1.0
    sine, cosine = math.sin(math.radians(rod.angle_deg)), abs(math.cos(math.radians(rod.angle_deg)))
    stiffness = 9.35 / (1.5 * sine**2.2 + cosine**2.2)
    brittleness = 0.332 / (1.73 * sine + cosine)
    modulus = rod.wood.e_mean / (30 * sine**2 + cosine**2)  # Hankinson, with E_90 = E_0 / 30
    give = 4 / (math.pi * rod.core_mm**2 * _STEEL_MPA) + 1 / (rod.wood_area_mm2 * modulus)
    turn = brittleness * length * math.sqrt(math.pi * rod.diameter_mm * stiffness * give)
    factor = math.sin(min(turn, math.pi / 2)) / turn if turn else 1.0
    sheet.step(
        "length factor",
        f"sin(m ω) / (m ω), with m ω = {figure(turn)}",
        factor,
        "",
        "DuraTB (0.23) to (0.28)",
    )
    return factor


def _check_withdrawal(checks: Checks, rod: Withdrawal) -> float:
    sheet, d, angle = checks.sheet, rod.diameter_mm, math.radians(rod.angle_deg)
    length = max(rod.embedded_mm - rod.lost_depth_mm, 0)
    if rod.withdrawal_mpa:
        strength = rod.withdrawal_mpa * (rod.wood.rho_k / rod.declared_density) ** 0.8
        sheet.step("f_ax,k", "declared · (ρ_k / ρ_a)^0.8", strength, "MPa", "DuraTB (0.20)")
    elif 6 <= d <= 12:
        strength = 0.52 * d**-0.5 * max(length, 1) ** -0.1 * rod.wood.rho_k**0.8 * min(d / 8, 1)
        sheet.step(
            "f_ax,k",
            "0.52 d^−0.5 l_ef^−0.1 ρ_k^0.8 · min(d / 8, 1)",
            strength,
            "MPa",
            "EN 1995-1-1 (8.39), (8.40)",
        )
    else:
        raise NotAssessed("outside 6 to 12 mm it needs the declared withdrawal_mpa")
    if length < 6 * d:
        sheet.warnings.append(
            "Less than 6 d of thread holds, which EN 1995-1-1 8.7.2 does not allow."
        )
    together = rod.count**0.9
    held = (
        together * strength * d * length / (1.2 * math.cos(angle) ** 2 + math.sin(angle) ** 2) / 1e3
    )
    sheet.step(
        "F_ax,Rk", "n^0.9 · f_ax,k · d · l_ef / (1.2 cos²α + sin²α)", held, "kN", "DuraTB (0.19)"
    )
    gamma = rod.gamma_m or GAMMA_M
    capacity = rod.k_mod / gamma * held * _length_factor(sheet, rod, length)
    checks.compare(
        "withdrawal",
        f"F_Ed / ({rod.k_mod} / {gamma} · F_ax,Rk)",
        rod.force_kn,
        capacity,
        "EN 1995-1-1 8.7.2",
    )
    if rod.tensile_kn:
        checks.compare(
            "steel in tension",
            "F_Ed / (n^0.9 f_tens,k / γ_M)",
            rod.force_kn,
            together * rod.tensile_kn / gamma,
            "EN 1995-1-1 (8.40c)",
        )
    return float(capacity)


def withdrawal(rod: Withdrawal) -> Outcome:
    checks, sound = Checks("Withdrawal"), Checks()
    checks.sheet.given_fields(rod)
    capacity = _check_withdrawal(checks, rod)
    _check_withdrawal(sound, as_built(rod))
    protection = least_protection(checks.sheet, "screw", rod.diameter_mm, rod.service_class)
    unchecked = "pull-through of a head; block shear; spacings" + "; the steel" * (
        not rod.tensile_kn
    )
    return checks.outcome(
        unchecked,
        capacity_kn=capacity,
        as_built_utilisation=sound.utilisation,
        least_protection=protection,
    )
