"""Chooses a bridge's photo, and says what its drawing shows."""

from dataclasses import replace

from django.db.models import BooleanField, ExpressionWrapper, Q
from django.urls import reverse
from django.utils.translation import gettext as _

from assessments.rating.modelling import entered_structure
from assessments.rating.ties import ties_of
from bridges.models import Bridge
from inspections.models import Inspection, Photo
from kingpost.drawing import modelled, schematic
from kingpost.drawing.picture import Drawing, Item
from kingpost.drawing.placing import RATED_SHAPES, is_one_joint, shapes_of
from kingpost.drawing.style import State
from kingpost.verdict.facts import BridgeFacts
from kingpost.verdict.reasons import Reason
from kingpost.verdict.states import ComponentState, rated_parts
from web.labels import choice_label
from web.templatetags.figures import rounded


def photo_of(bridge: Bridge, reasons: list[Reason]) -> Photo | None:
    """The newest of the gravest fault, else the newest general view, else the newest."""
    handed_in = Photo.objects.filter(inspection__bridge=bridge).exclude(
        inspection__status=Inspection.Status.DRAFT
    )
    photos = handed_in.select_related("inspection", "finding")
    newest = ("-inspection__inspected_at", "created_at")
    if reasons and reasons[0].component_id:
        of_fault = photos.filter(finding__component=reasons[0].component_id)
        if photo := of_fault.order_by(*newest).first():
            return photo
    is_general = ExpressionWrapper(Q(finding=None), BooleanField())
    return photos.order_by(is_general.desc(), *newest).first()


def drawing_of(facts: BridgeFacts, states: list[ComponentState]) -> Drawing:
    bridge = facts.bridge
    items = [
        Item(
            each.component.name,
            each.state,
            each.why,
            shapes_of(each.component),
            reverse("component", args=[each.component.pk]),
            each.component.pk,
            is_group=each.component.kind in RATED_SHAPES and each.component.kind != "deck",
            is_calculated=bool(each.results),
            is_one_joint=is_one_joint(each.component),
        )
        for each in states
    ]
    items += [
        Item(name, state, why, RATED_SHAPES[part], is_group=True)
        for part, (name, state, why) in rated_parts(bridge).items()
    ]
    alerted = {alert.sensor_id: State(alert.severity) for alert in reversed(facts.open_alerts)}
    sensors = []
    for sensor, health in facts.sensors:
        if not sensor.active:
            continue
        is_working = health.state == "ok"
        why = choice_label(health.state)
        if is_working and health.value is not None:
            why = f"{rounded(health.value)} {sensor.value_unit}"
        sensors.append(
            Item(
                _("%(quantity)s sensor %(code)s")
                % {"quantity": sensor.get_quantity_display(), "code": sensor.code},
                alerted.get(sensor.pk, State.SOUND if is_working else State.UNKNOWN),
                why,
                link=reverse("sensor", args=[sensor.pk]),
                component_id=sensor.component_id,
            )
        )
    if bridge.structure:
        return _from_model(bridge, states, items, sensors)
    views = schematic.views_of(bridge, [each.component for each in states])
    return Drawing(views, items, sensors, schematic.caption_of(bridge))


def _from_model(
    bridge: Bridge, states: list[ComponentState], items: list[Item], sensors: list[Item]
) -> Drawing:
    """A component colours the members that it is tied to."""
    structure = entered_structure(bridge)[1]
    members = structure.members()
    ties = ties_of([each.component for each in states], members)
    every_key = tuple(member.key for member in members)
    placed, gravest = [], dict.fromkeys(every_key, 0)
    for item in items:
        if item.component_id and (tie := ties.get(item.component_id)):
            item = replace(item, shapes=tuple(member.key for member in tie.members))
            for key in item.shapes:
                gravest[key] = max(gravest[key], item.state.gravity)
        elif item.shapes == RATED_SHAPES["superstructure"]:
            item = replace(item, shapes=every_key)
        placed.append(item)
    views = modelled.views_of(structure.drawing(), gravest.__getitem__)
    caption = _("Drawn to scale from the structural model. The supports are only sketched.")
    return Drawing(views, placed, sensors, caption)
