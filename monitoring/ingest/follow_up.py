"""Queues the assessment of the bridges that new readings concern, once for each group."""

import time
from collections.abc import Iterable, Mapping
from uuid import UUID

from monitoring.ingest.crossings import find_crossings
from monitoring.ingest.directory import Directory
from monitoring.services import Reach
from monitoring.storage import Rows
from pipeline import queue

# Up to this pace, each bridge is assessed within seconds of its readings.
_MESSAGES_A_SECOND = 50
_MESSAGES_AT_ONCE = 200
_REST_SECONDS = 10  # beyond it, a bridge gathers its readings for this long
_paces: dict[UUID, tuple[float, float]] = {}  # for each authority: a leaky bucket's level, and when


def follow_up(directory: Directory, news: Rows, messages: int) -> None:
    """In the transaction that stores the readings. `news` is of `crossings.DAY_NEWS`."""
    is_streaming = _is_streaming(directory.authority.pk, messages)
    changed = set(news["series"].tolist())
    reaches = directory.reaches.of(changed)
    bridges = _bridges(reaches, changed)
    borrowers = {pk for series in changed for pk in reaches[series].borrowers} - bridges
    rest = _REST_SECONDS if is_streaming else 0
    queue.enqueue_once(queue.Kind.ASSESS, borrowers, bulk=True, rest_seconds=rest)
    if not is_streaming and len(bridges) < queue.BULK_FROM:
        queue.enqueue_once(queue.Kind.ASSESS, bridges)
        return
    crossings = find_crossings(news, directory.limits.of(changed))
    sensors = directory.by_series
    certain = {sensors[series].bridge_id for series in crossings.certain}
    possible = {sensors[series].bridge_id for series in crossings.possible}
    queue.enqueue_once(queue.Kind.RULES, certain, bulk=False)
    queue.enqueue_once(queue.Kind.ASSESS, possible)
    queue.enqueue_once(queue.Kind.ASSESS, bridges - possible, bulk=True, rest_seconds=rest)


def _bridges(reaches: Mapping[int, Reach], changed: Iterable[int]) -> set[UUID]:
    return {pk for series in changed for pk in reaches[series].bridges}


def _is_streaming(authority_id: UUID, messages: int) -> bool:
    """Counts the messages. The bucket holds two seconds' more, so a stream's end shows soon."""
    now = time.monotonic()
    level, then = _paces.get(authority_id, (0, now))
    level = max(level - (now - then) * _MESSAGES_A_SECOND, 0) + messages
    _paces[authority_id] = min(level, _MESSAGES_AT_ONCE + 2 * _MESSAGES_A_SECOND), now
    return level > _MESSAGES_AT_ONCE
