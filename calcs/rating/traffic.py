"""The load models of EN 1991-2, and the traffic of postings and permits, lane by lane."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from calcs.analysis.solver import Floats
from calcs.analysis.surfaces import Wheel
from calcs.rating.lanes import Roadway, steps_within
from calcs.rating.structure import NationalFactors
from calcs.rating.vehicles import Vehicle

__all__ = [
    "CLEAR_M",
    "SERVICE_VEHICLE",
    "WHEEL",
    "LaneLoad",
    "Traffic",
    "crowd",
    "dynamic_factor",
    "footway_crowd",
    "in_every_lane",
    "load_model_1",
    "load_model_2",
    "permit_steps",
    "service_vehicle",
]

WHEEL: Wheel = (0.4, 0.4)
CLEAR_M = 25  # kept free before and behind a special vehicle
FREQUENT_TANDEM, FREQUENT_DISTRIBUTED = 0.75, 0.4  # EN 1990 Table A2.1
FOOTWAY_KN_PER_M2, FOOTWAY_BESIDE_KN_PER_M2 = 5, 3
CENTRELINE_M = 0.3
TANDEM = Vehicle(name="Tandem", axle_loads_kn=[100, 100], axle_spacings_m=[1.2])
SERVICE_VEHICLE = Vehicle(
    name="Service vehicle", axle_loads_kn=[80, 40], axle_spacings_m=[3], track_m=1.3
)


@dataclass(frozen=True)
class LaneLoad:
    name: str
    vehicle: Vehicle
    scale: float = 1  # on the vehicle's axles
    kn_per_m2: float = 0  # on top of what the whole carriageway carries
    count: int = 1


@dataclass(frozen=True)
class Traffic:
    """One load to rate. The factor multiplies all of it, except what accompanies it."""

    name: str
    kind: Literal["design", "legal", "special", "permit"]
    lead: LaneLoad | None = None
    others: tuple[LaneLoad, ...] = ()
    carriageway_kn_per_m2: float = 0
    footway_kn_per_m2: float = 0  # it accompanies all but the design loads
    runs: Literal["in a lane", "anywhere", "on the centreline"] = "in a lane"
    wheel: Wheel = WHEEL
    dynamic_factor: float = 1
    # What the leading lane carries beyond 25 m from its vehicle. Nearer, it carries nothing else.
    # With this, all but the leading vehicle accompanies it.
    beyond: LaneLoad | None = None
    shown_from: float = 0  # under this factor, nobody asks how the lanes stood

    def lead_places(self, roadway: Roadway) -> tuple[Floats, float]:
        """Where the middle of the leading lane can be, and its width, in m."""
        needed = self.lead.vehicle.track_m + self.wheel[1] if self.lead else 0
        if self.runs == "in a lane" and needed <= roadway.lane_m:
            return roadway.centres_m, roadway.lane_m
        width = min(needed, roadway.width_m)
        reach = (roadway.width_m - width) / 2
        if self.runs == "on the centreline":
            reach = min(reach, CENTRELINE_M)
        return roadway.middle_m + steps_within(reach), width


def dynamic_factor(factors: NationalFactors, span_m: float) -> float:
    """φ = 1.4 − L/500, at least 1, unless the authority has its own. EN 1991-2 A.3."""
    return factors.dynamic_factor or max(1.4 - span_m / 500, 1)


def load_model_1(
    roadway: Roadway, factors: NationalFactors, tandems: float = 1, distributed: float = 1
) -> Traffic:
    """EN 1991-2 4.3.2, with its tandems and its distributed loads scaled by these."""
    rest = 2.5 * factors.alpha_distributed_rest
    lanes = [
        LaneLoad(f"Lane {number}", TANDEM, tandems * scale, distributed * max(load - rest, 0))
        for number, scale, load in (
            (1, 3 * factors.alpha_tandem_1, 9 * factors.alpha_distributed_1),
            (2, 2 * factors.alpha_tandem_2, 2.5 * factors.alpha_distributed_2),
            (3, factors.alpha_tandem_3, rest),
        )
    ]
    others = tuple(lanes[1 : roadway.lane_count])
    footway = distributed * FOOTWAY_BESIDE_KN_PER_M2
    return Traffic("Load model 1", "design", lanes[0], others, distributed * rest, footway)


def load_model_2(factors: NationalFactors) -> Traffic:
    """One axle of 400 kN, anywhere between the kerbs. EN 1991-2 4.3.3."""
    axle = LaneLoad("Single axle", Vehicle(axle_loads_kn=[400]), factors.beta_axle)
    return Traffic("Load model 2", "design", axle, runs="anywhere", wheel=(0.35, 0.6))


def footway_crowd() -> Traffic:
    """EN 1991-2 5.3.2.1, on a road bridge with no vehicles on it."""
    return Traffic("Crowd on the footways", "design", footway_kn_per_m2=FOOTWAY_KN_PER_M2)


def crowd(loaded_length_m: float) -> Traffic:
    """2 + 120 / (L + 30) kN/m², from 2.5 to 5, on a footbridge. EN 1991-2 (5.1)."""
    load = float(np.clip(2 + 120 / (loaded_length_m + 30), 2.5, 5))
    return Traffic("Crowd", "design", carriageway_kn_per_m2=load, footway_kn_per_m2=load)


def service_vehicle() -> Traffic:
    """EN 1991-2 5.6.3, alone on a footbridge."""
    lane = LaneLoad(SERVICE_VEHICLE.name, SERVICE_VEHICLE)
    return Traffic(lane.name, "design", lane, runs="anywhere", wheel=(0.2, 0.2))


def in_every_lane(vehicle: Vehicle, roadway: Roadway, dynamic: float) -> Traffic:
    """A legal vehicle in each adverse lane, beside a frequent crowd. Kingpost's own rule."""
    lane = LaneLoad(vehicle.label, vehicle)
    others = (replace(lane, count=roadway.lane_count - 1),) if roadway.lane_count > 1 else ()
    footway = FREQUENT_DISTRIBUTED * FOOTWAY_BESIDE_KN_PER_M2
    return Traffic(vehicle.label, "legal", lane, others, 0, footway, dynamic_factor=dynamic)


def permit_steps(
    vehicle: Vehicle, roadway: Roadway, factors: NationalFactors, dynamic: float
) -> list[Traffic]:
    """Among frequent traffic, alone, and alone on the centreline at a walk. Kingpost's own rule."""
    lane = LaneLoad(vehicle.label, vehicle)
    frequent = load_model_1(roadway, factors, FREQUENT_TANDEM, FREQUENT_DISTRIBUTED)
    among = replace(frequent, lead=lane, beyond=frequent.lead, dynamic_factor=dynamic)
    return [
        replace(among, name="Step 1: among other traffic", kind="permit", shown_from=1),
        Traffic("Step 2: alone", "permit", lane, dynamic_factor=dynamic, shown_from=1),
        Traffic("Step 3: alone on the centreline", "permit", lane, runs="on the centreline"),
    ]
