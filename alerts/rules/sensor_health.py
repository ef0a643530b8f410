"""A sensor that has fallen silent, or whose value does not move."""

from collections.abc import Iterator
from datetime import timedelta

from django.urls import reverse

from alerts.models.alert import Kind, Severity
from alerts.rules.batch import Batch
from alerts.rules.trigger import Trigger, midnight, name_of
from calcs.evidence.readings import IMPOSSIBLE_PERCENT
from monitoring.health import STUCK_DAYS
from web.templatetags.figures import figure


def triggers(batch: Batch) -> Iterator[Trigger]:
    for sensor in batch.sensors:
        health = batch.health[sensor.pk]
        if health.time is None or health.state not in ("silent", "stuck"):
            continue
        if health.state == "silent":
            kind, since = Kind.SENSOR_SILENT, health.time
            what = f"has sent nothing for {sensor.silent_after_hours} hours or more"
            advice = "Check its power and its link. If it was taken down, make it inactive."
        else:
            kind, since = Kind.SENSOR_STUCK, health.time - timedelta(STUCK_DAYS - 1)
            what = f"has read {figure(health.value)} {sensor.value_unit} unchanged for days"
            advice = "Check it on site. Its values still count until the period is excluded."
            if health.fault_since:
                since = midnight(health.fault_since)
                if (health.value or 0) < IMPOSSIBLE_PERCENT:
                    what = (
                        f"reads {figure(health.value)} %, which is drier than wood outdoors can be"
                    )
                advice = "Check it on site. Its values count as no reading until they change."
        if batch.rules.limits(kind, sensor.bridge_id, sensor.pk).enabled:
            message = f"Sensor {sensor} on {name_of(sensor.component)} {what}."
            page = reverse("sensor", args=[sensor.pk])
            yield Trigger(
                sensor.bridge_id, kind, str(sensor.pk), Severity.WARNING, since, message, advice,
                page,
                sensor.component_id, sensor.pk,
                evidence_id=str(health.time if kind == Kind.SENSOR_SILENT else health.value),
            )  # fmt: skip
