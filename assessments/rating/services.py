"""Every write to vehicles, ties, signed ratings and permits, and the jobs of large analyses."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any
from uuid import UUID

import msgspec
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from pydantic import ValidationError as SchemaError

from assessments import stock
from assessments.methods import rating
from assessments.rating import analyses, permits
from assessments.rating.modelling import entered_structure, model_of
from assessments.rating.models import Analysis, Permit, SignedRating, Vehicle
from assessments.rating.ties import KIND_OF_ROLE, ties_of
from assessments.services import assess_now
from assessments.sheets import sheet_of
from bridges import services as inventory
from bridges.models import Bridge, Component
from calcs.inputs import NotAssessed
from calcs.rating import vehicles
from calcs.rating.results import StructuralMember
from core import audit, services
from core.errors import Conflict, Outdated
from core.models import Authority
from core.validators import today
from pipeline import progress, queue
from pipeline.table import Kind

MOST_BRIDGES_ON_A_ROUTE = 1000
SECONDS_FOR_A_PERMIT = 15  # a route that would take longer is answered by a job


@transaction.atomic
def save_vehicle(vehicle: Vehicle) -> Vehicle:
    before = services.stored(vehicle)
    services.save(vehicle)
    if Vehicle.Kind.LEGAL in (vehicle.kind, before and before.kind):
        _rate_again(vehicle.authority_id)
    return vehicle


@transaction.atomic
def delete_vehicle(vehicle: Vehicle) -> None:
    services.delete(vehicle)
    if vehicle.kind == Vehicle.Kind.LEGAL:
        _rate_again(vehicle.authority_id)


def _rate_again(authority_id: UUID) -> None:
    modelled = Bridge.objects.filter(authority=authority_id, structure__isnull=False)
    queue.mark_changed(modelled.values_list("pk", flat=True), bulk=True)


@transaction.atomic
def add_components(bridge: Bridge) -> list[Component]:
    """One for each member of the model that has none of its own.

    Where a component stands for several members, theirs are its parts, and start with its inputs.
    """
    members = entered_structure(bridge)[1].members()
    parts = list(bridge.components.all())
    ties = {pk: tie for pk, tie in ties_of(parts, members).items() if not tie.is_joint}
    taken = {tie.members[0].key for tie in ties.values() if len(tie.members) == 1}
    groups = {
        member.key: part for part in parts if part.pk in ties for member in ties[part.pk].members
    }
    codes, created = {part.code for part in parts}, []
    for member in members:
        if member.key in taken:
            continue
        code, twin = member.key.upper(), 1
        while code in codes:
            twin += 1
            code = f"{member.key.upper()} ({twin})"
        component = Component(
            authority_id=bridge.authority_id,
            bridge_id=bridge.pk,
            code=code,
            name=member.name,
            kind=KIND_OF_ROLE.get(member.role, "other"),
            material=member.material,
            width_mm=member.width_mm,
            depth_mm=member.depth_mm,
            members=[member.key],
        )
        if group := groups.get(member.key):
            component.parent = group
            for name in ("durability", "installed_on", "protected_by", "assumed"):
                setattr(component, name, getattr(group, name))
        created.append(component)
    inventory.save_components(created, [])
    return created


@transaction.atomic
def save_structure(bridge: Bridge, structure: dict[str, Any]) -> None:
    """A component that was made for one member, and still has its size, follows a correction."""
    before = {m.key: m for m in entered_structure(bridge)[1].members()} if bridge.structure else {}
    bridge.structure = structure
    inventory.save_bridge(bridge)
    after = {member.key: member for member in entered_structure(bridge)[1].members()}
    made = bridge.components.filter(members__len=1).exclude(kind=Component.Kind.CONNECTION)
    for part in made.select_for_update(no_key=True):
        old, new = before.get(part.members[0]), after.get(part.members[0])
        if old and new and _size(part) == _size(old) != _size(new):
            part.width_mm, part.depth_mm = _size(new)
            inventory.save_component(part)


def _size(member: Component | StructuralMember) -> tuple[float | None, float | None]:
    return member.width_mm, member.depth_mm


@transaction.atomic
def tie(bridge: Bridge, members_of: Mapping[UUID, list[str]]) -> None:
    """By component. An empty list leaves the tie to be read from its code, name and kind."""
    for part in bridge.components.filter(pk__in=members_of).select_for_update(no_key=True):
        if sorted(part.members) != sorted(members_of[part.pk]):
            part.members = members_of[part.pk]
            inventory.save_component(part)


@transaction.atomic
def set_lost_members(bridge: Bridge, keys: Collection[str]) -> None:
    """The caller has locked `bridge`. What else was entered of a member's state stays."""
    name, structure = entered_structure(bridge)
    states = {state.member: state.entered() for state in structure.states}
    if set(keys) == {state.member for state in structure.states if state.lost}:
        return
    for state in states.values():
        state.pop("lost", None)
    for key in keys:
        states.setdefault(key, {"member": key})["lost"] = True
    kept = [state for state in states.values() if state.keys() - {"member"}]
    assert bridge.structure is not None
    bridge.structure = {name: bridge.structure[name] | {"states": kept}}
    inventory.save_bridge(bridge)


def rate(bridge_ids: Sequence[UUID]) -> None:
    """The job: analyses the models that were too much work for an assessment."""
    records = [each for each in stock.load(bridge_ids, today()) if each.bridge.is_assessed]
    made = []
    with progress.reporting(Kind.RATE, bridge_ids[0]) as report:

        def report_within(done: int, share: float) -> None:
            report(done + share, len(records))

        for done, record in enumerate(records):
            with suppress(NotAssessed, SchemaError):  # the assessment that follows says why
                problem = model_of(record).problem
                if record.analyses.current(problem) is None:
                    made.append(analyses.analyse(problem, partial(report_within, done)))
    analyses.store(made)


@transaction.atomic
def sign_rating(bridge: Bridge, note: str = "", digest: str | None = None) -> SignedRating:
    """`digest` is that of the rating that the engineer saw. Signing it again changes nothing."""
    assess_now([bridge.pk])
    result = bridge.results.filter(kind=rating.KIND).first()
    if result is None:
        raise Conflict("There is no rating to sign: the bridge is not in use, or has no model.")
    answer = result.answer_as(rating.RatingAnswer)
    if digest and digest != answer.digest:
        raise Outdated("The rating has changed since you read it. Read it again before you sign.")
    if answer.not_assessed or answer.verdict == "incomplete":
        raise Conflict(f"An incomplete rating cannot be signed. {' '.join(answer.needs)}")
    newest, signer = bridge.signed_ratings.first(), audit.current_actor()
    if newest and (newest.digest, newest.signed_by, newest.note) == (answer.digest, signer, note):
        return newest
    sheet = sheet_of(result)
    assert sheet is not None
    signed = SignedRating(
        authority_id=bridge.authority_id,
        bridge=bridge,
        signed_by=signer,
        note=note,
        digest=answer.digest,
        method_version=result.method_version,
        answer=result.answer,
        inputs=result.inputs,
        diagrams=Analysis.objects.get(pk=bridge.pk).diagrams,
        sheet=sheet.as_dict(),
    )
    services.save(signed)
    queue.enqueue(Kind.RULES, [bridge.pk])
    return signed


@transaction.atomic
def request_permit(
    authority: Authority, vehicle: vehicles.Vehicle, route: Sequence[UUID], reference: str = ""
) -> Permit:
    route = list(dict.fromkeys(route))
    if not 1 <= len(route) <= MOST_BRIDGES_ON_A_ROUTE:
        raise ValidationError({"bridges": f"A route has 1 to {MOST_BRIDGES_ON_A_ROUTE:,} bridges."})
    own = Bridge.objects.filter(authority=authority, pk__any=route).values_list("pk", flat=True)
    if unknown := set(route) - set(own):
        raise ValidationError({"bridges": f'No record has the id "{min(unknown)}".'})
    permit = Permit(
        authority=authority,
        reference=reference,
        vehicle=vehicle.entered(),
        route=route,
        created_by=audit.current_actor(),
    )
    permit.clean_fields()
    questions = permits.questions_of(route)
    seconds = [question.seconds(vehicle) for question in questions]
    if sum(seconds) <= SECONDS_FOR_A_PERMIT and max(seconds) <= analyses.SECONDS_IN_PASSING:
        _keep_answer(permit, permits.answer(questions, vehicle))
    else:
        permit.save()
        queue.enqueue(Kind.PERMIT, [permit.pk])
    return permit


def answer_permits(permit_ids: Sequence[UUID]) -> None:
    """The job: answers the routes that were too much work for a request."""
    for permit in Permit.objects.filter(pk__in=permit_ids, answered_at=None):
        with progress.reporting(Kind.PERMIT, permit.pk) as report:
            questions = permits.questions_of(permit.route)
            crossings = permits.answer(questions, permit.typed_vehicle, report)
        if locked := services.stored(permit):  # unless it was deleted meanwhile
            _keep_answer(locked, crossings)


def _keep_answer(permit: Permit, crossings: list[permits.Crossing]) -> None:
    permit.crossings, permit.answered_at = msgspec.to_builtins(crossings), timezone.now()
    permit.allowed = all(crossing.permit_step for crossing in crossings)
    permit.save()


@transaction.atomic
def sign_permit(permit: Permit) -> Permit:
    locked = services.stored(permit)
    assert locked is not None
    if locked.signed_at:
        return locked
    if not locked.allowed:
        raise Conflict("Only a permit that every bridge allows can be signed.")
    if changed := permits.changed_since(locked):
        codes = ", ".join(crossing.code for crossing in changed[:10])
        raise Conflict(f"The facts of {codes} have changed since. Ask for the permit again.")
    locked.signed_by, locked.signed_at = audit.current_actor(), timezone.now()
    locked.save()
    return locked


@transaction.atomic
def delete_permit(permit: Permit) -> None:
    locked = services.stored(permit)
    if locked and locked.signed_at:
        raise Conflict("A signed permit is kept.")
    permit.delete()
