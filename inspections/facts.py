"""What approved inspections have established, as assessments need it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import groupby
from uuid import UUID

from django.db.models import F, Max, OuterRef, QuerySet, Subquery

from bridges.models import Replacement
from calcs.capacity.decay import shows_decay
from calcs.evidence.readings import Pin
from calcs.evidence.record import Leak
from core.bulk import grouped
from inspections.catalogue import ROT, SOUND_DEPTH, Deficiency, Method, Severity
from inspections.decay import hollow_signs, soundings_in
from inspections.follow_up import findings_in_force
from inspections.models import Finding, Inspection, Measurement, Repair
from inspections.models.defect import Defect, replaced_since, water_place
from inspections.models.visit import in_force

_CLOSE_LOOKS = (Method.PROBING, Method.SOUNDING, *SOUND_DEPTH)


@dataclass
class ComponentFacts:
    """Since the component was last replaced. A `seen_on` is the last visit that saw it open."""

    decayed_on: date | None = None
    decay_rating: int | None = None  # the highest; None if the rot was named but never rated
    first_decay_rating: int | None = None  # the highest on `decayed_on`
    decay_seen_on: date | None = None
    newest_decay: Finding | None = None
    # Hollow or soft wood that was measured, whatever the findings say. Oldest first.
    unsound: list[Measurement] = field(default_factory=list)
    # The day of each clean inspection, and whether it probed, drilled or sounded.
    clean_visits: dict[date, bool] = field(default_factory=dict)
    state_4_seen_on: date | None = None
    crack_seen_on: date | None = None
    critical_seen_on: date | None = None
    open_defects: list[list[Finding]] = field(default_factory=list)  # of each, oldest first
    pins: list[Pin] = field(default_factory=list)
    water_stopped_on: list[date] = field(default_factory=list)
    # Also those from before a replacement, since they wetted what the component protects.
    leaks: list[Leak] = field(default_factory=list)

    @property
    def seen_sound_on(self) -> date | None:
        return max(self.clean_visits, default=None)


_NOTHING_FOUND = ComponentFacts()


@dataclass
class BridgeFacts:
    last_principal_on: date | None = None
    last_visit_on: date | None = None
    last_of_kind: dict[str, date] = field(default_factory=dict)
    visit_at: dict[int, UUID] = field(default_factory=dict)  # by the time of its pins
    # Under None are the findings that name no component.
    components: dict[UUID | None, ComponentFacts] = field(
        default_factory=lambda: defaultdict(ComponentFacts)
    )

    def of(self, component_id: UUID | None) -> ComponentFacts:
        """To be read only."""
        return self.components.get(component_id, _NOTHING_FOUND)


def measurements_of(bridge_ids: Sequence[UUID], until: date) -> dict[UUID, list[Measurement]]:
    """By component, oldest first: the approved ones since it was last replaced."""
    visits = in_force().filter(bridge__in=bridge_ids, inspected_on__lte=until)
    found = Measurement.objects.filter(
        ~replaced_since("inspection__inspected_on", until), inspection__in=visits
    )
    return grouped(
        found.select_related("inspection").order_by("inspection__inspected_at", "position"),
        "component_id",
    )


def facts_of(bridge_ids: Sequence[UUID], until: date) -> dict[UUID, BridgeFacts]:
    """Only for bridges that have an approved inspection up to that day, or a repair."""
    visits = in_force().filter(bridge__in=bridge_ids, inspected_on__lte=until)
    latest: dict[UUID, dict[str, date]] = defaultdict(dict)
    for pk, kind, day in visits.values_list("bridge", "kind").annotate(Max("inspected_on")):
        latest[pk][kind] = day
    facts = {
        pk: BridgeFacts(days.get(Inspection.Kind.PRINCIPAL), max(days.values()), days)
        for pk, days in latest.items()
    }
    if facts:
        findings = findings_in_force(list(facts)).filter(inspection__inspected_on__lte=until)
        current = list(findings.filter(~replaced_since("inspection__inspected_on", until)))
        looked_closely = _add_measurements(facts, visits, until)
        _add_findings(facts, current, looked_closely)
        _add_defects(facts, current, until)
    _add_water_repairs(facts, bridge_ids)
    return facts


def _add_pin(
    facts: BridgeFacts, entry: Finding | Measurement, percent: float, temperature_c: float | None
) -> None:
    visit = entry.inspection
    time = round(visit.inspected_at.timestamp() * 1e6)
    facts.visit_at[time] = visit.pk
    pin = Pin(visit.inspected_on, percent, entry.location, temperature_c, time)
    facts.components[entry.component_id].pins.append(pin)


def _add_measurements(
    facts: dict[UUID, BridgeFacts], visits: QuerySet[Inspection], until: date
) -> set[tuple[UUID, UUID | None]]:
    """Adds the pins. Returns each visit and component that was probed, drilled or sounded."""
    measurements = Measurement.objects.filter(
        ~replaced_since("inspection__inspected_on", until),
        inspection__in=visits,
        method__in=[Method.PIN_MOISTURE, *_CLOSE_LOOKS],
    )
    looked_closely = set()
    in_order = measurements.order_by("inspection__inspected_at", "position")
    for measured in in_order.select_related("inspection", "component"):
        of_bridge = facts[measured.inspection.bridge_id]
        if measured.method == Method.PIN_MOISTURE:
            _add_pin(of_bridge, measured, measured.corrected_value, measured.temperature_c)
        else:
            looked_closely.add((measured.inspection_id, measured.component_id))
            if is_unsound(measured):
                of_bridge.components[measured.component_id].unsound.append(measured)
    return looked_closely


def is_unsound(measured: Measurement) -> bool:
    part = measured.component
    if part is None:
        return False
    return bool(hollow_signs([measured])) or any(
        shows_decay(each, part.width_mm, part.depth_mm) for each in soundings_in([measured])
    )


def _add_findings(
    facts: dict[UUID, BridgeFacts],
    findings: list[Finding],
    looked_closely: set[tuple[UUID, UUID | None]],
) -> None:
    rated_in: dict[tuple[UUID, UUID | None], UUID] = {}
    for finding in findings:
        visit, day = finding.inspection, finding.inspection.inspected_on
        known = facts[visit.bridge_id].components[finding.component_id]
        if finding.moisture_percent is not None:
            _add_pin(facts[visit.bridge_id], finding, finding.moisture_percent, None)
        if finding.shows_decay:
            known.decayed_on, known.newest_decay = known.decayed_on or day, finding
            known.decay_rating = max(known.decay_rating or 0, finding.decay_rating or 0) or None
            if day == known.decayed_on:
                known.first_decay_rating = known.decay_rating
        elif finding.decay_rating == 0 and all(m.inspection_id != visit.pk for m in known.unsound):
            was_probed = (visit.pk, finding.component_id) in looked_closely
            known.clean_visits[day] = was_probed or known.clean_visits.get(day, False)
        if finding.resolved and finding.deficiency in ROT and not finding.component_id:
            # There is no component whose replacement could say so.
            known.decayed_on = known.decay_rating = known.newest_decay = None
        if finding.quantities:
            if rated_in.get((visit.bridge_id, finding.component_id)) != visit.pk:
                known.state_4_seen_on = None
            if finding.quantity_cs4:
                known.state_4_seen_on = day
            rated_in[visit.bridge_id, finding.component_id] = visit.pk


def _add_defects(facts: dict[UUID, BridgeFacts], findings: list[Finding], until: date) -> None:
    by_id = {finding.pk: finding for finding in findings if not finding.resolved}
    renewals = Replacement.objects.filter(
        component=OuterRef("component"), replaced_on__gte=OuterRef("last_seen_on")
    )
    defects = Defect.objects.filter(bridge__in=list(facts), opened_on__lte=until).annotate(
        renewed_on=Subquery(renewals.order_by("replaced_on").values("replaced_on")[:1]),
        installed_on=F("component__installed_on"),
    )
    for defect in defects.order_by("opened_on", "id"):
        known = facts[defect.bridge_id].components[defect.component_id]
        ends = [defect.closed_on, defect.renewed_on]
        if defect.installed_on and defect.installed_on > defect.last_seen_on:
            ends.append(defect.installed_on)
        closed_on = min((day for day in ends if day and day <= until), default=None)
        if defect.deficiency == Deficiency.LEAK:
            known.leaks.append((defect.opened_on, closed_on))
        seen = [by_id[pk] for pk in defect.findings if pk in by_id]
        if seen and not closed_on:
            _add_open_defect(known, defect, seen)


def _add_open_defect(known: ComponentFacts, defect: Defect, seen: list[Finding]) -> None:
    day = seen[-1].inspection.inspected_on
    known.open_defects.append(seen)
    if known.decayed_on and any(finding.shows_decay for finding in seen):
        known.decay_seen_on = max(day, known.decay_seen_on or day)
    if defect.deficiency == Deficiency.FATIGUE_CRACK:
        known.crack_seen_on = max(day, known.crack_seen_on or day)
    if standing_critical(seen):
        known.critical_seen_on = max(day, known.critical_seen_on or day)


def standing_critical(of_one_defect: Sequence[Finding]) -> list[Finding]:
    """Of an open defect's findings, oldest first, the critical ones that no later visit lowered.

    A finding that names neither a deficiency nor a location may be of anything, and lowers none.
    """
    standing: list[Finding] = []
    for _, of_visit in groupby(of_one_defect, lambda finding: finding.inspection_id):
        rated = [finding for finding in of_visit if finding.severity]
        if critical := [finding for finding in rated if finding.severity == Severity.CRITICAL]:
            standing += critical
        elif any(f.followed_as != Deficiency.OTHER or f.location for f in rated):
            standing = []
    return standing


def _add_water_repairs(facts: dict[UUID, BridgeFacts], bridge_ids: Sequence[UUID]) -> None:
    repairs = Repair.objects.filter(bridge__in=bridge_ids, place__endswith=water_place(None))
    for bridge_id, place, day in repairs.values_list("bridge", "place", "repaired_on"):
        component = place.removesuffix(water_place(None))
        known = facts.setdefault(bridge_id, BridgeFacts()).components
        known[UUID(component) if component else None].water_stopped_on.append(day)
