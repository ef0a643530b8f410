"""Stores one authority's messages. Each is acknowledged only once its readings are committed.

A group is whatever arrived while the group before it was being stored, so a lone message waits
for nothing, and a backlog goes in large transactions.
"""

import logging
import threading
from concurrent.futures import Executor

from django.db import connection

from core.models import Authority
from monitoring.ingest.groups import DATABASE_AWAY, MOST_MESSAGES
from monitoring.ingest.unread import ingest_messages
from monitoring.mqtt.broker import Broker
from monitoring.mqtt.session import Received, Session
from monitoring.mqtt.topics import Topics

logger = logging.getLogger(__name__)
_ACTOR = "MQTT"
_MOST_BYTES = 2_000_000  # of one group; parsed, they take many times as much
_PAUSE_SECONDS = 2


class Subscriber:
    """It borrows one of the `writers` for one group at a time, so its messages keep their order."""

    def __init__(
        self,
        authority: Authority,
        broker: Broker,
        client_id: str,
        topics: Topics,
        writers: Executor,
    ) -> None:
        self.authority, self.topics, self._writers = authority, topics, writers
        self.session = Session(broker, client_id, topics, self._ask_for_writer)
        self._stopping = threading.Event()
        self._turn = threading.Lock()  # held from asking for a writer until it is done

    def stop_storing(self) -> None:
        """What is not yet stored stays unacknowledged, and the broker sends it again."""
        self._stopping.set()

    def _ask_for_writer(self) -> None:
        if self.session.inbox and not self._stopping.is_set() and self._turn.acquire(False):
            try:
                self._writers.submit(self._store_next_group)
            except RuntimeError:  # they were stopped just now
                self._turn.release()

    def _store_next_group(self) -> None:
        try:
            inbox, size = self.session.inbox, 0
            group: list[Received] = []
            while inbox and len(group) < MOST_MESSAGES and size < _MOST_BYTES:
                group.append(inbox.popleft())
                size += len(group[-1].payload)
            if self._store(group):
                self.session.acknowledge(group)
        finally:
            self._turn.release()
        self._ask_for_writer()

    def _store(self, group: list[Received]) -> bool:
        """Waits for as long as the database is away. False if told to stop meanwhile."""
        received = [(each.payload, each.arrival) for each in group]
        while not self._stopping.is_set():
            try:
                causes = ingest_messages(self.authority, received, _ACTOR)
            except DATABASE_AWAY as error:
                logger.warning("The database is away, so the messages wait: %s", error)
            except Exception:  # such as a database that has become read-only
                logger.exception("The messages could not be stored or kept, so they wait.")
            else:
                unread = {e.arrival.topic for e, cause in zip(group, causes, strict=True) if cause}
                for topic in unread:
                    logger.warning("Kept an unread message from %r.", topic)
                    # The session outlasts a restart, and with it a removed sensor's subscription.
                    if not self.topics.is_wanted(topic):
                        self.session.leave(topic)
                return True
            connection.close()
            self._stopping.wait(_PAUSE_SECONDS)
        return False
