"""The calculation `moisture-profile`: moisture at chosen depths, day by day, with its sheet."""

from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.durability.moisture import WET_PERCENT, Floats
from calcs.durability.weather import DailyWeather, weather_warnings
from calcs.inputs import NotAssessed, Number
from calcs.sheet import OWN_RULE, Outcome, Sheet, figure
from calcs.transport import model
from calcs.transport.air import COATING_RESISTANCE, Air, Coating, surface_emission
from calcs.transport.section import THICKEST_MM, THINNEST_MM, Section, cells_of

__all__ = [
    "LIMITS_NOTE",
    "SATURATED_PERCENT",
    "MoistureProfile",
    "listed",
    "moisture_profile",
    "write_model",
]

SATURATED_PERCENT = 30.0  # above it water is free in the cells, and the model's figure is a guess
LIMITS_NOTE = (
    "The model is for softwood across the grain. It does not hold for end grain, joints, cracks, "
    "creosote or standing water. Depth profiles, coatings and real bridges are untested against "
    "measurements."
)
_THICK_MM = 40  # from here on, exposed wood came out too wet
_MOST_VALUES = 400_000
_MM2_PER_DAY, _MM_PER_DAY = 1e6 * 86_400, 1e3 * 86_400  # from m²/s and m/s


class MoistureProfile(DailyWeather):
    """Moisture at depth in softwood at the end of each day, from daily weather (DuraTB 5.3)."""

    thickness_mm: Number = Field(ge=THINNEST_MM, le=THICKEST_MM, description="Across the grain.")
    back: Literal["sealed", "open"] = Field(
        "open", description="Rain reaches only the front. A membrane seals the back."
    )
    coating: Coating = Field("none", description="On each open face (DuraTB Table 5.3).")
    sheltered: bool = Field(False, description="No rain reaches the front either.")
    initial_percent: Number = Field(
        model.INITIAL_PERCENT, ge=0, le=100, description="Moisture before the first day."
    )
    depths_mm: list[Annotated[Number, Field(ge=0, le=THICKEST_MM)]] = Field(
        [10], min_length=1, max_length=500, description="From the front."
    )

    @model_validator(mode="after")
    def _within_the_wood(self) -> Self:
        if (deepest := max(self.depths_mm)) > self.thickness_mm:
            raise ValueError(
                f"depths_mm has {deepest:g} mm, which is more than thickness_mm "
                f"({self.thickness_mm:g} mm)."
            )
        return self

    def too_much_work(self) -> str | None:
        if (values := len(self.depths_mm) * len(self.rain_mm)) > _MOST_VALUES:
            return f"depths_mm times the days gives {values:,} values, and {_MOST_VALUES:,} fit"
        return None

    @property
    def section(self) -> Section:
        return Section(self.thickness_mm, self.back, self.coating, not self.sheltered)

    def run(self, weights: Floats) -> model.Run:
        start = model.uniform(self.section, self.initial_percent)
        return model.simulate(self.section, self.air, weights, start)


def listed(values: Floats) -> list[float | None]:
    """For JSON: to three decimals, and null for NaN."""
    return [value if value == value else None for value in values.round(3).tolist()]


def moisture_profile(inputs: MoistureProfile) -> Outcome:
    section, air = inputs.section, inputs.air
    cells = cells_of(section)
    weights = np.array([*map(cells.weights_at, inputs.depths_mm), cells.weights_of_mean()])
    *at_depths, mean = inputs.run(weights).ends
    if np.isnan(mean).all():
        rain = " and rain_mm" if section.is_rained_on else ""
        raise NotAssessed(f"needs a day with temperature_c, humidity_percent{rain}")

    sheet = Sheet("Moisture at depth", model.VERSION)
    sheet.given_fields(inputs, ["thickness_mm", "back", "coating", "sheltered", "initial_percent"])
    sheet.given("days", len(air), "days")
    write_model(sheet, section, air)
    for depth_mm, daily in zip(inputs.depths_mm, at_depths, strict=True):
        _write_moisture(sheet, f"u at {depth_mm:g} mm", daily)
    _write_moisture(sheet, "u of the whole section", mean)
    sheet.warnings += [LIMITS_NOTE, *weather_warnings(air, with_rain=section.is_rained_on)]
    sheet.warnings += _warnings(inputs, float(np.nanmax([*at_depths, mean])))
    result = {
        "depths_mm": inputs.depths_mm,
        "moisture_percent": [listed(daily) for daily in at_depths],
        "mean_percent": listed(mean),
    }
    return Outcome(result, sheet)


def write_model(sheet: Sheet, section: Section, air: Air) -> None:
    """The steps that say how the moisture was worked out."""
    diffusivity = model.DIFFUSIVITY_M2_PER_S * _MM2_PER_DAY
    source = "DuraTB 5.3.2; van der Kamp et al. 2017"
    sheet.step("D", "du/dt = D · d²u/dz²", diffusivity, "mm²/day", source)
    inflow = "inflow at an open face = S · (u_b − u)"
    temperature = float(np.nanmean(air.temperature_c))
    emission = float(surface_emission(temperature, section.coating)) * _MM_PER_DAY
    if resistance := COATING_RESISTANCE[section.coating]:
        sheet.step("Z", "vapour resistance", resistance / 1e9, "GPa·m²·s/kg", "DuraTB Table 5.3")
        formula = f"{inflow}; 1/S = 1/S_bare + 420 · 0.3 · Z / p_s, here at {temperature:.1f} °C"
        sheet.step("S", formula, emission, "mm/day", f"{OWN_RULE}, with DuraTB (5.13)")
    else:
        sheet.step("S", f"{inflow}, for bare wood", emission, "mm/day", "Toratti 1992")
    offered = "u_eq, the Wood Handbook's isotherm"
    if section.is_rained_on:
        offered += (
            "; at the front u_eq + w · (80 − u_eq), w = min(1, 1.6 · rain^0.7 / 24) above 0 °C"
        )
    sheet.step("u_b", offered, None, "", OWN_RULE)
    grid = "0.5 mm at an open face, each 15 % wider; implicit steps of 6 hours"
    sheet.step("cells", grid, len(cells_of(section)), "", OWN_RULE)


def _write_moisture(sheet: Sheet, symbol: str, daily: Floats) -> None:
    known = daily[~np.isnan(daily)]
    highest = f"{known.max():.1f} %" if known.max() <= SATURATED_PERCENT else "above 30 %"
    wet_days = int((known > WET_PERCENT).sum())
    formula = f"on the last day; highest {highest}; above 20 % on {figure(wet_days)} days"
    last = round(float(known[-1]), 2) if known[-1] <= SATURATED_PERCENT else "above 30"
    sheet.step(symbol, formula, last, "%", OWN_RULE)


def _warnings(inputs: MoistureProfile, highest_percent: float) -> list[str]:
    warnings = []
    if highest_percent > SATURATED_PERCENT:
        warnings.append("Read any value over 30 % only as “above 30 %”: the wood is saturated.")
    if inputs.coating != "none":
        warnings.append(
            "The coating is taken to be whole. Paint cracks, so it never reduces a decay dose "
            "(DuraTB 6.1.3)."
        )
    if inputs.thickness_mm >= _THICK_MM and not inputs.sheltered and any(inputs.rain_mm):
        warnings.append(
            "Thick wood in the rain comes out too wet: from 40 mm on, the dose was 1.4 to 1.8 "
            "times that of measured sticks."
        )
    return warnings
