"""Reads a sampled signal: its times in order, and columns of numbers."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import tzinfo

import numpy as np
from numpy.typing import NDArray

from tabular.errors import RowError, TableError
from tabular.headers import key, without_unit
from tabular.numbers import NumberColumn
from tabular.rows import Batch
from tabular.table import Table
from tabular.time_columns import TimeColumns, time_role
from tabular.zones import NO_TIME, Micros

_ELAPSED = ("t", "s", "ms", "seconds", "elapsed", "elapsedtime", "times", "timems", "tms")
_NUMBER = re.compile(r"[-+]?\d{0,13}([.,]\d*)?([eE][-+]?\d+)?")
_SECONDS_SINCE_1970 = 3e8  # a smaller number counts from the start of the record


@dataclass
class Samples:
    times: Micros
    values: list[NDArray[np.float64]]  # NaN where a cell is missing or unreadable


class Signal:
    """Times are time stamps, or numbers in a column, or follow from `rate_hz`.

    Unless `is_dated`, they count from the start of the record.
    """

    def __init__(
        self,
        table: Table,
        reference: str | None,
        rate_hz: float | None,
        zones: tuple[tzinfo | None, tzinfo],
    ) -> None:
        self.table, self.rate_hz = table, rate_hz
        self.stamps: TimeColumns | None = None
        self.columns: list[int] = []
        self.is_dated, self._micros = False, 1e6
        self._count, self._latest, self._turned_back, self._doubled = 0, NO_TIME, False, False
        if rate_hz and not reference:
            self.columns = [at for at, name in enumerate(table.header) if _is_time(name)]
            return
        at = _time_column(table, reference)
        cells = [] if at is None else [row[at] for row in table.sample if re.search(r"\d", row[at])]
        if at is None or not cells or not _NUMBER.fullmatch(cells[0]):
            self.stamps = TimeColumns(table, reference, *zones)
            self.columns, self.is_dated = self.stamps.columns, True
            return
        first, self.columns = float(cells[0].replace(",", ".")), [at]
        named = table.header[at]
        if (
            first // 10_000 in (3, 4, 5)
            and time_role(named)
            and not re.search(r"(?i)\b(m?s|sec\w*)\b", named.replace("_", " "))
        ):
            raise TableError(
                f"In column {named!r}, {cells[0]} could be seconds or an Excel date. If seconds, "
                "name the column `time (s)`. Else save it as dates, or give --rate-hz and --start."
            )
        in_milliseconds = re.search(r"(?<![a-z])ms\b", table.header[at], re.I)
        if in_milliseconds or first >= 1000 * _SECONDS_SINCE_1970:
            self._micros = 1e3
        self.is_dated, self.rate_hz = first * self._micros >= _SECONDS_SINCE_1970 * 1e6, None

    def batches(
        self, columns: Sequence[int], reject: Callable[[RowError], None]
    ) -> Iterator[Samples]:
        times = [] if self.rate_hz else self.columns
        numeric = [*columns, *([] if self.stamps else times)]
        readers = {at: NumberColumn(self.table, at) for at in numeric}
        typed = all(reader.has_decimal_points for reader in readers.values())

        def numbers(batch: Batch, at: int) -> NDArray[np.float64]:
            found = readers[at].parse(batch.cells[at])
            for row in np.flatnonzero(found.unreadable).tolist():
                cause = readers[at].cause(str(batch.cells[at][row]))
                reject(RowError(int(batch.rows[row]), self.table.label(at), cause))
            return found.values

        for batch in self.table.batches([*times, *columns], numeric if typed else ()):
            for error in batch.errors:
                reject(error)
            if not len(batch.rows):
                continue
            if self.rate_hz:
                exact = np.arange(self._count, self._count + len(batch.rows)) * (1e6 / self.rate_hz)
                micros, self._count = np.rint(exact).astype(np.int64), self._count + len(exact)
            elif self.stamps:
                micros = self._stamped(self.stamps, batch, reject)
            else:
                exact = np.rint(numbers(batch, times[0]) * self._micros)
                with np.errstate(invalid="ignore"):
                    micros = exact.astype(np.int64)
                micros[~(np.abs(exact) < 2e16)] = NO_TIME
            samples, rows = Samples(micros, [numbers(batch, at) for at in columns]), batch.rows
            if not (timed := micros != NO_TIME).all():
                samples, rows = (
                    Samples(micros[timed], [v[timed] for v in samples.values]),
                    rows[timed],
                )
            if len(rows):
                self._check_order(samples.times, rows)
                yield samples
        if self.stamps and self._doubled and not self._turned_back:
            raise TableError(self.stamps.reader.doubled_cause())

    def _stamped(
        self, stamps: TimeColumns, batch: Batch, reject: Callable[[RowError], None]
    ) -> Micros:
        texts = stamps.text(batch)
        found = stamps.reader.parse(texts)
        for at in np.flatnonzero(found.earlier == NO_TIME).tolist():
            cause = stamps.reader.cause(texts[at].as_py(), found.skipped[at])
            reject(RowError(int(batch.rows[at]), stamps.label, cause))
        if not (doubled := found.earlier != found.later).any():
            return found.earlier
        latest = np.maximum.accumulate(np.r_[self._latest, found.earlier])[:-1]
        second_pass = np.logical_or.accumulate(doubled & (found.earlier < latest))
        self._doubled, self._turned_back = True, self._turned_back or bool(second_pass[-1])
        return np.where(second_pass, found.later, found.earlier)

    def _check_order(self, times: Micros, rows: Micros) -> None:
        back = times[1:] < times[:-1]
        if times[0] < self._latest or back.any():
            row = rows[0 if times[0] < self._latest else np.argmax(back) + 1]
            raise TableError(f"Row {row} goes back in time. A record's samples must be in order.")
        self._latest = times[-1]


def _is_time(name: str) -> bool:
    return bool(time_role(name)) or key(without_unit(name)) in _ELAPSED


def _time_column(table: Table, reference: str | None) -> int | None:
    """None where the time stands in several columns."""
    if reference:
        return None if "+" in reference else table.column(reference)
    named = [at for at, name in enumerate(table.header) if _is_time(name)]
    if not named and (any(table.header) or len(table.header) == 1):
        raise TableError(
            f"No time column was found. Give --map time=COLUMN or --rate-hz. {table.describe()}"
        )
    return None if len(named) > 1 else next(iter(named), 0)
