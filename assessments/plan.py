"""A bridge's plan: its next visits, and a summary of its results for lists."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from assessments import screening, series
from assessments.method import NewResult, answers_of
from assessments.methods.interval import InspectionAnswer
from assessments.methods.service_life import ServiceLifeAnswer
from assessments.models import EVIDENCE_ONLY, Plan
from assessments.stock import BridgeRecord
from calcs.dates import after_months
from calcs.fatigue.in_service import FOOTBRIDGE_NOTE

LEAK_VISIT_DAYS = 30


def plan_of(record: BridgeRecord, results: Sequence[NewResult]) -> Plan:
    bridge, authority = record.bridge, record.authority
    plan = Plan(bridge_id=bridge.pk, authority_id=authority.pk, as_of=record.as_of)
    if not bridge.is_assessed:
        plan.not_assessed = f"the bridge is {bridge.status}"
        return plan
    if bridge.evidence_only:
        plan.not_assessed = EVIDENCE_ONLY
        return plan

    of_components = [result.answer for result in results if result.component_id]
    lives = (answer.years_left for answer in of_components)
    plan.shortest_life_years = min((life for life in lives if life is not None), default=None)
    plan.unassessed_count = sum(bool(answer.not_assessed) for answer in of_components)
    plan.advice = _advice(record, results)
    screening.add_to_plan(plan, record)
    own_series = series.of_bridge(bridge, record.facts.last_of_kind, record.as_of)
    series.add_to_plan(plan, [*own_series, *_looks_for_leaks(record)])

    plan.last_principal_on = record.last_principal_on
    visits = (record.facts.last_visit_on, bridge.last_inspected_on)
    plan.last_visit_on = max(filter(None, visits), default=None)
    if visited := plan.last_visit_on or record.built_on:
        plan.next_routine_due = after_months(visited, authority.routine_interval_months)

    principal = answers_of(results, InspectionAnswer)[None]
    plan.not_assessed = principal.not_assessed or ""
    plan.next_inspection_due = principal.next_inspection_due
    plan.calculated_due = principal.calculated_due
    plan.governed_by = principal.governed_by
    plan.governing_rule = principal.governing_rule
    plan.governing_component = principal.governing_component
    return plan


def _looks_for_leaks(record: BridgeRecord) -> Iterator[series.SeriesVisit]:
    """A suspected leak, or protected wood above 28 %, needs a visit within 30 days of its start."""
    visited_on = record.facts.last_visit_on or date.min
    unseen = [
        (day, f"Moisture in {part.code}, which is protected, {what} from {day}.")
        for part in record.parts
        if record.has_moisture_readings(part)
        for day, what in record.evidence(part).suspected_leaks()
        if day > visited_on
    ]
    if unseen:
        day, reason = min(unseen)
        due = day + timedelta(LEAK_VISIT_DAYS)
        yield series.SeriesVisit(
            "leak", due, f"{reason} No visit has looked since.", raises_alert=False
        )


def _advice(record: BridgeRecord, results: Sequence[NewResult]) -> list[str]:
    lives = answers_of(results, ServiceLifeAnswer)
    advice = []
    if record.bridge.system == "stress_laminated_deck" or (
        record.bridge.material == "timber"
        and any(part.kind == "prestressing" for part in record.parts)
    ):
        advice.append(
            "Check the deck in autumn, before its cupping peaks in winter (DuraTB 4.3.3)."
        )
    if any(life.protected for life in lives.values()) or any(
        p.kind == "cladding" for p in record.parts
    ):
        advice.append(
            "Check paint and cladding in early summer, after the spring's drying has stressed "
            "them most (DuraTB 5.3.8)."
        )
    if record.bridge.use == "foot":
        advice.append(FOOTBRIDGE_NOTE)
    unwatched = {pk for pk, life in lives.items() if life.unwatched}
    advice += [
        f"A leak at {part.code} can be neither seen nor measured. Fit moisture sensors, or lower "
        "the risk of a leak by strict quality control and an independent review (DuraTB 2.6)."
        for part in record.parts
        if part.id in unwatched
    ]
    return advice
