"""The yearly report, against a small stock that is counted by hand."""

import pytest

from core.validators import today
from tests.office import pdf_text, settle

YEAR = today().year
# The deck's rating in June of the year before last, and of last year.
RATINGS = {"WORSE": (6, 4), "MENDED": (3, 8), "ONCE": (7, None), "NEVER": (None, None)}


@pytest.fixture
def stock(office):
    bridges = {}
    for code, ratings in RATINGS.items():
        bridges[code] = office.bridge(code, material="concrete", year_built=1990)
        for year, rating in zip((YEAR - 2, YEAR - 1), ratings, strict=True):
            if rating:
                rated = {"rated_on": f"{year}-06-01", "deck_rating": rating}
                office.post("ratings/", {"bridge": bridges[code]["id"], **rated})
    office.bridge("NEW", material="steel", year_built=YEAR)
    for code, facts in (("GONE", {"status": "retired"}), ("CASE", {"evidence_only": True})):
        rated = {"rated_on": f"{YEAR - 2}-06-01", "deck_rating": 1}
        office.post("ratings/", {"bridge": office.bridge(code, **facts)["id"], **rated})
    return bridges


def test_a_past_year_has_the_condition_and_the_visits_of_that_year(office, other, stock):
    other.inspect(other.bridge(), f"{YEAR - 1}-03-10T12:00Z", deck_rating=1)
    visit = office.inspect(stock["ONCE"], f"{YEAR - 1}-03-10T12:00Z")
    office.inspect(stock["ONCE"], f"{YEAR - 1}-03-10T12:00Z", amends=visit["id"])
    office.inspect(stock["ONCE"], f"{YEAR - 1}-11-10T12:00Z", kind="routine")
    office.inspect(stock["NEVER"], f"{YEAR - 1}-04-10T12:00Z", approve=False)
    office.inspect(stock["WORSE"], f"{YEAR}-01-01T00:00Z", deck_rating=9)

    report = office.get(f"yearly-report/?year={YEAR - 1}")
    assert (report["bridges"], report["as_of"], report["today"]) == (4, f"{YEAR - 1}-12-31", None)
    assert report["condition"]["years"] == [
        {"year": YEAR - 2, "good": 1, "fair": 1, "poor": 1, "not_rated": 1},
        {"year": YEAR - 1, "good": 2, "fair": 0, "poor": 1, "not_rated": 1},
    ]
    assert (report["condition"]["became_poor"], report["condition"]["no_longer_poor"]) == (1, 1)
    assert report["inspections"]["by_kind"] == {"principal": 1, "routine": 1}
    assert report["inspections"]["by_month"] == [0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0]
    assert report["inspections"]["bridges"] == 1
    page = office.browser("viewer").get(f"/admin/yearly-report/?year={YEAR - 1}").text
    assert "Of 3 rated bridges, 1 is poor, which is 33.3 %." in page


def test_the_backlog_and_the_budgets_effect_reach_the_pdf(office):
    at = {"bridge": office.bridge(material="concrete", last_inspected_on=today())["id"]}
    later = {"due_on": f"{YEAR + 20}-06-01"}
    for work in ({"cost": 600, "priority": "critical"}, {"cost": 900}, {}, {"cost": 5, **later}):
        office.post("work-items/", at | {"title": "Repair"} | work)
    done = office.post("work-items/", at | {"title": "Paint", "cost": 100})
    office.post(f"work-items/{done['id']}/complete/", {"actual_cost": 120})
    lean = office.post("scenarios/", {"name": "Lean #panic()", "budgets": [700, 1000]})
    office.post("scenarios/", {"name": "Newer", "budgets": [5000]})
    settle()
    office.post(f"scenarios/{lean['id']}/adopt/")

    report = office.get("yearly-report/")
    assert report["backlog"] == {
        "critical": {"items": 1, "cost": 600, "without_cost": 0},
        "medium": {"items": 2, "cost": 900, "without_cost": 1},
    }
    text = pdf_text(office.send("GET", "yearly-report/file/"))
    for sentence in (
        "1 work item was completed, and its cost is 120.",
        "3 work items are due by the year's end and not done, and their cost is at least 1,500.",
        f"“Lean #panic()”, the backlog is predicted to cost 900 at the end of {YEAR}, and 0 at",
        "That leaves out 1 work item, which has no cost.",
        "the stock's condition is not known",
    ):
        assert sentence in text


@pytest.mark.parametrize("year", ["1969", str(YEAR + 1), "soon"])
def test_a_year_without_a_report_is_refused_by_name(office, year):
    assert "Give a year from 1970" in office.get(f"yearly-report/?year={year}", 400)["detail"]
    page = office.browser().get("/admin/yearly-report/", {"year": year}, follow=True)
    assert "There is a report for each year from 1970" in page.text
