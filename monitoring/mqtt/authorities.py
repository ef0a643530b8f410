"""Keeps one MQTT subscriber running for each authority, also for those that are made later."""

import logging
import threading
import time
from concurrent.futures import Future, ThreadPoolExecutor
from uuid import UUID

from django.conf import settings
from django.db import connection
from django.db.models import QuerySet

from core.errors import Refused
from core.models import Authority
from monitoring.ingest.directory import edit_marks
from monitoring.ingest.groups import DATABASE_AWAY
from monitoring.models import Sensor
from monitoring.mqtt.broker import Broker
from monitoring.mqtt.subscriber import Subscriber
from monitoring.mqtt.topics import Topics

logger = logging.getLogger(__name__)
_FOLLOW_SECONDS = 2  # how soon a new authority, or a new sensor's topic, is subscribed to
_TRY_REFUSED_SECONDS = 30
_MOST_AUTHORITIES = 1000
_WRITERS = 8  # and so at most that many database connections, however many authorities there are


class Subscribers:
    """Each has its own session at the broker.

    `topics` replaces an authority's usual ones. With `share_as`, this process shares them with
    others, and that is its own name among them.
    """

    def __init__(
        self, authorities: QuerySet[Authority], topics: list[str], share_as: str = ""
    ) -> None:
        self.authorities, self.topics, self.share_as = authorities, topics, share_as
        self.stopping = threading.Event()
        self._broker = Broker(settings.MQTT_URL)
        self._running: dict[UUID, tuple[Subscriber, Future[None]]] = {}
        self._refused_at: dict[UUID, float] = {}
        self._followed: str | None = None  # the edit marks at which the topics were read
        self._sessions = ThreadPoolExecutor(_MOST_AUTHORITIES)
        self._writers = ThreadPoolExecutor(_WRITERS)

    def run(self) -> None:
        try:
            next_look = 0.0
            while not self.stopping.is_set():
                if time.monotonic() >= next_look:
                    try:
                        self._follow()
                    except DATABASE_AWAY:
                        connection.close()
                    next_look = time.monotonic() + _FOLLOW_SECONDS
                self._forget_ended()
                self.stopping.wait(0.2)
        finally:
            self._stop()

    def _stop(self) -> None:
        """The groups that are being stored are finished and acknowledged first."""
        for subscriber, _ in self._running.values():
            subscriber.stop_storing()
        self._writers.shutdown()
        for subscriber, _ in self._running.values():
            subscriber.session.end()
        self._sessions.shutdown()

    def _follow(self) -> None:
        """Starts those that are missing, and gives each the topics of its active sensors."""
        for pk, at in list(self._refused_at.items()):
            if time.monotonic() - at > _TRY_REFUSED_SECONDS:
                del self._refused_at[pk]
                self._followed = None
        if (marks := edit_marks()) == self._followed:
            return
        sensors = Sensor.objects.filter(authority__in=self.authorities, active=True).order_by()
        named: dict[UUID, list[str]] = {}
        for pk, topic in sensors.exclude(topic="").values_list("authority", "topic").distinct():
            named.setdefault(pk, []).append(topic)
        for pk, (subscriber, _) in self._running.items():
            subscriber.topics.follow(named.get(pk, ()))
            subscriber.session.follow_topics()
        for authority in self.authorities.exclude(pk__in=[*self._running, *self._refused_at]):
            self._start(authority, named.get(authority.pk, []))
        self._followed = marks

    def _start(self, authority: Authority, sensor_topics: list[str]) -> None:
        own_name = f"kingpost-{authority.pk.hex[:14]}"
        client_id = settings.MQTT_CLIENT_ID or own_name
        if self.share_as:
            client_id = f"{client_id}-{self.share_as}"
        topics = Topics(
            self.topics or [f"kingpost/{authority.code}/#"], own_name if self.share_as else ""
        )
        topics.follow(sensor_topics)
        subscriber = Subscriber(authority, self._broker, client_id, topics, self._writers)
        self._running[authority.pk] = subscriber, self._sessions.submit(subscriber.session.run)

    def _forget_ended(self) -> None:
        """One that the broker refuses is tried again later, unless it was the last one."""
        for authority_id, (subscriber, outcome) in list(self._running.items()):
            if not outcome.done():
                continue
            del self._running[authority_id]
            subscriber.stop_storing()
            try:
                outcome.result()
            except Refused as refusal:
                if not self._running:
                    raise
                self._refused_at[authority_id] = time.monotonic()
                logger.error("No readings arrive for %s. %s", subscriber.authority, refusal.detail)
