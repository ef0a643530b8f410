"""The page of a sensor."""

from django.http import HttpRequest, HttpResponse

from core.admin.pages import own, page, render
from core.models import Role
from kingpost.dashboards import charts
from monitoring import series
from monitoring.health import health_of
from monitoring.models import DailySummary, Quantity, Sensor
from tabular.zones import DAY

_FLAGGED_DAYS, _FLAGGED_ROWS = 5, 50


@page(Role.VIEWER)
def sensor_page(request: HttpRequest, pk: str) -> HttpResponse:
    sensor = own(request, Sensor.objects.select_related("bridge", "component", "authority"), pk)
    limits = (
        charts.moisture_limits(sensor.authority) if sensor.quantity == Quantity.MOISTURE else {}
    )
    days = DailySummary.objects.filter(series=sensor.series, flagged__gt=0, archived=False)
    starts = [
        charts.milliseconds(d) * 1000
        for d in days.order_by("-day").values_list("day", flat=True)[:_FLAGGED_DAYS]
    ]
    flagged = [
        row
        for start in starts[::-1]
        for row in series.raw_rows(sensor, start, start + DAY)
        if row["flag"]
    ]
    return render(
        request,
        "kingpost/sensor.html",
        f"Sensor {sensor}",
        sensor=sensor,
        health=health_of([sensor])[sensor.pk],
        chart=charts.chart(sensor.value_unit, [charts.daily_line(sensor, 3650)], limits),
        flagged=flagged[::-1][:_FLAGGED_ROWS],
    )
