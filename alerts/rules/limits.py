"""The limits that hold for a bridge or a sensor, once all overrides are laid on."""

from collections.abc import Iterable
from dataclasses import replace
from uuid import UUID

from django.db.models import Q

from alerts.models import Rule
from alerts.models.alert import Kind
from alerts.models.rule import DEFAULTS, EXPOSED_MOISTURE, NUMBERS, Limits
from bridges.models import Bridge
from monitoring.models import Quantity, Sensor

# Below this voltage a battery is taken for: a lithium cell, or lead-acid of 6, 12 or 24 V.
_BATTERIES = (
    (4.5, 3.3, 3.0, 0.1),
    (9, 5.9, 5.65, 0.2),
    (18, 11.8, 11.3, 0.4),
    (1e9, 23.6, 22.6, 0.8),
)
BATTERY_VOLTS = tuple(below for below, *_ in _BATTERIES)


class Rulebook:
    def __init__(self, bridges: Iterable[Bridge]) -> None:
        self._owners = {bridge.pk: bridge.authority_id for bridge in bridges}
        ids = list(self._owners)
        near = Q(bridge=None, sensor=None) | Q(bridge__in=ids) | Q(sensor__bridge__in=ids)
        self._rules = {
            (rule.kind, rule.below, rule.sensor_id or rule.bridge_id or rule.authority_id): rule
            for rule in Rule.objects.filter(near, authority__in=set(self._owners.values()))
        }

    def limits(
        self, kind: str, bridge_id: UUID, sensor_id: UUID | None = None, usual: Limits | None = None
    ) -> Limits:
        found = usual or DEFAULTS[kind]
        for owner in (self._owners[bridge_id], bridge_id, sensor_id):
            if owner and (rule := self._rules.get((kind, found.below, owner))):
                given = {n: value for n in NUMBERS if (value := getattr(rule, n)) is not None}
                found = replace(found, enabled=rule.enabled, **given)
        return found

    def moisture(
        self, bridge_id: UUID, sensor_id: UUID | None, is_protected: bool | None
    ) -> Limits:
        """Exposed wood has limits of its own, except where a rule has set one for all wood."""
        protected = self.limits(Kind.MOISTURE, bridge_id, sensor_id)
        if is_protected is not False:
            return protected
        given = self.limits(Kind.MOISTURE, bridge_id, sensor_id, Limits())
        if given.warning is None and given.critical is None:
            return self.limits(Kind.MOISTURE, bridge_id, sensor_id, EXPOSED_MOISTURE)
        usual = replace(EXPOSED_MOISTURE, hours=DEFAULTS[Kind.MOISTURE].hours)
        return self.limits(Kind.MOISTURE, bridge_id, sensor_id, usual)

    def levels(self, sensor: Sensor, latest: float | None) -> list[tuple[str, Limits]]:
        """Each limit on the sensor's single readings that is turned on."""
        threshold = DEFAULTS[Kind.THRESHOLD]
        usual = [(Kind.THRESHOLD.value, replace(threshold, below=below)) for below in (False, True)]
        if sensor.quantity == Quantity.BATTERY and latest is not None:
            volts = next(row[1:] for row in _BATTERIES if latest < row[0])
            warning, critical, clearance = (20, 10, 5) if sensor.value_unit == "%" else volts
            usual.append(
                (Kind.LOW_BATTERY.value, Limits("", warning, critical, True, 0, clearance))
            )
        found = [
            (kind, self.limits(kind, sensor.bridge_id, sensor.pk, limits)) for kind, limits in usual
        ]
        return [(k, f) for k, f in found if f.enabled and (f.warning, f.critical) != (None, None)]
