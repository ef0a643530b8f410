"""How typed words are looked for, alike in the search and in the lists."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache
from typing import Any

from django.db.models import Func, Q, QuerySet, TextField, Value
from django.db.models.functions import Coalesce

_MOST_WORDS, _MOST_LETTERS = 8, 200


@cache
def _accented() -> dict[str, str]:
    """For each plain letter, those that people type it for: "a" for "å", "ä" and so on."""
    found = {"o": "ø", "l": "ł", "d": "đð", "i": "ı"}  # Unicode does not take these apart
    for letter in map(chr, range(0xE0, 0x250)):
        plain = unicodedata.normalize("NFD", letter)[0]
        if letter.islower() and plain.isascii():
            found[plain] = found.get(plain, "") + letter
    return found


def _pattern(word: str) -> str:
    """For `iregex`. A plain letter also finds its accented kin; an accented one, only itself."""
    kin = _accented()
    return "".join(
        f"[{letter}{kin[letter.lower()]}]" if letter.lower() in kin else re.escape(letter)
        for letter in unicodedata.normalize("NFC", word)
    )


def words_of(text: str) -> list[str]:
    """Words in double quotes stay together."""
    found = re.findall(r'"([^"]+)"|(\S+)', text[:_MOST_LETTERS].replace("\0", " "))
    return [phrase or word for phrase, word in found[:_MOST_WORDS]]


def containing(records: QuerySet[Any], fields: Sequence[str], words: list[str]) -> QuerySet[Any]:
    """The fields are joined first, so that each word takes one comparison."""
    texts = [Coalesce(field, Value(""), output_field=TextField()) for field in fields]
    joined = Func(*texts, template="(%(expressions)s)", arg_joiner=" || ' ' || ")
    tests = [Q(searched__iregex=_pattern(word)) for word in words]
    return records.alias(searched=joined).filter(*tests)
