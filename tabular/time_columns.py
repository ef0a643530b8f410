"""Finds the column, or columns, that tell a row's time, and reads them as one."""

import re
from collections.abc import Iterator
from datetime import tzinfo

import pyarrow as pa
import pyarrow.compute as pc

from tabular import fmi, zones
from tabular.errors import TableError
from tabular.headers import key, without_unit
from tabular.rows import Batch
from tabular.table import Table
from tabular.times import TimeReader

_NAMES = {
    "stamp": "timestamp datetime dateandtime measuredat recordedat ts tidpunkt tidsstampel "
    "zeitstempel aikaleima datumtid unixtime epoch",
    "date": "date datum dato fecha pvm paivamaara",
    "time": "time tid zeit uhrzeit aika klockslag kl heure hora",
    "year": "year ar jahr vuosi",
    "month": "month manad maned monat kuukausi",
    "day": "day mday dag tag paiva",
    "hour": "hour hr timme stunde tunti",
    "minute": "minute min minut",
    "second": "second sec",
}
_ROLE = {name: role for role, names in _NAMES.items() for name in names.split()}
_CLOCK_ONLY = re.compile(r"\d{1,2}([:.]\d\d){0,2}([.,]\d+)?\s*([AP]M)?\s*(Z|[+-][\d:]+)?|\d{3,4}")


def time_role(name: str) -> str | None:
    plain = key(without_unit(name))
    return _ROLE.get(plain) or _ROLE.get(re.sub(r"(utc|gmt)\d*$|local$", "", plain))


class TimeColumns:
    """`reference` is what the user mapped: a column, or several joined by `+`.

    An offset in the value counts first, then one in the header, then `given_zone`, then the zone
    that the file's format implies, then `default_zone`.
    """

    def __init__(
        self, table: Table, reference: str | None, given_zone: tzinfo | None, default_zone: tzinfo
    ) -> None:
        self.table = table
        self.columns = _named(table, reference) if reference else _found(table)
        self.label = " + ".join(map(table.label, self.columns))
        stated = (zones.zone_in_header(table.header[at]) for at in reversed(self.columns))
        self.midnights = fmi.Midnights() if fmi.is_fmi(table) else None
        implied = fmi.ZONE if self.midnights else None
        zone = next(filter(None, stated), None) or given_zone or implied or default_zone
        self.reader = TimeReader(self.label, zone, table.options.date_order, self._whole_column)

    def text(self, batch: Batch) -> pa.Array:
        cells = [batch.cells[at] for at in self.columns]
        if len(cells) == 1:
            return cells[0]
        is_split_date = len(cells) > 2 and not _holds_date(self.table, self.columns[0])
        if is_split_date:
            day, clock = pc.binary_join_element_wise(*cells[:3], "-"), cells[3:]
        else:
            day, clock = cells[0], cells[1:]
        if not clock:
            return day
        if len(clock) == 1:
            hours = pc.replace_substring_regex(clock[0], r"^(\d{1,2})$", r"\1:00")
            time = pc.replace_substring_regex(hours, r"^(\d{1,2})(\d\d)$", r"\1:\2")
        else:
            time = pc.binary_join_element_wise(*(pc.utf8_lpad(c, 2, "0") for c in clock), ":")
        # A date with its time of day left out is not midnight.
        return pc.binary_join_element_wise(day, pc.if_else(pc.equal(clock[0], ""), "?", time), " ")

    def _whole_column(self) -> Iterator[pa.Array]:
        return map(self.text, self.table.batches(self.columns))


def _roles(table: Table) -> dict[str, int]:
    roles: dict[str, int] = {}
    for at, name in enumerate(table.header):
        if role := time_role(name):
            roles.setdefault(role, at)
    return roles


def _examples(table: Table, column: int) -> list[str]:
    return [row[column] for row in table.sample if re.search(r"\d", row[column])]


def _holds_date(table: Table, column: int) -> bool:
    return any(not _CLOCK_ONLY.fullmatch(cell) for cell in _examples(table, column))


def _holds_clock(table: Table, column: int) -> bool:
    return any(re.search(r"\d:\d\d|^\d{9}|^\d{5}[.,]", cell) for cell in _examples(table, column))


def _clock_columns(table: Table, roles: dict[str, int]) -> list[int]:
    hour = roles.get("time", roles.get("hour"))
    if hour is None or _holds_date(table, hour):
        return []
    if _holds_clock(table, hour):
        return [hour]
    return [hour, *(roles[role] for role in ("minute", "second") if role in roles)]


def _completed(table: Table, column: int) -> list[int]:
    """A date with the clock beside it, or a clock with its date."""
    roles = _roles(table)
    if _holds_date(table, column) or not _examples(table, column):
        clock = [] if _holds_clock(table, column) else _clock_columns(table, roles)
        return [column, *(at for at in clock if at != column)]
    clock = _clock_columns(table, {**roles, "time": column})
    if roles.get("date", column) != column:
        return [roles["date"], *clock]
    if {"year", "month", "day"} <= roles.keys():
        return [roles["year"], roles["month"], roles["day"], *clock]
    return [column]


def _named(table: Table, reference: str) -> list[int]:
    if "+" in reference and not table.find(reference):
        return [table.column(part) for part in reference.split("+")]
    return _completed(table, table.column(reference))


def _found(table: Table) -> list[int]:
    roles = _roles(table)
    for role in ("stamp", "time", "date"):
        if role in roles:
            return _completed(table, roles[role])
    if {"year", "month", "day"} <= roles.keys():
        return [roles["year"], roles["month"], roles["day"], *_clock_columns(table, roles)]
    raise TableError(f"No time column was found. Give --map time=COLUMN. {table.describe()}")
