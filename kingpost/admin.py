"""The list of bridges, whose columns come from the alerts, the plan and the load rating."""

from datetime import date
from functools import partial
from operator import methodcaller
from typing import Any

from django.contrib import admin
from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.db.models.functions import Least
from django.http import HttpRequest
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from alerts.models import Alert
from alerts.models.alert import Severity
from assessments import services
from assessments.lists import plan_lists
from assessments.methods.rating import RatingAnswer
from assessments.models import Plan
from assessments.rating.presentation import factor_text
from assessments.rating.summary import ratings_of
from assessments.screening import BANDS
from bridges.admin import BridgeAdmin
from bridges.models import RATINGS, Bridge
from kingpost.pages.map_grades import COLOURINGS, NEXT_INSPECTION
from web.admin_base import choice_filter
from web.forms import AssignForm
from web.labels import choice_label
from web.lists.marks import due_mark, mark, state_mark, with_note
from web.pages import action_form
from web.templatetags.figures import chance, rounded

_ATTENTION = {
    "any": (_("Any alert"), Q(ranking__isnull=False)),
    "critical": (_("Critical"), Q(ranking__severity=Severity.CRITICAL)),
    "warning": (_("Warning"), Q(ranking__severity=Severity.WARNING)),
}
_INSPECTION = {
    "overdue": _("Overdue"),
    "due_soon": _("Due within 90 days"),
    "never_inspected": _("Never inspected"),
}


def _planned(name: str, bridges: QuerySet[Bridge]) -> QuerySet[Bridge]:
    return bridges.filter(Exists(Plan.objects.filter(plan_lists()[name], bridge=OuterRef("pk"))))


def _rating_mark(answer: RatingAnswer, bridge: Bridge) -> str:
    posted = bridge.posted_limit_t
    if answer.closure:
        return mark("critical", _("Should be closed"))
    if answer.posting_t is not None:
        is_posted = posted is not None and posted <= answer.posting_t
        limit = _("Limit %(limit)s t") % {"limit": answer.posting_t}
        return mark("notice" if is_posted else "critical", limit)
    if answer.faults:
        return mark("critical", _("Has a fault"))
    if bridge.posting_needed:
        return mark("warning", _("Needs posting"))
    if answer.verdict == "incomplete":
        return mark("warning", _("Incomplete"))
    factor = _("Factor %(factor)s") % {"factor": factor_text(answer.rating_factor)}
    return mark("warning", factor) if answer.verdict == "fails" else factor


def _screened(band: str, bridges: QuerySet[Bridge]) -> QuerySet[Bridge]:
    grade = len(BANDS) - list(BANDS).index(band)
    return bridges.alias(band=COLOURINGS["screening"].grade()).filter(band=grade)


admin.site.unregister(Bridge)


@admin.register(Bridge)
class StockAdmin(BridgeAdmin):
    list_display = ["title", "attention", "inspection", "rating", "load", "built_as"]
    list_select_related = ["plan", "ranking"]
    ordering = ["evidence_only", "code"]
    list_filter = [
        choice_filter(
            "attention",
            {name: (label, methodcaller("filter", q)) for name, (label, q) in _ATTENTION.items()},
            _("Alerts"),
        ),
        choice_filter(
            "inspection",
            {name: (label, partial(_planned, name)) for name, label in _INSPECTION.items()},
            _("Inspection"),
        ),
        *BridgeAdmin.list_filter,
        choice_filter(
            "screening",
            {name: (label, partial(_screened, name)) for name, label in BANDS.items()},
            _("Chance of decay (assumed)"),
        ),
    ]
    quick_filters = [
        (_("Critical"), "attention=critical"),
        (_("Needs attention"), "attention=any"),
        (_("Inspection overdue"), "inspection=overdue"),
        (_("Poor condition"), "condition__exact=poor"),
        (_("Timber"), "material__exact=timber"),
    ]
    empty_text = _("There are no bridges yet. Import your register, or add one.")

    @property
    def actions(self) -> list[Any]:  # type: ignore[override]
        """The apps above `bridges` add their own actions to its admin, after this is loaded."""
        return ["assign_inspector", *BridgeAdmin.actions]

    def get_changelist_instance(self, request: HttpRequest) -> Any:
        listing = super().get_changelist_instance(request)
        shown = list(listing.result_list)
        alerted = Alert.objects.filter(state=Alert.State.OPEN, bridge__in=shown).order_by()
        ids = set(alerted.values_list("bridge", flat=True))
        ratings = ratings_of([bridge.pk for bridge in shown if bridge.structure])
        for bridge in shown:
            bridge.load_rating = ratings.get(bridge.pk)
            bridge.has_open_alert = bridge.pk in ids
        return listing

    @admin.display(description=_("Bridge"), ordering="code")
    def title(self, bridge: Bridge) -> str:
        return with_note(bridge, " · ".join(filter(None, (bridge.road, bridge.location))))

    @admin.display(
        description=_("Gravest alert"), ordering=F("ranking__group").asc(nulls_last=True)
    )
    def attention(self, bridge: Any) -> str:
        """A bridge that nothing watches must not read as one that is well."""
        if ranking := getattr(bridge, "ranking", None):
            return with_note(state_mark(ranking.severity), ranking.get_basis_display())
        if bridge.has_open_alert:
            return mark("notice", _("Snoozed"))
        if bridge.evidence_only:
            return mark("none", _("Only evidence"))
        if not bridge.is_managed or not hasattr(bridge, "plan"):
            return mark("none", _("Not assessed"))
        if bridge.plan.unassessed_count or bridge.plan.not_assessed:
            return with_note(_("No alert"), _("Not fully assessed"))
        return str(_("No alert"))

    @admin.display(description=_("Next inspection"), ordering=NEXT_INSPECTION.asc(nulls_last=True))
    def inspection(self, bridge: Any) -> str | None:
        days: list[date | None] = [bridge.plan.next_inspection_due, bridge.plan.next_special_due]
        return due_mark(min(filter(None, days), default=None))

    @admin.display(description=_("Condition (0–9)"), ordering=Least(*RATINGS).asc(nulls_last=True))
    def rating(self, bridge: Bridge) -> str:
        if bridge.condition is None:
            return mark("none", _("Not rated"))
        if bridge.lowest_rating is None:
            return state_mark(bridge.condition) or ""
        return format_html("{} {}", bridge.lowest_rating, state_mark(bridge.condition))

    @admin.display(description=_("Load rating"))
    def load(self, bridge: Bridge) -> str | None:
        posted = ""
        if bridge.posted_limit_t is not None:
            posted = _("Posted at %(limit)s t") % {"limit": rounded(bridge.posted_limit_t)}
        if answer := getattr(bridge, "load_rating", None):
            return with_note(_rating_mark(answer, bridge), posted)
        if bridge.posting_needed:
            return with_note(mark("warning", _("Needs posting")), posted)
        if bridge.operating_rating_t is not None:
            rated = _("%(limit)s t in the register") % {"limit": rounded(bridge.operating_rating_t)}
            return with_note(rated, posted)
        return posted

    @admin.display(description=_("Material and year"), ordering="year_built")
    def built_as(self, bridge: Bridge) -> str:
        facts = [choice_label(bridge.material), str(bridge.year_built or "")]
        onset = bridge.plan.screening_probability if hasattr(bridge, "plan") else None
        note = ""
        if bridge.status != Bridge.Status.IN_SERVICE:
            note = choice_label(bridge.status)
        elif onset is not None:
            note = _("Assumed chance of decay: %(chance)s") % {"chance": chance(onset)}
        return with_note(", ".join(filter(None, facts)), note)

    @admin.action(description=_("Assign to an inspector"), permissions=["change"])
    def assign_inspector(self, request: HttpRequest, queryset: QuerySet[Bridge]) -> Any:
        def apply(cleaned: dict[str, Any]) -> str:
            count = services.assign(Bridge.objects.filter(pk__in=queryset), cleaned["assignee"])
            return _("Bridges whose inspector was set: %(count)s.") % {"count": f"{count:,}"}

        return action_form(request, str(_("Assign")), partial(AssignForm, request), apply)
