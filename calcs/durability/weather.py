"""The reference dose D_E0 of a site, estimated from its weather. Kingpost's own rule."""

from datetime import date, timedelta
from typing import Annotated, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field, model_validator

from calcs.durability.moisture import Floats, daily_dose
from calcs.inputs import Inputs, NotAssessed, Number
from calcs.sheet import OWN_RULE, Outcome, Sheet, figure
from calcs.transport import air as in_air
from calcs.transport.air import COLDEST_C, HOTTEST_C, Air
from calcs.transport.model import DIFFUSIVITY_M2_PER_S, simulate
from calcs.transport.section import Section, cells_of
from calcs.transport.stages import Point

VERSION = "2"
REFERENCE_BOARD = Section(22, back="open", is_rained_on=True)
REFERENCE_DEPTH_MM = 10.0
REFERENCE_POINT = Point(REFERENCE_BOARD, REFERENCE_DEPTH_MM)
RAIN_DAY_MM = 4.0  # the rain day of release 0.1.0's rule; the transport model counts all rain
COVERAGE = 0.9
MOST_DAYS = 36_600


def equilibrium_moisture(temperature_c: ArrayLike, humidity: ArrayLike) -> Floats:
    """The name under which release 0.1.0 gave `calcs.transport.air.equilibrium_moisture`."""
    return in_air.equilibrium_moisture(temperature_c, humidity)


def daily_doses(temperature_c: Floats, humidity_percent: Floats, rain_mm: Floats) -> Floats:
    """The reference dose in days of each of a run of days, from daily means and sums of rain.

    It is the dose 10 mm deep in a horizontal spruce board (DuraTB 2.3.2), 22 mm thick and open on
    both faces, with its moisture by the transport model. NaN where one of the three values is NaN.
    """
    weights = cells_of(REFERENCE_BOARD).weights_at(REFERENCE_DEPTH_MM)
    run = simulate(REFERENCE_BOARD, Air(temperature_c, humidity_percent, rain_mm), weights[None])
    return daily_dose(run.means[0], temperature_c)


def yearly_doses(doses: Floats, first_day: date | None) -> dict[str, float]:
    """The dose of each year that has 90 % of its days, scaled up for the days it lacks.

    Calendar years where the days are dated and one qualifies; otherwise 365-day years counted
    back from the last day.
    """
    years: dict[str, float] = {}

    def add(label: str, start: int, length: int) -> None:
        days = doses[max(start, 0) : start + length]
        if np.count_nonzero(~np.isnan(days)) >= COVERAGE * length:
            years[label] = float(np.nanmean(days) * length)

    if first_day is not None:
        for year in range(first_day.year, (first_day + timedelta(len(doses))).year + 1):
            start = date(year, 1, 1)
            add(str(year), (start - first_day).days, (date(year + 1, 1, 1) - start).days)
    if not years:
        length = 366 if len(doses) == 366 else 365
        for end in reversed(range(len(doses), 0, -length)):
            add(f"days {max(end - length, 0) + 1} to {end}", end - length, length)
    if not years:
        raise NotAssessed("needs a year in which 90 % of days have temperature, humidity and rain")
    return years


class DailyWeather(Inputs):
    """Days in a row. A day that was not measured is null."""

    temperature_c: list[Annotated[Number, Field(ge=-90, le=60)] | None] = Field(
        max_length=MOST_DAYS, description="Daily means."
    )
    humidity_percent: list[Annotated[Number, Field(ge=0, le=105)] | None] = Field(
        max_length=MOST_DAYS, description="Daily means."
    )
    rain_mm: list[Annotated[Number, Field(ge=0, le=2000)] | None] = Field(
        max_length=MOST_DAYS, description="Daily sums."
    )
    first_day: date | None = Field(
        None, le=date(9000, 1, 1), description="Groups the days into calendar years."
    )

    @model_validator(mode="after")
    def _same_days(self) -> Self:
        if not len(self.temperature_c) == len(self.humidity_percent) == len(self.rain_mm):
            raise ValueError("temperature_c, humidity_percent and rain_mm differ in length.")
        if max((value or 0 for value in self.humidity_percent), default=0) <= 1:
            raise ValueError("humidity_percent needs values in per cent (0 to 100).")
        return self

    @property
    def air(self) -> Air:
        lists = (self.temperature_c, self.humidity_percent, self.rain_mm)
        temperature, humidity, rain = (np.array(values, float) for values in lists)
        return Air(temperature, humidity, rain)


class WeatherDose(DailyWeather):
    """Reference dose of a site from daily weather. A day that was not measured is null."""


def weather_warnings(air: Air, *, with_rain: bool) -> list[str]:
    """Where the weather is missing, or lies outside the range of the transport model."""
    warnings = []
    if missing := int((~air.is_known(with_rain=with_rain)).sum()):
        needed = "temperature, humidity or rain" if with_rain else "temperature or humidity"
        warnings.append(
            f"{missing:,} of {len(air):,} days lack {needed}, and are not modelled. "
            "The last known weather stands in for them."
        )
    if outside := int(((air.temperature_c < COLDEST_C) | (air.temperature_c > HOTTEST_C)).sum()):
        warnings.append(
            f"On {outside:,} of {len(air):,} days temperature_c is outside the moisture model's "
            "range of −20 to 40 °C. The moisture is worked out at the nearer limit."
        )
    return warnings


def weather_dose(inputs: WeatherDose) -> Outcome:
    air = inputs.air
    temperature, humidity, rain = air.temperature_c, air.humidity_percent, air.rain_mm
    years = yearly_doses(daily_doses(temperature, humidity, rain), inputs.first_day)
    mean = sum(years.values()) / len(years)
    sheet = Sheet("Reference dose from weather", VERSION)
    sheet.given("days", len(rain), "days")
    sheet.given("mean temperature", float(np.nanmean(temperature)), "°C")
    sheet.given("mean humidity", float(np.nanmean(humidity)), "%")
    sheet.given("rain", float(np.nansum(rain)), "mm")
    board = "in a horizontal board 22 mm thick, open on both faces, with rain on top"
    sheet.step("depth of u", board, REFERENCE_DEPTH_MM, "mm", "DuraTB 2.3.2")
    sheet.step(
        "D",
        "du/dt = D · d²u/dz², as in moisture-profile",
        DIFFUSIVITY_M2_PER_S * 1e6 * 86_400,
        "mm²/day",
        "DuraTB 5.3.2; van der Kamp et al. 2017",
    )
    for label, dose in years.items():
        formula = "Σ min(u / 30, 1)² · clamp(T / 30, 0, 1)"
        sheet.step(f"dose, {label}", formula, dose, "days", "Isaksson et al. 2013")
    total = figure(sum(years.values()))
    sheet.step("D_E0", f"mean of the years = {total} / {len(years)}", mean, "days/year", OWN_RULE)
    sheet.warnings.append(
        "An estimate from daily weather, which gives 3 to 10 % less than hourly weather. "
        "A DuraTB zone or dose takes precedence."
    )
    sheet.warnings += weather_warnings(air, with_rain=True)
    if not 6 <= mean <= 69:
        sheet.warnings.append("The reference dose is outside DuraTB's zones (6 to 69 days a year).")
    return Outcome({"annual_dose_days": mean, "years": years}, sheet)
