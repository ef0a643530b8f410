"""Why a bridge needs attention.

Alerts are not enough: a rule can be switched off, a job can be late, and an engineer can close an
alert whose cause stands. So the facts themselves are read too.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from uuid import UUID

from django.urls import reverse
from django.utils.translation import gettext as _

from alerts.headlines import headline, headline_of, register_topic, topic_of
from alerts.models import Alert
from alerts.models.alert import Basis, Kind, Severity
from alerts.rules import register
from alerts.rules.decay import CRITICAL_RATING
from alerts.rules.rating import FAULT, INCOMPLETE, RATED_LIMIT
from assessments.method import Answer, LifeAnswer
from assessments.methods.capacity import CapacityAnswer
from assessments.methods.fatigue import FatigueAnswer
from assessments.methods.rating import RatingAnswer
from assessments.methods.service_life import ServiceLifeAnswer
from bridges.models import Component
from core.validators import today
from inspections import catalogue
from inspections.exchange.elements import States
from kingpost.verdict.facts import ROUTINE_VISIT, BridgeFacts
from web.labels import in_sentence
from web.templatetags.figures import local_time, share

_POOR_SHARE = 0.1
UPKEEP = (Kind.INSPECTION_DUE, Kind.SENSOR_SILENT, Kind.SENSOR_STUCK, Kind.LOW_BATTERY)
# Closing an alert of water declares the place dry, and closing one of an edit accepts the edit.
_OUTLAST_CLOSING = (
    Kind.CRITICAL_FINDING, Kind.CAPACITY, Kind.POSTING, Kind.POOR_CONDITION, Kind.FATIGUE,
    Kind.PRESTRESS, Kind.LIFE_EXPIRY,
)  # fmt: skip
_ALERTS_OF_RESULT = {
    "service_life": (Kind.LIFE_EXPIRY, Kind.CRITICAL_FINDING),
    "fatigue": (Kind.FATIGUE, Kind.CRITICAL_FINDING),
    "capacity": (Kind.CAPACITY,),
    "prestress": (Kind.PRESTRESS,),
}


@dataclass(frozen=True)
class Reason:
    severity: str  # warning or critical
    basis: str  # found, predicted or assumed
    topic: str  # a few words that fit into a sentence
    text: str
    advice: str
    link: str
    component: Component | None = None
    alert: Alert | None = None
    note: str = ""  # that its alert is snoozed or closed

    @property
    def component_id(self) -> UUID | None:
        return self.component.pk if self.component else None

    @property
    def headline(self) -> str:
        return headline_of(self.alert) if self.alert else headline(self.topic, self.component)

    @property
    def is_upkeep(self) -> bool:
        """About a visit or a sensor, and not about the structure."""
        return self.alert is not None and self.alert.kind in UPKEEP


def reasons_of(facts: BridgeFacts) -> list[Reason]:
    """The gravest first."""
    closed = [alert for alert in facts.closed_alerts if alert.kind in _OUTLAST_CLOSING]
    alerts = [*facts.open_alerts, *closed]
    reasons = [
        *map(_of_alert, alerts),
        *_of_results(facts, alerts),
        *_of_register(facts, alerts),
        *_of_defects(facts, alerts),
        *_of_elements(facts, alerts),
        *_of_visits(facts),
    ]
    return sorted(reasons, key=lambda each: (each.severity != Severity.CRITICAL, each.is_upkeep))


def _of_alert(alert: Alert) -> Reason:
    severity, note = alert.severity, ""
    if not alert.is_open:
        severity = Severity.WARNING
        note = _("%(who)s closed the alert, and its cause still stands: %(reason)s") % {
            "who": alert.closed_by,
            "reason": alert.closed_reason,
        }
    elif alert.snoozed_until:
        note = _("The alert is snoozed until %(time)s.") % {"time": local_time(alert.snoozed_until)}
    return Reason(
        severity,
        alert.basis,
        topic_of(alert),
        alert.message,
        alert.advice,
        reverse("alert", args=[alert.pk]),
        alert.component,
        alert,
        note,
    )


def _of_results(facts: BridgeFacts, alerts: list[Alert]) -> Iterator[Reason]:
    told = {(alert.component_id, alert.kind) for alert in alerts}
    for result in facts.results:
        answer = result.typed_answer
        is_spent = isinstance(answer, LifeAnswer) and answer.remaining_years == 0
        if isinstance(answer, ServiceLifeAnswer) and not answer.decay_found_on:
            onset = answer.predicted_onset_on
            is_spent = onset is not None and onset <= today()
        if not (answer.is_bad or is_spent):
            continue
        if result.kind == "rating" and any(
            alert.key in (RATED_LIMIT, FAULT, INCOMPLETE) for alert in alerts
        ):
            continue
        if any((result.component_id, k) in told for k in _ALERTS_OF_RESULT.get(result.kind, ())):
            continue
        if isinstance(answer, RatingAnswer):
            yield from _of_rating(facts, answer)
            continue
        part = facts.component_of(result)
        severity, basis, topic = _judge(answer, part, in_sentence(str(result.method.label)))
        yield Reason(
            severity,
            basis,
            topic,
            f"{part.name}: {answer.summary}" if part else answer.summary,
            _("Have an engineer judge this result, and decide what to do."),
            reverse("component", args=[part.pk])
            if part
            else reverse("due", args=[facts.bridge.pk]),
            part,
        )


def _of_rating(facts: BridgeFacts, answer: RatingAnswer) -> Iterator[Reason]:
    """One that is not assessed is a gap in what is known, and no reason."""
    if answer.not_assessed:
        return
    topic, advice = _("an incomplete load rating"), _("Measure or enter what is lacking.")
    if answer.needs_a_limit:
        topic, advice = _("a weight limit"), _("Keep its limit in force until it is strengthened.")
    elif answer.verdict == "fails":
        topic = _("a load rating below the design traffic")
        advice = _("Check each heavy transport before it crosses.")
    basis = Basis.FOUND if answer.is_measured else Basis.PREDICTED
    link = reverse("rating", args=[facts.bridge.pk])
    yield Reason(Severity.WARNING, basis, topic, answer.summary, advice, link, None)


def _judge(answer: Answer, part: Component | None, method: str) -> tuple[str, str, str]:
    """The severity, the basis and the topic of a bad result."""
    is_assumed = getattr(answer, "assumed", False)
    basis = Basis.ASSUMED if is_assumed else Basis.PREDICTED
    if isinstance(answer, ServiceLifeAnswer):
        if not answer.decay_found_on:
            return Severity.WARNING, basis, _("predicted decay")
        is_bearing = part is None or part.kind not in Component.NOT_LOAD_BEARING
        is_grave = is_bearing and (answer.decay_rating or 0) >= CRITICAL_RATING
        return _severity(is_grave), Basis.FOUND, _("decay")
    if isinstance(answer, FatigueAnswer):
        if answer.crack_found_on:
            return Severity.WARNING, Basis.FOUND, _("a fatigue crack")
        return _severity(not is_assumed), basis, _("no fatigue life left")
    if isinstance(answer, CapacityAnswer) and answer.fails_in_strength:
        if answer.is_measured and not is_assumed:
            basis = Basis.FOUND
        return _severity(not is_assumed), basis, _("too little capacity")
    return Severity.WARNING, basis, _("doubtful %(method)s") % {"method": method}


def _severity(is_critical: bool) -> str:
    return Severity.CRITICAL if is_critical else Severity.WARNING


def _of_register(facts: BridgeFacts, alerts: list[Alert]) -> Iterator[Reason]:
    told = {(alert.kind, alert.key) for alert in alerts}
    page = reverse("bridge", args=[facts.bridge.pk]) + "#facts"
    for kind, cause in register.causes_of(facts.bridge):
        if (kind, cause.key) not in told:
            topic = register_topic(kind, cause.key)
            yield Reason(cause.severity, cause.basis, topic, cause.message, cause.advice, page)


def _of_defects(facts: BridgeFacts, alerts: list[Alert]) -> Iterator[Reason]:
    told = {(alert.component_id, alert.kind) for alert in alerts if alert.basis == Basis.FOUND}
    for defect in facts.defects:
        is_critical = defect.severity == catalogue.Severity.CRITICAL
        kinds = [Kind.CRITICAL_FINDING] if is_critical else []
        if defect.deficiency in catalogue.ROT:
            kinds.append(Kind.LIFE_EXPIRY)
        if defect.deficiency == catalogue.Deficiency.FATIGUE_CRACK:
            kinds.append(Kind.FATIGUE)
        is_told = any((defect.component_id, kind) in told for kind in kinds)
        is_leak = defect.deficiency == catalogue.Deficiency.LEAK
        if is_told or (defect.severity == catalogue.Severity.LOW and not is_leak):
            continue
        words = {
            "part": defect.component.name if defect.component else _("the bridge"),
            "defect": defect,
            "day": defect.opened_on,
        }
        yield Reason(
            _severity(is_critical),
            Basis.FOUND,
            _("an open defect"),
            _("%(defect)s was found on %(part)s on %(day)s, and is not repaired.") % words,
            defect.recommended_action or _("Plan its repair, or look at it at the next visit."),
            reverse("bridge", args=[facts.bridge.pk]) + "#inspections",
            defect.component,
        )


def _of_elements(facts: BridgeFacts, alerts: list[Alert]) -> Iterator[Reason]:
    told = {alert.component_id for alert in alerts if alert.basis == Basis.FOUND}
    is_severe_told = any(alert.key == "elements" for alert in alerts)
    for pk, states in facts.element_states.items():
        part, (_good, _fair, poor, severe) = facts.components[pk], states.quantities
        if pk in told or not is_badly_damaged(states) or (severe and is_severe_told):
            continue
        words = {
            "part": part.name,
            "day": states.rated_on,
            "share": share((severe or poor) / sum(states.quantities)),
        }
        if severe:
            topic, text = _("severe damage"), _("On %(day)s, %(share)s of %(part)s was severe.")
        else:
            topic, text = _("poor condition"), _("On %(day)s, %(share)s of %(part)s was poor.")
        advice = _("Have an engineer review it, and plan the repair.")
        page = reverse("component", args=[pk])
        yield Reason(Severity.WARNING, Basis.FOUND, topic, text % words, advice, page, part)


def is_badly_damaged(states: States) -> bool:
    """Kingpost's own rule: any of it is severe, or a tenth of it is poor."""
    _good, _fair, poor, severe = states.quantities
    return severe > 0 or (poor > 0 and poor >= _POOR_SHARE * sum(states.quantities))


def _of_visits(facts: BridgeFacts) -> Iterator[Reason]:
    """A routine visit raises no alert, and is told as a gap."""
    if any(alert.kind == Kind.INSPECTION_DUE for alert in facts.open_alerts):
        return
    for due_on, title in facts.coming_visits():
        if due_on < today() and title != ROUTINE_VISIT:
            yield Reason(
                Severity.WARNING,
                Basis.FOUND,
                _("an overdue inspection"),
                _("The %(visit)s was due on %(day)s.") % {"visit": title, "day": due_on},
                _("Assign it to an inspector."),
                reverse("bridge", args=[facts.bridge.pk]) + "#inspections",
            )
