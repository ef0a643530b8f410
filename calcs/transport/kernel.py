"""The compiled transport loop. Import this only where it is used: numba is slow to load."""

import numpy as np
from numba import njit
from numpy.typing import NDArray

__all__ = ["advance"]

Floats = NDArray[np.float64]


@njit(cache=True, nogil=True, fastmath={"contract"})
def advance(
    moisture: Floats,
    storage: Floats,
    links: Floats,
    exchange: Floats,
    offered: Floats,
    steps: int,
    weights: Floats,
    means: Floats,
    ends: Floats,
) -> None:
    """Takes `moisture`, one value a cell, through each period in `steps` implicit Euler steps.

    `storage` is each cell's volume over the length of a step, and `links` the conductance between
    neighbours. `exchange` and `offered` have a row for each period: the conductance to the air, and
    the moisture that the air offers, at the front and the back. Each row of `weights` reads one
    value from the cells, and `means` and `ends` receive its mean and its last value in each period.

    The tridiagonal system is solved by Thomas's algorithm. It is factorised again only when a
    face's conductance changes, which for bare wood is never.
    """
    count = len(moisture)
    last = count - 1
    inverse, own, from_before, from_after, summed = np.empty((5, count))
    front, back = -1.0, -1.0
    for period in range(len(offered)):
        if exchange[period, 0] != front or exchange[period, 1] != back:
            front, back = exchange[period, 0], exchange[period, 1]
            for cell in range(count):
                before = links[cell - 1] if cell > 0 else front
                after = links[cell] if cell < last else back
                pivot = storage[cell] + before + after
                if cell > 0:
                    pivot -= before * from_after[cell - 1]
                inverse[cell] = 1 / pivot
                own[cell] = storage[cell] * inverse[cell]
                from_before[cell] = before * inverse[cell]
                from_after[cell] = after * inverse[cell]
        summed[:] = 0.0
        for _ in range(steps):
            carried = offered[period, 0]
            for cell in range(count):
                carried = from_before[cell] * carried + own[cell] * moisture[cell]
                moisture[cell] = carried
            carried = offered[period, 1]
            for cell in range(last, -1, -1):
                carried = from_after[cell] * carried + moisture[cell]
                moisture[cell] = carried
                summed[cell] += carried
        for row in range(len(weights)):
            mean, end = 0.0, 0.0
            for cell in range(count):
                mean += weights[row, cell] * summed[cell]
                end += weights[row, cell] * moisture[cell]
            means[row, period], ends[row, period] = mean / steps, end
