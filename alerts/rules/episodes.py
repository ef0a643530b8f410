"""Finds episodes in a series of good values. Times are microseconds, oldest first."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from alerts.models.rule import Limits
from calcs.durability.moisture import Floats
from tabular.zones import DAY, Micros

HOUR = DAY // 24
LEAK_LASTS = 30 * DAY  # wood that stays wet has its moisture alert by then


@dataclass(frozen=True)
class Episode:
    start: int
    end: int | None
    severity: str
    worst: float
    before: float = 0.0  # where a rise began


def first_limit(limits: Limits) -> float:
    both = [limit for limit in (limits.warning, limits.critical) if limit is not None]
    return max(both) if limits.below else min(both)


def is_clear(values: Floats | float, limits: Limits) -> NDArray[np.bool_]:
    beyond = (np.asarray(values) - first_limit(limits)) * (-1 if limits.below else 1)
    return np.asarray(beyond <= 1e-9 - limits.clearance)


def _lasting(times: Micros, beyond: NDArray[np.bool_], hours: float) -> NDArray[np.intp]:
    """Where each run begins that stays beyond a limit for so long."""
    edges = np.flatnonzero(np.diff(np.r_[False, beyond, False]))
    starts, lasts = edges[::2], edges[1::2] - 1
    return starts[times[lasts] - times[starts] >= hours * HOUR]


def past_limits(times: Micros, values: Floats, limits: Limits) -> list[Episode]:
    """An episode begins with a value that lasts, and ends only once the value has cleared."""
    sign = -1 if limits.below else 1
    cleared = np.flatnonzero(is_clear(values, limits))
    found: dict[int, tuple[int, str]] = {}  # by the value that clears it: its start and severity
    for severity, limit in (("warning", limits.warning), ("critical", limits.critical)):
        if limit is not None:
            starts = _lasting(times, sign * (values - limit) > 1e-9, limits.hours)
            ends = np.r_[cleared, len(times)][np.searchsorted(cleared, starts)]
            for start, end in zip(starts.tolist(), ends.tolist(), strict=True):
                found[end] = (min(start, found.get(end, (start, ""))[0]), severity)
    return [
        Episode(
            int(times[start]),
            int(times[end]) if end < len(times) else None,
            severity,
            float(sign * (sign * values[start:end]).max()),
        )
        for end, (start, severity) in sorted(found.items())
    ]


def sudden_rises(times: Micros, values: Floats, limits: Limits) -> list[Episode]:
    """From a rise within the hours, until half of it is gone again or a month has passed."""
    import pandas as pd  # half a second, which most commands need not pay

    series = pd.Series(values, times.astype("datetime64[us]"))
    lowest = series.rolling(pd.Timedelta(hours=limits.hours), closed="both").min().to_numpy()
    least, found, free_from = first_limit(limits), [], 0
    for start in np.flatnonzero(values - lowest >= least - 1e-9).tolist():
        if start < free_from:
            continue
        stop = int(np.searchsorted(times, times[start] + LEAK_LASTS))
        dried = np.flatnonzero(values[start:stop] < lowest[start] + least / 2)
        end = free_from = start + int(dried[0]) if len(dried) else stop
        before, worst = float(lowest[start]), float(values[start:end].max())
        severity = limits.severity(worst - before) or "warning"
        found.append(
            Episode(
                int(times[start]),
                int(times[end]) if end < len(times) else None,
                severity,
                worst,
                before,
            )
        )
    return found
