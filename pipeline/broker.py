"""What Kingpost asks of Redis. Nothing is lost while it is away, so failures are passed over."""

import logging
import threading
import time
from collections import Counter
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import redis
from celery import current_app
from django.conf import settings
from kombu.exceptions import KombuError

logger = logging.getLogger(__name__)
_REST_SECONDS = 5  # after a failure, so that requests do not each wait for a timeout
_UNANSWERED_SECONDS = 2  # after which a wake-up is sent again
_COUNT_SECONDS = 0.2
_failed_at: dict[str, float] = {}

_changing = threading.Lock()
_drawn: dict[tuple[int, int], Counter[str]] = {}  # requests left, by minute and limit, and caller
_uncounted: Counter[tuple[str, str]] = Counter()
_counted_at = -float("inf")
_sending: threading.Timer | None = None


@cache
def _client(url: str) -> redis.Redis:
    url = url.replace("redis+socket://", "unix://")
    return redis.Redis.from_url(url, socket_timeout=1, socket_connect_timeout=1, retry=None)


def _attempt(ask: Callable[[Any], Any]) -> Any:
    url = settings.CELERY_BROKER_URL
    if time.monotonic() - _failed_at.get(url, -float("inf")) < _REST_SECONDS:
        return None
    try:
        return ask(_client(url))
    except (redis.RedisError, KombuError, OSError) as error:
        _failed_at[url] = time.monotonic()
        logger.debug("Redis is away: %s", error)
        return None


def wake(job: str, lane: str, delay: float = 0) -> None:
    """Calls that come within the delay, or before a worker starts on the job, share one run."""

    def send_once(client: redis.Redis) -> None:
        shared_for = int(1000 * (delay or _UNANSWERED_SECONDS))
        if client.set(_woken(job, lane, delay), 1, nx=True, px=shared_for):
            current_app.send_task(job, [lane], queue=lane, countdown=delay or None, retry=False)

    _attempt(send_once)


def answer(job: str, lane: str) -> None:
    """A worker is about to look for work, so what commits from now on must wake one again."""
    _attempt(lambda client: client.delete(_woken(job, lane, 0)))


def _woken(job: str, lane: str, delay: float) -> str:
    return f"kingpost:woken:{job}:{lane}:{delay:g}"


def seconds_to_wait(who: str, per_minute: int) -> int:
    """Counts one request. 0 while `who` is within the limit, and if the limit is 0.

    Under a limit of thousands, a process draws a thousandth of it at a time.
    """
    if not per_minute:
        return 0
    minute, second = divmod(int(time.time()), 60)
    key, share = f"kingpost:requests:{minute}:{who}", max(per_minute // 1000, 1)
    with _changing:
        if _drawn.get((minute, per_minute), Counter())[who]:
            _drawn[minute, per_minute][who] -= 1
            return 0
    answers = _attempt(lambda r: r.pipeline().incr(key, share).expire(key, 120).execute())
    if not answers:
        return 0
    left = min(per_minute - answers[0], 0) + share
    if left > 1:
        with _changing:
            for past in [each for each in _drawn if each[0] != minute]:
                del _drawn[past]
            drawn = _drawn.setdefault((minute, per_minute), Counter())
            drawn[who] += left - 1
    return 0 if left > 0 else 60 - second


def count(name: str, amounts: Mapping[str, int]) -> None:
    """Adds to counters that all processes share. They start again when Redis does.

    What follows within a moment is added up here first.
    """
    global _counted_at, _sending
    with _changing:
        for label, amount in amounts.items():
            _uncounted[name, label] += amount
        if time.monotonic() - _counted_at < _COUNT_SECONDS:
            if _sending is None or not _sending.is_alive():
                _sending = threading.Timer(_COUNT_SECONDS, _send_counts)
                _sending.start()
            return
        _counted_at = time.monotonic()
    _send_counts()


def _send_counts() -> None:
    global _sending
    with _changing:
        amounts, _sending = dict(_uncounted), None
        _uncounted.clear()

    def add(client: redis.Redis) -> None:
        pipeline = client.pipeline()
        for (name, label), amount in amounts.items():
            pipeline.hincrby(f"kingpost:counts:{name}", label, amount)
        pipeline.execute()

    if amounts:
        _attempt(add)


def counted(name: str) -> dict[str, int] | None:
    _send_counts()
    found = _attempt(lambda client: client.hgetall(f"kingpost:counts:{name}"))
    return None if found is None else {label.decode(): int(n) for label, n in found.items()}
