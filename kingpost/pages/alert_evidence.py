"""What an alert rests on, and the work that answers it."""

from dataclasses import dataclass, field
from datetime import timedelta
from urllib.parse import urlsplit

from django.db.models import Q, QuerySet
from django.urls import Resolver404, resolve, reverse
from django.utils.translation import gettext as _

from alerts.models import Alert
from alerts.models.alert import Kind
from assessments.models import Result
from assessments.pages.component import dose_chart
from assessments.pages.fatigue import damage_chart
from assessments.pages.prestress import prestress_chart
from assessments.pages.wood_moisture import probe_section
from inspections.catalogue import ROT, Deficiency, Method
from inspections.models import Finding, Inspection, Measurement, Photo
from inspections.models.visit import in_force
from inspections.photos import photos_of
from kingpost.pages.sensor import readings_chart
from monitoring import series
from monitoring.health import health_of
from monitoring.storage import micros
from planning.models import WorkItem
from planning.models.work import GRAVEST_FIRST, OPEN
from tabular.zones import DAY
from web.charts import Chart
from web.facts import labelled_facts

_MARGIN = timedelta(days=30)
_MOST = 12
_RESULTS: dict[str, tuple[str, ...]] = {
    Kind.CAPACITY: ("capacity", "rating"),
    Kind.PRESTRESS: ("prestress",),
    Kind.FATIGUE: ("fatigue",),
    Kind.LIFE_EXPIRY: ("service_life", "capacity"),
    Kind.MOISTURE: ("service_life",),
    Kind.SUSPECTED_LEAK: ("service_life",),
    Kind.CRITICAL_FINDING: ("capacity",),
    Kind.DAMAGE_DROPPED: ("service_life", "fatigue", "capacity", "prestress"),
    Kind.INSPECTION_DUE: ("inspection",),
    Kind.POSTING: ("rating",),
}
_REGISTER: dict[str, tuple[str, ...]] = {
    Kind.POOR_CONDITION: (
        "status", "deck_rating", "superstructure_rating", "substructure_rating", "culvert_rating",
        "rated_on", "condition_index", "scour_critical", "channel_rating", "register_date",
    ),
    Kind.POSTING: (
        "status", "posting_needed", "posted_limit_t", "operating_rating_t", "inventory_rating_t",
        "posting_evaluation", "temporary_works", "register_date",
    ),
}  # fmt: skip
_OF_DAMAGE = (Kind.CRITICAL_FINDING, Kind.LIFE_EXPIRY, Kind.FATIGUE)


@dataclass
class Evidence:
    chart: Chart | None = None
    chart_title: str = ""
    results: list[Result] = field(default_factory=list)
    visit: Inspection | None = None
    findings: list[Finding] = field(default_factory=list)
    measurements: list[Measurement] = field(default_factory=list)
    photos: list[Photo] = field(default_factory=list)
    register: list[tuple[str, str]] = field(default_factory=list)


def evidence_of(alert: Alert) -> Evidence:
    evidence = Evidence(register=labelled_facts(alert.bridge, _REGISTER.get(alert.kind, ())))
    evidence.chart, evidence.chart_title = _chart(alert)
    results = alert.bridge.results.filter(Q(component=alert.component_id) | Q(component=None))
    results = results.defer("inputs")
    evidence.results = list(results.filter(kind__in=_RESULTS.get(alert.kind, ())).order_by("-kind"))
    if visit := _visit(alert):
        findings, measurements = _observations(alert)
        evidence.visit = visit
        evidence.findings = list(findings.filter(inspection=visit).select_related("component"))
        evidence.measurements = list(
            measurements.filter(inspection=visit).select_related("component")
        )
        found = {finding.pk for finding in evidence.findings}
        evidence.photos = [p for p in photos_of(visit) if p.finding_id in found][:_MOST]
    return evidence


def _chart(alert: Alert) -> tuple[Chart | None, str]:
    if sensor := alert.sensor:
        start = micros(alert.started_at - _MARGIN)
        stop = micros(alert.resolved_at + _MARGIN) if alert.resolved_at else series.END
        days = series.days_of(sensor, start // DAY, (stop - 1) // DAY)
        if not len(days):
            return None, ""
        latest = health_of([sensor])[sensor.pk].value
        chart = readings_chart(sensor, days, start, stop, latest, probe_section(sensor))["chart"]
        return chart, _("Readings of sensor %(code)s") % {"code": sensor.code}
    if alert.component is None:
        return None, ""
    if alert.kind == Kind.PRESTRESS:
        return prestress_chart(alert.component), _("Pre-stress over time")
    if alert.kind == Kind.FATIGUE:
        return damage_chart(alert.component), _("Fatigue damage over time")
    if alert.kind == Kind.LIFE_EXPIRY and alert.basis != "found":
        return dose_chart(alert.component), _("Dose over time")
    return None, ""


def _visit(alert: Alert) -> Inspection | None:
    """The one that the rule names, or else the newest that looked at the component."""
    try:
        named = resolve(urlsplit(alert.evidence).path)
    except Resolver404:
        named = None
    visits = alert.bridge.inspections.all()
    if named and named.url_name == "inspection":
        return visits.filter(pk=named.kwargs["pk"]).first()
    findings, measurements = _observations(alert)
    looked = Q(pk__in=findings.values("inspection")) | Q(pk__in=measurements.values("inspection"))
    return in_force().filter(looked, bridge=alert.bridge_id).first()


def _observations(alert: Alert) -> tuple[QuerySet[Finding], QuerySet[Measurement]]:
    """Those of any visit that bear on the alert."""
    findings = Finding.objects.filter(component=alert.component_id)
    measurements = Measurement.objects.filter(component=alert.component_id)
    if alert.kind == Kind.PRESTRESS:  # rods are often a component of their own
        return findings.none(), Measurement.objects.filter(method=Method.ROD_FORCE)
    if alert.kind == Kind.FATIGUE:
        cracks = findings.filter(deficiency=Deficiency.FATIGUE_CRACK)
        return cracks, measurements.filter(method=Method.CRACK_WIDTH)
    if alert.kind in (Kind.CAPACITY, Kind.POSTING) and alert.component_id:
        weakened = Q(deficiency__in=[*ROT, Deficiency.CORROSION]) | Q(decay_rating__gt=0)
        return findings.filter(weakened), measurements
    if alert.kind in (Kind.CRITICAL_FINDING, Kind.LIFE_EXPIRY, Kind.MOISTURE) and not alert.sensor:
        return findings, measurements
    return findings.none(), measurements.none()


def work_of(alert: Alert) -> list[WorkItem]:
    """What it has proposed, and what people have entered or findings call for at its place."""
    own = Q(causes__overlap=[f"alert:{alert.pk}", f"prediction:{alert.pk}"])
    own |= Q(evidence=reverse("alert", args=[alert.pk]))
    if alert.kind == Kind.POOR_CONDITION and alert.key == "rating":
        own |= Q(subject="condition", state__in=OPEN)
    at_place = Q(component=alert.component_id, state__in=OPEN)
    if alert.kind == Kind.PRESTRESS:
        own |= at_place & Q(action=WorkItem.Action.RESTRESS)
    elif alert.kind in _OF_DAMAGE and alert.component_id:
        own |= at_place & ~Q(action__in=[WorkItem.Action.RESTRESS, WorkItem.Action.CARE])
    elif alert.kind in _OF_DAMAGE:
        own |= at_place & Q(subject__startswith="defect/")
    if alert.kind in (Kind.POSTING, Kind.CAPACITY):
        own |= Q(evidence=reverse("rating", args=[alert.bridge_id]), state__in=OPEN)
    if alert.kind != Kind.INSPECTION_DUE:
        own |= at_place & Q(subject="")
    work = alert.bridge.work.filter(own).exclude(state=WorkItem.State.WITHDRAWN)
    return list(work.order_by(*GRAVEST_FIRST)[:_MOST])
