"""Keeps an installation within a service's limits, and away from one that fails."""

import math
from datetime import UTC, datetime, timedelta

from django.utils import timezone

from monitoring.models import WeatherService
from monitoring.weather.client import FetchFailed
from monitoring.weather.providers import Provider

_FIRST_WAIT, _LONGEST_WAIT = timedelta(seconds=10), timedelta(hours=1)
_SLOT_SECONDS = 5  # calls are counted at the end of their slot, which errs towards waiting


def backoff(failures: int) -> timedelta:
    """Ten seconds after the first failure, and twice as long after each further one."""
    return min(_FIRST_WAIT * (1 << min(failures - 1, 20)), _LONGEST_WAIT)


def spend(service: WeatherService, provider: Provider, cost: float) -> bool:
    """Count a call before it is made. If it would pass a limit, pause until it fits instead."""
    now = timezone.now().timestamp()
    calls = [call for call in service.calls if call[0] > now - max(provider.limits)]
    free_at = max(_free_at(calls, cost, *limit) for limit in provider.limits.items())
    if free_at > now:
        service.paused_until, service.is_limited = datetime.fromtimestamp(free_at, UTC), True
    else:
        slot = math.ceil(now / _SLOT_SECONDS) * _SLOT_SECONDS
        if calls and calls[-1][0] == slot:
            cost += calls.pop()[1]
        service.calls = [*calls, [slot, cost]]
    service.save()
    return free_at <= now


def _free_at(calls: list[list[float]], cost: float, seconds: int, most: float) -> float:
    """When so many calls have left the window that this one fits."""
    for made_at, spent in reversed(calls):
        cost += spent
        if cost > most:
            return made_at + seconds
    return 0.0


def note_success(service: WeatherService) -> None:
    service.failures, service.error, service.is_limited = 0, "", False
    service.save()


def note_failure(service: WeatherService, failure: FetchFailed) -> None:
    service.failures += 1
    service.error, service.is_limited = failure.summary, failure.is_limit
    wait = max(backoff(service.failures), failure.wait or timedelta(0))
    service.paused_until = timezone.now() + wait
    service.save()
