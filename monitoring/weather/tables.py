"""Reads daily weather from a table of days, of hours, or of any other regular interval."""

from collections.abc import Mapping
from datetime import date
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcs.durability.moisture import Floats
from core.validators import today
from imports.kinds import Run
from imports.report import MOST_KEPT, RecordReport
from monitoring.ingest import columns
from monitoring.units import find_unit
from monitoring.weather.days import EARLIEST_DAY, POSSIBLE, QUANTITIES, DailyWeather
from tabular.errors import RowError, TableError, quoted
from tabular.headers import Recognise
from tabular.numbers import NumberColumn
from tabular.rows import Batch
from tabular.stated_units import stated_unit
from tabular.table import Table
from tabular.time_columns import TimeColumns
from tabular.zones import DAY, NO_TIME

# The names of each quantity's column, the best first.
NAMES = {
    "temperature": (
        "T2M", "temperature_2m_mean", "temperature_2m", "temperature_c", "mean temperature",
        "air temperature", "dry bulb temperature", "temperature", "temp", "lufttemperatur",
    ),
    "humidity": (
        "RH2M", "relative_humidity_2m_mean", "relative_humidity_2m", "relativehumidity_2m",
        "humidity_percent", "relative humidity", "humidity", "RH", "relativ luftfuktighet",
    ),
    "rain": (
        "PRECTOTCORR", "PRECTOT", "precipitation_sum", "precipitation", "rain_sum", "rain_mm",
        "liquid precipitation depth", "rain", "rainfall", "nederbördsmängd",
    ),
}  # fmt: skip
_MOST_ROWS = 2_000_000
# The share of its values that a day needs. A gap is not a dry hour: it gets the day's mean.
_COVERAGE = {"temperature": 0.75, "humidity": 0.75, "rain": 0.9}
_EPOCH = date(1970, 1, 1).toordinal()
Micros = NDArray[np.int64]
Mask = NDArray[np.bool_]


def recogniser(mapping: Mapping[str, str]) -> Recognise:
    return columns.recogniser(mapping, [name for names in NAMES.values() for name in names])


def read_days(run: Run, table: Table, report: RecordReport) -> DailyWeather:
    """Bad rows go into the report, and are left out."""
    if run.glimpse:
        run.glimpse.fields = ["time", *QUANTITIES]
    run.options.translations([])
    columns.check_given_units(run, QUANTITIES)
    mapping = dict(run.options.map)
    when = TimeColumns(table, mapping.pop("time", None), run.options.zone, run.authority.zone)
    places = _places(table, mapping)
    table.take_descriptions(when.columns, list(places.values()))
    quantities = [_Quantity(run, table, name, at) for name, at in places.items()]
    report.columns = {"time": when.label} | {name: table.label(at) for name, at in places.items()}
    report.warnings += table.warnings
    if lacking := [name for name in QUANTITIES if name not in places]:
        report.warnings.append(
            f"No column was found for {' or '.join(lacking)}. Give --map {lacking[0]}=COLUMN, or "
            "import another file for the same position."
        )
    rows, times, written, values = _read_rows(table, when, quantities, report)
    steps = np.diff(np.unique(times))
    if not len(steps) or np.median(steps) > 0.9 * DAY:
        times = written  # a day's figures belong to the date that the file gives them
    rows, times, values = _without_repeats(rows, times, values, when.label, report)
    if not len(times):
        return DailyWeather.on_days([], [[], [], []])
    days = np.arange(times[0] // DAY, times[-1] // DAY + 1)
    daily = np.full((len(QUANTITIES), len(days)), np.nan)
    for quantity, own in zip(quantities, values, strict=True):
        daily[QUANTITIES.index(quantity.name)] = by_day = quantity.by_day(times, own, days)
        if np.isnan(by_day).all():
            report.warnings.append(f"Column {quoted(quantity.label)} fills no day with values.")
        if run.glimpse:
            run.glimpse.see_series(quantity.name, days * DAY, by_day, quantity.unit.stored_as)
    return DailyWeather.on_days(days + _EPOCH, daily)


def _places(table: Table, mapping: Mapping[str, str]) -> dict[str, int]:
    if unknown := sorted(set(mapping) - set(QUANTITIES)):
        raise TableError(
            f"Weather has no field {quoted(unknown[0])}. It has: time, {', '.join(QUANTITIES)}."
        )
    places = {}
    for quantity, names in NAMES.items():
        if name := mapping.get(quantity) or next(filter(table.find, names), None):
            places[quantity] = table.column(name)
    if not places:
        raise TableError(
            "No column was found for temperature, humidity or rain. Give --map temperature=COLUMN, "
            f"and the same for the others. {table.describe()}"
        )
    return places


class _Quantity:
    """One column, and how its values become a day's."""

    def __init__(self, run: Run, table: Table, name: str, at: int) -> None:
        self.name, self.at, self.label = name, at, table.label(at)
        self.numbers = NumberColumn(table, at)
        given = run.options.column_unit.get(name, "")
        text = given or stated_unit(table, at, lambda text: find_unit(name, text))
        unit = find_unit(name, text)
        if unit is None or unit.is_total:
            raise TableError(
                f"Column {quoted(self.label)}: weather cannot be read in {quoted(text)}. If the "
                f"file is mistaken, give --column-unit {name}=UNIT."
            )
        self.unit = unit
        table.read_as.add_column(
            name,
            self.label,
            at,
            unit=text or unit.stored_as,
            unit_origin="given" if given else "stated" if text else "assumed",
            stored_as=unit.stored_as,
        )
        if not text:
            table.read_as.assume(
                f"Column {quoted(self.label)} states no unit. It is in {unit.stored_as}."
            )

    def read(self, batch: Batch, report: RecordReport) -> tuple[Floats, Mask]:
        """The values in metric, and which of them are faulty."""
        cells, (lowest, highest) = batch.cells[self.at], POSSIBLE[self.name]
        numbers, unit = self.numbers.parse(cells), self.unit
        self.numbers.drop_marks(
            numbers.values, lambda mark: lowest <= mark * unit.scale + unit.offset <= highest
        )
        values = unit.convert(numbers.values)
        is_faulty = numbers.unreadable | (values < lowest) | (values > highest)
        for at in _first_faults(is_faulty, report):
            cause = self.numbers.cause(str(cells[at]))
            if not numbers.unreadable[at]:
                cause = (
                    f"{values[at]:g} {unit.stored_as} is not possible. If it marks a missing "
                    f"value, give --missing; if its unit is another, give --column-unit."
                )
            report.errors.append(RowError(int(batch.rows[at]), self.label, cause, self.name))
        return values, is_faulty

    def by_day(self, times: Micros, values: Floats, days: Micros) -> Floats:
        is_known = ~np.isnan(values)
        times, values = times[is_known], values[is_known]
        if self.name == "humidity" and len(values) > 1 and values.max() <= 1:
            raise TableError(
                f"Column {quoted(self.label)} has no humidity above 1 %. If it holds fractions, "
                "give --column-unit humidity=/."
            )
        step = int(np.median(np.diff(times))) if len(times) > 1 else DAY
        if step > 7 * DAY:
            raise TableError(
                f"Column {quoted(self.label)} has a value only every {step / DAY:.0f} days. "
                "Weather must be daily or finer."
            )
        step, day = min(step, DAY), times // DAY - days[0]
        counts, sums = np.bincount(day, minlength=len(days)), np.bincount(day, values, len(days))
        is_covered = counts >= _COVERAGE[self.name] * DAY / step
        means = np.where(is_covered, sums / np.maximum(counts, 1), np.nan)
        if self.name != "rain":
            return means
        return means * DAY / (1e6 * self.unit.per_seconds if self.unit.per_seconds else step)


def _first_faults(is_faulty: Mask, report: RecordReport) -> list[int]:
    return list(np.flatnonzero(is_faulty)[: max(MOST_KEPT - len(report.errors), 0)].tolist())


def _read_rows(
    table: Table, when: TimeColumns, quantities: list[_Quantity], report: RecordReport
) -> tuple[Micros, Micros, Micros, Floats]:
    """Of the good rows: the number, the time, the date as it is written, and the values."""
    empty = np.empty(0, np.int64)
    parts: list[tuple[Any, ...]] = [(empty, empty, empty, empty, np.empty((len(quantities), 0)))]
    first, last = (EARLIEST_DAY.toordinal() - _EPOCH) * DAY, (today().toordinal() - _EPOCH) * DAY
    count = to_come = 0
    for batch in table.batches([*when.columns, *(each.at for each in quantities)]):
        report.errors += batch.errors
        if (count := count + len(batch.rows)) > _MOST_ROWS:
            raise TableError(f"The limit for weather is {_MOST_ROWS:,} rows. Split the file.")
        if not len(batch.rows):
            continue
        texts = when.text(batch)
        times, written = when.reader.parse(texts), when.reader.days_as_written(texts)
        if when.midnights:
            when.midnights.mend(times)
        is_faulty = (times.earlier == NO_TIME) | (times.earlier < first)
        for at in _first_faults(is_faulty, report):
            cause = f"Weather from before {EARLIEST_DAY.year} is not kept."
            if times.earlier[at] == NO_TIME:
                cause = when.reader.cause(texts[at].as_py(), bool(times.skipped[at]))
            report.errors.append(RowError(int(batch.rows[at]), when.label, cause, "time"))
        read = [each.read(batch, report) for each in quantities]
        is_good = ~np.logical_or.reduce([is_faulty, *(faults for _, faults in read)])
        to_come += int(np.count_nonzero(is_good & (times.earlier >= last + DAY)))
        is_good &= times.earlier < last + DAY
        written = np.where(written == NO_TIME, times.earlier, written) // DAY * DAY
        values = np.array([values for values, _ in read])
        columns_read = (batch.rows, times.earlier, times.later, written, values)
        parts.append(tuple(column[..., is_good] for column in columns_read))
    when.note_reading()
    if to_come:
        report.warnings.append(f"Rows that lie in the future were left out: {to_come:,}.")
    rows, earlier, later, written, values = (
        np.concatenate(column, axis=-1) for column in zip(*parts, strict=True)
    )
    # When clocks go back, the second row with the same time is the later one.
    is_first = np.zeros(len(rows), bool)
    is_first[np.unique(earlier, return_index=True)[1]] = True
    return rows, np.where(is_first, earlier, later), written, values


def _without_repeats(
    rows: Micros, times: Micros, values: Floats, label: str, report: RecordReport
) -> tuple[Micros, Micros, Floats]:
    """In the order of time. A repeated row is dropped, and one that contradicts is a fault."""
    order = np.argsort(times, kind="stable")
    rows, times, values = rows[order], times[order], values[:, order]
    is_repeat = np.r_[False, np.diff(times) == 0][: len(times)]
    earlier = np.roll(values, 1, axis=1)
    is_same = ((values == earlier) | (np.isnan(values) & np.isnan(earlier))).all(axis=0)
    for at in _first_faults(is_repeat & ~is_same, report):
        cause = f"Row {rows[at - 1]} has the same time, and other values."
        report.errors.append(RowError(int(rows[at]), label, cause, "time"))
    return rows[~is_repeat], times[~is_repeat], values[:, ~is_repeat]
