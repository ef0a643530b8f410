"""axe-core over one page of each kind: wide and light, then narrow and dark.

With KINGPOST_EVERY_LOOK set, it takes every page in all four looks. That takes some minutes.
"""

import os

import pytest

from tests.browser import EVERY_LOOK, TWO_LOOKS, accessibility_faults
from tests.every_record import fill
from tests.security.routes import routes

pytestmark = pytest.mark.system
IS_THOROUGH = bool(os.environ.get("KINGPOST_EVERY_LOOK"))
KINDS = {
    "index", "attention", "yearly-report", "first-steps", "map", "bridges_bridge_changelist",
    "bridges_component_change", "bridge", "component", "sensor", "alert", "inspection", "import",
    "calculation",
}  # fmt: skip
UNFOLD_ALL = """() => {
  for (const tab of document.querySelectorAll("[data-tab][hidden]")) tab.hidden = false;
  document.querySelector(".action-select")?.click();
  document.querySelector(".kp-filters .kp-dropdown summary")?.click();
}"""


def addresses(office):
    browser = office.browser()
    for route in routes():
        if route.template.startswith("/admin/") and (IS_THOROUGH or route.name in KINDS):
            address = route.address(office.authority)
            answer = browser.get(address)
            is_page = answer.status_code == 200 and b"<html" in getattr(answer, "content", b"")
            assert is_page or IS_THOROUGH, address
            if is_page:
                yield address


def test_axe_finds_nothing_serious_and_no_page_is_too_wide(browse, office):
    fill(office, "Mill Bridge")
    page, faults = browse(office), []
    looks = EVERY_LOOK if IS_THOROUGH else TWO_LOOKS
    for address in addresses(office):
        page.goto(address)
        if address == "/admin/map/":
            page.wait_for_selector("#map-list li")
        if address == "/admin/":
            page.fill("#find", "mill")
            page.wait_for_selector("#find-list a")
        page.evaluate(UNFOLD_ALL)
        found = accessibility_faults(page, looks)
        print(address, *found, sep="\n", flush=True)  # with -s, a long run shows how far it is
        faults += found
    page.context.clear_cookies()
    page.goto("/admin/login/")
    faults += accessibility_faults(page, looks)
    assert not faults, "\n".join(faults)
