"""What an hour's readings and a day's reassessment cost, through to alerts and work."""

import gc
import json
import tracemalloc
from datetime import UTC, datetime, timedelta

from benchmarks import assessment, rig
from benchmarks.rig import note, seconds, sql
from core.models import Authority
from monitoring.ingest.directory import Directory
from monitoring.ingest.messages import Arrival
from monitoring.ingest.service import ingest_document
from monitoring.ingest.unread import ingest_messages
from monitoring.models import Sensor
from pipeline import queue, runner

_BRIDGES = 5000


def _settle() -> None:
    kind = queue.Kind
    runner.run_until_idle(kind.ASSESS_AUTHORITY, kind.ASSESS, kind.RULES, kind.PROPOSE)


def _send(owner: Authority, codes: list[str], hours_ago: int) -> None:
    time = (datetime.now(UTC) - timedelta(hours=hours_ago)).isoformat()
    ingest_document(owner, [{"sensor": code, "time": time, "value": 15} for code in codes])


def _publish(owner: Authority, codes: list[str]) -> None:
    now = datetime.now(UTC)
    rows = ({"sensor": code, "time": now.isoformat(), "value": 15} for code in codes)
    ingest_messages(owner, [(json.dumps(row).encode(), Arrival(now)) for row in rows], "MQTT")


def _kept_bytes(owner: Authority, codes: list[str]) -> float:
    tracemalloc.start()
    directory = Directory(owner)
    series = [sensor.series for sensor in directory.find(codes).values()]
    for derived in (directory.corrected, directory.reaches, directory.limits):
        derived.of(series)
    gc.collect()
    size, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return size / len(codes)


def _bytes(pattern: str) -> int:
    size = "SELECT sum(pg_total_relation_size(oid)) FROM pg_class WHERE relkind = 'r' AND relname ~"
    return int(sql(f"{size} %s", pattern)[0][0])


def run() -> None:
    with rig.database():
        owner, _ = assessment.build(_BRIDGES)
        _settle()
        sql("VACUUM ANALYZE")
        stock = _bytes("^(bridges|assessments|alerts|planning)_|^core_audit")
        note("kB for a bridge of ten components, with results and audit", stock / _BRIDGES / 1e3)
        days = sql("SELECT count(*) FROM monitoring_dailysummary")[0][0]
        note("Bytes for a daily summary", _bytes("^monitoring_dailysummary$") / days)

        queue.enqueue(queue.Kind.ASSESS_AUTHORITY, [owner.pk])
        note("ms for a bridge's daily run", seconds(_settle) / _BRIDGES * 1e3)
        codes = list(Sensor.objects.values_list("code", flat=True))
        _send(owner, codes, 3)
        _settle()
        _send(owner, codes, 2)
        watched = len(codes) / 2
        note("ms of jobs after readings on a bridge", seconds(_settle) / watched * 1e3)
        alone = sum(seconds(_send, owner, [code], 1) for code in codes[:200])
        note("ms to store a reading that comes alone", alone / 200 * 1e3)
        grouped = seconds(_publish, owner, codes)
        note("ms to store a reading in a backlog of messages", grouped / len(codes) * 1e3)
        note("kB of a process's memory for a sensor that sends", _kept_bytes(owner, codes) / 1e3)

        sql(
            "INSERT INTO monitoring_reading (series, time, raw, future)"
            " SELECT series, now() - n * interval '1 hour', 15, false"
            " FROM generate_series(1100, 101, -1) n, monitoring_sensor ORDER BY 2"
        )
        size = _bytes("^(monitoring_reading|_hyper_.*)$")
        note("Bytes for a reading", size / len(codes) / 1000)
