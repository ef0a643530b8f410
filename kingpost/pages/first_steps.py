"""Leads a new authority from an empty page to its first ranked list."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from accounts.services import save_authority
from alerts.delivery import writing
from alerts.delivery.audiences import subscriptions_of
from alerts.models import Subscription
from bridges.models import Bridge
from core.access import Access
from core.errors import REFUSALS, as_refusal
from core.models import Authority, Membership, Role
from core.models.authority import WeatherSource
from core.services import stored
from kingpost import services
from kingpost.models import FirstStepsEnded
from kingpost.pages.overview import overview_of
from web.pages import page, render

# While it holds the authority's code, the frame of each page has a way back to the steps.
_SESSION_KEY = "in_first_steps"


@dataclass(frozen=True)
class Step:
    name: str
    number: int
    title: str
    is_done: bool


class MailForm(forms.Form):
    alert_email = forms.EmailField(max_length=254)


def steps_of(authority: Authority, has_climate: bool) -> list[Step]:
    has_bridges = Bridge.objects.filter(authority=authority).exists()
    has_colleagues = Membership.objects.filter(authority=authority).count() > 1
    # The counts of a large stock can be a minute old.
    has_climate |= authority.weather_source != WeatherSource.NONE
    is_mailed = bool(settings.EMAIL_URL and subscriptions_of(authority.pk))
    return [
        Step("bridges", 1, _("Import your bridges"), has_bridges),
        Step("climate", 2, _("Give them a climate"), has_bridges and has_climate),
        Step("people", 3, _("Add your colleagues"), has_colleagues),
        Step("mail", 4, _("Have alerts mailed"), is_mailed),
    ]


def next_step(access: Access, has_climate: bool) -> Step | None:
    """What the home page reminds an admin of, until all is done or they have had enough."""
    if not access.may(Role.ADMIN) or FirstStepsEnded.objects.filter(authority=access.authority):
        return None
    return next(
        (step for step in steps_of(access.authority, has_climate) if not step.is_done), None
    )


def shown_steps(request: Any, counts: dict[str, Any]) -> dict[str, Any]:
    """The context of `first_steps.html`."""
    authority = request.access.authority
    steps = steps_of(authority, counts["has_climate"])
    following = next((step for step in steps if not step.is_done), None)
    is_guided = following is not None and request.access.may(Role.ADMIN)
    guided = authority.code if is_guided else ""
    if request.session.get(_SESSION_KEY, "") != guided:
        request.session[_SESSION_KEY] = guided
    return {
        "steps": steps,
        "following": following,
        "can_mail": bool(settings.EMAIL_URL),
        "is_admin": request.access.may(Role.ADMIN),
        "may_import": request.access.may(Role.ENGINEER),
    }


@transaction.atomic
def _set_address(authority: Authority, address: str) -> str:
    current = stored(authority) or authority
    current.alert_email = address
    save_authority(current)
    if not settings.EMAIL_URL:
        return _("Alerts will go to %(address)s once the operator has set up mail.") % {
            "address": address
        }
    writing.write_test(Subscription(authority=current, address=address))
    return _("A test message is on its way to %(address)s.") % {"address": address}


@page(Role.ADMIN)
def first_steps_page(request: Any) -> HttpResponse:
    authority = request.access.authority
    if request.method != "POST":
        counts = overview_of(authority)[0]
        return render(
            request,
            "kingpost/first_steps_page.html",
            _("First steps"),
            bridge_count=counts["bridges"],
            unassessed_count=counts["unassessed"],
            ranked_count=sum(counts["ranked"].values()),
            **shown_steps(request, counts),
        )
    if "end" in request.POST:
        services.end_first_steps(authority)
        request.session.pop(_SESSION_KEY, None)
        return redirect("admin:index")
    form = MailForm(request.POST)
    if not form.is_valid():
        messages.error(request, _("That is not a mail address. Nothing was changed."))
        return redirect("first-steps")
    try:
        messages.success(request, _set_address(authority, form.cleaned_data["alert_email"]))
    except REFUSALS as error:
        messages.error(request, as_refusal(error).detail)
    return redirect("first-steps")
