"""Reads JSON from outside, within the stated limits."""

import re
from typing import Any

import msgspec
import numpy as np
from django.conf import settings

from core.errors import PastLimit, Refused

_ESCAPE = re.compile(rb"\\.", re.DOTALL)


_BLOCK = 1 << 18


def check_size(size: int) -> None:
    if size > settings.MAX_JSON_BYTES:
        raise PastLimit(f"The limit for JSON is {settings.MAX_JSON_BYTES / 1e6:g} MB.")


def parse_json(content: bytes) -> Any:
    check_size(len(content))
    content = content.removeprefix(b"\xef\xbb\xbf")
    if b"\\u0000" in content.replace(b"\\\\", b""):
        raise Refused("The JSON holds a NUL character, which cannot be stored.")
    deepest = settings.MAX_JSON_DEPTH
    if content.count(b"[") + content.count(b"{") > deepest and _depth(content) > deepest:
        raise Refused(f"The limit for JSON is {settings.MAX_JSON_DEPTH} levels deep.")
    try:
        return msgspec.json.decode(content)
    except (msgspec.DecodeError, UnicodeDecodeError) as error:
        raise Refused(f"This is not valid JSON in UTF-8: {error}.") from error


def _depth(content: bytes) -> int:
    marks = _ESCAPE.sub(b"", content).translate(None, _OTHER_BYTES)
    deepest, depth, was_in_text = 0, 0, False
    for start in range(0, len(marks), _BLOCK):
        signs = np.frombuffer(marks[start : start + _BLOCK], np.uint8)
        in_text = np.logical_xor.accumulate(signs == ord('"')) ^ was_in_text
        opens = ((signs == ord("[")) | (signs == ord("{"))).astype(np.int8)
        closes = ((signs == ord("]")) | (signs == ord("}"))).astype(np.int8)
        depths = depth + np.cumsum((opens - closes) * ~in_text)
        deepest, depth, was_in_text = max(deepest, int(depths.max())), depths[-1], in_text[-1]
    return deepest


_OTHER_BYTES = bytes(byte for byte in range(256) if byte not in b'[]{}"')
