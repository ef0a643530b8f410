"""What the caller may say about a file, where its content leaves a choice."""

from dataclasses import dataclass
from typing import Literal

DateOrder = Literal["dmy", "mdy", "ymd"]
DecimalMark = Literal["point", "comma"]


@dataclass(frozen=True)
class Options:
    encoding: str | None = None
    decimal: DecimalMark | None = None
    date_order: DateOrder | None = None
    sheet: str | None = None
    most_bytes: int = 500_000_000
    most_columns: int = 2000
    most_workbook_cells: int = 20_000_000
