"""Reads a sensor's values back, raw or in buckets, in bounded memory."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcs.durability.moisture import Floats
from monitoring import storage
from monitoring.conditioning import FLAGS, condition, summarise
from monitoring.daily import Thermometers, corrected, mean_across
from monitoring.models import Quantity, Sensor
from monitoring.storage import Rows
from tabular.zones import DAY

HOUR = DAY // 24
BEGINNING, END = (storage.micros(datetime(year, 1, 1, tzinfo=UTC)) for year in (1000, 3000))
_NEAR = 3 * HOUR
_CHUNK = 50_000


@dataclass
class Chunk:
    rows: Rows
    values: Floats
    flags: NDArray[np.int8]


def chunks(sensor: Sensor, start: int, stop: int, size: int = _CHUNK) -> Iterator[Chunk]:
    """The readings with start <= time < stop, oldest first, calibrated and corrected."""
    while len(rows := storage.readings_from(sensor.series, start, stop, size)):
        values, flags = condition(sensor, rows)
        if sensor.needs_temperature:
            values = corrected(sensor, values, _temperature_at(sensor, rows["time"]))
        yield Chunk(rows, values, flags)
        if len(rows) < size:
            return
        start = int(rows["time"][-1]) + 1


def good_values(sensor: Sensor, start: int, stop: int) -> tuple[NDArray[np.int64], Floats]:
    parts = [
        (c.rows["time"][c.flags == 0], c.values[c.flags == 0]) for c in chunks(sensor, start, stop)
    ]
    times, values = zip((np.empty(0, np.int64), np.empty(0)), *parts, strict=True)
    return np.concatenate(times), np.concatenate(values)


def _temperature_at(sensor: Sensor, times: NDArray[np.int64]) -> Floats:
    """The nearest temperature reading within three hours, else the day's mean."""
    days = (times // DAY).astype(np.int32)
    thermometers = Thermometers([sensor], int(days[0]), int(days[-1]))
    found = []
    for thermometer in Sensor.objects.filter(series__in=thermometers.series_for(sensor)):
        nearest, apart = np.full(len(times), np.nan), np.full(len(times), _NEAR + 1)
        for chunk in chunks(thermometer, int(times[0]) - _NEAR, int(times[-1]) + _NEAR + 1):
            known, values = chunk.rows["time"][chunk.flags == 0], chunk.values[chunk.flags == 0]
            for side in (-1, 0) if len(known) else ():
                at = np.clip(np.searchsorted(known, times) + side, 0, len(known) - 1)
                closer = np.abs(known[at] - times) < apart
                nearest[closer], apart[closer] = (
                    values[at][closer],
                    np.abs(known[at] - times)[closer],
                )
        found.append(nearest)
    temperature = mean_across(found, len(times))
    return np.where(np.isnan(temperature), thermometers.on(sensor, days), temperature)


def raw_rows(sensor: Sensor, start: int, stop: int, size: int = _CHUNK) -> Iterator[dict[str, Any]]:
    for chunk in chunks(sensor, start, stop, size):
        columns = (chunk.rows["time"], chunk.values, chunk.rows["raw"], chunk.flags)
        for time, value, raw, flag in zip(*(column.tolist() for column in columns), strict=True):
            yield {
                "sensor": sensor.code,
                "time": storage.moment(time),
                "value": _finite(value),
                "raw_value": raw,
                "flag": FLAGS[flag],
            }


def hourly_rows(sensor: Sensor, start: int, stop: int) -> Iterator[dict[str, Any]]:
    """Every hour that the period touches, whole."""
    start, stop = start // HOUR * HOUR, -(-stop // HOUR) * HOUR
    size = _CHUNK
    while chunk := next(chunks(sensor, start, stop, size), None):
        hours = summarise(chunk.rows, chunk.values, chunk.flags, HOUR)
        if len(chunk.rows) < size:
            yield from _bucket_rows(sensor, hours, HOUR)
            return
        # The last hour may go on in the next chunk, so it is read again.
        yield from _bucket_rows(sensor, hours[:-1], HOUR)
        start, size = int(hours["day"][-1]) * HOUR, size * (2 if len(hours) == 1 else 1)


def days_of(sensor: Sensor, first: int, last: int) -> Rows:
    """The stored summaries, corrected with each day's mean temperature."""
    days = storage.summaries_of([sensor.series], storage.SUMMARY, first, last, good=False)[
        sensor.series
    ]
    if sensor.needs_temperature and len(days):
        temperature = Thermometers([sensor], first, last).on(sensor, days["day"])
        for name in ("mean", "minimum", "maximum", "last_value"):
            days[name] = corrected(sensor, days[name], temperature)
    return days


def daily_rows(sensor: Sensor, start: int, stop: int) -> Iterator[dict[str, Any]]:
    return _bucket_rows(sensor, days_of(sensor, start // DAY, (stop - 1) // DAY), DAY)


def _bucket_rows(sensor: Sensor, buckets: Rows, period: int) -> Iterator[dict[str, Any]]:
    for _, number, count, flagged, mean, minimum, maximum, *_ in buckets.tolist():
        yield {
            "sensor": sensor.code,
            "time": storage.moment(number * period),
            "value": _finite(round(mean * count, 9) if sensor.quantity == Quantity.RAIN else mean),
            "count": count,
            "mean": _finite(mean),
            "min": _finite(minimum),
            "max": _finite(maximum),
            "flagged": flagged,
        }


def _finite(value: float) -> float | None:
    return value if abs(value) < float("inf") else None
