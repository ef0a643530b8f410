"""A critical finding: from the moment it is submitted until its defect is closed or rated lower."""

from collections.abc import Iterator, Mapping
from uuid import UUID

from django.db.models import Q
from django.urls import reverse

from alerts.models import Alert
from alerts.rules.condition import Condition
from bridges.models import Bridge
from inspections.catalogue import Deficiency, Severity
from inspections.follow_up import place_of
from inspections.models import Finding, Inspection
from inspections.models.defect import open_defects
from inspections.report import where

_HANDED_IN = (Inspection.Status.SUBMITTED, Inspection.Status.RETURNED)


def conditions(bridges: Mapping[UUID, Bridge]) -> Iterator[Condition]:
    defects = open_defects().filter(bridge__in=list(bridges), severity=Severity.CRITICAL)
    approved = [pk for findings in defects.values_list("findings", flat=True) for pk in findings]
    waiting = Q(inspection__status__in=_HANDED_IN, inspection__bridge__in=list(bridges))
    critical = Finding.objects.filter(
        waiting | Q(pk__in=approved), severity=Severity.CRITICAL, resolved=False
    )
    for finding in critical.select_related("inspection", "component").order_by(
        "inspection__inspected_at"
    ):
        visit = finding.inspection
        pending = " It is not yet approved." * (visit.status in _HANDED_IN)
        yield Condition(
            visit.bridge_id,
            Alert.Kind.CRITICAL_FINDING,
            place_of(finding),
            Alert.Severity.CRITICAL,
            visit.inspected_at,
            f"Critical finding of {visit.inspected_on}: "
            f"{Deficiency(finding.followed_as).label.lower()} "
            f"at {where(finding)}.{pending} {finding.note[:500]}".strip(),
            finding.recommended_action
            or "An engineer should judge today whether the bridge can stay open.",
            reverse("inspection", args=[visit.pk]),
            finding.component_id,
        )
