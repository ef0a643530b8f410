"""Rates a frame whose rods go slack. Influence lines fail here, so each load case is solved.

The cases start from those that are worst for each limit while every rod is taut, and from the
vehicle all along the deck with the distributed load before it, behind it, everywhere or nowhere.
The worst of them is then improved step by step: each vehicle to every position, and the distributed
load on or off at each cross-beam.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from calcs.analysis.slack import SlackFrame
from calcs.analysis.solver import Floats, Indices
from calcs.analysis.surfaces import Surfaces
from calcs.rating.frame_loads import FrameLoads
from calcs.rating.lanes import Roadway
from calcs.rating.limits import Limits, Stiffness
from calcs.rating.model import Survey, Weakest
from calcs.rating.placing import batches
from calcs.rating.results import MOST_FACTOR
from calcs.rating.traffic import Traffic

__all__ = ["Responses", "SlackAnalysis"]

_CLIMBERS, _MOST_CLIMBS = 3, 8
_MET = 1 + 1e-5


@dataclass(frozen=True)
class Responses:
    """Effects with every rod taut: a row for the permanent load, each cross-beam and each gap."""

    values: Floats
    rods: Indices  # the effects that are the rods' forces
    slack: SlackFrame

    def causes(self, gamma_g: Floats, deck_kn: Floats) -> Floats:
        """For each load case, what multiplies each row."""
        loads = np.column_stack([gamma_g, deck_kn])
        if_taut = loads @ self.values[: loads.shape[1], self.rods]
        return np.hstack([loads, self.slack.gaps(if_taut)])


class SlackAnalysis:
    """`surfaces` gives the cross-beams' x, and this frame's share of a load at each y."""

    def __init__(
        self,
        responses: Responses,
        surfaces: Surfaces,
        limits: Limits,
        roadway: Roadway,
        stiffness: Stiffness,
        describe: Callable[[Floats, Floats], Survey],
        rod_keys: list[str],
    ) -> None:
        self.responses, self.surfaces, self.limits = responses, surfaces, limits
        self.roadway, self.stiffness = roadway, stiffness
        self._describe, self._rod_keys = describe, rod_keys
        self._demands = (responses.values[:, limits.effects] * limits.weights).sum(axis=2)
        self._shares = self._demands / np.maximum(limits.resistance, 1e-12)
        self._deck = slice(1, 1 + len(surfaces.x_m))
        self._worst: dict[str, tuple[float, Indices]] = {}

    def _causes(self, loads: FrameLoads, cases: Indices, factor: float) -> Floats:
        is_factored, beside, own = loads.on_cross_beams(cases)
        gamma_g = np.where(is_factored, self.limits.gamma_g, 1)
        deck_kn = self.limits.gamma_q * (beside + factor * loads.traffic.dynamic_factor * own)
        return self.responses.causes(gamma_g, deck_kn)

    def _used(self, loads: FrameLoads, cases: Indices, factor: float) -> Floats:
        """The greatest utilisation in each case."""
        return np.concatenate(
            [
                (self._causes(loads, cases[some], factor) @ self._shares).max(axis=1)
                for some in batches(len(cases), self._shares.shape[1] // 2)
            ]
        )

    def _climb(self, loads: FrameLoads, cases: Indices, factor: float) -> tuple[Floats, Indices]:
        """The utilisations of these cases and of better ones near the worst, with all of them."""
        used = self._used(loads, cases, factor)
        for climbers in (_CLIMBERS, *[1] * _MOST_CLIMBS):
            near = np.vstack([loads.neighbours(cases[n]) for n in np.argsort(used)[-climbers:]])
            found = self._used(loads, near, factor)
            if found.max() <= used.max() * (1 + 1e-9):
                break
            cases, used = np.vstack([cases, near[found.argmax()]]), np.r_[used, found.max()]
        return used, cases

    def _root(self, loads: FrameLoads, case: Indices, above: float) -> float:
        from scipy.optimize import brentq

        def excess(factor: float) -> float:
            return float(self._used(loads, case[None], factor)[0] - 1)

        return 0.0 if excess(0) >= 0 else float(brentq(excess, 0, above, xtol=1e-7, rtol=1e-7))

    def _estimate(self, loads: FrameLoads, cases: Indices) -> float:
        """The factor if no further rod went slack."""
        own = (loads.on_cross_beams(cases)[2] @ self._demands[self._deck]).max(axis=0)
        factors = self.limits.rating_factors(slice(None), np.zeros(1), own)
        return float(factors[self.limits.weights[:, 0] >= 0].min())

    def weakest(self, traffic: Traffic, below: float) -> Weakest:
        if failure := self.limits.failure_alone(self.stiffness):
            return (0.0, failure) if below > 0 else (below, None)
        loads = FrameLoads(traffic, self.roadway, self.surfaces)
        cases = loads.cases(self._demands[0], self._demands[self._deck])
        factor = min(max(self._estimate(loads, cases), 0.1), below)
        used, cases = self._climb(loads, cases, factor)
        while used.max() <= _MET:
            if factor >= below:
                return below, None
            factor = min(factor * max(1.3 / max(used.max(), 0.1), 1.5), below)
            used, cases = self._climb(loads, cases, factor)
        worst = cases[0]
        while used.max() > _MET and factor > 0:
            worst, before = cases[used.argmax()], factor
            factor = self._root(loads, worst, factor)
            if factor > before * (1 - 1e-6):  # the frame turns into a mechanism just here
                break
            used, cases = self._climb(loads, cases[used > 1], factor)
        self._worst[traffic.name] = factor, worst
        causes = self._causes(loads, worst[None], factor * (1 + 1e-5) + 1e-6)[0]
        row = int((causes @ self._shares).argmax())
        # The traffic's effect is the secant up to the limit, so that the factor's formula holds.
        reach = self.limits.gamma_q * traffic.dynamic_factor * factor
        effect = self.limits.spare[row] / reach if reach else 0.0
        governing = self.limits.governing(row, self.stiffness, loads.lanes(worst), 0, effect)
        forces = causes @ self.responses.values[:, self.limits.effects[row]]
        governing = self.limits.with_forces(governing, row, forces)
        slack = [self._rod_keys[rod] for rod in np.flatnonzero(causes[self._deck.stop :] > 0)]
        return factor, replace(governing, slack=slack, loaded_m=loads.loaded_m(worst))

    def survey(self, traffic: Traffic) -> Survey:
        """Members' own factors are interpolated between a few multiples of the traffic."""
        loads, values = FrameLoads(traffic, self.roadway, self.surfaces), self.responses.values
        seeds = np.hstack([self._demands, values, -values])
        cases, multiples = loads.cases(seeds[0], seeds[self._deck]), {0.0, 1.0, 2.0}
        if traffic.name in self._worst:
            factor, worst = self._worst[traffic.name]
            cases, multiples = np.vstack([cases, worst]), multiples | {factor, 2 * factor}
        cases = self._climb(loads, cases, 1)[1]
        steps, demands = np.unique(np.round([*multiples], 9)), []
        for multiple in steps:
            causes = self._causes(loads, cases if multiple else cases[:1], multiple)
            demands.append(
                (causes @ self._demands).max(axis=0) if multiple else self.limits.factored
            )
            if multiple == 1:
                effects, whole = causes @ values, demands[-1]
        factors = _crossings(steps, np.maximum.accumulate(demands), self.limits.resistance)
        used = self.limits.utilisations((whole - self.limits.factored) / self.limits.gamma_q)
        survey = self._describe(effects.min(axis=0), effects.max(axis=0))
        return replace(survey, members=self.limits.by_member(used, factors))


def _crossings(steps: Floats, demands: Floats, resistance: Floats) -> Floats:
    """Where each column of rising demands reaches its resistance, going straight on at the end."""
    after = np.clip((demands < resistance).sum(axis=0), 1, len(steps) - 1)
    columns = np.arange(len(resistance))
    low, high = demands[after - 1, columns], demands[after, columns]
    along = (resistance - low) / np.maximum(high - low, 1e-12)
    return np.clip(steps[after - 1] + along * np.diff(steps)[after - 1], 0, MOST_FACTOR)
