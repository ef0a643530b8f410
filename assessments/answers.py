"""A bridge's assessment as one document, for the API, the command line and the pages."""

from collections.abc import Iterable, Sequence
from typing import Any
from uuid import UUID

import msgspec

from assessments import screening
from assessments.models import Plan, StoredResult
from assessments.registry import BRIDGE_METHODS, COMPONENT_METHODS
from assessments.sheets import sheet_of
from bridges.models import Bridge, Component
from core.models import QueuedJob
from core.validators import today
from pipeline.table import Kind

_MARKS = (Kind.ASSESS, Kind.ASSESS_AUTHORITY, Kind.RATE)
_PLAN = (
    "as_of", "next_inspection_due", "governed_by", "governing_rule", "governing_component",
    "next_routine_due", "next_special_due", "last_principal_on", "not_assessed",
)  # fmt: skip


def _plan_and_staleness(bridge: Bridge) -> tuple[Plan | None, bool]:
    # Staleness is read first: results read after it are at least as new as it says.
    is_marked = QueuedJob.objects.filter(
        kind__in=_MARKS, key__in=[bridge.pk, bridge.authority_id]
    ).exists()
    plan = Plan.objects.filter(pk=bridge.pk).first()
    return plan, is_marked or plan is None or plan.as_of < today()


def stored_assessment(bridge: Bridge) -> dict[str, Any]:
    plan, stale = _plan_and_staleness(bridge)
    results, components = list(bridge.results.all()), list(bridge.components.all())
    return assessment(bridge, plan, results, components, stale, sheets=True)


def stored_plan(bridge: Bridge) -> dict[str, Any]:
    """The same without any method's answer."""
    plan, stale = _plan_and_staleness(bridge)
    return assessment(bridge, plan, [], [], stale, sheets=False)


def assessment(
    bridge: Bridge,
    plan: Plan | None,
    results: Iterable[StoredResult],
    components: Sequence[Component],
    stale: bool,
    sheets: bool,
) -> dict[str, Any]:
    found = {(result.component_id, result.kind): result for result in results}

    def sheet(result: StoredResult | None) -> dict[str, Any] | None:
        written = sheet_of(result) if sheets and result else None
        return written.as_dict() if written else None

    def answer(component_id: UUID | None, kind: str) -> dict[str, Any] | None:
        if (result := found.get((component_id, kind))) is None:
            return None
        fields: dict[str, Any] = msgspec.to_builtins(result.typed_answer)
        for name in result.typed_answer.left_out_when_null:
            if fields[name] is None:
                del fields[name]
        return fields | {"summary": result.typed_answer.summary, "sheet": sheet(result)}

    return {
        "bridge": bridge.pk,
        "code": bridge.code,
        "simulated": bridge.simulated,
        "stale": stale,
        **{name: getattr(plan, name, None) or None for name in _PLAN},
        "series": plan.series if plan else [],
        "advice": plan.advice if plan else [],
        "climate": plan.climate if plan else None,
        "screening": screening.shown(plan.screening if plan else None),
        "sheet": sheet(found.get((None, "inspection"))),
        **{method.kind: answer(None, method.kind) for method in BRIDGE_METHODS},
        "components": [
            {"id": part.pk, "code": part.code, "name": part.name}
            | {method.kind: answer(part.pk, method.kind) for method in COMPONENT_METHODS}
            for part in components
        ],
    }
