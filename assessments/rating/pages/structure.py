"""The form for a bridge's structural model, which is drawn as it is typed, and for its ties."""

from functools import partial
from typing import Any

from django import forms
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
from bridges import services as inventory
from bridges.models import Bridge
from bridges.pages.effect import showing_effect
from calcs.inputs import NotAssessed, causes
from calcs.rating.catalogue import STRUCTURES
from calcs.rating.structure import SUPPLIED_FIELDS
from core.models import Role
from core.schemas import flat_fields
from web.forms import StyledForm, filled, styled
from web.input_forms import form_fields
from web.labels import field_label, in_sentence, name_and_unit
from web.pages import form_page, own, page

_ADD_COMPONENTS = "add_components"
# These lead the form, in this order. The other required ones follow, and the rest are folded away.
_FIRST = (
    "type", "system", "spans_m", "span_m", "height_m", "rise_m", "panels", "carriageway_m",
    "deck_width_m", "girders", "spacing_m", "material", "width_mm", "depth_mm", "strength_class",
    "service_class", "deck_stiffness_knm2_per_m", "prestress_mpa", "lateral_length_mm",
)  # fmt: skip


class StructureForm(StyledForm):
    def __init__(self, calculation: str, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.inputs = STRUCTURES[calculation]
        sources = {n: f for n, f in flat_fields(self.inputs).items() if n not in SUPPLIED_FIELDS}
        self.fields = form_fields(sources)
        self.needed = [n for n in self.fields if self.inputs.model_fields[n].is_required()]
        self.leading = list(dict.fromkeys([*(n for n in _FIRST if n in self.fields), *self.needed]))
        self.fields[_ADD_COMPONENTS] = styled(
            forms.BooleanField(
                required=False,
                initial=True,
                label=_("Add a component for each member that has none"),
                help_text=_("Visits report on components, and so reach the model."),
            )
        )

    def main_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self.leading]

    def further_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in (*self.leading, _ADD_COMPONENTS)]

    def has_further_values(self) -> bool:
        return any(
            field.errors or field.value() not in (None, "") for field in self.further_fields()
        )

    def typed(self) -> dict[str, Any]:
        """What could be read of the fields."""
        if not self.is_bound:
            return {name: value for name, value in self.initial.items() if name in self.fields}
        self.is_valid()
        return {n: v for n, v in filled(self.cleaned_data).items() if n != _ADD_COMPONENTS}


def _calculation(request: HttpRequest, bridge: Bridge) -> str:
    stored = next(iter(bridge.structure or ()), None)
    name = request.GET.get("kind") or stored or suggestions.likely_calculation(bridge)
    if name not in STRUCTURES:
        raise Http404
    return name


def _sketch(form: StructureForm) -> dict[str, Any]:
    """The pictures, with stand-ins for what is still empty; or why there are none."""
    typed = form.typed()
    needed = [*form.needed, *(["strength_class"] if "properties" not in typed else [])]
    try:
        usual = suggestions.stand_ins(typed)
        lacking = {
            n: usual[n] for n in needed if n in usual and n in form.fields and n not in typed
        }
        structure = form.inputs.model_validate(lacking | typed)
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
    form = StructureForm(name, request.POST or None, initial=initial)
    had_a_model = bool(bridge.structure)
    form.fields[_ADD_COMPONENTS].initial = stored is None

    @transaction.atomic
    def save(cleaned: dict[str, Any]) -> HttpResponse:
        if "remove" in request.POST:
            bridge.structure = None
            inventory.save_bridge(bridge)
            return redirect("bridge", bridge.pk)
        kept = {key: value for key, value in initial.items() if key in SUPPLIED_FIELDS}
        inputs = kept | form.typed()
        form.inputs.model_validate(inputs)  # so that each fault appears beside its field
        bridge.structure = {name: inputs}
        inventory.save_bridge(bridge)
        if cleaned[_ADD_COMPONENTS] and (count := len(services.add_components(bridge))):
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
