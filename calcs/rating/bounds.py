"""Upper bounds on what a traffic can do, so that few influence surfaces need placing exactly."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from calcs.analysis.solver import Floats
from calcs.analysis.surfaces import Surfaces, Wheel
from calcs.rating.lanes import STEP_M, Roadway
from calcs.rating.placing import Placing, Runs, batches
from calcs.rating.traffic import Traffic
from calcs.rating.vehicles import Vehicle

__all__ = ["Bounds"]


class Bounds(Placing):
    """Gives no less than `Placing` does, and much sooner.

    A vehicle does no more than on the line of the highest ordinates of all lanes, nor than with
    its whole weight on the highest ordinate of its own lane.
    """

    def __init__(self, surfaces: Surfaces, roadway: Roadway, runs: Runs) -> None:
        super().__init__(surfaces, roadway, runs)
        self._peaks: dict[tuple[Any, ...], tuple[Floats, Floats]] = {}

    def _parts(self, places: int) -> Iterator[Surfaces]:
        whole = self.surfaces
        for some in batches(len(whole.values), places * len(whole.x_m)):
            yield whole.only(some)

    def _area_sums(self, left_m: float, right_m: float) -> tuple[Floats, Floats]:
        parts = [
            Placing(part, self.roadway, self.runs)._area_sums(left_m, right_m)
            for part in self._parts(math.ceil((right_m - left_m) / STEP_M / 2))
        ]
        return parts[0][0], np.hstack([sums for _, sums in parts])

    def _most(self, vehicle: Vehicle, centres_m: Floats, wheel: Wheel) -> Floats:
        key = (vehicle.track_m, centres_m.tobytes(), wheel)
        if key not in self._peaks:
            by_station, by_lane = [], []
            for part in self._parts(len(centres_m)):
                lines = part.axle_lines(centres_m, vehicle.track_m, wheel)
                by_station.append(lines.max(axis=1))
                by_lane.append(lines.max(axis=0))
            self._peaks[key] = np.hstack(by_station), np.hstack(by_lane)
        highest_line, highest_in_lane = self._peaks[key]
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
        assert traffic.beyond
        centres, width = traffic.lead_places(self.roadway)
        far = self._lane(traffic.beyond, centres, width, traffic.wheel)
        return beside + far + traffic.carriageway_kn_per_m2 * self._area(centres, width), lead
