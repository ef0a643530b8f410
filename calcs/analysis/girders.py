"""The influence surfaces of girders under a deck, from a grillage. Kingpost's own rules."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from calcs.analysis.grillage import DEFLECTION, SLOPE_ACROSS, Grillage
from calcs.analysis.solver import Floats, Indices
from calcs.analysis.surfaces import Surfaces, fixed_end_shares, lever_shares

__all__ = ["BAYS", "GirderSurfaces", "girder_surfaces"]

BAYS = 20
_OVER_A_PIER_M = 1e-6  # between the last station of one span and the first of the next


@dataclass(frozen=True)
class GirderSurfaces:
    """The surfaces, and where among them each girder's effects are. Piers have two stations."""

    surfaces: Surfaces
    moments: Indices  # by girder and station
    shears: Indices
    reactions: Indices  # by girder and support


def girder_surfaces(
    spans_m: Sequence[float], girders_m: Floats, bending_knm2: Floats, deck_knm2_per_m: float
) -> GirderSurfaces:
    """For girders at these y, with no torsion. A deck with no stiffness gives the lever rule.

    The shear at a station is that of the bay towards the nearer support, and at a support it is
    that span's part of the reaction.
    """
    from scipy import sparse

    count, spans = len(girders_m), len(spans_m)
    ends = np.r_[0, np.cumsum(spans_m)]
    x_m = np.interp(np.arange(spans * BAYS + 1) / BAYS, np.arange(spans + 1), ends)
    supports = range(0, len(x_m), BAYS)
    grillage = Grillage(x_m, girders_m, supports, bending_knm2, deck_knm2_per_m)
    within = np.tile(np.arange(BAYS + 1), spans)
    stations = within + BAYS * np.repeat(np.arange(spans), BAYS + 1)
    bays = stations - ((within > 0) & (within <= BAYS // 2) | (within == BAYS))
    lines = np.repeat(np.arange(count), len(stations))
    effects = sparse.vstack(
        [
            grillage.moments(np.tile(stations, count), lines),
            grillage.shears(np.tile(bays, count), lines),
        ],
        format="csr",
    )
    freedoms = (DEFLECTION, SLOPE_ACROSS) if deck_knm2_per_m else (DEFLECTION,)
    values = grillage.surfaces(effects, freedoms)[:, stations]
    values = values.reshape(len(values), len(stations), -1)
    moments, shears = np.arange(len(values)).reshape(2, count, -1)
    firsts, lasts = np.flatnonzero(within == 0), np.flatnonzero(within == BAYS)
    girders = np.arange(count)[:, None]
    values[shears[:, firsts], firsts, girders] += 1  # a load over a support goes straight into it
    values[shears[:, lasts], lasts, girders] -= 1
    reactions = np.zeros((count, spans + 1, *values.shape[1:]))
    reactions[:, :-1] += values[shears[:, firsts]]
    reactions[:, 1:] -= values[shears[:, lasts]]
    places = x_m[stations]
    places[firsts[1:]] += _OVER_A_PIER_M
    across = partial(fixed_end_shares if deck_knm2_per_m else lever_shares, girders_m)
    whole = np.concatenate([values, reactions.reshape(-1, *values.shape[1:])])
    at_supports = np.arange(len(values), len(whole)).reshape(count, -1)
    return GirderSurfaces(Surfaces(places, whole, across), moments, shears, at_supports)
