from django.db import models

from core.models.audit import audited
from core.models.owned import Owned
from core.validators import one_line


class ImportKind(models.TextChoices):
    BRIDGES = "bridges"
    COMPONENTS = "components"
    ELEMENTS = "elements"
    SENSORS = "sensors"
    READINGS = "readings"
    STRAIN = "strain"
    SPECTRA = "spectra"
    VEHICLES = "vehicles"
    WEATHER = "weather"
    INSPECTIONS = "inspections"


def _stored_name(job: "ImportJob", _: str) -> str:
    return f"imports/{job.id}"


def _rejected_name(job: "ImportJob", _: str) -> str:
    return f"imports/{job.id}-rejected"


class ImportJob(Owned):
    class Status(models.TextChoices):
        DRAFT = "draft"
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    kind = models.CharField(max_length=20, choices=ImportKind)
    file = models.FileField(upload_to=_stored_name, blank=True)
    file_name = models.CharField(max_length=255)
    options = models.JSONField(default=dict)
    save_as = models.CharField(max_length=100, blank=True, help_text="The mapping that it saves.")
    rejected_rows = models.FileField(upload_to=_rejected_name, blank=True)
    actor = models.TextField()
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    progress_percent = models.PositiveSmallIntegerField(default=0)
    steps_done = models.PositiveIntegerField(default=0, help_text="Where a restart goes on.")
    attempts = models.PositiveSmallIntegerField(default=0)
    report = models.JSONField(null=True)
    error = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True)
    finished_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-created_at"]
        verbose_name = "import"
        triggers = audited("import", hidden=("progress_percent", "steps_done", "report", "file"))

    def __str__(self) -> str:
        return f"{self.kind} from {self.file_name}"

    @property
    def is_finished(self) -> bool:
        return self.status in (self.Status.DONE, self.Status.FAILED)


class SavedMapping(Owned):
    """How to read one kind of file, kept under a name for the next one."""

    name = models.CharField(max_length=100, validators=[one_line])
    kind = models.CharField(max_length=20, choices=ImportKind)
    options = models.JSONField(default=dict, blank=True)
    read_as = models.JSONField(
        null=True, editable=False, help_text="How the file with which it was saved was read."
    )

    NATURAL_KEY = ("kind", "name")

    class Meta:
        ordering = ["kind", "name"]
        triggers = audited("mapping")
        constraints = [
            models.UniqueConstraint(fields=["authority", "kind", "name"], name="mapping_name")
        ]

    def __str__(self) -> str:
        return self.name
