"""Puts waiting notifications into messages: one for each reader, however many alerts there are."""

from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import Case, Count, Max, Min, Q, QuerySet, TextField, Value, When
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

from alerts.delivery import outbox
from alerts.headlines import headline_of
from alerts.models import Alert, Message, Notification, Subscription, Webhook
from alerts.models.alert import Kind, Severity
from core import bulk
from core.errors import Conflict
from core.models import Authority, ImportJob, QueuedJob
from pipeline import queue

Event = Notification.Event
_MOST_LISTED = 50
_MOST_SINGLE_EVENTS = 10
_LONGEST_WAIT = timedelta(minutes=30)
_LULL = timedelta(minutes=1)


def write_waiting() -> bool:
    """Returns whether it wrote anything."""
    waiting = Notification.objects.all()
    if not settings.EMAIL_URL:
        waiting = waiting.exclude(webhook=None)
    # A webhook is one reader, also if its address, and so its name, changes meanwhile.
    named = waiting.annotate(
        mailbox=Case(
            When(webhook=None, then="recipient"), default=Value(""), output_field=TextField()
        )
    )
    readers = named.values("authority", "mailbox", "webhook").annotate(
        count=Count("pk"),
        oldest=Min("created_at"),
        newest=Max("created_at"),
        pressing=Count("pk", Q(urgent=True)),
    )
    wrote = False
    for reader in readers.order_by("-pressing", "oldest"):
        own = named.filter(
            authority=reader["authority"], mailbox=reader["mailbox"], webhook=reader["webhook"]
        )
        can_go = not _more_is_coming(reader)
        would_be_buried = reader["count"] > (
            _MOST_SINGLE_EVENTS if reader["webhook"] else _MOST_LISTED
        )
        name = reader["webhook"] or reader["mailbox"]
        with queue.alone(f"write to {reader['authority']} {name}") as got:
            if got and reader["pressing"] and (would_be_buried or not can_go):
                # With the rest of their bridges' news, so that a bridge's events keep their order.
                urgent_bridges = own.filter(urgent=True).values("alert__bridge")
                wrote |= _write(own.filter(alert__bridge__in=urgent_bridges))
            elif got and can_go:
                wrote |= _write(own)
    return wrote


def _more_is_coming(reader: Any) -> bool:
    now, owner = timezone.now(), reader["authority"]
    if now - reader["oldest"] > _LONGEST_WAIT:
        return False
    raises_alerts = (queue.Kind.ASSESS_AUTHORITY, queue.Kind.ASSESS, queue.Kind.RULES)
    pending = QueuedJob.objects.filter(authority=owner, kind__in=raises_alerts, error="")
    if now - reader["newest"] > _LULL:  # a steady trickle of readings is no reason to wait
        pending = pending.filter(bulk=True, not_before__lte=now)
    return pending.exists() or ImportJob.objects.filter(authority=owner, finished_at=None).exists()


@transaction.atomic
def _write(waiting: QuerySet[Notification]) -> bool:
    rows = waiting.order_by("pk").values_list("pk", "alert_id", "event", named=True)
    taken: list[Any] = [*rows]
    if not taken:
        return False
    first = Notification.objects.get(pk=taken[0].pk)
    events = {each.alert_id: each.event for each in taken}
    alerts = Alert.objects.filter(pk__any=list(events)).select_related("bridge")
    if not first.webhook:
        subject = f"{len(events):,} alerts at {first.authority}"
        if len(events) == 1:
            prefix = "" if first.event == Event.OPENED else f"{first.get_event_display()}. "
            subject = prefix + str(first.alert)
        written = [write_mail(first.authority, first.recipient, subject, alerts)]
    elif (
        len(taken) <= _MOST_SINGLE_EVENTS
        and sum(each.event == Event.RECORDED for each in taken) < 2
    ):
        facts = {alert.pk: _facts(alert) for alert in alerts}
        written = [write_event(first.webhook, f"alert.{e.event}", facts[e.alert_id]) for e in taken]
    else:
        listed = [_facts(alert) | {"event": events[alert.pk]} for alert in alerts[:_MOST_LISTED]]
        written = [
            write_event(first.webhook, "alert.summary", {"count": len(events), "alerts": listed})
        ]
    if alerts.filter(severity=Severity.CRITICAL).exists():
        Message.objects.filter(pk__in=[message.pk for message in written]).update(critical=True)
        outbox.hurry(written[0])
    Notification.objects.filter(pk__any=[each.pk for each in taken]).delete()
    return True


def _facts(alert: Alert) -> dict[str, Any]:
    names = ("id", "kind", "severity", "state", "message", "advice", "started_at", "resolved_at")
    return {name: getattr(alert, name) for name in names} | {
        "bridge": alert.bridge_id,
        "bridge_code": alert.bridge.code,
        "simulated": alert.bridge.simulated,
        "component": alert.component_id,
        "sensor": alert.sensor_id,
        "url": settings.SITE_URL + reverse("alert", args=[alert.pk]),
    }


def write_event(webhook: Webhook, kind: str, data: dict[str, Any]) -> Message:
    body = bulk.json_text({"type": kind, "timestamp": timezone.now(), "data": data})
    return Message.objects.create(
        authority_id=webhook.authority_id,
        webhook=webhook,
        recipient=str(webhook),
        subject=kind,
        body=body,
    )


def write_mail(
    authority: Authority, recipient: str, subject: str, alerts: QuerySet[Alert]
) -> Message:
    kinds: Any = alerts.order_by().values_list("kind", "state").annotate(Count("pk"))
    total = sum(count for *_, count in kinds)
    counts = [(Kind(kind).label, state, count) for kind, state, count in sorted(kinds)]
    listed = alerts.select_related("bridge", "component")[:_MOST_LISTED]
    context = {
        "counts": counts if total > 1 else [],
        "authority": authority,
        "alerts": [(alert, headline_of(alert)) for alert in listed],
        "more": max(total - _MOST_LISTED, 0),
        "site": settings.SITE_URL,
    }
    with timezone.override(authority.zone):
        body = render_to_string("alerts/mail.txt", context)
    return Message.objects.create(
        authority=authority, recipient=recipient, subject=subject, body=body
    )


@transaction.atomic
def write_test(audience: Subscription | Webhook) -> Message:
    if isinstance(audience, Webhook):
        message = write_event(audience, "test", {"authority": audience.authority.code})
    elif settings.EMAIL_URL:
        message = Message.objects.create(
            authority=audience.authority,
            recipient=audience.recipient,
            subject="Test message",
            body=f"Alerts of {audience.authority} reach this address.\n",
        )
    else:
        raise Conflict("No mail can be sent: the operator has not set EMAIL_URL.")
    outbox.hurry(message)
    queue.wake(queue.Kind.DELIVER)
    return message
