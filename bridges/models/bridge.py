from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models
from pydantic import ValidationError as SchemaError

from bridges.models.register_warnings import RegisterWarnings
from calcs.condition import condition_of, lowest_rating
from calcs.durability.tables import ZONE_DOSE_DAYS
from calcs.rating.catalogue import STRUCTURES
from core.errors import nested
from core.models import Owned, audited
from core.validators import between, not_in_future, one_line

RATINGS = ("deck_rating", "superstructure_rating", "substructure_rating", "culvert_rating")


class Material(models.TextChoices):
    TIMBER = "timber"
    STEEL = "steel"
    CONCRETE = "concrete"
    PRESTRESSED_CONCRETE = "prestressed_concrete", "Prestressed concrete"
    TIMBER_CONCRETE = "timber_concrete", "Timber and concrete"
    MASONRY = "masonry"
    OTHER_METAL = "other_metal", "Other metal"
    OTHER = "other"


TIMBER_MATERIALS = (Material.TIMBER, Material.TIMBER_CONCRETE)


class System(models.TextChoices):
    STRESS_LAMINATED_DECK = "stress_laminated_deck", "Stress-laminated deck"
    SLAB = "slab"
    BEAM = "beam"
    BOX_GIRDER = "box_girder", "Box girder"
    FRAME = "frame"
    TRUSS = "truss"
    ARCH = "arch"
    SUSPENSION = "suspension"
    CABLE_STAYED = "cable_stayed", "Cable-stayed"
    MOVABLE = "movable"
    CULVERT = "culvert"
    OTHER = "other"


def measure(low: float, high: float, **options: Any) -> "models.FloatField[Any, float | None]":
    return models.FloatField(null=True, blank=True, validators=between(low, high), **options)


def count(low: int, high: int, **options: Any) -> "models.IntegerField[Any, int | None]":
    return models.IntegerField(null=True, blank=True, validators=between(low, high), **options)


class Rated(models.Model):
    """Condition ratings on the NBI scale: 0 failed, 9 excellent."""

    deck_rating = count(0, 9)
    superstructure_rating = count(0, 9)
    substructure_rating = count(0, 9)
    culvert_rating = count(0, 9)

    class Meta:
        abstract = True

    @property
    def ratings(self) -> dict[str, int | None]:
        return {name: getattr(self, name) for name in RATINGS}

    @property
    def lowest_rating(self) -> int | None:
        return lowest_rating(self.ratings.values())


class Bridge(Owned, Rated, RegisterWarnings):
    class Use(models.TextChoices):
        ROAD = "road"
        RAIL = "rail"
        FOOT = "foot"
        OTHER = "other"

    class Status(models.TextChoices):
        PLANNED = "planned"
        IN_SERVICE = "in_service", "In service"
        RESTRICTED = "restricted"
        CLOSED = "closed"
        RETIRED = "retired"

    class Condition(models.TextChoices):
        GOOD = "good"
        FAIR = "fair"
        POOR = "poor"

    code = models.CharField(max_length=64, validators=[one_line])
    name = models.CharField(max_length=200)
    status = models.CharField(
        max_length=20,
        choices=Status,
        default=Status.IN_SERVICE,
        help_text="A retired bridge keeps its records, but is no longer assessed.",
    )
    owner = models.CharField(max_length=200, blank=True)
    road = models.CharField(max_length=200, blank=True)
    crosses = models.CharField(max_length=200, blank=True)
    location = models.CharField(max_length=200, blank=True)
    latitude = measure(-90, 90)
    longitude = measure(-180, 180)

    material = models.CharField(max_length=20, choices=Material, blank=True)
    system = models.CharField("structural system", max_length=30, choices=System, blank=True)
    use = models.CharField(max_length=10, choices=Use, blank=True)
    year_built = count(1000, 2200)
    year_reconstructed = count(1000, 2200, help_text="The year of its last major rebuilding.")
    design_life_years = count(1, 1000, help_text="Empty means the authority's.")
    span_count = count(1, 10_000)
    span_m = measure(0, 10_000, help_text="The longest span.")
    length_m = measure(0, 200_000)
    deck_width_m = measure(0, 1000)
    deck_material = models.CharField(max_length=20, choices=Material, blank=True)

    structure = models.JSONField(
        null=True,
        blank=True,
        help_text="The model that it is rated by: a rating calculation's inputs, under its name.",
    )

    daily_traffic = count(0, 10_000_000, help_text="Vehicles a day, both directions.")
    heavy_traffic_percent = measure(0, 100)
    traffic_year = count(1900, 2200)
    detour_km = measure(0, 10_000)

    climate_zone = models.CharField(
        max_length=1,
        blank=True,
        choices=[(zone, f"{zone} ({dose:g} days a year)") for zone, dose in ZONE_DOSE_DAYS.items()],
        help_text="From the DuraTB map of Europe.",
    )
    reference_dose_days = measure(0.1, 366, help_text="D_E0. Takes precedence over the zone.")
    weather_station = models.ForeignKey(
        "self",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
        help_text="With no zone or dose: the bridge whose weather sensors stand for this one.",
    )

    inspection_interval_months = count(1, 600, help_text="The bridge's own, if it has one.")
    last_inspected_on = models.DateField(
        null=True,
        blank=True,
        validators=[not_in_future],
        help_text="The last principal inspection in your earlier register.",
    )

    # These and the four ratings mirror the newest ConditionRating.
    rated_on = models.DateField(null=True, editable=False)
    condition = models.CharField(max_length=4, choices=Condition, null=True, editable=False)  # noqa: DJ001
    register_date = models.DateField(
        null=True, editable=False, help_text="The age of the NBI file that the facts are from."
    )

    simulated = models.BooleanField(default=False, help_text="Its data is made up.")
    evidence_only = models.BooleanField(
        default=False,
        help_text="A case from the literature: it has results, but no plan, alerts or work.",
    )
    notes = models.TextField(blank=True, max_length=20_000)
    extra = models.JSONField(default=dict, blank=True, help_text="Your own fields, by name.")
    updated_at = models.DateTimeField(auto_now=True)

    NATURAL_KEY = ("code",)

    class Meta:
        ordering = ["code"]
        triggers = audited("bridge")
        constraints = [models.UniqueConstraint(fields=["authority", "code"], name="bridge_code")]
        indexes = [
            models.Index(
                fields=["weather_station"],
                name="bridge_weather_station",
                condition=models.Q(weather_station__isnull=False),
            )
        ]

    def __str__(self) -> str:
        if self.simulated and "simulated" not in self.name.lower():
            return f"{self.code} {self.name} (simulated)"
        return f"{self.code} {self.name}"

    def clean(self) -> None:
        RegisterWarnings.clean(self)
        if (self.latitude is None) != (self.longitude is None):
            lacking = "latitude" if self.latitude is None else "longitude"
            raise ValidationError({lacking: "A position needs both latitude and longitude."})
        self.extra = self.extra or {}
        if not isinstance(self.extra, dict):
            raise ValidationError({"extra": "Must be a JSON object."})
        self.structure = _checked_structure(self.structure) if self.structure else None

    @property
    def built_on(self) -> date | None:
        """The year's first day, which errs on the safe side."""
        return date(self.year_built, 1, 1) if self.year_built else None

    @property
    def deck_area_m2(self) -> float | None:
        length = self.length_m or (self.span_m or 0) * (self.span_count or 1)
        return length * (self.deck_width_m or 0) or None

    @property
    def is_timber(self) -> bool:
        return self.material in TIMBER_MATERIALS

    @property
    def is_assessed(self) -> bool:
        return self.status not in (self.Status.PLANNED, self.Status.RETIRED)

    @property
    def is_managed(self) -> bool:
        """Whether it gets an inspection plan, alerts and work."""
        return self.is_assessed and not self.evidence_only

    @property
    def is_open(self) -> bool:
        """To traffic, with or without a restriction."""
        return self.status in (self.Status.IN_SERVICE, self.Status.RESTRICTED)


def _checked_structure(given: Any) -> dict[str, Any]:
    named = list(given.items()) if isinstance(given, dict) else []
    if len(named) != 1 or named[0][0] not in STRUCTURES or not isinstance(named[0][1], dict):
        cause = f"Holds inputs under one of these names: {', '.join(STRUCTURES)}."
        raise ValidationError({"structure": cause})
    [(name, inputs)] = named
    try:
        return {name: STRUCTURES[name].model_validate(inputs).entered()}
    except SchemaError as error:
        raise nested("structure", error, name) from error


def mirrored(rated_on: date | None, ratings: dict[str, int | None]) -> dict[str, Any]:
    """The fields with which a bridge shows its newest rating."""
    condition = condition_of(lowest_rating(ratings.values()))
    return {**dict.fromkeys(RATINGS), **ratings, "rated_on": rated_on, "condition": condition}


class ConditionRating(Owned, Rated):
    class Source(models.TextChoices):
        INSPECTION = "inspection"
        REGISTER = "register"

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="history", db_index=False)
    rated_on = models.DateField(validators=[not_in_future])
    source = models.CharField(max_length=10, choices=Source, default=Source.REGISTER)
    register_date = models.DateField(null=True, editable=False)

    NATURAL_KEY = ("bridge", "source", "rated_on")

    class Meta:
        # On one date, an inspection in Kingpost counts before a register's figure.
        ordering = ["-rated_on", "source", "id"]
        triggers = audited("rating")
        constraints = [
            models.UniqueConstraint(fields=["bridge", "rated_on", "source"], name="rating_date")
        ]

    def __str__(self) -> str:
        return f"Rating of {self.rated_on}"

    def clean(self) -> None:
        if self.lowest_rating is None:
            raise ValidationError("Give at least one rating.")

    @property
    def condition(self) -> str | None:
        return condition_of(self.lowest_rating)


def _stored_name(document: "Document", _: str) -> str:
    return f"documents/{document.id}"


class Document(Owned):
    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="documents")
    title = models.CharField(max_length=200, blank=True)
    file = models.FileField(upload_to=_stored_name)
    file_name = models.CharField(max_length=255, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-created_at"]
        triggers = audited("document")

    def __str__(self) -> str:
        return self.title or self.file_name
