"""Senders keep writing while each server is killed. `make soak` runs more rounds."""

import os
import random
import signal
import threading
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import timedelta
from http.client import HTTPException
from statistics import fmean
from urllib.error import HTTPError
from uuid import uuid4

import psutil
import psycopg
import pytest

from tests.installation import Installation
from tests.loopback import eventually
from tests.office import SPRUCE, ago

pytestmark = pytest.mark.system
ROUNDS = int(os.environ.get("KINGPOST_SOAK_ROUNDS", 1))
SENDERS, HOURS = 4, 24 * 400


class Sender:
    """One bridge, wet throughout. What is not acknowledged is sent again, as a logger would."""

    def __init__(self, api, code):
        self.api, self.code, self.now = api, code, ago().replace(minute=0, second=0)
        self.bridge = api.send("bridges/", {"code": code, "name": code, "climate_zone": "g"})["id"]
        inputs = {"durability": SPRUCE, "installed_on": ago(days=401).date()}
        place = {"bridge": self.bridge, "code": code}
        self.part = api.send("components/", place | {"name": "Deck", **inputs})["id"]
        air = api.send("sensors/", place | {"code": f"{code}-air", "quantity": "temperature"})
        probe = {"component": self.part, "quantity": "moisture", "temperature_sensor": air["id"]}
        api.send("sensors/", place | probe)
        self.readings, self.visits, self.answers = {}, [], Counter()

    def insist(self, path, data):
        deadline = time.monotonic() + 180
        while time.monotonic() < deadline:
            try:
                return self.api.send(path, data)
            except HTTPError as error:
                self.answers[error.code, error.headers["Retry-After"]] += 1
            except (OSError, HTTPException):
                self.answers["cut off"] += 1
            time.sleep(0.2)
        raise AssertionError(f"{path} was never acknowledged: {self.answers}")

    def run(self, stopping):
        values = random.Random(self.code)
        for first in range(0, HOURS, 4):
            if stopping.wait(0.2):
                return
            hours = range(first, first + 4)
            batch = {self.now - timedelta(hours=n): values.uniform(29, 33) for n in hours}
            rows = [{"sensor": self.code, "time": t, "value": v} for t, v in batch.items()]
            air = [{"sensor": f"{self.code}-air", "time": t, "value": 15} for t in batch]
            self.insist("readings/", rows + air)
            self.readings |= batch
            if first % 40 == 0:
                visit = {"id": str(uuid4()), "bridge": self.bridge, "kind": "routine"}
                finding = {"component": self.part, "deficiency": "impact", "severity": "critical"}
                when = self.now - timedelta(hours=first + 1)
                self.insist(
                    "inspections/",
                    visit | {"inspected_at": when, "findings": [finding], "submit": True},
                )
                self.visits.append(visit["id"])


def kill_group(installation, word):
    os.killpg(eventually(lambda: installation.child(word)).pid, signal.SIGKILL)


def kill_postgres(installation):
    pid = int((installation.folder / "data/postgres/postmaster.pid").read_text().split()[0])
    server = psutil.Process(pid)
    for process in (server, *server.children()):
        with suppress(psutil.NoSuchProcess):
            process.kill()


def acknowledged_again(senders):
    counts = [len(sender.readings) for sender in senders]
    eventually(
        lambda: all(len(s.readings) > n + 8 for s, n in zip(senders, counts, strict=True)), 200
    )


def at_rest(installation):
    status = installation.json("status")
    return not (status["pending_work"] or status["unsent_notifications"])


@pytest.fixture
def installation(tmp_path, redis_server, smtp):
    made = Installation(tmp_path, REDIS_URL=redis_server.url, EMAIL_URL=smtp.url)
    made.start()
    made.database_url = made.json("status")["database_url"]
    twin = made.spawn("twin.log", "scheduler", DATABASE_URL=made.database_url, PRODUCTION="false")
    yield made
    assert twin.poll() is None, (tmp_path / "twin.log").read_text()
    twin.kill()
    twin.wait()
    made.stop()


def test_nothing_acknowledged_is_lost_or_doubled(installation, redis_server, smtp):
    api, stopping = installation.authority("soak"), threading.Event()
    senders = [Sender(api, f"S{number}") for number in range(SENDERS)]

    def lose_redis():
        redis_server.flush()
        redis_server.kill()
        failures = sum(sender.answers.total() for sender in senders)
        acknowledged_again(senders)
        assert sum(sender.answers.total() for sender in senders) == failures
        redis_server.start()

    faults = [
        lambda: kill_group(installation, "gunicorn"),
        lambda: kill_group(installation, "--concurrency"),
        lambda: kill_postgres(installation),
        redis_server.flush,
        lose_redis,
    ]
    with ThreadPoolExecutor(SENDERS) as pool:
        sending = [pool.submit(sender.run, stopping) for sender in senders]
        try:
            for number in range(ROUNDS):
                for fault in random.Random(number).sample(faults, len(faults)):
                    fault()
                    acknowledged_again(senders)
        finally:
            stopping.set()
            for done in sending:
                done.result()
    answers = sum((sender.answers for sender in senders), Counter())
    print(f"\n{sum(len(s.readings) for s in senders)} readings; failed tries: {dict(answers)}")
    assert set(answers) <= {"cut off", (503, "5")}

    eventually(lambda: at_rest(installation), 300)
    check_stored(installation, senders)
    check_assessed(installation, api, senders)
    check_alerted(api, senders, smtp)


def check_stored(installation, senders):
    own = "JOIN monitoring_sensor USING (series) WHERE code = %s ORDER BY 1"
    with psycopg.connect(installation.database_url) as database:
        for sender in senders:
            rows = database.execute(
                f"SELECT time, raw FROM monitoring_reading {own}", [sender.code]
            )
            assert rows.fetchall() == sorted(sender.readings.items())
            days = defaultdict(list)
            for instant, value in sorted(sender.readings.items()):
                days[instant.date()].append(value)
            query = f"SELECT day, count, mean, d.maximum FROM monitoring_dailysummary d {own}"
            assert database.execute(query, [sender.code]).fetchall() == [
                (day, len(v), pytest.approx(fmean(v)), max(v)) for day, v in days.items()
            ]
            visits = sender.api.list(f"inspections/?bridge={sender.bridge}&limit=1000")
            assert sorted(visit["id"] for visit in visits) == sorted(sender.visits)
            assert {len(visit["findings"]) for visit in visits} == {1}


def check_assessed(installation, api, senders):
    def assessments():
        return [api.send(f"bridges/{sender.bridge}/assessment/") for sender in senders]

    kept = assessments()
    assert all(each["components"][0]["service_life"]["measured_days"] for each in kept)
    with psycopg.connect(installation.database_url) as database:
        database.execute("DELETE FROM assessments_result")
    installation.run("assess")
    assert assessments() == kept


def check_alerted(api, senders, smtp):
    mails = {message["Message-ID"]: message.get_content() for message in smtp.messages}
    for sender in senders:
        alerts = api.list(f"alerts/?bridge={sender.bridge}")
        kinds = Counter(alert["kind"] for alert in alerts)
        assert (kinds["moisture"], kinds["critical_finding"], max(kinds.values())) == (1, 1, 1)
        for alert in alerts:
            assert sum(alert["id"] in text for text in mails.values()) == 1, alert["kind"]


def test_a_killed_import_is_finished_by_the_worker(served, tmp_path):
    api, file = served.authority("killed"), tmp_path / "bridges.csv"
    file.write_text("code,name,status\n" + "".join(f"{n},B,planned\n" for n in range(3000)))
    with psycopg.connect(served.json("status")["database_url"]) as database:
        database.execute("LOCK core_pendingwork IN SHARE MODE")  # its last write waits here
        command = served.spawn("import.log", "import", "bridges", file, "--authority", "killed")
        waiting = (
            "SELECT FROM pg_locks w JOIN pg_locks h USING (pid) WHERE NOT w.granted"
            " AND h.relation = 'bridges_bridge'::regclass AND h.mode = 'RowExclusiveLock'"
        )
        eventually(lambda: database.execute(waiting).rowcount)
        command.kill()
        command.wait()
        assert api.send("bridges/")["count"] == 0
    eventually(lambda: api.list("imports/")[0]["status"] == "done")
    assert api.send("bridges/")["count"] == 3000
