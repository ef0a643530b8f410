"""Life in service: the dose taken so far, and the life that is left. Kingpost's own rules."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from calcs.dates import YEAR_DAYS, after_days
from calcs.durability.design import Design
from calcs.durability.moisture import Floats
from calcs.evidence.dose import Dose as Dose
from calcs.evidence.dose import DoseRecord, dose_record
from calcs.evidence.readings import Probe as Probe
from calcs.evidence.record import Evidence
from calcs.evidence.record import Leak as Leak
from calcs.evidence.stretches import BLOCK_DAYS as BLOCK_DAYS
from calcs.evidence.stretches import COVERAGE as COVERAGE
from calcs.evidence.stretches import Block as Block
from calcs.history import History

VERSION = "3"
_NO_RATE = 1e-12


@dataclass(frozen=True)
class Life:
    consumed: float
    rate: float  # design dose a year from here on
    remaining_years: float | None
    expires_on: date | None
    # What is left if the wood, wet today, dries again: the same, without the assumed leak.
    remaining_if_dried_years: float | None


def forecast(design: Design, dose: Dose, start: date, as_of: date, decayed_on: date | None) -> Life:
    """The share of D_Rd that is used, and the years and the date until the onset of decay.

    The future takes the rate of the last 365 days. It is at least D_Ed while a leak is open, a
    soaked place is unwatched, protected wood is wet, or exposed wood is not well measured.
    `decayed_on` is the date of an approved finding of decay, which ends the life.
    """
    consumed = dose.total / design.resistance_days
    steady = dose.newest_block * YEAR_DAYS / BLOCK_DAYS
    if dose.leaking or not (design.protected or dose.is_recently_covered):
        steady = max(steady, design.dose_days)
    rate = steady
    if dose.soaked_now or (design.protected and dose.wet_now):
        rate = max(steady, design.dose_days)
    if decayed_on or dose.onset:
        ended = min(day for day in (decayed_on, dose.onset) if day)
        return Life(consumed, rate, 0.0, ended, 0.0)
    left = max(design.resistance_days - dose.total, 0.0)
    if rate < _NO_RATE:
        return Life(consumed, 0.0, None, None, None)
    # Today's dose is in the total, so the rest counts from tomorrow, or from installation.
    expires = after_days(start, dose.days + left / rate * YEAR_DAYS - 1e-5)
    return Life(consumed, rate, left / rate, expires, left / steady if steady >= _NO_RATE else None)


def _record(
    design: Design, start: date, as_of: date, leaks: Sequence[Leak], probes: Sequence[Probe]
) -> DoseRecord:
    evidence = Evidence(as_of, start, History(design.protected), probes, leaks=leaks)
    return dose_record(History(design), start, evidence)


def dose_so_far(
    design: Design,
    start: date,
    as_of: date,
    leaks: Sequence[Leak] = (),
    probe: Probe | None = None,
) -> Dose:
    """The design dose, in days, of a component that never changed and has at most one sensor."""
    return _record(design, start, as_of, leaks, [probe] if probe else []).dose


def daily_record(
    design: Design, start: date, as_of: date, leaks: Sequence[Leak], probe: Probe | None
) -> tuple[Dose, Floats]:
    """As `dose_so_far`, with the design dose of each day from `start` to `as_of`."""
    record = _record(design, start, as_of, leaks, [probe] if probe else [])
    return record.dose, record.each_day()


def worst_life(
    design: Design,
    start: date,
    as_of: date,
    leaks: Sequence[Leak] = (),
    probes: Sequence[Probe] = (),
    decayed_on: date | None = None,
) -> tuple[Dose, Life]:
    """The dose and life of a component that never changed. Each day takes its worst sensor."""
    dose = _record(design, start, as_of, leaks, probes).dose
    return dose, forecast(design, dose, start, as_of, decayed_on)
