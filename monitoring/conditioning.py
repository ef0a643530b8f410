"""From raw readings to values: resistance, calibration, flags, and each day's summary."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from calcs.durability.moisture import Floats, from_resistance
from monitoring.models import Sensor
from monitoring.storage import SUMMARY, Rows, micros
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
    low, high = POSSIBLE[sensor.quantity]
    flags = (~((values >= low) & (values <= high))).astype(np.int8)
    flags[rows["future"]] = FLAGS.index("future")
    for period in sensor.own_exclusions:
        before_end = time <= micros(period.end) if period.end else True
        flags[(time >= micros(period.start)) & before_end] = FLAGS.index("excluded")
    return values, flags


def condition_all(sensors: Mapping[int, Sensor], rows: Rows) -> tuple[Floats, NDArray[np.int8]]:
    """The same for the readings of several sensors, sorted by series."""
    values, flags = np.empty(len(rows)), np.empty(len(rows), np.int8)
    starts = run_starts(rows["series"]).tolist()
    for start, stop in zip(starts, [*starts[1:], len(rows)], strict=True):
        sensor = sensors[int(rows["series"][start])]
        values[start:stop], flags[start:stop] = condition(sensor, rows[start:stop])
    return values, flags


def run_starts(*keys: NDArray[np.integer]) -> NDArray[np.intp]:
    """Where any of the sorted keys changes."""
    changed = np.zeros(len(keys[0]), bool)
    changed[:1] = True
    for key in keys:
        changed[1:] |= key[1:] != key[:-1]
    return np.flatnonzero(changed)


def summarise(rows: Rows, values: Floats, flags: NDArray[np.int8], period: int = DAY) -> Rows:
    """From all of each period's readings, sorted, so the order of arrival leaves no trace."""
    if not len(rows):
        return np.empty(0, SUMMARY)
    number, good = rows["time"] // period, flags == 0
    starts = run_starts(rows["series"], number)
    kept = np.where(good, values, np.nan)
    last = np.maximum.reduceat(np.where(good, np.arange(len(rows)), -1), starts)
    found = np.empty(len(starts), SUMMARY)
    found["series"], found["day"] = rows["series"][starts], number[starts]
    found["count"] = np.add.reduceat(good, starts, dtype=np.int32)
    found["flagged"] = np.diff(np.r_[starts, len(rows)]) - found["count"]
    found["minimum"] = np.fmin.reduceat(kept, starts)
    found["maximum"] = np.fmax.reduceat(kept, starts)
    with np.errstate(invalid="ignore"):
        mean = np.add.reduceat(np.where(good, values, 0), starts) / found["count"]
    # Rounding in the sum must not lift a day at exactly 20 % over the limit.
    found["mean"] = np.clip(mean, found["minimum"], found["maximum"])
    found["last_value"] = np.where(last >= 0, values[last], np.nan)
    found["last_time"] = np.where(last >= 0, rows["time"][last], (number[starts] + 1) * period - 1)
    return found
