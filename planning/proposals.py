"""Brings bridges' work items into line with their needs. A need proposes work once."""

from collections.abc import Sequence
from datetime import timedelta
from uuid import UUID

from core import bulk
from core.validators import today
from inspections.catalogue import Severity
from planning.models import WorkItem
from planning.needs import care, found, predicted, rating, register
from planning.needs.survey import Need, Survey

State = WorkItem.State
_SOURCES = (found.needs, predicted.needs, rating.needs, register.needs, care.needs)
_TIME_TO_TAKE_EFFECT = timedelta(days=90)
# Work does not end these causes: only the next rating or inspection can.
_LASTING_CAUSES = ("rating:", "prediction:")


def _causes(needs: list[Need]) -> set[str]:
    """A need that turns critical is a new cause, also after the work was dismissed."""
    critical = {f"critical {need.cause}" for need in needs if need.priority == Severity.CRITICAL}
    return {need.cause for need in needs} | critical


def _follow(item: WorkItem, needs: list[Need]) -> None:
    needs.sort(key=lambda n: (-Severity.values.index(n.priority), n.due_on, n.cause))
    estimates = [need.task.estimate for need in needs if need.task.estimate is not None]
    item.priority, item.evidence, item.needed = needs[0].priority, needs[0].evidence, True
    item.due_on, item.estimate = min(n.due_on for n in needs), max(estimates, default=None)
    item.reason = " ".join(dict.fromkeys(need.reason for need in needs))
    item.causes = sorted({*item.causes, *_causes(needs)})


def propose(bridge_ids: Sequence[UUID]) -> None:
    """In a transaction that has taken these bridges."""
    items = WorkItem.objects.filter(bridge__in=bridge_ids).exclude(subject="").order_by("pk")
    stored: dict[tuple[UUID, str], list[WorkItem]] = {}
    for item in items.select_for_update(no_key=True):
        stored.setdefault((item.bridge_id, item.subject), []).append(item)
    before = {item.pk: dict(vars(item)) for own in stored.values() for item in own}
    survey = Survey(bridge_ids)
    needed: dict[tuple[UUID, str], list[Need]] = {}
    for need in (need for source in _SOURCES for need in source(survey)):
        needed.setdefault((need.task.bridge_id, need.task.subject), []).append(need)

    created = []
    for key in stored.keys() | needed.keys():
        own, needs = stored.get(key, []), needed.get(key, [])
        current = next((item for item in own if item.is_open), None)
        if not current and _causes(needs) - _settled(own):
            current = next((item for item in own if item.state == State.WITHDRAWN), None)
            if current:
                current.state = State.PROPOSED
            else:
                task = needs[0].task
                owner = survey.bridges[task.bridge_id].authority_id
                current = WorkItem(**vars(task) | {"title": task.title[:300]}, authority_id=owner)
                created.append(current)
        if current and needs:
            _follow(current, needs)
        elif current:
            current.needed = False
            current.state = State.WITHDRAWN if current.state == State.PROPOSED else current.state
    bulk.update([item for own in stored.values() for item in own if vars(item) != before[item.pk]])
    bulk.insert(created)


def _settled(items: list[WorkItem]) -> set[str]:
    return {cause for item in items for cause in item.causes if _has_settled(item, cause)}


def _has_settled(item: WorkItem, cause: str) -> bool:
    """A cause that outlives completed work by 90 days was not met by it."""
    if item.state != State.COMPLETED or not item.completed_on:
        return item.state == State.DISMISSED
    if item.action == WorkItem.Action.REPLACE and not item.replacement_id:
        return False  # the replacement was taken back
    is_recent = today() < item.completed_on + _TIME_TO_TAKE_EFFECT
    return is_recent or cause.removeprefix("critical ").startswith(_LASTING_CAUSES)
