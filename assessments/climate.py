"""Chooses each bridge's climate: the first of several sources that gives a reference dose."""

from collections.abc import Mapping, Sequence
from datetime import date
from uuid import UUID

from bridges.models import Bridge
from calcs.durability.design import Climate, entered_climate
from calcs.durability.weather import daily_doses, yearly_doses
from calcs.inputs import NotAssessed
from calcs.sheet import figure
from monitoring.daily import weather_of
from monitoring.models import WeatherCell

NEEDS_CLIMATE = "needs climate_zone or reference_dose_days"


def climates_of(
    bridges: Sequence[Bridge], cells: Mapping[UUID, WeatherCell], as_of: date
) -> dict[UUID, Climate | str]:
    """By bridge: its climate, or why it has none."""
    entered = {b.pk: entered_climate(b.climate_zone, b.reference_dose_days) for b in bridges}
    stations = {b.pk: b.weather_station_id or b.pk for b in bridges if entered[b.pk] is None}
    measured = _measured(set(stations.values()), as_of) if stations else {}
    return {pk: found or measured.get(stations[pk], NEEDS_CLIMATE) for pk, found in entered.items()}


def _measured(station_ids: set[UUID], as_of: date) -> dict[UUID, Climate | str]:
    """For the bridges that have weather sensors."""
    measured: dict[UUID, Climate | str] = {}
    for station, (first_day, *days) in weather_of(station_ids, as_of).items():
        try:
            years = yearly_doses(daily_doses(*days), first_day)
        except NotAssessed as error:
            measured[station] = f"{NEEDS_CLIMATE}, or the weather station {error}"
            continue
        listed = ", ".join(f"{label}: {figure(dose)}" for label, dose in years.items())
        mean = max(sum(years.values()) / len(years), 0.1)
        measured[station] = Climate(mean, f"mean from the weather ({listed})", "measured")
    return measured
