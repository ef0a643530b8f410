"""Loads the modelled daily dose of the bridges whose climate comes from weather."""

import threading
from collections.abc import Mapping, Sequence
from datetime import date
from uuid import UUID

from bridges.models import Bridge
from calcs.durability.design import Climate
from calcs.evidence.exposure import Exposure
from calcs.transport.air import Air
from core.validators import today
from monitoring.daily import weather_of
from monitoring.models import WeatherCell
from monitoring.moisture_runs import reference_doses
from monitoring.site_air import air_of
from monitoring.weather.cells import days_of

# A reassessment meets each cell in batch after batch, so a process remembers about 40 MB of them.
_MOST_REMEMBERED_DAYS = 2_000_000
_remembered: dict[tuple[object, ...], Exposure] = {}
_remembering = threading.Lock()


def exposures_of(
    bridges: Sequence[Bridge],
    climates: Mapping[UUID, Climate | str],
    cells: Mapping[UUID, WeatherCell],
    as_of: date,
    *,
    keep: bool,
) -> dict[UUID, Exposure]:
    """By bridge, from the same weather as its reference dose. An entered climate has none."""
    by_station, by_cell = {}, {}
    station_doses: dict[UUID, float] = {}
    for bridge in bridges:
        if not isinstance(climate := climates.get(bridge.pk), Climate):
            continue
        if climate.kind == "own_weather":
            by_station[bridge.pk] = station_id = bridge.weather_station_id or bridge.pk
            station_doses[station_id] = climate.dose_days
        elif climate.kind in ("fetched_weather", "imported_weather"):
            by_cell[bridge.pk] = cells[bridge.pk]
    of_stations = _of_stations(station_doses, as_of, keep) if station_doses else {}
    of_cells = _of_cells(set(by_cell.values()), keep)
    found = {pk: of_stations.get(station_id) for pk, station_id in by_station.items()}
    found |= {pk: of_cells.get(cell.pk) for pk, cell in by_cell.items()}
    return {pk: exposure for pk, exposure in found.items() if exposure}


def _of_stations(yearly_doses: dict[UUID, float], as_of: date, keep: bool) -> dict[UUID, Exposure]:
    """Today is left out, since its weather is not all there yet."""
    first_days, weather = {}, {}
    for pk, (first_day, temperature, humidity, rain) in weather_of(yearly_doses, as_of).items():
        first_days[pk] = first_day
        weather[pk] = Air(temperature, humidity, rain)[: (today() - first_day).days]
    doses = reference_doses(weather, keep=keep)
    return {pk: Exposure(first_days[pk], doses[pk], yearly_doses[pk]) for pk in weather}


def _of_cells(cells: set[WeatherCell], keep: bool) -> dict[UUID, Exposure]:
    found = {cell.pk: known for cell in cells if (known := _remembered.get(_edition(cell)))}
    if not (missing := [cell for cell in cells if cell.pk not in found]):
        return found
    weather = days_of(missing)
    doses = reference_doses({pk: air_of(days) for pk, days in weather.items()}, keep=keep)
    with _remembering:
        for cell in missing:
            if cell.pk in weather and cell.dose_days:
                exposure = Exposure(weather[cell.pk].first_day, doses[cell.pk], cell.dose_days)
                found[cell.pk] = _remembered[_edition(cell)] = exposure
        days = sum(exposure.days for exposure in _remembered.values())
        while days > _MOST_REMEMBERED_DAYS:
            days -= _remembered.pop(next(iter(_remembered))).days
    return found


def _edition(cell: WeatherCell) -> tuple[object, ...]:
    return cell.pk, cell.revision, cell.received_at, cell.dose_days
