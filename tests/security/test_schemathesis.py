"""Requests made from the OpenAPI document, valid and invalid, in this process.

No worker runs here, so nothing is ever sent to a generated webhook or mail address.
"""

import os

import pytest
import schemathesis
from django.core.signals import request_finished, request_started
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode, checks

from tests.every_record import fill
from tests.security.routes import routes, undone

EXAMPLES = int(os.environ.get("KINGPOST_FUZZ_EXAMPLES", 4))


@pytest.fixture
def application(office):
    """As under Django's test client, a request must not close the test's connection."""
    fill(office, "Mill")
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield get_wsgi_application()
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


def success_is_documented(context, response, case):
    """The document's `default` answer is for problems only."""
    listed = case.operation.definition.raw["responses"]
    assert response.status_code >= 300 or str(response.status_code) in listed, response.status_code


def test_no_request_gives_a_500_or_an_answer_off_the_schema(office, application):
    schema, faults = schemathesis.openapi.from_wsgi("/api/v1/schema/", application), {}
    addresses = (r.address(office.authority) for r in routes() if r.is_api and r.has_id)
    real = dict(address.split("/")[3:5] for address in addresses)
    wanted = [
        checks.not_a_server_error, checks.content_type_conformance,
        checks.response_schema_conformance, success_is_documented,
    ]  # fmt: skip
    operations = [found.ok() for found in schema.get_all_operations()]
    assert len(operations) > 150
    for operation in operations:
        ids = {each.name: real[operation.path.split("/")[3]] for each in operation.path_parameters}
        cases = st.one_of(
            operation.as_strategy(mode, **({"path_parameters": ids} if ids else {}))
            for mode in GenerationMode
        )

        @settings(max_examples=EXAMPLES, phases=[Phase.generate])
        @given(cases)
        def send(case):
            with undone():
                try:
                    headers = {"Authorization": f"Bearer {office.token}"}
                    case.call_and_validate(headers=headers, checks=wanted)
                except schemathesis.core.failures.FailureGroup as failed:
                    said = f"{failed.exceptions[0]} {case.query} {case.body!r}"
                    faults.setdefault(case.operation.label, said[:900])

        send()
    assert not faults, "\n\n".join(f"{label}: {text}" for label, text in faults.items())
