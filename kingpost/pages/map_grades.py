"""What the map can be coloured by. Each way sorts the bridges into four grades."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.db.models import Case, F, Q, When
from django.db.models.functions import Least
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from alerts.models import Alert
from alerts.models.alert import Severity
from assessments.lists import SOON
from assessments.screening import BAND_LIMITS, BANDS
from bridges.models import RATINGS
from core.validators import today

NEXT_INSPECTION = Least("plan__next_inspection_due", "plan__next_special_due")


@dataclass(frozen=True)
class Colouring:
    title: Any
    legend: tuple[Any, ...]  # from grade 0, which is "not known", to the gravest
    tests: Callable[[], list[Q]]  # for the grades 3, 2 and 1. The first that holds counts.
    order: tuple[Any, ...]  # of the bridges within a grade
    levels: tuple[str, ...] = ("none", "good", "warning", "critical")  # of each grade's mark

    def grade(self) -> Case:
        return Case(*(When(test, then=3 - at) for at, test in enumerate(self.tests())), default=0)


def _by_alerts() -> list[Q]:
    snoozed = Alert.objects.filter(state=Alert.State.OPEN, snoozed_until__isnull=False)
    return [
        Q(ranking__severity=Severity.CRITICAL),
        Q(ranking__severity=Severity.WARNING),
        Q(plan__not_assessed="") & ~Q(pk__in=snoozed.values("bridge")),
    ]


def _by_condition() -> list[Q]:
    return [Q(condition=name) for name in ("poor", "fair", "good")]


def _by_inspection() -> list[Q]:
    return [
        Q(plan__next_inspection_due__lt=today()) | Q(plan__next_special_due__lt=today()),
        Q(plan__next_inspection_due__lte=today() + SOON)
        | Q(plan__next_special_due__lte=today() + SOON),
        Q(plan__next_inspection_due__isnull=False),
    ]


def _by_life() -> list[Q]:
    return [Q(plan__shortest_life_years__lt=years) for years in (1, 5, math.inf)]


def _by_screening() -> list[Q]:
    low, high = BAND_LIMITS
    return [
        Q(plan__screening_probability__gt=high),
        Q(plan__screening_probability__gte=low),
        Q(plan__screening_probability__isnull=False),
    ]


COLOURINGS = {
    "alert": Colouring(
        _("Alerts"),
        (_("Snoozed, or not assessed"), _("No open alert"), _("Warning"), _("Critical")),
        _by_alerts,
        ("ranking__group", F("ranking__weight").desc(), "ranking__condition_score"),
    ),
    "condition": Colouring(
        _("Condition"),
        (_("Not rated"), _("Good"), _("Fair"), _("Poor")),
        _by_condition,
        (Least(*RATINGS),),
    ),
    "inspection": Colouring(
        _("Next inspection"),
        (_("No date"), _("Due later"), _("Due within 90 days"), _("Overdue")),
        _by_inspection,
        (NEXT_INSPECTION,),
    ),
    "life": Colouring(
        _("Remaining life"),
        (
            _("No end in sight, or not assessed"),
            _("5 years or more"),
            _("Under 5 years"),
            _("Under 1 year"),
        ),
        _by_life,
        ("plan__shortest_life_years",),
    ),
    "screening": Colouring(
        _("Chance of decay (assumed)"),
        (
            _("Not screened"),
            *(format_lazy(_("{band}, assumed"), band=BANDS[name]) for name in reversed(BANDS)),
        ),
        _by_screening,
        (F("plan__screening_probability").desc(),),
        levels=("none", "none", "notice", "warning"),  # an assumption is never critical, nor good
    ),
}
