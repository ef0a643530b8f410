import numpy as np
import pytest

from calcs.inputs import NotAssessed
from calcs.registry import CALCULATIONS
from calcs.traffic import vehicles
from calcs.traffic.influence import InfluenceLine, beam_line
from calcs.traffic.vehicles import Fleet, extremes

PERIOD = {"installed_on": "2020-01-01", "as_of": "2023-12-31"}  # four years of 365.25 days
GIRDER = {
    "detail_category": 80, "gamma_mf": 1.35, "load_model": 4, "spans_m": [20],
    "section_modulus_m3": 0.03, "lorries_per_year": 5e5, **PERIOD,
}  # fmt: skip


def steel(**changes):
    return CALCULATIONS["steel-fatigue-life"].run(GIRDER | changes).result


def extreme_effect(vehicle, line):
    return max(map(abs, extremes(vehicle, line)))


def at(line, x):
    return np.interp(x, line.x, line.y)


def test_midspan_moments_of_the_load_models():
    line = beam_line([20], "moment", 10)
    assert extreme_effect(vehicles.MODEL_3, line) == pytest.approx(1536)
    found = [extreme_effect(lorry, line) for lorry in vehicles.MODEL_4]
    assert found == pytest.approx([842.5, 1325, 1590.5, 1210, 1318])


def test_two_equal_spans_match_the_textbook():
    # A load at midspan: M_B = -3PL/32, span moment 13PL/64, end reaction 13P/32.
    assert at(beam_line([10, 10], "moment", 10), [5, 15]) == pytest.approx([-30 / 32] * 2)
    assert at(beam_line([10, 10], "moment", 5), [5, 15]) == pytest.approx([130 / 64, -30 / 64])
    assert at(beam_line([10, 10], "shear", 0), [5, 15]) == pytest.approx([13 / 32, -3 / 32])
    assert beam_line([10, 10], "shear", 10).area == pytest.approx(5 * 10 / 8, rel=1e-3)


def test_three_equal_spans_under_an_even_load():
    assert beam_line([10] * 3, "moment", 10).area == pytest.approx(-0.1 * 100, rel=1e-3)
    assert beam_line([10] * 3, "moment", 15).area == pytest.approx(0.025 * 100, rel=5e-3)


def test_shear_jumps_as_an_axle_passes_the_section():
    low, high, _ = Fleet.of([((100,), ())]).cross(beam_line([10], "shear", 4))
    assert (*low, *high) == pytest.approx((-40, 60))
    assert extreme_effect(((100, 100), (2,)), beam_line([10], "shear", 10)) == pytest.approx(180)


def test_a_short_line_sees_each_axle_as_a_cycle():
    low, high, _ = Fleet.of([vehicles.MODEL_4[0]]).cross(
        InfluenceLine.through([0, 1, 2], [0, 1, 0])
    )
    assert sorted(high - low) == pytest.approx([70, 130])


def test_model_3_gets_its_second_vehicle_only_where_it_matters():
    alone = Fleet.of([vehicles.MODEL_3])
    assert vehicles.model_3(beam_line([20], "moment", 10), alone).gross_kn == [480]
    assert vehicles.model_3(beam_line([40, 40], "moment", 40), alone).gross_kn == [480 + 144]


def test_steel_check_value():
    life = steel()
    assert life["yearly_damage"] == pytest.approx(0.11716, abs=5e-6)
    assert life["damage"] == pytest.approx(4 * life["yearly_damage"])
    assert life["expires_on"] == "2028-07-14"  # 1 / 0.11716 = 8.535 years
    assert max(life["lorries"], key=lambda lorry: lorry["damage_share"])["label"].startswith(
        "lorry 3"
    )


def test_timber_check_value():
    beam = {
        "action": "bending_tension", "strength_mpa": 30, "beta": 3, "permanent_mpa": 4,
        "load_model": 4,
        "spans_m": [12], "section_modulus_m3": 0.08, "traffic_category": 3,
        "traffic_type": "medium",
    }  # fmt: skip
    found = CALCULATIONS["timber-fatigue-life"].run(beam | PERIOD).result
    assert found["yearly_damage"] == pytest.approx(0.08896, abs=5e-6)


def test_own_ordinates_and_a_lane_share_act_like_the_beam():
    line = [{"x_m": x, "ordinate": y} for x, y in ((0, 0), (10, 10), (20, 0))]
    own = steel(spans_m=[], influence_line=line, lane_share=0.5)
    assert own["yearly_damage"] == pytest.approx(steel()["yearly_damage"])


def test_history_and_growth_change_each_years_share():
    history = [{"year": 2021, "lorries": 1e5}, {"year": 2022, "lorries": 5e5}]
    life = steel(lorries_per_year=None, traffic_history=history, growth_percent=10)
    days = 366 * 0.2 + 365 * 0.2 + 365 + 365 * 1.1
    assert life["damage"] == pytest.approx(0.11716 * days / 365.25, rel=1e-4)
    assert life["yearly_damage"] == pytest.approx(0.11716 * 1.1, rel=1e-4)
    # 2024 to 2027 add 0.11716 · (1.21 + 1.331 + 1.464 + 1.611) = 0.658 to 0.293; 2028 has 0.2076.
    assert life["remaining_years"] == pytest.approx(4.237, abs=0.005)


def test_stress_under_the_cut_off_never_expires():
    assert steel(section_modulus_m3=1)["expires_on"] is None


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"lorries_per_year": None}, "needs lorries_per_year"),
        ({"growth_percent": 2}, "needs traffic_year"),
        ({"load_model": 5}, "weighed vehicles"),
        ({"position_m": 21}, "beyond the last support"),
        ({"effect": "shear"}, "area_m2"),
        ({"spectrum": [{"range_mpa": 1, "cycles": 1}]}, "not both"),
    ],
)
def test_what_is_missing_is_named(changes, cause):
    with pytest.raises((NotAssessed, ValueError), match=cause):
        steel(**changes)
