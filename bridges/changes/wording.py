"""Facts and their changes in words, for pages and alerts."""

from typing import Any

from bridges.changes.timeline import Facts, difference, overlaid, value_at
from web.labels import calculation_title, field_label, in_sentence
from web.wording import without_names

_LONGEST_VALUE = 120
_MOST_FACTS = 8


def label_of(path: str) -> str:
    """`durability.detail_class` is "detail class", and a check's input is named with its check."""
    group, _, rest = path.partition(".")
    if group == "capacity" and rest:
        check, _, name = rest.partition(".")
        title = in_sentence(calculation_title(check))
        return f"{_words(name)} of the {title} check" if name else f"the {title} check"
    return _words((rest or group).removesuffix("_id"))


def _words(path: str) -> str:
    return ", ".join(in_sentence(field_label(name)) for name in path.split("."))


def value_in_words(value: Any) -> str:
    if value is None:
        return "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:g}"
    if isinstance(value, dict):
        text = ", ".join(f"{_words(name)} {value_in_words(inner)}" for name, inner in value.items())
        return f"({_shortened(text)})"
    if isinstance(value, list):
        return f"[{_shortened(', '.join(map(value_in_words, value[:20])))}]"
    return _shortened(without_names(str(value)))


def in_words(before: Facts, after: Facts) -> str:
    """Such as "protection from exposed to protected". Either side may hold paths."""
    old, new = overlaid({}, before), overlaid({}, after)
    old = {name: {} for name, value in new.items() if isinstance(value, dict)} | old
    said = difference(old, new) or dict.fromkeys(after)
    texts = []
    for path, value in list(said.items())[:_MOST_FACTS]:
        was = value_at(old, path)
        if path.removesuffix("_id") in ("bridge", "component", "parent", "protected_by"):
            texts.append(label_of(path))  # an id tells a reader nothing
        else:
            origin = "" if was is None else f" from {value_in_words(was)}"
            texts.append(f"{label_of(path)}{origin} to {value_in_words(value)}")
    if len(said) > _MOST_FACTS:
        texts.append(f"and {len(said) - _MOST_FACTS} more")
    return ", ".join(texts)


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_VALUE else text[:_LONGEST_VALUE] + "…"
