"""Where each sensor sat, and when."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from itertools import pairwise
from uuid import UUID

from django.db.models import Q
from django.db.models.fields.json import KT

from bridges.changes.histories import timelines_from
from bridges.changes.timeline import Timeline
from calcs.history import History
from monitoring.models import Sensor, SensorChange


@dataclass(frozen=True)
class Placement:
    """A sensor's readings from `first_day` to `last_day`, both included, belong to this place."""

    sensor: Sensor
    bridge_id: UUID
    component_id: UUID | None
    first_day: date | None = None  # None: from its first reading
    last_day: date | None = None  # None: it is still there
    depths_mm: History[float | None] | None = None  # None: the sensor's depth all along


def placements_of(bridge_ids: Sequence[UUID], quantities: Collection[str]) -> list[Placement]:
    """Every period in which a sensor of these quantities sat on one of these bridges."""
    wanted = set(bridge_ids)
    is_wanted = Q(place__any=[str(pk) for pk in wanted])
    named = SensorChange.objects.alias(place=KT("facts__bridge")).filter(is_wanted)
    rows = SensorChange.objects.filter(
        sensor__in=named.values("sensor"), sensor__quantity__in=quantities
    )
    timelines = timelines_from(rows.order_by().values_list("sensor", "effective_on", "facts"))
    here = Q(bridge__any=wanted, quantity__in=quantities)
    placements = []
    for sensor in Sensor.objects.filter(here | Q(pk__any=timelines) if timelines else here):
        if sensor.pk in timelines:
            placements += _periods(sensor, timelines[sensor.pk])
        else:
            placements.append(Placement(sensor, sensor.bridge_id, sensor.component_id))
    return [placement for placement in placements if placement.bridge_id in wanted]


def _periods(sensor: Sensor, timeline: Timeline) -> list[Placement]:
    """The day on which a sensor is taken down still counts.

    So does the past of one that was inactive from its first entry: when that began is not known.
    """
    periods: list[Placement] = []
    is_up, depths_mm = False, _depths_mm(timeline)
    for day, facts in timeline.states():
        component = facts.get("component")
        place = (UUID(facts["bridge"]), UUID(component) if component else None)
        stays_up = facts["active"] or day is None
        if day and is_up:
            current = periods[-1]
            if not stays_up:
                periods[-1], is_up = replace(current, last_day=day), False
            elif place != (current.bridge_id, current.component_id):
                periods[-1], is_up = replace(current, last_day=day - timedelta(1)), False
        if stays_up and not is_up:
            periods.append(Placement(sensor, *place, first_day=day, depths_mm=depths_mm))
            is_up = True
    return periods


def _depths_mm(timeline: Timeline) -> History[float | None] | None:
    depths = [(day, facts.get("depth_mm")) for day, facts in timeline.states()]
    changes = [(day, new) for (_, old), (day, new) in pairwise(depths) if day and new != old]
    return History(depths[0][1], tuple(changes)) if changes else None
