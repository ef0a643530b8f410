"""The menu, the lists, saved views and the search."""

import re
from datetime import timedelta

import pytest
from django.contrib import admin
from django.http import QueryDict
from django.urls import reverse
from django.utils.html import strip_tags

from kingpost.models import SavedView
from tests.every_record import fill
from tests.office import ago, body, settle
from web.lists.table import headings

BRIDGES = "/admin/bridges/bridge/"
VIEW = {"page": "admin:bridges_bridge_changelist", "query": "p=2&material__exact=steel"}


def menu(browser):
    return [str(section.title) for section, _, _ in browser.get("/admin/").context["menu"]]


def cells(browser, query=""):
    """The list of bridges, as {code: {column: text}}."""
    rows = browser.get(f"{BRIDGES}?{query}").context["parts"]["rows"]
    return {
        row.record.code: {
            heading.label: " ".join(strip_tags(str(cell).replace("<", " <")).split())
            for heading, cell in row.cells
        }
        for row in rows
    }


def test_the_menu_has_at_most_ten_entries_by_role(office):
    entries = {role: menu(office.browser(role)) for role in ("viewer", "inspector", "admin")}
    assert len(entries["viewer"]) < len(entries["inspector"]) < len(entries["admin"]) <= 10
    assert "Tokens" not in office.browser("engineer").get("/admin/core/authority/").text
    assert "Tokens" in office.browser("admin").get("/admin/core/authority/").text


def test_every_list_has_plain_headings_and_its_quick_filters_and_orders_work(office):
    fill(office, "Plain")
    browser, tried = office.browser(), 0
    for model, page in admin.site._registry.items():
        address = reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_changelist")
        shown = browser.get(f"{address}?{'&'.join(query for _, query in page.quick_filters)}")
        if shown.status_code == 403:
            continue
        columns = headings(shown.context["cl"])
        for column in columns:
            assert not re.search(r"_| (m|mm|km|t|kg|kn|percent)$", column.label), column.label
        orders = [QueryDict(column.sort_address[1:]).get("o") for column in columns]
        shown.wsgi_request.GET = QueryDict(f"o={'.'.join(filter(None, orders))}")
        assert len(page.get_changelist_instance(shown.wsgi_request).result_list), address
        tried += 1
    assert tried > 30


def test_the_list_of_bridges_shows_severity_inspection_and_rating_and_never_a_false_all_is_well(
    office,
):
    last = ago(days=100).date()
    known = {"material": "concrete", "last_inspected_on": last}
    for code, rating in (("BAD", 2), ("HUSHED", 4), ("SOUND", 8)):
        bridge = office.bridge(code, inspection_interval_months=6, **known)
        office.post("ratings/", {"bridge": bridge["id"], "rated_on": last, "deck_rating": rating})
    office.bridge("PLANNED", status="planned", posted_limit_t=12)
    [hushed] = office.alerts("severity=warning")
    office.post(f"alerts/{hushed['id']}/snooze/", {"until": ago(days=-5)})
    settle()
    office.bridge("NEW", **known)

    browser = office.browser("viewer")
    shown = cells(browser)
    assert {code: row["Gravest alert"] for code, row in shown.items()} == {
        "BAD": "Critical Found",
        "HUSHED": "Snoozed",
        "SOUND": "No alert",
        "PLANNED": "Not assessed",
        "NEW": "Not assessed",
    }
    assert shown["BAD"]["Condition (0–9)"] == "2 Poor"
    assert shown["PLANNED"]["Load rating"] == "Posted at 12 t"
    day, note = shown["SOUND"]["Next inspection"].split()
    assert (str(last + timedelta(180)) < day < str(last + timedelta(185)), note) == (True, "Soon")
    assert list(cells(browser, "attention=critical")) == ["BAD"]
    assert list(cells(browser, "o=4"))[:3] == ["BAD", "HUSHED", "SOUND"]


def test_an_action_on_the_whole_list_keeps_to_its_filters(office):
    first = office.bridge("A", material="steel")
    office.bridge("B", material="steel")
    office.bridge("Elsewhere")
    whole = {"action": "export_csv", "select_across": "1", "_selected_action": first["id"]}
    exported = body(office.browser("viewer").post(f"{BRIDGES}?material__exact=steel", whole))
    assert (exported.count(b"Mill Bridge"), b"Elsewhere" in exported) == (2, False)


def test_a_saved_view_is_ones_own_unless_an_engineer_shares_it(office, other):
    viewer, engineer = office.browser("viewer"), office.browser("engineer")
    for _ in range(2):
        saved = viewer.post("/admin/views/", VIEW | {"name": "Only mine"})
    assert saved.url == f"{BRIDGES}?material__exact=steel"
    assert viewer.post("/admin/views/", VIEW | {"name": "X", "shared": "on"}).status_code == 403
    engineer.post("/admin/views/", VIEW | {"name": "For all", "shared": "on"})

    def names(browser):
        return re.findall(r'kp-saved"[^>]*>([^<]*)', browser.get(BRIDGES).text)

    assert (names(viewer), names(engineer)) == (["For all", "Only mine"], ["For all"])
    assert names(other.browser()) == []
    shared, own = (VIEW | {"remove": view.pk} for view in SavedView.objects.all())
    assert viewer.post("/admin/views/", shared).status_code == 403
    assert engineer.post("/admin/views/", own).status_code == 404
    assert other.browser().post("/admin/views/", shared).status_code == 404
    office.browser("admin").post("/admin/views/", shared)
    assert names(viewer) == ["Only mine"]


@pytest.mark.parametrize(
    "fault",
    [{"name": ""}, {"name": "x" * 61}, {"page": "https://example.org/"}, {"query": "q=" * 2000}],
)
def test_a_view_that_cannot_be_kept_is_refused_with_a_message(office, fault):
    answer = office.browser().post("/admin/views/", VIEW | {"name": "V"} | fault, follow=True)
    assert [message.level_tag for message in answer.context["messages"]] == ["error"]
    assert not SavedView.objects.exists()


def test_one_search_finds_bridges_roads_sensors_and_work(office, other):
    for code, name in (("110", "Älvbron"), ("10", "Kvarnbron"), ("010", "50% bridge")):
        bridge = office.bridge(code, name=name, road="Kvarnvägen", crosses="Ume älv")
    sensor = office.sensor(bridge, "M-7", name="Kvarn probe")
    office.post("work-items/", {"bridge": bridge["id"], "title": "Paint the kvarn railing"})
    other.bridge("Theirs", name="Kvarnbron")

    def found(words):
        return [(hit["kind"], hit["title"]) for hit in office.list(f"search/?q={words}")]

    assert found("KVARN")[3:] == [
        ("road", "Kvarnvägen"),
        ("sensor", "M-7 Kvarn probe"),
        ("work", "Paint the kvarn railing"),
    ]
    assert found("10")[0] == ("bridge", "10 Kvarnbron")  # its whole code comes first
    assert found("ume älvbron") == found("alvbron") == [("bridge", "110 Älvbron")]
    assert (found("%25"), found("_"), found("")) == ([("bridge", "010 50% bridge")], [], [])
    assert office.list("search/?q=m-7")[0]["id"] == sensor["id"]

    browser = office.browser("viewer")
    [road] = office.list("search/?q=kvarnvägen")[3:]
    assert browser.get(road["page"]).context["cl"].result_count == 3
    assert "/admin/yearly-report/" in browser.get("/admin/find/suggestions/?q=yearly").text
    assert "/admin/core/token/" not in browser.get("/admin/find/?q=tokens").text
    assert browser.get("/admin/find/", {"q": "\0 ( \\ " * 500}).status_code == 200
