"""The daily air at a bridge: from its own sensors, its weather station, or stored weather."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal
from uuid import UUID

import numpy as np

from bridges.models import Bridge
from calcs.durability.moisture import Floats
from calcs.transport.air import Air
from core.bulk import grouped
from monitoring import storage
from monitoring.daily import EARLIEST, EPOCH, mean_across, within_placement
from monitoring.models import Quantity, WeatherCell
from monitoring.models.sensor import WEATHER
from monitoring.placements import Placement, placements_of
from monitoring.weather.cells import days_of
from monitoring.weather.days import DailyWeather

Source = Literal["own_sensors", "weather_station", "stored_weather"]

_DAYS = np.dtype([("day", "i4"), ("mean", "f8"), ("count", "i4")])
_SATURATED_PERCENT, _SATURATED_DAYS = 99.5, 14


@dataclass(frozen=True)
class SiteAir:
    owner_id: UUID  # of its runs: bridges that have only a cell's weather share the cell's
    first_day: date
    air: Air
    sources: tuple[Source, ...]  # of the humidity, the preferred first
    uses_stored_weather: bool  # for any value, so that its publisher must be credited


def air_at(
    bridges: Sequence[Bridge], cells: Mapping[UUID, WeatherCell], as_of: date
) -> dict[UUID, SiteAir]:
    """For those that have any. Each value of each day comes from the first source that has it."""
    if not bridges:
        return {}
    stations = {bridge.weather_station_id for bridge in bridges if bridge.weather_station_id}
    measured = _measured([*stations, *(bridge.pk for bridge in bridges)], as_of)
    stored = days_of(cells[bridge.pk] for bridge in bridges if bridge.pk in cells)
    found = {}
    for bridge in bridges:
        offered: dict[Source, DailyWeather] = {}
        if bridge.pk in measured:
            offered["own_sensors"] = measured[bridge.pk]
        if bridge.weather_station_id in measured:
            offered["weather_station"] = measured[bridge.weather_station_id]
        owner_id = bridge.pk
        if (cell := cells.get(bridge.pk)) and cell.pk in stored:
            owner_id = owner_id if offered else cell.pk
            offered["stored_weather"] = stored[cell.pk]
        sources = [
            name for name, days in offered.items() if not np.isnan(days.humidity_percent).all()
        ]
        if sources:
            weather = _joined(list(offered.values()))
            found[bridge.pk] = SiteAir(
                owner_id,
                weather.first_day,
                air_of(weather),
                tuple(sources),
                "stored_weather" in offered,
            )
    return found


def air_of(weather: DailyWeather) -> Air:
    return Air(weather.temperature_c, weather.humidity_percent, weather.rain_mm)


def _joined(preferred_first: list[DailyWeather]) -> DailyWeather:
    if len(preferred_first) == 1:
        return preferred_first[0]
    first = min(weather.first_day for weather in preferred_first)
    last = max(weather.last_day for weather in preferred_first)
    values, *others = (weather.between(first, last).values for weather in preferred_first)
    for other in others:
        values = np.where(np.isnan(values), other, values)
    return DailyWeather(first, values)


def _measured(bridge_ids: list[UUID], as_of: date) -> dict[UUID, DailyWeather]:
    """Whole days of the sensors that sit on no component. One inside the wood is not in the air."""
    outdoors = [each for each in placements_of(bridge_ids, WEATHER) if not each.component_id]
    if not outdoors:
        return {}
    series = list({placement.sensor.series for placement in outdoors})
    summaries = storage.summaries_of(series, _DAYS, EARLIEST, (as_of - EPOCH).days - 1)
    found = {}
    for bridge_id, placements in grouped(outdoors, "bridge_id").items():
        read = [(each, _while_there(each, summaries[each.sensor.series])) for each in placements]
        if len(days := np.concatenate([rows["day"] for _, rows in read])):
            first, count = int(days.min()), int(days.max() - days.min()) + 1
            values = [_daily(read, quantity, first, count) for quantity in WEATHER]
            found[bridge_id] = DailyWeather(EPOCH + timedelta(first), np.array(values))
    return found


def _while_there(placement: Placement, rows: storage.Rows) -> storage.Rows:
    return rows[within_placement(placement, rows["day"])]


def _daily(
    read: list[tuple[Placement, storage.Rows]], quantity: str, first: int, count: int
) -> Floats:
    """The mean of the sensors of one quantity. Rain is each day's sum."""
    series = []
    for placement, rows in read:
        if placement.sensor.quantity == quantity:
            values = np.full(count, np.nan)
            values[rows["day"] - first] = rows["mean"]
            if quantity == Quantity.RAIN:
                values[rows["day"] - first] *= rows["count"]
            if quantity == Quantity.HUMIDITY:
                values[_is_saturated(values)] = np.nan
            series.append(values)
    return mean_across(series, count)


def _is_saturated(humidity_percent: Floats) -> np.ndarray:
    """A soaked hygrometer reads 100 % for weeks, and would put any leak down to humid air."""
    is_high = humidity_percent >= _SATURATED_PERCENT
    run = np.cumsum(~is_high)
    return np.asarray(is_high & (np.bincount(run, is_high)[run] >= _SATURATED_DAYS))
