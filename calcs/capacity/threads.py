"""Screws and threaded rods in withdrawal."""

import math

from pydantic import Field

from calcs.capacity.checks import Checks
from calcs.capacity.joints import Joint, Load, Millimetres, require_distances
from calcs.capacity.members import Size
from calcs.inputs import Number, Whole
from calcs.sheet import Sheet, figure

__all__ = ["Withdrawal", "check_withdrawal"]

_STEEL_MPA = 210_000


class Withdrawal(Joint):
    """Withdrawal of screws and threaded rods (EN 1995-1-1 8.7.2, DuraTB 3.5.2)."""

    diameter_mm: Number = Field(ge=3, le=40, description="Of the thread.")
    embedded_mm: Number = Field(ge=10, le=5000, description="The threaded length in the timber.")
    lost_depth_mm: Size = Field(0, description="Decayed. It is taken off that length.")
    lost_width_mm: Size | None = Field(None, description="Decayed. It is taken off edge_mm.")
    edge_mm: Millimetres | None = Field(
        None, description="a_2,CG: from a side to the nearest thread, as built."
    )
    spacing_mm: Millimetres | None = Field(None, description="a_1, along the grain.")
    row_spacing_mm: Millimetres | None = Field(None, description="a_2, across the grain.")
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


def _check_thread(checks: Checks, rod: Withdrawal, length: float) -> float:
    """Returns the design capacity in withdrawal, in kN, or what it is at most."""
    sheet, d, angle = checks.sheet, rod.diameter_mm, math.radians(rod.angle_deg)
    if rod.withdrawal_mpa:
        strength = rod.withdrawal_mpa * (rod.wood.rho_k / rod.declared_density) ** 0.8
        sheet.step("f_ax,k", "declared · (ρ_k / ρ_a)^0.8", strength, "MPa", "DuraTB (0.20)")
    elif 6 <= d <= 12:
        strength = 0.52 * d**-0.5 * max(length, 1) ** -0.1 * rod.wood.rho_k**0.8 * min(d / 8, 1)
        formula = "0.52 d^−0.5 l_ef^−0.1 ρ_k^0.8 · min(d / 8, 1)"
        sheet.step("f_ax,k", formula, strength, "MPa", "EN 1995-1-1 (8.39), (8.40)")
    else:
        checks.cannot_assess(
            "withdrawal", "outside 6 to 12 mm it needs the declared withdrawal_mpa"
        )
        return math.inf
    if d > 12 and not (rod.core_mm and rod.wood_area_mm2):
        # The length factor only lowers the capacity, so a rod that fails without it fails.
        checks.cannot_assess("a long rod", "a rod of over 12 mm needs core_mm and wood_area_mm2")
    slant = 1.2 * math.cos(angle) ** 2 + math.sin(angle) ** 2
    characteristic = rod.count**0.9 * strength * d * length / slant / 1e3
    formula = "n^0.9 · f_ax,k · d · l_ef / (1.2 cos²α + sin²α)"
    sheet.step("F_ax,Rk", formula, characteristic, "kN", "DuraTB (0.19)")
    gamma = rod.gamma
    capacity = float(rod.k_mod / gamma * characteristic * _length_factor(sheet, rod, length))
    symbols = f"F_Ed / ({rod.k_mod} / {gamma} · F_ax,Rk)"
    checks.compare("withdrawal", symbols, rod.force_kn, capacity, "EN 1995-1-1 8.7.2")
    return capacity


def check_withdrawal(checks: Checks, rod: Withdrawal) -> float:
    """Returns the greatest force, in kN, that passes every check."""
    d, length = rod.diameter_mm, max(rod.embedded_mm - rod.lost_depth_mm, 0)
    capacity = _check_thread(checks, rod, length)
    if rod.tensile_kn:
        steel = rod.count**0.9 * rod.tensile_kn / rod.gamma
        symbols = "F_Ed / (n^0.9 f_tens,k / γ_M)"
        checks.compare("steel in tension", symbols, rod.force_kn, steel, "EN 1995-1-1 (8.40c)")
        capacity = min(capacity, steel)
    least: list[tuple[str, float, float | None]] = []
    if rod.count > 1:
        least += [("spacing", 7, rod.spacing_mm), ("spacing of rows", 5, rod.row_spacing_mm)]
    if rod.edge_mm:
        least.append(("edge distance", 4, max(rod.edge_mm - (rod.lost_width_mm or 0), 0)))
    elif rod.lost_width_mm:
        checks.needs.append("The timber has lost width: enter edge_mm, which places the thread.")
    is_long = checks.require("thread length", "6 d / l_ef", 6 * d, length, "EN 1995-1-1 8.7.2 (3)")
    is_spaced = require_distances(checks, d, least, "EN 1995-1-1 Table 8.6")
    return capacity if is_long and is_spaced else 0.0
