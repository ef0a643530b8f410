"""Reads from the audit trail who corrected what, and which results each edit can move."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any
from uuid import UUID

from django.db.models import Q

from bridges.changes.components import ComponentHistories
from bridges.changes.histories import HISTORY_EDITED
from bridges.changes.timeline import difference
from bridges.changes.traffic import TrafficHistories
from bridges.changes.wording import in_words
from bridges.models import Bridge, Component
from core.bulk import grouped
from core.models import AuditEntry, Authority
from inspections.models import Inspection
from monitoring.changes import SensorHistories
from monitoring.models import Quantity, Sensor, SensorChange
from monitoring.models.sensor import WEATHER

LIFE, FATIGUE, VERDICT = "service_life", "fatigue", "verdict"
_ALL = (LIFE, FATIGUE, VERDICT)
# For each subject of the trail: the fields that enter a result, and the results that they enter.
_FIELDS: dict[str, dict[str, Collection[str]]] = {
    "component": {
        **dict.fromkeys(("installed_on", "kind", "material", "parent_id", "assumed"), _ALL),
        **dict.fromkeys(("durability", "protected_by"), (LIFE, VERDICT)),
        **dict.fromkeys(("capacity", "width_mm", "depth_mm"), (VERDICT,)),
        "fatigue": (FATIGUE,),
        "members": (FATIGUE, VERDICT),
    },
    "bridge": {
        **dict.fromkeys(("year_built", "year_reconstructed", "status", "use"), _ALL),
        **dict.fromkeys(("climate_zone", "reference_dose_days", "weather_station_id"), (LIFE,)),
        **dict.fromkeys(("latitude", "longitude"), (LIFE,)),
        **dict.fromkeys((*TrafficHistories.fields, "design_life_years"), (FATIGUE,)),
        "structure": (FATIGUE, VERDICT),
    },
    "sensor": dict.fromkeys(
        (
            "bridge", "bridge_id", "component", "component_id", "active", "quantity", "unit",
            "temperature_sensor_id", "uncorrected", "resistance_a", "resistance_b", "depth_mm",
        ),
        _ALL,
    ),
    "authority": {
        **{name: (FATIGUE, VERDICT) for name in Authority.CHOICES if "interval" not in name},
        "weather_source": (LIFE,),
    },
}  # fmt: skip
_DATED = {
    "component": ComponentHistories.fields,
    "bridge": TrafficHistories.fields,
    "sensor": (*SensorHistories.fields, "bridge_id", "component_id"),
}
_RESTRESSING = {"capacity.prestress.stressed_on", "capacity.prestress.rod_force_kn"}
# These records may be gone, or on another bridge by now, so they are not looked up by their ids.
_WITHOUT_IDS = (
    Q(subject__in=("calibration", "exclusion", "replacement"))
    | Q(subject__in=("sensor", "strain record", "weighed traffic")) & ~Q(action="created")
    | Q(subject="readings", action="overwritten")
    | Q(subject="weather")
)


@dataclass(frozen=True)
class Correction:
    entry: AuditEntry
    text: str
    results: Collection[str]


@dataclass
class Edits:
    """What was done to some bridges since each was last assessed."""

    since: Mapping[UUID, datetime]
    # By the component, the bridge or the authority to all of whose results they can matter.
    corrections: dict[UUID, list[Correction]] = field(default_factory=dict)
    replacements: list[AuditEntry] = field(default_factory=list)
    names: dict[UUID, str] = field(default_factory=dict)  # of components, deleted ones too

    def causes(self, bridge: Bridge, subject_id: UUID, result: str) -> list[str]:
        owners = {subject_id, bridge.pk, bridge.authority_id}
        found = {
            each.entry.pk: f"{each.entry.actor} {each.text}"
            for owner in owners
            for each in self.corrections.get(owner, ())
            if result in each.results and each.entry.at >= self.since[bridge.pk]
        }
        return [found[pk] for pk in sorted(found)]

    def was_replaced(self, bridge: Bridge, component_id: UUID) -> bool:
        """Or had a replacement undone. One that came and went again does not count."""
        ids = [
            entry.object_id
            for entry in self.replacements
            if entry.changes.get("component_id") == str(component_id)
            and entry.at >= self.since[bridge.pk]
        ]
        return any(ids.count(pk) == 1 for pk in ids)

    def add(self, owner: UUID | str, correction: Correction) -> None:
        self.corrections.setdefault(UUID(str(owner)), []).append(correction)


def edits_of(
    bridges: Sequence[Bridge], subject_ids: Collection[UUID], since: Mapping[UUID, datetime]
) -> Edits:
    """`subject_ids` are the components whose figures moved; they may have been deleted."""
    edits, ids = Edits(since), [bridge.pk for bridge in bridges]
    authorities = {bridge.authority_id for bridge in bridges}
    components = list(Component.objects.filter(bridge__any=ids).only("bridge", "code", "name"))
    edits.names = {part.pk: f"{part.name} ({part.code})" for part in components}
    amendments = Inspection.objects.filter(bridge__any=ids, amends__isnull=False).in_bulk()
    recent = AuditEntry.objects.filter(at__gte=min(since[pk] for pk in ids)).order_by()
    known = [*ids, *authorities, *subject_ids, *edits.names, *amendments]
    entries = recent.filter(object_id__any=known).union(
        recent.filter(_WITHOUT_IDS, authority__in=authorities), all=True
    )
    bridge_of = {part.pk: part.bridge_id for part in components}
    of_sensors: list[tuple[UUID, Correction]] = []
    for pk, own in grouped(sorted(entries, key=lambda entry: entry.pk), "object_id").items():
        for entry, following in zip(own, [*own[1:], None], strict=True):
            facts = entry.changes
            if entry.subject == "replacement":
                edits.replacements.append(entry)
            elif entry.subject == "inspection" and _approves(entry):
                text = f"approved an amendment of the visit of {amendments[pk].inspected_on}"
                edits.add(amendments[pk].bridge_id, Correction(entry, text, _ALL))
            elif entry.subject == "weighed traffic" and entry.action == "deleted":
                text = f"deleted the weighed vehicles of {facts.get('file_name')}"
                edits.add(facts["bridge_id"], Correction(entry, text, (FATIGUE, VERDICT)))
            elif entry.subject == "weather":
                text = f"{entry.action} the weather at {facts['position']}"
                for bridge_id in facts["bridges"]:
                    edits.add(bridge_id, Correction(entry, text, (LIFE,)))
            elif (entry.subject, entry.action) == ("component", "deleted"):
                edits.names[pk] = f"{facts['name']} ({facts['code']})"
                edits.add(pk, Correction(entry, "deleted the component", _ALL))
            elif entry.subject == "sensor":
                of_sensors += [(pk, each) for each in _of_fields(entry, following)]
            elif entry.subject in _FIELDS:
                for each in _of_fields(entry, following):
                    # A component's kind decides what it protects, and so reaches its neighbours.
                    edits.add(bridge_of.get(pk, pk) if "kind" in facts else pk, each)
            elif text := _done_to_readings(entry):
                sensor_id = UUID(facts["sensor_id"]) if "sensor_id" in facts else pk
                of_sensors.append((sensor_id, Correction(entry, text, _ALL)))
    if of_sensors:
        _add_by_place(edits, of_sensors, bridges)
    return edits


def _approves(entry: AuditEntry) -> bool:
    status = entry.changes.get("status")
    return (status["new"] if isinstance(status, dict) else status) == Inspection.Status.APPROVED


def _of_fields(entry: AuditEntry, following: AuditEntry | None) -> Iterator[Correction]:
    """Where an edit changed a history, the entry that follows the record's own says how."""
    matters = _FIELDS[entry.subject]
    if entry.action == "changed":
        is_dated = following and following.action == HISTORY_EDITED and following.changes["shown"]
        names = [name for name in entry.changes if name in matters]
        if is_dated:
            names = [name for name in names if name not in _DATED[entry.subject]]
        old, new = ({n: entry.changes[n][side] for n in names} for side in ("old", "new"))
        paths, text = difference(old, new), in_words(old, new)
    elif entry.action == HISTORY_EDITED and (
        not entry.changes["dated_today"] or _takes_a_check_away(entry.changes["entries"])
    ):
        paths, text = _of_history(entry.changes["entries"])
    else:
        return
    is_completed_work = entry.action == HISTORY_EDITED and set(paths) == _RESTRESSING
    if paths and not is_completed_work:
        results = {result for path in paths for result in matters[path.partition(".")[0]]}
        whose = "" if entry.subject in ("component", "sensor") else f"the {entry.subject}'s "
        yield Correction(entry, f"changed {whose}{text}", results)


def _takes_a_check_away(entries: Mapping[str, Any]) -> bool:
    """No member grows stronger because its check is dropped, whatever the date."""
    return any(
        value in (None, {}) and path.partition(".")[0] == "capacity" and path.count(".") < 2
        for change in entries.values()
        for path, value in (change["new"] or {}).items()
    )


def _of_history(entries: Mapping[str, Any]) -> tuple[dict[str, Any], str]:
    paths: dict[str, Any] = {}
    texts = []
    for day, change in sorted(entries.items()):
        old, new = change["old"] or {}, change["new"] or {}
        paths |= {path: None for path in {*old, *new} if old.get(path, ()) != new.get(path, ())}
        if day == "first":
            texts.append(f"{in_words(old, new)} from the beginning")
        elif new:
            texts.append(f"{in_words(old, new)} with effect from {day}")
        else:
            texts.append(f"history by taking back the change of {day}")
    return paths, ", and ".join(texts)


def _done_to_readings(entry: AuditEntry) -> str:
    facts, verb = entry.changes, "entered" if entry.action == "created" else entry.action
    if entry.subject == "readings":
        return "overwrote readings"
    if entry.subject == "exclusion" and "sensor_id" in facts:
        return f"{verb} an exclusion from {facts['start'][:10]} (“{facts['reason']}”)"
    if entry.subject == "calibration" and "sensor_id" in facts:
        return f"{verb} a calibration from {facts['valid_from'][:10]}"
    if (entry.subject, entry.action) == ("strain record", "deleted"):
        return f"deleted the strain record of {facts['started_at'][:10]}"
    return ""


def _add_by_place(
    edits: Edits, corrections: list[tuple[UUID, Correction]], bridges: Sequence[Bridge]
) -> None:
    """A sensor's edit can matter wherever it sits, has sat, or was said to sit until now."""
    sensors = Sensor.objects.filter(pk__any={pk for pk, _ in corrections}).in_bulk()
    components = {pk: {str(sensor.component_id)} for pk, sensor in sensors.items()}
    sites = {pk: {str(sensor.bridge_id)} for pk, sensor in sensors.items()}
    said = list(SensorChange.objects.filter(sensor__any=sensors).values_list("sensor", "facts"))
    for pk, each in corrections:
        facts = each.entry.changes
        said += [(pk, change["old"] or {}) for change in facts.get("entries", {}).values()]
        if each.entry.action == "changed":
            said.append((pk, {name.removesuffix("_id"): v["old"] for name, v in facts.items()}))
    for pk, facts in said:
        components.setdefault(pk, set()).add(str(facts.get("component")))
        sites.setdefault(pk, set()).add(str(facts.get("bridge")))
    paired = Sensor.objects.filter(temperature_sensor__any=sensors)
    for pk, component in paired.values_list("temperature_sensor", "component"):
        components[pk].add(str(component))
    for pk, each in corrections:
        if (sensor := sensors.get(pk)) is None:
            continue
        results: Collection[str] = (LIFE, VERDICT)
        if "quantity" in each.entry.changes:
            results = _ALL
        elif sensor.quantity == Quantity.STRAIN:
            results = (FATIGUE,)
        named = Correction(each.entry, f"{each.text} on sensor {sensor.code}", results)
        for component_id in components[pk] - {"None"}:
            edits.add(component_id, named)
        if sensor.quantity in WEATHER or "quantity" in each.entry.changes:
            known_sites = sites[pk] - {"None"}
            for bridge in bridges:
                if known_sites & {str(bridge.pk), str(bridge.weather_station_id)}:
                    edits.add(bridge.pk, named)
