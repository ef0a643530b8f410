"""Whether one vehicle may cross one bridge, and on what conditions. Kingpost's own rule."""

from calcs.rating import traffic
from calcs.rating.model import Model
from calcs.rating.posting import posting_of, rate_legal_vehicles
from calcs.rating.results import Permit
from calcs.rating.structure import Structure
from calcs.rating.vehicles import Vehicle
from calcs.sheet import figure

__all__ = ["CONDITIONS", "needs_of", "permit", "permit_on"]

CONDITIONS = {
    1: "It may cross in any lane among other traffic, with 25 m clear before and behind it.",
    2: "It may cross alone, with all other traffic kept off the bridge.",
    3: "It may cross alone, within 0.3 m of the centreline, at 5 km/h.",
}
_TOO_HEAVY = "It may not cross: it is too heavy even alone on the centreline at 5 km/h."
_CLOSED = "It may not cross: the bridge should be closed."
_NOT_ASSESSED = "It is not assessed, and may not cross on this answer."


def needs_of(structure: Structure, model: Model) -> list[str]:
    """What keeps a rating from being complete."""
    found = [need for state in structure.states for need in state.needs]
    return list(dict.fromkeys([*found, *model.needs]))


def permit(structure: Structure, vehicle: Vehicle, closed: bool | None = None) -> Permit:
    """The first step at which the vehicle's rating factor reaches 1, on the bridge as inspected.

    `closed` is the `closure` of the bridge's rating. Without it, the posting is worked out too.
    """
    return permit_on(structure, next(structure.models(structure.member_states())), vehicle, closed)


def permit_on(structure: Structure, model: Model, vehicle: Vehicle, closed: bool | None) -> Permit:
    """The same on a model that is at hand."""
    if closed is None and structure.use == "road":
        closed = posting_of(list(rate_legal_vehicles(structure, model))).closure
    if closed:
        return Permit(None, _CLOSED, [])
    if structure.use == "footbridge":
        return Permit(None, _NOT_ASSESSED, [], "The bridge is rated only as a footbridge.")
    if doubts := [*model.faults, *needs_of(structure, model)]:
        return Permit(None, _NOT_ASSESSED, [], " ".join(doubts))
    if vehicle.track_m + traffic.WHEEL[1] > structure.carriageway_m + 1e-9:
        reason = (
            f"It may not cross: wheels {figure(vehicle.track_m)} m apart do not fit a carriageway "
            f"of {figure(structure.carriageway_m)} m."
        )
        return Permit(None, reason, [])
    dynamic, tried = traffic.dynamic_factor(structure.factors, model.span_m), []
    steps = traffic.permit_steps(vehicle, structure.roadway, structure.factors, dynamic)
    for step, load in enumerate(steps, 1):
        tried.append(model.rate(load))
        if tried[-1].rating_factor >= 1:
            return Permit(step, CONDITIONS[step], tried)
    return Permit(None, _TOO_HEAVY, tried)
