"""Rates a linear structure from its influence surfaces."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np

from calcs.analysis.solver import Flags, Floats, Indices
from calcs.analysis.surfaces import Surfaces
from calcs.rating.bounds import Bounds
from calcs.rating.lanes import Roadway
from calcs.rating.limits import Limits, Stiffness, factored
from calcs.rating.model import Survey, Weakest
from calcs.rating.placing import Placing, Runs, batches, extremes
from calcs.rating.standing import stretches
from calcs.rating.traffic import Traffic

__all__ = ["LinearAnalysis"]

_FIRST_ROWS, _MOST_ROWS = 4, 64  # how many limits are placed exactly at a time


class LinearAnalysis:
    """`permanent` has the value of each effect of the surfaces, with no factor.

    `describe` makes the envelopes and the like from each effect's least and most design value.
    """

    def __init__(
        self,
        surfaces: Surfaces,
        permanent: Floats,
        limits: Limits,
        roadway: Roadway,
        stiffness: Stiffness,
        describe: Callable[[Floats, Floats], Survey],
    ) -> None:
        self.surfaces, self.permanent, self.limits = surfaces, permanent, limits
        self.roadway, self.stiffness, self._describe = roadway, stiffness, describe
        self._runs = Runs(surfaces)
        # Where each force of each limit is among the effects and, after them, their negatives.
        self._signed = limits.effects + len(permanent) * (limits.weights < 0)

    @cached_property
    def _bounds(self) -> Bounds:
        return Bounds(self.surfaces.with_negatives(), self.roadway, self._runs)

    def _at_most(self, signed: Floats) -> Floats:
        """For each limit, as if all its forces were at their worst together."""
        return np.asarray((signed[self._signed] * np.abs(self.limits.weights)).sum(axis=1))

    def _placing(self, rows: Indices) -> Placing:
        combined = self.surfaces.combined(self.limits.effects[rows], self.limits.weights[rows])
        return Placing(combined, self.roadway, self._runs)

    def _values_each(self, traffic: Traffic) -> int:
        return self._runs.positions(traffic) * len(self.roadway.centres_m)

    def weakest(self, traffic: Traffic, below: float) -> Weakest:
        limits, dynamic = self.limits, traffic.dynamic_factor
        if failure := limits.failure_alone(self.stiffness):
            return (0.0, failure) if below > 0 else (below, None)
        beside, own = (self._at_most(each.max(axis=0)) for each in self._bounds.effects(traffic))
        at_least = limits.rating_factors(slice(None), beside, dynamic * own)
        waiting, found = np.argsort(at_least, kind="stable"), None
        size = _FIRST_ROWS
        most_rows = min(_MOST_ROWS, next(batches(1, self._values_each(traffic))).stop)
        while len(waiting := waiting[at_least[waiting] < below]):
            rows, waiting, size = waiting[:size], waiting[size:], min(4 * size, most_rows)
            beside, own = self._placing(rows).effects(traffic)
            factors = limits.rating_factors(rows, beside, dynamic * own)
            place, column = np.unravel_index(factors.argmin(), factors.shape)
            if factors[place, column] < below:
                factor = float(factors[place, column])
                found = factor, rows[column], int(place), beside[place, column], own[place, column]
                below = factor * (1 - 1e-9)
        if found is None:
            return below, None
        factor, row, worst, accompanying, effect = found
        placing = self._placing(np.array([row]))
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
        limits, signed = self.limits, extremes(self.surfaces, self.roadway, self._runs, traffic)
        effects = self._at_most(signed)
        is_exact = np.count_nonzero(limits.weights, axis=1) <= 1
        while True:
            used = limits.utilisations(effects)
            factors = limits.rating_factors(slice(None), np.zeros(1), effects)
            rows = self._worst_of_each_member(used, factors, is_exact)
            if not len(rows):
                break
            for some in batches(len(rows), self._values_each(traffic)):
                effects[rows[some]] = self._placing(rows[some]).effects(traffic)[1].max(axis=0)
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
            chosen.append(rows[rank < _FIRST_ROWS])
        return np.union1d(*chosen)
