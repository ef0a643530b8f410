"""What fatigue takes from a rated structure's model: a girder's share of a lane, and stresses."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from calcs.analysis.solver import Floats, Indices
from calcs.analysis.surfaces import Surfaces
from calcs.inputs import NotAssessed
from calcs.rating.decks import DeckRating
from calcs.rating.frame_forces import FrameForces
from calcs.rating.frame_model import FrameModeller
from calcs.rating.frames import FrameBridge
from calcs.rating.girders import GirderBridge
from calcs.rating.placing import Runs
from calcs.rating.structure import MemberState, Structure
from calcs.rating.traffic import WHEEL
from calcs.rating.vehicles import Vehicle
from calcs.traffic.vehicles import MODEL_3

__all__ = ["StressLine", "lane_share", "stress_line"]

_LORRY = Vehicle(axle_loads_kn=list(MODEL_3[0]), axle_spacings_m=list(MODEL_3[1]))


@dataclass(frozen=True)
class StressLine:
    """For an axle of 1 kN in the worst lane position, at the worst fibre. Tension is positive."""

    x_m: list[float]
    stress_mpa: list[float]
    axial_kn: list[float]
    permanent_mpa: float
    permanent_kn: float
    range_mpa: float  # under one passage of the lorry of fatigue load model 3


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


def _worst_line(
    surfaces: Surfaces, permanent: Floats, centres_m: Floats, effects: Indices, weights: Floats
) -> StressLine:
    """Of the fibres whose stresses are these weights on an axial force and a moment."""
    fibres = surfaces.combined(effects, weights)
    ranges = _ranges(fibres, centres_m)
    # Of two fibres with one range, that in tension.
    at_rest = (permanent[effects] * weights).sum(axis=1)
    lane, fibre = np.unravel_index((ranges * (1 + 1e-6 * (at_rest > 0))).argmax(), ranges.shape)
    has_axial = float(weights[fibre, 0] != 0)
    both = surfaces.combined(effects[[fibre, fibre]], np.array([weights[fibre], [has_axial, 0]]))
    stress, axial = both.axle_lines(centres_m[[lane]], _LORRY.track_m, WHEEL)[:, 0].T
    at_rest_kn = has_axial * float(permanent[effects[fibre, 0]])
    lines = surfaces.x_m.tolist(), stress.tolist(), axial.tolist()
    return StressLine(*lines, float(at_rest[fibre]), at_rest_kn, float(ranges[lane, fibre]))


def _in_a_deck(deck: DeckRating, state: MemberState) -> StressLine:
    if (depth_mm := deck.depth_mm - state.lost_depth_mm) < 1:
        raise NotAssessed("Nothing is left of the deck.")
    found, whole = deck.surfaces(), 1 - 1 / (deck.butt_joint_every or np.inf)
    moments, per_knm = np.tile(found.places["moment"][0], 2), 6e3 / (whole * depth_mm**2)
    weights = np.repeat([[0, per_knm], [0, -per_knm]], len(moments) // 2, axis=0)
    effects = np.column_stack([moments, moments])
    return _worst_line(found.surfaces, found.permanent, deck.roadway.centres_m, effects, weights)


def _range_with_slack_rods(
    forces: FrameForces, centres_m: Floats, effects: Indices, weights: Floats
) -> float:
    """The greatest in any fibre, with the frame solved for each position of the lorry."""
    surfaces, responses = forces.surfaces(divided=False), forces.responses
    passage = Runs(surfaces).of(_LORRY, WHEEL)[1] * surfaces.across(centres_m).max()
    deck_kn = np.vstack([passage, np.zeros_like(passage[0])])
    found = responses.causes(np.ones(len(deck_kn)), deck_kn) @ responses.values
    return float(np.ptp((found[:, effects] * weights).sum(axis=2), axis=0).max())


def _raised_to(line: StressLine, range_mpa: float) -> StressLine:
    if not 0 < line.range_mpa < range_mpa:
        return line
    scale = range_mpa / line.range_mpa
    stress, axial = ([scale * each for each in part] for part in (line.stress_mpa, line.axial_kn))
    return replace(line, stress_mpa=stress, axial_kn=axial, range_mpa=range_mpa)


def _in_a_frame(bridge: FrameBridge, member_key: str) -> StressLine:
    modeller, (side, _, key) = FrameModeller(bridge), member_key.partition("-")
    states, lines = modeller.states_of(side, bridge.member_states()), []
    for forces in modeller.forces(side, states).values():
        for number, member in enumerate(forces.members):
            if member.key != key:
                continue
            per_kn, per_knm = member.section.stresses_mpa(states.get(key, MemberState(member=key)))
            places = forces.places(number)[0][:, :2]
            weights = np.repeat([[per_kn, per_knm], [per_kn, -per_knm]], len(places), axis=0)
            surfaces, centres = forces.surfaces(divided=False), bridge.roadway.centres_m[[0, -1]]
            effects = np.tile(places, (2, 1))
            line = _worst_line(surfaces, forces.permanent, centres, effects, weights)
            if not forces.is_linear:
                line = _raised_to(line, _range_with_slack_rods(forces, centres, effects, weights))
            lines.append(line)
    if not lines:
        raise NotAssessed(f"The member {member_key} is broken or gone.")
    return max(lines, key=lambda line: line.range_mpa)


def stress_line(structure: Structure, member_key: str) -> StressLine:
    """The influence line of the stress in a deck or a frame's member, on the section that remains.

    Where rods go slack under the lorry of fatigue load model 3, and that widens its range, the
    line is raised until it gives that range.
    """
    if member_key in (member.key for member in structure.members()):
        if isinstance(structure, FrameBridge):
            return _in_a_frame(structure, member_key)
        if isinstance(structure, DeckRating):
            state = structure.member_states().get(member_key, MemberState(member=member_key))
            return _in_a_deck(structure, state)
    raise NotAssessed(
        f"Only a deck or a frame's member has a stress line, and {member_key} is none."
    )
