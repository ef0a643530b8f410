"""Made-up timber bridges with nothing but a register's facts, so that screening ranks them.

Three lie within reach of a simulated weather file. The rest have a climate assumed from their
position. No weather service is contacted.
"""

from datetime import date, timedelta

import numpy as np

from bridges import services as inventory
from bridges.models import Bridge, ConditionRating
from core.models import Authority
from core.validators import today
from monitoring.weather import services as weather
from monitoring.weather.days import DailyWeather
from monitoring.weather.grids import Source

_WEATHER_AT = (57.1, 13.3)
# The name, the position, the age in years, the years since its rebuilding, and its rating.
_BRIDGES = (
    ("Sawmill", 57.05, 13.21, 68, None, 5),
    ("Heath road", 57.18, 13.45, 41, None, 5),
    ("Bog track", 57.22, 13.12, 12, None, 8),
    ("Ferry lane", 56.42, 14.35, 57, None, 6),
    ("Church path", 57.86, 15.04, 74, 9, 7),
    ("Quarry road", 58.71, 14.12, 52, None, 5),
    ("Lock keeper's", 59.64, 12.58, 29, None, 7),
    ("Charcoal road", 60.52, 15.21, 63, None, 5),
    ("Summer pasture", 61.38, 14.02, 35, None, 5),
    ("Log chute", 62.71, 15.66, 48, None, 6),
    ("Rapids", 64.32, 18.94, 22, None, 8),
)


def load(authority: Authority) -> None:
    year, inspected_on = today().year, today() - timedelta(200)
    for number, (name, latitude, longitude, age, since_rebuilt, rating) in enumerate(_BRIDGES, 1):
        bridge = Bridge(
            authority=authority,
            code=f"SIM-T{number:02}",
            name=f"{name} bridge (simulated)",
            simulated=True,
            material="timber",
            system="beam",
            use="road",
            latitude=latitude,
            longitude=longitude,
            year_built=year - age,
            year_reconstructed=year - since_rebuilt if since_rebuilt else None,
            last_inspected_on=inspected_on,
            notes="This bridge and its rating are simulated. It has no components yet.",
        )
        inventory.save_bridge(bridge)
        inventory.save_rating(
            ConditionRating(
                authority=authority,
                bridge=bridge,
                rated_on=inspected_on,
                superstructure_rating=rating,
            )
        )
    cell = weather.cell_at(authority.pk, Source.FILE, _WEATHER_AT)
    weather.store_days(cell, _simulated_weather(year), edition="simulated-weather.csv")


def _simulated_weather(until_year: int) -> DailyWeather:
    """Ten years of a mild and wet coast."""
    first_day, random = date(until_year - 10, 1, 1), np.random.default_rng(17)
    count = (date(until_year, 1, 1) - first_day).days
    summer = np.cos(2 * np.pi * (np.arange(count) - 200) / 365.25)
    temperature = 7.5 + 9 * summer + random.normal(0, 3, count)
    humidity = (82 - 8 * summer + random.normal(0, 6, count)).clip(30, 100)
    rain = np.where(random.random(count) < 0.45, random.exponential(6, count), 0)
    return DailyWeather(first_day, np.array([temperature, humidity, rain]).round(1))
