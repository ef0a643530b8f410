"""A batch: some columns of some rows, as trimmed text."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import islice
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from tabular.errors import RowError
from tabular.headers import HEAD_ROWS, filled_width, is_comment


@dataclass(frozen=True)
class Shape:
    """Where the data starts, and which of its columns are wanted."""

    skip: int
    width: int
    columns: Sequence[int]
    pad_short_rows: bool
    numeric: Sequence[int] = ()  # columns that may come as numbers, where that is quicker


@dataclass
class Batch:
    rows: NDArray[np.int64]
    cells: dict[int, pa.Array]  # by the column's index
    errors: list[RowError] = field(default_factory=list)

    @classmethod
    def trimmed(
        cls, rows: NDArray[np.int64], cells: list[pa.Array], columns: Sequence[int]
    ) -> Self:
        """Without the rows in which every wanted cell is empty."""
        filled = reduce(pc.or_, (pc.not_equal(column, "") for column in cells))
        if filled.false_count:
            rows = rows[filled.to_numpy(zero_copy_only=False)]
            cells = [column.filter(filled) for column in cells]
        return cls(rows, dict(zip(columns, cells, strict=True)))


def batch_of(records: Sequence[list[str]], first_row: int, shape: Shape) -> Batch:
    """A row with too many cells is an error: its columns have shifted."""
    width, columns = shape.width, shape.columns
    least = 0 if shape.pad_short_rows else max(columns) + 1
    numbers, kept, errors = [], [], []
    for number, record in enumerate(records, first_row):
        if not record or is_comment(record):
            continue
        if len(record) > width and filled_width(record) > width:
            record = _rejoined(record)
            if filled_width(record) > width:
                cause = (
                    f"The row has {filled_width(record)} cells, but the table has {width} columns. "
                    "Does a number or a text hold the separator, with no quotes around it?"
                )
                errors.append(RowError(number, str(width + 1), cause))
                continue
        if len(record) < least and filled_width(record):
            cause = f"The row is cut short: it has {len(record)} of {width} cells."
            errors.append(RowError(number, str(len(record) + 1), cause))
            continue
        numbers.append(number)
        kept.append(record + [""] * (width - len(record)) if len(record) < width else record)
    cells = [pa.array([record[at].strip() for record in kept], pa.string()) for at in columns]
    batch = Batch.trimmed(np.array(numbers, np.int64), cells, columns)
    batch.errors = errors
    return batch


def _rejoined(record: list[str]) -> list[str]:
    """FHWA puts text between apostrophes, and leaves the commas inside it bare."""
    cells: list[str] = []
    for cell in record:
        if cells and cells[-1].startswith("'") and not cells[-1][1:].endswith("'"):
            cells[-1] += ", " + cell
        else:
            cells.append(cell)
    return cells


class Grid:
    """Rows that another reader has split already: a workbook's sheet, or GeoJSON features."""

    typed = True
    separator = ""

    def rows(self) -> Iterator[list[str]]:
        raise NotImplementedError

    @property
    def head(self) -> list[list[str]]:
        return list(islice(self.rows(), HEAD_ROWS))

    def batches(self, shape: Shape) -> Iterator[Batch]:
        rows, first = islice(self.rows(), shape.skip, None), shape.skip + 1
        while records := list(islice(rows, max(200_000 // shape.width, 1))):
            yield batch_of(records, first, shape)
            first += len(records)
