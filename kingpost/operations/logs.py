"""Log lines that carry their request's or job's id, and no secret."""

import logging
import re
import time
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any
from uuid import uuid4

from django.http import HttpResponse
from pythonjsonlogger.json import JsonFormatter

request_id: ContextVar[str] = ContextVar("request_id", default="")
logger = logging.getLogger("kingpost.requests")
_SOUND_ID = re.compile(r"[\w.-]{1,64}", re.ASCII)
_SECRETS = re.compile(
    r"""(kp_[0-9a-f]{8})[0-9a-f]+  # a token, but for its listed prefix
    | (whsec_|/calendar/|[?&](?:code|password)=)[^\s"'&\\]+
    | (://[^\s:/@"]{0,200}:)[^\s@"\\]{1,200}(?=@)  # the password in an address
    """,
    re.VERBOSE,
)
_PROBES = ("/healthz", "/readyz", "/metrics")


class _Discreet(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        # Django logs a failed request after the middleware has returned.
        request = vars(record).pop("request", None)
        record.request_id = getattr(request, "id", None) or request_id.get()
        return _SECRETS.sub(r"\1\2\3***", super().format(record))


class Plain(_Discreet):
    def __init__(self) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s: %(message)s %(request_id)s")


class Json(_Discreet, JsonFormatter):
    def __init__(self) -> None:
        names = {"levelname": "level", "name": "logger"}
        JsonFormatter.__init__(
            self, "%(levelname)s %(name)s %(message)s", rename_fields=names, timestamp=True
        )


def request_log(get_response: Callable[[Any], HttpResponse]) -> Callable[[Any], HttpResponse]:
    """A proxy's X-Request-ID is kept. Query strings are not logged."""

    def middleware(request: Any) -> HttpResponse:
        given, started = request.headers.get("X-Request-ID", ""), time.monotonic()
        request.id = given if _SOUND_ID.fullmatch(given) else uuid4().hex
        earlier = request_id.set(request.id)
        try:
            response = get_response(request)
            response["X-Request-ID"] = request.id
            if request.path not in _PROBES:
                access = getattr(request, "access", None)
                facts = {
                    "status": response.status_code,
                    "milliseconds": round(1000 * (time.monotonic() - started)),
                    "authority": access and access.authority.code,
                    "actor": access and access.actor,
                }
                path = request.get_full_path().partition("?")[0]
                logger.info("%s %s %s", request.method, path, response.status_code, extra=facts)
            return response
        finally:
            request_id.reset(earlier)

    return middleware
