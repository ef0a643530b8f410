"""A period of a sensor's values in few enough points to draw, with every peak and gap kept."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calcs.durability.moisture import Floats
from monitoring import series
from monitoring.conditioning import run_starts
from monitoring.models import DailySummary, Sensor
from monitoring.storage import Rows, moment
from tabular.zones import DAY, Micros

COLUMNS = 500
_MOST_READINGS = 5000
_FEWEST_DAYS = 30  # a shorter period is read raw, however dense


@dataclass(frozen=True)
class Thinned:
    times: Micros
    values: Floats  # NaN at each gap
    by_day: bool


def thinned(sensor: Sensor, days: Rows, start: int, stop: int) -> Thinned:
    """`days` are the summaries of the period. A long one is drawn from their extremes."""
    pieces: Iterator[tuple[Micros, Floats]]
    times: Micros
    values: Floats
    span = moment(start).date(), moment(stop).date()
    archived = DailySummary.objects.filter(series=sensor.series, day__range=span, archived=True)
    by_day = (
        len(days) > _FEWEST_DAYS and days["count"].sum() > _MOST_READINGS
    ) or archived.exists()
    if by_day:
        days = days[days["count"] > 0]
        times = np.add.outer(days["day"].astype(np.int64) * DAY, [DAY // 4, 3 * DAY // 4]).ravel()
        pieces = iter([(times, np.c_[days["minimum"], days["maximum"]].ravel())])
    else:
        pieces = (
            (c.rows["time"][c.flags == 0], c.values[c.flags == 0])
            for c in series.chunks(sensor, start, stop)
        )
    width = max((stop - start) // COLUMNS, 1)
    kept: list[tuple[Micros, Floats]] = [(np.empty(0, np.int64), np.empty(0))]
    steps: list[Micros] = [np.zeros(1, np.int64)]
    for times, values in pieces:
        column = (times - start) // width
        order = np.lexsort((values, column))
        firsts = run_starts(column)
        peaks = (
            np.unique(order[np.r_[firsts, firsts[1:] - 1, len(order) - 1]]) if len(order) else order
        )
        kept.append((times[peaks], values[peaks]))
        steps.append(np.diff(times[:1000]))
    times, values = (np.concatenate(part) for part in zip(*kept, strict=True))
    usual = np.quantile(np.concatenate(steps), 0.75, method="higher")
    gaps = np.flatnonzero(np.diff(times) > 2.5 * max(usual, width)) + 1
    return Thinned(
        np.insert(times, gaps, times[gaps - 1] + 1), np.insert(values, gaps, np.nan), bool(by_day)
    )
