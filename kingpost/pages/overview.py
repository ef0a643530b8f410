"""The counts on the home page."""

from collections import Counter
from datetime import date, datetime, timedelta
from itertools import islice
from typing import Any

from django.db.models import Count, Q
from django.db.models.functions import ExtractYear
from django.utils import timezone

from alerts.models import Alert, Ranking
from assessments.climate import is_settled
from assessments.lists import life_lists, managed_lives, plan_lists
from assessments.models import Plan, Result
from bridges.models import Bridge
from core.models import Authority
from core.validators import today
from kingpost.models import Overview
from kingpost.pages.news import count_news
from kingpost.pages.waiting import count_waiting
from monitoring.health import health_of
from monitoring.models import Sensor
from pipeline import queue

LARGE_FROM = 1000  # bridges
YEARS_AHEAD = 10
_TOO_OLD = timedelta(minutes=10)  # the worker is not running


def overview_of(authority: Authority) -> tuple[dict[str, Any], datetime | None]:
    """The counts, and when they were made unless that is now."""
    kept = Overview.objects.filter(authority=authority).first()
    if kept and timezone.now() - kept.counted_at < _TOO_OLD and "has_climate" in kept.counts:
        return kept.counts, kept.counted_at
    return _count(authority), None


def count_again() -> None:
    with queue.alone("overviews") as got:
        for kept in Overview.objects.select_related("authority") if got else ():
            if _count(kept.authority)["bridges"] < LARGE_FROM:
                kept.delete()


def _count(authority: Authority) -> dict[str, Any]:
    def tally(model: Any, field: Any, *where: Q) -> dict[str, int]:
        found = model.objects.filter(*where, authority=authority).order_by()
        return {str(name): n for name, n in found.values_list(field).annotate(Count("pk"))}

    conditions = tally(
        Bridge, "condition", ~Q(status=Bridge.Status.RETIRED), Q(evidence_only=False)
    )
    lists = {f"n_{name}": Count("pk", filter=chosen) for name, chosen in plan_lists().items()}
    lives = managed_lives()
    coming = Q(expires_on__gt=today(), expires_on__lt=date(today().year + YEARS_AHEAD, 1, 1))
    health: Counter[str] = Counter()
    sensors = Sensor.objects.filter(authority=authority).iterator(5000)
    while some := list(islice(sensors, 5000)):
        health.update(found.state for found in health_of(some).values())
    counts: dict[str, Any] = {
        "bridges": sum(conditions.values()),
        "conditions": conditions,
        "alerts": tally(Alert, "severity", Q(state=Alert.State.OPEN)),
        "ranked": tally(Ranking, "severity"),
        "plans": Plan.objects.filter(authority=authority).aggregate(**lists),
        "unassessed": Bridge.objects.filter(
            ~Q(status=Bridge.Status.RETIRED), authority=authority, evidence_only=False, plan=None
        ).count(),
        "has_climate": is_settled(authority),
        "news": count_news(authority),
        "waiting": count_waiting(authority),
        "expired": Result.objects.filter(
            lives, life_lists()["expired"], authority=authority
        ).count(),
        "expiring": tally(Result, ExtractYear("expires_on"), lives, coming),
        "sensors": dict(health),
    }
    if counts["bridges"] >= LARGE_FROM:
        Overview.objects.update_or_create(authority=authority, defaults={"counts": counts})
    return counts
