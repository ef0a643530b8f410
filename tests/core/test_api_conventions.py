import io

import pytest
from django.core.management import call_command

from calcs.registry import CALCULATIONS
from core.errors import Refused
from core.json_input import parse_json
from tests.office import SPRUCE


def test_an_error_is_a_problem_document_that_names_the_field(office):
    response = office.send("POST", "bridges/", {"code": "B1", "name": "x", "latitude": 91})
    assert response["Content-Type"] == "application/problem+json"
    assert response.json()["status"] == 400
    assert response.json()["errors"][0]["field"] == "latitude"


def test_a_nested_fault_keeps_its_path(office):
    part = {"bridge": office.bridge()["id"], "code": "C", "name": "C"}
    problem = office.post("components/", part | {"durability": SPRUCE | {"severity_class": 4}}, 400)
    assert problem["errors"][0]["field"] == "durability.severity_class"


@pytest.mark.parametrize(
    "query", ["colour=red", "limit=1001", "limit=x", "material=cheese", "code=a&code=b", "code=%00"]
)
def test_a_bad_filter_is_an_error(office, query):
    assert office.get(f"bridges/?{query}", 400)["errors"][0]["field"] == query.partition("=")[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('{"code": "B", "name": "x", "colour": 1}', "Unknown field"),
        ('{"code": "B", "name": "x", "span_m": NaN}', "not valid JSON"),
        ('{"code": "B", "name": "x", "span_m": "inf"}', "span_m"),
        ('{"code": "B", "name": "\\u0000"}', "NUL"),
        ("[" * 33 + "]" * 33, "32 levels"),
        ("[]", "Expected a dictionary"),
        (b"\xff", "UTF-8"),
    ],
)
def test_a_bad_body_names_its_cause(office, content, cause):
    assert cause in office.post("bridges/", content, 400)["detail"]


def test_a_body_past_the_limit_is_refused(office, settings):
    settings.MAX_JSON_BYTES = 1_000_000
    assert "1 MB" in office.post("bridges/", " " * 1_000_001, 413)["detail"]


def test_a_repeated_code_is_refused_only_within_its_authority(office, other):
    office.bridge()
    other.bridge()
    assert office.post("bridges/", {"code": "B1", "name": "x"}, 400)["errors"][0]["field"] == "code"


def test_lists_are_paged(office):
    for code in "ABC":
        office.bridge(code)
    page = office.get("bridges/?limit=2")
    assert (list(page), page["count"]) == (["count", "next", "results"], 3)
    assert [b["code"] for b in office.list(page["next"].partition("/v1/")[2])] == ["C"]


def test_what_was_read_can_be_put_back(office):
    bridge = office.bridge()
    assert office.send("PUT", f"bridges/{bridge['id']}/", bridge).status_code == 200


def test_every_calculation_is_listed_and_a_viewer_may_run_it(office):
    viewer = office.as_role("viewer")
    assert [entry["name"] for entry in viewer.list("calcs/")] == list(CALCULATIONS)
    answer = viewer.post("calcs/service-life/", SPRUCE | {"climate_zone": "g"})
    assert answer["result"]["design_dose_days"] == pytest.approx(67.2)
    assert answer["sheet"]["steps"][-1]["clause"] == "DuraTB 2.5"
    viewer.post("calcs/unknown/", {}, 404)


def test_the_openapi_document_is_valid():
    written = io.StringIO()
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=written)
    assert "/api/v1/bridges/{id}/assessment/" in written.getvalue()


def test_the_models_need_no_new_migration(db):
    written = io.StringIO()
    call_command("makemigrations", "--check", "--dry-run", stdout=written)
    assert "No changes" in written.getvalue()


def test_a_filter_takes_any_offset_that_iso_8601_allows(office):
    office.bridge()
    assert len(office.list("bridges/?changed_since=2020-01-01T00:00-19:39")) == 1
    office.get("bridges/?changed_since=0001-01-01T00:00%2B05:00", 400)


def test_depth_is_counted_through_a_long_document_and_not_within_text():
    assert len(parse_json(b'["' + b"[" * 600_000 + b'"]')) == 1
    with pytest.raises(Refused, match="32 levels"):
        parse_json(b"[" * 20 + b"[]," * 300_000 + b"[" * 13 + b"]" * 33)
