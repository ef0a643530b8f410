"""The parts of a chart that know of sensors and of alert limits."""

from typing import Any

import numpy as np
from django.utils.translation import gettext as _

from alerts.models.alert import Kind
from alerts.models.rule import Limits
from alerts.rules.limits import Rulebook
from bridges.models import Bridge
from monitoring import series
from monitoring.models import Quantity, Sensor
from tabular.zones import DAY
from web.charts import DAY_MS, Chart, chart, line

_CHARTED_SENSORS = 8


def daily_line(sensor: Sensor, newest_days: int = 730) -> dict[str, Any]:
    """Daily means. A day with no good value is a gap."""
    days = series.days_of(sensor, series.BEGINNING // DAY, series.END // DAY)[-newest_days:]
    points: list[tuple[float, float | None]] = []
    for day, value in zip(days["day"].tolist(), days["mean"].tolist(), strict=True):
        if points and day * DAY_MS - points[-1][0] > DAY_MS:
            points.append((points[-1][0] + DAY_MS, None))
        points.append((day * DAY_MS, None if np.isnan(value) else round(value, 3)))
    return line(sensor.code, points)


def limit_lines(limits: Limits, prefix: str = "") -> dict[str, float]:
    named = {"warning": limits.warning, "critical": limits.critical}
    return {prefix + name: at for name, at in named.items() if at is not None and limits.enabled}


def moisture_chart(bridge: Bridge, sensors: list[Sensor]) -> Chart | None:
    probes = [sensor for sensor in sensors if sensor.quantity == Quantity.MOISTURE]
    if not probes:
        return None
    lines = [daily_line(sensor) for sensor in probes[:_CHARTED_SENSORS]]
    limits = Rulebook([bridge]).limits(Kind.MOISTURE, bridge.pk)
    return chart(_("Moisture (%)"), lines, limit_lines(limits))
