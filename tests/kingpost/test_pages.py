import html
import io
import re

import pytest
from django.contrib import admin
from django.urls import reverse

from bridges.models import Component
from tests.office import body, settle


def shape(address):
    return re.sub(r"[0-9a-f-]{36}|(?<=/)\d+(?=/)|(?<==)[^&]*", "*", address)


@pytest.mark.thorough
def test_every_link_that_a_viewer_sees_opens(demo):
    """An admin's links are followed in test_wording."""
    browser, seen, waiting = demo.browser("viewer"), {}, ["/admin/"]
    for address in waiting:
        response = browser.get(address, follow=True)
        assert response.status_code == 200, address
        if "html" in response["Content-Type"]:
            for link in map(html.unescape, re.findall(r'<a [^>]*?href="(/[^"#]*)', response.text)):
                links = seen.setdefault(shape(link), set())
                if link not in links and len(links) < 2 and "_popup" not in link:
                    links.add(link)
                    waiting.append(link)
    assert "/admin/component/*/" in seen


def test_every_list_can_be_searched_and_every_form_refuses_nothing_gracefully(demo):
    browser = demo.browser()
    for model in admin.site._registry:
        name = f"admin:{model._meta.app_label}_{model._meta.model_name}"
        assert browser.get(reverse(f"{name}_changelist"), {"q": "SIM"}).status_code in (200, 403)
        assert browser.post(reverse(f"{name}_add"), {"x": ""}).status_code in (200, 302, 403)


def test_an_empty_installation_shows_the_first_steps(office):
    assert "Import your bridges" in office.browser().get("/admin/").text


def test_a_component_is_entered_through_the_admin(office):
    form = {"bridge": office.bridge()["id"], "code": "C1", "name": "Post"}
    form |= {"durability_material": "norway_spruce", "durability_severity_class": "9"}
    browser = office.browser("engineer")
    assert "less than or equal to 3" in browser.post("/admin/bridges/component/add/", form).text
    form |= {"durability_severity_class": "3", "durability_detail_class": "fair"}
    assert browser.post("/admin/bridges/component/add/", form).status_code == 302
    assert office.answer(office.list("components/")[0])["design_life_years"] == pytest.approx(
        325 / 67.2
    )


def test_list_actions_add_components_and_export(office):
    chosen = {"_selected_action": office.bridge(system="arch")["id"]}
    browser, address = office.browser("engineer"), "/admin/bridges/bridge/"
    browser.post(address, chosen | {"action": "add_usual_components", "asked": "1"})
    assert Component.objects.filter(code="ARCH", assumed=True).exists()
    assert b"Mill Bridge" in body(browser.post(address, chosen | {"action": "export_csv"}))


def test_a_file_is_uploaded_previewed_and_applied(office):
    browser, file = office.browser("engineer"), io.BytesIO(b"nr;name\n7;Mill\n")
    form = {"kind": "bridges", "file": file, "map": "code=nr", "dry_run": "on"}
    address = browser.post("/admin/core/importjob/add/", form).url
    settle()
    assert "Import it" in browser.get(address).text
    browser.post(address)
    settle()
    assert office.list("bridges/")[0]["code"] == "7"


def test_a_calculation_is_tried_in_a_form(office):
    form = {"material": "norway_spruce", "detail_class": "fair", "climate_zone": "g"}
    assert "4.836" in office.browser("viewer").post("/admin/calculations/service-life/", form).text
