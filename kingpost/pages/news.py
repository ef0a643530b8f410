"""What has changed in an authority since yesterday, or in a week."""

from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.db.models import Count, Q
from django.urls import reverse
from django.utils.translation import ngettext_lazy

from alerts.models import Alert
from alerts.recent import PERIOD_DAYS, raised_since, start_of
from core.models import Authority, ImportJob
from inspections.models import Inspection
from planning.models import WorkItem

_ALERTS_NAMED = 3


class Counted(NamedTuple):
    """A number in words, and the address of the list that has just so many rows."""

    text: str
    count: int  # type: ignore[assignment]
    address: str
    level: str = ""  # of its mark, if it needs one


def counted(words: Any, count: int, model: str, query: dict[str, Any], level: str = "") -> Counted:
    """`words` is a lazy plural of `count`, with a place for `number`."""
    address = f"{reverse(f'admin:{model}_changelist')}?{urlencode(query)}"
    return Counted(words % {"count": count, "number": f"{count:,}"}, count, address, level)


_WORDS = {
    "raised": ngettext_lazy(
        "%(number)s alert was raised or got worse",
        "%(number)s alerts were raised or got worse",
        "count",
    ),
    "resolved": ngettext_lazy("%(number)s alert ended", "%(number)s alerts ended", "count"),
    "approved": ngettext_lazy(
        "%(number)s visit was approved", "%(number)s visits were approved", "count"
    ),
    "added": ngettext_lazy(
        "%(number)s work item was added", "%(number)s work items were added", "count"
    ),
    "completed": ngettext_lazy(
        "%(number)s work item was completed", "%(number)s work items were completed", "count"
    ),
    "imported": ngettext_lazy("%(number)s import finished", "%(number)s imports finished", "count"),
    "failed": ngettext_lazy("%(number)s import failed", "%(number)s imports failed", "count"),
}


def _lookups(period: str, authority: Authority) -> dict[str, tuple[Any, dict[str, str]]]:
    """Each serves both as the filter of a count and as the query of its list."""
    start = start_of(period, authority)
    moment, day = start.isoformat(), start.date().isoformat()
    return {
        "resolved": (Alert, {"state__exact": "resolved", "resolved_at__gte": moment}),
        "approved": (Inspection, {"approved_at__gte": moment}),
        "added": (WorkItem, {"created_at__gte": moment}),
        "completed": (WorkItem, {"state__exact": "completed", "completed_on__gte": day}),
        "imported": (ImportJob, {"status__exact": "done", "finished_at__gte": moment}),
        "failed": (ImportJob, {"status__exact": "failed", "finished_at__gte": moment}),
    }


def count_news(authority: Authority) -> dict[str, dict[str, Any]]:
    """For each period its counts, and the ids of the gravest alerts among its news."""
    news: dict[str, dict[str, Any]] = {period: {} for period in PERIOD_DAYS}
    wanted: dict[Any, dict[str, Count]] = {}
    alerts = Alert.objects.filter(authority=authority)
    for period in PERIOD_DAYS:
        raised = raised_since(start_of(period, authority), authority)
        awake = alerts.filter(raised, state=Alert.State.OPEN, snoozed_until=None)
        gravest = awake.order_by("severity", "rank", "-started_at", "id")[:_ALERTS_NAMED]
        news[period]["gravest"] = [str(pk) for pk in gravest.values_list("pk", flat=True)]
        wanted.setdefault(Alert, {})[f"{period}_raised"] = Count("pk", raised)
        for name, (model, lookups) in _lookups(period, authority).items():
            wanted.setdefault(model, {})[f"{period}_{name}"] = Count("pk", Q(**lookups))
    for model, counts in wanted.items():
        for key, count in model.objects.filter(authority=authority).aggregate(**counts).items():
            period, name = key.split("_")
            news[period][name] = count
    return news


def news_of(counts: dict[str, Any], period: str, authority: Authority) -> dict[str, Any]:
    """For the home page, from one period's counts."""
    lines = [counted(_WORDS["raised"], counts["raised"], "alerts_alert", {"raised": period})]
    for name, (model, lookups) in _lookups(period, authority).items():
        listed = f"{model._meta.app_label}_{model._meta.model_name}"
        level = "warning" if name == "failed" else ""
        lines.append(counted(_WORDS[name], counts[name], listed, lookups, level))
    gravest = Alert.objects.filter(pk__in=counts["gravest"]).select_related("bridge")
    return {
        "period": period,
        "lines": [line for line in lines if line.count],
        "gravest": list(gravest.order_by("severity", "rank", "-started_at", "id")),
    }
