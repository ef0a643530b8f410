"""The most that a traffic can give each effect: exactly, or as a bound that is found sooner."""

import math
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from calcs.analysis.solver import Floats, Indices
from calcs.analysis.surfaces import Surfaces, Wheel
from calcs.rating.lanes import STEP_M, Roadway
from calcs.rating.placing import Placing, Runs, batches, most_before
from calcs.rating.traffic import CLEAR_M, Traffic
from calcs.rating.vehicles import Vehicle

__all__ = ["Extremes"]

_SHARES_OF_THE_MOST = list(pairwise([1, 0.8, 0.6, 0.4, 0.2, 0.1, -1]))


class _Bounds(Placing):
    """Gives no less than `Placing` does, and much sooner.

    A vehicle does no more than on the line of the highest ordinates of all lanes, nor than with
    its whole weight on the highest ordinate of its own lane.
    """

    def __init__(self, surfaces: Surfaces, roadway: Roadway, runs: Runs) -> None:
        super().__init__(surfaces, roadway, runs)
        self._peaks: dict[tuple[Any, ...], tuple[Floats, Floats]] = {}

    @cached_property
    def _parts(self) -> list[Surfaces]:
        whole, places = self.surfaces, math.ceil(self.roadway.width_m / STEP_M)
        return [whole.only(some) for some in batches(len(whole.values), places * len(whole.x_m))]

    def _area_sums(self, left_m: float, right_m: float) -> tuple[Floats, Floats]:
        parts = [
            Placing(part, self.roadway, self.runs)._area_sums(left_m, right_m)
            for part in self._parts
        ]
        return parts[0][0], np.hstack([sums for _, sums in parts])

    def _highest(self, vehicle: Vehicle, centres_m: Floats, wheel: Wheel) -> tuple[Floats, Floats]:
        """An axle's highest ordinate at each station, and in each lane position."""
        key = (vehicle.track_m, centres_m.tobytes(), wheel)
        if key not in self._peaks:
            by_station, by_lane = [], []
            for part in self._parts:
                lines = part.lines_of(self.runs.shares(centres_m, vehicle.track_m, wheel))
                by_station.append(lines.max(axis=1))
                by_lane.append(lines.max(axis=0))
            self._peaks[key] = np.hstack(by_station), np.hstack(by_lane)
        return self._peaks[key]

    def _most(self, vehicle: Vehicle, centres_m: Floats, wheel: Wheel) -> Floats:
        highest_line, highest_in_lane = self._highest(vehicle, centres_m, wheel)
        loads = self.runs.of(vehicle, wheel)[1]
        on_highest = np.concatenate(
            [
                (loads @ highest_line[:, some]).max(axis=0)
                for some in batches(highest_line.shape[1], loads.shape[0])
            ]
        )
        on_bridge_kn = loads.sum(axis=1).max()
        return np.maximum(np.minimum(on_highest, on_bridge_kn * highest_in_lane), 0)

    def _with_far_traffic(
        self, traffic: Traffic, beside: Floats, lead: Floats
    ) -> tuple[Floats, Floats]:
        """A row for each position of the vehicle, whose lane has its tandem only far from it."""
        assert traffic.lead and traffic.beyond
        (centres, width), far, wheel = (
            traffic.lead_places(self.roadway),
            traffic.beyond,
            traffic.wheel,
        )
        axles, loads = self.runs.of(traffic.lead.vehicle, wheel)
        own = traffic.lead.scale * loads @ self._highest(traffic.lead.vehicle, centres, wheel)[0]
        line = np.maximum(self._highest(far.vehicle, centres, wheel)[0], 0)
        # A wheel reaches the next station, and spreads.
        clear = CLEAR_M - np.diff(self.x_m).max() - sum(self.surfaces.spread_m or ()) - wheel[0]
        tandem = np.maximum(
            most_before(self.x_m, line, axles.min(axis=1) - clear),
            most_before(-self.x_m, line, -axles.max(axis=1) - clear),
        )
        in_lane = (far.kn_per_m2 + traffic.carriageway_kn_per_m2) * self._area(centres, width)
        accompanying = (beside + in_lane).max(axis=0) + far.scale * far.vehicle.gross_kn * tandem
        return accompanying, np.clip(own, 0, lead.max(axis=0))


class Extremes:
    """Answers have a value for each effect, and then for each effect's negative.

    `twins` names for each of these the first that has the same extremes, so that it is found once.
    """

    def __init__(self, surfaces: Surfaces, roadway: Roadway, twins: Indices | None = None) -> None:
        self.surfaces, self.roadway, self.runs = surfaces, roadway, Runs(surfaces)
        if twins is None:
            twins = np.arange(2 * len(surfaces.values))
        distinct, self._spread = np.unique(twins, return_inverse=True)
        self._bounds = _Bounds(surfaces.signed(distinct), roadway, self.runs)
        self._found: list[tuple[Traffic, Floats]] = []

    def values_each(self, traffic: Traffic) -> int:
        """How many values it takes to place a traffic for one effect."""
        return self.runs.positions(traffic) * len(self.roadway.centres_m)

    def at_most(self, traffic: Traffic) -> tuple[Floats, Floats]:
        """Bounds on what accompanies the traffic and on the traffic itself, in pairs of rows.

        Wherever the traffic stands, the pair for its share of its greatest effect bounds both.
        """
        beside, own = self._bounds.effects(traffic)
        most, is_long = own.max(axis=0), np.ptp(self.surfaces.x_m) > CLEAR_M
        steps = _SHARES_OF_THE_MOST if traffic.beyond and is_long else [(1, -1)]
        owns = np.array([upper * most for upper, _ in steps])
        besides = np.array(
            [np.where(own >= lower * most, beside, 0).max(axis=0) for _, lower in steps]
        )
        return besides[:, self._spread], owns[:, self._spread]

    def exactly(self, traffic: Traffic) -> Floats:
        """For a traffic that nothing accompanies."""
        for known, values in self._found:
            if known == traffic:
                return values
        signed = self._bounds.surfaces
        found = [
            Placing(signed.only(some), self.roadway, self.runs).effects(traffic)[1].max(axis=0)
            for some in batches(len(signed.values), self.values_each(traffic))
        ]
        self._found.append((traffic, np.concatenate(found)[self._spread]))
        return self._found[-1][1]
