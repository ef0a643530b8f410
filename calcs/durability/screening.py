"""A first guess at decay in a timber bridge of which only the age and the climate are known."""

from functools import lru_cache
from typing import Any, NamedTuple

from calcs.durability import onset
from calcs.durability.design import Durability, design

__all__ = ["STAND_IN_DOSE_DAYS", "USUAL_WOOD", "Swing", "onset_chance", "swings"]

# Of DuraTB's two classes of treated wood, A raises half as many false flags in Maryland as AB.
USUAL_WOOD: dict[str, Any] = {
    "material": "ntr_a",
    "protection": "exposed",
    "detail_class": "fair",
    "severity_class": 3,
}
# Where the climate is not known: DuraTB's zone b, which is mild and wet.
STAND_IN_DOSE_DAYS = 60.0
_UNKNOWN_CLIMATES = (20.0, 130.0)  # from the far north to the tropics
_CLIMATE_ERROR = 1.2  # reanalysis weather gives about a fifth more than published doses


class Swing(NamedTuple):
    """The chance of decay at the two ends of one assumption, with the others left as they are."""

    assumption: str  # wood, cover, detail or climate
    lowest: float
    highest: float


@lru_cache(maxsize=16)
def _dose_per_day(**changes: str) -> float:
    """The relative dose that one day of reference dose adds."""
    found = design(Durability(**USUAL_WOOD | changes), 1.0)
    return onset.relative_dose(1 / found.life_years, found.gamma_d)


def _chance(dose_days: float, scatter: float, **changes: str) -> float:
    return onset.onset_probability(dose_days * _dose_per_day(**changes), (), scatter)


def onset_chance(age_years: float, dose_days: float, scatter: float = onset.SCATTER) -> float:
    """The chance, from 0 to 1, that decay has begun in USUAL_WOOD, if nobody has inspected it.

    `age_years` is 0 or more, and `dose_days` is the site's reference dose in days a year. It is
    what `onset-probability` gives for the same inputs.
    """
    return _chance(age_years * dose_days, scatter)


@lru_cache(maxsize=4096)
def swings(age_years: float, dose_days: float | None, scatter: float) -> tuple[Swing, ...]:
    """How far each assumption can move `onset_chance`, the widest swing first.

    A `dose_days` of None is a climate that is not known, for which the stand-in is used. The wood
    runs to untreated spruce, the cover to one that has never leaked, and the detail from
    excellent to poor. The ends are Kingpost's own choice.
    """
    if dose_days is None:
        dose_days, (mildest, harshest) = STAND_IN_DOSE_DAYS, _UNKNOWN_CLIMATES
    else:
        mildest, harshest = dose_days / _CLIMATE_ERROR, dose_days * _CLIMATE_ERROR
    taken = age_years * dose_days
    usual = _chance(taken, scatter)
    found = (
        Swing("wood", usual, _chance(taken, scatter, material="norway_spruce")),
        Swing("cover", 0.0, usual),
        Swing(
            "detail",
            _chance(taken, scatter, detail_class="excellent"),
            _chance(taken, scatter, detail_class="poor"),
        ),
        Swing(
            "climate", _chance(age_years * mildest, scatter), _chance(age_years * harshest, scatter)
        ),
    )
    return tuple(sorted(found, key=lambda swing: swing.lowest - swing.highest))
