"""A bridge's alerts for its field pack and for a visit's report, which lie a layer below."""

from typing import Any

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from alerts.models import Alert
from alerts.models.alert import Kind
from bridges.models import Bridge
from inspections.catalogue import Method
from inspections.field_pack import want
from inspections.models import Inspection
from inspections.reports.facts import OpenAlert
from web.templatetags.figures import in_words

_SHOWN = ("id", "kind", "severity", "basis", "started_at")
_WANTED: dict[str, tuple[str, Any]] = {
    Kind.MOISTURE: (Method.PIN_MOISTURE, _("The wood is wet. Find how far that goes.")),
    Kind.SUSPECTED_LEAK: (Method.PIN_MOISTURE, _("A leak is suspected. Find the wet wood.")),
    Kind.LIFE_EXPIRY: (Method.PROBING, _("Decay is found or expected. Find how deep it goes.")),
    Kind.PRESTRESS: (Method.ROD_FORCE, _("The pre-stress is low, or is expected to be.")),
}  # fmt: skip


def add_alerts(bridge: Bridge, pack: dict[str, Any]) -> None:
    """Gravest first. A snoozed alert is among them, since its cause is still on the bridge."""
    alerts = bridge.alerts.filter(state=Alert.State.OPEN).order_by("severity", "rank", "id")
    for alert in alerts:
        pack["open_alerts"].append(
            {name: getattr(alert, name) for name in _SHOWN}
            | {"component": alert.component_id, "title": alert.get_kind_display()}
            | {"message": in_words(alert.message), "advice": in_words(alert.advice)}
        )
        if alert.kind in _WANTED:
            method, reason = _WANTED[alert.kind]
            want(pack, alert.component_id, method, str(reason))


def open_at_visit(visit: Inspection) -> list[OpenAlert]:
    """That an inspection was due is left out, since the visit is the answer to it."""
    alerts = Alert.objects.filter(
        Q(resolved_at=None) | Q(resolved_at__gt=visit.inspected_at),
        bridge=visit.bridge_id,
        started_at__lt=visit.inspected_at,
        opened_at__lt=visit.submitted_at or timezone.now(),
        withdrawn=False,
    ).exclude(kind=Kind.INSPECTION_DUE)
    return [
        OpenAlert(
            alert.severity,
            alert.get_kind_display(),
            alert.component,
            alert.get_basis_display(),
            timezone.localdate(alert.started_at, visit.authority.zone),
        )
        for alert in alerts.select_related("component").order_by("severity", "rank", "id")
    ]
