"""Turns the names that programs use into the words that people read."""

import re
from typing import Any

from django.apps import apps
from django.utils.text import capfirst

from web.label_tables import CALCULATIONS, CHOICES, FIELDS, UNITS

_CODE = re.compile(r"[a-z0-9]+(_[a-z0-9]+)*")


def name_and_unit(name: str) -> tuple[str, str]:
    """`deck_width_m` gives ("Deck width", "m")."""
    if known := FIELDS.get(name):
        label, unit = known if isinstance(known, tuple) else (known, "")
        return str(label), str(unit)
    words, units = name.split("_"), []
    if len(words) > 3 and words[-2] == "per" and words[-3] in UNITS and words[-1] in UNITS:
        words, units = words[:-3], [words[-3], words[-1]]
    elif len(words) > 1 and words[-1] in UNITS and words[-1] != "year":
        words, units = words[:-1], words[-1:]
    return str(capfirst(" ".join(words))), "/".join(str(UNITS[unit]) for unit in units)


def field_label(name: str) -> str:
    """`deck_width_m` gives "Deck width (m)"."""
    label, unit = name_and_unit(name)
    return f"{label} ({unit})" if unit else label


def label_model_fields() -> None:
    """Gives every model field that names no label of its own the one from `field_label`.

    The admin's forms and columns then show units. Django migrates only labels that are declared.
    """
    for model in apps.get_models():
        for field in model._meta.fields:
            if field.verbose_name == field.name.replace("_", " "):
                field.verbose_name = in_sentence(field_label(field.name))


def choice_label(value: Any) -> str:
    """`norway_spruce` gives "Norway spruce". What is no code, such as GL30c, stays as it is."""
    text = str(value)
    if text in CHOICES:
        return str(CHOICES[text])
    if len(text) > 1 and _CODE.fullmatch(text):
        return str(capfirst(text.replace("_", " ")))
    return text


def calculation_title(name: str) -> str:
    """`timber-section` gives "Timber section"."""
    return str(CALCULATIONS.get(name) or capfirst(name.replace("-", " ")))


def in_sentence(label: str) -> str:
    """Without its capital, unless that belongs to an abbreviation."""
    return label if label[1:2].isupper() else label[:1].lower() + label[1:]
