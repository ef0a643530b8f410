"""The Finnish Meteorological Institute's hourly years for building physics."""

from datetime import timedelta, timezone

import numpy as np

from tabular.numbers import NumberColumn
from tabular.rows import Batch
from tabular.table import Table
from tabular.times import Times
from tabular.zones import DAY, NO_TIME

ZONE = timezone(timedelta(hours=2))  # winter time, all year


def is_fmi(table: Table) -> bool:
    return any(
        "Finnish_Meteorological_Institute" in cell for row in table.preamble[:1] for cell in row
    )


def counter_of(table: Table) -> list[int]:
    """The first column counts the hours."""
    return [0] if is_fmi(table) else []


def mend_dates(table: Table, batch: Batch, times: Times) -> list[str]:
    """Some published rows carry the day before's date. Their counter shows the true one."""
    if not is_fmi(table):
        return []
    hours = NumberColumn(table, 0).parse(batch.cells[0]).values
    origin = np.where(times.earlier == NO_TIME, np.nan, times.earlier - hours * (DAY // 24))
    if np.isnan(origin).all():
        return []
    behind = origin == np.nanmedian(origin) - DAY
    for at in np.flatnonzero(behind):
        # A file that leaves out 29 February shifts too, but repeats no time.
        behind[at] = times.earlier[at] in times.earlier[:at]
    if not behind.any():
        return []
    times.earlier = times.later = times.earlier + behind * DAY
    rows = ", ".join(map(str, batch.rows[behind][:20]))
    return [f"Rows {rows} repeat an earlier time, and were dated by the file's hour counter."]
