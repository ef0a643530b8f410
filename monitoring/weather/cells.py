"""Finds the stored weather that stands for a bridge."""

import math
from collections.abc import Iterable
from uuid import UUID

from django.db.models import Q

from bridges.models import Bridge
from monitoring.models import WeatherCell
from monitoring.weather.days import DailyWeather
from monitoring.weather.grids import FILE_REACH, GRIDS, Position, Source, key_of

ENOUGH_YEARS = 10  # single years stray from the mean by up to a third


def position_of(bridge: Bridge) -> Position | None:
    if bridge.latitude is None or bridge.longitude is None:
        return None
    return bridge.latitude, bridge.longitude


def cells_of(bridges: Iterable[Bridge]) -> dict[UUID, WeatherCell]:
    """The best cell with weather for each bridge that has one. The days are not loaded."""
    placed = [(bridge, position) for bridge in bridges if (position := position_of(bridge))]
    if not placed:
        return {}
    keys = {bridge.pk: _grid_keys(position) for bridge, position in placed}
    wanted = Q(key__any=list({key for own in keys.values() for key in own})) | Q(source=Source.FILE)
    stored = WeatherCell.objects.filter(
        wanted, authority__in={bridge.authority_id for bridge, _ in placed}, first_day__isnull=False
    )
    by_key = {(cell.authority_id, cell.key): cell for cell in stored.defer("days").order_by()}
    files = [cell for cell in by_key.values() if cell.source == Source.FILE]
    found = {}
    for bridge, position in placed:
        owner = bridge.authority_id
        near = [by_key[owner, key] for key in keys[bridge.pk] if (owner, key) in by_key]
        near += [
            cell
            for cell in files
            if cell.authority_id == owner
            and FILE_REACH.covers((cell.latitude, cell.longitude), position)
        ]
        if near:
            found[bridge.pk] = max(near, key=lambda cell: _merit(cell, position))
    return found


def _grid_keys(position: Position) -> list[str]:
    return [key_of(source, grid.centre(*position)) for source, grid in GRIDS.items()]


def _merit(cell: WeatherCell, position: Position) -> tuple[int, bool, float]:
    """The most years up to ten; then the one that is kept up to date; then the nearest."""
    distance = math.dist((cell.latitude, cell.longitude), position)
    return min(len(cell.yearly_doses), ENOUGH_YEARS), cell.due_at is not None, -distance


def days_of(cells: Iterable[WeatherCell]) -> dict[UUID, DailyWeather]:
    """By cell, in one query. Ten years take 90 kB, so ask only for the cells that are needed."""
    ids = list({cell.pk for cell in cells})
    if not ids:
        return {}
    stored = WeatherCell.objects.filter(pk__any=ids).order_by()
    return {
        pk: DailyWeather.unpacked(first_day, packed)
        for pk, first_day, packed in stored.values_list("pk", "first_day", "days")
        if first_day
    }
