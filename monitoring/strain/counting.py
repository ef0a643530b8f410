"""Counts one gauge's samples as they are read, in bounded memory."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from calcs.durability.moisture import Floats
from calcs.fatigue import counts
from calcs.fatigue.rainflow import Counter, Cycles, cycles_of
from core.errors import PastLimit
from tabular.zones import DAY, Micros

MOST_GAPS = 100_000
_MEDIAN_SAMPLES = 1_000_000
_PACE_SAMPLES = 10_000


@dataclass
class Stretch:
    """Samples that follow each other with no gap in time. Times are microseconds.

    A stretch ends with its UTC day, except in records that release 0.1.0 stored.
    """

    first: int
    last: int
    step: float  # between two samples
    reach: float  # a longer pause is a gap
    missing: int = 0  # samples with no value
    residue: list[float | None] = field(default_factory=list)
    # How many rows of the record's closed counts come next. A day's last stretch has them all.
    bins: int | None = None

    @property
    def points(self) -> Floats:
        return np.array(self.residue, float)


def pace(times: Micros) -> tuple[float, float]:
    """A record's step and reach, from its first samples. Time stamps may be rounded."""
    steps = np.diff(times[:_PACE_SAMPLES])
    if not steps.any():
        return 0.0, 0.0
    usual = float(np.quantile(steps[steps > 0], 0.9, method="lower"))
    is_rounded = usual < 2000 and not (steps % 1000).any()
    reach = usual + 1000 if is_rounded else 1.5 * usual
    return float(steps[steps <= reach].mean()), reach


class Counting:
    """`stored` are the periods that the gauge has already. Samples in them are skipped."""

    def __init__(self, stored: Sequence[tuple[int, int]], keeps_median: bool) -> None:
        self._stored = np.array(sorted(stored), np.int64).reshape(-1, 2)
        self._counter, self._total = Counter(), counts.Total()
        self._earlier_days: list[counts.Counts] = []
        self._all_earlier = counts.merged([])
        self._pace, self._is_open = (0.0, 0.0), False
        self._thinned: list[Floats] | None = [] if keeps_median else None
        self._stride = 1
        self.stretches: list[Stretch] = []
        self.samples = self.duplicates = self.missing = 0
        self._largest_closed = self.peak = self.noise = 0.0

    def feed(self, times: Micros, values: Floats) -> None:
        if not self._pace[0]:
            self._pace = pace(times)
            jumps = np.abs(np.diff(values[:_PACE_SAMPLES], 2))
            if len(jumps := jumps[~np.isnan(jumps)]) > 100:
                self.noise = float(np.median(jumps)) / (0.6745 * 6**0.5)  # σ of white noise
        cuts, known = np.diff(times) > self._pace[1], None
        days = np.arange(times[0] // DAY + 1, times[-1] // DAY + 1)
        cuts[np.searchsorted(times, days * DAY) - 1] = True
        if len(self._stored):
            at = np.searchsorted(self._stored[:, 0], times, "right") - 1
            known = (at >= 0) & (times <= self._stored[at, 1])
            cuts |= known[1:] != known[:-1]
        edges = [0, *(np.flatnonzero(cuts) + 1).tolist(), len(times)]
        for start, stop in pairwise(edges):
            if known is not None and known[start]:
                self.duplicates += stop - start
                self._is_open = False
            else:
                self._add(int(times[start]), int(times[stop - 1]), values[start:stop])

    def _add(self, first: int, last: int, values: Floats) -> None:
        is_new_day = bool(self.stretches) and first // DAY != self.stretches[-1].last // DAY
        if is_new_day:
            self._earlier_days.append(self._close_day())
            self._all_earlier = counts.merged([self._all_earlier, self._earlier_days[-1]])
            self._total = counts.Total()
        if is_new_day or not self._is_open or first - self.stretches[-1].last > self._pace[1]:
            if len(self.stretches) == MOST_GAPS:
                raise PastLimit(f"The limit is {MOST_GAPS:,} gaps and days in one record.")
            self.stretches.append(Stretch(first, last, *self._pace, bins=0))
            self._counter, self._is_open = Counter(), True
        closed, stretch = self._counter.feed(values), self.stretches[-1]
        self._total.add(counts.binned(closed))
        missing, residue = int(np.isnan(values).sum()), self._counter.residue
        stretch.last, stretch.missing = last, stretch.missing + missing
        stretch.residue = [None if point != point else point for point in residue.tolist()]
        self.samples, self.missing = self.samples + len(values) - missing, self.missing + missing
        self._largest_closed = max(self._largest_closed, float(closed.range.max(initial=0)))
        self.peak = max(self.peak, float(np.nanmax(np.r_[0, np.abs(residue)])))
        if self._thinned is not None:
            self._thinned.append(values[:: self._stride].copy())
            if (self.samples + self.missing) // self._stride > _MEDIAN_SAMPLES:
                self._thinned, self._stride = [np.concatenate(self._thinned)[::2]], 2 * self._stride

    def _close_day(self) -> counts.Counts:
        closed = self._total.counts
        self.stretches[-1].bins = len(closed)
        return closed

    @property
    def closed(self) -> counts.Counts:
        """Each day's closed cycles, one day after the other. Read it before the stretches."""
        return np.concatenate([*self._earlier_days, self._close_day()])

    @property
    def all_closed(self) -> counts.Counts:
        """The days added up, which was done as they ended, so as to take little memory."""
        return counts.merged([self._all_earlier, self._total.counts])

    @property
    def largest(self) -> float:
        across, _ = joined_residues(self.stretches)
        return max(self._largest_closed, float(across.range.max(initial=0)))

    @property
    def median(self) -> float:
        """Of an even selection, where a record has over a million samples."""
        return float(np.nanmedian(np.concatenate(self._thinned or [])))


def in_sequence(stretches: Sequence[Stretch]) -> Iterator[tuple[Stretch, bool, float]]:
    """Each stretch in order of time, whether it adjoins the one before, and its microseconds."""
    before, step, reach = None, 0.0, 0.0
    for stretch in sorted(stretches, key=lambda each: each.first):
        # A piece of one sample has no pace of its own.
        pause = stretch.first - before.last if before else np.inf
        adjoins = pause <= max(reach, stretch.reach)
        step, reach = stretch.step or step, stretch.reach or reach
        inside = stretch.last - stretch.first - stretch.missing * step
        yield stretch, adjoins, inside + (pause if adjoins else stretch.step)
        before = stretch


def joined_residues(stretches: Sequence[Stretch]) -> tuple[Cycles, float]:
    """The cycles that run across adjoining stretches, and the seconds that all of them cover."""
    points, covered = [np.empty(0)], 0.0
    for stretch, adjoins, micros in in_sequence(stretches):
        if not adjoins:
            points.append(np.array([np.nan]))
        points.append(stretch.points)
        covered += micros
    return cycles_of(np.concatenate(points)), max(covered, 0) / 1e6
