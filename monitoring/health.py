"""Each sensor's latest value, by measurement time, and whether it looks silent or stuck."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from uuid import UUID

import numpy as np
from django.db import connection
from django.db.models import QuerySet
from django.utils import timezone

from monitoring import storage
from monitoring.daily import Thermometers, corrected
from monitoring.models import Quantity, Sensor

STATES = ("ok", "silent", "stuck", "no_data", "inactive")
STUCK_DAYS = 4  # the newest days with readings: three whole ones, and today
_STUCK_READINGS = 8
_STEADY = (Quantity.RAIN, Quantity.BATTERY)  # these rightly stand still for weeks


@dataclass(frozen=True)
class Health:
    state: str
    time: datetime | None = None
    value: float | None = None


def health_of(sensors: Sequence[Sensor]) -> dict[UUID, Health]:
    """A fixed number of queries. Correction for temperature uses the day's mean."""
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT wanted, (SELECT {storage.packed(storage.SUMMARY)} FROM (SELECT *"
            "  FROM monitoring_dailysummary WHERE series = wanted AND count > 0 AND NOT excluded"
            "  ORDER BY day DESC LIMIT %s) newest) FROM unnest(%s::int[]) wanted",
            [STUCK_DAYS, [sensor.series for sensor in sensors]],
        )
        newest = dict(cursor.fetchall())
    days = {n: storage.unpacked(content or b"", storage.SUMMARY) for n, content in newest.items()}
    if cold := [s for s in sensors if s.needs_temperature and len(days[s.series])]:
        seen = np.concatenate([days[sensor.series]["day"] for sensor in cold])
        thermometers = Thermometers(cold, int(seen.min()), int(seen.max()))
        for sensor in cold:
            own = days[sensor.series]
            own["last_value"] = corrected(
                sensor, own["last_value"], thermometers.on(sensor, own["day"])
            )
    return {sensor.pk: _health(sensor, days[sensor.series]) for sensor in sensors}


def in_state(sensors: QuerySet[Sensor], state: str) -> QuerySet[Sensor]:
    found = health_of(list(sensors))
    return sensors.filter(pk__any=[pk for pk, health in found.items() if health.state == state])


def _health(sensor: Sensor, days: storage.Rows) -> Health:
    if not len(days):
        return Health("no_data" if sensor.active else "inactive")
    last = days[np.argmax(days["day"])]
    time, value = storage.moment(last["last_time"]), float(last["last_value"])
    if not sensor.active:
        return Health("inactive", time, value)
    if timezone.now() - time > timedelta(hours=sensor.silent_after_hours):
        return Health("silent", time, value)
    unmoved = days["minimum"].min() == days["maximum"].max() and sensor.quantity not in _STEADY
    stuck = unmoved and len(days) == STUCK_DAYS and days["count"].sum() >= _STUCK_READINGS
    return Health("stuck" if stuck else "ok", time, value)
