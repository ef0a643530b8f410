import pytest

from calcs.condition import condition_of, health_index
from calcs.registry import CALCULATIONS


@pytest.mark.parametrize(
    ("given", "part", "due", "rule"),
    [
        ({}, {}, "2026-02-28", "maximum_interval"),
        ({"own_months": 24}, {}, "2022-02-28", "bridge_interval"),
        ({"own_months": 120}, {}, "2026-02-28", "maximum_interval"),
        ({"lowest_rating": 3}, {}, "2021-02-28", "low_rating"),
        ({"lowest_rating": 4}, {}, "2026-02-28", "maximum_interval"),
        ({}, {"leak_life_years": 4}, "2024-02-29", "leak_life"),
        ({}, {"decay_expected_on": "2023-05-01"}, "2023-05-01", "decay_onset"),
        ({}, {"decay_expected_on": "2019-05-01"}, "2021-02-28", "decay_onset"),
        ({}, {"fatigue_expires_on": "2028-02-29"}, "2024-02-29", "fatigue"),
        ({}, {"fatigue_expires_on": "2020-06-01"}, "2021-02-28", "fatigue"),
        ({}, {"decay_found": True}, "2021-02-28", "decay_found"),
        ({}, {"condition_state_4": True}, "2021-02-28", "condition_state_4"),
        ({}, {"leak_life_years": 1e12}, "2026-02-28", "maximum_interval"),
    ],
)
def test_the_earliest_rule_governs(given, part, due, rule):
    inputs = {"since": "2020-02-29", "components": [{"code": "C1", **part}], **given}
    found = CALCULATIONS["inspection-interval"].run(inputs).result
    assert (found["next_inspection_due"], found["governing_rule"]) == (due, rule)


def test_condition_follows_the_federal_classes():
    assert [condition_of(rating) for rating in (9, 7, 6, 5, 4, 0, None)] == [
        "good", "good", "fair", "fair", "poor", "poor", None,
    ]  # fmt: skip


def test_the_health_index_is_weighted_by_value():
    # (3 · (5 + 3 · 2/3 + 0) / 10 + 1 · 1/3) / 4
    assert health_index([([5, 3, 0, 2], 3), ([0, 0, 7, 0], 1)]) == pytest.approx(60.8333, abs=1e-4)
