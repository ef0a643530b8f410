from django.db import models

from core.models import Authority


class Forecast(models.Model):
    """The Markov models that were fitted to an authority's rating history."""

    authority = models.OneToOneField(Authority, models.CASCADE, primary_key=True, related_name="+")
    fitted_at = models.DateTimeField(auto_now=True)
    fits = models.JSONField(help_text="By element: its rates and back-test, or why it has none.")

    def __str__(self) -> str:
        return f"Forecast for {self.authority}"
