"""The admin pages of the vehicle library, and what permits add to the list of bridges."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessments.rating import services
from assessments.rating.models import Vehicle
from bridges.admin import BridgeAdmin
from bridges.models import Bridge
from core.errors import Refused
from web.admin_base import ScopedAdmin
from web.forms import styled
from web.input_fields import NumberList
from web.labels import field_label

_MOST_IN_AN_ADDRESS = 80


@admin.register(Vehicle)
class VehicleAdmin(ScopedAdmin):
    store = staticmethod(services.save_vehicle)
    remove = staticmethod(services.delete_vehicle)
    list_display = ["name", "class_of_vehicle", "mass", "axles"]
    search_fields = ["name"]
    empty_text = _(
        "Your legal vehicles decide each bridge's weight limit. Until you add one, the five "
        "lorries of fatigue load model 4 stand in, and the heaviest weighs 49 t. Load model 3 and "
        "the AASHTO vehicles can always be chosen for a permit."
    )

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **options: Any) -> Any:
        if db_field.name not in ("axle_loads_kn", "axle_spacings_m"):
            return super().formfield_for_dbfield(db_field, request, **options)
        label, is_needed = field_label(db_field.name), not db_field.blank
        return styled(
            NumberList(
                widget=forms.TextInput,
                label=label,
                help_text=db_field.help_text,
                required=is_needed,
            )
        )

    @admin.display(description=_("Kind"), ordering="kind")
    def class_of_vehicle(self, vehicle: Vehicle) -> str:
        return gettext("Legal") if vehicle.kind == Vehicle.Kind.LEGAL else gettext("Special")

    @admin.display(description=_("Gross mass (t)"))
    def mass(self, vehicle: Vehicle) -> str:
        return f"{vehicle.gross_t:.1f}"

    @admin.display(description=_("Axles"))
    def axles(self, vehicle: Vehicle) -> int:
        return len(vehicle.axle_loads_kn)


@admin.action(description=_("Check a vehicle for a permit"), permissions=["change"])
def ask_for_permit(page: Any, request: HttpRequest, queryset: QuerySet[Bridge]) -> Any:
    ids = list(queryset.values_list("pk", flat=True)[: _MOST_IN_AN_ADDRESS + 1])
    if len(ids) > _MOST_IN_AN_ADDRESS:
        refusal = gettext("Choose at most %(most)s bridges here, and add the others on the form.")
        raise Refused(refusal % {"most": _MOST_IN_AN_ADDRESS})
    return redirect(f"{reverse('permit-new')}?{urlencode([('bridges', str(pk)) for pk in ids])}")


_added: list[Any] = [ask_for_permit]
BridgeAdmin.actions = [*BridgeAdmin.actions, *_added]
