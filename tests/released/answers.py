"""What an authority has stored, as the API gives it back."""

import hashlib

from tests.office import body
from tests.security.routes import routes


def answer(api, address):
    response = api.client.get(address)
    if response.status_code != 200:
        return response.status_code
    if response["Content-Type"] == "application/json":
        return response.json()
    return hashlib.sha256(body(response)).hexdigest()


def answers(office):
    """Every record, and every file that a user sent. PDFs and exports are made afresh."""
    made = (
        "/export/",
        "/report/",
        "/yearly-report/",
        "/yearly-report/file/",
        "/calendar/",
        "-link/",
        "/schema/",
        "/docs/",
        "/calcs/",
        "/audit/",
    )
    readable = (r for r in routes() if r.is_api and "GET" in r.methods)
    addresses = [r.address(office.authority) for r in readable if not r.template.endswith(made)]
    addresses += ["/api/v1/readings/?sensor=M1", "/api/v1/readings/?sensor=M1&bucket=day"]
    addresses += [f"/api/v1/audit/?object_id={office.list('bridges/')[0]['id']}"]
    found = {address: answer(office, address) for address in addresses}
    return {address: given for address, given in found.items() if not isinstance(given, int)}


def as_far_as(old, new):
    """The new answer without the fields that were added since the old one."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {name: as_far_as(old[name], new[name]) for name in old if name in new}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return list(map(as_far_as, old, new))
    return new
