"""Readings from a table: long (sensor, time, value), or wide (a column for each sensor)."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from calcs.durability.moisture import Floats
from imports.cells import translated
from imports.kinds import Run
from monitoring.ingest import columns as wide
from monitoring.ingest.intake import Intake, Mask, WrongUnit
from monitoring.models import Sensor
from monitoring.units import POSSIBLE, Unit
from tabular.elapsed import ElapsedTimes
from tabular.errors import RowError, TableError, quoted
from tabular.numbers import NumberColumn, Numbers
from tabular.rows import Batch
from tabular.stated_units import stated_unit, unit_column
from tabular.table import Table
from tabular.time_columns import TimeColumns

_LONG = {
    "sensor": ("sensor", "sensor_code", "sensor_id", "code", "channel", "entity_id"),
    "value": ("value", "reading", "measurement", "state"),
    "unit": ("unit", "units", "unit_of_measurement", "uom"),
}
Clock = TimeColumns | ElapsedTimes


def read_table(intake: Intake, run: Run) -> None:
    mapping = dict(run.options.map)
    also = [name for names in _LONG.values() for name in names]
    with run.open_table(wide.recogniser(mapping, also), spread=True) as table:
        wide.show_columns(run, table, [], ["time", *_LONG])
        reference, zones = mapping.pop("time", None), (run.options.zone, intake.zone)
        when: Clock
        if table.stated.starts and not reference:
            when = ElapsedTimes(table, *zones)
        else:
            when = TimeColumns(table, reference, *zones)
        wide.show_columns(run, table, when.columns, ["time", *_LONG])
        intake.report.columns["time"] = when.label
        reader: _Long | _Wide
        if long := _long_columns(table, mapping):
            reader = _Long(intake, run, table, when, long)
        else:
            reader = _Wide(intake, run, table, when, mapping)
        intake.report.warnings.extend(table.warnings)
        for batch in table.batches([*when.columns, *reader.columns]):
            for error in batch.errors:
                intake.report.reject(error)
            if len(batch.rows):
                reader.read(batch)
        intake.settle_doubled_hours(when.reader)
        when.note_reading()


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


class _Long:
    """Each row names its sensor."""

    def __init__(
        self, intake: Intake, run: Run, table: Table, when: Clock, places: dict[str, int]
    ) -> None:
        self.intake, self.table, self.when, self.places = intake, table, when, places
        self.columns, at = list(places.values()), places["value"]
        table.take_descriptions(when.columns, [at])
        wide.check_given_units(run, ["value"])
        self.words = run.options.translations(["sensor", "unit"])
        self.numbers = NumberColumn(table, at, takes_units=True)
        self.given = run.options.column_unit.get("value", "")
        self.stated = self.given or stated_unit(table, at, wide.unit_of_any_quantity)
        table.read_as.translate = run.options.translate
        for name, column in places.items():
            intake.report.columns[name] = table.label(column)
            unit = {"unit": self.stated, "unit_origin": "given" if self.given else "stated"}
            table.read_as.add_column(
                name, table.label(column), column, **(unit if column == at and self.stated else {})
            )
        if not (self.stated or self.numbers.cell_unit or "unit" in places):
            table.read_as.assume("The file states no unit. Each value is in its sensor's own.")

    def read(self, batch: Batch) -> None:
        intake, table = self.intake, self.table
        numbers = self.numbers.parse(batch.cells[self.places["value"]])
        codes = translated(batch.cells[self.places["sensor"]], self.words.get("sensor"))
        self._drop_marks(codes, numbers.values)
        label, units = table.label(self.places["sensor"]), self._units(batch, numbers)
        series, values = intake.resolve(batch.rows, codes, units, numbers.values, label)
        times, timed = intake.read_times(
            self.when.reader, batch.rows, self.when.text(batch), series != 0
        )
        _reject_unreadable(intake, batch, self.numbers, timed & numbers.unreadable)
        intake.add(batch.rows, series, times, values, timed & ~numbers.unreadable)

    def _units(self, batch: Batch, numbers: Numbers) -> pa.Array | None:
        own = numbers.units
        if "unit" in self.places:
            own = translated(batch.cells[self.places["unit"]], self.words.get("unit"))
        if self.given or own is None:
            return pa.repeat(self.stated, len(batch.rows)) if self.stated else None
        return pc.if_else(pc.equal(own, ""), self.stated, own) if self.stated else own

    def _drop_marks(self, codes: pa.Array, values: Floats) -> None:
        marked = pc.unique(codes.filter(pa.array(self.numbers.may_be_marks(values))))
        for code, sensor in self.intake.sensors(marked.to_pylist()).items():
            own = pc.equal(codes, code).to_numpy(zero_copy_only=False)
            part = values[own]
            _drop_marks(self.numbers, part, sensor, sensor.sent_unit)
            values[own] = part


class _Wide:
    """Each column is a sensor."""

    def __init__(
        self, intake: Intake, run: Run, table: Table, when: Clock, mapping: dict[str, str]
    ) -> None:
        self.intake, self.when = intake, when
        own = Sensor.objects.filter(authority=intake.authority)
        sensors, ignored = wide.sensor_columns(own, table, mapping, when.columns)
        intake.sensors(sensor.code for sensor in sensors)  # the preview looks them up there
        intake.report.pass_over(ignored)
        table.take_descriptions(when.columns, list(sensors.values()))
        if isinstance(when, ElapsedTimes):
            when.settle(list(sensors.values()))
        wide.check_given_units(run, [sensor.code for sensor in sensors])
        run.options.translations([])
        given = run.options.column_unit
        self.sensors = [
            _SensorColumn(intake, table, sensor, at, given.get(sensor.code, ""))
            for sensor, at in sensors.items()
        ]
        units = [each.units_at for each in self.sensors if each.units_at is not None]
        self.columns = [*sensors.values(), *units]
        for each in self.sensors:  # only now, so that a refusal still shows every column
            each.unit(each.stated)

    def read(self, batch: Batch) -> None:
        intake, when, every_row = self.intake, self.when, np.ones(len(batch.rows), bool)
        times, timed = intake.read_times(when.reader, batch.rows, when.text(batch), every_row)
        if when.midnights:
            when.midnights.mend(times)
        for column in self.sensors:
            numbers = column.read(batch)
            _reject_unreadable(intake, batch, column.numbers, timed & numbers.unreadable)
            usable = timed & ~numbers.unreadable
            intake.add(batch.rows, column.sensor.series, times, numbers.values, usable)


class _SensorColumn:
    def __init__(self, intake: Intake, table: Table, sensor: Sensor, at: int, given: str) -> None:
        self.intake, self.table, self.sensor, self.at, self.given = intake, table, sensor, at, given
        self.numbers = NumberColumn(table, at, takes_units=True)
        self.units_at = None if given else unit_column(table, at)
        beside = (row[self.units_at] for row in table.sample if self.units_at is not None)
        in_rows = self.numbers.cell_unit or next(filter(None, beside), "")
        unit = wide.unit_of_column(table, at, sensor, given, in_rows)
        wide.note_column(table, at, sensor, unit)
        intake.report.columns[sensor.code] = table.label(at)
        self.stated = unit.text

    def unit(self, text: str) -> Unit:
        try:
            return self.intake.unit_of(self.sensor, text)
        except WrongUnit as error:
            raise TableError(
                f"Column {quoted(self.table.label(self.at))}: {error} "
                f"If the file is mistaken, give --column-unit {self.sensor}=UNIT."
            ) from error

    def read(self, batch: Batch) -> Numbers:
        """In the unit in which they are stored."""
        numbers, usual = self.numbers.parse(batch.cells[self.at]), self.unit(self.stated)
        _drop_marks(self.numbers, numbers.values, self.sensor, usual)
        raw, numbers.values = numbers.values, usual.convert(numbers.values)
        units = numbers.units if self.units_at is None else batch.cells[self.units_at]
        if units is not None and not self.given:
            for text in pc.unique(units.filter(pa.array(~np.isnan(raw)))).to_pylist():
                rows = pc.equal(units, text).to_numpy(zero_copy_only=False)
                converted = self.unit(text or self.stated).convert(raw)
                numbers.values = np.where(rows, converted, numbers.values)
        return numbers


def _drop_marks(column: NumberColumn, values: Floats, sensor: Sensor, unit: Unit) -> None:
    lowest, highest = POSSIBLE[sensor.quantity]
    column.drop_marks(values, lambda mark: lowest <= mark * unit.scale + unit.offset <= highest)


def _reject_unreadable(intake: Intake, batch: Batch, column: NumberColumn, where: Mask) -> None:
    def error(at: int) -> RowError:
        cause = column.cause(str(batch.cells[column.column][at]))
        return RowError(int(batch.rows[at]), column.table.label(column.column), cause, "value")

    intake.report.reject_many(where, error)
