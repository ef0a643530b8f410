import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import mannwhitneyu

from calcs.auc import auc, auc_gain
from calcs.durability import screening
from calcs.inputs import NotAssessed
from calcs.registry import CALCULATIONS


def site_dose(**inputs):
    return CALCULATIONS["site-dose"].run(inputs).result["reference_dose_days"]


def test_the_site_dose_by_hand():
    assert site_dose(latitude=59.33, longitude=18.07) == pytest.approx(42.0, abs=0.05)
    high = site_dose(latitude=50, longitude=10, elevation_m=500)
    assert high == pytest.approx(1.18 * math.exp(3.885 - 0.1715))


@pytest.mark.parametrize(
    ("latitude", "longitude", "elevation", "named"),
    [
        (44.9, 10, 0, "latitude"), (72.1, 10, 0, "latitude"), (50, -11.1, 0, "longitude"),
        (50, 35.1, 0, "longitude"), (47, 10, 1000, "elevation_m"),
    ],
)  # fmt: skip
def test_the_site_dose_refuses_what_it_was_not_fitted_to(latitude, longitude, elevation, named):
    with pytest.raises(NotAssessed, match=named):
        site_dose(latitude=latitude, longitude=longitude, elevation_m=elevation)


@given(st.floats(0, 300), st.floats(1, 200))
def test_screening_is_the_onset_probability_of_its_assumptions(age, dose):
    inputs = screening.USUAL_WOOD | {"age_years": age, "reference_dose_days": dose}
    chance = CALCULATIONS["onset-probability"].run(inputs).result["probability"]
    assert screening.onset_chance(age, dose) == pytest.approx(chance, abs=1e-12)
    swings = screening.swings(age, dose, 0.5)
    assert all(each.lowest - 1e-12 <= chance <= each.highest + 1e-12 for each in swings)


@given(st.lists(st.integers(0, 6), min_size=5), st.lists(st.integers(0, 6), min_size=5))
def test_the_auc_is_mann_and_whitneys_statistic(bad, good):
    found = auc(bad + good, [True] * len(bad) + [False] * len(good))
    assert found.value == pytest.approx(mannwhitneyu(bad, good).statistic / len(bad) / len(good))


def test_the_interval_holds_the_true_auc_19_times_in_20():
    rng, is_bad = np.random.default_rng(0), np.arange(200) < 60
    true = (1 + math.erf(0.5)) / 2  # of two normal distributions one deviation apart
    found = [auc(rng.normal(is_bad), is_bad) for _ in range(400)]
    assert np.mean([each.low < true < each.high for each in found]) == pytest.approx(0.95, abs=0.03)
    scores = rng.normal(is_bad)
    assert auc_gain(np.exp(scores), scores, is_bad) == (0, 0, 0)
