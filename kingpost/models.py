import pgtrigger
from django.db import models
from django.db.models.functions import Now
from django.utils.translation import gettext as _

from bridges.models import Bridge
from core.models import Authority, Owned, User, audited
from core.validators import one_line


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


class SavedView(Owned):
    """A list's filters and order under a name, for one person or for the whole authority."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    page = models.CharField(max_length=100, help_text="The name of the list's address.")
    name = models.CharField(max_length=60, validators=[one_line])
    query = models.CharField(max_length=2000, blank=True)
    shared = models.BooleanField(default=False)

    class Meta:
        ordering = ["name", "id"]
        constraints = [
            models.UniqueConstraint(fields=["authority", "user", "page", "name"], name="view_name")
        ]

    def __str__(self) -> str:
        return self.name


def _stored_name(report: "IssuedReport", name: str) -> str:
    return f"reports/{report.id}/{name}"


class IssuedReport(Owned):
    """A bridge's report as an engineer issued it. Nothing changes or deletes it."""

    bridge = models.ForeignKey(Bridge, models.PROTECT, related_name="reports")
    prepared_by = models.CharField(max_length=200, validators=[one_line])
    checked_by = models.CharField(max_length=200, blank=True, validators=[one_line])
    remarks = models.TextField(blank=True, max_length=20_000)

    number = models.PositiveIntegerField(editable=False, help_text="From 1, within its bridge.")
    issued_at = models.DateTimeField(editable=False)
    issued_by = models.TextField(editable=False, help_text="The person or token that issued it.")
    state = models.CharField(
        max_length=10, editable=False, help_text="sound, unknown, warning or critical."
    )
    verdict = models.TextField(editable=False)
    file = models.FileField(upload_to=_stored_name, editable=False)
    sha256 = models.CharField(max_length=64, editable=False, help_text="Of the file.")

    WRITTEN = ("number", "issued_at", "issued_by", "state", "verdict", "file", "sha256")

    class Meta:
        ordering = ["-issued_at", "id"]
        constraints = [models.UniqueConstraint(fields=["bridge", "number"], name="report_number")]
        triggers = [
            *audited("issued report"),
            pgtrigger.Protect(
                name="issued_is_final", operation=pgtrigger.Update | pgtrigger.Delete
            ),
        ]

    def __str__(self) -> str:
        return _("Report %(number)s") % {"number": self.number}


class FirstStepsEnded(models.Model):
    """The home page no longer leads this authority through its first steps."""

    authority = models.OneToOneField(Authority, models.CASCADE, primary_key=True, related_name="+")

    def __str__(self) -> str:
        return f"First steps of {self.authority}"
