"""A rectangular timber section under its design actions. EN 1995-1-1, 6.1 to 6.3."""

import math
from collections.abc import Callable
from itertools import product
from typing import Any, Self

from pydantic import model_validator

from calcs.capacity.checks import FAILED, Checks, ratio
from calcs.capacity.materials import Properties, Timber, size_factor
from calcs.capacity.members import OPPOSITE, Actions, Decay, Force, Length, Member, Size
from calcs.capacity.stresses import check_bending, check_shear_and_bearing, losses_of
from calcs.sheet import OWN_RULE, Outcome, figure

__all__ = [
    "OPPOSITE",
    "Actions",
    "Decay",
    "Force",
    "Length",
    "Member",
    "Size",
    "TimberSection",
    "as_built",
    "buckling_factor",
    "check_section",
    "check_stresses",
    "check_uneven_loss",
    "judged",
    "lateral_factor",
    "left_out",
    "require_actions",
    "timber_section",
    "write_design_factor",
    "write_remaining",
]

_LEAST_MM = 0.01
_STEPS = 8  # in the search for the worst share of the lesser face's loss


class TimberSection(Actions, Member):
    """Strength and stability of a timber section, as it remains (EN 1995-1-1)."""

    @model_validator(mode="after")
    def _has_lengths(self) -> Self:
        if self.bearing_kn and not self.bearing_length_mm:
            raise ValueError("bearing_kn needs bearing_length_mm.")
        if self.axial_kn > 0 and self.wood.product == "lvl" and not self.length_mm:
            raise ValueError("LVL in tension needs length_mm.")
        for way in ("width", "depth"):
            if (getattr(self, f"lost_{way}_opposite_mm") or 0) > getattr(self, f"lost_{way}_mm"):
                raise ValueError(f"lost_{way}_opposite_mm must not exceed lost_{way}_mm.")
        return self


def buckling_factor(wood: Properties, length_mm: float, size_mm: float) -> tuple[float, float]:
    """λ_rel and k_c, from 0 to 1, for a buckling length and the size in that plane, over 0 mm.

    EN 1995-1-1 (6.21) to (6.29).
    """
    slenderness = length_mm * 12**0.5 / size_mm / math.pi * math.sqrt(wood.f_c0 / wood.e_05)
    k = 0.5 * (1 + (0.2 if wood.product == "solid" else 0.1) * (slenderness - 0.3) + slenderness**2)
    return slenderness, 1.0 if slenderness <= 0.3 else 1 / (k + math.sqrt(k**2 - slenderness**2))


def _critical_stress(wood: Properties, length_mm: float, width: float, depth: float) -> float:
    """σ_m,crit in MPa. Eq. (6.32) builds in softwood's G / E, which LVL does not reach."""
    if wood.product != "lvl":
        return 0.78 * width**2 * wood.e_05 / (depth * length_mm)
    thin, thick = sorted((width, depth))
    torsion = thick * thin**3 / 3 * (1 - 0.63 * thin / thick + 0.052 * (thin / thick) ** 5)
    g_05 = wood.g_05 or wood.g_mean * 2 / 3
    stiffness = math.sqrt(wood.e_05 * depth * width**3 / 12 * g_05 * torsion)
    return math.pi * stiffness / (length_mm * width * depth**2 / 6)


def lateral_factor(
    wood: Properties, length_mm: float, width: float, depth: float
) -> tuple[float, float]:
    """λ_rel,m and k_crit, from 0 to 1, for an effective length and a section over 0 mm.

    EN 1995-1-1 (6.30) to (6.34). The two tiny jumps of (6.34) are closed on the safe side.
    """
    slenderness = math.sqrt(wood.f_m / _critical_stress(wood, length_mm, width, depth))
    if slenderness > 1.4:
        return slenderness, min(1 / slenderness**2, 0.51)
    return slenderness, min(1.56 - 0.75 * slenderness, 1)


def write_remaining(checks: Checks, member: Member, cause: str = "decayed") -> bool:
    """Returns whether anything is left. If not, the section has failed."""
    b, h = member.remaining
    if member.lost_width_mm or member.lost_depth_mm:
        for symbol, built, lost, left in (
            ("b", member.width_mm, member.lost_width_mm, b),
            ("h", member.depth_mm, member.lost_depth_mm, h),
        ):
            formula = f"{figure(built)} − {figure(lost)} {cause}"
            checks.sheet.step(symbol, formula, left, "mm", OWN_RULE)
    if min(b, h) >= _LEAST_MM:
        return True
    for name in ("bending", "shear"):
        checks.add(name, "nothing is left of the section", FAILED, OWN_RULE)
    return False


def write_design_factor(checks: Checks, timber: Timber) -> float:
    formula = (
        f"{timber.load_duration} load in service class {timber.service_class}: {timber.k_mod} / "
        f"{timber.gamma}"
    )
    checks.sheet.step("k_mod / γ_M", formula, timber.design_factor, "", "EN 1995-1-1 Table 3.1")
    return timber.design_factor


def check_section(checks: Checks, member: Member, actions: Actions) -> None:
    """Adds the utilisations of what remains of the section. EN 1995-1-1, 6.1 to 6.3."""
    if write_remaining(checks, member):
        check_stresses(checks, member, actions, write_design_factor(checks, member))


def check_stresses(checks: Checks, member: Member, actions: Actions, design: float) -> None:
    """Of a section of which something remains. `design` turns a strength into its design value."""
    stress, f_m, bending = check_bending(checks, member, actions, design)
    check_shear_and_bearing(checks, member, actions, design)
    sideways = _check_axial(checks, member, actions, design, bending)
    _check_lateral(checks, member, stress, f_m, sideways)


def _check_lateral(
    checks: Checks, member: Member, stress: float, f_m: float, sideways: float
) -> None:
    if not member.lateral_length_mm:
        return
    slenderness, k_crit = lateral_factor(member.wood, member.lateral_length_mm, *member.remaining)
    clause = f"EN 1995-1-1 ({6.31 if member.wood.product == 'lvl' else 6.32}), (6.34)"
    checks.sheet.step("k_crit", f"λ_rel,m = {figure(slenderness)}", k_crit, "", clause)
    tipping = checks.compare(
        "lateral buckling", "σ_m,d / (k_crit f_m,d)", stress, k_crit * f_m, "EN 1995-1-1 (6.33)"
    )
    if sideways:
        formula, used = f"{figure(tipping)}² + {figure(sideways)}", tipping**2 + sideways
        checks.add("lateral buckling with compression", formula, used, "EN 1995-1-1 (6.35)")


def _check_axial(
    checks: Checks, member: Member, actions: Actions, design: float, bending: tuple[float, float]
) -> float:
    """Returns the compression over its sideways buckling strength."""
    (b, h), wood = member.remaining, member.wood
    stress, bent = abs(actions.axial_kn) * 1e3 / (b * h), max(bending)
    if actions.axial_kn > 0:
        size = size_factor(wood, max(member.width_mm, member.depth_mm))
        if wood.product == "lvl":  # eq. (3.4)
            size = min((3000 / (actions.length_mm or 3000)) ** (wood.size_exponent / 2), 1.1)
        used = checks.compare(
            "tension", "σ_t,0,d / f_t,0,d", stress, design * size * wood.f_t0, "EN 1995-1-1 (6.1)"
        )
        if bent:
            formula = f"{figure(used)} + {figure(bent)}"
            checks.add("tension with bending", formula, used + bent, "EN 1995-1-1 (6.17), (6.18)")
    if actions.axial_kn >= 0:
        return 0.0
    used = checks.compare(
        "compression", "σ_c,0,d / f_c,0,d", stress, design * wood.f_c0, "EN 1995-1-1 (6.2)"
    )
    if bent:
        formula, clause = f"{figure(used)}² + {figure(bent)}", "EN 1995-1-1 (6.19), (6.20)"
        checks.add("compression with bending", formula, used**2 + bent, clause)
    if not (actions.buckling_length_mm or actions.held_against_buckling):
        checks.needs.append(
            "The member is compressed: enter its buckling_length_mm, or held_against_buckling."
        )
    lengths = (
        actions.buckling_length_mm,
        actions.side_buckling_length_mm or actions.buckling_length_mm,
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


def check_uneven_loss(checks: Checks, section: TimberSection) -> None:
    """Loss on the opposite face may lie elsewhere along the member, and so centre nothing."""
    width, depth = losses_of(section, section)
    if not section.axial_kn or not (width.lesser_mm or depth.lesser_mm):
        return
    shares = [
        {loss.lesser_mm * step / _STEPS for step in range(_STEPS + 1)} for loss in (width, depth)
    ]
    worst = 0.0
    for in_width, in_depth in product(*shares):
        changes = {
            "lost_width_mm": width.greater_mm + in_width,
            "lost_width_opposite_mm": in_width,
            "lost_depth_mm": depth.greater_mm + in_depth,
            "lost_depth_opposite_mm": in_depth,
        }
        elsewhere, trial = section.model_copy(update=changes), Checks()
        check_section(trial, elsewhere, elsewhere)
        worst = max(worst, trial.utilisation)
    formula = "the same checks, where the opposite face has lost less"
    checks.add("uneven loss", formula, worst, OWN_RULE)


def as_built(inputs: Any) -> Any:
    """The same inputs with no decay."""
    losses = [name for name in type(inputs).model_fields if name.startswith("lost_")]
    return inputs.model_copy(update=dict.fromkeys(losses, 0))


def judged(
    title: str, given: Any, check: Callable[[Checks, Any], dict[str, Any]], unchecked: str
) -> Outcome:
    """Runs a check on what remains and as built. What it returns goes into the result."""
    checks, sound = Checks(title), Checks()
    checks.sheet.given_fields(given)
    figures = check(checks, given)
    check(sound, as_built(given))
    was_checked = bool(sound.strength or sound.service)
    return checks.outcome(
        unchecked, **figures, as_built_utilisation=sound.utilisation if was_checked else None
    )


def left_out(member: Member) -> str:
    unchecked = [
        "notches, holes and torsion",
        "connections",
        "the substructure",
        "decay that was not measured",
    ]
    if not member.lateral_length_mm:
        unchecked.append("lateral buckling")
    if not member.bearing_length_mm:
        unchecked.append("bearing")
    return "; ".join(unchecked)


def require_actions(checks: Checks, actions: Actions) -> None:
    """A section that carries nothing has not been shown to carry the bridge."""
    forces = (actions.shear_kn, actions.axial_kn, actions.bearing_kn)
    if not any((actions.moment_knm, actions.side_moment_knm, *forces)):
        checks.needs.append("Enter the design actions, such as moment_knm and shear_kn.")


def timber_section(inputs: TimberSection) -> Outcome:
    """The utilisations and the verdict of a section, in mm, under actions in kN and kNm.

    EN 1995-1-1, 6.1 to 6.3, for rectangular sections of softwood, glulam and LVL.
    """
    checks, sound = Checks("Timber section"), Checks()
    checks.sheet.given_fields(inputs)
    check_section(checks, inputs, inputs)
    check_uneven_loss(checks, inputs)
    require_actions(checks, inputs)
    check_section(sound, as_built(inputs), inputs)
    return checks.outcome(
        left_out(inputs),
        bending_utilisation=checks.strength["bending"],
        shear_utilisation=checks.strength["shear"],
        as_built_utilisation=sound.utilisation,
    )
