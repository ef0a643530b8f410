"""Saves and removes a view of a list. `templatetags/saved_views.py` shows them."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.urls import NoReverseMatch, reverse
from django.utils.translation import gettext as _

from core.errors import REFUSALS, as_refusal
from core.models import Role
from kingpost import services
from kingpost.models import SavedView
from web.pages import page

_NOT_KEPT = ("p", "page", "e")  # a page's number, and the admin's mark of a bad filter


def kept_query(query: QueryDict) -> str:
    """In one order, so that the same filters always give the same text."""
    kept = QueryDict(mutable=True)
    for name, values in sorted(query.lists()):
        if name not in _NOT_KEPT and any(values):
            kept.setlist(name, values)
    return kept.urlencode()


def address_of(view: SavedView) -> str:
    return f"{reverse(view.page)}?{view.query}"


class ViewForm(forms.Form):
    page = forms.CharField(max_length=100)
    query = forms.CharField(required=False)
    name = forms.CharField(required=False)
    shared = forms.BooleanField(required=False)
    remove = forms.UUIDField(required=False)

    def clean_page(self) -> str:
        try:
            reverse(self.cleaned_data["page"])
        except NoReverseMatch:
            raise forms.ValidationError(_("There is no such list.")) from None
        return str(self.cleaned_data["page"])

    def clean_query(self) -> str:
        return kept_query(QueryDict(self.cleaned_data["query"]))


@page(Role.VIEWER)
def change_view(request: Any) -> HttpResponse:
    form = ViewForm(request.POST)
    if not form.is_valid():
        if request.method == "POST":
            messages.error(request, _("The view could not be read, and was not saved."))
        return redirect("admin:index")
    given, user, access = form.cleaned_data, request.user, request.access
    if view_id := given.pop("remove"):
        view = get_object_or_404(services.views_for(user, access), pk=view_id)
        services.remove_view(view, user, access)
        messages.success(request, _("The view “%(name)s” is removed.") % {"name": view})
    else:
        try:
            view = services.save_view(user, access, **given)
            messages.success(request, _("The view “%(name)s” is saved.") % {"name": view})
        except REFUSALS as error:
            messages.error(request, as_refusal(error).detail)
    return redirect(f"{reverse(given['page'])}?{given['query']}")
