"""Chart descriptions for charts.js. Times are milliseconds since 1970."""

from collections.abc import Iterable
from datetime import date
from typing import Any

import numpy as np

from alerts.models.rule import Limits
from monitoring import series
from monitoring.models import Sensor
from tabular.zones import DAY

DAY_MS = DAY // 1000
Chart = dict[str, Any]


def milliseconds(day: date) -> int:
    return (day - date(1970, 1, 1)).days * DAY_MS


def line(label: str, points: Iterable[tuple[Any, float | None]], **style: Any) -> dict[str, Any]:
    """`style` is that of a Chart.js dataset."""
    return {"label": label, "data": [{"x": x, "y": y} for x, y in points], **style}


def daily_line(sensor: Sensor, newest_days: int = 730) -> dict[str, Any]:
    """Daily means. A day with no good value is a gap."""
    days = series.days_of(sensor, series.BEGINNING // DAY, series.END // DAY)[-newest_days:]
    points: list[tuple[float, float | None]] = []
    for day, value in zip(days["day"].tolist(), days["mean"].tolist(), strict=True):
        if points and day * DAY_MS - points[-1][0] > DAY_MS:
            points.append((points[-1][0] + DAY_MS, None))
        points.append((day * DAY_MS, None if np.isnan(value) else round(value, 3)))
    return line(sensor.code, points)


def chart(
    unit: str, lines: list[dict[str, Any]], limits: dict[str, float] | None = None, **options: Any
) -> Chart | None:
    """Options: `x` (the title of an axis that is not time), `logarithmic`, `bars`, `from_zero`,
    `second_unit`, and for a sensor `zone`, `span` and `bands`.
    """
    lines = [each for each in lines if each["data"]]
    return {"unit": unit, "lines": lines, "limits": limits or {}, **options} if lines else None


def limit_lines(limits: Limits, prefix: str = "") -> dict[str, float]:
    named = {"warning": limits.warning, "critical": limits.critical}
    return {prefix + name: at for name, at in named.items() if at is not None and limits.enabled}
