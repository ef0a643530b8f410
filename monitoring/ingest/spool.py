"""Sorts any number of parsed readings in bounded memory."""

from collections.abc import Iterator
from tempfile import TemporaryFile
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from monitoring.storage import READING, Rows
from tabular.zones import DAY

# `message` is the place, in its group, of the message that the row is from.
PARSED = np.dtype([*READING.descr, ("row", "i4"), ("message", "i2")])
STEP_ROWS = 500_000
_SAMPLE = 500
_HALF_KEY = 1 << 31


def in_order(rows: Rows) -> NDArray[np.intp]:
    """By series, then time, then as they stand. Files are mostly in time order already."""
    series = rows["series"] - rows["series"].min()
    small = series.max() < 1 << 15  # NumPy sorts 16-bit keys by radix
    order = np.argsort(series.astype(np.int16) if small else series, kind="stable")
    time, series = rows["time"][order], series[order]
    if ((time[1:] < time[:-1]) & (series[1:] == series[:-1])).any():
        return order[np.lexsort((time, series))]
    return order


def joined(parts: list[Rows]) -> Rows:
    """As plain bytes, which NumPy copies several times faster than fields."""
    return np.concatenate([part.view(f"V{PARSED.itemsize}") for part in parts]).view(PARSED)


def sort(rows: Rows) -> Rows:
    return rows.take(in_order(rows)) if len(rows) > 1 else rows


def day_key(rows: Rows) -> NDArray[np.int64]:
    return (rows["series"].astype(np.int64) << 32) + rows["time"] // DAY


class Spool:
    """A sample sort. Each step holds whole days, so no stored day is read and summed twice."""

    def __init__(self) -> None:
        self.count = 0
        self._waiting: list[Rows] = []
        self._listed: list[tuple[Any, ...]] = []
        self._file: IO[bytes] | None = None
        self._runs: list[tuple[int, int, NDArray[np.int64]]] = []  # first row, rows, sampled keys
        self._written = 0

    def add(self, rows: Rows) -> None:
        self._waiting.append(rows)
        self.count += len(rows)
        if self.count - self._written >= STEP_ROWS:
            self._spill()

    def add_listed(self, rows: list[tuple[Any, ...]]) -> None:
        """A few rows of PARSED, for which an array would cost more than it saves."""
        self._listed += rows
        self.count += len(rows)

    def listed(self) -> list[tuple[Any, ...]]:
        """All rows of a small input."""
        if len(self._listed) == self.count:
            return self._listed
        return [row for rows in self.steps()[1] for row in rows.tolist()]

    def steps(self, *, apart: bool = False) -> tuple[int, Iterator[Rows]]:
        """How many steps there are, and each one's readings, sorted.

        With `apart`, two steps share a sensor only if it has very many readings.
        """
        if self._listed:
            self._waiting.append(np.array(self._listed, PARSED))
            self._listed = []
        if self._file is None:
            return (1, iter([sort(joined(self._waiting))])) if self.count else (0, iter(()))
        self._spill()
        samples = np.sort(np.concatenate([keys for _, _, keys in self._runs]))
        stride = max(STEP_ROWS // _SAMPLE, 1)
        cuts = samples[::stride]
        if apart:
            # Days before 1970 are negative, so a series' keys lie on both sides of its number.
            series_starts = ((cuts + _HALF_KEY) >> 32 << 32) - _HALF_KEY
            moved_by = samples.searchsorted(cuts) - samples.searchsorted(series_starts)
            cuts = np.where(moved_by <= stride // 4, series_starts, cuts)
        edges = [*np.unique(cuts).tolist(), np.iinfo(np.int64).max]
        return len(edges) - 1, map(self._between, edges, edges[1:])

    def close(self) -> None:
        if self._file is not None:
            self._file.close()

    def _spill(self) -> None:
        if self.count == self._written:
            return
        rows, self._waiting = sort(joined(self._waiting)), []
        self._file = self._file or TemporaryFile()  # noqa: SIM115 - closed by close()
        self._file.write(rows.view(np.uint8).data)
        self._runs.append((self._written, len(rows), day_key(rows[::_SAMPLE])))
        self._written += len(rows)

    def _between(self, low: int, high: int) -> Rows:
        assert self._file is not None
        parts = []
        for first, length, keys in self._runs:
            start = max(int(np.searchsorted(keys, low)) - 1, 0) * _SAMPLE
            stop = min(int(np.searchsorted(keys, high)) * _SAMPLE, length)
            self._file.seek((first + start) * PARSED.itemsize)
            rows = np.frombuffer(self._file.read(max(stop - start, 0) * PARSED.itemsize), PARSED)
            parts.append(rows[slice(*np.searchsorted(day_key(rows), [low, high]))])
        return sort(joined(parts))
