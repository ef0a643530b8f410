"""The page of an inspection, with the steps of its review."""

from collections.abc import Iterable
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _

from bridges.models import RATINGS
from core.access import may
from core.errors import Refused
from core.models import Role
from inspections import services
from inspections.models import Finding, Inspection, Measurement
from inspections.photos import photos_of
from inspections.reports.services import has_later_photos
from inspections.reports.wording import details, where
from kingpost.pages.approval import approval_of
from web.facts import labelled_facts
from web.pages import own, page, render, require

_FACTS = ("inspected_at", "inspector", "weather", *RATINGS, "approved_by", "approved_at")
_MEASURED = ("face", "depth_mm", "temperature_c")


@page(Role.VIEWER)
def inspection_page(request: HttpRequest, pk: str) -> HttpResponse:
    inspection = own(request, Inspection.objects.select_related("bridge"), pk)
    if request.method == "POST":
        try:
            return _act(request, inspection)
        except Refused as refusal:
            messages.error(request, refusal.detail)
    is_reviewed = inspection.status == Inspection.Status.SUBMITTED and may(request, Role.ENGINEER)
    return render(
        request,
        "kingpost/inspection.html",
        str(inspection),
        inspection=inspection,
        facts=labelled_facts(inspection, _FACTS),
        findings=finding_rows(inspection.findings.select_related("component")),
        measurements=measurement_rows(inspection.measurements.select_related("component")),
        photos=photos_of(inspection),
        has_later_photos=has_later_photos(inspection),
        is_reviewed=is_reviewed,
        approval=approval_of(inspection) if is_reviewed else None,
    )


def finding_rows(findings: Iterable[Finding]) -> list[tuple[Finding, str, list[str]]]:
    """For `kingpost/findings_table.html`."""
    return [(finding, where(finding), details(finding)) for finding in findings]


def measurement_rows(measurements: Iterable[Measurement]) -> list[tuple[Measurement, str, Any]]:
    """For `kingpost/measurements_table.html`."""
    return [(each, where(each), labelled_facts(each, _MEASURED)) for each in measurements]


def _act(request: HttpRequest, inspection: Inspection) -> Any:
    step, seen = request.POST.get("step"), request.POST.get("version", "")
    version = int(seen) if seen.isdecimal() else None
    require(request, Role.ENGINEER if step in ("approve", "return") else Role.INSPECTOR)
    if step == "amend":
        draft = services.amend(inspection)[0]
        return redirect(f"{reverse('field', args=[draft.bridge_id])}?inspection={draft.pk}")
    if step == "discard":
        services.discard(inspection, version)
        return redirect("bridge", inspection.bridge_id)
    if step == "submit":
        services.submit(inspection, version)
    elif step == "approve":
        services.approve(inspection, version)
    elif reason := request.POST.get("reason", "").replace("\0", "").strip():
        services.send_back(inspection, reason[:2000], version)
    else:
        raise Refused(_("Say why the inspection is returned."))
    return redirect("inspection", inspection.pk)
