"""Readings from a table: long (sensor, time, value), or wide (a column for each sensor)."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from monitoring.ingest.intake import Intake, Mask, WrongUnit, unit_for
from monitoring.models import Sensor
from monitoring.units import Unit, is_a_unit
from tabular.errors import RowError, TableError, quoted
from tabular.headers import key, looks_like_value, without_unit
from tabular.numbers import NumberColumn
from tabular.rows import Batch
from tabular.table import Table, open_table
from tabular.time_columns import TimeColumns, time_role

_LONG = {
    "sensor": ("sensor", "sensor_code", "sensor_id", "code", "channel"),
    "value": ("value", "reading", "measurement"),
    "unit": ("unit",),
}
_MOST_UNIT_ROWS = 5


@dataclass
class _Values:
    """A column of values. In a wide table it has its own sensor."""

    at: int
    numbers: NumberColumn
    sensor: Sensor | None = None
    unit: Unit | None = None
    stated_unit: str = ""


def read_table(intake: Intake, path: Path) -> None:
    mapping = dict(intake.options.map)
    known = {key(name) for names in _LONG.values() for name in names}
    known |= {key(name) for name in mapping.values() if not name.isdecimal()}

    def recognise(cell: str) -> bool:
        return bool(cell) and (
            bool(time_role(cell)) or key(without_unit(cell)) in known or key(cell) in known
        )

    with open_table(path, recognise, intake.options.for_table()) as table:
        intake.report.warnings.extend(table.warnings)
        when = TimeColumns(table, mapping.pop("time", None), intake.options.zone, intake.zone)
        intake.report.columns["time"] = when.label
        long = _long_columns(table, mapping)
        sensors = {} if long else _wide_columns(intake, table, mapping, when)
        value_columns = [long["value"]] if long else list(sensors.values())
        units = _units(table, when, value_columns)
        if long:
            intake.report.columns |= {name: table.label(at) for name, at in long.items()}
            at = long["value"]
            columns = [_Values(at, NumberColumn(table, at), stated_unit=units[at])]
        else:
            columns = [_column(intake, table, s, at, units[at]) for s, at in sensors.items()]
        for batch in table.batches([*when.columns, *long.values(), *value_columns]):
            _read_batch(intake, table, batch, when, long, columns)
        intake.settle_doubled_hours(when.reader)


def _long_columns(table: Table, mapping: dict[str, str]) -> dict[str, int]:
    if set(mapping) - set(_LONG):
        return {}
    found = {name: table.column(column) for name, column in mapping.items()}
    for name, headers in _LONG.items():
        if name not in found and (header := next(filter(table.find, headers), None)):
            found[name] = table.column(header)
    if {"sensor", "value"} <= found.keys():
        return found
    if mapping:
        lacking = "value" if "sensor" in found else "sensor"
        raise TableError(
            f"No column for {lacking}. Give --map {lacking}=COLUMN. {table.describe()}"
        )
    return {}


def _wide_columns(
    intake: Intake, table: Table, mapping: dict[str, str], when: TimeColumns
) -> dict[Sensor, int]:
    """The mapped columns or, with no mapping, those that have a sensor's code as their header."""
    if mapping:
        known = intake.sensors(mapping)
        if unknown := [quoted(code) for code in mapping if code not in known]:
            raise TableError(f"Unknown sensor {', '.join(unknown)}. Create it first.")
        return {known[code]: table.column(column) for code, column in mapping.items()}
    own = Sensor.objects.filter(authority=intake.authority)
    exact = {code: code for code in own.values_list("code", flat=True)}
    by_case: dict[str, str | None] = {}
    for code in exact:  # a spelling that fits two sensors names neither
        by_case[code.casefold()] = None if code.casefold() in by_case else code
    codes: dict[str, int] = {}
    for at, header in enumerate(table.header):
        if at in when.columns or not header:
            continue
        names = (header, without_unit(header))
        fitting = [*map(exact.get, names), *(by_case.get(name.casefold()) for name in names)]
        code = next(filter(None, fitting), "")
        if not code:
            if not time_role(header):
                intake.report.unknown(header)
        elif codes.setdefault(code, at) != at:
            raise TableError(f"Two columns are sensor {code}. Give --map {code}=NUMBER.")
    if not codes:
        raise TableError(
            "No column has a sensor's code as its header, and there are no columns sensor and "
            f"value. Give --map SENSOR=COLUMN. {table.describe()}"
        )
    if ignored := intake.report.unknown_sensors:
        intake.report.warnings.append(f"No sensor has the code of: {', '.join(ignored)}.")
    return {sensor: codes[code] for code, sensor in intake.sensors(codes).items()}


def _units(table: Table, when: TimeColumns, columns: list[int]) -> dict[int, str]:
    """Each column's unit, from its header or from the rows of text below the header."""
    texts = {at: [table.header[at]] for at in columns}
    for _ in range(_MOST_UNIT_ROWS):
        row = table.sample[0] if table.sample else None
        if row is None or any(re.search(r"\d{2}[-/.]\d|^\d", row[at]) for at in when.columns):
            break
        if any(looks_like_value(row[at]) for at in columns):
            break
        table.take_leading_row()
        for at in columns:
            texts[at].append(row[at] if "(" in row[at] else f"({row[at]})")
    return {at: next(filter(None, map(_unit_in, found)), "") for at, found in texts.items()}


def _unit_in(header: str) -> str:
    """From `Temp, °F (S/N 1)`, `T [°F]`, `Temp °F` or `temp_f`."""
    parts = [part.strip() for part in re.split(r"[,()\[\]]", header)[1:]]
    parts += re.findall(r"(?:[°º]|\bdeg ?|_deg_?)[CF]\b|fahrenheit", header, re.I)
    parts += re.findall(r"^(?:air|wood)?[ _]?temp\w*?[ _]([CFK])$", header, re.I)
    return next(filter(is_a_unit, filter(None, parts)), "")


def _column(intake: Intake, table: Table, sensor: Sensor, at: int, stated: str) -> _Values:
    intake.report.columns[sensor.code] = table.label(at)
    if stated == "mm/h":
        intake.report.warnings.append(
            "Rain in mm/h was read as mm, which is right for hourly rows."
        )
    try:
        return _Values(at, NumberColumn(table, at), sensor, unit_for(sensor, stated))
    except WrongUnit as error:
        raise TableError(f"Column {quoted(table.label(at))}: {error}") from error


def _read_batch(
    intake: Intake,
    table: Table,
    batch: Batch,
    when: TimeColumns,
    long: dict[str, int],
    columns: list[_Values],
) -> None:
    for error in batch.errors:
        intake.report.reject(error)
    if not len(batch.rows):
        return
    every_row = np.ones(len(batch.rows), bool)
    if not long:
        times, timed = intake.read_times(when.reader, batch.rows, when.text(batch), every_row)
        if when.midnights:
            when.midnights.mend(times)
    for column in columns:
        cells = batch.cells[column.at]
        numbers = column.numbers.parse(cells)
        series: Any
        if column.sensor and column.unit:
            series, values = column.sensor.series, column.unit.convert(numbers.values)
        else:
            units = batch.cells[long["unit"]] if "unit" in long else None
            if units is None and column.stated_unit:
                units = pa.repeat(column.stated_unit, len(cells))
            codes, label = batch.cells[long["sensor"]], table.label(long["sensor"])
            series, values = intake.resolve(batch.rows, codes, units, numbers.values, label)
            times, timed = intake.read_times(when.reader, batch.rows, when.text(batch), series != 0)
        _reject_unreadable(intake, table, batch, column, timed & numbers.unreadable)
        intake.add(batch.rows, series, times, values, timed & ~numbers.unreadable)


def _reject_unreadable(
    intake: Intake, table: Table, batch: Batch, column: _Values, where: Mask
) -> None:
    def error(at: int) -> RowError:
        cause = column.numbers.cause(batch.cells[column.at][at].as_py())
        return RowError(int(batch.rows[at]), table.label(column.at), cause, "value")

    intake.report.reject_many(where, error)
