"""The page of a component, and the sheets behind each number."""

from contextlib import suppress
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from assessments import insights
from assessments.methods import rating
from assessments.models import PastResult, Result
from assessments.pages.fatigue import fatigue_section
from assessments.pages.onset import onset_section
from assessments.pages.prestress import prestress_chart
from assessments.pages.wood_moisture import profile_section
from assessments.sheets import compare, sheet_of
from bridges.models import Bridge, Component
from bridges.models.bridge import Material
from calcs.capacity.fits import BENDING
from calcs.durability.in_service_sheet import describe_stretch
from calcs.registry import CAPACITY_CHECKS, Calculation
from core.errors import Conflict
from core.models import Role
from inspections.models.defect import open_defects
from web import charts
from web.facts import labelled_facts
from web.pages import own, page, render
from web.strips import Span, Strip, strip

_FACTS = ("kind", "material", "installed_on", "width_mm", "depth_mm", "replacement_value")


@page(Role.VIEWER)
def due_page(request: HttpRequest, pk: str) -> HttpResponse:
    bridge = own(request, Bridge.objects.all(), pk)
    return render(
        request,
        "assessments/results.html",
        _("Next inspection of %(bridge)s") % {"bridge": bridge},
        **_results(bridge, None),
    )


@page(Role.VIEWER)
def component_page(request: HttpRequest, pk: str) -> HttpResponse:
    component = own(request, Component.objects.select_related("bridge", "parent"), pk)
    options = None
    if Result.objects.filter(component=component, answer__meets_required_life=False).exists():
        with suppress(Conflict):  # the page says why it is not assessed
            options = insights.options(component).result
    results = _results(component.bridge, component)
    entered = component.capacity or {}
    return render(
        request,
        "assessments/component.html",
        f"{component.name} ({component.code})",
        component=component,
        open_alerts=component.alerts.filter(state="open").order_by("severity", "rank"),
        defects=open_defects().filter(component=component),
        facts=labelled_facts(component, _FACTS),
        has_sheets=any(sheet for _result, sheet in results["results"]),
        curve=dose_chart(component),
        evidence=_evidence_strip(component),
        moisture=profile_section(component),
        options=options,
        entered_checks=[each for each in CAPACITY_CHECKS.items() if each[0] in entered],
        offered_checks=[each for each in _fitting_checks(component) if each[0] not in entered],
        prestress=prestress_chart(component),
        fatigue=fatigue_section(request, component),
        onset=onset_section(result for result, _sheet in results["results"]),
        **results,
    )


@page(Role.VIEWER)
def past_result_page(request: HttpRequest, pk: str) -> HttpResponse:
    result = own(request, PastResult.objects.select_related("bridge", "component"), pk)
    earlier = result.previous()
    return render(
        request,
        "assessments/past_result.html",
        f"{result}: {result.component or result.bridge}",
        result=result,
        sheet=sheet_of(result),
        comparison=earlier and compare(earlier, result),
    )


def _fitting_checks(component: Component) -> list[tuple[str, Calculation]]:
    material = component.material
    if not material and component.durability:
        material = Material.TIMBER
    elif not material and component.kind in BENDING:
        material = component.bridge.material
    return [
        (name, check)
        for name, check in CAPACITY_CHECKS.items()
        if check.fits.component(material, component.kind, component.bridge.use)
    ]


def _evidence_strip(component: Component) -> Strip | None:
    if not component.durability:
        return None
    try:
        stretches = insights.stretches(component)
    except Conflict:
        return None
    return strip([Span(s.first_day, s.last_day, s.state, describe_stretch(s)) for s in stretches])


def dose_chart(component: Component | None) -> charts.Chart | None:
    if component is None or not component.durability:
        return None
    try:
        curve = insights.dose_curve(component)
    except Conflict:
        return None
    names = {"dose_days": _("Dose taken")} | (
        {"without_sensor_days": _("With no sensor")} if curve["sensor"] else {}
    )
    lines = [
        charts.line(
            label, ((charts.milliseconds(p["date"]), round(p[name], 2)) for p in curve["points"])
        )
        for name, label in names.items()
    ]
    return charts.chart(_("Dose (days)"), lines, {_("Onset of decay"): curve["resistance_days"]})


def _results(bridge: Bridge, component: Component | None) -> dict[str, Any]:
    current = bridge.results.filter(component=component).exclude(kind=rating.KIND).order_by("-kind")
    return {
        "bridge": bridge,
        "results": [(result, sheet_of(result)) for result in current],
        "past": bridge.pastresults.filter(component=component)
        .exclude(kind=rating.KIND)
        .defer("inputs")[:30],
    }
