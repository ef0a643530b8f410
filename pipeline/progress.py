"""Lets a queued job say how far it has come, although its transaction has not committed."""

import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, Error, connections

from core.models import JobRun

_EVERY_SECONDS = 1.0


@contextmanager
def reporting(job: str, key: UUID) -> Iterator[Callable[[float, float], None]]:
    """Gives a function of (done, total). It writes on a connection of its own."""
    told_at = time.monotonic()
    with closing(connections.create_connection(DEFAULT_DB_ALIAS)) as apart:

        def report(done: float, total: float) -> None:
            nonlocal told_at
            if time.monotonic() - told_at < _EVERY_SECONDS:
                return
            told_at = time.monotonic()
            with suppress(Error), apart.cursor() as cursor:  # the work matters more than the news
                cursor.execute(
                    "UPDATE core_jobrun SET progress = %s WHERE job = %s AND %s = ANY(keys)",
                    [done / max(total, 1), str(job), key],
                )

        yield report


def progress_of(job: str, key: UUID) -> float | None:
    """From 0 to 1, or None while no worker is at it."""
    runs = JobRun.objects.filter(job=job, keys__contains=[key])
    return runs.values_list("progress", flat=True).first()
