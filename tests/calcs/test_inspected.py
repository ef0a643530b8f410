"""A component's checks, fed with what was found on it."""

from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.capacity.decay import Sign, Sounding, last_rise
from calcs.capacity.feeding import Check, Observed
from calcs.capacity.inspected import inspect_component
from calcs.registry import with_section
from tests.calcs.test_further_clauses import CLAUSES
from tests.calcs.test_verdicts import BEAM, BOLT, DECK, FOOT, JOINT, ROD, SCREW, STEEL, WOOD

SECTION = WOOD | {"moment_knm": 216}  # 18 / 21.6 on 200 by 600
RATING = {name: value for name, value in BEAM.items() if not name.endswith("_mm")}
PLATES = JOINT | {"plates": 3, "outer_mm": 40, "inner_mm": 50}
CHECKS = {
    "timber-section": SECTION,
    "timber-beam": RATING | {"lane_share": 0.6},
    "laminated-deck": DECK | {"depth_mm": 600},
    "dowel-connection": PLATES | {"rows": 3, "row_spacing_mm": 200, "edge_mm": 100},
    "withdrawal": SCREW | {"embedded_mm": 300, "edge_mm": 100},
    "fastener": BOLT | {"service_class": 2},
    "footbridge-vibration": FOOT,
    "steel-service": STEEL,
    **CLAUSES,
}
RANK = {"passes": 0, "incomplete": 1, "fails": 2}


def on(year):
    return date(year, 6, 1)


def probe(face, mm, year=2020):
    return Sounding(True, face, mm, on(year))


def drill(face, mm, year=2020):
    return Sounding(False, face, mm, on(year))


def rot(rating, year=2020, location=""):
    return Sign(on(year), "Decay", location, rating)


def inspect(checks, soundings=(), signs=(), **more):
    if isinstance(checks, str):
        checks = {checks: CHECKS[checks]}
    observed = replace(Observed(200, 600, soundings, signs), **more)
    size = observed.width_mm, observed.depth_mm
    made = [Check(name, with_section(name, inputs, *size)) for name, inputs in checks.items()]
    return inspect_component(made, observed)


@pytest.mark.parametrize("name", CHECKS)
def test_no_check_passes_with_decay_that_is_not_sized(name):
    assert inspect(name)["verdict"] == "passes"
    found = inspect(name, [probe("", 0, 2015)], [rot(4)])
    assert (found["verdict"], found["heaviest_vehicle_kn"]) == ("incomplete", None)
    assert "probe or drill" in found["needs"][0]


@pytest.mark.parametrize("name", CHECKS)
@pytest.mark.parametrize("face", ["left", "top", ""])
def test_no_check_passes_where_a_drill_finds_no_sound_wood(name, face):
    assert not inspect(name, [drill(face, 0)])["passes"]


@pytest.mark.parametrize(
    ("name", "face", "verdict"),
    [
        ("timber-section", "left", "passes"),
        ("timber-section", "top", "passes"),
        ("laminated-deck", "left", "incomplete"),
        ("laminated-deck", "bottom", "passes"),
        ("dowel-connection", "right", "passes"),
        ("dowel-connection", "top", "incomplete"),
        ("dowel-connection", "", "passes"),
        ("withdrawal", "left", "incomplete"),
        ("withdrawal", "top", "passes"),
    ],
)
def test_decay_is_sized_only_in_a_direction_that_the_check_can_use(name, face, verdict):
    assert inspect(name, [probe(face, 5)], [rot(2)])["verdict"] == verdict


@pytest.mark.parametrize(
    ("signs", "year"),
    [
        ([rot(2, 2010), rot(2, 2015)], 2010),
        ([rot(2, 2010), rot(3, 2015), rot(1, 2018), rot(3, 2020)], 2015),
        ([rot(3, 2010, "north"), rot(2, 2015, "south")], 2015),
        ([rot(3, 2010, "North  end"), rot(3, 2015, "north end"), rot(2, 2016)], 2010),
        ([rot(3, 2010), rot(0, 2012), rot(1, 2015)], 2015),
        ([rot(3, 2010), rot(0, 2012)], 2010),
    ],
)
def test_decay_must_be_sized_again_when_it_worsens_or_turns_up_elsewhere(signs, year):
    assert last_rise(signs).day == last_rise(reversed(signs)).day == on(year)


def test_a_drill_that_went_right_through_takes_nothing_off():
    for sounding in (drill("", 200), drill("left", 200), drill("left", 230), drill("top", 600)):
        found = inspect("timber-section", [sounding], [rot(1)])
        assert (found["verdict"], found["utilisation"]) == ("passes", pytest.approx(18 / 21.6))


def test_a_joint_with_no_width_left_has_no_capacity_whatever_its_layers_add_up_to():
    thick = {"dowel-connection": JOINT | {"plates": 3, "inner_mm": 120}}
    assert inspect(thick, [drill("left", 0)])["utilisation"] == 999


def test_a_drill_in_a_component_with_no_size_hides_no_failure():
    found = inspect({"dowel-connection": JOINT}, [drill("left", 150)], width_mm=None)
    assert (found["verdict"], "width_mm" in found["needs"][0]) == ("incomplete", True)
    overloaded = {"dowel-connection": JOINT | {"force_kn": 99}}
    assert inspect(overloaded, [drill("left", 150)], width_mm=None)["verdict"] == "fails"


@pytest.mark.parametrize("broken", [ROD, {"service_class": 7}])
def test_a_check_that_cannot_be_made_hides_no_other(broken):
    found = inspect({"withdrawal": broken, "timber-section": SECTION | {"moment_knm": 500}})
    assert (found["verdict"], found["not_assessed"]) == ("fails", None)
    assert found["utilisation"] == pytest.approx(1.93, abs=0.005)
    assert inspect({"withdrawal": broken, "timber-section": SECTION})["verdict"] == "incomplete"
    alone = inspect({"withdrawal": broken})
    assert alone["verdict"] == "incomplete"
    assert alone["not_assessed"] in alone["needs"][0]


def test_the_heaviest_vehicle_obeys_the_components_other_checks():
    def heaviest(**others):
        return inspect({"timber-beam": CHECKS["timber-beam"], **others})["heaviest_vehicle_kn"]

    assert heaviest() > 150
    assert heaviest(fastener=CHECKS["fastener"]) == heaviest()
    assert heaviest(withdrawal=SCREW) == 100  # its force is known for the given vehicle only
    assert heaviest(withdrawal=SCREW | {"force_kn": 20}) is None
    assert heaviest(withdrawal=ROD) is None


def test_a_forecast_never_raises_an_entered_pre_stress():
    assert inspect({"laminated-deck": DECK | {"prestress_mpa": 0.2}}, prestress_mpa=0.9)[
        "utilisation"
    ] == pytest.approx(0.35 / 0.2)
    for name in ("laminated-deck", "timber-beam"):
        assert inspect(name, prestress_mpa=0.3)["verdict"] == "fails"


YEARS = st.integers(2015, 2020)
FACES = st.sampled_from(["left", "right", "top", "bottom", ""])
SOUNDINGS = st.lists(
    st.builds(probe, FACES, st.integers(0, 60), YEARS)
    | st.builds(drill, st.sampled_from(["left", "right"]), st.integers(100, 210), YEARS)
    | st.builds(drill, st.sampled_from(["top", "bottom", ""]), st.integers(450, 610), YEARS),
    max_size=4,
)
SIGNS = st.lists(st.builds(rot, st.integers(1, 4), YEARS, st.sampled_from(["", "a"])), max_size=3)
TIE = {"timber-section": WOOD | {"axial_kn": 900, "moment_knm": 20}}
ANY_CHECK = st.sampled_from([*CHECKS, TIE])


def assert_no_better(after, before):
    assert RANK[after["verdict"]] >= RANK[before["verdict"]]
    # The worst share of the opposite face's loss is searched for in steps.
    assert (after["utilisation"] or 0) >= (before["utilisation"] or 0) * 0.997
    if None not in (after["heaviest_vehicle_kn"], before["heaviest_vehicle_kn"]):
        assert after["heaviest_vehicle_kn"] <= before["heaviest_vehicle_kn"] + 0.02


@given(ANY_CHECK, SOUNDINGS.filter(bool), SIGNS, st.integers(1, 90))
def test_more_loss_never_gives_a_better_result(checks, soundings, signs, more):
    first = soundings[0]
    worse = first._replace(value_mm=first.value_mm + (more if first.is_penetration else -more))
    before = inspect(checks, soundings, signs)
    assert_no_better(inspect(checks, [worse, *soundings[1:]], signs), before)


@given(ANY_CHECK, SOUNDINGS.filter(bool))
def test_a_further_measurement_never_gives_wood_back(checks, soundings):
    before, after = inspect(checks, soundings[1:]), inspect(checks, soundings)
    assert (after["utilisation"] or 0) >= (before["utilisation"] or 0) * 0.997


@given(ANY_CHECK, SOUNDINGS, SIGNS, st.integers(1, 3), st.integers(0, 365))
def test_a_worse_finding_or_wetter_wood_never_gives_a_better_result(
    checks, soundings, signs, rating, wet_days
):
    results = [
        inspect(checks, soundings, [*signs, *newest], wet_days=wet)
        for newest, wet in (([], 0), ([rot(rating)], 0), ([rot(rating + 1)], wet_days))
    ]
    assert_no_better(results[1], results[0])
    assert_no_better(results[2], results[1])


@given(ANY_CHECK, SOUNDINGS, SIGNS, st.randoms())
def test_the_order_of_measurements_and_findings_does_not_matter(checks, soundings, signs, random):
    before = inspect(checks, soundings, signs)
    random.shuffle(soundings)
    random.shuffle(signs)
    assert inspect(checks, soundings, signs) == before
