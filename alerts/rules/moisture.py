"""Wet wood, from each component's record of evidence."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime
from itertools import chain

import numpy as np
from django.urls import reverse
from django.utils import timezone

from alerts.models import Alert
from alerts.models.alert import Kind, Severity
from alerts.models.rule import Limits
from alerts.rules.batch import Batch
from alerts.rules.episodes import Episodes
from alerts.rules.leaks import suspected_leaks, with_rises_folded_in
from alerts.rules.trigger import Trigger, midnight, name_of
from alerts.rules.wood import (
    FIND_THE_WATER,
    Wood,
    consequences,
    sensor_places,
    sensor_trigger,
    woods_of,
)
from calcs.evidence.places import PIN, Place, Spell, WetLimit
from calcs.history import History
from monitoring.series import BEGINNING
from monitoring.storage import moment

WATER_KINDS = (Kind.MOISTURE, Kind.SUSPECTED_LEAK)
_HUMID_AIR = "This is explained by humid air: the air alone would make the wood about this wet."
_HUMID_ADVICE = (
    "The readings show no sign of a leak, but wood this wet can decay all the same. "
    "See that air can move around it, and look for decay at the next visit."
)
_PIN_ADVICE = f"{FIND_THE_WATER} Then pin the same location again."


def is_from_humid_air(alert: Alert) -> bool:
    return alert.advice == _HUMID_ADVICE


def _graded_spells(wood: Wood, place: Place, limits: History[Limits]) -> list[tuple[Spell, str]]:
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
    for wood in woods_of(batch):
        for place in wood.evidence.places:
            if place.is_pin:
                for spell, severity in _graded_spells(wood, place, wood.limits(None))[-1:]:
                    if not spell.ended_on:
                        yield _pin_trigger(wood, place, spell, severity)


def _pin_trigger(wood: Wood, place: Place, spell: Spell, severity: str) -> Trigger:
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
        message + consequences(wood, spell),
        _PIN_ADVICE,
        reverse("inspection", args=[visit_id]),
        wood.component_id,
        urgent=severity == Severity.CRITICAL,
        evidence_id=f"{spell.newest_time} {spell.key}",
        former_key=f"pin {wood.component_id}",
    )


def episodes(batch: Batch) -> Iterator[Episodes]:
    woods = [wood for wood in woods_of(batch) if wood.evidence.probes]
    if not woods:
        return
    alerts = Alert.objects.filter(bridge__in=batch.ids, kind__in=WATER_KINDS).exclude(sensor=None)
    stored: dict[tuple[object, ...], list[Alert]] = {}
    for alert in alerts:
        key = (alert.bridge_id, alert.component_id, str(alert.sensor_id), alert.kind)
        stored.setdefault(key, []).append(alert)
    for wood in woods:
        here = (wood.record.bridge.pk, wood.component_id)
        leak_alerts = {
            probe.key: stored.get((*here, probe.key, Kind.SUSPECTED_LEAK), [])
            for probe in wood.evidence.probes
        }
        wet, rises = _wet_spells(wood), suspected_leaks(wood, [*chain(*leak_alerts.values())])
        since = wood.evidence.since
        start = midnight(since) if since else moment(BEGINNING)
        changed = _changed_since(wood)
        for probe in wood.evidence.probes:
            place = (*here, probe.key)
            own_wet, own_rises = with_rises_folded_in(
                [each for each in wet if str(each.sensor_id) == probe.key],
                [each for each in rises if str(each.trigger.sensor_id) == probe.key],
                leak_alerts[probe.key],
            )
            yield Episodes(own_wet, stored.get((*place, Kind.MOISTURE), []), start, changed)
            yield Episodes(own_rises, leak_alerts[probe.key], start, changed)


def _changed_since(wood: Wood) -> datetime:
    """From the start of the day, since these rules read daily summaries."""
    keys = {probe.key for probe in wood.evidence.probes}
    sensors = wood.batch.sensors_on.get(wood.record.bridge.pk, ())
    times = [wood.batch.changed_since(sensor) for sensor in sensors if str(sensor.pk) in keys]
    return midnight(min(filter(None, times), default=timezone.now()).date())


def _wet_spells(wood: Wood) -> list[Trigger]:
    found = {}  # a sensor that took over from two others shows its spells to both
    for place, sensor_id in sensor_places(wood):
        limits = wood.limits(sensor_id)
        for spell, severity in _graded_spells(wood, place, limits):
            own = limits.on(spell.first_day)
            limit = own.warning
            if severity == Severity.CRITICAL or limit is None:
                limit = own.critical or limits.on(wood.record.as_of).critical or limit
            tense = "was" if spell.ended_on else "has been"
            message = f"Moisture in {name_of(wood.part)} {tense} above {limit:g} %{_lasting(own)}."
            is_humid = severity == Severity.WARNING and wood.evidence.is_from_humid_air(
                place, spell.first_day, spell.ended_on, limit or 0
            )
            if is_humid:
                message += f" {_HUMID_AIR}"
            trigger = sensor_trigger(wood, place, spell, Kind.MOISTURE, severity, message)
            if is_humid:
                trigger = replace(trigger, advice=_HUMID_ADVICE)
            found[spell.key, spell.first_day] = trigger
    return sorted(found.values(), key=lambda trigger: trigger.started_at)


def _lasting(limits: Limits) -> str:
    if limits.hours > 24:
        return f" for {limits.hours // 24 + 1:g} days running"
    return " in its daily means" if limits.hours == 24 else ""
