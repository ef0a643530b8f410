"""An authority's vehicles, each bridge's last analysis, signed ratings and permits."""

from functools import cached_property
from typing import Any

import msgspec
import pgtrigger
from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext_lazy as _
from pydantic import ValidationError as SchemaError

from bridges.models import Bridge
from calcs.inputs import causes
from calcs.rating import vehicles
from calcs.rating.results import Rating
from core.models import Owned, audited
from core.validators import between, one_line

MOST_LEGAL_VEHICLES = 30


class Vehicle(Owned):
    """The legal ones decide the posting. Any of them can be chosen for a permit."""

    class Kind(models.TextChoices):
        LEGAL = "legal", _("Legal: it may drive anywhere, and decides the posting")
        SPECIAL = "special", _("Special: it needs a permit")

    name = models.CharField(max_length=100, validators=[one_line])
    kind = models.CharField(max_length=10, choices=Kind)
    axle_loads_kn = ArrayField(
        models.FloatField(), help_text=_("From the front, with commas between them.")
    )
    axle_spacings_m = ArrayField(
        models.FloatField(), default=list, blank=True, help_text=_("One fewer than the axles.")
    )
    track_m = models.FloatField(
        default=2, validators=between(0.5, 6), help_text=_("Between the centres of the wheels.")
    )
    note = models.TextField(
        blank=True, max_length=2000, help_text=_("Such as the regulation that it comes from.")
    )

    NATURAL_KEY = ("name",)

    class Meta:
        ordering = ["kind", "name"]
        triggers = audited("vehicle")
        constraints = [models.UniqueConstraint(fields=["authority", "name"], name="vehicle_name")]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if not (self.axle_loads_kn and self.name) or self.track_m is None:
            return  # the field itself says what is wrong
        try:
            checked = self.as_input()
        except SchemaError as error:
            faults = {name.partition(".")[0] or "axle_spacings_m": c for name, c in causes(error)}
            raise ValidationError(faults) from error
        self.axle_loads_kn, self.axle_spacings_m = checked.axle_loads_kn, checked.axle_spacings_m
        legal = Vehicle.objects.filter(authority=self.authority_id, kind=self.Kind.LEGAL)
        others = legal.exclude(pk=self.pk).count()
        if self.kind == self.Kind.LEGAL and others >= MOST_LEGAL_VEHICLES:
            cause = f"An authority can have {MOST_LEGAL_VEHICLES} legal vehicles."
            raise ValidationError({"kind": cause})

    def as_input(self) -> vehicles.Vehicle:
        return vehicles.Vehicle(
            name=self.name,
            axle_loads_kn=self.axle_loads_kn,
            axle_spacings_m=self.axle_spacings_m or [],
            track_m=self.track_m,
        )

    @property
    def gross_t(self) -> float:
        return self.as_input().gross_t


class Analysis(models.Model):
    """What the solver last gave for a bridge. It stands for as long as its inputs do."""

    bridge = models.OneToOneField(
        Bridge, models.CASCADE, primary_key=True, related_name="+", db_constraint=False
    )
    digest = models.CharField(max_length=64, help_text="Of all that went into it.")
    analysed_at = models.DateTimeField(auto_now=True)
    not_assessed = models.TextField(blank=True, help_text="Why the solver gave no answer.")
    rating = models.JSONField(null=True, help_text="Without what is in `diagrams`.")
    diagrams = models.JSONField(default=dict, help_text="The envelopes and the deflected shape.")
    fatigue = models.JSONField(default=dict, help_text="By member: what its fatigue details need.")

    class Meta:
        verbose_name_plural = "analyses"

    def __str__(self) -> str:
        return f"Analysis of {self.bridge}"

    @cached_property
    def typed_rating(self) -> Rating:
        return msgspec.convert(self.rating, Rating)


class SignedRating(Owned):
    """A rating as it stood when an engineer signed it. The database lets nobody change it."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="signed_ratings")
    signed_by = models.TextField(editable=False)
    signed_at = models.DateTimeField(auto_now_add=True)
    note = models.TextField(blank=True, max_length=2000)
    digest = models.CharField(max_length=64, editable=False)
    method_version = models.CharField(max_length=20, editable=False)
    answer = models.JSONField(editable=False)
    inputs = models.JSONField(editable=False, help_text="The model, and all that was fed to it.")
    diagrams = models.JSONField(editable=False)
    sheet = models.JSONField(editable=False)

    class Meta:
        ordering = ["-signed_at", "id"]
        triggers = [
            *audited("signed rating", hidden=("answer", "inputs", "diagrams", "sheet")),
            pgtrigger.Protect(name="kept_unchanged", operation=pgtrigger.Update | pgtrigger.Delete),
        ]

    def __str__(self) -> str:
        return f"Rating of {self.bridge}, signed on {self.signed_at:%Y-%m-%d}"


class Permit(Owned):
    """One vehicle on one route, with the answer as it stood when it was worked out."""

    reference = models.CharField(
        max_length=200, blank=True, validators=[one_line], help_text=_("Such as the haulier's.")
    )
    vehicle = models.JSONField(editable=False)
    route = ArrayField(models.UUIDField(), editable=False, help_text="The bridges, in order.")
    crossings = models.JSONField(default=list, editable=False, help_text="Each bridge's answer.")
    allowed = models.BooleanField(default=False, editable=False)
    created_by = models.TextField(editable=False)
    created_at = models.DateTimeField(auto_now_add=True)
    answered_at = models.DateTimeField(null=True, editable=False)
    signed_by = models.TextField(blank=True, editable=False)
    signed_at = models.DateTimeField(null=True, editable=False)

    class Meta:
        ordering = ["-created_at", "id"]
        triggers = [
            *audited("permit", hidden=("crossings", "route")),
            pgtrigger.Protect(
                name="kept_once_signed",
                operation=pgtrigger.Update | pgtrigger.Delete,
                condition=pgtrigger.Q(old__signed_at__isnull=False),
            ),
        ]

    def __str__(self) -> str:
        label = self.typed_vehicle.label
        return f"{label}, {self.reference}" if self.reference else label

    @property
    def typed_vehicle(self) -> vehicles.Vehicle:
        fields: dict[str, Any] = self.vehicle
        return vehicles.Vehicle.model_validate(fields)
