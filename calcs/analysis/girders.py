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

    def twins(self, *, across: bool, along: bool) -> Indices:
        """For each effect and then each negative, the first of those that mirror it.

        The bridge and its traffic must be symmetric in the ways that are given.
        """
        count = len(self.surfaces.values)
        first = np.arange(2 * count).reshape(2, count)
        for effects in (self.moments, self.shears, self.reactions):
            own = first[:, effects]
            if across:
                own = np.minimum(own, own[:, ::-1])
            if along and effects is self.shears:
                # Shear changes its sign. At midspan it is read to the left, which has no twin.
                has_twin = np.arange(effects.shape[1]) % (BAYS + 1) != BAYS // 2
                own = np.where(has_twin, np.minimum(own, own[::-1, :, ::-1]), own)
            elif along:
                own = np.minimum(own, own[:, :, ::-1])
            first[:, effects] = own
        return first.ravel()


def girder_surfaces(
    spans_m: Sequence[float], girders_m: Floats, bending_knm2: Floats, deck_knm2_per_m: float
) -> GirderSurfaces:
    """For girders at these y, with no torsion. A deck with no stiffness gives the lever rule.

    The shear at a station is that of the bay towards the nearer support, and at a support it is
    that span's part of the reaction.
    """
    count, spans = len(girders_m), len(spans_m)
    ends = np.r_[0, np.cumsum(spans_m)]
    x_m = np.interp(np.arange(spans * BAYS + 1) / BAYS, np.arange(spans + 1), ends)
    supports = range(0, len(x_m), BAYS)
    # A deck beyond this is as good as rigid, and would only drown the girders in rounding.
    rigid = 1e9 * bending_knm2.max() * np.ptp(girders_m) ** 3 / min(spans_m) ** 4
    grillage = Grillage(x_m, girders_m, supports, bending_knm2, min(deck_knm2_per_m, rigid))
    within = np.tile(np.arange(BAYS + 1), spans)
    stations = within + BAYS * np.repeat(np.arange(spans), BAYS + 1)
    bays = stations - ((within > 0) & (within <= BAYS // 2) | (within == BAYS))
    freedoms = (DEFLECTION, SLOPE_ACROSS) if deck_knm2_per_m else (DEFLECTION,)
    lines, along = np.divmod(np.arange(count * len(x_m)), len(x_m))
    solved = grillage.surfaces(grillage.moments(along, lines), freedoms)[:, stations]
    solved = solved.reshape(count, len(x_m), len(stations), -1)
    slopes = np.diff(solved, axis=1) / np.diff(x_m)[:, None, None]  # with no torsion, the shears
    values = np.concatenate([solved[:, stations], slopes[:, bays]]).reshape(-1, *solved.shape[2:])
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
