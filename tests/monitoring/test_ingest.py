import gzip
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from itertools import count

import numpy as np
import pandas as pd
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from hypothesis import given
from hypothesis import settings as examples
from hypothesis import strategies as st

from monitoring.ingest import spool
from monitoring.models import DailySummary, Reading
from tests.office import Api, ago, body, counts

pytestmark = pytest.mark.usefixtures("site")
NOON = datetime(2024, 5, 1, 12, tzinfo=UTC)


def hours(number):
    return NOON + timedelta(hours=number)


def post_csv(office, text, query="", **options):
    return office.post(f"readings/{query}", text, **{"content_type": "text/csv"} | options)


def test_good_rows_are_kept_and_every_other_is_counted(office):
    office.readings("M1", [(hours(0), 10), (hours(1), 11)])
    report = post_csv(
        office,
        "sensor,time,value\n"
        "M1,2024-05-01T14:00+02:00,10.0\nM1,2024-05-01T13:00Z,99\nM1,2024-05-01T14:00Z,12\n"
        "M1,2024-05-01T15:00Z,NA\nM1,2024-05-01T16:00Z,wet\nM9,2024-05-01T16:00Z,1\nM1,soon,1\n",
    )
    assert counts(report) == {
        "accepted": 1,
        "duplicates": 1,
        "conflicts": 1,
        "missing": 1,
        "rejected": 3,
    }
    assert [(e["row"], e["column"]) for e in report["errors"]] == [
        (6, "value"),
        (7, "sensor"),
        (8, "time"),
    ]
    assert report["unknown_sensors"] == ["M9"]
    assert [value for _, value in office.values("M1")] == [10, 11, 12]


def test_it_is_a_400_only_if_no_row_could_be_read(office):
    rows = [{"sensor": "M1", "time": NOON, "value": True}, {"sensor": "M1", "value": 1}, 7]
    assert office.post("readings/", rows, 400)["rejected"] == 3


def test_an_overwrite_needs_an_engineer_and_is_audited(office):
    office.readings("M1", [(NOON, 10)])
    row = {"sensor": "M1", "time": NOON, "value": 14}
    office.as_role("device").post("readings/?overwrite=true", [row], 403)
    assert office.post("readings/?overwrite=true", [row])["overwritten"] == 1
    assert office.values("M1", "&bucket=day") == [("2024-05-01T00:00:00Z", 14)]
    [entry] = office.list("audit/?action=overwritten")
    assert entry["changes"] == {NOON.isoformat(): {"old": 10, "new": 14}}


def test_a_gzip_body(office):
    packed = gzip.compress(b"time;M1;T1\n2024-05-01 12:00;9,99;-3\n")
    assert post_csv(office, packed, Content_Encoding="gzip")["accepted"] == 2
    assert office.values("M1") == [("2024-05-01T12:00:00Z", 9.99)]


def test_impossible_and_future_values_are_shown_but_count_nowhere(office):
    report = office.readings("M1", [(hours(0), 140), (hours(1), -4), (ago(days=-2), 15)])
    assert (report["accepted"], report["flagged"]) == (3, 2)
    assert [row["flag"] for row in office.list("readings/?sensor=M1")] == [
        None,
        "impossible",
        "future",
    ]
    assert office.list("readings/?sensor=M1&bucket=day")[0]["mean"] == 140
    assert office.list("sensors/?code=M1")[0]["latest"]["value"] == 140


def test_latest_goes_by_measurement_time(office):
    office.readings("M1", [(ago(hours=1), 15)])
    office.readings("M1", [(ago(hours=5), 25)])
    assert office.list("sensors/?code=M1")[0]["latest"]["value"] == 15


def test_a_stuck_sensor_is_reported_and_its_values_still_count(office):
    office.readings("M1", [(ago(hours=n), 60) for n in range(120)])
    office.readings("T1", [(ago(days=3), 5)])
    assert [sensor["health"] for sensor in office.list("sensors/")] == ["stuck", "silent"]
    assert {value for _, value in office.values("M1", "&bucket=day")} == {60}


def test_the_doubled_hour_is_settled_by_the_order_of_the_rows(office):
    clock = ["01:30", "02:00", "02:30", "02:00", "02:30", "03:00"]
    rows = "".join(f"2023-10-29 {time},{n}\n" for n, time in enumerate(clock))
    post_csv(office, "time,M1\n" + rows, "?timezone=Europe/Oslo")
    assert [time[11:16] for time, _ in office.values("M1")] == [
        "23:30", "00:00", "00:30", "01:00", "01:30", "02:00",
    ]  # fmt: skip


def test_the_missing_hour_is_an_error_in_the_authoritys_zone(office):
    office.patch("authority/", {"timezone": "Europe/Oslo"})
    report = post_csv(office, "time,M1\n2024-03-31 02:30,1\n2024-03-31 03:30,2\n")
    assert "never happened" in report["errors"][0]["cause"]
    assert office.values("M1") == [("2024-03-31T01:30:00Z", 2)]


def test_an_ambiguous_file_stores_nothing(office):
    problem = post_csv(office, "time,M1\n01/02/2024,1\n", status=400)
    assert "--date-order" in problem["detail"]
    assert not Reading.objects.exists()


def test_a_logger_file_with_unit_rows_and_fahrenheit(office):
    table = (
        '"TOA5","Mill","CR300"\n"TIMESTAMP","RECORD","Air","MC"\n"TS","RN","Deg F","%"\n'
        '"","","Avg","Smp"\n"2024-05-01 12:00:00",1,50,"NAN"\n'
    )
    report = office.load("readings", table, map={"T1": "Air", "M1": "4"})
    assert counts(report) == {"accepted": 1, "missing": 1}
    assert office.values("T1")[0][1] == 10


def test_an_fmi_year_turns_its_date_two_hours_late(office):
    clock = [(1, 22), (1, 23), (1, 0), (1, 1), (2, 2)]
    rows = "".join(f"{n} 2007 1 {day} {hour} {n}\n" for n, (day, hour) in enumerate(clock))
    title = "Finnish_Meteorological_Institute\nTimestep Year Month Day Time T1\n"
    office.load("readings", title + rows)
    assert [(time[8:13], value) for time, value in office.values("T1")] == [
        ("01T20", 0), ("01T21", 1), ("01T22", 2), ("01T23", 3), ("02T00", 4),
    ]  # fmt: skip


def test_a_dry_run_counts_and_stores_nothing(office):
    assert office.load("readings", "time,M1\n2024-05-01,1\n", dry_run=True)["accepted"] == 1
    assert not Reading.objects.exists()


def test_series_are_paged_bucketed_and_streamed(office, site):
    office.sensor(site["bridge"], "R", "rain")
    office.readings("R", [(hours(n / 2), 0.5) for n in range(30)])
    page = office.get("readings/?sensor=R&limit=20")
    assert "count" not in page
    assert len(office.list(page["next"].partition("/v1/")[2])) == 10
    assert [value for _, value in office.values("R", "&bucket=day")] == [12, 3]
    assert [value for _, value in office.values("R", "&bucket=hour&from=2024-05-02")] == [1, 1, 1]
    lines = body(office.send("GET", "readings/?sensor=R&format=csv&to=2024-05-01")).splitlines()
    assert (len(lines), lines[1]) == (25, b"R,2024-05-01T12:00:00+00:00,0.5,0.5,")


def test_one_reading_takes_the_same_few_queries_however_long_the_history(office):
    def queries(time):
        with CaptureQueriesContext(connection) as captured:
            office.readings("M1", [(time, 12)])
        return len(captured)

    queries(hours(-0.5))  # this one reads the sensor
    first = queries(hours(0))
    office.readings("M1", [(hours(-n), 12) for n in range(1, 5000)])
    assert queries(hours(1)) == first <= 2


def test_a_file_larger_than_a_step_is_summed_as_pandas_sums_it(office, monkeypatch):
    monkeypatch.setattr(spool, "STEP_ROWS", 1500)
    monkeypatch.setattr("tabular.delimited._BLOCK", 20_000)
    random = np.random.default_rng(1)
    frame = pd.DataFrame({
        "sensor": np.repeat(["M1", "T1"], 3000),
        "time": np.tile(pd.date_range(NOON, periods=3000, freq="17min"), 2),
        "value": random.uniform(5, 40, 6000).round(3),
    }).sample(frac=1, random_state=1)  # fmt: skip
    assert counts(office.load("readings", frame.to_csv(index=False))) == {"accepted": 6000}
    expected = frame[frame.sensor == "T1"].set_index("time").value.resample("D").mean()
    assert [value for _, value in office.values("T1", "&bucket=day")] == pytest.approx(
        list(expected)
    )


_CODES = count()


@examples(max_examples=15)
@given(
    st.dictionaries(st.integers(0, 100), st.floats(0, 60), min_size=1, max_size=30), st.randoms()
)
def test_order_and_batching_leave_no_trace(office, site, readings, random):
    pairs = [(hours(n), value) for n, value in readings.items()]
    whole, pieces = (office.sensor(site["bridge"], f"P{next(_CODES)}")["code"] for _ in range(2))
    office.readings(whole, sorted(pairs))
    shuffled = random.sample(pairs * 2, 2 * len(pairs))
    while shuffled:
        size = random.randint(1, 15)
        office.readings(pieces, shuffled[:size])
        del shuffled[:size]
    assert office.values(pieces, "&bucket=day") == office.values(whole, "&bucket=day")


@pytest.mark.django_db(transaction=True)
def test_concurrent_senders_neither_deadlock_nor_miscount(office):
    def send(number):
        codes = ["M1", "T1"][:: 1 if number % 2 else -1]
        span = range(number * 50, number * 50 + 200)
        rows = [{"sensor": code, "time": hours(n), "value": n % 40} for code in codes for n in span]
        try:
            return Api(office.token).post("readings/", rows)
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as pool:
        reports = list(pool.map(send, range(12)))
    distinct = 2 * (11 * 50 + 200)
    assert sum(report["accepted"] for report in reports) == distinct == Reading.objects.count()
    assert sum(report["duplicates"] for report in reports) == 12 * 400 - distinct
    assert sum(DailySummary.objects.values_list("count", flat=True)) == distinct
