"""Queues jobs. A row in PostgreSQL is the truth; a message through Redis only wakes a worker."""

import struct
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from operator import attrgetter
from uuid import UUID

import numpy as np
from django.db import Error, connection, transaction

from core import prepared
from core.models.queue import NO_AUTHORITY
from pipeline import broker
from pipeline.table import JOBS, Kind

__all__ = ["Kind", "alone", "enqueue", "enqueue_once", "lock", "mark_changed", "take", "wake"]

BULK_FROM = 100  # keys; this many at once do not hold up a single new reading


def enqueue(kind: str, keys: Iterable[UUID], *, bulk: bool | None = None) -> None:
    """Call it in the transaction that makes the change: both are kept, or neither."""
    distinct = sorted(set(keys), key=attrgetter("int"))  # the index takes them faster in order
    if not distinct:
        return
    if bulk is None:
        bulk = len(distinct) >= BULK_FROM
    with connection.cursor() as cursor:
        cursor.execute(
            "INSERT INTO core_pendingwork (kind, bulk, key, authority)"
            " SELECT %s, %s, key, coalesce("
            f" (SELECT authority_id FROM ({JOBS[kind].key}) owners WHERE id = key), %s)"
            " FROM unnest(%s::uuid[]) key",
            [str(kind), bulk, NO_AUTHORITY, distinct],
        )
    wake(kind, bulk=bulk)


def enqueue_once(
    kind: str, keys: Collection[UUID], *, bulk: bool | None = None, rest_seconds: float = 0
) -> None:
    """As `enqueue`, for a short transaction that comes again and again, so that rows stay few.

    A key that already waits, and no longer than it would, gets no further row. That row is held
    until the commit, so no worker can take it before it can see the change. With `rest_seconds`
    the row waits that long, and then for the next sweep.
    """
    if not keys:
        return
    if bulk is None:
        bulk = len(keys) >= BULK_FROM
    sql = (
        "INSERT INTO core_pendingwork (kind, bulk, key, not_before, authority)"
        " SELECT $1::text, $2::bool, key, due, coalesce("
        f" (SELECT authority_id FROM ({JOBS[kind].key}) owners WHERE id = key), '{NO_AUTHORITY}')"
        " FROM unnest($4::uuid[]) new(key),"
        " (SELECT statement_timestamp() + make_interval(secs => $3::float8) AS due) asked"
        # By the key alone, or a plan made for an empty queue might search all rows of the job.
        " WHERE NOT EXISTS (SELECT FROM core_pendingwork WHERE key = new.key"
        "  AND (kind = $1 AND bulk <= $2 AND not_before <= due AND stops = 0) IS TRUE"
        "  LIMIT 1 FOR KEY SHARE SKIP LOCKED) RETURNING true"
    )
    ids = np.frombuffer(b"".join([key.bytes for key in keys]), "V16")
    values = [
        kind.encode(),
        struct.pack("?", bulk),
        struct.pack(">d", rest_seconds),
        prepared.array_of(ids, "uuid"),
    ]

    def wake_for_new_rows(any_added: bytes | None) -> None:
        if any_added and not rest_seconds:
            wake(kind, bulk=bulk)

    prepared.write(prepared.Statement(sql, values, wake_for_new_rows))


def mark_changed(bridge_ids: Iterable[UUID], *, bulk: bool | None = None) -> None:
    enqueue(Kind.ASSESS, bridge_ids, bulk=bulk)


def wake(kind: str, *, bulk: bool = False) -> None:
    """After the commit. If Redis is away the call still succeeds, and the sweep finds the work."""
    job = JOBS[kind]
    lane = job.lanes[-1] if bulk else job.lane
    transaction.on_commit(lambda: broker.wake(str(kind), lane.name, job.gather))


def take(kind: str, keys: Collection[UUID]) -> set[UUID]:
    """Inside a transaction: be the only one at work on these keys, and clear their rows.

    A change that commits after this leaves a new row, and so gets a run of its own. So
    does one that holds its row now, since that row stays.
    Returns the keys that were queued in bulk and not otherwise.
    """
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT pg_advisory_xact_lock(lock) FROM (SELECT DISTINCT"
            " hashtextextended(%s || key::text, 0) AS lock FROM unnest(%s::uuid[]) key"
            " ORDER BY 1) locks",
            [str(kind), list(keys)],
        )
        cursor.execute(
            "WITH taken AS (DELETE FROM core_pendingwork WHERE id = ANY(ARRAY("
            " SELECT id FROM core_pendingwork WHERE kind = %s AND key = ANY(%s::uuid[])"
            " FOR UPDATE SKIP LOCKED)))"
            " SELECT key FROM core_pendingwork WHERE kind = %s AND key = ANY(%s::uuid[])"
            " GROUP BY key HAVING bool_and(bulk AND stops = 0)",
            [str(kind), list(keys)] * 2,
        )
        return {key for (key,) in cursor.fetchall()}


def lock(name: str) -> None:
    """Wait for, and hold until the transaction ends."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(hashtextextended(%s, 0))", [name])


@contextmanager
def alone(name: str) -> Iterator[bool]:
    """Whether this process got the name to itself. It is freed when the process dies."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_try_advisory_lock(hashtextextended(%s, 0))", [name])
        got = cursor.fetchone()[0]
    try:
        yield got
    finally:
        if got:
            with suppress(Error), connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_unlock(hashtextextended(%s, 0))", [name])
