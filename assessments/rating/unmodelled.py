"""Damage that a visit has reported, and that no measurement brings to a member of the model.

Kingpost's own rules. Each function gives sentences that say what to do about it.
"""

from collections.abc import Iterator, Sequence

from assessments.observations import checks_of
from assessments.rating.modelling import BridgeModel
from assessments.rating.states import name_of
from assessments.stock import BridgeRecord, ComponentRecord
from bridges.models import Component
from calcs.capacity.corrosion import steel_left, thinnest_mm
from calcs.capacity.decay import shows_decay
from calcs.capacity.feeding import STEEL_CHECKS
from calcs.rating.results import StructuralMember
from inspections.catalogue import SOUND_DEPTH, Deficiency, Method
from inspections.decay import (
    corrosion_grade,
    gaugings_in,
    hollow_signs,
    is_severe_split,
    soundings_in,
)
from inspections.facts import standing_critical
from inspections.models import Finding, Measurement

SERIOUS_RATING = 3
# Decay, splits, corrosion and fatigue cracks have rules of their own.
_NOT_SIZED = (
    Deficiency.IMPACT, Deficiency.LAMINATION_SLIP, Deficiency.LOOSE_PARTS, Deficiency.CHECKS,
    Deficiency.SCOUR, Deficiency.OTHER,
)  # fmt: skip
_SIZING = (Method.PROBING, Method.THICKNESS, *SOUND_DEPTH)


def of_no_component(record: BridgeRecord, members: Sequence[StructuralMember]) -> Iterator[str]:
    """It may be on any member."""
    facts, has_steel = record.facts.of(None), any(each.material == "steel" for each in members)
    found = [("Decay", facts.decayed_on)] if facts.decayed_on else []
    for finding in (each for defect in facts.open_defects for each in defect):
        if is_severe_split(finding):
            found.append(("Severe splitting", finding.inspection.inspected_on))
        elif has_steel and corrosion_grade(finding):
            found.append(("Severe corrosion", finding.inspection.inspected_on))
    for measured in record.measurements.get(None, ()):
        is_own = measured.inspection.bridge_id == record.bridge.pk
        if is_own and any(_may_be_a_loss(measured, member) for member in members):
            found.append(("A loss of section", measured.inspection.inspected_on))
    for what, day in found:
        yield f"{what} was found on {day} in no named component: amend the visit to say where."
    if critical := _critical(facts.open_defects):
        yield f"The bridge {critical}"


def _may_be_a_loss(measured: Measurement, member: StructuralMember) -> bool:
    if member.material == "timber":
        sizes = member.width_mm, member.depth_mm
        is_soft = any(shows_decay(each, *sizes) for each in soundings_in([measured]))
        return is_soft or bool(hollow_signs([measured]))
    gaugings = gaugings_in([measured])
    if member.flange_mm and member.web_mm:
        left = steel_left(gaugings, member.flange_mm, member.web_mm)
        return left.flange_mm is not None or left.web_mm is not None
    return thinnest_mm(gaugings, member.diameter_mm or 0) is not None


def _critical(open_defects: Sequence[Sequence[Finding]]) -> str:
    for defect in open_defects:
        for finding in standing_critical(defect):
            if finding.followed_as in _NOT_SIZED:
                return (
                    f"has a critical finding of {finding.inspection.inspected_on} that the model "
                    "does not take off: repair it, or have a visit rate it lower."
                )
    return ""


def of_components(record: BridgeRecord, model: BridgeModel) -> Iterator[str]:
    for part in record.parts:
        if part.kind in Component.NOT_LOAD_BEARING:
            continue
        facts = record.facts.of(part.id)
        if critical := _critical(facts.open_defects):
            yield f"{name_of(part)} {critical}"
        if part.id not in model.ties:
            continue
        is_rusty = any(corrosion_grade(defect[-1]) for defect in facts.open_defects)
        if is_rusty and not _takes_a_thickness(record, part, model):
            yield (
                f"{name_of(part)} has severe corrosion in its rods or fasteners, which the model "
                "does not take off: repair it, or have a visit rate it lower."
            )
        is_sized = any(each.method in _SIZING for each in record.measurements.get(part.id, ()))
        if facts.state_4_seen_on and not is_sized:
            yield f"{name_of(part)} is partly in condition state 4: measure what is left of it."


def _takes_a_thickness(record: BridgeRecord, part: ComponentRecord, model: BridgeModel) -> bool:
    tie = model.ties[part.id]
    if tie.is_joint:
        return any(check.name in STEEL_CHECKS for check in checks_of(record, part))
    return any(member.material == "steel" for member in tie.members)


def of_condition(
    record: BridgeRecord, model: BridgeModel, members: Sequence[StructuralMember]
) -> Iterator[str]:
    """A serious condition rating says that the structure is not as it was built."""
    ratings = {"superstructure": record.bridge.superstructure_rating}
    if any(member.role == "deck" for member in members):
        ratings["deck"] = record.bridge.deck_rating
    has_losses = model.problem.structure.has_losses()
    for name, rating in ratings.items():
        if rating is not None and rating <= SERIOUS_RATING and not has_losses:
            yield (
                f"The {name} is rated {rating} of 9, but the model has lost nothing: measure the "
                "damage."
            )
