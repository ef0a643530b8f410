"""Ranks bridges by their open alerts, and stores the ranking. All of it is Kingpost's own rule."""

from collections.abc import Collection, Iterable
from uuid import UUID

from django.db import connection
from django.db.models import QuerySet

from alerts.models import Alert, Ranking
from alerts.models.alert import Basis, Kind, Severity
from alerts.models.ranking import Concern
from alerts.rules.rating import RATED_LIMIT
from alerts.rules.register import SERIOUS_RATING
from alerts.rules.visits_due import OVERDUE
from bridges.models import Bridge
from calcs.planning.risk import consequence
from core import bulk

LONGEST_DETOUR_KM = 200  # registers write 199 or 999 for a road with no way round
MOST_FURTHER_FINDINGS = 2
WEIGHT_OF_A_FURTHER_FINDING = 0.5
_SENSOR_FAULTS = (Kind.SENSOR_SILENT, Kind.SENSOR_STUCK, Kind.LOW_BATTERY)
_UPKEEP = (Kind.INSPECTION_DUE, *_SENSOR_FAULTS)
_DANGER_IF_CRITICAL = (Kind.CRITICAL_FINDING, Kind.CAPACITY, Kind.FATIGUE)
_SEVERITIES = (Severity.CRITICAL, Severity.WARNING)
_BASES, _CONCERNS = tuple(Basis.values), tuple(Concern.values)
ALERT_FIELDS = ("bridge", "kind", "key", "severity", "basis", "rank", "started_at", "evidence_id")
BRIDGE_FIELDS = (
    "authority", "code", "name", "simulated", "status", "daily_traffic", "detour_km",
    "condition_index", "deck_rating", "superstructure_rating", "substructure_rating",
    "culvert_rating",
)  # fmt: skip


def awake_alerts() -> QuerySet[Alert]:
    """The alerts that put a bridge on the list."""
    return Alert.objects.filter(state=Alert.State.OPEN, snoozed_until=None).order_by()


def concern_of(alert: Alert, bridge: Bridge) -> str:
    if alert.kind == Kind.INSPECTION_DUE:
        return Concern.OVERDUE if alert.evidence_id == OVERDUE else Concern.DUE_SOON
    if alert.kind in _SENSOR_FAULTS:
        return Concern.SENSOR
    if not bridge.is_open:
        return Concern.CLOSED
    if alert.severity != Severity.CRITICAL:
        return Concern.STRUCTURE
    if alert.kind == Kind.POOR_CONDITION:
        # With a rating of 2 or less, or with extensive scour, the bridge may have to close.
        only_serious = alert.key == "rating" and bridge.lowest_rating == SERIOUS_RATING
        return Concern.STRUCTURE if only_serious else Concern.DANGER
    if (alert.kind, alert.key) == (Kind.POSTING, RATED_LIMIT):
        return Concern.DANGER  # traffic that it cannot carry is allowed on it today
    return Concern.DANGER if alert.kind in _DANGER_IF_CRITICAL else Concern.STRUCTURE


def _group(alert: Alert, bridge: Bridge) -> int:
    return (
        100 * _SEVERITIES.index(alert.severity)
        + 10 * _BASES.index(alert.basis)
        + _CONCERNS.index(concern_of(alert, bridge))
    )


def gravest_first(alerts: Iterable[Alert], bridge: Bridge) -> list[Alert]:
    return sorted(alerts, key=lambda a: (_group(a, bridge), a.rank, a.started_at, a.key))


def traffic_weight(bridge: Bridge) -> float:
    """1 + sqrt(vehicles a day × detour in km / 1000), as for work. 1 with no traffic count."""
    detour_km = min(bridge.detour_km or 0, LONGEST_DETOUR_KM)
    return float(consequence(bridge.daily_traffic or 0, detour_km))


def _condition_score(bridge: Bridge) -> float:
    if bridge.lowest_rating is not None:
        return 100 * bridge.lowest_rating / 9
    return 100 if bridge.condition_index is None else bridge.condition_index


def _ranking(bridge: Bridge, alerts: list[Alert]) -> Ranking:
    gravest, *others = gravest_first(alerts, bridge)
    findings = sum(other.basis == Basis.FOUND and other.kind not in _UPKEEP for other in others)
    further = min(findings, MOST_FURTHER_FINDINGS)
    return Ranking(
        bridge_id=bridge.pk,
        authority_id=bridge.authority_id,
        severity=gravest.severity,
        basis=gravest.basis,
        concern=concern_of(gravest, bridge),
        group=_group(gravest, bridge),
        further_findings=further,
        weight=traffic_weight(bridge) * (1 + WEIGHT_OF_A_FURTHER_FINDING * further),
        condition_score=_condition_score(bridge),
        since=gravest.started_at,
        code=bridge.code,
    )


def rank(bridge_ids: Collection[UUID]) -> None:
    """In a transaction that has taken these bridges for the alert rules."""
    ids = list(bridge_ids)
    alerts = bulk.grouped(awake_alerts().filter(bridge__in=ids).only(*ALERT_FIELDS), "bridge_id")
    bridges = Bridge.objects.filter(pk__any=list(alerts)).only(*BRIDGE_FIELDS).order_by()
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM alerts_ranking WHERE bridge_id = ANY(%s)", [ids])
    bulk.insert([_ranking(bridge, alerts[bridge.pk]) for bridge in bridges])
