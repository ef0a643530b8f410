from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models

from bridges.models import Bridge, Component
from bridges.models.bridge import measure
from calcs.dates import YEAR_DAYS, after_days
from calcs.planning.care import INTERVALS, interval_years
from core.models import Owned, audited
from core.validators import between, not_in_future

RENEWALS = ("deck_renewal", "railing_renewal")


def _factor(help_text: str) -> "models.FloatField[Any, float]":
    return models.FloatField(default=1.0, validators=between(0.1, 10), help_text=help_text)


class Care(Owned):
    """Work that comes round again. Its next turn is proposed as a work item."""

    bridge = models.ForeignKey(Bridge, models.CASCADE, related_name="care")
    component = models.ForeignKey(
        Component, models.CASCADE, null=True, blank=True, related_name="care"
    )
    task = models.CharField(
        max_length=20, choices=[(task, task.replace("_", " ").capitalize()) for task in INTERVALS]
    )
    base_years = measure(0.1, 200, help_text="Empty means DuraTB's interval.")
    climate_factor = _factor("f1. Under 1 shortens the interval.")
    salt_factor = _factor("f2.")
    traffic_factor = _factor("f3, for road bridges only.")
    cost = measure(0, 1e13, help_text="Each time. For a renewal, empty means the component's.")
    co2_kg = measure(0, 1e13, verbose_name="kg CO2e", help_text="Each time.")
    last_done_on = models.DateField(
        null=True, blank=True, validators=[not_in_future], help_text="Empty means when it was new."
    )

    NATURAL_KEY = ("bridge", "component", "task")

    class Meta:
        ordering = ["bridge_id", "task", "id"]
        verbose_name = verbose_name_plural = "recurring care"
        triggers = audited("care")
        constraints = [
            models.UniqueConstraint(
                fields=["bridge", "component", "task"], name="care_once", nulls_distinct=False
            )
        ]

    def __str__(self) -> str:
        return self.get_task_display() + (f" of {self.component.name}" if self.component else "")

    def clean(self) -> None:
        if not self.bridge_id:
            return
        if self.component and self.component.bridge_id != self.bridge_id:
            raise ValidationError({"component": "Belongs to another bridge."})
        if self.task in RENEWALS and not self.component:
            raise ValidationError({"component": "Name the component that is renewed."})
        if self.traffic_factor != 1 and self.bridge.use not in ("", Bridge.Use.ROAD):
            raise ValidationError({"traffic_factor": "Applies to road bridges only."})

    @property
    def interval_years(self) -> float:
        factors = self.climate_factor, self.salt_factor, self.traffic_factor
        return interval_years(self.task, self.base_years, *factors)

    @property
    def since(self) -> date | None:
        installed = self.component and self.component.installed_on
        days = (self.last_done_on, installed or self.bridge.built_on)
        return max(filter(None, days), default=None)

    @property
    def due_on(self) -> date | None:
        """None if nothing says when it was last done."""
        return self.since and after_days(self.since, self.interval_years * YEAR_DAYS)
