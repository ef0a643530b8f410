"""Notches, shaped members, joints, bearings, fire and bracing, against hand calculations."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import ValidationError

from calcs.capacity.distances import least_distances
from calcs.capacity.supports import angled_strength
from calcs.capacity.timber_joints import shear_plane_modes
from calcs.registry import CALCULATIONS

GLULAM = {"strength_class": "GL30c", "service_class": 2}  # k_mod / γ_M = 0.72
SAWN = {"strength_class": "C24", "service_class": 2}
SECTION = GLULAM | {"width_mm": 200, "depth_mm": 600}
# Each passes as it stands.
CLAUSES = {
    "notched-support": SECTION | {"effective_depth_mm": 480, "corner_mm": 100, "shear_kn": 40},
    "angled-bearing": GLULAM
    | {"width_mm": 200, "contact_mm": 600, "angle_deg": 30, "force_kn": 300},
    "tapered-beam": SECTION | {"taper_deg": 5, "moment_knm": 100},
    "curved-beam": SECTION | {"inner_radius_m": 24.7, "volume_m3": 1, "moment_knm": 100},
    "timber-joint": SAWN
    | {"diameter_mm": 20, "tensile_strength_mpa": 400, "outer_mm": 75, "inner_mm": 150}
    | {"force_kn": 15, "edge_mm": 300},
    "block-shear": GLULAM
    | {"thickness_mm": 150, "tension_length_mm": 100, "shear_length_mm": 900, "force_kn": 200},
    "fastener-distances": {"fastener": "bolt", "diameter_mm": 20, "end_mm": 140, "edge_mm": 80},
    "bearing-movement": {"length_m": 40, "coldest_c": -25, "warmest_c": 45, "travel_mm": 30},
    "timber-fire": SECTION | {"fire_minutes": 30, "moment_knm": 100},
    "nailed-joint": SAWN
    | {"diameter_mm": 4, "outer_mm": 38, "inner_mm": 62, "in_a_row": 4, "spacing_mm": 40}
    | {"force_kn": 2, "edge_mm": 300},
    "connector-joint": SAWN
    | {"connector": "split_ring", "connector_mm": 100, "embedment_mm": 15, "force_kn": 30}
    | {"outer_mm": 75, "inner_mm": 150, "end_mm": 200, "edge_mm": 300},
    "bracing": SECTION
    | {"brace_length_mm": 3000, "bay_mm": 4000, "held_force_kn": 800, "joint_kn_per_mm": 20},
    "timber-concrete": SECTION
    | {"span_m": 10, "slab_width_mm": 1000, "slab_depth_mm": 150, "concrete_modulus_mpa": 33_000}
    | {"slip_modulus_n_per_mm2": 500, "moment_knm": 200, "shear_kn": 80}
    | {"concrete_strength_mpa": 20, "connector_resistance_kn_per_m": 300},
}  # fmt: skip


def run(name, **changes):
    return CALCULATIONS[name].run(CLAUSES[name] | changes).result


@pytest.mark.parametrize(
    ("name", "lacking"),
    [
        ("notched-support", {"shear_kn": 0}),
        ("angled-bearing", {"force_kn": 0}),
        ("tapered-beam", {"moment_knm": 0}),
        ("curved-beam", {"axial_kn": -100}),
        ("timber-joint", {"force_kn": 0}),
        ("block-shear", {"force_kn": 0}),
        ("fastener-distances", {"angle_deg": 45}),
        ("bearing-movement", {"travel_mm": None}),
        ("timber-fire", {"moment_knm": 0}),
        ("nailed-joint", {"force_kn": 0}),
        ("connector-joint", {"force_kn": 0}),
        ("bracing", {"joint_kn_per_mm": None}),
        ("timber-concrete", {"connector_resistance_kn_per_m": None}),
    ],
)
def test_a_clause_passes_only_when_nothing_is_lacking(name, lacking):
    assert run(name)["verdict"] == "passes"
    assert run(name, **lacking)["verdict"] == "incomplete"


@pytest.mark.parametrize("name", sorted(CLAUSES.keys() - {"bearing-movement"}))
@given(st.floats(0, 700), st.floats(0, 700), st.floats(0, 1))
def test_more_loss_is_never_better(name, width, depth, share):
    def used(lost_width, lost_depth):
        losses = {"lost_width_mm": lost_width, "lost_depth_mm": lost_depth}
        taken = CALCULATIONS[name].inputs.model_fields
        found = run(name, **{field: mm for field, mm in losses.items() if field in taken})
        return max(found["checks"].values())

    assert used(width * share, depth * share) <= used(width, depth) * (1 + 1e-9)


def test_a_notch():
    found = run("notched-support")
    assert found["k_v"] == pytest.approx(0.526, abs=5e-4)
    assert found["capacity_kn"] == pytest.approx(0.526 * 2.52 * 0.67 * 200 * 480 / 1500, rel=1e-3)
    assert run("notched-support", notch="opposite")["k_v"] == 1
    # 1 + 1.1 · 4^1.5 / √600
    assert run("notched-support", notch_slope=4)["k_v"] == pytest.approx(0.526 * 1.3593, rel=1e-3)
    assert run("notched-support", lost_depth_mm=100)["verdict"] == "fails"


def test_bearing_at_an_angle():
    assert [angled_strength(24, 2.5, angle) for angle in (0, 30, 90)] == pytest.approx(
        [24, 7.619, 2.5], rel=1e-3
    )
    capacity = run("angled-bearing", strength_class="GL24h")["capacity_kn"]
    assert capacity == pytest.approx(0.72 * 7.619 * 120, rel=1e-3)


@pytest.mark.parametrize(("edge", "factor"), [("tension", 0.6725), ("compression", 0.8915)])
def test_a_tapered_edge(edge, factor):
    # tan 5° = 0.08749: the terms are 0.99987 and 0.45926, or 0.49994 and 0.09185.
    found = run("tapered-beam", cut_edge=edge)
    assert found["k_m_alpha"] == pytest.approx(factor, abs=1e-4)
    assert found["utilisation"] == pytest.approx(100 / 12 / 21.6 / factor, rel=1e-3)


def test_a_curve_pulls_its_laminations_apart():
    arch = {"width_mm": 400, "depth_mm": 1000, "inner_radius_m": 24.5, "volume_m3": 8}
    found = run("curved-beam", **arch, moment_knm=-500)
    assert (found["stress_across_mpa"], found["strength_factor"]) == pytest.approx(
        (0.075, 0.368), rel=1e-3
    )
    assert found["utilisation"] == pytest.approx(0.075 / (0.368 * 0.72 * 0.5), rel=1e-3)
    closing = run("curved-beam", **arch, moment_straightens=False)
    assert "tension across the grain" not in closing["checks"]
    with pytest.raises(ValidationError, match="glulam and LVL"):
        run("curved-beam", strength_class="C24")


def test_a_double_tapered_apex():
    # k_l = 1 + 1.4 · 0.08749 + 5.4 · 0.08749², and k_p = 0.2 · 0.08749
    found = run("curved-beam", inner_radius_m=None, apex_deg=5)
    assert found["checks"]["bending at the apex"] == pytest.approx(1.1638 * 100 / 12 / 21.6, 1e-3)
    assert found["stress_across_mpa"] == pytest.approx(0.017498 * 100 / 12, rel=1e-3)


def test_a_bolt_through_three_timbers():
    found = run("timber-joint")
    assert found["plane_capacity_kn"] == pytest.approx(15.82, rel=1e-3)
    assert found["capacity_kn"] == pytest.approx(2 * 15.82 * 0.9 / 1.3, rel=1e-3)
    # Mode h: 0.5 · 22.96 · 50 · 20
    assert run("timber-joint", lost_width_mm=100)["plane_capacity_kn"] == pytest.approx(11.48)
    assert run("timber-joint", end_mm=139)["governing"] == "loaded end"


@given(*[st.floats(5, 50)] * 2, *[st.floats(10, 300)] * 2)
def test_one_shear_plane_is_the_same_from_either_member(f_1, f_2, t_1, t_2):
    one = shear_plane_modes(1, 12, 76_700, (f_1, f_2), (t_1, t_2))
    other = shear_plane_modes(1, 12, 76_700, (f_2, f_1), (t_2, t_1))
    assert [one[mode] for mode in "abcdef"] == pytest.approx([other[mode] for mode in "bacedf"])


def test_a_stiff_fastener_between_equal_timbers_tilts():
    modes = shear_plane_modes(1, 10, 1e9, (20, 20), (50, 50))
    assert modes["c"] == pytest.approx((math.sqrt(2) - 1) * 20 * 50 * 10)


def test_nails():
    # f_h = 18.935 MPa and M_y = 6,616.5 Nmm; two hinges give 1.15 √(2 M_y f_h d) = 1,151 N.
    found = run("nailed-joint")
    assert found["plane_capacity_kn"] == pytest.approx(1.1513, rel=1e-3)
    assert found["capacity_kn"] == pytest.approx(1.1513 * 4**0.85 * 0.9 / 1.3, rel=1e-3)
    assert run("nailed-joint", lost_width_mm=31)["verdict"] == "fails"  # under 8 d of reach
    assert run("nailed-joint", in_a_row=1, force_kn=0.1)["governing"] == "number of nails"
    assert run("nailed-joint", outer_mm=25, force_kn=1)["governing"] == "thickness, not pre-drilled"


def test_connectors():
    assert run("connector-joint")["capacity_kn"] == pytest.approx(2 * 35 * 0.9 / 1.3)
    across = run("connector-joint", other_angle_deg=90)
    assert across["capacity_kn"] == pytest.approx(2 * 35 / 1.4 * 0.9 / 1.3)
    row = run("connector-joint", in_a_row=4, spacing_mm=200)
    assert row["capacity_kn"] == pytest.approx(3.6 * 2 * 35 * 0.9 / 1.3)
    toothed = {"connector": "toothed_plate", "bolt_mm": 20, "tensile_strength_mpa": 400}
    assert run("connector-joint", **toothed)["capacity_kn"] == pytest.approx(
        2 * (18 + 15.82) * 0.9 / 1.3, rel=1e-3
    )


def test_block_shear():
    assert run("block-shear")["characteristic_kn"] == pytest.approx(438.75)
    one_row = {"tension_length_mm": 0}
    assert run("block-shear", **one_row, plate="both_sides")["characteristic_kn"] == pytest.approx(
        330.75
    )
    assert run("block-shear", **one_row)["verdict"] == "incomplete"
    # Two hinges: t_ef = 2 √(76,745 / 337.71) = 30.15 mm, so A_net,v = 450 · 60.3 mm².
    plug = {"plate": "thick", "diameter_mm": 12, "tensile_strength_mpa": 400}
    assert run("block-shear", **one_row, **plug)["characteristic_kn"] == pytest.approx(66.48, 1e-3)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("bolt", 20, 90), (4, 4, 7, 7, 4, 3)),
        (("dowel", 10, 0), (5, 3, 8, 3, 3, 3)),
        (("nail", 5, 0, 350), (12, 5, 15, 10, 5, 5)),
        (("nail", 4, 90, 450), (7, 7, 15, 15, 9, 7)),
        (("nail", 6, 90, 450, True), (4, 4, 7, 7, 7, 3)),
        (("split_ring", 100, 90), (1.2, 1.2, 1.5, 2, 0.8, 0.6)),
        (("toothed_plate", 100, 0), (1.5, 1.2, 2, 1.2, 0.6, 0.6)),
    ],
)
def test_least_distances_in_diameters(arguments, expected):
    assert least_distances(*arguments)[:6] == pytest.approx(expected)


def test_decay_eats_into_the_edge_distance():
    assert run("fastener-distances", lost_depth_mm=20)["verdict"] == "passes"
    assert run("fastener-distances", lost_depth_mm=21)["verdict"] == "fails"


def test_a_bearings_movement():
    found = run("bearing-movement")
    assert (found["temperature_difference_c"], found["movement_mm"]) == pytest.approx((55, 26.4))
    blocked = run("bearing-movement", lost_travel_mm=10)
    assert (blocked["verdict"], blocked["strength_utilisation"]) == ("fails", None)


def test_fire():
    found = run("timber-fire", width_mm=330, depth_mm=1080, moment_knm=1800)
    assert (found["lost_on_each_face_mm"], found["moment_resistance_knm"]) == pytest.approx(
        (28, 1744), rel=1e-3
    )
    assert found["utilisation"] == pytest.approx(1800 / 1744, rel=1e-3)
    assert (found["verdict"], found["strength_utilisation"]) == ("fails", None)
    assert run("timber-fire", fire_minutes=10)["lost_on_each_face_mm"] == pytest.approx(10.5)


def test_bracing():
    found = run("bracing", held_product="glulam")
    assert (found["stabilising_force_kn"], found["least_stiffness_kn_per_m"]) == (10, 800)
    assert run("bracing", joint_kn_per_mm=1.5)["verdict"] == "fails"  # under 750 kN/m
    # √(15 / 60) · 2 · 800 / (30 · 60)
    system = run("bracing", held_members=2, system_span_m=60, system_deflection_mm=121)
    assert system["stability_load_kn_per_m"] == pytest.approx(0.4444, rel=1e-3)
    assert (system["verdict"], system["governing"]) == ("fails", "sway")
