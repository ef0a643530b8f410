"""The γ-method, against a hand calculation, its two limits and equilibrium."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.capacity.composite import Composite
from calcs.registry import CALCULATIONS

GIRDER = {
    "span_m": 15,
    "slab_width_mm": 1500,
    "slab_depth_mm": 200,
    "concrete_modulus_mpa": 33_000,
    "width_mm": 300,
    "depth_mm": 1000,
    "strength_class": "GL30c",
    "service_class": 2,
    "slip_modulus_n_per_mm2": 500,
    "moment_knm": 1000,
    "shear_kn": 300,
}
SECTION = Composite(15_000, 1500, 200, 33_000, 300, 1000, 13_000, 500)


def run(**changes):
    return CALCULATIONS["timber-concrete"].run(GIRDER | changes).result


def test_stiffness_stresses_and_connector_force():
    found = run()
    assert (found["gamma"], found["stiffness_mnm2"], found["connector_kn_per_m"]) == pytest.approx(
        (0.5352, 1166.7, 346.6), rel=1e-3
    )
    assert SECTION.timber_stresses_mpa(1000) == pytest.approx((3.851, 5.571), rel=1e-3)
    assert SECTION.shear_stress_mpa(300) == pytest.approx(1.195, rel=1e-3)
    assert found["verdict"] == "incomplete"


def test_creep_and_axles_add_to_the_timbers_stress():
    by_hand = 3.851 / (0.72 * 19.5) + 5.571 / (0.72 * 30)
    shored = run(shored=True, axle_moment_knm=0)["checks"]["tension with bending"]
    assert by_hand < shored < 1.15 * by_hand
    with_axles = run(shored=True, axle_moment_knm=1000)["checks"]["tension with bending"]
    assert with_axles == pytest.approx(1.11 * shored)


def test_unless_shored_the_timber_alone_carries_the_slab():
    # 300 kNm is less than the own weight gives: 300 / 50 MPa on W = 50e6 mm³.
    assert run(shored=False, moment_knm=300)["checks"]["tension with bending"] == pytest.approx(
        6 / 21.6
    )
    assert (
        run()["utilisation"] == run(shored=False)["utilisation"] > run(shored=True)["utilisation"]
    )


def test_decay_round_the_connectors_leaves_the_timber_alone():
    found = run(lost_top_mm=50, lost_depth_mm=50, axle_moment_knm=0)
    assert found["gamma"] == 0
    assert found["checks"]["tension with bending"] == pytest.approx(
        6e9 / (300 * 950**2) / 21.6, rel=1e-3
    )


def test_grooves_must_also_be_held_down():
    resistances = {"concrete_strength_mpa": 20, "connector_resistance_kn_per_m": 400}
    assert run(**resistances)["verdict"] == "passes"
    found = run(**resistances, connectors="grooves", uplift_resistance_kn_per_m=30)
    assert found["checks"]["holding down"] == pytest.approx(34.66 / 30, rel=1e-3)


def test_the_limits_are_two_loose_beams_and_one_section():
    loose = 33_000 * 1500 * 200**3 / 12 + 13_000 * 300 * 1000**3 / 12
    assert replace(SECTION, slip_mpa=0).stiffness_nmm2 == pytest.approx(loose)
    in_series = 9.9e9 * 3.9e9 / (9.9e9 + 3.9e9)
    assert replace(SECTION, slip_mpa=1e12).stiffness_nmm2 == pytest.approx(
        loose + in_series * 600**2
    )


@given(st.floats(1, 1e5), st.floats(50, 600), st.floats(100, 1500))
def test_the_cracked_section_has_no_tension_in_its_concrete_and_is_in_equilibrium(slip, slab, beam):
    section = replace(SECTION, slip_mpa=slip, slab_depth_mm=slab, depth_mm=beam).cracked()
    (top, underside), (tension, bending) = (
        section.concrete_stresses_mpa(100),
        section.timber_stresses_mpa(100),
    )
    assert underside >= -1e-6
    depth, force = section.slab_depth_mm, tension * 300 * beam
    assert (top + underside) / 2 * 1500 * depth == pytest.approx(force)
    own = (top - underside) / 2 * 1500 * depth**2 / 6 + bending * 300 * beam**2 / 6
    assert own + force * (slab + beam / 2 - depth / 2) == pytest.approx(100e6)
