"""From raw readings to values: resistance, calibration, flags, and each day's summary."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcs.durability.moisture import Floats, from_resistance
from monitoring.models import Sensor
from monitoring.storage import TOTALLED, Rows, micros
from monitoring.units import POSSIBLE
from tabular.zones import DAY

FLAGS = (None, "impossible", "future", "excluded")
# The curve ends at 0.1 MΩ. A probe that reads less is soaked, which must count as wet.
_WETTEST_MEGAOHMS = 0.101


def condition(sensor: Sensor, rows: Rows) -> tuple[Floats, NDArray[np.int8]]:
    """The values of one sensor's readings, and an index into FLAGS for each."""
    time, values = rows["time"], rows["raw"]
    if sensor.reads_resistance:
        megaohms = np.where(values > 0, np.maximum(values, _WETTEST_MEGAOHMS), np.nan)
        values = from_resistance(megaohms, sensor.resistance_a, sensor.resistance_b)
    read = values
    with np.errstate(over="ignore"):
        for calibration in sensor.own_calibrations:
            adjusted = read * calibration.gain + calibration.offset
            values = np.where(time >= micros(calibration.valid_from), adjusted, values)
    flags = _flags(values, rows, *POSSIBLE[sensor.quantity])
    for period in sensor.own_exclusions:
        before_end = time <= micros(period.end) if period.end else True
        flags[(time >= micros(period.start)) & before_end] = FLAGS.index("excluded")
    return values, flags


def _flags(values: Floats, rows: Rows, low: Any, high: Any) -> NDArray[np.int8]:
    flags = (~((values >= low) & (values <= high))).astype(np.int8)
    flags[rows["future"]] = FLAGS.index("future")
    return flags


def condition_all(sensors: Mapping[int, Sensor], rows: Rows) -> tuple[Floats, NDArray[np.int8]]:
    """The same for the readings of several sensors, sorted by series."""
    starts = run_starts(rows["series"])
    present = [sensors[series] for series in rows["series"][starts].tolist()]
    sizes = run_sizes(starts, len(rows))
    low, high = np.array([POSSIBLE[sensor.quantity] for sensor in present], float).reshape(-1, 2).T
    values = rows["raw"].copy()
    flags = _flags(values, rows, low.repeat(sizes), high.repeat(sizes))
    for sensor, start, size in zip(present, starts.tolist(), sizes.tolist(), strict=True):
        if sensor.own_calibrations or sensor.own_exclusions or sensor.reads_resistance:
            own = slice(start, start + size)
            values[own], flags[own] = condition(sensor, rows[own])
    return values, flags


def run_starts(*keys: NDArray[np.integer]) -> NDArray[np.intp]:
    """Where any of the sorted keys changes."""
    changed = np.zeros(len(keys[0]), bool)
    changed[:1] = True
    for key in keys:
        changed[1:] |= key[1:] != key[:-1]
    return changed.nonzero()[0]


def run_sizes(starts: NDArray[np.intp], length: int) -> NDArray[np.intp]:
    sizes = length - starts
    sizes[:-1] = starts[1:] - starts[:-1]
    return sizes


def summarise(
    rows: Rows,
    values: Floats,
    flags: NDArray[np.int8],
    period: int = DAY,
    earlier: Rows | None = None,
) -> Rows:
    """From each period's readings, sorted, so the order of arrival leaves no trace.

    `earlier` has a row for each period: the summary of its good readings before these, or zeros.
    Values are added one by one, so the result is to the last bit that of all readings together.
    """
    if not len(rows):
        return np.empty(0, TOTALLED)
    number, good = rows["time"] // period, flags == 0
    starts = run_starts(rows["series"], number)
    sizes = run_sizes(starts, len(rows))
    kept, terms = np.where(good, values, np.nan), np.where(good, values, 0)
    last = np.maximum.reduceat(np.where(good, np.arange(len(rows)), -1), starts)
    found = np.empty(len(starts), TOTALLED)
    found["series"], found["day"] = rows["series"][starts], number[starts]
    found["count"] = np.add.reduceat(good, starts, dtype=np.int32)
    found["flagged"] = sizes - found["count"]
    found["minimum"] = np.fmin.reduceat(kept, starts)
    found["maximum"] = np.fmax.reduceat(kept, starts)
    found["last_value"] = np.where(last >= 0, values[last], np.nan)
    found["last_time"] = np.where(last >= 0, rows["time"][last], (number[starts] + 1) * period - 1)
    if earlier is not None:
        terms[starts] += earlier["total"]
        _take_in(found, earlier)
    found["total"] = np.bincount(np.arange(len(starts)).repeat(sizes), terms)
    with np.errstate(invalid="ignore"):
        mean = found["total"] / found["count"]
    # Rounding in the sum must not lift a day at exactly 20 % over the limit.
    found["mean"] = np.minimum(np.maximum(mean, found["minimum"]), found["maximum"])
    return found


def _take_in(found: Rows, earlier: Rows) -> None:
    has_any = earlier["count"] > 0
    np.fmin(found["minimum"], earlier["minimum"], out=found["minimum"], where=has_any)
    np.fmax(found["maximum"], earlier["maximum"], out=found["maximum"], where=has_any)
    stays_last = has_any & (found["count"] == 0)
    for name in ("last_value", "last_time"):
        np.copyto(found[name], earlier[name], where=stays_last)
    found["count"] += earlier["count"]
