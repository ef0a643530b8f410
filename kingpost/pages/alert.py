"""The page of an alert."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from alerts import services
from alerts.headlines import headline_of
from alerts.models import Alert
from alerts.models.alert import Basis
from alerts.pages.snooze import SNOOZES, SnoozeForm, snooze_end
from alerts.rules.moisture import WATER_KINDS
from core.access import inspectors_of
from core.errors import Refused
from core.models import Role
from kingpost.pages.alert_evidence import evidence_of, work_of
from kingpost.pages.inspection import finding_rows, measurement_rows
from web.forms import AssignForm
from web.pages import own, page, render, require


class CloseForm(forms.Form):
    reason = forms.CharField(
        max_length=2000,
        error_messages={"required": gettext_lazy("Say why the alert can be closed.")},
    )


class CommentForm(forms.Form):
    text = forms.CharField(max_length=2000)


@page(Role.VIEWER)
def alert_page(request: HttpRequest, pk: str) -> HttpResponse:
    alert = own(
        request, Alert.objects.select_related("bridge", "component", "sensor", "assignee"), pk
    )
    if request.method == "POST":
        require(request, Role.INSPECTOR)
        try:
            _act(request, Alert.objects.filter(pk=alert.pk))
        except Refused as refusal:
            messages.error(request, refusal.detail)
        return redirect("alert", alert.pk)
    evidence = evidence_of(alert)
    return render(
        request,
        "kingpost/alert.html",
        str(capfirst(headline_of(alert))),
        alert=alert,
        basis=_meaning_of(alert.basis),
        is_water=alert.kind in WATER_KINDS,
        this_if_open=[alert] if alert.is_open else [],
        evidence=evidence,
        findings=finding_rows(evidence.findings),
        measurements=measurement_rows(evidence.measurements),
        work=work_of(alert),
        people=inspectors_of(alert.authority_id),
        snoozes=SNOOZES,
    )


def _meaning_of(basis: str) -> str:
    if basis == Basis.FOUND:
        return _("This rests on what was seen, measured or recorded.")
    if basis == Basis.PREDICTED:
        return _("This is calculated from confirmed inputs. Nobody has seen it on the bridge.")
    return _("This rests on inputs or records that nobody has confirmed.")


def _act(request: HttpRequest, alert: QuerySet[Alert]) -> None:
    def cleaned(form: forms.Form) -> Any:
        if not form.is_valid():
            raise Refused(
                " ".join(str(cause) for causes in form.errors.values() for cause in causes)
            )
        return next(iter(form.cleaned_data.values()))

    step = request.POST.get("step")
    if step == "acknowledge":
        services.acknowledge(alert)
    elif step == "assign":
        services.assign(alert, cleaned(AssignForm(request, request.POST)))
    elif step == "close":
        require(request, Role.ENGINEER)
        services.close(alert, cleaned(CloseForm(request.POST)))
    elif step == "snooze":
        services.snooze(alert, snooze_end(cleaned(SnoozeForm(request.POST))))
    else:
        services.comment(alert, cleaned(CommentForm(request.POST)))
