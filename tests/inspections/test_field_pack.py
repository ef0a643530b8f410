"""What the server gives the field app, and what it takes from it."""

import io
import json

import pytest
from django.test import Client
from PIL import Image

from tests.office import SPRUCE, ago, body, settle


def png():
    content = io.BytesIO()
    Image.new("RGB", (800, 400), "blue").save(content, "PNG")
    return content.getvalue()


def pack_of(office, bridge):
    settle()
    return office.get(f"bridges/{bridge['id']}/field-pack/")


def test_the_pack_holds_the_open_alerts_and_what_would_settle_them(office):
    bridge = office.bridge()
    beam = office.component(bridge, durability=SPRUCE)
    girder = office.component(bridge, "G1", material="steel")
    office.sensor(bridge, component=beam)
    office.readings("M1", [(ago(hours=hours), 32) for hours in range(0, 24 * 20, 12)])
    rust = {"component": girder["id"], "deficiency": "corrosion", "severity": "critical"}
    office.inspect(bridge, ago(days=30), [rust])
    pack = pack_of(office, bridge)
    assert {alert["id"] for alert in pack["open_alerts"]} == {
        alert["id"] for alert in office.alerts("state=open")
    }
    assert pack["open_alerts"][0]["kind"] == "critical_finding"
    wanted = {(each["component"], each["method"]) for each in pack["wanted"]}
    assert {(beam["id"], "pin_moisture"), (girder["id"], "thickness")} <= wanted


def test_a_check_that_lacks_the_depth_of_decay_asks_for_it(office):
    bridge = office.bridge()
    section = {"strength_class": "GL30c", "service_class": 2, "moment_knm": 50}
    beam = office.component(
        bridge, width_mm=200, depth_mm=600, capacity={"timber-section": section}
    )
    office.inspect(bridge, ago(days=3), [{"component": beam["id"], "decay_rating": 2}])
    [wanted] = pack_of(office, bridge)["wanted"]
    assert wanted["method"] == "probing" and "its depth is not measured" in wanted["reason"]


def test_a_defect_keeps_its_last_photo_through_an_amendment(office):
    bridge = office.bridge()
    visit = office.inspect(bridge, ago(days=3), [{"deficiency": "leak"}, {"deficiency": "scour"}])
    route = f"inspections/{visit['id']}/"
    photo = office.upload(route + "photos/", png(), finding=visit["findings"][0]["id"]).json()
    amendment = f"inspections/{office.post(route + 'amend/')['id']}/"
    office.post(amendment + "submit/"), office.post(amendment + "approve/")
    defects = pack_of(office, bridge)["open_defects"]
    photos = {each["deficiency"]: [photo["id"] for photo in each["photos"]] for each in defects}
    assert photos == {"leak": [photo["id"]], "scour": []}


def test_marks_are_drawn_on_the_copy_and_not_on_the_original(office):
    route = f"inspections/{office.inspect(office.bridge(), ago(days=1))['id']}/photos/"
    arrow = {"shape": "arrow", "x1": 0.1, "y1": 0.5, "x2": 0.9, "y2": 0.5}
    for wrong in ("[", "{}", "[1]", json.dumps([arrow | {"x1": 2}]), json.dumps([arrow] * 51)):
        assert office.upload(route, png(), marks=wrong).status_code == 400, wrong
    photo = office.upload(route, png(), marks=json.dumps([arrow])).json()
    shown = Image.open(io.BytesIO(body(office.send("GET", f"photos/{photo['id']}/image/"))))
    assert shown.getpixel((400, 200)) == pytest.approx((255, 212, 0), abs=40)
    assert shown.getpixel((400, 100)) == pytest.approx((0, 0, 255), abs=10)
    assert body(office.send("GET", f"photos/{photo['id']}/original/")) == png()


def test_a_late_replay_does_not_hand_in_what_was_returned_since(office):
    visit = {"bridge": office.bridge()["id"], "kind": "routine", "inspected_at": ago(days=1)}
    route = f"inspections/{office.post('inspections/', visit)['id']}/"
    change = {"note": "Dry", "submit": True}
    office.patch(route, change, If_Match='"1"')
    returned = office.post(route + "return/", {"reason": "Where?"})
    assert office.patch(route, change, If_Match='"1"')["status"] == "returned"
    assert office.patch(route, change, If_Match=str(returned["version"]))["status"] == "submitted"


@pytest.fixture
def returned(office):
    critical = {"deficiency": "impact", "severity": "critical"}
    visit = office.inspect(office.bridge(), ago(days=1), [critical], approve=False)
    settle()
    office.post(f"inspections/{visit['id']}/return/", {"reason": "Which girder?"})
    return f"inspections/{visit['id']}/"


def critical_alerts(office):
    return office.alerts("kind=critical_finding&state=open")


def test_the_alert_of_a_deleted_visit_stays_until_an_engineer_closes_it(office, returned):
    [before] = critical_alerts(office)
    office.as_role("inspector").delete(returned, 204)
    [alert] = critical_alerts(office)
    assert (alert["id"], alert["severity"]) == (before["id"], "critical")
    assert "returned and then deleted" in alert["message"]
    assert office.browser().get(f"/admin/alert/{alert['id']}/").status_code == 200

    office.inspect({"id": alert["bridge"]}, ago(hours=1))  # another visit is no answer to it
    assert [each["message"] for each in critical_alerts(office)] == [alert["message"]]
    office.post(f"alerts/{alert['id']}/close/", {"reason": "It was the other bridge."})
    assert critical_alerts(office) == []


def test_a_finding_taken_out_of_a_returned_visit_alerts_until_it_is_handed_in(office, returned):
    office.patch(returned, {"findings": []})
    [alert] = critical_alerts(office)
    assert "has not been handed in again" in alert["message"]
    office.post(returned + "submit/")
    assert critical_alerts(office) == []


def test_the_day_is_ones_own_bridges_or_else_those_that_are_due(office):
    def offered():
        settle()
        bridges = office.browser("inspector").get("/field/day/").json()["bridges"]
        return [(bridge["code"], bridge["chosen"]) for bridge in bridges]

    _, own, theirs, seen, waiting = (office.bridge(code) for code in "ABCDE")
    office.inspect(seen, ago(days=1))
    office.inspect(waiting, ago(days=1), approve=False)
    assert offered() == [("A", True), ("B", True), ("C", True)]
    first = office.browser("inspector").get("/field/day/").json()["bridges"][0]
    assert first["is_routine"]  # it falls due before the principal inspection that lists show
    assert first["due_on"] < office.assessment(first)["next_inspection_due"]
    for bridge, role in ((own, "inspector"), (theirs, "engineer")):
        office.patch(f"inspection-plan/{bridge['id']}/", {"assignee": office.person(role).username})
    assert offered() == [("B", True), ("A", False)]


def test_all_that_installs_the_app_is_served_without_a_login(db):
    client = Client()
    worker = client.get("/field/worker.js").text
    kept = json.loads(worker.partition("files } = ")[2].partition(";\n")[0])
    icons = [icon["src"] for icon in client.get("/field/app.webmanifest").json()["icons"]]
    assert set(icons) < set(kept["files"])
    assert {client.get(each).status_code for each in (kept["page"], *kept["files"])} == {200}
