"""The fatigue part of a component's page."""

from itertools import accumulate
from typing import Any

from django.http import HttpRequest
from django.utils.translation import gettext as _

from assessments import fatigue_insights
from assessments.fatigue_insights import TrafficChange
from bridges.models import Component
from core.errors import REFUSALS, Conflict, as_refusal
from web import charts
from web.strips import Span, strip
from web.templatetags.figures import rounded

_STATES = {
    "modelled": "modelled",
    "measured": "measured",
    "partly_measured": "interpolated",
    "measured_rate": "assumed",
    "cast_back": "assumed",
    "dead_gauge": "dead",
    "unknown": "unwatched",
}


def _curves_of(component: Component) -> dict[str, Any] | None:
    """None if it has no fatigue detail, or is not assessed."""
    if not component.fatigue:
        return None
    try:
        return fatigue_insights.fatigue_curves(component)
    except Conflict:
        return None


def fatigue_section(request: HttpRequest, component: Component) -> dict[str, Any] | None:
    if (curves := _curves_of(component)) is None:
        return None
    section = {**curves, "over_time": [_damage_line(_("As now"), curves["damage"])]}
    asked = {
        name: text.replace(",", ".")
        for name in TrafficChange.model_fields
        if (text := request.GET.get(name))
    }
    try:
        if asked:
            section["what_if"] = fatigue_insights.what_if(
                component, TrafficChange.model_validate(asked)
            )
            section["over_time"].append(
                _damage_line(_("With the change"), section["what_if"]["damage"])
            )
    except REFUSALS as error:
        section["refusal"] = as_refusal(error).detail
    bands, years = curves["spectrum"][::-1], curves["design_life_years"]
    reached = accumulate(band["cycles_per_year"] * years for band in bands)
    spectrum = [(n, band["to_mpa"]) for n, band in zip(reached, bands, strict=True) if n > 0]
    lines = [
        charts.line(
            "S-N curve", ((p["cycles"], p["range_mpa"]) for p in reversed(curves["resistance"]))
        ),
        charts.line(
            f"{curves['source']} cycles in {years:g} years, at or above the range",
            spectrum,
            pointRadius=3,
        ),
    ]
    return section | {
        "curve": charts.chart(_("Stress range (MPa)"), lines, x=_("Cycles"), logarithmic=True),
        "over_time": _damage_over_time(section["over_time"]),
        "strip": strip([_span(stretch) for stretch in curves["stretches"]]),
        "ranges": [band for band in bands if band["damage_share"] >= 0.005],
    }


def damage_chart(component: Component) -> charts.Chart | None:
    if (curves := _curves_of(component)) is None:
        return None
    return _damage_over_time([_damage_line(_("As now"), curves["damage"])])


def _damage_over_time(lines: list[dict[str, Any]]) -> charts.Chart | None:
    return charts.chart(_("Fatigue damage"), lines, {_("End of life"): 1})


def _span(stretch: dict[str, Any]) -> Span:
    text = f"{stretch['text']}, with a damage of {rounded(stretch['damage'])}"
    return Span(stretch["first_day"], stretch["last_day"], _STATES[stretch["source"]], text)


def _damage_line(label: str, points: list[dict[str, Any]]) -> dict[str, Any]:
    return charts.line(label, ((charts.milliseconds(p["date"]), p["damage"]) for p in points))
