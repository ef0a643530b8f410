"""Whether a vehicle may cross."""

import pytest

from tests.modelled import TWO_GIRDERS, drill, find_rot, girder, modelled
from tests.office import ago, pdf_text, settle
from tests.structures import FIVE_GIRDERS, SIX_AXLES

LIGHT = {"axle_loads_kn": [50]}


def ask(office, vehicle, *bridges, status=201):
    return office.post(
        "permits/", {"vehicle": vehicle, "bridges": [b["id"] for b in bridges]}, status
    )


def test_a_route_takes_its_worst_bridge(office):
    strong, sound = modelled(office), modelled(office, FIVE_GIRDERS, "B2")
    decayed = modelled(office, FIVE_GIRDERS, "B3")
    drill(office, girder(office, decayed, 2), 200)
    allowed = ask(office, SIX_AXLES, strong, sound)
    assert allowed["allowed"] and allowed["worst_bridge"] == sound["id"]
    assert allowed["bridges"][1]["permit_step"] == 3
    assert allowed["bridges"][1]["rating_factors"] == pytest.approx([0.702, 0.821, 1.183], rel=0.01)
    assert "5 km/h" in allowed["bridges"][1]["conditions"]

    refused = ask(office, "LM3 900/150", decayed, sound)
    assert not refused["allowed"] and refused["worst_bridge"] == decayed["id"]
    first = refused["bridges"][0]
    assert (first["bridge"], first["permit_step"], first["not_assessed"]) == (
        decayed["id"],
        None,
        None,
    )
    assert first["rating_factors"][-1] == pytest.approx(0.665, rel=0.01)
    text = pdf_text(office.send("GET", f"permits/{refused['id']}/report/"))
    assert "may not cross B3" in text and "Yes, step 3" in text
    office.post(f"permits/{refused['id']}/sign/", status=409)


def _critical_finding(office, bridge, approve=True):
    finding = {"deficiency": "impact", "severity": "critical"}
    office.inspect(bridge, ago(days=1), [finding], approve)


def _check(office, bridge, **inputs):
    section = {"strength_class": "C24", "service_class": 2, "width_mm": 100, "depth_mm": 200}
    office.component(bridge, kind="cross_beam", capacity={"timber-section": section | inputs})


def _edit(office, bridge, **fields):
    office.patch(f"bridges/{bridge['id']}/", fields)


DOUBTS = {
    "no structural model": lambda office, bridge: _edit(office, bridge, structure=None),
    "only planned": lambda office, bridge: _edit(office, bridge, status="planned"),
    "railway": lambda office, bridge: _edit(office, bridge, use="rail"),
    "footbridge": lambda office, bridge: _edit(office, bridge, use="foot"),
    "shored": lambda office, bridge: _edit(office, bridge, temporary_works="shored"),
    "open critical finding": _critical_finding,
    "critical finding": lambda office, bridge: _critical_finding(office, bridge, approve=False),
    "rated 3 of 9": lambda office, bridge: office.inspect(bridge, ago(days=1), deck_rating=3),
    "fails": lambda office, bridge: _check(office, bridge, moment_knm=500),
    "is incomplete": lambda office, bridge: _check(office, bridge, axial_kn=-1),
    "not measured": lambda office, bridge: find_rot(office, bridge, girder(office, bridge, 1)),
}


@pytest.mark.parametrize("reason", DOUBTS)
def test_not_assessed_is_never_a_yes_and_waits_for_no_job(office, reason):
    bridge = modelled(office)
    assert ask(office, LIGHT, bridge)["allowed"]
    DOUBTS[reason](office, bridge)
    permit = ask(office, LIGHT, bridge)
    [crossing] = permit["bridges"]
    assert not permit["allowed"] and crossing["permit_step"] is None
    assert reason in crossing["not_assessed"]


def test_a_closed_bridge_is_a_no(office):
    permit = ask(office, LIGHT, modelled(office, status="closed"))
    [crossing] = permit["bridges"]
    assert (permit["allowed"], crossing["permit_step"], crossing["not_assessed"]) == (
        False,
        None,
        None,
    )


def test_a_bad_request_is_refused_and_stores_nothing(office, other):
    own, theirs = modelled(office), modelled(other)
    their_vehicle = other.post("vehicles/", {"name": "V", "kind": "special", **LIGHT})
    assert theirs["id"] in ask(office, LIGHT, own, theirs, status=400)["detail"]
    assert "no vehicle" in ask(office, their_vehicle["id"], own, status=400)["detail"]
    assert "one spacing fewer" in ask(office, {"axle_loads_kn": [1, 1]}, own, status=400)["detail"]
    assert "axle_loads_kn" in ask(office, {"axle_loads_kn": [-1]}, own, status=400)["detail"]
    ask(office, LIGHT, status=400)
    assert office.list("permits/") == []


def test_a_permit_is_signed_only_while_its_facts_stand(office):
    bridge = modelled(office)
    first, second = ask(office, LIGHT, bridge), ask(office, LIGHT, bridge)
    settle()
    assert office.post(f"permits/{first['id']}/sign/")["signed_at"]
    office.delete(f"permits/{first['id']}/", 409)
    _edit(office, bridge, structure={"girder-rating": TWO_GIRDERS | {"width_mm": 400}})
    assert office.get(f"permits/{first['id']}/")["changed_bridges"] == [bridge["id"]]
    assert "Out of date" in pdf_text(office.send("GET", f"permits/{first['id']}/report/"))
    assert "have changed" in office.post(f"permits/{second['id']}/sign/", status=409)["detail"]
    office.delete(f"permits/{second['id']}/")


def test_a_long_route_is_answered_by_a_job(office, monkeypatch):
    monkeypatch.setattr("calcs.rating.girders.GirderBridge.seconds", lambda self: 60)
    permit = ask(office, LIGHT, modelled(office), status=202)
    assert (permit["allowed"], permit["answered_at"]) == (False, None)
    office.post(f"permits/{permit['id']}/sign/", status=409)
    assert b"may not cross" in office.browser().get(f"/admin/permit/{permit['id']}/").content
    settle()
    assert office.get(f"permits/{permit['id']}/")["allowed"]


def test_a_long_vehicle_on_a_long_bridge_is_answered_by_a_job(office):
    bridge = modelled(office, FIVE_GIRDERS | {"spans_m": [20, 25, 25, 18], "carriageway_m": 8})
    trailer = {"axle_loads_kn": [100] * 40, "axle_spacings_m": [1.5] * 39}
    ask(office, trailer, bridge, status=202)


def test_a_permit_says_that_continuous_spans_must_be_held_down(office):
    [crossing] = ask(office, LIGHT, modelled(office, TWO_GIRDERS | {"spans_m": [3, 6]}))["bridges"]
    assert crossing["permit_step"] == 1 and "held down" in crossing["notes"][0]
