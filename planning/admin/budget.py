"""Admin pages for scenarios."""

import re
from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _
from unfold.widgets import UnfoldAdminTextareaWidget

from planning import services
from planning.models import Scenario, ScenarioLine
from web.admin_base import AddOnlyAdmin, ScopedAdmin, choice_filter
from web.templatetags.figures import money


class Amounts(forms.CharField):
    """One for each line. Commas and spaces can be read in too many ways to guess at."""

    def clean(self, value: Any) -> list[float]:
        lines = [line.strip() for line in super().clean(value).splitlines() if line.strip()]
        for line in lines:
            if not re.fullmatch(r"(\d+|\d{1,3}([, \u00a0\u202f]\d{3})+)(\.\d{1,2})?", line, re.A):
                raise forms.ValidationError(f"“{line}” is not one amount. Write it as 250000.")
        return [float(re.sub(r"[^\d.]", "", line)) for line in lines]


class ScenarioForm(forms.ModelForm):
    budgets = Amounts(
        widget=UnfoldAdminTextareaWidget, help_text="One line for each year, in your currency."
    )


@admin.register(Scenario)
class ScenarioAdmin(AddOnlyAdmin):
    store = staticmethod(services.solve)
    form, page_name = ScenarioForm, "scenario"
    list_display = ["name", "first_year", "total", "solved_at", "adopted_at"]
    column_labels = {"total": _("Budget"), "solved_at": _("Worked out"), "adopted_at": _("Adopted")}
    row_names, add_label = (_("budget"), _("budgets")), _("Try a budget")
    empty_text = _("No budget has been tried. Try one to see which work it pays for.")
    actions = ["compare"]

    def total(self, scenario: Scenario) -> str:
        return f"{money(sum(scenario.budgets))} in {len(scenario.budgets)} years"

    def response_add(self, request: HttpRequest, obj: Any, *_args: Any) -> HttpResponse:
        return redirect("scenario", obj.pk)

    @admin.action(description="Compare in a chart")
    def compare(self, request: HttpRequest, queryset: QuerySet[Scenario]) -> Any:
        chosen = urlencode({"scenario": [str(each.pk) for each in queryset[:8]]}, doseq=True)
        return redirect(f"{reverse('scenarios')}?{chosen}")


@admin.register(ScenarioLine)
class ScenarioLineAdmin(ScopedAdmin):
    write_role, export_kind = None, "scenario-lines"
    list_display = ["item", "item__bridge", "year", "price", "critical", "why"]
    column_labels = {"item": _("Work"), "item__bridge": _("Bridge"), "why": _("Why not sooner")}
    number_columns, row_names = ("price",), (_("work item"), _("work items of a budget"))
    list_select_related = ["item__bridge"]
    list_filter = [
        choice_filter("show", {"backlog": ("left out", lambda found: found.filter(year=None))}),
        "critical",
    ]
    search_fields = ["item__title", "item__bridge__code", "item__bridge__name"]

    @admin.display(description="cost", ordering="cost")
    def price(self, line: ScenarioLine) -> str:
        return money(line.cost)

    def page_of(self, record: Any) -> str:
        return reverse("work", args=[record.item_id])
