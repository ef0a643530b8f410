"""The two weather services: where they are, what is asked of them, and their limits."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from urllib.parse import urlsplit

from django.conf import settings

from monitoring.weather import replies
from monitoring.weather.grids import Position, Source

MINUTE, HOUR, DAY = 60, 3600, 86_400


@dataclass(frozen=True)
class Provider:
    name: str
    origin: str  # the scheme and the host
    path: str
    query: Callable[[Position, date, date], dict[str, str]]
    read: Callable[[bytes], replies.Reply]
    cost: Callable[[int], float]  # of a request for so many days, in calls
    limits: dict[int, float]  # the most calls in so many seconds

    @property
    def url(self) -> str:
        return (settings.WEATHER_URL or self.origin).rstrip("/") + self.path

    @property
    def host(self) -> str:
        return urlsplit(self.url).netloc.rpartition("@")[2]


def provider_of(source: str) -> Provider:
    if source == Source.POWER:
        return _POWER
    return _OPEN_METEO_PAID if settings.OPEN_METEO_API_KEY else _OPEN_METEO


def _power_query(centre: Position, first: date, last: date) -> dict[str, str]:
    return {
        "parameters": ",".join(replies.POWER_UNITS),
        "community": "AG",
        "latitude": f"{centre[0]:g}",
        "longitude": f"{centre[1]:g}",
        "start": f"{first:%Y%m%d}",
        "end": f"{last:%Y%m%d}",
        "format": "JSON",
        "time-standard": "UTC",
    }


def _open_meteo_query(centre: Position, first: date, last: date) -> dict[str, str]:
    query = {
        "latitude": f"{centre[0]:g}",
        "longitude": f"{centre[1]:g}",
        "start_date": first.isoformat(),
        "end_date": last.isoformat(),
        "daily": ",".join(replies.OPEN_METEO_UNITS),
        "timezone": "GMT",
        "models": "era5_seamless",  # the default changes to another model in 2017
    }
    if settings.OPEN_METEO_API_KEY:
        query["apikey"] = settings.OPEN_METEO_API_KEY
    return query


def _open_meteo_cost(days: int) -> float:
    """Two weeks of ten variables count as one call."""
    return max(days / 14 * len(replies.OPEN_METEO_UNITS) / 10, 1)


# POWER publishes no rate, so this one is Kingpost's own.
_POWER = Provider(
    "NASA POWER",
    "https://power.larc.nasa.gov",
    "/api/temporal/daily/point",
    _power_query,
    replies.read_power,
    cost=lambda days: 1,
    limits={MINUTE: 60},
)
_OPEN_METEO = Provider(
    "Open-Meteo",
    "https://archive-api.open-meteo.com",
    "/v1/archive",
    _open_meteo_query,
    replies.read_open_meteo,
    _open_meteo_cost,
    limits={MINUTE: 600, HOUR: 5000, DAY: 10_000},
)
_OPEN_METEO_PAID = replace(
    _OPEN_METEO, origin="https://customer-archive-api.open-meteo.com", limits={MINUTE: 600}
)
