import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs import registry
from calcs.inputs import NotAssessed
from calcs.planning import markov, pace


def calc(name, **inputs):
    return registry.CALCULATIONS[name].run(inputs).result


def test_demolition_after_fifty_years_has_the_reports_present_value():
    found = calc("life-cycle-cost", costs=[{"year": 50, "amount": 0.1 * 107_237}])
    assert found["present_value"] == pytest.approx(3984, abs=0.5)


@given(st.floats(0.001, 0.3), st.integers(1, 150))
def test_a_yearly_cost_is_an_annuity(rate, years):
    costs = [{"year": year, "amount": 100} for year in range(1, years + 1)]
    found = calc("life-cycle-cost", discount_rate=rate, costs=costs)
    assert found["present_value"] == pytest.approx(100 * (1 - (1 + rate) ** -years) / rate)


def test_the_factors_multiply_the_reports_interval():
    found = calc("care-interval", task="deck_renewal", climate_factor=0.9, salt_factor=0.5)
    assert found["interval_years"] == pytest.approx(32 * 0.45)


def test_an_alternative_by_hand():
    beam = {"name": "Beam", "cost": 1000, "life_years": 20}
    beam |= {"co2_production_kg": 7, "co2_construction_kg": 2, "co2_end_of_life_kg": 1}
    paint = {"name": "Paint", "cost": 50, "interval_years": 25, "co2_kg": 3}
    option = {"name": "A", "area_m2": 10, "parts": [beam], "care": [paint]}
    (found,) = calc("life-cycle-comparison", period_years=60, alternatives=[option])["alternatives"]
    assert found["costs"] == pytest.approx({
        "investment": 1000, "repair": 1000 / 1.02**20 + 1000 / 1.02**40,
        "maintenance": 50 / 1.02**25 + 50 / 1.02**50, "demolition": 100 / 1.02**60,
    })  # fmt: skip
    assert found["present_value_per_m2"] == pytest.approx(found["cumulative"][-1] / 10)
    assert found["sensitivity"][0] == {"discount_rate": 0, "present_value": 3200}
    assert list(found["co2_by_stage_kg"].values()) == [7, 2, 6, 20, 1]


def test_nothing_is_cheapest_while_a_price_is_missing():
    options = [{"name": "A", "parts": [{"name": "Beam"}]}]
    options.append({"name": "B", "parts": [{"name": "Beam", "cost": 5}]})
    found = calc("life-cycle-comparison", alternatives=options)
    assert (found["cheapest"], found["alternatives"][0]["without_price"]) == (None, ["Beam"])
    assert found["alternatives"][1]["co2_kg"] is None


def simulated(rates, count, material, seed):
    """Each rating lasts an exponential time."""
    rng = np.random.default_rng(seed)
    before, years = rng.integers(4, 10, count), rng.integers(12, 120, count) / 12
    stays = rng.exponential(1 / np.array(rates), (count, 6))
    ahead = np.arange(6) >= (9 - before)[:, None]
    falls = (ahead & ((stays * ahead).cumsum(axis=1) <= years[:, None])).sum(axis=1)
    return [before, before - falls, years, np.full(count, material)]


def test_the_fit_recovers_the_rates_from_uneven_intervals_and_pools_thin_data():
    steel, timber = [0.3, 0.15, 0.08, 0.05, 0.06, 0.1], [0.5, 0.3, 0.2, 0.15, 0.1, 0.2]
    stocks = [simulated(steel, 12_000, "steel", 1), simulated(timber, 12_000, "timber", 2)]
    stocks.append(simulated(steel, 40, "stone", 3))
    rates = markov.fit(markov.Pairs(*map(np.concatenate, zip(*stocks, strict=True))))
    assert rates["steel"] == pytest.approx(steel, rel=0.1)
    assert rates["timber"] == pytest.approx(timber, rel=0.1)
    assert markov.rates_for(rates, "stone") == rates["all"]


def test_the_fit_recovers_the_age_and_gap_terms():
    before, after, paced, material = simulated([0.3, 0.15, 0.08, 0.05, 0.06, 0.1], 12_000, "", 4)
    rng = np.random.default_rng(5)
    age, gap = rng.uniform(0, 90, len(paced)), rng.integers(-2, 3, len(paced)) * 1.0
    # The falls were drawn for the paced years, so the real ones follow by dividing.
    years = paced / (((age + 5) / 40) ** 0.41 * np.exp(-0.31 * gap))
    terms = markov.fit_terms(markov.Pairs(before, after, years, material), age, gap)
    assert terms == pytest.approx((0.41, -0.31), abs=0.05)


def test_the_gap_is_to_the_other_ratings_and_an_unknown_age_changes_nothing():
    nan = math.nan
    assert pace.rating_gaps([5, 7], [[7, 5, 8, nan], [nan, nan, nan, 7]]).tolist() == [2.5, 0]
    paced = pace.paced_years(10, [nan, 75], [0, 1], pace.Terms(0.41, -0.31))
    assert paced == pytest.approx([10, 10 * 2**0.41 * math.exp(-0.31)])


@given(st.floats(0.01, 1), st.integers(0, 60))
def test_equal_rates_give_poisson_chances(rate, years):
    mean = rate * years
    at_most_one_fall = math.exp(-mean) * (1 + mean)
    assert markov.chance_of_poor([rate] * 6, 6, years) == pytest.approx(
        1 - at_most_one_fall, abs=1e-9
    )


def test_too_little_history_is_said():
    with pytest.raises(NotAssessed, match="repeated 30 times"):
        markov.fit(markov.Pairs(*simulated([0.2] * 6, 20, "steel", 1)))
