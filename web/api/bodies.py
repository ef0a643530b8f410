"""Request bodies: plain or gzip, of a known length or chunked, and never past their limit."""

import gzip
import io
from typing import IO, Any

from django.conf import settings
from rest_framework.exceptions import UnsupportedMediaType
from rest_framework.parsers import BaseParser
from rest_framework.request import Request

from core.errors import Refused
from core.json_input import check_size, parse_json
from tabular.archives import copy_limited, damage_reported, too_large
from tabular.errors import TooLarge

SMALL_BODY_BYTES = 1_000_000  # the web server takes in this much before it knows the caller
FORM_ALLOWANCE_BYTES = 100_000  # for the fields that come with a file


def receive(request: Request, target: IO[bytes], most_bytes: int) -> None:
    declared = int(request.META.get("CONTENT_LENGTH") or 0)
    if declared > most_bytes:
        raise too_large(most_bytes)
    # Django reads no body that has no length, but a WSGI server may know where it ends.
    chunked = not declared and request.META.get("wsgi.input_terminated")
    stream: Any = request.META["wsgi.input"] if chunked else getattr(request, "_request", request)
    coding = request.META.get("HTTP_CONTENT_ENCODING", "identity").lower()
    if coding in ("gzip", "x-gzip"):
        with damage_reported(), gzip.GzipFile(fileobj=stream, mode="rb") as unpacked:
            copy_limited(unpacked, target, most_bytes)
    elif coding != "identity":
        raise UnsupportedMediaType(coding, f"Content-Encoding {coding!r} is not read. Use gzip.")
    elif copy_limited(stream, target, most_bytes) < declared:
        raise Refused("The body was cut short. Nothing was stored.")


def json_body(request: Request) -> Any:
    content = io.BytesIO()
    try:
        receive(request, content, settings.MAX_JSON_BYTES)
    except TooLarge:
        check_size(settings.MAX_JSON_BYTES + 1)
    return parse_json(content.getvalue())


def check_upload(request: Request, most_bytes: int) -> None:
    """Before a multipart body is read."""
    if int(request.META.get("CONTENT_LENGTH") or 0) > most_bytes + FORM_ALLOWANCE_BYTES:
        raise too_large(most_bytes)


class LimitedJSON(BaseParser):
    """Not a JSONParser: for those the body is read beforehand, under Django's limit of 2.5 MB."""

    media_type = "application/json"

    def parse(self, stream: Any, media_type: Any = None, parser_context: Any = None) -> Any:
        return json_body(parser_context["request"])
