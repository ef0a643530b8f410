"""An engineer's way from an empty form to a signed rating and a permit."""

from threading import Thread

import pytest
from django.db import connection

from assessments.rating import analyses
from tests.browser import TWO_LOOKS, accessibility_faults
from tests.modelled import TWO_GIRDERS, girder, modelled, rating_of
from tests.office import settle


@pytest.mark.system
def test_from_the_form_to_a_signed_permit(browse, office, transactional_db):
    bridge = office.bridge(span_m=6, system="beam", latitude=60, longitude=15)
    office.bridge("B2", name="Unmodelled", latitude=60.1, longitude=15.1)
    page = browse(office, "engineer")
    page.goto(f"/admin/bridge/{bridge['id']}/structure/")
    assert page.input_value("[name=spans_m]") == "6"
    for name in ("girders", "spacing_m", "width_mm", "depth_mm", "permanent_kn_per_m"):
        page.fill(f"[name={name}]", str(TWO_GIRDERS[name]))
    page.fill("[name=carriageway_m]", "12")
    page.wait_for_selector("#sketch :text('do not fit the deck')")
    page.fill("[name=carriageway_m]", "3")
    page.wait_for_selector("#sketch :text('carriageway 3 m')")
    page.fill("[name=strength_class]", "GL30c")
    page.check("[name=service_class][value='2']")
    assert accessibility_faults(page, TWO_LOOKS) == []
    page.click("text=Save and rate")
    page.wait_for_selector("#waiting")
    settle()
    page.click("text=Sign this rating")  # the page has loaded itself again
    page.wait_for_selector("text=The rating is signed.")
    assert accessibility_faults(page, TWO_LOOKS) == []
    assert len(office.list("components/")) == 2

    page.goto("/admin/permits/new/")
    page.fill("[name=axle_loads_kn]", "60, 2 x 100")
    page.fill("[name=axle_spacings_m]", "3, 1.3")
    page.click(".leaflet-marker-icon[title='B1 Mill Bridge']")
    page.check("#offers :text('Unmodelled') >> input")
    assert page.locator("#route li").count() == 2
    assert accessibility_faults(page, TWO_LOOKS) == []
    page.click("#route :text('Unmodelled')")
    page.click("text=Check the route")
    page.click("text=Sign this permit")
    page.wait_for_selector("text=Signed by north-engineer")
    [permit] = office.list("permits/")
    assert permit["vehicle"]["axle_loads_kn"] == [60, 100, 100]


def test_a_component_is_tied_and_a_member_is_lost_on_one_page(office):
    bridge = modelled(office)
    part = office.component(bridge, name="North one", kind="beam")
    browser, address = office.browser("engineer"), f"/admin/bridge/{bridge['id']}/members/"
    assert b"taken to be: Girder 1, Girder 2" in browser.get(address).content
    assert browser.post(address, {part["id"]: "girder-2", "lost": "girder-1"}).status_code == 302
    assert office.get(f"components/{part['id']}/")["members"] == ["girder-2"]
    assert rating_of(office, bridge)["closure"]
    assert "too weak for any traffic" in office.alerts("kind=posting")[0]["message"]
    assert b"Should be closed" in browser.get("/admin/bridges/bridge/").content


def test_the_form_starts_from_the_register_and_names_each_fault(office):
    bridge = office.bridge(span_m=9, deck_width_m=5)
    for number in (1, 2, 3):
        girder(office, bridge, number, width_mm=215, depth_mm=900)
    browser, address = office.browser("engineer"), f"/admin/bridge/{bridge['id']}/structure/"
    initial = browser.get(address).context["form"].initial
    assert initial == {
        "spans_m": [9],
        "deck_width_m": 5,
        "girders": 3,
        "width_mm": 215,
        "depth_mm": 900,
    }
    errors = browser.post(address, {"spans_m": "9,5", "girders": "x"}).context["form"].errors
    assert errors.keys() == {"spans_m", "girders"}
    assert "spacing_m" in browser.post(address, {"spans_m": "9"}).context["form"].errors
    assert office.get(f"bridges/{bridge['id']}/")["structure"] is None


def test_a_corrected_size_reaches_the_components_that_were_made_for_it(office):
    bridge = modelled(office)
    girder(office, bridge, 1, width_mm=300)
    office.post(f"bridges/{bridge['id']}/make-components/")
    typed = TWO_GIRDERS | {"spans_m": "6", "width_mm": 520}
    office.browser().post(f"/admin/bridge/{bridge['id']}/structure/", typed)
    assert [part["width_mm"] for part in office.list("components/")] == [300, 520]
    [note] = rating_of(office, bridge)["notes"]
    assert "300 mm wide" in note and "520 mm" in note


def test_a_page_signs_only_the_rating_that_it_showed(office):
    bridge = modelled(office)
    seen, address = rating_of(office, bridge), f"/admin/bridge/{bridge['id']}/rating/"
    assert office.browser("viewer").post(address, {"digest": seen["digest"]}).status_code == 403
    office.patch("authority/", {"gamma_q": 1.4})
    page = office.browser("engineer").post(address, {"digest": seen["digest"]})
    assert b"has changed since you read it" in page.content
    assert office.list("signed-ratings/") == []


def test_a_vehicle_is_typed_into_the_library(office):
    browser, address = office.browser("engineer"), "/admin/assessments/vehicle/add/"
    typed = {"name": "Bogie", "kind": "legal", "axle_loads_kn": "2 x 90", "track_m": 2}
    assert b"one spacing fewer" in browser.post(address, typed).content
    assert browser.post(address, typed | {"axle_spacings_m": "1.3"}).status_code == 302
    assert (
        browser.post(address, typed | {"name": "Axle", "axle_loads_kn": "115"}).status_code == 302
    )
    assert [each["axle_loads_kn"] for each in office.list("vehicles/")] == [[115], [90, 90]]


def test_a_job_shows_its_progress_before_it_commits(office, transactional_db, monkeypatch):
    monkeypatch.setattr("calcs.rating.girders.GirderBridge.seconds", lambda self: 60)
    monkeypatch.setattr("pipeline.progress._EVERY_SECONDS", 0)
    bridge, seen, rate = modelled(office), [], analyses.rate

    def look():
        seen.append(office.get(f"bridges/{bridge['id']}/rating/"))
        connection.close()

    def rate_and_look(structure, progress):
        progress(0.4)
        elsewhere = Thread(target=look)
        elsewhere.start()
        elsewhere.join()
        return rate(structure, progress)

    monkeypatch.setattr(analyses, "rate", rate_and_look)
    assert rating_of(office, bridge)["verdict"] == "passes"
    assert [(each["progress"], each["rating"]) for each in seen] == [(0.4, None)]
