"""What every rule may need to know of a batch of bridges."""

from collections.abc import Sequence
from uuid import UUID

from alerts.models import Alert
from alerts.rules.limits import Rulebook
from bridges.models import Bridge
from monitoring.health import health_of
from monitoring.models import Sensor


class Batch:
    """Inside a transaction. Retired bridges and inactive sensors are left out."""

    def __init__(self, bridge_ids: Sequence[UUID]) -> None:
        known = Bridge.objects.filter(pk__any=bridge_ids).select_related("authority").order_by()
        self.bridges = {b.pk: b for b in known.defer("extra", "notes") if b.is_assessed}
        self.ids = list(self.bridges)
        self.rules = Rulebook(self.bridges.values())
        held = Alert.objects.filter(bridge__in=bridge_ids, state=Alert.State.OPEN).order_by("pk")
        self.open = {(a.bridge_id, a.kind, a.key): a for a in held.select_for_update(no_key=True)}
        self.sensors = list(
            Sensor.objects.filter(bridge__in=self.ids, active=True).select_related("component")
        )
        self.health = health_of(self.sensors) if self.sensors else {}

    def held(self, bridge_id: UUID, kind: str, key: str) -> str | None:
        """The severity of the open alert, if there is one."""
        alert = self.open.get((bridge_id, kind, key))
        return alert.severity if alert else None
