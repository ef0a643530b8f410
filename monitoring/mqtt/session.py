"""One session at the broker. It has a thread of its own, so a slow database does not end it."""

import logging
import os
import selectors
import socket
import ssl
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from django.utils import timezone
from paho.mqtt.client import Client, MQTTMessage

from core.errors import Refused
from monitoring.ingest.messages import Arrival
from monitoring.mqtt.broker import WINDOW, Broker
from monitoring.mqtt.topics import Topics, unshared

logger = logging.getLogger(__name__)
_ANSWER_SECONDS = 10
_PARTING_SECONDS = 3
_LONGEST_PAUSE_SECONDS = 30
# With this much not yet stored, nothing more is read. That holds back QoS 0 too.
_MOST_MESSAGES, _MOST_BYTES = 2 * WINDOW, 16_000_000
_TRY_OLDER = ("Unsupported protocol version", "Malformed packet", "Protocol error")
_TRY_LATER = (
    "Server unavailable", "Server busy", "Quota exceeded", "Connection rate exceeded",
    "Unspecified error",
)  # fmt: skip


class Received(NamedTuple):
    payload: bytes
    arrival: Arrival
    client: Client  # after a reconnect its id may be another message's, and it is sent again
    packet_id: int
    qos: int


class Session:
    """Only `run` touches the client. Other threads leave their wishes, and wake it."""

    def __init__(
        self, broker: Broker, client_id: str, topics: Topics, on_messages: Callable[[], None]
    ) -> None:
        self.broker, self.client_id, self.topics = broker, client_id, topics
        self.inbox: deque[Received] = deque()
        self._on_messages = on_messages
        self._ending = threading.Event()
        self._stored: deque[list[Received]] = deque()
        self._unwanted: deque[str] = deque()
        self._waker, self._woken = socket.socketpair()
        self._waker.setblocking(False)
        self._messages = self._bytes = 0  # received, and not yet stored
        # By packet id, which the broker gives to no other message until it is acknowledged.
        self._unacknowledged: dict[int, tuple[int, Arrival]] = {}  # with the payload's hash
        self._topics_changed = False
        self._answer: Any = None  # to the request to connect
        self._subscribed: set[str] = set()
        self._requests: dict[int | None, list[str]] = {}  # subscriptions not yet answered

    def acknowledge(self, committed: list[Received]) -> None:
        self._stored.append(committed)
        self._wake()

    def follow_topics(self) -> None:
        self._topics_changed = True
        self._wake()

    def leave(self, topic: str) -> None:
        self._unwanted.append(topic)

    def end(self) -> None:
        self._ending.set()
        self._wake()

    def _wake(self) -> None:
        with suppress(OSError):
            self._waker.send(b".")

    def run(self) -> None:
        """Connects again and again until it is ended. Raises Refused if the broker refuses."""
        pause = 1
        with self._waker, self._woken:
            while not self._ending.is_set():
                try:
                    if self._connect_and_listen():
                        pause = 1
                except OSError as error:
                    logger.warning(
                        "Cannot reach the broker at %s (%s). Trying again.", self.broker, error
                    )
                self._ending.wait(pause)
                pause = min(2 * pause, _LONGEST_PAUSE_SECONDS)

    def _connect_and_listen(self) -> bool:
        """Whether it was connected. A broker without MQTT 5 says so, or just hangs up."""
        for version in self.broker.versions:
            client = self._connect(version)
            try:
                reason = str(self._answer or "")
                if reason == "Success":
                    logger.info("Connected to %s by MQTT %s.", self.broker, version)
                    self._listen(client)
                    return True
            finally:
                _disconnect(client)
            is_last = version == self.broker.versions[-1]
            if reason in _TRY_LATER or self._ending.is_set():
                break
            if reason and (is_last or reason not in _TRY_OLDER):
                raise Refused(f"The broker refused the connection: {reason}.")
        if self._ending.is_set():
            return False
        raise ConnectionError(reason or "it did not answer")

    def _connect(self, version: str) -> Client:
        client = self.broker.connect(self.client_id, version)
        self._answer, self._subscribed, self._requests = None, set(), {}
        client.on_connect = self._answered
        client.on_message, client.on_subscribe = self._received, self._granted
        client.on_socket_register_write = lambda *_: None  # so that it writes only when told to
        deadline = time.monotonic() + _ANSWER_SECONDS
        while self._answer is None and client.socket() and time.monotonic() < deadline:
            if self._ending.is_set():
                break
            client.loop_write()
            self._wait(client, reads=True)
            client.loop_read()
        return client

    def _answered(self, client: Client, _: Any, flags: Any, reason: Any, __: Any) -> None:
        self._answer = reason
        if not reason.is_failure and not flags.session_present:
            self._unacknowledged.clear()

    def _listen(self, client: Client) -> None:
        self._topics_changed = True
        while client.socket():
            is_ending = self._ending.is_set()
            self._send(client)
            if is_ending:
                return
            self._wait(client, reads=self._has_room())
            before = self._messages
            while self._has_room():
                count = self._messages
                client.loop_read()
                if self._messages == count:
                    break
            if self._messages > before:
                self._on_messages()
            client.loop_misc()
        logger.warning("The connection to the broker at %s was lost.", self.broker)

    def _has_room(self) -> bool:
        return self._messages < _MOST_MESSAGES and self._bytes < _MOST_BYTES

    def _wait(self, client: Client, reads: bool) -> None:
        line: Any = client.socket()
        if line is None or (reads and isinstance(line, ssl.SSLSocket) and line.pending()):
            return
        events = selectors.EVENT_READ if reads else 0
        if client.want_write():
            events |= selectors.EVENT_WRITE
        with selectors.PollSelector() as selector:
            selector.register(self._woken, selectors.EVENT_READ)
            if events:
                selector.register(line, events)
            if any(key.fileobj is self._woken for key, _ in selector.select(timeout=1)):
                self._woken.recv(4096)

    def _send(self, client: Client) -> None:
        """Acknowledgements go in the order of their messages, as MQTT asks."""
        if self._topics_changed:
            self._topics_changed = False
            self._subscribe(client)
        while self._unwanted:
            topic = self._unwanted.popleft()
            if not self.topics.is_wanted(topic):  # a sensor may have taken it since
                client.unsubscribe(self.topics.subscription_to(topic))
        while self._stored:
            for payload, _, sent_by, packet_id, qos in self._stored.popleft():
                self._messages -= 1
                self._bytes -= len(payload)
                if sent_by is client:
                    self._unacknowledged.pop(packet_id, None)
                    client.ack(packet_id, qos)
        if client.want_write():
            with _in_one_piece(client.socket()):
                client.loop_write()

    def _subscribe(self, client: Client) -> None:
        wanted = self.topics.subscriptions()
        new, gone = wanted - self._subscribed, self._subscribed - wanted
        if new:
            _, request = client.subscribe([(topic, 1) for topic in sorted(new)])
            self._requests[request] = sorted(new)
        # The session may be older than the sharing, and would then bring each message twice.
        if gone := gone | (unshared(new) - wanted):
            client.unsubscribe(sorted(gone))
        self._subscribed = wanted

    def _received(self, client: Client, _: Any, message: MQTTMessage) -> None:
        """A broker marks as retained only what it sends because of a new subscription."""
        payload = bytes(message.payload)
        arrival = Arrival(timezone.now(), message.topic, bool(message.retain))
        if message.qos:
            arrival = self._first_arrival(message, hash(payload), arrival)
        self.inbox.append(Received(payload, arrival, client, message.mid, message.qos))
        self._messages += 1
        self._bytes += len(payload)

    def _first_arrival(self, message: MQTTMessage, content: int, arrival: Arrival) -> Arrival:
        """A message that its arrival dates is then a duplicate when the broker sends it again."""
        if message.dup and message.mid in self._unacknowledged:
            earlier_content, earlier = self._unacknowledged[message.mid]
            if (earlier_content, earlier.topic) == (content, arrival.topic):
                return earlier
        self._unacknowledged[message.mid] = content, arrival
        return arrival

    def _granted(self, client: Client, _: Any, request: int, reasons: Any, __: Any) -> None:
        answers = list(zip(self._requests.pop(request, []), reasons, strict=False))
        for topic in (topic for topic, reason in answers if reason.is_failure):
            if topic in self.topics.required:
                raise Refused(f"The broker refused a subscription to {topic}.")
            logger.warning("The broker refused a subscription to a sensor's topic, %r.", topic)
        if granted := [topic for topic, reason in answers if not reason.is_failure]:
            logger.info("Subscribed to %s.", ", ".join(granted))


def _disconnect(client: Client) -> None:
    """Waits for the broker to hang up.

    Closing on messages that are still unread would reset the connection. The broker would lose
    the last acknowledgements, and send those messages again.
    """
    line: Any = client.socket()
    if line is None:
        return
    with socket.socket(fileno=os.dup(line.fileno())) as kept_open:
        was_connected = client.is_connected()
        client.disconnect()
        client.loop_write()
        deadline = time.monotonic() + _PARTING_SECONDS
        with suppress(OSError):
            while was_connected and (seconds := deadline - time.monotonic()) > 0:
                kept_open.settimeout(seconds)
                if not kept_open.recv(1 << 16):
                    break


@contextmanager
def _in_one_piece(line: Any) -> Iterator[None]:
    """On Linux, a thousand acknowledgements then wake the broker once, not a thousand times."""

    def cork(is_on: bool) -> None:
        with suppress(AttributeError, OSError):
            line.setsockopt(socket.IPPROTO_TCP, socket.TCP_CORK, is_on)

    cork(True)
    try:
        yield
    finally:
        cork(False)
