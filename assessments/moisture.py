"""Gathers a component's stored facts into its record of evidence."""

import json
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta
from functools import lru_cache
from typing import TYPE_CHECKING
from uuid import UUID

from assessments.models import DryDeclaration
from bridges.models import Component
from calcs.durability.design import protects
from calcs.evidence.places import Closure
from calcs.evidence.record import Evidence, Leak
from calcs.history import History

if TYPE_CHECKING:
    from assessments.stock import BridgeRecord, ComponentRecord


def closures_of(bridge_ids: Sequence[UUID]) -> dict[UUID, list[Closure]]:
    """By component; by bridge for the places that name none."""
    found: dict[UUID, list[Closure]] = {}
    for declared in DryDeclaration.objects.filter(bridge__in=bridge_ids):
        closure = Closure(declared.place, declared.declared_on, declared.seen_until)
        found.setdefault(declared.component_id or declared.bridge_id, []).append(closure)
    return found


def evidence_of(record: "BridgeRecord", part: "ComponentRecord | None") -> Evidence:
    """With no component: of the sensors and pins that name none."""
    owner, facts = (
        (part.id if part else record.bridge.pk),
        record.facts.of(part.id if part else None),
    )
    as_of = record.as_of
    return Evidence(
        as_of,
        since=_first_own_day(part) if part else None,
        protected=part.history("durability").map(_is_protected) if part else History(None),
        probes=record.probes.get(owner, ()),
        # Late in the UTC day, an inspector east of Greenwich has already reached tomorrow.
        pins=[pin if pin.day <= as_of else replace(pin, day=as_of) for pin in facts.pins],
        leaks=[(min(found, as_of), closed) for found, closed in _leaks_on(record, part)],
        repairs=facts.water_stopped_on,
        closures=record.closures.get(owner, ()),
        is_component=part is not None,
        exposure=record.exposure,
        expected=record.expected.get(owner, {}),
    )


@lru_cache(maxsize=4096)
def _is_protected(durability: str | None) -> bool | None:
    return protects(json.loads(durability)) if durability else None


def _first_own_day(part: "ComponentRecord") -> date | None:
    """What is read on the day of a recorded replacement is taken to be of the old component."""
    if part.installed_on and part.installed_on == part.replaced_on:
        return part.installed_on + timedelta(1)
    return part.installed_on


def _leaks_on(record: "BridgeRecord", part: "ComponentRecord | None") -> list[Leak]:
    """Its own, and those of the components that protect it."""
    if part is None or not record.facts.last_visit_on:
        return []
    sources = (part.id, *protectors_of(record, part))
    return [leak for pk in sources for leak in record.facts.of(pk).leaks]


def protectors_of(record: "BridgeRecord", part: "ComponentRecord") -> list[UUID]:
    """Unless others are named, surfacing protects the deck."""
    if part.protected_by or part.kind != Component.Kind.DECK:
        return part.protected_by
    return [other.id for other in record.parts if other.kind == Component.Kind.SURFACING]
