"""The leak warning tells a leak from humid air, and never hides wet wood."""

from datetime import date

import numpy as np
import pytest

from calcs.registry import CALCULATIONS
from calcs.transport import model
from monitoring.models import MoistureStage
from monitoring.weather import services as weather
from monitoring.weather.days import DailyWeather
from tests.office import PROTECTED, SPRUCE, settle
from tests.years import Member, day, noon

DAYS = 150
DRY = np.full(DAYS, 70.0)
HUMID = np.r_[np.full(60, 70.0), np.linspace(70, 94, 30), np.full(60, 94.0)]
SLOW_LEAK = np.r_[np.zeros(DAYS - 30), np.linspace(0, 5.5, 30)]


def by_the_air(humidity, initial=13, depth_mm=12):
    air = {"temperature_c": [12] * DAYS, "humidity_percent": list(humidity), "rain_mm": [0] * DAYS}
    wood = {"thickness_mm": 140, "depths_mm": [depth_mm], "initial_percent": initial}
    percent = CALCULATIONS["moisture-profile"].run(air | wood).result["moisture_percent"][0]
    return percent + 0.02 * (np.arange(DAYS) % 2)


class Probed(Member):
    """A beam with a probe 12 mm deep, read daily up to yesterday."""

    def __init__(self, office, durability=PROTECTED, depth_mm=12, **fields):
        super().__init__(office, durability, width_mm=140, depth_mm=600, **fields)
        self.probe = office.sensor(self.bridge, "M", component=self.part, depth_mm=depth_mm)

    def send(self, code, values, last=1):
        pairs = [(noon(last + len(values) - 1 - n), float(v)) for n, v in enumerate(values)]
        self.office.readings(code, [pair for pair in pairs if not np.isnan(pair[1])])

    def air(self, humidity, celsius=12, **place):
        self.office.sensor(self.bridge, "T", "temperature")
        self.office.sensor(self.bridge, "H", "humidity", **place)
        self.send("T", np.broadcast_to(celsius, len(humidity)))
        self.send("H", humidity)

    def expected(self, status=200):
        return self.office.get(f"sensors/{self.probe['id']}/expected-moisture/", status)

    @property
    def warning(self):
        return self.expected()["leak_warning"]

    @property
    def is_put_down_to_the_air(self):
        [alert] = self.alerts()
        return "explained by humid air" in alert["message"]


@pytest.fixture
def beam(office):
    return Probed(office)


def test_humid_air_keeps_its_alert_and_its_dose_but_is_no_leak(office, beam):
    beam.air(HUMID)
    beam.send("M", by_the_air(HUMID) + 1)
    assert beam.is_put_down_to_the_air
    assert beam.severities() == ["warning"]
    assert beam.alerts("suspected_leak") == []
    assert 0 < beam.life["yearly_dose_days"] < 30  # the leak rate is 67.2
    assert beam.plan["next_special_due"] is None
    assert [item["title"][:23] for item in office.work()] == ["Look at the ventilation"]
    assert beam.warning["finding"] == "humid_air"
    page = office.browser().get(f"/admin/sensor/{beam.probe['id']}/").text
    assert "Expected at 12 mm" in page
    assert "explained by humid air" in page


def test_a_slow_leak_is_told_before_the_wood_reaches_20_percent(office, beam):
    beam.air(DRY)
    beam.send("M", by_the_air(DRY) + SLOW_LEAK)
    assert beam.alerts() == []
    [alert] = beam.alerts("suspected_leak")
    assert "5.5 points wetter than the air" in alert["message"]
    assert alert["started_at"][:10] == str(day(14))  # 5.5 · 16 / 29 is the first over 3
    assert beam.plan["next_special_due"] == str(day(14 - 30))

    office.post(f"alerts/{alert['id']}/close/", {"reason": "Pinned dry."})
    assert beam.alerts("suspected_leak") == []
    assert beam.plan["next_special_due"] is None


def test_a_leak_in_humid_air_has_an_alert_of_its_own(office, beam):
    beam.air(HUMID)
    readings = by_the_air(HUMID) + 0.7 * SLOW_LEAK
    beam.send("M", readings[:-25], last=26)
    assert beam.is_put_down_to_the_air
    beam.send("M", readings[-25:])
    assert not beam.is_put_down_to_the_air
    assert len(beam.alerts("suspected_leak")) == 1
    assert "not a second one" in beam.alerts()[0]["message"]
    assert len(office.work("state=proposed")) == 1
    assert beam.life["yearly_dose_days"] == pytest.approx(67.2)
    office.post(f"alerts/{beam.alerts()[0]['id']}/close/", {"reason": "It is a humid autumn."})
    assert len(beam.alerts("suspected_leak")) == 1
    assert beam.plan["next_special_due"]


def test_a_sudden_rise_and_its_excess_are_one_alert_that_ends_when_the_wood_dries(beam):
    beam.air(DRY)
    readings = by_the_air(DRY) + np.r_[np.zeros(90), np.full(50, 6), np.zeros(10)]
    beam.send("M", readings[:-10], last=11)
    assert len(beam.alerts("suspected_leak")) == 1
    beam.send("M", readings[-10:])
    assert beam.alerts("suspected_leak") == []
    assert len(beam.alerts("suspected_leak", "resolved")) == 1


def test_wood_that_is_wet_from_its_first_day_is_not_learnt_as_normal(office, beam):
    beam.air(DRY)
    beam.send("M", by_the_air(DRY) + 8)
    assert not beam.is_put_down_to_the_air
    assert "from its first month" in beam.alerts("suspected_leak")[0]["message"]

    reset = {"sensor": beam.probe["id"], "reset_on": day(40), "reason": "It reads high."}
    office.as_role("inspector").post("offset-resets/", reset, 403)
    made = office.post("offset-resets/", reset)
    assert beam.alerts("suspected_leak") == []
    assert beam.warning["offset"]["points"] == pytest.approx(8, abs=0.3)
    assert not beam.is_put_down_to_the_air  # a reset never explains wet wood away
    office.delete(f"offset-resets/{made['id']}/")
    assert len(beam.alerts("suspected_leak")) == 1


def test_the_offset_does_not_follow_a_creeping_leak(beam):
    beam.air(DRY)
    beam.send("M", by_the_air(DRY) + np.linspace(0, 4.5, DAYS))
    assert beam.warning["offset"]["last_day"] == str(day(DAYS - 29))
    assert len(beam.alerts("suspected_leak")) == 1


def test_new_dry_wood_that_takes_up_moisture_from_the_air_has_no_leak(office):
    beam, humidity = Probed(office, age=DAYS), np.full(DAYS + 300, 88.0)
    beam.air(humidity)
    beam.send("M", by_the_air(humidity[:DAYS], initial=8))
    assert beam.warning["finding"] == "as_expected"
    assert abs(beam.warning["excess_points"]) < 0.5


def test_frozen_wood_neither_sets_the_offset_nor_ends_a_warning(beam):
    frost = np.r_[np.ones(50), np.zeros(DAYS - 60), np.ones(10)]
    beam.air(DRY, celsius=12 - 20 * frost)
    leak = np.r_[np.zeros(100), np.linspace(0, 4.5, 50)]
    beam.send("M", by_the_air(DRY) + leak - 4 * frost)
    assert beam.warning["offset"]["first_day"] == str(day(DAYS - 50))
    assert len(beam.alerts("suspected_leak")) == 1


@pytest.mark.parametrize("fault", ["stopped", "soaked", "in the wood", "a found leak"])
def test_doubtful_air_or_a_found_leak_explains_nothing(beam, fault):
    humidity = HUMID.copy()
    humidity[-30:] = {"stopped": np.nan, "soaked": 100}.get(fault, 94)
    beam.air(humidity, **({"component": beam.part} if fault == "in the wood" else {}))
    beam.send("M", by_the_air(HUMID) + 1)
    if fault == "a found leak":
        beam.visit(5, {"deficiency": "leak"})
    assert not beam.is_put_down_to_the_air
    assert beam.life["yearly_dose_days"] == pytest.approx(67.2)


def store_weather(office, humidity, last):
    values = np.array([np.full(len(humidity), 12.0), humidity, np.zeros(len(humidity))])
    cell = weather.cell_at(office.authority.pk, "power", (59.5, 17.5))
    weather.store_days(cell, DailyWeather(day(last + len(humidity) - 1), values), publisher="power")
    settle()


def test_fetched_weather_serves_a_few_days_late_and_the_sites_own_air_comes_first(office):
    beam = Probed(office, bridge=office.bridge(latitude=59.5, longitude=17.5))
    beam.send("M", by_the_air(HUMID) + 1)
    store_weather(office, HUMID[:-4], last=5)
    assert beam.is_put_down_to_the_air
    assert "NASA" in beam.expected()["air_source"]
    beam.air(DRY)
    assert not beam.is_put_down_to_the_air
    assert len(beam.alerts("suspected_leak")) == 1


def test_a_daily_run_advances_the_stored_state_and_late_weather_repairs_it(office, monkeypatch):
    beam = Probed(office, bridge=office.bridge(latitude=59.5, longitude=17.5))
    beam.send("M", by_the_air(DRY))
    humidity = np.random.default_rng(0).uniform(50, 95, 800).round()
    store_weather(office, humidity[:-1], last=2)

    simulate, days = model.simulate, []
    monkeypatch.setattr(
        model, "simulate", lambda *given: days.append(len(given[1])) or simulate(*given)
    )
    store_weather(office, humidity[-1:], last=1)
    assert days == [1, 1]  # the reference board and the probe

    days.clear()
    store_weather(office, np.full(20, 99.0), last=30)
    assert days == [800 - 730] * 2
    kept = beam.expected()["expected_percent"]
    MoistureStage.objects.all().delete()
    assert beam.expected()["expected_percent"] == kept
    assert days[2:] == [365, 365, 70]


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"depth_mm": 60}, "10 to 25 mm"), ({"durability": SPRUCE}, "exposed")],
)
def test_other_probes_are_drawn_but_not_judged(office, changes, words):
    beam = Probed(office, **changes)
    beam.air(DRY)
    office.sensor(beam.bridge, "R", "rain")
    beam.send("R", np.zeros(DAYS))
    beam.send("M", by_the_air(DRY) + SLOW_LEAK)
    assert beam.alerts("suspected_leak") == []
    assert beam.expected()["expected_percent"][-1] == pytest.approx(13.4, abs=0.5)
    assert (beam.warning["finding"], words in beam.warning["text"]) == ("off", True)


def test_what_the_model_cannot_do_is_said_by_name(office, beam):
    assert "temperature and humidity" in beam.expected(409)["detail"]
    beam.air(DRY)
    office.patch(f"sensors/{beam.probe['id']}/", {"depth_mm": 150})
    assert "150 mm is more than the wood's 140 mm" in beam.expected(409)["detail"]
    beam.change(durability=PROTECTED | {"material": "english_oak"})
    assert "English oak" in beam.expected(409)["detail"]
    thermometer = office.list("sensors/?code=T")[0]["id"]
    office.patch(f"sensors/{thermometer}/", {"depth_mm": 10}, 400)
    office.post("offset-resets/", {"sensor": thermometer, "reason": "No."}, 400)
    later = {"sensor": beam.probe["id"], "reset_on": date(2900, 1, 1), "reason": "No."}
    office.post("offset-resets/", later, 400)


@pytest.mark.parametrize("loss", ["weather", "position", "depth"])
def test_a_suspected_leak_outlasts_the_loss_of_what_it_was_compared_with(office, loss):
    beam = Probed(office, bridge=office.bridge(latitude=59.5, longitude=17.5))
    beam.send("M", by_the_air(DRY) + SLOW_LEAK)
    store_weather(office, DRY, last=1)
    [before] = beam.alerts("suspected_leak")
    if loss == "weather":
        office.delete(f"weather/{office.list('weather/')[0]['id']}/")
    elif loss == "position":
        office.patch(f"bridges/{beam.bridge['id']}/", {"latitude": 61})
    else:
        office.patch(f"sensors/{beam.probe['id']}/", {"depth_mm": None})
    [after] = beam.alerts("suspected_leak")
    assert (after["id"], "no longer be compared" in after["message"]) == (before["id"], True)
    office.post(f"alerts/{after['id']}/close/", {"reason": "Pinned dry."})
    assert beam.alerts("suspected_leak") == []


def test_a_reset_for_the_old_member_does_not_excuse_a_leak_in_the_new_one(office, beam):
    beam.air(DRY)
    beam.send("M", by_the_air(DRY) + np.r_[np.zeros(DAYS - 60), np.full(60, 4.5)])
    reset = {"sensor": beam.probe["id"], "reset_on": day(140), "reason": "Calibrated."}
    office.post("offset-resets/", reset)
    beam.change(installed_on=day(60))
    assert "from its first month" in beam.alerts("suspected_leak")[0]["message"]


def test_a_probe_that_is_refitted_at_another_depth_keeps_its_past(office, beam):
    beam.air(HUMID)
    shallow, route = by_the_air(HUMID), f"sensors/{beam.probe['id']}/"
    deep = by_the_air(HUMID, depth_mm=25)
    beam.send("M", np.r_[shallow[:100], deep[100:] - 1])
    office.patch(route, {"depth_mm": 25, "effective_on": day(50)})
    expected = beam.expected()
    assert expected["expected_percent"][-51] == pytest.approx(shallow[99], abs=0.3)
    assert expected["expected_percent"][-1] == pytest.approx(deep[-1], abs=0.3)
    assert expected["leak_warning"]["offset"]["first_day"] == str(day(50))
    assert office.patch(route, {"name": "Refitted"})["depth_mm"] == 25
    assert beam.alerts("suspected_leak") == []


def test_wood_that_stays_dry_while_the_air_dries_has_no_leak(beam):
    """Fetched winter air can be far damper than the air under a bridge."""
    beam.air(np.r_[np.full(400, 93.0), np.full(DAYS - 70, 60.0)])
    steady = 13.5 + 0.02 * (np.arange(DAYS) % 2)
    beam.send("M", steady[:-20], last=21)
    assert beam.warning["offset"]["points"] < -3
    assert beam.alerts("suspected_leak") == []
    beam.send("M", steady[-20:] + np.linspace(0, 4.5, 20))
    assert len(beam.alerts("suspected_leak")) == 1
