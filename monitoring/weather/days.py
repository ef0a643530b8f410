"""A run of daily weather: how it is packed for storage, and how newer days join older ones."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from calcs.durability.moisture import Floats

QUANTITIES = ("temperature", "humidity", "rain")
POSSIBLE = {"temperature": (-90, 60), "humidity": (0, 105), "rain": (0, 2000)}
EARLIEST_DAY = date(1900, 1, 1)
_STORED = np.dtype("<f4")
_DECIMALS = 3  # what survives storage: 4 mm of rain must stay 4 mm


@dataclass(frozen=True, eq=False)
class DailyWeather:
    """One value for each day from `first_day` on. NaN is a value that is not known."""

    first_day: date
    values: Floats  # three rows: mean temperature in °C, mean humidity in %, rain in mm

    @classmethod
    def unpacked(cls, first_day: date, packed: bytes | memoryview) -> Self:
        stored = np.frombuffer(packed, _STORED).reshape(3, -1)
        return cls(first_day, stored.astype(float).round(_DECIMALS))

    @classmethod
    def on_days(cls, ordinals: ArrayLike, values: ArrayLike) -> "DailyWeather":
        """From three rows of values on distinct days, in any order and with any gaps."""
        days = np.asarray(ordinals, int)
        if not len(days):
            return cls(EARLIEST_DAY, np.empty((3, 0)))
        spread = np.full((3, days.max() - days.min() + 1), np.nan)
        spread[:, days - days.min()] = values
        return cls(date.fromordinal(int(days.min())), spread).trimmed()

    def packed(self) -> bytes:
        return self.values.round(_DECIMALS).astype(_STORED).tobytes()

    def __len__(self) -> int:
        return int(self.values.shape[1])

    @property
    def temperature_c(self) -> Floats:
        return np.asarray(self.values[0])

    @property
    def humidity_percent(self) -> Floats:
        return np.asarray(self.values[1])

    @property
    def rain_mm(self) -> Floats:
        return np.asarray(self.values[2])

    @property
    def last_day(self) -> date:
        return self.first_day + timedelta(len(self) - 1)

    @property
    def last_whole_day(self) -> date | None:
        """The newest day that has all three values."""
        whole = np.flatnonzero(~np.isnan(self.values).any(axis=0))
        return self.first_day + timedelta(int(whole[-1])) if len(whole) else None

    def between(self, first: date, last: date) -> "DailyWeather":
        """Exactly these days, with NaN for those that it does not have."""
        values = np.full((3, max((last - first).days + 1, 0)), np.nan)
        start, end = max(first, self.first_day), min(last, self.last_day)
        if start <= end:
            count = (end - start).days + 1
            into, out_of = (start - first).days, (start - self.first_day).days
            values[:, into : into + count] = self.values[:, out_of : out_of + count]
        return DailyWeather(first, values)

    def trimmed(self) -> "DailyWeather":
        """Without the days at either end of which nothing is known."""
        known = np.flatnonzero(~np.isnan(self.values).all(axis=0))
        if not len(known):
            return DailyWeather(self.first_day, self.values[:, :0])
        first_day = self.first_day + timedelta(int(known[0]))
        return DailyWeather(first_day, self.values[:, known[0] : known[-1] + 1])

    def count_changes(self, newer: "DailyWeather") -> tuple[int, int, int]:
        """How many of the days of `newer` are new, how many are revised, and how many the same."""
        old, new = self.between(newer.first_day, newer.last_day).values, newer.values
        is_given = ~np.isnan(new).all(axis=0)
        is_changed = (~np.isnan(new) & (new.round(_DECIMALS) != old)).any(axis=0)
        is_new = is_changed & np.isnan(old).all(axis=0)
        counts = (is_new, is_changed & ~is_new, is_given & ~is_changed)
        added, revised, same = (int(np.count_nonzero(each)) for each in counts)
        return added, revised, same

    def revised_by(self, newer: "DailyWeather") -> tuple["DailyWeather", date | None]:
        """Both together, and the first day that changes. A missing value erases nothing."""
        first, last = min(self.first_day, newer.first_day), max(self.last_day, newer.last_day)
        old = self.between(first, last).values
        new = newer.between(first, last).values.round(_DECIMALS)
        is_changed = ~np.isnan(new) & (new != old)
        changed_days = np.flatnonzero(is_changed.any(axis=0))
        if not len(changed_days):
            return self, None
        merged = DailyWeather(first, np.where(is_changed, new, old)).trimmed()
        return merged, first + timedelta(int(changed_days[0]))
