"""A rectangular timber section under its design actions. EN 1995-1-1, 6.1 to 6.3."""

from collections.abc import Callable
from itertools import product
from typing import Any, Self

from pydantic import model_validator

from calcs.capacity.checks import FAILED, Checks
from calcs.capacity.materials import Timber
from calcs.capacity.members import OPPOSITE, Actions, Decay, Force, Length, Member, Size
from calcs.capacity.stresses import buckling_factor, check_stresses, lateral_factor, losses_of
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
