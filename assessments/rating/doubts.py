"""What is known of a bridge that its model does not hold. Kingpost's own rules.

With any of it, a rating does not pass and a permit is not assessed.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assessments.method import NewResult, answers_of
from assessments.methods.capacity import CapacityAnswer
from assessments.methods.prestress import PrestressAnswer
from assessments.rating import unmodelled
from assessments.rating.modelling import BridgeModel
from assessments.rating.states import name_of
from assessments.rating.ties import KIND_OF_ROLE
from assessments.stock import BridgeRecord
from bridges.models import Component


def needs_of(record: BridgeRecord, model: BridgeModel, results: Sequence[NewResult]) -> list[str]:
    """What to measure or enter before the rating can be trusted, each a sentence."""
    checked = answers_of(results, CapacityAnswer)
    needs = list(model.findings.needs)
    members = model.problem.structure.members()
    modelled = {KIND_OF_ROLE.get(member.role) for member in members}
    for part in model.findings.outside:
        may_be_a_member = part.kind in (*modelled, "", "superstructure", "other")
        if may_be_a_member:
            needs.append(
                f"{name_of(part)} has decay or corrosion, and is tied to no member of the model: "
                "tie it to its members, or say what kind of component it is."
            )
        elif part.id not in checked or not checked[part.id].passes:
            needs.append(
                f"{name_of(part)} has decay or corrosion, and is no part of the model: measure it, "
                "and give it a capacity check of its own that passes."
            )
    needs += unmodelled.of_no_component(record, members)
    needs += unmodelled.of_components(record, model)
    needs += unmodelled.of_condition(record, model, members)
    needs += _of_cracks_and_ties(record, model)
    return list(dict.fromkeys(needs))


def _of_cracks_and_ties(record: BridgeRecord, model: BridgeModel) -> Iterator[str]:
    keys = {member.key for member in model.problem.structure.members()}
    if record.facts.of(None).crack_seen_on:
        yield "A fatigue crack is open, and the model does not take it off: repair it."
    for part in record.parts:
        if part.kind in Component.NOT_LOAD_BEARING:
            continue
        if record.facts.of(part.id).crack_seen_on:
            yield (
                f"{name_of(part)} has an open fatigue crack, which the model does not take off: "
                "repair it."
            )
        if gone := [key for key in part.members if key not in keys]:
            yield f"{name_of(part)} is tied to {gone[0]}, which the model lacks: tie it again."


def size_notes(record: BridgeRecord, model: BridgeModel) -> list[str]:
    """The model's size counts, so a component that is on record as smaller deserves a look."""
    notes = []
    for part in record.parts:
        tie = model.ties.get(part.id)
        if tie is None or tie.is_joint or len(tie.members) > 1:
            continue
        [member] = tie.members
        sizes = [(part.depth_mm, member.depth_mm, "deep")]
        if member.role != "deck":
            sizes.append((part.width_mm, member.width_mm, "wide"))
        notes += [
            f"{name_of(part)} is on record as {own:g} mm {way}, but the rating takes the model's "
            f"{modelled:g} mm."
            for own, modelled, way in sizes
            if own and modelled and own < 0.98 * modelled
        ]
    return notes


class UnpassedCheck(NamedTuple):
    sentence: str
    is_incomplete: bool
    fails_in_strength: bool


def unpassed_checks(record: BridgeRecord, results: Sequence[NewResult]) -> list[UnpassedCheck]:
    """The load-bearing components' own checks that fail or are incomplete."""
    parts = {part.id: part for part in record.parts}
    found = []
    for result in results:
        answer = result.answer
        if isinstance(answer, CapacityAnswer | PrestressAnswer) and answer.verdict != "passes":
            assert result.component_id is not None
            part, what = parts[result.component_id], result.method.label.lower()
            if part.kind not in Component.NOT_LOAD_BEARING:
                has_failed = answer.verdict == "fails"
                how = "fails" if has_failed else "is incomplete"
                in_strength = isinstance(answer, PrestressAnswer) or answer.fails_in_strength
                sentence = f"The {what} check of {name_of(part)} {how}."
                found.append(UnpassedCheck(sentence, not has_failed, has_failed and in_strength))
    return found
