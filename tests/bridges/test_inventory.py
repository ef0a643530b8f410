import pytest

from bridges.component_templates import TEMPLATES
from tests.office import SPRUCE, ago, body


def codes(office, query):
    return [bridge["code"] for bridge in office.list(f"bridges/?{query}")]


def test_bridges_are_found_by_text_box_distance_and_time_of_change(office):
    office.bridge("OSL", name="Akerselva bru", latitude=59.9139, longitude=10.7522)
    office.bridge("BGO", road="E39", latitude=60.3913, longitude=5.3221)
    last = office.bridge("FIJ", latitude=-17, longitude=179.5)
    assert codes(office, "search=AKERS+bru") == ["OSL"]
    assert codes(office, "search=%25") == []
    assert codes(office, "bbox=4,60,6,61") == ["BGO"]
    assert codes(office, "bbox=179,-20,-179,-10") == ["FIJ"]
    # Oslo to Bergen is 305 km on the great circle.
    assert codes(office, "near=59.9139,10.7522,300") == ["OSL"]
    assert codes(office, "near=59.9139,10.7522,310") == ["OSL", "BGO"]
    assert codes(office, f"changed_since={last['updated_at']}") == ["FIJ"]


@pytest.mark.parametrize("template", TEMPLATES)
def test_a_template_gives_valid_assumed_components_once(office, template):
    bridge = office.bridge()
    route = f"bridges/{bridge['id']}/apply-template/"
    assert office.post(route, {"template": template})["created"] == len(TEMPLATES[template])
    assert office.post(route, {"template": template})["created"] == 0
    parts = office.list("components/")
    assert all(part["assumed"] for part in parts)
    assert any(part["parent"] for part in parts)
    lives = [part["service_life"] for part in office.assessment(bridge)["components"]]
    assert not any(life["not_assessed"] for life in lives if life)


def test_a_filtered_list_gets_the_templates_that_fit(office):
    office.bridge("A", system="truss")
    office.bridge("B", system="suspension")
    office.bridge("C", system="beam", material="steel")
    report = office.post("bridges/apply-template/?material=timber", {})
    assert (report["bridges"], report["without_template"]) == (1, 1)


def test_assumed_inputs_show_on_the_sheet_until_they_are_confirmed(office):
    part = office.component(office.bridge(), durability=SPRUCE, assumed=True)
    assert office.answer(part)["sheet"]["inputs"][0]["origin"] == "assumed"
    office.post(f"components/{part['id']}/confirm/")
    assert office.answer(part)["sheet"]["inputs"][0]["origin"] == "entered"


def test_a_component_cannot_be_a_part_of_itself(office):
    bridge = office.bridge()
    top = office.component(bridge)
    below = office.component(bridge, "C2", parent=top["id"])
    assert (
        "itself" in office.patch(f"components/{top['id']}/", {"parent": below["id"]}, 400)["detail"]
    )


def test_nothing_with_records_can_be_deleted_but_a_bridge_can_retire(office):
    bridge = office.bridge(year_built=1990)
    office.component(bridge, durability=SPRUCE)
    office.inspect(bridge, ago(days=2))
    assert office.alerts("state=open")
    assert "inspections" in office.delete(f"bridges/{bridge['id']}/", 409)["detail"]
    office.patch(f"bridges/{bridge['id']}/", {"status": "retired"})
    assert office.assessment(bridge)["next_inspection_due"] is None
    assert office.alerts("state=open") == []
    assert office.list("inspections/")
    assert office.list("results/")


def test_an_empty_bridge_can_be_deleted(office):
    bridge = office.bridge()
    office.assessment(bridge)
    office.delete(f"bridges/{bridge['id']}/")
    assert office.list("inspection-plan/") == []


def test_a_document_comes_back_as_a_download_for_its_authority_only(office, other):
    sent = office.upload("documents/", b"<script>", "plan.html", bridge=office.bridge()["id"])
    route = f"documents/{sent.json()['id']}/file/"
    response = office.send("GET", route)
    assert body(response) == b"<script>"
    assert response["Content-Disposition"] == 'attachment; filename="plan.html"'
    other.get(route, 404)
