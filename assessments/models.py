"""Results are derived and rewritten in bulk, so the database checks none of their keys."""

from functools import cached_property
from typing import Any

import msgspec
from django.contrib.postgres.functions import RandomUUID
from django.core.exceptions import ValidationError
from django.db import models

from assessments.method import A, Answer, Method
from assessments.rating import models as rating_models  # noqa: F401 - they are this app's too
from bridges.models import Bridge, Component
from core.access import inspectors_of
from core.models import Authority, Owned, User, audited
from core.validators import plausible_date


def _unchecked(model: type[models.Model], name: str, **options: Any) -> Any:
    return models.ForeignKey(
        model, models.CASCADE, related_name=name, db_constraint=False, **options
    )


def _kinds() -> list[tuple[str, str]]:
    from assessments.registry import METHODS  # the methods read these models

    return [(kind, method.label) for kind, method in METHODS.items()]


class StoredResult(models.Model):
    """One method's answer, with all that is needed to write its sheet again."""

    authority = _unchecked(Authority, "+", db_index=False)
    bridge = _unchecked(Bridge, "%(class)ss")
    component = _unchecked(Component, "%(class)ss", null=True, db_index=False)
    kind = models.CharField(max_length=20, choices=_kinds)
    as_of = models.DateField()
    method_version = models.CharField(max_length=20)
    not_assessed = models.TextField(blank=True, help_text="The reason, if there is no answer.")
    remaining_years = models.FloatField(null=True)
    expires_on = models.DateField(null=True, help_text="For an inspection, the day it is due.")
    fingerprint = models.TextField(
        db_column="gist", help_text="What must differ for the answer to count as changed."
    )
    answer = models.JSONField()
    inputs = models.JSONField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.get_kind_display()} as of {self.as_of}"

    @cached_property
    def method(self) -> Method[Any]:
        from assessments.registry import METHODS

        return METHODS[self.kind]

    @cached_property
    def typed_answer(self) -> Answer:
        return self.answer_as(self.method.answer)

    def answer_as(self, kind: type[A]) -> A:
        return msgspec.convert(self.answer | {"not_assessed": self.not_assessed or None}, kind)


LIVES = ("service_life", "fatigue")


class Result(StoredResult):
    """The current answer."""

    class Meta:
        verbose_name, verbose_name_plural = "remaining life", "remaining lives"
        indexes = [models.Index(fields=["authority", "expires_on"])]


class PastResult(StoredResult):
    """The answer as it stood on each day on which it changed."""

    id = models.UUIDField(primary_key=True, db_default=RandomUUID())

    class Meta:
        ordering = ["-as_of", "id"]

    def previous(self) -> "PastResult | None":
        same = PastResult.objects.filter(
            bridge=self.bridge_id, component=self.component_id, kind=self.kind
        )
        return same.filter(as_of__lt=self.as_of).first()


EVIDENCE_ONLY = "the bridge is kept only as evidence for the method"  # a plan's `not_assessed`


class Plan(models.Model):
    """A bridge's next visits, and a summary of its results for lists."""

    bridge = models.OneToOneField(
        Bridge, models.CASCADE, primary_key=True, related_name="plan", db_constraint=False
    )
    authority = _unchecked(Authority, "+", db_index=False)
    as_of = models.DateField(db_index=True)
    not_assessed = models.TextField(blank=True)
    next_inspection_due = models.DateField("principal due", null=True)
    calculated_due = models.DateField(null=True, help_text="Before an engineer's override.")
    governed_by = models.TextField(blank=True)
    governing_rule = models.CharField(max_length=30, blank=True)
    governing_component = models.CharField(max_length=64, blank=True)
    next_routine_due = models.DateField("routine due", null=True)
    next_special_due = models.DateField(
        "special due", null=True, help_text="The earliest in `series`."
    )
    series = models.JSONField(
        default=list, help_text="The next fracture-critical, underwater and special inspections."
    )
    last_principal_on = models.DateField(null=True)
    last_visit_on = models.DateField(null=True)
    advice = models.JSONField(default=list)
    shortest_life_years = models.FloatField(null=True)
    unassessed_count = models.IntegerField(default=0)
    climate = models.JSONField(null=True, help_text="Of a bridge with timber in it.")
    screening = models.JSONField(null=True, help_text="Of a timber bridge.")
    screening_probability = models.FloatField(
        null=True, help_text="That decay has begun, by screening. It rests on assumptions."
    )

    class Meta:
        ordering = ["next_inspection_due", "bridge_id"]
        verbose_name = verbose_name_plural = "inspection plan"
        indexes = [
            models.Index(fields=["authority", "next_inspection_due", "bridge"]),
            models.Index(fields=["authority", "last_principal_on"], name="plan_last_principal"),
            models.Index(
                fields=["authority", "next_special_due"],
                name="plan_special_due",
                condition=models.Q(next_special_due__isnull=False),
            ),
        ]

    def __str__(self) -> str:
        return f"Inspection plan of {self.bridge}"


class InspectionAssignment(Owned):
    """What an engineer has decided about a bridge's next inspection."""

    bridge = models.OneToOneField(
        Bridge, models.CASCADE, related_name="arrangement", editable=False
    )
    assignee = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    override_due_on = models.DateField(
        null=True, blank=True, validators=[plausible_date], help_text="Empty: as calculated."
    )
    override_reason = models.CharField(max_length=500, blank=True)
    # What the engineer saw. An override lapses when that no longer holds.
    overridden = models.JSONField(default=dict, editable=False)

    class Meta:
        db_table = "assessments_arrangement"
        triggers = audited("inspection plan")

    def __str__(self) -> str:
        return f"Inspection assignment for {self.bridge}"

    def clean(self) -> None:
        if self.override_due_on and not self.override_reason.strip():
            raise ValidationError({"override_reason": "An override needs a reason."})
        if (
            self.assignee
            and not inspectors_of(self.authority_id).filter(pk=self.assignee.pk).exists()
        ):
            raise ValidationError({"assignee": "Is not an inspector of this authority."})


class LastFigures(models.Model):
    """A bridge's figures at its last assessment. They outlast a component that is deleted."""

    bridge = models.OneToOneField(
        Bridge, models.CASCADE, primary_key=True, related_name="+", db_constraint=False
    )
    edits_seen_until = models.DateTimeField(help_text="The figures reflect every edit before this.")
    figures = models.JSONField()

    def __str__(self) -> str:
        return f"Figures of {self.bridge}"


class DamageDrop(models.Model):
    """One step by which edits moved a figure, until it is put back or an engineer accepts it."""

    bridge = _unchecked(Bridge, "+")
    subject_id = models.UUIDField(help_text="The component, which may be gone, or the bridge.")
    subject_name = models.TextField()
    kind = models.CharField(max_length=20)
    is_verdict = models.BooleanField()
    fall = models.FloatField(help_text="Negative for a step back. A lifted verdict counts as 1.")
    before = models.TextField()
    after = models.TextField()
    causes = models.JSONField(help_text="Who did what, in words.")
    at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.subject_name} from {self.before} to {self.after}"


class DryDeclaration(Owned):
    """An engineer has closed the alert of a wet place. From that day it counts as shown dry."""

    bridge = models.ForeignKey(Bridge, models.CASCADE, related_name="+")
    component = models.ForeignKey(Component, models.CASCADE, null=True, related_name="+")
    place = models.TextField(help_text="The place's key in the record of evidence.")
    declared_on = models.DateField()
    seen_until = models.BigIntegerField(help_text="Its newest wet reading, in microseconds.")
    reason = models.TextField()

    class Meta:
        triggers = audited("dry declaration")

    def __str__(self) -> str:
        return f"Declared dry on {self.declared_on}"
