import pytest
from django.db import connection

from monitoring import retention, timescale
from monitoring.models import Reading
from tests.office import SPRUCE, ago

DAY = "2024-05-01T"


def daily(office, code="M1"):
    return [value for _, value in office.values(code, "&bucket=day")]


def test_an_excluded_period_counts_nowhere_until_it_is_undone(office, site):
    office.readings("M1", [(DAY + "06:00Z", 10), (DAY + "12:00Z", 50)])
    period = {"start": DAY + "11:00Z", "end": DAY + "15:00Z", "reason": "Loose cable"}
    exclusion = office.post("exclusions/", {"sensor": site["M1"]["id"], **period})
    office.readings("M1", [(DAY + "13:00Z", 60)])
    assert daily(office) == [10]
    office.delete(f"exclusions/{exclusion['id']}/")
    assert daily(office) == [40]


def test_a_calibration_applies_from_its_date_and_keeps_the_raw_value(office, site):
    office.readings("M1", [(DAY + "06:00Z", 10), (DAY + "12:00Z", 10)])
    calibration = {"valid_from": DAY + "09:00Z", "gain": 1.5, "offset": 1}
    office.post("calibrations/", {"sensor": site["M1"]["id"], **calibration})
    rows = office.list("readings/?sensor=M1")
    assert [(row["value"], row["raw_value"]) for row in rows] == [(10, 10), (16, 10)]
    assert daily(office) == [13]


def test_a_cold_probe_is_corrected_whenever_its_temperature_arrives(office, site):
    office.sensor(site["bridge"], "U", uncorrected=True)
    office.readings("U", [(DAY + "06:00Z", 20)])
    office.readings("T1", [(DAY + "06:10Z", 0)])
    assert [office.values("U")[0][1], *daily(office, "U")] == pytest.approx([22.90] * 2, abs=0.005)


def test_resistance_becomes_moisture_and_a_short_circuit_is_wet(office, site):
    office.sensor(site["bridge"], "R", unit="kOhm")
    office.readings("R", [(DAY + "06:00Z", 10_000), (DAY + "07:00Z", 20)])
    usual, soaked = (value for _, value in office.values("R"))
    assert usual == pytest.approx(20.16, abs=0.005)
    assert soaked > 30


def test_retention_drops_raw_readings_and_changes_no_assessment(office, site):
    part = office.component(site["bridge"], durability=SPRUCE)
    office.sensor(site["bridge"], "P", component=part)
    for code, value in (("P", 28), ("T1", 20)):
        office.readings(code, [(ago(days=n), value) for n in range(400)])
    before = office.answer(part)
    office.patch("authority/", {"raw_retention_days": 30})
    assert retention.apply_retention() == 2 * 369
    office.patch(f"components/{part['id']}/", {"name": "Assess me again"})
    assert office.answer(part) == before
    late = {"sensor": "P", "time": ago(days=100, seconds=1), "value": 1}
    assert "retention" in office.post("readings/", [late], 400)["detail"]


def test_a_sensor_with_readings_cannot_be_deleted(office, site):
    office.readings("M1", [(DAY + "06:00Z", 10)])
    office.delete(f"sensors/{site['M1']['id']}/", 409)
    office.delete(f"sensors/{site['T1']['id']}/", 204)


def has_timescale():
    with connection.cursor() as cursor:
        return timescale.is_available(cursor)


def test_readings_are_a_hypertable_wherever_the_extension_is(db):
    assert timescale.is_hypertable() == has_timescale()


def test_a_plain_table_is_converted_with_its_data(office, site):
    if not has_timescale():
        assert "does not load TimescaleDB" in timescale.convert()
        return
    with connection.schema_editor() as editor:
        editor.delete_model(Reading)
        editor.create_model(Reading)
    office.readings("M1", [(ago(days=n), n % 50) for n in range(400)])
    before = office.values("M1")
    assert not timescale.is_hypertable()
    assert timescale.convert() is None
    assert timescale.is_hypertable()
    assert office.values("M1") == before
