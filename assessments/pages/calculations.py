"""The registry of calculations as forms, and the reality check."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from assessments.models import Result
from assessments.pages.wood_moisture import calculation_section
from assessments.reality import reality_check
from calcs.registry import CALCULATIONS
from core.access import required_access, restrict
from core.errors import PastLimit
from core.models import Role
from core.schemas import flat_fields
from web.forms import StyledForm, filled
from web.input_forms import form_fields
from web.labels import calculation_title
from web.pages import form_page, page, render
from web.what_ifs import check_what_if, run_what_if

_MOST_CASES = 500

_PREDICTIONS = {
    "probability": "The chance that decay has begun",
    "yes_or_no": "Yes or no, by the design life",
    "base_rate": "The share of the other cases that had decayed",
    "only_untreated_decays": "Only untreated wood decays",
}


@page(Role.VIEWER)
def list_page(request: HttpRequest) -> HttpResponse:
    return render(
        request, "assessments/calculations.html", "Calculations", calculations=CALCULATIONS
    )


@page(Role.VIEWER)
def calculation_page(request: HttpRequest, name: str) -> HttpResponse:
    if (calculation := CALCULATIONS.get(name)) is None:
        raise Http404
    form = StyledForm(request.POST or None)
    form.fields = form_fields(flat_fields(calculation.inputs))
    shown = {"intro": calculation.summary, "button": _("Calculate"), "in_columns": True}
    title = calculation_title(name)
    try:
        check_what_if("".join(request.POST.get(name, "") for name in form.fields).encode())
    except PastLimit as refusal:
        messages.error(request, refusal.detail)
        return redirect("calculation", name)

    def calculate(cleaned: dict[str, Any]) -> HttpResponse:
        outcome = run_what_if(calculation, filled(cleaned))
        found = {
            "sheet": outcome.sheet,
            "moisture": calculation_section(calculation, filled(cleaned), outcome),
        }
        return render(request, "assessments/calculation.html", title, form=form, **found, **shown)

    return form_page(request, title, form, calculate, "assessments/calculation.html", **shown)


@page(Role.VIEWER)
def reality_check_page(request: HttpRequest) -> HttpResponse:
    access = required_access(request)
    check = reality_check(restrict(Result.objects.all(), access), access.authority.onset_scatter)
    cases = check["cases"][:_MOST_CASES]
    published, own = check["published_brier"], check["brier"] or {}
    scores = [(label, published[name], own.get(name)) for name, label in _PREDICTIONS.items()]
    return render(
        request,
        "assessments/reality_check.html",
        "Reality check",
        check=check,
        cases=cases,
        scores=scores,
    )
