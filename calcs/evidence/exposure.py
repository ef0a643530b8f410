"""What the weather gave exposed wood on each day, by the transport model."""

from bisect import bisect_right
from datetime import date
from typing import NamedTuple

import numpy as np

from calcs.dates import YEAR_DAYS
from calcs.durability.moisture import Floats
from calcs.evidence.readings import LONGEST_GAP_DAYS, Days, Flags

__all__ = ["Exposure", "Period"]


class Period(NamedTuple):
    first_day: date
    last_day: date
    years: float  # its dose, in reference years
    modelled_days: int


class Exposure:
    """A site's modelled doses, each as a share of its yearly reference dose D_E0.

    A share times a component's D_Ed is the day's dose times DuraTB's six factors. A day that is
    not modelled has the share 1 / 365.25, which gives the leak rate. One site serves many
    components, so its sums are made once.
    """

    def __init__(self, first_day: date, doses: Floats, reference_dose_days: float) -> None:
        self._first = first_day.toordinal()
        self.days = len(doses)
        self._is_modelled = ~np.isnan(doses)
        self._shares = np.where(self._is_modelled, doses / reference_dose_days, 1 / YEAR_DAYS)
        self._sums = np.concatenate([[0], np.cumsum(self._shares)])
        self._counts = np.concatenate([[0], np.cumsum(self._is_modelled)]).astype(np.int32)
        self._edges = _edges_of(np.flatnonzero(self._is_modelled) + self._first)

    def on(self, days: Days) -> tuple[Floats, Flags]:
        """For days in a row: each one's share, and whether it is modelled."""
        shares, is_modelled = np.full(len(days), 1 / YEAR_DAYS), np.zeros(len(days), bool)
        offset = self._first - int(days[0])
        first, stop = max(offset, 0), min(offset + len(self._shares), len(days))
        if first < stop:
            shares[first:stop] = self._shares[first - offset : stop - offset]
            is_modelled[first:stop] = self._is_modelled[first - offset : stop - offset]
        return shares, is_modelled

    def years_between(self, first_day: date, last_day: date) -> float:
        """The sum of the shares, with both days included."""
        return self._between(first_day.toordinal(), last_day.toordinal() + 1)[0]

    def periods(self, first_day: date, last_day: date) -> list[Period]:
        """Those days, cut where the weather begins, ends or has a gap of over 14 days."""
        first, end = first_day.toordinal(), last_day.toordinal() + 1
        later = self._edges[bisect_right(self._edges, first) :]
        periods = []
        for stop in (*(edge for edge in later if edge < end), end):
            days = date.fromordinal(first), date.fromordinal(stop - 1)
            periods.append(Period(*days, *self._between(first, stop)))
            first = stop
        return periods

    def day_after(self, first_day: date, years: float) -> date:
        """The day on which the shares from `first_day` on add up to `years`."""
        first = first_day.toordinal()
        target = self._before(first)[0] + years - 1e-9
        if target <= 0:
            index = int(np.floor(target * YEAR_DAYS))
        elif target > self._sums[-1]:
            index = len(self._shares) + int((target - self._sums[-1]) * YEAR_DAYS)
        else:
            index = int(self._sums.searchsorted(target)) - 1
        return date.fromordinal(max(self._first + index, first))

    def _between(self, first: int, stop: int) -> tuple[float, int]:
        (years_before, count_before), (years, count) = self._before(first), self._before(stop)
        return years - years_before, count - count_before

    def _before(self, day: int) -> tuple[float, int]:
        """The shares and the modelled days from the weather's first day up to that one."""
        index = day - self._first
        within = min(max(index, 0), len(self._shares))
        return self._sums.item(within) + (index - within) / YEAR_DAYS, self._counts.item(within)


def _edges_of(modelled: Days) -> list[int]:
    """Where modelled periods begin and stop. The last runs on a little, since weather is late."""
    if not len(modelled):
        return []
    gaps = np.flatnonzero(np.diff(modelled) > LONGEST_GAP_DAYS + 1)
    ends = [modelled[0], modelled[-1] + 1 + LONGEST_GAP_DAYS]
    return sorted(np.concatenate([ends, modelled[gaps] + 1, modelled[gaps + 1]]).tolist())
