"""Readings and summaries have no foreign key: checking one would halve the ingest rate."""

from django.db import models

from core.models import Owned


class Reading(models.Model):
    """What a sensor sent, in its metric unit. Calibration and flags are applied on reading."""

    pk = models.CompositePrimaryKey("series", "time")
    time = models.DateTimeField()
    raw = models.FloatField()
    series = models.IntegerField()
    future = models.BooleanField(help_text="Its time lay ahead when it arrived.")

    def __str__(self) -> str:
        return f"{self.raw} at {self.time}"


class DailySummary(models.Model):
    """One UTC day's good values, calibrated, before any correction for temperature."""

    pk = models.CompositePrimaryKey("series", "day")
    series = models.IntegerField()
    day = models.DateField()
    count = models.IntegerField()
    flagged = models.IntegerField()
    # With no good value on the day, these hold NaN and the day's last instant.
    mean = models.FloatField()
    minimum = models.FloatField()
    maximum = models.FloatField()
    last_value = models.FloatField()
    last_time = models.DateTimeField()
    total = models.FloatField(
        null=True, help_text="The values added up in time order, so that a later one can join."
    )
    archived = models.BooleanField(db_default=False, help_text="Its raw readings were dropped.")
    excluded = models.BooleanField(db_default=False, help_text="Archived, and then excluded.")

    def __str__(self) -> str:
        return f"{self.mean} on {self.day}"


class UnreadMessage(Owned):
    """A message from a sender that reads no answers, kept because part of it could not be used."""

    source = models.CharField(max_length=200)
    device = models.CharField(max_length=100, blank=True, help_text="Of a LoRaWAN uplink.")
    retained = models.BooleanField(
        default=False, help_text="The broker had stored it, so its arrival does not date it."
    )
    payload = models.BinaryField()
    digest = models.CharField(max_length=64, editable=False)
    cause = models.TextField()
    received_at = models.DateTimeField()

    class Meta:
        ordering = ["-received_at"]
        constraints = [models.UniqueConstraint(fields=["authority", "digest"], name="unread_once")]

    def __str__(self) -> str:
        return f"Message from {self.source}"

    @property
    def text(self) -> str:
        """The start of the payload, for a person to read."""
        return bytes(self.payload[:10_000]).decode(errors="replace")


class EditMark(models.Model):
    """Shows a process that the sensors which it keeps in memory are out of date.

    A trigger replaces the mark whenever a sensor, or anything that decides what becomes of its
    readings, is written. It passes over a mark that another writer holds, so that no two wait
    for each other. There may therefore be several.
    """

    id = models.UUIDField(primary_key=True)

    def __str__(self) -> str:
        return f"Edit {self.pk}"


class SeriesChange(models.Model):
    """A sensor's values changed from this time on. Alert rules take the row and look again."""

    series = models.IntegerField(db_index=True)
    since = models.DateTimeField()

    def __str__(self) -> str:
        return f"Change of series {self.series}"
