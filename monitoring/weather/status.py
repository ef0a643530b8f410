"""How the fetching of an authority's weather stands."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import Count, Max, Min, Q
from django.utils import timezone

from core.models import Authority
from monitoring.models import WeatherCell, WeatherService
from monitoring.weather.grids import GRIDS
from monitoring.weather.providers import provider_of


@dataclass
class WeatherStatus:
    source: str
    host: str | None = None
    cells: int = 0  # that are kept up to date
    cells_with_dose: int = 0
    cells_failing: int = 0
    last_received_at: datetime | None = None
    next_fetch_at: datetime | None = None
    waits_for_limit: bool = False
    error: str | None = None


def status_of(authority: Authority) -> WeatherStatus:
    source = authority.weather_source
    if source not in GRIDS:
        return WeatherStatus(source)
    cells = WeatherCell.objects.filter(authority=authority, source=source).exclude(due_at=None)
    counted = cells.aggregate(
        cells=Count("pk"),
        cells_with_dose=Count("dose_days"),
        cells_failing=Count("pk", filter=~Q(error="")),
        last_received_at=Max("received_at"),
        next_fetch_at=Min("due_at"),
    )
    status = WeatherStatus(source, provider_of(source).host, **counted)
    failing = cells.exclude(error="").order_by("-failures", "-due_at")
    status.error = failing.values_list("error", flat=True).first()
    service = WeatherService.objects.filter(source=source).first()
    paused_until = service.paused_until if service else None
    next_at = status.next_fetch_at
    if service and paused_until and next_at and paused_until > max(next_at, timezone.now()):
        status.next_fetch_at, status.waits_for_limit = paused_until, service.is_limited
        status.error = status.error or service.error or None
    return status
