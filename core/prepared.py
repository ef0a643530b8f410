"""Statements that run for every request or message: planned once, and sent several at a time.

Building a query with Django, planning it, and each exchange with the server take several times as
long as running it. So these go through libpq's pipeline mode, on Django's own connection and in
its transaction.
"""

import select
import struct
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
import psycopg
from django.db import InterfaceError, OperationalError, connections
from numpy.typing import NDArray
from psycopg import pq
from psycopg.errors import error_from_result
from psycopg.pq.abc import PGconn, PGresult

_OIDS = {info.name: info.oid for info in psycopg.postgres.types}
_BINARY = pq.Format.BINARY


class Statement(NamedTuple):
    """Its answer is the first value of its first row, in binary, or None."""

    sql: str  # with $1, $2, ... each cast to its type
    values: Sequence[bytes] = ()  # in PostgreSQL's binary form, which for text is UTF-8
    then: Callable[[bytes | None], object] | None = None  # gets the answer


_BEGIN = Statement("BEGIN")
_names: WeakKeyDictionary[Any, dict[str, bytes]] = WeakKeyDictionary()  # for each connection
_put_by: ContextVar[list[Statement] | None] = ContextVar("put_by", default=None)


def array_of(values: NDArray[Any], type_name: str) -> bytes:
    """The values must have that type's size, and count from its epoch."""
    header = struct.pack(">5i", 1, 0, _OIDS[type_name], len(values), 1)
    in_order = values.astype(values.dtype.newbyteorder(">")).tobytes()
    size = values.itemsize.to_bytes(4)
    if len(values) == 1:
        return header + size + in_order
    cells = np.empty(len(values), [("size", "V4"), ("value", f"V{values.itemsize}")])
    cells["size"], cells["value"] = size, np.frombuffer(in_order, cells.dtype["value"])
    return header + cells.tobytes()


def write(statement: Statement) -> None:
    """At once, or at the end of `writes_together`."""
    if (waiting := _put_by.get()) is None:
        run(statement)
    else:
        waiting.append(statement)


@contextmanager
def writes_together() -> Iterator[None]:
    """Nothing in the block may depend on what it writes with `write`."""
    waiting: list[Statement] = []
    outer = _put_by.set(waiting)
    try:
        yield
    finally:
        _put_by.reset(outer)
    if waiting:
        run(*waiting)


def read(statement: Statement) -> bytes | None:
    """For a request's first query, which then also serves as the check of a kept connection."""
    database = connections["default"]
    if database.connection is not None and not database.health_check_done and database.autocommit:
        database.health_check_done = True
        try:
            return run(statement)[0]
        except (OperationalError, InterfaceError):
            database.close()
    return run(statement)[0]


def run(*statements: Statement) -> list[bytes | None]:
    """In one exchange. Each sees what others committed before it began. Raises as Django does."""
    database = connections["default"]
    if database.connection is None or not database.health_check_done:
        database.close_if_health_check_failed()
        database.ensure_connection()
    own = database.connection
    is_unopened = not own.autocommit and own.pgconn.transaction_status == pq.TransactionStatus.IDLE
    sent = (_BEGIN, *statements) if is_unopened else statements
    with database.wrap_database_errors, own.lock:
        answers = _exchange(own.pgconn, _names.setdefault(own, {}), sent)[-len(statements) :]
    for statement, answer in zip(statements, answers, strict=True):
        if statement.then:
            statement.then(answer)
    return answers


def _exchange(
    line: PGconn, names: dict[str, bytes], statements: Sequence[Statement]
) -> list[bytes | None]:
    planned: list[str | None] = []  # for each result to come: the SQL, if it is that of planning
    new: dict[str, bytes] = {}
    try:
        line.enter_pipeline_mode()
        for sql, values, _ in statements:
            if (name := names.get(sql) or new.get(sql)) is None:
                name = new[sql] = b"kingpost_%d" % (len(names) + len(new))
                line.send_prepare(name, sql.encode())
                planned.append(sql)
            line.send_query_prepared(name, values, [_BINARY] * len(values), _BINARY)
            planned.append(None)
        line.pipeline_sync()
        results = _results(line)
        line.exit_pipeline_mode()
    except BaseException:
        line.finish()  # half an exchange leaves it of no use
        raise
    answers = []
    for just_planned, result in zip(planned, results, strict=False):
        if result.status == pq.ExecStatus.FATAL_ERROR:
            raise error_from_result(result)
        if just_planned:
            names[just_planned] = new[just_planned]
        else:
            answers.append(result.get_value(0, 0) if result.ntuples else None)
    return answers


def _results(line: PGconn) -> list[PGresult]:
    waiting = select.poll()
    while line.flush():
        waiting.register(line.socket, select.POLLIN | select.POLLOUT)
        waiting.poll()
        line.consume_input()
    waiting.register(line.socket, select.POLLIN)
    results: list[PGresult] = []
    while line.status == pq.ConnStatus.OK:
        if line.is_busy():
            waiting.poll()
            line.consume_input()
        elif (result := line.get_result()) is not None:
            if result.status == pq.ExecStatus.PIPELINE_SYNC:
                return results
            results.append(result)
    raise psycopg.OperationalError("The connection to the database was lost.")
