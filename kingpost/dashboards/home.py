"""The home page: what needs attention, and why."""

from typing import Any

from django.conf import settings
from django.db.models import Case, Count, Q, When
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from alerts.models import Alert, Notification
from alerts.outbox import recipients_of
from assessments.lists import plan_lists
from assessments.models import Plan
from bridges.models import Bridge
from core.access import Access, access_of, restrict
from core.admin.pages import page
from core.middleware import CHOSEN_AUTHORITY
from core.models import Role
from inspections.models import Inspection

_LISTED = 10
# What can get worse by the day comes before what has been known for years.
_URGENCY = (Alert.Kind.CRITICAL_FINDING, Alert.Kind.MOISTURE, Alert.Kind.FATIGUE)


def add_dashboard(request: HttpRequest, context: dict[str, Any]) -> dict[str, Any]:
    context["title"] = "Needs attention"
    if (access := access_of(request)) is None:
        return context
    alerts = restrict(Alert.objects.filter(state=Alert.State.OPEN), access)
    plans, lists = restrict(Plan.objects.all(), access), plan_lists()
    in_use = restrict(Bridge.objects.exclude(status=Bridge.Status.RETIRED), access)
    stock = in_use.aggregate(all=Count("pk"), poor=Count("pk", Q(condition="poor")))
    planned = plans.aggregate(**{f"n_{name}": Count("pk", filter=lists[name]) for name in lists})
    waiting = restrict(Inspection.objects.filter(status=Inspection.Status.SUBMITTED), access)
    urgency = Case(*(When(kind=kind, then=at) for at, kind in enumerate(_URGENCY)), default=9)
    tiles = [
        ("open alerts", alerts.count(), "alerts_alert", "state__exact=open"),
        ("inspections overdue", planned["n_overdue"], "assessments_plan", "show=overdue"),
        ("due within 90 days", planned["n_due_soon"], "assessments_plan", "show=due_soon"),
        (
            "never inspected",
            planned["n_never_inspected"],
            "assessments_plan",
            "show=never_inspected",
        ),
        ("visits to approve", waiting.count(), "inspections_inspection", "status__exact=submitted"),
        ("in poor condition", stock["poor"], "bridges_bridge", "condition__exact=poor"),
        ("not fully assessed", planned["n_not_assessed"], "assessments_plan", "show=not_assessed"),
    ]
    return context | {
        "bridge_count": stock["all"],
        "tiles": [
            (label, count, f"{reverse(f'admin:{model}_changelist')}?{query}")
            for label, count, model, query in tiles
        ],
        "alerts": alerts.select_related("bridge").order_by("severity", urgency, "-started_at")[
            :_LISTED
        ],
        "due": plans.filter(lists["overdue"] | lists["due_soon"]).select_related("bridge")[
            :_LISTED
        ],
        "mail_problem": _mail_problem(access),
    }


def _mail_problem(access: Access) -> str:
    if not settings.EMAIL_URL:
        return "Alerts are not mailed: the operator has not set EMAIL_URL."
    if not recipients_of(access.authority.pk):
        return "Alerts are mailed to nobody. Give the authority an alert address, under Settings."
    failing = restrict(Notification.objects.filter(sent_at=None, tries__gte=3), access).first()
    return f"Mail to {failing.recipient} keeps failing: {failing.error}" if failing else ""


@page(Role.VIEWER)
@require_POST
def switch_authority(request: HttpRequest) -> HttpResponse:
    """The middleware honours the choice only among the person's own authorities."""
    request.session[CHOSEN_AUTHORITY] = request.POST.get("authority", "")[:40]
    return redirect("admin:index")
