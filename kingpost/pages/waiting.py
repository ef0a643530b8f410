"""What waits for one person: what was given to them, and what their role must decide."""

from typing import Any

from django.db.models import Count, Q
from django.utils.translation import ngettext_lazy

from alerts.models import Alert
from alerts.models.alert import Severity
from assessments.lists import plan_lists
from assessments.models import Plan
from core.access import Access
from core.models import Authority, Role, User
from inspections.models import Inspection
from kingpost.pages.news import Counted, counted
from monitoring.models import UnreadMessage
from planning.models import WorkItem
from planning.models.work import OPEN

_WORDS = {
    "unacknowledged": ngettext_lazy(
        "Acknowledge %(number)s critical alert", "Acknowledge %(number)s critical alerts", "count"
    ),
    "to_approve": ngettext_lazy("Approve %(number)s visit", "Approve %(number)s visits", "count"),
    "to_decide": ngettext_lazy(
        "Decide on %(number)s critical work item",
        "Decide on %(number)s critical work items",
        "count",
    ),
    "unread": ngettext_lazy(
        "Look at %(number)s unread message from a device",
        "Look at %(number)s unread messages from devices",
        "count",
    ),
    "returned": ngettext_lazy(
        "Correct %(number)s returned visit", "Correct %(number)s returned visits", "count"
    ),
    "alerts": ngettext_lazy(
        "Follow up %(number)s alert of yours", "Follow up %(number)s alerts of yours", "count"
    ),
    "overdue": ngettext_lazy(
        "Inspect %(number)s overdue bridge", "Inspect %(number)s overdue bridges", "count"
    ),
    "due_soon": ngettext_lazy(
        "Inspect %(number)s bridge within 90 days",
        "Inspect %(number)s bridges within 90 days",
        "count",
    ),
    "work": ngettext_lazy(
        "See to %(number)s work item of yours", "See to %(number)s work items of yours", "count"
    ),
}


def count_waiting(authority: Authority) -> dict[str, Any]:
    """The counts for each role's decisions, and by person for what is assigned."""

    def own(model: Any, *where: Q, **lookups: Any) -> Any:
        return model.objects.filter(*where, authority=authority, **lookups).order_by()

    def by_person(records: Any, field: str) -> dict[str, int]:
        found = records.filter(**{f"{field}__isnull": False}).values_list(field)
        return {str(person): count for person, count in found.annotate(Count("pk"))}

    alerts, inspector = own(Alert, state=Alert.State.OPEN), "bridge__arrangement__assignee"
    return {
        "unacknowledged": alerts.filter(severity=Severity.CRITICAL, acknowledged_at=None).count(),
        "to_approve": own(Inspection, status=Inspection.Status.SUBMITTED).count(),
        "to_decide": own(WorkItem, state=WorkItem.State.PROPOSED, priority="critical").count(),
        "unread": own(UnreadMessage).count(),
        "returned": by_person(own(Inspection, status=Inspection.Status.RETURNED), "submitted_by"),
        "alerts": by_person(alerts, "assignee"),
        "overdue": by_person(own(Plan, plan_lists()["overdue"]), inspector),
        "due_soon": by_person(own(Plan, plan_lists()["due_soon"]), inspector),
        "work": by_person(own(WorkItem, state__in=OPEN), "assignee"),
    }


def waiting_for(counts: dict[str, Any], user: User, access: Access) -> list[Counted]:
    """The most pressing first."""
    lines = []

    def for_engineers(name: str, model: str, level: str = "", **query: Any) -> None:
        if access.may(Role.ENGINEER):
            lines.append(counted(_WORDS[name], counts[name], model, query, level))

    def assigned(name: str, model: str, level: str = "", **query: Any) -> None:
        count = counts[name].get(str(user.pk), 0)
        lines.append(counted(_WORDS[name], count, model, query | {"assigned": "me"}, level))

    open_alerts = {"state__exact": "open"}
    unanswered = open_alerts | {"severity__exact": "critical", "acknowledged_at__isempty": "1"}
    for_engineers("unacknowledged", "alerts_alert", "critical", **unanswered)
    for_engineers("to_approve", "inspections_inspection", status__exact="submitted")
    returned = {"status__exact": "returned", "submitted_by": user.username}
    count = counts["returned"].get(user.username, 0)
    lines.append(counted(_WORDS["returned"], count, "inspections_inspection", returned))
    assigned("alerts", "alerts_alert", **open_alerts)
    assigned("overdue", "assessments_plan", "warning", show="overdue")
    for_engineers(
        "to_decide", "planning_workitem", state__exact="proposed", priority__exact="critical"
    )
    assigned("due_soon", "assessments_plan", show="due_soon")
    assigned("work", "planning_workitem", show="open")
    for_engineers("unread", "monitoring_unreadmessage")
    return [line for line in lines if line.count]
