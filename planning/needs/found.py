"""What was seen or measured proposes its repair, at the priority of its alert."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta

from django.urls import reverse

from alerts.models import Alert
from alerts.models.alert import Basis, Kind, Severity
from alerts.rules.decay import MEASURED
from alerts.rules.moisture import WATER_KINDS, is_from_humid_air
from assessments.methods import capacity
from bridges.models import Component
from inspections.catalogue import ROT, Deficiency
from inspections.models import Defect
from inspections.models.defect import open_defects
from planning.needs.survey import Action, Need, Survey, Task

# The time within which a defect or an alert should be seen to.
_ALLOWED_DAYS = {"critical": 0, "high": 365, "medium": 3 * 365, "low": 5 * 365}
# The kind of alert that tells of a deficiency.
_TOLD_AS: dict[str, str] = {
    **dict.fromkeys(ROT, Kind.LIFE_EXPIRY),
    Deficiency.FATIGUE_CRACK: Kind.FATIGUE,
}
_SENSOR_KINDS = (Kind.SENSOR_SILENT, Kind.SENSOR_STUCK, Kind.LOW_BATTERY)


def needs(survey: Survey) -> Iterator[Need]:
    for source in (_defects, _decay, _water, _capacity, _sensors):
        yield from source(survey)


def _defects(survey: Survey) -> Iterator[Need]:
    for defect in open_defects().filter(bridge__in=survey.ids):
        bridge_id, pk = defect.bridge_id, defect.component_id
        if defect.deficiency in ROT and pk:
            task = survey.renew(pk)
        elif defect.deficiency == Deficiency.LEAK:
            task = survey.stop_water(bridge_id, pk)
        else:
            at = f" at {defect.location}" if defect.location else ""
            what = defect.get_deficiency_display().lower()
            if defect.deficiency == Deficiency.CHECKS:  # "Repair checks" reads as an inspection
                what = "drying cracks"
            title = f"Repair {what}{at}: {survey.name(pk)}"
            task = Task(bridge_id, f"defect/{defect.place}", Action.REPAIR, title, pk)
        priority = _priority_of(survey, defect)
        yield Need(
            task,
            f"defect:{defect.pk}:{survey.renewal.get(pk)}",
            priority,
            defect.opened_on + timedelta(_ALLOWED_DAYS[priority]),
            f"{defect}, found on {defect.opened_on}. {defect.recommended_action}".strip(),
            reverse("bridge", args=[bridge_id]),
        )


def _priority_of(survey: Survey, defect: Defect) -> str:
    if defect.deficiency == Deficiency.FATIGUE_CRACK and defect.severity == "high":
        return "critical"
    if any(
        alert.component_id == defect.component_id and alert.severity == Severity.CRITICAL
        for alert in survey.alerts_on.get(defect.bridge_id, ())
        if alert.kind == _TOLD_AS.get(defect.deficiency)
    ):
        return "critical"
    return defect.severity or "medium"


def _need(task: Task, alert: Alert, as_warning: str = "medium") -> Need:
    priority = "critical" if alert.severity == Severity.CRITICAL else as_warning
    page = reverse("alert", args=[alert.pk])
    return Need(task, f"alert:{alert.pk}", priority, alert.started_at.date(), alert.message, page)


def _decay(survey: Survey) -> Iterator[Need]:
    for alert in survey.alerts_of(Kind.LIFE_EXPIRY):
        if alert.basis != Basis.FOUND or not (pk := alert.component_id):
            continue
        if alert.evidence_id.startswith(MEASURED):
            yield _need(survey.investigate(pk, "decay", "Look closely for decay"), alert, "high")
        else:
            priority = "medium" if survey.parts[pk].kind in Component.NOT_LOAD_BEARING else "high"
            if alert.severity == Severity.CRITICAL:
                priority = "critical"
            yield Need(
                survey.renew(pk),
                f"service_life:{pk}:{survey.renewal.get(pk)}",
                priority,
                alert.started_at.date() + timedelta(_ALLOWED_DAYS[priority]),
                alert.message,
                reverse("alert", args=[alert.pk]),
            )


def _water(survey: Survey) -> Iterator[Need]:
    for alert in survey.alerts_of(*WATER_KINDS):
        if alert.component_id and is_from_humid_air(alert):  # there is no water to stop
            task = survey.investigate(alert.component_id, "ventilation", "Look at the ventilation")
            yield _need(task, alert, "low")
        else:
            yield _need(survey.stop_water(alert.bridge_id, alert.component_id), alert)


def _capacity(survey: Survey) -> Iterator[Need]:
    """Only a member that is known to be too weak, even when dry, is replaced."""
    for alert in survey.alerts_of(Kind.CAPACITY):
        if pk := alert.component_id:
            answer = survey.answers(capacity.METHOD).get(pk)
            if answer and answer.fails_in_strength and not (answer.assumed or answer.holds_if_dry):
                yield _need(survey.renew(pk), alert)
            else:
                yield _need(survey.investigate(pk, "capacity", "Settle the capacity"), alert)


def _sensors(survey: Survey) -> Iterator[Need]:
    for alert in survey.alerts_of(Kind.THRESHOLD):
        title, subject = f"Look into the readings of {alert.sensor}", f"readings/{alert.key}"
        task = Task(alert.bridge_id, subject, Action.INVESTIGATE, title, alert.component_id)
        yield _need(task, alert)
    for alert in survey.alerts_of(*_SENSOR_KINDS):
        title, subject = f"See to the sensor {alert.sensor}", f"sensor/{alert.sensor_id}"
        need = _need(Task(alert.bridge_id, subject, Action.INVESTIGATE, title), alert)
        yield replace(need, priority="low")  # a flat battery must not take a repair's place
