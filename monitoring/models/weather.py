"""The daily weather of the grid cells in which an authority has timber bridges."""

from datetime import date

from django.db import models
from django.utils.translation import gettext_lazy as _

from core.models import Owned


def position_in_words(latitude: float, longitude: float) -> str:
    north, east = "N" if latitude >= 0 else "S", "E" if longitude >= 0 else "W"
    return f"{abs(latitude):g}° {north}, {abs(longitude):g}° {east}"


class WeatherCell(Owned):
    """It can be fetched or imported again, so the audit trail leaves it out."""

    class Source(models.TextChoices):
        POWER = "power", "NASA POWER"
        OPEN_METEO = "open_meteo", "Open-Meteo"
        FILE = "file", _("Imported file")

    source = models.CharField(max_length=10, choices=Source)
    key = models.CharField(max_length=40, help_text="The source and the centre, as one word.")
    latitude = models.FloatField(help_text="Of the centre.")
    longitude = models.FloatField(help_text="Of the centre.")
    publisher = models.CharField(
        max_length=10, blank=True, choices=Source, help_text="The service to credit, if any."
    )
    edition = models.CharField(
        max_length=200, blank=True, help_text="The service's version, or the file's name."
    )

    first_day = models.DateField(null=True)
    last_day = models.DateField(null=True)
    days = models.BinaryField(default=b"", help_text="As `DailyWeather.packed` writes them.")
    revision = models.IntegerField(default=0, help_text="Rises whenever a day is added or revised.")
    changes = models.JSONField(
        default=list, help_text="Pairs of a revision and the first day that it changed."
    )

    dose_days = models.FloatField(null=True, help_text="The reference dose: the mean of its years.")
    yearly_doses = models.JSONField(default=list, help_text="Pairs of a year and its dose.")
    dose_version = models.CharField(max_length=20, blank=True)

    received_at = models.DateTimeField(null=True, help_text="When weather last arrived.")
    due_at = models.DateTimeField(null=True, help_text="Of the next fetch. Null: none is planned.")
    failures = models.IntegerField(default=0, help_text="Fetches in a row that have failed.")
    error = models.TextField(blank=True, help_text="Why the last fetch failed.")

    class Meta:
        ordering = ["source", "latitude", "longitude"]
        constraints = [models.UniqueConstraint(fields=["authority", "key"], name="weather_cell")]

    def __str__(self) -> str:
        return f"Weather at {self.position}"

    @property
    def position(self) -> str:
        return position_in_words(self.latitude, self.longitude)

    def changed_since(self, revision: int) -> date | None:
        """The first day that was added or revised after that revision. None if there is none."""
        days = (day for made_in, day in self.changes if made_in > revision)
        first = min(days, default=None)
        return date.fromisoformat(first) if first else None


class WeatherService(models.Model):
    """How much this installation has asked of one service, whose limits all authorities share."""

    source = models.CharField(max_length=10, primary_key=True)
    paused_until = models.DateTimeField(null=True)
    failures = models.IntegerField(default=0, help_text="Refusals and outages in a row.")
    error = models.TextField(blank=True, help_text="The cause of the pause.")
    is_limited = models.BooleanField(default=False, help_text="The pause keeps within a limit.")
    calls = models.JSONField(default=list, help_text="Pairs of a time and the cost of its calls.")

    def __str__(self) -> str:
        return f"Calls to {self.source}"
