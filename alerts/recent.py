"""The alerts that are news: raised, raised again, or turned critical."""

from datetime import datetime, time, timedelta

from django.db.models import Q
from django.utils import timezone

from alerts.models import Alert
from alerts.models.alert import Severity
from core.models import AuditEntry, Authority

PERIOD_DAYS = {"yesterday": 1, "week": 7}


def start_of(period: str, authority: Authority) -> datetime:
    """The midnight at which yesterday, or the day a week ago, began for the authority."""
    day = timezone.localdate(timezone=authority.zone) - timedelta(PERIOD_DAYS[period])
    return datetime.combine(day, time.min, authority.zone)


def raised_since(start: datetime, authority: Authority) -> Q:
    """Only the audit trail knows when an alert got worse."""
    worsened = AuditEntry.objects.filter(
        Q(changes__severity__new=Severity.CRITICAL.value)
        | Q(changes__state__new=Alert.State.OPEN.value),
        authority=authority,
        at__gte=start,
        subject="alert",
        action="changed",
    )
    return Q(opened_at__gte=start) | Q(pk__in=worsened.values("object_id"))
