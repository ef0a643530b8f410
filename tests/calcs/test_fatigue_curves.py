import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.fatigue import steel, timber
from calcs.registry import CALCULATIONS


@pytest.mark.parametrize(
    ("action", "strength", "first", "second", "beta", "cycles"),
    [
        ("bending_tension", 30, 12, 1.2, 3, 718_145),
        ("bending_tension", 30, 10, -5, 1, 5_695_811),
        ("compression", 24.5, -14, -4, 3, 9.550e9),
        ("compression", 24.5, -4, -14, 3, 9.550e9),
    ],
)
def test_timber_check_values(action, strength, first, second, beta, cycles):
    assert timber.endurance(first, second, action, strength, beta) == pytest.approx(
        cycles, rel=1e-4
    )


def test_timber_past_its_static_strength_fails_at_once_and_says_so():
    spectrum = [{"max_mpa": 31, "min_mpa": 0, "cycles": 1}]
    found = CALCULATIONS["timber-fatigue"].run(
        {"action": "shear", "strength_mpa": 30, "beta": 1, "spectrum": spectrum}
    )
    assert found.result["damage"] == 1
    assert "static strength" in found.sheet.warnings[0]


def test_steel_check_value():
    spectrum = [{"range_mpa": 100, "cycles": 1e5}, {"range_mpa": 40, "cycles": 1e6}]
    inputs = {"detail_category": 71, "gamma_mf": 1, "spectrum": spectrum}
    damage = CALCULATIONS["steel-fatigue"].run(inputs).result["damage"]
    assert damage == pytest.approx(0.19197, abs=5e-6)


def test_the_steel_curves_pass_through_their_knees():
    direct = steel.endurance([100, 73.6807, 40.472, 40.4], 100)
    assert direct == pytest.approx([2e6, 5e6, 1e8, np.inf], rel=1e-4)
    shear = steel.endurance([80, 36.585, 36.5], 80, "shear")
    assert shear == pytest.approx([2e6, 1e8, np.inf], rel=1e-4)


def test_an_unknown_category_is_refused():
    with pytest.raises(ValueError, match="one of 160"):
        CALCULATIONS["steel-fatigue"].run({"detail_category": 70, "spectrum": []})


@given(st.floats(0, 500), st.floats(0, 500), st.sampled_from(["direct", "shear"]))
def test_a_larger_range_never_lasts_longer(stress, more, kind):
    assert steel.endurance(stress + more, 80, kind) <= steel.endurance(stress, 80, kind)
