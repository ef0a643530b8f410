"""The vehicles that can be chosen for a permit: the authority's own, and those of the standards."""

from django.core.exceptions import ValidationError

from assessments.rating.models import Vehicle
from calcs.rating import vehicles
from core.models import Authority


def vehicle_named(authority: Authority, name: str) -> vehicles.Vehicle:
    """By its id or its name. The authority's own comes before a standard's of the same name."""
    for own in Vehicle.objects.filter(authority=authority):
        if name in (own.name, str(own.pk)):
            return own.as_input()
    if name in vehicles.LIBRARY:
        return vehicles.LIBRARY[name]
    raise ValidationError("The library has no vehicle of that name or id.")
