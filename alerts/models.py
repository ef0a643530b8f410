from django.db import models
from django.db.models.functions import Now

from bridges.models import Bridge, Component
from core.models import Owned, audited
from monitoring.models import Sensor


class Alert(Owned):
    """One episode: it opens once, can escalate, and resolves by itself."""

    class Kind(models.TextChoices):
        MOISTURE = "moisture"
        LIFE_EXPIRY = "life_expiry"
        FATIGUE = "fatigue"
        CRITICAL_FINDING = "critical_finding"

    class Severity(models.TextChoices):
        WARNING = "warning"
        CRITICAL = "critical"

    class State(models.TextChoices):
        OPEN = "open"
        RESOLVED = "resolved"

    kind = models.CharField(max_length=30, choices=Kind)
    key = models.TextField(
        editable=False, help_text="What it is about, within its bridge and kind."
    )
    severity = models.CharField(max_length=10, choices=Severity)
    state = models.CharField(max_length=10, choices=State, default=State.OPEN)
    bridge = models.ForeignKey(Bridge, models.CASCADE, related_name="alerts")
    component = models.ForeignKey(Component, models.SET_NULL, null=True, related_name="alerts")
    sensor = models.ForeignKey(Sensor, models.SET_NULL, null=True, related_name="alerts")
    message = models.TextField(help_text="What happened, and where.")
    advice = models.TextField(help_text="What to do.")
    evidence = models.TextField(help_text="The path of the page that shows it.")
    started_at = models.DateTimeField(help_text="In measurement time.")
    opened_at = models.DateTimeField(auto_now_add=True)
    resolved_at = models.DateTimeField(null=True)
    acknowledged_at = models.DateTimeField(null=True)
    acknowledged_by = models.TextField(blank=True)

    class Meta:
        ordering = ["state", "severity", "-started_at", "id"]
        triggers = audited("alert", hidden=("message", "advice", "evidence", "key"))
        constraints = [
            models.UniqueConstraint(
                fields=["bridge", "kind", "key"],
                condition=models.Q(state="open"),
                name="opens_once",
            )
        ]

    def __str__(self) -> str:
        return f"{self.get_severity_display()}: {self.get_kind_display().lower()} at {self.bridge}"


class Notification(Owned):
    """The outbox: written with its alert in one transaction, and marked sent only afterwards."""

    alert = models.ForeignKey(Alert, models.CASCADE, related_name="notifications")
    recipient = models.TextField()
    message_id = models.UUIDField(
        null=True, help_text="Shared by the notifications that go in one message, on every try."
    )
    created_at = models.DateTimeField(db_default=Now())
    next_try_at = models.DateTimeField(db_default=Now())
    tries = models.PositiveIntegerField(default=0)
    error = models.TextField(blank=True)
    sent_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-created_at", "id"]
        indexes = [
            models.Index(fields=["next_try_at"], condition=models.Q(sent_at=None), name="unsent")
        ]

    def __str__(self) -> str:
        return f"To {self.recipient}"
