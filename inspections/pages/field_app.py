"""The field app's page and the files that install it. The app is a client of the API."""

import hashlib
import json
from pathlib import Path
from typing import Any, cast
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.templatetags.static import static
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from django.views.i18n import JavaScriptCatalog

from bridges.models import Bridge
from core.access import required_access
from core.models import Role
from inspections.field_pack import catalogue
from web.pages import own, page

_STATIC = Path(__file__).parents[1] / "static"
_PAGE = "inspections/field_app.html"


@require_safe
def translations(request: HttpRequest) -> HttpResponse:
    return cast(HttpResponse, JavaScriptCatalog.as_view(packages=["inspections"])(request))


@page(Role.INSPECTOR)
def field_app(request: HttpRequest, pk: str | None = None) -> HttpResponse:
    """With a bridge's id, the app opens that bridge, and `?inspection=ID` one of its visits."""
    if pk:
        bridge = own(request, Bridge.objects.all(), pk)
        if "inspection" in request.GET:
            try:
                own(request, bridge.inspections.all(), UUID(request.GET["inspection"]))
            except ValueError:
                raise Http404 from None
    setting = {
        "user": request.user.get_username(),
        "authority": required_access(request).authority.code,
    }
    return render(request, _PAGE, {"setting": setting, "catalogue": catalogue()})


@require_safe
def empty_page(request: HttpRequest) -> HttpResponse:
    """The page as the device keeps it. It holds nothing of any person or bridge."""
    return render(request, _PAGE, {"catalogue": catalogue()})


@require_safe
def manifest(request: HttpRequest) -> HttpResponse:
    icons = [
        {
            "src": static(f"inspections/icon-{size}.png"),
            "sizes": f"{size}x{size}",
            "type": "image/png",
            "purpose": purpose,
        }
        for size in (192, 512)
        for purpose in ("any", "maskable")
    ]
    start = reverse("field-app")
    described: dict[str, Any] = {
        "name": _("Kingpost field app"),
        "short_name": "Kingpost",
        "description": _("Inspect bridges, with or without a connection."),
        "id": start,
        "start_url": start,
        "scope": start,
        "display": "standalone",
        "background_color": "#0f766e",
        "theme_color": "#0f766e",
        "icons": icons,
    }
    return JsonResponse(described, content_type="application/manifest+json")


@require_safe
@never_cache
def service_worker(request: HttpRequest) -> HttpResponse:
    """Served beside the app, because a worker controls only the pages below its own address.

    It names a digest of the app's files, so a device renews them when any of them has changed.
    """
    files = sorted(path for path in _STATIC.rglob("*.*") if path.is_file())
    digest = hashlib.sha256(empty_page(request).content + translations(request).content)
    for path in files:
        digest.update(path.read_bytes())
    kept = {
        "version": digest.hexdigest()[:16],
        "page": reverse("field-page"),
        "files": [
            reverse("field-translations"),
            reverse("field-manifest"),
            *(static(path.relative_to(_STATIC).as_posix()) for path in files),
        ],
    }
    context = {"kept": json.dumps(kept)}
    return render(request, "inspections/worker.js", context, content_type="text/javascript")
