import itertools
import json
import math

import numpy as np
import pytest
from pydantic import ValidationError
from pytest import approx

from calcs.inputs import NotAssessed
from calcs.rating import traffic
from calcs.rating.catalogue import STRUCTURES
from calcs.rating.fatigue import stress_line
from calcs.rating.frames import frame_inputs
from calcs.rating.rate import rate
from calcs.registry import CALCULATIONS
from tests.structures import NETWORK, PRATT, rod, steel, timber

# Lanes 1 and 2 lie 2 and 5 m from a frame, whose opposite is 7 m away.
TANDEM_AXLE_KN, LANES_KN_PER_M = 300 * 5 / 7 + 200 * 2 / 7, 3 * (9 * 5 / 7 + 2.5 * 2 / 7)
KING_POST = PRATT | {"form": "king_post", "panels": 2, "span_m": 8, "height_m": 3, "posts": rod(50)}
SMALL_NETWORK = NETWORK | {"span_m": 24, "rise_m": 5, "panels": 6, "reinforced_across_grain": True}


def truss(**changes):
    return STRUCTURES["truss-rating"](**PRATT | changes)


def arch(**changes):
    return STRUCTURES["arch-rating"](**NETWORK | changes)


def under_load_model_1(bridge):
    model = next(bridge.models(bridge.member_states()))
    return model.rate(traffic.load_model_1(bridge.roadway, bridge.factors))


def test_a_king_posts_rod_matches_a_hand_calculation():
    rating = rate(truss(**KING_POST, continuous_chords=False))
    post = next(each for each in rating.as_inspected.members if each.member == "left-post-1")
    own_weight = 0.43 * 0.45 * 430 * 9.81e-3 * 4 + 78.5 * math.pi * 0.025**2 * 1.5
    permanent, moving = 12 * 4 + own_weight, TANDEM_AXLE_KN * 1.7 + LANES_KN_PER_M * 4
    resistance = 355 * math.pi * 25**2 / 1e3
    assert post.rating_factor == approx((resistance - 1.35 * permanent) / (1.35 * moving), rel=1e-3)
    joint = next(each for each in rating.joints if each.member == "right-post-1")
    assert joint.tension_kn == approx(1.35 * (permanent + moving), rel=1e-3)


def test_a_pinned_timber_truss_may_carry_only_70_percent():
    found = under_load_model_1(truss(continuous_chords=False)).governing
    tension = 0.72 * (600 / 330) ** 0.1 * 19.5 * 330 * 0.315
    assert (found.member, found.check) in {(f"left-diagonal-{n}", "tension") for n in (1, 4)}
    assert found.resistance == approx(0.7 * tension, rel=1e-4)
    # The second panel's shear, on a diagonal at 45°. Its line is positive from 4.8 m on.
    shear = TANDEM_AXLE_KN * (16 + 14.8) / 24 + LANES_KN_PER_M * 19.2 / 3
    assert found.traffic == approx(math.sqrt(2) * shear, rel=0.005)


@pytest.mark.parametrize(
    ("changes", "ceiling"),
    [
        ({"bottom_chord": timber(300, 450)}, 1),
        ({"top_chord": timber(330, 330), "side_buckling_length_mm": 8000}, 1),
        (
            {
                "span_m": 6,
                "height_m": 0.8,
                "top_chord": timber(400, 300),
                "side_buckling_length_mm": 900,
            },
            0.9,
        ),
    ],
)
def test_at_its_factor_the_governing_chord_is_just_used_up_by_the_section_check(changes, ceiling):
    bridge = truss(**changes, diagonals=timber(500, 500))
    found = under_load_model_1(bridge).governing
    member = next(each for each in bridge.members() if each.key == found.member)
    length = 1e3 * member.length_m
    side = bridge.side_buckling_length_mm if member.role == "top_chord" else length
    section = {
        **timber(member.width_mm, member.depth_mm),
        "strength_class": "GL30c",
        "service_class": 2,
        "buckling_length_mm": length,
        "side_buckling_length_mm": side,
        "lateral_length_mm": side,
    }
    checked = CALCULATIONS["timber-section"].run(section | found.forces).result
    assert checked["checks"][found.check] == approx(ceiling, abs=0.01)
    assert checked["utilisation"] < 1.003


def test_a_steel_top_chord_buckles_on_its_u_frames():
    shape = steel(300, 300, 20, 12)
    sections = dict.fromkeys(("top_chord", "bottom_chord", "diagonals", "posts"), shape)
    found = under_load_model_1(truss(**sections, u_frame_kn_per_m=1500)).governing
    plates = {"flange_width_mm": 300, "flange_mm": 20, "web_depth_mm": 260, "web_mm": 12}
    frames = {"u_frame_kn_per_m": 1500, "u_frame_spacing_mm": 4000, "buckling_length_mm": 4000}
    inputs = plates | frames | found.forces | {"yield_mpa": 355, "lateral_length_mm": 6000}
    checked = CALCULATIONS["steel-section"].run(inputs).result
    assert "top-chord" in found.member
    assert checked["utilisation"] == approx(1, abs=0.01)


def test_decay_in_one_diagonal_or_its_joint_brings_a_posting():
    decayed = rate(truss(states=[{"member": "right-diagonal-1", "lost_width_mm": 130}]))
    assert (decayed.as_built.posting_t, decayed.posting_t) == (None, 16)
    assert decayed.as_inspected.governing.member == "right-diagonal-1"
    both_faces = [
        {"member": "right-diagonal-1", "lost_width_mm": 130, "lost_width_opposite_mm": 65}
    ]
    assert under_load_model_1(truss(states=both_faces)).rating_factor > 2 * decayed.rating_factor
    joint = rate(
        truss(states=[{"member": "left-post-1", "joint_kn": 300, "joint_as_built_kn": 700}])
    )
    assert [each.governing.resistance for each in (joint.as_inspected, joint.as_built)] == [
        300,
        700,
    ]
    assert joint.posting_t is not None


def test_a_lost_diagonal_makes_a_pinned_truss_a_mechanism_and_closes_it():
    lost = [{"member": "left-diagonal-2", "lost": True}]
    outcome = CALCULATIONS["truss-rating"].run(PRATT | {"continuous_chords": False, "states": lost})
    assert (outcome.result["rating_factor"], outcome.result["closure"]) == (0, True)
    assert "mechanism" in outcome.result["summary"]


def test_rod_diagonals_need_counters_where_the_shear_reverses():
    rods = {"diagonals": rod(70), "continuous_chords": False}
    alone = under_load_model_1(truss(**rods))
    assert (alone.governing.check, alone.rating_factor < 0.2) == ("going slack", True)
    assert under_load_model_1(truss(**rods, counters=True)).rating_factor > 1
    with pytest.raises(NotAssessed, match=r"mechanism: the left diagonal \d is a rod"):
        rate(truss(**rods, form="howe"))


def test_no_load_case_on_a_network_arch_is_worse_than_the_one_that_was_found():
    bridge = arch(**SMALL_NETWORK)
    analysis = next(bridge.models({})).analyses[0].left
    factor, governing = analysis.weakest(traffic.load_model_1(bridge.roadway, bridge.factors), 99)
    x_m, cases = np.linspace(0, 24, 7), []
    for front, pattern in itertools.product(np.arange(0, 25.3, 0.4), range(32)):
        axles = sum(np.maximum(1 - np.abs(x_m - x) / 4, 0) for x in (front, front - 1.2))
        loaded = np.array([0, *(pattern >> bit & 1 for bit in range(5)), 0])
        cases.append(1.35 * factor * (TANDEM_AXLE_KN * axles + 4 * LANES_KN_PER_M * loaded))
    used = [
        (
            analysis.responses.causes(np.full(len(cases), gamma_g), np.array(cases))
            @ analysis._shares
        ).max()
        for gamma_g in (1, 1.35)
    ]
    assert max(used) == approx(1, abs=1e-4)
    assert governing.slack


def test_a_lost_hanger_lowers_the_factor_and_is_a_fault():
    lost = [{"member": "right-hanger-1", "lost": True}]
    outcome = CALCULATIONS["arch-rating"].run(SMALL_NETWORK | {"states": lost})
    found = outcome.result
    assert 0 < found["rating_factor"] < 0.9 * found["as_built_rating_factor"]
    assert (found["verdict"], len(found["faults"])) == ("fails", 1)
    assert min(line["end_mm"][1] for line in found["deflected"]) < -1
    json.dumps(outcome.as_dict(), allow_nan=False)


def test_hangers_that_a_lorry_slackens_widen_the_archs_stress_range():
    light, heavy = (
        stress_line(arch(**SMALL_NETWORK | {"permanent_kn_per_m": load}), "left-arch-2")
        for load in (1, 500)
    )
    assert light.range_mpa > 1.02 * heavy.range_mpa
    assert min(light.stress_mpa) / min(heavy.stress_mpa) == approx(
        light.range_mpa / heavy.range_mpa
    )


def test_a_slender_frame_with_no_rods_is_rated():
    assert under_load_model_1(truss(span_m=150, height_m=0.4, panels=30)).rating_factor == 0


def test_a_three_hinged_arch_has_the_influence_line_of_statics():
    bridge = arch(form="three_hinged", panels=8, arch=timber(400, 1000))
    line = stress_line(bridge, "left-arch-2")
    # At the quarter point, 3 P L / 32 on the section's modulus, with a little axial stress.
    assert max(np.abs(line.stress_mpa)) == approx(5 / 7 * 3.75 * 6e6 / 400e6, rel=0.04)
    hanger = stress_line(bridge, "left-hanger-3")
    assert hanger.axial_kn == approx(5 / 7 * (np.arange(9) == 3), abs=1e-9)


@pytest.mark.parametrize(("form", "kn_per_m"), [("two_hinged", 260), ("three_hinged", 226)])
def test_an_arch_that_is_loaded_directly_takes_its_buckling_length_from_the_eigenvalue(
    form, kn_per_m
):
    inputs = frame_inputs(arch(form=form, arch=timber(400, 1000), panels=20))
    inputs |= {
        "nodes": inputs["nodes"][:41],
        "frame_members": [each for each in inputs["frame_members"] if each["role"] == "arch"],
        "supports": inputs["supports"][:2],
        "deck_nodes": list(range(41)),
    }
    sheet = CALCULATIONS["frame-rating"].run(inputs).sheet
    length = max(step.value for step in sheet.steps if step.symbol.startswith("l_ef"))
    thrust = kn_per_m * 40**2 / 64
    assert length / 1e3 == approx(math.pi * math.sqrt(10_800 * 400 / 12 / thrust), rel=0.01)


def test_curved_timber_splits_first_unless_it_is_reinforced():
    plain = under_load_model_1(arch(form="two_hinged"))
    assert plain.governing.check == "tension across the grain"
    reinforced = under_load_model_1(arch(form="two_hinged", reinforced_across_grain=True))
    assert reinforced.rating_factor > plain.rating_factor


@pytest.mark.parametrize(
    "bridge",
    [
        truss(**KING_POST),
        truss(form="howe", overrides=[{"member": "diagonal-2", "section": timber(200, 200)}]),
        truss(form="warren", panels=5),
        arch(form="tied", tie=rod(90), panels=5, shape="circle"),
        arch(form="three_hinged", panels=5, deck_height_m=6, posts=timber(300, 300)),
    ],
    ids=lambda bridge: bridge.form,
)
def test_a_generated_bridge_can_be_edited_as_a_frame_with_the_same_rating(bridge):
    frame = STRUCTURES["frame-rating"](**json.loads(json.dumps(frame_inputs(bridge))))
    assert frame.members() == bridge.members()
    assert {line.member for line in frame.drawing().elevation} == {m.key for m in frame.members()}
    assert under_load_model_1(frame) == under_load_model_1(bridge)
    assert 0 < under_load_model_1(frame).rating_factor < 5


def test_a_top_chord_that_nothing_is_said_to_hold_is_incomplete():
    assert rate(truss(side_buckling_length_mm=None)).verdict == "incomplete"


def test_a_frame_that_was_built_as_a_mechanism_or_of_class_4_is_refused():
    inputs = frame_inputs(truss(continuous_chords=False))
    inputs["frame_members"].pop()
    with pytest.raises(NotAssessed, match=r"mechanism: node \d+, at x = \d+ m, moves"):
        CALCULATIONS["frame-rating"].run(inputs)
    with pytest.raises(NotAssessed, match="top chord 1: the section is class 4"):
        rate(truss(top_chord=steel(300, 600, 20, 10)))


@pytest.mark.parametrize(
    ("make", "changes", "words"),
    [
        (truss, {"panels": 5}, "even number"),
        (truss, {"diagonals": None}, "section of the diagonals"),
        (truss, {"posts": {"material": "rod"}}, "needs diameter_mm"),
        (truss, {"posts": rod(40), "yield_mpa": None}, "enter yield_mpa"),
        (truss, {"frame_spacing_m": 5}, "does not fit between"),
        (truss, {"overrides": [{"member": "post-9", "section": rod(9)}]}, "no member post-9"),
        (arch, {"tie": None}, "section of the tie"),
        (arch, {"rise_m": 1}, "twentieth"),
        (arch, {"form": "two_hinged", "deck_height_m": 9}, "section of the posts"),
    ],
)
def test_dimensions_that_make_no_bridge_are_refused_by_name(make, changes, words):
    with pytest.raises(ValidationError, match=words):
        make(**changes)


def test_compressed_members_with_no_role_leave_a_frame_incomplete():
    inputs = frame_inputs(truss(**KING_POST))
    for member in inputs["frame_members"]:
        del member["role"]
    [need] = rate(STRUCTURES["frame-rating"](**inputs)).needs
    assert "rafter-1" in need and "buckling lengths" in need


def test_a_frame_over_a_pier_takes_its_dynamic_factor_from_the_shortest_span():
    inputs = frame_inputs(truss())
    inputs["supports"].append({"node": 2, "holds": ["y"]})
    assert next(STRUCTURES["frame-rating"](**inputs).models({})).span_m == 8
