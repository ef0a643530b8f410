"""All that a verdict is drawn from, loaded in a fixed number of queries."""

from dataclasses import dataclass
from datetime import date
from typing import Any
from uuid import UUID

from django.db.models import Max, Q

from alerts.attention.ranking import gravest_first
from alerts.models import Alert
from alerts.models.alert import Kind
from alerts.rules.limits import Rulebook
from assessments.answers import stored_plan
from assessments.models import Result
from assessments.series import visits_in
from bridges.models import Bridge, Component
from bridges.models.bridge import Material
from inspections.exchange.elements import States, states_of
from inspections.follow_up import findings_in_force
from inspections.models import Defect, Inspection
from inspections.models.defect import open_defects
from inspections.models.visit import in_force
from monitoring.health import Health, health_of
from monitoring.models import Quantity, Sensor

ROUTINE_VISIT = "routine visit"


@dataclass(frozen=True)
class BridgeFacts:
    bridge: Bridge
    plan: dict[str, Any]
    components: dict[UUID, Component]
    results: list[Result]
    open_alerts: list[Alert]  # the gravest first, snoozed or not
    closed_alerts: list[Alert]  # closed by an engineer while their cause stands
    defects: list[Defect]
    element_states: dict[UUID, States]
    seen_on: dict[UUID | None, date]  # each component's newest approved finding
    last_inspected_on: date | None
    waiting_visits: list[Inspection]
    sensors: list[tuple[Sensor, Health]]
    is_moisture_unwatched: bool  # a rule has switched its alerts off

    def component_of(self, result: Result) -> Component | None:
        """None for a result of the bridge as a whole."""
        return self.components.get(result.component_id) if result.component_id else None

    def coming_visits(self) -> list[tuple[date, str]]:
        """The due date and title of each kind of visit, the earliest first."""
        visits = [(visit.due_on, visit.title) for visit in visits_in(self.plan["series"])]
        if self.plan["next_inspection_due"]:
            visits.append((self.plan["next_inspection_due"], "principal inspection"))
        if self.plan["next_routine_due"]:
            visits.append((self.plan["next_routine_due"], ROUTINE_VISIT))
        return sorted(visits)


def facts_of(bridge: Bridge) -> BridgeFacts:
    plan = stored_plan(bridge)  # first, so that all else is at least as new as it says
    components = {part.pk: part for part in bridge.components.all()}
    standing = Q(state=Alert.State.OPEN) | Q(closure_stands=True)
    alerts = gravest_first(bridge.alerts.filter(standing).select_related("component"), bridge)
    sensors = list(bridge.sensors.select_related("component"))
    health = health_of(sensors)
    findings = findings_in_force([bridge.pk]).order_by().values_list("component")
    last_visit = in_force().filter(bridge=bridge).aggregate(on=Max("inspected_on"))["on"]
    visits = (last_visit, bridge.last_inspected_on, bridge.rated_on)
    return BridgeFacts(
        bridge=bridge,
        plan=plan,
        components=components,
        results=list(bridge.results.defer("inputs")),
        open_alerts=[alert for alert in alerts if alert.is_open],
        closed_alerts=[alert for alert in alerts if not alert.is_open],
        defects=list(open_defects().filter(bridge=bridge).select_related("component")),
        element_states=states_of(list(components.values())),
        seen_on=dict(findings.annotate(Max("inspection__inspected_on"))),
        last_inspected_on=max(filter(None, visits), default=None),
        waiting_visits=list(bridge.inspections.filter(status=Inspection.Status.SUBMITTED)),
        sensors=[(sensor, health[sensor.pk]) for sensor in sensors],
        is_moisture_unwatched=_is_moisture_unwatched(bridge, sensors),
    )


def _is_moisture_unwatched(bridge: Bridge, sensors: list[Sensor]) -> bool:
    rules = Rulebook([bridge])
    probes: list[UUID | None] = [
        sensor.pk for sensor in sensors if sensor.quantity == Quantity.MOISTURE and sensor.active
    ]
    if Material.TIMBER in (bridge.material, bridge.deck_material):
        probes.append(None)  # an inspector's pin
    return any(not rules.limits(Kind.MOISTURE, bridge.pk, probe).enabled for probe in probes)
