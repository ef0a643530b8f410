from datetime import date
from typing import Any

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import models
from pydantic import ValidationError as SchemaError

from bridges.element_catalogue import element_of
from bridges.models.bridge import Bridge, Material, count, measure
from calcs.durability.design import Durability
from calcs.fatigue.detail import parse_detail
from calcs.registry import CAPACITY_CHECKS, with_section
from core.errors import nested
from core.models import Owned, audited
from core.validators import not_in_future, one_line, plausible_date


class Component(Owned):
    class Kind(models.TextChoices):
        SUPERSTRUCTURE = "superstructure"
        DECK = "deck"
        BEAM = "beam"
        CROSS_BEAM = "cross_beam", "Cross beam"
        TRUSS_MEMBER = "truss_member", "Truss member"
        ARCH = "arch"
        HANGER = "hanger"
        BRACING = "bracing"
        CONNECTION = "connection"
        PRESTRESSING = "prestressing"
        BEARING = "bearing"
        SUBSTRUCTURE = "substructure"
        ABUTMENT = "abutment"
        PIER = "pier"
        RAILING = "railing"
        CLADDING = "cladding"
        SURFACING = "surfacing"
        JOINT = "joint"
        DRAINAGE = "drainage"
        OTHER = "other"

    NOT_LOAD_BEARING = (Kind.RAILING, Kind.CLADDING, Kind.SURFACING, Kind.JOINT, Kind.DRAINAGE)

    class Unit(models.TextChoices):
        EACH = "each", "each"
        METRE = "m", "m"
        SQUARE_METRE = "m2", "m²"
        CUBIC_METRE = "m3", "m³"

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="components", db_index=False)
    parent = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="parts")
    code = models.CharField(max_length=64, validators=[one_line])
    name = models.CharField(max_length=200)
    kind = models.CharField(max_length=20, choices=Kind, blank=True)
    material = models.CharField(max_length=20, choices=Material, blank=True)
    element_number = count(
        1, 9999, default=None, help_text="Of FHWA's bridge elements, as 111 for a timber girder."
    )
    quantity = measure(0, 1e9)
    quantity_unit = models.CharField(max_length=4, choices=Unit, blank=True)
    width_mm = measure(0, 1e6)
    depth_mm = measure(0, 1e6)
    replacement_value = measure(0, 1e13, help_text="In your currency. Weights the health index.")
    installed_on = models.DateField(
        null=True,
        blank=True,
        validators=[plausible_date],
        help_text="Empty means the first day of the year in which the bridge was built.",
    )
    durability = models.JSONField(null=True, blank=True)
    fatigue = models.JSONField(null=True, blank=True)
    capacity = models.JSONField(
        null=True, blank=True, help_text="The inputs of each capacity check, under its name."
    )
    protected_by = ArrayField(
        models.UUIDField(),
        default=list,
        blank=True,
        help_text="The components of this bridge that keep water off it, so that a leak in one of"
        " them wets it too. With none, surfacing protects the deck.",
    )
    members = ArrayField(
        models.CharField(max_length=60),
        default=list,
        blank=True,
        help_text="The members of the bridge's model that it stands for or, as a connection, joins."
        " With none, its code, its name and its kind are read.",
    )
    assumed = models.BooleanField(
        default=False, help_text="The inputs are a template's, and no engineer has confirmed them."
    )
    updated_at = models.DateTimeField(auto_now=True)

    NATURAL_KEY = ("bridge", "code")

    class Meta:
        ordering = ["code", "id"]
        triggers = audited("component")
        constraints = [models.UniqueConstraint(fields=["bridge", "code"], name="component_code")]

    def __str__(self) -> str:
        return f"{self.bridge.code} / {self.code} {self.name}"

    @property
    def first_installed_on(self) -> date | None:
        """Before any replacement."""
        first = self.replacements.last()
        return (first.previous_installed_on if first else self.installed_on) or self.bridge.built_on

    def clean(self) -> None:
        self.clean_inputs()
        self._clean_parent()
        if not isinstance(self.members, list) or not all(
            isinstance(key, str) and 0 < len(key) <= 60 for key in self.members
        ):
            raise ValidationError({"members": "Is a list of keys, such as girder-2."})
        unit = element_of(self.element_number).unit if self.element_number else ""
        if unit and self.quantity_unit not in ("", unit):
            cause = f"Element {self.element_number} is counted in {unit}."
            raise ValidationError({"quantity_unit": cause})

    def clean_inputs(self) -> None:
        for name, parse in (("durability", Durability.model_validate), ("fatigue", parse_detail)):
            given = getattr(self, name)
            try:
                setattr(self, name, parse(given).entered() if given else None)
            except SchemaError as error:
                raise nested(name, error) from error
        self.capacity = self._checks() if self.capacity else None

    def _clean_parent(self) -> None:
        ancestor, seen = self.parent, {self.pk}
        while ancestor is not None:
            if ancestor.bridge_id != self.bridge_id:
                raise ValidationError({"parent": "Belongs to another bridge."})
            if ancestor.pk in seen:
                raise ValidationError({"parent": "A component cannot be a part of itself."})
            seen.add(ancestor.pk)
            ancestor = ancestor.parent

    def _checks(self) -> dict[str, Any]:
        checks, named = {}, self.capacity
        if not isinstance(named, dict) or not all(
            n in CAPACITY_CHECKS and isinstance(named[n], dict) for n in named
        ):
            raise ValidationError(
                {"capacity": f"Holds inputs under these names: {', '.join(CAPACITY_CHECKS)}."}
            )
        for name, given in named.items():
            try:
                whole = with_section(name, given, self.width_mm, self.depth_mm)
                entered = CAPACITY_CHECKS[name].inputs.model_validate(whole).entered()
            except SchemaError as error:
                raise nested("capacity", error, name) from error
            checks[name] = {field: value for field, value in entered.items() if field in given}
        return checks


class Replacement(Owned):
    """From this date the component is new: its dose, its fatigue and its defects start afresh."""

    component = models.ForeignKey(Component, models.PROTECT, related_name="replacements")
    replaced_on = models.DateField(validators=[not_in_future])
    previous_installed_on = models.DateField(null=True, editable=False)
    cost = measure(0, 1e13)
    note = models.TextField(blank=True, max_length=20_000)

    class Meta:
        ordering = ["-replaced_on", "id"]
        triggers = audited("replacement")

    def __str__(self) -> str:
        return f"Replacement on {self.replaced_on}"
