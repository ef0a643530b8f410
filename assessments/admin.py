"""Admin lists of the inspection plan and of remaining lives."""

from functools import partial
from operator import attrgetter, methodcaller
from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from assessments import services
from assessments.lists import life_lists, managed_lives, plan_lists
from assessments.models import EVIDENCE_ONLY, LIVES, Plan, Result
from assessments.pages.calendar_feed import feed_address
from assessments.rating import admin as rating_admin  # noqa: F401 - it registers its pages
from assessments.series import visits_in
from bridges.models import Bridge
from core.access import inspectors_of, may, required_access
from core.models import Role
from core.validators import today
from web.admin_base import ScopedAdmin, choice_filter
from web.forms import AssignForm
from web.labels import choice_label
from web.lists.filters import assigned_filter
from web.lists.marks import due_mark, mark, state_mark, with_note
from web.pages import action_form, require
from web.templatetags.figures import (
    predicted,
    remaining,
)

_LIST_LABELS = {
    "overdue": _("Overdue"),
    "due_soon": _("Due within 90 days"),
    "special_overdue": _("Special inspection overdue"),
    "special_due_soon": _("Special inspection due within 90 days"),
    "routine_overdue": _("Routine visit overdue"),
    "never_inspected": _("Never inspected"),
    "not_assessed": _("Not assessed"),
    "expired": _("Expired"),
    "within_5_years": _("Ends within 5 years"),
    "short_of_required": _("Shorter than required"),
}


def _lists(lists: Any) -> Any:
    def narrow(name: str, records: QuerySet[Any]) -> QuerySet[Any]:
        return records.filter(lists()[name])

    choices = {name: (_LIST_LABELS[name], partial(narrow, name)) for name in lists()}
    return choice_filter("show", choices, _("Show"))


def _quick(*names: str) -> list[tuple[Any, str]]:
    return [(_LIST_LABELS[name], f"show={name}") for name in names]


class AssigneeFilter(admin.SimpleListFilter):
    title, parameter_name = _("Inspector"), "assignee"
    lists_names = True  # which keep their case

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        people = inspectors_of(required_access(request).authority.pk)
        return [(person.username, person.username) for person in people]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Plan]) -> QuerySet[Plan]:
        name = self.value()
        return queryset.filter(bridge__arrangement__assignee__username=name) if name else queryset


@admin.register(Plan)
class PlanAdmin(ScopedAdmin):
    write_role = None
    page_name = "bridge"
    list_display = [
        "bridge",
        "attention",
        "next_inspection_due",
        "reason",
        "special",
        "next_routine_due",
        "assignee",
    ]
    column_labels = {
        "next_inspection_due": _("Principal inspection due"),
        "reason": _("Why then"),
        "next_routine_due": _("Routine visit due"),
        "assignee": _("Inspector"),
    }
    column_formats = {"next_inspection_due": due_mark, "next_routine_due": due_mark}
    row_names = (_("bridge"), _("bridges"))
    list_select_related = ["bridge__arrangement__assignee", "bridge__ranking"]
    list_filter = [
        _lists(plan_lists),
        AssigneeFilter,
        assigned_filter("bridge__arrangement__assignee"),
    ]
    quick_filters = [
        *_quick("overdue", "due_soon", "never_inspected", "not_assessed"),
        (_("Assigned to me"), "assigned=me"),
    ]
    list_after_template = "assessments/calendar_link.html"
    search_fields = ["bridge__code", "bridge__name"]
    exclude = ["authority"]
    actions = ["assign"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Plan]:
        return super().get_queryset(request).exclude(not_assessed=EVIDENCE_ONLY)

    @admin.display(description=_("Gravest alert"), ordering="bridge__ranking__group")
    def attention(self, plan: Any) -> str | None:
        return state_mark(plan.bridge.ranking.severity)

    def reason(self, plan: Plan) -> str:
        return plan.governed_by or f"Not assessed: {plan.not_assessed}"

    @admin.display(description="other inspections due", ordering="next_special_due")
    def special(self, plan: Plan) -> str:
        return "; ".join(f"{visit.due_on}, {visit.title}" for visit in visits_in(plan.series))

    def assignee(self, plan: Plan) -> Any:
        return getattr(getattr(plan.bridge, "arrangement", None), "assignee", None)

    def has_arrange_permission(self, request: HttpRequest) -> bool:
        return may(request, Role.ENGINEER)

    @admin.action(description="Assign to an inspector", permissions=["arrange"])
    def assign(self, request: HttpRequest, queryset: QuerySet[Plan]) -> Any:
        def apply(cleaned: dict[str, Any]) -> str:
            count = services.assign(Bridge.objects.filter(plan__in=queryset), cleaned["assignee"])
            return f"Assigned {count:,} bridges to {cleaned['assignee'] or 'nobody'}."

        return action_form(request, "Assign", partial(AssignForm, request), apply)

    def changelist_view(self, request: Any, *args: Any, **kwargs: Any) -> HttpResponse:
        require(request, Role.VIEWER)
        address = feed_address(
            request, request.access, request.user, request.GET.get("assignee", "")
        )
        return super().changelist_view(request, {"calendar_address": address})


@admin.register(Result)
class LifeAdmin(ScopedAdmin):
    write_role = None
    list_display = ["component", "bridge", "kind", "remaining", "expires_on"]
    column_labels = {"remaining": _("Remaining life"), "expires_on": _("Predicted end")}
    column_formats = {"expires_on": predicted, "component": attrgetter("name")}
    quick_filters = _quick("expired", "within_5_years", "short_of_required", "not_assessed")
    empty_text = _("No life is predicted yet. It needs a component with its inputs.")
    list_select_related = ["bridge", "component__bridge"]
    list_filter = [
        _lists(life_lists),
        choice_filter(
            "kind__exact",
            {kind: (choice_label(kind), methodcaller("filter", kind=kind)) for kind in LIVES},
            _("Kind"),
        ),
    ]
    search_fields = ["bridge__code", "bridge__name", "component__code", "component__name"]
    ordering = ["expires_on", "id"]
    fields = ["component", "kind", "as_of", "remaining_years", "expires_on", "not_assessed"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Result]:
        return super().get_queryset(request).filter(managed_lives()).defer("inputs")

    def page_of(self, record: Any) -> str:
        return reverse("component", args=[record.component_id])

    @admin.display(ordering="remaining_years")
    def remaining(self, result: Result) -> str:
        if result.not_assessed:
            return with_note(mark("none", _("Not assessed")), capfirst(result.not_assessed))
        if result.expires_on and result.expires_on <= today():
            return mark("warning", _("Expired"))
        return capfirst(remaining(result))
