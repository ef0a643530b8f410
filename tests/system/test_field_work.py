import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.manual import follow

pytestmark = pytest.mark.system
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True}


@pytest.fixture
def photo(tmp_path):
    Image.new("RGB", (800, 600), "brown").save(tmp_path / "photo.jpg")
    return tmp_path / "photo.jpg"


def test_the_form_keeps_its_draft_through_a_lost_connection_and_a_reload(served, log_in, photo):
    bridge = served.demo.send("bridges/", {"code": "FIELD", "name": "Field bridge"})
    served.demo.send("components/", {"bridge": bridge["id"], "code": "C1", "name": "Deck"})
    page = log_in("inspector", "in-the-field", **PHONE)
    page.goto(f"/field/{bridge['id']}/")
    page.wait_for_selector("body[data-offline=ready]")
    page.context.set_offline(True)

    page.get_by_text("Add a finding").click()
    page.select_option("#findings [name=component]", label="C1 Deck")
    page.select_option("#findings [name=deficiency]", "leak")
    page.fill("#findings [name=moisture_percent]", "999")
    page.set_input_files("#findings [type=file]", photo)
    page.wait_for_selector("#findings .photos li")
    page.reload()
    assert page.input_value("#findings [name=deficiency]") == "leak"
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    page.click("#send")
    expect(page.locator("#status")).to_contain_text("No connection")
    page.context.set_offline(False)
    expect(page.locator("#status")).to_contain_text("Moisture, %: Ensure", timeout=60_000)
    page.fill("#findings [name=moisture_percent]", "24,5")
    page.click("#send")
    expect(page.locator("#status")).to_contain_text("Submitted", timeout=60_000)

    [visit] = served.demo.list(f"inspections/?bridge={bridge['id']}")
    assert (visit["status"], visit["findings"][0]["moisture_percent"]) == ("submitted", 24.5)
    assert visit["photos"][0]["finding"] == visit["findings"][0]["id"]


def test_the_documented_visit_with_curl(served, program, photo):
    program("curl"), program("jq")
    follow("inspections", served, photo.parent)
    [bridge] = served.demo.list("bridges/?code=SIM-1")
    visit = served.demo.list(f"inspections/?bridge={bridge['id']}")[0]
    assert (visit["status"], len(visit["photos"])) == ("approved", 1)
    assert (photo.parent / "report.pdf").read_bytes().startswith(b"%PDF")
