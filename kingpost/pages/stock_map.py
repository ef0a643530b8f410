"""The map, and the list beside it."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib import admin
from django.db.models import Avg, Count, Max, Min, QuerySet, StdDev
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.cache import patch_cache_control
from django.utils.translation import gettext as _
from rest_framework.exceptions import ValidationError

from bridges.admin import in_use
from bridges.api.filters import BridgeFilters
from bridges.models import Bridge, Material
from core.access import access_of, restrict
from core.models import Role
from kingpost.outlines import Box, outlines
from kingpost.pages.map_clusters import MOST_NAMED, clusters_of
from kingpost.pages.map_grades import COLOURINGS, NEXT_INSPECTION
from web.api.problems import problem
from web.labels import choice_label
from web.lists.marks import mark
from web.pages import page, render

_NAMED_FROM_ZOOM = 16  # closer than this, bridges that share a marker stand at one place
_MOST_LISTED = 40
_USUAL_DEVIATIONS = 5
_OUTLINES_KEPT_SECONDS = 7 * 86_400


class MapView(forms.Form):
    zoom = forms.IntegerField(min_value=0, max_value=22)
    colour = forms.ChoiceField(choices=[(name, name) for name in COLOURINGS])
    least = forms.IntegerField(min_value=0, max_value=3, required=False)


class OutlineView(forms.Form):
    zoom = forms.IntegerField(min_value=0, max_value=22)
    west = forms.FloatField(min_value=-180, max_value=180)
    south = forms.FloatField(min_value=-90, max_value=90)
    east = forms.FloatField(min_value=-180, max_value=180)
    north = forms.FloatField(min_value=-90, max_value=90)


def _in_use(request: HttpRequest) -> QuerySet[Bridge]:
    return restrict(in_use(Bridge.objects.all()), access_of(request)).order_by()


def _extent(bridges: QuerySet[Bridge]) -> dict[str, Any]:
    """`whole` holds every bridge. `usual` leaves out the few that a register has put far away."""
    wanted: dict[str, Any] = {"placed": Count("latitude"), "count": Count("*")}
    for axis in ("latitude", "longitude"):
        for function in (Min, Max, Avg, StdDev):
            wanted[f"{axis}_{function.name}"] = function(axis)
    found = bridges.aggregate(**wanted)
    extent = {"placed": found["placed"], "unplaced": found["count"] - found["placed"]}
    if not found["placed"]:
        return extent
    whole, usual = [], []
    for axis in ("latitude", "longitude"):
        low, high = found[f"{axis}_Min"], found[f"{axis}_Max"]
        middle, reach = found[f"{axis}_Avg"], _USUAL_DEVIATIONS * found[f"{axis}_StdDev"]
        whole.append((low, high))
        usual.append((max(low, middle - reach), min(high, middle + reach)))
    return extent | {
        "whole": list(zip(*whole, strict=True)),
        "usual": list(zip(*usual, strict=True)),
    }


@page(Role.VIEWER)
def map_page(request: HttpRequest) -> HttpResponse:
    setting = _extent(_in_use(request)) | {
        "tiles": settings.MAP_TILE_URL,
        "credit": settings.MAP_ATTRIBUTION,
        "legends": {name: colouring.legend for name, colouring in COLOURINGS.items()},
        "words": {
            "cluster": _("{count} bridges. {grade}: {worst}."),
            "here": _("{count} bridges stand here."),
            "inView": _("In view: {count} of {all}"),
            "picked": _("Ticked: {count}"),
            "failed": _("The bridges could not be loaded. Load the page again."),
        },
    }
    actions = admin.site.get_model_admin(Bridge).get_actions(request)
    return render(
        request,
        "kingpost/map.html",
        _("Map"),
        setting=setting,
        colourings=COLOURINGS,
        materials=[(value, choice_label(value)) for value in Material.values],
        actions=[
            (name, label)
            for _function, name, label in filter(None, actions.values())
            if not name.startswith("export_")
        ],
    )


def _refusal(*unread: str) -> HttpResponse:
    return problem(400, f"These cannot be read: {', '.join(unread)}.")


def _in_view(request: HttpRequest) -> tuple[QuerySet[Any], dict[str, Any]] | HttpResponse:
    """The bridges with their `grade`, and what was asked for. Else the refusal."""
    view = MapView(request.GET)
    chosen = BridgeFilters(request.GET, _in_use(request).exclude(latitude=None))
    try:
        if not (view.is_valid() and chosen.is_valid()):
            return _refusal(*view.errors, *chosen.errors)
        bridges = chosen.qs.order_by()
    except ValidationError:
        return problem(400, "The box cannot be read.")
    graded = bridges.annotate(grade=COLOURINGS[view.cleaned_data["colour"]].grade())
    if least := view.cleaned_data["least"]:
        graded = graded.filter(grade__gte=least)
    return graded, view.cleaned_data


@page(Role.VIEWER)
def markers(request: HttpRequest) -> HttpResponse:
    if isinstance(asked := _in_view(request), HttpResponse):
        return asked
    bridges, view = asked
    clusters = clusters_of(bridges, view["zoom"])
    is_close = view["zoom"] >= _NAMED_FROM_ZOOM
    shown = [each.ids[:MOST_NAMED] if is_close or each.count == 1 else [] for each in clusters]
    named = Bridge.objects.filter(pk__any=[pk for ids in shown for pk in ids])
    names = {bridge.pk: str(bridge) for bridge in named.only("code", "name", "simulated")}
    found = [
        {
            "x": each.longitude,
            "y": each.latitude,
            "count": each.count,
            "grades": each.grades,
            "worst": each.worst,
            "bridges": [(names[pk], reverse("bridge", args=[pk]), pk) for pk in ids if pk in names],
        }
        for each, ids in zip(clusters, shown, strict=True)
    ]
    return JsonResponse({"markers": found})


@page(Role.VIEWER)
def listed(request: HttpRequest) -> HttpResponse:
    """The gravest of the bridges in view, as a piece of the page."""
    if isinstance(asked := _in_view(request), HttpResponse):
        return asked
    bridges, view = asked
    colouring = COLOURINGS[view["colour"]]
    bridges = bridges.only("code", "name", "simulated", "road", "latitude", "longitude")
    bridges = bridges.annotate(next_inspection=NEXT_INSPECTION)
    found = list(bridges.order_by("-grade", *colouring.order, "code")[: _MOST_LISTED + 1])
    rows = [
        (bridge, mark(colouring.levels[bridge.grade], colouring.legend[bridge.grade]))
        for bridge in found[:_MOST_LISTED]
    ]
    context = {"rows": rows, "has_more": len(found) > _MOST_LISTED}
    return HttpResponse(render_to_string("kingpost/map_list.html", context))


@page(Role.VIEWER, cacheable=True)
def background(request: HttpRequest) -> HttpResponse:
    view = OutlineView(request.GET)
    if not view.is_valid():
        return _refusal(*view.errors)
    zoom = view.cleaned_data.pop("zoom")
    found = outlines(Box(**view.cleaned_data), zoom)
    response = JsonResponse(found, json_dumps_params={"separators": (",", ":")})
    patch_cache_control(response, private=True, max_age=_OUTLINES_KEPT_SECONDS)
    return response
