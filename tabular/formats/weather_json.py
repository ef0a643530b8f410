"""The JSON downloads of NASA POWER and Open-Meteo, as tables."""

import re
from collections.abc import Iterable, Iterator, Mapping
from datetime import UTC, timedelta, timezone
from itertools import zip_longest
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from tabular.errors import TableError, TooLarge
from tabular.formats.weather_services import POWER_DAYS, solar_zone
from tabular.headers import Recognise
from tabular.layout import Layout, Stated
from tabular.rows import Grid

_MOST_BYTES = 20_000_000  # a document is held whole
_POWER = re.compile(rb'"properties"\s*:\s*\{\s*"parameter"\s*:')
_OPEN_METEO = re.compile(rb'\s*\{[^{}]*"utc_offset_seconds"')
Cell = str | float | None
T = TypeVar("T")


class _Point(msgspec.Struct):
    coordinates: list[float]


class _PowerHeader(msgspec.Struct):
    fill_value: float = -999
    time_standard: str = "LST"


class _Parameter(msgspec.Struct):
    units: str = ""


class _Properties(msgspec.Struct):
    parameter: dict[str, dict[str, float | None]]


class _Power(msgspec.Struct):
    geometry: _Point
    properties: _Properties
    header: _PowerHeader = msgspec.field(default_factory=_PowerHeader)
    parameters: dict[str, _Parameter] = {}


class _OpenMeteo(msgspec.Struct):
    utc_offset_seconds: int
    latitude: float | None = None
    longitude: float | None = None
    hourly: dict[str, list[Cell]] = {}
    hourly_units: dict[str, str] = {}
    daily: dict[str, list[Cell]] = {}
    daily_units: dict[str, str] = {}


class _Columns(Grid):
    def __init__(self, columns: list[Iterable[Any]]) -> None:
        self.columns = columns

    def rows(self) -> Iterator[list[str]]:
        for row in zip_longest(*self.columns):
            yield ["" if cell is None else _text(cell) for cell in row]


def _text(cell: object) -> str:
    return str(cell).replace("\0", "\ufffd")


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(2048)


def is_download(path: Path) -> bool:
    start = _start(path)
    is_power = _POWER.search(start) and b'"features"' not in start
    return bool(is_power or (_OPEN_METEO.match(start) and b'"generationtime_ms"' in start))


def layout(path: Path, recognise: Recognise) -> Layout:
    if path.stat().st_size > _MOST_BYTES:
        raise TooLarge(f"The limit for weather in JSON is {_MOST_BYTES / 1e6:g} MB. Download CSV.")
    if _OPEN_METEO.match(_start(path)):
        return _open_meteo(_decoded(path, _OpenMeteo), recognise)
    return _power(_decoded(path, _Power))


def _decoded(path: Path, shape: type[T]) -> T:
    try:
        return msgspec.json.decode(path.read_bytes(), type=shape)
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise TableError(f"This weather download is damaged: {error}") from error


def _layout(columns: Mapping[str, Iterable[Any]], units: dict[str, str], stated: Stated) -> Layout:
    stated.units = {at: _text(units[name]) for at, name in enumerate(columns) if name in units}
    return Layout(_Columns(list(columns.values())), list(map(_text, columns)), None, 0, stated)


def _power(download: _Power) -> Layout:
    series = download.properties.parameter
    stamps = list(next(iter(series.values()), ()))
    if not stamps or len(stamps[0]) not in (8, 10):
        raise TableError("This NASA POWER file holds no daily or hourly data. Download those.")
    stated = Stated("NASA POWER", zone=UTC, missing=[f"{download.header.fill_value:g}"])
    if len(point := download.geometry.coordinates) >= 2:
        stated.position = point[1], point[0]
    if len(stamps[0]) == 8:
        stated.assumed.append(POWER_DAYS)
    elif download.header.time_standard != "UTC":
        stated.zone = solar_zone(next(iter(download.geometry.coordinates), None))
    columns = {name: _Lookup(values, stamps) for name, values in series.items()}
    units = {name: each.units for name, each in download.parameters.items()}
    return _layout({"time": stamps, **columns}, units, stated)


class _Lookup:
    """A parameter's values by time, found only as they are read."""

    def __init__(self, values: dict[str, float | None], stamps: list[str]) -> None:
        self.values, self.stamps = values, stamps

    def __iter__(self) -> Iterator[float | None]:
        return map(self.values.get, self.stamps)


def _open_meteo(download: _OpenMeteo, recognise: Recognise) -> Layout:
    tables = [(download.hourly, download.hourly_units), (download.daily, download.daily_units)]
    columns, units = max(tables, key=lambda table: sum(map(recognise, table[0])))
    if "time" not in columns or abs(download.utc_offset_seconds) > 14 * 3600:
        raise TableError("This Open-Meteo file has no hourly or daily times, or no valid offset.")
    stated = Stated("Open-Meteo", zone=timezone(timedelta(seconds=download.utc_offset_seconds)))
    if download.latitude is not None and download.longitude is not None:
        stated.position = download.latitude, download.longitude
    if download.hourly and download.daily:
        stated.warnings.append(
            "Of the hourly and the daily values, only those with the mapped names were read."
        )
    return _layout(columns, units, stated)
