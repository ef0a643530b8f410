"""Reads the services' replies. One that is cut, empty or in other units is refused whole."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, NamedTuple, TypeVar

import msgspec
import numpy as np

from core.validators import today
from monitoring.units import find_unit
from monitoring.weather.days import EARLIEST_DAY, POSSIBLE, QUANTITIES, DailyWeather

# What is asked for, in the order of QUANTITIES, each with the unit in which it must come.
POWER_UNITS = {"T2M": "C", "RH2M": "%", "PRECTOTCORR": "mm/day"}
OPEN_METEO_UNITS = {
    "temperature_2m_mean": "°C",
    "relative_humidity_2m_mean": "%",
    "precipitation_sum": "mm",
}
_MISSING = -99  # POWER marks a missing value with -999, and once did with -99
_MOST_IMPOSSIBLE = 0.02  # of the days
T = TypeVar("T")


class BadReply(ValueError):
    """The message completes the sentence "The reply …"."""


class Reply(NamedTuple):
    weather: DailyWeather
    version: str = ""


class _Version(msgspec.Struct):
    version: str = ""


class _PowerHeader(msgspec.Struct):
    api: _Version = msgspec.field(default_factory=_Version)


class _PowerParameter(msgspec.Struct):
    units: str = ""


class _PowerValues(msgspec.Struct):
    parameter: dict[str, dict[str, float | None]]


class _Power(msgspec.Struct):
    properties: _PowerValues
    header: _PowerHeader = msgspec.field(default_factory=_PowerHeader)
    parameters: dict[str, _PowerParameter] = {}


class _OpenMeteoDays(msgspec.Struct):
    time: list[date]
    temperature_2m_mean: list[float | None]
    relative_humidity_2m_mean: list[float | None]
    precipitation_sum: list[float | None]


class _OpenMeteo(msgspec.Struct):
    daily: _OpenMeteoDays
    daily_units: dict[str, str] = {}


def read_power(body: bytes) -> Reply:
    reply = _decoded(body, _Power)
    _check_units({name: each.units for name, each in reply.parameters.items()}, POWER_UNITS)
    series = [reply.properties.parameter.get(name, {}) for name in POWER_UNITS]
    stamps = sorted({stamp for values in series for stamp in values})
    try:
        days = [date.fromisoformat(stamp) for stamp in stamps]
    except ValueError as error:
        raise BadReply("has times that are not days") from error
    columns = [[values.get(stamp) for stamp in stamps] for values in series]
    version = "".join(filter(str.isprintable, reply.header.api.version))[:20]
    return Reply(_weather(days, columns), version)


def read_open_meteo(body: bytes) -> Reply:
    reply = _decoded(body, _OpenMeteo)
    _check_units(reply.daily_units, OPEN_METEO_UNITS)
    columns = [getattr(reply.daily, name) for name in OPEN_METEO_UNITS]
    if any(len(column) != len(reply.daily.time) for column in columns):
        raise BadReply("was cut short: its lists differ in length")
    return Reply(_weather(reply.daily.time, columns))


def reason_in(body: bytes) -> str:
    """What an error's body says, or nothing if it is not one of the documented forms."""
    try:
        document = msgspec.json.decode(body)
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        return ""
    if not isinstance(document, dict):
        return ""
    said: Any = document.get("reason") or document.get("messages") or document.get("detail") or ""
    parts = said if isinstance(said, list) else [said]
    text = " ".join(str(part.get("msg", "") if isinstance(part, dict) else part) for part in parts)
    return "".join(filter(str.isprintable, text)).strip()[:300]


def _decoded(body: bytes, shape: type[T]) -> T:
    if not body.strip():
        raise BadReply("was empty")
    try:
        return msgspec.json.decode(body, type=shape)
    except msgspec.ValidationError as error:
        raise BadReply(f"held no daily weather ({reason_in(body) or error})") from error
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise BadReply("was cut short, or is not JSON") from error


def _check_units(stated: Mapping[str, str], expected: Mapping[str, str]) -> None:
    for quantity, (name, unit) in zip(QUANTITIES, expected.items(), strict=True):
        given = stated.get(name) or unit
        if given != unit and find_unit(quantity, given[:40]) != find_unit(quantity, unit):
            raise BadReply(f"gave the {quantity} in another unit than {unit}")


def _weather(days: Sequence[date], columns: Sequence[Sequence[float | None]]) -> DailyWeather:
    """A stray impossible value is missing. Many of them show a unit that the reply hides."""
    numbers = np.array([day.toordinal() for day in days], int)
    if len(set(days)) != len(days):
        raise BadReply("has a day twice")
    is_past = (numbers >= EARLIEST_DAY.toordinal()) & (numbers <= today().toordinal())
    values = np.array(columns, float)[:, is_past]
    for quantity, row in zip(QUANTITIES, values, strict=True):
        lowest, highest = POSSIBLE[quantity]
        row[row <= _MISSING] = np.nan
        is_impossible = (row < lowest) | (row > highest)
        is_fraction = quantity == "humidity" and not (row > 1).any() and (row <= 1).any()
        if is_fraction or is_impossible.sum() > max(_MOST_IMPOSSIBLE * len(row), 1):
            raise BadReply(f"gave a {quantity} that is not possible, or is in another unit")
        row[is_impossible] = np.nan
    lacking = [name for name, row in zip(QUANTITIES, values, strict=True) if np.isnan(row).all()]
    if lacking:
        what = "weather" if len(lacking) == len(QUANTITIES) else " or ".join(lacking)
        raise BadReply(f"held no {what} for any day")
    return DailyWeather.on_days(numbers[is_past], values)
