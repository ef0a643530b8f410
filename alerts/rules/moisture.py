"""Wet wood and suspected leaks, from each component's record of evidence."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from uuid import UUID

import numpy as np
from django.urls import reverse
from django.utils import timezone

from alerts.models import Alert
from alerts.models.alert import Kind, Severity
from alerts.models.rule import Limits
from alerts.rules.batch import Batch
from alerts.rules.episodes import NEWS, Episodes, chart_address, overlap
from alerts.rules.trigger import Trigger, midnight, name_of
from assessments.methods.service_life import ServiceLifeAnswer
from assessments.plan import LEAK_VISIT_DAYS
from assessments.stock import BridgeRecord, ComponentRecord
from calcs.evidence.places import PIN, RISE, Place, Spell, WetLimit
from calcs.evidence.readings import Probe
from calcs.evidence.record import Evidence
from calcs.history import History
from monitoring.series import BEGINNING
from monitoring.storage import moment
from web.templatetags.figures import predicted, rounded

WATER_KINDS = (Kind.MOISTURE, Kind.SUSPECTED_LEAK)
_FIND_THE_WATER = "Find where the water gets in and stop it, and look for decay."
_SENSOR_ADVICE = (
    f"{_FIND_THE_WATER} Check the reading with a pin, and give the sensor's code as its location. "
    "If the sensor is at fault, exclude the period."
)
_PIN_ADVICE = f"{_FIND_THE_WATER} Then pin the same location again."
_LEAK_ADVICE = "Check the membrane, cladding and drains above the sensor."


@dataclass(frozen=True)
class _Wood:
    """A component, or the places on a bridge that name none."""

    batch: Batch
    record: BridgeRecord
    part: ComponentRecord | None

    @property
    def evidence(self) -> Evidence:
        return self.record.evidence(self.part)

    @property
    def component_id(self) -> UUID | None:
        return self.part.id if self.part else None

    def limits(self, sensor_id: UUID | None) -> History[Limits]:
        bridge_id = self.record.bridge.pk
        return self.evidence.protected.map(
            lambda is_protected: self.batch.rules.moisture(bridge_id, sensor_id, is_protected)
        )


def _woods(batch: Batch) -> Iterator[_Wood]:
    for record in batch.records:
        for part in (*record.parts, None):
            if record.has_moisture_readings(part):
                yield _Wood(batch, record, part)


def _graded_spells(wood: _Wood, place: Place, limits: History[Limits]) -> list[tuple[Spell, str]]:
    """An open spell is critical until the place is shown to be under the critical limit."""

    def wet_above(limit: float | None, own: Limits, dry_below: float | None) -> WetLimit:
        dry = np.inf if dry_below is None else dry_below - own.clearance
        return WetLimit(np.inf if limit is None else limit, dry, own.hours)

    def first(own: Limits) -> float | None:
        return min((n for n in (own.warning, own.critical) if n is not None), default=None)

    as_of = wood.record.as_of
    if not limits.on(as_of).enabled:
        return []
    wet = place.spells(limits.map(lambda own: wet_above(first(own), own, first(own))), as_of)
    if not wet:
        return []
    critical = place.spells(
        limits.map(lambda own: wet_above(own.critical, own, own.critical)), as_of
    )
    graded = []
    for spell in wet:
        if spell.ended_on:
            is_critical = any(spell.first_day <= c.first_day <= spell.ended_on for c in critical)
        else:
            is_critical = bool(critical) and not critical[-1].ended_on
        graded.append((spell, (Severity.CRITICAL if is_critical else Severity.WARNING).value))
    return graded


def pin_triggers(batch: Batch) -> Iterator[Trigger]:
    """Each wet location has its own alert, until an approved pin at that location reads dry."""
    for wood in _woods(batch):
        for place in wood.evidence.places:
            if place.is_pin:
                for spell, severity in _graded_spells(wood, place, wood.limits(None))[-1:]:
                    if not spell.ended_on:
                        yield _pin_trigger(wood, place, spell, severity)


def _pin_trigger(wood: _Wood, place: Place, spell: Spell, severity: str) -> Trigger:
    location = f", {place.label}" if place.label else ""
    wet = place.days.where(place.days.time == spell.newest_time)
    wet_on = date.fromordinal(int(wet.day[-1]))
    message = (
        f"A pin read {wet.mean[-1]:.1f} % moisture at {name_of(wood.part)}{location}, on {wet_on}."
    )
    if place.last_day > wet_on:
        why = "frozen wood reads dry" if place.days.temperature[-1] <= 0 else "that is not yet dry"
        message += f" On {place.last_day} it read {place.days.mean[-1]:.1f} %, but {why}."
    first_time = place.days.time[place.days.day >= spell.first_day.toordinal()][0]
    visit_id = wood.record.facts.visit_at[int(place.days.time[-1])]
    return Trigger(
        wood.record.bridge.pk,
        Kind.MOISTURE,
        f"pin {wood.component_id}/{spell.key.removeprefix(PIN)}",
        severity,
        moment(first_time),
        message + _consequences(wood, spell),
        _PIN_ADVICE,
        reverse("inspection", args=[visit_id]),
        wood.component_id,
        urgent=severity == Severity.CRITICAL,
        evidence_id=f"{spell.newest_time} {spell.key}",
        former_key=f"pin {wood.component_id}",
    )


def episodes(batch: Batch) -> Iterator[Episodes]:
    woods = [wood for wood in _woods(batch) if wood.evidence.probes]
    if not woods:
        return
    alerts = Alert.objects.filter(bridge__in=batch.ids, kind__in=WATER_KINDS).exclude(sensor=None)
    stored: dict[tuple[object, ...], list[Alert]] = {}
    for alert in alerts:
        key = (alert.bridge_id, alert.component_id, str(alert.sensor_id), alert.kind)
        stored.setdefault(key, []).append(alert)
    for wood in woods:
        wet, rises = _wet_spells(wood), _sudden_rises(wood)
        since = wood.evidence.since
        start = midnight(since) if since else moment(BEGINNING)
        changed = _changed_since(wood)
        for probe in wood.evidence.probes:
            place = (wood.record.bridge.pk, wood.component_id, probe.key)
            told_rises = stored.get((*place, Kind.SUSPECTED_LEAK), [])
            own_wet, own_rises = _with_rises_folded_in(
                [each for each in wet if str(each.sensor_id) == probe.key],
                [each for each in rises if str(each.sensor_id) == probe.key],
                told_rises,
            )
            yield Episodes(own_wet, stored.get((*place, Kind.MOISTURE), []), start, changed)
            yield Episodes(own_rises, told_rises, start, changed)


def _changed_since(wood: _Wood) -> datetime:
    """From the start of the day, since these rules read daily summaries."""
    keys = {probe.key for probe in wood.evidence.probes}
    sensors = wood.batch.sensors_on.get(wood.record.bridge.pk, ())
    times = [wood.batch.changed_since(sensor) for sensor in sensors if str(sensor.pk) in keys]
    return midnight(min(filter(None, times), default=timezone.now()).date())


def _sensor_places(wood: _Wood) -> Iterator[tuple[Place, UUID]]:
    """Each with the sensor that watches it now."""
    for place in wood.evidence.places:
        if not place.is_pin:
            yield place, UUID(place.probes[-1].key)


def _wet_spells(wood: _Wood) -> list[Trigger]:
    found = {}  # a sensor that took over from two others shows its spells to both
    for place, sensor_id in _sensor_places(wood):
        limits = wood.limits(sensor_id)
        for spell, severity in _graded_spells(wood, place, limits):
            own = limits.on(spell.first_day)
            limit = own.warning
            if severity == Severity.CRITICAL or limit is None:
                limit = own.critical or limits.on(wood.record.as_of).critical or limit
            tense = "was" if spell.ended_on else "has been"
            message = f"Moisture in {name_of(wood.part)} {tense} above {limit:g} %{_lasting(own)}."
            trigger = _sensor_trigger(wood, place, spell, Kind.MOISTURE, severity, message)
            found[spell.key, spell.first_day] = trigger
    return sorted(found.values(), key=lambda trigger: trigger.started_at)


def _lasting(limits: Limits) -> str:
    if limits.hours > 24:
        return f" for {limits.hours // 24 + 1:g} days running"
    return " in its daily means" if limits.hours == 24 else ""


def _sudden_rises(wood: _Wood) -> list[Trigger]:
    found = {}
    for place, sensor_id in _sensor_places(wood):
        limits = wood.batch.rules.limits(Kind.SUSPECTED_LEAK, wood.record.bridge.pk, sensor_id)
        if not limits.enabled:
            continue
        points = min(n for n in (limits.warning, limits.critical) if n is not None)
        for rise in place.sudden_rises(points, limits.hours, wood.evidence.is_protected_on):
            before = rise.before_percent or 0.0
            severity = limits.severity(rise.worst_percent - before) or Severity.WARNING
            message = (
                f"Moisture in {name_of(wood.part)}, which is protected, rose suddenly from "
                f"{before:.1f} % to {rise.worst_percent:.1f} %."
            )
            trigger = _sensor_trigger(wood, place, rise, Kind.SUSPECTED_LEAK, severity, message)
            found[rise.key, rise.first_day] = replace(
                trigger, advice=_LEAK_ADVICE, evidence_id=f"{rise.newest_time} {RISE}{rise.key}"
            )
    return sorted(found.values(), key=lambda trigger: trigger.started_at)


def _sensor_trigger(
    wood: _Wood, place: Place, spell: Spell, kind: str, severity: str, message: str
) -> Trigger:
    now, started, ended = timezone.now(), midnight(spell.first_day), None
    is_fresh = now - moment(place.days.time[-1]) < NEWS
    if spell.ended_on:
        ended = midnight(spell.ended_on + timedelta(1)) - timedelta(seconds=1)
        message += (
            f" Sensor {_probe_of(place, spell).code} reached {rounded(spell.worst_percent)} %."
        )
    else:
        message += f" Sensor {place.label} last read {rounded(float(place.days.last[-1]))} %"
        message += "." if is_fresh else f", on {place.last_day}. Nothing has shown it dry since."
        if place.days.temperature[-1] <= 0 and place.days.time[-1] > spell.newest_time:
            message += " The wood was frozen, and frozen wood reads dry."
        message += _consequences(wood, spell)
    return Trigger(
        wood.record.bridge.pk,
        kind,
        f"{spell.key}/{wood.component_id}",
        severity,
        started,
        message,
        _SENSOR_ADVICE,
        chart_address(spell.key, started, ended),
        wood.component_id,
        UUID(spell.key),
        ended,
        urgent=is_fresh and not ended,
        evidence_id=f"{spell.newest_time} {spell.key}",
        was_closed=spell.was_closed,
    )


def _probe_of(place: Place, spell: Spell) -> Probe:
    return next(probe for probe in place.probes if probe.key == spell.key)


def _consequences(wood: _Wood, spell: Spell) -> str:
    """What follows from the water is told here, and raises no alert of its own."""
    told = []
    if repairs := [day for day in wood.evidence.repairs if day >= spell.first_day]:
        told.append(f"Work to stop the water was completed on {max(repairs)}.")
    life = wood.batch.lives.get(wood.component_id)
    if life and (shortened := _shortened_life(life)):
        told.append(shortened)
    visited_on = wood.record.facts.last_visit_on or date.min
    unseen = [day for day, _ in wood.evidence.suspected_leaks() if day > visited_on]
    if unseen:
        told.append(f"A special visit is due by {min(unseen) + timedelta(LEAK_VISIT_DAYS)}.")
    return "".join(f" {sentence}" for sentence in told)


def _shortened_life(life: ServiceLifeAnswer) -> str:
    if life.decay_found_on or not life.expires_on or not life.is_shortened_by_water:
        return ""
    if life.remaining_years == 0:
        return f"By its dose, decay may have begun from {predicted(life.expires_on)}."
    if (life.remaining_years or 0) > (life.design_life_years or 0):
        return ""  # that date is not for wood that stays wet
    return f"If it stays wet, decay is predicted from {life.expires_on:%Y}."


def _with_rises_folded_in(
    wet: list[Trigger], rises: list[Trigger], told_rises: list[Alert]
) -> tuple[list[Trigger], list[Trigger]]:
    """A rise that is first seen as part of a wet episode is told in that alert, not in a second."""
    spells, apart = list(wet), []
    for rise in rises:
        within = next((at for at, spell in enumerate(wet) if overlap(rise, spell)), None)
        if within is None or any(overlap(rise, alert) for alert in told_rises):
            apart.append(rise)
        else:
            message = f"{wet[within].message} It rose suddenly: a leak is suspected."
            spells[within] = replace(wet[within], message=message)
    return spells, apart
