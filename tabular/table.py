"""Opens any table: finds its format, encoding, separator and header from the content."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

import pyarrow as pa

from tabular import archives, encodings, geojson, headers, workbook
from tabular.delimited import Delimited
from tabular.errors import TableError, TooLarge, quoted
from tabular.headers import Recognise
from tabular.options import Options
from tabular.rows import Batch, Grid, Shape


@dataclass
class Table:
    source: Delimited | Grid
    options: Options
    header: list[str]
    preamble: list[list[str]]  # the rows above the header
    sample: list[list[str]]  # the first rows below it, padded to its width
    skip: int  # how many rows come before the data
    warnings: list[str] = field(default_factory=list)
    crs: str | None = None
    pad_short_rows: bool = True  # else a row that ends before a wanted column is an error

    def batches(self, columns: Sequence[int], numeric: Sequence[int] = ()) -> Iterator[Batch]:
        """The data in batches of bounded size. Every call reads from the start."""
        wanted = list(dict.fromkeys(columns))
        return self.source.batches(
            Shape(self.skip, len(self.header), wanted, self.pad_short_rows, numeric)
        )

    def whole_column(self, column: int) -> Iterator[pa.Array]:
        return (batch.cells[column] for batch in self.batches([column]))

    def take_leading_row(self) -> list[str]:
        """Treat the first row of data as a further header row, and return it."""
        self.skip += 1
        return self.sample.pop(0)

    def take_unit_row(self) -> None:
        """A row of nothing but units joins the header, as in `Span (m)`."""
        if self.sample and headers.is_unit_row(self.sample[0]):
            units = (cell.strip("[]()-") for cell in self.take_leading_row())
            self.header = [
                f"{name} ({unit})" if unit else name
                for name, unit in zip(self.header, units, strict=True)
            ]

    def label(self, column: int) -> str:
        return self.header[column] or str(column + 1)

    def find(self, name: str) -> list[int]:
        """The columns of that name: spelled exactly, else in any case, else without a unit."""
        wanted = headers.key(name)
        for matches in (
            lambda cell: cell == name,
            lambda cell: wanted and headers.key(cell) == wanted,
            lambda cell: wanted and headers.key(headers.without_unit(cell)) == wanted,
        ):
            if found := [at for at, cell in enumerate(self.header) if matches(cell)]:
                return found
        return []

    def column(self, reference: str) -> int:
        """The column that a user names by its header, or by its number from 1."""
        found = self.find(reference.strip())
        if len(found) > 1:
            numbers = " and ".join(str(at + 1) for at in found)
            raise TableError(f"Columns {numbers} are all named {quoted(reference)}. Give a number.")
        if found:
            return found[0]
        if reference.strip().isdecimal() and 1 <= int(reference[:9]) <= len(self.header):
            return int(reference) - 1
        raise TableError(f"No column {quoted(reference)}. {self.describe()}")

    def describe(self) -> str:
        names = [quoted(self.label(at)) for at in range(min(len(self.header), 25))]
        return f"The file's {len(self.header)} columns are {', '.join(names)}."


@contextmanager
def open_table(path: Path, recognise: Recognise, options: Options | None = None) -> Iterator[Table]:
    """`recognise` says whether the caller knows a cell as a column's name."""
    options = options or Options()
    with TemporaryDirectory(prefix="kingpost-table-") as folder:
        path, is_workbook = archives.unpack(path, Path(folder), options.most_bytes)
        source: Delimited | Grid
        if is_workbook:
            source, warnings = workbook.open_sheet(path, recognise, options)
        else:
            path, warnings = encodings.as_utf8(path, Path(folder), options.encoding)
            if geojson.is_json(path):
                source = geojson.Features(path, options.most_columns)
                yield Table(source, options, source.header, [], source.head, 0, crs=source.crs)
                return
            source = Delimited(path, recognise)
        yield _laid_out(source, recognise, options, warnings)


def _laid_out(
    source: Delimited | Grid, recognise: Recognise, options: Options, warnings: list[str]
) -> Table:
    head = [[cell.strip() for cell in row] for row in source.head]
    if not any(map(any, head)):
        raise TableError("The file is empty.")
    if max(map(headers.filled_width, head)) > options.most_columns:
        raise TooLarge(f"The limit is {options.most_columns:,} columns.")
    at, _ = headers.find_header(head, recognise)
    if at is None:
        width, _ = headers.usual_width([row for row in head if not headers.is_remark(row)])
        full = (
            n
            for n, row in enumerate(head)
            if any(map(headers.looks_like_value, row[:3])) and not headers.is_remark(row)
        )
        skip, header = next(full, 0), [""] * width
        preamble = head[:skip]
    else:
        skip, header, preamble = at + 1, head[at][: headers.filled_width(head[at])], head[:at]
        if source.separator == " " and header[0] == "#":
            header = header[1:]
    sample = [(row + [""] * len(header))[: len(header)] for row in head[skip:]]
    return Table(source, options, header, preamble, sample, skip, warnings)
