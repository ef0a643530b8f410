"""One search for bridges, roads, sensors and work. Every word must be found, in any order."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.db.models import (
    Count,
    QuerySet,
    prefetch_related_objects,
)
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from alerts.models import Ranking
from bridges.api.filters import SEARCHED
from bridges.models import Bridge
from core.access import Access, restrict
from monitoring.models import Sensor
from planning.models import WorkItem
from web.labels import choice_label
from web.lists.words import containing, words_of

# Common words stop the reading here, in no order. More words then narrow the search.
_MOST_READ = 200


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


def _best_first(records: QuerySet[Any], fields: Sequence[str], words: list[str]) -> list[Any]:
    """The record that has just this code, then those with the words at the start of their code
    or name, then the others.
    """
    text = " ".join(words)
    found = {*records.filter(code__in={text, text.upper()})}
    found.update(containing(records.order_by(), fields, words)[:_MOST_READ])

    def place(record: Any) -> tuple[bool, bool, str]:
        names, wanted = (record.code.casefold(), record.name.casefold()), text.casefold()
        return wanted not in names, not any(name.startswith(wanted) for name in names), record.code

    return sorted(found, key=place)


def _bridge_hits(bridges: list[Bridge]) -> list[Hit]:
    severities = dict(Ranking.objects.filter(bridge__in=bridges).values_list("bridge", "severity"))
    hits = []
    for bridge in bridges:
        status = "" if bridge.status == Bridge.Status.IN_SERVICE else choice_label(bridge.status)
        detail = _joined(status, bridge.road, bridge.crosses, bridge.location)
        address = reverse("bridge", args=[bridge.pk])
        hits.append(
            Hit("bridge", str(bridge), detail, address, severities.get(bridge.pk), bridge.pk)
        )
    return hits


def _roads(access: Access, words: list[str], most: int, found: list[Bridge]) -> list[Hit]:
    """A road's bridges have its words too. If `found` has them all, nothing else need be read."""
    bridges = restrict(Bridge.objects.exclude(road=""), access)
    if len(found) < _MOST_READ:
        bridges = bridges.filter(pk__any=[bridge.pk for bridge in found])
    on_roads = containing(bridges, ["road"], words).values_list("road")
    hits = []
    for road, count in on_roads.annotate(count=Count("*")).order_by("-count", "road")[:most]:
        detail = ngettext("%(count)s bridge", "%(count)s bridges", count) % {"count": count}
        hits.append(Hit("road", road, detail, _list_address("bridges_bridge", road=road)))
    return hits


def _sensors(access: Access, words: list[str], most: int) -> list[Hit]:
    sensors = restrict(Sensor.objects.only("code", "name", "quantity", "bridge"), access)
    found = _best_first(sensors, ("code", "name", "device"), words)[:most]
    prefetch_related_objects(found, "bridge")
    return [
        Hit(
            "sensor",
            f"{sensor.code} {sensor.name}".strip(),
            _joined(choice_label(sensor.quantity), sensor.bridge),
            reverse("sensor", args=[sensor.pk]),
            id=sensor.pk,
        )
        for sensor in found
    ]


def _work(access: Access, words: list[str], most: int) -> list[Hit]:
    """Open work comes first."""
    items = restrict(WorkItem.objects.only("title", "state", "bridge").order_by(), access)
    matching = containing(items, ["title"], words)[:_MOST_READ]
    found = sorted(matching, key=lambda item: (not item.is_open, item.title, item.pk))[:most]
    prefetch_related_objects(found, "bridge")
    return [
        Hit(
            "work",
            item.title,
            _joined(choice_label(item.state), item.bridge),
            reverse("work", args=[item.pk]),
            id=item.pk,
        )
        for item in found
    ]


def find(access: Access, text: str, most: int) -> list[Group]:
    """At most so many of each kind. A kind with no hit is left out."""
    if not (words := words_of(text)):
        return []
    own = restrict(Bridge.objects.only(*SEARCHED, "simulated", "status"), access)
    bridges = _best_first(own, SEARCHED, words)
    groups = []
    for title, hits, model in (
        (_("Bridges"), _bridge_hits(bridges[: most + 1]), "bridges_bridge"),
        (_("Roads"), _roads(access, words, most, bridges), "bridges_bridge"),
        (_("Sensors"), _sensors(access, words, most + 1), "monitoring_sensor"),
        (_("Work"), _work(access, words, most + 1), "planning_workitem"),
    ):
        more = _list_address(model, q=" ".join(words)) if len(hits) > most else None
        if hits:
            groups.append(Group(title, hits[:most], more))
    return groups
