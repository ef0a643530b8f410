"""What a visit's report says, set against what was known before the visit."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

from django.db.models import Q
from django.utils.module_loading import import_string

from bridges.models import Component
from inspections.catalogue import Method, Severity
from inspections.facts import is_unsound
from inspections.follow_up import place_of
from inspections.models import Defect, Finding, Inspection, Measurement, Photo
from inspections.models.defect import place, replaced_since
from inspections.models.visit import in_force
from inspections.photos import photos_of
from inspections.reports.wording import is_damage

# The dotted path of a function (inspection) that gives the alerts which were open at the visit.
# Alerts lie above this package, so they enter it here when they start.
ALERT_SOURCES: list[str] = []
DAMP_PERCENT = 20  # above it, the checklist asks for a cause


class OpenAlert(NamedTuple):
    severity: str
    title: str
    component: Component | None
    basis: str
    started_on: date


class EarlierDefect(NamedTuple):
    """As the last visit before this one left it."""

    defect: Defect
    last_seen_on: date
    severity: str
    decay_rating: int | None


class NumberedPhoto(NamedTuple):
    number: int
    photo: Photo
    defect_number: int | None


def grade(severity: str) -> int:
    return ["", *Severity.values].index(severity)


@dataclass
class VisitFacts:
    inspection: Inspection

    @cached_property
    def findings(self) -> list[Finding]:
        return list(self.inspection.findings.select_related("component"))

    @cached_property
    def damage(self) -> list[Finding]:
        """Gravest first. A finding's number in the report is its place here."""
        found = filter(is_damage, self.findings)
        return sorted(found, key=lambda each: (-grade(each.severity), -(each.decay_rating or 0)))

    @cached_property
    def measurements(self) -> list[Measurement]:
        return list(self.inspection.measurements.select_related("component"))

    @cached_property
    def unsound(self) -> list[Measurement]:
        return list(filter(is_unsound, self.measurements))

    @cached_property
    def damp(self) -> list[Finding | Measurement]:
        pins = (each for each in self.measurements if each.method == Method.PIN_MOISTURE)
        return [
            *(each for each in pins if each.corrected_value > DAMP_PERCENT),
            *(each for each in self.findings if (each.moisture_percent or 0) > DAMP_PERCENT),
        ]

    @cached_property
    def photos(self) -> list[NumberedPhoto]:
        """In the order of their defects. Those of an amended visit are matched by their place."""
        by_id = {each.pk: number for number, each in enumerate(self.damage, 1)}
        by_place = {place_of(each): by_id[each.pk] for each in reversed(self.damage)}

        def defect_number(photo: Photo) -> int | None:
            if photo.finding is None:
                return None
            if photo.inspection_id == self.inspection.pk:
                return by_id.get(photo.finding.pk)
            return by_place.get(place_of(photo.finding))

        last = len(self.damage) + 1
        photos = sorted(photos_of(self.inspection), key=lambda each: defect_number(each) or last)
        return [NumberedPhoto(at, each, defect_number(each)) for at, each in enumerate(photos, 1)]

    @cached_property
    def components(self) -> list[Component]:
        return list(self.inspection.bridge.components.all())

    @cached_property
    def unrecorded(self) -> list[Component]:
        """The components of which the visit says nothing."""
        named = {each.component_id for each in (*self.findings, *self.measurements)}
        return [part for part in self.components if part.pk not in named]

    @cached_property
    def alerts(self) -> list[OpenAlert]:
        return [alert for path in ALERT_SOURCES for alert in import_string(path)(self.inspection)]

    @cached_property
    def _earlier_visits(self) -> list[Inspection]:
        visit = self.inspection
        earlier = in_force().filter(bridge=visit.bridge_id, inspected_at__lt=visit.inspected_at)
        return list(earlier.exclude(Q(pk=visit.amends_id) | Q(amends=visit.pk)))

    @cached_property
    def earlier_defects(self) -> dict[str, EarlierDefect]:
        """Those that were open when the visit began, by their place."""
        day = self.inspection.inspected_on
        defects = self.inspection.bridge.defects.filter(
            Q(closed_on=None) | Q(closed_on__gte=day), ~replaced_since("last_seen_on", day)
        )
        before = Finding.objects.filter(inspection__in=self._earlier_visits)
        findings = before.select_related("inspection").in_bulk()
        found = {}
        for defect in defects.select_related("component"):
            seen = [findings[pk] for pk in reversed(defect.findings) if pk in findings]
            if seen and not seen[0].resolved:
                found[defect.place] = EarlierDefect(
                    defect,
                    seen[0].inspection.inspected_on,
                    next((each.severity for each in seen if each.severity), ""),
                    next((each.decay_rating for each in seen if each.decay_rating), None),
                )
        return found

    @cached_property
    def unanswered_defects(self) -> list[EarlierDefect]:
        answered = set(map(place_of, self.findings))
        left = (each for key, each in self.earlier_defects.items() if key not in answered)
        return sorted(left, key=lambda each: -grade(each.severity))

    @cached_property
    def _earlier_measurements(self) -> dict[str, Measurement]:
        earlier = Measurement.objects.filter(
            ~replaced_since("inspection__inspected_on", self.inspection.inspected_on),
            inspection__in=self._earlier_visits,
        )
        in_order = earlier.order_by("inspection__inspected_at", "position")
        return {_spot(each): each for each in in_order.select_related("inspection")}

    def value_before(self, measurement: Measurement) -> Measurement | None:
        return self._earlier_measurements.get(_spot(measurement))

    @cached_property
    def ratings_before(self) -> dict[str, int | None]:
        earlier = self.inspection.bridge.history.filter(rated_on__lt=self.inspection.inspected_on)
        last = earlier.order_by("rated_on").last()
        return last.ratings if last else {}


def _spot(measured: Measurement) -> str:
    method = f"{measured.method} {measured.face} {measured.depth_mm}"
    return place(measured.component_id, method, measured.location)
