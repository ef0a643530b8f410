"""One ranked list, the same wherever it is shown."""

import re
from importlib import import_module

import pytest
from django.core.management import call_command
from django.db import connection

from alerts import evaluation
from alerts.attention.digest import digest_of
from alerts.models import Subscription
from bridges.models import Bridge
from pipeline.queue import mark_changed
from tests.nbi import nbi_file
from tests.office import PROTECTED, SPRUCE, Office, ago, settle, workbook_rows

BUSY = {"029": "40000", "019": "10"}


@pytest.fixture(autouse=True)
def _a_year_after_the_register(time_machine):
    time_machine.move_to("2025-06-15 12:00Z")


def listed(office, query=""):
    settle()
    return [entry["code"] for entry in office.list(f"attention/?{query}")]


def test_the_order_and_its_explanation_are_the_same_everywhere(office, other):
    other.bridge("Foreign", posting_needed=True)
    stock = {
        "failing": {"059": "2", "090": "125", "029": "50"},
        "unposted": {"041": "B"} | BUSY,
        "serious": {"058": "3", "090": "125", "113": "3"},
        "busy": {"060": "4"} | BUSY,
        "roundabout": {"060": "4", "019": "80"},
        "quiet": {"060": "4"},
        "closed": {"060": "1", "041": "K"} | BUSY,
        "late": {"091": "6"} | BUSY,
    }
    office.load("bridges", nbi_file(**stock, sound=BUSY, unread={"113": "X"} | BUSY))
    timber = office.bridge("timber", last_inspected_on="2020-01-01", daily_traffic=90_000)
    office.component(timber, durability=PROTECTED)  # a leak would rot it in 4.8 years
    order = [*stock, "timber", "unread"]
    assert listed(office) == order

    entries = {entry["code"]: entry for entry in office.list("attention/")}
    assert [(r["severity"], r["basis"]) for r in entries["serious"]["reasons"]] == [
        ("critical", "found"), ("warning", "found"),
    ]  # fmt: skip
    assert "deck 3 (serious)" in entries["serious"]["reasons"][0]["text"]
    # 1 + sqrt(40,000 · 10 / 1000) = 21, and 1 + sqrt(500 · 80 / 1000) = 7.3.
    assert entries["busy"]["above_next"].endswith("its weight is 21.0, against 7.3.")
    assert "found, and that bridge's is predicted" in entries["late"]["above_next"]
    assert entries["unread"]["above_next"] is None

    browser = office.browser("viewer")
    for address, shown in (("/admin/", order[:8]), ("/admin/attention/", order)):
        assert [e.bridge.code for e in browser.get(address).context["attention"]] == shown
    assert [row[1] for row in workbook_rows(office.send("GET", "attention/export/"))[1:]] == order
    _, mail = digest_of(office.authority, Subscription(address="a@example.org"))
    assert re.findall(r"^\d+\. (\w+)", mail, re.M) == order
    _, mail = digest_of(office.authority, Subscription(severity="critical"))
    assert re.findall(r"^\d+\. (\w+)", mail, re.M) == order[:3]
    assert "scour" not in mail

    assert listed(office, "severity=critical&kind=poor_condition") == ["failing", "serious"]
    assert listed(office, "basis=predicted&search=mill") == ["timber"]
    page = office.get("attention/?limit=2&offset=3")
    assert (page["count"], [entry["place"] for entry in page["results"]]) == (10, [4, 5])
    assert page["results"][-1]["above_next"].startswith("It stands above quiet")
    assert browser.get("/admin/attention/?severity=x&page=x&search=%00").status_code == 200


def test_the_list_and_the_map_follow_every_change(office, time_machine):
    first, second = (
        office.bridge(code, scour_rating="2", daily_traffic=traffic, latitude=north, longitude=18)
        for code, traffic, north in (("A", 900, 50), ("B", 100, 60))
    )

    def colours():
        found = office.browser().get("/admin/map/markers/?colour=alert&zoom=9").json()["markers"]
        return [marker["worst"] for marker in sorted(found, key=lambda marker: marker["y"])]

    assert (listed(office), colours()) == (["A", "B"], [3, 3])
    office.patch(f"bridges/{second['id']}/", {"daily_traffic": 5000})
    assert listed(office) == ["B", "A"]
    office.patch(f"bridges/{second['id']}/", {"scour_rating": "3"})
    assert (listed(office), colours()) == (["A", "B"], [3, 2])

    (alert,) = office.alerts(f"bridge={first['id']}")
    office.post(f"alerts/{alert['id']}/snooze/", {"until": ago(hours=-1)})
    assert ([entry["code"] for entry in office.list("attention/")], colours()) == (["B"], [0, 2])
    settle()
    time_machine.move_to(ago(hours=-2))
    evaluation.wake_watched()
    assert listed(office) == ["A", "B"]

    office.patch(f"bridges/{second['id']}/", {"status": "retired"})
    assert listed(office) == ["A"]
    office.delete(f"bridges/{first['id']}/")
    assert office.get("attention/")["count"] == 0


def test_an_outdated_register_is_said_once(office):
    old = {f"N{number}": {"090": "616"} for number in range(150)}
    report = office.load("bridges", nbi_file(**old))
    assert sum("out of date" in warning for warning in report["warnings"]) == 1
    office.inspect(office.list("bridges/")[0], ago(days=1))  # one visit does not renew it
    settle()
    page = office.get("attention/")
    assert "June 2016" in page["notice"]
    assert {(entry["severity"], entry["basis"]) for entry in page["results"]} == {
        ("warning", "assumed")
    }
    assert office.browser().get("/admin/").text.count("looks out of date") == 1

    office.load("bridges", nbi_file(**{code: {"090": "624", "091": "6"} for code in old}))
    settle()
    page = office.get("attention/")
    assert (page["notice"], page["results"][0]["basis"]) == (None, "found")


def test_a_published_case_that_an_earlier_demo_loaded_leaves_the_lists(db):
    demo = Office("demo")
    notes = "Published case E1 of the DuraTB report (2017), Annexe III, after Just et al. (2017)."
    case, own = demo.bridge("E1", year_built=1990, notes=notes), demo.bridge("B1", year_built=1990)
    part = demo.component(case, durability=SPRUCE)
    demo.inspect(case, "2014-07-01T12:00Z", [{"component": part["id"], "decay_rating": 1}])
    assert listed(demo) == ["E1", "B1"]
    with connection.cursor() as cursor:
        cursor.execute(
            import_module("bridges.migrations.0005_attention").MARK_THE_DEMOS_PUBLISHED_CASES
        )
    call_command("assess")
    assert listed(demo) == ["B1"]
    assert [plan["bridge"] for plan in demo.list("inspection-plan/")] == [own["id"]]
    assert (demo.work("state=proposed"), demo.get("reality-check/")["total"]) == ([], 1)


def test_the_list_says_so_while_an_import_is_still_being_assessed(office):
    ids = [Bridge.objects.create(authority=office.authority, code=n).pk for n in range(100)]
    mark_changed(ids)
    browser = office.browser("viewer")
    assert "not complete yet" in browser.get("/admin/attention/").text
    settle()
    assert "not complete yet" not in browser.get("/admin/attention/").text
