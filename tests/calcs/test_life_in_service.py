from datetime import date, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.durability import moisture
from calcs.durability.design import Durability, design
from calcs.durability.in_service import Probe, worst_life

TODAY = date(2025, 6, 30)
YEARLY = 1.4 * 1.5 * 32  # D_Ed of a fair detail in zone g


def wood(protection="exposed", **changes):
    inputs = {"material": "norway_spruce", "detail_class": "fair", "protection": protection}
    return design(Durability(**inputs | changes), 32)


def probe(days, percent, celsius=15.0, until=TODAY, code="M1"):
    dates = np.datetime64(until) - np.arange(days)[::-1]
    return Probe(code, dates, np.zeros(days) + percent, np.zeros(days) + celsius)


def since(days):
    return TODAY - timedelta(days - 1)


@pytest.mark.parametrize(
    ("percent", "celsius", "dose"), [(15, 15, 0.125), (30, 30, 1), (140, 45, 1), (25, -3, 0)]
)
def test_the_dose_of_a_day(percent, celsius, dose):
    assert moisture.daily_dose(percent, celsius) == dose


def test_probe_corrections_give_their_check_values():
    assert moisture.temperature_corrected(20, 0) == pytest.approx(22.90, abs=0.005)
    assert moisture.from_resistance(10) == pytest.approx(20.16, abs=0.005)


def test_with_no_sensor_exposed_wood_ages_at_its_design_dose():
    _, life = worst_life(wood(), since(731), TODAY)
    assert life.consumed == pytest.approx(YEARLY * 731 / 365.25 / 325)
    assert life.remaining_years == pytest.approx(325 / YEARLY - 731 / 365.25)


def test_dry_protected_glulam_never_expires():
    _, life = worst_life(wood("protected"), since(4000), TODAY, probes=[probe(4000, 20)])
    assert (life.consumed, life.remaining_years, life.expires_on) == (0, None, None)


def test_a_measured_year_replaces_the_design_dose():
    dose, life = worst_life(wood(), since(365), TODAY, probes=[probe(365, 15)])
    assert dose.total == pytest.approx(365 * 1.4 * 0.125)
    assert life.rate == pytest.approx(365.25 * 1.4 * 0.125)


def test_k_wa_is_not_credited_twice():
    dose, _ = worst_life(wood(material="european_larch"), since(365), TODAY, (), [probe(365, 15)])
    assert dose.total == pytest.approx(365 * 1.4 * 1.29 * 0.125)


def test_sparse_data_may_shorten_a_life_but_never_lengthens_it():
    unmeasured = YEARLY / 365.25
    dry, _ = worst_life(wood(), since(365), TODAY, probes=[probe(328, 5)])
    wet, _ = worst_life(wood(), since(365), TODAY, probes=[probe(100, 30)])
    assert dry.total == pytest.approx(365 * unmeasured)
    assert wet.total == pytest.approx(265 * unmeasured + 100 * 1.4 * 0.5)


def test_in_its_first_year_the_rate_is_at_least_the_design_dose():
    _, life = worst_life(wood(), since(100), TODAY, probes=[probe(100, 5)])
    assert life.rate == pytest.approx(YEARLY)


def test_protected_wood_that_is_wet_now_runs_at_the_leak_rate():
    _, life = worst_life(wood("protected"), since(2000), TODAY, probes=[probe(2, 30)])
    assert life.remaining_years == pytest.approx((325 - 2 * 1.4 * 0.5) / YEARLY)


def test_a_leak_counts_from_its_finding_until_it_is_closed():
    leak = (since(500), since(400))
    dose, life = worst_life(wood("protected"), since(2000), TODAY, [leak])
    assert dose.total == pytest.approx(100 * YEARLY / 365.25)
    assert life.expires_on is None
    _, still_open = worst_life(wood("protected"), since(2000), TODAY, [(since(10), None)])
    assert still_open.rate == pytest.approx(YEARLY)


def test_the_worst_sensor_governs():
    probes = [probe(365, 12, code="dry"), probe(365, 26, code="wet")]
    assert worst_life(wood(), since(365), TODAY, probes=probes)[0].sensor == "wet"


def test_decay_found_ends_the_life():
    _, life = worst_life(wood(material="ntr_a"), since(400), TODAY, decayed_on=since(5))
    assert (life.remaining_years, life.expires_on) == (0, since(5))


def test_a_day_with_no_temperature_is_unmeasured():
    dose, _ = worst_life(wood(), since(10), TODAY, probes=[probe(10, 30, np.nan)])
    assert (dose.measured_days, dose.days_without_temperature) == (0, 10)


def test_a_huge_life_does_not_overflow_a_date():
    lasting = design(Durability(resistance_days=1e5, k_e4=0.1), 0.1)
    _, life = worst_life(lasting, since(10), TODAY)
    assert life.remaining_years > 1e6
    assert life.expires_on is None


def test_the_expiry_stands_still_over_a_leap_day_and_a_new_year():
    days = [date(2023, 12, 31), date(2024, 1, 1), date(2024, 2, 28), date(2024, 2, 29)]
    found = {worst_life(wood(), date(2020, 2, 29), day)[1].expires_on for day in days}
    assert found == {date(2020, 2, 29) + timedelta(int(325 / YEARLY * 365.25))}


@given(
    st.integers(0, 2**32),
    st.integers(1, 900),
    st.integers(0, 900),
    st.sampled_from(["exposed", "protected"]),
    st.floats(0, 15),
    st.floats(0, 15),
)
def test_wetter_or_warmer_never_lengthens_a_life(seed, days, earlier, protection, water, heat):
    random = np.random.default_rng(seed)
    percent, celsius = random.uniform(8, 24, days), random.uniform(-10, 20, days)
    more = random.random((2, days)) * [[water], [heat]]
    lives = [
        worst_life(wood(protection), since(days + earlier), TODAY, (), [probe(days, u, t)])[1]
        for u, t in ((percent, celsius), (percent + more[0], celsius + more[1]))
    ]
    base, worse = (np.inf if x.remaining_years is None else x.remaining_years for x in lives)
    assert worse <= base + 1e-9
    assert lives[1].consumed >= lives[0].consumed - 1e-12
