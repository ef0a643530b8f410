"""The page for a bridge's structural model, which is drawn as it is typed."""

from functools import partial
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from pydantic import ValidationError

from assessments.rating import services, suggestions
from assessments.rating.drawing.structure import as_typed
from assessments.rating.pages.structure_form import ADD_COMPONENTS, StructureForm
from bridges import services as inventory
from bridges.models import Bridge
from bridges.pages.effect import showing_effect
from calcs.inputs import NotAssessed, causes
from calcs.rating.catalogue import STRUCTURES
from calcs.rating.structure import SUPPLIED_FIELDS
from core.errors import as_refusal
from core.models import Role
from web.labels import field_label, in_sentence, name_and_unit
from web.pages import form_page, own, page


def _calculation(request: HttpRequest, bridge: Bridge) -> str:
    stored = next(iter(bridge.structure or ()), None)
    name = request.GET.get("kind") or stored or suggestions.likely_calculation(bridge)
    if name not in STRUCTURES:
        raise Http404
    return name


def _sketch(form: StructureForm) -> dict[str, Any]:
    """The pictures, with stand-ins for what is still empty; or why there are none."""
    typed = form.typed()
    lacking = suggestions.stand_ins(form.model, typed)
    try:
        structure = form.model.model_validate(typed | lacking)
        pictures = as_typed(structure.drawing(), structure.members())
    except ValidationError as error:
        faults = [
            f"{field_label(path.partition('.')[0])}: {cause}" if path else cause
            for path, cause in causes(error)[:4]
        ]
        return {"faults": faults}
    except NotAssessed as error:
        return {"faults": [str(error)]}
    return {"pictures": pictures, "lacking": [in_sentence(name_and_unit(n)[0]) for n in lacking]}


@page(Role.ENGINEER)
def sketch(request: HttpRequest, pk: str) -> HttpResponse:
    """The drawing of a form that is being typed. It stores nothing."""
    bridge = own(request, Bridge.objects.all(), pk)
    form = StructureForm(_calculation(request, bridge), request.POST)
    return TemplateResponse(request, "assessments/rating/sketch.html", {"sketch": _sketch(form)})


@page(Role.ENGINEER, edits=True)
def structure_page(request: HttpRequest, pk: str) -> HttpResponse:
    bridge = own(request, Bridge.objects.all(), pk)
    name = _calculation(request, bridge)
    stored = (bridge.structure or {}).get(name)
    initial = stored or suggestions.starting_inputs(bridge, name)
    form = StructureForm(name, request.POST or None, initial)
    had_a_model = bool(bridge.structure)
    form.fields[ADD_COMPONENTS].initial = stored is None

    @transaction.atomic
    def save(cleaned: dict[str, Any]) -> HttpResponse:
        if "remove" in request.POST:
            bridge.structure = None
            inventory.save_bridge(bridge)
            return redirect("bridge", bridge.pk)
        kept = {key: value for key, value in initial.items() if key in SUPPLIED_FIELDS}
        inputs = kept | form.typed()
        try:
            form.model.model_validate(inputs)
        except ValidationError as error:
            raise form.placed(as_refusal(error)) from error
        services.save_structure(bridge, {name: inputs})
        if cleaned[ADD_COMPONENTS] and (count := len(services.add_components(bridge))):
            added = ngettext("Added %(count)s component.", "Added %(count)s components.", count)
            messages.success(request, added % {"count": count})
        return redirect("rating", bridge.pk)

    view = partial(
        form_page,
        request,
        _("Structural model of %(bridge)s") % {"bridge": bridge},
        form,
        save,
        "assessments/rating/structure.html",
        bridge=bridge,
        kind=name,
        kinds=[(key, suggestions.KINDS[key]) for key in STRUCTURES],
        is_suggested=stored is None and bool(initial),
        had_a_model=had_a_model,
        sketch=partial(_sketch, form),  # once the form has been merged with a colleague's changes
    )
    return showing_effect(request, lambda: [bridge.pk], view)
