"""Brings a bridge's alerts into line with what the rules find."""

from collections.abc import Sequence
from uuid import UUID

from django.db.models import QuerySet
from django.utils import timezone

from alerts import outbox
from alerts.models import Alert
from alerts.rules import findings, lives, moisture
from bridges.models import Bridge
from core import audit, bulk, work

_RULES = (moisture, lives, findings)
_REWORDED = ("severity", "message", "advice", "evidence", "component_id")


def run_pending(seconds: float = 5) -> int:
    return work.drain(work.Kind.RULES, evaluate, seconds=seconds)


def evaluate(bridge_ids: Sequence[UUID]) -> None:
    """In a transaction that has taken these bridges: alerts and notifications commit together."""
    known = Bridge.objects.filter(pk__any=bridge_ids).select_related("authority").order_by()
    bridges = {bridge.pk: bridge for bridge in known.defer("extra", "notes") if bridge.is_assessed}
    holding = {(c.bridge_id, c.kind, c.key): c for rule in _RULES for c in rule.conditions(bridges)}
    held = Alert.objects.filter(bridge__in=bridge_ids, state=Alert.State.OPEN)
    changed, escalated = [], []
    for alert in held.select_for_update(no_key=True):
        condition = holding.pop((alert.bridge_id, alert.kind, alert.key), None)
        if condition is None:
            alert.state, alert.resolved_at = Alert.State.RESOLVED, timezone.now()
        elif all(getattr(alert, name) == getattr(condition, name) for name in _REWORDED):
            continue
        else:
            if (alert.severity, condition.severity) == ("warning", "critical"):
                alert.acknowledged_at, alert.acknowledged_by = None, ""
                escalated.append(alert)
            for name in _REWORDED:
                setattr(alert, name, getattr(condition, name))
        changed.append(alert)
    opened = [
        Alert(authority_id=bridges[condition.bridge_id].authority_id, **vars(condition))
        for condition in holding.values()
    ]
    bulk.update(changed)
    bulk.insert(opened)
    outbox.notify([*opened, *escalated])


def acknowledge(alerts: QuerySet[Alert]) -> int:
    unseen = Alert.objects.filter(pk__in=alerts.values("pk"), acknowledged_at=None)
    return unseen.update(acknowledged_at=timezone.now(), acknowledged_by=audit.current_actor())
