"""Single readings, as every JSON format and MQTT payload is reduced to them."""

import math
from collections.abc import Iterable
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

from monitoring.ingest.intake import Intake, unit_for
from monitoring.ingest.plain_times import plain_time
from monitoring.models import Quantity
from tabular.errors import RowError, quoted
from tabular.numbers import MISSING_NUMBER, MISSING_WORDS
from tabular.times import TimeReader

_MOST_ONE_BY_ONE = 300
_RAIN = Quantity.RAIN.value


class Entry(NamedTuple):
    row: int
    sensor: str
    time: Any
    value: Any
    unit: str = ""


def add_entries(intake: Intake, entries: Iterable[Entry]) -> None:
    """Ordinary entries are taken one by one, and any others as columns, as a table's are."""
    entries = list(entries)
    if len(entries) > _MOST_ONE_BY_ONE or not _add_ordinary(intake, entries):
        _add_as_columns(intake, entries)


def _add_ordinary(intake: Intake, entries: list[Entry]) -> bool:
    """Adds all of them, or none if one is missing, faulty or in need of more thought."""
    sensors, rows = intake.sensors([entry.sensor for entry in entries]), []
    zone = intake.zone
    for row, code, stamp, value, stated in entries:
        time = plain_time(str(stamp), zone)
        if time is None or code.startswith("'") or (sensor := sensors.get(code)) is None:
            return False
        try:
            number, unit = read_number(value), unit_for(sensor, stated)
        except ValueError:
            return False
        if sensor.quantity == _RAIN:
            if number or unit.per_seconds or unit.is_total:
                return False
            intake.rain_gauges.add(sensor.series)
        if math.isnan(number):
            return False
        if not unit.is_stored_as_sent:
            number = unit.convert(np.array([number])).item()
        rows.append((sensor.series, time, number, False, row, intake.number))
    intake.spool.add_listed(rows)
    return True


def _add_as_columns(intake: Intake, entries: list[Entry]) -> None:
    kept, values = [], []
    for entry in entries:
        try:
            values.append(read_number(entry.value))
            kept.append(entry)
        except ValueError:
            cause = f"{quoted(entry.value)} is not a number."
            intake.report.reject(RowError(entry.row, "value", cause, "value"))
    if not kept:
        return
    numbers, codes, stamps, _, units = zip(*kept, strict=True)
    rows = np.array(numbers, np.int64)
    texts = pa.array(["" if stamp is None else str(stamp).strip() for stamp in stamps], "string")
    series, metric = intake.resolve(
        rows, pa.array(codes, "string"), pa.array(units, "string"), np.array(values), "sensor"
    )
    reader = TimeReader("time", intake.zone, intake.options.date_order, lambda: [texts])
    times, timed = intake.read_times(reader, rows, texts, series != 0)
    intake.add(rows, series, times, metric, timed)
    intake.settle_doubled_hours(reader)


def read_number(value: Any) -> float:
    """NaN for a missing value. Raises ValueError for what is no number."""
    if value is None or (isinstance(value, str) and value.strip().lower() in MISSING_WORDS):
        return math.nan
    if type(value) in (float, int) or (isinstance(value, str) and "_" not in value):
        with suppress(OverflowError):
            if math.isfinite(number := float(value)):
                return math.nan if number == MISSING_NUMBER else number
    raise ValueError(value)
