"""A record's fields as labelled facts, each value with its unit."""

from collections.abc import Iterable
from datetime import datetime

from django.db.models import Model

from web.labels import name_and_unit
from web.templatetags.figures import figure, local_time


def labelled_facts(record: Model, names: Iterable[str]) -> list[tuple[str, str]]:
    """Those that are not empty."""
    facts = []
    for name in names:
        if (value := getattr(record, name)) in (None, ""):
            continue
        label, unit = name_and_unit(name)
        if hasattr(record, f"get_{name}_display"):
            text = getattr(record, f"get_{name}_display")()
        elif isinstance(value, datetime):
            text = local_time(value)
        elif "year" in name.split("_"):
            text = str(value)
        else:
            text = f"{figure(value)} {unit}".strip()
        facts.append((label, text))
    return facts
