"""What the rules on wet wood and on leaks share: the wood, and how its alerts are worded."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from uuid import UUID

from django.utils import timezone

from alerts.models.rule import Limits
from alerts.rules.batch import Batch
from alerts.rules.episodes import NEWS, chart_address
from alerts.rules.trigger import Trigger, midnight
from assessments.methods.service_life import ServiceLifeAnswer
from assessments.plan import LEAK_VISIT_DAYS
from assessments.stock import BridgeRecord, ComponentRecord
from calcs.evidence.places import Place, Spell
from calcs.evidence.readings import Probe
from calcs.evidence.record import Evidence
from calcs.history import History
from monitoring.storage import moment
from web.templatetags.figures import predicted, rounded

FIND_THE_WATER = "Find where the water gets in and stop it, and look for decay."
_SENSOR_ADVICE = (
    f"{FIND_THE_WATER} Check the reading with a pin, and give the sensor's code as its location. "
    "If the sensor is at fault, exclude the period."
)


@dataclass(frozen=True)
class Wood:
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


def woods_of(batch: Batch) -> Iterator[Wood]:
    for record in batch.records:
        for part in (*record.parts, None):
            if record.has_moisture_readings(part):
                yield Wood(batch, record, part)


def sensor_places(wood: Wood) -> Iterator[tuple[Place, UUID]]:
    """Each with the sensor that watches it now."""
    for place in wood.evidence.places:
        if not place.is_pin:
            yield place, UUID(place.probes[-1].key)


def sensor_trigger(
    wood: Wood, place: Place, spell: Spell, kind: str, severity: str, message: str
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
        message += consequences(wood, spell)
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


def consequences(wood: Wood, spell: Spell) -> str:
    """What follows from the water is told here, and raises no alert of its own."""
    sentences = []
    if repairs := [day for day in wood.evidence.repairs if day >= spell.first_day]:
        sentences.append(f"Work to stop the water was completed on {max(repairs)}.")
    life = wood.batch.lives.get(wood.component_id)
    if life and (shortened := _shortened_life(life)):
        sentences.append(shortened)
    visited_on = wood.record.facts.last_visit_on or date.min
    unseen = [day for day, _ in wood.evidence.suspected_leaks() if day > visited_on]
    if unseen:
        sentences.append(f"A special visit is due by {min(unseen) + timedelta(LEAK_VISIT_DAYS)}.")
    return "".join(f" {sentence}" for sentence in sentences)


def _shortened_life(life: ServiceLifeAnswer) -> str:
    if life.decay_found_on or not life.expires_on or not life.is_shortened_by_water:
        return ""
    if life.remaining_years == 0:
        return f"By its dose, decay may have begun from {predicted(life.expires_on)}."
    if (life.remaining_years or 0) > (life.design_life_years or 0):
        return ""  # that date is not for wood that stays wet
    return f"If it stays wet, decay is predicted from {life.expires_on:%Y}."
