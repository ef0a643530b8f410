"""Sends what waits in the outbox. A message may go twice, under one id; it is never lost."""

import logging
from collections.abc import Sequence
from datetime import timedelta
from smtplib import SMTPException
from uuid import UUID, uuid4

from django.conf import settings
from django.core.mail import EmailMessage
from django.db.models.functions import Now
from django.template.loader import render_to_string
from django.utils import timezone

from alerts.models import Alert, Notification
from core import bulk, work
from core.models import Authority, Membership, Role

TASK = "deliver"
_FIRST_WAIT, _LONGEST_WAIT = timedelta(seconds=15), timedelta(hours=1)
_MOST_LISTED = 50
logger = logging.getLogger(__name__)


def recipients_of(authority_id: UUID) -> set[str]:
    members = Membership.objects.filter(
        authority=authority_id, role__in=[Role.ENGINEER, Role.ADMIN], user__is_active=True
    )
    shared = Authority.objects.filter(pk=authority_id).values_list("alert_email", flat=True)
    return {a.lower() for a in (*shared, *members.values_list("user__email", flat=True)) if a}


def notify(alerts: Sequence[Alert]) -> None:
    """In the transaction that opens or escalates them."""
    people = {owner: recipients_of(owner) for owner in {alert.authority_id for alert in alerts}}
    notifications = [
        Notification(authority_id=alert.authority_id, alert_id=alert.pk, recipient=address)
        for alert in alerts
        for address in people[alert.authority_id]
    ]
    if notifications:
        bulk.insert(notifications)
        work.wake(TASK)


def deliver() -> None:
    if not settings.EMAIL_URL:
        return
    due = Notification.objects.filter(sent_at=None, next_try_at__lte=Now())
    for authority_id, recipient in set(
        due.filter(message_id=None).values_list("authority", "recipient")
    ):
        # All that waits for one person goes in one message, whose id is fixed before it is sent.
        due.filter(authority=authority_id, recipient=recipient, message_id=None).update(
            message_id=uuid4()
        )
    for message_id in set(due.exclude(message_id=None).values_list("message_id", flat=True)):
        with work.alone(f"message {message_id}") as got:
            if got and (
                waiting := list(due.filter(message_id=message_id).select_related("alert__bridge"))
            ):
                _send(waiting)


def _send(waiting: list[Notification]) -> None:
    first = waiting[0]
    together = Notification.objects.filter(message_id=first.message_id)
    try:
        _mail(first, sorted({n.alert for n in waiting}, key=lambda alert: alert.severity)).send()
    except (SMTPException, OSError, ValueError) as error:
        logger.warning("Mail to %s failed and will be tried again: %s", first.recipient, error)
        wait = min(_FIRST_WAIT * 2 ** min(first.tries, 10), _LONGEST_WAIT)
        together.update(tries=first.tries + 1, error=str(error), next_try_at=timezone.now() + wait)
    else:
        together.update(tries=first.tries + 1, error="", sent_at=timezone.now())


def _mail(first: Notification, alerts: list[Alert]) -> EmailMessage:
    subject = str(alerts[0]) if len(alerts) == 1 else f"{len(alerts):,} alerts at {first.authority}"
    context = {
        "alerts": alerts[:_MOST_LISTED],
        "more": max(len(alerts) - _MOST_LISTED, 0),
        "site": settings.SITE_URL,
    }
    with timezone.override(first.authority.zone):
        body = render_to_string("alerts/mail.txt", context)
    return EmailMessage(
        f"[Kingpost] {' '.join(subject.split())}",
        body,
        to=[first.recipient],
        headers={
            "Message-ID": f"<{first.message_id}@kingpost>",
            "Auto-Submitted": "auto-generated",
        },
    )
