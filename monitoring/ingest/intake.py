"""Gathers what a parser finds. Nothing is stored until the whole input has been read."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import tzinfo
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from calcs.durability.moisture import Floats
from imports.glimpse import Glimpse
from imports.options import ImportOptions
from monitoring.conditioning import run_starts
from monitoring.ingest.directory import Directory
from monitoring.ingest.rain_rates import RainRates
from monitoring.ingest.rain_totals import TotalWatch
from monitoring.ingest.report import IngestReport
from monitoring.ingest.spool import PARSED, Spool, joined
from monitoring.models import Quantity, Sensor
from monitoring.storage import Rows
from monitoring.units import Unit, find_unit
from tabular.errors import RowError, quoted
from tabular.read_as import ReadAs
from tabular.times import TimeReader, Times
from tabular.writing import unguarded
from tabular.zones import DAY, NO_TIME, Micros, settle_doubled

Mask = NDArray[np.bool_]


class WrongUnit(ValueError):
    pass


def unit_for(sensor: Sensor, stated: str) -> Unit:
    """A unit that comes with the values counts before the sensor's own, or is refused."""
    if stated in ("", "-"):
        return sensor.sent_unit
    unit = find_unit(sensor.quantity, stated)
    if unit is None or unit.stored_as != sensor.sent_unit.stored_as:
        raise WrongUnit(
            f"The unit {quoted(stated)} does not fit sensor {sensor}, "
            f"which measures {sensor.quantity} in {sensor.sent_unit.stored_as}."
        )
    if sensor.sent_unit.is_total and not unit.per_seconds:  # `mm` says nothing against that
        return replace(unit, is_total=True)
    return unit


class Intake:
    """Of one file or message. Most messages need few of its parts, so those are made when used."""

    def __init__(
        self,
        directory: Directory,
        options: ImportOptions,
        actor: str,
        *,
        number: int = 0,
        notes: list[str] | None = None,
    ) -> None:
        """`number` is a message's place in its group. `notes` outlast its being read again."""
        self.directory, self.authority = directory, directory.authority
        self.options, self.actor, self.number = options, actor, number
        self.notes = [] if notes is None else notes
        self.format = ""  # of a message
        self.report = IngestReport(warnings=list(self.notes), dry_run=options.dry_run)
        self.spool = Spool()
        self.rain_gauges: set[int] = set()
        self.looks_back = False  # whether `finish` may need the gauges' stored readings
        self._doubled: list[tuple[Rows, Micros]] = []
        self._first = self._last = 0

    @cached_property
    def read_as(self) -> ReadAs:
        return ReadAs(format=self.format)

    @cached_property
    def rain_rates(self) -> RainRates:
        return RainRates()

    @cached_property
    def _total_watch(self) -> TotalWatch:
        return TotalWatch()

    @property
    def zone(self) -> tzinfo:
        return self.options.zone or self.authority.zone

    def sensors(self, codes: Iterable[str]) -> dict[str, Sensor]:
        """Those of the codes that the authority knows."""
        return self.directory.find(codes)

    def note(self, change: str) -> None:
        """Tells the sender of something that its message changed, besides readings."""
        self.notes.append(change)
        self.report.warn(change)

    def unit_of(self, sensor: Sensor, stated: str) -> Unit:
        """Values that are a rate of rain become amounts when the whole input has been read."""
        unit = unit_for(sensor, stated)
        if not self.rain_rates.admit(sensor, unit):
            raise WrongUnit(
                f"The unit {quoted(stated)} of sensor {sensor} covers another length of time "
                "than its earlier rows do. Send them apart."
            )
        if sensor.quantity == Quantity.RAIN:
            self._total_watch.watch(sensor)
            self.rain_gauges.add(sensor.series)
            self.looks_back = True
        return unit

    def read_times(
        self, reader: TimeReader, rows: Micros, texts: pa.Array, usable: Mask
    ) -> tuple[Times, Mask]:
        """The times, and which of the usable rows have one. The others are reported."""
        times = reader.parse(texts)
        unknown = times.earlier == NO_TIME
        self.report.reject_many(
            unknown & usable,
            lambda at: RowError(
                int(rows[at]),
                reader.label,
                reader.cause(texts[at].as_py(), times.skipped[at]),
                "time",
            ),
        )
        if len(known := times.earlier[~unknown]):
            self._first, self._last = self._first or int(known[0]), int(known[-1])
        return times, usable & ~unknown

    def resolve(
        self, rows: Micros, codes: pa.Array, units: pa.Array | None, values: Floats, column: str
    ) -> tuple[NDArray[np.int32], Floats]:
        """For rows that each name their sensor: its series, or 0, and the value made metric."""
        pairs = codes if units is None else pc.binary_join_element_wise(codes, units, "\x1f")
        distinct = pc.dictionary_encode(pairs)
        which = distinct.indices.to_numpy()
        named = [unguarded(pair).partition("\x1f")[::2] for pair in distinct.dictionary.to_pylist()]
        known = self.sensors(code for code, _ in named)
        series, causes = np.zeros(len(named), np.int32), {}
        converted: dict[Unit, list[int]] = {}
        for at, (code, stated) in enumerate(named):
            if code not in known:
                causes[at] = f"Unknown sensor {quoted(code)}." if code else "The sensor is missing."
                if code:
                    self.report.unknown(code)
                continue
            try:
                converted.setdefault(self.unit_of(known[code], stated), []).append(at)
                series[at] = known[code].series
            except WrongUnit as error:
                causes[at] = str(error)
        for unit, members in converted.items():
            if (metric := unit.convert(values)) is not values:
                values = np.where(np.isin(which, members), metric, values)
        self.report.reject_many(
            series[which] == 0,
            lambda at: RowError(int(rows[at]), column, causes[which[at]], "sensor"),
        )
        return series[which], values

    def add(
        self,
        rows: Micros,
        series: NDArray[np.int32] | int,
        times: Times,
        values: Floats,
        keep: Mask,
    ) -> None:
        """A NaN among the kept values is a missing one."""
        parsed = np.zeros(len(rows), PARSED)
        parsed["series"], parsed["time"], parsed["raw"] = series, times.earlier, values
        parsed["row"], parsed["message"] = rows, self.number
        doubled = keep & (times.earlier != times.later)
        if doubled.any():
            self._doubled.append((parsed[doubled], times.later[doubled]))
        self._spool(parsed, keep & ~doubled)

    def settle_doubled_hours(self, reader: TimeReader) -> None:
        """Once all rows are in, their order shows which pass through the hour each belongs to."""
        if not self._doubled:
            return
        rows = joined([rows for rows, _ in self._doubled])
        later = np.concatenate([later for _, later in self._doubled])
        nights: dict[tuple[int, int], list[int]] = {}
        for at, (series, time) in enumerate(zip(rows["series"], rows["time"], strict=True)):
            nights.setdefault((series, time // (7 * DAY)), []).append(at)
        for members in nights.values():
            earlier = rows["time"][members]
            rows["time"][members] = settle_doubled(
                earlier, later[members], self._last < self._first
            )
        unsettled = (rows["time"] == NO_TIME) & ~np.isnan(rows["raw"])
        self.report.reject_many(
            unsettled,
            lambda at: RowError(int(rows["row"][at]), reader.label, reader.doubled_cause(), "time"),
        )
        self._spool(rows, ~unsettled)

    def finish(self) -> None:
        if not self.looks_back:
            return
        self._total_watch.judge(self.report, self.read_as)
        for amounts in self.rain_rates.amounts(self.report, self.read_as):
            self.spool.add(amounts)

    def show(self, glimpse: Glimpse) -> None:
        """In place of storing them."""
        sensors = self.directory.by_series
        for rows in self.spool.steps()[1]:
            for own in np.split(rows, run_starts(rows["series"])[1:]) if len(rows) else ():
                sensor = sensors[own["series"][0]]
                glimpse.see_series(sensor.code, own["time"], own["raw"], sensor.sent_unit.stored_as)

    def _spool(self, parsed: Rows, keep: Mask) -> None:
        missing = keep & np.isnan(parsed["raw"])
        self.report.missing += int(missing.sum())
        keep = self.rain_rates.hold_back(parsed, keep) & ~missing
        kept = parsed if keep.all() else parsed.compress(keep)
        self._total_watch.see(kept)
        self.spool.add(kept)
