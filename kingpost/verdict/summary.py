"""The verdict on a bridge, for its page and for its report."""

from dataclasses import dataclass
from functools import cached_property

from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from bridges.models import Bridge, Component
from inspections.models import Photo
from kingpost.drawing.picture import Drawing
from kingpost.drawing.style import State
from kingpost.verdict.facts import BridgeFacts, facts_of
from kingpost.verdict.gaps import Gap, gaps_of
from kingpost.verdict.illustration import drawing_of, photo_of
from kingpost.verdict.reasons import Reason, reasons_of
from kingpost.verdict.states import ComponentState, component_states, rated_parts


@dataclass(frozen=True)
class NextAction:
    text: str
    link: str
    button: str


@dataclass(frozen=True)
class Verdict:
    """It is sound only with no reason for attention and no gap in what is known."""

    state: State
    sentence: str
    reasons: list[Reason]  # the gravest first
    gaps: list[Gap]
    next_action: NextAction | None
    components: list[ComponentState]  # the gravest first
    facts: BridgeFacts

    @property
    def unrated(self) -> list[Component]:
        """Those of which nothing is known. A rating of the register speaks for its part."""
        rated = rated_parts(self.facts.bridge)
        return [
            each.component
            for each in self.components
            if each.state == State.UNKNOWN and not each.results and each.component.kind not in rated
        ]

    @cached_property
    def photo(self) -> Photo | None:
        return photo_of(self.facts.bridge, self.reasons)

    @cached_property
    def drawing(self) -> Drawing:
        return drawing_of(self.facts, self.components)


def verdict_of(bridge: Bridge) -> Verdict:
    facts = facts_of(bridge)
    reasons = reasons_of(facts)
    components = component_states(facts, reasons)
    if not bridge.is_managed:
        return Verdict(State.UNKNOWN, _not_managed(bridge), reasons, [], None, components, facts)
    gaps = gaps_of(facts)
    if reasons:
        state, sentence = State(reasons[0].severity), _needs_attention(bridge, reasons)
    elif gaps:
        state, sentence = State.UNKNOWN, _not_known(bridge, gaps[0])
    elif not bridge.is_open:
        state, sentence = State.UNKNOWN, _("It is closed to traffic, and no alert says why.")
    else:
        state, sentence = State.SOUND, _no_known_fault(facts)
    action = _next_action(facts, reasons, gaps)
    return Verdict(state, sentence, reasons, gaps, action, components, facts)


def _not_managed(bridge: Bridge) -> str:
    if bridge.status == Bridge.Status.RETIRED:
        return _("This bridge is retired, and is no longer assessed.")
    if bridge.status == Bridge.Status.PLANNED:
        return _("This bridge is only planned, and is not assessed yet.")
    return _("This case is kept as evidence for the method, and raises no alerts.")


def _needs_attention(bridge: Bridge, reasons: list[Reason]) -> str:
    first, *others = dict.fromkeys(reason.headline for reason in reasons)
    cause = first
    if len(others) == 1:
        cause = _("%(first)s, and %(second)s") % {"first": first, "second": others[0]}
    elif others:
        cause = _("%(first)s, and %(count)s more reasons") % {"first": first, "count": len(others)}
    if not bridge.is_open:
        sentence = _("It is closed to traffic, and needs attention: %(cause)s.")
    elif reasons[0].severity == State.CRITICAL:
        sentence = _("It needs action now: %(cause)s.")
    else:
        sentence = _("It needs attention: %(cause)s.")
    return sentence % {"cause": cause}


def _not_known(bridge: Bridge, gap: Gap) -> str:
    if not bridge.is_open:
        return _("It is closed to traffic, and %(gap)s.") % {"gap": gap.headline}
    return _("No alert is open, but %(gap)s.") % {"gap": gap.headline}


def _no_known_fault(facts: BridgeFacts) -> str:
    """It says what it rests on, since no record proves that a bridge is safe."""
    words = {"day": facts.last_inspected_on, "count": len(facts.defects)}
    if facts.bridge.status == Bridge.Status.RESTRICTED:
        sentence = _("Its traffic is restricted, and its inspection of %(day)s raised no alert.")
    elif facts.defects:
        sentence = ngettext(
            "Only %(count)s minor defect is known, and it was last inspected on %(day)s.",
            "Only %(count)s minor defects are known, and it was last inspected on %(day)s.",
            len(facts.defects),
        )
    elif any(any(states.quantities[1:]) for states in facts.element_states.values()):
        sentence = _("Only minor damage is known, and it was last inspected on %(day)s.")
    elif facts.bridge.condition == Bridge.Condition.FAIR:
        sentence = _("It is in fair condition with no alert, and was last inspected on %(day)s.")
    elif any(result.component_id for result in facts.results):
        sentence = _("No fault is known from its calculations, or from its inspection of %(day)s.")
    else:
        sentence = _("No fault is known from its inspection of %(day)s; no member is calculated.")
    return sentence % words


def _next_action(facts: BridgeFacts, reasons: list[Reason], gaps: list[Gap]) -> NextAction | None:
    for reason in reasons:
        if reason.alert is None or reason.alert.is_open:
            button = _("Open the alert") if reason.alert else _("See why")
            return NextAction(reason.advice, reason.link, button)
    if gaps:
        return NextAction(gaps[0].advice, gaps[0].link, _("Go there"))
    for due_on, title in facts.coming_visits():
        text = _("Make the %(visit)s by %(day)s.") % {"visit": title, "day": due_on}
        tab = reverse("bridge", args=[facts.bridge.pk]) + "#inspections"
        return NextAction(text, tab, _("See the plan"))
    return None
