"""Steel sections and rivets, against hand calculations."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.capacity.corrosion import Gauging, plate_of, steel_left
from calcs.capacity.steel_shape import buckling_reduction, u_frame_critical_kn
from calcs.inputs import NotAssessed
from calcs.registry import CALCULATIONS

GIRDER = {
    "yield_mpa": 355,
    "flange_width_mm": 300,
    "flange_mm": 20,
    "web_depth_mm": 760,
    "web_mm": 12,
    "welded": True,
    "lateral_length_mm": 5000,
}
CHORD = {
    "yield_mpa": 235,
    "flange_width_mm": 200,
    "flange_mm": 15,
    "web_depth_mm": 170,
    "web_mm": 9,
}
RIVETS = {
    "hole_mm": 21,
    "rivet_strength_mpa": 400,
    "plate_mm": 12,
    "plate_strength_mpa": 360,
    "end_mm": 42,
    "edge_mm": 42,
    "force_kn": 50,
}


def section(base=GIRDER, **changes):
    return CALCULATIONS["steel-section"].run(base | changes).result


def rivets(**changes):
    return CALCULATIONS["riveted-joint"].run(RIVETS | changes).result


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, (2, 2276.5, 1132.1, 1565.5)),
        ({"flange_mm": 16, "web_mm": 10}, (3, 1623.7, 839.7, 1087.1)),
        ({"remaining_flange_mm": 16, "remaining_web_mm": 10}, (3, 1623.7, 839.7, 1087.1)),
    ],
)
def test_class_and_resistances_of_a_welded_girder(changes, expected):
    found = section(**changes)
    names = ("moment_resistance_knm", "buckling_resistance_knm", "shear_resistance_kn")
    assert (found["section_class"], *map(found.get, names)) == pytest.approx(expected, rel=1e-3)
    assert found["verdict"] == "incomplete"  # it has no load


def test_high_shear_takes_strength_from_the_web():
    # At 0.75 V_Rd the web loses 0.25 of its 12 · 760² / 4 mm³.
    found = section(lateral_length_mm=None, moment_knm=2000, shear_kn=0.75 * 1565.5)
    lowered = 2276.5 - 0.25 * 1.7328 * 355
    assert found["checks"]["bending with shear"] == pytest.approx(2000 / lowered, rel=1e-3)
    assert found["verdict"] == "passes"


def test_class_4_is_refused_by_name_unless_it_fails_anyway():
    with pytest.raises(NotAssessed, match="class 4"):
        section(web_mm=6, moment_knm=100)
    failed = section(web_mm=6, moment_knm=2000)
    assert (failed["verdict"], failed["moment_resistance_knm"]) == ("fails", None)


def test_a_web_that_suits_bending_is_class_4_in_compression_and_fine_in_tension():
    with pytest.raises(NotAssessed, match="class 4"):
        section(axial_kn=-100, buckling_length_mm=3000)
    assert section(axial_kn=-20, moment_knm=800, buckling_length_mm=3000)["section_class"] == 2
    assert section(web_mm=4, axial_kn=1000)["verdict"] == "passes"


def test_a_plate_that_has_rusted_through_fails():
    assert section(remaining_web_mm=0, moment_knm=1)["verdict"] == "fails"


def test_buckling_curves_match_their_published_table():
    at_one = [buckling_reduction(1, curve) for curve in "abcd"]
    assert at_one == pytest.approx([0.6656, 0.5970, 0.5399, 0.4671], abs=1e-4)


def test_a_column_buckles_about_its_weak_axis():
    # A = 7,530 mm², I_z = 20.01e6 mm⁴: N_cr = 1,659 kN at 5 m, λ = 1.0328, χ = 0.5211 on curve c.
    found = section(CHORD, axial_kn=-500, buckling_length_mm=5000, buckling_curve="c")
    assert found["governing"] == "sideways buckling"
    assert found["utilisation"] == pytest.approx(500 / (0.5211 * 7530 * 0.235 / 1.1), rel=2e-3)
    assert "buckling_length_mm" in section(CHORD, axial_kn=-500)["needs"][0]


def test_u_frames_hold_a_chord_up_to_buckling_between_them():
    assert u_frame_critical_kn(21_000, 4779, 4) == pytest.approx(10_017, rel=1e-3)
    assert u_frame_critical_kn(21_000, 1e6, 4) == pytest.approx(12_954, rel=1e-3)


@given(st.floats(0, 20), st.floats(0, 12), st.floats(0, 1), st.sampled_from([None, 3000, 9000]))
def test_corrosion_never_raises_a_resistance(flange, web, more, length):
    def resistances(flange_mm, web_mm):
        left = {"remaining_flange_mm": flange_mm, "remaining_web_mm": web_mm}
        found = section(**left, lateral_length_mm=length, moment_knm=1e5)
        return [value or 0 for name, value in found.items() if "resistance" in name]

    pairs = zip(resistances(flange * more, web * more), resistances(flange, web), strict=True)
    assert all(thinner <= thicker + 1e-9 for thinner, thicker in pairs)


def test_a_rivet_in_shear_and_in_bearing():
    assert rivets()["capacity_kn"] == pytest.approx(66.5, rel=1e-3)
    # 2.5 · 42 / 63 · 360 · 21 · 4 / 1.25
    corroded = rivets(remaining_plate_mm=4)
    assert (corroded["capacity_kn"], corroded["verdict"]) == (pytest.approx(40.32), "fails")
    assert rivets(end_mm=20)["capacity_kn"] == 0
    assert rivets(rivets=4)["verdict"] == "incomplete"


def test_a_reading_finds_its_plate():
    assert [plate_of(*noted) for noted in [("top", ""), ("left", ""), ("left", "Top FLANGE")]] == [
        "flange",
        "web",
        "flange",
    ]
    assert steel_left([Gauging("", 17), Gauging("web", 12.4)], 20, 12) == (17, None, [])
    doubtful = [Gauging("", 10, date(2020, 1, 1))]
    assert steel_left(doubtful, 20, 12)[:2] == (None, 10)
    assert "names no plate" in steel_left(doubtful, 20, 12).needs[0]
    assert steel_left([*doubtful, Gauging("flange", 19, date(2021, 1, 1))], 20, 12) == (19, 10, [])
