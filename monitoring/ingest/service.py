"""The one way in for readings, from HTTP, MQTT and files alike."""

from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import Any

from django.db import connection
from django.utils import timezone

from core import audit
from core.json_input import check_size, parse_json
from core.models import Authority
from imports.kinds import Report, Run
from imports.options import ImportOptions
from monitoring.ingest.directory import Directory
from monitoring.ingest.gathering import store_with_others
from monitoring.ingest.groups import USUAL_OPTIONS, Message, store_messages
from monitoring.ingest.intake import Intake
from monitoring.ingest.messages import Arrival, read_document
from monitoring.ingest.report import count_outcomes
from monitoring.ingest.steps import store_in_turn, store_side_by_side
from monitoring.ingest.tables import read_table
from tabular.formats.weather_json import is_download
from tabular.geojson import is_json

_MOST_RECORDS_IN_A_GROUP = 5000


def ingest_file(run: Run, *, is_awaited: bool = False) -> Report:
    """A table or a JSON document, by its content. One that `is_awaited` is never resumed."""
    if is_json(run.path) and not is_download(run.path):
        check_size(run.path.stat().st_size)
        document = parse_json(run.path.read_bytes())
        return _ingest_json(run, document, Arrival(timezone.now()))
    return _ingest(run, lambda intake: read_table(intake, run), is_awaited)


def ingest_document(
    authority: Authority,
    document: Any,
    options: ImportOptions | None = None,
    arrival: Arrival | None = None,
    actor: str | None = None,
) -> Report:
    """`actor` is who the audit trail names, if that is not the one who is acting now."""
    message = Message(document, arrival or Arrival(timezone.now()), actor or audit.current_actor())
    if not is_small(document):
        with audit.acting(message.actor):
            run = Run(authority, Path(), options or USUAL_OPTIONS)
            return _ingest_json(run, document, message.arrival)
    if (options or USUAL_OPTIONS) is USUAL_OPTIONS and not connection.in_atomic_block:
        store_with_others(authority, message)
    else:
        store_messages(authority, [message], options or USUAL_OPTIONS)
    intake = message.outcome()
    return intake.report.as_dict() | {"read_as": intake.read_as.as_dict()}


def is_small(document: Any) -> bool:
    """Whether it is stored in one transaction, which it may share with others."""
    return not isinstance(document, list) or len(document) <= _MOST_RECORDS_IN_A_GROUP


def _ingest_json(run: Run, document: Any, arrival: Arrival) -> Report:
    def parse(intake: Intake) -> None:
        try:
            read_document(intake, document, arrival)
        finally:
            run.read_as.format = intake.format

    return _ingest(run, parse)


def _ingest(run: Run, parse: Callable[[Intake], None], is_awaited: bool = False) -> Report:
    """Reads everything first, so that an ambiguous file stores nothing; then commits in steps."""
    intake = Intake(Directory(run.authority), run.options, audit.current_actor())
    intake.read_as = run.read_as
    with closing(intake.spool):
        intake.report.keep_rejections(run.rejections)
        parse(intake)
        intake.finish()
        if run.glimpse:
            intake.show(run.glimpse)
            return intake.report.as_dict()
        if is_awaited:
            store_side_by_side(intake)
        else:
            store_in_turn(intake, run)
    report = intake.report
    if not run.options.dry_run:
        count_outcomes([report])
    report.refuse_if_nothing_read()
    return report.as_dict() | {"read_as": run.read_as.as_dict()}
