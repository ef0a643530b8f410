import itertools
import json

import numpy as np
import pytest
from pydantic import ValidationError
from pytest import approx

from calcs.inputs import NotAssessed
from calcs.rating import traffic
from calcs.rating.catalogue import STRUCTURES
from calcs.rating.extremes import Extremes
from calcs.rating.fatigue import lane_share, stress_line
from calcs.rating.lanes import Beside, Roadway
from calcs.rating.lrfr import posting_tons
from calcs.rating.permits import permit
from calcs.rating.rate import rate
from calcs.rating.vehicles import FOOT_M, KIP_KN, LIBRARY, Vehicle
from calcs.registry import CALCULATIONS
from tests.structures import FIVE_GIRDERS, SIX_AXLES

DECAYED = {"remaining": [{"girder": 2, "width_mm": 200, "depth_mm": 1080}]}
# Each girder takes one wheel of a lorry in the only lane: half of every load, by the lever rule.
ONE_LANE = {
    "girders": 2,
    "spacing_m": 2,
    "carriageway_m": 3,
    "deck_stiffness_knm2_per_m": None,
}
SHEAR_KN, BENDING_KNM = 0.72 * 3.5 * 0.67 * 330 * 1.08 / 1.5, 0.72 * 30 * 330 * 1.08**2 / 6
PLATES = {
    "yield_mpa": 355,
    "flange_width_mm": 300,
    "flange_mm": 20,
    "web_depth_mm": 760,
    "web_mm": 12,
}
STEEL = ONE_LANE | PLATES | {"spans_m": [12], "permanent_kn_per_m": 8}
DECK = {
    "spans_m": [4],
    "deck_width_m": 3.4,
    "carriageway_m": 3,
    "depth_mm": 300,
    "strength_class": "C24",
    "service_class": 2,
    "lamination_mm": 48,
    "permanent_kn_per_m2": 2,
    "prestress_mpa": 1,
    "surface": "sawn",
}


def girders(**changes):
    return STRUCTURES["girder-rating"](**FIVE_GIRDERS | changes)


def run(name="girder-rating", base=FIVE_GIRDERS, **changes):
    return CALCULATIONS[name].run(base | changes)


def factors_of(rated):
    return {load.name: load.rating_factor for load in rated.loads}


def first_model(structure):
    return next(structure.models(structure.member_states()))


def test_the_five_girder_bridge_has_the_checked_factor_and_permit():
    outcome = run(vehicle=SIX_AXLES)
    found, governing = outcome.result, outcome.result["as_inspected"]["governing"]
    assert (found["rating_factor"], found["posting_t"], found["permit_step"]) == (
        approx(0.725, abs=1e-3),
        None,
        3,
    )
    assert (governing["member"], governing["check"]) == ("girder-3", "shear")
    parts = [governing[name] for name in ("resistance", "permanent", "traffic")]
    assert parts == approx([401.2, 30, 368.3], rel=1e-3)
    steps = [step["rating_factor"] for step in found["permit"]["steps"]]
    assert steps == approx([0.702, 0.821, 1.183], abs=1e-3)
    most = max(max(each["most"]) for each in found["envelopes"] if each["effect"] == "moment")
    assert (BENDING_KNM - 1.35 * 90) / (most - 1.35 * 90) == approx(1.113, abs=2e-3)
    assert "No posting is needed up to 49 t" in found["summary"]
    assert any("from memory" in step.clause for step in outcome.sheet.steps)
    json.dumps(outcome.as_dict(), allow_nan=False)


def test_a_decayed_girder_brings_the_checked_posting_and_a_refusal():
    bridge = girders(**DECAYED, vehicle=SIX_AXLES)
    rating = rate(bridge)
    assert rating.rating_factor == approx(0.470, abs=1e-3)
    assert rating.as_built.rating_factor == approx(0.725, abs=1e-3)
    assert factors_of(rating.as_inspected)["310 kN lorry"] == approx(0.958, abs=1e-3)
    assert (rating.posting_t, rating.verdict, rating.permit.step) == (30, "fails", None)
    assert rating.permit.steps[-1].rating_factor == approx(0.665, abs=1e-3)
    as_inspected = first_model(bridge).analyses[1]
    load = traffic.load_model_1(bridge.roadway, bridge.factors)
    assert as_inspected.weakest(load, 99)[0] == approx(0.524, abs=1e-3)


@pytest.mark.parametrize("span", [1, 5, 12, 25])
def test_one_lane_on_two_girders_matches_a_hand_calculation(span):
    rating = rate(girders(**ONE_LANE, spans_m=[span]))
    # The overhang lifts the far girder, so each carries 2.5² / 4 m of the lane's width.
    lane = 9 * 2.5**2 / 4
    shear = 150 * (1 + max(1 - 1.2 / span, 0)) + lane * span / 2
    moment = (
        max(150 * span / 4, 300 * (span / 2 - 0.3) ** 2 / span * (span > 2)) + lane * span**2 / 8
    )
    by_shear = (SHEAR_KN - 1.35 * 5 * span / 2) / (1.35 * shear)
    by_moment = (BENDING_KNM - 1.35 * 5 * span**2 / 8) / (1.35 * moment)
    assert rating.rating_factor == approx(min(by_shear, by_moment), rel=0.01)


def test_failure_under_the_permanent_load_alone_takes_its_own_k_mod_and_closes_the_bridge():
    # 1.35 · 40 · 6 = 324 kN is under the 401 kN for traffic, but over the 267 kN for ever.
    rating = rate(girders(permanent_kn_per_m=40, vehicle={"axle_loads_kn": [1]}))
    assert (rating.rating_factor, rating.posting_t, rating.as_inspected.closure) == (0, 0, True)
    assert "permanent load alone" in rating.as_inspected.governing.check
    assert (rating.permit.step, rating.permit.not_assessed) == (None, None)


@pytest.mark.parametrize("state", [{"lost": True}, {"lost_depth_mm": 1080}])
def test_a_girder_of_which_nothing_is_left_closes_the_bridge(state):
    rating = rate(girders(states=[{"member": "girder-5", **state}]))
    assert rating.as_inspected.closure
    assert rating.as_inspected.governing.member == "girder-5"


def test_a_wet_girder_takes_service_class_3_by_itself():
    rating = rate(girders(states=[{"member": "girder-3", "service_class": 3}]))
    assert rating.rating_factor == approx((SHEAR_KN * 7 / 9 - 40.5) / (1.35 * 368.3), rel=1e-3)


def test_unsized_decay_is_incomplete_and_never_a_yes():
    unsized = {"states": [{"member": "girder-1", "needs": ["Probe it."]}]}
    light = {"vehicle": {"axle_loads_kn": [10]}}
    assert rate(girders(width_mm=500, **light)).verdict == "passes"
    rating = rate(girders(width_mm=500, **unsized, **light))
    assert (rating.verdict, rating.permit.step) == ("incomplete", None)
    assert rating.permit.not_assessed == "Probe it."
    assert "No posting" not in rating.summary
    assert rate(girders(**unsized, **DECAYED)).verdict == "fails"


def test_national_factors_and_an_authoritys_own_vehicles_count():
    axle = {"name": "Axle", "axle_loads_kn": [981]}
    own = {
        "gamma_g": 1.2,
        "gamma_q": 1.5,
        "dynamic_factor": 1.1,
        "k_cr": 0.8,
        "alpha_tandem_1": 0.8,
    }
    rating = rate(girders(**ONE_LANE, spans_m=[2], factors=own, legal_vehicles=[axle]))
    spare = SHEAR_KN * 0.8 / 0.67 - 1.2 * 5
    assert rating.rating_factor == approx(spare / (1.5 * (120 * 1.4 + 9 * 2.5**2 / 4)), rel=2e-3)
    assert rating.posting_t == int(100 * spare / (1.5 * 1.1 * 490.5))


@pytest.mark.parametrize(
    ("name", "kip_ft"),
    [
        ("HS20", 806.5),
        ("AASHTO Type 3", 598.5),
        ("AASHTO Type 3S2", 618.4),
        ("AASHTO Type 3-3", 564.6),
    ],
)
def test_american_vehicles_have_their_peak_moments_on_60_feet(name, kip_ft):
    bridge = girders(**ONE_LANE, spans_m=[60 * FOOT_M], lateral_length_mm=30_000)
    found = first_model(bridge).rate(traffic.in_every_lane(LIBRARY[name], bridge.roadway, 1))
    assert 2 * found.governing.traffic / KIP_KN / FOOT_M == approx(kip_ft, rel=0.01)


def test_lrfr_on_entered_resistances():
    lrfr = {"moment_resistance_knm": 1000, "shear_resistance_kn": 9000, "condition": "fair"}
    span = 60 * FOOT_M
    found = rate(girders(**ONE_LANE, spans_m=[span], lrfr=lrfr | {"wearing_kn_per_m": 1})).lrfr
    spare, truck = 950 - (1.25 * 4 + 1.5) * span**2 / 8, 1.2 * 1.33 * KIP_KN * FOOT_M / 2
    lane = 1.2 * 3.1 * 2.5**2 / 4 * span**2 / 8
    assert found.inventory == approx(spare / (1.75 * (truck * 806.5 + lane)), rel=0.01)
    assert found.legal["AASHTO Type 3"] == approx(spare / (1.45 * truck * 598.5), rel=0.01)
    assert found.posting_tons["AASHTO Type 3"] == int(
        25 * (found.legal["AASHTO Type 3"] - 0.3) / 0.7
    )
    assert [posting_tons(40, factor) for factor in (0.2, 0.65, 1)] == [0, 20, None]


@pytest.mark.parametrize(
    ("width", "count", "lane"),
    [(2.6, 1, 2.6), (5.39, 1, 3), (5.4, 2, 2.7), (8.99, 2, 3), (9, 3, 3)],
)
def test_lanes_follow_table_4_1(width, count, lane):
    roadway = Roadway(-width / 2, width / 2)
    assert (roadway.lane_count, roadway.lane_m) == (count, approx(lane))


@pytest.mark.parametrize("seed", range(3))
def test_the_search_for_lanes_finds_what_trying_every_order_does(seed):
    roadway = Roadway(-4.73, 4.73)
    centres = roadway.centres_m
    values = np.maximum(np.random.default_rng(seed).normal(size=(2, len(centres), 1)), 0)
    beside, lead = Beside(roadway, list(values), (1, 1)), centres[[0, 3, len(centres) // 2][seed]]
    free = [None, *np.flatnonzero(np.abs(centres - lead) > 3 - 1e-6)]
    best = max(
        sum(values[kind, place, 0] for kind, place in enumerate(pair) if place is not None)
        for pair in itertools.product(free, free)
        if None in pair or abs(centres[pair[0]] - centres[pair[1]]) > 3 - 1e-6
    )
    assert beside.most(np.array([lead]), 3)[0, 0] == approx(best)
    assert sum(values[kind, place, 0] for kind, place in beside.chosen(lead, 3)) == approx(best)


@pytest.mark.parametrize(
    "changes", [{"spans_m": [14, 22], "footway_left_m": 2}, {"spans_m": [9, 9]}]
)
def test_skipping_limits_by_bounds_and_symmetry_never_misses_the_worst(changes):
    bridge = girders(girders=3, spacing_m=2.6, carriageway_m=6.3, **changes)
    analysis, road = first_model(bridge).analyses[0], bridge.roadway
    lorry = Vehicle(axle_loads_kn=[60, 140, 140], axle_spacings_m=[5, 1.3], track_m=2.9)
    design, rows = traffic.load_model_1(road, bridge.factors), np.arange(len(analysis.limits.spare))
    for load in (
        design,
        traffic.load_model_2(bridge.factors),
        traffic.in_every_lane(LIBRARY["310 kN lorry"], road, 1.3),
        *traffic.permit_steps(lorry, road, bridge.factors, 1.3),
    ):
        beside, own = analysis.placing(rows).effects(load)
        exact = analysis.limits.rating_factors(rows, beside, load.dynamic_factor * own).min(axis=0)
        assert (analysis.at_least(load) <= exact * (1 + 1e-5)).all()
        assert analysis.weakest(load, 99)[0] == approx(exact.min(), rel=1e-5)
    one_by_one = Extremes(analysis.surfaces, road).exactly(design)
    assert analysis.extremes.exactly(design) == approx(one_by_one, abs=1e-3)


def test_on_a_long_span_a_permits_own_lane_is_loaded_beyond_25_m():
    bridge = girders(**ONE_LANE, spans_m=[80], depth_mm=4000, lateral_length_mm=3000)
    first = permit(bridge, Vehicle(axle_loads_kn=[1500]), closed=False).steps[0].governing
    # With the axle at 36 m, the first 11 m and the last 19 m carry 3.6 kN/m², and these the tandem.
    assert (first.check, first.x_m in (36, 44), first.traffic) == ("bending", True, approx(14_850))
    lane = 3.6 * 2.5**2 / 4 * (0.55 * 11**2 + 0.45 * 19**2) / 2
    tandem = 112.5 * 0.45 * (19 + 17.8)
    assert first.accompanying == approx(lane + tandem, rel=0.01)


def test_a_vehicle_that_is_too_wide_is_refused():
    answer = permit(girders(**ONE_LANE), Vehicle(axle_loads_kn=[10], track_m=3), closed=False)
    assert (answer.step, answer.not_assessed) == (None, None)
    assert "do not fit" in answer.conditions


def test_a_short_end_span_lifts_and_the_rating_says_so():
    rating = rate(girders(spans_m=[3, 18]))
    assert rating.uplift_kn > 100
    assert "lifts" in rating.unchecked[0]


def test_a_footbridge_carries_a_crowd_and_the_service_vehicle():
    sizes = {"spans_m": [20], "carriageway_m": 2, "width_mm": 190, "depth_mm": 900}
    rating = rate(girders(**ONE_LANE | sizes, use="footbridge", permanent_kn_per_m=2))
    spare = 0.72 * 30 * 190 * 0.9**2 / 6 - 1.35 * 100
    share, moment = 0.5 + 0.25 / 2, 80 * 5 + 40 * 3.5
    assert factors_of(rating.as_inspected) == {
        "Crowd": approx(spare / (1.35 * 4.4 * 50), rel=1e-3),
        "Service vehicle": approx(spare / (1.35 * share * moment), rel=1e-3),
    }
    assert (rating.posting_t, rating.as_inspected.closure) == (11, False)


def test_steel_girders_take_their_resistance_from_the_measured_plates():
    state = {"member": "girder-1", "flange_mm": 16, "web_mm": 10}
    found = run("steel-girder-rating", STEEL, lateral_length_mm=5000, states=[state]).result
    resistances = [found[each]["governing"]["resistance"] for each in ("as_built", "as_inspected")]
    assert resistances == approx([1132.1, 839.7], rel=1e-3)


def test_bending_with_shear_is_rated_on_simultaneous_forces():
    bridge = STEEL | {"spans_m": [8, 8], "permanent_kn_per_m": 100}
    found = run("steel-girder-rating", bridge).result["as_inspected"]["governing"]
    assert found["check"] == "bending with shear"
    checked = CALCULATIONS["steel-section"].run(PLATES | found["forces"]).result
    assert 0.99 < checked["utilisation"] <= 1.001


def test_class_4_is_refused_and_corrosion_to_class_4_never_passes():
    with pytest.raises(NotAssessed, match="class 4"):
        run("steel-girder-rating", STEEL, web_mm=6)
    thin = [{"member": "girder-2", "web_mm": 7}]
    assert run("steel-girder-rating", STEEL, states=thin).result["verdict"] == "incomplete"


@pytest.mark.parametrize("shored", [True, False])
def test_a_timber_concrete_girder_at_its_factor_is_just_used_up(shored):
    girder = {
        "width_mm": 300,
        "depth_mm": 1000,
        "strength_class": "GL30c",
        "service_class": 2,
        "slab_width_mm": 2000,
        "slab_depth_mm": 200,
        "concrete_modulus_mpa": 33_000,
        "slip_modulus_n_per_mm2": 500,
        "concrete_strength_mpa": 40,
        "connector_resistance_kn_per_m": 2000,
        "shored": shored,
    }
    bridge = girder | ONE_LANE | {"spans_m": [17], "permanent_kn_per_m": 14}
    found = run("timber-concrete-rating", bridge).result
    moving = 1.35 * found["rating_factor"] * found["as_inspected"]["governing"]["traffic"]
    actions = {
        "moment_knm": 1.35 * 14 * 17**2 / 8 + moving,
        "axle_moment_knm": moving,
        "shear_kn": 1,
    }
    checked = CALCULATIONS["timber-concrete"].run(girder | actions | {"span_m": 17}).result
    assert checked["utilisation"] == approx(1, abs=2e-3)
    del bridge["concrete_strength_mpa"]
    assert "concrete_strength_mpa" in run("timber-concrete-rating", bridge).result["needs"][0]


def test_a_deck_loses_with_its_depth_and_its_prestress():
    sound = run("deck-rating", DECK, system="glued").result
    decayed = run(
        "deck-rating", DECK, system="glued", states=[{"member": "deck", "lost_depth_mm": 60}]
    )
    before, after = (each["as_inspected"]["governing"] for each in (sound, decayed.result))
    assert (before["check"], before["resistance"]) == (
        "bending",
        approx(1.2 * 0.9 / 1.3 * 24 * 15),
    )
    assert after["resistance"] == approx(0.64 * before["resistance"])
    slack = run("deck-rating", DECK, states=[{"member": "deck", "prestress_mpa": 0.2}]).result
    governing = slack["as_inspected"]["governing"]
    assert (governing["check"], governing["resistance"]) == ("slip", approx(0.3 * 0.2 * 300))
    assert (slack["verdict"], len(slack["faults"])) == ("fails", 1)
    assert "prestress_mpa" in run("deck-rating", DECK, prestress_mpa=None).result["needs"][0]


def test_fatigue_gets_a_girders_share_and_a_decks_stress():
    assert lane_share(girders(**ONE_LANE), "girder-1") == approx(0.5)
    assert lane_share(girders(deck_stiffness_knm2_per_m=1e12), "girder-5") == approx(
        0.2 + 1.5 * 2.8 / 19.6, rel=1e-3
    )
    line = stress_line(STRUCTURES["deck-rating"](**DECK), "deck")
    as_a_beam = 4 / 4 / 3.4 * 6e3 / 300**2
    assert as_a_beam < max(line.stress_mpa) < 2.5 * as_a_beam


def test_progress_rises_to_the_end():
    shares = []
    rate(girders(**ONE_LANE, **DECAYED), shares.append)
    assert len(shares) > 10
    assert shares == sorted(shares)
    assert shares[-1] == 1


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"skew_deg": -21}, "skew of 21°"),
        ({"girders": 1}, "mechanism"),
        ({"spacing_m": 0.3}, "do not fit the deck: they are 0.33 m wide"),
        ({"carriageway_m": 14}, "do not fit the deck: the roadway overhangs"),
        ({"girders": 12}, "do not fit the deck: the outer ones"),
        ({"carriageway_m": 5, "deck_width_m": 5.5}, "do not fit the deck: it is 5.5 m wide"),
        ({"girders": 8, "spans_m": [9] * 8}, "too large"),
        ({"carriageway_m": 2}, "footbridge"),
        ({"remaining": [{"girder": 6, "width_mm": 1}]}, "no girder 6"),
        ({"remaining": [{"girder": 1, "width_mm": 400}]}, "larger than it was built"),
        ({"states": [{"member": "deck"}]}, "no member deck"),
        ({"vehicle": {"axle_loads_kn": [1, 2]}}, "one spacing fewer"),
    ],
)
def test_a_bridge_that_cannot_be_modelled_is_refused_by_name(changes, words):
    with pytest.raises(ValidationError, match=words):
        girders(**changes)


def test_the_connectors_of_unequal_spans_are_checked_as_in_the_longest():
    girder = {
        "width_mm": 300, "depth_mm": 1000, "strength_class": "GL30c", "service_class": 2,
        "slab_width_mm": 2000, "slab_depth_mm": 200, "concrete_modulus_mpa": 33_000,
        "slip_modulus_n_per_mm2": 100, "connector_resistance_kn_per_m": 120,
    }  # fmt: skip
    bridge = girder | ONE_LANE | {"spans_m": [6, 15], "permanent_kn_per_m": 5}
    found = run("timber-concrete-rating", bridge).result["as_inspected"]["governing"]
    actions = {"span_m": 0.8 * 15, "moment_knm": 1, "shear_kn": found["resistance"]}
    checked = CALCULATIONS["timber-concrete"].run(girder | actions).result
    assert (found["check"], checked["checks"]["connectors"]) == ("connectors", approx(1))
