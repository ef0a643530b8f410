from django.db import models
from django.db.models.functions import Now

from bridges.models import Bridge, Component
from core.models import Owned, User, audited
from monitoring.models import Sensor


class Kind(models.TextChoices):
    CRITICAL_FINDING = "critical_finding", "Critical finding"
    CAPACITY = "capacity"
    POSTING = "posting", "Load posting"
    POOR_CONDITION = "poor_condition", "Poor condition"
    MOISTURE = "moisture"
    SUSPECTED_LEAK = "suspected_leak", "Suspected leak"
    THRESHOLD = "threshold"
    FATIGUE = "fatigue"
    PRESTRESS = "prestress", "Low pre-stress"
    DAMAGE_DROPPED = "damage_dropped", "Damage dropped"
    LIFE_EXPIRY = "life_expiry", "Decay"
    INSPECTION_DUE = "inspection_due", "Inspection due"
    SENSOR_SILENT = "sensor_silent", "Silent sensor"
    SENSOR_STUCK = "sensor_stuck", "Stuck sensor"
    LOW_BATTERY = "low_battery", "Low battery"


class Severity(models.TextChoices):
    WARNING = "warning"
    CRITICAL = "critical"


class Basis(models.TextChoices):
    """In the order in which they are believed."""

    FOUND = "found"  # seen or measured
    PREDICTED = "predicted"  # calculated from confirmed inputs
    ASSUMED = "assumed"  # calculated from inputs that nobody has confirmed


def rank_of(kind: str, severity: str) -> int:
    """The kinds stand in order of urgency. What can get worse by the day comes, even as a
    warning, before what has been known for years.
    """
    place = Kind.values.index(kind)
    is_slow = place >= Kind.values.index(Kind.LIFE_EXPIRY)
    return 200 * is_slow + 100 * (severity == Severity.WARNING) + place


class Alert(Owned):
    """One episode: it opens once, can escalate, and ends on evidence or by an engineer."""

    class State(models.TextChoices):
        OPEN = "open"
        RESOLVED = "resolved"

    kind = models.CharField(max_length=30, choices=Kind)
    key = models.TextField(
        editable=False, help_text="What it is about, within its bridge and kind."
    )
    severity = models.CharField(max_length=10, choices=Severity)
    basis = models.CharField(max_length=10, choices=Basis, default=Basis.FOUND)
    rank = models.SmallIntegerField(help_text="Lower is more urgent.")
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
    withdrawn = models.BooleanField(default=False, help_text="Corrected data no longer shows it.")
    acknowledged_at = models.DateTimeField(null=True)
    acknowledged_by = models.TextField(blank=True)
    assignee = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+", db_index=False)
    snoozed_until = models.DateTimeField(null=True)

    closed_by = models.TextField(blank=True, help_text="The engineer, if one closed it.")
    closed_reason = models.TextField(blank=True)
    # A closed alert keeps its cause from opening another, until the cause ends or has new evidence.
    closure_stands = models.BooleanField(default=False, editable=False)
    evidence_id = models.TextField(blank=True, editable=False)

    class Meta:
        ordering = ["state", "rank", "-started_at", "id"]
        triggers = audited(
            "alert",
            hidden=(
                "message",
                "advice",
                "evidence",
                "key",
                "rank",
                "evidence_id",
                "closure_stands",
            ),
        )
        indexes = [
            models.Index(
                fields=["authority", "state", "rank", "-started_at", "id"], name="alert_order"
            )
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["bridge", "kind", "key"],
                condition=models.Q(state="open"),
                name="opens_once",
            )
        ]

    def __str__(self) -> str:
        what = self.get_kind_display().lower()
        if self.kind == Kind.LIFE_EXPIRY and self.basis != Basis.FOUND:
            what = f"predicted {what}"
        return f"{self.get_severity_display()}: {what} at {self.bridge}"

    @property
    def is_open(self) -> bool:
        return self.state == self.State.OPEN


class Note(Owned):
    """What a person did about an alert, or said of it."""

    alert = models.ForeignKey(Alert, models.CASCADE, related_name="notes")
    at = models.DateTimeField(db_default=Now())
    actor = models.TextField()
    action = models.CharField(max_length=20)
    text = models.TextField(blank=True)

    class Meta:
        ordering = ["at", "id"]

    def __str__(self) -> str:
        return f"{self.actor} {self.action}"


class NextRuleRun(models.Model):
    """When a bridge's alerts can next change by time alone, such as a sensor falling silent."""

    bridge = models.OneToOneField(Bridge, models.CASCADE, primary_key=True, db_constraint=False)
    at = models.DateTimeField(db_index=True)

    class Meta:
        db_table = "alerts_watch"

    def __str__(self) -> str:
        return f"Rules run at {self.at}"
