"""The chance of decay. Spruce, zone g, fair detail: x = years / 6.771."""

import math
from datetime import date

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from pydantic import ValidationError
from pytest import approx

from calcs.durability import onset
from calcs.durability.onset import CleanInspection
from calcs.durability.scoring import brier_scores, published_observations
from calcs.durability.tables import SEVERITY_FACTOR
from calcs.registry import CALCULATIONS

SPRUCE = {"material": "norway_spruce", "detail_class": "fair", "climate_zone": "g"}
YEARS = 6.771
inspections = st.lists(st.builds(CleanInspection, st.floats(0, 30), st.floats(0, 0.95)), max_size=6)


def run(age, *visits, **changes):
    clean = [{"age_years": years, "detection": detection} for years, detection in visits]
    fields = SPRUCE | {"age_years": age, "clean_inspections": clean} | changes
    return CALCULATIONS["onset-probability"].run(fields)


@pytest.mark.parametrize(("severity", "chance"), [(3, 0.250), (2, 0.410), (1, 0.636)])
def test_the_chance_at_the_end_of_the_design_life(severity, chance):
    dose = onset.relative_dose(1, SEVERITY_FACTOR[severity])
    assert onset.onset_probability(dose) == approx(chance, abs=6e-4)
    assert onset.consumed_at(dose, SEVERITY_FACTOR[severity]) == approx(1)


@pytest.mark.parametrize(
    ("age", "visits", "chance", "median"),
    [(6, [], 0.4045, 6.771), (6, [6], 0.1693, 8.12), (9, [9, 6], 0.3130, 10.18)],
)
def test_clean_inspections_lower_the_chance_and_delay_the_median(age, visits, chance, median):
    result = run(age, *[(years, 0.7) for years in visits]).result
    assert result["probability"] == approx(chance, abs=1e-4)
    assert result["median_years"] == approx(median, abs=5e-3)


def test_the_update_agrees_with_a_simulation():
    random = np.random.default_rng(1)
    onsets = np.exp(0.5 * random.standard_normal(400_000))
    clean = [CleanInspection(0.6, 0.5), CleanInspection(1.2, 0.7), CleanInspection(1.5, 0.5)]
    for dose, detection in clean:
        onsets = onsets[(onsets > dose) | (random.random(len(onsets)) > detection)]
    assert onset.onset_probability(1.6, clean) == approx((onsets <= 1.6).mean(), abs=4e-3)
    assert onset.median_dose(clean) == approx(np.median(onsets), abs=6e-3)
    rating_3 = onsets + np.minimum(onsets, 1) <= 2.4
    assert onset.rating_probability(2.4, 3, clean) == approx(rating_3.mean(), abs=4e-3)


def test_a_finding_dates_the_onset_and_gives_a_depth():
    began = YEARS * onset.onset_dose_after_finding(9 / YEARS, 2, [CleanInspection(6 / YEARS, 0.7)])
    assert began == approx(5.25, abs=5e-3)
    assert onset.decay_progress(began, 9 - began) == approx((1.76, 6.6), rel=5e-3)


def test_risk_based_inspections_of_wood_that_stays_clean():
    visits = []
    for expected in (4.85, 6.09, 7.99, 10.09):
        due = run(20, *visits).result["next_inspection_years"]
        assert due == approx(expected, abs=6e-3)
        visits.append((due, 0.7))


def test_visits_count_twelve_months_apart_and_the_more_searching_one_wins():
    seen, probed = (date(2020, 5, 1), 0.5), (date(2020, 6, 1), 0.7)
    too_soon, next_year = (date(2021, 5, 31), 0.7), (date(2021, 6, 1), 0.5)
    out_of_sight = (date(2023, 1, 1), 0)
    visits = [out_of_sight, next_year, too_soon, probed, seen]
    assert onset.counted_visits(visits) == [probed, next_year]
    repeated = run(7, (5.9, 0.5), (6, 0.7), (6, 0.7), (6.5, 0.7), (7, 0))
    assert repeated.result["probability"] == run(7, (6, 0.7)).result["probability"]
    assert any("Only 1 of the 5" in warning for warning in repeated.sheet.warnings)


def test_a_visit_after_today_is_refused():
    with pytest.raises(ValidationError, match="after age_years"):
        run(5, (6, 0.7))


@pytest.mark.parametrize("scatter", [0.05, 0.5, 2])
def test_a_sure_inspection_of_very_old_wood_still_has_an_answer(scatter):
    result = run(1000, (1000, 1), scatter=scatter).result
    assert result["probability"] == 0
    assert 1000 <= round(result["median_years"], 6) < math.inf


@given(inspections, st.floats(0.001, 0.999))
def test_the_dose_at_a_chance_gives_that_chance(clean, chance):
    dose = onset.dose_at_probability(chance, clean)
    assert onset.onset_probability(dose, clean) == approx(chance, abs=1e-9)


@given(inspections, st.floats(0, 30), st.floats(0, 5))
def test_dose_raises_the_chance_and_a_clean_inspection_lowers_it(clean, dose, more):
    chance = onset.onset_probability(dose, clean)
    assert 0 <= chance <= onset.onset_probability(dose + more, clean) + 1e-12
    assert chance <= onset.onset_probability(dose, clean[1:]) + 1e-12
    assert chance == approx(onset.onset_probability(dose, clean[::-1]))


@given(inspections, st.floats(0, 100))
@example([*map(onset.CleanInspection, (1, 2, 10, 13), (0.5, 0.875, 0.875, 0.62890625))], 80.0)
def test_a_worse_finding_means_an_earlier_onset(clean, dose):
    first, second, third, fourth = (
        onset.onset_dose_after_finding(dose, rating, clean) for rating in (1, 2, 3, 4)
    )
    assert dose >= first >= second * (1 - 1e-3) and second >= third * (1 - 1e-3)
    assert third == fourth >= 0


def test_the_brier_scores_of_the_19_published_cases():
    scores = brier_scores(published_observations())
    assert scores == approx((19, 0.099, 0.158, 0.259, 0.053), abs=6e-4)
