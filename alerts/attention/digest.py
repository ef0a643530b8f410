"""What the daily digest says: the top of the attention list, as far as a subscription covers it."""

from datetime import timedelta

from django.conf import settings
from django.db.models import Exists, OuterRef
from django.template.loader import render_to_string
from django.utils import timezone

from alerts.attention.entries import entries
from alerts.attention.ranking import awake_alerts
from alerts.models import Ranking, Subscription
from assessments import register_age
from core.models import Authority

_MOST_LISTED = 50
_NEW = timedelta(hours=24)


def digest_of(authority: Authority, subscription: Subscription) -> tuple[str, str] | None:
    """The subject and the body. None if nothing that it covers needs attention."""
    covered = awake_alerts().filter(subscription.filter, authority=authority)
    if not (alert_count := covered.count()):
        return None
    rankings = Ranking.objects.filter(
        Exists(covered.filter(bridge=OuterRef("pk"))), authority=authority
    )
    bridge_count = rankings.count()
    new = set(covered.filter(opened_at__gt=timezone.now() - _NEW).values_list("pk", flat=True))
    context = {
        "authority": authority,
        "new": new,
        "new_count": len(new),
        "attention": entries(rankings, _MOST_LISTED, reasons=subscription.filter),
        "bridge_count": bridge_count,
        "critical_count": covered.filter(severity="critical").values("bridge").distinct().count(),
        "more": max(bridge_count - _MOST_LISTED, 0),
        "notice": register_age.notice(authority.pk),
        "site": settings.SITE_URL,
    }
    subject = f"Daily digest: {alert_count:,} open at {authority}"
    return subject, render_to_string("alerts/digest.txt", context)
