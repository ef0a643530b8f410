"""Picks out the readings that may raise an alert, so that they need not wait behind the others.

It only decides what goes first. The alert rules judge every reading in the end.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from django.utils.module_loading import import_string

from monitoring.models import Sensor
from monitoring.storage import Rows

# Each names a function from sensors to (series, Limit) pairs. The alert rules add theirs.
LIMIT_SOURCES: list[str] = []

# What new readings did to one day of one sensor. NaN where there is no good value.
DAY_NEWS = np.dtype([
    ("series", "i4"), ("lowest", "f8"), ("highest", "f8"),
    ("last_before", "f8"), ("mean_before", "f8"), ("mean", "f8"),
])  # fmt: skip


class Limit(NamedTuple):
    value: float
    below: bool = False
    on_daily_mean: bool = False
    lasting: bool = False  # any reading past it may be the one that raises the alert
    floor: float = -np.inf  # lower values are another limit's concern


@dataclass
class Crossings:
    """Both hold series."""

    certain: set[int]  # a reading went past a limit that needs no assessment
    possible: set[int]


def limits_of(sensors: Sequence[Sensor]) -> dict[int, list[Limit]]:
    limits: dict[int, list[Limit]] = {sensor.series: [] for sensor in sensors}
    for source in LIMIT_SOURCES:
        found: Iterator[tuple[int, Limit]] = import_string(source)(sensors)
        for series, limit in found:
            limits[series].append(limit)
    return limits


def find_crossings(news: Rows, limits: Mapping[int, list[Limit]]) -> Crossings:
    """A day's first reading has none before it, so it crosses every limit that it is past."""
    found = Crossings(set(), set())
    for series, lowest, highest, last_before, mean_before, mean in news.tolist():
        for limit in limits[series]:
            if limit.on_daily_mean:
                if _is_past(mean, limit) and not _is_past(mean_before, limit):
                    found.possible.add(series)
            elif _is_past(lowest if limit.below else highest, limit):
                if not _is_past(last_before, limit):
                    found.certain.add(series)
                elif limit.lasting:
                    found.possible.add(series)
    return found


def _is_past(value: float, limit: Limit) -> bool:
    return limit.floor <= value < limit.value if limit.below else value > limit.value
