import pytest
from django.test import Client

from core import services
from core.models import Token
from kingpost.api import router
from tests.office import SPRUCE, Api, ago, settle

LISTS = [prefix for prefix, view, _ in router.registry if hasattr(view, "list")]


@pytest.fixture
def filled(office):
    bridge = office.bridge(year_built=2000)
    part = office.component(bridge, durability=SPRUCE)
    office.sensor(bridge, component=part)
    office.readings("M1", [(ago(hours=30), 30), (ago(hours=1), 30)])
    office.inspect(bridge, ago(days=3), [{"component": part["id"], "deficiency": "leak"}])
    settle()
    return bridge


def test_another_authority_sees_nothing(office, other, filled):
    seen = 0
    for prefix in LISTS:
        ours = {str(row.get("id") or row["bridge"]) for row in office.list(f"{prefix}/")}
        assert not ours & {str(row.get("id")) for row in other.list(f"{prefix}/")}
        for pk in ours:
            seen += 1
            other.get(f"{prefix}/{pk}/", 404)
    assert seen > 10
    for route in ("assessment", "report", "field-pack", "condition"):
        other.get(f"bridges/{filled['id']}/{route}/", 404)
    other.get("readings/?sensor=M1", 404)
    other.patch(f"bridges/{filled['id']}/", {"name": "Ours"}, 404)
    other.delete(f"bridges/{filled['id']}/", 404)


def test_another_authority_cannot_refer_to_our_records(other, filled):
    problem = other.post("components/", {"bridge": filled["id"], "code": "X", "name": "X"}, 400)
    assert problem["errors"][0]["field"] == "bridge"
    row = {"sensor": "M1", "time": ago(hours=2), "value": 1}
    assert other.post("readings/", [row], 400)["unknown_sensors"] == ["M1"]


def test_the_admin_is_scoped_too(other, filled):
    browser = other.browser()
    for path in (f"/admin/bridge/{filled['id']}/", f"/admin/bridges/bridge/{filled['id']}/change/"):
        assert browser.get(path).status_code == 404
    search = "/admin/autocomplete/?app_label=bridges&model_name=component&field_name=bridge"
    assert browser.get(search).json()["results"] == []
    assert b"Mill Bridge" not in browser.get("/admin/bridges/bridge/").content


@pytest.mark.parametrize(
    ("role", "statuses"),
    [
        ("device", [403, 200, 403, 403, 403]),
        ("viewer", [200, 403, 403, 403, 403]),
        ("inspector", [200, 200, 201, 403, 403]),
        ("engineer", [200, 200, 201, 201, 403]),
        ("admin", [200, 200, 201, 201, 200]),
    ],
)
def test_each_role_may_do_its_own_work(office, role, statuses):
    bridge = office.bridge()
    office.sensor(bridge)
    visit = {"bridge": bridge["id"], "kind": "routine", "inspected_at": ago(days=1)}
    requests = [
        ("GET", "bridges/", None),
        ("POST", "readings/", [{"sensor": "M1", "time": ago(hours=1), "value": 12}]),
        ("POST", "inspections/", visit),
        ("POST", "bridges/", {"code": "B2", "name": "Second"}),
        ("PATCH", "authority/", {"gamma_mf": 1.15}),
    ]
    api = office.as_role(role)
    assert [api.send(*request).status_code for request in requests] == statuses


def test_a_token_is_kept_as_a_hash_and_can_be_revoked(office):
    token = Token.objects.get()
    assert office.token not in str(vars(token)) + str(office.list("audit/"))
    services.revoke_token(token)
    assert "revoked" in office.get("bridges/", 401)["detail"]
    Api("nonsense").get("bridges/", 401)


def test_only_the_probes_and_the_schema_need_no_token(db):
    statuses = {
        path: Client().get(path).status_code
        for path in ("/healthz", "/readyz", "/api/v1/schema/", "/api/v1/docs/", "/api/v1/bridges/")
    }
    assert list(statuses.values()) == [200, 200, 200, 200, 401]
