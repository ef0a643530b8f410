"""The condition forecast of the stock, and of one bridge."""

from typing import Any

from django.http import HttpRequest, HttpResponse

from bridges.models import Bridge
from calcs.planning import markov
from core.access import required_access
from core.models import Role
from planning.forecasting import Outlook
from planning.rating_history import LOWEST
from web import charts
from web.pages import page, render


def _by_year(years: list[dict[str, Any]], name: str, label: str) -> charts.Chart | None:
    points = [(year["year"], round(100 * year[name], 2)) for year in years]
    return charts.chart("%", [charts.line(label, points)], x="Year", from_zero=True)


def of_bridge(bridge: Bridge) -> dict[str, Any]:
    found = Outlook(bridge.authority_id).of_bridge(bridge)
    return found | {"chart": _by_year(found["years"], "chance_of_poor", "Chance of being poor")}


@page(Role.VIEWER)
def forecast_page(request: HttpRequest) -> HttpResponse:
    outlook = Outlook(required_access(request).authority.pk)
    stock, rates = outlook.of_stock(), outlook.fits.get(LOWEST, {}).get("rates") or {}
    return render(
        request,
        "planning/forecast.html",
        "Condition forecast",
        stock=stock,
        has_terms=bool(outlook.fits.get(LOWEST, {}).get("terms")),
        chart=_by_year(stock["years"], "share", "Share of the rated bridges that is poor"),
        ratings=markov.RATINGS[:-1].tolist(),
        stays={material: [1 / rate for rate in own] for material, own in sorted(rates.items())},
    )
