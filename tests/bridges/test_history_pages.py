"""Forms that ask whether a fact changed, show the effect, and list a record's history."""

from datetime import timedelta

import pytest

from core.validators import today
from tests.office import SPRUCE, ago

INSTALLED = today() - timedelta(round(4.5 * 365.25))  # 0.93 of a life of 4.836 years
SECTION = {"strength_class": "GL30c", "service_class": 2, "moment_knm": 300}  # fails at 1.16


@pytest.fixture
def beam(office):
    size = {"width_mm": 200, "depth_mm": 600, "capacity": {"timber-section": SECTION}}
    bridge = office.bridge(year_built=2000, daily_traffic=900, traffic_year=2005)
    return office.component(bridge, durability=SPRUCE, installed_on=INSTALLED, **size)


def submit(browser, address, **changes):
    """As a browser posts the form that it was shown."""
    context = browser.get(address).context
    form = context["adminform"].form if "adminform" in context else context["form"]
    shown = {field.name: field.value() for field in form}
    typed = {name: "" if value is None else value for name, value in (shown | changes).items()}
    return browser.post(address, {k: v for k, v in typed.items() if v is not False})


def test_a_correction_shows_its_effect_and_saves_only_when_confirmed(office, beam):
    browser, address = office.browser("engineer"), f"/admin/bridges/component/{beam['id']}/change/"
    assert "Did it change, or was it entered wrong?" in browser.get(address).text
    office.assessment({"id": beam["bridge"]})
    shown = submit(browser, address, durability_protection="protected", edit_kind="wrong")
    assert "Nothing has been saved yet" in shown.text and "successfully" not in shown.text
    (effect, *_) = shown.context["effects"]
    assert effect.before.startswith("93 %") and effect.after.startswith("0 %")
    assert office.get(f"components/{beam['id']}/")["durability"] == SPRUCE
    assert browser.post(address, dict(shown.context["carried"])).status_code == 302
    (alert,) = office.alerts("kind=damage_dropped")
    assert "north-engineer changed protection to protected" in alert["message"]


def test_a_change_is_dated_shown_and_taken_back(office, beam):
    browser, address = office.browser("engineer"), f"/admin/bridges/component/{beam['id']}/change/"
    roof = office.component({"id": beam["bridge"]}, "R", name="Roof")
    changes = {"width_mm": 190, "edit_kind": "changed", "protected_by": [roof["id"]]}
    assert submit(browser, address, **changes).status_code == 302
    page = browser.get(f"/admin/component/{beam['id']}/").text
    assert "width (mm): 190 (was 200)" in page and "Protected by" in page
    dated = office.list("component-changes/")[1]
    assert (dated["effective_on"], dated["facts"]) == (str(today()), {"width_mm": 190})
    take_back = f"/admin/bridges/componentchange/{dated['id']}/delete/"
    assert take_back in page
    assert office.browser("inspector").post(take_back, {"post": "yes"}).status_code == 403
    assert browser.post(take_back, {"post": "yes"}).url == f"/admin/component/{beam['id']}/"
    assert office.get(f"components/{beam['id']}/")["width_mm"] == 200


def test_a_checks_form_takes_a_date_and_shows_any_effect_on_request(office, beam):
    browser, address = office.browser(), f"/admin/component/{beam['id']}/check/timber-section/"
    refused = submit(browser, address, moment_knm=320, effective_on="1999-01-01")
    assert "before the installation" in refused.context["form"].errors["effective_on"][0]
    shown = submit(browser, address, moment_knm=320, edit_kind="changed", show_effect=True)
    assert "1.23" in shown.context["effects"][0].after  # 1.157 · 320 / 300
    browser.post(address, dict(shown.context["carried"]))
    assert office.list("component-changes/")[1]["facts"] == {
        "capacity.timber-section.moment_knm": 320
    }


def test_a_new_count_and_a_moved_sensor_show_on_their_pages(office, beam):
    browser, bridge = office.browser(), {"id": beam["bridge"]}
    address = f"/admin/bridges/bridge/{bridge['id']}/change/"
    submit(browser, address, daily_traffic=950, traffic_year=2006, edit_kind="wrong")
    assert office.list("traffic-changes/") == []
    submit(browser, address, daily_traffic=40, traffic_year=2015)
    assert (
        "traffic (vehicles a day): 40 (was 950)"
        in browser.get(f"/admin/bridge/{bridge['id']}/").text
    )
    sensor = office.sensor(bridge)
    moved = {"component": beam["id"], "effective_on": ago(days=3).date()}
    submit(browser, f"/admin/monitoring/sensor/{sensor['id']}/change/", **moved)
    assert "component: C1 Beam" in browser.get(f"/admin/sensor/{sensor['id']}/").text
