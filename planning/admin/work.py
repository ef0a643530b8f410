"""Admin pages for work items."""

from datetime import date
from functools import partial
from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import Case, QuerySet, When
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from core.access import inspectors_of, required_access
from core.validators import today
from planning import services
from planning.models import WorkItem
from planning.models.work import GRAVEST_FIRST, OPEN
from web.admin_base import ScopedAdmin, choice_filter
from web.forms import AssignForm, StyledForm
from web.lists.filters import assigned_filter
from web.lists.marks import state_mark
from web.pages import action_form
from web.templatetags.figures import money, predicted


class PlanForm(StyledForm):
    planned_year = forms.IntegerField(
        required=False, min_value=1900, max_value=2999, help_text="Empty takes it out of the plan."
    )


class CostForm(StyledForm):
    cost = forms.FloatField(
        required=False, min_value=0, max_value=1e13, help_text="Of each. Empty means the estimate."
    )


def _due(day: date) -> str:
    """A day that is years away comes from a prediction, which knows no more than its year."""
    return day.isoformat() if day.year <= today().year + 1 else predicted(day)


@admin.register(WorkItem)
class WorkAdmin(ScopedAdmin):
    store = staticmethod(services.save_work)
    remove = staticmethod(services.delete_work)
    export_kind, page_name, fixed_fields = "work", "work", ("bridge",)
    list_display = [
        "title",
        "bridge",
        "priority",
        "due_on",
        "state",
        "planned_year",
        "price",
        "assignee",
    ]
    column_labels = {
        "title": _("Work"),
        "due_on": _("Due"),
        "planned_year": _("Planned for"),
        "assignee": _("Assigned to"),
    }
    column_formats, number_columns = {"priority": state_mark, "due_on": _due}, ("price",)
    quick_filters = [
        (_("Open"), "show=open"),
        (_("To decide"), "state__exact=proposed"),
        (_("Critical"), "priority__exact=critical"),
        (_("No cost"), "show=uncosted"),
        (_("Assigned to me"), "assigned=me"),
    ]
    empty_text = _("No work is proposed or planned.")
    list_select_related = ["bridge", "assignee"]
    ordering = (Case(When(state__in=OPEN, then=0), default=1), *GRAVEST_FIRST)
    list_filter = [
        choice_filter(
            "show",
            {
                "open": ("open", lambda found: found.filter(state__in=OPEN)),
                "uncosted": (
                    "open, with no cost",
                    lambda found: found.filter(state__in=OPEN, cost=None, estimate=None),
                ),
            },
        ),
        "state",
        "priority",
        "action",
        assigned_filter("assignee"),
    ]
    search_fields = ["title", "bridge__code", "bridge__name", "assignee__username"]
    autocomplete_fields = ["bridge", "component"]
    actions = ["plan", "set_cost", "assign"]

    @admin.display(description="cost")
    def price(self, item: WorkItem) -> str:
        return money(item.expected_cost)

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        followed = ("component", *WorkItem.FOLLOWED) if obj and obj.subject else ()
        return (*super().get_readonly_fields(request, obj), *followed)

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **options: Any) -> Any:
        if db_field.name == "assignee":
            options["queryset"] = inspectors_of(required_access(request).authority.pk)
        return super().formfield_for_foreignkey(db_field, request, **options)

    def _change(
        self, request: HttpRequest, title: str, form: Any, items: QuerySet[WorkItem]
    ) -> Any:
        def apply(cleaned: dict[str, Any]) -> str:
            return f"Changed {services.change_work(items, **cleaned):,} open items."

        return action_form(request, title, form, apply)

    @admin.action(description="Plan for a year", permissions=["change"])
    def plan(self, request: HttpRequest, queryset: QuerySet[WorkItem]) -> Any:
        return self._change(request, "Plan", PlanForm, queryset)

    @admin.action(description="Set the cost", permissions=["change"])
    def set_cost(self, request: HttpRequest, queryset: QuerySet[WorkItem]) -> Any:
        return self._change(request, "Set the cost", CostForm, queryset)

    @admin.action(description="Assign", permissions=["change"])
    def assign(self, request: HttpRequest, queryset: QuerySet[WorkItem]) -> Any:
        return self._change(request, "Assign", partial(AssignForm, request), queryset)
