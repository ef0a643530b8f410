"""Exposed wood takes the weather's dose on days without a reading, and shows its profile."""

import json
from datetime import date, timedelta

import numpy as np
import pytest
import time_machine
from django.utils import timezone

from calcs.durability.weather import daily_doses
from monitoring.models import MoistureStage
from monitoring.moisture_runs import drop_unused
from monitoring.weather import services as weather
from monitoring.weather.days import DailyWeather
from tests.office import PROTECTED, SPRUCE
from tests.years import Member, day, noon

DAYS = 800
# Frost for the last 100 days, in which no dose is taken.
VALUES = np.array(
    [np.r_[np.full(700, 15.0), np.full(100, -5.0)], np.full(DAYS, 80.0), np.full(DAYS, 2.0)]
)
DOSES = daily_doses(*VALUES)
FACTORS = 1.4 * 1.5


@pytest.fixture
def bridge(office):
    cell = weather.cell_at(office.authority.pk, "power", (59.5, 17.5))
    weather.store_days(cell, DailyWeather(day(DAYS), VALUES), publisher="power")
    return office.bridge(climate_zone="", latitude=59.5, longitude=17.5, year_built=1980)


def leak_day(life):
    return FACTORS * life["reference_dose_days"] / 365.25


def test_each_day_adds_its_own_dose_and_the_future_goes_by_the_mean_year(office, bridge):
    young, old = (Member(office, SPRUCE, age, f"C{age}", bridge) for age in (200, 900))
    life = young.life
    assert life["consumed"] * 325 == pytest.approx(FACTORS * DOSES[-200:].sum() + leak_day(life))
    assert (life["modelled_days"], life["measured_days"]) == (200, 0)
    assert life["yearly_dose_days"] == pytest.approx(365.25 * leak_day(life))
    assert old.life["consumed"] * 325 == pytest.approx(FACTORS * DOSES.sum() + 101 * leak_day(life))
    assert old.states() == ["assumed", "modelled"]
    curve = office.get(f"components/{old.id}/dose-curve/")["points"]
    assert curve[-2]["dose_days"] == curve[-50]["dose_days"]


def test_protected_wood_and_an_entered_zone_take_nothing_from_the_model(office, bridge):
    assert Member(office, PROTECTED, 200, "P", bridge).life["consumed"] == 0
    office.patch(f"bridges/{bridge['id']}/", {"climate_zone": "g"})
    life = Member(office, SPRUCE, 200, "E", bridge).life
    assert life["consumed"] * 325 == pytest.approx(67.2 * 201 / 365.25)


def test_a_reading_outranks_the_model_and_modelled_days_count_as_covered(office, bridge):
    beam = Member(office, SPRUCE, 300, "C", bridge)
    beam.sensor()
    beam.read(9, 300, 201)
    measured = 100 * (9.005 / 30) ** 2 * 15 / 30
    expected = 1.4 * measured + FACTORS * DOSES[-200:].sum() + leak_day(beam.life)
    assert beam.life["consumed"] * 325 == pytest.approx(expected, rel=1e-4)
    assert beam.states() == ["measured", "modelled"]


def test_an_open_leak_adds_at_least_the_leak_rate_in_frost_too(office, bridge):
    beam = Member(office, SPRUCE, 50, "C", bridge)
    beam.visit(29, {"deficiency": "leak"})
    assert beam.life["consumed"] * 325 == pytest.approx(30 * leak_day(beam.life))


def test_the_sites_own_station_drives_the_dose_before_fetched_weather(office, bridge):
    for code, quantity, value in (
        ("T", "temperature", 20),
        ("H", "humidity", 65),
        ("R", "rain", 0),
    ):
        office.sensor(bridge, code, quantity)
        office.readings(code, [(noon(n), value) for n in range(1, 380)])
    life = Member(office, SPRUCE, 100, "C", bridge).life
    expected = FACTORS * 100 * (12 / 30) ** 2 * 20 / 30 + leak_day(life)
    assert life["consumed"] * 325 == pytest.approx(expected, rel=0.005)


def test_a_summer_does_not_end_an_override_but_a_worse_detail_does(office, bridge):
    beam = Member(office, SPRUCE, 200, "C", bridge)
    office.patch(f"bridges/{bridge['id']}/", {"last_inspected_on": day(1)})
    calculated = date.fromisoformat(beam.plan["next_inspection_due"])
    assert beam.plan["governing_rule"] == "decay_onset"
    override = {"override_due_on": calculated + timedelta(60), "override_reason": "Road closure"}
    office.patch(f"inspection-plan/{bridge['id']}/", override)
    cell = weather.cell_at(office.authority.pk, "power", (59.5, 17.5))
    weather.store_days(cell, DailyWeather(day(60), VALUES[:, :60]), publisher="power")
    assert beam.life["expires_on"] < str(calculated - timedelta(30))
    assert beam.plan["governing_rule"] == "override"
    beam.change(durability=SPRUCE | {"detail_class": "poor"})
    assert "lapsed" in beam.plan["governed_by"]


def test_a_deck_shows_its_profile_and_its_indicative_cupping(office, bridge):
    deck = Member(office, PROTECTED, 90, "D", bridge, kind="deck", depth_mm=360, width_mm=3875)
    profile = office.get(f"components/{deck.id}/moisture-profile/")
    assert profile["first_day"] == str(day(90))
    underside, *_, top = (layer[-1] for layer in profile["moisture_percent"])
    assert (underside, top) == pytest.approx((16.3, 15), abs=0.15)
    # 22.7 mm for 5 points after 90 days, as in the test of the calculation; here it is 1.4.
    assert profile["indicative_edge_lift_mm"][-1] == pytest.approx(22.7 * 1.4 / 5, abs=0.5)
    page = office.browser().get(f"/admin/component/{deck.id}/").text
    assert all(words in page for words in ("Moisture at depth", "indicative", "NASA"))
    deck.change(depth_mm=500)
    profile = office.get(f"components/{deck.id}/moisture-profile/")
    assert profile["indicative_edge_lift_mm"] is None
    assert "400 mm" in profile["cautions"][0]


def test_the_calculations_page_draws_depth_against_time(office):
    days = dict(
        zip(("temperature_c", "humidity_percent", "rain_mm"), VALUES[:, :40].tolist(), strict=True)
    )
    form = {name: json.dumps(values) for name, values in days.items()} | {"thickness_mm": 50}
    page = office.browser().post("/admin/calculations/moisture-profile/", form).text
    assert 'viewBox="0 0 40 40"' in page
    assert "u at 10 mm" in page


def test_a_run_that_nothing_advances_is_dropped_after_two_months(bridge):
    drop_unused()
    assert MoistureStage.objects.count() == 3
    with time_machine.travel(timezone.now() + timedelta(61)):
        drop_unused()
    assert MoistureStage.objects.count() == 0
