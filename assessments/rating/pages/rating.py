"""The pages of a bridge's rating: the current one, its signing, a signed one, and the list."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessments.answers import stored_plan
from assessments.methods.rating import KIND, RatingAnswer
from assessments.rating import services, summary
from assessments.rating.documents import sheet_of_signed
from assessments.rating.presentation import ShownRating
from assessments.sheets import sheet_of
from bridges.models import Bridge
from core.access import access_of, restrict
from core.models import Role
from pipeline.progress import progress_of
from pipeline.table import Kind
from web.forms import StyledForm
from web.pages import form_page, own, page, render, require


class SigningForm(StyledForm):
    note = forms.CharField(label=gettext_lazy("Note"), required=False, max_length=2000)


def _chosen_load(request: HttpRequest, shown: ShownRating | None) -> Any:
    if shown is None:
        return None
    place = request.GET.get("load", "")[:4]
    return (shown.load_at(int(place)) if place.isdecimal() else None) or shown.load_at()


@page(Role.VIEWER)
def rating_page(request: HttpRequest, pk: str) -> HttpResponse:
    """A post signs the rating that the page showed."""
    bridge = own(request, Bridge.objects.all(), pk)
    if request.method == "POST":
        require(request, Role.ENGINEER)
    is_stale = stored_plan(bridge)["stale"]
    result = bridge.results.filter(kind=KIND).first() if bridge.structure else None
    answer = result.answer_as(RatingAnswer) if result else None
    shown = ShownRating.current(result) if result else None

    def sign(cleaned: dict[str, Any]) -> HttpResponse:
        services.sign_rating(bridge, cleaned["note"], request.POST.get("digest") or "unread")
        messages.success(request, _("The rating is signed."))
        return redirect("rating", bridge.pk)

    return form_page(
        request,
        _("Load rating of %(bridge)s") % {"bridge": bridge},
        SigningForm(request.POST or None),
        sign,
        "assessments/rating/rating.html",
        bridge=bridge,
        answer=answer,
        shown=shown,
        load=_chosen_load(request, shown),
        sheet=sheet_of(result) if result else None,
        is_stale=is_stale and bool(bridge.structure),
        progress=progress_of(Kind.RATE, bridge.pk) if is_stale else None,
        signature=summary.signature_of(bridge, answer),
        signed_before=bridge.signed_ratings.defer("inputs", "diagrams", "sheet")[:20],
    )


@page(Role.VIEWER)
def signed_page(request: HttpRequest, pk: str) -> HttpResponse:
    signed = own(request, summary.signed_with_current_digest().select_related("bridge"), pk)
    shown = ShownRating.signed(signed)
    return render(
        request,
        "assessments/rating/signed.html",
        _("Signed load rating of %(bridge)s") % {"bridge": signed.bridge},
        bridge=signed.bridge,
        signed=signed,
        answer=shown.answer,
        shown=shown,
        load=_chosen_load(request, shown),
        sheet=sheet_of_signed(signed),
    )


@page(Role.VIEWER)
def list_page(request: HttpRequest) -> HttpResponse:
    modelled = restrict(Bridge.objects.filter(structure__isnull=False), access_of(request))
    ordered = summary.with_rating(modelled.exclude(status=Bridge.Status.RETIRED)).order_by(
        F("rated_posting_t").asc(nulls_last=True), F("rating_factor").asc(nulls_first=True), "code"
    )
    bridges = Paginator(ordered, 50).get_page(request.GET.get("page"))
    ids = [bridge.pk for bridge in bridges]
    answers, signed = summary.ratings_of(ids), summary.newest_signed(ids)
    rows = [(bridge, answers.get(bridge.pk), signed.get(bridge.pk)) for bridge in bridges]
    return render(
        request, "assessments/rating/list.html", _("Load ratings"), rows=rows, pages=bridges
    )
