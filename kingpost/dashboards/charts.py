"""Chart descriptions for charts.js. Times are milliseconds since 1970."""

from collections.abc import Iterable
from datetime import date
from typing import Any

import numpy as np

from monitoring import series
from monitoring.models import Quantity, Sensor
from tabular.zones import DAY

DAY_MS = DAY // 1000


def milliseconds(day: date) -> int:
    return (day - date(1970, 1, 1)).days * DAY_MS


def line(label: str, points: Iterable[tuple[float, float | None]], **style: Any) -> dict[str, Any]:
    return {"label": label, "data": [{"x": x, "y": y} for x, y in points], **style}


def daily_line(sensor: Sensor, newest_days: int = 730) -> dict[str, Any]:
    """Daily means, or sums for rain. A day with no good value is a gap."""
    days = series.days_of(sensor, series.BEGINNING // DAY, series.END // DAY)[-newest_days:]
    values = days["mean"] * (days["count"] if sensor.quantity == Quantity.RAIN else 1)
    points: list[tuple[float, float | None]] = []
    for day, value in zip(days["day"].tolist(), values.tolist(), strict=True):
        if points and day * DAY_MS - points[-1][0] > DAY_MS:
            points.append((points[-1][0] + DAY_MS, None))
        points.append((day * DAY_MS, None if np.isnan(value) else round(value, 3)))
    return line(sensor.code, points)


def chart(
    unit: str, lines: list[dict[str, Any]], limits: dict[str, float] | None = None
) -> dict[str, Any] | None:
    lines = [each for each in lines if each["data"]]
    return {"unit": unit, "lines": lines, "limits": limits or {}} if lines else None


def moisture_limits(authority: Any) -> dict[str, float]:
    return {
        "warning": authority.moisture_warning_percent,
        "critical": authority.moisture_critical_percent,
    }
