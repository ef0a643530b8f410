"""The extreme effects along a beam, of an even load and of one vehicle driven either way."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from calcs.durability.moisture import Floats
from calcs.traffic.influence import InfluenceLine, beam_line
from calcs.traffic.vehicles import Vehicle, extremes

_SECTIONS = 40  # in each span
_BESIDE_M = 1e-5


@dataclass(frozen=True)
class Envelope:
    """For each section. The even loads are 1 kN/m: all along, and only where they are worst."""

    even: Floats
    patch: Floats  # lowest and highest
    vehicle: Floats

    def design(self, permanent: float, gamma_g: float, patch: float, vehicle: float) -> Floats:
        """The largest magnitude at each section. A permanent load that helps has the factor 1."""
        own = self.even * permanent
        both = np.array([np.minimum(own, own * gamma_g), np.maximum(own, own * gamma_g)])
        return np.asarray(np.abs(both + patch * self.patch + vehicle * self.vehicle).max(0))


@dataclass(frozen=True)
class Effects:
    moment: Envelope
    shear: Envelope  # at both ends of each span
    # At each midspan: the deflection times EI, and the moment, which gives that from shear.
    bending: Envelope
    midspan: Envelope


def _envelope(lines: list[InfluenceLine], vehicle: Vehicle) -> Envelope:
    patches = [
        [np.trapezoid(side(line.y, 0), line.x) for line in lines]
        for side in (np.minimum, np.maximum)
    ]
    driven = np.array([extremes(vehicle, line) for line in lines]).T
    return Envelope(np.array([line.area for line in lines]), np.array(patches), driven)


@lru_cache(maxsize=64)
def effects_on(spans_m: tuple[float, ...], vehicle: Vehicle) -> Effects:
    supports, shares = np.r_[0, np.cumsum(spans_m)], np.linspace(0, 1, _SECTIONS + 1)
    x = np.unique(
        np.concatenate(
            [start + span * shares for start, span in zip(supports, spans_m, strict=False)]
        ).round(9)
    )
    simpson = np.r_[1, np.tile([4, 2], _SECTIONS // 2)[:-1], 1] / (3 * _SECTIONS)
    moments, shears, bendings, midspans = [], [], [], []
    for start, span in zip(supports.tolist(), spans_m, strict=False):
        own = [beam_line(spans_m, "moment", start + span * share) for share in shares.tolist()]
        moments += own
        shears += [beam_line(spans_m, "shear", at) for at in (start, start + span - _BESIDE_M)]
        # By virtual work, with the unit load on this span alone.
        weights = simpson * span * np.minimum(shares, 1 - shares) * span / 2
        bendings.append(
            InfluenceLine.through(x, weights @ [np.interp(x, line.x, line.y) for line in own])
        )
        midspans.append(own[_SECTIONS // 2])
    return Effects(*(_envelope(lines, vehicle) for lines in (moments, shears, bendings, midspans)))
