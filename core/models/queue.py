"""The records of background jobs. `pipeline` reads and writes them."""

from uuid import UUID, uuid4

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models.functions import Now

NO_AUTHORITY = UUID(int=0)


class QueuedJob(models.Model):
    """One reason to run a job. Writers only ever add rows, so they never wait for each other."""

    kind = models.CharField(max_length=40, help_text="The job's name in the pipeline table.")
    key = models.UUIDField(db_index=True)
    # No foreign key: it only decides whose turn it is, and the record may be gone.
    authority = models.UUIDField(db_default=NO_AUTHORITY)
    bulk = models.BooleanField(db_default=False, help_text="It stays out of the urgent lane.")
    not_before = models.DateTimeField(db_default=Now())
    error = models.TextField(db_default="")
    stops = models.IntegerField(db_default=0, help_text="How many of its runs were cut off.")

    class Meta:
        db_table = "core_pendingwork"
        indexes = [
            models.Index(fields=["kind", "bulk", "authority", "id"], name="queue_turns"),
            models.Index(fields=["kind", "key"], condition=models.Q(stops__gt=0), name="cut_off"),
            models.Index(fields=["authority"], condition=~models.Q(error=""), name="failing"),
        ]

    def __str__(self) -> str:
        return f"{self.kind} {self.key}"


class JobRun(models.Model):
    """A run under way. It is committed first, so a run that kills its worker leaves a trace."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    job = models.CharField(max_length=40)
    lane = models.CharField(max_length=20)
    authority = models.UUIDField(default=NO_AUTHORITY)
    keys = ArrayField(models.UUIDField(), default=list)
    backend_pid = models.IntegerField(help_text="Of the worker's database connection.")
    deadline = models.DateTimeField()
    overran = models.BooleanField(default=False)
    progress = models.FloatField(default=0, help_text="From 0 to 1, for a job that tells.")

    def __str__(self) -> str:
        return f"{self.job} in the {self.lane} lane"


class JobState(models.Model):
    """How one job has fared in one lane."""

    pk = models.CompositePrimaryKey("job", "lane")
    job = models.CharField(max_length=40)
    lane = models.CharField(max_length=20)
    last_authority = models.UUIDField(default=NO_AUTHORITY, help_text="Whose turn it was last.")
    last_turn_at = models.DateTimeField(db_default=Now())
    stops = models.IntegerField(default=0, help_text="How many runs were ever cut off.")
    error = models.TextField(blank=True, help_text="Of the last run, for a job without keys.")

    def __str__(self) -> str:
        return f"{self.job} in the {self.lane} lane"
