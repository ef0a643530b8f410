"""Admin pages for inspections and defects. Visits are entered and edited in the field form."""

from django.contrib import admin
from django.utils.translation import gettext_lazy as _

from inspections.models import Defect, Inspection
from inspections.models.defect import open_defects
from web.admin_base import ScopedAdmin, choice_filter
from web.lists.marks import state_mark


@admin.register(Inspection)
class InspectionAdmin(ScopedAdmin):
    write_role = None
    export_kind, page_name = "inspections", "inspection"
    list_display = ["inspected_on", "bridge", "kind", "status", "rating", "inspector"]
    column_labels = {"rating": _("Lowest rating (0–9)")}
    column_formats, number_columns = {"status": state_mark}, ("rating",)
    row_names = (_("visit"), _("visits"))
    quick_filters = [
        (_("To approve"), "status__exact=submitted"),
        (_("Returned"), "status__exact=returned"),
        (_("Drafts"), "status__exact=draft"),
        (_("Principal"), "kind__exact=principal"),
    ]
    empty_text = _("No visit has been recorded. Open a bridge to inspect it.")
    list_select_related = ["bridge"]
    list_filter = ["status", "kind"]
    search_fields = ["bridge__code", "bridge__name", "inspector"]
    fields = ["bridge", "kind", "inspected_at", "status"]

    def rating(self, visit: Inspection) -> int | None:
        return visit.lowest_rating


@admin.register(Defect)
class DefectAdmin(ScopedAdmin):
    write_role = None
    list_display = [
        "__str__",
        "bridge",
        "part",
        "severity",
        "opened_on",
        "last_seen_on",
        "closed_on",
    ]
    column_labels = {
        "part": _("Component"),
        "opened_on": _("First seen"),
        "last_seen_on": _("Last seen"),
        "closed_on": _("Closed"),
    }
    column_formats = {"severity": state_mark}
    quick_filters = [
        (_("Open"), "state=open"),
        (_("Critical"), "severity__exact=critical"),
        (_("High"), "severity__exact=high"),
    ]
    empty_text = _("No approved visit has found a defect.")
    list_select_related = ["bridge", "component"]
    list_filter = [
        choice_filter(
            "state", {"open": ("open", lambda found: found.filter(pk__in=open_defects()))}
        ),
        "severity",
        "deficiency",
    ]
    search_fields = ["bridge__code", "bridge__name", "location"]
    exclude = ["findings"]

    def part(self, defect: Defect) -> str | None:
        return defect.component.name if defect.component else None
