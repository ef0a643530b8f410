"""Loads what a batch of bridges is assessed from, in a fixed number of queries."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import lru_cache
from typing import Any, NamedTuple
from uuid import UUID

from django.db.models import TextField
from django.db.models.functions import Cast

from assessments.climate import NEEDS_CLIMATE, climates_of
from assessments.models import InspectionAssignment
from assessments.moisture import closures_of, evidence_of
from assessments.rating.analyses import SECONDS_IN_PASSING, Analyses
from assessments.wood_moisture.expected import expected_of
from assessments.wood_moisture.exposure import exposures_of
from bridges.history import TrafficCount, input_histories, traffic_histories
from bridges.models import Bridge, Component, ConditionRating, Replacement
from bridges.models.bridge import mirrored
from calcs.capacity.decay import Sign
from calcs.durability.design import Climate
from calcs.evidence.exposure import Exposure
from calcs.evidence.leak_warning import Expected
from calcs.evidence.places import Closure
from calcs.evidence.readings import Probe
from calcs.evidence.record import Evidence
from calcs.history import History
from calcs.inputs import NotAssessed
from calcs.sheet import Origin
from core.bulk import grouped
from core.models import Authority
from core.models.authority import WeatherSource
from core.validators import today
from inspections.cracks import open_cracks
from inspections.decay import signs_of
from inspections.facts import BridgeFacts, facts_of, measurements_of
from inspections.models import Measurement
from monitoring.load_cells import LoadCell, load_cells_of
from monitoring.models import Quantity, WeatherCell, WeighedTraffic
from monitoring.placements import Placement, placements_of
from monitoring.probes import probes_of
from monitoring.weather.cells import cells_of


class ComponentRecord(NamedTuple):
    """A component as it was on the day. Inputs stay JSON text, so equal ones are parsed once."""

    id: UUID
    bridge_id: UUID
    code: str
    name: str
    kind: str
    material: str
    installed_on: date | None
    assumed: bool
    parent_id: UUID | None
    width_mm: float | None
    depth_mm: float | None
    protected_by: list[UUID]
    members: list[str]
    durability: str | None
    fatigue: str | None
    capacity: str | None
    histories: Mapping[str, History[Any]] | None = None
    replaced_on: date | None = None  # its newest recorded replacement

    def history(self, name: str) -> History[Any]:
        """Of `durability`, `fatigue`, `capacity`, `width_mm` or `depth_mm`."""
        if self.histories and name in self.histories:
            return self.histories[name]
        return History(getattr(self, name))

    @property
    def severity_class(self) -> int:
        """DuraTB's: 1 low to 3 high."""
        return _severity_class(self.durability) if self.durability else 3


@lru_cache(maxsize=4096)
def _severity_class(durability: str) -> int:
    return int(json.loads(durability).get("severity_class", 3))


_INPUTS = ("durability", "fatigue", "capacity")
_PLAIN_FIELDS = ComponentRecord._fields[: ComponentRecord._fields.index(_INPUTS[0])]


@dataclass
class BridgeRecord:
    """One bridge, with all that is known of it on one day."""

    bridge: Bridge
    authority: Authority
    as_of: date
    parts: list[ComponentRecord]
    facts: BridgeFacts
    probes: dict[UUID, list[Probe]]
    climate: Climate | str  # or why there is none
    weather_cell: WeatherCell | None  # without its days
    arrangement: InspectionAssignment | None
    gauges: dict[UUID, list[Placement]]  # by component
    cracks: dict[UUID, date]  # by component: when the oldest open one was found
    weighed: list[WeighedTraffic]  # without their axles
    # By component. Under None are those that name none, of all the bridges that were loaded.
    measurements: Mapping[Any, list[Measurement]]
    decay_signs: dict[UUID, list[Sign]]  # by component
    load_cells: dict[UUID, list[LoadCell]]  # by component
    traffic: History[TrafficCount]
    closures: dict[UUID, list[Closure]]
    exposure: Exposure | None  # where its climate comes from weather
    expected: dict[UUID, dict[str, Expected]]  # by component, and then by the probe's key
    analyses: Analyses  # of the whole batch
    structural_model: Any = None  # kept here by `rating.modelling.model_of`
    _evidence: dict[UUID | None, Evidence] = field(default_factory=dict)

    def evidence(self, part: ComponentRecord | None) -> Evidence:
        """What is known of its moisture. With None, of the sensors and pins on no component."""
        key = part.id if part else None
        if key not in self._evidence:
            self._evidence[key] = evidence_of(self, part)
        return self._evidence[key]

    def has_moisture_readings(self, part: ComponentRecord | None) -> bool:
        if part is None:
            return self.bridge.pk in self.probes or bool(self.facts.of(None).pins)
        return part.id in self.probes or bool(self.facts.of(part.id).pins)

    @property
    def has_timber(self) -> bool:
        return self.bridge.is_timber or any(part.durability for part in self.parts)

    @property
    def waits_for_weather(self) -> bool:
        """Whether its authority fetches weather, and none is kept up to date for it yet."""
        source, cell = self.authority.weather_source, self.weather_cell
        if source == WeatherSource.NONE or self.bridge.latitude is None or not self.has_timber:
            return False
        return not (cell and cell.source == source and cell.due_at)

    @property
    def last_principal_on(self) -> date | None:
        """Kingpost's own, or the earlier register's."""
        days = (self.facts.last_principal_on, self.bridge.last_inspected_on)
        return max(filter(None, days), default=None)

    @property
    def built_on(self) -> date | None:
        installed = (part.installed_on for part in self.parts)
        return self.bridge.built_on or min(filter(None, installed), default=None)

    def start_of(self, part: ComponentRecord) -> tuple[date, Origin]:
        if part.installed_on:
            return part.installed_on, "entered"
        rebuilt = self.bridge.year_reconstructed
        if rebuilt and (self.bridge.year_built or 0) <= rebuilt <= self.as_of.year:
            return date(rebuilt, 1, 1), "assumed"
        if self.bridge.built_on:
            return self.bridge.built_on, "assumed"
        raise NotAssessed("needs installed_on, or the bridge's year_built")


def load(
    bridge_ids: Sequence[UUID],
    as_of: date,
    *,
    build_planned: bool = False,
    keep_runs: bool = False,
    analysis_seconds: float = SECONDS_IN_PASSING,
) -> list[BridgeRecord]:
    """With `build_planned`, a planned bridge is taken to open on that day.

    With `keep_runs`, the state of the moisture model is stored for the next run to advance.
    """
    bridges = list(Bridge.objects.filter(pk__any=bridge_ids).defer("extra", "notes").order_by())
    built = {b.pk for b in bridges if build_planned and b.status == Bridge.Status.PLANNED}
    authorities = Authority.objects.in_bulk({bridge.authority_id for bridge in bridges})
    live = [bridge.pk for bridge in bridges if bridge.is_assessed or bridge.pk in built]
    parts = _components(live, as_of)
    for pk in built:
        parts[pk] = [part._replace(installed_on=as_of) for part in parts[pk]]
    until = _last_day_known(as_of)
    facts = facts_of(live, until)
    modelled = {bridge.pk for bridge in bridges if bridge.structure}
    rated = [pk for pk in live if pk in modelled or any(p.capacity for p in parts.get(pk, ()))]
    measurements, signs = measurements_of(rated, until), signs_of(rated, until)
    load_cells = load_cells_of(rated, as_of)
    probes = probes_of(live, as_of)
    closures = closures_of(live) if probes or facts else {}
    if as_of < today():
        _turn_back(bridges, as_of)
    timber = [b for b in bridges if b.is_timber or any(part.durability for part in parts[b.pk])]
    cells = cells_of(timber)
    climates = climates_of(timber, cells, as_of)
    with_lives = [b for b in timber if any(part.durability for part in parts[b.pk])]
    exposures = exposures_of(with_lives, climates, cells, as_of, keep=keep_runs)
    expected = (
        expected_of(with_lives, parts, probes, cells, as_of, keep=keep_runs) if probes else {}
    )
    arrangements = {a.bridge_id: a for a in InspectionAssignment.objects.filter(bridge__in=live)}
    stressed = [pk for pk, own in parts.items() if any(part.fatigue for part in own)]
    gauges, cracks = {}, {}
    if stressed:
        gauges = grouped(placements_of(stressed, [Quantity.STRAIN]), "component_id")
        cracks = dict(open_cracks(stressed, until).reverse().values_list("component", "opened_on"))
    weighed = grouped(
        WeighedTraffic.objects.filter(bridge__in=stressed).defer("axles"), "bridge_id"
    )
    traffic = traffic_histories(stressed)
    analyses = Analyses(bridges, analysis_seconds)
    return [
        BridgeRecord(
            bridge,
            authorities[bridge.authority_id],
            as_of,
            parts[bridge.pk],
            facts.get(bridge.pk) or BridgeFacts(),
            probes,
            climates.get(bridge.pk, NEEDS_CLIMATE),
            cells.get(bridge.pk),
            arrangements.get(bridge.pk),
            gauges,
            cracks,
            weighed.get(bridge.pk, []),
            measurements,
            signs,
            load_cells,
            traffic.get(bridge.pk) or _only_count(bridge),
            closures,
            exposures.get(bridge.pk),
            expected,
            analyses,
        )
        for bridge in bridges
    ]


def _components(bridge_ids: Sequence[UUID], as_of: date) -> dict[UUID, list[ComponentRecord]]:
    """By bridge. A day before a replacement shows the old component."""
    histories = input_histories(bridge_ids)
    until = _last_day_known(as_of)
    replacements = Replacement.objects.filter(component__bridge__in=bridge_ids)
    replaced: dict[UUID, date] = {}
    installed_then: dict[UUID, date | None] = {}
    for pk, day, before in replacements.order_by("replaced_on").values_list(
        "component", "replaced_on", "previous_installed_on"
    ):
        if day <= until:
            replaced[pk] = day
        else:
            installed_then.setdefault(pk, before)
    texts = (Cast(name, TextField()) for name in _INPUTS)
    found: dict[UUID, list[ComponentRecord]] = defaultdict(list)
    for row in Component.objects.filter(bridge__in=bridge_ids).values_list(*_PLAIN_FIELDS, *texts):
        part = ComponentRecord(*row)
        if dated := histories.get(part.id):
            then = {name: history.on(until) for name, history in dated.items()}
            part = part._replace(histories=dated, **then)
        if part.id in installed_then:
            part = part._replace(installed_on=installed_then[part.id])
        if part.id in replaced:
            part = part._replace(replaced_on=replaced[part.id])
        found[part.bridge_id].append(part)
    return found


def _turn_back(bridges: list[Bridge], as_of: date) -> None:
    """Gives the bridges, in memory, the ratings and the registered visit of a past day."""
    ratings = ConditionRating.objects.filter(bridge__in=bridges, rated_on__lte=as_of)
    known = grouped(ratings, "bridge_id")
    for bridge in bridges:
        own = known.get(bridge.pk, [])
        shown = mirrored(own[0].rated_on, own[0].ratings) if own else mirrored(None, {})
        for name, value in shown.items():
            setattr(bridge, name, value)
        if bridge.last_inspected_on and bridge.last_inspected_on > as_of:
            registered = (r.rated_on for r in own if r.source == ConditionRating.Source.REGISTER)
            bridge.last_inspected_on = next(registered, None)


def _last_day_known(as_of: date) -> date:
    """An authority east of Greenwich can have acted on a day that has not begun in UTC."""
    return as_of + timedelta(1) if as_of >= today() else as_of


def _only_count(bridge: Bridge) -> History[TrafficCount]:
    count = TrafficCount(bridge.daily_traffic, bridge.heavy_traffic_percent, bridge.traffic_year)
    return History(count)
