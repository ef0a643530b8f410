"""Every write to the inventory. Each marks its bridges as changed, in the same transaction."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date
from itertools import islice
from typing import Any
from uuid import UUID

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet

from bridges.changes.components import ComponentHistories
from bridges.changes.histories import CORRECTION, Edit
from bridges.changes.traffic import TrafficHistories
from bridges.component_templates import TEMPLATES, fitting_template
from bridges.models import (
    RATINGS,
    Bridge,
    Component,
    ComponentChange,
    ConditionRating,
    DatedChange,
    Document,
    ElementState,
    Replacement,
    SnbiRecord,
    TrafficChange,
)
from bridges.models.bridge import mirrored
from bridges.models.register_warnings import scour_in_step
from calcs.rating.catalogue import STRUCTURES
from core import bulk, services
from core.errors import Conflict
from pipeline.queue import Kind, enqueue, mark_changed
from tabular.archives import too_large

Source = ConditionRating.Source


@transaction.atomic
def save_bridge(bridge: Bridge, edit: Edit = CORRECTION) -> Bridge:
    if before := services.stored(bridge):
        # A form that was open during an approval must not put the old rating back.
        for name, value in mirrored(before.rated_on, before.ratings).items():
            setattr(bridge, name, value)
        fitted_to = ("material", "year_built", "year_reconstructed")
        if any(getattr(before, name) != getattr(bridge, name) for name in fitted_to):
            enqueue(Kind.FORECAST, [bridge.authority_id])
    for name, value in scour_in_step(vars(bridge), before).items():
        setattr(bridge, name, value)
    histories = TrafficHistories([bridge])
    bridge.clean_fields()  # also the values that will not be today's
    histories.enter(bridge, before, edit)
    services.save(bridge)
    histories.save()
    mark_changed([bridge.pk])
    return bridge


@transaction.atomic
def take_back_traffic_change(change: TrafficChange) -> None:
    bridge = Bridge.objects.select_for_update(no_key=True).get(pk=change.bridge_id)
    histories = TrafficHistories([bridge])
    histories.take_back(bridge, day_of(change))
    services.save(bridge)
    histories.save()
    mark_changed([bridge.pk])


def day_of(change: DatedChange) -> date:
    """Of a change that is to be taken back."""
    if change.effective_on is None:
        raise Conflict("A history's first entry cannot be taken back. Correct the record instead.")
    return change.effective_on


@transaction.atomic
def delete_bridge(bridge: Bridge) -> None:
    mark_changed([bridge.pk])  # clears away what a job that is running now may still store
    services.delete(bridge)


def save_bridges(created: Sequence[Bridge], updated: Sequence[Bridge]) -> None:
    """In the importer's transaction, for bridges that it has validated."""
    bulk.insert(created)
    bulk.update(updated)
    mark_changed(bridge.pk for bridge in (*created, *updated))
    enqueue(Kind.FORECAST, {bridge.authority_id for bridge in updated})


def retire_bridges(bridges: QuerySet[Bridge]) -> None:
    """In the importer's transaction."""
    retiring = list(bridges.select_for_update(no_key=True))
    for bridge in retiring:
        bridge.status = Bridge.Status.RETIRED
    save_bridges([], retiring)


def save_snbi_records(items_of: Mapping[Bridge, dict[str, Any]]) -> None:
    """In the importer's transaction. Each replaces the record that its bridge had."""
    SnbiRecord.objects.filter(bridge__any=[bridge.pk for bridge in items_of]).delete()
    bulk.insert(
        [
            SnbiRecord(authority_id=bridge.authority_id, bridge_id=bridge.pk, items=items)
            for bridge, items in items_of.items()
        ]
    )


def save_element_states(
    created: Sequence[ElementState], updated: Sequence[ElementState], bridges: Iterable[UUID]
) -> None:
    """In the importer's transaction. `bridges` are those whose states have changed."""
    bulk.insert(created)
    bulk.update(updated)
    mark_changed(bridges)


@transaction.atomic
def delete_element_state(state: ElementState) -> None:
    mark_changed([state.component.bridge_id])
    state.delete()


@transaction.atomic
def save_component(component: Component, edit: Edit = CORRECTION) -> Component:
    before = services.stored(component)
    if before and before.bridge_id != component.bridge_id:
        raise ValidationError({"bridge": "A component cannot move to another bridge."})
    component.clean_fields()  # also the values that will not be today's
    _check_protectors(component)
    _check_members(component, before)
    histories = ComponentHistories([component])
    histories.enter(component, before, edit)
    _store_component(component, histories)
    return component


@transaction.atomic
def take_back_component_change(change: ComponentChange) -> None:
    component = Component.objects.select_for_update(no_key=True).get(pk=change.component_id)
    take_back_inputs(component, day_of(change), change.facts)


def take_back_inputs(component: Component, day: date, paths: Collection[str]) -> None:
    """What that day's change said under these paths. The caller has locked `component`."""
    histories = ComponentHistories([component])
    histories.take_back(component, day, paths)
    _store_component(component, histories)


def _store_component(component: Component, histories: ComponentHistories) -> None:
    services.save(component)
    histories.save()
    mark_changed([component.bridge_id])


def _check_protectors(component: Component) -> None:
    component.protected_by = list(dict.fromkeys(component.protected_by))
    if component.pk in component.protected_by:
        raise ValidationError({"protected_by": "A component cannot protect itself."})
    beside = Component.objects.filter(bridge=component.bridge_id, pk__in=component.protected_by)
    if unknown := set(component.protected_by) - set(beside.values_list("pk", flat=True)):
        cause = f"No component of this bridge has the id {min(unknown)}."
        raise ValidationError({"protected_by": cause})


def _check_members(component: Component, before: Component | None) -> None:
    """A tie that a later change of the model has broken stays, and the rating tells of it."""
    component.members = list(dict.fromkeys(component.members))
    added = set(component.members) - set(before.members if before else ())
    if added and (structure := component.bridge.structure):
        [(name, inputs)] = structure.items()
        keys = [member.key for member in STRUCTURES[name].model_validate(inputs).members()]
        if unknown := added - set(keys):
            cause = f"The model has no member {min(unknown)}. It has {', '.join(keys[:5])}"
            raise ValidationError({"members": f"{cause}{', and more' if keys[5:] else ''}."})


def save_components(created: Sequence[Component], updated: Sequence[Component]) -> None:
    """In the caller's transaction, for components that it has validated."""
    bulk.insert(created)
    bulk.update(updated)
    mark_changed(component.bridge_id for component in (*created, *updated))


@transaction.atomic
def delete_component(component: Component) -> None:
    beside = Component.objects.filter(bridge=component.bridge_id)
    for protected in beside.filter(protected_by__contains=[component.pk]):
        protected.protected_by.remove(component.pk)
        protected.save(update_fields=["protected_by", "updated_at"])
    services.delete(component)
    mark_changed([component.bridge_id])


@transaction.atomic
def confirm(components: QuerySet[Component]) -> int:
    """An engineer vouches for inputs that a template assumed."""
    assumed = list(components.filter(assumed=True).select_for_update(of=["self"], no_key=True))
    for component in assumed:
        component.assumed = False
    save_components([], assumed)
    return len(assumed)


@transaction.atomic
def apply_template(bridges: QuerySet[Bridge], template: str | None = None) -> dict[str, int]:
    """Without a name, each bridge gets the template that fits its material and system.

    A component that a bridge has already, by its code, stays as it is.
    """
    counts = {"bridges": 0, "created": 0, "without_template": 0}
    remaining = iter(bridges.select_for_update(of=["self"], no_key=True).order_by("pk"))
    while batch := list(islice(remaining, 1000)):
        existing = Component.objects.filter(bridge__in=batch).values_list("bridge", "code", "pk")
        ids = {(bridge_id, code): pk for bridge_id, code, pk in existing}
        created = []
        for bridge in batch:
            name = template or fitting_template(bridge)
            counts["bridges" if name else "without_template"] += 1
            for part in TEMPLATES[name] if name else ():
                if (bridge.pk, part.code) not in ids:
                    component = Component(
                        authority_id=bridge.authority_id,
                        bridge_id=bridge.pk,
                        parent_id=ids.get((bridge.pk, part.parent or "")),
                        code=part.code,
                        name=part.name,
                        kind=part.kind,
                        material=part.material,
                        durability=part.durability,
                        assumed=True,
                    )
                    ids[bridge.pk, part.code] = component.pk
                    created.append(component)
        save_components(created, [])
        counts["created"] += len(created)
    return counts


@transaction.atomic
def replace(replacement: Replacement) -> Replacement:
    """Its parts keep their own dates: record a replacement for each that was renewed with it."""
    component = services.stored(replacement.component)
    assert component is not None
    since = component.installed_on or component.bridge.built_on
    if since and replacement.replaced_on <= since:
        raise ValidationError({"replaced_on": f"Must be after its installation on {since}."})
    replacement.previous_installed_on = component.installed_on
    services.save(replacement)
    component.installed_on = replacement.replaced_on
    save_component(component)
    enqueue(Kind.FORECAST, [component.authority_id])
    return replacement


@transaction.atomic
def undo_replacement(replacement: Replacement) -> None:
    component = services.stored(replacement.component)
    assert component is not None
    if component.replacements.first() != replacement:
        raise Conflict("Only a component's newest replacement can be undone.")
    component.installed_on = replacement.previous_installed_on
    replacement.delete()
    save_component(component)
    enqueue(Kind.FORECAST, [component.authority_id])


@transaction.atomic
def save_rating(rating: ConditionRating) -> ConditionRating:
    services.save(rating)
    _show_newest_rating(rating.bridge_id)
    return rating


@transaction.atomic
def delete_rating(rating: ConditionRating) -> None:
    if rating.source == Source.INSPECTION:
        raise Conflict("This rating is an approved inspection's. Amend the inspection instead.")
    rating.delete()
    _show_newest_rating(rating.bridge_id)


def set_inspected_ratings(bridge: Bridge, rated: Mapping[date, dict[str, int]]) -> None:
    """In the caller's transaction: the ratings of all the bridge's approved inspections.

    What a visit did not rate keeps its last rating: rating only the deck must not make a poor
    substructure disappear.
    """
    history = list(bridge.history.all())
    inspected = {
        rating.rated_on: rating for rating in history if rating.source == Source.INSPECTION
    }
    registered = {r.rated_on: r.ratings for r in history if r.source == Source.REGISTER}
    ratings, latest = {}, dict.fromkeys(RATINGS)
    for day in sorted({*registered, *rated}):
        latest = registered.get(day, latest) | rated.get(day, {})
        if day in rated:
            ratings[day] = latest
    if {day: rating.ratings for day, rating in inspected.items()} == ratings:
        return
    for day, rating in list(inspected.items()):
        if ratings.get(day) != rating.ratings:
            inspected.pop(day).delete()
    for day in ratings.keys() - inspected.keys():
        bridge.history.create(
            authority_id=bridge.authority_id, rated_on=day, source=Source.INSPECTION, **ratings[day]
        )
    _show_newest_rating(bridge.pk)


def _show_newest_rating(bridge_id: UUID) -> None:
    bridge = Bridge.objects.select_for_update(no_key=True).get(pk=bridge_id)
    newest = bridge.history.first()
    shown = mirrored(newest.rated_on, newest.ratings) if newest else mirrored(None, {})
    for name, value in shown.items():
        setattr(bridge, name, value)
    bridge.save()
    mark_changed([bridge_id])
    enqueue(Kind.FORECAST, [bridge.authority_id])


def save_document(document: Document) -> Document:
    if document._state.adding:
        if document.file.size > settings.MAX_FILE_BYTES:
            raise too_large(settings.MAX_FILE_BYTES)
        document.file_name = document.file.name or ""
    return services.save(document)


@transaction.atomic
def delete_document(document: Document) -> None:
    storage, name = document.file.storage, document.file.name or ""
    document.delete()
    transaction.on_commit(lambda: storage.delete(name))
