"""The page on which a bridge's reports are listed and issued."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from bridges.models import Bridge
from core.access import required_access
from core.models import Role
from kingpost.models import IssuedReport
from kingpost.reports.services import issue_report
from kingpost.verdict import verdict_of
from web.forms import StyledForm
from web.pages import form_page, own, page, require


class IssueForm(StyledForm):
    prepared_by = forms.CharField(label=gettext_lazy("Prepared by"), max_length=200)
    checked_by = forms.CharField(
        label=gettext_lazy("Checked by"),
        max_length=200,
        required=False,
        help_text=gettext_lazy("Leave it empty if the checker will write their name by hand."),
    )
    remarks = forms.CharField(
        label=gettext_lazy("Your remarks"),
        max_length=20_000,
        required=False,
        widget=forms.Textarea,
        help_text=gettext_lazy("They stand at the top of the second page."),
    )


@page(Role.VIEWER)
def reports_page(request: Any, pk: str) -> HttpResponse:
    bridge = own(request, Bridge.objects.select_related("authority"), pk)
    if request.method == "POST":
        require(request, Role.ENGINEER)

    def issue(cleaned: dict[str, Any]) -> HttpResponse:
        asked = IssuedReport(authority=bridge.authority, bridge=bridge, **cleaned)
        issued = issue_report(asked, by=required_access(request).actor)
        messages.success(request, _("Report %(number)s is issued.") % {"number": issued.number})
        return redirect("bridge-reports", bridge.pk)

    own_name = request.user.get_full_name() or request.user.get_username()
    return form_page(
        request,
        _("Reports of %(bridge)s") % {"bridge": bridge},
        IssueForm(request.POST or None, initial={"prepared_by": own_name}),
        issue,
        "kingpost/reports.html",
        bridge=bridge,
        verdict=verdict_of(bridge),
        reports=bridge.reports.all(),
    )
