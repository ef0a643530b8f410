"""One search for bridges, roads, sensors and work. Every word must be found, in any order."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.db.models import (
    BooleanField,
    Count,
    ExpressionWrapper,
    F,
    Q,
    QuerySet,
)
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from bridges.api.filters import SEARCHED
from bridges.models import Bridge
from core.access import Access, restrict
from monitoring.models import Sensor
from planning.models import WorkItem
from planning.models.work import OPEN
from web.labels import choice_label
from web.lists.words import containing, words_of


@dataclass(frozen=True)
class Hit:
    kind: str  # bridge, road, sensor, work or page
    title: str
    detail: str
    address: str
    severity: str | None = None  # of a bridge's gravest alert
    id: UUID | None = None


@dataclass(frozen=True)
class Group:
    title: str
    hits: list[Hit]
    more_address: str | None = None  # the list that has the rest, if there are more


def _list_address(model: str, **query: str) -> str:
    return f"{reverse(f'admin:{model}_changelist')}?{urlencode(query)}"


def _joined(*facts: Any) -> str:
    return " · ".join(str(fact) for fact in facts if fact)


def _exact_first(
    records: QuerySet[Any], matching: QuerySet[Any], text: str, most: int
) -> list[Any]:
    """The record that has just this code, and then the others."""
    exact = list(records.filter(code__in={text, text.upper()}))
    return [*exact, *(record for record in matching[: most + 1] if record not in exact)]


def _bridges(access: Access, words: list[str], most: int) -> list[Hit]:
    bridges = restrict(Bridge.objects.all(), access).annotate(severity=F("ranking__severity"))
    bridges = bridges.only(*SEARCHED, "simulated", "status")
    hits = []
    for bridge in _exact_first(
        bridges, containing(bridges, SEARCHED, words), " ".join(words), most
    ):
        status = "" if bridge.status == Bridge.Status.IN_SERVICE else choice_label(bridge.status)
        detail = _joined(status, bridge.road, bridge.crosses, bridge.location)
        address = reverse("bridge", args=[bridge.pk])
        hits.append(Hit("bridge", str(bridge), detail, address, bridge.severity, bridge.pk))
    return hits


def _roads(access: Access, words: list[str], most: int, found: list[Hit]) -> list[Hit]:
    """A road's bridges have its words too. If `found` has them all, nothing else need be read."""
    bridges = restrict(Bridge.objects.exclude(road=""), access)
    if len(found) <= most:
        bridges = bridges.filter(pk__in=[hit.id for hit in found if hit.id])
    on_roads = containing(bridges, ["road"], words).values_list("road")
    hits = []
    for road, count in on_roads.annotate(count=Count("*")).order_by("-count", "road")[:most]:
        detail = ngettext("%(count)s bridge", "%(count)s bridges", count) % {"count": count}
        hits.append(Hit("road", road, detail, _list_address("bridges_bridge", road=road)))
    return hits


def _sensors(access: Access, words: list[str], most: int) -> list[Hit]:
    sensors = restrict(Sensor.objects.select_related("bridge"), access)
    matching = containing(sensors, ("code", "name", "device"), words)
    return [
        Hit(
            "sensor",
            f"{sensor.code} {sensor.name}".strip(),
            _joined(choice_label(sensor.quantity), sensor.bridge),
            reverse("sensor", args=[sensor.pk]),
            id=sensor.pk,
        )
        for sensor in _exact_first(sensors, matching, " ".join(words), most)
    ]


def _work(access: Access, words: list[str], most: int) -> list[Hit]:
    """Open work comes first."""
    items = restrict(WorkItem.objects.prefetch_related("bridge"), access)
    matching = containing(items, ("title", "note"), words)
    is_closed = ExpressionWrapper(~Q(state__in=OPEN), BooleanField())
    return [
        Hit(
            "work",
            item.title,
            _joined(choice_label(item.state), item.bridge),
            reverse("work", args=[item.pk]),
            id=item.pk,
        )
        for item in matching.order_by(is_closed, "due_on", "id")[: most + 1]
    ]


def find(access: Access, text: str, most: int) -> list[Group]:
    """At most so many of each kind. A kind with no hit is left out."""
    if not (words := words_of(text)):
        return []
    bridges = _bridges(access, words, most)
    groups = []
    for title, hits, model in (
        (_("Bridges"), bridges, "bridges_bridge"),
        (_("Roads"), _roads(access, words, most, bridges), "bridges_bridge"),
        (_("Sensors"), _sensors(access, words, most), "monitoring_sensor"),
        (_("Work"), _work(access, words, most), "planning_workitem"),
    ):
        more = _list_address(model, q=" ".join(words)) if len(hits) > most else None
        if hits:
            groups.append(Group(title, hits[:most], more))
    return groups
