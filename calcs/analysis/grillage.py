"""A rectangular grillage: girders under a deck, or the bars that stand for a plate.

Each node has a deflection, downwards, and its slopes along and across. Sagging is positive, and
shear is the slope of the moment.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from calcs.analysis.solver import Floats, Indices, Solver, bar_stiffness

__all__ = ["DEFLECTION", "SLOPE_ACROSS", "Grillage", "tributary"]

DEFLECTION, SLOPE_ALONG, SLOPE_ACROSS = 0, 1, 2
_VALUES_AT_ONCE = 2_000_000


def tributary(places: Floats) -> Floats:
    """The length that belongs to each of some rising places: half way to each neighbour."""
    return np.diff(np.r_[places[0], (places[1:] + places[:-1]) / 2, places[-1]])


class Grillage:
    """A line of bars at each y, and a strip across at each x. Supports hold deflection and twist.

    `bending_knm2` and `torsion_knm2` are those of each line. The strips' are given for each metre
    along the bridge. `supports` are indexes into x.
    """

    def __init__(
        self,
        x_m: Floats,
        y_m: Floats,
        supports: Sequence[int],
        bending_knm2: Floats,
        strip_bending_knm2_per_m: float,
        torsion_knm2: Floats | None = None,
        strip_torsion_knm2_per_m: float = 0,
    ) -> None:
        self.x_m, self.y_m = x_m, y_m
        stations, lines = len(x_m), len(y_m)
        if torsion_knm2 is None:
            torsion_knm2 = np.zeros(lines)
        nodes = np.arange(stations * lines).reshape(stations, lines)
        strip_m = np.repeat(tributary(x_m), lines - 1)
        lengths = np.r_[np.repeat(np.diff(x_m), lines), np.tile(np.diff(y_m), stations)]
        stiffness = bar_stiffness(
            lengths,
            np.r_[np.tile(torsion_knm2, stations - 1), strip_m * strip_torsion_knm2_per_m],
            np.r_[np.tile(bending_knm2, stations - 1), strip_m * strip_bending_knm2_per_m],
        )
        freedoms = np.r_[
            _freedoms(nodes[:-1], nodes[1:], SLOPE_ALONG, SLOPE_ACROSS),
            _freedoms(nodes[:, :-1], nodes[:, 1:], SLOPE_ACROSS, SLOPE_ALONG),
        ]
        is_held = np.zeros((stations, lines, 3), bool)
        is_held[list(supports), :, DEFLECTION] = is_held[list(supports), :, SLOPE_ACROSS] = True
        if not strip_bending_knm2_per_m:  # then nothing ties the twist to the deflections
            is_held[:, :, SLOPE_ACROSS] = True
        self._lengths = lengths
        self.solver = Solver(freedoms, _shapes(lengths), stiffness, is_held.ravel(), self._moves)

    def _moves(self, shape: Floats) -> str:
        node = int(np.abs(shape).argmax()) // 3
        station, line = divmod(node, len(self.y_m))
        return (
            f"The model is a mechanism: line {line + 1} moves freely at {self.x_m[station]:.4g} m."
        )

    def _effects(self, bars: Indices, at_start: Floats, at_end: Floats) -> Any:
        """One effect for each bar, from weights on its two end moments."""
        from scipy import sparse

        weights = np.column_stack(np.broadcast_arrays(at_start, at_end, bars)[:2]).ravel()
        columns = np.column_stack([3 * bars + 1, 3 * bars + 2]).ravel()
        form = (len(bars), 3 * len(self._lengths))
        return sparse.csr_array((weights, columns, np.arange(0, len(columns) + 1, 2)), form)

    def moments(self, stations: Indices, lines: Indices) -> Any:
        """The effects that are the moment in each line at each station, in kNm.

        Where a strip's torsion makes it jump, it is the mean of the two sides.
        """
        last, count = len(self.x_m) - 1, len(self.y_m)
        share = np.where((stations == 0) | (stations == last), 1, 0.5)
        after = np.minimum(stations, last - 1) * count + lines
        before = np.maximum(stations - 1, 0) * count + lines
        nothing = np.zeros(len(stations))
        starts = self._effects(after, np.where(stations < last, share, 0), nothing)
        return starts + self._effects(before, nothing, np.where(stations > 0, -share, 0))

    def shears(self, bays: Indices, lines: Indices) -> Any:
        """The effects that are the shear in each line between a station and the next, in kN."""
        return self._shears(bays * len(self.y_m) + lines)

    def strip_shears(self, stations: Indices, gaps: Indices) -> Any:
        """The same in each strip, between a line and the next."""
        count = len(self.y_m)
        return self._shears((len(self.x_m) - 1) * count + stations * (count - 1) + gaps)

    def _shears(self, bars: Indices) -> Any:
        slope = -1 / self._lengths[bars]
        return self._effects(bars, slope, slope)

    def surfaces(self, effects: Any, freedoms: Sequence[int] = (DEFLECTION,)) -> Floats:
        """Each effect under a unit load on these freedoms of each node.

        The axes are effect, station, freedom and line.
        """
        form = (len(self.x_m), len(self.y_m), 3)
        found = np.empty((effects.shape[0], form[0], len(freedoms), form[1]))
        at_once = max(_VALUES_AT_ONCE // self.solver.size, 1)
        for first in range(0, len(found), at_once):
            some = slice(first, first + at_once)
            solved = self.solver.influence(effects[some]).T.reshape(-1, *form)
            found[some] = solved[..., list(freedoms)].swapaxes(2, 3)
        return found

    def deflections(self, loads_kn: Floats) -> Floats:
        """In m, at each station and line, under a load on each."""
        loads = np.zeros((*loads_kn.shape, 3))
        loads[..., DEFLECTION] = loads_kn
        return self.solver.solve(loads.ravel()).reshape(loads.shape)[..., DEFLECTION]


def _freedoms(starts: Indices, ends: Indices, slope: int, twist: int) -> Indices:
    order = np.array([DEFLECTION, slope, twist])
    return np.hstack([3 * starts.reshape(-1, 1) + order, 3 * ends.reshape(-1, 1) + order])


def _shapes(lengths: Floats) -> Floats:
    shapes = np.zeros((len(lengths), 3, 6))
    shapes[:, 0, 2], shapes[:, 0, 5] = -1, 1
    shapes[:, 1:, 0], shapes[:, 1:, 3] = 1 / lengths[:, None], -1 / lengths[:, None]
    shapes[:, 1, 1] = shapes[:, 2, 4] = 1
    return shapes
