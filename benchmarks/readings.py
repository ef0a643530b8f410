"""Ingest, with summaries and duplicate checks, against COPY and a plain serializer."""

import io
import json
from statistics import median
from typing import Any

import numpy as np
import pyarrow as pa
from django.db import transaction
from django.test import Client
from pyarrow import csv
from rest_framework import serializers

from benchmarks import rig, stock
from benchmarks.rig import report, seconds, sql
from monitoring import timescale
from monitoring.models import Reading, Sensor
from tests.installation import Remote

_SENSORS = 100
_ROUNDS = 5


def table(names: list[Any], first_step: int, steps: int) -> bytes:
    """Every sensor every ten minutes, in time order, as a logger network sends it."""
    times = np.datetime64("2020-01-01", "s") + (first_step + np.arange(steps)) * 600
    columns = {
        "sensor": np.tile(names, steps),
        "time": pa.array(np.repeat(times, len(names)), pa.timestamp("s", "UTC")),
        "value": np.random.default_rng(0).uniform(10, 19, steps * len(names)).round(2),
    }
    content = io.BytesIO()
    csv.write_csv(
        pa.table(columns), content, csv.WriteOptions(include_header=False, quoting_style="none")
    )
    return content.getvalue()


def run() -> None:
    with rig.database():
        print("  on", "TimescaleDB" if timescale.is_hypertable() else "plain PostgreSQL")
        owner, token = stock.authority()
        codes = stock.sensors(stock.bridges(owner, _SENSORS, 1))
        with rig.serving() as url:
            _csv_over_http(Remote(url, token), codes)
        _json_batches(token, codes)
    _large_file()


def _csv_over_http(api: Remote, codes: list[str]) -> None:
    sql("CREATE TABLE twin (LIKE monitoring_reading INCLUDING INDEXES)")
    if timescale.is_hypertable():
        sql(
            "SELECT create_hypertable('twin', 'time', create_default_indexes => false,"
            " chunk_time_interval => interval '90 days')"
        )
    ours, bare = [], []
    for number in range(_ROUNDS):
        binary = _sorted_binary(number * 10_000, 10_000)
        named = b"sensor,time,value\n" + table(codes, number * 10_000, 10_000)
        while sql("SELECT 1 FROM core_pendingwork LIMIT 1"):
            sql("SELECT pg_sleep(0.5)")
        sql("CHECKPOINT")
        bare.append(
            seconds(rig.copy_in, "twin (series, time, raw, future)", binary, "(FORMAT binary)")
        )
        sql("CHECKPOINT")
        ours.append(seconds(api.send, "readings/", named, "text/csv"))
    assert Reading.objects.count() == _ROUNDS * 1_000_000
    rounds = ", ".join(f"{b / o:.2f}" for b, o in zip(bare, ours, strict=True))
    detail = f"{median(ours):.2f} s against {median(bare):.2f} s ({rounds}); the aim is 0.9"
    what = "1 million rows of CSV over HTTP: rate against binary COPY"
    report(what, median(bare) / median(ours), detail, least=0.7)


def _sorted_binary(first_step: int, steps: int) -> bytes:
    """As many readings, in the order of the index, and in PostgreSQL's own form."""
    cells = {"series": ">i4", "time": ">i8", "raw": ">f8", "future": "?"}
    layout = [("cells", ">i2")]
    for name, kind in cells.items():
        layout += [(f"{name} size", ">i4"), (name, kind)]
    rows = np.zeros(_SENSORS * steps, layout)
    rows["cells"] = len(cells)
    for name in cells:
        rows[f"{name} size"] = rows.dtype[name].itemsize
    times = np.datetime64("2020-01-01", "s") + (first_step + np.arange(steps)) * 600
    rows["time"] = np.tile((times - np.datetime64("2000-01-01", "us")).astype(int), _SENSORS)
    rows["series"] = np.arange(_SENSORS).repeat(steps)
    rows["raw"] = np.random.default_rng(0).uniform(10, 19, len(rows)).round(2)
    return b"PGCOPY\n\xff\r\n\0" + bytes(8) + rows.tobytes() + b"\xff\xff"


class _PlainSerializer(serializers.ModelSerializer):
    """What a first version would be: a lookup and an INSERT for each row, in one transaction."""

    sensor = serializers.SlugRelatedField("code", queryset=Sensor.objects.all(), source="series")
    value = serializers.FloatField(source="raw")

    class Meta:
        model = Reading
        fields = ["sensor", "time", "value"]
        validators: list[Any] = []

    def create(self, values: dict[str, Any]) -> Reading:
        return Reading.objects.create(**values | {"series": values["series"].series}, future=False)


@transaction.atomic
def _plainly(content: bytes) -> None:
    form = _PlainSerializer(data=json.loads(content), many=True)
    form.is_valid(raise_exception=True)
    form.save()


def _json_batches(token: str, codes: list[str]) -> None:
    """Ours goes through the whole request; the baseline is the serializer alone."""

    def batch(step: int) -> bytes:
        lines = (line.split(",") for line in table(codes, step, 10).decode().splitlines())
        return json.dumps(
            [{"sensor": s, "time": t, "value": float(v)} for s, t, v in lines]
        ).encode()

    def post(content: bytes) -> None:
        assert (
            client.post("/api/v1/readings/", content, "application/json").json()["accepted"] == 1000
        )

    client = Client(headers={"Authorization": f"Bearer {token}"})
    ours = median(seconds(post, batch(60_000 + 10 * n)) for n in range(30))
    plain = median(seconds(_plainly, batch(70_000 + 10 * n)) for n in range(_ROUNDS))
    detail = f"{ours * 1e3:.0f} ms against {plain * 1e3:.0f} ms"
    report("JSON batches of 1,000: rate against ModelSerializer", plain / ours, detail, least=20)


def _large_file() -> None:
    found, path = [], rig.scratch("readings.csv")
    for millions in (1, 10):
        with rig.database():
            codes = stock.sensors(stock.bridges(stock.authority()[0], _SENSORS, 1))
            with path.open("wb") as file:
                file.write(b"sensor,time,value\n")
                file.writelines(table(codes, n * 10_000, 10_000) for n in range(millions))
            start_up, _ = rig.measured("-m", "kingpost", "status")
            taken, peak = rig.measured("-m", "kingpost", "import", "readings", path)
            assert Reading.objects.count() == millions * 1_000_000
            found.append(taken - start_up)
    path.unlink()
    detail = f"{found[1]:.1f} s against {found[0]:.1f} s, without start-up"
    report(
        "Importing 10 million rows: time against 1 million", found[1] / found[0], detail, most=12
    )
    report("Importing 10 million rows: peak MB", peak, most=500)
