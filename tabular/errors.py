"""The two ways in which a table can be wrong: as a whole, or in one row."""

from dataclasses import dataclass


class TableError(ValueError):
    """The file cannot be read as it is. The message says why, and what would help."""


class TooLarge(TableError):
    """The file is past a stated limit."""


@dataclass(frozen=True)
class RowError:
    row: int  # as a spreadsheet numbers it, with title and header rows
    column: str | None
    cause: str
    field: str | None = None


def quoted(cell: object) -> str:
    """A cell as it is shown in a message: cut short, and free of control characters."""
    text = str(cell)
    return repr(text if len(text) <= 60 else text[:57] + "...")
