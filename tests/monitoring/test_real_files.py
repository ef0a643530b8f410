import json
import re

import pytest

from tests.office import SPRUCE, counts


def test_wood_sticks_give_their_doses(office, real_data):
    bridge = office.bridge(year_built=2014)
    parts = [office.component(bridge, code, durability=SPRUCE) for code in ("BC1", "BC2")]
    for part in parts:
        office.sensor(bridge, part["code"], component=part)
    office.sensor(bridge, "T", "temperature")
    assert (
        office.load("readings", real_data / "moisture/wood-sticks-2014.csv")["accepted"]
        == 3156 + 2570
    )
    office.load("readings", real_data / "moisture/wood-sticks-2014-weather.csv", map={"T": "temp"})
    names = ("measured_days", "raw_dose_days", "wet_dose_days")
    found = [office.answer(part)[name] for part in parts for name in names]
    assert found == pytest.approx([132, 17.219, 9.238, 108, 14.806, 8.033], abs=5e-4)
    assert office.alerts("severity=critical") == []  # rain wets exposed wood


def test_hobo_in_celsius_and_in_fahrenheit_is_the_same(office, site, real_data):
    office.sensor(site["bridge"], "H", "humidity")
    columns = {"T1": "Temp", "H": "RH"}
    celsius = office.load("readings", real_data / "loggers/hobo-celsius.csv", map=columns)
    assert (celsius["accepted"], celsius["rejected"]) == (2 * 20_881, 0)
    file = real_data / "loggers/hobo-fahrenheit.csv"
    assert "--date-order" in office.job("readings", file, map=columns).error
    office.sensor(site["bridge"], "F", "temperature")
    office.load("readings", file, map={"F": "Temp"}, date_order="mdy")
    converted = dict(office.values("F"))
    assert converted == pytest.approx(dict(office.values("T1")[: len(converted)]), abs=0.002)


def test_campbell_toa5(office, site, real_data):
    file = real_data / "loggers/toa5-cr1000.dat"
    assert counts(office.load("readings", file, map={"T1": "Temperature_Avg"})) == {
        "accepted": 1151
    }


@pytest.fixture
def station(office):
    bridge = office.bridge("W", climate_zone="")
    for code, quantity in (("T", "temperature"), ("H", "humidity"), ("R", "rain")):
        office.sensor(bridge, code, quantity)
    user = office.bridge(climate_zone="", weather_station=bridge["id"])
    return office.component(user, durability=SPRUCE)


def test_vantaa(office, station, real_data):
    columns = {"T": "6", "H": "7", "R": "13"}
    report = office.load("readings", real_data / "weather/fmi-vantaa-2007.prn", map=columns)
    assert counts(report) == {"accepted": 3 * 8760}
    assert sum(mm for _, mm in office.values("R", "&bucket=day")) == pytest.approx(755, abs=0.5)
    assert office.answer(station)["reference_dose_days"] == pytest.approx(35.8, rel=0.01)


def test_vantaa_is_in_finnish_winter_time(office, station, real_data):
    office.load("readings", real_data / "weather/fmi-vantaa-2007.prn", map={"T": "Temperature"})
    assert office.values("T", "&limit=1") == [("2006-12-31T22:00:00Z", 2.4)]


def test_hastveda(office, station, real_data):
    for code, name in (("T", "temperature"), ("H", "humidity"), ("R", "rain")):
        report = office.load(
            "readings", real_data / f"weather/smhi-hastveda-{name}.csv", map={code: "3"}
        )
        assert report["rejected"] == 0
    years = office.answer(station)["sheet"]["steps"][0]["formula"]
    assert float(re.search(r"2020: ([\d.]+)", years)[1]) == pytest.approx(62.1, abs=0.05)


def test_uplinks(office, site, real_data):
    things, chirp, senml = (
        (real_data / "uplinks" / f"{name}.json").read_bytes()
        for name in ("things-stack-v3", "chirpstack-v4", "senml-relative-times")
    )
    for field in json.loads(things)["uplink_message"]["decoded_payload"]:
        office.sensor(site["bridge"], field, device="foo-bar-baz", device_field=field)
    assert counts(office.post("readings/", things)) == {"accepted": 6}
    assert "no payload decoder" in office.post("readings/", chirp, 400)["detail"]
    for name in ("voltage", "current"):
        office.sensor(site["bridge"], f"urn:dev:ow:10e2073a0108006:{name}", "battery")
    report = office.post("readings/", senml)
    assert counts(report) == {"accepted": 1, "rejected": 6}
    assert "The unit 'A' does not fit" in report["errors"][0]["cause"]
