import csv
import io
import math
from datetime import date, timedelta
from statistics import NormalDist

import numpy as np
import pytest
from pypdf import PdfReader

from assessments import screening_list
from core.validators import today
from monitoring.weather.days import DailyWeather
from monitoring.weather.services import cell_at, store_days
from tests.office import SPRUCE, ago, body, settle

STOCKHOLM = {"latitude": 59.33, "longitude": 18.07, "climate_zone": ""}
BALTIMORE = {"latitude": 39.29, "longitude": -76.61, "climate_zone": ""}


def by_hand(year, dose):
    """NTR A resists 2,600 dose days, and a fair detail takes 1.5 times the reference dose."""
    age = (today() - date(year, 1, 1)).days / 365.25
    return pytest.approx(NormalDist().cdf(math.log(age * 1.5 * dose / 2600) / 0.5), rel=5e-3)


def test_each_source_of_climate_gives_way_to_a_better_one(office):
    bridge = office.bridge(climate_zone="")
    beam, address = office.component(bridge, durability=SPRUCE), f"bridges/{bridge['id']}/"

    def used():
        life, climate = office.answer(beam), office.assessment(bridge)["climate"]
        assert life["climate_source"] == climate["source"]
        return life["climate_source"], life["assumed"]

    assert "climate_zone" in office.answer(beam)["not_assessed"]
    office.patch(address, STOCKHOLM)
    assert used() == ("site_dose", True)
    life = office.answer(beam)
    assert life["reference_dose_days"] == pytest.approx(42.0, abs=0.05)
    origins = {given["name"]: given["origin"] for given in life["sheet"]["inputs"]}
    assert (origins["reference_dose_days"], origins["material"]) == ("assumed", "entered")

    cell = cell_at(office.authority.pk, "power", (59.33, 18.07))
    mild = np.tile([[10.0], [80.0], [0.0]], 365)
    store_days(cell, DailyWeather(date(2022, 1, 1), mild[:, :200]))
    assert used() == ("site_dose", True)
    store_days(cell, DailyWeather(date(2022, 1, 1), mild))
    assert used() == ("fetched_weather", False)

    days = [f"{date(2023, 1, 1) + timedelta(n)}T12:00Z" for n in range(365)]
    usual = {"temperature": 12, "humidity": 85, "rain": 1}
    for part, source in ((days[:100], "fetched_weather"), (days[100:], "own_weather")):
        for quantity, value in usual.items():
            if source == "fetched_weather":
                office.sensor(bridge, quantity, quantity)
            office.readings(quantity, [(day, value + n % 2) for n, day in enumerate(part)])
        assert used() == (source, False)
    office.patch(address, {"climate_zone": "g"})
    assert used() == ("zone", False)
    office.patch(address, {"reference_dose_days": 40})
    assert used() == ("entered", False)


def test_a_timber_bridge_is_screened_with_nothing_entered(office):
    bridge = office.bridge(**STOCKHOLM, year_built=1950, year_reconstructed=1990)
    found = office.assessment(bridge)["screening"]
    assert found["onset_probability"] == by_hand(1990, 42.0)
    assert found["age_years"] == pytest.approx(today().year - 1989.5, abs=0.51)
    assert (found["assumed"], found["climate_source"]) == (True, "site_dose")

    unknown = office.assessment(office.bridge("B2", **BALTIMORE, year_built=2020))["screening"]
    assert (unknown["reference_dose_days"], unknown["stand_in_dose_days"]) == (None, 60)
    assert unknown["onset_probability"] == by_hand(2020, 60)
    assert "not known" in unknown["assumptions"][-1]
    old = office.assessment(office.bridge("B3", **BALTIMORE, year_built=1900))["screening"]
    assert (unknown["matters_most"], old["matters_most"]) == ("wood", "cover")

    ageless = office.bridge("B4", **STOCKHOLM, year_built=None)
    assert office.assessment(ageless)["screening"]["not_assessed"]
    assert office.assessment(office.bridge("B5", climate_zone=""))["screening"] is None
    steel = office.bridge("B6", **STOCKHOLM, material="steel")
    assert office.assessment(steel)["screening"] is None
    assert [row["code"] for row in office.list("screening/")] == ["B3", "B1", "B2", "B4"]
    assert [row["code"] for row in office.list("screening/?band=low")] == ["B2"]
    summary = office.get("screening/summary/")
    assert [summary[name] for name in ("screened", "without_age", "without_position")] == [3, 1, 1]
    assert summary["back_test"]["not_assessed"]
    browser = office.browser("viewer")
    assert b"because it has no position" in browser.get("/admin/screening/").content
    for each in office.list("bridges/"):
        page = browser.get(f"/admin/bridge/{each['id']}/").content.decode()
        assert ("sets no date" in page) == (each["code"] in ("B1", "B2", "B3"))


def test_screening_raises_no_alert_and_sets_no_date(office):
    seen = {"year_built": 1900, "last_inspected_on": today() - timedelta(30), **STOCKHOLM}
    timber = office.assessment(office.bridge(**seen))
    steel = office.assessment(office.bridge("B2", **seen, material="steel"))
    assert timber["screening"]["onset_probability"] > 0.9
    assert timber["next_inspection_due"] == steel["next_inspection_due"]
    assert office.alerts() == [] and office.work() == []


def test_a_low_chance_does_not_hide_decay_that_was_found(office):
    bridge = office.bridge(year_built=2020, **STOCKHOLM)
    rot = {"component": office.component(bridge)["id"], "deficiency": "brown_rot"}
    office.inspect(bridge, ago(days=3), [rot | {"decay_rating": 2}])
    settle()
    browser = office.browser()
    assert "Decay was found" in browser.get("/admin/screening/").text
    assert "Go by that" in browser.get(f"/admin/bridge/{bridge['id']}/").text


def test_the_usual_components_are_added_from_the_list_and_agree_with_it(office):
    ticked, rest = (office.bridge(code, **STOCKHOLM, year_built=1990) for code in "AB")
    own = office.bridge("C", **STOCKHOLM)
    office.component(own, durability=SPRUCE)
    settle()
    posted = {"bridge": [ticked["id"], own["id"]], "wood": "treated"}
    assert office.browser("inspector").post("/admin/screening/", posted).status_code == 403
    page = office.browser("engineer").post("/admin/screening/", posted, follow=True)
    assert b"1 bridge got the usual components" in page.content
    found = office.assessment(ticked)
    [life] = (part["service_life"] for part in found["components"] if part["code"] == "BEAM")
    assert life["assumed"]
    assert life["onset_probability"] == pytest.approx(found["screening"]["onset_probability"], 1e-3)
    assert office.assessment(rest)["components"] == []
    added = office.post("screening/add-components/", {})
    assert (added["bridges"], added["had_components"]) == (1, 2)


def test_the_ranking_is_exported_and_a_bridges_report_has_its_screening(office):
    tropics = np.tile([[27.0], [85.0], [6.0]], 365)
    cell = cell_at(office.authority.pk, "power", (19.8, -90.5))
    store_days(cell, DailyWeather(date(2022, 1, 1), tropics), publisher="power")
    office.bridge("YOUNG", **STOCKHOLM)
    old = office.bridge("OLD", latitude=19.8, longitude=-90.5, climate_zone="", year_built=1990)
    settle()

    def exported(query=""):
        text = body(office.send("GET", f"screening/export/?format=csv{query}")).decode("utf-8-sig")
        return list(csv.DictReader(io.StringIO(text)))

    first, second = exported()
    assert (first["code"], first["basis"], "NASA" in first["credit"]) == ("OLD", "assumed", True)
    assert float(second["reference_dose_days"]) == 42
    assert [row["code"] for row in exported("&band=low")] == ["YOUNG"]
    report = PdfReader(io.BytesIO(body(office.send("GET", f"bridges/{old['id']}/report/"))))
    text = " ".join(" ".join(page.extract_text() for page in report.pages).split())
    for words in ("Screening (assumed)", "since 1990", "NASA", "termites", "NTR A"):
        assert words in text
    assert "termites" in office.browser().get(f"/admin/bridge/{old['id']}/").text


def test_a_large_stocks_summary_is_kept_until_its_figures_move(office, monkeypatch):
    monkeypatch.setattr(screening_list, "LARGE_FROM", 1)
    bridge = office.bridge(**STOCKHOLM)
    settle()
    assert office.get("screening/summary/")["bands"]["low"] == 1
    with monkeypatch.context() as patch:
        patch.delattr(screening_list, "_summary")
        assert office.get("screening/summary/")["bands"]["low"] == 1
    office.patch(f"bridges/{bridge['id']}/", {"year_built": 1900})
    settle()
    assert office.get("screening/summary/")["bands"]["high"] == 1


@pytest.mark.parametrize(
    ("usual", "words"),
    [
        ({"temperature": 12, "humidity": 85, "rain": 0}, "gauge was blocked"),
        ({"temperature": 12, "humidity": 40, "rain": 0}, "gives far more"),
    ],
)
def test_own_sensors_that_make_the_climate_too_mild_are_doubted(office, usual, words):
    bridge = office.bridge(**STOCKHOLM)
    beam = office.component(bridge, durability=SPRUCE)
    cell = cell_at(office.authority.pk, "power", (59.33, 18.07))
    store_days(cell, DailyWeather(date(2022, 1, 1), np.tile([[12.0], [85.0], [2.0]], 365)))
    days = [f"{date(2023, 1, 1) + timedelta(n)}T12:00Z" for n in range(365)]
    for quantity, value in usual.items():
        office.sensor(bridge, quantity, quantity)
        office.readings(quantity, [(day, value) for day in days])
    assert words in " ".join(office.answer(beam)["sheet"]["warnings"])
    assert "too mild a climate" in office.browser().get(f"/admin/bridge/{bridge['id']}/").text


def test_marylands_ranking_tells_the_poor_superstructures_from_the_rest(office, real_data):
    header, *rows = (real_data / "registers/nbi-maryland-2017.txt").read_bytes().splitlines()
    at = header.split(b",").index(b"STRUCTURE_KIND_043A") - header.count(b",") - 1
    office.load("bridges", b"\n".join([header, *(r for r in rows if r.split(b",")[at] == b"7")]))
    settle()
    listed = office.list("screening/?limit=1000")
    placed = [each for each in office.list("bridges/?limit=1000") if each["latitude"]]
    assert len(listed) == len(placed) > 175
    rated = [row for row in listed if row["superstructure_rating"] is not None]
    poor = [row["onset_probability"] for row in rated if row["superstructure_rating"] <= 5]
    rest = [row["onset_probability"] for row in rated if row["superstructure_rating"] > 5]
    score = np.mean([(a > b) + (a == b) / 2 for a in poor for b in rest])
    test = office.get("screening/summary/")["back_test"]
    assert score > 0.85 and test["screening"]["value"] == pytest.approx(score)
    assert test["age_since_built"]["value"] == pytest.approx(0.84, abs=0.01)
    page = office.browser().get("/admin/screening/").content.decode()
    assert "Climate has not been shown to add to age." in page and f"{score:.2f}" in page
