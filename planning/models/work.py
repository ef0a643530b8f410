from typing import Any

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import models

from bridges.models import Bridge, Component, Replacement
from bridges.models.bridge import count, measure
from core.access import inspectors_of
from core.models import Owned, User, audited
from core.validators import plausible_date
from inspections.catalogue import Severity


def drop_only_proposals(collector: Any, field: Any, items: Any, using: str) -> None:
    """A mere proposal goes with its bridge or component. What a person has decided holds it."""
    decided = items.filter(models.Q(state__in=["planned", "completed"]) | models.Q(subject=""))
    if decided:
        models.PROTECT(collector, field, decided, using)
    models.CASCADE(collector, field, items, using)


class WorkItem(Owned):
    class State(models.TextChoices):
        PROPOSED = "proposed"
        PLANNED = "planned"
        COMPLETED = "completed"
        DISMISSED = "dismissed"  # by a person
        WITHDRAWN = "withdrawn"  # its reason went away

    class Action(models.TextChoices):
        REPLACE = "replace"
        REPAIR = "repair"
        RESTRESS = "restress", "Re-stress"
        REHABILITATE = "rehabilitate"
        CARE = "care"
        INVESTIGATE = "investigate"

    bridge = models.ForeignKey(Bridge, drop_only_proposals, related_name="work")
    component = models.ForeignKey(
        Component, drop_only_proposals, null=True, blank=True, related_name="work"
    )
    title = models.CharField(max_length=300)
    action = models.CharField(
        max_length=20,
        choices=Action,
        default=Action.REPAIR,
        help_text="Decides what completing it does.",
    )
    priority = models.CharField(
        max_length=10,
        choices=Severity,
        default=Severity.MEDIUM,
        help_text="Critical work comes first.",
    )
    due_on = models.DateField(
        null=True, blank=True, validators=[plausible_date], help_text="Empty means now."
    )
    planned_year = count(1900, 2999, help_text="Giving it a year plans it.")
    cost = measure(0, 1e13, help_text="Empty means the estimate.")
    assignee = models.ForeignKey(
        User, models.SET_NULL, null=True, blank=True, related_name="+", db_index=False
    )
    note = models.TextField(blank=True, max_length=20_000)

    state = models.CharField(max_length=10, choices=State, default=State.PROPOSED, editable=False)
    reason = models.TextField(blank=True, editable=False)
    evidence = models.TextField(blank=True, editable=False, help_text="The page that shows why.")
    estimate = models.FloatField(null=True, editable=False, help_text="From your values and rates.")
    needed = models.BooleanField(default=True, editable=False, help_text="Its reason still holds.")
    adopted = models.BooleanField(
        default=False,
        editable=False,
        help_text="A scenario chose its year, and another may move it.",
    )
    completed_on = models.DateField(null=True, editable=False)
    actual_cost = measure(0, 1e13, editable=False)
    replacement = models.OneToOneField(
        Replacement, models.SET_NULL, null=True, editable=False, related_name="+"
    )
    created_at = models.DateTimeField(auto_now_add=True)

    # A proposal is about one subject, and lists each cause that it has stood for. A closed item's
    # causes propose nothing again. Work that a person entered has neither.
    subject = models.TextField(blank=True, editable=False)
    causes = ArrayField(models.TextField(), default=list, blank=True, editable=False)
    undo = models.JSONField(default=dict, blank=True, editable=False)

    PRIVATE = ("subject", "causes", "undo")
    FOLLOWED = ("priority", "due_on")  # a proposal takes these from its causes

    class Meta:
        ordering = ["due_on", "id"]
        triggers = audited("work item", hidden=("subject", "causes", "undo", "reason", "evidence"))
        indexes = [models.Index(fields=["authority", "state", "due_on"])]
        constraints = [
            models.UniqueConstraint(
                fields=["bridge", "subject"],
                condition=models.Q(state__in=["proposed", "planned"]) & ~models.Q(subject=""),
                name="proposed_once",
            )
        ]

    def __str__(self) -> str:
        return self.title

    def clean(self) -> None:
        if self.component and self.bridge_id and self.component.bridge_id != self.bridge_id:
            raise ValidationError({"component": "Belongs to another bridge."})
        if self.action == self.Action.REPLACE and not self.component:
            raise ValidationError({"action": "A replacement needs a component."})
        if self.assignee_id and not inspectors_of(self.authority_id).filter(pk=self.assignee_id):
            raise ValidationError({"assignee": "Is not an inspector of this authority."})

    @property
    def is_open(self) -> bool:
        return self.state in OPEN

    @property
    def expected_cost(self) -> float | None:
        return self.estimate if self.cost is None else self.cost

    @property
    def is_committed(self) -> bool:
        """No scenario moves what a person has planned, or has given to someone."""
        return self.state == self.State.PLANNED and (not self.adopted or bool(self.assignee_id))


OPEN = (WorkItem.State.PROPOSED, WorkItem.State.PLANNED)
_GRAVITY = (models.When(priority=name, then=rank) for rank, name in enumerate(Severity.values))
GRAVEST_FIRST = (models.Case(*_GRAVITY).desc(), "due_on")
