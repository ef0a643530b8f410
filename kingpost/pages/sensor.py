"""The page of a sensor."""

from datetime import datetime, timedelta
from itertools import islice
from typing import Any

from django import forms
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from alerts.models.alert import Kind
from alerts.rules.limits import Rulebook
from assessments.pages.component import dose_chart
from assessments.pages.wood_moisture import expected_lines, probe_section
from calcs.durability.design import protects
from core.models import Role
from core.validators import plausible_date
from kingpost.pages.sensor_charts import limit_lines
from monitoring import series
from monitoring.health import health_of
from monitoring.models import Quantity, Sensor
from monitoring.storage import Rows, micros, moment
from monitoring.thinning import Thinned, thinned
from tabular.zones import DAY
from web import charts
from web.pages import own, page, render

_FLAGGED_DAYS, _FLAGGED_ROWS, _FLAGGED_LISTED = 10, 500, 50
_PERIODS = ((_("Week"), 7), (_("Month"), 31), (_("Year"), 366))


_BEHIND = {"yAxisID": "second", "borderWidth": 0.7, "borderColor": "#6366f166", "order": 1}


def _period(request: HttpRequest) -> tuple[forms.Form, int, int]:
    """A date in `to` includes its day."""
    form = forms.Form(request.GET)
    form.fields = {
        name: forms.DateTimeField(required=False, validators=[plausible_date])
        for name in ("from", "to")
    }
    start, end = (
        (form.cleaned_data[name] for name in form.fields) if form.is_valid() else (None, None)
    )
    whole_day = DAY if len(request.GET.get("to", "")) <= len("2020-01-31") else 0
    return (
        form,
        micros(start) if start else series.BEGINNING,
        micros(end) + whole_day if end else series.END,
    )


def _line(label: str, found: Thinned, **style: Any) -> dict[str, Any]:
    values = [None if value != value else round(value, 4) for value in found.values.tolist()]
    return charts.line(label, zip((found.times // 1000).tolist(), values, strict=True), **style)


def _flagged(sensor: Sensor, days: Rows, start: int, stop: int) -> list[dict[str, Any]]:
    rows = (
        row
        for day in days["day"][days["flagged"] > 0][::-1][:_FLAGGED_DAYS].tolist()
        for row in series.raw_rows(sensor, max(day * DAY, start), min((day + 1) * DAY, stop))
        if row["flag"]
    )
    return sorted(islice(rows, _FLAGGED_ROWS), key=lambda row: row["time"], reverse=True)


def _ms(time: datetime | None, otherwise: int) -> int:
    return (micros(time) if time else otherwise) // 1000


@page(Role.VIEWER)
def sensor_page(request: HttpRequest, pk: str) -> HttpResponse:
    sensor = own(
        request, Sensor.objects.select_related("bridge", "component", "temperature_sensor"), pk
    )
    health = health_of([sensor])[sensor.pk]
    form, start, stop = _period(request)
    days = series.days_of(sensor, start // DAY, (stop - 1) // DAY)
    latest = timezone.localtime(health.time)
    context: dict[str, Any] = {
        "period": form,
        "open_alerts": sensor.alerts.filter(state="open").order_by("severity", "rank"),
        "periods": [(label, f"from={latest - timedelta(n):%Y-%m-%d}") for label, n in _PERIODS]
        + [(_("All"), "")],
        "curve": dose_chart(sensor.component) if sensor.quantity == Quantity.MOISTURE else None,
        "probe": probe_section(sensor),
    }
    if len(days):
        context |= readings_chart(sensor, days, start, stop, health.value, context["probe"])
    title = _("Sensor %(code)s") % {"code": sensor}
    return render(request, "kingpost/sensor.html", title, sensor=sensor, health=health, **context)


def readings_chart(
    sensor: Sensor,
    days: Rows,
    start: int,
    stop: int,
    latest: float | None,
    probe: dict[str, Any] | None,
) -> dict[str, Any]:
    """The chart of a period that has some `days`, with its alerts and its flagged readings."""
    flagged = _flagged(sensor, days, start, stop)
    # A reading from a wrong clock must not stretch the chart over empty years.
    if days["count"].any():
        days = days[days["count"] > 0]
    start = max(start, int(days["day"][0]) * DAY)
    stop = min(stop, int(days["day"][-1] + 1) * DAY)
    found = thinned(sensor, days, start, stop)
    lines = [_line(sensor.code, found), *expected_lines(probe, start // 1000, stop // 1000)]
    if sensor.quantity != Quantity.TEMPERATURE:
        near = sensor.bridge.sensors.filter(quantity=Quantity.TEMPERATURE)
        if thermometer := sensor.temperature_sensor or near.first():
            own_days = series.days_of(thermometer, start // DAY, (stop - 1) // DAY)
            warmth = thinned(thermometer, own_days, start, stop)
            lines.append(_line(f"{thermometer}, °C", warmth, **_BEHIND))
    # An impossible value would flatten the curve, so its mark stays within the good ones' range.
    low, high = (float(limit) for limit in (days["minimum"].min(), days["maximum"].max()))
    marks = [(_ms(row["time"], 0), min(max(row["value"] or 0, low), high)) for row in flagged[::-1]]
    lines.append(
        charts.line("flagged", marks, showLine=False, pointStyle="crossRot", pointRadius=6)
    )
    limits: dict[str, float] = {}
    rules = Rulebook([sensor.bridge])
    if sensor.quantity == Quantity.MOISTURE:
        durability = sensor.component.durability if sensor.component else None
        is_protected = protects(durability) if durability else None
        limits |= limit_lines(rules.moisture(sensor.bridge_id, sensor.pk, is_protected))
    for kind, rule in rules.levels(sensor, latest):
        side = "low " if rule.below else "high "
        limits |= limit_lines(rule, side if kind == Kind.THRESHOLD else "")
    during = Q(resolved_at=None) | Q(resolved_at__gte=moment(start))
    alerts = list(
        sensor.alerts.filter(during, withdrawn=False, started_at__lt=moment(stop)).order_by(
            "-started_at"
        )[:200]
    )
    bands = [(_ms(a.started_at, 0), _ms(a.resolved_at, stop), a.get_kind_display()) for a in alerts]
    bands += [(_ms(e.start, 0), _ms(e.end, stop), "Excluded") for e in sensor.own_exclusions]
    axis = f"{sensor.get_quantity_display()} ({sensor.value_unit})"
    options = {
        "zone": timezone.get_current_timezone_name(),
        "span": (start // 1000, stop // 1000),
        "bands": bands,
    }
    return {
        "chart": charts.chart(
            axis, lines, limits, second_unit=str(_("Temperature (°C)")), **options
        ),
        "thinning": _("It shows each day's lowest and highest value.")
        if found.by_day
        else _("It shows the readings, thinned with their peaks kept."),
        "shown": (moment(start), moment(stop - 1)),
        "alerts": alerts[:20],
        "flagged": flagged[:_FLAGGED_LISTED],
    }
