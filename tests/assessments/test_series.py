"""Fracture-critical, underwater and special inspections are series of their own."""

import re

import pytest
from icalendar import Calendar

from tests.nbi import nbi_file
from tests.office import body, pdf_text, settle


@pytest.fixture(autouse=True)
def _in_october(time_machine):
    time_machine.move_to("2026-10-15 12:00Z")


def due(office, bridge):
    return {visit["series"]: visit["due_on"] for visit in office.assessment(bridge)["series"]}


def test_a_registers_series_reach_the_plan_its_lists_and_the_calendar(office):
    office.load(
        "bridges",
        nbi_file(
            FC3={"090": "626", "092A": "Y03", "093A": "0626"},
            SP6={"090": "626", "092C": "Y06", "093C": "0626"},
        ),
    )
    settle()
    found = [office.assessment(bridge) for bridge in office.list("bridges/")]
    assert [(each["next_inspection_due"], each["next_special_due"]) for each in found] == [
        ("2028-06-01", "2026-09-01"), ("2028-06-01", "2026-12-01"),
    ]  # fmt: skip
    for query, code in (
        ("show=overdue", "FC3"),
        ("show=due_soon", "SP6"),
        ("series=special", "SP6"),
    ):
        assert [plan["code"] for plan in office.list(f"inspection-plan/?{query}")] == [code]
    calendar = Calendar.from_ical(body(office.send("GET", "inspection-plan/calendar/")))
    events = {str(event["summary"]): str(event["dtstart"].dt) for event in calendar.walk("VEVENT")}
    assert events["Fracture-critical inspection due: FC3 ROAD over CREEK"] == "2026-09-01"
    page = office.browser().get(f"/admin/bridge/{found[1]['bridge']}/").text
    assert re.search("Special inspection</th><td[^>]*>2026-12-01", page)
    report = pdf_text(office.send("GET", f"bridges/{found[0]['bridge']}/report/"))
    assert "warnings Fracture-critical" in report
    assert "Next fracture-critical inspection 2026-09-01" in report


def test_only_an_approved_visit_of_its_own_kind_moves_a_series_on(office):
    bridge = office.bridge(
        underwater_interval_months=48, underwater_inspected_on="2023-05-01", fracture_critical=True
    )
    before = {"fracture_critical": "2022-01-01", "underwater": "2027-05-01"}
    assert due(office, bridge) == before
    office.inspect(bridge, "2026-08-01T10:00Z")
    visit = office.inspect(bridge, "2026-09-10T10:00Z", kind="fracture_critical", approve=False)
    assert due(office, bridge) == before
    office.post(f"inspections/{visit['id']}/approve/")
    office.inspect(bridge, "2021-01-01T10:00Z", kind="underwater")
    assert due(office, bridge) == before | {"fracture_critical": "2028-09-10"}
    assert office.assessment(bridge)["last_principal_on"] == "2026-08-01"


def test_a_series_with_no_date_to_count_from_is_due_now(office):
    bridge = office.bridge(year_built=None, special_interval_months=6)
    assert office.assessment(bridge)["next_special_due"] == "2026-10-15"
    office.patch(f"bridges/{bridge['id']}/", {"status": "retired"})
    assert office.assessment(bridge)["next_special_due"] is None
