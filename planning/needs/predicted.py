"""A prediction proposes a closer look, and a replacement for the budget that is never overdue."""

from collections.abc import Iterator
from datetime import date, timedelta
from uuid import UUID

from django.urls import reverse

from alerts.models.alert import Basis, Kind, Severity
from assessments.methods import fatigue, prestress, service_life
from calcs.dates import YEAR_DAYS
from core.validators import today
from planning.needs.survey import HORIZON, Need, Survey
from web.templatetags.figures import predicted

# Wood that has been found sound is given a replacement only while it has its alert.
_HORIZON_ONCE_SOUND = timedelta(5 * YEAR_DAYS)
_YEAR = timedelta(365)


def needs(survey: Survey) -> Iterator[Need]:
    for source in (_decay, _fatigue, _prestress, _closer_looks):
        yield from source(survey)


def _not_overdue(day: date) -> date:
    """A prediction that has passed with nothing found goes into next year's budget."""
    return day if day > today() else date(today().year + 1, 12, 31)


def _page(component_id: UUID) -> str:
    return reverse("component", args=[component_id])


def _decay(survey: Survey) -> Iterator[Need]:
    for pk, life in survey.answers(service_life.METHOD).items():
        onset, median = life.predicted_onset_on, life.median_onset_on
        horizon = _HORIZON_ONCE_SOUND if life.clean_inspections else HORIZON
        if life.decay_found_on or not onset or not median or onset > today() + horizon:
            continue
        # Wood that is wet today has its own work, to stop the water, which may save it.
        if_dried = life.remaining_if_dried_years
        if if_dried is None or if_dried * YEAR_DAYS > HORIZON.days:
            continue
        is_minor = life.assumed or (life.severity_class or 3) < 3
        yield Need(
            survey.renew(pk),
            f"service_life:{pk}:{survey.renewal.get(pk)}",
            "low" if is_minor else "medium",
            _not_overdue(median),
            f"Nothing has been found. The median year for the onset of decay is {median:%Y}.",
            _page(pk),
        )


def _fatigue(survey: Survey) -> Iterator[Need]:
    for pk, life in survey.answers(fatigue.METHOD).items():
        if not life.predicted_on or life.predicted_on > survey.until:
            continue
        alert = survey.alert(Kind.FATIGUE, pk)
        is_critical = alert and alert.severity == Severity.CRITICAL
        if alert and alert.basis == Basis.FOUND:  # a crack takes nothing from a damage of 1
            is_critical = is_critical and (life.damage or 0) >= 1 and not life.assumed
        yield Need(
            survey.renew(pk),
            f"fatigue:{pk}:{survey.renewal.get(pk)}",
            "critical" if is_critical else "high",
            _not_overdue(life.predicted_on),
            f"It is predicted to reach a fatigue damage of 1 in {predicted(life.predicted_on)}.",
            _page(pk),
        )


def _prestress(survey: Survey) -> Iterator[Need]:
    for pk, deck in survey.answers(prestress.METHOD).items():
        if deck.restress_on and deck.restress_on <= survey.until:
            alert = survey.alert(Kind.PRESTRESS, pk)
            yield Need(
                survey.restress(survey.parts[pk].bridge_id, pk),
                f"prestress:{pk}:{deck.stressed_on}",
                "critical" if alert and alert.severity == Severity.CRITICAL else "high",
                deck.restress_on,
                f"The loss of pre-stress reaches its limit in {predicted(deck.restress_on)}.",
                _page(pk),
            )


def _closer_looks(survey: Survey) -> Iterator[Need]:
    lives = survey.answers(service_life.METHOD)
    for alert in survey.alerts_of(Kind.LIFE_EXPIRY, Kind.FATIGUE):
        if alert.basis == Basis.FOUND or not (pk := alert.component_id):
            continue
        seen = lives[pk].reality if alert.kind == Kind.LIFE_EXPIRY and pk in lives else None
        if seen and seen.inspected_on > today() - _YEAR:
            continue  # it was found sound within the year
        priority, due = "low" if alert.basis == Basis.ASSUMED else "medium", _YEAR
        if alert.severity == Severity.CRITICAL:
            priority, due = "critical", timedelta()
        sought = "decay" if alert.kind == Kind.LIFE_EXPIRY else "cracks"
        yield Need(
            survey.investigate(pk, sought, f"Look closely for {sought}"),
            f"prediction:{alert.pk}",
            priority,
            alert.opened_at.date() + due,
            alert.message,
            reverse("alert", args=[alert.pk]),
        )
