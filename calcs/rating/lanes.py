"""Notional lanes (EN 1991-2 4.2.3), and the search for their worst order and position."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from calcs.analysis.solver import Floats, Indices

__all__ = ["STEP_M", "Beside", "Roadway", "steps_within"]

STEP_M = 0.05
_TOUCHING_M = 1e-6
Counts = tuple[int, ...]  # how many lanes of each kind


def steps_within(reach_m: float) -> Floats:
    """Offsets from −reach to +reach, at most 0.05 m apart. With no reach, just 0."""
    if reach_m < _TOUCHING_M:
        return np.zeros(1)
    return np.linspace(-reach_m, reach_m, math.ceil(2 * reach_m / STEP_M - 1e-9) + 1)


@dataclass(frozen=True)
class Roadway:
    """The kerbs and the footways' edges, as y in m."""

    left_m: float
    right_m: float
    footways_m: tuple[tuple[float, float], ...] = ()

    @property
    def width_m(self) -> float:
        return round(self.right_m - self.left_m, 9)

    @property
    def middle_m(self) -> float:
        return (self.left_m + self.right_m) / 2

    @property
    def lane_count(self) -> int:
        """EN 1991-2 Table 4.1."""
        if self.width_m < 5.4:
            return 1
        return max(int(self.width_m / 3), 2)

    @property
    def lane_m(self) -> float:
        return min(self.width_m / self.lane_count, 3)

    @cached_property
    def centres_m(self) -> Floats:
        """Where a lane's middle can be. Lanes packed against either kerb are among these."""
        reach = (self.width_m - self.lane_m) / 2
        packed = reach - self.lane_m * np.arange(self.lane_count)
        offsets = np.r_[steps_within(reach), packed, -packed]
        return self.middle_m + np.unique(offsets.round(7))

    def lanes_left_of(self, edges_m: Floats) -> Indices:
        """How many of the lane positions lie wholly left of each edge."""
        return np.searchsorted(self.centres_m + self.lane_m / 2, edges_m + _TOUCHING_M)


class Beside:
    """The most that other lanes can add beside a leading lane. None overlap, and any may be empty.

    Each kind of lane has a count, and a value of 0 or more for each lane position and effect.
    The lanes on each side of the leading one are found by dynamic programming.
    """

    def __init__(self, roadway: Roadway, values: Sequence[Floats], counts: Counts) -> None:
        self.roadway, self.counts = roadway, counts
        self._clear = roadway.lanes_left_of(roadway.centres_m - roadway.lane_m / 2)
        # The positions are symmetric, so the right-hand side is the left-hand side mirrored.
        self._values = (values, [each[::-1] for each in values])
        self._splits = list(product(*(range(count + 1) for count in counts)))
        self._tables = [self._table(side) for side in self._values]

    def _table(self, values: Sequence[Floats]) -> dict[Counts, Floats]:
        """The best of so many lanes, within the first 0, 1, 2 ... positions."""
        positions, effects = values[0].shape
        table: dict[Counts, Floats] = {}
        for counts in self._splits:
            best = np.zeros((positions + 1, effects))
            for kind, fewer in _with_one_less(counts):
                np.maximum(best[1:], table[fewer][self._clear] + values[kind], out=best[1:])
            table[counts] = np.maximum.accumulate(best)
        return table

    def _room(self, centres_m: Floats, width_m: float) -> tuple[Indices, Indices]:
        mirrored = 2 * self.roadway.middle_m - centres_m
        left_of = self.roadway.lanes_left_of
        return left_of(centres_m - width_m / 2), left_of(mirrored - width_m / 2)

    def _rest(self, counts: Counts) -> Counts:
        return tuple(whole - used for whole, used in zip(self.counts, counts, strict=True))

    def _by_split(self, centres_m: Floats, width_m: float) -> Floats:
        (left, right), (to_left, to_right) = self._tables, self._room(centres_m, width_m)
        return np.array(
            [left[each][to_left] + right[self._rest(each)][to_right] for each in self._splits]
        )

    def most(self, centres_m: Floats, width_m: float) -> Floats:
        """For each position of a leading lane of this width, and each effect."""
        return np.asarray(self._by_split(centres_m, width_m).max(axis=0))

    def chosen(self, centre_m: float, width_m: float) -> list[tuple[int, int]]:
        """The kind and the position of each lane that gives the first effect its most."""
        centres = np.array([centre_m])
        on_left = self._splits[int(self._by_split(centres, width_m)[:, 0, 0].argmax())]
        to_left, to_right = self._room(centres, width_m)
        last = len(self._clear) - 1
        on_right = self._trace(1, self._rest(on_left), int(to_right[0]))
        mirrored = [(kind, last - position) for kind, position in on_right]
        return self._trace(0, on_left, int(to_left[0])) + mirrored

    def _trace(self, side: int, counts: Counts, room: int) -> list[tuple[int, int]]:
        table, values = self._tables[side], self._values[side]
        if table[counts][room, 0] <= 0:
            return []
        options = []
        for kind, fewer in _with_one_less(counts):
            totals = (table[fewer][self._clear, 0] + values[kind][:, 0])[:room]
            options.append((totals.max(), kind, fewer, int(totals.argmax())))
        _, kind, fewer, position = max(options)
        further = self._trace(side, fewer, int(self._clear[position]))
        return [*further, (kind, position)] if values[kind][position, 0] > 0 else further


def _with_one_less(counts: Counts) -> list[tuple[int, Counts]]:
    return [
        (kind, (*counts[:kind], count - 1, *counts[kind + 1 :]))
        for kind, count in enumerate(counts)
        if count
    ]
