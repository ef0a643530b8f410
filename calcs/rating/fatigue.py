"""What fatigue takes from a rated structure's model: a girder's share of a lane, and stresses."""

from typing import Literal

import numpy as np

from calcs.analysis.solver import Floats
from calcs.analysis.surfaces import Surfaces
from calcs.inputs import NotAssessed
from calcs.rating.girders import GirderBridge
from calcs.rating.placing import Runs
from calcs.rating.structure import Structure
from calcs.rating.traffic import WHEEL
from calcs.rating.vehicles import Vehicle
from calcs.traffic.vehicles import MODEL_3

__all__ = ["lane_share"]

_LORRY = Vehicle(axle_loads_kn=list(MODEL_3[0]), axle_spacings_m=list(MODEL_3[1]))


def _ranges(surfaces: Surfaces, centres_m: Floats) -> Floats:
    """Of the fatigue lorry's passage, for each lane position and effect."""
    lines = surfaces.axle_lines(centres_m, _LORRY.track_m, WHEEL)
    passage = Runs(surfaces).of(_LORRY, WHEEL)[1] @ lines.reshape(len(lines), -1)
    ranges = passage.max(axis=0, initial=0) - passage.min(axis=0, initial=0)
    return np.asarray(ranges.reshape(lines.shape[1:]))


def lane_share(
    structure: Structure,
    member_key: str,
    x_m: float | None = None,
    effect: Literal["moment", "shear"] = "moment",
) -> float:
    """A girder's range under the lorry of fatigue load model 3, over that of all girders together.

    The lorry runs in the lane position that is worst for the girder. With no `x_m`, the moment is
    that in the middle of the longest span, and the shear that at its start. The greater share
    counts of those with the stiffness as built and as inspected. Kingpost's own rule.
    """
    keys = [member.key for member in structure.members()]
    if not isinstance(structure, GirderBridge) or member_key not in keys:
        raise NotAssessed(f"Only a girder has a share of a lane, and {member_key} is none.")
    if x_m is None:
        longest = int(np.argmax(structure.spans_m))
        x_m = sum(structure.spans_m[:longest]) + 1e-5
        if effect == "moment":
            x_m += structure.spans_m[longest] / 2
    shares = []
    for bending in structure.stiffnesses(structure.girders_in(structure.member_states())).values():
        found = structure.surfaces(bending)
        places = found.surfaces.x_m
        if effect == "moment":  # the ends have none to share
            station = 1 + int(np.abs(places[1:-1] - x_m).argmin())
        else:
            station = int(np.abs(places - x_m).argmin())
        effects = (found.moments if effect == "moment" else found.shears)[:, station]
        weights = np.array([np.array(keys) == member_key, np.ones(len(keys))], float)
        pair = found.surfaces.combined(np.array([effects, effects]), weights)
        own, whole = _ranges(pair, structure.roadway.centres_m).T
        shares.append(float((own / whole).max()))
    return max(shares)
