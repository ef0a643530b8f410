"""Suspected leaks in protected wood: a sudden rise, or more moisture than the air explains."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from alerts.models import Alert
from alerts.models.alert import Kind, Severity
from alerts.models.rule import Limits
from alerts.rules.episodes import overlap
from alerts.rules.trigger import Trigger, name_of
from alerts.rules.wood import Wood, sensor_places, sensor_trigger
from calcs.evidence.places import RISE, Place, Spell

_ADVICE = "Check the membrane, cladding and drains above the sensor."
_EXCESS_ADVICE = (
    f"{_ADVICE} If a pin shows the wood dry, check the sensor's depth and the air sensors, "
    "and reset the offset on the sensor's page."
)
_SAME_WATER = "This is the leak that has been suspected since {:%Y-%m-%d}, and not a second one."


class Suspicion(NamedTuple):
    trigger: Trigger
    is_only_a_rise: bool


def suspected_leaks(wood: Wood, stored: list[Alert]) -> list[Suspicion]:
    """Oldest first. A rise and an excess that overlap are one leak. `stored` are their alerts."""
    found = {}  # a sensor that took over from two others shows its spells to both
    for place, sensor_id in sensor_places(wood):
        limits = wood.batch.rules.limits(Kind.SUSPECTED_LEAK, wood.record.bridge.pk, sensor_id)
        if limits.enabled:
            excesses = [*_excesses(wood, place), *_no_longer_compared(wood, place, stored)]
            for each in _joined([*_sudden_rises(wood, place, limits), *excesses]):
                found[each.trigger.key, each.trigger.started_at] = each
    return sorted(found.values(), key=lambda each: each.trigger.started_at)


def _sudden_rises(wood: Wood, place: Place, limits: Limits) -> list[Suspicion]:
    found = []
    points = min(n for n in (limits.warning, limits.critical) if n is not None)
    for rise in place.sudden_rises(points, limits.hours, wood.evidence.is_protected_on):
        before = rise.before_percent or 0.0
        severity = limits.severity(rise.worst_percent - before) or Severity.WARNING
        message = (
            f"Moisture in {name_of(wood.part)}, which is protected, rose suddenly from "
            f"{before:.1f} % to {rise.worst_percent:.1f} %."
        )
        trigger = sensor_trigger(wood, place, rise, Kind.SUSPECTED_LEAK, severity, message)
        evidence_id = f"{rise.newest_time} {RISE}{rise.key}"
        found.append(Suspicion(replace(trigger, advice=_ADVICE, evidence_id=evidence_id), True))
    return found


def _excesses(wood: Wood, place: Place) -> list[Suspicion]:
    if not (comparison := wood.evidence.comparison_at(place)):
        return []
    found = []
    for spell in comparison.spells:
        tense = "was" if spell.ended_on else "has been"
        message = (
            f"{name_of(wood.part)}, which is protected, {tense} up to "
            f"{comparison.most_excess(spell):.1f} points wetter than the air would make it. "
            "A leak is suspected."
        )
        offset = comparison.offsets[spell.key]
        if offset.is_high and not offset.reset_on:
            message += " It read high from its first month, so the sensor may be at fault instead."
        found.append(_excess(wood, place, spell, message))
    return found


def _no_longer_compared(wood: Wood, place: Place, stored: list[Alert]) -> list[Suspicion]:
    """Losing the weather or the probe's depth stops no leak, so an open alert stays open."""
    found, days = [], place.days
    for alert in stored:
        key, first_day = str(alert.sensor_id), alert.started_at.date()
        if not alert.is_open or alert.advice != _EXCESS_ADVICE or key not in dict(place.sources):
            continue
        since = days.day >= first_day.toordinal()
        expected = wood.evidence.expected.get(key)
        if expected and not np.isnan(expected.on(days.day[since])).all():
            continue
        if first_day.toordinal() in days.day and wood.evidence.is_protected_on(first_day):
            message = (
                f"{name_of(wood.part)}, which is protected, was wetter than the air would make it "
                f"from {first_day}. Its readings can no longer be compared with the air, so "
                "nothing has shown that the suspected leak has stopped."
            )
            spell = Spell(key, first_day, None, float(days.mean[since].max()), int(days.time[-1]))
            found.append(_excess(wood, place, spell, message))
    return found


def _excess(wood: Wood, place: Place, spell: Spell, message: str) -> Suspicion:
    trigger = sensor_trigger(wood, place, spell, Kind.SUSPECTED_LEAK, Severity.WARNING, message)
    # Whoever closes it has seen the newest readings, though their weather is still to come.
    seen_until = spell.newest_time if spell.ended_on else place.days.time[-1]
    evidence_id = f"{seen_until} {RISE}{spell.key}"
    return Suspicion(replace(trigger, advice=_EXCESS_ADVICE, evidence_id=evidence_id), False)


def _joined(suspicions: list[Suspicion]) -> list[Suspicion]:
    joined: list[Suspicion] = []
    for later in sorted(suspicions, key=lambda each: each.trigger.started_at):
        if (
            joined
            and joined[-1].trigger.key == later.trigger.key
            and overlap(joined[-1].trigger, later.trigger)
        ):
            joined[-1] = _as_one(joined[-1], later)
        else:
            joined.append(later)
    return joined


def _as_one(earlier: Suspicion, later: Suspicion) -> Suspicion:
    """In the words of the one that lasts longer, and of the excess where both go on."""

    def lasting(each: Suspicion) -> tuple[bool, object, bool]:
        return each.trigger.ended_at is None, each.trigger.ended_at or 0, not each.is_only_a_rise

    trigger = replace(
        max(earlier, later, key=lasting).trigger, started_at=earlier.trigger.started_at
    )
    if Severity.CRITICAL in (earlier.trigger.severity, later.trigger.severity):
        trigger = replace(trigger, severity=Severity.CRITICAL.value)
    return Suspicion(trigger, earlier.is_only_a_rise and later.is_only_a_rise)


def with_rises_folded_in(
    wet: list[Trigger], suspicions: list[Suspicion], stored: list[Alert]
) -> tuple[list[Trigger], list[Trigger]]:
    """A rise that is first seen as part of a wet episode is told in that alert, not in a second.

    An excess always has its own: the wet episode may be an old one that was put down to the air.
    The wet episode's alert then says that the two are of the same water.
    """
    spells, apart = list(wet), []
    for leak, is_only_a_rise in suspicions:
        within = next((at for at, spell in enumerate(wet) if overlap(leak, spell)), None)
        if within is None or not is_only_a_rise or any(overlap(leak, alert) for alert in stored):
            apart.append(leak)
            if wet and not (leak.ended_at or wet[-1].ended_at):
                message = f"{wet[-1].message} {_SAME_WATER.format(leak.started_at)}"
                spells[-1] = replace(wet[-1], message=message)
        else:
            message = f"{wet[within].message} It rose suddenly: a leak is suspected."
            spells[within] = replace(wet[within], message=message)
    return spells, apart
