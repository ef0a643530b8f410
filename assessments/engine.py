"""Assesses a batch of bridges, and keeps the results."""

import json
import logging
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple
from uuid import UUID

from django.db import connection
from pydantic import ValidationError

from assessments import stock
from assessments.corrections import tracking
from assessments.method import ComponentMethod, Method, NewResult
from assessments.models import PastResult, Plan, Result
from assessments.plan import plan_of
from assessments.rating import analyses
from assessments.rating.models import Analysis
from assessments.registry import BRIDGE_METHODS, COMPONENT_METHODS
from calcs.inputs import NotAssessed
from core import bulk
from core.errors import as_refusal
from core.validators import today
from pipeline import queue

logger = logging.getLogger(__name__)


class Row(NamedTuple):
    """A result as COPY takes it."""

    authority_id: UUID
    bridge_id: UUID
    component_id: UUID | None
    kind: str
    as_of: date
    method_version: str
    not_assessed: str
    remaining_years: float | None
    expires_on: date | None
    fingerprint: str
    answer: str
    inputs: str

    @property
    def subject_id(self) -> UUID:
        return self.component_id or self.bridge_id


_COLUMNS = ["gist" if name == "fingerprint" else name for name in Row._fields]


@dataclass
class Assessed:
    """One bridge."""

    plan: Plan
    results: list[NewResult]
    waits_for_weather: bool = False
    new_analysis: Analysis | None = None
    awaits_analysis: bool = False  # its model is too much work for an assessment

    def rows(self) -> list[Row]:
        plan = self.plan
        return [_row(plan.authority_id, plan.bridge_id, plan.as_of, r) for r in self.results]

    def unsaved(self) -> list[Result]:
        """The results as they would read from the database."""
        return [
            Result(
                **row._asdict()
                | {"answer": json.loads(row.answer), "inputs": json.loads(row.inputs)}
            )
            for row in self.rows()
        ]


def _row(authority_id: UUID, bridge_id: UUID, as_of: date, result: NewResult) -> Row:
    answer, method = result.answer, result.method
    reason = answer.not_assessed or ""
    return Row(
        authority_id,
        bridge_id,
        result.component_id,
        method.kind,
        as_of,
        method.version,
        reason,
        answer.years_left,
        answer.due_on,
        f"{answer.fingerprint} {reason} {method.version}",
        bulk.json_text(answer),
        bulk.json_text(result.inputs or {}),
    )


def assess(
    bridge_ids: Sequence[UUID],
    as_of: date,
    *,
    keep_runs: bool = False,
    analysis_seconds: float = analyses.SECONDS_IN_PASSING,
) -> list[Assessed]:
    assessed = []
    for record in stock.load(
        bridge_ids, as_of, keep_runs=keep_runs, analysis_seconds=analysis_seconds
    ):
        results = assess_components(record, COMPONENT_METHODS)
        if record.bridge.is_assessed:
            for method in BRIDGE_METHODS:
                if method.applies(record):
                    results.append(_attempt(method, None, method.assess, record, results))
        made, put_off, pk = record.analyses.made, record.analyses.put_off, record.bridge.pk
        assessed.append(
            Assessed(
                plan_of(record, results),
                results,
                record.waits_for_weather,
                new_analysis=made.get(pk),
                awaits_analysis=pk in put_off,
            )
        )
    return assessed


def assess_components(
    record: stock.BridgeRecord, methods: Sequence[ComponentMethod[Any]]
) -> list[NewResult]:
    return [
        _attempt(method, part.id, method.assess, record, part)
        for part in record.parts
        for method in methods
        if method.applies(part)
    ]


def _attempt(
    method: Method[Any], component_id: UUID | None, run: Callable[..., Any], *given: Any
) -> NewResult:
    """One component's bad input never stops the others."""
    try:
        return NewResult(method, component_id, *run(*given))
    except NotAssessed as error:
        reason = str(error)
    except ValidationError as error:
        reason = f"its input is not valid: {as_refusal(error).detail}"
    except (ArithmeticError, ValueError, LookupError, TypeError) as error:
        logger.exception("Could not assess the %s of %s", method.kind, component_id or "a bridge")
        reason = f"the calculation failed ({type(error).__name__}); the log has the cause"
    return NewResult(method, component_id, method.answer(not_assessed=reason))


def assess_and_store(bridge_ids: Sequence[UUID]) -> set[UUID]:
    """In a transaction that has taken these bridges. See `pipeline.queue.take`.

    Returns the authorities that have a bridge whose weather is still to be fetched.
    """
    as_of, ids = today(), list(bridge_ids)
    seen_until = tracking.edits_seen_until()
    assessed = assess(ids, as_of, keep_runs=True)
    analyses.store([each.new_analysis for each in assessed if each.new_analysis])
    queue.enqueue(queue.Kind.RATE, [each.plan.pk for each in assessed if each.awaits_analysis])
    # A bridge that awaits its analysis is compared with its last figures once it has it.
    whole = {each.plan.bridge_id: each.results for each in assessed if not each.awaits_analysis}
    tracking.track(whole, seen_until)
    rows = [row for each in assessed for row in each.rows()]
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM assessments_plan WHERE bridge_id = ANY(%s)", [ids])
        cursor.execute(
            "DELETE FROM assessments_result WHERE bridge_id = ANY(%s)"
            " RETURNING coalesce(component_id, bridge_id), kind, gist",
            [ids],
        )
        before = set(cursor.fetchall())
        changed = [row for row in rows if (row.subject_id, row.kind, row.fingerprint) not in before]
        if changed:  # at most one row a day: a later change takes the earlier one's place
            cursor.execute(
                "DELETE FROM assessments_pastresult WHERE bridge_id = ANY(%s) AND as_of = %s"
                " AND (coalesce(component_id, bridge_id), kind)"
                " IN (SELECT * FROM unnest(%s::uuid[], %s::text[]))",
                [ids, as_of, [row.subject_id for row in changed], [row.kind for row in changed]],
            )
    bulk.copy_rows(Result._meta.db_table, _COLUMNS, rows)
    bulk.copy_rows(PastResult._meta.db_table, _COLUMNS, changed)
    bulk.insert([each.plan for each in assessed])
    return {each.plan.authority_id for each in assessed if each.waits_for_weather}
