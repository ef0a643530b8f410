from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import models

from core.models import Owned, audited
from core.validators import between, one_line, today
from planning.models.work import WorkItem


def this_year() -> int:
    return today().year


class Scenario(Owned):
    """Yearly budgets, and the plan that makes the most of them."""

    name = models.CharField(max_length=100, validators=[one_line])
    first_year = models.IntegerField(default=this_year, validators=between(2000, 2900))
    budgets = ArrayField(
        models.FloatField(validators=between(0, 1e14)),
        size=30,
        help_text="One amount for each year, in your currency.",
    )
    carry_over = models.BooleanField(
        default=False, help_text="What a year does not spend can be spent later."
    )
    time_limit_seconds = models.IntegerField(default=60, validators=between(1, 600))

    created_at = models.DateTimeField(auto_now_add=True)
    solved_at = models.DateTimeField(null=True, editable=False, help_text="Empty while it waits.")
    adopted_at = models.DateTimeField(null=True, editable=False)
    outcome = models.JSONField(null=True, editable=False)

    class Meta:
        ordering = ["-created_at", "id"]
        triggers = audited("scenario", hidden=("outcome",))

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        is_new = self._state.adding and self.first_year is not None
        if is_new and not this_year() <= self.first_year <= this_year() + 30:
            raise ValidationError({"first_year": "Must be this year, or one of the next 30."})

    @property
    def years(self) -> range:
        return range(self.first_year, self.first_year + len(self.budgets))


class ScenarioLine(Owned):
    """What a scenario does with one work item, as things stood when it was solved."""

    scenario = models.ForeignKey(Scenario, models.CASCADE, related_name="lines")
    item = models.ForeignKey(WorkItem, models.CASCADE, related_name="scenario_lines")
    year = models.IntegerField(null=True, help_text="Empty if it stays in the backlog.")
    cost = models.FloatField(null=True)
    critical = models.BooleanField()
    risk = models.FloatField(help_text="Over all the years, if it is never done.")
    why = models.TextField(blank=True, help_text="Why it is not done sooner.")

    class Meta:
        ordering = ["year", "-critical", "-risk", "id"]

    def __str__(self) -> str:
        return f"{self.item} in {self.year or 'no year'}"
