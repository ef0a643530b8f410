"""Messages that are stored together give what they would alone, or as a file."""

import gzip
import json
import threading
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from itertools import count, pairwise
from statistics import fmean
from zoneinfo import ZoneInfo

import psycopg
import pyarrow as pa
import pytest
from django.db import connection, connections, transaction
from hypothesis import example, given, settings
from hypothesis import strategies as st

from core.models import AuditEntry, Authority, QueuedJob
from imports.kinds import Run
from imports.options import ImportOptions
from monitoring import storage, timescale
from monitoring.ingest import directory, gathering, groups, spool
from monitoring.ingest.groups import Message, store_messages
from monitoring.ingest.messages import Arrival
from monitoring.ingest.plain_times import plain_time
from monitoring.ingest.report import OUTCOMES
from monitoring.ingest.service import ingest_file
from monitoring.ingest.unread import ingest_messages
from monitoring.models import DailySummary, Reading, SeriesChange, UnreadMessage
from pipeline import queue
from tabular.times import TimeReader
from tests.loopback import eventually
from tests.office import ago, counts, settle

NOON = datetime(2024, 5, 1, 12, tzinfo=UTC)
LOCAL = "Europe/Stockholm"


def row(sensor, minutes, value):
    time = NOON + timedelta(minutes=minutes)
    return {"sensor": sensor, "time": time.isoformat(), "value": value}


def publish(office, *documents, topic="t"):
    """As one group. Gives why each was kept as unread."""
    payloads = [d if isinstance(d, bytes) else json.dumps(d).encode() for d in documents]
    return ingest_messages(office.authority, [(p, Arrival(NOON, topic)) for p in payloads], "MQTT")


def values(office, code):
    return [value for _, value in office.values(code)]


def stored_state():
    earliest = {}
    for series, since in SeriesChange.objects.order_by("-since").values_list("series", "since"):
        earliest[series] = since
    return repr((  # as text, in which NaN equals NaN and every bit of a number counts
        list(Reading.objects.order_by("series", "time").values_list()),
        list(DailySummary.objects.order_by("series", "day").values_list()),
        sorted(earliest.items()),
        sorted(set(QueuedJob.objects.values_list("kind", "key"))),
    ))  # fmt: skip


@pytest.fixture
def mixed(office):
    """A plain probe, a calibrated one with an excluded period, resistance, and Fahrenheit."""
    bridge = office.bridge()
    office.sensor(bridge, "plain")
    adjusted = {"sensor": office.sensor(office.bridge("B2"), "adjusted")["id"]}
    office.post("calibrations/", adjusted | {"valid_from": NOON, "gain": 1.1, "offset": -0.3})
    period = {"start": NOON + timedelta(hours=4), "end": NOON + timedelta(hours=8)}
    office.post("exclusions/", adjusted | period | {"reason": "Cable"})
    office.sensor(bridge, "resistance", unit="MOhm")
    office.sensor(bridge, "fahrenheit", "temperature", unit="°F")
    QueuedJob.objects.all().delete()


_READINGS = st.lists(
    st.tuples(
        st.sampled_from(["plain", "plain", "plain", "adjusted", "resistance", "fahrenheit"]),
        st.integers(-8, 8).map(lambda n: 120 * n) | st.just(100 * 525_600),  # or in a century
        st.sampled_from([12.1, 12.3, 999, -5, None]) | st.integers(1, 9999).map(lambda n: n / 77),
    ),
    min_size=1,
    max_size=24,
)


@settings(max_examples=20)
@given(readings=_READINGS, cuts=st.sets(st.integers(1, 23)), is_in_order=st.booleans())
@example([("plain", n, n / 7) for n in range(24)], {5, 6, 20}, True)
def test_readings_give_the_same_state_singly_in_groups_and_as_a_file(
    office, mixed, tmp_path, readings, cuts, is_in_order
):
    if is_in_order:
        readings.sort(key=lambda reading: reading[1])
    rows = [row(*reading) for reading in readings]

    def in_groups(edges):
        messages = [Message(each, Arrival(NOON), "test") for each in rows]
        for start, stop in pairwise(edges):
            store_messages(office.authority, messages[start:stop])
        return [message.outcome().report.as_dict() for message in messages]

    def as_a_file():
        lines = (
            f"{r['sensor']},{r['time']},{'' if r['value'] is None else r['value']}" for r in rows
        )
        (tmp_path / "file.csv").write_text("\n".join(["sensor,time,value", *lines, ""]))
        return [ingest_file(Run(office.authority, tmp_path / "file.csv", ImportOptions()))]

    def tried(send, *arguments):
        with transaction.atomic():
            reports, state = send(*arguments), stored_state()
            transaction.set_rollback(True)
        totals = {name: sum(r[name] for r in reports) for name in (*OUTCOMES, "flagged")}
        return state, totals, reports

    singly = tried(in_groups, range(len(rows) + 1))
    assert tried(in_groups, [0, *sorted(cuts), 24]) == singly
    assert tried(as_a_file)[:2] == singly[:2]


def test_a_summary_that_is_carried_on_equals_one_worked_out_by_hand(office, site):
    sent = {minute: 10 + minute % 17 / 3 for minute in range(0, 1500, 50)}
    for minute, value in sent.items():
        publish(office, row("M1", minute, value))
    days = defaultdict(list)
    for minute, value in sent.items():
        days[(NOON + timedelta(minutes=minute)).date()].append(value)
    columns = ("day", "count", "mean", "minimum", "maximum", "last_value")
    assert list(DailySummary.objects.order_by("day").values_list(*columns)) == [
        (day, len(own), pytest.approx(fmean(own)), min(own), max(own), own[-1])
        for day, own in days.items()
    ]


def test_a_later_reading_reads_none_of_its_day_unless_the_summary_is_of_an_older_release(
    office, site, monkeypatch
):
    read, readings_in = [], storage.readings_in
    monkeypatch.setattr(storage, "readings_in", lambda s: read.append(s) or readings_in(s))
    publish(office, row("M1", 0, 10))
    publish(office, row("M1", 1, 11))
    assert not read
    DailySummary.objects.update(total=None)
    publish(office, row("M1", 2, 15))
    assert (len(read), DailySummary.objects.get().mean) == (1, 12)


_MOMENTS = st.datetimes(datetime(2001, 9, 10), datetime(2090, 1, 1))


@given(
    st.builds(
        lambda moment, gap, digits, offset: moment.isoformat(gap, "microseconds")[:digits] + offset,
        _MOMENTS,
        st.sampled_from("T "),
        st.sampled_from([16, 19, 23, 26]),
        st.sampled_from(["", "", "Z", "+02:00", "-09:30", "+14:00"]),
    )
    | st.builds(
        str.format,
        st.sampled_from(["{0:.0f}", "{0:.6f}", "{0}", "{0:.0f}123"]),
        st.floats(1e9, 3.9e9),
    )
)
@example("2024-05-01T12:00:00.123456789Z")
@example("2060-07-01T12:00")
def test_a_plain_time_is_read_as_a_tables_is(text):
    cells, zone = pa.array([text]), ZoneInfo(LOCAL)
    times = TimeReader("time", zone, None, lambda: [cells]).parse(cells)
    is_clear = times.earlier[0] == times.later[0] and not times.skipped[0]
    assert plain_time(text, zone) == (times.earlier[0] if is_clear else None)


@pytest.mark.parametrize("text", ["2024-10-27T02:30", "2024-03-31T02:30", "2024-02-30T12:00Z"])
def test_a_time_that_came_twice_or_never_is_not_plain(text):
    assert plain_time(text, ZoneInfo(LOCAL)) is None


def test_each_bad_message_gets_its_own_error_and_the_rest_are_stored(office, site, monkeypatch):
    add_readings = storage.add_readings

    def fail_on_66(rows):
        if 66 in rows["raw"]:
            connection.cursor().execute("SELECT 1 / 0")
        add_readings(rows)

    monkeypatch.setattr(storage, "add_readings", fail_on_66)
    causes = publish(
        office,
        row("M1", 0, 10),
        b'{"sensor": ',
        row("nobody", 1, 11),
        row("M1", 2, 66),
        [row("M1", 3, 13), row("M1", 4, "wet")],
        b"sensor,time,value\nM1,2024-05-01T12:05Z,15\n",
        row("M1", 5, 99),  # a conflict with the table before it
        row("M1", 6, 16),
    )
    expected = ["", "not valid JSON", "'nobody'", "division by zero", "'wet'", "", "", ""]
    assert [bool(cause) for cause in causes] == [bool(words) for words in expected]
    assert all(words in cause for words, cause in zip(expected, causes, strict=True))
    assert values(office, "M1") == [10, 13, 15, 16]
    assert UnreadMessage.objects.count() == 4


def test_a_rate_of_rain_goes_back_to_the_reading_before_it_in_the_same_group(office, site):
    office.sensor(site["bridge"], "R", "rain", unit="mm/h")
    assert not any(publish(office, row("R", 0, 6), row("R", 10, 6), row("R", 40, 6)))
    assert values(office, "R") == [6, 1, 3]


def test_a_reading_that_replaces_a_premature_one_is_put_down_to_its_own_sender(office, site):
    publish(office, row("M1", 0, 10))
    Reading.objects.update(future=True)
    DailySummary.objects.update(count=0, flagged=1)
    messages = [Message(row("M1", n, 12), Arrival(NOON), name) for n, name in ((1, "A"), (0, "B"))]
    store_messages(office.authority, messages)
    assert AuditEntry.objects.get(action="overwritten").actor == "B"


def test_every_edit_counts_from_the_next_message(office, site):
    minutes = count()

    def send(code="M1"):
        QueuedJob.objects.all().delete()
        report = office.post("readings/", [row(code, next(minutes), 10)])
        newest = DailySummary.objects.order_by("last_time").last()
        return counts(report), newest.last_value, set(map(str, _queued("assess")))

    probe, first = site["M1"]["id"], site["bridge"]["id"]
    assert send() == ({"accepted": 1}, 10, {first})
    office.post("calibrations/", {"sensor": probe, "valid_from": NOON, "gain": 2})
    assert send()[1] == 20
    second = office.bridge("B2")["id"]
    office.patch(f"sensors/{probe}/", {"bridge": second})
    assert send()[2] == {second}
    office.post("readings/", [row("new", 0, 10)], 400)
    office.sensor(site["bridge"], "new")
    assert send("new")[0] == {"accepted": 1}
    office.post("exclusions/", {"sensor": probe, "start": NOON, "reason": "Cable"})
    assert office.post("readings/", [row("M1", 99, 10)])["flagged"] == 1
    Authority.objects.update(timezone=LOCAL)
    publish(office, {"sensor": "T1", "time": "2024-05-01 14:00", "value": 5})
    assert office.values("T1") == [("2024-05-01T12:00:00Z", 5)]


def _queued(kind, **how):
    return set(QueuedJob.objects.filter(kind=kind, **how).values_list("key", flat=True))


def test_a_steady_run_of_edits_does_not_keep_readings_out(office, site, monkeypatch):
    lock = storage.lock_and_find_days

    def after_an_edit(*arguments):
        connection.cursor().execute("UPDATE bridges_bridge SET name = name")
        return lock(*arguments)

    monkeypatch.setattr(storage, "lock_and_find_days", after_an_edit)
    assert publish(office, row("M1", 0, 10)) == [""]
    assert values(office, "M1") == [10]


def test_a_token_stops_at_once_when_it_is_revoked_or_loses_its_role(office, site):
    device, viewer = office.as_role("device"), office.as_role("inspector")
    for sender in (device, viewer):
        sender.post("readings/", [row("M1", 0, 10)])
    with connection.cursor() as cursor:
        cursor.execute("UPDATE core_token SET revoked_at = now() WHERE role = 'device'")
        cursor.execute("UPDATE core_token SET role = 'viewer' WHERE role = 'inspector'")
    device.post("readings/", [row("M1", 1, 10)], 401)
    viewer.post("readings/", [row("M1", 1, 10)], 403)


def test_the_short_way_answers_as_the_api_does(office, site, settings):
    def answer(body, **how):
        with transaction.atomic():
            response = office.send("POST", "readings/", body, X_Request_ID="same", **how)
            transaction.set_rollback(True)
        headers = dict(response.headers)
        headers.pop("Vary", None)  # the short way reads no cookie
        return response.status_code, headers, response.content

    settings.MAX_JSON_BYTES = 1000
    good = json.dumps([row("M1", 0, 10)]).encode()
    for body, how in [
        *((body, {}) for body in (good, [row("nobody", 0, 10)], b"[{", 7, [], {"a": 1})),
        (good + b" " * 1000, {}),
        (good, {"Content_Encoding": "br"}),
        (good, {"Accept": "text/html"}),
        *(
            (body, {"Content_Encoding": "gzip"})
            for body in (gzip.compress(good), gzip.compress(good + b" " * 1000), good)
        ),
    ]:
        assert answer(body, **how) == answer(body, content_type="application/x.logger+json", **how)


def test_a_table_by_mqtt_is_read_in_the_zone_that_the_authority_has_now(office, site):
    Authority.objects.update(timezone=LOCAL)  # the subscriber's own record is from its start
    assert publish(office, b"sensor,time,value\nT1,2024-05-01 14:00,5\n") == [""]
    assert office.values("T1") == [("2024-05-01T12:00:00Z", 5)]


def test_a_directory_that_a_slower_thread_read_before_an_edit_is_not_taken_as_fresh(
    office, site, monkeypatch
):
    class Overtaken(dict):
        def pop(self, pk, default):
            self[pk] = old

    old = directory.renew_directory(office.authority)
    monkeypatch.setattr(directory, "_kept", Overtaken({office.authority.pk: old}))
    Authority.objects.update(timezone=LOCAL)
    assert directory.renew_directory(office.authority).authority.timezone == LOCAL


def test_no_odd_message_holds_up_its_group(office, site):
    odd = [
        b'{"sensor": "\\ud800", "time": 1, "value": 1}',
        b'{"\\u0000": 1}',
        b"\xff\xfe\x00\xd8\n\x00a\x00",
        b"sensor,time,value\nM\x001,2024-05-01,\xed\xa0\x80\n",
        b"\x1f\x8b\x08",
        b"[" * 5000 + b"]" * 5000,
        row("x" * 20_000, 0, 1),
        row("M1", 0, 10**400),
        {"sensor": "M1", "time": "9999-12-31T23:59:59-14:00", "value": 1},
        [{"bn": "M1", "bt": 1e300, "v": 1}],
    ]
    causes = publish(office, row("M1", 1, 10), *odd, row("M1", 2, 11))
    assert list(map(bool, causes)) == [False, *[True] * len(odd), False]
    assert values(office, "M1") == [10, 11]


def test_a_stream_queues_each_bridge_once_and_a_crossed_limit_goes_first(office):
    codes = [f"S{n}" for n in range(40)]
    office.load("bridges", "code,name\n" + "".join(f"{code},Mill\n" for code in codes))
    lines = "".join(f"{code},{code},displacement\n" for code in codes)
    office.load("sensors", f"bridge,code,quantity\n{lines}")
    [watched] = [each for each in office.list("sensors/") if each["code"] == "S7"]
    seconds = count(3000, -1)

    def send_round(value_of_watched):
        time = ago(seconds=next(seconds)).isoformat()
        sent = dict.fromkeys(codes, 1) | {"S7": value_of_watched}
        publish(office, *({"sensor": c, "time": time, "value": v} for c, v in sent.items()))

    send_round(1)
    office.post("alert-rules/", {"kind": "threshold", "sensor": watched["id"], "critical": 5})
    QueuedJob.objects.all().delete()
    for _ in range(3):
        send_round(4)
    assert Counter(QueuedJob.objects.values_list("kind", "bulk")) == {("assess", True): 40}
    assert SeriesChange.objects.count() == 40
    send_round(6)
    assert list(map(str, _queued("rules", bulk=False))) == [watched["bridge"]]
    settle()
    assert [alert["severity"] for alert in office.list("alerts/?kind=threshold")] == ["critical"]
    assert not QueuedJob.objects.exists()


def in_a_thread(pool, work, *arguments):
    def run():
        try:
            return work(*arguments)
        finally:
            connections.close_all()

    return pool.submit(run)


@pytest.mark.django_db(transaction=True)
def test_work_that_others_do_at_the_same_time(office, site, monkeypatch):
    """In one test, since each with real commits has to empty the whole database."""
    publish(office, row("M1", 0, 10))
    with (
        psycopg.connect(**connection.get_connection_params()) as other,
        ThreadPoolExecutor(4) as pool,
    ):
        # A calibration that commits while a message waits for its sensor counts for that message.
        other.execute("SELECT FROM monitoring_sensor WHERE code = 'M1' FOR NO KEY UPDATE")
        other.execute(
            "INSERT INTO monitoring_calibration"
            ' (id, authority_id, sensor_id, valid_from, gain, "offset", note)'
            " SELECT id, authority_id, id, '2024-05-01T12:00:30Z', 2, 0, '' FROM monitoring_sensor"
            " WHERE code = 'M1'"
        )
        sizes, store = [], groups.store_messages
        monkeypatch.setattr(gathering, "_PATIENCE_SECONDS", 60)
        monkeypatch.setattr(
            gathering, "store_messages", lambda a, m: sizes.append(len(m)) or store(a, m)
        )
        senders = [office.as_role("device") for _ in range(4)]
        first = in_a_thread(pool, senders[0].post, "readings/", [row("M1", 1, 10)])
        eventually(lambda: other.execute("SELECT FROM pg_locks WHERE NOT granted").rowcount)

        # The requests that come meanwhile share a transaction, and each has its own answer.
        bodies = [row("M1", 2, 11), row("nobody", 2, 11), row("M1", 0, 10)]
        others = [
            in_a_thread(pool, sender.send, "POST", "readings/", [body])
            for sender, body in zip(senders[1:], bodies, strict=True)
        ]
        waiting = gathering._gathering
        eventually(lambda: waiting and len(waiting[office.authority.pk].messages) == 3)
        other.commit()
        assert first.result()["accepted"] == 1
        answers = [each.result() for each in others]
        assert [(a.status_code, counts(a.json())) for a in answers] == [
            (200, {"accepted": 1}), (400, {"status": 400, "rejected": 1}), (200, {"duplicates": 1}),
        ]  # fmt: skip
        assert sizes == [1, 3]
        assert DailySummary.objects.get().total == 10 + 20 + 22

        # A worker cannot take the job or the note that readings not yet committed rely on.
        QueuedJob.objects.exclude(pk=QueuedJob.objects.filter(kind="assess").first().pk).delete()
        written, may_commit = threading.Event(), threading.Event()

        @transaction.atomic
        def write_and_wait():
            publish(office, row("M1", 3, 10))
            written.set()
            may_commit.wait(60)

        writing, bridges = in_a_thread(pool, write_and_wait), list(_queued("assess"))
        written.wait(60)
        with transaction.atomic():
            queue.take("assess", bridges)
            assert storage.take_changes(bridges)
        may_commit.set()
        writing.result()
        assert (QueuedJob.objects.count(), SeriesChange.objects.count()) == (1, 1)

        # The steps of a large body are stored side by side, and give one report.
        monkeypatch.setattr(spool, "STEP_ROWS", 1000)
        sent = [row(code, -720 * n, 12) for n in range(1100) for code in ("M1", "T1")]
        lines = [",".join(map(str, each.values())) for each in sent]
        table = "\n".join(["sensor,time,value", *lines, "T1,1965-01-01,3", "T1,2024-05-02,inf"])
        report = office.post("readings/", table, content_type="text/csv")
        assert counts(report) == {"accepted": 2200, "conflicts": 1, "rejected": 1}
        assert sum(DailySummary.objects.values_list("count", flat=True)) == 2204
        assert Reading.objects.count() == 2204

        # A connection that the server has ended is replaced without a failed request.
        connection.health_check_done = False
        other.execute(
            "SELECT pg_terminate_backend(%s, 5000)", [connection.connection.info.backend_pid]
        )
        assert office.post("readings/", [row("M1", 4, 10)])["accepted"] == 1


@pytest.mark.parametrize(
    ("edition", "version", "offers"),
    [("apache", "2.19.3", False), ("timescale", "2.9.3", False), ("timescale", "2.11.0-dev", True)],
)
def test_compression_needs_the_community_edition_and_a_version_that_takes_late_readings(
    edition, version, offers
):
    assert timescale.offers_compression(edition, version) is offers


def test_late_readings_are_taken_whether_or_not_old_chunks_are_compressed(office, site):
    """Only a server with TimescaleDB's community edition compresses any."""
    office.post("readings/", [row("M1", 0, 10), row("M1", 2, 12)])
    if timescale.compress_old_chunks():
        with connection.cursor() as cursor:
            cursor.execute("SELECT compress_chunk(c) FROM show_chunks('monitoring_reading') c")
    late = office.post("readings/", [row("M1", 1, 11), row("M1", 2, 12)])
    assert counts(late) == {"accepted": 1, "duplicates": 1}
    office.post("readings/?overwrite=true", [row("M1", 0, 13)])
    assert (values(office, "M1"), DailySummary.objects.get().mean) == ([13, 11, 12], 12)
