"""Daily means for calculations: moisture with its temperature, and a station's weather."""

from collections.abc import Iterable, Sequence
from datetime import date
from uuid import UUID

import numpy as np
from django.db.models import Q
from numpy.typing import NDArray

from calcs.durability.in_service import Probe
from calcs.durability.moisture import Floats, temperature_corrected
from monitoring import storage
from monitoring.models import Quantity, Sensor
from monitoring.models.sensor import WEATHER
from monitoring.storage import Rows

EPOCH = date(1970, 1, 1)
EARLIEST = (date(1000, 1, 1) - EPOCH).days
_MEANS = np.dtype([("day", "i4"), ("mean", "f8")])
_COUNTED = np.dtype([*_MEANS.descr, ("count", "i4")])
Days = NDArray[np.int32]


class Thermometers:
    """The daily temperatures that belong to some sensors: each one's own, else its bridge's."""

    def __init__(self, sensors: Sequence[Sensor], first: int, last: int) -> None:
        own = [sensor.temperature_sensor_id for sensor in sensors if sensor.temperature_sensor_id]
        bridges = list({sensor.bridge_id for sensor in sensors})
        near = Sensor.objects.filter(Q(bridge__in=bridges) | Q(pk__in=own))
        found = near.filter(quantity=Quantity.TEMPERATURE).values_list("pk", "bridge", "series")
        self._series: dict[UUID, list[int]] = {}
        for pk, bridge_id, series in found:
            self._series[pk] = [series]
            self._series.setdefault(bridge_id, []).append(series)
        every = {series for group in self._series.values() for series in group}
        self._means = storage.summaries_of(list(every), _MEANS, first, last) if every else {}

    def series_for(self, sensor: Sensor) -> list[int]:
        return self._series.get(sensor.temperature_sensor_id or sensor.bridge_id, [])

    def on(self, sensor: Sensor, days: Days) -> Floats:
        """NaN on a day with no temperature."""
        temperature = self._mean_of(sensor.temperature_sensor_id, days)
        if np.isnan(temperature).any():
            return np.where(
                np.isnan(temperature), self._mean_of(sensor.bridge_id, days), temperature
            )
        return temperature

    def _mean_of(self, owner: UUID | None, days: Days) -> Floats:
        group = self._series.get(owner, []) if owner else []
        return mean_across([_on(self._means[series], days) for series in group], len(days))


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


def probes_of(bridge_ids: Sequence[UUID], as_of: date) -> dict[UUID, list[Probe]]:
    """The moisture sensors on these bridges, by component."""
    on_components = Sensor.objects.filter(bridge__in=bridge_ids, component__isnull=False)
    sensors = list(on_components.filter(quantity=Quantity.MOISTURE))
    if not sensors:
        return {}
    last = (as_of - EPOCH).days
    means = storage.summaries_of([sensor.series for sensor in sensors], _MEANS, EARLIEST, last)
    thermometers = Thermometers(sensors, EARLIEST, last)
    probes: dict[UUID, list[Probe]] = {}
    for sensor in sensors:
        days, moisture = means[sensor.series]["day"], means[sensor.series]["mean"]
        temperature = thermometers.on(sensor, days)
        moisture = corrected(sensor, moisture, temperature)
        probe = Probe(sensor.code, days.astype("datetime64[D]"), moisture, temperature)
        assert sensor.component_id is not None
        probes.setdefault(sensor.component_id, []).append(probe)
    return probes


def forces_of(bridge_ids: Sequence[UUID], as_of: date) -> dict[UUID, list[tuple[date, float]]]:
    """The daily means of the load cells on these bridges, by component."""
    cells = Sensor.objects.filter(
        bridge__in=bridge_ids, quantity=Quantity.FORCE, component__isnull=False
    )
    owners = dict(cells.values_list("series", "component"))
    forces: dict[UUID, list[tuple[date, float]]] = {}
    for series, days in (
        storage.summaries_of(list(owners), _MEANS, EARLIEST, (as_of - EPOCH).days) if owners else {}
    ).items():
        pairs = zip(
            days["day"].astype("datetime64[D]").tolist(), days["mean"].tolist(), strict=True
        )
        forces.setdefault(owners[series], []).extend(pairs)
    return forces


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
