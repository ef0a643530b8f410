"""Each kept version's programs still work, and its data still opens."""

import copy
import gzip
import json
from datetime import datetime
from pathlib import Path
from types import SimpleNamespace

import pytest
import time_machine
import yaml
from django.core.management import call_command

from core.models import Authority, Token, User
from core.tokens import issue_token
from kingpost.operations.restore import restore
from tests.office import Api
from tests.released.answers import answer, as_far_as
from tests.released.surface import ROOT, Comparison, names, openapi, settings_names
from tests.security.routes import routes

KEPT = sorted(Path(__file__).parent.glob("*/contract.json.gz"))


@pytest.fixture(params=KEPT, ids=lambda path: path.parent.name)
def release(request):
    kept = json.loads(gzip.decompress(request.param.read_bytes()))
    return SimpleNamespace(**kept, backup=request.param.with_name("backup.zip"))


def test_the_document_in_docs_is_the_one_served(db):
    written = yaml.load((ROOT / "docs/openapi.yaml").read_text(), yaml.CSafeLoader)
    assert written == openapi(), "Run `make openapi`."


def test_the_manual_lists_every_setting():
    manual = (ROOT / "docs/operations.md").read_text()
    assert [name for name in settings_names() if f"`{name}`" not in manual] == []


def test_no_route_field_or_filter_has_broken(db, release):
    assert list(Comparison(release.openapi, openapi()).breaks()) == []


def test_no_command_setting_function_or_migration_has_changed(release):
    assert set(release.names) - set(names()) == set()


def test_the_comparison_tells_a_break_from_an_addition(release):
    changed = copy.deepcopy(release.openapi)
    schemas = changed["components"]["schemas"]
    schemas["Bridge"]["properties"]["colour"] = {"type": "string"}
    schemas["BridgeRequest"]["properties"]["code"]["maxLength"] += 1
    assert list(Comparison(release.openapi, changed).breaks()) == []

    del changed["paths"]["/api/v1/care/"]["get"], schemas["Bridge"]["properties"]["road"]
    changed["paths"]["/api/v1/alerts/"]["get"]["parameters"].pop(0)
    schemas["Bridge"]["properties"]["name"]["type"] = ["string", "null"]
    schemas["BridgeRequest"]["required"].append("owner")
    schemas["BridgeRequest"]["properties"]["code"]["maxLength"] = 3
    schemas["SensorRequest"]["properties"]["quantity"]["enum"].pop()
    found = "\n".join(Comparison(release.openapi, changed).breaks())
    for text in (
        "get /api/v1/care/ is gone", ".road is gone", "get /api/v1/alerts/ ?.",
        ".name has changed its type", ".owner is now required", ".code has a tighter maxLength",
        ".quantity takes fewer values",
    ):  # fmt: skip
        assert text in found


def corrected(release, address, old):
    """The named exceptions, in which a stored answer rightly differs after the upgrade."""
    if release.backup.parent.name == "0.1.0" and address.endswith("/assessment/"):
        # The methods have changed, so the upgrade queues a reassessment, and the answer says so.
        return old | {"stale": True}
    return old


def test_its_data_opens_whole_and_is_assessed_again(db, release, settings, tmp_path, client):
    settings.MEDIA_ROOT = tmp_path
    restore(release.backup)
    authority = Authority.objects.get()
    token = getattr(release, "token", "") or issue_token(Token(authority=authority, role="admin"))
    api = Api(token)
    with time_machine.travel(datetime.fromisoformat(release.at)):
        for address, old in release.answers.items():
            assert as_far_as(old, answer(api, address)) == corrected(release, address, old), address
    call_command("assess")
    client.force_login(User.objects.get(username="north-inspector"))
    for route in routes():
        if route.template.startswith("/admin/") and route.name != "logout":
            for address in route.addresses(authority)[:1]:  # a newer model has no record here
                assert client.get(address).status_code < 500, route.template
