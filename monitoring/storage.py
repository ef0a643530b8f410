"""Moves readings and summaries between PostgreSQL and arrays, in binary."""

from collections.abc import Collection, Mapping, Sequence
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import Any
from uuid import UUID

import numpy as np
from django.db import connection
from numpy.typing import NDArray

from core import prepared
from core.prepared import Statement
from tabular.zones import DAY

Rows = NDArray[np.void]
# Times are microseconds, and days are days, since 1970.
READING = np.dtype([("series", "i4"), ("time", "i8"), ("raw", "f8"), ("future", "?")])
SUMMARY = np.dtype([
    ("series", "i4"), ("day", "i4"), ("count", "i4"), ("flagged", "i4"), ("mean", "f8"),
    ("minimum", "f8"), ("maximum", "f8"), ("last_value", "f8"), ("last_time", "i8"),
])  # fmt: skip
TOTALLED = np.dtype([*SUMMARY.descr, ("total", "f8")])
STORED_DAY = np.dtype([*TOTALLED.descr, ("archived", "?")])  # `total` may be NaN
SPAN = np.dtype([("series", "i4"), ("first", "i4"), ("last", "i4")])  # whole days, both included

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_POSTGRES_EPOCH = {"time": 10_957 * DAY, "last_time": 10_957 * DAY, "day": 10_957}
_TYPES = {"time": "timestamptz", "last_time": "timestamptz", "day": "date"}
_TYPES_BY_KIND = {"i": "int4", "f": "float8", "b": "bool"}
_SENDS = {
    "timestamptz": "timestamptz_send", "date": "date_send", "int4": "int4send",
    "float8": "float8send", "bool": "boolsend",
}  # fmt: skip
_MICROSECOND = timedelta(microseconds=1)
_COPY_FROM = 200  # rows; for fewer, a planned INSERT is quicker
_SPANS = "unnest(%s::int[], %s::int[], %s::int[]) AS span(series, first, last)"
_IN_SPAN = "series = span.series AND day BETWEEN 'epoch'::date + first AND 'epoch'::date + last"


def micros(moment: datetime) -> int:
    return (moment - _EPOCH) // _MICROSECOND


def moment(time: int) -> datetime:
    return _EPOCH + timedelta(microseconds=int(time))


def spans_of(rows: Rows) -> Rows:
    """The runs of days on which sorted readings fall."""
    series, day = rows["series"], rows["time"] // DAY
    begins = np.ones(len(rows) + 1, bool)
    begins[1:-1] = (series[1:] != series[:-1]) | (day[1:] - day[:-1] > 1)
    edges = begins.nonzero()[0]
    spans = np.empty(len(edges) - 1, SPAN)
    spans["series"], spans["first"] = series[edges[:-1]], day[edges[:-1]]
    spans["last"] = day[edges[1:] - 1]
    return spans


def lock_and_find_days(series: Collection[int], rows: Rows) -> tuple[str, Rows]:
    """Locks as `services.lock_series` does. Then gives the edit marks, and what `days_of` does.

    Prepared statements keep their plans for as long as the connection lasts. So that a plan made
    for a nearly empty table also suits a full one, this transaction uses only indexes.
    """
    _, marks, days = prepared.run(
        Statement(
            "SELECT set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true),"
            " set_config('plan_cache_mode', 'force_generic_plan', true)"
        ),
        Statement(
            "SELECT monitoring_edit_marks(), count(*) FROM (SELECT FROM monitoring_sensor"
            " WHERE series = ANY($1::int[]) ORDER BY series FOR NO KEY UPDATE) locked",
            [prepared.array_of(np.fromiter(series, np.int32), "int4")],
        ),
        _days_of(rows),
    )
    return (marks or b"").decode(), unpacked(days or b"", STORED_DAY)


def days_of(rows: Rows) -> Rows:
    """The summaries of the days on which sorted readings fall, as STORED_DAY, in no order."""
    return unpacked(prepared.run(_days_of(rows))[0] or b"", STORED_DAY)


def _days_of(rows: Rows) -> Statement:
    return Statement(
        f"SELECT {packed(STORED_DAY)} FROM (SELECT found.*"
        " FROM unnest($1::int[], $2::int[], $3::int[]) AS span(series, first, last),"
        " LATERAL (SELECT series, day, count, flagged, mean, minimum, maximum, last_value,"
        " last_time, archived, coalesce(total, 'NaN') AS total"
        f" FROM monitoring_dailysummary WHERE {_IN_SPAN} OFFSET 0) found) days",
        _arrays(spans_of(rows), SPAN.names),
    )


def readings_in(spans: Rows) -> Rows:
    """In no order. The outer bounds let TimescaleDB leave out chunks when it plans."""
    bounds = [moment(int(spans["first"].min()) * DAY), moment((int(spans["last"].max()) + 1) * DAY)]
    return _fetch(
        READING,
        f"SELECT (SELECT {packed(READING)} FROM monitoring_reading"
        "  WHERE series = span.series AND time >= %s AND time < %s"
        "  AND time >= to_timestamp(first * 86400.0) AND time < to_timestamp((last + 1) * 86400.0)"
        f") FROM {_SPANS}",
        [*bounds, *_lists(spans)],
    )


def readings_from(series: int, start: int, stop: int, limit: int) -> Rows:
    """The first `limit` readings with start <= time < stop, oldest first."""
    rows = _fetch(
        READING,
        f"SELECT {packed(READING)} FROM (SELECT * FROM monitoring_reading WHERE series = %s"
        " AND time >= %s AND time < %s ORDER BY time LIMIT %s) first_rows",
        [series, moment(start), moment(stop), limit],
    )
    return rows[np.argsort(rows["time"], kind="stable")]


def summaries_of(
    series: Sequence[int], shape: np.dtype[np.void], first: int, last: int, *, good: bool = True
) -> dict[int, Rows]:
    """Each series' days, oldest first. `shape` names the columns; `good` drops empty days."""
    wanted = "NOT excluded AND count > 0" if good else "NOT excluded"
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT wanted, (SELECT {packed(shape)} FROM monitoring_dailysummary"
            f"  WHERE series = wanted AND {wanted}"
            "  AND day BETWEEN 'epoch'::date + %s AND 'epoch'::date + %s"
            ") FROM unnest(%s::int[]) wanted",
            [first, last, list(series)],
        )
        days = {number: unpacked(content or b"", shape) for number, content in cursor.fetchall()}
    return {number: rows[np.argsort(rows["day"], kind="stable")] for number, rows in days.items()}


def add_readings(rows: Rows) -> None:
    if len(rows) >= _COPY_FROM:
        _copy("monitoring_reading", rows, READING)
    else:
        prepared.write(Statement(_ADD_READINGS, _arrays(rows, READING.names)))


def remove_readings(rows: Rows) -> None:
    """The outer bounds let TimescaleDB unpack only those compressed readings that may be meant."""
    series, times = rows["series"].tolist(), list(map(moment, rows["time"]))
    with connection.cursor() as cursor:
        cursor.execute(
            "DELETE FROM monitoring_reading r USING unnest(%s::int[], %s::timestamptz[])"
            " AS gone(series, time) WHERE r.series = gone.series AND r.time = gone.time"
            " AND r.series BETWEEN %s AND %s AND r.time BETWEEN %s AND %s",
            [series, times, min(series), max(series), min(times), max(times)],
        )


def put_summaries(summaries: Rows) -> None:
    """In place of those of the same days, none of which may be archived."""
    prepared.write(Statement(_PUT_SUMMARIES, _arrays(summaries, TOTALLED.names)))


def add_summaries(summaries: Rows) -> None:
    """Of days that have none."""
    _copy("monitoring_dailysummary", summaries, TOTALLED)


def replace_summaries(spans: Rows, summaries: Rows) -> None:
    """Archived days stay as they are."""
    with connection.cursor() as cursor:
        # By row address, so that no plan ever scans the table for a few spans.
        cursor.execute(
            "DELETE FROM monitoring_dailysummary WHERE ctid = ANY(ARRAY(SELECT found.ctid"
            f" FROM {_SPANS}, LATERAL (SELECT ctid FROM monitoring_dailysummary"
            f" WHERE {_IN_SPAN} AND NOT archived OFFSET 0) found))",
            _lists(spans),
        )
    add_summaries(summaries)


def note_changes(rows: Rows) -> None:
    """Of these series, the values from these times on are no longer what they were.

    A note that says as much already is held until the commit, so that it cannot be taken before.
    """
    sql = (
        "INSERT INTO monitoring_serieschange (series, since)"
        " SELECT * FROM unnest($1::int[], $2::timestamptz[]) new(series, since)"
        " WHERE NOT EXISTS (SELECT FROM monitoring_serieschange WHERE series = new.series"
        "  AND since <= new.since LIMIT 1 FOR KEY SHARE SKIP LOCKED)"
    )
    prepared.write(Statement(sql, _arrays(rows, ("series", "time"))))


def take_changes(bridge_ids: Sequence[UUID]) -> dict[int, datetime]:
    """The earliest noted change of each series on these bridges.

    The notes are then gone, except those that a writer of further readings holds.
    """
    with connection.cursor() as cursor:
        cursor.execute(
            "WITH noted AS (SELECT id, series, since FROM monitoring_serieschange WHERE series IN"
            "  (SELECT series FROM monitoring_sensor WHERE bridge_id = ANY(%s))),"
            " taken AS (DELETE FROM monitoring_serieschange WHERE id = ANY(ARRAY(SELECT id"
            "  FROM monitoring_serieschange WHERE id = ANY(ARRAY(SELECT id FROM noted))"
            "  FOR UPDATE SKIP LOCKED)))"
            " SELECT series, min(since) FROM noted GROUP BY series",
            [list(bridge_ids)],
        )
        return dict(cursor.fetchall())


def extremes_since(times: Mapping[int, int]) -> dict[int, tuple[float, float]]:
    """Each series' lowest and highest good value, from the day of its time on."""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT wanted, low, high FROM unnest(%s::int[], %s::int[]) AS span(wanted, first),"
            " LATERAL (SELECT min(minimum) AS low, max(maximum) AS high FROM "
            "monitoring_dailysummary"
            " WHERE series = wanted AND day >= 'epoch'::date + first AND count > 0) found"
            " WHERE low IS NOT NULL",
            [list(times), [time // DAY for time in times.values()]],
        )
        return {series: (low, high) for series, low, high in cursor.fetchall()}


@cache
def packed(shape: np.dtype[np.void]) -> str:
    """SQL that joins these columns of all rows into one string of bytes."""
    sends = (f"{_SENDS[_type_of(shape, name)]}({name})" for name in shape.names or ())
    return f"string_agg({' || '.join(sends)}, '')"


def unpacked(content: bytes, shape: np.dtype[np.void]) -> Rows:
    rows = np.frombuffer(content, shape.newbyteorder(">")).astype(shape)
    for name in _POSTGRES_EPOCH.keys() & set(shape.names or ()):
        rows[name] += _POSTGRES_EPOCH[name]
    return rows


def _type_of(shape: np.dtype[np.void], name: str) -> str:
    return _TYPES.get(name) or _TYPES_BY_KIND[shape[name].kind]


def _column(rows: Rows, name: str) -> NDArray[Any]:
    """With times and days counted as PostgreSQL counts them."""
    return rows[name] - _POSTGRES_EPOCH[name] if name in _POSTGRES_EPOCH else rows[name]


def _arrays(rows: Rows, names: Sequence[str] | None) -> list[bytes]:
    return [prepared.array_of(_column(rows, n), _type_of(rows.dtype, n)) for n in names or ()]


def _insert(table: str, shape: np.dtype[np.void]) -> str:
    """It takes an array for each column."""
    names = shape.names or ()
    arrays = ", ".join(f"${n}::{_type_of(shape, name)}[]" for n, name in enumerate(names, 1))
    return f"INSERT INTO {table} ({', '.join(names)}) SELECT * FROM unnest({arrays})"


_ADD_READINGS = _insert("monitoring_reading", READING)
_PUT_SUMMARIES = (
    f"{_insert('monitoring_dailysummary', TOTALLED)} ON CONFLICT (series, day) DO UPDATE SET "
    + ", ".join(f"{name} = excluded.{name}" for name in (TOTALLED.names or ())[2:])
)


def _lists(spans: Rows) -> list[list[int]]:
    return [spans[name].tolist() for name in ("series", "first", "last")]


def _fetch(shape: np.dtype[np.void], sql: str, params: list[Any]) -> Rows:
    with connection.cursor() as cursor:
        cursor.execute(sql, params)
        return unpacked(b"".join(content for (content,) in cursor.fetchall() if content), shape)


def _copy(table: str, rows: Rows, shape: np.dtype[np.void]) -> None:
    """PostgreSQL's binary COPY format: a field count, then each field's length and bytes."""
    if not len(rows):
        return
    names = shape.names or ()
    layout: list[tuple[str, Any]] = [("fields", ">i2")]
    for name in names:
        layout += [(f"{name} length", ">i4"), (name, shape[name].newbyteorder(">"))]
    with (
        connection.cursor() as cursor,
        connection.wrap_database_errors,
        cursor.copy(f"COPY {table} ({', '.join(names)}) FROM STDIN (FORMAT binary)") as copy,
    ):
        copy.write(b"PGCOPY\n\xff\r\n\0" + bytes(8))
        for start in range(0, len(rows), 20_000):
            part = rows[start : start + 20_000]
            wire = np.empty(len(part), layout)
            wire["fields"] = len(names)
            for name in names:
                wire[f"{name} length"] = shape[name].itemsize
                wire[name] = _column(part, name)
            copy.write(wire.tobytes())
        copy.write(b"\xff\xff")
