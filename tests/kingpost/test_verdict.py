"""A bridge's verdict is never a false "all is well", and its drawing says the same."""

from xml.etree import ElementTree

import pytest

from alerts.models import Alert
from alerts.models.alert import Kind
from bridges.models import Bridge, Component
from bridges.models.bridge import System
from kingpost.drawing import schematic
from kingpost.drawing.picture import Drawing, Item
from kingpost.drawing.placing import is_one_joint, shapes_of
from kingpost.drawing.style import State
from kingpost.verdict import verdict_of
from tests.office import PROTECTED, ago, settle

GOOD = {"deck_rating": 8, "superstructure_rating": 8, "substructure_rating": 8}


def verdict(bridge):
    settle()
    return verdict_of(Bridge.objects.get(pk=bridge["id"]))


@pytest.fixture
def bridge(office):
    return office.bridge(system="beam")


@pytest.fixture
def beam(office, bridge):
    beam = office.component(bridge, kind="beam", material="timber", durability=PROTECTED)
    office.inspect(bridge, ago(days=30), **GOOD)
    return beam


def rot(beam):
    return {"component": beam["id"], "deficiency": "brown_rot", "decay_rating": 3}


def test_an_inspected_and_calculated_bridge_is_sound_and_says_on_what_grounds(bridge, beam):
    found = verdict(bridge)
    assert found.state == "sound"
    assert f"inspection of {ago(days=30).date()}" in found.sentence
    assert found.next_action.text.startswith("Make the routine visit by")


def test_a_bridge_that_nobody_has_looked_at_is_not_called_sound(office):
    found = verdict(office.bridge(year_built=ago(days=0).year))
    assert found.state == "unknown"
    assert found.sentence == "No alert is open, but no inspection is on record."
    assert "no service life is calculated for its timber" in [gap.headline for gap in found.gaps]


def test_neither_is_one_with_assumed_or_lacking_inputs_or_a_late_assessment(office, bridge, beam):
    settle()
    office.patch(f"components/{beam['id']}/", {"assumed": True})
    assert "on its way" in verdict_of(Bridge.objects.get()).sentence
    assert "only assumed" in verdict(bridge).sentence
    office.component(bridge, "C2", name="Post", material="timber")
    assert verdict(bridge).sentence == "No alert is open, but Post could not be assessed."


def test_a_visit_that_waits_for_approval_is_the_next_action(office, bridge, beam):
    visit = office.inspect(bridge, ago(days=1), [rot(beam)], approve=False)
    found = verdict(bridge)
    assert found.state == "unknown"
    assert found.next_action.link == f"/admin/inspection/{visit['id']}/"


def test_decay_outranks_a_good_rating_and_colours_its_component(office, bridge, beam):
    office.inspect(bridge, ago(days=1), [rot(beam)], **GOOD)
    found = verdict(bridge)
    assert found.sentence == "It needs action now: decay in Beam."
    assert [(reason.severity, reason.basis) for reason in found.reasons] == [("critical", "found")]
    beams = [s for p in found.drawing.panels for s in p["shapes"] if s["state"] == "critical"]
    assert {shape["item"].name for shape in beams} == {"Beam"}
    assert "Beam: Decay" in found.drawing.svg


def test_switching_the_rules_off_hides_nothing(office, bridge, beam):
    for kind in (Kind.LIFE_EXPIRY, Kind.POOR_CONDITION):
        office.post("alert-rules/", {"kind": kind, "enabled": False})
    office.inspect(bridge, ago(days=1), [rot(beam)], deck_rating=3)
    found = verdict(bridge)
    assert not Alert.objects.exclude(kind=Kind.INSPECTION_DUE).exists()
    assert found.state == "critical"
    assert {"decay in Beam", "a poor condition rating"} <= {r.headline for r in found.reasons}


def test_wood_that_no_rule_watches_is_not_called_sound(office, bridge, beam):
    office.post("alert-rules/", {"kind": Kind.MOISTURE, "enabled": False})
    assert verdict(bridge).sentence.endswith("its alerts of wet wood are switched off.")


def test_snoozing_or_closing_an_alert_hides_nothing(office, bridge, beam):
    office.inspect(bridge, ago(days=1), [rot(beam)])
    page = f"/admin/alert/{office.alerts()[0]['id']}/"
    browser = office.browser("engineer")
    browser.post(page, {"step": "snooze", "days": 30})
    found = verdict(bridge)
    assert found.state == "critical" and "snoozed" in found.reasons[0].note
    browser.post(page, {"step": "close", "reason": "Propped"})
    found = verdict(bridge)
    assert found.state == "warning" and "Propped" in found.reasons[0].note


def test_a_defect_that_raises_no_alert_is_a_reason_unless_it_is_minor(office, bridge, beam):
    split = {"component": beam["id"], "deficiency": "splitting"}
    office.inspect(bridge, ago(days=2), [split | {"severity": "low"}])
    assert verdict(bridge).sentence.startswith("Only 1 minor defect is known")
    office.inspect(bridge, ago(days=1), [split | {"severity": "high"}])
    assert verdict(bridge).sentence == "It needs attention: an open defect in Beam."


@pytest.mark.parametrize("system", ["", *System.values])
@pytest.mark.parametrize("material", ["steel", "masonry"])
def test_every_system_is_drawn_and_a_name_stays_text(system, material):
    name = '<script>&"\x0b'
    parts = [Component(name=name, kind=kind) for kind in ["", *Component.Kind.values] * 3]
    bridge = Bridge(system=system, material=material, span_count=9, length_m=120.0)
    items = [Item(name, State.CRITICAL, "Decay", shapes_of(part), "/") for part in parts]
    sensors = [Item(name, State.SOUND, "12 %", link="/")] * 20
    drawing = Drawing(schematic.views_of(bridge, parts), items, sensors, "")
    texts = list(ElementTree.fromstring(drawing.svg).itertext())
    assert any(text.startswith('<script>&"') for text in texts)
    assert "url(#kp-hatch)" in drawing.svg


def test_each_of_several_beams_is_drawn_in_its_own_state():
    parts = [Component(name=f"Beam {n}", kind="beam") for n in (1, 2, 3)]
    states = (State.SOUND, State.CRITICAL, State.SOUND)
    items = [Item(p.name, s, "", shapes_of(p)) for p, s in zip(parts, states, strict=True)]
    elevation, section = Drawing(schematic.views_of(Bridge(), parts), items, [], "").panels
    assert [shape["state"] for shape in section["shapes"] if shape["item"]] == list(states)
    assert [shape["state"] for shape in elevation["shapes"] if shape["item"]] == ["critical"]


@pytest.mark.parametrize(("name", "coloured"), [("Lower chord joint", 1), ("Connections", 13)])
def test_one_rotted_joint_colours_one_joint(name, coloured):
    part = Component(name=name, kind="connection")
    item = Item(name, State.CRITICAL, "", shapes_of(part), is_one_joint=is_one_joint(part))
    elevation, _ = Drawing(
        schematic.views_of(Bridge(system="truss"), [part]), [item], [], ""
    ).panels
    assert [shape["state"] for shape in elevation["shapes"]].count("critical") == coloured
