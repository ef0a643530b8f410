"""Rates a linear structure from its influence surfaces."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from calcs.analysis.solver import Flags, Floats, Indices
from calcs.rating.extremes import Extremes
from calcs.rating.limits import Limits, Stiffness, factored
from calcs.rating.model import Survey, Weakest
from calcs.rating.placing import Placing, batches
from calcs.rating.standing import stretches
from calcs.rating.traffic import Traffic

__all__ = ["LinearAnalysis"]

_FIRST_ROWS, _MOST_ROWS = 12, 64  # how many limits are placed exactly at a time
_ROWS_OF_A_MEMBER = 4


class LinearAnalysis:
    """`permanent` has the value of each effect of the surfaces, with no factor.

    `describe` makes the envelopes and the like from each effect's least and most design value.
    """

    def __init__(
        self,
        extremes: Extremes,
        permanent: Floats,
        limits: Limits,
        stiffness: Stiffness,
        describe: Callable[[Floats, Floats], Survey],
    ) -> None:
        self.extremes, self.surfaces, self.permanent = extremes, extremes.surfaces, permanent
        self.limits, self.stiffness, self._describe = limits, stiffness, describe
        # Where each force of each limit is among the effects and, after them, their negatives.
        self._signed = limits.effects + len(permanent) * (limits.weights < 0)
        self._sizes = np.abs(limits.weights)
        self._is_joined = np.count_nonzero(limits.weights, axis=1) > 1

    def _at_most(self, signed: Floats) -> Floats:
        """For each limit, as if all its forces were at their worst together."""
        return np.asarray(np.einsum("...lf,lf->...l", signed[..., self._signed], self._sizes))

    def placing(self, rows: Indices) -> Placing:
        combined = self.surfaces.combined(self.limits.effects[rows], self.limits.weights[rows])
        return Placing(combined, self.extremes.roadway, self.extremes.runs)

    def at_least(self, traffic: Traffic) -> Floats:
        """No limit's rating factor is less than this."""
        besides, owns = self.extremes.at_most(traffic)
        beside, own = self._at_most(besides), traffic.dynamic_factor * self._at_most(owns)
        # Each force of a joined check may have its own worst position, so these are not paired.
        beside[:, self._is_joined] = self._at_most(besides.max(axis=0))[self._is_joined]
        return np.asarray(self.limits.rating_factors(slice(None), beside, own).min(axis=0))

    def weakest(self, traffic: Traffic, below: float) -> Weakest:
        limits, dynamic = self.limits, traffic.dynamic_factor
        if failure := limits.failure_alone(self.stiffness):
            return (0.0, failure) if below > 0 else (below, None)
        at_least = self.at_least(traffic)
        waiting, found = np.argsort(at_least, kind="stable"), None
        most_rows = min(_MOST_ROWS, next(batches(1, self.extremes.values_each(traffic))).stop)
        size = min(_FIRST_ROWS, most_rows)
        while len(waiting := waiting[at_least[waiting] < below]):
            rows, waiting, size = waiting[:size], waiting[size:], min(4 * size, most_rows)
            beside, own = self.placing(rows).effects(traffic)
            factors = limits.rating_factors(rows, beside, dynamic * own)
            place, column = np.unravel_index(factors.argmin(), factors.shape)
            if factors[place, column] < below:
                factor = float(factors[place, column])
                found = factor, rows[column], int(place), beside[place, column], own[place, column]
                below = factor * (1 - 1e-9)
        if found is None:
            return below, None
        factor, row, worst, accompanying, effect = found
        if factor < traffic.shown_from:
            return factor, limits.governing(int(row), self.stiffness, [], accompanying, effect)
        placing = self.placing(np.array([row]))
        lanes = placing.lanes(traffic, worst)
        governing = limits.governing(int(row), self.stiffness, lanes, accompanying, effect)
        if traffic.kind == "design" and not governing.unit:
            effects, gamma_g = limits.effects[row], limits.gamma_g if governing.permanent > 0 else 1
            moving = placing.simultaneous(lanes, traffic.wheel, self.surfaces.only(effects))
            forces = gamma_g * self.permanent[effects] + limits.gamma_q * factor * moving
            governing = limits.with_forces(governing, int(row), forces)
        if not any(lane.distributed_kn_per_m2 for lane in lanes):
            return factor, governing
        line = placing.surfaces.lines(np.array([governing.y_m]))[:, 0, 0]
        loaded_m = stretches(placing.x_m, line >= -1e-9 * np.abs(line).max())
        return factor, replace(governing, loaded_m=loaded_m)

    def survey(self, traffic: Traffic) -> Survey:
        """For a design load, which nothing accompanies."""
        limits, signed = self.limits, self.extremes.exactly(traffic)
        effects = self._at_most(signed)
        is_exact = ~self._is_joined
        while True:
            used = limits.utilisations(effects)
            factors = limits.rating_factors(slice(None), np.zeros(1), effects)
            rows = self._worst_of_each_member(used, factors, is_exact)
            if not len(rows):
                break
            for some in batches(len(rows), self.extremes.values_each(traffic)):
                effects[rows[some]] = self.placing(rows[some]).effects(traffic)[1].max(axis=0)
            is_exact[rows] = True
        permanent = factored(np.r_[self.permanent, -self.permanent], limits.gamma_g)
        most, negated = (permanent + limits.gamma_q * signed).reshape(2, -1)
        return replace(self._describe(-negated, most), members=limits.by_member(used, factors))

    def _worst_of_each_member(self, used: Floats, factors: Floats, is_exact: Flags) -> Indices:
        """The limits that are only bounded so far, and could still be their member's worst."""
        owner, chosen = self.limits.owner, []
        for badness in (used, -factors):
            known = np.full(len(self.limits.members), -np.inf)
            np.maximum.at(known, owner[is_exact], badness[is_exact])
            rows = np.flatnonzero(badness > known[owner])
            rows = rows[np.lexsort((-badness[rows], owner[rows]))]
            rank = np.arange(len(rows)) - np.searchsorted(owner[rows], owner[rows])
            chosen.append(rows[rank < _ROWS_OF_A_MEMBER])
        return np.union1d(*chosen)
