import gzip
from datetime import UTC, datetime, timedelta
from itertools import pairwise

import numpy as np
import pytest

from monitoring.models import Reading
from tests.office import ago, body, counts

START = datetime(2024, 5, 1, tzinfo=UTC)
STEEL = {"detail_category": 36, "gamma_mf": 1}
TIMBER = {"action": "bending_tension", "strength_mpa": 30, "beta": 3, "modulus_gpa": 12}
SPECTRUM = {"spectrum": [{"range_mpa": 36, "cycles": 2e4}]}  # 0.01 a year


def gauged(office, detail=STEEL, code="G", **sensor):
    bridge = office.bridge(code)
    part = office.component(bridge, fatigue=detail)
    return part | {"gauge": office.sensor(bridge, code, "strain", part, **sensor)}


def send(office, values, code="G", first=0, status=None, **fields):
    record = {"sensor": code, "rate_hz": 100, "start": START + timedelta(seconds=first / 100)}
    values = [None if np.isnan(value) else float(value) for value in values]
    return office.post("strain-records/", record | {"values": values, **fields}, status)


def measured(office, part):
    found = office.answer(part, "fatigue")
    return found["measured_damage"], found["measured_days"], found["largest_range_mpa"]


def test_a_constant_amplitude_does_the_damage_of_the_curve(office):
    part = gauged(office)
    send(office.as_role("device"), [0, 72 / 0.21] * 100 + [0])
    assert measured(office, part) == pytest.approx((100 / 250_000, 2.01 / 86_400, 72))
    assert "7 days" in office.answer(part, "fatigue")["not_assessed"]
    assert not Reading.objects.exists()


@pytest.mark.parametrize("seed", range(3))
def test_pieces_that_come_late_unordered_or_twice_give_the_same(office, seed):
    random = np.random.default_rng(seed)
    signal = random.normal(0, 25, 3000).cumsum().round(1)
    signal[random.integers(0, 3000, 2)] = np.nan
    whole, cut = gauged(office, code="W"), gauged(office, code="C")
    send(office, signal, "W")
    pieces = list(pairwise([0, *sorted(random.choice(range(2, 2998, 2), 7, replace=False)), 3000]))
    pieces += [pieces[2], (500, 1700)]
    for at in random.permutation(len(pieces)):
        start, stop = map(int, pieces[at])
        send(office, signal[start:stop], "C", start)
        office.assessment({"id": cut["bridge"]})
    assert measured(office, cut) == measured(office, whole)


def test_a_gap_in_time_splits_the_history(office):
    part = gauged(office)
    office.load(
        "strain", "t,G\n0,0\n0.01,10\n0.02,0\n9,900\n9.01,910\n9.02,900\n", start=str(START)
    )
    assert measured(office, part) == pytest.approx((0, 0.06 / 86_400, 2.1))


def test_a_day_of_gauge_noise_adds_no_damage_to_timber(office):
    part = gauged(office, TIMBER)
    noise = np.random.default_rng(0).normal(0, 0.45, 86_400).round(2)
    report = send(office, noise, rate_hz=1)
    assert report["records"][0]["cycles"] > 1000
    assert measured(office, part) == (0, 1, 0)


def test_noise_that_would_pass_the_gate_is_reported(office):
    gauged(office, TIMBER)
    assert (
        "gate_microstrain"
        in send(office, np.random.default_rng(0).normal(0, 2, 2000))["warnings"][0]
    )


def test_a_triggered_record_is_zeroed_and_sets_the_rate_after_seven_days(office):
    part = gauged(office, TIMBER | {"permanent_mpa": 1.2})
    passage = np.array([0, 0, 0, 900, 0, 0, 0]) - 1500  # 1.2 to 12 MPa: N = 718,145
    send(office, passage, stands_for_hours=24 * 7)
    found = office.answer(part, "fatigue")
    assert found["yearly_damage"] == pytest.approx(365.25 / 7 / 718_145, rel=1e-4)
    years = ((ago(days=0) - datetime(2020, 1, 1, tzinfo=UTC)).days + 1) / 365.25
    assert found["damage"] == pytest.approx(found["yearly_damage"] * years)


def test_under_seven_days_the_model_gives_the_rate_for_unmeasured_time(office):
    part = gauged(office, STEEL | SPECTRUM)
    before = office.answer(part, "fatigue")["damage"]
    send(office, [0, 0, 72 / 0.21, 0, 0], stands_for_hours=48)
    found = office.answer(part, "fatigue")
    assert (found["rate_source"], found["yearly_damage"]) == ("modelled", pytest.approx(0.01))
    assert found["damage"] == pytest.approx(before - 0.01 * 2 / 365.25 + 1 / 250_000, rel=1e-9)


def test_a_changed_category_a_calibration_an_exclusion_and_a_replacement_need_no_raw_data(office):
    part = gauged(office, STEEL | SPECTRUM)
    send(office, [0, 1000, 0])
    damage, gauge = measured(office, part)[0], {"sensor": part["gauge"]["id"]}
    office.patch(f"components/{part['id']}/", {"fatigue": {"detail_category": 71}})
    assert measured(office, part)[0] == pytest.approx(damage * (36 / 71) ** 3)
    office.post("calibrations/", gauge | {"valid_from": "2024-01-01T00:00Z", "gain": 2})
    assert measured(office, part)[2] == pytest.approx(420)
    excluded = office.post("exclusions/", gauge | {"start": "2024-04-01T00:00Z", "reason": "Loose"})
    assert "measured_damage" not in office.answer(part, "fatigue")
    office.delete(f"exclusions/{excluded['id']}/")
    office.post("replacements/", {"component": part["id"], "replaced_on": "2024-06-01"})
    assert "measured_damage" not in office.answer(part, "fatigue")


@pytest.mark.parametrize(
    ("table", "options", "sensor"),
    [
        ("time,G\n2024-05-01 00:00:00.00,0\n2024-05-01 00:00:00.01,500\n"
         "2024-05-01 00:00:00.02,0\n", {}, {}),
        ("Time (s);G (mm/m)\n0;0\n0,01;0,5\n\n0,02;0\n", {}, {}),
        ("# gauge 7\n0.00 0\n0.01 5e-4\n0.02 0\n", {"map": {"G": "2"}, "unit": "strain"}, {}),
        ("t [ms]\tstress_mpa\n0\t0\n10\t105\n20\t0\n", {"map": {"G": "2"}}, {"unit": "MPa"}),
        ("G\n0\n500\n0\n", {"rate_hz": 100}, {}),
        ('"TOA5"\n"TIMESTAMP","G"\n"TS","microstrain"\n"","Smp"\n"2024-05-01 00:00:00",0\n'
         '"2024-05-01 00:00:00.01",500\n"2024-05-01 00:00:00.02",0\n', {}, {}),
    ],
)  # fmt: skip
def test_every_form_and_unit_gives_the_same_cycle_once(office, table, options, sensor):
    part = gauged(office, **sensor)
    assert counts(office.load("strain", table, **options)) == {"accepted": 3}
    assert counts(office.load("strain", table, **options)) == {"duplicates": 3}
    assert measured(office, part)[1:] == pytest.approx((0.03 / 86_400, 105))


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("t,G\n0,0.0001\n1,0.0005\n", "--unit strain"),
        ("t,G\n0,1\n2,5\n1,3\n", "Row 4 goes back"),
        ("G\n1\n2\n", "--rate-hz"),
        ("t,G (MPa)\n0,1\n", "does not fit"),
        ("t,G\n0,NA\n", "no sample"),
    ],
)
def test_a_doubtful_file_is_refused_with_its_cause(office, table, cause):
    gauged(office)
    assert cause in office.job("strain", table).error
    assert office.list("strain-records/") == []


def test_a_bad_cell_is_reported_and_splits_the_history(office):
    part = gauged(office)
    report = office.load("strain", "t,G\n0,0\n1,100\n2,oops\n3,900\n4,1000\n")
    assert (report["errors"][0]["row"], measured(office, part)[2]) == (4, pytest.approx(21))


def test_the_original_comes_back_and_a_deleted_record_counts_no_more(office):
    part, table = gauged(office), b"t,G\n0,0\n1,500\n2,0\n"
    office.post(
        "strain-records/", gzip.compress(table), content_type="text/csv", Content_Encoding="gzip"
    )
    [record] = office.list("strain-records/")
    assert body(office.send("GET", f"strain-records/{record['id']}/original/")) == table
    assert (
        body(office.send("GET", "strain-records/export/"))
        .decode()
        .endswith(",500.0,250.0,1.0,µm/m\r\n")
    )
    assert measured(office, part)[0]
    office.delete(f"strain-records/{record['id']}/")
    assert "measured_damage" not in office.answer(part, "fatigue")


def test_lerelva(office, real_data):
    part = gauged(office)
    office.load(
        "strain", real_data / "strain/lerelva-train-1024hz.txt", map={"G": "2"}, unit="strain"
    )
    damage, days, largest = measured(office, part)
    assert (damage * 1e6, days * 86_400, largest) == pytest.approx((1.5805, 32, 40.96), rel=1e-4)


def test_munich(office, real_data):
    gauged(office)
    [record] = office.load(
        "strain", real_data / "strain/munich-100hz.csv.zip", map={"G": "DMS_CN"}
    )["records"]
    assert (record["samples"], record["largest_range"]) == (72_000, pytest.approx(10.458, abs=5e-4))


def test_times_that_could_be_excel_dates_are_not_taken_for_seconds(office):
    gauged(office)
    rows = "45429.41666,0\n45429.41667,100\n45429.41668,0\n"
    assert "Excel date" in office.job("strain", "time,G\n" + rows).error
    assert office.load("strain", "time (s),G\n" + rows)["accepted"] == 3
