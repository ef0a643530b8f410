"""The search's page, and the suggestions under its box. Both also find the menu's pages."""

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from core.access import required_access
from core.models import Role
from kingpost.navigation import MENU, pages_for
from kingpost.search import Group, Hit, find
from web.lists.words import words_of
from web.pages import page, render

_SUGGESTED, _LISTED = 4, 20


def _groups(request: HttpRequest, most: int) -> list[Group]:
    text = request.GET.get("q", "")
    words = words_of(text.casefold())
    pages = [
        Hit("page", str(each.title), str(section.title), each.address)
        for section in MENU
        for each in pages_for(request, section)
        if words and all(word in each.title.casefold() for word in words)
    ]
    groups = find(required_access(request), text, most)
    return [*groups, Group(_("Pages"), pages[:most])] if pages else groups


@page(Role.VIEWER)
def search_page(request: HttpRequest) -> HttpResponse:
    return render(request, "kingpost/search.html", _("Search"), groups=_groups(request, _LISTED))


@page(Role.VIEWER)
def suggestions(request: HttpRequest) -> HttpResponse:
    found = {"groups": _groups(request, _SUGGESTED)}
    return HttpResponse(render_to_string("kingpost/search_suggestions.html", found))
