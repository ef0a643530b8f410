"""Forms in the admin's style."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.http import HttpRequest
from django.utils.translation import gettext as _
from unfold import widgets

from core.access import inspectors_of, required_access
from core.errors import Refused
from web.labels import field_label
from web.templatetags.figures import in_words

_WIDGETS = (
    (forms.CheckboxInput, widgets.UnfoldBooleanWidget),
    (forms.Select, widgets.UnfoldAdminSelectWidget),
    (forms.Textarea, widgets.UnfoldAdminTextareaWidget),
    (forms.FileInput, widgets.UnfoldAdminFileFieldWidget),
    (forms.Widget, widgets.UnfoldAdminTextInputWidget),
)


def styled(field: forms.Field) -> forms.Field:
    widget = next(ours for theirs, ours in _WIDGETS if isinstance(field.widget, theirs))()
    if hasattr(field, "choices"):
        widget.choices = field.choices
    if isinstance(field.widget, forms.Textarea):
        widget.attrs["rows"] = 3
    if isinstance(field, forms.DateField):
        widget.input_type = "date"
    field.widget = widget
    return field


class StyledForm(forms.Form):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, field in self.fields.items():
            field.label = field.label or field_label(name)
            styled(field)


class SuggestingInput(widgets.UnfoldAdminTextInputWidget):
    template_name = "web/suggesting_input.html"

    def __init__(self, suggestions: list[str]) -> None:
        super().__init__()
        self.suggestions = suggestions

    def get_context(self, name: str, value: Any, attrs: Any) -> dict[str, Any]:
        context = super().get_context(name, value, {**attrs, "list": f"{name}_list"})
        return {**context, "suggestions": self.suggestions}


def filled(cleaned: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    """The values under a prefix that were not left empty."""
    return {
        name.removeprefix(prefix): value
        for name, value in cleaned.items()
        if name.startswith(prefix) and value not in (None, "", [])
    }


def show_refusal(form: forms.BaseForm, refusal: Refused) -> None:
    """Puts each of a service's faults beside its field, if the form has that field."""
    for fault in refusal.errors or [{"cause": refusal.detail}]:
        path = fault.get("field") or ""
        name = path.partition(".")[0]
        cause = in_words(fault["cause"])
        if name in form.fields:
            form.add_error(name, cause)
        else:
            where = ", ".join(map(_place, path.split(".")))
            form.add_error(None, f"{where}: {cause}" if path else cause)


def _place(step: str) -> str:
    return (
        _("line %(number)s") % {"number": int(step) + 1} if step.isdecimal() else field_label(step)
    )


class AssignForm(StyledForm):
    def __init__(self, request: HttpRequest, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        people = inspectors_of(required_access(request).authority.pk)
        self.fields["assignee"] = styled(forms.ModelChoiceField(people, required=False))
