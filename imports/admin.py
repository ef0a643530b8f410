"""Admin lists of imports and of saved mappings."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from core.access import may
from core.models import ImportJob, Role, SavedMapping
from imports import mappings
from imports.pages.upload import upload
from web.admin_base import ScopedAdmin
from web.labels import field_label
from web.lists.marks import state_mark


@admin.register(ImportJob)
class ImportAdmin(ScopedAdmin):
    write_role = None
    page_name = "import"
    list_display = ["file_name", "kind", "status", "progress_percent", "actor", "created_at"]
    column_labels = {
        "file_name": _("File"),
        "progress_percent": _("Progress (%)"),
        "actor": _("By"),
        "created_at": _("Uploaded"),
    }
    column_formats, number_columns = {"status": state_mark}, ("progress_percent",)
    quick_filters = [(_("Failed"), "status__exact=failed"), (_("Drafts"), "status__exact=draft")]
    add_label, empty_text = _("Import a file"), _("No file has been imported yet.")
    list_filter = ["kind", "status"]
    fields = ["file_name", "kind", "status", "options"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return may(request, Role.INSPECTOR)

    def add_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        response: HttpResponse = upload(request)
        return response


def _names_of(options: Any) -> str:
    if not isinstance(options, dict):
        return ""
    return ", ".join(field_label(name) for name, value in options.items() if value)


@admin.register(SavedMapping)
class MappingAdmin(ScopedAdmin):
    store = staticmethod(mappings.store_mapping)
    list_display = ["name", "kind", "options"]
    column_labels = {"options": _("What it sets")}
    column_formats = {"options": _names_of}
    empty_text = _("No mapping is saved. The preview of an import can save one.")
