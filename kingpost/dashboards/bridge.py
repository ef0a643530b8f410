"""The pages of a bridge and of a component, down to the sheets behind each number."""

from contextlib import suppress
from typing import Any

from django.http import HttpRequest, HttpResponse

from assessments import insights
from assessments.answers import stored_assessment
from assessments.models import Arrangement, PastResult
from assessments.sheets import compare, sheet_of
from bridges.models import Bridge, Component
from core.admin.pages import own, page, render
from core.errors import Conflict
from core.models import Role
from core.validators import today
from inspections.condition import condition_history
from inspections.models import Photo
from inspections.models.defect import open_defects
from kingpost.dashboards import charts
from monitoring.health import health_of
from monitoring.models import Quantity

_CHARTED_SENSORS = 8


@page(Role.VIEWER)
def bridge_page(request: HttpRequest, pk: str) -> HttpResponse:
    bridge = own(request, Bridge.objects.select_related("authority"), pk)
    sensors = list(bridge.sensors.select_related("component"))
    health = health_of(sensors)
    probes = [sensor for sensor in sensors if sensor.quantity == Quantity.MOISTURE]
    lines = [charts.daily_line(sensor) for sensor in probes[:_CHARTED_SENSORS]]
    assessment = stored_assessment(bridge, sheets=False)
    due = assessment["next_inspection_due"]
    return render(
        request,
        "kingpost/bridge.html",
        str(bridge),
        bridge=bridge,
        assessment=assessment,
        overdue=due and due < today(),
        arrangement=Arrangement.objects.filter(bridge=bridge).select_related("assignee").first(),
        alerts=bridge.alerts.filter(state="open"),
        moisture=charts.chart("%", lines, charts.moisture_limits(bridge.authority)),
        sensors=[(sensor, health[sensor.pk]) for sensor in sensors],
        inspections=bridge.inspections.all()[:20],
        defects=open_defects().filter(bridge=bridge).select_related("component"),
        history=condition_history(bridge)[::-1],
        documents=bridge.documents.all(),
        photos=Photo.objects.filter(inspection__bridge=bridge)
        .select_related("finding")
        .reverse()[:12],
    )


@page(Role.VIEWER)
def due_page(request: HttpRequest, pk: str) -> HttpResponse:
    bridge = own(request, Bridge.objects.all(), pk)
    return render(
        request,
        "kingpost/results.html",
        f"Next inspection of {bridge}",
        bridge=bridge,
        **_results(bridge, None),
    )


@page(Role.VIEWER)
def component_page(request: HttpRequest, pk: str) -> HttpResponse:
    component = own(request, Component.objects.select_related("bridge", "parent"), pk)
    curve = options = None
    with suppress(Conflict):  # the page says why it is not assessed
        options = insights.options(component).result
        curve = dose_chart(component)
    return render(
        request,
        "kingpost/component.html",
        str(component),
        bridge=component.bridge,
        component=component,
        curve=curve,
        options=options,
        **_results(component.bridge, component),
    )


@page(Role.VIEWER)
def past_result_page(request: HttpRequest, pk: str) -> HttpResponse:
    result = own(request, PastResult.objects.select_related("bridge", "component"), pk)
    earlier = result.previous()
    return render(
        request,
        "kingpost/past_result.html",
        f"{result}: {result.component or result.bridge}",
        result=result,
        sheet=sheet_of(result),
        comparison=earlier and compare(earlier, result),
    )


def dose_chart(component: Component) -> dict[str, Any] | None:
    curve = insights.dose_curve(component)
    names = {"dose_days": "dose taken"} | (
        {"without_sensor_days": "with no sensor"} if curve["sensor"] else {}
    )
    lines = [
        charts.line(
            label, ((charts.milliseconds(p["date"]), round(p[name], 2)) for p in curve["points"])
        )
        for name, label in names.items()
    ]
    return charts.chart("dose days", lines, {"onset of decay": curve["resistance_days"]})


def _results(bridge: Bridge, component: Component | None) -> dict[str, Any]:
    current = bridge.results.filter(component=component).order_by("-kind")
    return {
        "results": [(result, sheet_of(result)) for result in current],
        "past": bridge.pastresults.filter(component=component).defer("inputs")[:30],
    }
