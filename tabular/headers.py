"""What a cell or a row looks like: a name, a value, a row of units, a comment."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence

Recognise = Callable[[str], bool]
HEAD_ROWS = 200
_VALUE = re.compile(r"[-+]?[.,]?\d[\d\s.,:/+\-TZeE]*")
_STAMP_OR_MEASURE = re.compile(r"[-+]?\d+[:/.,-]\w|[-+]?\d+ ?[°%]|.{3,20}\d \d\d?:\d\d")
MISSING_WORDS = (
    "", "na", "n/a", "#n/a", "n.a.", "nan", "-nan", "null", "none", "-", "--", "---", "--.-", "–",
    "—", "unavailable", "unknown", "missing", "<null>",
)  # fmt: skip


_UNIT = re.compile(
    r"[\[(]?(-|%|°C?|deg|[mcdk]?m[23²³]?|ft|feet|in|mi|kN|t|kg|kips?|lb|MPa|years?|months?|h)?[\])]?"
)


def is_unit_row(row: Sequence[str]) -> bool:
    return any(row) and all(map(_UNIT.fullmatch, row))


def key(name: str) -> str:
    """`Year Built`, `year_built` and `YEAR-BUILT` are one name."""
    plain = unicodedata.normalize("NFKD", name).casefold()
    return "".join(filter(str.isalnum, plain))


def without_unit(name: str) -> str:
    """`Temp, °C (S/N 1)` is `Temp`."""
    return re.split(r"[(\[,（［]", name, maxsplit=1)[0].strip()


def looks_like_value(cell: str) -> bool:
    return _VALUE.fullmatch(cell.strip()) is not None


def is_value(cell: str) -> bool:
    """Also a time with a month's name or a zone, and a number with its unit."""
    return looks_like_value(cell) or _STAMP_OR_MEASURE.match(cell) is not None


def is_text(cell: str) -> bool:
    return cell.lower() not in MISSING_WORDS and not is_value(cell)


def filled_width(row: Sequence[str]) -> int:
    return next((at for at in range(len(row), 0, -1) if row[at - 1].strip()), 0)


def usual_width(rows: Sequence[Sequence[str]]) -> tuple[int, int]:
    """The commonest number of cells above one, and how many rows have it."""
    widths = Counter(width for row in rows if (width := filled_width(row)) > 1)
    return max(widths.items(), key=lambda entry: entry[::-1], default=(1, 0))


def is_comment(row: Sequence[str]) -> bool:
    """`# note` is a comment. `#12,Mill Bridge` is a row."""
    first = row[0].lstrip() if row else ""
    return first.startswith("# ") or (first.startswith("#") and filled_width(row) == 1)


def is_remark(row: Sequence[str]) -> bool:
    """A comment, also where spaces have split it into words."""
    return is_comment(row) or list(row[:1]) == ["#"]
