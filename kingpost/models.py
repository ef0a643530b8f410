from django.db import models

from core.models import Authority


class Overview(models.Model):
    """The home page's counts for a large stock, where counting on every visit would be slow."""

    authority = models.OneToOneField(Authority, models.CASCADE, primary_key=True, related_name="+")
    counts = models.JSONField()
    counted_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return f"Overview of {self.authority}"
