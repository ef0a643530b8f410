"""Finds the header among a file's first rows, and columns by their name."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence

Recognise = Callable[[str], bool]
HEAD_ROWS = 200
_VALUE = re.compile(r"[-+]?[.,]?\d[\d\s.,:/+\-TZeE]*")


_UNIT = re.compile(
    r"[\[(]?(-|%|°C?|deg|[mcdk]?m[23²³]?|ft|in|kN|t|kg|kips?|lb|MPa|years?|months?|h)?[\])]?"
)


def is_unit_row(row: Sequence[str]) -> bool:
    return any(row) and all(map(_UNIT.fullmatch, row))


def key(name: str) -> str:
    """`Year Built`, `year_built` and `YEAR-BUILT` are one name."""
    plain = unicodedata.normalize("NFKD", name).casefold()
    return "".join(letter for letter in plain if letter.isalnum())


def without_unit(name: str) -> str:
    """`Temp, °C (S/N 1)` is `Temp`."""
    return re.split(r"[(\[,]", name, maxsplit=1)[0].strip()


def looks_like_value(cell: str) -> bool:
    return _VALUE.fullmatch(cell.strip()) is not None


def filled_width(row: Sequence[str]) -> int:
    return next((at for at in range(len(row), 0, -1) if row[at - 1].strip()), 0)


def usual_width(rows: Sequence[Sequence[str]]) -> tuple[int, int]:
    """The commonest number of cells above one, and how many rows have it."""
    widths = Counter(width for row in rows if (width := filled_width(row)) > 1)
    return max(widths.items(), key=lambda entry: entry[::-1], default=(1, 0))


def find_header(rows: Sequence[Sequence[str]], recognise: Recognise) -> tuple[int | None, int]:
    """The index of the header row, and how many of its names the caller knows.

    Without a known name it is the first full row of text. None means that there is no header.
    """
    scores = [
        0 if _is_prose(row) else len({cell for cell in map(str.strip, row) if recognise(cell)})
        for row in rows
    ]
    # A row of data can name a sensor, but it also holds a time or a number; a header seldom does.
    ranks = [
        (score - any(map(looks_like_value, row[:3])) * 0.75, -at)
        for at, (score, row) in enumerate(zip(scores, rows, strict=True))
    ]
    if ranks and (best := max(ranks))[0] >= 1:
        return -best[1], scores[-best[1]]
    width, _ = usual_width(rows)
    for at, row in enumerate(rows):
        if filled_width(row) >= width and not is_remark(row):
            return (None if any(map(looks_like_value, row[:3])) else at), 0
    return None, 0


def is_comment(row: Sequence[str]) -> bool:
    """`# note` is a comment. `#12,Mill Bridge` is a row."""
    first = row[0].lstrip() if row else ""
    return first.startswith("# ") or (first.startswith("#") and filled_width(row) == 1)


def is_remark(row: Sequence[str]) -> bool:
    """A comment, also where spaces have split it into words."""
    return is_comment(row) or list(row[:1]) == ["#"]


def _is_prose(row: Sequence[str]) -> bool:
    return bool(row) and row[0].strip() == "#" and len(row) > 1 and row[1].strip().endswith(":")
