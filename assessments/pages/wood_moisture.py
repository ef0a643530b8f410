"""What the pages of a sensor, a component and a calculation show of the moisture model."""

from datetime import date
from typing import Any

import numpy as np
from django.utils.translation import gettext as _

from assessments.pages.depth_picture import depth_picture
from assessments.wood_moisture.probe import ExpectedMoisture, expected_moisture
from assessments.wood_moisture.profile import layer_depths, profile_of
from bridges.models import Component
from calcs.durability.moisture import Floats
from calcs.inputs import NotAssessed
from calcs.registry import Calculation
from calcs.sheet import Outcome
from calcs.transport.cupping import DeckCupping
from calcs.transport.profile import SATURATED_PERCENT, MoistureProfile
from calcs.transport.section import cells_of
from monitoring.models import Quantity, Sensor
from web import charts

_MOST_POINTS = 1500
_MOST_LINES = 8
_EXPECTED_COLOUR = "#c026d3"  # unlike the temperature behind it, and the limits


def probe_section(sensor: Sensor) -> dict[str, Any] | None:
    """For `assessments/expected_moisture.html` and `expected_line`."""
    if sensor.quantity != Quantity.MOISTURE:
        return None
    try:
        return {"expected": expected_moisture(sensor), "resets": sensor.offset_resets.all()}
    except NotAssessed as reason:
        return {"reason": str(reason)}


def expected_lines(section: dict[str, Any] | None, start_ms: int, stop_ms: int) -> list[Any]:
    """The model's line for the sensor's chart, if there is one."""
    expected: ExpectedMoisture | None = section.get("expected") if section else None
    if expected is None:
        return []
    noons = _times(expected.first_day, len(expected.daily_percent)) + charts.DAY_MS // 2
    is_shown = (noons >= start_ms - charts.DAY_MS) & (noons <= stop_ms + charts.DAY_MS)
    label = _("Expected at %(depth)g mm") % {"depth": expected.depth_mm}
    line = _moisture_line(label, noons[is_shown], expected.daily_percent[is_shown])
    return [line | {"borderColor": _EXPECTED_COLOUR, "backgroundColor": _EXPECTED_COLOUR}]


def profile_section(component: Component) -> dict[str, Any] | None:
    """For `assessments/moisture_profile.html`."""
    if not component.durability:
        return None
    try:
        profile = profile_of(component)
    except NotAssessed as reason:
        return {"reason": str(reason)}
    section = {
        "picture": depth_picture(
            profile.section, profile.depths_mm, profile.moisture_percent, profile.first_day
        ),
        "source": profile.source,
        "cautions": profile.cautions,
    }
    if profile.edge_lift_mm is not None:
        section["cupping"] = _cupping(profile.edge_lift_mm, profile.first_day)
    return section


def calculation_section(
    calculation: Calculation, fields: dict[str, Any], outcome: Outcome
) -> dict[str, Any] | None:
    """For `assessments/moisture_profile.html`, where the calculation has a picture."""
    if calculation.inputs is DeckCupping:
        lift_mm = np.array(outcome.result["edge_lift_mm"], float)
        return {"cupping": _cupping(lift_mm, DeckCupping.model_validate(fields).first_day)}
    if calculation.inputs is not MoistureProfile:
        return None
    inputs = MoistureProfile.model_validate(fields)
    depths, first_day = layer_depths(inputs.section), inputs.first_day
    layers = inputs.run(np.array([cells_of(inputs.section).weights_at(at) for at in depths])).ends
    times = _times(first_day, layers.shape[1])
    chosen = zip(inputs.depths_mm[:_MOST_LINES], outcome.result["moisture_percent"], strict=False)
    lines = [_moisture_line(f"{at:g} mm", times, np.array(daily, float)) for at, daily in chosen]
    return {
        "picture": depth_picture(inputs.section, depths, layers, first_day),
        "lines": charts.chart(_("Moisture (%)"), lines, **_axis(first_day)),
    }


def _cupping(lift_mm: Floats, first_day: date | None) -> dict[str, Any]:
    line = _line(_("Lift of the edges"), _times(first_day, len(lift_mm)), lift_mm)
    return {
        "chart": charts.chart(_("Lift (mm)"), [line], **_axis(first_day)),
        "highest_mm": round(float(np.nanmax(lift_mm))),
        "last_mm": round(float(lift_mm[~np.isnan(lift_mm)][-1])),
    }


def _times(first_day: date | None, count: int) -> np.ndarray:
    """Milliseconds, or the days' numbers where they have no dates."""
    if first_day is None:
        return np.arange(1, count + 1)
    return charts.milliseconds(first_day) + np.arange(count) * charts.DAY_MS


def _axis(first_day: date | None) -> dict[str, Any]:
    return {} if first_day else {"x": _("Day")}


def _moisture_line(label: str, times: np.ndarray, percent: Floats) -> dict[str, Any]:
    if (percent > SATURATED_PERCENT).any():
        label = _("%(label)s (drawn up to 30 %%)") % {"label": label}
    return _line(label, times, np.minimum(percent, SATURATED_PERCENT))


def _line(label: str, times: np.ndarray, values: Floats) -> dict[str, Any]:
    step = len(times) // _MOST_POINTS + 1
    shown = [None if value != value else value for value in values[::step].round(2).tolist()]
    return charts.line(label, zip(times[::step].tolist(), shown, strict=True))
