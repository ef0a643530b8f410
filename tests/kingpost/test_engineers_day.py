"""An engineer's day in Chromium: read a bridge, follow its alert, approve a visit, add a check."""

import io

import pytest
from PIL import Image
from playwright.sync_api import expect

from bridges.models import Component
from inspections.models import Inspection
from inspections.photos import add_photo
from tests.browser import DESK, TWO_LOOKS, accessibility_faults
from tests.office import PROTECTED, ago, settle

pytestmark = pytest.mark.system


@pytest.fixture
def bridge(office):
    """Its beam is wet, and yesterday's visit, which found rot there, waits for approval."""
    bridge = office.bridge(system="beam", use="road", span_m=12)
    size = {"width_mm": 215, "depth_mm": 900}
    beam = office.component(bridge, kind="beam", material="timber", durability=PROTECTED, **size)
    office.sensor(bridge, component=beam)
    office.readings("M1", [(ago(hours=n), 30 + n % 2) for n in range(0, 120, 3)])
    office.inspect(bridge, ago(days=100), superstructure_rating=8)
    rot = {"component": beam["id"], "deficiency": "brown_rot", "decay_rating": 2}
    visit = Inspection.objects.get(pk=office.inspect(bridge, ago(days=1), [rot], False)["id"])
    picture = io.BytesIO()
    Image.new("RGB", (64, 40), "brown").save(picture, "JPEG")
    picture.seek(0)
    add_photo(visit, picture, visit.findings.get(), "Under the kerb")
    settle()
    return bridge


def test_the_engineers_day(browse, office, bridge):
    page, faults = browse(office, "engineer"), []
    page.goto(f"/admin/bridge/{bridge['id']}/")

    # The verdict, the next action, the photo and the drawing are there without scrolling.
    verdict = page.get_by_role("heading", name="It needs action now: wet wood in Beam")
    drawing = page.get_by_role("img", name="Elevation of the bridge")
    photo = page.get_by_role("img", name="Under the kerb").first
    for seen in (verdict, page.get_by_text("Next action"), drawing, photo):
        box = seen.bounding_box()
        assert box["y"] + box["height"] < DESK["height"]
    expect(page.locator(".kp-legend")).to_contain_text("Moisture sensor M1")
    faults += accessibility_faults(page, TWO_LOOKS)

    # The tabs work by keyboard, a chart is drawn when its tab opens, and a reload keeps the tab.
    page.get_by_role("tab", name="Components").focus()
    for _ in range(3):
        page.keyboard.press("ArrowRight")
    page.reload()
    expect(page.get_by_role("img", name="Daily mean moisture")).to_be_visible()
    expect(page.get_by_text("Coming inspections")).to_be_hidden()

    page.get_by_role("link", name="Open the alert").click()
    expect(page.get_by_role("img", name="Readings of sensor M1")).to_be_visible()
    expect(page.get_by_role("link", name="Stop the water: Beam")).to_be_visible()
    page.get_by_role("button", name="Acknowledge").click()
    expect(page.get_by_text("north-engineer acknowledged")).to_be_visible()

    page.get_by_role("link", name="B1 Mill Bridge").click()
    page.get_by_role("link", name="is waiting for approval").click()
    expect(page.locator("#approval")).to_contain_text("Decay was found in Beam (C1)")
    promised = page.locator("#approval b.kp-sentence").inner_text()
    faults += accessibility_faults(page, TWO_LOOKS)
    page.get_by_role("button", name="Approve").click()
    expect(page.get_by_role("button", name="Amend")).to_be_visible()
    settle()
    page.get_by_role("link", name="B1 Mill Bridge").click()
    expect(page.locator("#verdict")).to_have_text(promised)

    page.locator(".kp-legend").get_by_role("link", name="Beam").click()
    page.get_by_role("tab", name="Capacity").click()
    expect(page.get_by_role("link", name="Steel section")).to_have_count(0)
    page.get_by_role("link", name="Timber beam", exact=True).click()
    page.get_by_label("Strength class").fill("GL30c")
    page.get_by_text("Outdoors under cover").click()
    page.get_by_label("Spans (m)").fill("12")
    page.get_by_label("Permanent load (kN/m)").fill("4")
    faults += accessibility_faults(page, TWO_LOOKS)
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("tab", name="Capacity")).to_be_visible()
    settle()
    page.reload()
    page.get_by_role("link", name="Sheet: Capacity").click()
    expect(page.locator("#sheet-capacity").get_by_role("row", name="Spans 12 m")).to_be_visible()
    faults += accessibility_faults(page, TWO_LOOKS)

    page.get_by_role("link", name="Edit", exact=True).click()
    page.get_by_text("End grain that stands in water").click()
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_role("tab", name="Capacity")).to_be_visible()
    assert Component.objects.get().durability == PROTECTED | {"detail_class": "poor"}
    assert faults == []
