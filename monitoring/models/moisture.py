"""What the moisture model keeps between runs, and what engineers decide about its leak warning."""

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext_lazy as _

from core.models import Owned, audited
from core.validators import not_in_future, today
from monitoring.models.sensor import Quantity, Sensor


class MoistureStage(models.Model):
    """Up to a year of one run: see `calcs.transport.stages`. Any row can be worked out again."""

    owner_id = models.UUIDField(help_text="The weather cell, or the bridge whose sensors drive it.")
    point = models.CharField(max_length=100, help_text="The section and the depth.")
    number = models.IntegerField()
    checksum = models.BinaryField()
    daily_percent = models.BinaryField()
    end_state = models.BinaryField()
    written_on = models.DateField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["owner_id", "point", "number"], name="moisture_stage")
        ]

    def __str__(self) -> str:
        return f"Stage {self.number} of {self.point}"


class OffsetReset(Owned):
    """From `reset_on`, a probe's offset from the moisture model is measured afresh."""

    sensor = models.ForeignKey(Sensor, models.CASCADE, related_name="offset_resets")
    reset_on = models.DateField(
        default=today,
        validators=[not_in_future],
        help_text=_(
            "The first 30 measured days from this one become the probe's normal. "
            "Make sure that the wood had no leak then."
        ),
    )
    reason = models.CharField(max_length=200)

    NATURAL_KEY = ("sensor", "reset_on")

    class Meta:
        ordering = ["reset_on", "id"]
        triggers = audited("offset reset")
        constraints = [
            models.UniqueConstraint(fields=["sensor", "reset_on"], name="offset_reset_date")
        ]

    def __str__(self) -> str:
        return f"Offset reset of {self.sensor} from {self.reset_on}"

    def clean(self) -> None:
        if self.sensor_id and (
            self.sensor.quantity != Quantity.MOISTURE or self.sensor.depth_mm is None
        ):
            raise ValidationError(
                {"sensor": _("Only a moisture probe with a depth has an offset.")}
            )
