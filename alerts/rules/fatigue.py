"""A fatigue crack, a fatigue life that is near its end, and a strain gauge that has died."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from uuid import UUID

from django.urls import reverse
from django.utils import timezone

from alerts.models import Alert
from alerts.models.alert import Basis, Kind, Severity
from alerts.models.rule import DEFAULTS, FATIGUE_DAMAGE
from alerts.rules.batch import Batch
from alerts.rules.trigger import Trigger, midnight, name_of
from assessments.methods.fatigue import METHOD, FatigueAnswer
from bridges.models import Component
from inspections import catalogue
from inspections.cracks import open_cracks
from inspections.models import Defect
from web.templatetags import figures

_GRAVE = (catalogue.Severity.HIGH, catalogue.Severity.CRITICAL)
_UNASSESSED = " It can no longer be assessed: "
# Damage 1 is critical only on confirmed inputs. A limit in an authority's own rule always counts.
_USUAL_DAMAGE = replace(DEFAULTS[FATIGUE_DAMAGE], critical=None)


def triggers(batch: Batch) -> Iterator[Trigger]:
    """A component has one alert, for its cracks and its prediction together."""
    found: dict[tuple[UUID, UUID | None], Trigger] = {}
    for component, answer in batch.answers(METHOD):
        yield from _dead_gauges(batch, component, answer)
        if trigger := _predicted(batch, component, answer):
            found[component.bridge_id, component.pk] = trigger
    for subject, cracks in _untold_cracks(batch).items():
        found[subject] = _cracked(cracks, found.get(subject))
    for (bridge_id, _), trigger in found.items():
        if batch.rules.limits(Kind.FATIGUE, bridge_id).enabled:
            yield trigger


def _predicted(batch: Batch, component: Component, answer: FatigueAnswer) -> Trigger | None:
    bridge_id, key, name = component.bridge_id, str(component.pk), name_of(component)
    alert = batch.open.get((bridge_id, Kind.FATIGUE, key))
    # With no rate there is no life, but what the gauges have measured is damage all the same.
    damage = answer.measured_damage if answer.damage is None else answer.damage
    years, day = answer.predicted_years, answer.predicted_on
    if not answer.crack_found_on:  # an answer of the method's version 1 has only these
        years, day = answer.remaining_years, answer.expires_on
    severity = _severity(batch, bridge_id, damage, years, answer.assumed, alert)
    cannot_say = answer.damage is None and severity != Severity.CRITICAL
    if cannot_say and alert and _is_about(alert, component):
        return _standing(alert, answer.not_assessed or "its inputs are incomplete")
    if severity is None or damage is None:
        return None
    if day is None:
        message = f"The fatigue damage of {name} is {damage:.2f}."
    else:
        tense = "was" if years == 0 else "is"
        message = (
            f"The fatigue damage of {name} is {damage:.2f}, and {tense} predicted to reach 1 "
            f"in {figures.predicted(day)}."
        )
    advice = "Inspect it for cracks. Consider strain gauges, a weight limit or strengthening."
    if answer.assumed:
        message += " Its inputs are assumed."
        advice = f"Confirm the inputs that its sheet marks as assumed. {advice}"
    return Trigger(
        bridge_id,
        Kind.FATIGUE,
        key,
        severity,
        midnight(day) if years == 0 and day else timezone.now(),
        message,
        advice,
        reverse("component", args=[component.pk]),
        component.pk,
        basis=Basis.ASSUMED if answer.assumed else Basis.PREDICTED,
        evidence_id=_prediction_id(component),
    )


def _severity(
    batch: Batch,
    bridge_id: UUID,
    damage: float | None,
    years: float | None,
    is_assumed: bool,
    alert: Alert | None,
) -> str | None:
    before = alert.severity if alert else None
    reached = []
    if years is not None:
        reached.append(batch.rules.limits(Kind.FATIGUE, bridge_id).severity(years, before))
    most = batch.rules.limits(FATIGUE_DAMAGE, bridge_id, usual=_USUAL_DAMAGE)
    if damage is not None and most.enabled:
        reached.append(most.severity(damage, before))
    if damage is not None and damage >= 1:
        reached.append(Severity.WARNING if is_assumed else Severity.CRITICAL)
    if Severity.CRITICAL in reached:
        return Severity.CRITICAL
    return Severity.WARNING if Severity.WARNING in reached else None


def _prediction_id(component: Component) -> str:
    return f"prediction for the part of {component.installed_on or 'the first build'}"


def _is_about(alert: Alert, component: Component) -> bool:
    """Whether an alert is a prediction for this very part, and not for one that it replaced."""
    if alert.evidence_id:
        return alert.evidence_id == _prediction_id(component)
    return not component.installed_on or component.installed_on < alert.started_at.date()


def _standing(alert: Alert, reason: str) -> Trigger:
    """Losing an input or a gauge is no evidence that the danger has passed."""
    return Trigger(
        alert.bridge_id,
        alert.kind,
        alert.key,
        alert.severity,
        alert.started_at,
        f"{alert.message.partition(_UNASSESSED)[0]}{_UNASSESSED}{reason}.",
        alert.advice,
        alert.evidence,
        alert.component_id,
        basis=alert.basis,
        evidence_id=alert.evidence_id,
    )


def _untold_cracks(batch: Batch) -> dict[tuple[UUID, UUID | None], list[Defect]]:
    """A critical crack has the alert of a critical finding, where the authority has those on."""
    cracks: dict[tuple[UUID, UUID | None], list[Defect]] = {}
    for crack in open_cracks(batch.ids).select_related("component"):
        is_critical = crack.severity == catalogue.Severity.CRITICAL
        if not (is_critical and batch.rules.limits(Kind.CRITICAL_FINDING, crack.bridge_id).enabled):
            cracks.setdefault((crack.bridge_id, crack.component_id), []).append(crack)
    return cracks


def _cracked(cracks: Sequence[Defect], predicted: Trigger | None) -> Trigger:
    first = cracks[0]
    worst = max(cracks, key=lambda crack: ["", *catalogue.Severity.values].index(crack.severity))
    at = f" at {worst.location}" if worst.location else ""
    sentences = [
        f"A fatigue crack was found in {name_of(first.component)}{at} on {worst.opened_on}, "
        "and is not repaired."
    ]
    if worst.severity:
        sentences.append(f"It was last rated as of {worst.severity} severity.")
    if len(cracks) > 1:
        sentences.append(f"It has {len(cracks)} open cracks.")
    is_critical = worst.severity in _GRAVE
    if predicted:
        sentences.append(predicted.message)
        is_critical = is_critical or predicted.severity == Severity.CRITICAL
    page = ("component", first.component_id) if first.component_id else ("bridge", first.bridge_id)
    return Trigger(
        first.bridge_id,
        Kind.FATIGUE,
        str(first.component_id or first.bridge_id),
        Severity.CRITICAL if is_critical else Severity.WARNING,
        midnight(first.opened_on),
        " ".join(sentences),
        worst.recommended_action
        or "Have an engineer judge the crack, and repair it. Inspect the details that are like it.",
        reverse(page[0], args=[page[1]]),
        first.component_id,
        basis=Basis.FOUND,
        evidence_id=f"{len(cracks)} cracks seen by {max(crack.last_seen_on for crack in cracks)}",
    )


def _dead_gauges(batch: Batch, component: Component, answer: FatigueAnswer) -> Iterator[Trigger]:
    dead_since = {gauge.sensor: gauge.since for gauge in answer.dead_gauges}
    for sensor in batch.sensors if dead_since else ():
        since = dead_since.get(sensor.code) if sensor.component_id == component.pk else None
        if since and batch.rules.limits(Kind.SENSOR_STUCK, sensor.bridge_id, sensor.pk).enabled:
            yield Trigger(
                sensor.bridge_id,
                Kind.SENSOR_STUCK,
                str(sensor.pk),
                Severity.WARNING,
                midnight(since),
                f"Gauge {sensor} on {name_of(component)} has counted no cycle above the gate "
                f"since {since}, though the bridge is open to traffic. It is loose or dead.",
                "Check it on site. Until it works again, its days count as not measured.",
                reverse("sensor", args=[sensor.pk]),
                component.pk,
                sensor.pk,
                evidence_id=f"quiet since {since}",
            )
