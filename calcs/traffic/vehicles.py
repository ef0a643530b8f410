"""Vehicles as rows of axles, and the fatigue load models of EN 1991-2, 4.6."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, Self

import numpy as np
from numpy.typing import NDArray

from calcs.durability.moisture import Floats
from calcs.traffic.influence import InfluenceLine

Vehicle = tuple[Sequence[float], Sequence[float]]  # axle loads in kN, and their spacings in m
TrafficType = Literal["long", "medium", "local"]

MODEL_3: Vehicle = ((120,) * 4, (1.2, 6.0, 1.2))
SECOND_AXLE_KN, SECOND_CENTRES_M = 36, 40
MODEL_4: tuple[Vehicle, ...] = (
    ((70, 130), (4.5,)),
    ((70, 120, 120), (4.2, 1.3)),
    ((70, 150, 90, 90, 90), (3.2, 5.2, 1.3, 1.3)),
    ((70, 140, 90, 90), (3.4, 6.0, 1.8)),
    ((70, 130, 90, 80, 80), (4.8, 3.6, 4.4, 1.3)),
)
MODEL_4_PERCENT = {
    "long": (20, 5, 50, 15, 10),
    "medium": (40, 10, 30, 15, 5),
    "local": (80, 5, 5, 5, 5),
}
LORRIES_PER_YEAR = {1: 2e6, 2: 0.5e6, 3: 0.125e6, 4: 0.05e6}  # by category: DuraTB Table 3-4


@dataclass(frozen=True)
class Fleet:
    """All axles in one row. Vehicle n has those from `firsts[n]` up to `firsts[n + 1]`."""

    loads_kn: Floats
    offsets_m: Floats  # behind the vehicle's first axle
    firsts: NDArray[np.int64]

    @classmethod
    def of(cls, vehicles: Iterable[Vehicle]) -> Self:
        listed = list(vehicles)
        return cls(
            np.concatenate([np.array(loads, float) for loads, _ in listed]),
            np.concatenate([np.cumsum([0.0, *spacings]) for _, spacings in listed]),
            np.cumsum([0, *(len(loads) for loads, _ in listed)]),
        )

    @classmethod
    def joined(cls, fleets: Sequence["Fleet"]) -> Self:
        return cls(
            np.concatenate([fleet.loads_kn for fleet in fleets]),
            np.concatenate([fleet.offsets_m for fleet in fleets]),
            np.r_[0, np.cumsum(np.concatenate([fleet.axles for fleet in fleets]))],
        )

    @property
    def axles(self) -> NDArray[np.int64]:
        return np.diff(self.firsts)

    @property
    def gross_kn(self) -> Floats:
        return np.add.reduceat(self.loads_kn, self.firsts[:-1])

    def limited_to(self, gross_kn: float) -> "Fleet":
        """Heavier vehicles still come, loaded down to the limit."""
        share = np.minimum(gross_kn / self.gross_kn, 1)
        return replace(self, loads_kn=self.loads_kn * np.repeat(share, self.axles))

    def cross(self, line: InfluenceLine) -> tuple[Floats, Floats, NDArray[np.int64]]:
        """The cycles of one passage of each, from the line's start: low, high and vehicle."""
        from calcs import kernels

        return kernels.passages(self.loads_kn, self.offsets_m, self.firsts, line.x, line.y)


def model_3(line: InfluenceLine, first: Fleet) -> Fleet:
    """The first vehicle, with the lighter second one where that widens the range."""
    loads, spacings = list(first.loads_kn), MODEL_3[1]
    second, length = [min(SECOND_AXLE_KN, loads[0])] * 4, sum(spacings)
    choices: list[Vehicle] = [(loads, spacings)]
    for centres in np.arange(SECOND_CENTRES_M, line.length_m + length, 0.5).tolist():
        both = (*spacings, centres - length, *spacings)
        choices += [(loads + second, both), (second + loads, both)]
    low, high, vehicle = Fleet.of(choices).cross(line)
    if not len(low):
        return first
    widest = (high - low) >= (high - low).max() * (1 - 1e-9)
    return Fleet.of([choices[vehicle[widest].min()]])


def extremes(vehicle: Vehicle, line: InfluenceLine) -> tuple[float, float]:
    """The lowest and the highest effect, in either direction of travel."""
    fleet = Fleet.of([vehicle])
    ends = np.concatenate(
        [side for way in (line, line.reversed()) for side in fleet.cross(way)[:2]]
    )
    return float(ends.min(initial=0)), float(ends.max(initial=0))
