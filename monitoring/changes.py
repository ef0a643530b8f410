"""The history of where a sensor sits, how deep, and whether it is in use."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db.models.fields.json import KeyTransform

from bridges.changes.histories import Edit, Histories
from bridges.changes.timeline import Facts, Said, Timeline
from bridges.models import Bridge, Component
from core.validators import today
from monitoring.models import Sensor, SensorChange


class SensorHistories(Histories[Sensor]):
    model = SensorChange
    fields = ("bridge", "component", "active", "depth_mm")

    def facts_of(self, record: Sensor) -> Facts:
        facts: Facts = {"bridge": str(record.bridge_id), "active": record.active}
        if record.depth_mm is not None:
            facts["depth_mm"] = record.depth_mm
        if record.component_id:
            facts["component"] = str(record.component_id)
        return facts

    def show(self, record: Sensor, facts: Facts) -> None:
        record.bridge_id = UUID(facts["bridge"])
        record.component_id = UUID(facts["component"]) if "component" in facts else None
        record.active, record.depth_mm = facts["active"], facts.get("depth_mm")

    def completed(self, record: Sensor, said: Said, after: Facts, edit: Edit) -> Said:
        """A place is said whole, so that it stands whatever is entered before it."""
        if "bridge" in said:
            return {"component": after.get("component")} | said
        if said.get("component"):
            component = Component.objects.get(pk=said["component"])
            return {
                "bridge": str(component.bridge_id) if edit.effective_on else after["bridge"]
            } | said
        return said

    def installed_on(self, record: Sensor, said: Said) -> date | None:
        """A sensor cannot sit on what was not there yet."""
        if said.get("component"):
            return Component.objects.get(pk=said["component"]).first_installed_on
        return Bridge.objects.get(pk=said.get("bridge", record.bridge_id)).built_on

    def enter_undated(self, record: Sensor, timeline: Timeline, said: Said, edit: Edit) -> None:
        """Taking a sensor down or putting it up again happens today, and leaves its past alone."""
        place = {name: value for name, value in said.items() if name != "active"}
        timeline.correct(place)
        if "active" in said and said["active"] != timeline.latest["active"]:
            timeline.say(today(), {"active": said["active"]})

    def may_change(self, record: Sensor, values: Mapping[str, Any]) -> bool:
        return self.has_history(record) or values.get("active", record.active) != record.active

    def settled(self, record: Sensor, timeline: Timeline) -> Timeline:
        if timeline.changes or self.has_history(record):
            _check_places(timeline)
        return super().settled(record, timeline)


def _check_places(timeline: Timeline) -> None:
    """What a sensor sat on in the past may have been deleted since. Today's place must exist."""
    states = [facts for _, facts in timeline.states()]
    named = Component.objects.filter(pk__in=[facts.get("component") for facts in states])
    bridge_of = {str(pk): str(bridge) for pk, bridge in named.values_list("pk", "bridge")}
    for facts in states:
        if bridge_of.get(facts.get("component", ""), facts["bridge"]) != facts["bridge"]:
            raise ValidationError({"component": "Belongs to another bridge."})
    if "component" in states[-1] and states[-1]["component"] not in bridge_of:
        raise ValidationError({"component": "The component that it sat on has been deleted."})


def earlier_bridges(sensors: Iterable[Sensor]) -> set[UUID]:
    """Every bridge that the history of one of these sensors names."""
    return set().union(*earlier_bridges_by_sensor(sensors).values())


def earlier_bridges_by_sensor(sensors: Iterable[Sensor]) -> dict[UUID, set[UUID]]:
    changes = SensorChange.objects.filter(sensor__any=[sensor.pk for sensor in sensors])
    found: dict[UUID, set[UUID]] = {}
    # For "facts__bridge", Django keeps an exception whose frames hold the caller's readings
    # until the next garbage collection. That cost an import 27 MB for each million rows.
    bridge = KeyTransform("bridge", "facts")
    for sensor_id, bridge_id in changes.order_by().values_list("sensor", bridge):
        if bridge_id:
            found.setdefault(sensor_id, set()).add(UUID(bridge_id))
    return found
