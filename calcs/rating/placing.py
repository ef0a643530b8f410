"""Stands a traffic where it is worst on each of many influence surfaces."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from calcs.analysis.grillage import tributary
from calcs.analysis.solver import Flags, Floats
from calcs.analysis.surfaces import Surfaces, Wheel, between
from calcs.rating.lanes import STEP_M, Beside, Roadway
from calcs.rating.results import Axle, Lane
from calcs.rating.traffic import CLEAR_M, LaneLoad, Traffic
from calcs.rating.vehicles import Vehicle

__all__ = [
    "FOOTWAY",
    "Bounds",
    "Placing",
    "Runs",
    "batches",
    "extremes",
    "lane_of",
    "stretches",
    "with_remaining_area",
]

FOOTWAY = "Footway"
_VALUES_AT_ONCE = 300_000  # so that the arrays stay in the processor's cache


def batches(count: int, values_each: int) -> Iterator[slice]:
    size = max(_VALUES_AT_ONCE // values_each, 8)
    return (slice(first, first + size) for first in range(0, count, size))


def lane_of(
    load: LaneLoad,
    centre_m: float,
    width_m: float,
    kn_per_m2: float,
    axles_m: Floats | None,
    deck_m: Floats,
) -> Lane:
    """A lane as a result shows it, with those of its axles that are on the deck."""
    axles, centre = [], round(float(centre_m), 4)
    if axles_m is not None:
        axles = [
            Axle(round(x, 4), centre, load.vehicle.track_m, load.scale * weight)
            for x, weight in zip(axles_m.tolist(), load.vehicle.axle_loads_kn, strict=True)
            if deck_m[0] - 1e-6 <= x <= deck_m[-1] + 1e-6
        ]
    left, right = round(centre - width_m / 2, 4), round(centre + width_m / 2, 4)
    return Lane(load.name, left, right, kn_per_m2, axles)


def with_remaining_area(lanes: list[Lane], roadway: Roadway, kn_per_m2: float) -> list[Lane]:
    """From left to right, with the load on the carriageway between them."""
    name = "Remaining area" if any(lane.name != FOOTWAY for lane in lanes) else "Whole width"
    on_road = sorted((lane.left_m, lane.right_m) for lane in lanes if lane.name != FOOTWAY)
    edges = [roadway.left_m, *(edge for lane in on_road for edge in lane), roadway.right_m]
    between_lanes = [
        Lane(name, left, right, kn_per_m2, [])
        for left, right in zip(edges[::2], edges[1::2], strict=True)
        if kn_per_m2 and right - left > 1e-3
    ]
    return sorted([*lanes, *between_lanes], key=lambda lane: lane.left_m)


def stretches(x_m: Floats, is_loaded: Flags) -> list[tuple[float, float]]:
    """The lengths of deck that belong to the loaded stations, with neighbours joined."""
    edges = np.r_[x_m[0], x_m[0] + np.cumsum(tributary(x_m))].round(4)
    changes = edges[np.flatnonzero(np.diff(np.r_[0, is_loaded, 0]))].tolist()
    return list(zip(changes[::2], changes[1::2], strict=True))


class Runs:
    """Each vehicle's positions: every axle on every station, driving both ways.

    The surfaces are straight between stations, so the worst position is among these.
    """

    def __init__(self, surfaces: Surfaces) -> None:
        self._surfaces = surfaces
        self._known: dict[tuple[Any, ...], tuple[Floats, Any]] = {}

    def of(self, vehicle: Vehicle, wheel: Wheel) -> tuple[Floats, Any]:
        """The x of each axle in each position, and the load on each station."""
        layouts, loads = np.array(vehicle.layouts_m()), np.array(vehicle.axle_loads_kn)
        key = (layouts.tobytes(), loads.tobytes(), wheel)
        if key not in self._known:
            ahead = (layouts[:, :, None] - layouts[:, None, :]).reshape(-1, len(loads))
            is_symmetric = np.allclose(layouts, layouts[:, -1:] - layouts[:, ::-1])
            if not (is_symmetric and (loads == loads[::-1]).all()):
                ahead = np.r_[ahead, -ahead]
            axles = (self._surfaces.x_m[:, None, None] + ahead).reshape(-1, len(loads))
            self._known[key] = axles, self._surfaces.station_loads(axles, loads, wheel)
        return self._known[key]

    def positions(self, traffic: Traffic) -> int:
        if not traffic.lead:
            return len(self._surfaces.x_m)
        return len(self.of(traffic.lead.vehicle, traffic.wheel)[0])


class Placing:
    """Results have a row for each place of the leading vehicle, and a column for each effect."""

    def __init__(self, surfaces: Surfaces, roadway: Roadway, runs: Runs) -> None:
        self.surfaces, self.roadway, self.runs = surfaces, roadway, runs
        self._vehicles: dict[tuple[Any, ...], Floats] = {}

    def _strips(self, left_m: float, right_m: float) -> tuple[Floats, Floats]:
        """The edges of narrow strips, and on each the adverse effect of 1 kN/m² at each station."""
        edges = np.linspace(left_m, right_m, math.ceil((right_m - left_m) / STEP_M / 2) + 1)
        adverse = np.maximum(self.surfaces.lines((edges[1:] + edges[:-1]) / 2), 0)
        adverse *= (tributary(self.surfaces.x_m) * (edges[1] - edges[0]))[:, None, None]
        return edges, adverse

    def _area_sums(self, left_m: float, right_m: float) -> tuple[Floats, Floats]:
        edges, adverse = self._strips(left_m, right_m)
        return edges, _running(adverse.sum(axis=0))

    @cached_property
    def _carriageway(self) -> tuple[Floats, Floats]:
        return self._area_sums(self.roadway.left_m, self.roadway.right_m)

    @cached_property
    def _footways(self) -> Floats:
        return np.asarray(sum(self._area_sums(*way)[1][-1] for way in self.roadway.footways_m))

    def _area(self, centres_m: Floats, width_m: float) -> Floats:
        return _within(*self._carriageway, centres_m - width_m / 2, centres_m + width_m / 2)

    def _rolled(self, vehicle: Vehicle, centres_m: Floats, wheel: Wheel) -> Floats:
        """The axes are the vehicle's position, the lane's, and the effect."""
        lines = self.surfaces.axle_lines(centres_m, vehicle.track_m, wheel)
        rolled = self.runs.of(vehicle, wheel)[1] @ lines.reshape(len(lines), -1)
        return np.asarray(rolled).reshape(-1, *lines.shape[1:])

    def _most(self, vehicle: Vehicle, centres_m: Floats, wheel: Wheel) -> Floats:
        return np.maximum(self._rolled(vehicle, centres_m, wheel).max(axis=0), 0)

    def _lane(self, load: LaneLoad, centres_m: Floats, width_m: float, wheel: Wheel) -> Floats:
        key = (id(self.runs.of(load.vehicle, wheel)), load.vehicle.track_m, centres_m.tobytes())
        if key not in self._vehicles:
            self._vehicles[key] = self._most(load.vehicle, centres_m, wheel)
        value = load.scale * self._vehicles[key]
        if load.kn_per_m2:
            value += load.kn_per_m2 * self._area(centres_m, width_m)
        return value

    def _beside(self, traffic: Traffic) -> Beside:
        road = self.roadway
        values = [
            self._lane(each, road.centres_m, road.lane_m, traffic.wheel) for each in traffic.others
        ]
        return Beside(road, values, tuple(each.count for each in traffic.others))

    def effects(self, traffic: Traffic) -> tuple[Floats, Floats]:
        """What accompanies the traffic, and the traffic itself, with no factors."""
        centres, width = traffic.lead_places(self.roadway)
        lead = np.zeros((len(centres), len(self.surfaces.values)))
        rest, footways = lead.copy(), lead.copy()
        if traffic.lead:
            lead = self._lane(traffic.lead, centres, width, traffic.wheel)
        if traffic.others:
            rest += self._beside(traffic).most(centres, width)
        if traffic.carriageway_kn_per_m2:
            rest += traffic.carriageway_kn_per_m2 * self._carriageway[1][-1]
        if traffic.footway_kn_per_m2:
            footways += traffic.footway_kn_per_m2 * self._footways
        if traffic.beyond:
            rest -= traffic.carriageway_kn_per_m2 * self._area(centres, width)
            if np.ptp(self.surfaces.x_m) > CLEAR_M:
                return self._with_far_traffic(traffic, rest + footways, lead)
            return rest + footways, lead
        if traffic.kind == "design":
            return np.zeros_like(lead), lead + rest + footways
        return footways, lead + rest

    def _with_far_traffic(
        self, traffic: Traffic, beside: Floats, lead: Floats
    ) -> tuple[Floats, Floats]:
        """A row for each position of the vehicle along each position of its lane."""
        assert traffic.lead and traffic.beyond
        (centres, width), far, x_m = traffic.lead_places(self.roadway), traffic.beyond, self.x_m
        axles, _ = self.runs.of(traffic.lead.vehicle, traffic.wheel)
        behind, ahead = axles.min(axis=1) - CLEAR_M, axles.max(axis=1) + CLEAR_M
        edges, adverse = self._strips(self.roadway.left_m, self.roadway.right_m)
        sums = _running(adverse.swapaxes(0, 1))
        in_lane = _within(edges, sums, centres - width / 2, centres + width / 2).swapaxes(0, 1)
        along, limits = _running(in_lane), np.r_[x_m[0], x_m[0] + np.cumsum(tributary(x_m))]
        distributed = along[-1] - _within(limits, along, behind, ahead)
        tandems = self.runs.of(far.vehicle, traffic.wheel)[0]
        rolled = self._rolled(far.vehicle, centres, traffic.wheel)
        tandem = np.maximum(
            _most_before(tandems.max(axis=1), rolled, behind),
            _most_before(-tandems.min(axis=1), rolled, -ahead),
        )
        kn_per_m2 = far.kn_per_m2 + traffic.carriageway_kn_per_m2
        accompanying = beside + kn_per_m2 * distributed + far.scale * tandem
        own = traffic.lead.scale * self._rolled(traffic.lead.vehicle, centres, traffic.wheel)
        return accompanying.reshape(-1, lead.shape[1]), own.reshape(-1, lead.shape[1])

    @property
    def x_m(self) -> Floats:
        return self.surfaces.x_m

    def _stand(self, load: LaneLoad, centre_m: float, wheel: Wheel) -> Floats | None:
        rolled = self._rolled(load.vehicle, np.array([centre_m]), wheel)[:, 0, 0]
        if rolled.max() <= 0 or not load.scale:
            return None
        return np.asarray(self.runs.of(load.vehicle, wheel)[0][rolled.argmax()])

    def lanes(self, traffic: Traffic, row: int) -> list[Lane]:
        """How the traffic stands for the first effect, in one row of `effects`."""
        road, everywhere, wheel = self.roadway, traffic.carriageway_kn_per_m2, traffic.wheel
        lanes = []
        if traffic.lead:
            centres, width = traffic.lead_places(road)
            position, place = divmod(row, len(centres))
            centre, lead = float(centres[place]), traffic.lead
            axles, load = self._stand(lead, centre, wheel), everywhere + lead.kn_per_m2
            if traffic.beyond:
                load = 0
                if np.ptp(self.x_m) > CLEAR_M:
                    axles = self.runs.of(lead.vehicle, wheel)[0][position]
            lanes.append(lane_of(lead, centre, width, load, axles, self.x_m))
            for kind, place in (
                self._beside(traffic).chosen(centre, width) if traffic.others else []
            ):
                other, centre = traffic.others[kind], road.centres_m[place]
                axles, load = self._stand(other, centre, wheel), everywhere + other.kn_per_m2
                lanes.append(lane_of(other, centre, road.lane_m, load, axles, self.x_m))
        for way in road.footways_m:
            if traffic.footway_kn_per_m2 and self._area_sums(*way)[1][-1, 0] > 0:
                lanes.append(Lane(FOOTWAY, *way, traffic.footway_kn_per_m2, []))
        return with_remaining_area(lanes, road, everywhere)


class Bounds(Placing):
    """Gives no less than `Placing` does, much sooner, so that few effects need placing exactly.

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


def extremes(surfaces: Surfaces, roadway: Roadway, runs: Runs, traffic: Traffic) -> Floats:
    """The most that a traffic gives each effect, and then each effect's negative."""
    signed, found = surfaces.with_negatives(), []
    for some in batches(len(signed.values), runs.positions(traffic) * len(roadway.centres_m)):
        beside, own = Placing(signed.only(some), roadway, runs).effects(traffic)
        found.append((beside + traffic.dynamic_factor * own).max(axis=0))
    return np.concatenate(found)


def _running(values: Floats) -> Floats:
    """The sums of the first 0, 1, 2 ... rows."""
    return np.concatenate([np.zeros_like(values[:1]), np.cumsum(values, axis=0)])


def _within(edges: Floats, running: Floats, starts: Floats, ends: Floats) -> Floats:
    """What lies between each start and its end, from the running sums at some edges."""
    interval, along = between(edges, np.clip(np.r_[starts, ends], edges[0], edges[-1]))
    along = along.reshape(-1, *[1] * (running.ndim - 1))
    reached = running[interval] * (1 - along) + running[interval + 1] * along
    return np.asarray(reached[len(starts) :] - reached[: len(starts)])


def _most_before(places: Floats, values: Floats, limits: Floats) -> Floats:
    """For each limit, the most of the values whose places are before it, and at least 0."""
    order = np.argsort(places)
    most = np.maximum.accumulate(np.concatenate([np.zeros_like(values[:1]), values[order]]))
    return most[np.searchsorted(places[order], limits, "right")]
