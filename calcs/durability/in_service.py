"""Life in service: the dose taken so far, and the life that is left. Kingpost's own rules."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np
from numpy.typing import NDArray

from calcs.dates import YEAR_DAYS, after_days, days_in_service
from calcs.durability.design import Design
from calcs.durability.moisture import WET_PERCENT, Floats, daily_dose
from calcs.durability.tables import CALIBRATION_FACTOR

VERSION = "1"
BLOCK_DAYS = 365
COVERAGE = 0.9

# From the day on which a leak was found, up to but without the day on which it was closed.
Leak = tuple[date, date | None]


@dataclass(frozen=True)
class Probe:
    """One moisture sensor's daily means, oldest first. Temperature is NaN where unknown."""

    code: str
    days: NDArray[np.datetime64]
    moisture_percent: Floats
    temperature_c: Floats


@dataclass(frozen=True)
class Block:
    """Up to 365 days that hold a measured day. Doses are design doses, in days."""

    first_day: date
    days: int
    measured_days: int
    summed: float
    without_sensor: float
    counted: float


@dataclass(frozen=True)
class Dose:
    """All that the forecast and the sheet need to know of the days so far."""

    days: int
    total: float
    newest_block: float
    onset: date | None  # the day on which the total reached D_Rd
    leaking: bool = False
    sensor: str | None = None
    measured_days: int = 0
    days_without_temperature: int = 0
    raw: float = 0.0  # of the measured days, with no factor
    raw_wet: float = 0.0  # the part of it on days above 20 %
    wet_now: bool = False
    blocks: tuple[Block, ...] = ()


@dataclass(frozen=True)
class Life:
    consumed: float
    rate: float  # design dose a year from here on
    remaining_years: float | None
    expires_on: date | None
    # What is left if the wood, wet today, dries again: the same, without the assumed leak.
    remaining_if_dried_years: float | None


def dose_so_far(
    design: Design,
    start: date,
    as_of: date,
    leaks: Sequence[Leak] = (),
    probe: Probe | None = None,
) -> Dose:
    days = days_in_service(start, as_of)
    if days and (probe is not None or (leaks and design.protected)):
        return daily_record(design, start, as_of, leaks, probe)[0]
    # Every day is alike, so a large stock needs no array for each component.
    daily = 0.0 if design.protected else design.dose_days / YEAR_DAYS
    reached = daily * days >= design.resistance_days
    onset = after_days(start, design.resistance_days / daily - 1e-5) if reached else None
    return Dose(days, daily * days, daily * min(days, BLOCK_DAYS), onset)


def daily_record(
    design: Design, start: date, as_of: date, leaks: Sequence[Leak], probe: Probe | None
) -> tuple[Dose, Floats]:
    """The summary, and the design dose of each day from `start` to `as_of`, at least one."""
    days = days_in_service(start, as_of)
    wetted = np.full(days, not design.protected)
    for found, closed in leaks:
        end = days if closed is None else max((closed - start).days, 0)
        wetted[max((found - start).days, 0) : end] = True
    unmeasured = wetted * (design.dose_days / YEAR_DAYS)

    at, moisture, temperature = _within(probe, start, days)
    wet_now = bool(len(at) and moisture[-1] > WET_PERCENT)
    known = ~np.isnan(temperature)
    at, moisture = at[known], moisture[known]
    raw = daily_dose(moisture, temperature[known])
    wet = moisture > WET_PERCENT
    factor = design.gamma_d * CALIBRATION_FACTOR * design.k_wa
    added = unmeasured.copy()
    added[at] = factor * (raw * wet if design.protected else raw)

    blocks = []
    numbers, counts = np.unique((days - 1 - at) // BLOCK_DAYS, return_counts=True)
    for number, measured in zip(numbers.tolist()[::-1], counts.tolist()[::-1], strict=True):
        end = days - number * BLOCK_DAYS
        span = slice(max(end - BLOCK_DAYS, 0), end)
        length = span.stop - span.start
        summed, floor = float(added[span].sum()), float(unmeasured[span].sum())
        if measured < COVERAGE * length and summed < floor:
            added[span] = unmeasured[span]
        counted = float(added[span].sum())
        first = start + timedelta(span.start)
        blocks.append(Block(first, length, measured, summed, floor, counted))

    running = np.cumsum(added)
    crossing = int(np.searchsorted(running, design.resistance_days))
    dose = Dose(
        days=days,
        total=float(running[-1]),
        newest_block=float(added[-BLOCK_DAYS:].sum()),
        onset=start + timedelta(crossing) if crossing < days else None,
        leaking=any(found <= as_of < (closed or date.max) for found, closed in leaks),
        sensor=probe.code if probe else None,
        measured_days=len(at),
        days_without_temperature=int((~known).sum()),
        raw=float(raw.sum()),
        raw_wet=float(raw[wet].sum()),
        wet_now=wet_now or bool(len(at) and wet[-1]),
        blocks=tuple(blocks),
    )
    return dose, added


def _within(
    probe: Probe | None, start: date, days: int
) -> tuple[NDArray[np.int64], Floats, Floats]:
    if probe is None:
        return np.empty(0, np.int64), np.empty(0), np.empty(0)
    at = (probe.days - np.datetime64(start, "D")).astype(np.int64)
    keep = (at >= 0) & (at < days) & ~np.isnan(probe.moisture_percent)
    return at[keep], probe.moisture_percent[keep], probe.temperature_c[keep]


def forecast(design: Design, dose: Dose, start: date, as_of: date, decayed_on: date | None) -> Life:
    """`decayed_on` is the date of an approved finding of decay rating 1 or more."""
    consumed = dose.total / design.resistance_days
    steady = dose.newest_block * YEAR_DAYS / BLOCK_DAYS
    if dose.leaking if design.protected else dose.days < BLOCK_DAYS:
        steady = max(steady, design.dose_days)
    rate = max(steady, design.dose_days) if design.protected and dose.wet_now else steady
    if decayed_on or dose.onset:
        ended = min(day for day in (decayed_on, dose.onset) if day)
        return Life(consumed, rate, 0.0, ended, 0.0)
    left = max(design.resistance_days - dose.total, 0.0)
    if rate < _NO_RATE:
        return Life(consumed, 0.0, None, None, None)
    # Today's dose is in the total, so the rest counts from tomorrow, or from installation.
    expires = after_days(start, dose.days + left / rate * YEAR_DAYS - 1e-5)
    return Life(consumed, rate, left / rate, expires, left / steady if steady >= _NO_RATE else None)


def worst_life(
    design: Design,
    start: date,
    as_of: date,
    leaks: Sequence[Leak] = (),
    probes: Sequence[Probe] = (),
    decayed_on: date | None = None,
) -> tuple[Dose, Life]:
    """The sensor that leaves the least life governs."""
    doses = [dose_so_far(design, start, as_of, leaks, probe) for probe in probes]
    # A sensor that has measured nothing yet must not hide what the others have measured.
    doses = [dose for dose in doses if dose.measured_days or dose.wet_now] or doses
    doses = doses or [dose_so_far(design, start, as_of, leaks)]
    lives = [(dose, forecast(design, dose, start, as_of, decayed_on)) for dose in doses]
    return min(lives, key=lambda pair: _badness(pair[1]))


def _badness(life: Life) -> tuple[float, float]:
    return (np.inf if life.remaining_years is None else life.remaining_years, -life.consumed)


_NO_RATE = 1e-12
