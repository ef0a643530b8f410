"""The form in which an engineer enters one capacity check of a component."""

from functools import partial
from typing import Any

from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from bridges import services
from bridges.models import Component
from bridges.pages.dated import QUESTION, edit_of, question_fields
from bridges.pages.effect import showing_effect
from calcs.registry import CAPACITY_CHECKS, with_section
from core.models import Role
from core.schemas import flat_fields
from web.forms import StyledForm, filled
from web.input_forms import form_fields
from web.labels import calculation_title
from web.pages import form_page, own, page

_NATIONAL = ("gamma_g", "gamma_q", "gamma_m", "k_cr", "deflection_ratio")


@page(Role.ENGINEER, edits=True)
def check_page(request: HttpRequest, pk: str, name: str) -> HttpResponse:
    component = own(request, Component.objects.select_related("bridge"), pk)
    if (check := CAPACITY_CHECKS.get(name)) is None:
        raise Http404
    form = StyledForm(request.POST or None, initial=(component.capacity or {}).get(name))
    form.fields = form_fields(flat_fields(check.inputs))
    form.fields.pop("as_of", None)
    form.fields |= question_fields()

    @transaction.atomic
    def save(cleaned: dict[str, Any]) -> HttpResponse:
        inputs = {key: value for key, value in filled(cleaned).items() if key not in QUESTION}
        locked = Component.objects.select_for_update(no_key=True).get(pk=component.pk)
        locked.capacity = {
            other: kept for other, kept in (locked.capacity or {}).items() if other != name
        }
        if "remove" not in request.POST:
            check.inputs.model_validate(
                with_section(name, inputs, locked.width_mm, locked.depth_mm)
            )
            locked.capacity[name] = inputs
        services.save_component(locked, edit_of(cleaned))
        return redirect("component", locked.pk)

    intro = check.summary
    for size, value in with_section(name, {}, component.width_mm, component.depth_mm).items():
        form.fields[size].widget.attrs["placeholder"] = f"{value:g}"
        form.fields[size].help_text = _("Empty means the component's own, as built.")
    for factor in form.fields.keys() & _NATIONAL:
        form.fields[factor].help_text = _("Empty means the value in your authority's settings.")
    removable = name in (component.capacity or {})
    title = f"{calculation_title(name)}: {component.name}, {component.bridge}"
    shown = {"intro": intro, "removable": removable, "in_columns": True}
    view = partial(form_page, request, title, form, save, "web/form.html", **shown)
    return showing_effect(request, lambda: [component.bridge_id], view)
