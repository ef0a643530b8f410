"""Each route and page, for each role, for another authority, and for nobody."""

import json
import re

import pytest
from django.apps import apps
from django.contrib import admin
from django.db.models import Max
from django.test import Client
from django.urls import reverse

from core.models import AuditEntry, Owned
from tests.every_record import fill
from tests.office import Office, body, settle
from tests.security.routes import records, routes, undone
from tests.variants import mostly_thorough

MARK = "Ours alone"
ROLES = ["viewer", "inspector", "engineer", "admin"]
FIELD_APP = r"field/(worker.js|app.html|app.webmanifest|translations.js)"
PUBLIC = rf"/(|admin|healthz|readyz|admin/login/|api/v1/(schema|docs)/|{FIELD_APP})"
# The policy, stated apart from the views: the least role for "METHOD address". First match counts.
API_POLICY = {
    r"POST (readings|strain-records)/": "device",
    r"\w+ (webhooks|subscriptions|people|tokens)/.*|PATCH authority/": "admin",
    r"GET (audit|deliveries)/.*": "engineer",
    r"GET .*|POST (calcs/.*|life-cycle/.*|.*what-if/)": "viewer",
    r"POST inspections/.*/(approve|return)/|POST alerts/.*/close/": "engineer",
    r"POST imports/.*/(apply|preview)/": "engineer",  # the sample's import is of bridges
    r"\w+ (inspections|photos|imports|alerts)/.*": "inspector",
    r".*": "engineer",
}


@pytest.fixture(scope="module")
def filled(django_db_setup, django_db_blocker):
    """Two authorities with one of everything. Filling takes seconds, so it is done once."""
    with django_db_blocker.unblock(), undone():
        office, other = Office("north"), Office("south")
        fill(other, "Theirs")
        yield office, other, fill(office, MARK)


@pytest.fixture
def db(filled):
    with undone():
        yield


@pytest.fixture
def office(db, filled):
    return filled[0]


@pytest.fixture
def other(db, filled):
    return filled[1]


@pytest.fixture
def ours(db, filled):
    return filled[2]


def least_role(method, route):
    asked = f"{method} {route.template.removeprefix('/api/v1/')}"
    return next(role for pattern, role in API_POLICY.items() if re.fullmatch(pattern, asked))


def holds(role, needed):
    if "device" in (role, needed):
        return role == needed or (needed == "device" and role != "viewer")
    return ROLES.index(role) >= ROLES.index(needed)


def visit(client, method, address, data=None, **options):
    """The answer, and whether anything changed. The change is taken back."""
    with undone():
        before = AuditEntry.objects.aggregate(Max("id"))
        if data is None and method != "GET":
            data = {} if address.startswith("/api/") else {"post": "yes", "step": "Complete"}
        if method == "GET" or not address.startswith("/api/"):
            response = getattr(client, method.lower())(address, data, **options)
        else:
            response = client.generic(method, address, json.dumps(data), "application/json")
        return response, before != AuditEntry.objects.aggregate(Max("id"))


def private():
    return [route for route in routes() if not re.fullmatch(PUBLIC, route.template)]


def test_the_sample_holds_a_record_of_every_kind(office, ours):
    kinds = [model for model in apps.get_models() if issubclass(model, Owned)]
    assert [model for model in kinds if not records(model, office.authority)] == []


def test_nobody_gets_nothing(office, ours):
    for route in private():
        for method in route.methods:
            response, changed = visit(Client(), method, route.address(office.authority))
            sent_to_login = response.get("Location", "").split("?")[0] in (
                "/admin/login/",
                "/admin/",
            )
            assert response.status_code in (401, 404, 405) or sent_to_login, route.template
            assert not changed


@pytest.mark.parametrize("role", ["device", *ROLES])
def test_a_token_may_do_what_its_role_may(office, ours, role):
    client, wrong = office.as_role(role).client, []
    for route in (route for route in private() if route.is_api):
        for method in route.methods:
            response, changed = visit(client, method, route.address(office.authority))
            is_refused = response.status_code == 403 and not changed
            if is_refused == holds(role, least_role(method, route)) or response.status_code >= 500:
                wrong.append((method, route.template, response.status_code))
    assert wrong == []


@pytest.mark.parametrize("role", mostly_thorough(ROLES, "viewer", "inspector"))
def test_a_person_may_do_what_their_role_may(office, ours, role):
    closed = {"core/user": "operator", "core/auditentry": "engineer", "alerts/message": "engineer"}
    closed |= dict.fromkeys(["core/membership", "core/token", "alerts/webhook"], "admin")
    browser, wrong = office.browser(role), []
    for route in (route for route in private() if not route.is_api and route.name != "logout"):
        address = route.address(office.authority)
        needed = closed.get("/".join(address.split("/")[2:4]), "viewer")
        for method in route.methods:
            response, changed = visit(browser, method, address, follow=method == "GET")
            is_closed = needed == "operator" or not holds(role, needed)
            may_write = method == "POST" and (
                holds(role, "engineer") or (role == "inspector" and "inspection" in address)
            )
            shown = response.status_code == 200
            if response.status_code >= 500 or (is_closed and shown) or (changed and not may_write):
                wrong.append((method, route.template, response.status_code, changed))
    assert wrong == []


def test_another_authority_sees_nothing_and_changes_nothing(office, other, ours):
    browser, wrong = other.browser(), []
    ids = [
        str(record.pk).encode()
        for model in apps.get_models()
        if issubclass(model, Owned)
        for record in records(model, office.authority)
    ]
    for route in (route for route in private() if route.name != "logout"):
        address = route.address(office.authority)
        for client in (other.client, browser) if route.is_api else (browser,):
            for method in route.methods if route.has_id else ["GET"]:
                response, changed = visit(client, method, address, follow=True)
                content = body(response)
                leaks = [
                    s for s in (MARK.encode(), *ids) if s in content and s.decode() not in address
                ]
                if (
                    changed
                    or leaks
                    or (route.has_id and response.status_code not in (403, 404, 405))
                ):
                    wrong.append((method, route.template, response.status_code, leaks))
    assert wrong == []


def test_no_body_or_filter_can_name_another_authoritys_record(office, other, ours):
    tried = 0
    for route in (route for route in private() if route.is_api and route.template.count("/") == 4):
        if getattr(route.view.cls, "queryset", None) is None:
            continue
        for field in route.model._meta.concrete_fields:
            if not field.is_relation or field.name == "authority":
                continue
            theirs = records(field.related_model, office.authority)[0]
            named = getattr(theirs, "username", str(theirs.pk))
            found, _ = visit(other.client, "GET", route.template, {field.name: named})
            assert found.status_code != 200 or not found.json().get("results"), route.template
            own = f"{route.template}{records(route.model, other.authority)[0].pk}/"
            sent = visit(other.client, "GET", own)[0]
            whole = (sent.json() if sent.status_code == 200 else {}) | {field.name: named}
            for method, address in (("POST", route.template), ("PATCH", own), ("PUT", own)):
                response, _ = visit(other.client, method, address, whole)
                assert response.status_code >= 400 or named not in response.text, (method, address)
                tried += response.status_code == 400
    assert tried > 50
    for route in ("life-cycle/", "life-cycle/export/", "care/usual/"):
        other.post(route, {"bridges": [ours["id"]]}, 400)
    part = office.list("components/")[0]["id"]
    for rows in ({"findings": [{"component": part}]}, {"measurements": [{"component": part}]}):
        visit_ = {"bridge": other.list("bridges/")[0]["id"], "kind": "routine"}
        problem = other.post(
            "inspections/", visit_ | {"inspected_at": "2024-05-01T10:00Z"} | rows, 400
        )
        assert "component" in problem["detail"]
    taken = office.list("inspections/")[0]
    mine = {"id": taken["id"], "bridge": visit_["bridge"], "kind": "routine"}
    assert other.send(
        "POST", "inspections/", mine | {"inspected_at": taken["inspected_at"]}
    ).status_code in (400, 404, 409)


def test_no_form_search_or_list_action_reaches_another_authority(office, other, ours):
    browser, tried = other.browser(), 0
    for model, page in admin.site._registry.items():
        meta, theirs = model._meta, records(model, office.authority)[0]
        listing = reverse(f"admin:{meta.app_label}_{meta.model_name}_changelist")
        shown = browser.get(listing)
        for action in page.get_actions(shown.wsgi_request) if shown.status_code == 200 else ():
            chosen = {"action": action, "_selected_action": theirs.pk, "asked": 1}
            response, changed = visit(browser, "POST", listing, chosen, follow=True)
            assert not changed and MARK.encode() not in body(response), (listing, action)
        for field in (f for f in meta.concrete_fields if f.is_relation and f.editable):
            foreign = records(field.related_model, office.authority)[0]
            query = {"app_label": meta.app_label, "model_name": meta.model_name}
            found = browser.get("/admin/autocomplete/", query | {"field_name": field.name})
            assert f'"{foreign.pk}"' not in found.text or found.status_code != 200
            added, _ = visit(browser, "POST", f"{listing}add/", {field.name: foreign.pk})
            form = (
                added.context and "adminform" in added.context and added.context["adminform"].form
            )
            if form and field.name in form.fields:
                assert field.name in form.errors, (listing, field.name)
                tried += 1
            assert MARK not in browser.get(f"{listing}add/", {field.name: foreign.pk}).text
    assert tried > 15
    for address in (
        f"/admin/life-cycle/?bridges={ours['id']}",
        f"/admin/scenarios/?scenario={office.list('scenarios/')[0]['id']}",
        f"/admin/core/auditentry/?object_id={ours['id']}",
        "/admin/map/markers/",
    ):
        assert MARK not in browser.get(address).text
    settle()
    assert office.get(f"bridges/{ours['id']}/")["name"] == MARK
