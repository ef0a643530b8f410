"""The spellings of a time that devices use, read without the cost of a column.

`tabular.times` reads every spelling, and gives the same result for these.
"""

import re
from datetime import datetime, tzinfo

from monitoring.storage import micros

_ISO = re.compile(
    r"20\d\d-\d\d-\d\d[T ](?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d{1,9})?)?"
    r"(?:Z|[+-](?:0\d|1[0-4]):[0-5]\d)?",
    re.ASCII,
)
_SINCE_1970 = re.compile(r"[1-3]\d{9}(?:(?P<milliseconds>\d{3})|\.\d{1,9})?", re.ASCII)


def plain_time(text: str, zone: tzinfo) -> int | None:
    """In microseconds. None for any other spelling, and in the hours when clocks change."""
    if _ISO.fullmatch(text):
        try:
            moment = datetime.fromisoformat(text)
        except ValueError:
            return None
        if moment.tzinfo is None:
            moment = moment.replace(tzinfo=zone)
            if moment.utcoffset() != moment.replace(fold=1).utcoffset():
                return None
        return micros(moment)
    if number := _SINCE_1970.fullmatch(text):
        return round(float(text) * (1e3 if number["milliseconds"] else 1e6))
    return None
