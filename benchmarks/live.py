"""Readings that come one by one, over MQTT and HTTP, with the workers on the same cores."""

import http.client
import json
import os
import shutil
import socket
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from datetime import UTC, datetime, timedelta
from itertools import count
from statistics import median
from typing import Any
from urllib.parse import urlsplit

import numpy as np
import psutil
from django.db import connection
from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion

from alerts.models import Alert, Rule
from benchmarks import rig, stock
from benchmarks.rig import note, report, sql
from core.models import Authority, Token
from core.tokens import issue_token
from monitoring import timescale
from monitoring.models import Sensor
from tests.mosquitto import Mosquitto

_SENSORS = 1000  # each on a bridge of its own, which is the most work for the assessments
_BACKLOG = 20_000
_SENDERS = 4
_STREAM_SECONDS = float(os.environ.get("KINGPOST_BENCH_STREAM_SECONDS", 15))
_TOPIC = "kingpost/bench/readings"


class Network:
    """The sensors send in turn. Each reading is a second after its sensor's last."""

    def __init__(self, owner: Authority) -> None:
        self.owner = owner
        self.codes = stock.sensors(stock.bridges(owner, _SENSORS, 1))
        self._start = datetime.now(UTC).replace(microsecond=0) - timedelta(hours=2)
        self._numbers = count()
        self.sent = 0

    def reading(self, value: float | None = None) -> bytes:
        number = next(self._numbers)
        self.sent = max(self.sent, number + 1)
        second, sensor = divmod(number, _SENSORS)
        time = (self._start + timedelta(seconds=second)).isoformat()
        row = {"sensor": self.codes[sensor], "time": time, "value": value or 12 + number % 41 / 10}
        return json.dumps(row).encode()

    def is_stored(self, reading: bytes) -> bool:
        row = json.loads(reading)
        found = sql(
            "SELECT 1 FROM monitoring_reading WHERE time = %s"
            " AND series = (SELECT series FROM monitoring_sensor WHERE authority_id = %s"
            " AND code = %s)",
            *(datetime.fromisoformat(row["time"]), self.owner.pk, row["sensor"]),
        )
        return bool(found)

    def await_commit(self, reading: bytes, every: float) -> None:
        _until(lambda: self.is_stored(reading), every)


def run() -> None:
    program = shutil.which("mosquitto") or shutil.which("mosquitto", path="/usr/sbin")
    with rig.database():
        print("  on", "TimescaleDB" if timescale.is_hypertable() else "plain PostgreSQL")
        network = Network(stock.authority()[0])
        sql("ANALYZE monitoring_sensor, bridges_bridge, bridges_component")
        with rig.serving() as url:
            _over_http(url, network)
            if program:
                with Mosquitto(rig.scratch(""), program) as broker:
                    _over_mqtt(broker, network)
            else:
                print("  Mosquitto is not installed, so MQTT is left out.")
        [(stored,)] = sql("SELECT count(*) FROM monitoring_reading")
        [(summed,)] = sql("SELECT sum(count) FROM monitoring_dailysummary")
        assert stored == summed == network.sent, (stored, summed, network.sent)


def _until(is_done: Callable[[], object], every: float) -> None:
    deadline = time.monotonic() + 120
    while not is_done():
        assert time.monotonic() < deadline, "It did not happen in two minutes."
        time.sleep(every)


def _note_delays(what: str, seconds: list[float]) -> None:
    middle, late = np.percentile(seconds, [50, 99]) * 1e3
    note(f"{what}: median ms", middle, f"99th percentile {late:.1f} ms, of {len(seconds):,}")


def _over_http(url: str, network: Network) -> None:
    """An answer means committed, so a request's time is an upper bound on that to its commit."""
    tokens = [issue_token(Token(authority=network.owner, role="device")) for _ in range(_SENDERS)]
    lines = [http.client.HTTPConnection(urlsplit(url).netloc) for _ in tokens]

    def ask(sender: int, body: bytes | None) -> float:
        start, line = time.perf_counter(), lines[sender]
        if body:
            headers = {
                "Authorization": f"Bearer {tokens[sender]}",
                "Content-Type": "application/json",
            }
            line.request("POST", "/api/v1/readings/", body, headers)
        else:
            line.request("GET", "/healthz")
        answer = line.getresponse()
        assert answer.status == 200, answer.read()
        answer.read()
        return time.perf_counter() - start

    def together(bodies: list[Any]) -> tuple[float, list[float]]:
        """The rate, and each request's time."""
        start = time.perf_counter()
        with ThreadPoolExecutor(_SENDERS) as pool:
            shares = pool.map(lambda n: [ask(n, b) for b in bodies[n::_SENDERS]], range(_SENDERS))
            delays = [delay for share in shares for delay in share]
        return len(bodies) / (time.perf_counter() - start), delays

    together([None] * 100)
    together([network.reading() for _ in range(40)])
    _note_delays("HTTP, a lone reading, to its answer", [
        time.sleep(0.02) or ask(0, network.reading()) for _ in range(50)  # type: ignore[func-returns-value]
    ])  # fmt: skip
    _until(lambda: not sql("SELECT 1 FROM core_pendingwork LIMIT 1"), 0.2)
    bare, _ = together([None] * 3000)
    ours, delays = together([network.reading() for _ in range(3000)])
    detail = f"{ours:,.0f} against {bare:,.0f} a second; the aim is 0.5"
    report("HTTP from four senders: rate against /healthz", ours / bare, detail, least=0.2)
    _note_delays("HTTP from four senders, to the answer", delays)
    for line in lines:
        line.close()


@contextmanager
def _subscribed(broker: Mosquitto, version: str) -> Iterator[tuple[psutil.Popen, float]]:
    """`kingpost mqtt`, and the moment at which it had connected."""
    command = [sys.executable, "-m", "kingpost", "mqtt"]
    settings = os.environ | {"MQTT_URL": broker.url, "MQTT_VERSION": version}
    with psutil.Popen(command, env=settings, stderr=subprocess.PIPE, text=True) as process:
        try:
            next(line for line in process.stderr if "Connected" in line)
            yield process, time.perf_counter()
        finally:
            process.terminate()


def _storing_nothing(broker: Mosquitto, expected: int) -> float:
    """The seconds that paho takes for its session's messages, at its quickest: by MQTT 3.1.1."""
    client = Client(CallbackAPIVersion.VERSION2, "bare", clean_session=False)
    numbers = count(1)

    def received(*_: Any) -> None:
        if next(numbers) == expected:
            client.disconnect()

    client.on_message = received
    client.on_subscribe = lambda *_: None if expected else client.disconnect()
    start = time.perf_counter()
    client.connect("127.0.0.1", broker.port)
    client.subscribe("bare", 1)
    client.loop_forever()
    return time.perf_counter() - start


def _over_mqtt(broker: Mosquitto, network: Network) -> None:
    _storing_nothing(broker, 0)
    with _subscribed(broker, "5") as (process, _):
        next(line for line in process.stderr if "Subscribed" in line)
    rates = {}
    for version, size in (("5", _BACKLOG), ("3.1.1", _BACKLOG // 4)):
        backlog = [network.reading() for _ in range(size)]
        broker.publish(_TOPIC, backlog)
        if version == "5":
            broker.publish("bare", backlog)
            rates["bare"] = size / _storing_nothing(broker, size)
        with _subscribed(broker, version) as (process, start):
            network.await_commit(backlog[-1], 0.02)
            rates[version] = size / (time.perf_counter() - start)
            detail = f"{rates[version]:,.0f} against {rates['bare']:,.0f} a second"
            ratio = rates[version] / rates["bare"]
            if version == "5":
                what = "MQTT backlog of 20,000: rate against storing nothing"
                report(what, ratio, f"{detail}; the aim is 0.5", least=0.15)
                _stream(broker, network, process, rates[version] / 2)
            else:
                note("The same by MQTT 3.1.1, in the broker's own window", ratio, detail)


def _stream(broker: Mosquitto, network: Network, subscriber: psutil.Popen, rate: float) -> None:
    """At half the backlog's rate. Now and then one reading passes its sensor's limit."""
    line: Any = broker.sender.socket()
    line.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    sensors = {sensor.code: sensor for sensor in Sensor.objects.all()}
    Rule.objects.bulk_create(
        Rule(authority=network.owner, kind="threshold", sensor=sensor, critical=18)
        for sensor in sensors.values()
    )
    lone = []
    for _ in range(50):
        time.sleep(0.02)
        reading, start = network.reading(), time.perf_counter()
        broker.sender.publish(_TOPIC, reading, 1)
        network.await_commit(reading, 0.0005)
        lone.append(time.perf_counter() - start)
    _note_delays("MQTT, a lone reading, to its commit", lone)

    newest, crossed = [(reading, time.perf_counter())], {}
    delays, alerted, samples, ended = [], {}, [], threading.Event()

    def watch_commits() -> None:
        with closing(connection):
            while not ended.wait(0.03):
                previous = newest[0]
                _until(lambda: newest[0] is not previous or ended.is_set(), 0.001)  # noqa: B023
                reading, sent_at = newest[0]
                network.await_commit(reading, 0.004)
                delays.append(time.perf_counter() - sent_at)

    def watch_workers() -> None:
        with closing(connection):
            while not ended.is_set() or len(alerted) < len(crossed):
                for code in Alert.objects.filter(kind="threshold").values_list(
                    "sensor__code", flat=True
                ):
                    alerted.setdefault(code, time.perf_counter() - crossed[code])
                [(waiting,)] = sql("SELECT count(*) FROM core_pendingwork")
                samples.append((waiting, subscriber.memory_info().rss / 1e6))
                assert time.perf_counter() - start < _STREAM_SECONDS + 120, "An alert is missing."
                time.sleep(0.25)

    start, sent = time.perf_counter(), 0
    with ThreadPoolExecutor() as pool:
        watchers = [pool.submit(watch_commits), pool.submit(watch_workers)]
        try:
            while (elapsed := time.perf_counter() - start) < _STREAM_SECONDS:
                if elapsed > 2 * len(crossed) + 1:
                    reading = network.reading(19)
                    crossed.setdefault(json.loads(reading)["sensor"], time.perf_counter())
                    broker.sender.publish(_TOPIC, reading, 1)
                for _ in range(int(elapsed * rate) - sent):
                    reading, sent = network.reading(), sent + 1
                    broker.sender.publish(_TOPIC, reading, 1)
                newest[0] = reading, time.perf_counter()
                time.sleep(0.01)
            network.await_commit(reading, 0.01)
        finally:
            ended.set()
        for watcher in watchers:
            watcher.result()
    _note_delays(f"MQTT at half that rate, {rate:,.0f} a second, to commit", delays)
    waits = list(alerted.values())
    detail = f"the median of {len(waits)} is {median(waits):.1f} s"
    report("Meanwhile: longest s from crossing a limit to its alert", max(waits), detail, most=10)
    waiting, memory = np.array(samples).T
    detail = f"at most {waiting.max():,.0f} rows for {sent:,} readings"
    report("Meanwhile: queued jobs for each bridge", waiting.max() / _SENSORS, detail, most=6)
    early, late = memory[len(memory) // 3], memory[-1]
    detail = f"{late:.0f} MB against {early:.0f} MB"
    report("Meanwhile: memory at the end against after a third", late / early, detail, most=1.1)
