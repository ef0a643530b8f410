"""Admin pages for the inventory."""

from collections import ChainMap
from operator import methodcaller
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _
from unfold.widgets import UnfoldAdminCheckboxSelectMultipleWidget

from bridges import services
from bridges.api.filters import SEARCHED, WARNINGS
from bridges.component_templates import TEMPLATES
from bridges.models import (
    RATINGS,
    Bridge,
    Component,
    ComponentChange,
    ConditionRating,
    Document,
    ElementState,
    Replacement,
    TrafficChange,
)
from bridges.pages.dated import ChangeAdmin, DatedAdmin, DatedForm
from calcs.durability.design import Durability
from calcs.fatigue.detail import SteelLoaded
from calcs.fatigue.steel import SteelDetail
from calcs.fatigue.timber import TimberDetail
from core.access import may
from core.models import Role
from core.schemas import flat_fields
from web.admin_base import AddOnlyAdmin, ScopedAdmin, choice_filter
from web.forms import StyledForm, filled, styled
from web.input_fields import OptionalJSON
from web.input_forms import form_fields
from web.labels import choice_label
from web.lists.marks import mark
from web.pages import action_form
from web.templatetags.figures import figure, in_words, money


class TemplateForm(StyledForm):
    template = forms.ChoiceField(
        required=False,
        choices=[("", "The one that fits each bridge's material and system")]
        + [(name, choice_label(name)) for name in TEMPLATES],
        help_text="The inputs show as assumed until an engineer confirms them.",
    )


def in_use(bridges: QuerySet[Bridge]) -> QuerySet[Bridge]:
    return bridges.filter(evidence_only=False).exclude(status=Bridge.Status.RETIRED)


@admin.register(Bridge)
class BridgeAdmin(DatedAdmin):
    dated_facts = "the traffic"
    store = staticmethod(services.save_bridge)
    remove = staticmethod(services.delete_bridge)
    export_kind, page_name = "bridges", "bridge"
    # `kingpost.admin` gives the list its columns, which come from several apps.
    list_filter = [
        "material", "condition", "status", "system", "use",
        choice_filter("warning", {
            name: (choice_label(name), methodcaller("filter", test))
            for name, test in WARNINGS.items()
        }, _("Register warning")),
        choice_filter(
            "show", {"in_use": (_("Not retired, nor kept only as evidence"), in_use)}, _("Show")
        ),
    ]  # fmt: skip
    search_fields = SEARCHED
    autocomplete_fields = ["weather_station"]
    actions = ["add_usual_components"]
    fieldsets = [
        (None, {"fields": ["code", "name", "status", "owner", "road", "crosses", "location"]}),
        ("Position", {"fields": ["latitude", "longitude"]}),
        ("Structure", {"fields": [
            "material", "system", "use", "year_built", "year_reconstructed", "design_life_years",
            "span_count",
            "span_m", "length_m", "deck_width_m", "deck_material",
        ]}),
        ("Climate", {"fields": ["climate_zone", "reference_dose_days", "weather_station"]}),
        ("Traffic", {"fields": [
            "daily_traffic", "heavy_traffic_percent", "traffic_year", "detour_km",
        ]}),
        ("Load limits", {"fields": [
            "posting_needed", "posted_limit_t", "posting_evaluation", "operating_rating_t",
            "inventory_rating_t", "temporary_works",
        ]}),
        ("Scour", {"fields": ["scour_critical", "scour_rating", "channel_rating"]}),
        ("Inspection", {"fields": [
            "inspection_interval_months", "last_inspected_on", "condition_index",
            "fracture_critical",
            "fracture_critical_interval_months", "fracture_critical_inspected_on",
            "underwater_interval_months", "underwater_inspected_on", "special_interval_months",
            "special_inspected_on",
        ]}),
        ("Other", {"fields": ["unknown_codes", "notes", "extra", "simulated", "evidence_only"]}),
    ]  # fmt: skip

    def bridges_affected(self, request: HttpRequest, record: Any) -> list[UUID]:
        return [record.pk] if record else []

    @admin.action(description="Add the usual components", permissions=["change"])
    def add_usual_components(self, request: HttpRequest, queryset: QuerySet[Bridge]) -> Any:
        def apply(cleaned: dict[str, Any]) -> str:
            counts = services.apply_template(queryset, cleaned["template"] or None)
            return (
                f"Added {counts['created']:,} components to {counts['bridges']:,} bridges. "
                f"No template fits {counts['without_template']:,}."
            )

        return action_form(request, "Add the usual components", TemplateForm, apply)


_INPUTS = {
    "durability": flat_fields(Durability),
    "fatigue": flat_fields(SteelDetail) | flat_fields(TimberDetail) | flat_fields(SteelLoaded),
}
_FIELDS = {group: form_fields(fields, f"{group}_") for group, fields in _INPUTS.items()}
_FIELDS["fatigue"]["fatigue_spectrum"] = styled(
    OptionalJSON(
        label="Spectrum",
        required=False,
        help_text="One year's cycles. It is easiest to import a file of the kind “spectra”. As"
        " JSON, it lists <code>range_mpa</code> and <code>cycles</code> for steel, or"
        " <code>max_mpa</code>, <code>min_mpa</code> and <code>cycles</code> for timber.",
    )
)
_OWN_FACTORS = ("k_e1", "k_e2", "k_e3", "k_e4", "k_wa", "k_inh", "resistance_days")
_GAUGES = (
    "modulus_gpa", "gate_microstrain", "zero_microstrain", "stress_factor", "cast_back_reason",
)  # fmt: skip


def _input_tabs() -> dict[str, list[str]]:
    timber = list(flat_fields(TimberDetail))
    steel = [*flat_fields(SteelDetail), "equivalence"]
    loading = [name for name in _INPUTS["fatigue"] if name not in (*steel, *timber, *_GAUGES)]
    durability = [name for name in _INPUTS["durability"] if name not in _OWN_FACTORS]
    return {
        "Durability": [f"durability_{name}" for name in durability],
        "Own durability factors": [f"durability_{name}" for name in _OWN_FACTORS],
        "Steel fatigue": [f"fatigue_{name}" for name in steel],
        "Timber fatigue": [f"fatigue_{name}" for name in timber if name not in steel],
        "Fatigue loading": [f"fatigue_{name}" for name in loading],
        "Strain gauges": [f"fatigue_{name}" for name in _GAUGES],
    }


_INPUT_TABS = _input_tabs()


class _ComponentForm(DatedForm):
    """Shows each calculation's inputs as separate fields, and keeps them as one."""

    protected_by = forms.TypedMultipleChoiceField(
        required=False,
        coerce=UUID,
        widget=UnfoldAdminCheckboxSelectMultipleWidget,
        help_text=Component._meta.get_field("protected_by").help_text,
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if "protected_by" in self.fields:
            beside = Component.objects.filter(bridge=self.instance.bridge_id)
            named = beside.exclude(pk=self.instance.pk).values_list("pk", "code", "name")
            self.fields["protected_by"].choices = [(pk, f"{name} ({c})") for pk, c, name in named]
        for group in _FIELDS:
            for name, value in (getattr(self.instance, group) or {}).items():
                self.initial[f"{group}_{name}"] = value

    def clean(self) -> dict[str, Any]:
        for group in _FIELDS:
            setattr(self.instance, group, filled(self.cleaned_data, f"{group}_"))
        cleaned: dict[str, Any] = self.cleaned_data
        return cleaned

    def _update_errors(self, errors: Any) -> None:
        for group in _FIELDS:
            for error in getattr(errors, "error_dict", {}).pop(group, []):
                name, cause = (
                    f"{group}_{error.params['path'].split('.')[0]}",
                    in_words(error.params["cause"]),
                )
                if name in self.fields:
                    self.add_error(name, cause)
                else:
                    self.add_error(None, f"{group.capitalize()}: {cause}")
        for error in getattr(errors, "error_dict", {}).pop("capacity", []):
            self.add_error(None, f"Capacity: {in_words(error.messages[0])}")
        super()._update_errors(errors)


def _assumed_mark(is_assumed: bool) -> Any:
    return mark("notice", _("Assumed")) if is_assumed else _("Confirmed")


@admin.register(Component)
class ComponentAdmin(DatedAdmin):
    dated_facts = "the width, the depth, or the durability or fatigue inputs"
    form = type("ComponentForm", (_ComponentForm,), dict(ChainMap(*_FIELDS.values())))
    store = staticmethod(services.save_component)
    remove = staticmethod(services.delete_component)
    export_kind, page_name = "components", "component"
    fixed_fields = ("bridge",)
    list_display = ["code", "name", "bridge", "kind", "material", "installed_on", "assumed"]
    list_display_links = ["code", "name"]
    column_labels = {"assumed": _("Inputs")}
    column_formats = {"assumed": _assumed_mark}
    quick_filters = [
        (_("Assumed inputs"), "assumed__exact=1"),
        (_("Timber"), "material__exact=timber"),
        (_("Steel"), "material__exact=steel"),
    ]
    empty_text = _("There are no components yet. Tick bridges in their list to add the usual ones.")
    list_select_related = ["bridge"]
    list_filter = ["kind", "material", "assumed"]
    search_fields = ["code", "name", "bridge__code", "bridge__name"]
    autocomplete_fields = ["bridge", "parent"]
    actions = ["confirm"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Component]:
        return super().get_queryset(request).select_related("bridge")

    def bridges_affected(self, request: HttpRequest, record: Any) -> list[UUID]:
        return [record.bridge_id] if record else []

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        editing, tab = self.has_change_permission(request, obj), {"classes": ["tab"]}
        protection = ["protected_by"] if obj and editing else []  # a new one has no bridge yet
        inputs = _INPUT_TABS if editing else {}  # a reader finds them in the component's sheets
        return self.with_question(request, obj, [
            (None, {"fields": [("bridge", "parent"), ("code", "name"), ("kind", "material")]}),
            ("Size and value", {"fields": [
                ("width_mm", "depth_mm"), ("quantity", "quantity_unit"),
                ("replacement_value", "element_number"),
            ]}),
            ("In service", {"fields": [("installed_on", "assumed"), *protection]}),
            *((title, {"fields": names, **tab}) for title, names in inputs.items()),
        ])  # fmt: skip

    @admin.action(description="Confirm the assumed inputs", permissions=["change"])
    def confirm(self, request: HttpRequest, queryset: QuerySet[Component]) -> None:
        messages.success(request, f"Confirmed {services.confirm(queryset):,} components.")


@admin.register(ComponentChange)
class ComponentChangeAdmin(ChangeAdmin):
    remove = staticmethod(services.take_back_component_change)
    list_select_related = ["component__bridge"]

    def bridges_affected(self, request: HttpRequest, record: Any) -> list[UUID]:
        return [record.component.bridge_id] if record else []


@admin.register(TrafficChange)
class TrafficChangeAdmin(ChangeAdmin):
    remove = staticmethod(services.take_back_traffic_change)
    list_select_related = ["bridge"]

    def bridges_affected(self, request: HttpRequest, record: Any) -> list[UUID]:
        return [record.bridge_id] if record else []


@admin.register(ElementState)
class ElementStateAdmin(ScopedAdmin):
    """These come in as files, and can only be deleted."""

    write_role = None
    remove = staticmethod(services.delete_element_state)
    list_display = ["component", "rated_on", "unit", "good", "fair", "poor", "severe"]
    fields = [*list_display, "date_assumed"]
    column_labels = {
        "good": _("State 1, good"),
        "fair": _("State 2, fair"),
        "poor": _("State 3, poor"),
        "severe": _("State 4, severe"),
    }
    number_columns = ("good", "fair", "poor", "severe")
    quick_filters = [(_("Severe"), "worst_state=4"), (_("Poor at worst"), "worst_state=3")]
    empty_text = _("There are no element states yet. They come in as an import of elements.")
    list_select_related = ["component__bridge"]
    list_filter = [
        choice_filter("worst state", {
            "4": ("severe", methodcaller("filter", quantity_cs4__gt=0)),
            "3": ("poor", methodcaller("filter", quantity_cs4=0, quantity_cs3__gt=0)),
        }),
        "component__material",
    ]  # fmt: skip
    search_fields = ["component__code", "component__name", "component__bridge__code"]

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return may(request, Role.ENGINEER)

    def unit(self, state: ElementState) -> str:
        return state.component.get_quantity_unit_display()

    def good(self, state: ElementState) -> str:
        return figure(state.quantity_cs1)

    def fair(self, state: ElementState) -> str:
        return figure(state.quantity_cs2)

    def poor(self, state: ElementState) -> str:
        return figure(state.quantity_cs3)

    def severe(self, state: ElementState) -> str:
        return figure(state.quantity_cs4)


@admin.register(Replacement)
class ReplacementAdmin(AddOnlyAdmin):
    owner = "component"
    store = staticmethod(services.replace)
    remove = staticmethod(services.undo_replacement)
    list_display = ["replaced_on", "component", "previous_installed_on", "cost"]
    column_labels = {"previous_installed_on": _("The old one was installed on")}
    column_formats, number_columns = {"cost": money}, ("cost",)
    list_select_related = ["component__bridge"]
    autocomplete_fields = ["component"]


@admin.register(ConditionRating)
class RatingAdmin(AddOnlyAdmin):
    store = staticmethod(services.save_rating)
    remove = staticmethod(services.delete_rating)
    fields = ["bridge", "rated_on", *RATINGS]
    list_display = ["rated_on", "bridge", *RATINGS, "source"]
    column_labels = {
        "deck_rating": _("Deck (0–9)"),
        "superstructure_rating": _("Superstructure (0–9)"),
        "substructure_rating": _("Substructure (0–9)"),
        "culvert_rating": _("Culvert (0–9)"),
    }
    number_columns = RATINGS
    list_select_related = ["bridge"]
    autocomplete_fields = ["bridge"]


@admin.register(Document)
class DocumentAdmin(AddOnlyAdmin):
    store = staticmethod(services.save_document)
    remove = staticmethod(services.delete_document)
    list_display = ["__str__", "bridge", "download", "created_at"]
    column_labels = {"created_at": _("Added")}
    list_select_related = ["bridge"]
    autocomplete_fields = ["bridge"]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["bridge", "title", "download" if obj else "file"]

    @admin.display(description="file")
    def download(self, document: Document) -> str:
        address = reverse("document-file", args=[document.pk])
        return format_html('<a href="{}">{}</a>', address, document.file_name)
