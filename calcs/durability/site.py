"""The reference dose of a site in northern Europe, from its position alone. Kingpost's own fit."""

import math

from pydantic import Field

from calcs.durability.design import Climate
from calcs.inputs import Inputs, NotAssessed, Number
from calcs.sheet import OWN_RULE, Outcome, Sheet, figure

__all__ = ["SiteDose", "covers", "site_climate", "site_dose", "site_dose_days"]

VERSION = "1"
_LATITUDES, _LONGITUDES, _BELOW_M = (45, 72), (-11, 35), 1000
_MARGIN = 1.18  # with it, the formula gives at least the published dose at nine sites in ten
_NOTE = (
    "The climate is assumed from the position, by a fit to the doses that Niklewski calculated "
    "for CLICKdesign. It is too low at one site in ten. A zone, a dose or weather replaces it."
)


def covers(latitude: float, longitude: float) -> bool:
    """Whether a position, in degrees, lies within 45° to 72° N and 11° W to 35° E."""
    (south, north), (west, east) = _LATITUDES, _LONGITUDES
    return south <= latitude <= north and west <= longitude <= east


def site_dose_days(latitude: float, longitude: float, elevation_m: float = 0.0) -> float:
    """D_E0 in days a year, with its margin, for a position in degrees that `covers` accepts.

    The elevation must be below 1,000 m. The fit is to 294 of Niklewski's CLICKdesign sites, and
    its mean error there is 11 % before the margin. Raises NotAssessed outside its range.
    """
    if not covers(latitude, longitude):
        raise NotAssessed(
            "needs a latitude from 45° to 72° N and a longitude from 11° W to 35° E. Outside "
            "northern Europe, work the dose out from daily weather with weather-dose"
        )
    if elevation_m >= _BELOW_M:
        raise NotAssessed(
            "needs an elevation_m below 1,000. Higher up, work the dose out from daily weather "
            "with weather-dose"
        )
    exponent = 3.885 - 0.0190 * (latitude - 50) - 0.0167 * (longitude - 10)
    return _MARGIN * math.exp(exponent - 0.343 * elevation_m / 1000)


def site_climate(latitude: float, longitude: float) -> Climate:
    """The same at sea level, which errs on the safe side, as a climate that is marked assumed."""
    source = "assumed from the position (site-dose)"
    return Climate(site_dose_days(latitude, longitude), source, "assumed", "site_dose", _NOTE)


class SiteDose(Inputs):
    """Reference dose of a site in northern Europe, assumed from its position."""

    latitude: Number = Field(
        ge=-90, le=90, description="In degrees, from 45 to 72 north.", examples=[59.33]
    )
    longitude: Number = Field(
        ge=-180, le=180, description="In degrees, from -11 (west) to 35 (east).", examples=[18.07]
    )
    elevation_m: Number | None = Field(
        None, ge=-500, le=9000, description="Below 1,000 m. Empty means 0, on the safe side."
    )


def site_dose(inputs: SiteDose) -> Outcome:
    elevation = inputs.elevation_m or 0.0
    dose = site_dose_days(inputs.latitude, inputs.longitude, elevation)
    sheet = Sheet("Reference dose from the position", VERSION)
    sheet.given("latitude", inputs.latitude, "°")
    sheet.given("longitude", inputs.longitude, "°")
    sheet.given(
        "elevation_m", elevation, "m", "assumed" if inputs.elevation_m is None else "entered"
    )
    sheet.step(
        "D",
        f"exp(3.885 − 0.0190 · ({figure(inputs.latitude)} − 50) − 0.0167 · "
        f"({figure(inputs.longitude)} − 10) − 0.343 · {figure(elevation / 1000)})",
        dose / _MARGIN,
        "days/year",
        OWN_RULE,
    )
    sheet.step("D_E0", f"{_MARGIN} · D", dose, "days/year", OWN_RULE)
    sheet.warnings.append(_NOTE)
    return Outcome({"reference_dose_days": dose, "assumed": True}, sheet)
