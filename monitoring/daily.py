"""Daily means for calculations: moisture with its temperature, and a station's weather."""

from collections.abc import Iterable, Sequence
from datetime import date
from uuid import UUID

import numpy as np
from numpy.typing import NDArray

from bridges.models import Bridge
from calcs.durability.moisture import Floats, temperature_corrected
from core.bulk import grouped
from monitoring import storage
from monitoring.models import Quantity, Sensor
from monitoring.models.sensor import WEATHER
from monitoring.placements import Placement, placements_of
from monitoring.storage import Rows
from monitoring.weather.cells import cells_of, days_of
from monitoring.weather.days import DailyWeather

EPOCH = date(1970, 1, 1)
EARLIEST = (date(1000, 1, 1) - EPOCH).days
_MEANS = np.dtype([("day", "i4"), ("mean", "f8")])
_COUNTED = np.dtype([*_MEANS.descr, ("count", "i4")])
# Fetched weather is two to five days late. Its last week stands for the days that follow.
_CARRIED_DAYS = 7
Days = NDArray[np.int32]


def within_placement(placement: Placement, days: Days) -> NDArray[np.bool_]:
    first = ((placement.first_day or date.min) - EPOCH).days
    return (days >= first) & (days <= ((placement.last_day or date.max) - EPOCH).days)


class Thermometers:
    """The daily temperatures of some sensors: each one's own, its bridge's or its site's.

    On a day that none of those has, the stored weather of the bridge's position gives it.
    """

    def __init__(
        self, sensors: Sequence[Sensor], first: int, last: int, bridge_ids: Sequence[UUID] = ()
    ) -> None:
        """`bridge_ids` are those on which the sensors once sat."""
        bridges = {*bridge_ids, *(sensor.bridge_id for sensor in sensors)}
        needed = ("authority", "weather_station", "latitude", "longitude")
        sites = list(Bridge.objects.filter(pk__any=bridges).only(*needed).order_by())
        self._stations = {b.pk: b.weather_station_id for b in sites if b.weather_station_id}
        cells = cells_of(sites)
        weather = days_of(cells.values())
        self._weather = {pk: weather.get(cell.pk) for pk, cell in cells.items()}
        placed = placements_of([*bridges, *self._stations.values()], [Quantity.TEMPERATURE])
        self._placed: dict[UUID, list[Placement]] = grouped(placed, "bridge_id")
        own = [sensor.temperature_sensor_id for sensor in sensors if sensor.temperature_sensor_id]
        for paired in Sensor.objects.filter(pk__in=own):
            self._placed[paired.pk] = [Placement(paired, paired.bridge_id, None)]
        every = {each.sensor.series for group in self._placed.values() for each in group}
        self._means = storage.summaries_of(list(every), _MEANS, first, last) if every else {}

    def series_for(self, sensor: Sensor) -> list[int]:
        placed = self._placed.get(sensor.temperature_sensor_id or sensor.bridge_id, [])
        return [each.sensor.series for each in placed if each.sensor.bridge_id == each.bridge_id]

    def on(self, sensor: Sensor, days: Days, bridge_id: UUID | None = None) -> Floats:
        """NaN on a day with no temperature."""
        bridge_id = bridge_id or sensor.bridge_id
        temperature = np.full(len(days), np.nan)
        for owner in (sensor.temperature_sensor_id, bridge_id, self._stations.get(bridge_id)):
            if owner in self._placed:
                read = [self._read_by(placement, days) for placement in self._placed[owner]]
                is_unknown = np.isnan(temperature)
                temperature[is_unknown] = mean_across(read, len(days))[is_unknown]
        if weather := self._weather.get(bridge_id):
            is_unknown = np.isnan(temperature)
            temperature[is_unknown] = _air_temperature(weather, days[is_unknown])
        return temperature

    def _read_by(self, placement: Placement, days: Days) -> Floats:
        means = _on(self._means[placement.sensor.series], days)
        return np.where(within_placement(placement, days), means, np.nan)


def _air_temperature(weather: DailyWeather, days: Days) -> Floats:
    last_week = weather.temperature_c[-_CARRIED_DAYS:]
    known = last_week[~np.isnan(last_week)]
    carried = np.full(_CARRIED_DAYS, known.mean() if len(known) else np.nan)
    temperature = np.concatenate([weather.temperature_c, carried, [np.nan]])
    at = days - (weather.first_day - EPOCH).days
    return np.asarray(temperature[np.where((at >= 0) & (at < len(temperature)), at, -1)])


def corrected(sensor: Sensor, values: Floats, temperature: Floats) -> Floats:
    """With no temperature a value stays as it was read."""
    if not sensor.needs_temperature:
        return values
    return np.where(np.isnan(temperature), values, temperature_corrected(values, temperature))


def mean_across(series: list[Floats], length: int) -> Floats:
    if len(series) == 1:
        return series[0]
    stacked = np.array(series).reshape(len(series), length)
    with np.errstate(invalid="ignore"):
        return np.asarray(np.nansum(stacked, 0) / (~np.isnan(stacked)).sum(0))


def weather_of(
    station_ids: Iterable[UUID], as_of: date
) -> dict[UUID, tuple[date, Floats, Floats, Floats]]:
    """For each bridge with all three weather sensors: its first day, and T, RH and rain by day."""
    outdoors = Sensor.objects.filter(bridge__in=list(station_ids), component=None)
    stations: dict[UUID, dict[str, list[int]]] = {}
    for bridge_id, quantity, series in outdoors.filter(quantity__in=WEATHER).values_list(
        "bridge", "quantity", "series"
    ):
        stations.setdefault(bridge_id, {}).setdefault(quantity, []).append(series)
    stations = {pk: kinds for pk, kinds in stations.items() if len(kinds) == len(WEATHER)}
    every = [series for kinds in stations.values() for group in kinds.values() for series in group]
    found = storage.summaries_of(every, _COUNTED, EARLIEST, (as_of - EPOCH).days) if every else {}
    weather = {}
    for pk, kinds in stations.items():
        for series in kinds[Quantity.RAIN]:
            found[series]["mean"] *= found[series]["count"]
            found[series]["mean"] = found[series]["mean"].round(9)  # 4 mm must stay 4 mm
        rainy = np.concatenate([found[series]["day"] for series in kinds[Quantity.RAIN]])
        if len(rainy):
            days = np.arange(rainy.min(), rainy.max() + 1, dtype=np.int32)
            temperature, humidity, rain = (
                mean_across([_on(found[series], days) for series in kinds[quantity]], len(days))
                for quantity in WEATHER
            )
            weather[pk] = (days[:1].astype("datetime64[D]")[0].item(), temperature, humidity, rain)
    return weather


def _on(summaries: Rows, days: Days) -> Floats:
    if not len(summaries):
        return np.full(len(days), np.nan)
    at = np.minimum(np.searchsorted(summaries["day"], days), len(summaries) - 1)
    return np.where(summaries["day"][at] == days, summaries["mean"][at], np.nan)
