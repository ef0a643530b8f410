"""Subscribers in this process, against Mosquitto."""

import json
import logging
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress

import pytest

from monitoring.mqtt import session, subscriber
from monitoring.mqtt.broker import Broker
from monitoring.mqtt.subscriber import Subscriber
from monitoring.mqtt.topics import Topics
from tests.loopback import eventually
from tests.mosquitto import Mosquitto


@pytest.fixture(scope="module")
def broker(tmp_path_factory, program):
    with Mosquitto(tmp_path_factory.mktemp("mosquitto"), program("mosquitto")) as running:
        yield running


class Store:
    """In place of the database, so that a test can hold a group in mid-air."""

    def __init__(self):
        self.groups, self.arrivals, self.is_open = [], [], threading.Event()
        self.is_open.set()

    def __call__(self, authority, received, actor):
        self.is_open.wait(60)
        self.groups.append((authority, [json.loads(payload) for payload, _ in received]))
        self.arrivals += [arrival for _, arrival in received]
        return [""] * len(received)

    def numbers(self, name=None):
        return [n for owner, group in self.groups if name in (None, owner) for n in group]


@pytest.fixture
def store(monkeypatch, caplog):
    caplog.set_level(logging.INFO, "monitoring.mqtt")
    monkeypatch.setattr(subscriber, "ingest_messages", Store())
    return subscriber.ingest_messages


@pytest.fixture
def listen(caplog):
    @contextmanager
    def listening(url, name, topics):
        before = caplog.text.count("Subscribed")
        with ThreadPoolExecutor(1) as network, ThreadPoolExecutor(1) as writers:
            made = Subscriber(name, Broker(url), name, topics, writers)
            running = network.submit(made.session.run)
            try:
                eventually(lambda: caplog.text.count("Subscribed") > before or running.done())
                yield made
            finally:
                made.stop_storing()
                writers.shutdown()
                made.session.end()
                running.result()

    return listening


def numbers(start, stop):
    return [str(number) for number in range(start, stop)]


def test_a_session_of_mqtt_3_goes_on_under_5_with_a_wider_window(broker, store, listen, settings):
    settings.MQTT_VERSION = "3.1.1"
    with listen(broker.url, "upgraded", Topics(["old/#"])):
        broker.publish("old/1", numbers(0, 100))
        eventually(lambda: len(store.numbers()) == 100)
    broker.publish("old/1", numbers(100, 400))
    settings.MQTT_VERSION = ""
    store.is_open.clear()
    with listen(broker.url, "upgraded", Topics(["old/#"])) as made:
        eventually(lambda: made.session._messages == 300)
        store.is_open.set()
        eventually(lambda: len(store.numbers()) == 400)
    assert store.numbers() == list(range(400))


def test_a_slow_database_holds_messages_at_the_broker_and_none_is_acknowledged_early(
    broker, store, listen, monkeypatch
):
    monkeypatch.setattr(session, "_MOST_BYTES", 100)  # 25 of these
    store.is_open.clear()
    with listen(broker.url, "slow", Topics(["slow/#"])) as made:
        broker.publish("slow/1", numbers(1000, 1200))
        eventually(lambda: made.session._messages >= 25)
        made.session.end()  # as if it were killed before its commit
        assert made.session._messages == 25
        eventually(lambda: made.session._woken.fileno() == -1)
        store.is_open.set()
    store.groups.clear()
    with listen(broker.url, "slow", Topics(["slow/#"])):
        eventually(lambda: len(store.numbers()) == 200)
    assert store.numbers() == list(range(1000, 1200))


def test_subscribers_that_share_get_each_message_once_between_them(broker, store, listen):
    def topics(*given):
        made = Topics(*given)
        made.follow(["pier/beam", "shared/own"])
        return made

    with listen(broker.url, "one", topics(["shared/#"])):
        pass  # a session from before the sharing
    with (
        listen(broker.url, "one", topics(["shared/#"], "group")),
        listen(broker.url, "two", topics(["$share/group/shared/#"])),
    ):
        broker.publish("shared/own", numbers(0, 50))
        broker.publish("pier/beam", numbers(50, 100))
        eventually(lambda: set(store.numbers()) == set(range(100)))
    assert sorted(store.numbers()) == list(range(100))
    assert len(store.numbers("one")) == len(store.numbers("two"))


@contextmanager
def without_mqtt_5(broker, answer):
    """The address of a relay that turns MQTT 5 away, as a broker that predates it does."""

    def copy(source, target):
        with suppress(OSError):
            while block := source.recv(65536):
                target.sendall(block)
            target.shutdown(socket.SHUT_WR)

    def serve():
        while True:
            client = stack.enter_context(listener.accept()[0])
            request = client.recv(65536)
            if b"MQTT\x05" not in request:
                break
            client.sendall(answer)
            client.close()
        behind = stack.enter_context(socket.create_connection(("127.0.0.1", broker.port)))
        behind.sendall(request)
        pool.submit(copy, behind, client)
        copy(client, behind)

    with ExitStack() as stack, ThreadPoolExecutor(2) as pool:
        listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        listener.settimeout(60)
        pool.submit(serve)
        yield f"mqtt://127.0.0.1:{listener.getsockname()[1]}"


@pytest.mark.parametrize("answer", [b"\x20\x02\x00\x01", b""], ids=["refuses", "hangs up"])
def test_a_broker_without_mqtt_5_is_spoken_to_in_3(broker, store, listen, caplog, answer):
    name = f"older{len(answer)}"
    with without_mqtt_5(broker, answer) as url, listen(url, name, Topics([name])):
        broker.publish(name, numbers(0, 3))
        eventually(lambda: store.numbers() == [0, 1, 2])
    assert "by MQTT 3.1.1" in caplog.text


def test_a_message_that_comes_again_after_a_lost_connection_keeps_its_arrival(
    broker, store, listen, monkeypatch
):
    """Its arrival dates a bare number, so another one would make a second reading of it."""
    clients, connect = [], Broker.connect
    monkeypatch.setattr(
        Broker, "connect", lambda *how: clients.append(connect(*how)) or clients[-1]
    )
    store.is_open.clear()
    with listen(broker.url, "cut", Topics(["cut/#"])) as made:
        broker.publish("cut/1", ["7"] * 30)
        eventually(lambda: made.session._messages == 30)
        clients[0].socket().shutdown(socket.SHUT_RDWR)
        eventually(lambda: made.session._messages == 60)
        store.is_open.set()
        broker.publish("cut/1", ["7"])
        eventually(lambda: len(store.numbers()) == 61)
    assert len(set(store.arrivals)) == 31


def test_a_stop_in_the_middle_of_a_backlog_loses_no_acknowledgement(
    broker, store, listen, monkeypatch
):
    monkeypatch.setattr(session, "_MOST_MESSAGES", 600)  # the rest lies unread in the socket
    monkeypatch.setattr("monitoring.mqtt.broker.WINDOW", 700)
    store.is_open.clear()
    with listen(broker.url, "stopped", Topics(["stopped/#"])) as made:
        broker.publish("stopped/1", numbers(0, 1500))
        eventually(lambda: made.session._messages == 600)
        made.stop_storing()
        store.is_open.set()
        eventually(lambda: not made._turn.locked())
        rest = list(made.session.inbox)
        store("stopped", [(each.payload, each.arrival) for each in rest], "")
        made.session._stored.append(rest)  # as the last group, just before the end
        made.session.end()
    with listen(broker.url, "stopped", Topics(["stopped/#"])):
        eventually(lambda: 1499 in store.numbers())
    assert store.numbers() == list(range(1500))


def test_a_topic_that_is_wanted_again_is_not_left(broker, store, listen, caplog):
    with listen(broker.url, "back", Topics(["back/#"])) as made:
        made.topics.follow(["pier/back"])
        made.session.follow_topics()
        made.session.leave("pier/back")  # asked for by a group from before its sensor was made
        eventually(lambda: "Subscribed to pier/back" in caplog.text and not made.session._unwanted)
        broker.publish("back/1", ["0"])
        eventually(lambda: store.numbers() == [0])
        broker.publish("pier/back", ["1"])
        eventually(lambda: store.numbers() == [0, 1])
