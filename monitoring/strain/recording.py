"""Reads a strain file, a table or JSON, and counts each gauge's cycles."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from typing import Any

import msgspec
import numpy as np
from django.utils import timezone

from calcs.durability.moisture import Floats
from calcs.fatigue import counts
from calcs.fatigue.loading import STRESS_GAUGE_GPA
from core.errors import Refused, describe
from core.json_input import check_size, parse_json
from imports.kinds import Run
from imports.options import ImportOptions
from monitoring.ingest import columns as wide
from monitoring.ingest.intake import WrongUnit, unit_for
from monitoring.ingest.report import IngestReport
from monitoring.models import Quantity, Sensor, StrainRecord
from monitoring.storage import micros, moment
from monitoring.strain.counting import Counting, joined_residues
from monitoring.units import POSSIBLE, STRESS, find_unit
from pipeline import queue
from tabular.geojson import is_json
from tabular.signals import Samples, Signal
from tabular.stated_units import unit_column

_LEAST_MICROSTRAIN = 0.05  # a record that stays below this is in plain strain
_USUAL_GATE = 5


def counted_units(sensor: Sensor) -> float:
    """How many of the counts' units make one of the sensor's."""
    return 1000 / STRESS_GAUGE_GPA if sensor.value_unit == STRESS else 1.0


@dataclass
class Channel:
    sensor: Sensor
    counting: Counting
    scale: float
    unit_is_stated: bool

    def feed(self, times: Any, values: Floats) -> None:
        values = values * self.scale if self.scale != 1 else values
        values[np.abs(values) > POSSIBLE[Quantity.STRAIN][1]] = np.nan
        self.counting.feed(times, values)


class _Document(msgspec.Struct, forbid_unknown_fields=True):
    sensor: str
    values: list[float | None]
    rate_hz: float
    start: str | None = None
    unit: str | None = None
    stands_for_hours: float | None = None


class Recording:
    """One file on its way in."""

    def __init__(self, run: Run) -> None:
        self.run, self.options, self.report = (
            run,
            run.options,
            IngestReport(dry_run=run.options.dry_run),
        )
        self.gauges = Sensor.objects.filter(authority=run.authority)
        self.channels: list[Channel] = []
        self.is_dated = True

    def read(self) -> None:
        if is_json(self.run.path):
            self._read_document()
            return
        mapping = dict(self.options.map)
        with self.run.open_table(wide.recogniser(mapping), spread=True) as table:
            wide.show_columns(self.run, table, [], ["time"])
            zones = self.options.zone, self.run.authority.zone
            signal = Signal(table, mapping.pop("time", None), self.options.rate_hz, zones)
            wide.show_columns(self.run, table, signal.columns, ["time"])
            wanted = self.gauges if mapping else self.gauges.filter(quantity=Quantity.STRAIN)
            columns, ignored = wide.sensor_columns(wanted, table, mapping, signal.columns)
            self.report.pass_over(ignored)
            signal.settle(list(columns.values()))
            wide.check_given_units(self.run, [sensor.code for sensor in columns])
            self.options.translations([])
            units = {sensor: self._unit(signal, sensor, at) for sensor, at in columns.items()}
            start = self.options.start or signal.stated_start()
            self.report.warnings.extend(table.warnings)
            self._count(units, signal.batches(self.report.reject), signal.is_dated, start)
            if signal.rate_hz and table.is_excerpt:  # the rows that were left out took time too
                table.reaches_end = False

    def _unit(self, signal: Signal, sensor: Sensor, at: int) -> str:
        table = signal.table
        given = self.options.column_unit.get(sensor.code) or self.options.unit or ""
        beside = unit_column(table, at)
        in_rows = signal.readers[at].cell_unit if beside is None else table.sample[0][beside]
        unit = wide.unit_of_column(table, at, sensor, given, in_rows)
        wide.note_column(table, at, sensor, unit)
        self.report.columns[sensor.code] = table.label(at)
        return unit.text

    def _read_document(self) -> None:
        check_size(self.run.path.stat().st_size)
        try:
            given = msgspec.convert(parse_json(self.run.path.read_bytes()), _Document)
        except msgspec.ValidationError as error:
            raise Refused(
                f"A strain record in JSON has sensor, rate_hz and values. {error}."
            ) from error
        own = {
            name: getattr(given, name) for name in ("rate_hz", "start", "unit", "stands_for_hours")
        }
        own = {name: value for name, value in own.items() if value is not None}
        self.options = ImportOptions.model_validate(self.options.entered() | own)
        if (sensor := self.gauges.filter(code=given.sensor).first()) is None:
            raise Refused(f"Unknown sensor {given.sensor[:100]!r}.")
        times = np.rint(np.arange(len(given.values)) * (1e6 / given.rate_hz)).astype(np.int64)
        batches = [Samples(times, [np.array(given.values, float)])] if given.values else []
        self.run.read_as.format, self.run.read_as.rate_hz = "JSON", given.rate_hz
        unit = self.options.column_unit.get(sensor.code) or self.options.unit or ""
        if not unit:
            self.run.read_as.assume(f"The values are in the unit that sensor {sensor} sends.")
        self._count({sensor: unit}, iter(batches), False, self.options.start)

    def _count(
        self,
        units: dict[Sensor, str],
        batches: Iterator[Samples],
        has_dates: bool,
        start: datetime | None,
    ) -> None:
        if start and has_dates:
            raise Refused("The file has its own times, so leave out --start.")
        if start and not start.tzinfo:
            start = start.replace(tzinfo=self.options.zone or self.run.authority.zone)
        self.is_dated = has_dates or start is not None
        origin = 0 if has_dates else micros(start or timezone.now())
        if start:
            self.run.read_as.start = start.isoformat()
        elif not has_dates:
            self.run.read_as.assume("The record has no date. It starts at its import.")
        glimpse = self.run.glimpse
        for pk in sorted(sensor.pk for sensor in units if not glimpse):
            queue.lock(f"strain {pk}")
        for batch in batches:
            times = batch.times + origin
            if not self.channels:
                self.channels = [self._channel(s, unit, int(times[0])) for s, unit in units.items()]
            for channel, values in zip(self.channels, batch.values, strict=True):
                if glimpse:
                    scale = channel.scale / counted_units(channel.sensor)
                    glimpse.see_series(
                        channel.sensor.code, times, values * scale, channel.sensor.value_unit
                    )
                channel.feed(times, values)
        if not any(c.counting.samples or c.counting.duplicates for c in self.channels):
            first = f" {describe(self.report.errors[0])}" if self.report.errors else ""
            raise Refused(f"The file holds no sample that could be used.{first}")

    def _channel(self, sensor: Sensor, stated: str, first: int) -> Channel:
        if sensor.quantity != Quantity.STRAIN:
            raise Refused(f"Sensor {sensor} measures {sensor.quantity}, not strain.")
        if self.options.unit and not find_unit(Quantity.STRAIN, self.options.unit):
            raise Refused("The unit is strain, microstrain, mm/m or MPa.")
        try:
            scale = unit_for(sensor, stated).scale * counted_units(sensor)
        except WrongUnit as error:
            raise Refused(
                f"{error} A gauge that reports stress needs the unit MPa. "
                "If the file is mistaken, give --unit."
            ) from error
        later = sensor.records.filter(dated=True, ended_at__gte=moment(first))
        stored = later.values_list("stretches", flat=True) if self.is_dated else []
        spans = [(each["first"], each["last"]) for stretches in stored for each in stretches]
        counting = Counting(spans, keeps_median=bool(self.options.stands_for_hours))
        return Channel(sensor, counting, scale, bool(stated or sensor.unit))

    def record_of(self, channel: Channel, digest: str) -> StrainRecord | None:
        sensor, counting, report = channel.sensor, channel.counting, self.report
        report.duplicates += counting.duplicates
        if not self.is_dated and sensor.records.filter(digest=digest).exists():
            report.duplicates += counting.samples
            return None
        report.accepted, report.missing = (
            report.accepted + counting.samples,
            report.missing + counting.missing,
        )
        if not counting.samples:
            return None
        if 0 < counting.peak < _LEAST_MICROSTRAIN and not channel.unit_is_stated:
            raise Refused(
                f"No value of {sensor} reaches {_LEAST_MICROSTRAIN} µm/m, so they look like "
                "plain strain. "
                "Give --unit strain, or --unit microstrain."
            )
        if 8 * counting.noise > _USUAL_GATE and sensor.value_unit != STRESS:
            report.warnings.append(
                f"Gauge {sensor} has a noise of about {counting.noise:.2g} µm/m. "
                "To keep it out, the detail needs a gate_microstrain of "
                f"{np.ceil(12 * counting.noise):g}."
            )
        closed, stretches = counting.closed, counting.stretches
        whole = counts.merged([counting.all_closed, counts.binned(joined_residues(stretches)[0])])
        if hours := self.options.stands_for_hours:
            if stretches[-1].last - stretches[0].first > hours * 3.6e9 * 1.01:
                raise Refused("The record is longer than the period that it stands for.")
            closed = counts.rescaled(whole, 1, -counting.median)
            stretches = [replace(stretch, residue=[]) for stretch in stretches]
        return StrainRecord(
            authority=self.run.authority,
            sensor=sensor,
            file=f"strain/{self.run.authority.pk}/{digest}.zst",
            file_name=self.run.name,
            digest=digest,
            started_at=moment(stretches[0].first),
            ended_at=moment(stretches[-1].last),
            dated=self.is_dated,
            samples=counting.samples,
            stands_for_hours=hours,
            cycles=whole[:, 1].sum() / 2,
            largest_range=counting.largest / counted_units(sensor),
            closed_counts=counts.to_bytes(closed),
            stretches=[asdict(stretch) for stretch in stretches],
        )
