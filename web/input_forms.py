"""A calculation's inputs as form fields, with labels, units and explanations."""

import math
from collections.abc import Mapping
from typing import Any

from django import forms
from django.db import models
from django.forms.renderers import get_default_renderer
from django.utils.functional import lazy
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from unfold.widgets import UnfoldAdminTextInputWidget

from web.explained import EXPLAINED, ILLUSTRATED, LABELLED, ExplainedChoice
from web.forms import styled
from web.input_fields import NamedChoice, NumberList, OptionalJSON, RowList
from web.labels import choice_label, field_label, in_sentence
from web.templatetags.figures import figure, in_words, subscripts

_NUMBERS = ("number", "integer")
Spec = dict[str, Any]  # of JSON Schema


def form_fields(fields: Mapping[str, models.Field], prefix: str = "") -> dict[str, forms.Field]:
    """`fields` are from `core.schemas.flat_fields`."""
    made = {}
    for name in sorted(fields, key=_is_refinement):
        source = fields[name]
        spec: Spec = source.spec  # type: ignore[attr-defined]
        field = _field(name, source, spec)
        if isinstance(field.widget, ExplainedChoice) and spec.get("is_required") and not prefix:
            field.widget.may_be_empty = False
        field.label = subscripts(field_label(name))
        # Lazy, since forms are made at every start, and wording needs every calculation's schema.
        field.help_text = lazy(_help, SafeString)(name, spec, field, prefix)
        made[prefix + name] = field
    return made


def _is_refinement(name: str) -> bool:
    """These come last: most people leave them as they are."""
    return name == "properties" or name.startswith(("gamma_", "k_", "lost_"))


def _field(name: str, source: models.Field, spec: Spec) -> forms.Field:
    field = source.formfield()
    assert field is not None
    if isinstance(field, forms.NullBooleanField):
        choices = [("", _("Empty")), (True, _("Yes")), (False, _("No"))]
        return styled(
            forms.TypedChoiceField(
                choices=choices,
                coerce=lambda text: text == "True",
                empty_value=None,
                required=False,
            )
        )
    if isinstance(field, forms.JSONField):
        return _list_field(spec)
    if codes := spec.get("examples"):
        return NamedChoice(codes, required=False)
    values = _possible_values(spec)
    if values and values == {option.value for option in EXPLAINED.get(name, ())}:
        field.widget = ExplainedChoice(EXPLAINED[name], field_label(name))
        return field
    labels: dict[str, Any] = LABELLED.get(name, {})
    if "enum" in spec:
        labels = {value: labels.get(value) or choice_label(value) for value in spec["enum"]}
    if values and values == set(map(str, labels)):
        choices = [("", _("Empty")), *labels.items()]
        field.widget = styled(forms.ChoiceField(choices=choices)).widget
        return field
    styled(field)
    if spec.get("type") in _NUMBERS and _lowest(spec) >= 0:  # such a keypad has no minus sign
        field.widget.attrs["inputmode"] = "decimal"
    return field


def _lowest(spec: Spec) -> float:
    return float(spec["minimum"] if "minimum" in spec else spec.get("exclusiveMinimum", -1))


def _possible_values(spec: Spec) -> set[str]:
    if spec.get("type") == "integer" and spec.get("maximum", math.inf) - _lowest(spec) < 10:
        return {str(value) for value in range(int(_lowest(spec)), int(spec["maximum"]) + 1)}
    return set(map(str, spec.get("enum", ())))


def _type_of(spec: Spec) -> str:
    return str({**spec.get("anyOf", [{}])[0], **spec}.get("type", ""))


def _list_field(spec: Spec) -> forms.Field:
    item = spec.get("items", {})
    if _type_of(item) in _NUMBERS:
        numbers = NumberList(required=False)
        numbers.widget = UnfoldAdminTextInputWidget()
        return numbers
    types = {name: _type_of(column) for name, column in item.get("properties", {}).items()}
    if types and set(types.values()) <= {*_NUMBERS, "string"}:
        return styled(RowList({n: kind in _NUMBERS for n, kind in types.items()}, required=False))
    return styled(OptionalJSON(required=False))


def _help(name: str, spec: Spec, field: forms.Field, prefix: str) -> SafeString:
    sentences: list[str] = []
    if spec.get("is_required") and not prefix:  # with a prefix, the whole group is optional
        sentences.append(format_html("<b>{}</b>", _("Needed.")))
    if description := spec.get("description"):
        sentences.append(subscripts(in_words(description)))
    if isinstance(field, NumberList):
        sentences.append(_("One or more numbers, with a comma and a space between them."))
    elif isinstance(field, RowList):
        columns = ", ".join(in_sentence(field_label(column)) for column in field.columns)
        sentences.append(
            _("One line for each, with commas between: %(names)s.") % {"names": columns}
        )
    elif isinstance(field, OptionalJSON):
        names = spec.get("items", spec).get("properties", ())
        listed = format_html_join(", ", "<code>{}</code>", ((each,) for each in names))
        sentences.append(format_html(_("As JSON, with {}."), listed) if names else _("As JSON."))
    elif (default := spec.get("default")) not in (None, ""):
        usual = in_sentence(choice_label(default)) if isinstance(default, str) else figure(default)
        sentences.append(_("Empty means %(value)s.") % {"value": usual})
    text = format_html_join(" ", "{}", ((sentence,) for sentence in sentences))
    if name in ILLUSTRATED:
        context = {"text": text, "options": ILLUSTRATED[name]}
        return SafeString(get_default_renderer().render("web/illustrated_help.html", context))
    return text
