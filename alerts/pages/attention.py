"""The whole attention list."""

from urllib.parse import urlencode

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from alerts.attention.entries import entries
from alerts.attention.filters import AttentionFilters
from alerts.models import Ranking
from alerts.models.alert import Basis, Kind, Severity
from alerts.models.ranking import Concern
from assessments import register_age
from bridges.models import Material
from core.access import required_access, restrict
from core.models import Authority, QueuedJob, Role
from pipeline.queue import BULK_FROM
from pipeline.table import Kind as Job
from web.lists.filters import dropdown_for, quick_choices
from web.pages import page, render

_PER_PAGE = 50
_QUICK_FILTERS = [
    (_("Critical"), "severity=critical"),
    (_("Found, not predicted"), "basis=found"),
    (_("Danger to traffic"), "concern=danger"),
    (_("Timber"), "material=timber"),
]
_DROPDOWNS = [
    ("severity", _("Severity"), Severity.choices),
    ("basis", _("Basis"), Basis.choices),
    ("kind", _("Reason"), Kind.choices),
    ("concern", _("Concern"), Concern.choices),
    ("material", _("Material"), Material.choices),
]


def _is_being_assessed(authority: Authority) -> bool:
    """As after an import. A single change has reached the list within seconds."""
    waiting = QueuedJob.objects.filter(authority=authority.pk, kind__in=[Job.ASSESS, Job.RULES])
    return waiting[BULK_FROM - 1 :].exists()


@page(Role.VIEWER)
def attention_page(request: HttpRequest) -> HttpResponse:
    access = required_access(request)
    chosen = AttentionFilters(request.GET, restrict(Ranking.objects.all(), access))
    shown = Paginator(chosen.qs, _PER_PAGE).get_page(request.GET.get("page"))
    offset = (shown.number - 1) * _PER_PAGE
    return render(
        request,
        "alerts/attention.html",
        str(_("Ranked list")),
        attention=entries(chosen.qs, _PER_PAGE, offset),
        shown=shown,
        unread=list(chosen.errors),
        notice=register_age.notice(access.authority.pk),
        is_incomplete=_is_being_assessed(access.authority),
        quick=quick_choices(request, _QUICK_FILTERS),
        dropdowns=[dropdown_for(request, *each) for each in _DROPDOWNS],
        is_narrowed=any(chosen.form.cleaned_data.values()),
        export_query=urlencode({n: v for n, v in chosen.form.cleaned_data.items() if v}),
    )
