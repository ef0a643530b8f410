import numpy as np
import pytest

from calcs.fatigue import equivalence, timber
from calcs.inputs import NotAssessed
from calcs.registry import CALCULATIONS

# EN 1993-2 Table 9.1. It prints 0.712 for 300 kN and a million lorries, against its own formula.
TABLE_9_1 = {
    200: (0.362, 0.417, 0.452, 0.479, 0.500, 0.519, 0.535, 0.550),
    300: (0.544, 0.625, 0.678, 0.718, 0.751, 0.779, 0.803, 0.825),
    400: (0.725, 0.833, 0.904, 0.957, 1.001, 1.038, 1.071, 1.100),
    500: (0.907, 1.042, 1.130, 1.197, 1.251, 1.298, 1.338, 1.374),
    600: (1.088, 1.250, 1.356, 1.436, 1.501, 1.557, 1.606, 1.649),
}
ROAD = {
    "traffic": "road", "detail_category": 80, "gamma_mf": 1.15, "range_mpa": 30, "length_m": 45,
    "lorries_per_year": 5e5, "mean_weight_kn": 360,
}  # fmt: skip


def check(inputs):
    return CALCULATIONS["steel-equivalent-fatigue"].run(inputs)


def test_duratb_table_3_5():
    slopes = [
        round(float(timber.slope(np.array(0.1), action)), 3) for action in timber.COEFFICIENTS
    ]
    assert slopes == [0.051, 0.095, 0.112, 0.079, 0.119]


def test_kappa_and_k_fat_by_hand():
    given = {"action": "bending_tension", "strength_mpa": 30, "max_mpa": 10, "min_mpa": 1}
    found = (
        CALCULATIONS["timber-fatigue-check"]
        .run(given | {"daily_traffic": 400, "heavy_traffic_percent": 10})
        .result
    )
    # N_obs = 365 · 1,000 · 0.1; k_fat = 1 − 0.9 / 9.5 · log(3 · 36,500 · 100) = 0.33311.
    assert (found["kappa"], found["k_fat"]) == pytest.approx((0.3, 0.33311), abs=1e-5)
    assert found["utilisation"] == pytest.approx(10 / (0.33311 * 30), rel=1e-4)
    assert (found["verification_required"], found["passes"]) == (True, False)


@pytest.mark.parametrize(
    ("action", "limit"),
    [
        ("compression", 0.6),
        ("bending_tension", 0.2),
        ("shear", 0.15),
        ("dowels", 0.4),
        ("nails", 0.1),
    ],
)
def test_each_action_has_its_kappa_limit(action, limit):
    def required(stress):
        given = {
            "action": action,
            "strength_mpa": 1,
            "max_mpa": stress,
            "min_mpa": 0,
            "lorries_per_year": 1,
        }
        return CALCULATIONS["timber-fatigue-check"].run(given).result["verification_required"]

    assert (required(limit), required(limit + 0.001)) == (False, True)


def test_the_tables_of_en_1993_2():
    for weight, row in TABLE_9_1.items():
        found = [equivalence.road_lambda_2(weight, 0.25e6 * n) for n in range(1, 9)]
        assert found == pytest.approx(row, abs=8e-4)
    lives = [round(equivalence.lambda_3(years), 3) for years in (50, 60, 70, 80, 90, 100, 120)]
    assert lives == [0.871, 0.903, 0.931, 0.956, 0.979, 1, 1.037]  # 9.2
    tonnes = [round(equivalence.rail_lambda_2(t), 2) for t in (5, 10, 15, 20, 25, 30, 35, 40, 50)]
    assert tonnes == [0.72, 0.83, 0.90, 0.96, 1, 1.04, 1.07, 1.10, 1.15]  # 9.5
    tracks = [equivalence.rail_lambda_4(ratio) for ratio in (1, 0.9, 0.8, 0.7, 0.6, 0.5)]
    assert tracks == pytest.approx([1, 0.91, 0.84, 0.77, 0.72, 0.71], abs=0.0075)  # 9.7


def test_road_factors_by_hand():
    found = [
        equivalence.road_lambda_1(length, region)
        for length in (20, 55)
        for region in ("midspan", "support")
    ]
    assert np.ravel(found) == pytest.approx([2.45, 2.5 - 1 / 3, 1.85, 1.8, 2.1, 2, 1.95, 2.25])


def test_a_road_girder_with_a_second_lane():
    lane = {"lorries_per_year": 5e5, "mean_weight_kn": 360, "influence_ratio": 1}
    found = check(ROAD | {"other_lanes": [lane]}).result
    factor = 2.2 * 0.75 * 2**0.2
    assert (found["lambda"], found["utilisation"]) == pytest.approx(
        (factor, factor * 30 / (80 / 1.15))
    )
    assert check(ROAD | {"mean_weight_kn": 600}).result["lambda"] == 2


def test_a_rail_deck_combines_local_and_global_ranges():
    deck = {
        "traffic": "rail", "deck_detail": "stiffener_splice", "gamma_mf": 1, "million_tonnes": 25,
        "range_mpa": 40, "length_m": 20, "impact_factor": 1.16,
        "local_range_mpa": 20, "local_length_m": 2, "local_impact_factor": 1.67,
    }  # fmt: skip
    # The local λ_1 of 1.46 is held to 1.4.
    assert check(deck).result["utilisation"] == pytest.approx(
        (0.67 * 1.16 * 40 + 1.4 * 1.67 * 20) / 71
    )


def test_outside_the_road_figures_it_warns_or_refuses():
    assert "start at 10 m" in check(ROAD | {"length_m": 4}).sheet.warnings[0]
    with pytest.raises(NotAssessed, match="80 m"):
        check(ROAD | {"length_m": 81})
