"""The yearly report on the stock."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from core.access import required_access
from core.models import Role
from kingpost.yearly.figures import FIRST_YEAR, local_today
from kingpost.yearly.report import yearly_report
from web.pages import page, render

_YEARS_OFFERED = 5


@page(Role.VIEWER)
def yearly_report_page(request: HttpRequest) -> HttpResponse:
    authority = required_access(request).authority
    latest = local_today(authority).year
    years = range(latest, FIRST_YEAR - 1, -1)
    asked = request.GET.get("year", str(latest))
    if asked not in map(str, years):
        words = _("There is a report for each year from %(first)s to %(last)s.")
        messages.error(request, words % {"first": FIRST_YEAR, "last": latest})
        return redirect("yearly-report")
    report = yearly_report(authority, int(asked))
    offered = sorted({*years[:_YEARS_OFFERED], int(asked)})
    return render(
        request, "kingpost/yearly_report.html", report.title, report=report, years=offered
    )
