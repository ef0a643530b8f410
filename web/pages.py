"""Admin pages that are not a model's list or form."""

from collections.abc import Callable
from contextlib import nullcontext
from functools import wraps
from typing import Any, TypeVar

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Model, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse

from core.access import access_of, may, restrict
from core.errors import REFUSALS, as_refusal
from core.models import Role
from web.forms import show_refusal
from web.versions import merge_changes, version_of

M = TypeVar("M", bound=Model)
View = Callable[..., Any]


def require(request: HttpRequest, role: str) -> None:
    if not may(request, role):
        raise PermissionDenied


def page(role: str, *, edits: bool = False, cacheable: bool = False) -> Callable[[View], View]:
    """Needs a login, and that role in the current authority.

    `edits` is for a page whose form shows stored values as its `initial`. The form then carries
    its version, and a post holds the lock on the record that `own` gives. `cacheable` lets the
    view say for how long a browser may keep its answer.
    """

    def decorate(view: View) -> View:
        @wraps(view)
        def checked(request: Any, *args: Any, **kwargs: Any) -> Any:
            require(request, role)
            request.edits = edits
            with transaction.atomic() if _saves_edit(request) else nullcontext():
                return view(request, *args, **kwargs)

        return admin.site.admin_view(checked, cacheable)

    return decorate


def _edits(request: HttpRequest) -> bool:
    return getattr(request, "edits", False)


def _saves_edit(request: HttpRequest) -> bool:
    return _edits(request) and request.method == "POST"


def own(request: HttpRequest, queryset: QuerySet[M], pk: Any) -> M:
    if _saves_edit(request):
        queryset = queryset.select_for_update(of=["self"], no_key=True)
    return get_object_or_404(restrict(queryset, access_of(request)), pk=pk)


def render(request: HttpRequest, template: str, title: str, **context: Any) -> HttpResponse:
    shared = admin.site.each_context(request) | {"may": {r: may(request, r) for r in Role.values}}
    return TemplateResponse(request, template, {**shared, "title": title, **context})


def form_page(
    request: HttpRequest,
    title: str,
    form: forms.BaseForm,
    act: Callable[[dict[str, Any]], HttpResponse],
    template: str = "web/form.html",
    **context: Any,
) -> HttpResponse:
    """Shows the form until `act` accepts it. A service's refusal appears on the form."""
    if _edits(request):
        for name, message in merge_changes(form).items():
            form.add_error(name, message)
        context["version"] = version_of(form)
    if form.is_valid():
        try:
            return act(form.cleaned_data)
        except REFUSALS as error:
            show_refusal(form, as_refusal(error))
    return render(request, template, title, form=form, **context)


def action_form(
    request: HttpRequest,
    title: str,
    form_class: Callable[..., forms.BaseForm],
    act: Callable[[dict[str, Any]], str],
) -> HttpResponse:
    """A list action that asks something first. `act` returns the message for the list."""

    def done(cleaned: dict[str, Any]) -> HttpResponse:
        messages.success(request, act(cleaned))
        return redirect(request.get_full_path())

    selection = ("action", "select_across", "_selected_action")
    carried = [(name, value) for name in selection for value in request.POST.getlist(name)]
    form = form_class(request.POST if "asked" in request.POST else None)
    return form_page(request, title, form, done, carried=[*carried, ("asked", "1")], button=title)
