from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments import services
from bridges.models import Bridge, Component
from tests.office import PROTECTED, SPRUCE, ago, pdf_text, settle

YEARLY = 67.2
STEEL = {"detail_category": 71, "spectrum": [{"range_mpa": 100, "cycles": 1e4}]}


def born(days):
    return str(ago(days=days - 1).date())


def monitored(office, code="B1", durability=PROTECTED):
    bridge = office.bridge(code)
    part = office.component(bridge, durability=durability, installed_on=born(800))
    office.sensor(bridge, f"{code}-M", component=part)
    office.sensor(bridge, f"{code}-T", "temperature")
    return part


def test_an_assessment_is_stale_until_the_job_has_run(office):
    bridge = office.bridge()
    assert office.get(f"bridges/{bridge['id']}/assessment/")["stale"]
    assert not office.assessment(bridge)["stale"]


def test_two_wet_days_shorten_a_protected_life(office):
    part = monitored(office)
    assert office.answer(part)["remaining_years"] is None
    office.readings("B1-M", [(ago(days=n), 30) for n in (0, 1)])
    office.readings("B1-T", [(ago(days=n), 15) for n in (0, 1)])
    life = office.answer(part)
    assert life["measured_days"] == 2
    assert life["remaining_years"] == pytest.approx((325 - 1.4) / YEARLY)
    curve = office.get(f"components/{part['id']}/dose-curve/")["points"]
    assert (curve[-1]["dose_days"], curve[-1]["without_sensor_days"]) == pytest.approx((1.4, 0))


def test_a_run_after_each_batch_equals_one_run_from_scratch(office):
    random = np.random.default_rng(5)
    rows = [
        (kind, ago(days=day), round(random.uniform(low, high), 2))
        for day in range(500)
        for kind, low, high in (("M", 12, 30), ("T", -5, 25))
    ]
    stepwise, once = monitored(office, "A", SPRUCE), monitored(office, "B", SPRUCE)
    for batch in np.array_split(random.permutation(len(rows)), 6):
        office.post(
            "readings/",
            [{"sensor": f"A-{k}", "time": t, "value": v} for k, t, v in (rows[at] for at in batch)],
        )
        settle()
    office.post("readings/", [{"sensor": f"B-{k}", "time": t, "value": v} for k, t, v in rows])
    assert office.answer(stepwise) | {"sheet": None} == office.answer(once) | {"sheet": None}


def test_an_open_leak_finding_starts_the_dose(office):
    bridge = office.bridge()
    part = office.component(bridge, durability=PROTECTED)
    office.inspect(bridge, ago(days=99), [{"component": part["id"], "deficiency": "leak"}])
    assert office.answer(part)["consumed"] == pytest.approx(100 * YEARLY / 365.25 / 325)


def test_a_replacement_restarts_dose_and_fatigue_and_can_be_undone(office):
    bridge = office.bridge()
    part = office.component(bridge, durability=SPRUCE, fatigue=STEEL | {"gamma_mf": 1})
    office.inspect(bridge, ago(days=50), [{"component": part["id"], "decay_rating": 2}])
    new = office.post("replacements/", {"component": part["id"], "replaced_on": born(10)})
    assert office.answer(part)["remaining_years"] == pytest.approx(325 / YEARLY - 10 / 365.25)
    yearly = 1e4 / (2e6 * 0.71**3)
    assert office.answer(part, "fatigue")["damage"] == pytest.approx(yearly * 10 / 365.25)
    assert office.list("defects/?state=open") == []
    office.delete(f"replacements/{new['id']}/")
    assert office.answer(part)["remaining_years"] == 0


def test_past_the_prediction_with_no_decay_seen_both_facts_show(office):
    bridge = office.bridge(year_built=2000)
    part = office.component(bridge, durability=SPRUCE)
    office.inspect(bridge, "2020-06-01T12:00Z", [{"component": part["id"], "decay_rating": 0}])
    assert office.answer(part)["sheet"]["warnings"][-1] == (
        "Decay was predicted from 2004-11-01, but the inspection of 2020-06-01 found none."
    )


def test_a_missing_or_bad_input_stops_no_other_component(office):
    bridge = office.bridge()
    good, bad = (office.component(bridge, code, durability=SPRUCE) for code in "AB")
    Component.objects.filter(pk=bad["id"]).update(durability={"material": "cheese"})
    assert office.answer(good)["not_assessed"] is None
    assert "cheese" in office.answer(bad)["not_assessed"]
    office.patch(f"bridges/{bridge['id']}/", {"climate_zone": ""})
    assert office.answer(good)["not_assessed"] == "needs climate_zone or reference_dose_days"


def test_a_national_choice_reassesses_what_it_touches(office):
    part = office.component(office.bridge(), fatigue=STEEL)
    before = office.answer(part, "fatigue")["yearly_damage"]
    office.patch("authority/", {"gamma_mf": 1.0})
    assert before / office.answer(part, "fatigue")["yearly_damage"] == pytest.approx(1.35**3)


def test_history_keeps_one_row_a_day_and_tells_why_the_date_moved(office, time_machine):
    time_machine.move_to(datetime(2024, 2, 28, 12, tzinfo=UTC))
    part = office.component(office.bridge(), durability=SPRUCE | {"material": "ntr_a"})
    route = f"results/?component={part['id']}"
    first = office.answer(part)
    time_machine.shift(timedelta(1))
    services.mark_outdated()
    assert office.answer(part)["remaining_years"] == pytest.approx(
        first["remaining_years"] - 1 / 365.25
    )
    assert len(office.list(route)) == 1
    for detail in ("medium", "poor"):
        office.patch(f"components/{part['id']}/", {"durability": {"detail_class": detail}})
        settle()
    newest, oldest = office.list(route)
    why = office.get(f"results/{newest['id']}/compare/")
    assert {"name": "detail_class", "earlier": "fair", "later": "poor", "unit": ""} in why["inputs"]
    assert why["moved_days"] == pytest.approx((2600 / 89.6 - 2600 / 67.2) * 365.25, abs=1)
    assert office.get(f"results/{oldest['id']}/sheet/") == first["sheet"]


def test_what_if_answers_for_a_component_that_falls_short(office):
    part = office.component(office.bridge(design_life_years=35), durability=SPRUCE)
    assert office.answer(part)["meets_required_life"] is False
    options = office.get(f"components/{part['id']}/what-if/")["result"]["options"]
    enough = [o for o in options if o["reaches_required_life"] and "+" not in o["text"]]
    assert [o["changes"]["material"] for o in enough] == ["ntr_a"]


def test_the_pdf_reads_like_a_hand_calculation(office):
    bridge = office.bridge(simulated=True)
    office.component(bridge, durability=SPRUCE, fatigue=STEEL)
    settle()
    text = pdf_text(office.send("GET", f"bridges/{bridge['id']}/report/"))
    for words in ("325 / 67.2", "onset of decay", "EN 1993-1-9", "Simulated data"):
        assert words in text


def test_the_number_of_queries_does_not_grow_with_the_stock(office):
    def queries():
        ids = list(Bridge.objects.values_list("pk", flat=True))
        services.assess_now(ids)
        with CaptureQueriesContext(connection) as captured:
            services.assess_now(ids)
        return len(captured)

    def add(code):
        office.inspect({"id": monitored(office, code)["bridge"]}, ago(days=1), [{}])

    add("first")
    few = queries()
    for number in range(5):
        add(f"B{number}")
    assert queries() == few
