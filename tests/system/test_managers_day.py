"""A manager's first day in Chromium: from an empty page to the yearly report."""

import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.office import ago, settle

pytestmark = pytest.mark.system
SEEN = ago(days=30).date()
REGISTER = f"""code,name,road,material,year_built,latitude,longitude,last_inspected_on,deck_rating
A1,Mill Bridge,Coast Road,concrete,1960,57.70,11.97,{SEEN},2
A2,Ferry Bridge,Coast Road,steel,1975,58.35,11.93,{SEEN},4
A3,Church Bridge,Hill Road,timber,2015,57.72,12.94,{SEEN},8
"""


def click(page, name, role="link"):
    page.get_by_role(role, name=name).first.click()


def take_the_first_steps(page, mail):
    page.goto("/admin/")
    click(page, "Import a register")
    register = {"name": "register.csv", "mimeType": "text/csv", "buffer": REGISTER.encode()}
    page.set_input_files("[name=file]", register)
    for button in ("Check the whole file", "Import it"):
        with page.expect_navigation():
            click(page, button, "button")
        settle()
        page.reload()
    click(page, "go on with the first steps")
    expect(page.locator("[aria-current=step]")).to_contain_text("Give them a climate")

    click(page, "Add a person")
    page.fill("[name=username]", "inspector")
    page.select_option("[name=role]", "inspector")
    click(page, "Add", "button")
    click(page, "go on with the first steps")
    page.get_by_label("Mail address for alerts").fill("duty@example.org")
    click(page, "Save, and send a test", "button")
    expect(page.get_by_text("A test message is on its way")).to_be_visible()
    settle()
    assert mail.messages[-1]["To"] == "duty@example.org"
    click(page, "Open the ranked list")
    expect(page.locator(".kp-name")).to_have_text(["A1 Mill Bridge", "A2 Ferry Bridge"])


def answer_what_is_waiting(page):
    click(page, "Home")
    expect(page.locator("#news")).to_contain_text("2 alerts were raised or got worse")
    click(page, "Acknowledge 1 critical alert")
    page.get_by_label("Tick all").check()
    click(page, "Acknowledge", "button")
    click(page, "Home")
    expect(page.locator("#waiting")).not_to_contain_text("Acknowledge")


def search_and_filter_by_keyboard(page):
    page.wait_for_load_state()
    page.keyboard.press("/")
    page.keyboard.type("coast")
    expect(page.get_by_role("option", selected=True)).to_contain_text("A1 Mill Bridge")
    for key in ("ArrowDown", "ArrowDown", "Enter"):  # past both bridges, to their road
        page.keyboard.press(key)
    expect(page.locator("#result_list tbody tr")).to_have_count(2)
    page.get_by_role("link", name="Critical").press("Enter")
    expect(page.locator("#result_list tbody tr")).to_have_count(1)
    page.wait_for_load_state()
    page.get_by_text("Save this view").press("Enter")
    expect(page.get_by_label("Name of the view")).to_be_focused()
    page.keyboard.type("The coast\n")
    expect(page.get_by_text("is saved")).to_be_visible()
    click(page, "Clear the filters")
    expect(page.locator("#result_list tbody tr")).to_have_count(3)
    click(page, "The coast")
    expect(page.locator("#result_list tbody tr")).to_have_text([re.compile("Mill.*Critical", re.S)])


def assign_bridges_from_the_map(page, office):
    click(page, "Map")
    expect(page.locator("#map .kp-land")).to_be_visible()
    expect(page.locator("#map-list li a")).to_have_text([re.compile(f"A{n}") for n in (1, 2, 3)])
    page.get_by_role("checkbox", name="A3").check()
    page.get_by_label("Filter the map by words").fill("ferry")
    expect(page.locator("#map-status")).to_have_text("In view: 1 of 3")
    page.get_by_role("checkbox", name="A2").check()
    page.get_by_text("Act on them").click()
    click(page, "Assign to an inspector", "button")
    page.select_option("[name=assignee]", label="inspector")
    click(page, "Assign", "button")
    expect(page.get_by_text("Bridges whose inspector was set: 2.")).to_be_visible()
    assert len(office.list("inspection-plan/?assignee=inspector")) == 2


def read_the_yearly_report(page):
    click(page, "Home")
    click(page, "Yearly report")
    page.wait_for_function("window.Chart?.getChart(document.querySelector('canvas'))")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download as PDF").click()
    first_page = PdfReader(io.BytesIO(download.value.path().read_bytes())).pages[0]
    assert "Of 3 rated bridges, 2 are poor" in first_page.extract_text()


def test_the_managers_day(browse, office, mail):
    page = browse(office, "admin")
    take_the_first_steps(page, mail)
    answer_what_is_waiting(page)
    search_and_filter_by_keyboard(page)
    assign_bridges_from_the_map(page, office)
    read_the_yearly_report(page)
