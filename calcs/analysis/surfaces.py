"""Influence surfaces, and how a wheel anywhere on the deck reaches their nodes."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from calcs.analysis.solver import Floats, Indices

__all__ = ["Surfaces", "Wheel", "between", "fixed_end_shares", "lever_shares"]

Wheel = tuple[float, float]  # the contact area in m: along the bridge, and across
_PATCH = (np.arange(12) + 0.5) / 12 - 0.5  # the points that stand for a spread wheel
_ON_THE_END_M = 1e-9
_SPARSE_FROM_STATIONS = 100


def between(places: Floats, at: Floats) -> tuple[Indices, Floats]:
    """The interval of rising `places` that each value is in or nearest to, and how far along."""
    interval = np.clip(np.searchsorted(places, at, "right") - 1, 0, len(places) - 2)
    return interval, (at - places[interval]) / (places[interval + 1] - places[interval])


def lever_shares(lines_m: Floats, y_m: Floats) -> Floats:
    """Each line's share of a load at each y, if the deck is hinged over every inner line."""
    gap, along = between(lines_m, y_m)
    shares, rows = np.zeros((len(y_m), len(lines_m))), np.arange(len(y_m))
    shares[rows, gap], shares[rows, gap + 1] = 1 - along, along
    return shares


def fixed_end_shares(lines_m: Floats, y_m: Floats) -> Floats:
    """The forces on each line, and then the moments, from a unit load on a strip at each y.

    They are the strip's fixed-end forces. Outside the outer lines it is a cantilever.
    """
    inside = np.clip(y_m, lines_m[0], lines_m[-1])
    gap, t = between(lines_m, inside)
    count, rows, length = len(lines_m), np.arange(len(y_m)), np.diff(lines_m)[gap]
    shares = np.zeros((len(y_m), 2 * count))
    shares[rows, gap + 1] = t**2 * (3 - 2 * t)
    shares[rows, gap] = 1 - shares[rows, gap + 1]
    shares[rows, count + gap] = length * t * (1 - t) ** 2 + np.minimum(y_m - inside, 0)
    shares[rows, count + gap + 1] = -length * t**2 * (1 - t) + np.maximum(y_m - inside, 0)
    return shares


@dataclass(frozen=True)
class Surfaces:
    """Effects of 1 kN. Along the bridge they are straight between stations, and zero outside.

    `values` has the axes effect, station and term. `across` gives the weight of each term for a
    load at each y. `spread_m` is what a wheel's contact area grows by, along and across, before it
    reaches the model; with None, wheels are points.
    """

    x_m: Floats
    values: Floats
    across: Callable[[Floats], Floats]
    spread_m: tuple[float, float] | None = None

    def combined(self, effects: Indices, weights: Floats) -> "Surfaces":
        """New effects, each the weighted sum of a row of these."""
        values = self.values[effects[:, 0]] * weights[:, 0, None, None]
        for column in range(1, effects.shape[1]):
            if weights[:, column].any():
                values += self.values[effects[:, column]] * weights[:, column, None, None]
        return replace(self, values=values)

    def signed(self, numbers: Indices) -> "Surfaces":
        """Those from among these effects and, numbered after them, their negatives."""
        is_negative, effects = np.divmod(numbers, len(self.values))
        return self.combined(effects[:, None], 1.0 - 2 * is_negative[:, None])

    def only(self, effects: slice | Indices) -> "Surfaces":
        return replace(self, values=self.values[effects])

    def lines(self, y_m: Floats) -> Floats:
        """The influence lines of a point load at each y. The axes are station, y and effect."""
        return self.lines_of(self.across(y_m))

    def axle_lines(self, centres_m: Floats, track_m: float, wheel: Wheel) -> Floats:
        """The same for an axle of 1 kN on two wheels, centred at each y."""
        return self.lines_of(self.axle_shares(centres_m, track_m, wheel))

    def axle_shares(self, centres_m: Floats, track_m: float, wheel: Wheel) -> Floats:
        offsets = np.array([-track_m, track_m]) / 2
        if self.spread_m:
            offsets = (offsets[:, None] + _PATCH * (wheel[1] + self.spread_m[1])).ravel()
        shares = self.across((centres_m[:, None] + offsets).ravel())
        return np.asarray(shares.reshape(len(centres_m), len(offsets), -1).mean(axis=1))

    def lines_of(self, shares: Floats) -> Floats:
        """The same for loads that give the terms these weights."""
        return shares @ self._by_station

    @cached_property
    def _by_station(self) -> Floats:
        return np.ascontiguousarray(self.values.transpose(1, 2, 0))

    def station_loads(self, axles_m: Floats, loads_kn: Floats, wheel: Wheel) -> Any:
        """The load on each station, for each row of axle positions. It is sparse if it is wide."""
        places, loads = axles_m[..., None], loads_kn[:, None]
        if self.spread_m:
            places = places + _PATCH * (wheel[0] + self.spread_m[0])
            loads = loads / len(_PATCH)
        is_on = (places > self.x_m[0] - _ON_THE_END_M) & (places < self.x_m[-1] + _ON_THE_END_M)
        bay, along = between(self.x_m, places)
        loads, along, stations = np.where(is_on, loads, 0), np.clip(along, 0, 1), len(self.x_m)
        cells = (bay + stations * np.arange(len(axles_m))[:, None, None]).ravel()
        size = len(axles_m) * stations
        spread = np.bincount(cells, (loads * (1 - along)).ravel(), size)
        spread += np.bincount(cells + 1, (loads * along).ravel(), size)
        if stations < _SPARSE_FROM_STATIONS:
            return spread.reshape(-1, stations)
        from scipy import sparse

        return sparse.csr_array(spread.reshape(-1, stations))
