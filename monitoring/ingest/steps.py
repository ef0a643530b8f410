"""Stores a large input in steps, each in a transaction of its own."""

from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from copy import copy
from itertools import islice

from django.db import connection, transaction

from imports.kinds import Run
from monitoring import services, storage
from monitoring.chunks import make_chunks
from monitoring.conditioning import run_starts
from monitoring.ingest.intake import Intake
from monitoring.ingest.merge import merge
from monitoring.ingest.report import IngestReport
from monitoring.storage import Rows

_ROWS = "readings_read"
_AT_ONCE = 2


def store_in_turn(intake: Intake, run: Run) -> None:
    """Each step is recorded with its readings, so an import that is cut off goes on after it."""
    done = 0
    # If sensors came or went since the interrupted run, its steps were other steps.
    if run.report and run.report.get(_ROWS) == intake.spool.count:
        counts = {name: value for name, value in run.report.items() if name != _ROWS}
        intake.report, done = IngestReport(**counts), run.steps_done
        intake.report.keep_rejections(run.rejections)
    total, steps = intake.spool.steps()
    for number, rows in islice(enumerate(steps, 1), done, None):
        with transaction.atomic():
            _store(intake, rows)
            run.save_step(number, total, intake.report.as_dict() | {_ROWS: intake.spool.count})


def store_side_by_side(intake: Intake) -> None:
    """For a sender that waits for its answer, and sends all again if it gets none.

    Most of the time is the database's, which gives each connection one core.
    """
    total, steps = intake.spool.steps(apart=True)
    if total < 2 or connection.in_atomic_block:
        for rows in steps:
            with transaction.atomic():
                _store(intake, rows)
        return
    under_way: deque[Future[IngestReport]] = deque()
    with ThreadPoolExecutor(_AT_ONCE) as threads:
        for rows in steps:
            if len(under_way) == _AT_ONCE:
                intake.report.add(under_way.popleft().result())
            under_way.append(threads.submit(_store_apart, copy(intake), rows))
        for step in under_way:
            intake.report.add(step.result())


def _store_apart(intake: Intake, rows: Rows) -> IngestReport:
    intake.report = IngestReport()
    with closing(connection):
        if not intake.options.dry_run:
            make_chunks(rows["time"])
        with transaction.atomic():
            _store(intake, rows)
    return intake.report


def _store(intake: Intake, rows: Rows) -> None:
    sensors = services.lock_series(rows["series"][run_starts(rows["series"])].tolist())
    news = merge(sensors, rows, storage.days_of(rows), intake.options, [intake])
    if not intake.options.dry_run:
        services.mark_readings_changed(sensors[series] for series in set(news["series"].tolist()))
