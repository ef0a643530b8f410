"""Makes a calculation's sentences fit for a page.

The API's texts name fields as programs know them, as in "needs year_built". A page says "year
built" in their place. Only names that Kingpost has are replaced, so a user's own text stays.
"""

import re
from functools import cache

from django.apps import apps
from django.utils.text import capfirst

from calcs.durability.tables import MATERIALS
from calcs.registry import CALCULATIONS
from web import labels
from web.label_tables import CHOICES, FIELDS

_NAME = re.compile(r"(?<![\w/.@=-])[a-z][a-z0-9]*(?:[_-][a-z0-9]+)+(?![\w/@-])")
_SYMBOL = re.compile(r"\W*(?:[^\W\d_]{1,2}|[A-Z]{3})(?:[_,/\d]\S*)")
_SHORT_WORDS = ("as_", "in_", "is_", "no_", "to_", "co2_", "x_m")
_ALSO_ENGLISH = {"timber-concrete", "life-cycle-cost", "service-life"}


@cache
def _known_names() -> dict[str, str]:
    fields, choices = set(), set(CHOICES)
    for model in apps.get_models():
        for field in model._meta.fields:
            fields.add(field.name)
            choices |= {str(value) for value, _ in field.flatchoices}
    for calculation in CALCULATIONS.values():
        schema = calculation.inputs.model_json_schema()
        for part in (schema, *schema.get("$defs", {}).values()):
            for name, spec in part.get("properties", {}).items():
                fields.add(name)
                for option in (spec, *spec.get("anyOf", ())):
                    choices |= set(map(str, option.get("enum", ())))
    words = {name: labels.in_sentence(labels.choice_label(name)) for name in choices if "_" in name}
    words |= {name: labels.choice_label(name) for name in MATERIALS}
    for name in fields:
        if not is_symbol(name):
            words[name] = labels.in_sentence(labels.name_and_unit(name)[0])
    for name in CALCULATIONS.keys() - _ALSO_ENGLISH:
        words[name] = labels.in_sentence(labels.calculation_title(name))
    return words


def is_known_name(text: str) -> bool:
    return text in FIELDS or text in _known_names()


def is_symbol(text: str) -> bool:
    """As k_mod, D_E0 or σ, which is how the standards write them."""
    is_short = len(text) == 1 or not text.isascii() or text.isupper()
    return is_short or bool(_SYMBOL.fullmatch(text) and not text.startswith(_SHORT_WORDS))


def without_names(text: str) -> str:
    """Gives "needs year built" for "needs year_built"."""

    def words(match: re.Match[str]) -> str:
        if match[0] not in (known := _known_names()):
            return match[0]
        is_first = text[: match.start()][-2:] == ". "
        return str(capfirst(known[match[0]])) if is_first else known[match[0]]

    return _NAME.sub(words, text)
