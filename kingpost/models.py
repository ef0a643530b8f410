from django.db import models
from django.db.models.functions import Now

from core.models import Authority, Owned, User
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
