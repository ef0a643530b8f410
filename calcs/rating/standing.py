"""How a result describes where the traffic stands."""

import numpy as np

from calcs.analysis.grillage import tributary
from calcs.analysis.solver import Flags, Floats
from calcs.rating.lanes import Roadway
from calcs.rating.results import Axle, Lane
from calcs.rating.traffic import LaneLoad

__all__ = ["FOOTWAY", "lane_of", "stretches", "with_remaining_area"]

FOOTWAY = "Footway"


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
