"""A bridge's open alerts, and the measurements that would settle them, for its field pack."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from alerts.models import Alert
from alerts.models.alert import Kind
from bridges.models import Bridge
from inspections.catalogue import Method
from inspections.field_pack import want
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
