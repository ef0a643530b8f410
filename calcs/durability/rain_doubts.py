"""Rain that no damp climate has. Such a record gives too low a dose. Kingpost's own rules."""

import numpy as np

from calcs.dates import YEAR_DAYS
from calcs.transport.air import Air

__all__ = ["doubt_about_rain"]

_DAMP_PERCENT = 65.0  # mean humidity; a few coastal deserts are as damp, and get a needless doubt
_LONGEST_DRY_DAYS = 200
_LEAST_YEARLY_MM = 100.0


def doubt_about_rain(air: Air) -> str:
    """A sentence if daily weather has too little rain for its humidity, else nothing.

    Frozen days are left out, since a gauge without heating catches no snow.
    """
    is_counted = air.is_known(with_rain=True) & (air.temperature_c > 0)
    rain_mm, humidity = air.rain_mm[is_counted], air.humidity_percent[is_counted]
    ends = np.r_[-1, np.flatnonzero(rain_mm > 0), len(rain_mm)]
    for at in np.flatnonzero(np.diff(ends) > _LONGEST_DRY_DAYS).tolist():
        dry = humidity[ends[at] + 1 : ends[at + 1]]
        if dry.mean() > _DAMP_PERCENT:
            return (
                f"No rain was recorded on {len(dry):,} frost-free days in a row, though the air "
                "was damp. If the gauge was blocked, this dose is too low."
            )
    if len(rain_mm) >= _LONGEST_DRY_DAYS and humidity.mean() > _DAMP_PERCENT:
        yearly_mm = rain_mm.mean() * YEAR_DAYS
        if yearly_mm < _LEAST_YEARLY_MM:
            return (
                f"The rain comes to only {yearly_mm:.0f} mm a year, though the air is damp. "
                "If it is in another unit than was read, this dose is too low."
            )
    return ""
