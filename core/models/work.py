from django.db import models
from django.db.models.functions import Now


class PendingWork(models.Model):
    """One reason to run a job. Rows are only ever added, so writers never wait for each other."""

    class Kind(models.TextChoices):
        ASSESS = "assess"  # the key is a bridge
        ASSESS_AUTHORITY = "assess_authority"  # the key is an authority
        RULES = "rules"  # the key is a bridge
        PROPOSE = "propose"  # the key is a bridge
        FORECAST = "forecast"  # the key is an authority
        BUDGET = "budget"  # the key is a scenario

    kind = models.CharField(max_length=20, choices=Kind)
    key = models.UUIDField(db_index=True)
    bulk = models.BooleanField(db_default=False, help_text="Waits for all that is not bulk.")
    not_before = models.DateTimeField(db_default=Now())
    error = models.TextField(db_default="")

    class Meta:
        indexes = [models.Index(fields=["kind", "bulk", "id"])]

    def __str__(self) -> str:
        return f"{self.kind} {self.key}"
