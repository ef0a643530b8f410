"""Chooses each bridge's climate: the first of these that gives a reference dose.

1. An entered dose, or else an entered zone.
2. The weather sensors on the bridge, or on its weather station.
3. The fetched or imported weather of its position.
4. In northern Europe, the `site-dose` formula, which is marked assumed.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from uuid import UUID

from django.db.models import Q

from assessments.models import Plan
from bridges.models import Bridge
from calcs.durability import site
from calcs.durability.design import Climate, entered_climate
from calcs.durability.rain_doubts import doubt_about_rain
from calcs.durability.weather import yearly_doses
from calcs.inputs import NotAssessed
from calcs.sheet import figure
from calcs.transport.air import Air
from core.models import Authority
from core.models.authority import WeatherSource
from monitoring.daily import weather_of
from monitoring.models import WeatherCell
from monitoring.moisture_runs import reference_doses
from monitoring.weather.cells import ENOUGH_YEARS, position_of
from monitoring.weather.credits import credit_of

NEEDS_CLIMATE = "needs climate_zone or reference_dose_days"
_NEEDS_WEATHER = (
    f"{NEEDS_CLIMATE}, or a whole year of weather for its position. An admin can turn on the "
    "authority's weather_source, or an engineer can import a weather file"
)
_LEAST_SHARE_OF_CELL = 0.55  # a dry year gives a third less, and a cell a fifth too much


def climates_of(
    bridges: Sequence[Bridge], cells: Mapping[UUID, WeatherCell], as_of: date
) -> dict[UUID, Climate | str]:
    """By bridge: its climate, or why it has none."""
    entered = {b.pk: entered_climate(b.climate_zone, b.reference_dose_days) for b in bridges}
    stations = {b.pk: b.weather_station_id or b.pk for b in bridges if entered[b.pk] is None}
    measured = _measured(set(stations.values()), as_of) if stations else {}
    stored = {cell.pk: _of_cell(cell) for cell in set(cells.values())}

    def chosen(bridge: Bridge) -> Climate | str:
        own = entered[bridge.pk] or measured.get(stations[bridge.pk])
        if isinstance(own, Climate):
            return _with_doubt(own, cells.get(bridge.pk))
        if bridge.pk in cells and (climate := stored[cells[bridge.pk].pk]):
            return climate
        position = position_of(bridge)
        if position and site.covers(*position):
            return site.site_climate(*position)
        return own or (_NEEDS_WEATHER if position else NEEDS_CLIMATE)

    return {bridge.pk: chosen(bridge) for bridge in bridges}


def is_doubted(climate: Climate) -> bool:
    """The site's own weather outranks any other, so a faulty sensor there lengthens every life."""
    return climate.kind == "own_weather" and bool(climate.note)


def _with_doubt(climate: Climate, cell: WeatherCell | None) -> Climate:
    if climate.kind != "own_weather" or climate.note or not (cell and cell.dose_days):
        return climate
    if climate.dose_days >= _LEAST_SHARE_OF_CELL * cell.dose_days:
        return climate
    note = (
        f"The weather of its position gives far more, {cell.dose_days:.0f} days a year. If a "
        f"weather sensor is at fault, this dose is too low. {credit_of(cell).text}"
    )
    return replace(climate, note=note.strip())


def is_settled(authority: Authority) -> bool:
    """Whether weather is fetched, or every timber bridge has a climate that is not assumed."""
    if authority.weather_source != WeatherSource.NONE:
        return True
    plans = Plan.objects.filter(authority=authority)
    lacking = Q(climate__source=None) | Q(climate__source="site_dose")
    return plans.exists() and not plans.filter(lacking).exists()


def _of_cell(cell: WeatherCell) -> Climate | None:
    if cell.dose_days is None:
        return None
    labels = [label for label, _ in cell.yearly_doses]
    span = "one year" if len(labels) == 1 else f"{len(labels)} years"
    if labels[0].isdecimal():
        span += f" ({labels[0]})" if len(labels) == 1 else f" ({labels[0]} to {labels[-1]})"
    note = credit_of(cell).text
    if len(labels) < ENOUGH_YEARS:
        note += " It covers fewer than ten years, and single years stray by up to a third."
    if cell.source == WeatherCell.Source.FILE:
        kind, weather = "imported_weather", "imported weather"
    else:
        kind, weather = "fetched_weather", f"weather from {cell.get_source_display()}"
    source = f"mean of {span} of {weather} at {cell.position}"
    return Climate(cell.dose_days, source, "measured", kind, note)


def _measured(station_ids: set[UUID], as_of: date) -> dict[UUID, Climate | str]:
    """For the bridges that have weather sensors."""
    measured: dict[UUID, Climate | str] = {}
    weather = weather_of(station_ids, as_of)
    airs = {pk: Air(*days[1:]) for pk, days in weather.items()}
    doses = reference_doses(airs, keep=False)
    for station, (first_day, *_) in weather.items():
        try:
            years = yearly_doses(doses[station], first_day)
        except NotAssessed as error:
            measured[station] = f"{NEEDS_CLIMATE}, or the weather station {error}"
            continue
        listed = ", ".join(f"{label}: {figure(dose)}" for label, dose in years.items())
        mean = max(sum(years.values()) / len(years), 0.1)
        source, doubt = f"mean from the weather ({listed})", doubt_about_rain(airs[station])
        measured[station] = Climate(mean, source, "measured", "own_weather", doubt)
    return measured
