import pgtrigger
from django.core.exceptions import ValidationError
from django.db import models

from bridges.models import Bridge, Component, Rated
from bridges.models.bridge import measure
from calcs.durability.moisture import temperature_corrected
from core.models import Owned, audited
from core.validators import between, not_in_future
from inspections.catalogue import DECAY_RATINGS, ROT, SCALES, Deficiency, Face, Method, Severity

STATES = ("quantity_cs1", "quantity_cs2", "quantity_cs3", "quantity_cs4")


class Inspection(Owned, Rated):
    class Kind(models.TextChoices):
        ROUTINE = "routine"
        PRINCIPAL = "principal"
        SPECIAL = "special"
        FRACTURE_CRITICAL = "fracture_critical", "Fracture-critical"
        UNDERWATER = "underwater"

    class Status(models.TextChoices):
        DRAFT = "draft"
        SUBMITTED = "submitted"
        APPROVED = "approved"
        RETURNED = "returned"

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="inspections")
    kind = models.CharField(max_length=20, choices=Kind)
    inspected_at = models.DateTimeField(validators=[not_in_future])
    inspected_on = models.DateField(editable=False, help_text="In the authority's time zone.")
    inspector = models.CharField(max_length=200, blank=True)
    weather = models.CharField(max_length=200, blank=True)
    note = models.TextField(blank=True, max_length=20_000)
    amends = models.ForeignKey(
        "self",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="amendments",
        help_text="An approved inspection. Once this one is approved, it counts in its place.",
    )

    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT, editable=False)
    submitted_by = models.TextField(blank=True, editable=False)
    submitted_at = models.DateTimeField(null=True, editable=False)
    approved_by = models.TextField(blank=True, editable=False)
    approved_at = models.DateTimeField(null=True, editable=False)
    return_reason = models.TextField(blank=True, editable=False)
    version = models.PositiveIntegerField(default=1, editable=False)
    first_digest = models.CharField(
        max_length=64, blank=True, editable=False, help_text="Of the content as first sent."
    )
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["-inspected_at", "id"]
        triggers = [
            *audited("inspection", hidden=("first_digest", "version")),
            pgtrigger.Protect(
                name="approved_is_final",
                operation=pgtrigger.Update | pgtrigger.Delete,
                condition=pgtrigger.Q(old__status="approved"),
            ),
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} inspection of {self.inspected_on}"

    def clean(self) -> None:
        if self.amends and self.amends.bridge_id != self.bridge_id:
            raise ValidationError({"amends": "Is an inspection of another bridge."})
        if self.amends and self.amends.status != self.Status.APPROVED:
            raise ValidationError({"amends": "Only an approved inspection is amended."})

    @property
    def is_editable(self) -> bool:
        return self.status in (self.Status.DRAFT, self.Status.RETURNED)

    @property
    def superseded_by(self) -> "Inspection | None":
        return next((a for a in self.amendments.all() if a.status == self.Status.APPROVED), None)


def in_force() -> models.QuerySet[Inspection]:
    """Approved, and not replaced by an approved amendment. Only these change results."""
    approved = Inspection.objects.filter(status=Inspection.Status.APPROVED)
    return approved.filter(~models.Exists(approved.filter(amends=models.OuterRef("pk"))))


def _final_once_approved() -> pgtrigger.Trigger:
    return pgtrigger.Trigger(
        name="approved_is_final",
        when=pgtrigger.Before,
        operation=pgtrigger.Insert | pgtrigger.Update | pgtrigger.Delete,
        func="""
            IF EXISTS (SELECT FROM inspections_inspection WHERE status = 'approved'
                AND id = coalesce(OLD.inspection_id, NEW.inspection_id)) THEN
                RAISE EXCEPTION 'An approved inspection cannot be changed';
            END IF;
            RETURN coalesce(NEW, OLD);
        """,
    )


class Observation(Owned):
    """What findings and measurements share."""

    inspection = models.ForeignKey(Inspection, models.CASCADE, related_name="%(class)ss")
    position = models.PositiveIntegerField(editable=False, default=0)
    component = models.ForeignKey(
        Component,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="%(class)ss",
        help_text="Empty means the bridge as a whole.",
    )
    location = models.CharField(max_length=200, blank=True, help_text="Where on the component.")
    note = models.TextField(blank=True, max_length=20_000)

    class Meta:
        abstract = True

    def clean(self) -> None:
        if self.component and self.component.bridge_id != self.inspection.bridge_id:
            raise ValidationError({"component": "Belongs to another bridge."})


class Finding(Observation):
    deficiency = models.CharField(
        max_length=20, choices=Deficiency, blank=True, help_text="Empty if nothing is wrong."
    )
    severity = models.CharField(max_length=10, choices=Severity, blank=True)
    decay_rating = models.IntegerField(
        null=True, blank=True, choices=DECAY_RATINGS, help_text="EN 252."
    )
    moisture_percent = measure(0, 300)
    quantity_cs1 = measure(
        0, 1e9, help_text="In condition state 1 (good), in the component's unit."
    )
    quantity_cs2 = measure(0, 1e9, help_text="Fair.")
    quantity_cs3 = measure(0, 1e9, help_text="Poor.")
    quantity_cs4 = measure(0, 1e9, help_text="Severe.")
    recommended_action = models.CharField(max_length=500, blank=True)
    resolved = models.BooleanField(
        default=False,
        help_text="Closes the open defect with this component, deficiency and location.",
    )

    class Meta:
        ordering = ["position"]
        triggers = [*audited("finding"), _final_once_approved()]

    def __str__(self) -> str:
        return self.get_deficiency_display() or "Finding"

    def clean(self) -> None:
        super().clean()
        if self.resolved and not self.deficiency:
            raise ValidationError({"deficiency": "Name the deficiency that is resolved."})
        whole = self.component and self.component.quantity
        if whole and (rated := sum(self.quantities or ())) > whole * 1.001:
            cause = f"The condition states add up to {rated:g}, but the component has {whole:g}."
            raise ValidationError({"quantity_cs1": cause})

    @property
    def quantities(self) -> list[float] | None:
        given = [getattr(self, name) for name in STATES]
        return [quantity or 0.0 for quantity in given] if any(given) else None

    @property
    def shows_decay(self) -> bool:
        """Rot that was named but not rated is decay all the same."""
        if self.decay_rating is None:
            return self.deficiency in ROT and not self.resolved
        return self.decay_rating >= 1

    @property
    def followed_as(self) -> str:
        """The deficiency of the defect that this finding belongs to; empty if it is none."""
        if self.deficiency or self.shows_decay:
            return self.deficiency or Deficiency.DECAY.value
        return Deficiency.OTHER.value if self.severity == Severity.CRITICAL else ""


class Measurement(Observation):
    method = models.CharField(max_length=20, choices=Method)
    value = models.FloatField(validators=between(-1e6, 1e6), help_text="In the method's unit.")
    face = models.CharField(
        max_length=6,
        choices=Face,
        blank=True,
        help_text="That a probe or drill entered. On steel, top and bottom are the flanges, and a "
        "side is the web.",
    )
    depth_mm = measure(0, 5000, help_text="Of a pin.")
    temperature_c = measure(-90, 90, help_text="Of the wood.")
    uncorrected = models.BooleanField(
        default=False, help_text="The moisture meter did not correct for this temperature."
    )

    class Meta:
        ordering = ["position"]
        triggers = [*audited("measurement"), _final_once_approved()]

    def __str__(self) -> str:
        return f"{self.get_method_display()}: {self.reading}"

    def clean(self) -> None:
        super().clean()
        unit, low, high = SCALES[self.method]
        if not low <= self.value <= high:
            raise ValidationError({"value": f"Must lie between {low:g} and {high:g} {unit}."})
        if self.uncorrected and (self.method != Method.PIN_MOISTURE or self.temperature_c is None):
            raise ValidationError({"uncorrected": "Needs pin_moisture with a temperature_c."})

    @property
    def unit(self) -> str:
        return SCALES[self.method][0]

    @property
    def corrected_value(self) -> float:
        if self.uncorrected and self.temperature_c is not None:
            return float(temperature_corrected(self.value, self.temperature_c))
        return self.value

    @property
    def reading(self) -> str:
        read = f" (read {self.value:g})" if self.uncorrected else ""
        return f"{self.corrected_value:.4g} {self.unit}{read}"


def _stored_name(photo: "Photo", name: str) -> str:
    return f"photos/{photo.id}/{name}"


class Photo(Owned):
    inspection = models.ForeignKey(Inspection, models.CASCADE, related_name="photos")
    finding = models.ForeignKey(
        Finding, models.SET_NULL, null=True, blank=True, related_name="photos"
    )
    caption = models.CharField(max_length=500, blank=True)
    digest = models.CharField(max_length=64, editable=False)
    original = models.FileField(upload_to=_stored_name, editable=False)
    image = models.FileField(upload_to=_stored_name, editable=False)
    thumbnail = models.FileField(upload_to=_stored_name, editable=False)
    width = models.PositiveIntegerField(editable=False)
    height = models.PositiveIntegerField(editable=False)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["created_at", "id"]
        triggers = audited("photo")

    def __str__(self) -> str:
        return self.caption or "Photo"
