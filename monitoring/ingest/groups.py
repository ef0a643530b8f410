"""Stores many small messages in one transaction. Each keeps a report, or an error, of its own."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from django.db import InterfaceError, OperationalError, transaction

from core import prepared
from core.models import Authority
from imports.options import ImportOptions
from monitoring import services, storage
from monitoring.ingest.directory import Directory, directory_of, renew_directory
from monitoring.ingest.follow_up import follow_up
from monitoring.ingest.intake import Intake
from monitoring.ingest.merge import merge
from monitoring.ingest.messages import Arrival, read_document
from monitoring.ingest.report import count_outcomes
from monitoring.ingest.spool import PARSED, sort

DATABASE_AWAY = (OperationalError, InterfaceError)
USUAL_OPTIONS = ImportOptions()
MOST_MESSAGES = 5000
_MOST_READINGS = 50_000  # a group that has this many is stored, and another begun


@dataclass(slots=True)
class Message:
    """Once its group is done, it has an intake, whose readings are committed, or an error."""

    document: Any
    arrival: Arrival
    actor: str
    intake: Intake | None = None
    error: Exception | None = None
    notes: list[str] = field(default_factory=list)  # of what reading it changed for good

    def outcome(self) -> Intake:
        """Raises what refused it."""
        if self.error:
            raise self.error
        assert self.intake is not None
        self.intake.report.refuse_if_nothing_read()
        return self.intake


def store_messages(
    authority: Authority, messages: Sequence[Message], options: ImportOptions = USUAL_OPTIONS
) -> None:
    """With the same result as if each came alone. Raises only if the database is away."""
    done = 0
    while done < len(messages):
        group = messages[done : done + MOST_MESSAGES]
        try:
            stored = _store_group(directory_of(authority), group, options, is_fresh=False)
            done += stored or _store_group(renew_directory(authority), group, options, True)
        except DATABASE_AWAY:
            raise
        except Exception as error:
            if len(group) == 1:
                group[0].error = error
            else:  # halved until the culprit stands alone
                store_messages(authority, group[: len(group) // 2], options)
                store_messages(authority, group[len(group) // 2 :], options)
            done += len(group)


def _store_group(
    directory: Directory, messages: Sequence[Message], options: ImportOptions, is_fresh: bool
) -> int:
    """How many of the messages it dealt with: 0 if the directory was out of date.

    A fresh directory was read after the messages arrived. It serves even if there has been yet
    another edit since, so that a steady run of edits cannot keep readings out.
    """
    intakes, listed = _read(directory, messages, options)
    rows = sort(np.array(listed, PARSED))
    series = {row[0] for row in listed}
    with transaction.atomic(), prepared.writes_together():
        marks, days = storage.lock_and_find_days(series, rows)
        is_current = marks == directory.edit_marks
        if not (is_current or is_fresh):
            return 0
        if is_current:
            news = merge(directory.corrected.of(series), rows, days, options, intakes)
            if len(news) and not options.dry_run:
                follow_up(directory, news, len(intakes))
        else:
            sensors = services.lock_series(list(series))
            news = merge(sensors, rows, days, options, intakes)
            if not options.dry_run:
                services.mark_readings_changed(sensors[n] for n in set(news["series"].tolist()))
    done = list(zip(messages, intakes, strict=False))
    for message, intake in done:
        message.intake = intake
    if not options.dry_run:
        count_outcomes([intake.report for message, intake in done if not message.error])
    return len(done)


def _read(
    directory: Directory, messages: Sequence[Message], options: ImportOptions
) -> tuple[list[Intake], list[tuple[Any, ...]]]:
    """The intakes of as many messages as can be stored together, and their rows of PARSED."""
    intakes: list[Intake] = []
    listed: list[tuple[Any, ...]] = []
    gauges: set[int] = set()
    for number, message in enumerate(messages):
        intake = Intake(directory, options, message.actor, number=number, notes=message.notes)
        message.error = None
        try:
            read_document(intake, message.document, message.arrival)
            if intake.looks_back and not gauges.isdisjoint(intake.rain_gauges):
                break  # this rain is judged by the gauge's earlier readings, which must be stored
            intake.finish()
            listed += intake.spool.listed()
            gauges |= intake.rain_gauges
        except DATABASE_AWAY:
            raise
        except Exception as error:
            message.error = error
        intakes.append(intake)
        if len(listed) >= _MOST_READINGS:
            break
    return intakes, listed
