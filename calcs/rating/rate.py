"""The whole rating of a structure, as inspected and as built, and its verdict."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from calcs.capacity.checks import Verdict
from calcs.rating import traffic
from calcs.rating.model import Model, Survey
from calcs.rating.permits import needs_of, permit_on
from calcs.rating.posting import Posting, posting_of, rate_legal_vehicles
from calcs.rating.results import LoadRating, Rated, Rating
from calcs.rating.structure import Structure
from calcs.rating.vehicles import LEGAL

__all__ = ["VERDICT_RULE", "VERSION", "rate", "shown_factor"]

VERSION = "1"
VERDICT_RULE = (
    "fails if it needs a posting or has a fault; else incomplete if anything is lacking; else "
    "fails if a design load has a factor under 1"
)
_UNCHECKED = [
    "joints that have no check of their own",
    "bearings and the substructure",
    "braking, wind, snow and temperature",
    "deflection and fatigue",
    "damage that was not measured",
]
_SURVEY_WORK = 4  # as many vehicles, in the progress
_LIFTS_FROM_KN = 0.5


def shown_factor(factor: float) -> str:
    """Rounded down, so that 0.999 never reads as 1.00."""
    return f"{math.floor(factor * 100 + 1e-9) / 100:.2f}"


def _design_traffic(structure: Structure, model: Model) -> tuple[list[traffic.Traffic], int]:
    """The design loads, and how many of them, from the first, give the rating factor."""
    if structure.use == "footbridge":
        loads = [traffic.crowd(model.span_m)]
        vehicle = traffic.service_vehicle()
        fits = structure.carriageway_m >= traffic.SERVICE_VEHICLE.track_m + vehicle.wheel[1]
        if structure.service_vehicle and fits:
            loads.append(vehicle)
        return loads, len(loads)
    roadway, factors = structure.roadway, structure.factors
    loads = [traffic.load_model_1(roadway, factors), traffic.load_model_2(factors)]
    if roadway.footways_m:
        loads.append(traffic.footway_crowd())
    return loads, 1


def _special_vehicles(structure: Structure, model: Model) -> Iterator[LoadRating]:
    dynamic = traffic.dynamic_factor(structure.factors, model.span_m)
    for vehicle in structure.special_vehicles:
        among = traffic.permit_steps(vehicle, structure.roadway, structure.factors, dynamic)[0]
        yield model.rate(replace(among, name=vehicle.label, kind="special", shown_from=0))


def _footbridge_posting(design: list[LoadRating]) -> Posting:
    """A sign can keep the service vehicle off, but not a crowd."""
    limit_t, name = None, None
    if len(design) > 1 and design[1].rating_factor < 1:
        limit_t = math.floor(design[1].rating_factor * traffic.SERVICE_VEHICLE.gross_t)
        name = design[1].name
    closure = design[0].rating_factor == 0
    return Posting(0 if closure else limit_t, name, closure, None)


def _rated(structure: Structure, model: Model, done: Callable[[int], None]) -> tuple[Rated, Survey]:
    def each_of(ratings: Iterator[LoadRating]) -> list[LoadRating]:
        found = []
        for rating in ratings:
            found.append(rating)
            done(1)
        return found

    traffics, deciding = _design_traffic(structure, model)
    loads = each_of(map(model.rate, traffics))
    main = min(loads[:deciding], key=lambda load: load.rating_factor)
    survey = model.survey(traffics[:deciding])
    done(_SURVEY_WORK)
    if structure.use == "footbridge":
        posting = _footbridge_posting(loads)
    else:
        legal = each_of(rate_legal_vehicles(structure, model))
        posting = posting_of(legal)
        loads += legal + each_of(_special_vehicles(structure, model))
    rated = Rated(
        rating_factor=main.rating_factor,
        governing=main.governing,
        posting_t=posting.limit_t,
        closure=posting.closure,
        posting_vehicle=posting.vehicle,
        heaviest_rated_t=posting.heaviest_rated_t,
        loads=loads,
        members=survey.members,
    )
    return rated, survey


def _falling_short(rated: Rated) -> list[LoadRating]:
    return [load for load in rated.loads if load.kind == "design" and load.rating_factor < 1]


def _verdict(rated: Rated, needs: list[str], faults: list[str]) -> Verdict:
    """What is lacking may yet bring a posting, so it outweighs a low factor that needs none."""
    if rated.posting_t is not None or faults:
        return "fails"
    if needs:
        return "incomplete"
    return "fails" if _falling_short(rated) else "passes"


def _summary(rated: Rated, needs: list[str], faults: list[str]) -> str:
    factor = f"The rating factor is {shown_factor(rated.rating_factor)}"
    if where := rated.governing:
        factor += f", governed by {where.check} in {where.member_name.lower()}"
    sentences = [f"{factor}."]
    if rated.rating_factor >= 1:
        for load in _falling_short(rated):
            sentences.append(f"{load.name} reaches only {shown_factor(load.rating_factor)}.")
    if rated.closure:
        sentences.append("The advice is to close the bridge.")
    elif rated.posting_t is not None:
        sentences.append(f"The advice is to post a limit of {rated.posting_t} t.")
    elif rated.heaviest_rated_t is not None and not (needs or faults):
        sentences.append(f"No posting is needed up to {rated.heaviest_rated_t} t.")
    if needs:
        sentences.append("The rating is incomplete, and the bridge may carry less.")
    return " ".join(sentences + faults)


def rate(structure: Structure, progress: Callable[[float], None] | None = None) -> Rating:
    """`progress` is told what share of the work is done, from 0 to 1.

    Raises NotAssessed for a mechanism as built, a class 4 section, or hangers that never settle.
    """
    states, built = structure.member_states(), structure.states_as_built()
    variants = [states] if _is_as_built(structure) else [states, built]
    vehicles = len(structure.legal_vehicles or LEGAL) + len(structure.special_vehicles)
    work, so_far = len(variants) * (3 + _SURVEY_WORK + vehicles) + 1, 0

    def done(more: int) -> None:
        nonlocal so_far
        so_far += more
        if progress:
            progress(min(so_far / work, 1))

    models = structure.models(*variants)
    model = next(models)
    inspected, survey = _rated(structure, model, done)
    permit = None
    if structure.vehicle:
        permit = permit_on(structure, model, structure.vehicle, inspected.closure)
    sound = next(models, None)
    as_built = _rated(structure, sound, done)[0] if sound else inspected
    needs, unchecked = needs_of(structure, model), [*model.unchecked, *_UNCHECKED]
    uplift_kn = survey.uplift_kn if survey.uplift_kn >= _LIFTS_FROM_KN else 0.0
    if uplift_kn:
        unchecked.insert(0, f"holding down a support that lifts with {math.ceil(uplift_kn)} kN")
    if structure.skew_deg:
        unchecked.append("the extra shear that skew brings to the obtuse corners")
    rating = Rating(
        verdict=_verdict(inspected, needs, model.faults),
        summary=_summary(inspected, needs, model.faults),
        as_inspected=inspected,
        as_built=as_built,
        needs=needs,
        faults=model.faults,
        unchecked=unchecked,
        envelopes=survey.envelopes,
        uplift_kn=uplift_kn,
        permit=permit,
        lrfr=structure.rate_by_lrfr(),
        joints=survey.joints,
        deflected=model.deflect(inspected.governing)
        if model.deflect and inspected.governing
        else [],
    )
    done(work)
    return rating


def _is_as_built(structure: Structure) -> bool:
    """A state that only lacks a measurement changes no number."""
    return not any(
        state.model_dump(exclude_defaults=True).keys() - {"member", "needs"}
        for state in structure.member_states().values()
    )
