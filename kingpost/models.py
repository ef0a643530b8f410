from django.db import models
from django.db.models.functions import Now

from core.models import Authority


class Overview(models.Model):
    """The home page's counts for a large stock, where counting on every visit would be slow."""

    authority = models.OneToOneField(Authority, models.CASCADE, primary_key=True, related_name="+")
    counts = models.JSONField()
    counted_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return f"Overview of {self.authority}"


class Heartbeat(models.Model):
    service = models.CharField(max_length=20, primary_key=True)
    at = models.DateTimeField(db_default=Now())

    def __str__(self) -> str:
        return f"{self.service} at {self.at}"
