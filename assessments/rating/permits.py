"""Whether a vehicle may cross each bridge of a route. Kingpost's own rules.

It reads the bridges' facts as they are now, so that no answer rests on a stale result.
"""

import logging
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated
from uuid import UUID

import msgspec
from pydantic import ValidationError

from assessments import engine, stock
from assessments.method import described
from assessments.methods import capacity, prestress
from assessments.rating.analyses import digest_of
from assessments.rating.doubts import needs_of, unpassed_checks
from assessments.rating.modelling import model_of
from assessments.rating.models import Permit
from assessments.rating.unmodelled import SERIOUS_RATING
from bridges.models import Bridge
from calcs.inputs import NotAssessed
from calcs.rating import permits
from calcs.rating.structure import Structure
from calcs.rating.vehicles import Vehicle
from core.errors import as_refusal
from core.validators import today
from inspections.catalogue import Severity
from inspections.models import Finding, Inspection

logger = logging.getLogger(__name__)
_EXTENSIVE_SCOUR = ("0", "1", "2")
_HANDED_IN = (Inspection.Status.SUBMITTED, Inspection.Status.RETURNED)
_SHARE_OF_A_RATING = 0.5  # of the time


class Crossing(msgspec.Struct, kw_only=True):
    """One bridge's answer. Stored as JSON, so a field is never renamed or dropped."""

    bridge: UUID
    code: str
    name: str
    simulated: bool = False
    permit_step: Annotated[
        int | None, described("1 to 3: the first step that holds. Null is never a yes.")
    ] = None
    not_assessed: Annotated[str | None, described("The reason, if there is no answer.")] = None
    conditions: Annotated[str, described("Those of its step, or why it is refused.")] = ""
    rating_factors: Annotated[list[float], described("Of the steps that were tried.")] = []
    governing: Annotated[str | None, described("The member and check of the last step.")] = None
    notes: list[str] = []
    digest: Annotated[str, described("Of the facts that the answer rests on.")] = ""

    @property
    def answer(self) -> str:
        if self.permit_step:
            return "yes"
        return "not assessed" if self.not_assessed else "no"

    @property
    def gravity(self) -> tuple[int, float]:
        """A route takes its gravest: a refusal, then no answer, then the strictest step."""
        place = self.permit_step or (4 if self.not_assessed else 5)
        return place, -(self.rating_factors[-1] if self.rating_factors else 0)


@dataclass
class Question:
    """A bridge whose facts have been read. With a `structure`, the solver must still answer."""

    crossing: Crossing
    structure: Structure | None = None
    should_close: bool | None = None  # by its current rating, if it has one

    def seconds(self, vehicle: Vehicle) -> float:
        """A long vehicle on a long bridge can take more than the whole rating."""
        if self.structure is None:
            return 0.0
        whole = self.structure.model_copy(update={"vehicle": vehicle}).seconds()
        if self.should_close is None:
            return whole
        return whole - (1 - _SHARE_OF_A_RATING) * self.structure.seconds()


def crossings_of(permit: Permit) -> list[Crossing]:
    return msgspec.convert(permit.crossings, list[Crossing])


def worst_of(crossings: Sequence[Crossing]) -> Crossing | None:
    return max(crossings, key=lambda crossing: crossing.gravity, default=None)


def questions_of(route: Sequence[UUID]) -> list[Question]:
    """In the route's order. The solver is not asked, except for the force in a joint."""
    records = {record.bridge.pk: record for record in stock.load(route, today())}
    handed_in = Finding.objects.filter(
        inspection__bridge__in=route,
        inspection__status__in=_HANDED_IN,
        severity=Severity.CRITICAL,
        resolved=False,
    )
    reported = set(handed_in.values_list("inspection__bridge", flat=True))
    gone = "The bridge has been deleted."
    return [
        _question(records[pk], pk in reported)
        if pk in records
        else Question(Crossing(bridge=pk, code="", name="", not_assessed=gone, digest="deleted"))
        for pk in route
    ]


def _question(record: stock.BridgeRecord, has_reported_finding: bool) -> Question:
    bridge = record.bridge
    crossing = Crossing(
        bridge=bridge.pk, code=bridge.code, name=bridge.name, simulated=bridge.simulated
    )
    question, facts = Question(crossing), ""
    if bridge.status in (Bridge.Status.CLOSED, Bridge.Status.RETIRED):
        crossing.conditions = f"The bridge is {bridge.status}."
    elif bridge.status == Bridge.Status.PLANNED:
        crossing.not_assessed = "The bridge is only planned."
    else:
        reasons = _of_condition(record, has_reported_finding)
        try:
            model = model_of(record)
            results = engine.assess_components(record, (capacity.METHOD, prestress.METHOD))
            reasons += needs_of(record, model, results)
            reasons += [check.sentence for check in unpassed_checks(record, results)]
            question.structure, facts = model.problem.structure, model.problem.inputs_digest
            if analysis := record.analyses.current(model.problem):
                if analysis.not_assessed:
                    raise NotAssessed(analysis.not_assessed)
                question.should_close = analysis.rating["as_inspected"]["closure"]
        except NotAssessed as error:
            reasons.append(_sentence(str(error)))
        except ValidationError as error:
            reasons.append(f"Its model is not valid: {as_refusal(error).detail}")
        if reasons:
            question.structure, crossing.not_assessed = None, " ".join(reasons)
        crossing.notes = _notes_on(bridge)
    crossing.digest = digest_of(facts, crossing.conditions, crossing.not_assessed, crossing.notes)
    return question


def _sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:].rstrip('.')}."


def _of_condition(record: stock.BridgeRecord, has_reported_finding: bool) -> list[str]:
    bridge, reasons = record.bridge, []
    if has_reported_finding or any(f.critical_seen_on for f in record.facts.components.values()):
        reasons.append("It has an open critical finding.")
    if bridge.lowest_rating is not None and bridge.lowest_rating <= SERIOUS_RATING:
        reasons.append(f"Its condition is rated {bridge.lowest_rating} of 9.")
    if bridge.scour_rating in _EXTENSIVE_SCOUR:
        reasons.append("Its foundations have extensive scour.")
    if bridge.temporary_works:
        reasons.append("It is shored or has temporary works, which its model does not hold.")
    return reasons


def _notes_on(bridge: Bridge) -> list[str]:
    notes = []
    if bridge.posted_limit_t is not None:
        notes.append(f"It is posted at {bridge.posted_limit_t:g} t.")
    elif bridge.posting_needed or bridge.status == Bridge.Status.RESTRICTED:
        notes.append("The register has it as restricted, or as needing a limit.")
    if bridge.scour_critical:
        notes.append("It is scour-critical, and its foundations are not checked.")
    if any(len(inputs.get("spans_m", ())) > 1 for inputs in (bridge.structure or {}).values()):
        notes.append("Its spans are continuous, and are taken to be held down at every support.")
    return notes


def answer(
    questions: Sequence[Question],
    vehicle: Vehicle,
    progress: Callable[[int, int], None] | None = None,
) -> list[Crossing]:
    for done, question in enumerate(questions):
        if question.structure is not None:
            _ask_solver(question, question.structure, vehicle)
        if progress:
            progress(done + 1, len(questions))
    return [question.crossing for question in questions]


def _ask_solver(question: Question, structure: Structure, vehicle: Vehicle) -> None:
    crossing = question.crossing
    try:
        found = permits.permit(structure, vehicle, closed=question.should_close)
    except NotAssessed as error:
        crossing.not_assessed = _sentence(str(error))
        return
    except (ArithmeticError, ValueError, LookupError, TypeError, RuntimeError) as error:
        logger.exception("Could not work out a permit for the bridge %s", crossing.bridge)
        crossing.not_assessed = f"The analysis failed ({type(error).__name__})."
        return
    crossing.permit_step, crossing.conditions = found.step, found.conditions
    crossing.not_assessed = found.not_assessed and _sentence(found.not_assessed)
    crossing.rating_factors = [float(step.rating_factor) for step in found.steps]
    if found.steps and (governing := found.steps[-1].governing):
        crossing.governing = f"{governing.member_name}, {governing.check}"


def changed_since(permit: Permit) -> list[Crossing]:
    """The bridges whose facts are no longer those that the answer rests on."""
    if permit.answered_at is None:
        return []
    now = questions_of(permit.route)
    return [
        crossing
        for crossing, question in zip(crossings_of(permit), now, strict=True)
        if crossing.digest != question.crossing.digest
    ]
