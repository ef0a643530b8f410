"""Readings and findings keep coming while faults are injected. `make soak` injects 100."""

import json
import os
import random
import threading
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from statistics import fmean

import psycopg
import pytest
from celery import Celery

from tests.installation import Installation
from tests.loopback import eventually
from tests.mail_server import MailServer
from tests.mosquitto import Mosquitto
from tests.office import ago
from tests.redis_server import RedisServer
from tests.soak.faults import Faults, SmallDisk
from tests.soak.traffic import Devices, Emergencies, Insistent, Logger
from tests.webhook_server import WebhookServer

pytestmark = pytest.mark.system
FAULTS = int(os.environ.get("KINGPOST_SOAK_FAULTS", 0))  # without it, each kind once
DEADLINE_SECONDS = 60


@pytest.fixture(scope="module")
def site(tmp_path_factory, program):
    """An installation on a small disk, with two schedulers, and the servers around it."""
    folder = tmp_path_factory.mktemp("soak")
    with ExitStack() as stack:
        redis, mail = RedisServer(program("redis-server")), MailServer()
        redis.start()
        stack.callback(redis.kill)
        mail.start()
        stack.callback(mail.stop)
        disk = SmallDisk(folder / "disk")
        stack.callback(disk.remove)
        site = Installation(
            folder,
            KINGPOST_DATA_DIR=str(disk.folder / "data"),
            TMPDIR=str(disk.folder),
            REDIS_URL=redis.url,
            EMAIL_URL=mail.url,
            WEBHOOK_ALLOWED_NETWORKS="127.0.0.1/32",
            WEBHOOK_TIMEOUT_SECONDS="3",
            JOB_TIME_LIMITS="drop_old_sessions=1",
            PGAPPNAME="serve",
        )
        site.broker = stack.enter_context(Mosquitto(folder, program("mosquitto")))
        site.redis, site.redis_in_hand, site.mail, site.disk = redis, threading.Lock(), mail, disk
        site.sound_hook = stack.enter_context(WebhookServer())
        site.stalling_hook = stack.enter_context(WebhookServer())
        stack.callback(site.stop)
        site.start()
        site.database_url = site.json("status")["database_url"]
        shared = {"DATABASE_URL": site.database_url, "PRODUCTION": "false"}
        twin = stack.enter_context(site.spawn("twin.log", "scheduler", **shared))
        stack.callback(twin.kill)

        def subscribe():
            own = shared | {"MQTT_URL": site.broker.url, "PGAPPNAME": "mqtt"}
            site.subscriber = site.spawn("mqtt.log", "mqtt", "--authority", "soak", **own)
            stack.callback(site.subscriber.kill)

        site.subscribe = subscribe
        yield site
        assert twin.poll() is None, (folder / "twin.log").read_text()


def old_release_sends(site, task):
    """As release 0.1.0 did: with no arguments, to Celery's default queue."""
    with Celery(broker=site.redis.url, set_as_current=False, fixups=[]) as app:
        app.send_task(task)


def test_a_job_that_overruns_is_stopped_counted_and_shown(site):
    def shown():
        return site.json("status")["jobs"]["drop_old_sessions"]

    with psycopg.connect(site.database_url) as database:
        database.execute("LOCK django_session")
        old_release_sends(site, "drop_old_sessions")
        eventually(lambda: "overran its 1 s" in site.log)
        eventually(lambda: shown()["stopped"])
    assert shown()["error"] == "It was stopped at its time limit of 1 s."
    old_release_sends(site, "drop_old_sessions")
    eventually(lambda: not shown()["failing"])


def inject(faults, number):
    """Two at a time, in a seeded order. Every kind has its turn before any comes again."""
    kinds, shuffler = faults.kinds(), random.Random(0)
    order = [fault for _ in range(number or 1) for fault in shuffler.sample(kinds, len(kinds))]
    locks = {fault: threading.Lock() for fault in kinds}

    def run(fault):
        with locks[fault]:
            fault()
        return fault.__name__

    with ThreadPoolExecutor(2) as pool:
        return Counter(pool.map(run, order[: number or None]))


def at_rest(site):
    status = site.json("status")
    return not (status["pending_work"] or status["unsent_notifications"])


def has_arrived(site, probes):
    query = "SELECT FROM monitoring_reading JOIN monitoring_sensor USING (series) WHERE code = %s"
    with psycopg.connect(site.database_url) as database:
        return all(database.execute(query, [p.code]).rowcount >= len(p.readings) for p in probes)


def test_nothing_acknowledged_is_lost_or_doubled_and_critical_alerts_are_on_time(site):
    api, stopping = site.authority("soak"), threading.Event()
    hooks = {"sound webhook": site.sound_hook, "stalling webhook": site.stalling_hook}
    for server in hooks.values():
        server.id = api.send("webhooks/", {"url": server.url})["id"]
    loggers = [Logger(api, f"S{number}") for number in range(2)]
    site.subscribe()
    devices = [Devices(api, "Q", site.broker), Devices(api, "H"), Devices(api, "G")]
    emergencies = Emergencies(api, bridges=min(3 * FAULTS, 900) or 40)
    users = [Insistent(api), Insistent(site.authority("other"))]
    faults = Faults(site, users, loggers, import_rows=10_000 if FAULTS else 2000)
    eventually(lambda: "Subscribed" in (site.folder / "mqtt.log").read_text())

    senders = (*loggers, *devices, emergencies)
    with ThreadPoolExecutor(len(senders)) as pool:
        sending = [pool.submit(each.run, stopping) for each in senders]
        try:
            injected = inject(faults, FAULTS)
        finally:
            stopping.set()
            for done in sending:
                done.result()
    for user, import_id in faults.imports:
        user.finish(import_id)
    eventually(lambda: emergencies.correct_those_that_alerted() or not emergencies.wet)
    probes = [probe for each in devices for probe in each.probes]
    eventually(lambda: has_arrived(site, probes), 300)
    site.subscriber.terminate()
    eventually(lambda: at_rest(site), 300)

    failures = sum((each.failures for each in (*senders, *users)), Counter())
    print(f"\n{injected.total()} faults: {dict(injected)}\nFailed tries: {dict(failures)}")
    assert set(failures) <= {"cut off", (503, "5")}
    sent = sum(len(probe.readings) for probe in probes)
    print(f"{sent} readings came one by one")
    assert api.list("unread-messages/") == []
    check_stored(site, [*loggers, *probes])
    check_assessed(site, api, loggers)
    check_visits_and_imports(site, api, emergencies, faults)
    check_order(api, hooks.values())
    check_on_time(api, emergencies, faults, site.mail, hooks)


def test_a_full_disk_answers_503_and_recovers_by_itself(site):
    """With more rows than the database's files have room for."""
    if site.disk.refusal:
        pytest.skip(site.disk.refusal)
    user, hours = Insistent(site.authority("full")), 1500
    bridge = user.send("bridges/", {"code": "B", "name": "Mill"})["id"]
    user.send("sensors/", {"bridge": bridge, "code": "T", "quantity": "temperature"})
    rows = [{"sensor": "T", "time": ago(hours=n), "value": n % 20} for n in range(hours)]
    with site.disk.full() as top_up:
        eventually(lambda: top_up() or user.attempt("readings/", rows) == 503)
    assert (503, "5") in user.failures
    assert user.send("readings/", rows)["accepted"] == hours


def check_stored(site, loggers):
    own = "JOIN monitoring_sensor USING (series) WHERE code = %s ORDER BY 1"
    with psycopg.connect(site.database_url) as database:
        for logger in loggers:
            rows = database.execute(
                f"SELECT time, raw FROM monitoring_reading {own}", [logger.code]
            )
            assert rows.fetchall() == sorted(logger.readings.items())
            days = defaultdict(list)
            for instant, value in sorted(logger.readings.items()):
                days[instant.date()].append(value)
            query = f"SELECT day, count, mean, d.maximum FROM monitoring_dailysummary d {own}"
            assert database.execute(query, [logger.code]).fetchall() == [
                (day, len(v), pytest.approx(fmean(v)), max(v)) for day, v in days.items()
            ]


def check_assessed(site, api, loggers):
    def assessments():
        return [api.send(f"bridges/{logger.bridge}/assessment/") for logger in loggers]

    kept = assessments()
    assert all(each["components"][0]["service_life"]["measured_days"] for each in kept)
    with psycopg.connect(site.database_url) as database:
        ids = [logger.bridge for logger in loggers]
        database.execute("DELETE FROM assessments_result WHERE bridge_id = ANY(%s::uuid[])", [ids])
        database.execute(
            "INSERT INTO core_pendingwork (kind, key) SELECT 'assess', unnest(%s::uuid[])", [ids]
        )
    old_release_sends(site, "assess")
    eventually(lambda: not any(each["stale"] for each in assessments()))
    assert assessments() == kept


def check_visits_and_imports(site, api, emergencies, faults):
    visits = api.list("inspections/?limit=1000")
    assert sorted(visit["id"] for visit in visits) == sorted(emergencies.visits)
    assert {len(visit["findings"]) for visit in visits} == {1}
    with psycopg.connect(site.database_url) as database:
        counts = database.execute(
            "SELECT count(*), count(DISTINCT name) FROM bridges_bridge WHERE code LIKE 'I%'"
            " GROUP BY authority_id"
        )
        assert set(counts) == {(faults.import_rows, 1)}  # each import whole, or not at all


def check_order(api, servers):
    for server in servers:
        log = api.list(f"deliveries/?webhook={server.id}&limit=1000")
        assert list(server.accepted) == [f"msg_{m['id'].replace('-', '')}" for m in reversed(log)]
        told = defaultdict(list)
        for _, body in server.accepted.values():
            document = json.loads(body)
            single = document["data"] | {"event": document["type"].removeprefix("alert.")}
            for alert in document["data"].get("alerts", [single]):
                if alert["kind"] == "moisture" and alert["bridge_code"].startswith("E"):
                    told[alert["id"]].append(alert["event"])
        assert ["opened", "resolved"] in told.values()
        # A summary gives an alert's last event only.
        assert all(events in (["opened", "resolved"], ["resolved"]) for events in told.values())


def check_on_time(api, emergencies, faults, mail, hooks):
    alerts = defaultdict(list)
    for alert in api.list("alerts/?limit=1000"):
        alerts[alert["bridge"], alert["kind"]].append(alert["id"])
    mails = {}
    for message in mail.messages:
        mails.setdefault(message["Message-ID"], (message.arrived, message.get_content()))
    arrivals = {"mail": list(mails.values())}
    for name, server in hooks.items():
        arrivals[name] = [(at, body.decode()) for at, body in server.accepted.values()]
    for receiver, messages in arrivals.items():
        delays = []
        for subject, acknowledged in emergencies.acknowledged.items():
            [alert] = alerts[subject]
            times = [at for at, text in messages if alert in text]
            assert len(times) == 1 if receiver == "mail" else times, (receiver, subject)
            delays.append(faults.seconds_up(acknowledged, times[0], receiver))
        print(f"{len(delays)} critical alerts by {receiver}: the slowest in {max(delays):.1f} s")
        assert max(delays) <= DEADLINE_SECONDS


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
