"""The attention list as every reader gets it: the API, the pages, the digest and the export."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.db.models import Q, QuerySet

from alerts.attention import ranking
from alerts.models import Alert, Ranking
from alerts.models.ranking import Concern
from bridges.models import Bridge
from core import bulk
from web.exports import Export

_REASON_FIELDS = (*ranking.ALERT_FIELDS, "message", "advice", "acknowledged_at")
_ALSO_SHOWN = ("condition", "plan__next_inspection_due", "plan__next_special_due")
_EXPORT_BATCH = 2000
EXPORT_HEADER = (
    "place", "code", "name", "severity", "basis", "reasons", "standing", "above_next",
    "daily_traffic", "detour_km", "weight", "simulated",
)  # fmt: skip


@dataclass(frozen=True)
class Entry:
    place: int  # from 1, in the list that was asked for
    ranking: Ranking
    reasons: list[Alert]  # the gravest first
    below: Ranking | None

    @property
    def bridge(self) -> Bridge:
        return self.ranking.bridge

    @property
    def next_inspection(self) -> date | None:
        plan = getattr(self.bridge, "plan", None)
        days = [plan.next_inspection_due, plan.next_special_due] if plan else []
        return min(filter(None, days), default=None)

    @property
    def standing(self) -> str:
        """The facts that its place follows from."""
        own, bridge = self.ranking, self.bridge
        if bridge.daily_traffic is None:
            factors = "no traffic count"
        else:
            factors = f"{bridge.daily_traffic:,} vehicles a day"
            if bridge.detour_km:
                factors += f", a detour of {bridge.detour_km:g} km"
        if own.further_findings == 1:
            factors += ", one further finding"
        elif own.further_findings:
            factors += ", several further findings"
        return (
            f"{own.severity.capitalize()}, {own.basis}, and about {Concern(own.concern).label}. "
            f"Weight {own.weight:.1f}: {factors}."
        )

    @property
    def above_next(self) -> str | None:
        """The first thing that tells it from the bridge below it."""
        if self.below is None:
            return None
        return f"It stands above {self.below.code} because {_difference(self.ranking, self.below)}."


def _difference(own: Ranking, below: Ranking) -> str:
    if own.severity != below.severity:
        return "it is critical, and that bridge has only warnings"
    if own.basis != below.basis:
        return f"its gravest reason is {own.basis}, and that bridge's is {below.basis}"
    if own.concern != below.concern:
        return f"{Concern(own.concern).label} comes before {Concern(below.concern).label}"
    if own.weight != below.weight:
        digits = 1 if own.weight - below.weight >= 0.1 else 3
        return f"its weight is {own.weight:.{digits}f}, against {below.weight:.{digits}f}"
    if own.condition_score != below.condition_score:
        return "it weighs the same, and its recorded condition is worse"
    if own.since != below.since:
        return "it weighs the same, and has waited longer"
    return "its code comes first; nothing else tells them apart"


def _with_bridges(rankings: QuerySet[Ranking]) -> QuerySet[Ranking]:
    own = [field.name for field in Ranking._meta.fields]
    of_bridge = [f"bridge__{name}" for name in (*ranking.BRIDGE_FIELDS, *_ALSO_SHOWN)]
    return rankings.select_related("bridge__plan").only(*own, *of_bridge)


def entries(
    rankings: QuerySet[Ranking], limit: int, offset: int = 0, reasons: Q | None = None
) -> list[Entry]:
    """A stretch of the list, in two queries. `reasons` narrows the alerts that are told."""
    rows = list(_with_bridges(rankings)[offset : offset + limit + 1])
    return _entries(rows, limit, offset, reasons or Q())


def _entries(rows: list[Ranking], limit: int, offset: int, reasons: Q) -> list[Entry]:
    """`rows` may go one past the limit, for the last entry to be compared with."""
    shown, below = rows[:limit], [*rows[1:], None]
    awake = ranking.awake_alerts().filter(reasons, bridge__in=[row.pk for row in shown])
    alerts = bulk.grouped(awake.only(*_REASON_FIELDS), "bridge_id")
    return [
        Entry(
            offset + at + 1,
            row,
            ranking.gravest_first(alerts.get(row.pk, ()), row.bridge),
            below[at],
        )
        for at, row in enumerate(shown)
    ]


def export_rows(rankings: QuerySet[Ranking]) -> Iterator[tuple[Any, ...]]:
    """In the order of EXPORT_HEADER. The ranking is read at once, so no bridge comes twice."""
    rows = list(_with_bridges(rankings))
    for start in range(0, len(rows), _EXPORT_BATCH):
        for entry in _entries(rows[start : start + _EXPORT_BATCH + 1], _EXPORT_BATCH, start, Q()):
            own, bridge = entry.ranking, entry.bridge
            reasons = "\n".join(f"{a.message} ({a.severity}, {a.basis})" for a in entry.reasons)
            yield (
                entry.place, bridge.code, bridge.name, own.severity, own.basis, reasons,
                entry.standing, entry.above_next, bridge.daily_traffic, bridge.detour_km,
                round(own.weight, 2), bridge.simulated,
            )  # fmt: skip


EXPORT = Export(Ranking, EXPORT_HEADER, export_rows)
