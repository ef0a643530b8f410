"""Decay that was found, and decay that is only predicted. Both are alerts of `life_expiry`."""

from collections.abc import Iterator
from uuid import UUID

from django.urls import reverse
from django.utils import timezone

from alerts.models.alert import Basis, Kind, Severity
from alerts.rules.batch import Batch
from alerts.rules.moisture import WATER_KINDS
from alerts.rules.trigger import Trigger, midnight, name_of
from assessments.methods import service_life
from assessments.methods.service_life import ServiceLifeAnswer
from assessments.moisture import protectors_of
from assessments.stock import BridgeRecord, ComponentRecord
from bridges.models import Component
from calcs.dates import YEAR_DAYS
from core.validators import today
from inspections.catalogue import Method
from inspections.facts import ComponentFacts
from inspections.follow_up import place_of
from inspections.models import Measurement
from web.templatetags.figures import chance, predicted

CRITICAL_RATING = 2
MEASURED = "measured"  # begins the `evidence_id` of decay that no finding has rated
_FOUND_ADVICE = (
    "Drill or probe it to size the decay, and have an engineer check what it still carries. "
    "Stop the water, and repair or replace it."
)
_MEASURED_ADVICE = "Look at it again, and rate the decay in a finding. Check what it still carries."
_PREDICTED_ADVICE = "Sound, probe or drill it at the next visit. No decay has been found so far."


def triggers(batch: Batch) -> Iterator[Trigger]:
    decayed = set()
    too_weak = {each.component_id for each in batch.raised if each.kind == Kind.CAPACITY}
    for record in batch.records:
        if not batch.rules.limits(Kind.LIFE_EXPIRY, record.bridge.pk).enabled:
            continue
        for part in (*record.parts, None):
            pk = part.id if part else None
            facts = record.facts.of(pk)
            is_open = (record.bridge.pk, Kind.LIFE_EXPIRY, str(pk)) in batch.open
            if facts.decayed_on:
                decayed.add(pk)
                if is_open or not _is_told_as_critical_finding(batch, facts):
                    yield _found(record, part, facts)
            elif part and facts.unsound:
                decayed.add(pk)
                if is_open or pk not in too_weak:
                    yield _measured(record, part, facts.unsound)
    told_as_wet = _told_as_wet(batch)
    leaking = {
        part.id
        for record in batch.records
        if any(facts.leaks for facts in record.facts.components.values())
        for part in record.parts
        if record.evidence(part).is_leaking
    }
    for component, life in batch.answers(service_life.METHOD):
        if (pk := component.pk) not in decayed and not life.decay_found_on:
            yield from _predicted(batch, component, life, pk in told_as_wet, pk in leaking)


def _is_told_as_critical_finding(batch: Batch, facts: ComponentFacts) -> bool:
    finding = facts.newest_decay
    if finding is None or finding.severity != Severity.CRITICAL:
        return False
    return any(
        each.kind == Kind.CRITICAL_FINDING
        and (each.bridge_id, each.former_key) == (finding.inspection.bridge_id, place_of(finding))
        for each in batch.raised
    )


def _measured(record: BridgeRecord, part: ComponentRecord, unsound: list[Measurement]) -> Trigger:
    newest = unsound[-1]
    visit = newest.inspection
    if newest.method == Method.SOUNDING:
        what = f"{newest.value:g} % rang hollow"
    elif newest.method == Method.PROBING:
        what = f"a probe went in {newest.value:g} mm"
    else:
        what = f"a drill found only {newest.value:g} mm sound"
    return Trigger(
        record.bridge.pk,
        Kind.LIFE_EXPIRY,
        str(part.id),
        Severity.WARNING,
        midnight(unsound[0].inspection.inspected_on),
        f"Unsound wood was measured in {name_of(part)} on {visit.inspected_on}: {what}. "
        "No finding rates it as decay.",
        _MEASURED_ADVICE,
        reverse("inspection", args=[visit.pk]),
        part.id,
        evidence_id=f"{MEASURED} {visit.inspected_on}",
    )


def _found(record: BridgeRecord, part: ComponentRecord | None, facts: ComponentFacts) -> Trigger:
    assert facts.decayed_on is not None
    assert facts.newest_decay is not None
    visit, rating = facts.newest_decay.inspection, facts.decay_rating
    message = f"Decay was found in {name_of(part)} on {facts.decayed_on}."
    message += f" Its highest rating is {rating}." if rating else " It was not rated."
    if not facts.decay_seen_on:
        message += " It was reported as repaired, but the component has not been replaced."
    is_load_bearing = part is None or part.kind not in Component.NOT_LOAD_BEARING
    is_critical = is_load_bearing and facts.decay_seen_on and (rating or 0) >= CRITICAL_RATING
    return Trigger(
        record.bridge.pk,
        Kind.LIFE_EXPIRY,
        str(part.id if part else None),
        Severity.CRITICAL if is_critical else Severity.WARNING,
        midnight(facts.decayed_on),
        message,
        _FOUND_ADVICE,
        reverse("inspection", args=[visit.pk]),
        part.id if part else None,
        evidence_id=f"{visit.inspected_on} {rating}",
    )


def _told_as_wet(batch: Batch) -> set[UUID | None]:
    """The components whose water has an open alert: their own, or a leak's critical finding."""
    wet = {each.component_id for each in batch.raised if each.kind in WATER_KINDS}
    critical = {each.component_id for each in batch.raised if each.kind == Kind.CRITICAL_FINDING}
    for record in batch.records if critical else ():
        leaking = {
            pk for pk in critical if any(not closed for _, closed in record.facts.of(pk).leaks)
        }
        wet |= {p.id for p in record.parts if leaking & {p.id, *protectors_of(record, p)}}
    return wet


def _predicted(
    batch: Batch,
    component: Component,
    life: ServiceLifeAnswer,
    is_told_as_wet: bool,
    is_leaking: bool,
) -> Iterator[Trigger]:
    key, limits = str(component.pk), batch.rules.limits(Kind.LIFE_EXPIRY, component.bridge_id)
    open_alert = batch.open.get((component.bridge_id, Kind.LIFE_EXPIRY, key))
    if not limits.enabled:
        return
    if life.not_assessed and open_alert and open_alert.basis != Basis.FOUND:
        batch.standing.append(open_alert)  # a broken input closes nothing
    if not (onset := life.predicted_onset_on):
        return
    open_severity = open_alert.severity if open_alert else None
    severity = limits.severity((onset - today()).days / YEAR_DAYS, open_severity)
    if is_told_as_wet and not open_alert and life.is_shortened_by_water:
        severity = limits.severity(life.years_left_without_water(today()))
    if not severity:
        return
    is_past, name = onset <= today(), name_of(component)
    if life.clean_inspections:
        times = "once" if life.clean_inspections == 1 else f"{life.clean_inspections} times"
        message = f"The wood of {name} was found sound {times}."
        if life.reality and onset < life.reality.inspected_on:
            message += (
                f" Yet by its inputs, decay had probably begun before the visit of "
                f"{life.reality.inspected_on}: either it is hidden, or the inputs are too severe."
            )
        else:
            message += f" Even so, decay is as likely as not by {predicted(onset)}."
    else:
        tense = "was" if is_past else "is"
        message = f"The onset of decay in {name} {tense} predicted for {predicted(onset)}."
    if life.onset_probability is not None:
        message += f" The calculated chance that it has begun is {chance(life.onset_probability)}."
    advice = _PREDICTED_ADVICE
    if is_leaking:
        message += " An open leak wets it."
        advice = f"Stop the leak. {advice}"
    if life.assumed:
        message += " Its inputs are assumed."
    yield Trigger(
        component.bridge_id,
        Kind.LIFE_EXPIRY,
        key,
        severity,
        midnight(onset) if is_past else timezone.now(),
        message,
        advice,
        reverse("component", args=[component.pk]),
        component.pk,
        basis=Basis.ASSUMED if life.assumed else Basis.PREDICTED,
        evidence_id=f"{life.in_service_since} {'past' if is_past else 'coming'}",
    )
