"""The inspector's day in the field app, on a phone in Chromium."""

import io
import json
from threading import Event
from types import SimpleNamespace
from uuid import uuid4

import pytest
from django.conf import settings
from django.contrib.sessions.models import Session
from django.core.servers.basehttp import WSGIRequestHandler
from PIL import Image
from playwright.sync_api import expect

from tests.browser import PHONE, TWO_LOOKS, accessibility_faults
from tests.manual import follow
from tests.office import SPRUCE, ago, body, settle

pytestmark = pytest.mark.system
HOSTILE = "<img src=x onerror=f()>%(name)s"
AT_THE_FORD = {"geolocation": {"latitude": 59.301, "longitude": 18}, "permissions": ["geolocation"]}
_EVERYTHING_STORED = """async () => {
  const stores = await import("/static/inspections/field/database.js");
  const kept = [{ ...localStorage }];
  kept.push(await stores.storedBridges.all(), await stores.storedVisits.all());
  for (const name of await caches.keys()) {
    for (const answer of await (await caches.open(name)).matchAll()) kept.push(await answer.text());
  }
  return { text: JSON.stringify(kept), photos: (await stores.storedPhotos.all()).length };
}"""


def jpeg(colour="saddlebrown"):
    content = io.BytesIO()
    Image.new("RGB", (800, 600), colour).save(content, "JPEG")
    return content.getvalue()


def a_photo(content=None):
    return {"name": "photo.jpg", "mimeType": "image/jpeg", "buffer": content or jpeg()}


def tap(within, name):
    buttons, links = (within.get_by_role(r, name=name, exact=True) for r in ("button", "link"))
    buttons.or_(links).tap()


def card(page, name):
    return page.get_by_role("region", name=name)


def shows(page, text):
    expect(page.locator("body")).to_contain_text(text, use_inner_text=True)


def look(page, name):
    assert accessibility_faults(page, TWO_LOOKS) == [], name


def restart(page):
    """Nothing of the app stays in memory, and the browser's own cache cannot help it."""
    devtools = page.context.new_cdp_session(page)
    page.goto("about:blank")
    for command in ("ServiceWorker.enable", "ServiceWorker.stopAllWorkers"):
        devtools.send(command)
    devtools.send("Network.clearBrowserCache")
    page.goto("/field/")


def send(page):
    tap(page, "Finish")
    tap(page, "Send the visit")
    page.wait_for_url("**/#/outbox")


def all_is_sent(page, count=1):
    expect(page.locator(".tag.good", has_text="Sent")).to_have_count(count)


def log_in_as(page, office, role):
    name = settings.SESSION_COOKIE_NAME
    page.context.add_cookies(
        [{"name": name, "value": office.browser(role).cookies[name].value, "url": page.origin}]
    )


@pytest.fixture
def phone(browse, office, live_server, monkeypatch):
    """A page with `set_offline`. Chromium's own can lapse at a restart, so the server hangs up."""
    page = browse(office, "inspector", viewport=PHONE, has_touch=True, **AT_THE_FORD)
    page.origin = live_server.url
    parse_request, is_cut = WSGIRequestHandler.parse_request, Event()

    def parse_unless_cut(handler):
        if is_cut.is_set():
            handler.close_connection = True
            return False
        return parse_request(handler)

    def set_offline(is_offline):
        if is_offline:
            is_cut.set()
        else:
            is_cut.clear()
        page.context.set_offline(is_offline)

    monkeypatch.setattr(WSGIRequestHandler, "parse_request", parse_unless_cut)
    page.set_offline = set_offline
    return page


@pytest.fixture
def mill(office):
    """A timber bridge with rot in its beam, which was photographed."""
    bridge = office.bridge("MILL", latitude=59.4, longitude=18, road="Mill Lane")
    beam = office.component(bridge, "B1", durability=SPRUCE, width_mm=200, depth_mm=600)
    office.component(bridge, "D1", name="Deck", material="timber")
    rot = {"component": beam["id"], "deficiency": "brown_rot", "location": "North end"}
    pin = {"component": beam["id"], "method": "pin_moisture", "value": 18}
    found = [rot | {"severity": "medium", "decay_rating": 2}]
    visit = office.inspect(bridge, ago(days=400), found, measurements=[pin], deck_rating=7)
    route, finding = f"inspections/{visit['id']}/photos/", visit["findings"][0]["id"]
    office.upload(route, jpeg(), "rot.jpg", finding=finding)
    return SimpleNamespace(id=bridge["id"], beam=beam["id"])


def begin(page, bridge):
    page.goto(f"/field/{bridge.id}/")
    page.wait_for_selector("body[data-offline=ready]")
    tap(page, "Start the visit")


def handed_in(office):
    return office.list("inspections/?status=submitted")


def test_a_day_with_three_bridges_and_no_connection(phone, office, mill):
    page = phone
    ford = office.bridge("FORD", name=f"Ford {HOSTILE}", latitude=59.3, longitude=18)
    office.component(ford, "D1", name="Deck", material="timber")
    rail = office.bridge("RAIL", name="Rail Bridge", material="steel", latitude=59.35, longitude=18)
    office.component(rail, "G1", name="Girder", kind="beam")
    for bridge_id in (mill.id, ford["id"], rail["id"]):
        settle()
        office.patch(f"inspection-plan/{bridge_id}/", {"assignee": "north-inspector"})

    # In the office: one tap.
    page.goto("/field/")
    page.wait_for_selector("body[data-offline=ready]")
    page.wait_for_selector("#take")
    look(page, "take")
    tap(page, "Take 3 bridges along")
    shows(page, "3 bridges are ready")
    devtools = page.context.new_cdp_session(page)
    assert devtools.send("Page.getAppManifest")["errors"] == []

    page.set_offline(True)
    restart(page)
    # A hundredth of a degree of latitude is 1.11 km.
    expect(page.locator(".distance")).to_have_text(["110 m", "5.4 km", "11 km"])
    expect(page.locator("a.card b")).to_contain_text([f"FORD Ford {HOSTILE}", "RAIL", "MILL"])
    shows(page, "Offline")
    look(page, "day")

    # The first bridge is sound, which is one tap.
    page.locator("a.card", has_text="FORD").tap()
    tap(page, "Start the visit")
    tap(card(page, "Deck"), "Sound")
    shows(page, "1 of 1 component checked")
    send(page)

    # The second has an alert, a defect with its photo, and something to measure.
    tap(page.get_by_role("navigation"), "Bridges")
    page.locator("a.card", has_text="MILL").tap()
    shows(page, office.alerts(f"bridge={mill.id}&kind=life_expiry")[0]["message"])
    expect(page.get_by_alt_text("Brown rot on")).to_have_js_property("naturalWidth", 480)
    look(page, "bridge")
    tap(page, "Start the visit")
    look(page, "components")
    tap(card(page, "Beam"), "As before")
    tap(card(page, "Beam"), "Probing: penetration")
    page.get_by_label("Value, mm").fill("350")
    shows(page, "Is 350 mm right?")
    look(page, "measurement")
    page.get_by_label("Value, mm").fill("35,5")
    tap(page, "Done")
    tap(card(page, "Deck"), "Finding")  # opened by mistake, which must not count as "sound"
    tap(page, "Done")
    restart(page)
    page.locator("a.card", has_text="MILL").tap()
    tap(page, "Continue the visit")
    shows(page, "1 of 2 components checked")
    tap(page, "Finish")
    page.locator("summary", has_text="Deck").tap()
    page.get_by_label("3 Serious Main members are badly damaged").first.tap()
    look(page, "finish")
    tap(page, "Send the visit")
    expect(page.get_by_role("dialog")).to_contain_text("is 3 right? It was last rated 7.")
    look(page, "question")
    tap(page, "It is right: send it")

    # The third has a critical finding with a photo, in five taps.
    tap(page.get_by_role("navigation"), "Bridges")
    page.locator("a.card", has_text="RAIL").tap()
    tap(page, "Start the visit")
    tap(card(page, "Girder"), "Finding")
    page.get_by_role("radio", name="Corrosion").tap()
    page.get_by_role("radio", name="Critical").tap()
    with page.expect_file_chooser() as camera:
        page.get_by_label("Take a photo").tap()
    camera.value.set_files(a_photo())
    page.wait_for_selector(".strip img")
    look(page, "finding")
    tap(page, "Done")

    page.locator(".entry", has_text="1 photo").tap()
    page.get_by_text("Mark it").tap()
    page.wait_for_selector("#surface svg")
    page.locator("#surface").tap()
    page.locator("#surface").press("ArrowUp")
    page.locator("#surface").press("Enter")
    expect(page.locator("#surface circle")).to_have_count(4)  # each ring has an edge
    look(page, "photo")
    tap(page, "Undo the last mark")
    tap(page, "Done")
    page.get_by_label("Note").fill(HOSTILE)
    tap(page, "Done")
    tap(card(page, "Girder"), "Measure")
    tap(page, "Steel: remaining thickness")
    page.get_by_label("Value, mm").fill("8.5")
    page.get_by_role("radio", name="Bottom flange").tap()
    tap(page, "Done")
    send(page)
    shows(page, "A critical finding has not reached the office.")
    expect(page.locator("h3")).to_contain_text(["RAIL", "FORD", "MILL"])
    look(page, "outbox")
    assert handed_in(office) == []

    posted = []
    page.on("request", lambda request: request.method == "POST" and posted.append(request))
    page.set_offline(False)
    all_is_sent(page, 3)
    sent = [each.post_data_json["bridge"] for each in posted[:3]]
    assert sent == [rail["id"], ford["id"], mill.id]
    at_rail, at_ford, at_mill = (
        office.list(f"inspections/?bridge={bridge_id}&status=submitted")[0] for bridge_id in sent
    )
    assert [(f["deficiency"], f["decay_rating"]) for f in at_ford["findings"]] == [("", 0)]
    [rot] = at_mill["findings"]
    assert (rot["location"], rot["severity"], rot["decay_rating"]) == ("North end", "medium", 2)
    assert (at_mill["deck_rating"], at_mill["measurements"][0]["value"]) == (3, 35.5)
    [gauged] = at_rail["measurements"]
    assert (gauged["method"], gauged["value"], gauged["face"]) == ("thickness", 8.5, "bottom")
    [photo] = at_rail["photos"]
    assert photo["finding"] == at_rail["findings"][0]["id"]
    marked = Image.open(io.BytesIO(body(office.send("GET", f"photos/{photo['id']}/image/"))))
    assert marked.getpixel((400 + 72, 300)) == pytest.approx((255, 212, 0), abs=40)
    assert HOSTILE in office.alerts("kind=critical_finding")[0]["message"]

    # One comes back with its reason, and its photo.
    office.post(f"inspections/{at_rail['id']}/return/", {"reason": f"Which end? {HOSTILE}"})
    page.goto("/field/")
    shows(page, f"Which end? {HOSTILE}")
    look(page, "returned")
    tap(page, "Correct it")
    page.locator(".entry", has_text="1 photo").tap()
    page.get_by_label("Where on the component?").fill("East end")
    tap(page, "Done")
    send(page)
    all_is_sent(page, 3)
    again = office.get(f"inspections/{at_rail['id']}/")
    assert (again["status"], again["findings"][0]["location"]) == ("submitted", "East end")
    assert (again["photos"], again["inspected_at"]) == ([photo], at_rail["inspected_at"])

    tap(page, "Account")
    look(page, "account")
    tap(page, "Sign out")
    page.get_by_role("button", name="Sign out").tap()
    page.get_by_role("link", name="Sign in").wait_for()
    stored = page.evaluate(_EVERYTHING_STORED)
    assert [word for word in ("MILL", "RAIL", "north-inspector") if word in stored["text"]] == []
    assert stored["photos"] == 0
    assert page.request.get("/api/v1/bridges/").status == 401


def test_a_visit_outlasts_an_expired_login_and_another_person(phone, office, mill):
    page = phone
    begin(page, mill)
    tap(card(page, "Deck"), "Sound")
    Session.objects.all().delete()
    send(page)
    restart(page)
    shows(page, "Your login has expired.")
    shows(page, "Waiting to be sent")

    log_in_as(page, office, "engineer")
    page.goto("/field/#/account")
    page.reload()
    shows(page, "1 unsent visit is kept on this device")
    assert "Mill Lane" not in page.evaluate(_EVERYTHING_STORED)["text"]
    tap(page, "Outbox")
    shows(page, "Nothing waits")
    assert handed_in(office) == []

    log_in_as(page, office, "inspector")
    page.reload()
    all_is_sent(page)
    assert [visit["submitted_by"] for visit in handed_in(office)] == ["north-inspector"]


def test_logging_out_of_the_office_warns_of_what_is_unsent(phone, office, mill):
    page = phone
    begin(page, mill)
    tap(card(page, "Deck"), "Sound")
    page.goto("/admin/")
    page.evaluate("document.getElementById('logout-form').requestSubmit()")
    shows(page, "1 visit has not been sent in full.")
    look(page, "sign-out")
    page.set_offline(True)
    tap(page, "Sign out, and keep them here for me")
    shows(page, "The server has not yet heard of it.")
    assert "Mill Lane" not in page.evaluate(_EVERYTHING_STORED)["text"]
    page.set_offline(False)
    page.get_by_role("link", name="Sign in").wait_for()
    assert not Session.objects.exists()

    log_in_as(page, office, "inspector")
    page.goto(f"/field/{mill.id}/")
    shows(page, "1 of 2 components checked")


def test_a_full_device_loses_nothing(phone, office, mill):
    page = phone
    begin(page, mill)
    # Chromium takes a while to notice a lowered quota, so its refusal is played here.
    page.add_init_script("""IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError"); };""")
    page.reload()
    tap(card(page, "Deck"), "Sound")
    page.reload()
    shows(page, "1 of 2 components checked")
    tap(page, "Finish")
    page.set_input_files("#gallery", [a_photo(), a_photo(b"no picture")])
    shows(page, "This device is full.")
    expect(page.locator(".strip li")).to_have_count(2)
    tap(page, "Send the visit")
    shows(page, "The photo photo.jpg was refused: This is not a whole JPEG")
    [visit] = handed_in(office)
    assert (len(visit["findings"]), len(visit["photos"])) == (1, 1)
    with page.expect_download() as saved:
        tap(page, "Save it")
    assert saved.value.path().read_bytes() == b"no picture"


def test_a_conflict_keeps_both_peoples_work(phone, office, mill):
    page = phone
    leak = {"id": str(uuid4()), "deficiency": "leak", "severity": "low"}
    visit = {"bridge": mill.id, "kind": "routine", "inspected_at": ago(days=1), "findings": [leak]}
    visit = office.post("inspections/", visit)
    route = f"inspections/{visit['id']}/"
    page.goto(f"/field/{mill.id}/?inspection={visit['id']}")
    tap(card(page, "Deck"), "Sound")
    office.patch(route, {"weather": "Rain", "findings": [leak | {"severity": "high"}]})
    send(page)
    tap(page, "Correct it")
    shows(page, "Their changes and yours are both here now.")

    # Before the joined visit is sent, the office approves its own.
    office.post(route + "submit/"), office.post(route + "approve/")
    send(page)
    shows(page, "was approved meanwhile")
    look(page, "conflict")
    tap(page, "Send mine as a correction")
    all_is_sent(page)
    [correction] = handed_in(office)
    assert (correction["amends"], correction["weather"]) == (visit["id"], "Rain")
    assert [finding["severity"] for finding in correction["findings"]] == ["high", ""]


_AS_0_1_0_LEFT_IT = """async ([drafts, photo, bytes]) => {
  for (const key in drafts) localStorage.setItem(key, JSON.stringify(drafts[key]));
  const opening = indexedDB.open("kingpost-field", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("photos");
  await new Promise((done) => (opening.onsuccess = done));
  const writing = opening.result.transaction("photos", "readwrite");
  writing.objectStore("photos").put(new File([new Uint8Array(bytes)], "old.jpg"), photo);
  await new Promise((done) => (writing.oncomplete = done));
}"""


def test_the_drafts_of_release_0_1_0_are_taken_over(phone, office, mill):
    page, finding, photo = phone, str(uuid4()), str(uuid4())
    head = {"kind": "routine", "inspector": "A", "inspected_at": "2025-05-06T10:00"}
    empty = {"head": head, "findings": [], "measurements": [], "photos": [], "ticked": {}}
    typed = {"id": finding, "component": mill.beam, "deficiency": "leak", "severity": "low"}
    editing = empty | {
        "id": str(uuid4()),
        "stage": "editing",
        "findings": [typed | {"moisture_percent": "24,5"}],
        "photos": [{"id": photo, "name": "old.jpg", "finding": finding}],
    }
    # This one had arrived, but the answer was lost.
    other = office.bridge("B2")["id"]
    arrived = {"id": str(uuid4()), "bridge": other, "kind": "routine", "submit": True}
    arrived["inspected_at"] = "2025-05-06T08:00:17Z"
    office.post("inspections/", arrived)
    drafts = {
        f"kingpost:north-inspector:{mill.id}:new": editing,
        f"kingpost:north-inspector:{other}:new": empty
        | {"id": arrived["id"], "stage": "sending", "body": json.dumps(arrived)},
    }
    page.goto("/healthz")
    page.evaluate(_AS_0_1_0_LEFT_IT, [drafts, photo, list(jpeg())])

    page.goto(f"/field/{mill.id}/")
    expect(card(page, "Beam").locator(".entry")).to_contain_text("Leak")
    for step in ("Finish", "Send the visit", "It is right: send it"):  # its old date is questioned
        tap(page, step)
    all_is_sent(page, 2)
    assert {visit["id"] for visit in handed_in(office)} == {editing["id"], arrived["id"]}
    visit = office.get(f"inspections/{editing['id']}/")
    assert visit["findings"][0]["moisture_percent"] == 24.5
    assert [each["finding"] for each in visit["photos"]] == [finding]
    assert "kingpost:north" not in page.evaluate(_EVERYTHING_STORED)["text"]


def test_the_documented_visit_with_curl(served, program, tmp_path):
    program("curl"), program("jq")
    (tmp_path / "photo.jpg").write_bytes(jpeg())
    follow("inspections", served, tmp_path)
    [bridge] = served.demo.list("bridges/?code=SIM-1")
    visit = served.demo.list(f"inspections/?bridge={bridge['id']}")[0]
    assert (visit["status"], len(visit["photos"])) == ("approved", 1)
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
