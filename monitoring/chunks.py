"""Makes a hypertable's chunks ahead of the readings that go into them."""

import numpy as np
from django.db import connection, transaction

from monitoring.timescale import CHUNK_DAYS, TABLE, is_hypertable
from tabular.zones import DAY, Micros


def make_chunks(times: Micros) -> None:
    """Those that readings at these times will need, in a short transaction.

    Whoever makes a chunk keeps all others from making or using it until they commit. A row of no
    sensor makes it, and is gone before anyone can see it.
    """
    if not is_hypertable():
        return
    periods = times // CHUNK_DAYS // DAY
    first = int(periods.min())
    days = (np.flatnonzero(np.bincount(periods - first)) + first) * CHUNK_DAYS
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(
            f"INSERT INTO {TABLE} (series, time, raw, future)"
            " SELECT 0, to_timestamp(day * 86400.0), 0, false FROM unnest(%s::int[]) day",
            [days.tolist()],
        )
        cursor.execute(f"DELETE FROM {TABLE} WHERE series = 0")
