"""Queues the assessment of the bridges that new readings concern, once for each group.

While messages are few, each bridge is assessed within seconds. In a stream that would take all the
workers' time, and an alert would wait behind a thousand quiet bridges. So those rest for a while
in the bulk lane, and only the bridges on which a reading has crossed a limit go first.
"""

import time
from collections import defaultdict
from dataclasses import dataclass, field
from math import inf
from uuid import UUID

from monitoring.ingest.crossings import find_crossings
from monitoring.ingest.directory import Directory
from monitoring.storage import Rows
from pipeline import queue

# More messages than this, for more bridges than this, within so many seconds, are a stream.
_STREAM_SIZE, _STREAM_SECONDS = 30, 3
_REST_SECONDS = 10  # in a stream, a bridge gathers its readings for this long


@dataclass
class _Pace:
    """Of one authority's messages in this process."""

    counted_since: float = -inf
    messages: int = 0
    bridges: set[UUID] = field(default_factory=set)
    streams_until: float = -inf

    def is_streaming(self, messages: int, bridges: set[UUID]) -> bool:
        """Counts these messages too."""
        now = time.monotonic()
        if now - self.counted_since > _STREAM_SECONDS:
            self.counted_since, self.messages, self.bridges = now, 0, set()
        self.messages += messages
        if len(self.bridges) <= _STREAM_SIZE:
            self.bridges |= bridges
        if min(self.messages, len(self.bridges)) > _STREAM_SIZE:
            self.streams_until = now + _STREAM_SECONDS
        return now < self.streams_until


_paces: defaultdict[UUID, _Pace] = defaultdict(_Pace)


def follow_up(directory: Directory, news: Rows, messages: int) -> None:
    """In the transaction that stores the readings. `news` is of `crossings.DAY_NEWS`."""
    changed = set(news["series"].tolist())
    reaches = directory.reaches.of(changed)
    bridges = {pk for series in changed for pk in reaches[series].bridges}
    borrowers = {pk for series in changed for pk in reaches[series].borrowers} - bridges
    is_streaming = _paces[directory.authority.pk].is_streaming(messages, bridges)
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
