"""The state of each component, and of the three parts that a register rates."""

from dataclasses import dataclass

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from alerts.rules.register import POOR_RATING, SERIOUS_RATING
from assessments.models import Result
from assessments.registry import METHODS
from bridges.models import Bridge, Component
from core.bulk import grouped
from kingpost.drawing.style import State
from kingpost.verdict.facts import BridgeFacts
from kingpost.verdict.reasons import Reason, is_badly_damaged


@dataclass(frozen=True)
class ComponentState:
    component: Component
    state: State
    why: str
    results: list[Result]


def component_states(facts: BridgeFacts, reasons: list[Reason]) -> list[ComponentState]:
    """The gravest first."""
    order = list(METHODS)
    results = grouped(sorted(facts.results, key=lambda r: order.index(r.kind)), "component_id")
    own_reasons = grouped(reasons, "component_id")
    states = []
    for pk, part in facts.components.items():
        own = results.get(pk, [])
        state, why = _state(facts, part, own_reasons.get(pk, []), own)
        states.append(ComponentState(part, state, why, own))
    return sorted(states, key=lambda each: (-each.state.gravity, not each.results))


def _state(
    facts: BridgeFacts, part: Component, reasons: list[Reason], results: list[Result]
) -> tuple[State, str]:
    for reason in reasons:
        if not reason.is_upkeep:
            return State(reason.severity), str(capfirst(reason.topic))
    elements = facts.element_states.get(part.pk)
    if elements and is_badly_damaged(elements):
        return State.WARNING, _("Damaged, by its condition states")
    if reasons:
        return State.UNKNOWN, _("Its sensor needs attention")
    if any(result.not_assessed for result in results):
        return State.UNKNOWN, _("Inputs are lacking")
    if results and part.assumed:
        return State.UNKNOWN, _("Its inputs are assumed")
    if minor := sum(defect.component_id == part.pk for defect in facts.defects):
        text = ngettext("%(count)s minor defect", "%(count)s minor defects", minor)
        return State.SOUND, text % {"count": minor}
    if elements and any(elements.quantities[1:]):
        return State.SOUND, _("Minor damage")
    if seen_on := facts.seen_on.get(part.pk) or (elements and elements.rated_on):
        return State.SOUND, _("Last seen on %(day)s") % {"day": seen_on}
    if results:
        return State.SOUND, _("By calculation")
    if part.members and facts.bridge.structure:
        return State.UNKNOWN, _("In the structural model, and not yet seen on a visit")
    return State.UNKNOWN, _("Neither calculated nor rated")


def rated_parts(bridge: Bridge) -> dict[str, tuple[str, State, str]]:
    """The name, the state and the reason of each part that has a condition rating."""
    names = {
        "deck": _("Deck"),
        "superstructure": _("Superstructure"),
        "substructure": _("Substructure"),
        "culvert": _("Culvert"),
    }
    parts = {}
    for part, name in names.items():
        if (rating := getattr(bridge, f"{part}_rating")) is None:
            continue
        state = State.SOUND
        if rating <= SERIOUS_RATING:
            state = State.CRITICAL
        elif rating <= POOR_RATING:
            state = State.WARNING
        why = _("Rated %(rating)s of 9") % {"rating": rating}
        if part == "substructure" and bridge.scour_critical and state == State.SOUND:
            state, why = State.WARNING, _("At risk of scour")
        parts[part] = (name, state, why)
    return parts
