"""What approving a visit will change.

The visit is approved and the real jobs run, in a transaction that is then rolled back. So the page
cannot promise one thing and the approval do another.
"""

from dataclasses import dataclass
from typing import Any

from django.db import OperationalError, connection, transaction
from django.utils.translation import gettext as _

from alerts.models import Alert
from bridges.models import Bridge
from core.errors import REFUSALS
from core.models import QueuedJob
from inspections import services
from inspections.models import Inspection
from kingpost.verdict import Verdict, verdict_of
from pipeline import runner
from pipeline.table import Kind
from planning.models import WorkItem
from planning.models.work import OPEN
from web.labels import field_label
from web.templatetags.figures import due

_JOBS = (Kind.ASSESS, Kind.RULES, Kind.PROPOSE)
_LONGEST_WAIT = "2s"  # for a bridge that a job holds


@dataclass(frozen=True)
class Change:
    """With no `before` it is new, and with no `after` it ends."""

    subject: str
    before: str
    after: str


@dataclass(frozen=True)
class Approval:
    before: Verdict
    after: Verdict
    changes: list[Change]


Lines = dict[Any, tuple[str, str]]  # by a key that lasts: the subject, and what is said of it


def approval_of(visit: Inspection) -> Approval | None:
    """None if the bridge is busy, or the visit can no longer be approved. Nothing is stored."""
    try:
        with transaction.atomic():
            with connection.cursor() as cursor:
                cursor.execute("SELECT set_config('lock_timeout', %s, true)", [_LONGEST_WAIT])
            if QueuedJob.objects.filter(key__in=[visit.bridge_id, visit.authority_id]).exists():
                _run_jobs(visit)  # so that what is pending anyway is not put down to the visit
            before, old = _snapshot(visit)
            services.approve(visit, visit.version)
            _run_jobs(visit)
            after, new = _snapshot(visit)
            transaction.set_rollback(True)
    except (OperationalError, *REFUSALS):
        return None
    changes = []
    for key in sorted(old | new, key=lambda key: key[0]):
        subject = (new.get(key) or old[key])[0]
        was, will_be = (lines[key][1] if key in lines else "" for lines in (old, new))
        if was != will_be:
            changes.append(Change(subject, was, will_be))
    return Approval(before, after, changes)


def _run_jobs(visit: Inspection) -> None:
    for job in _JOBS:
        runner.run_now(job, [visit.bridge_id])


def _snapshot(visit: Inspection) -> tuple[Verdict, Lines]:
    bridge = Bridge.objects.select_related("authority").get(pk=visit.bridge_id)
    verdict = verdict_of(bridge)
    facts = verdict.facts
    lines: Lines = {}
    for alert in facts.open_alerts:
        lines[1, alert.pk] = (_("Alert"), _alert(alert))
    for name, rating in bridge.ratings.items():
        if rating is not None:
            lines[2, name] = (field_label(name), _("%(rating)s of 9") % {"rating": rating})
    for result in facts.results:
        part = facts.component_of(result)
        if result.kind != "inspection":
            subject = f"{result.method.label}, {part.name}" if part else result.method.label
            lines[3, result.component_id, result.kind] = (subject, result.typed_answer.summary)
    for defect in facts.defects:
        subject = _("Defect, %(part)s") % {
            "part": defect.component.name if defect.component else _("whole bridge")
        }
        rated = f" ({defect.get_severity_display().lower()})" if defect.severity else ""
        lines[4, defect.place] = (subject, f"{defect}{rated}")
    for due_on, title in reversed(facts.coming_visits()):
        lines[5, title] = (_("Next %(visit)s") % {"visit": title}, due(due_on))
    for item in WorkItem.objects.filter(bridge=bridge, state__in=OPEN):
        lines[6, item.pk] = (_("Work"), f"{item} ({item.get_priority_display().lower()})")
    return verdict, lines


def _alert(alert: Alert) -> str:
    return f"{alert.get_severity_display()}: {alert.message}"
