"""The load cases that a traffic gives one frame, as loads on its cross-beams.

A case is a row of whole numbers: whether the permanent load takes γ_G; the position of the leading
vehicle, of those beside it, and of the tandem far ahead in its lane; and for each cross-beam
whether the distributed load acts. A vehicle's last position is off the bridge.
"""

from typing import NamedTuple

import numpy as np

from calcs.analysis.grillage import tributary
from calcs.analysis.solver import Floats, Indices
from calcs.analysis.surfaces import Surfaces
from calcs.rating.lanes import Roadway
from calcs.rating.placing import Runs
from calcs.rating.results import Lane
from calcs.rating.standing import FOOTWAY, lane_of, stretches, with_remaining_area
from calcs.rating.traffic import CLEAR_M, LaneLoad, Traffic

__all__ = ["FrameLoads", "share_of_width"]

_LEAD, _BESIDE, _FAR, _PATTERN = 1, 2, 3, slice(4, None)
_POSITIONS_FOR_A_CROSS_BEAM = 3


class _Mover(NamedTuple):
    axles_m: Floats  # for each position
    loads_kn: Floats  # on each cross-beam


def _shares(surfaces: Surfaces, y_m: Floats) -> Floats:
    return surfaces.across(y_m)[:, 0]


def share_of_width(surfaces: Surfaces, left_m: float, right_m: float) -> float:
    """The width in m whose distributed load bears down on the frame."""
    edges = np.linspace(left_m, right_m, 41)
    return float(np.trapezoid(np.maximum(_shares(surfaces, edges), 0), edges))


class FrameLoads:
    """The lanes are packed against the frame's own kerb, the leading one first."""

    def __init__(self, traffic: Traffic, roadway: Roadway, surfaces: Surfaces) -> None:
        self.traffic, self.roadway, self.surfaces = traffic, roadway, surfaces
        self._x_m, self._runs = surfaces.x_m, Runs(surfaces)
        self._lanes = self._packed()
        lead, beside = self._lanes[:1], self._lanes[1:]
        far = [(traffic.beyond, *lead[0][1:])] if traffic.beyond else []
        self._movers = {
            _LEAD: self._mover(lead),
            _BESIDE: self._mover(beside),
            _FAR: self._mover(far),
        }
        everywhere = traffic.carriageway_kn_per_m2
        road = everywhere * share_of_width(surfaces, roadway.left_m, roadway.right_m)
        road += sum(
            load.kn_per_m2 * self._width(centre, width) for load, centre, width in self._lanes
        )
        footways = sum(share_of_width(surfaces, *way) for way in roadway.footways_m)
        footways *= traffic.footway_kn_per_m2
        # In kN/m: what the factor multiplies, what accompanies it, and what does so only far off.
        self._own, self._beside, self._far = road + footways, 0.0, 0.0
        if traffic.beyond:
            own_lane = self._width(*lead[0][1:])
            self._own, self._beside = 0.0, road + footways - everywhere * own_lane
            self._far = (everywhere + traffic.beyond.kn_per_m2) * own_lane
        elif traffic.kind != "design":
            self._own, self._beside = road, footways

    def _width(self, centre_m: float, width_m: float) -> float:
        return share_of_width(self.surfaces, centre_m - width_m / 2, centre_m + width_m / 2)

    def _packed(self) -> list[tuple[LaneLoad, float, float]]:
        """Each loaded lane, with its middle and its width."""
        if not self.traffic.lead:
            return []
        road, (centres, width) = self.roadway, self.traffic.lead_places(self.roadway)
        centre = float(centres[_shares(self.surfaces, centres).argmax()])
        away = -np.sign(np.diff(_shares(self.surfaces, np.array([0.0, 1.0])))[0])
        lanes, centre = (
            [(self.traffic.lead, centre, width)],
            centre + away * (width - road.lane_m) / 2,
        )
        for load in (each for each in self.traffic.others for _ in range(each.count)):
            centre += away * road.lane_m
            fits = abs(centre - road.middle_m) <= (road.width_m - road.lane_m) / 2 + 1e-6
            if fits and _shares(self.surfaces, np.array([centre]))[0] > 0:
                lanes.append((load, centre, road.lane_m))
        return lanes

    def _mover(self, lanes: list[tuple[LaneLoad, float, float]]) -> _Mover:
        """Vehicles of one kind that drive side by side."""
        off = _Mover(np.full((1, 1), np.inf), np.zeros((1, len(self._x_m))))
        if not lanes:
            return off
        axles, loads = self._runs.of(lanes[0][0].vehicle, self.traffic.wheel)
        shares = _shares(self.surfaces, np.array([centre for _, centre, _ in lanes]))
        weight = shares @ np.array([load.scale for load, _, _ in lanes])
        gone = np.full((1, axles.shape[1]), np.inf)
        return _Mover(np.r_[axles, gone], np.r_[weight * loads, off.loads_kn])

    def on_cross_beams(self, cases: Indices) -> tuple[Indices, Floats, Floats]:
        """Whether γ_G applies, what accompanies the traffic, and the traffic itself."""
        lengths = cases[:, _PATTERN] * tributary(self._x_m)
        own = self._movers[_LEAD].loads_kn[cases[:, _LEAD]] + self._own * lengths
        beside, abreast = self._beside * lengths, self._movers[_BESIDE].loads_kn[cases[:, _BESIDE]]
        if not self.traffic.beyond:
            return cases[:, 0], beside, own + abreast
        axles, far = self._movers[_LEAD].axles_m[cases[:, _LEAD]], self._movers[_FAR]
        start, end = axles.min(axis=1) - CLEAR_M, axles.max(axis=1) + CLEAR_M
        tandem = far.axles_m[cases[:, _FAR]]
        is_clear = (tandem.max(axis=1) <= start) | (tandem.min(axis=1) >= end)
        beside += abreast + far.loads_kn[cases[:, _FAR]] * is_clear[:, None]
        is_far = (self._x_m < start[:, None]) | (self._x_m > end[:, None])
        return cases[:, 0], beside + self._far * lengths * is_far, own

    def cases(self, permanent: Floats, lines: Floats) -> Indices:
        """The worst for each of these influence lines, and the vehicle all along the deck."""
        best = [(mover.loads_kn @ lines).argmax(axis=0) for mover in self._movers.values()]
        cases = np.vstack([np.column_stack([permanent > 0, *best, lines.T > 0]), self._rolling()])
        if not (self._own or self._beside or self._far):
            cases[:, _PATTERN] = 0
        if self.traffic.beyond:  # the vehicle that asks for the permit is on the bridge
            cases = cases[cases[:, _LEAD] < len(self._movers[_LEAD].axles_m) - 1]
        return np.array(list({row.tobytes(): row for row in cases}.values()))

    def _rolling(self) -> Indices:
        lead, beside, x_m = self._movers[_LEAD], self._movers[_BESIDE], self._x_m
        positions, middles = np.zeros(len(x_m), int), x_m
        if self._lanes:
            middles = lead.axles_m[:-1].mean(axis=1)
            wanted = np.linspace(x_m[0], x_m[-1], _POSITIONS_FOR_A_CROSS_BEAM * len(x_m))
            positions = np.unique(np.abs(middles[:, None] - wanted).argmin(axis=0))
            middles = middles[positions]
        abreast = np.abs(beside.axles_m.mean(axis=1)[:, None] - middles).argmin(axis=0)
        if beside.axles_m.shape == lead.axles_m.shape and not self.traffic.beyond:
            abreast = positions
        nobody = np.full(len(positions), len(self._movers[_FAR].axles_m) - 1)
        behind = x_m <= middles[:, None] + np.diff(x_m).min() / 2
        ahead = x_m >= middles[:, None] - np.diff(x_m).min() / 2
        return np.vstack(
            [
                np.column_stack(
                    [np.full(len(positions), factored), positions, abreast, nobody, pattern]
                )
                for factored in (0, 1)
                for pattern in (behind, ahead, behind | ahead, np.zeros_like(behind))
            ]
        )

    def neighbours(self, case: Indices) -> Indices:
        """The cases that differ from this one in one thing, or by moving the lanes together."""
        flips = np.tile(case, (1 + len(self._x_m), 1))
        columns = np.r_[0, np.arange(len(case))[_PATTERN]]
        flips[np.arange(len(flips)), columns] ^= 1
        found = [flips]
        for column, mover in self._movers.items():
            count = len(mover.axles_m) - (column == _LEAD and bool(self._lanes))
            found.append(np.tile(case, (count, 1)))
            found[-1][:, column] = np.arange(count)
            if column == _LEAD and self._movers[_BESIDE].axles_m.shape == mover.axles_m.shape:
                found.append(found[-1].copy())
                found[-1][:, _BESIDE] = np.arange(count)
        return np.vstack(found)

    def lanes(self, case: Indices) -> list[Lane]:
        traffic, lanes = self.traffic, []
        for number, (load, centre, width) in enumerate(self._lanes):
            column = _BESIDE if number else _LEAD
            kn_per_m2 = traffic.carriageway_kn_per_m2 + load.kn_per_m2
            if traffic.beyond and column == _LEAD:
                kn_per_m2 = 0
            axles = self._movers[column].axles_m[case[column]]
            lanes.append(lane_of(load, centre, width, kn_per_m2, axles, self._x_m))
        for way in self.roadway.footways_m:
            if traffic.footway_kn_per_m2 and share_of_width(self.surfaces, *way):
                lanes.append(Lane(FOOTWAY, *way, traffic.footway_kn_per_m2, []))
        return with_remaining_area(lanes, self.roadway, traffic.carriageway_kn_per_m2)

    def loaded_m(self, case: Indices) -> list[tuple[float, float]]:
        return stretches(self._x_m, case[_PATTERN] > 0)
