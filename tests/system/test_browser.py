"""The dashboards in Chromium, as each role. A console error or an outside request fails."""

import re

import pytest
from playwright.sync_api import expect

from kingpost.navigation import MENU
from tests.variants import mostly_thorough

pytestmark = pytest.mark.system
PHONE = {"viewport": {"width": 375, "height": 700}, "is_mobile": True, "has_touch": True}
LOOKS = {
    "viewer": PHONE | {"color_scheme": "dark"},
    "inspector": PHONE,
    "engineer": {"color_scheme": "dark"},
    "admin": {},
}
TOO_WIDE = "document.documentElement.scrollWidth > screen.width"
UNDRAWN = """[...document.querySelectorAll('canvas')].some(
    canvas => canvas.checkVisibility() && !Chart.getChart(canvas))"""


@pytest.fixture
def watched(served, log_in):
    faults = []

    def as_role(role, name, **options):
        page = log_in(role, name, **options)
        page.on("console", lambda m: m.type == "error" and faults.append((page.url, m.text)))
        page.on("pageerror", lambda error: faults.append((page.url, error.message)))
        own = (served.url, "data:", "blob:")
        page.on("request", lambda r: r.url.startswith(own) or faults.append(r.url))
        return page

    yield as_role
    assert faults == []


def record_pages(api):
    def first(path):
        return api.list(path)[0]["id"]

    leaking = api.list("alerts/?kind=moisture&state=open")[0]
    yield from (f"/admin/{name}/{leaking[key]}/" for name, key in SHOWN_BY_AN_ALERT.items())
    yield f"/admin/bridge/{leaking['bridge']}/due/"
    for kind in ("fatigue", "capacity"):
        yield f"/admin/component/{api.list(f'alerts/?kind={kind}')[0]['component']}/"
    yield f"/admin/inspection/{first('inspections/')}/"
    yield f"/admin/work/{first('work-items/')}/"
    yield f"/admin/scenario/{first('scenarios/')}/"
    yield f"/admin/life-cycle/?bridges={leaking['bridge']}"
    yield "/admin/calculations/service-life/"


SHOWN_BY_AN_ALERT = {
    "alert": "id",
    "bridge": "bridge",
    "component": "component",
    "sensor": "sensor",
}


@pytest.mark.parametrize("role", mostly_thorough(LOOKS, "viewer"))
def test_every_page_opens_draws_and_fits(served, watched, role):
    page = watched(role, f"browsing-{role}", **LOOKS[role])
    menu = [each.address for section in MENU for each in section.pages if each.role == "viewer"]
    listed = menu if role == "viewer" else ["/admin/", "/admin/map/"]
    for address in dict.fromkeys([*listed, *record_pages(served.demo)]):
        if "logout" not in address:
            assert page.goto(address).ok, address
            assert not page.evaluate(TOO_WIDE), address
            assert not page.evaluate(UNDRAWN), address
    is_dark = "dark" in page.locator("html").get_attribute("class").split()
    assert is_dark == ("color_scheme" in LOOKS[role])


def test_the_keyboard_reaches_a_list_and_a_drag_zooms_a_chart(served, watched):
    page = watched("engineer", "typing")
    page.locator(".kp-tiles a").first.focus()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.wait_for_url(re.compile("severity__exact=warning"))

    page.goto(f"/admin/sensor/{served.demo.list('alerts/?kind=moisture')[0]['sensor']}/")
    chart, span = (
        page.locator("canvas").first,
        "c => (x => x.max - x.min)(Chart.getChart(c).scales.x)",
    )
    before = chart.evaluate(span)
    chart.drag_to(chart, source_position={"x": 300, "y": 99}, target_position={"x": 400, "y": 99})
    page.wait_for_url(re.compile("from="))
    assert 0 < chart.evaluate(span) < before / 3


def test_a_hostile_name_stays_text_in_the_maps_pop_up(served, watched):
    name = "<img src=x onerror=alert(1)>"
    served.demo.send("bridges/", {"code": "POPUP", "name": name, "latitude": 50, "longitude": -9})
    page = watched("viewer", "mapping")
    page.goto("/admin/map/?at=50,-9,12")
    expect(page.locator("#map-list a")).to_contain_text(name)
    page.locator("#map").get_by_label(name).press("Enter")
    expect(page.locator(".leaflet-popup a").first).to_contain_text(name)
    assert page.locator(".kp-map-page img").count() == 0


def test_the_api_browser_lists_the_routes(watched):
    page = watched("viewer", "reading")
    page.goto("/api/v1/docs/")
    expect(page.locator("[data-path='/api/v1/alerts/']").first).to_be_visible(timeout=60_000)
