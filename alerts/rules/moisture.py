"""Wood that has stayed wet for a day. Judged in measurement time, so late data counts."""

from collections.abc import Iterator, Mapping
from uuid import UUID

from django.urls import reverse

from alerts.models import Alert
from alerts.rules.condition import Condition
from bridges.models import Bridge
from monitoring import series, storage
from monitoring.health import health_of
from monitoring.models import Quantity, Sensor
from tabular.zones import DAY

CLEARS_BELOW = 1.0  # percentage points, so that a value at the limit does not flap
_ADVICE = (
    "Find where the water gets in and stop it. Check the reading with a pin meter, and look for "
    "decay. If the sensor is at fault, exclude the period."
)


def conditions(bridges: Mapping[UUID, Bridge]) -> Iterator[Condition]:
    probes = Sensor.objects.filter(
        bridge__in=list(bridges), quantity=Quantity.MOISTURE, active=True
    )
    sensors = list(probes.select_related("component"))
    latest = health_of(sensors) if sensors else {}
    for sensor in sensors:
        authority, value = bridges[sensor.bridge_id].authority, latest[sensor.pk].value
        limit, critical = authority.moisture_warning_percent, authority.moisture_critical_percent
        if value is None or (value <= limit - CLEARS_BELOW and not sensor.needs_temperature):
            continue
        if (since := wet_since(sensor, limit)) is None:
            continue
        is_critical = wet_since(sensor, critical) is not None
        place = (
            f"{sensor.component.code} {sensor.component.name}" if sensor.component else "the bridge"
        )
        yield Condition(
            sensor.bridge_id,
            Alert.Kind.MOISTURE,
            str(sensor.pk),
            Alert.Severity.CRITICAL if is_critical else Alert.Severity.WARNING,
            storage.moment(since),
            f"Moisture in {place} has been above {critical if is_critical else limit:g} % for "
            f"24 hours or more. Sensor {sensor} last read {value:.1f} %.",
            _ADVICE,
            reverse("sensor", args=[sensor.pk]),
            sensor.component_id,
            sensor.pk,
        )


def wet_since(sensor: Sensor, limit: float) -> int | None:
    """When the present episode began: the first 24 hours above the limit since it last cleared."""
    days = series.days_of(sensor, series.BEGINNING // DAY, series.END // DAY)
    dry = days["day"][days["minimum"] <= limit - CLEARS_BELOW]
    # A day's margin, because each reading is corrected with its own temperature.
    start = (int(dry[-1]) - 1) * DAY if len(dry) else series.BEGINNING
    since = above_since = None
    for chunk in series.chunks(sensor, start, series.END):
        good = chunk.flags == 0
        for time, value in zip(
            chunk.rows["time"][good].tolist(), chunk.values[good].tolist(), strict=True
        ):
            if value <= limit:
                above_since = None
                since = None if value <= limit - CLEARS_BELOW else since
            elif above_since is None:
                above_since = time
            elif since is None and time - above_since >= DAY:
                since = above_since
    return since
