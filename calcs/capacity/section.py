"""A rectangular timber section under its design actions. EN 1995-1-1, 6.1 to 6.3."""

import math
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from calcs.capacity.checks import FAILED, Checks, ratio
from calcs.capacity.materials import GAMMA_M, Properties, Timber, size_factor
from calcs.inputs import Inputs, Number
from calcs.sheet import OWN_RULE, Outcome, figure

K_M = 0.7  # 6.1.6, rectangular sections
Size = Annotated[Number, Field(ge=0, le=20_000)]
Length = Annotated[Number, Field(ge=1, le=200_000)]
Force = Annotated[Number, Field(ge=-1e6, le=1e6)]
_LEAST_MM = 0.01


class Decay(Inputs):
    lost_width_mm: Size = Field(0, description="Decayed. Approved measurements raise it.")
    lost_depth_mm: Size = Field(0, description="Decayed. Approved measurements raise it.")


class Member(Decay, Timber):
    width_mm: Size
    depth_mm: Size
    k_cr: Number | None = Field(None, ge=0.1, le=1, description="Empty: 0.67, or 1 for LVL.")
    k_sys: Number = Field(1, ge=1, le=1.2, description="System strength.")
    lateral_length_mm: Length | None = Field(
        None, description="Effective, for lateral buckling. Empty: held sideways."
    )
    bearing_length_mm: Length | None = None
    bearing_spread_mm: Number = Field(
        30, ge=0, le=60, description="Up to 30 on each side where the member goes on."
    )
    k_c90: Number = Field(1, ge=1, le=1.75)

    @property
    def remaining(self) -> tuple[float, float]:
        return max(self.width_mm - self.lost_width_mm, 0), max(
            self.depth_mm - self.lost_depth_mm, 0
        )


class Actions(Inputs):
    moment_knm: Force = Field(0, description="Design value, bending the depth.")
    shear_kn: Force = 0
    axial_kn: Force = Field(0, description="Tension is positive.")
    side_moment_knm: Force = Field(0, description="Bending the width.")
    bearing_kn: Number = Field(0, ge=0, le=1e6)
    buckling_length_mm: Length | None = Field(None, description="In the plane of the depth.")
    side_buckling_length_mm: Length | None = Field(None, description="Empty: the same.")
    length_mm: Length | None = Field(None, description="LVL in tension: the member's length.")


class TimberSection(Actions, Member):
    """Strength and stability of a timber section, as it remains (EN 1995-1-1)."""

    @model_validator(mode="after")
    def _has_lengths(self) -> Self:
        if self.bearing_kn and not self.bearing_length_mm:
            raise ValueError("bearing_kn needs bearing_length_mm.")
        if self.axial_kn > 0 and self.wood.product == "lvl" and not self.length_mm:
            raise ValueError("LVL in tension needs length_mm.")
        return self


def buckling_factor(wood: Properties, length_mm: float, size_mm: float) -> tuple[float, float]:
    """λ_rel and k_c, eq. (6.21) to (6.29)."""
    slenderness = length_mm * 12**0.5 / size_mm / math.pi * math.sqrt(wood.f_c0 / wood.e_05)
    k = 0.5 * (1 + (0.2 if wood.product == "solid" else 0.1) * (slenderness - 0.3) + slenderness**2)
    return slenderness, 1.0 if slenderness <= 0.3 else 1 / (k + math.sqrt(k**2 - slenderness**2))


def lateral_factor(
    wood: Properties, length_mm: float, width: float, depth: float
) -> tuple[float, float]:
    """λ_rel,m and k_crit, eq. (6.30) to (6.34). Its two tiny jumps are closed on the safe side."""
    slenderness = math.sqrt(wood.f_m * depth * length_mm / (0.78 * width**2 * wood.e_05))
    if slenderness > 1.4:
        return slenderness, min(1 / slenderness**2, 0.51)
    return slenderness, min(1.56 - 0.75 * slenderness, 1)


def check_section(checks: Checks, member: Member, actions: Actions) -> None:
    (b, h), wood, sheet = member.remaining, member.wood, checks.sheet
    if member.lost_width_mm or member.lost_depth_mm:
        sheet.step(
            "b",
            f"{figure(member.width_mm)} − {figure(member.lost_width_mm)} decayed",
            b,
            "mm",
            OWN_RULE,
        )
        sheet.step(
            "h",
            f"{figure(member.depth_mm)} − {figure(member.lost_depth_mm)} decayed",
            h,
            "mm",
            OWN_RULE,
        )
    if min(b, h) < _LEAST_MM:
        for name in ("bending", "shear"):
            checks.add(name, "nothing is left of the section", FAILED, OWN_RULE)
        return
    gamma = member.gamma_m or GAMMA_M[wood.product]
    design = member.k_mod / gamma
    formula = (
        f"{member.load_duration} load in service class {member.service_class}: {member.k_mod} / "
        f"{gamma}"
    )
    sheet.step("k_mod / γ_M", formula, design, "", "EN 1995-1-1 Table 3.1")

    k_h = size_factor(wood, h)
    f_m = design * k_h * member.k_sys * wood.f_m
    formula = (
        f"k_mod / γ_M · k_h · k_sys · f_m,k = {figure(design)} · {figure(k_h)} · "
        f"{figure(member.k_sys)} · {figure(wood.f_m)}"
    )
    sheet.step("f_m,d", formula, f_m, "MPa", "EN 1995-1-1 (2.14), 3.2 to 3.4")
    stress = abs(actions.moment_knm) * 6e6 / (b * h**2)
    formula = (
        f"6 M / (b h²) = 6 · {figure(abs(actions.moment_knm))} kNm / ({figure(b)} · {figure(h)}²)"
    )
    sheet.step("σ_m,d", formula, stress, "MPa", "EN 1995-1-1 6.1.6")
    main = checks.compare("bending", "σ_m,d / f_m,d", stress, f_m, "EN 1995-1-1 (6.11)")
    side = 0.0
    if actions.side_moment_knm:
        # Laminations on edge and LVL laid flat gain nothing from their size.
        f_side = design * wood.f_m * (size_factor(wood, b) if wood.product == "solid" else 1)
        side = ratio(abs(actions.side_moment_knm) * 6e6 / (h * b**2), f_side)
        formula = (
            f"max({figure(main)} + 0.7 · {figure(side)}, 0.7 · {figure(main)} + {figure(side)})"
        )
        checks.add(
            "bending both ways", formula, max(_both(main, side)), "EN 1995-1-1 (6.11), (6.12)"
        )

    k_cr = member.k_cr or (1.0 if wood.product == "lvl" else 0.67)
    shear = 1.5 * abs(actions.shear_kn) * 1e3 / (k_cr * b * h)
    formula = (
        f"1.5 V / (k_cr b h) = 1.5 · {figure(abs(actions.shear_kn))} kN / ({k_cr} · {figure(b)} "
        f"· {figure(h)})"
    )
    sheet.step("τ_d", formula, shear, "MPa", "EN 1995-1-1 (6.13a)")
    checks.compare(
        "shear", "τ_d / f_v,d", shear, design * member.k_sys * wood.f_v, "EN 1995-1-1 (6.13)"
    )

    if actions.bearing_kn and (length := member.bearing_length_mm):
        area = b * (length + min(member.bearing_spread_mm, length))
        strength = member.k_c90 * design * wood.f_c90
        checks.compare(
            "bearing",
            "σ_c,90,d / (k_c,90 f_c,90,d)",
            actions.bearing_kn * 1e3 / area,
            strength,
            "EN 1995-1-1 (6.3)",
        )
    sideways = _check_axial(checks, member, actions, design, _both(main, side))
    if member.lateral_length_mm:
        slenderness, k_crit = lateral_factor(wood, member.lateral_length_mm, b, h)
        sheet.step(
            "k_crit", f"λ_rel,m = {figure(slenderness)}", k_crit, "", "EN 1995-1-1 (6.32), (6.34)"
        )
        tipping = checks.compare(
            "lateral buckling", "σ_m,d / (k_crit f_m,d)", stress, k_crit * f_m, "EN 1995-1-1 (6.33)"
        )
        if sideways:
            formula = f"{figure(tipping)}² + {figure(sideways)}"
            checks.add(
                "lateral buckling with compression",
                formula,
                tipping**2 + sideways,
                "EN 1995-1-1 (6.35)",
            )


def _both(main: float, side: float) -> tuple[float, float]:
    return main + K_M * side, K_M * main + side


def _check_axial(
    checks: Checks, member: Member, actions: Actions, design: float, bending: tuple[float, float]
) -> float:
    """Returns the compression over its sideways buckling strength."""
    (b, h), wood = member.remaining, member.wood
    stress, bent = abs(actions.axial_kn) * 1e3 / (b * h), max(bending)
    if actions.axial_kn > 0:
        size = size_factor(wood, max(b, h))
        if wood.product == "lvl":
            size = min(
                (3000 / (actions.length_mm or 3000)) ** (wood.size_exponent / 2), 1.1
            )  # (3.4)
        used = checks.compare(
            "tension", "σ_t,0,d / f_t,0,d", stress, design * size * wood.f_t0, "EN 1995-1-1 (6.1)"
        )
        if bent:
            checks.add(
                "tension with bending",
                f"{figure(used)} + {figure(bent)}",
                used + bent,
                "EN 1995-1-1 (6.17), (6.18)",
            )
    if actions.axial_kn >= 0:
        return 0.0
    used = checks.compare(
        "compression", "σ_c,0,d / f_c,0,d", stress, design * wood.f_c0, "EN 1995-1-1 (6.2)"
    )
    if bent:
        checks.add(
            "compression with bending",
            f"{figure(used)}² + {figure(bent)}",
            used**2 + bent,
            "EN 1995-1-1 (6.19), (6.20)",
        )
    lengths = (
        actions.buckling_length_mm,
        actions.side_buckling_length_mm or actions.buckling_length_mm,
    )
    if not all(lengths):
        checks.sheet.warnings.append(
            "With no buckling_length_mm, the member is taken to be held against buckling."
        )
    factors = [
        buckling_factor(wood, length or 0, size)
        for length, size in zip(lengths, (h, b), strict=True)
    ]
    if any(slenderness > 0.3 for slenderness, _ in factors):
        for name, (slenderness, k_c), moment in zip(
            ("buckling", "sideways buckling"), factors, bending, strict=True
        ):
            formula = (
                f"{figure(used)} / k_c + {figure(moment)}, with λ_rel = {figure(slenderness)} "
                f"and k_c = {figure(k_c)}"
            )
            checks.add(name, formula, ratio(used, k_c) + moment, "EN 1995-1-1 (6.23), (6.24)")
    return ratio(used, factors[1][1])


def as_built(inputs: Any) -> Any:
    return inputs.model_copy(update=dict.fromkeys(Decay.model_fields, 0))


def left_out(member: Member) -> str:
    unchecked = [
        "notches, holes and torsion",
        "connections",
        "the substructure",
        "decay that was not measured",
    ]
    unchecked += ["lateral buckling"] * (not member.lateral_length_mm) + ["bearing"] * (
        not member.bearing_length_mm
    )
    return "; ".join(unchecked)


def timber_section(inputs: TimberSection) -> Outcome:
    checks, sound = Checks("Timber section"), Checks()
    checks.sheet.given_fields(inputs)
    check_section(checks, inputs, inputs)
    check_section(sound, as_built(inputs), inputs)
    return checks.outcome(
        left_out(inputs),
        bending_utilisation=checks.strength["bending"],
        shear_utilisation=checks.strength["shear"],
        as_built_utilisation=sound.utilisation,
    )
