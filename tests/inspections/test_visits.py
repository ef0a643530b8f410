from uuid import uuid4

import pytest
from django.db import DatabaseError, transaction

from inspections.models import Finding, Inspection
from tests.office import SPRUCE, ago, counts


@pytest.fixture
def bridge(office):
    return office.bridge()


@pytest.fixture
def part(office, bridge):
    return office.component(bridge, durability=SPRUCE | {"material": "ntr_a"}, quantity=10)


@pytest.fixture
def visit(bridge, part):
    return {
        "id": str(uuid4()),
        "bridge": bridge["id"],
        "kind": "principal",
        "inspected_at": "2024-05-06T10:00:00+02:00",
        "findings": [{"component": part["id"], "deficiency": "brown_rot", "decay_rating": 2}],
    }


def test_a_replay_adds_nothing_and_other_content_is_a_conflict(office, other, visit):
    office.post("inspections/", visit, 201)
    office.post(f"inspections/{visit['id']}/submit/")
    office.post("inspections/", visit | {"inspected_at": "2024-05-06T08:00:00Z"}, 200)
    office.post("inspections/", visit | {"note": "Other"}, 409)
    other.post("inspections/", visit | {"bridge": other.bridge()["id"], "findings": []}, 409)
    assert Finding.objects.count() == 1


def test_an_etag_stops_a_lost_update(office, visit):
    tag, route = office.send("POST", "inspections/", visit)["ETag"], f"inspections/{visit['id']}/"
    office.patch(route, {"note": "First"}, If_Match=tag)
    office.patch(route, {"note": "Second"}, 412, If_Match=tag)
    assert office.get(route)["note"] == "First"


def test_only_an_approved_finding_changes_a_result(office, visit, part):
    inspector, route = office.as_role("inspector"), f"inspections/{visit['id']}/"
    inspector.post("inspections/", visit)
    office.post(route + "approve/", status=409)
    inspector.post(route + "submit/")
    assert office.answer(part)["remaining_years"] > 30
    inspector.post(route + "approve/", status=403)
    office.post(route + "approve/")
    assert office.answer(part)["remaining_years"] == 0
    assert office.assessment({"id": visit["bridge"]})["next_inspection_due"] == "2025-05-06"


def test_a_returned_visit_can_be_corrected(office, visit):
    route = f"inspections/{visit['id']}/"
    office.post("inspections/", visit | {"submit": True})
    office.patch(route, {"note": "Too late"}, 409)
    assert office.post(route + "return/", {"reason": "Which beam?"})["status"] == "returned"
    assert office.patch(route, {"note": "North", "submit": True})["status"] == "submitted"


def test_an_approved_record_is_final_even_for_the_database(office, bridge):
    route = f"inspections/{office.inspect(bridge, ago(days=1), [{'note': 'Fine'}])['id']}/"
    assert "amendment" in office.patch(route, {"note": "Changed"}, 409)["detail"]
    office.delete(route, 409)
    for model in (Inspection, Finding):
        with pytest.raises(DatabaseError), transaction.atomic():
            model.objects.update(note="Changed")


def test_an_amendment_counts_in_the_originals_place(office, bridge, part):
    wrong = office.inspect(
        bridge, ago(days=9), [{"component": part["id"], "decay_rating": 3}], deck_rating=3
    )
    draft = office.post(f"inspections/{wrong['id']}/amend/", {})
    sound = [{"component": part["id"], "decay_rating": 0}]
    office.patch(
        f"inspections/{draft['id']}/", {"findings": sound, "deck_rating": 8, "submit": True}
    )
    assert office.answer(part)["remaining_years"] == 0
    office.post(f"inspections/{draft['id']}/approve/")
    assert office.answer(part)["remaining_years"] > 30
    assert office.get(f"inspections/{wrong['id']}/")["superseded_by"] == draft["id"]
    assert office.get(f"bridges/{bridge['id']}/")["condition"] == "good"
    assert office.list("defects/") == []


def test_a_defect_is_followed_in_visit_order_until_it_is_closed(office, bridge, part):
    leak = {"component": part["id"], "deficiency": "leak", "location": "North end"}
    office.inspect(
        bridge, "2023-06-01T12:00Z", [leak | {"severity": "high", "location": "north  END"}]
    )
    office.inspect(bridge, "2022-06-01T12:00Z", [leak | {"severity": "low"}])
    [defect] = office.get(f"bridges/{bridge['id']}/field-pack/")["open_defects"]
    assert (defect["opened_on"], defect["severity"]) == ("2022-06-01", "high")
    office.inspect(bridge, "2024-06-01T12:00Z", [leak | {"resolved": True}])
    [closed] = office.list("defects/?state=closed")
    assert (closed["id"], closed["closed_on"]) == (defect["id"], "2024-06-01")


def test_a_critical_finding_alerts_from_the_moment_it_is_submitted(office, visit):
    visit["findings"][0]["severity"] = "critical"
    office.post("inspections/", visit)
    assert office.alerts("kind=critical_finding") == []
    office.post(f"inspections/{visit['id']}/submit/")
    [alert] = office.alerts("kind=critical_finding&state=open")
    office.post(f"inspections/{visit['id']}/approve/")
    assert [a["id"] for a in office.alerts("kind=critical_finding")] == [alert["id"]]


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"findings": [{}, {"decay_rating": 5}]}, "findings.1.decay_rating"),
        ({"measurements": [{"method": "sounding", "value": 101}]}, "measurements.0.value"),
        ({"inspected_at": "2999-01-01T00:00Z"}, "inspected_at"),
    ],
)
def test_a_bad_entry_is_named_and_nothing_is_stored(office, visit, change, field):
    assert office.post("inspections/", visit | change, 400)["errors"][0]["field"] == field
    assert office.list("inspections/") == []


def test_a_component_of_another_bridge_is_refused(office, visit):
    problem = office.post("inspections/", visit | {"bridge": office.bridge("B2")["id"]}, 400)
    assert problem["errors"] == [
        {"field": "findings.0.component", "row": 1, "cause": "Belongs to another bridge."}
    ]


def test_the_field_pack_has_last_values_and_a_fitting_checklist(office):
    deck = office.bridge("D", system="stress_laminated_deck")
    pin = {"method": "pin_moisture", "value": 20, "temperature_c": 0, "uncorrected": True}
    office.inspect(deck, ago(days=3), measurements=[pin])
    pack = office.get(f"bridges/{deck['id']}/field-pack/")
    assert pack["last_values"][0]["value"] == pytest.approx(22.90, abs=0.005)
    assert "Measure the rod forces." in pack["checklist"]


def test_condition_and_health_index_over_time(office, bridge, part):
    rated = {"component": part["id"], "quantity_cs3": 3}
    office.inspect(bridge, "2022-06-01T12:00Z", [rated], deck_rating=7, substructure_rating=4)
    office.inspect(bridge, "2023-06-01T12:00Z", [rated | {"quantity_cs4": 2}], deck_rating=6)
    history = office.get(f"bridges/{bridge['id']}/condition/")["history"]
    assert [entry["health_index"] for entry in history] == pytest.approx([80, 60])
    assert [entry["condition"] for entry in history] == ["poor", "poor"]
    assert office.assessment(bridge)["governing_rule"] == "condition_state_4"


def test_past_inspections_import_once(office, part):
    table = (
        "Bridge;Date;Type;Component;Deficiency;Decay rating\n"
        "B1;14.05.2022;Principal;C1;Brown rot;1\nB1;14.05.2022;Principal;;Vegetation;\n"
        "B1;02.06.2023;Routine;;;\n"
    )
    assert counts(office.load("inspections", table)) == {"created": 2}
    assert counts(office.load("inspections", table)) == {"unchanged": 2}
    assert office.answer(part)["expires_on"] == "2022-05-14"
