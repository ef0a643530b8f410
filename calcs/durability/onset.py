"""The chance that decay has begun, and what inspections teach about it. Kingpost's own rules.

DuraTB gives a mean resistance and a margin, but no scatter. With the margin taken out, decay is
taken to begin at a lognormal dose whose median is 1. Every `dose` in this module is on that scale
(see `relative_dose`), and has no unit. The scatter and the detection chances are judgement.
"""

import math
from collections.abc import Iterable, Sequence
from datetime import date
from statistics import NormalDist
from typing import NamedTuple

from calcs.dates import after_months
from calcs.durability.tables import CALIBRATION_FACTOR

__all__ = [
    "ACCEPTED_RISK",
    "DETECTION_PROBED",
    "DETECTION_SEEN",
    "JUDGEMENT_NOTE",
    "SCATTER",
    "CleanInspection",
    "DecayProgress",
    "consumed_at",
    "counted_visits",
    "decay_progress",
    "dose_at_probability",
    "inspection_dose",
    "median_dose",
    "onset_dose_after_finding",
    "onset_probability",
    "rating_probability",
    "relative_dose",
]

SCATTER = 0.5  # the standard deviation of the logarithm of the dose at onset
DETECTION_PROBED = 0.7  # probed, drilled or sounded at arm's length
DETECTION_SEEN = 0.5
MONTHS_APART = 12
ACCEPTED_RISK = {3: 0.02, 2: 0.05, 1: 0.15}  # of decay rating 3, by severity class
JUDGEMENT_NOTE = (
    "The scatter of the dose at onset and the chances that an inspection finds decay are "
    "judgement. DuraTB gives neither."
)
_ROOT_2 = math.sqrt(2)
_NORMAL = NormalDist()
_CERTAIN = 1 - 1e-9  # nearer to 1, rounding decides which dose a chance belongs to


class CleanInspection(NamedTuple):
    """A visit that found no decay."""

    dose: float  # the component's relative dose on that day
    detection: float  # the chance, 0 to 1, that it would have found decay that had begun


class DecayProgress(NamedTuple):
    rate_mm_per_year: float
    depth_mm: float


def relative_dose(consumed: float, gamma_d: float) -> float:
    """x = consumed / (γ_d · c_a): the share of the design life used, without DuraTB's margins."""
    return consumed / (gamma_d * CALIBRATION_FACTOR)


def consumed_at(dose: float, gamma_d: float) -> float:
    """The share of the design life that is used at a relative dose: `relative_dose` reversed."""
    return dose * gamma_d * CALIBRATION_FACTOR


def counted_visits(visits: Iterable[tuple[date, float]]) -> list[tuple[date, float]]:
    """Of clean visits (day, detection) in any order, those that count, oldest first.

    A second look soon after the first misses what the first one missed, so they count at least
    12 months apart. Of two that are closer, the more searching one counts, else the earlier.
    """
    counted: list[tuple[date, float]] = []
    for day, detection in sorted(visits):
        if detection <= 0:
            continue
        if not counted or day >= after_months(counted[-1][0], MONTHS_APART):
            counted.append((day, detection))
        elif detection > counted[-1][1]:
            counted[-1] = (day, detection)
    return counted


def onset_probability(
    dose: float, clean: Sequence[CleanInspection] = (), scatter: float = SCATTER
) -> float:
    """The chance, 0 to 1, that decay has begun by a relative dose of 0 or more.

    With no inspection it is F = Φ(ln x / scatter). Clean inspections, which must be those that
    count (`counted_visits`), update it by Bayes' rule to G.
    """
    if dose <= 0:
        return 0.0
    if not clean:
        return 0.5 * math.erfc(-math.log(dose) / (scatter * _ROOT_2))
    reached = total = 0.0
    for low, high, weight in _intervals(clean):
        total += weight * _chance_between(low, high, scatter)
        if dose > low:
            reached += weight * _chance_between(low, min(dose, high), scatter)
    # Nothing is left when a sure inspection was clean at a dose that no wood survives.
    return min(reached / total, 1.0) if total else float(dose > max(clean).dose)


def dose_at_probability(
    probability: float, clean: Sequence[CleanInspection] = (), scatter: float = SCATTER
) -> float:
    """The relative dose at which `onset_probability` reaches a chance of 0 or more, under 1."""
    if not 0 <= probability < 1:
        raise ValueError("The probability must be at least 0 and under 1.")
    if probability == 0:
        return 0.0
    if not clean:
        return math.exp(scatter * _NORMAL.inv_cdf(probability))
    intervals = _intervals(clean)
    shares = [weight * _chance_between(low, high, scatter) for low, high, weight in intervals]
    needed = probability * sum(shares)
    for (low, high, weight), share in zip(intervals, shares, strict=True):
        if share > 0 and needed <= share:
            return min(_dose_after(low, needed / weight, scatter), high)
        needed -= share
    return max(clean).dose


def median_dose(clean: Sequence[CleanInspection] = (), scatter: float = SCATTER) -> float:
    """The relative dose at which decay is as likely to have begun as not: 1 with no inspection."""
    return dose_at_probability(0.5, clean, scatter) if clean else 1.0


def rating_probability(
    dose: float, rating: int, clean: Sequence[CleanInspection] = (), scatter: float = SCATTER
) -> float:
    """The chance that decay has reached an EN 252 rating of 1 to 4 by a relative dose.

    Rating k follows onset X at X + c · min(X, 1), with c = (k − 1) / 2, because rating 3 takes
    about as long again as onset (DuraTB 2.6). Rating 4 is treated as 3.
    """
    lag = _lag_of(rating)
    return onset_probability(max(dose / (1 + lag), dose - lag), clean, scatter)


def onset_dose_after_finding(
    dose: float, rating: int, clean: Sequence[CleanInspection] = (), scatter: float = SCATTER
) -> float:
    """The relative dose at which decay probably began, when rating 1 to 4 is found at `dose`.

    It is the median of the onsets that would show this rating, and no higher one, by then.
    """
    lag = _lag_of(rating)
    latest = max(dose / (1 + lag), dose - lag)
    at_least = rating_probability(dose, rating, clean, scatter)
    higher = rating_probability(dose, rating + 1, clean, scatter) if rating < 3 else 0.0
    middle = (at_least + higher) / 2
    if not 0 < middle < _CERTAIN:  # the finding is so far from the prediction that it alone decides
        return latest
    return min(dose_at_probability(middle, clean, scatter), latest)


def decay_progress(lag_years: float, years_since_onset: float) -> DecayProgress:
    """How fast and how deep decay has probably gone. Never use it for capacity: measure that.

    `lag_years` is the age at onset, or at a relative dose of 1 if that came first; it is taken
    within 3 to 50 years. The rate r, in mm a year, follows from lag = 8.5 · r^−0.85, a relation
    of the TimberLife model that has not been checked against its source.
    """
    rate = math.pow(8.5 / min(max(lag_years, 3), 50), 1 / 0.85)
    return DecayProgress(rate, rate * max(years_since_onset, 0))


def inspection_dose(
    severity_class: int, clean: Sequence[CleanInspection] = (), scatter: float = SCATTER
) -> float:
    """The relative dose at which the chance of rating 3 reaches the class's `ACCEPTED_RISK`.

    The risk-based inspection falls on that day, but no sooner than 12 months after the last.
    """
    onset = dose_at_probability(ACCEPTED_RISK[severity_class], clean, scatter)
    return onset + min(onset, 1)


def _lag_of(rating: int) -> float:
    if not 1 <= rating <= 4:
        raise ValueError("The decay rating must be 1 to 4.")
    return (min(rating, 3) - 1) / 2


def _intervals(clean: Sequence[CleanInspection]) -> list[tuple[float, float, float]]:
    """(from dose, to dose, the chance that every later inspection missed an onset in between)."""
    intervals, high, missed = [], math.inf, 1.0
    for dose, detection in sorted(clean, reverse=True):
        intervals.append((dose, high, missed))
        high, missed = dose, missed * (1 - detection)
    return [(0.0, high, missed), *reversed(intervals)]


def _chance_still_sound(dose: float, scatter: float) -> float:
    return 0.5 * math.erfc(math.log(dose) / (scatter * _ROOT_2)) if dose > 0 else 1.0


def _chance_between(low: float, high: float, scatter: float) -> float:
    """F(high) − F(low), from the nearer tail so that the difference keeps its digits."""
    if low >= 1:
        return _chance_still_sound(low, scatter) - _chance_still_sound(high, scatter)
    return onset_probability(high, (), scatter) - onset_probability(low, (), scatter)


def _dose_after(low: float, chance: float, scatter: float) -> float:
    """The dose x at which F(x) − F(low) is `chance`."""
    if low >= 1:
        tail, side = _chance_still_sound(low, scatter) - chance, -1
    else:
        tail, side = onset_probability(low, (), scatter) + chance, 1
    return max(math.exp(side * scatter * _NORMAL.inv_cdf(min(max(tail, 1e-300), 1 - 1e-16))), low)
