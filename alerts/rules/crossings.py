"""Tells those who take in readings which values may raise an alert."""

from collections.abc import Iterator, Sequence
from math import inf

from alerts.models.alert import Kind
from alerts.models.rule import Limits
from alerts.rules.limits import BATTERY_VOLTS, Rulebook
from bridges.models import Bridge
from monitoring.ingest.crossings import Limit
from monitoring.models import Quantity, Sensor


def limits_on(sensors: Sequence[Sensor]) -> Iterator[tuple[int, Limit]]:
    bridges = Bridge.objects.filter(pk__any={sensor.bridge_id for sensor in sensors})
    rules = Rulebook(bridges.only("authority").order_by())
    for sensor in sensors:
        if sensor.active:
            yield from ((sensor.series, limit) for limit in set(_limits_on(sensor, rules)))


def _limits_on(sensor: Sensor, rules: Rulebook) -> Iterator[Limit]:
    for _, limits in rules.levels(sensor, None):
        for value in _values(limits):
            if sensor.needs_temperature:  # its values are known only once they are corrected
                yield Limit(-inf, lasting=True)
            else:
                yield Limit(value, limits.below, lasting=limits.hours > 0)
    if sensor.quantity == Quantity.BATTERY:
        for floor in (-inf, *BATTERY_VOLTS[:-1]):
            for kind, limits in rules.levels(sensor, floor):
                if kind == Kind.LOW_BATTERY:
                    for value in _values(limits):
                        yield Limit(value, below=True, lasting=limits.hours > 0, floor=floor)
    if sensor.quantity == Quantity.MOISTURE:
        for is_protected in (True, False):
            for value in _values(rules.moisture(sensor.bridge_id, sensor.pk, is_protected)):
                yield Limit(value, on_daily_mean=True)


def _values(limits: Limits) -> list[float]:
    if not limits.enabled:
        return []
    return [value for value in (limits.warning, limits.critical) if value is not None]
