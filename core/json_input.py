"""Reads JSON from outside, within the stated limits."""

import re
from typing import Any

import msgspec
import numpy as np
from django.conf import settings

from core.errors import PastLimit, Refused

_ESCAPE = re.compile(rb"\\.", re.DOTALL)


def check_size(size: int) -> None:
    if size > settings.MAX_JSON_BYTES:
        raise PastLimit(f"The limit for JSON is {settings.MAX_JSON_BYTES / 1e6:g} MB.")


def parse_json(content: bytes) -> Any:
    check_size(len(content))
    content = content.removeprefix(b"\xef\xbb\xbf")
    if b"\\u0000" in content.replace(b"\\\\", b""):
        raise Refused("The JSON holds a NUL character, which cannot be stored.")
    if _depth(content) > settings.MAX_JSON_DEPTH:
        raise Refused(f"The limit for JSON is {settings.MAX_JSON_DEPTH} levels deep.")
    try:
        return msgspec.json.decode(content)
    except (msgspec.DecodeError, UnicodeDecodeError) as error:
        raise Refused(f"This is not valid JSON in UTF-8: {error}.") from error


def _depth(content: bytes) -> int:
    marks = _ESCAPE.sub(b"", content).translate(None, _OTHER_BYTES)
    signs = np.frombuffer(marks, np.uint8)
    in_text = np.logical_xor.accumulate(signs == ord('"'))
    opens = ((signs == ord("[")) | (signs == ord("{"))).astype(np.int8)
    closes = ((signs == ord("]")) | (signs == ord("}"))).astype(np.int8)
    return int(np.cumsum((opens - closes)[~in_text], dtype=np.int32).max(initial=0))


_OTHER_BYTES = bytes(byte for byte in range(256) if byte not in b'[]{}"')
