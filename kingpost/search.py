"""One search for bridges, roads, sensors and work. Every word must be found, in any order."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.db.models import (
    BooleanField,
    Count,
    ExpressionWrapper,
    F,
    Func,
    Q,
    QuerySet,
    TextField,
    Value,
)
from django.db.models.functions import Lower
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

_MOST_WORDS, _MOST_LETTERS = 8, 200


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


def words_of(text: str) -> list[str]:
    return text[:_MOST_LETTERS].replace("\0", " ").split()[:_MOST_WORDS]


def _containing(records: QuerySet[Any], fields: Sequence[str], words: list[str]) -> QuerySet[Any]:
    """Joining the fields first makes one comparison for each word, which is twice as quick."""
    joined = Func(Value(" "), *map(F, fields), function="concat_ws", output_field=TextField())
    records = records.alias(searched=Lower(joined))
    return records.filter(*(Q(searched__contains=Lower(Value(word))) for word in words))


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
        bridges, _containing(bridges, SEARCHED, words), " ".join(words), most
    ):
        status = "" if bridge.status == Bridge.Status.IN_SERVICE else choice_label(bridge.status)
        detail = _joined(status, bridge.road, bridge.crosses, bridge.location)
        address = reverse("bridge", args=[bridge.pk])
        hits.append(Hit("bridge", str(bridge), detail, address, bridge.severity, bridge.pk))
    return hits


def _roads(access: Access, words: list[str], most: int) -> list[Hit]:
    bridges = restrict(Bridge.objects.exclude(road=""), access)
    on_roads = bridges.filter(*(Q(road__icontains=word) for word in words)).values_list("road")
    hits = []
    for road, count in on_roads.annotate(count=Count("*")).order_by("-count", "road")[:most]:
        detail = ngettext("%(count)s bridge", "%(count)s bridges", count) % {"count": count}
        hits.append(Hit("road", road, detail, _list_address("bridges_bridge", road=road)))
    return hits


def _sensors(access: Access, words: list[str], most: int) -> list[Hit]:
    sensors = restrict(Sensor.objects.select_related("bridge"), access)
    matching = _containing(sensors, ("code", "name", "device"), words)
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
    matching = _containing(items, ("title", "note"), words)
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
    words = words_of(text)
    kinds: list[tuple[str, Callable[[Access, list[str], int], list[Hit]], str]] = [
        (_("Bridges"), _bridges, "bridges_bridge"),
        (_("Roads"), _roads, "bridges_bridge"),
        (_("Sensors"), _sensors, "monitoring_sensor"),
        (_("Work"), _work, "planning_workitem"),
    ]
    groups = []
    for title, search, model in kinds if words else ():
        if hits := search(access, words, most):
            more = _list_address(model, q=" ".join(words)) if len(hits) > most else None
            groups.append(Group(title, hits[:most], more))
    return groups
