"""A bridge's life: what each report does to its rating, its alerts and its permits."""

import pytest

from tests.modelled import TWO_GIRDERS, drill, find_rot, girder, modelled, rating_of
from tests.office import ago
from tests.rating.test_frames import DOWELS, KING_POST
from tests.rating.test_permits import LIGHT, ask
from tests.rating.test_rating import DECK, STEEL
from tests.structures import PRATT, rod

HEAVY = {"axle_loads_kn": [300, 300], "axle_spacings_m": [1.5]}


def standing(office, bridge):
    return rating_of(office, bridge)["verdict"], ask(office, LIGHT, bridge)["allowed"]


def test_decay_from_its_finding_to_a_new_girder(office):
    bridge = modelled(office)
    first = girder(office, bridge, 1)
    signed = office.post("signed-ratings/", {"bridge": bridge["id"]})
    find_rot(office, bridge, first, days_ago=30)
    assert standing(office, bridge) == ("incomplete", False)
    drill(office, first, 100, days_ago=20)
    assert standing(office, bridge) == ("fails", True)
    assert not ask(office, HEAVY, bridge)["allowed"]
    limit_t = rating_of(office, bridge)["posting_t"]

    mended = {"component": first["id"], "deficiency": "brown_rot", "resolved": True}
    office.inspect(bridge, ago(days=15), [mended])
    assert rating_of(office, bridge)["posting_t"] == limit_t  # a repair gives no wood back
    drill(office, first, 0, days_ago=10)
    assert rating_of(office, bridge)["closure"] and not ask(office, LIGHT, bridge)["allowed"]
    office.patch(f"bridges/{bridge['id']}/", {"status": "closed"})
    assert office.alerts("kind=posting&state=open") == []

    office.post("replacements/", {"component": first["id"], "replaced_on": ago(days=5).date()})
    office.patch(f"bridges/{bridge['id']}/", {"status": bridge["status"]})
    assert standing(office, bridge) == ("passes", True) and ask(office, HEAVY, bridge)["allowed"]
    assert not office.get(f"signed-ratings/{signed['id']}/")["out_of_date"]


@pytest.mark.parametrize(
    ("is_steel", "finding", "measurement"),
    [
        (True, {"deficiency": "corrosion", "severity": "high"}, None),
        (True, None, {"method": "thickness", "face": "bottom", "value": 9}),
        (False, {"deficiency": "splitting", "severity": "high"}, None),
        (False, None, {"method": "drilling", "face": "left", "value": 100}),
    ],
)
def test_a_loss_in_no_named_component_may_be_in_any_member(office, is_steel, finding, measurement):
    model = (STEEL, "B2", "steel-girder-rating") if is_steel else (TWO_GIRDERS, "B2")
    untouched, bridge = modelled(office), modelled(office, *model)
    measurements = [measurement] if measurement else []
    office.inspect(bridge, ago(days=1), [finding] if finding else [], measurements=measurements)
    assert "no named component" in rating_of(office, bridge)["needs"][0]
    assert standing(office, bridge) == ("incomplete", False)
    assert rating_of(office, untouched)["verdict"] == "passes"


def test_what_says_nothing_against_a_member_changes_nothing(office):
    bridge = modelled(office)
    railing = office.component(bridge, kind="railing")
    findings = [
        {"deficiency": "corrosion", "severity": "high"},
        {"deficiency": "leak", "severity": "critical"},
        {"component": railing["id"], "deficiency": "impact", "severity": "critical"},
    ]
    sound = [{"method": "drilling", "face": "left", "value": 500}]
    office.inspect(bridge, ago(days=1), findings, measurements=sound, substructure_rating=3)
    assert rating_of(office, bridge)["verdict"] == "passes"


def test_a_girder_that_was_hit_does_not_pass_until_it_is_repaired(office):
    bridge = modelled(office)
    hit = {"component": girder(office, bridge, 1)["id"], "deficiency": "impact"}
    office.inspect(bridge, ago(days=9), [hit | {"severity": "critical"}])
    assert standing(office, bridge) == ("incomplete", False)
    office.post("signed-ratings/", {"bridge": bridge["id"]}, 409)
    office.inspect(bridge, ago(days=1), [hit | {"resolved": True}])
    assert standing(office, bridge) == ("passes", True)


def test_a_serious_condition_does_not_pass_until_the_damage_is_measured(office):
    bridge = modelled(office)
    first = girder(office, bridge, 1)
    states = {"component": first["id"], "quantity_cs1": 4, "quantity_cs4": 2}
    office.inspect(bridge, ago(days=9), [states], superstructure_rating=3)
    of_girder, of_bridge = rating_of(office, bridge)["needs"]
    assert "condition state 4" in of_girder and "rated 3 of 9" in of_bridge
    drill(office, first, 480)
    assert rating_of(office, bridge)["needs"] == []


@pytest.mark.parametrize("is_deck", [True, False])
def test_rusted_rods_and_dowels_in_timber_leave_it_incomplete(office, is_deck):
    if is_deck:
        bridge = modelled(office, DECK | {"prestress_mpa": 1}, calculation="deck-rating")
        fields = {"kind": "deck"}
    else:
        bridge = modelled(office, KING_POST, calculation="truss-rating")
        capacity = {"dowel-connection": DOWELS}
        fields = {"kind": "connection", "members": ["left-bottom-chord-1"], "capacity": capacity}
    part = office.component(bridge, **fields)
    rust = {"component": part["id"], "deficiency": "corrosion", "severity": "high"}
    office.inspect(bridge, ago(days=1), [rust])
    assert "severe corrosion" in ask(office, LIGHT, bridge)["bridges"][0]["not_assessed"]


def test_a_notch_that_is_on_record_limits_the_rating_and_the_permit(office):
    bridge = modelled(office)
    assert ask(office, HEAVY, bridge)["allowed"]
    notch = {
        "strength_class": "GL30c", "service_class": 2, "effective_depth_mm": 1000,
        "corner_mm": 200, "shear_kn": 100,
    }  # fmt: skip
    part = girder(
        office, bridge, 1, width_mm=500, depth_mm=1400, capacity={"notched-support": notch}
    )
    # By (6.62), k_v = 6.5 / (37.42 (0.4518 + 0.1143 · 0.9433)) = 0.3104, so V_Rd is 174.7 kN.
    # Half of the tandem and of the lane give 310.5 kN, and the permanent load 15.
    rating = rating_of(office, bridge)
    assert office.answer(part, "capacity")["verdict"] == "passes"
    assert rating["governing"] == "Girder 1, notch"
    assert rating["rating_factor"] == pytest.approx((174.7 / 1.35 - 15) / 310.5, rel=0.01)
    assert rating["as_built_rating_factor"] == pytest.approx(rating["rating_factor"])
    assert not ask(office, HEAVY, bridge)["allowed"]


def test_a_lost_rod_that_calls_for_no_limit_still_raises_an_alert_and_work(office):
    braced = PRATT | {"diagonals": rod(70), "counters": True, "panels": 4, "span_m": 16}
    lost = {"states": [{"member": "left-diagonal-2", "lost": True}]}
    bridge = modelled(office, braced | lost, calculation="truss-rating")
    assert rating_of(office, bridge)["posting_t"] is None
    [alert] = office.alerts("kind=capacity&state=open")
    assert alert["severity"] == "critical" and "Left diagonal 2 is broken" in alert["message"]
    assert office.list("attention/")[0]["reasons"][0]["text"] == alert["message"]
    assert [each["priority"] for each in office.work() if "fault" in each["title"]] == ["critical"]
    for page in (f"bridge/{bridge['id']}", f"alert/{alert['id']}"):
        assert b"is broken or gone" in office.browser().get(f"/admin/{page}/").content
    office.patch(
        f"bridges/{bridge['id']}/", {"structure": {"truss-rating": braced | {"states": []}}}
    )
    assert office.alerts("kind=capacity&state=open") == []
