"""A short way to `POST readings/` for what devices send: a little JSON, with a good token.

Sessions, the search for the route and the API framework take longer than storing one reading.
This passes them by, with the same checks. Any other request goes the usual way.
"""

import re
from collections.abc import Callable
from typing import Any

from django.http import HttpResponse
from rest_framework.renderers import JSONRenderer

from core.tokens import find_token
from monitoring.api.readings import Readings, take_json
from monitoring.ingest.groups import USUAL_OPTIONS
from web.api.authentication import access_by
from web.api.bodies import SMALL_BODY_BYTES, json_body
from web.api.problems import handle
from web.rate_limits import count_caller

View = Callable[[Any], HttpResponse]
_PATH = "/api/v1/readings/"
_PLAIN_QUERY = re.compile(r"(event=\w+)?")  # ChirpStack adds this
_MEDIA_TYPES = ("application/json", "application/senml+json")


def readings_directly(get_response: View) -> View:
    def middleware(request: Any) -> HttpResponse:
        if not _is_from_a_device(request):
            return get_response(request)
        request.get_host()  # refuses one that is not allowed
        try:
            response = _answer(request)
        except Exception as error:
            if (response := handle(error, None)) is None:
                raise
        if response is None:
            return get_response(request)
        response["Allow"] = "GET, POST, HEAD, OPTIONS"
        response["Content-Length"] = len(response.content)
        response["X-Frame-Options"] = "DENY"
        return response

    return middleware


def _is_from_a_device(request: Any) -> bool:
    meta = request.META
    length = str(meta.get("CONTENT_LENGTH", ""))
    return bool(
        request.path_info == _PATH
        and request.method == "POST"
        and request.content_type in _MEDIA_TYPES
        and length.isdecimal()
        and int(length) <= SMALL_BODY_BYTES
        and meta.get("HTTP_AUTHORIZATION", "").startswith("Bearer ")
        and _PLAIN_QUERY.fullmatch(meta.get("QUERY_STRING", ""))
    )


def _answer(request: Any) -> HttpResponse | None:
    """None for a token that may not send, which the API then refuses in its own words."""
    token = find_token(request.META["HTTP_AUTHORIZATION"].removeprefix("Bearer ").strip())
    if token is None or not (access := access_by(token)).may(Readings.write_role):
        return None
    request.access = access
    count_caller(token)
    report = take_json(access, json_body(request), USUAL_OPTIONS)
    return HttpResponse(JSONRenderer().render(report), content_type="application/json")
