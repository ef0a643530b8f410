"""The form that says which members each component stands for, and which members are lost."""

from functools import partial
from typing import Any

from django import forms
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from assessments.rating import services
from assessments.rating.modelling import entered_structure
from assessments.rating.ties import Tie, ties_of
from bridges.models import Bridge, Component
from bridges.pages.effect import showing_effect
from core.models import Role
from web.pages import form_page, own, page


def _hint(part: Component, tie: Tie | None) -> str:
    if tie is None and part.kind == "connection":
        return _("Choose the members that it joins, and it takes their force.")
    if tie is None:
        return _("It is no part of the model.")
    if tie.origin == "entered":
        return ""
    names = Truncator(", ".join(member.name for member in tie.members)).chars(120)
    return _("With none chosen, it is taken to be: %(members)s.") % {"members": names}


@page(Role.ENGINEER, edits=True)
def ties_page(request: HttpRequest, pk: str) -> HttpResponse:
    bridge = own(request, Bridge.objects.all(), pk)
    if not bridge.structure:
        return redirect("structure", bridge.pk)
    structure = entered_structure(bridge)[1]
    members, parts = structure.members(), list(bridge.components.all())
    ties, choices = ties_of(parts, members), [(member.key, member.name) for member in members]
    shown = [p for p in parts if p.members or p.kind not in Component.NOT_LOAD_BEARING]
    initial = {str(part.pk): part.members for part in shown}
    initial["lost"] = [state.member for state in structure.states if state.lost]
    form = forms.Form(request.POST or None, initial=initial)

    def chooser(label: str, hint: str) -> forms.Field:
        widget = forms.SelectMultiple({"size": min(len(choices), 5), "class": "kp-input"})
        return forms.MultipleChoiceField(
            choices=choices, required=False, label=label, help_text=hint, widget=widget
        )

    form.fields["lost"] = chooser(
        _("Members that are broken or gone"), _("The bridge is rated without them.")
    )
    for part in shown:
        hint = _hint(part, ties.get(part.pk))
        form.fields[str(part.pk)] = chooser(f"{part.code} {part.name}", hint)

    @transaction.atomic
    def save(cleaned: dict[str, Any]) -> HttpResponse:
        services.tie(bridge, {part.pk: cleaned[str(part.pk)] for part in shown})
        services.set_lost_members(bridge, cleaned["lost"])
        if "add_components" in request.POST:
            services.add_components(bridge)
        return redirect("rating", bridge.pk)

    title = _("Members and components of %(bridge)s") % {"bridge": bridge}
    view = partial(form_page, request, title, form, save, "assessments/rating/ties.html")
    return showing_effect(request, lambda: [bridge.pk], view)
