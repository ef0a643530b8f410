"""What a moisture sensor or a pin has read, and which of its days can be believed.

Days are numbered as `date.toordinal` numbers them, and times are microseconds since 1970.
"""

from dataclasses import dataclass, fields
from datetime import date
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcs.durability.moisture import WET_PERCENT, Floats
from calcs.history import History

__all__ = [
    "IMPOSSIBLE_PERCENT",
    "LONGEST_GAP_DAYS",
    "STUCK_DAYS",
    "Pin",
    "Probe",
    "UsableDays",
    "faulty_days",
    "interpolated",
    "location_key",
    "usable_days",
]

Days = NDArray[np.int64]
Flags = NDArray[np.bool_]

IMPOSSIBLE_PERCENT = 3.0  # no wood outdoors is this dry
STUCK_DAYS = 14
STUCK_READINGS = 4
LONGEST_GAP_DAYS = 14  # that is interpolated
_EPOCH = date(1970, 1, 1).toordinal()
_DAY_MICROSECONDS = 86_400_000_000


@dataclass(frozen=True)
class Probe:
    """One moisture sensor's days on one component, oldest first. NaN is unknown.

    Without the optional arrays, each day counts as one reading, and none can be seen to be stuck.
    """

    code: str
    days: NDArray[np.datetime64]
    moisture_percent: Floats
    temperature_c: Floats
    lowest_percent: Floats | None = None
    highest_percent: Floats | None = None
    last_percent: Floats | None = None
    readings: NDArray[Any] | None = None
    last_times: Days | None = None
    raw_percent: Floats | None = None  # the means before any correction for temperature
    name: str = ""
    key: str = ""  # tells it from every other place; empty means its code
    depths_mm: History[float | None] | None = None
    fitted_on: date | None = None  # where it came here from another place


@dataclass(frozen=True)
class Pin:
    """An inspector's reading, corrected for temperature where that is known."""

    day: date
    moisture_percent: float
    location: str = ""
    temperature_c: float | None = None
    time: int = 0


@dataclass(frozen=True)
class UsableDays:
    """Days with a reading that can be believed, oldest first, as arrays of equal length."""

    day: Days
    mean: Floats
    lowest: Floats
    highest: Floats
    last: Floats
    temperature: Floats
    readings: NDArray[Any]
    time: Days

    def __len__(self) -> int:
        return len(self.day)

    def where(self, chosen: Any) -> "UsableDays":
        return UsableDays(*(getattr(self, field.name)[chosen] for field in fields(self)))

    @classmethod
    def joined(cls, parts: list["UsableDays"]) -> "UsableDays":
        if len(parts) == 1:
            return parts[0]
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))

    @classmethod
    def of_pins(cls, pins: list[Pin]) -> "UsableDays":
        """Of the pins of one day at one location, the wettest counts."""
        believed = (pin for pin in pins if pin.moisture_percent >= IMPOSSIBLE_PERCENT)
        in_order = sorted(believed, key=lambda pin: (pin.day, pin.moisture_percent, pin.time))
        wettest = list({pin.day: pin for pin in in_order}.values())
        percent = np.array([pin.moisture_percent for pin in wettest], float)
        return cls(
            np.array([pin.day.toordinal() for pin in wettest], np.int64),
            percent,
            percent,
            percent,
            percent,
            np.array([pin.temperature_c for pin in wettest], float),
            np.ones(len(wettest), np.int64),
            np.array([pin.time for pin in wettest], np.int64),
        )


def location_key(location: str) -> str:
    """Case and spacing do not make another place."""
    return " ".join(location.casefold().split())


def faulty_days(
    days: NDArray[Any], mean: Floats, is_flat: Flags, raw: Floats, readings: NDArray[Any]
) -> Flags:
    """Which of a sensor's days with readings are a fault of the sensor.

    A mean under 3 % is one. So is every day of a run in which the value, at or under 20 %, has
    not changed for 14 days and four readings. A sensor that is pinned at a wet value is believed.
    `is_flat` marks the days whose readings are all equal, and `raw` is their uncorrected mean.
    """
    is_faulty = mean < IMPOSSIBLE_PERCENT
    continues = is_flat[1:] & is_flat[:-1] & (raw[1:] == raw[:-1])
    if not continues.any():
        return is_faulty
    firsts = np.flatnonzero(np.concatenate(([True], ~continues)))
    lengths = np.diff(np.append(firsts, len(days)))
    is_stuck = (days[firsts + lengths - 1] - days[firsts] >= STUCK_DAYS) & (
        np.add.reduceat(readings, firsts) >= STUCK_READINGS
    )
    return np.asarray(is_faulty | (np.repeat(is_stuck, lengths) & (mean <= WET_PERCENT)))


def interpolated(days: Days, values: Floats, wanted: Days) -> Floats:
    """The values on the wanted days, linear across gaps of up to 14 days, and else NaN."""
    is_known = ~np.isnan(values)
    days, values = days[is_known], values[is_known]
    if not len(days):
        return np.full(len(wanted), np.nan)
    found = np.interp(wanted, days, values, left=np.nan, right=np.nan)
    is_long_gap = np.diff(days) > LONGEST_GAP_DAYS
    if is_long_gap.any():
        before = np.clip(np.searchsorted(days, wanted, "right") - 1, 0, len(days) - 1)
        found[np.append(is_long_gap, False)[before] & (days[before] != wanted)] = np.nan
    return np.asarray(found)


def day_numbers(days: NDArray[np.datetime64]) -> Days:
    return days.astype("datetime64[D]").astype(np.int64) + _EPOCH


def usable_days(probe: Probe, since: date | None, as_of: date) -> UsableDays:
    """A probe's days from `since` to `as_of`, without its faults. Nothing later is looked at."""
    every_day = day_numbers(probe.days)
    is_past = every_day <= as_of.toordinal()
    chosen = np.flatnonzero(is_past & ~np.isnan(probe.moisture_percent))
    days, mean = every_day[chosen], probe.moisture_percent[chosen]

    def given(values: NDArray[Any] | None, otherwise: NDArray[Any]) -> NDArray[Any]:
        return otherwise if values is None else values[chosen]

    temperature = probe.temperature_c[chosen]
    if np.isnan(temperature).any():
        temperature = interpolated(every_day[is_past], probe.temperature_c[is_past], days)
    found = UsableDays(
        days,
        mean,
        given(probe.lowest_percent, mean),
        given(probe.highest_percent, mean),
        given(probe.last_percent, mean),
        temperature,
        given(probe.readings, np.ones(len(days), np.int64)),
        given(probe.last_times, (days - _EPOCH) * _DAY_MICROSECONDS),
    )
    raw = given(probe.raw_percent, mean)
    is_flat = (found.lowest == found.highest) & (probe.lowest_percent is not None)
    is_usable = ~faulty_days(days, mean, is_flat, raw, found.readings)
    if since:
        is_usable &= days >= since.toordinal()
    return found if is_usable.all() else found.where(is_usable)
