"""The reference dose D_E0 of a site, estimated from its weather. Kingpost's own rule."""

from datetime import date, timedelta
from typing import Annotated, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field, model_validator

from calcs.durability.moisture import Floats, daily_dose
from calcs.inputs import Inputs, NotAssessed, Number
from calcs.sheet import OWN_RULE, Outcome, Sheet, figure

VERSION = "1"
RAIN_DAY_MM = 4.0
COVERAGE = 0.9
MOST_DAYS = 36_600


def equilibrium_moisture(temperature_c: ArrayLike, humidity: ArrayLike) -> Floats:
    """Moisture in % at a relative humidity of 0 to 1. The Wood Handbook's isotherm."""
    t = np.asarray(temperature_c, float)
    w = 349 + 1.29 * t + 0.0135 * t**2
    x = (0.805 + 7.36e-4 * t - 2.73e-6 * t**2) * np.asarray(humidity, float)
    k1 = 6.27 - 9.38e-3 * t - 3.03e-4 * t**2
    k2 = 1.91 + 0.0407 * t - 2.93e-4 * t**2
    bound = (k1 * x + 2 * k1 * k2 * x**2) / (1 + k1 * x + k1 * k2 * x**2)
    return 1800 / w * (x / (1 - x) + bound)


def daily_doses(temperature_c: Floats, humidity_percent: Floats, rain_mm: Floats) -> Floats:
    """The dose of each of a run of days; NaN where one of the three values is NaN."""
    before = np.concatenate([humidity_percent[:1], humidity_percent[:-1]])
    humidity = (humidity_percent + np.where(np.isnan(before), humidity_percent, before)) / 200
    # The isotherm has a pole in deep frost, where the dose is zero whatever the moisture.
    dry = equilibrium_moisture(np.maximum(temperature_c, -20), np.minimum(humidity, 1))
    moisture = dry.copy()
    spell, excess, drying_days, since = 0, 0.0, 1.0, 0
    for day, rainy in enumerate((rain_mm >= RAIN_DAY_MM).tolist()):
        if rainy:
            spell, since = spell + 1, 0
            excess, drying_days = float(np.nan_to_num(0.8 * dry[day])), 2.5 * spell
        else:
            spell, since = 0, since + 1
        moisture[day] += excess * max(1 - since / drying_days, 0)
    return np.where(np.isnan(rain_mm), np.nan, daily_dose(moisture, temperature_c))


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


class WeatherDose(Inputs):
    """Reference dose of a site from daily weather. A day that was not measured is null."""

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


def weather_dose(inputs: WeatherDose) -> Outcome:
    temperature, humidity, rain = (
        np.array(values, float)
        for values in (inputs.temperature_c, inputs.humidity_percent, inputs.rain_mm)
    )
    years = yearly_doses(daily_doses(temperature, humidity, rain), inputs.first_day)
    mean = sum(years.values()) / len(years)
    sheet = Sheet("Reference dose from weather", VERSION)
    sheet.given("days", len(rain), "days")
    sheet.given("mean temperature", float(np.nanmean(temperature)), "°C")
    sheet.given("mean humidity", float(np.nanmean(humidity)), "%")
    sheet.given("rain", float(np.nansum(rain)), "mm")
    sheet.step(
        "rain days",
        "4 mm or more: u = 1.8 · u_0, drying over 2.5 times the spell",
        int((rain >= RAIN_DAY_MM).sum()),
        "days",
        OWN_RULE,
    )
    for label, dose in years.items():
        formula = "Σ min(u / 30, 1)² · clamp(T / 30, 0, 1)"
        sheet.step(f"dose, {label}", formula, dose, "days", "Isaksson et al. 2013")
    total = figure(sum(years.values()))
    sheet.step("D_E0", f"mean of the years = {total} / {len(years)}", mean, "days/year", OWN_RULE)
    sheet.warnings.append(
        "An estimate that errs on the safe side. A DuraTB zone or dose takes precedence."
    )
    return Outcome({"annual_dose_days": mean, "years": years}, sheet)
