"""Admin pages for sensors, their calibrations and exclusions, and unread messages."""

from contextlib import suppress
from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import admin
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from bridges.pages.dated import ChangeAdmin, DatedAdmin, EffectAdmin
from core.access import access_of, may, restrict
from core.models import Role
from monitoring import services
from monitoring.changes import earlier_bridges
from monitoring.health import STATES, health_of, in_state
from monitoring.ingest.unread import retry_many
from monitoring.models import (
    Calibration,
    Exclusion,
    OffsetReset,
    Sensor,
    SensorChange,
    StrainRecord,
    UnreadMessage,
    WeighedTraffic,
)
from monitoring.pages.unread import tell_outcome, unread_page
from web.admin_base import AddOnlyAdmin, ScopedAdmin, choice_filter
from web.labels import choice_label
from web.lists.marks import state_mark
from web.pages import require
from web.templatetags.figures import rounded

_HEALTH = {state: (choice_label(state), partial(in_state, state=state)) for state in STATES}


def _bridges_of(sensor: Sensor | None) -> set[UUID]:
    return {sensor.bridge_id, *earlier_bridges([sensor])} if sensor else set()


class _OfSensorAdmin(EffectAdmin):
    def bridges_affected(self, request: HttpRequest, record: Any) -> set[UUID]:
        if record:
            return _bridges_of(record.sensor)
        own = restrict(Sensor.objects.all(), access_of(request))
        with suppress(ValueError):  # the form names that fault
            return _bridges_of(own.filter(pk=UUID(request.POST.get("sensor", ""))).first())
        return set()


@admin.register(SensorChange)
class SensorChangeAdmin(_OfSensorAdmin, ChangeAdmin):
    remove = staticmethod(services.take_back_sensor_change)
    list_select_related = ["sensor"]


@admin.register(Sensor)
class SensorAdmin(DatedAdmin):
    dated_facts = "its bridge, its component, its depth or whether it is active"
    store = staticmethod(services.save_sensor)
    remove = staticmethod(services.delete_sensor)
    export_kind, page_name = "sensors", "sensor"
    list_display = ["code", "bridge", "quantity", "latest", "measured_at", "health"]
    column_labels = {"quantity": _("Measures"), "latest": _("Latest reading")}
    number_columns = ("latest",)
    quick_filters = [
        (_("Silent"), "health=silent"),
        (_("Stuck"), "health=stuck"),
        (_("No data"), "health=no_data"),
        (_("Moisture"), "quantity__exact=moisture"),
    ]
    empty_text = _("There are no sensors yet.")
    list_select_related = ["bridge"]
    list_filter = ["quantity", choice_filter("health", _HEALTH)]
    search_fields = ["code", "name", "bridge__code", "bridge__name", "device", "topic"]
    autocomplete_fields = ["bridge", "component", "temperature_sensor"]
    fieldsets = [
        (None, {"fields": ["code", "name", "bridge", "component", "quantity", "unit"]}),
        ("Moisture probes", {"fields": [
            "depth_mm", "temperature_sensor", "uncorrected", "resistance_a", "resistance_b",
        ]}),
        ("Connection", {"fields": [
            "device", "topic", "device_field", "silent_after_hours", "active",
        ]}),
    ]  # fmt: skip

    def response_add(self, request: HttpRequest, obj: Any, *args: Any, **kwargs: Any) -> Any:
        """Back to the unread message that the sensor was made of, for its other fields."""
        response = super().response_add(request, obj, *args, **kwargs)
        try:
            return redirect("admin:monitoring_unreadmessage_change", UUID(request.GET["unread"]))
        except (KeyError, ValueError):
            return response

    def bridges_affected(self, request: HttpRequest, record: Any) -> set[UUID]:
        return _bridges_of(record)

    def get_changelist_instance(self, request: HttpRequest) -> Any:
        listing = super().get_changelist_instance(request)
        found = health_of(list(listing.result_list))
        for sensor in listing.result_list:
            sensor.found = found[sensor.pk]
        return listing

    def latest(self, sensor: Any) -> str | None:
        value = sensor.found.value
        return None if value is None else f"{rounded(value)} {sensor.value_unit}"

    def measured_at(self, sensor: Any) -> Any:
        return sensor.found.time

    def health(self, sensor: Any) -> str | None:
        return state_mark(sensor.found.state)


@admin.register(Calibration)
class CalibrationAdmin(_OfSensorAdmin, AddOnlyAdmin):
    owner = "sensor"
    store = staticmethod(services.save_calibration)
    remove = staticmethod(services.delete_calibration)
    list_display = ["sensor", "valid_from", "gain", "offset", "note"]
    column_labels = {"offset": _("Offset (in the sensor's unit)")}
    number_columns = ("gain", "offset")
    autocomplete_fields = ["sensor"]


@admin.register(Exclusion)
class ExclusionAdmin(_OfSensorAdmin, AddOnlyAdmin):
    owner = "sensor"
    store = staticmethod(services.exclude)
    remove = staticmethod(services.undo_exclusion)
    list_display = ["sensor", "start", "end", "reason"]
    autocomplete_fields = ["sensor"]


@admin.register(OffsetReset)
class OffsetResetAdmin(AddOnlyAdmin):
    owner = "sensor"
    store = staticmethod(services.reset_offset)
    remove = staticmethod(services.undo_offset_reset)
    list_display = ["sensor", "reset_on", "reason"]
    autocomplete_fields = ["sensor"]


class _MeasuredAdmin(ScopedAdmin):
    """These come in as files, and can only be deleted."""

    write_role = None

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return may(request, Role.ENGINEER)


@admin.register(StrainRecord)
class StrainAdmin(_OfSensorAdmin, _MeasuredAdmin):
    remove = staticmethod(services.delete_strain_record)
    export_kind = "strain"
    list_display = [
        "started_at",
        "sensor",
        "samples",
        "cycles",
        "largest_range",
        "stands_for_hours",
    ]
    fields = [
        "sensor", "started_at", "ended_at", "dated", "samples", "cycles", "largest_cycle",
        "stands_for_hours", "original",
    ]  # fmt: skip
    column_labels = {"largest_range": _("Largest range (in the sensor's unit)")}
    column_formats = {"largest_range": rounded}
    number_columns = ("samples", "cycles", "largest_range", "stands_for_hours")
    empty_text = _("There are no strain records yet. They come in as files, or through the API.")
    search_fields = ["sensor__code", "file_name"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[StrainRecord]:
        records = super().get_queryset(request).select_related("sensor")
        return records.defer("closed_counts", "stretches")

    @admin.display(description=_("Largest range"))
    def largest_cycle(self, record: StrainRecord) -> str:
        return f"{rounded(record.largest_range)} {record.sensor.value_unit}"

    def original(self, record: StrainRecord) -> str:
        address = reverse("strainrecord-original", args=[record.pk])
        return format_html('<a href="{}">{}</a>', address, record.file_name)


@admin.register(WeighedTraffic)
class WeighedAdmin(_MeasuredAdmin):
    remove = staticmethod(services.delete_weighed)
    list_display = fields = ["file_name", "bridge", "vehicles", "started_at", "ended_at", "days"]
    column_labels = {"file_name": _("File"), "days": _("Stands for (days)")}
    number_columns, row_names = ("vehicles", "days"), (_("file"), _("files"))
    empty_text = _("No weighed traffic has been imported.")

    def get_queryset(self, request: HttpRequest) -> QuerySet[WeighedTraffic]:
        return super().get_queryset(request).select_related("bridge").defer("axles")


@admin.register(UnreadMessage)
class UnreadAdmin(_MeasuredAdmin):
    list_display = ["received_at", "source", "device", "cause"]
    column_labels = {"cause": _("Why it was not read")}
    empty_text = _("No message from a device is waiting to be read.")
    search_fields = ["source", "device"]
    actions = ["read_again"]

    def change_view(
        self, request: HttpRequest, object_id: str, *args: Any, **kwargs: Any
    ) -> HttpResponse:
        require(request, self.read_role)
        if (message := self.get_object(request, object_id)) is None:
            raise Http404
        return unread_page(request, message)

    @admin.action(description="Read again", permissions=["delete"])
    def read_again(self, request: HttpRequest, queryset: QuerySet[UnreadMessage]) -> None:
        tell_outcome(request, retry_many(queryset))
