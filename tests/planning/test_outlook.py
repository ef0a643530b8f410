import pytest

from pipeline import runner
from tests.office import PROTECTED, SPRUCE, ago, settle, workbook_rows

YEAR = ago().year


def test_maryland_is_forecast_better_than_by_no_change(office, real_data):
    for year in (2007, 2017):
        office.load("bridges", real_data / f"registers/nbi-maryland-{year}.txt")
    runner.run_until_idle("forecast")
    stock = office.get("forecast/")
    [model] = [each for each in stock["models"] if each["element"] == "superstructure"]
    assert model["back_test_without_terms"]["ratio"] == pytest.approx(0.804, abs=0.002)
    assert model["back_test"]["ratio"] <= 0.79
    assert model["terms"]["age_exponent"] > 0 > model["terms"]["gap_coefficient"]
    shares = [year["share"] for year in stock["years"]]
    assert shares == sorted(shares)
    [bridge] = office.list("bridges/?code=1MD0071")
    assert 0 < office.get(f"bridges/{bridge['id']}/forecast/")["years"][10]["chance_of_poor"] <= 1
    assert "no change" in office.browser().get("/admin/forecast/").text
    assert len(workbook_rows(office.send("GET", "forecast/export/"))) == 32


def test_with_too_little_history_there_is_no_forecast(office):
    bridge = office.bridge()
    for day, rating in (("2021-05-01", 8), ("2024-05-01", 7), ("2025-05-01", 9)):
        office.post("ratings/", {"bridge": bridge["id"], "rated_on": day, "deck_rating": rating})
    settle()
    found = office.get(f"bridges/{bridge['id']}/forecast/")
    assert found["years"] == []
    assert "across the stock (so far: 1), and must have fallen" in found["not_assessed"]


def test_designs_are_compared_with_their_computed_lives(office):
    designs = []
    for code, durability, value in (("clad", PROTECTED, 1500), ("open", SPRUCE, 1000)):
        designs.append(office.bridge(code, status="planned", length_m=10, deck_width_m=2))
        office.component(designs[-1], durability=durability, replacement_value=value)
    question = {"bridges": [each["id"] for each in designs], "period_years": 12}
    found = office.post("life-cycle/", question | {"demolition_percent": 0})["result"]
    life = 325 / 67.2
    assert [option["present_value"] for option in found["alternatives"]] == pytest.approx(
        [1500, 1000 * (1 + 1.02**-life + 1.02 ** (-2 * life))]
    )
    assert found["alternatives"][0]["present_value_per_m2"] == 75
    assert "clad" in found["cheapest"]
    assert len(workbook_rows(office.send("POST", "life-cycle/export/", question))) > 2


@pytest.fixture
def items(office):
    quiet = office.bridge("Q", daily_traffic=10, detour_km=1)
    busy = office.bridge("B", daily_traffic=20_000, detour_km=30)
    wanted = {
        "urgent": (quiet, 80, "critical"), "busy": (busy, 90, "high"), "quiet": (quiet, 90, "high"),
        "huge": (busy, 500, "high"), "unpriced": (busy, None, "low"),
    }  # fmt: skip
    return {
        title: office.post(
            "work-items/", {"bridge": at["id"], "title": title, "cost": cost, "priority": priority}
        )
        for title, (at, cost, priority) in wanted.items()
    }


def solved(office, budgets):
    scenario = office.post("scenarios/", {"name": "Plan", "budgets": budgets})
    settle()
    lines = office.list(f"scenario-lines/?scenario={scenario['id']}")
    return office.get(f"scenarios/{scenario['id']}/"), {line["title"]: line for line in lines}


def test_a_scenario_says_what_waits_and_why_and_adopting_it_plans_the_work(office, items):
    scenario, lines = solved(office, [100, 100])
    assert {title: line["year"] for title, line in lines.items() if line["year"]} == {
        "urgent": YEAR,
        "busy": YEAR + 1,
    }
    assert "no year has more than 100" in lines["huge"]["why"]
    assert "no cost" in lines["unpriced"]["why"]
    assert "avoids more risk" in lines["quiet"]["why"]
    outcome = scenario["outcome"]
    assert (outcome["years"][1]["backlog_cost"], outcome["critical_shortfall"]) == (590, 0)

    office.post(f"scenarios/{scenario['id']}/adopt/")
    assert {item["title"] for item in office.work("state=planned")} == {"urgent", "busy"}
    lean, _ = solved(office, [50, 80])
    assert lean["outcome"]["critical_shortfall"] == 30
    office.post(f"scenarios/{lean['id']}/adopt/")
    assert [(i["title"], i["planned_year"]) for i in office.work("state=planned")] == [
        ("urgent", YEAR + 1)
    ]


def test_work_that_a_person_planned_keeps_its_year_and_its_money(office, items):
    office.patch(f"work-items/{items['quiet']['id']}/", {"planned_year": YEAR + 1})
    scenario, lines = solved(office, [100, 100])
    assert (lines["quiet"]["year"], lines["busy"]["year"]) == (YEAR + 1, None)
    office.patch(f"work-items/{items['urgent']['id']}/", {"cost": 95})
    assert "has changed" in office.post(f"scenarios/{scenario['id']}/adopt/", None, 409)["detail"]
