"""Load and resistance factor rating of girders. AASHTO Manual for Bridge Evaluation, 6A."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from pydantic import Field

from calcs.analysis.solver import Floats, Indices
from calcs.analysis.surfaces import Surfaces
from calcs.inputs import Inputs, Number
from calcs.rating.extremes import Extremes
from calcs.rating.lanes import Roadway
from calcs.rating.results import MOST_FACTOR, LrfrRating
from calcs.rating.traffic import LaneLoad, Traffic
from calcs.rating.vehicles import AASHTO_LEGAL, HS20, KIP_KN, Vehicle

__all__ = ["Lrfr", "legal_load_factor", "posting_tons", "rate_by_lrfr"]

_CONDITION = {"good": 1, "fair": 0.95, "poor": 0.85}
_PRESENCE = (1.2, 1, 0.85, 0.65)  # for 1, 2, 3 and more loaded lanes
_INVENTORY, _OPERATING, _IMPACT = 1.75, 1.35, 1.33
_LANE_KN_PER_M, _CLOSE_BELOW = 9.3, 0.3
_TANDEM = Vehicle(axle_loads_kn=[110, 110], axle_spacings_m=[1.2], track_m=HS20.track_m)
_TWO_TRUCKS = Vehicle(
    axle_loads_kn=HS20.axle_loads_kn * 2,
    axle_spacings_m=[*HS20.axle_spacings_m, 15.24, *HS20.axle_spacings_m],
    track_m=HS20.track_m,
)


class Lrfr(Inputs):
    """One girder's resistances as it is today, each already times its resistance factor φ."""

    moment_resistance_knm: Number = Field(gt=0, le=1e7)
    hogging_resistance_knm: Number | None = Field(
        None, gt=0, le=1e7, description="Empty: the same."
    )
    shear_resistance_kn: Number = Field(gt=0, le=1e6)
    wearing_kn_per_m: Number = Field(
        0, ge=0, le=1e3, description="DW: the part of the permanent load that is surfacing."
    )
    condition: Literal["good", "fair", "poor"] = "good"
    system_factor: Number = Field(1, ge=0.85, le=1)
    lorries_per_day: Number | None = Field(
        None, ge=0, le=1e5, description="In one direction. Empty: 5,000."
    )


@dataclass(frozen=True)
class _DesignLanes(Roadway):
    """As many as fit at 3.6 m each. Their loaded widths of 3 m can lie anywhere."""

    @property
    def lane_count(self) -> int:
        return 2 if 6 <= self.width_m < 7.2 else max(int(self.width_m / 3.6), 1)


def legal_load_factor(lorries_per_day: float | None) -> float:
    """γ_L, from 1.30 at 1,000 lorries a day to 1.45 at 5,000 or an unknown number."""
    lorries = 5000 if lorries_per_day is None else lorries_per_day
    return float(np.interp(lorries, (1000, 5000), (1.3, 1.45)))


def posting_tons(weight_tons: float, rating_factor: float) -> int | None:
    """W (RF − 0.3) / 0.7, rounded down: 0 at an RF of 0.3 or less, and None from 1 up."""
    if rating_factor >= 1:
        return None
    return max(math.floor(weight_tons * (rating_factor - _CLOSE_BELOW) / 0.7 + 1e-6), 0)


def _live(extremes: Extremes, vehicle: Vehicle, lane_kn_per_m: float) -> Floats:
    """LL + IM for each effect and then its negative, with the worst number of lanes loaded."""
    found, lanes = [], extremes.roadway
    spread = lane_kn_per_m / lanes.lane_m
    for loaded in {*range(1, min(lanes.lane_count, 3) + 1), lanes.lane_count}:
        lead = LaneLoad("", vehicle, _IMPACT, spread)
        others = (LaneLoad("", vehicle, _IMPACT, spread, loaded - 1),) if loaded > 1 else ()
        presence = _PRESENCE[min(loaded, len(_PRESENCE)) - 1]
        found.append(presence * extremes.exactly(Traffic("", "legal", lead, others)))
    return np.asarray(np.max(found, axis=0))


def rate_by_lrfr(
    lrfr: Lrfr,
    surfaces: Surfaces,
    roadway: Roadway,
    twins: Indices,
    moments: Indices,
    shears: Indices,
    structural: Floats,
    wearing: Floats,
) -> LrfrRating:
    """RF = (φ_c φ_s R − 1.25 DC − 1.5 DW) / (γ_L (LL + IM)), in bending and in shear.

    `structural` and `wearing` are DC and DW for each effect. Where they help, they take 0.9 and
    0.65.
    """
    count = len(structural)
    extremes = Extremes(surfaces, _DesignLanes(roadway.left_m, roadway.right_m), twins)
    resistance = np.full(2 * count, np.inf)
    resistance[moments] = lrfr.moment_resistance_knm
    resistance[moments + count] = lrfr.hogging_resistance_knm or lrfr.moment_resistance_knm
    resistance[np.r_[shears, shears + count]] = lrfr.shear_resistance_kn
    spare = max(_CONDITION[lrfr.condition] * lrfr.system_factor, 0.85) * resistance
    for load, adverse, favourable in ((structural, 1.25, 0.9), (wearing, 1.5, 0.65)):
        spare -= np.maximum(adverse * np.r_[load, -load], favourable * np.r_[load, -load])

    def factor(live: Floats, load_factor: float) -> float:
        least = (spare / np.maximum(load_factor * live, 1e-12)).min()
        return float(np.clip(least, 0, MOST_FACTOR))

    design = np.maximum(*(_live(extremes, each, _LANE_KN_PER_M) for each in (HS20, _TANDEM)))
    if len(hogging := moments[(structural + wearing)[moments] < -1e-6] + count):
        two_trucks = 0.9 * _live(extremes, _TWO_TRUCKS, _LANE_KN_PER_M)
        design[hogging] = np.maximum(design, two_trucks)[hogging]
    load_factor = legal_load_factor(lrfr.lorries_per_day)
    legal = {v.name: factor(_live(extremes, v, 0), load_factor) for v in AASHTO_LEGAL}
    postings = {v.name: posting_tons(v.gross_kn / KIP_KN / 2, legal[v.name]) for v in AASHTO_LEGAL}
    return LrfrRating(
        factor(design, _INVENTORY),
        factor(design, _OPERATING),
        legal,
        {name: tons for name, tons in postings.items() if tons is not None},
        closure=max(legal.values()) < _CLOSE_BELOW,
    )
