"""How long an alert can be snoozed, on its page and in the list."""

from datetime import datetime, timedelta

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from web.forms import StyledForm

SNOOZES = [
    (1, _("For a day")),
    (7, _("For a week")),
    (30, _("For a month")),
    (180, _("For half a year")),
    (0, _("No longer")),
]


class SnoozeForm(StyledForm):
    days = forms.TypedChoiceField(label=_("How long"), choices=SNOOZES, coerce=int)


def snooze_end(days: int) -> datetime | None:
    return timezone.now() + timedelta(days) if days else None
