"""Whether an upgrade moved a result, and why."""

from datetime import date

from assessments.method import Answer, LifeAnswer
from assessments.methods.capacity import CapacityAnswer
from assessments.methods.fatigue import FatigueAnswer
from assessments.methods.service_life import ServiceLifeAnswer

_NOTABLE_FIGURE = 0.02  # of a life, or in utilisation
_NOTABLE_DAYS = 31
# What changed in each method since 0.1.0, for a result that shows no cause of its own.
_NEW_RULES = {
    "service_life": "The dose is now added up day by day from all sensors, leaks and wet places,"
    " and a gap or a sensor fault no longer counts as dry.",
    "fatigue": "The damage is now added up year by year, and a gauge speaks only for the time"
    " since its first record.",
    "capacity": "Measured loss now only grows and reaches every check, more checks are made, and"
    " wet wood counts also between readings.",
    "prestress": "Each rod now keeps its own reading, and the loss goes on after the newest one.",
    "inspection": "The interval now shortens with the dose used, and a defect counts from the last"
    " visit that saw it.",
}
_NEW_CLIMATES = {
    "own_weather": "The reference dose now comes from a model of the moisture in the wood.",
    "site_dose": "The climate is now assumed from the bridge's position.",
}


def has_moved(old: Answer, new: Answer, days_between: int) -> bool:
    """`days_between` the two assessments, in which time alone uses up some life."""
    if bool(old.not_assessed) != bool(new.not_assessed):
        return True
    if getattr(old, "verdict", None) != getattr(new, "verdict", None):
        return True
    if isinstance(old, CapacityAnswer) and isinstance(new, CapacityAnswer):
        return abs((new.utilisation or 0) - (old.utilisation or 0)) > _NOTABLE_FIGURE
    if isinstance(old, LifeAnswer) and isinstance(new, LifeAnswer):
        rise = (new.share_used or 0) - (old.share_used or 0)
        if (
            rise < -_NOTABLE_FIGURE
            or rise > _NOTABLE_FIGURE + _yearly_use(old) * days_between / 365
        ):
            return True
        if getattr(old, "meets_required_life", None) != getattr(new, "meets_required_life", None):
            return True
        leeway = max(_NOTABLE_DAYS, _NOTABLE_FIGURE * 365 * (old.remaining_years or 0))
        return _days_apart(old, new) > leeway
    return _days_apart(old, new) > 0


def is_worse(old: Answer, new: Answer) -> bool:
    return new.is_bad or (new.due_on or date.max) < (old.due_on or date.max)


def why_moved(kind: str, new: Answer) -> str:
    if new.not_assessed:
        return "What cannot be said is no longer guessed."
    if isinstance(new, CapacityAnswer) and new.verdict == "incomplete":
        return "A check that lacks a measurement or an input is now incomplete, and does not pass."
    if isinstance(new, ServiceLifeAnswer) and new.decay_found_on:
        return "Decay that was found now outranks the prediction."
    if isinstance(new, ServiceLifeAnswer) and new.unwatched:
        return "A wet place that nobody watches now counts as leaking until it is shown dry."
    if isinstance(new, ServiceLifeAnswer) and new.climate_source in _NEW_CLIMATES:
        return f"{_NEW_CLIMATES[new.climate_source]} {_NEW_RULES[kind]}"
    if isinstance(new, FatigueAnswer) and new.crack_found_on:
        return "A crack that was found now ends the fatigue life."
    if isinstance(new, FatigueAnswer) and new.dead_gauges:
        return "A gauge that shows no cycles is now a fault, and no longer counts as no damage."
    return _NEW_RULES.get(kind, "Its method has a new version.")


def lacks_buckling_length(answer: Answer) -> bool:
    needs = answer.needs if isinstance(answer, CapacityAnswer) else []
    return any("buckling_length_mm" in need for need in needs)


def _yearly_use(answer: LifeAnswer) -> float:
    if isinstance(answer, FatigueAnswer):
        return answer.yearly_damage or 0
    if isinstance(answer, ServiceLifeAnswer) and answer.design_life_years:
        return 1 / answer.design_life_years
    return 0


def _days_apart(old: Answer, new: Answer) -> int:
    return abs(((new.due_on or date.max) - (old.due_on or date.max)).days)
