"""The compiled loops. Import this only where it is used: loading numba takes half a second."""

import numpy as np
from numba import njit
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
_BLOCK = 2048  # samples whose turning points stay in the fastest cache


@njit(cache=True, nogil=True)
def _count_run(
    samples: Floats, stack: Floats, lows: Floats, highs: Floats, found: int
) -> tuple[int, int, int]:
    """Four-point rainflow up to the first NaN: samples read, residue points and cycles so far.

    Valleys are negated on the stack, so that one exact comparison serves both directions.
    """
    start = 1
    while start < len(samples) and samples[start] == samples[0]:
        start += 1
    if start == len(samples) or np.isnan(samples[start]):
        stack[0] = samples[0]
        return start, 1, found
    rising = samples[start] > samples[0]
    first_sign = -1.0 if rising else 1.0
    points = np.empty(_BLOCK + 2)
    points[0], previous, held = samples[0], samples[0], 1
    size, sign, ended = 0, first_sign, False
    while not ended:
        block = samples[start : start + _BLOCK]
        has_gap = False
        for at in range(len(block)):
            has_gap |= np.isnan(block[at])
        if has_gap:
            block = block[: np.argmax(np.isnan(block))]
        start += len(block)
        ended = has_gap or start == len(samples)
        # Every sample is written, and the cursor moves on only at a turn: there is no branch.
        cursor = np.uint64(held)
        for at in range(len(block)):
            value = block[at]
            points[cursor] = previous
            still_rising = (value > previous) | (rising & (value == previous))
            cursor += np.uint64(still_rising != rising)
            rising, previous = still_rising, value
        points[cursor], held = previous, 0
        for at in range(np.int64(cursor) + ended):
            point = points[at] * sign
            while size >= 3:
                top = np.uint64(size)
                outer, inner = stack[top - np.uint64(2)], stack[top - np.uint64(1)]
                if (point < outer) | (stack[top - np.uint64(3)] < inner):
                    break
                lows[np.uint64(found)] = min(outer * sign, -inner * sign)
                highs[np.uint64(found)] = max(outer * sign, -inner * sign)
                found += 1
                size -= 2
            stack[np.uint64(size)] = point
            size += 1
            sign = -sign
    for at in range(size):
        stack[at] *= first_sign if at % 2 == 0 else -first_sign
    return start, size, found


@njit(cache=True, nogil=True)
def count(samples: Floats, stack: Floats, lows: Floats, highs: Floats) -> tuple[int, int]:
    """The number of closed cycles, and of residue points. NaN stays in the residue as a break."""
    at = size = found = 0
    while at < len(samples):
        if np.isnan(samples[at]):
            if size == 0 or not np.isnan(stack[size - 1]):
                stack[size] = np.nan
                size += 1
            at += 1
        else:
            read, left, found = _count_run(samples[at:], stack[size:], lows, highs, found)
            at, size = at + read, size + left
    return found, size


@njit(cache=True, nogil=True)
def _history(loads: Floats, offsets: Floats, x: Floats, y: Floats) -> Floats:
    """The effect each time an axle reaches a corner of the line. Between those it is linear."""
    fronts = np.empty(len(loads) * len(x))
    for axle in range(len(loads)):
        for corner in range(len(x)):
            fronts[axle * len(x) + corner] = x[corner] + offsets[axle]
    fronts.sort()
    effect = np.zeros(len(fronts))
    for axle in range(len(loads)):
        piece = 0
        for at in range(len(fronts)):
            place = fronts[at] - offsets[axle]
            if x[0] < place < x[-1]:
                while x[piece + 1] < place:
                    piece += 1
                share = (place - x[piece]) / (x[piece + 1] - x[piece])
                effect[at] += loads[axle] * (y[piece] + share * (y[piece + 1] - y[piece]))
    return effect


@njit(cache=True, nogil=True)
def passages(
    loads: Floats, offsets: Floats, firsts: Indices, x: Floats, y: Floats
) -> tuple[Floats, Floats, Indices]:
    """Each vehicle's cycles, as low, high and vehicle. `firsts` marks where its axles begin."""
    all_lows, all_highs, owners = [], [], []
    for vehicle in range(len(firsts) - 1):
        axles = slice(firsts[vehicle], firsts[vehicle + 1])
        effect = _history(loads[axles], offsets[axles], x, y)
        # A repeating history starts and ends at its peak, so every cycle closes.
        peak = np.argmax(effect)
        loop = np.concatenate((effect[peak:], effect[: peak + 1]))
        stack, lows, highs = np.empty(len(loop)), np.empty(len(loop)), np.empty(len(loop))
        found, _ = count(loop, stack, lows, highs)
        lows[found], highs[found] = effect.min(), effect[peak]
        for at in range(found + 1):
            if highs[at] - lows[at] > 1e-6 * (highs[found] - lows[found]):  # not rounding
                all_lows.append(lows[at])
                all_highs.append(highs[at])
                owners.append(vehicle)
    return np.array(all_lows), np.array(all_highs), np.array(owners)
