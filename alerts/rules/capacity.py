"""A member that does not pass its checks, and a deck that needs re-stressing."""

import math
from collections.abc import Iterator
from dataclasses import replace

from django.urls import reverse
from django.utils import timezone

from alerts.models.alert import Basis, Kind, Severity
from alerts.models.rule import DEFAULTS, Limits
from alerts.rules.batch import Batch
from alerts.rules.trigger import Trigger, name_of
from assessments.methods import capacity, prestress
from assessments.methods.capacity import CapacityAnswer
from assessments.methods.prestress import PrestressAnswer
from bridges.models import Component
from core.validators import today
from web.templatetags.figures import due, percent

_DECIDE = (
    "An engineer should confirm the result now, and decide on a weight limit, a closure or a "
    "repair."
)
_CONFIRM = "No engineer has confirmed its inputs. Check them against the drawings and the bridge."
_COMPLETE = "Measure or enter what is lacking. Until then, do not take it to pass."
_REVIEW = "An engineer should judge whether it needs strengthening, repair or a weight limit."


def triggers(batch: Batch) -> Iterator[Trigger]:
    found = [
        *(_capacity(batch, *each) for each in batch.answers(capacity.METHOD)),
        *(_prestress(batch, *each) for each in batch.answers(prestress.METHOD)),
    ]
    yield from filter(None, found)


def _limits(batch: Batch, kind: str, part: Component, *, can_be_critical: bool) -> Limits:
    """A critical limit that the authority has set holds even where Kingpost's own would not."""
    usual = DEFAULTS[kind] if can_be_critical else replace(DEFAULTS[kind], critical=None)
    return batch.rules.limits(kind, part.bridge_id, usual=usual)


def _trigger(
    part: Component, kind: str, severity: str, message: str, advice: str, basis: str, evidence: str
) -> Trigger:
    return Trigger(
        part.bridge_id,
        kind,
        str(part.pk),
        severity,
        timezone.now(),
        message,
        advice,
        reverse("component", args=[part.pk]),
        part.pk,
        urgent=kind == Kind.CAPACITY and severity == Severity.CRITICAL,
        basis=basis,
        evidence_id=evidence,
    )


def _capacity(batch: Batch, part: Component, answer: CapacityAnswer) -> Trigger | None:
    limits = _limits(batch, Kind.CAPACITY, part, can_be_critical=True)
    if not limits.enabled:
        return None
    name, before = name_of(part), batch.open.get((part.bridge_id, Kind.CAPACITY, str(part.pk)))
    needs, open_severity = answer.needs, before.severity if before else None
    strength, service = answer.strength_utilisation or 0, answer.service_utilisation or 0
    basis = _basis(answer.assumed, answer.is_measured)
    severity: str = Severity.WARNING
    if limits.severity(strength, open_severity):
        strictest = _limits(batch, Kind.CAPACITY, part, can_be_critical=not answer.assumed)
        severity = strictest.severity(strength, open_severity) or severity
        facts, advice = [_overloaded(name, answer)], _CONFIRM if answer.assumed else _DECIDE
    elif limits.severity(service):
        facts = [f"{name} exceeds a service limit, with a utilisation of {service:.2f}."]
        advice = _CONFIRM if answer.assumed else _REVIEW
    elif answer.faults:
        facts, advice = [f"{name}:"], _REVIEW
    elif needs:
        facts, advice = [f"The capacity check of {name} is incomplete."], _COMPLETE
        basis = Basis.FOUND if answer.decay_unmeasured else Basis.ASSUMED
    else:
        return None
    is_broken = answer.lacks_input or answer.not_assessed
    if is_broken and before and before.severity == Severity.CRITICAL != severity:
        # A broken input lowers nothing that was found before.
        severity, basis, advice = before.severity, before.basis, _DECIDE
        facts.append("It failed when it was last assessed in full.")
    evidence = f"{answer.verdict} {strength:.1f} {service:.1f} {answer.observed_on} {len(needs)}"
    message = " ".join([*facts, *answer.faults, *needs])
    return _trigger(part, Kind.CAPACITY, severity, message, advice, basis, evidence)


def _basis(is_assumed: bool, is_measured: bool) -> str:
    if is_assumed:
        return Basis.ASSUMED
    return Basis.FOUND if is_measured else Basis.PREDICTED


def _overloaded(name: str, answer: CapacityAnswer) -> str:
    message = f"The utilisation of {name} is {answer.utilisation:.2f} in {answer.governing}"
    as_built = answer.as_built_utilisation
    if as_built is not None and f"{as_built:.2f}" != f"{answer.utilisation:.2f}":
        message += f", against {as_built:.2f} as built"
    if answer.heaviest_vehicle_kn:
        message += f". It carries a vehicle of {int(answer.heaviest_vehicle_kn):,} kN"
    elif answer.heaviest_vehicle_kn == 0:
        message += ". No vehicle passes its checks"
    return f"{message}. {capacity.ONLY_WHEN_WET}" if answer.holds_if_dry else f"{message}."


def _prestress(batch: Batch, part: Component, answer: PrestressAnswer) -> Trigger | None:
    limits = _limits(batch, Kind.PRESTRESS, part, can_be_critical=bool(answer.slack_rod))
    if not limits.enabled:
        return None
    name, before = name_of(part), batch.open.get((part.bridge_id, Kind.PRESTRESS, str(part.pk)))
    if answer.not_assessed:  # a broken input closes nothing, and is not "all is well"
        message = f"The pre-stress of {name} cannot be assessed: {answer.not_assessed}."
        if before is None:
            return _trigger(
                part, Kind.PRESTRESS, Severity.WARNING, message, _COMPLETE, Basis.ASSUMED, ""
            )
        kept = before.advice, before.basis, before.evidence_id
        return _trigger(part, Kind.PRESTRESS, before.severity, message, *kept)
    days_left = (answer.restress_on - today()).days if answer.restress_on else math.inf
    severity = limits.severity(days_left, Severity.WARNING if before else None)
    if not severity:
        return None
    message = (
        f"{name} has {answer.prestress_mpa:.2f} MPa of pre-stress, after a loss of "
        f"{percent(answer.loss)}. "
    )
    if answer.slack_rod:
        message += (
            f"Measured: {answer.slack_rod} has lost {percent(answer.slack_rod_loss)}. "
            f"Re-stressing has been due since {answer.restress_on}."
        )
        advice, basis = "Re-stress the deck, and look for slip between laminations.", Basis.FOUND
        evidence = f"{answer.stressed_on} {answer.slack_rod[:60]} {answer.slack_rod_loss:.1f}"
    else:
        message += f"By the forecast, re-stressing is due by {due(answer.restress_on)}."
        advice = "Measure the rod forces, and re-stress the deck."
        basis = Basis.ASSUMED if answer.assumed else Basis.PREDICTED
        evidence = f"{answer.stressed_on} {'due' if days_left <= 0 else 'soon'}"
    return _trigger(part, Kind.PRESTRESS, severity, message, advice, basis, evidence)
