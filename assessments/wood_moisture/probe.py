"""What the model expects of one moisture probe, and what the leak warning makes of it."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

import numpy as np
from django.utils.translation import gettext as _

from assessments.stock import ComponentRecord
from assessments.wood_moisture.sections import cautions, is_exposed, point_of
from assessments.wood_moisture.site import Site, site_of
from calcs.durability.moisture import WET_PERCENT, Floats
from calcs.evidence.leak_warning import DEEPEST_MM, SHALLOWEST_MM, Comparison, Offset
from calcs.evidence.readings import LONGEST_GAP_DAYS
from calcs.evidence.record import Evidence
from calcs.inputs import NotAssessed
from calcs.transport.air import COLDEST_C, HOTTEST_C
from monitoring.models import Quantity, Sensor
from monitoring.moisture_runs import WantedRun, daily_moisture

Finding = Literal["off", "learning", "not_compared", "as_expected", "humid_air", "leak_suspected"]


@dataclass(frozen=True)
class LeakWarning:
    finding: Finding
    text: str
    offset: Offset | None = None
    excess_points: float | None = None  # on the newest day that could be compared
    compared_on: date | None = None


@dataclass(frozen=True)
class ExpectedMoisture:
    depth_mm: float
    first_day: date
    daily_percent: Floats  # without the offset
    source: str
    cautions: list[str]
    leak_warning: LeakWarning


def expected_moisture(sensor: Sensor) -> ExpectedMoisture:
    """Raises NotAssessed with a sentence that says what is missing or out of range."""
    if sensor.quantity != Quantity.MOISTURE:
        raise NotAssessed(_("Only a moisture sensor has an expected moisture."))
    if sensor.depth_mm is None:
        raise NotAssessed(_("Enter the sensor's depth to see what moisture the air would give it."))
    site = site_of(sensor.bridge_id)
    part, key = site.part(sensor.component_id), str(sensor.pk)
    point = point_of(part, sensor.depth_mm, is_rained_on=is_exposed(part))
    air, evidence = site.air.air, site.record.evidence(part)
    if not air.is_known(with_rain=point.section.is_rained_on).any():
        raise NotAssessed(_("For exposed wood the moisture model also needs the rain."))
    compared = (each for each in evidence.comparisons if key in each.offsets)
    is_judged = not is_exposed(part) and SHALLOWEST_MM <= sensor.depth_mm <= DEEPEST_MM
    comparison = next(compared, None) if is_judged else None
    if comparison:
        daily, warning = comparison.expected[key], _judged(evidence, comparison, key)
    else:
        (daily,) = daily_moisture([WantedRun(site.air.owner_id, point, air)], keep=False)
        warning = _not_judged(sensor.depth_mm, part)
    notes = cautions(part, point.section) + air_cautions(site)
    return ExpectedMoisture(sensor.depth_mm, site.air.first_day, daily, site.source, notes, warning)


def air_cautions(site: Site) -> list[str]:
    temperature = site.air.air.temperature_c[-365:]
    if ((temperature < COLDEST_C) | (temperature > HOTTEST_C)).any():
        return [_("Days colder than −20 °C or warmer than 40 °C are modelled at those limits.")]
    return []


def _not_judged(depth_mm: float, part: ComponentRecord | None) -> LeakWarning:
    if not (part and part.durability):
        text = _("The leak warning needs the sensor's component, with its durability inputs.")
    elif is_exposed(part):
        text = _("The leak warning is for protected wood, and this wood is exposed.")
    elif not SHALLOWEST_MM <= depth_mm <= DEEPEST_MM:
        text = _("The leak warning is for probes 10 to 25 mm deep.")
    else:
        return _learning(Offset(None, 0))
    return LeakWarning("off", text)


def _learning(offset: Offset) -> LeakWarning:
    text = _(
        "The leak warning starts after 30 days above freezing on which both the wood and the air "
        "were measured. It has %(days)d so far."
    )
    return LeakWarning("learning", text % {"days": offset.days}, offset)


def _judged(evidence: Evidence, comparison: Comparison, key: str) -> LeakWarning:
    offset, days = comparison.offsets[key], comparison.place.days
    spell = next((spell for spell in comparison.spells if not spell.ended_on), None)
    compared = np.flatnonzero(~np.isnan(comparison.excess))
    if not len(compared) or (offset.points is None and not spell):
        return _learning(offset)
    newest = compared[-1]
    compared_on = date.fromordinal(int(days.day[newest]))
    finding: Finding
    if spell:
        finding = "leak_suspected"
        text = _(
            "A leak is suspected. Since %(day)s the wood has been wetter than the air explains."
        )
        text %= {"day": spell.first_day}
    elif (evidence.as_of - compared_on).days > LONGEST_GAP_DAYS:
        finding = "not_compared"
        text = _(
            "The leak warning cannot say. Since %(day)s the wood has been frozen, or a reading of "
            "the wood or the air has been missing."
        ) % {"day": compared_on}
    elif days.mean[-1] <= WET_PERCENT:
        finding, text = "as_expected", _("The comparison with the air shows no sign of a leak.")
    elif evidence.is_from_humid_air(comparison.place, comparison.place.last_day, None):
        finding = "humid_air"
        text = _("The wood is above 20 %, which is explained by humid air. It can still decay.")
    else:
        finding = "not_compared"
        text = _("The wood is above 20 %, and the model cannot rule out a leak.")
    return LeakWarning(finding, text, offset, float(comparison.excess[newest]), compared_on)
