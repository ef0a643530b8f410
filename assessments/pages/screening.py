"""The timber bridges in the order of their screening, and the adding of their usual components."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from assessments import screening, screening_list
from assessments.models import Plan
from assessments.pages.screening_words import ASSUMPTION_WORDS, SOURCE_LABELS
from core.access import required_access, restrict
from core.models import Role
from web.pages import page, render, require

_PER_PAGE = 50


@page(Role.VIEWER)
def screening_page(request: HttpRequest) -> HttpResponse:
    plans = restrict(Plan.objects.all(), required_access(request))
    listed, band = screening_list.ranked(plans), request.GET.get("band", "")
    if band in screening.BANDS:
        listed = screening_list.in_band(listed, band)
    if request.method == "POST":
        require(request, Role.ENGINEER)
        _add_components(request, listed)
        return redirect(request.get_full_path())
    summary = screening_list.summary(plans)
    pages = Paginator(listed.select_related("bridge"), _PER_PAGE)
    shown = pages.get_page(request.GET.get("page"))
    return render(
        request,
        "assessments/screening.html",
        _("Timber screening"),
        summary=summary,
        test=summary["back_test"],
        band=band if band in screening.BANDS else "",
        bands=[(key, label, summary["bands"][key]) for key, label in screening.BANDS.items()],
        swings=[swing | ASSUMPTION_WORDS[swing["assumption"]] for swing in summary["swings"]],
        shown=shown,
        rows=[_row(plan) for plan in shown],
        decayed=screening_list.with_open_decay([plan.pk for plan in shown]),
        credits=screening_list.credits_in(plans),
    )


def _row(plan: Plan) -> dict[str, Any]:
    found = screening.screening_of(plan.screening or {})
    probability = found.onset_probability
    return {
        "plan": plan,
        "found": found,
        "band": "" if probability is None else screening.band_of(probability)[0],
        "climate": SOURCE_LABELS[found.climate_source],
        "question": ASSUMPTION_WORDS[found.weightiest_assumption]["question"]
        if found.weightiest_assumption
        else "",
    }


def _add_components(request: HttpRequest, listed: QuerySet[Plan]) -> None:
    if "all" not in request.POST:
        try:
            ticked = [UUID(text) for text in request.POST.getlist("bridge")]
        except ValueError:
            ticked = []
        if not ticked:
            messages.warning(request, _("Tick the bridges that are to get components."))
            return
        listed = listed.filter(bridge__any=ticked)
    is_covered = request.POST.get("wood") == "covered"
    counts = screening_list.add_components(
        listed, None if is_covered else screening_list.USUAL_TEMPLATE
    )
    sentences = {
        "bridges": ngettext(
            "%(count)s bridge got the usual components, marked as assumed.",
            "%(count)s bridges got the usual components, marked as assumed.",
            counts["bridges"],
        ),
        "had_components": ngettext(
            "%(count)s bridge had timber components already, and was left as it is.",
            "%(count)s bridges had timber components already, and were left as they are.",
            counts["had_components"],
        ),
        "without_template": ngettext(
            "No covered type fits the structural system of %(count)s bridge.",
            "No covered type fits the structural system of %(count)s bridges.",
            counts["without_template"],
        ),
    }
    said = [text % {"count": f"{counts[key]:,}"} for key, text in sentences.items() if counts[key]]
    messages.info(request, " ".join(said) or _("No bridge was chosen."))
