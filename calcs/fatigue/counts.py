"""Cycle counts by range and mean, as they are kept of a strain record. The unit is µm/m.

A bin is 0.2 to 0.4 % of the range wide and 4 µm/m of the mean high, and stands for its cycles'
own average. All sums are whole numbers, so the order of adding leaves no trace.
"""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from calcs.fatigue.rainflow import Cycles

Counts = NDArray[np.int64]  # a row for each bin: key, half cycles, Σ range, Σ mean

SMALLEST_RANGE = 1.0
_MEAN_BIN = 4.0
_FIXED_POINT = 2**14
_DROPPED_BITS = 52 - 8  # of a float's mantissa; a gate such as 5 or 7.5 is then a bin's edge
_MERGE_FROM = 500_000


def binned(cycles: Cycles) -> Counts:
    ranges = cycles.range
    kept = np.flatnonzero(ranges >= SMALLEST_RANGE)
    ranges, means = ranges[kept], cycles.low[kept] + ranges[kept] / 2
    rows = np.empty((4, len(kept)), np.int64)
    rows[0] = (ranges.view(np.int64) >> _DROPPED_BITS << 32) + (means // _MEAN_BIN).astype(np.int64)
    rows[1] = 2 * cycles.count[kept]
    rows[2], rows[3] = np.rint(ranges * _FIXED_POINT), np.rint(means * _FIXED_POINT)
    rows[2:] *= rows[1]
    return _summed(rows.T)


def merged(parts: Iterable[Counts]) -> Counts:
    """Holds only a bounded number of rows beyond the result."""
    total = Total()
    for part in parts:
        total.add(part)
    return total.counts


class Total:
    def __init__(self) -> None:
        self._parts, self._rows = [np.empty((0, 4), np.int64)], 0

    def add(self, counts: Counts) -> None:
        self._parts.append(counts)
        self._rows += len(counts)
        if self._rows > max(_MERGE_FROM, len(self._parts[0])):
            self._parts, self._rows = [self.counts], 0

    @property
    def counts(self) -> Counts:
        return _summed(np.concatenate(self._parts))


def as_cycles(counts: Counts) -> Cycles:
    size, mean = (counts[:, at] / counts[:, 1] / _FIXED_POINT for at in (2, 3))
    return Cycles(mean - size / 2, mean + size / 2, counts[:, 1] / 2)


def rescaled(counts: Counts, gain: float, offset: float) -> Counts:
    return counts if (gain, offset) == (1, 0) else binned(as_cycles(counts).scaled(gain, offset))


def to_bytes(counts: Counts) -> bytes:
    return counts.astype("<i8", copy=False).tobytes()


def from_bytes(content: bytes | memoryview) -> Counts:
    return np.frombuffer(content, "<i8").reshape(-1, 4)


def _summed(rows: Counts) -> Counts:
    if not len(rows):
        return rows
    order = np.argsort(rows[:, 0])
    keys = rows[:, 0][order]
    starts = np.flatnonzero(np.r_[True, keys[1:] != keys[:-1]])
    sums = (np.add.reduceat(rows[:, at][order], starts) for at in (1, 2, 3))
    return np.column_stack([keys[starts], *sums])
