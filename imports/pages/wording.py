"""Rewords an importer's messages, which name the command's flags, for the page's fields."""

import ast
import re
from contextlib import suppress
from typing import Any

from django.utils.translation import gettext as _

from web.labels import choice_label, field_label

_LABELS = {
    "timezone": "Time zone", "force_timezone": "Force that time zone", "decimal": "Decimal mark",
    "crs": "Coordinate system", "rate_hz": "Rate (Hz)", "stands_for_hours": "Stands for (hours)",
}  # fmt: skip
_KINDS_THAT_NAME_SENSORS = ("readings", "strain", "spectra")
_OWN_TEXT = ("code", "name", "road", "location", "owner", "crosses", "note", "notes")
_CODED = ("status", "use", "material", "deck_material", "system", "kind", "deficiency", "severity")
_IN_THE_TABLES = (
    (r"([Gg])ive --map (?:SENSOR=COLUMN)", "Type a sensor's code beside each column to read"),
    (r"([Gg])ive --map ([\w.]+)=[A-Z+]+", r"Choose the column of \2"),
    (r"([Gg])ive --column-unit(?: \S+=UNIT)?", "Type the unit beside the column"),
    (r"([Gg])ive --translate", "Choose its meaning among the file's own words"),
    (r"([Gg])ive --skip-invalid", "Import the valid rows only"),
)


def label_of(option: str) -> str:
    return _LABELS.get(option, option.replace("_", " ").capitalize())


def target_label(kind: str, name: str) -> str:
    """Of what a column is read into. A sensor's code stays as it is."""
    if kind in _KINDS_THAT_NAME_SENSORS or not name:
        return name
    return ": ".join(map(field_label, name.split(".")))


def value_in_words(name: str, value: Any) -> str:
    """A report keeps each value as Python writes it. Empty if there is nothing to tell."""
    if isinstance(value, str) and name in _OWN_TEXT:
        return value
    if isinstance(value, str) and (value in ("True", "False") or value.startswith("{")):
        with suppress(ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
            value = ast.literal_eval(value)
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, dict):
        inner = ((str(key), value_in_words(str(key), each)) for key, each in value.items())
        return ", ".join(f"{field_label(key)} {text}" for key, text in inner if text)
    if value is None:
        return ""
    return choice_label(value) if name in _CODED else str(value)


def values_in_words(kind: str, values: dict[str, Any]) -> list[tuple[str, str]]:
    told = ((name, value_in_words(name, value)) for name, value in values.items())
    return [(target_label(kind, name), text) for name, text in told if text]


def names_an_option(message: str) -> bool:
    return "“" in for_the_page(message)


def for_the_page(message: str) -> str:
    message = re.sub(r" The file's \d+ columns are .*", "", message)
    for pattern, wording in _IN_THE_TABLES:
        while match := re.search(pattern, message):
            text = match.expand(wording)
            if match[1] == "g":
                text = text[0].lower() + text[1:]
            message = message[: match.start()] + text + message[match.end() :]
    return re.sub(
        r"(?<= )--([a-z]+(?:-[a-z]+)*)",
        lambda flag: f"“{label_of(flag[1].replace('-', '_'))}”",
        message,
    )
