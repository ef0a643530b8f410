"""The pages of permits: the list, the form with its map, and the answer."""

from typing import Any
from uuid import UUID

from django import forms
from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import F, Max, Min, QuerySet
from django.db.models.lookups import IsNull
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from rest_framework.exceptions import ValidationError as ApiRefusal

from assessments.rating import documents, permits, services
from assessments.rating.drawing.vehicle import vehicle_picture
from assessments.rating.library import vehicle_named
from assessments.rating.models import Permit, Vehicle
from bridges.api.filters import BridgeFilters
from bridges.models import Bridge
from calcs.rating import vehicles
from core.access import access_of, required_access, restrict
from core.errors import Refused
from core.models import Role
from pipeline.progress import progress_of
from pipeline.table import Kind
from web.forms import StyledForm, filled
from web.input_fields import NumberList
from web.pages import form_page, own, page, render, require

_MOST_OFFERED = 200
_TYPED = ("axle_loads_kn", "axle_spacings_m", "track_m")


class PermitForm(StyledForm):
    vehicle = forms.ChoiceField(label=gettext_lazy("Vehicle"), required=False)
    axle_loads_kn = NumberList(
        widget=forms.TextInput,
        label=gettext_lazy("Axle loads (kN)"),
        required=False,
        help_text=gettext_lazy("From the front, as 80, 4 x 120. A tonne is 9.81 kN."),
    )
    axle_spacings_m = NumberList(
        widget=forms.TextInput,
        label=gettext_lazy("Axle spacings (m)"),
        required=False,
        help_text=gettext_lazy("One fewer than the axles, as 3.2, 3 x 1.4."),
    )
    track_m = forms.FloatField(
        label=gettext_lazy("Track (m)"),
        required=False,
        help_text=gettext_lazy("Between the centres of the wheels. Empty means 2."),
    )
    reference = forms.CharField(
        label=gettext_lazy("Reference"),
        required=False,
        max_length=200,
        help_text=gettext_lazy("Such as the haulier and the route."),
    )


def _vehicle_choices(request: HttpRequest) -> list[tuple[str, Any]]:
    own_vehicles = restrict(Vehicle.objects.all(), access_of(request))
    groups = {
        _("Your library"): [(str(v.pk), f"{v.name} ({v.gross_t:.0f} t)") for v in own_vehicles],
        _("From the standards"): [
            (n, f"{n} ({v.gross_t:.0f} t)") for n, v in vehicles.LIBRARY.items()
        ],
    }
    return [
        ("", _("Type its axles")),
        *((title, found) for title, found in groups.items() if found),
    ]


def _in_use(request: HttpRequest) -> QuerySet[Bridge]:
    bridges = Bridge.objects.filter(evidence_only=False).exclude(status=Bridge.Status.RETIRED)
    return restrict(bridges, access_of(request))


def _ids(texts: list[str]) -> list[UUID]:
    try:
        return list(dict.fromkeys(UUID(text) for text in texts))
    except ValueError:
        raise Refused(_("A bridge's id cannot be read.")) from None


def _offer(bridge: Bridge) -> dict[str, Any]:
    return {
        "id": bridge.pk,
        "name": str(bridge),
        "place": None if bridge.latitude is None else (bridge.latitude, bridge.longitude),
        "modelled": bool(bridge.structure),
    }


@page(Role.ENGINEER)
def offers(request: HttpRequest) -> HttpResponse:
    """The bridges that match a search or lie in a view of the map, those with models first."""
    asked = {name: request.GET[name] for name in ("search", "bbox") if name in request.GET}
    chosen = BridgeFilters(asked, _in_use(request))
    try:
        found = chosen.qs if chosen.is_valid() else Bridge.objects.none()
    except ApiRefusal:
        found = Bridge.objects.none()
    ordered = found.order_by(IsNull(F("structure"), True), "code")[: _MOST_OFFERED + 1]
    listed = [_offer(bridge) for bridge in ordered]
    return JsonResponse({"bridges": listed[:_MOST_OFFERED], "more": len(listed) > _MOST_OFFERED})


@page(Role.ENGINEER)
def new_page(request: HttpRequest) -> HttpResponse:
    """`bridges` in the address start the route, and `again` copies an earlier permit."""
    authority, initial = required_access(request).authority, {}
    try:
        route = _ids((request.POST or request.GET).getlist("bridges"))
        again = [] if request.POST else _ids(request.GET.getlist("again"))
    except Refused as refusal:
        messages.error(request, refusal.detail)
        return redirect("permit-new")
    if again:
        earlier = own(request, Permit.objects.all(), again[0])
        route, initial = earlier.route, earlier.vehicle | {"reference": earlier.reference}
    form = PermitForm(request.POST or None, initial=initial)
    chooser: Any = form.fields["vehicle"]
    chooser.choices = _vehicle_choices(request)

    def ask(cleaned: dict[str, Any]) -> HttpResponse:
        typed = {name: value for name, value in filled(cleaned).items() if name in _TYPED}
        if cleaned["vehicle"] and typed:
            raise Refused(_("Choose a vehicle or type its axles, not both."))
        if not route:
            raise Refused(_("Choose at least one bridge."))
        if cleaned["vehicle"]:
            vehicle = vehicle_named(authority, cleaned["vehicle"])
        else:
            vehicle = vehicles.Vehicle.model_validate(typed)
        permit = services.request_permit(authority, vehicle, route, cleaned["reference"])
        return redirect("permit", permit.pk)

    chosen = restrict(Bridge.objects.all(), access_of(request)).in_bulk(route)
    setting = _in_use(request).aggregate(
        south=Min("latitude"), west=Min("longitude"), north=Max("latitude"), east=Max("longitude")
    )
    setting |= {"tiles": settings.MAP_TILE_URL, "credit": settings.MAP_ATTRIBUTION}
    setting["route"] = [_offer(chosen[pk]) for pk in route if pk in chosen]
    template = "assessments/rating/permit_form.html"
    return form_page(request, _("May this vehicle cross?"), form, ask, template, setting=setting)


@page(Role.VIEWER)
def permit_page(request: HttpRequest, pk: str) -> HttpResponse:
    """A post signs it, or deletes it."""
    permit = own(request, Permit.objects.all(), pk)
    if request.method == "POST":
        require(request, Role.ENGINEER)
        try:
            if "delete" in request.POST:
                services.delete_permit(permit)
                return redirect("permits")
            services.sign_permit(permit)
        except Refused as refusal:
            messages.error(request, refusal.detail)
        return redirect("permit", permit.pk)
    crossings = permits.crossings_of(permit)
    return render(
        request,
        "assessments/rating/permit.html",
        _("Permit: %(permit)s") % {"permit": permit},
        permit=permit,
        sentence=documents.route_in_words(permit, crossings),
        worst=permits.worst_of(crossings),
        rows=documents.crossing_rows(crossings),
        changed=permits.changed_since(permit),
        vehicle=permit.typed_vehicle,
        picture=vehicle_picture(permit.typed_vehicle),
        scope=documents.scope_in_words(),
        progress=None if permit.answered_at else progress_of(Kind.PERMIT, permit.pk),
    )


@page(Role.VIEWER)
def list_page(request: HttpRequest) -> HttpResponse:
    listed = restrict(Permit.objects.defer("crossings"), access_of(request))
    pages = Paginator(listed, 50).get_page(request.GET.get("page"))
    return render(request, "assessments/rating/permits.html", _("Permits"), pages=pages)
