from django.core.exceptions import ValidationError
from django.db import models
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from bridges.models import Bridge, Component
from calcs.durability.moisture import RESISTANCE_A, RESISTANCE_B
from core.models import Owned, audited
from core.validators import between, one_line, plausible_date
from monitoring.units import UNITS, Unit, find_unit


class Quantity(models.TextChoices):
    MOISTURE = "moisture"
    TEMPERATURE = "temperature"
    HUMIDITY = "humidity"
    RAIN = "rain"
    STRAIN = "strain"
    FORCE = "force"
    DISPLACEMENT = "displacement"
    BATTERY = "battery"


WEATHER = (Quantity.TEMPERATURE, Quantity.HUMIDITY, Quantity.RAIN)


class Sensor(Owned):
    # Readings carry this in place of the UUID, which would nearly double their index.
    series = models.IntegerField(
        editable=False,
        db_default=models.Func(models.Value("monitoring_series"), function="nextval"),
    )
    code = models.CharField(max_length=100, validators=[one_line])
    name = models.CharField(max_length=200, blank=True)
    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="sensors")
    component = models.ForeignKey(
        Component,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="sensors",
        help_text="A moisture sensor needs one to count towards a life. Weather sensors have none.",
    )
    quantity = models.CharField(max_length=20, choices=Quantity)
    unit = models.CharField(
        max_length=20,
        blank=True,
        help_text="What it sends, such as °F or MOhm. Empty means the usual metric unit.",
    )
    temperature_sensor = models.ForeignKey(
        "self",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Empty means the mean of the bridge's temperature sensors.",
    )
    uncorrected = models.BooleanField(
        default=False,
        help_text="A moisture probe that does not correct for temperature. Resistance never does.",
    )
    depth_mm = models.FloatField(
        null=True,
        blank=True,
        validators=between(0, 2000),
        help_text=_(
            "Of a moisture probe's tip, from the face that is open to the air. "
            "At 10 to 25 mm in protected wood, it turns on the leak warning."
        ),
    )
    resistance_a = models.FloatField(default=RESISTANCE_A, validators=between(-1, -0.001))
    resistance_b = models.FloatField(default=RESISTANCE_B, validators=between(0, 10))
    device = models.CharField(
        max_length=100, blank=True, help_text="LoRaWAN: the device's id, name or EUI."
    )
    device_field = models.CharField(
        max_length=100,
        blank=True,
        help_text="The decoded field of an uplink, or a field of the topic's JSON; a.b if nested.",
    )
    topic = models.CharField(
        max_length=200,
        blank=True,
        validators=[one_line],
        help_text="MQTT: the topic on which it sends a bare number, or JSON with its device field.",
    )
    active = models.BooleanField(default=True, help_text="A removed sensor's past still counts.")
    silent_after_hours = models.PositiveIntegerField(default=48, validators=between(1, 87_600))
    updated_at = models.DateTimeField(auto_now=True)

    NATURAL_KEY = ("code",)

    class Meta:
        ordering = ["code"]
        triggers = audited("sensor", hidden=("series",))
        constraints = [
            models.UniqueConstraint(fields=["authority", "code"], name="sensor_code"),
            models.UniqueConstraint(fields=["series"], name="sensor_series"),
        ]

    def __str__(self) -> str:
        return self.code

    def clean(self) -> None:
        if self.quantity in UNITS and find_unit(self.quantity, self.unit) is None:
            known = ", ".join(UNITS[self.quantity])
            raise ValidationError({"unit": f"For {self.quantity} it is one of: {known}."})
        if self.component and self.component.bridge_id != self.bridge_id:
            raise ValidationError({"component": "Belongs to another bridge."})
        if (paired := self.temperature_sensor) and paired.quantity != Quantity.TEMPERATURE:
            raise ValidationError({"temperature_sensor": f"{paired} measures {paired.quantity}."})
        if self.uncorrected and self.quantity != Quantity.MOISTURE:
            raise ValidationError({"uncorrected": "Only moisture is corrected for temperature."})
        if self.depth_mm is not None and self.quantity != Quantity.MOISTURE:
            raise ValidationError({"depth_mm": _("Only a moisture probe has a depth.")})
        self._check_connection()

    def _check_connection(self) -> None:
        if self.device and not self.device_field:
            raise ValidationError({"device_field": "A device and its field go together."})
        if self.device_field and not (self.device or self.topic):
            raise ValidationError({"device": "A device field needs a device or a topic."})
        if "#" in self.topic or "+" in self.topic or self.topic.startswith("$"):
            raise ValidationError({"topic": "Name one topic, with no #, + or leading $."})
        root, _, below = self.topic.partition("/")
        if root == "kingpost" and below.partition("/")[0] != self.authority.code:
            own = f"kingpost/{self.authority.code}/"
            raise ValidationError({"topic": f"Under kingpost/, your topics begin with {own}."})

    @cached_property
    def own_calibrations(self) -> list["Calibration"]:
        return list(self.calibrations.all())

    @cached_property
    def own_exclusions(self) -> list["Exclusion"]:
        return list(self.exclusions.all())

    @property
    def sent_unit(self) -> Unit:
        unit = find_unit(self.quantity, self.unit)
        assert unit is not None
        return unit

    @property
    def reads_resistance(self) -> bool:
        return self.quantity == Quantity.MOISTURE and self.sent_unit.stored_as != "%"

    @property
    def value_unit(self) -> str:
        return "%" if self.reads_resistance else self.sent_unit.stored_as

    @property
    def needs_temperature(self) -> bool:
        return self.uncorrected or self.reads_resistance


class Calibration(Owned):
    """From `valid_from` until the next calibration, value = gain · reading + offset."""

    sensor = models.ForeignKey(Sensor, models.CASCADE, related_name="calibrations")
    valid_from = models.DateTimeField(validators=[plausible_date])
    gain = models.FloatField(default=1, validators=between(-1e6, 1e6))
    offset = models.FloatField(default=0, validators=between(-1e6, 1e6))
    note = models.CharField(max_length=200, blank=True)

    NATURAL_KEY = ("sensor", "valid_from")

    class Meta:
        ordering = ["valid_from", "id"]
        triggers = audited("calibration")
        constraints = [
            models.UniqueConstraint(fields=["sensor", "valid_from"], name="calibration_date")
        ]

    def __str__(self) -> str:
        return f"Calibration of {self.sensor} from {self.valid_from:%Y-%m-%d}"

    def clean(self) -> None:
        if self.gain == 0:
            raise ValidationError({"gain": "A gain of 0 would erase the readings."})


class Exclusion(Owned):
    """A period whose readings stay stored, but count nowhere. Deleting it undoes it."""

    sensor = models.ForeignKey(Sensor, models.CASCADE, related_name="exclusions")
    start = models.DateTimeField(validators=[plausible_date])
    end = models.DateTimeField(
        null=True, blank=True, validators=[plausible_date], help_text="Included. Empty: no end."
    )
    reason = models.CharField(max_length=200)

    class Meta:
        ordering = ["start", "id"]
        triggers = audited("exclusion")

    def __str__(self) -> str:
        return f"Exclusion of {self.sensor} from {self.start:%Y-%m-%d}"

    def clean(self) -> None:
        if self.start and self.end and self.end < self.start:
            raise ValidationError({"end": "Lies before the start."})
