"""Admin pages for recurring care and unit rates, and what they add to the list of bridges."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _

from bridges.admin import BridgeAdmin
from bridges.models import Bridge
from bridges.models.bridge import Material
from calcs.durability.tables import MATERIALS
from core.errors import Refused
from planning import services
from planning.models import Care, UnitRate
from planning.models.prices import REHABILITATION
from web.admin_base import ScopedAdmin
from web.forms import StyledForm
from web.input_fields import NamedChoice
from web.labels import choice_label
from web.lists.marks import due_mark
from web.pages import action_form
from web.templatetags.figures import money, rounded


@admin.register(Care)
class CareAdmin(ScopedAdmin):
    store = staticmethod(services.save_care)
    remove = staticmethod(services.delete_care)
    fixed_fields = ("bridge",)
    list_display = ["__str__", "bridge", "interval", "last_done_on", "due_on", "cost"]
    column_labels = {"__str__": _("Task"), "due_on": _("Next due"), "cost": _("Cost each time")}
    column_formats = {"due_on": due_mark, "cost": money}
    number_columns, row_names = ("interval", "cost"), (_("task"), _("tasks"))
    add_label = _("Add a task")
    empty_text = _("There is no recurring care. Tick bridges in their list to add the usual care.")
    list_select_related = ["bridge", "component"]
    list_filter = ["task"]
    search_fields = ["bridge__code", "bridge__name"]
    autocomplete_fields = ["bridge", "component"]

    @admin.display(description=_("Interval (years)"))
    def interval(self, care: Care) -> str:
        return rounded(float(care.interval_years))


@admin.register(UnitRate)
class UnitRateAdmin(ScopedAdmin):
    store = staticmethod(services.save_rate)
    remove = staticmethod(services.delete_rate)
    list_display = ["material", "unit", "price", "co2_production_kg", "source"]
    column_labels = {
        "price": _("Price for each unit"),
        "co2_production_kg": _("Production (kg CO₂e for each unit)"),
    }
    column_formats = {"material": choice_label}
    number_columns = ("price", "co2_production_kg")
    empty_text = _("There are no prices yet. With them, Kingpost estimates what work costs.")

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **options: Any) -> Any:
        if db_field.name != "material":
            return super().formfield_for_dbfield(db_field, request, **options)
        return NamedChoice(
            [*Material.values, *MATERIALS, REHABILITATION],
            max_length=db_field.max_length,
            help_text=_(
                "A species of wood, or more broadly a material such as timber. Rehabilitation, "
                "priced by the square metre of deck, is for the work on a poor bridge."
            ),
        )


class FactorsForm(StyledForm):
    climate_factor = forms.FloatField(
        initial=1, min_value=0.1, max_value=10, help_text="Each multiplies DuraTB's intervals."
    )
    salt_factor = forms.FloatField(initial=1, min_value=0.1, max_value=10)
    traffic_factor = forms.FloatField(
        initial=1, min_value=0.1, max_value=10, help_text="For road bridges only."
    )


@admin.action(description="Add the usual care", permissions=["change"])
def add_usual_care(_page: Any, request: HttpRequest, queryset: QuerySet[Bridge]) -> Any:
    def apply(factors: dict[str, Any]) -> str:
        return f"Added {services.add_usual_care(queryset, **factors):,} recurring tasks."

    return action_form(request, "Add the usual care", FactorsForm, apply)


@admin.action(description="Compare life-cycle costs")
def compare_life_cycles(_page: Any, request: HttpRequest, queryset: QuerySet[Bridge]) -> Any:
    ids = list(queryset.values_list("pk", flat=True)[:9])
    if len(ids) > 8:
        raise Refused("Choose at most 8 bridges.")
    return redirect(f"{reverse('life-cycle')}?{urlencode([('bridges', str(pk)) for pk in ids])}")


_added: list[Any] = [add_usual_care, compare_life_cycles]
BridgeAdmin.actions = [*BridgeAdmin.actions, *_added]
