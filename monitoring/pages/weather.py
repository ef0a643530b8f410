"""The weather settings: the source, how fetching stands, and the stored cells."""

from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from accounts.services import save_authority
from core.access import required_access, restrict
from core.errors import Conflict
from core.models import Authority, Role
from core.models.authority import WeatherSource
from monitoring.models import WeatherCell
from monitoring.models.weather import position_in_words
from monitoring.weather import services
from monitoring.weather.credits import credit_of
from monitoring.weather.grids import GRIDS
from monitoring.weather.providers import provider_of
from monitoring.weather.status import status_of
from web.pages import own, page, render, require

_PER_PAGE = 50
_MOST_POSITIONS = 200


@page(Role.VIEWER)
def weather_page(request: HttpRequest) -> HttpResponse:
    access = required_access(request)
    if request.method == "POST":
        try:
            _act(request, access.authority)
        except Conflict as refusal:
            messages.error(request, refusal.detail)
        return redirect("admin:index" if "decline" in request.POST else "weather")
    cells = restrict(WeatherCell.objects.defer("days"), access)
    troubled_first = cells.order_by("-error", "source", "latitude", "longitude")
    shown = Paginator(troubled_first, _PER_PAGE).get_page(request.GET.get("page"))
    credits = {
        (credit.link or credit.text): credit
        for credit in sorted(credit_of(cell) for cell in shown if cell.first_day)
    }
    offers = {}
    for source in GRIDS:
        centres = sorted(services.centres_for(access.authority.pk, source))
        offers[str(source)] = {
            "host": provider_of(source).host,
            "count": len(centres),
            "positions": [position_in_words(*centre) for centre in centres[:_MOST_POSITIONS]],
            "more": max(len(centres) - _MOST_POSITIONS, 0),
        }
    return render(
        request,
        "monitoring/weather.html",
        _("Weather"),
        status=status_of(access.authority),
        offers=offers,
        shown=shown,
        credits=credits.values(),
    )


def _act(request: HttpRequest, authority: Authority) -> None:
    posted = request.POST
    if "fetch" in posted:
        require(request, Role.ENGINEER)
        services.fetch_soon(authority)
        messages.info(request, _("The weather will be fetched as soon as the service allows."))
    elif "remove" in posted:
        require(request, Role.ENGINEER)
        try:
            services.delete_cell(own(request, WeatherCell.objects.all(), UUID(posted["remove"])))
        except ValueError:
            raise Http404 from None
        messages.success(request, _("The weather was removed."))
    else:
        require(request, Role.ADMIN)
        _choose(request, authority)


@transaction.atomic
def _choose(request: HttpRequest, authority: Authority) -> None:
    authority = Authority.objects.select_for_update(no_key=True).get(pk=authority.pk)
    source = request.POST.get("weather_source")
    if "decline" in request.POST:
        said = _("You will not be asked again. The choice stays open under Settings.")
    elif source not in WeatherSource.values:
        raise Conflict(_("Choose where the weather comes from."))
    elif source == WeatherSource.NONE:
        authority.weather_source = source
        said = _("No weather is fetched. What is stored stays in use.")
    else:
        authority.weather_source = source
        said = _("The weather is being fetched. Open this page again to see how far it has come.")
    authority.weather_offer_answered = True
    save_authority(authority)
    messages.success(request, said)
