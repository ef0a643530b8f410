"""Runs the jobs of the table: calls a handler, and queues what follows it."""

import logging
from collections.abc import Collection, Sequence
from datetime import timedelta
from uuid import UUID

from django.db import Error, OperationalError, connection, transaction
from django.db.models.functions import Now
from django.utils.module_loading import import_string
from psycopg.errors import DeadlockDetected, LockNotAvailable

from core.errors import is_disk_full
from core.models import JobRun, QueuedJob
from pipeline import backlog, broker, queue, runs, turns
from pipeline.table import JOBS, URGENT, Job, Lane

logger = logging.getLogger(__name__)
_RETRY_AFTER = timedelta(minutes=1)
_RETRY_LOCKED_AFTER = timedelta(seconds=1)


def take_turn(job: Job, lane: Lane) -> bool:
    """One run: a batch of one authority's keys, or one call. Returns whether it did any work."""
    runs.notice_cut_off()
    with runs.started(job, lane) as run:
        if run is None:
            return False
        try:
            if job.key:
                _run_batch(job, lane, run)
                return True
            return _run_call(job, run)
        except Exception as error:
            _note_failure(job, run, error)
            raise


@transaction.atomic
def run_now(kind: str, keys: Collection[UUID]) -> None:
    """Does a job in this process and transaction. What follows it is queued as usual."""
    queue.take(kind, keys)
    in_bulk = set(keys) if len(keys) >= queue.BULK_FROM else set()
    _handle(JOBS[kind], list(keys), in_bulk)


def run_until_idle(*kinds: str) -> None:
    """Does in this process what the workers would, for these jobs or for all with a backlog."""
    jobs = [JOBS[kind] for kind in kinds or JOBS]
    while True:
        worked = False
        resting = QueuedJob.objects.filter(bulk=True, error="", stops=0, not_before__gt=Now())
        resting.update(not_before=Now())
        waiting = backlog.waiting_jobs()
        for job in jobs:
            if job.name in waiting and _drain(job):
                worked, waiting = True, backlog.waiting_jobs()
        if not worked:
            return


def _drain(job: Job) -> bool:
    worked = False
    for lane in job.lanes:
        while (not job.key or turns.ready(job, lane).exists()) and take_turn(job, lane):
            worked = True
    return worked


def _run_call(job: Job, run: JobRun) -> bool:
    worked = bool(import_string(job.handler)()) and job.has_backlog
    JobRun.objects.filter(pk=run.pk).delete()
    runs.state_of(run).update(error="", last_turn_at=Now())
    if worked:
        for name in (*job.then, job.name):
            queue.wake(name)
    return worked


def _run_batch(job: Job, lane: Lane, run: JobRun) -> None:
    if turns.ready(job, lane).exists():
        broker.wake(job.name, lane.name)  # another process can start on the rest
    with transaction.atomic():
        if lane == URGENT:  # it never waits long for a row that an import holds
            _wait_for_locks("200ms")
        _attempt(job, run.keys, run.authority)
        JobRun.objects.filter(pk=run.pk).delete()
    runs.state_of(run).update(last_turn_at=Now())
    for each in job.lanes:  # rows may have been passed over because this run had their keys
        if turns.ready(job, each).exists():
            broker.wake(job.name, each.name, job.gather)


def _wait_for_locks(longest: str) -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT set_config('lock_timeout', %s, true)", [longest])


def _attempt(job: Job, keys: list[UUID], authority: UUID) -> None:
    """A failing batch is halved until the culprit stands alone, and only that one is put off."""
    try:
        with transaction.atomic():
            _handle(job, keys, queue.take(job.name, keys))
        return
    except Exception as error:
        is_locked = isinstance(error.__cause__, LockNotAvailable | DeadlockDetected)
        if not is_locked and (isinstance(error, OperationalError) or is_disk_full(error)):
            raise
        if isinstance(error.__cause__, LockNotAvailable):
            _wait_for_locks("5ms")  # or the search for the locked keys would take long
        if len(keys) == 1:
            _put_off(job, keys[0], authority, None if is_locked else error)
            return
    half = len(keys) // 2
    _attempt(job, keys[:half], authority)
    _attempt(job, keys[half:], authority)


def _put_off(job: Job, key: UUID, authority: UUID, error: Exception | None) -> None:
    """Without an error, the key is only locked by someone else."""
    rows = QueuedJob.objects.filter(kind=job.name, key=key).select_for_update(skip_locked=True)
    free = QueuedJob.objects.filter(pk__in=rows.values("pk"))
    if error is None:
        free.update(not_before=Now() + _RETRY_LOCKED_AFTER)
        delay = _RETRY_LOCKED_AFTER.total_seconds()
        transaction.on_commit(lambda: broker.wake(job.name, job.lane.name, delay))
        return
    logger.error("%s failed for %s and will be tried again", job.name, key, exc_info=error)
    is_bulk = not free.filter(bulk=False).exists()
    free.delete()
    QueuedJob.objects.create(
        kind=job.name,
        key=key,
        authority=authority,
        bulk=is_bulk,
        error=repr(error),
        not_before=Now() + _RETRY_AFTER,
    )


def _handle(job: Job, keys: Sequence[UUID], in_bulk: set[UUID]) -> None:
    returned = import_string(job.handler)(keys)
    for name in job.then:
        follower = JOBS[name]
        if follower.key is None:
            queue.wake(name)
        elif follower.key != job.key:
            queue.enqueue(name, returned or (), bulk=True)
        else:  # a single change stays urgent, also if a bulk run happened to pick it up
            queue.enqueue(name, set(keys) - in_bulk, bulk=False)
            queue.enqueue(name, in_bulk, bulk=True)


def _note_failure(job: Job, run: JobRun, error: Exception) -> None:
    """If the database is away this fails too, and the run is counted later as one cut off."""
    is_passing = is_disk_full(error) or isinstance(error.__cause__, LockNotAvailable)
    try:
        if job.key and not is_passing:
            runs.count_stop(run, repr(error))
        else:
            JobRun.objects.filter(pk=run.pk).delete()
            runs.state_of(run).update(error="" if job.key else repr(error))
    except Error as second:
        logger.warning("The failure of %s cannot be recorded: %s", job.name, second)
