"""A calculation sheet in the words of a page or a report. It keeps every line."""

from dataclasses import replace

from django.utils.text import capfirst

from calcs.sheet import Given, Sheet, Step, Value
from web.labels import choice_label, name_and_unit
from web.templatetags.figures import in_words
from web.wording import is_known_name, is_symbol


def readable(sheet: Sheet) -> Sheet:
    return replace(
        sheet,
        title=in_words(sheet.title),
        inputs=[_given(given) for given in sheet.inputs],
        steps=[_step(step) for step in sheet.steps],
        warnings=[in_words(warning) for warning in sheet.warnings],
    )


def line_label(name: str) -> tuple[str, str]:
    """The label and the unit of an input or a step. A symbol, such as k_mod, stays a symbol."""
    check, colon, own = name.rpartition(": ")
    if is_known_name(own) or (own.isascii() and own.isidentifier() and not is_symbol(own)):
        label, unit = name_and_unit(own)
    else:
        label, unit = in_words(own), ""
        if not is_symbol(label.partition(" ")[0]):
            label = str(capfirst(label))
    return in_words(check) + colon + label, unit


def line_value(value: Value) -> Value:
    if not isinstance(value, str):
        return value
    return choice_label(value) if is_known_name(value) and "_" in value else in_words(value)


def _given(given: Given) -> Given:
    label, unit = line_label(given.name)
    return replace(given, name=label, value=line_value(given.value), unit=given.unit or unit)


def _step(step: Step) -> Step:
    symbol = step.symbol if is_symbol(step.symbol) else line_label(step.symbol)[0]
    return replace(
        step, symbol=symbol, formula=in_words(step.formula), value=line_value(step.value)
    )
