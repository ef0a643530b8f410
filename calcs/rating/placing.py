"""Stands a traffic where it is worst on each of many influence surfaces."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from calcs.analysis.grillage import tributary
from calcs.analysis.solver import Floats
from calcs.analysis.surfaces import Surfaces, Wheel, between
from calcs.rating.lanes import STEP_M, Beside, Roadway
from calcs.rating.results import Lane
from calcs.rating.standing import FOOTWAY, lane_of, with_remaining_area
from calcs.rating.traffic import CLEAR_M, LaneLoad, Traffic
from calcs.rating.vehicles import Vehicle

__all__ = ["Placing", "Runs", "batches", "most_before"]

_VALUES_AT_ONCE = 500_000  # so that the arrays stay in the processor's cache


def batches(count: int, values_each: int) -> Iterator[slice]:
    size = max(_VALUES_AT_ONCE // values_each, 8)
    return (slice(first, first + size) for first in range(0, count, size))


class Runs:
    """Each vehicle's positions: every axle on every station, driving both ways.

    The surfaces are straight between stations, so the worst position is among these.
    """

    def __init__(self, surfaces: Surfaces) -> None:
        self._surfaces = surfaces
        self._known: dict[tuple[Any, ...], tuple[Floats, Any]] = {}
        self._shares: dict[tuple[Any, ...], Floats] = {}

    def shares(self, centres_m: Floats, track_m: float = 0, wheel: Wheel | None = None) -> Floats:
        """How an axle at each y, or with no wheel a point load, weighs the surfaces' terms."""
        key, surfaces = (centres_m.tobytes(), track_m, wheel), self._surfaces
        if key not in self._shares:
            self._shares[key] = (
                surfaces.axle_shares(centres_m, track_m, wheel)
                if wheel
                else surfaces.across(centres_m)
            )
        return self._shares[key]

    def of(self, vehicle: Vehicle, wheel: Wheel) -> tuple[Floats, Any]:
        """The x of each axle in each position, and the load on each station."""
        key = (
            *vehicle.axle_loads_kn,
            *vehicle.axle_spacings_m,
            vehicle.longest_last_spacing_m,
            wheel,
        )
        if key not in self._known:
            layouts, loads = np.array(vehicle.layouts_m()), np.array(vehicle.axle_loads_kn)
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
        adverse = self.surfaces.lines_of(self.runs.shares((edges[1:] + edges[:-1]) / 2))
        np.maximum(adverse, 0, out=adverse)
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
        lines = self.surfaces.lines_of(self.runs.shares(centres_m, vehicle.track_m, wheel))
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
            most_before(tandems.max(axis=1), rolled, behind),
            most_before(-tandems.min(axis=1), rolled, -ahead),
        )
        lines = self.surfaces.axle_lines(centres, far.vehicle.track_m, traffic.wheel)
        offsets, loads = np.array(far.vehicle.layouts_m()[0]), np.array(far.vehicle.axle_loads_kn)
        for just_clear in (behind[:, None] - offsets, ahead[:, None] + offsets):
            on_stations = self.surfaces.station_loads(just_clear, loads, traffic.wheel)
            nearest = on_stations @ lines.reshape(len(lines), -1)
            tandem = np.maximum(tandem, nearest.reshape(tandem.shape))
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

    def simultaneous(self, lanes: list[Lane], wheel: Wheel, others: Surfaces) -> Floats:
        """Other effects of these lanes, whose distributed load acts where it raises the first."""
        total = np.zeros(len(others.values))
        for lane in lanes:
            for axle in lane.axles:
                line = others.axle_lines(np.array([axle.y_m]), axle.track_m, wheel)[:, 0]
                place, load = np.array([[axle.x_m]]), np.array([axle.load_kn])
                total += (others.station_loads(place, load, wheel) @ line)[0]
            edges, adverse = self._strips(lane.left_m, lane.right_m)
            areas = (adverse[..., 0] > 1e-12) * tributary(self.x_m)[:, None] * np.diff(edges)
            lines = others.lines((edges[1:] + edges[:-1]) / 2)
            total += lane.distributed_kn_per_m2 * np.tensordot(areas, lines)
        return total


def _running(values: Floats) -> Floats:
    """The sums of the first 0, 1, 2 ... rows."""
    return np.concatenate([np.zeros_like(values[:1]), np.cumsum(values, axis=0)])


def _within(edges: Floats, running: Floats, starts: Floats, ends: Floats) -> Floats:
    """What lies between each start and its end, from the running sums at some edges."""
    interval, along = between(edges, np.clip(np.r_[starts, ends], edges[0], edges[-1]))
    along = along.reshape(-1, *[1] * (running.ndim - 1))
    reached = running[interval] * (1 - along) + running[interval + 1] * along
    return np.asarray(reached[len(starts) :] - reached[: len(starts)])


def most_before(places: Floats, values: Floats, limits: Floats) -> Floats:
    """For each limit, the most of the values whose places are before it, and at least 0."""
    order = np.argsort(places)
    most = np.maximum.accumulate(np.concatenate([np.zeros_like(values[:1]), values[order]]))
    return most[np.searchsorted(places[order], limits, "right")]
