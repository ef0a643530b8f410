"""The home page: what has changed, what needs attention, and what waits for this person."""

from datetime import timedelta
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from alerts.attention.entries import entries
from alerts.delivery import outbox
from alerts.delivery.audiences import subscriptions_of
from alerts.models import Ranking
from assessments import register_age
from assessments.lists import SOON
from assessments.models import Plan
from assessments.series import SeriesVisit, visits_in
from bridges.models import Bridge
from core.access import Access, access_of, restrict
from core.models import Role
from core.tokens import live_tokens
from core.validators import today
from kingpost.operations import heartbeats
from kingpost.pages import first_steps
from kingpost.pages.news import Counted, news_of
from kingpost.pages.overview import YEARS_AHEAD, overview_of
from kingpost.pages.waiting import waiting_for
from monitoring.health import STATES
from pipeline import backlog
from web import authorities
from web.labels import choice_label
from web.pages import page

_LISTED = 8
_VISITS_LISTED = 5


def _number(label: str, count: int | None, model: str, query: str, level: str = "") -> Counted:
    return Counted(label, count or 0, f"{reverse(f'admin:{model}_changelist')}?{query}", level)


def _bars(title: str, numbers: list[Counted]) -> dict[str, Any]:
    return {"title": title, "rows": numbers, "most": max(number.count for number in numbers)}


def add_dashboard(request: Any, context: dict[str, Any]) -> dict[str, Any]:
    context["title"] = _("Today")
    if (access := access_of(request)) is None:
        return context
    counts, counted_at = overview_of(access.authority)
    if not counts["bridges"]:
        return (
            context | first_steps.shown_steps(request, counts) | {"title": _("Welcome to Kingpost")}
        )
    period = "week" if request.GET.get("since") == "week" else "yesterday"
    return context | {
        "bridge_count": counts["bridges"],
        "unassessed_count": counts["unassessed"],
        "counted_at": counted_at,
        "next_step": first_steps.next_step(access, counts["has_climate"]),
        "tiles": _tiles(counts),
        "news": news_of(counts["news"][period], period, access.authority),
        "waiting": waiting_for(counts["waiting"], request.user, access),
        "notice": register_age.notice(access.authority.pk),
        "attention": entries(restrict(Ranking.objects.all(), access), _LISTED),
        "ranked_count": sum(counts["ranked"].values()),
        "critical_count": counts["ranked"].get("critical", 0),
        "snoozed_only": any(counts["alerts"].values()) and not counts["ranked"],
        "due": _visits_due(access),
        "bars": _stock_bars(counts),
        "delivery_problems": _delivery_problems(access),
    }


def _tiles(counts: dict[str, Any]) -> list[Counted]:
    def planned(label: str, name: str, level: str = "") -> Counted:
        count = counts["plans"][f"n_{name}"]
        return _number(label, count, "assessments_plan", f"show={name}", level)

    def alerted(label: str, severity: str) -> Counted:
        query = f"state__exact=open&severity__exact={severity}"
        return _number(label, counts["alerts"].get(severity), "alerts_alert", query, severity)

    return [
        alerted(_("Critical alerts"), "critical"),
        alerted(_("Warnings"), "warning"),
        planned(_("Inspections overdue"), "overdue", "warning"),
        planned(_("Due within 90 days"), "due_soon"),
        planned(_("Never inspected"), "never_inspected"),
        planned(_("Not fully assessed"), "not_assessed"),
    ]


def _visits_due(access: Access) -> list[tuple[Bridge, SeriesVisit]]:
    """The earliest inspections, principal or of a series."""
    plans, until = restrict(Plan.objects.select_related("bridge"), access), today() + SOON
    due = [
        (plan.bridge, SeriesVisit("principal", plan.next_inspection_due, plan.governed_by))
        for plan in plans.filter(next_inspection_due__lte=until)[:_VISITS_LISTED]
        if plan.next_inspection_due
    ]
    with_series = plans.filter(next_special_due__lte=until).order_by("next_special_due")
    due += [(plan.bridge, visits_in(plan.series)[0]) for plan in with_series[:_VISITS_LISTED]]
    return sorted(due, key=lambda pair: pair[1].due_on)[:_VISITS_LISTED]


def _stock_bars(counts: dict[str, Any]) -> list[dict[str, Any]]:
    rated = [
        (choice_label(name), name, f"condition__exact={name}") for name in ("good", "fair", "poor")
    ]
    conditions = [
        _number(label, counts["conditions"].get(name), "bridges_bridge", f"show=in_use&{query}")
        for label, name, query in (*rated, (_("Not rated"), "None", "condition__isnull=True"))
    ]
    lives = [_number(_("Expired"), counts["expired"], "assessments_result", "show=expired")] + [
        _number(
            year,
            counts["expiring"].get(year),
            "assessments_result",
            f"expires_on__year={year}&expires_on__gt={today()}",
        )
        for year in map(str, range(today().year, today().year + YEARS_AHEAD))
    ]
    sensors = [
        _number(choice_label(s), counts["sensors"].get(s), "monitoring_sensor", f"health={s}")
        for s in STATES
    ]
    return [
        _bars(_("Condition of the stock"), conditions),
        _bars(_("Predicted lives that end"), lives),
        _bars(_("Sensor health"), sensors),
    ]


def _delivery_problems(access: Access) -> list[str]:
    problems = []
    if not settings.EMAIL_URL:
        problems.append(_("Alerts are not mailed: the operator has not set EMAIL_URL."))
    elif not subscriptions_of(access.authority.pk):
        problems.append(_("Alerts are mailed to nobody. Add a subscription."))
    problems += outbox.warnings_for(access.authority.pk)
    if jobs := backlog.failing_for(access.authority.pk):
        problems.append(
            f"A background job has failed ({', '.join(jobs)}) and will be tried again, so results"
            " may be out of date. The operator sees the cause with `kingpost status`."
        )
    if stopped := heartbeats.stopped():
        problems.append(f"The {stopped} has stopped, so results and alerts may be out of date.")
    ending = restrict(live_tokens(), access).filter(expires_at__date__lte=today() + timedelta(30))
    if access.may(Role.ADMIN) and (token := ending.order_by("expires_at").first()):
        problems.append(f"The {token} expires on {token.expires_at:%Y-%m-%d}.")
    return problems


@page(Role.VIEWER)
@require_POST
def switch_authority(request: HttpRequest) -> HttpResponse:
    if chosen := authorities.with_code(request, request.POST.get("authority")):
        authorities.remember(request, chosen)
    return redirect("admin:index")
