"""What the assessments want measured, for an inspector's field pack."""

from typing import Any
from uuid import UUID

from assessments.lists import SOON
from assessments.models import Plan
from bridges.models import Bridge
from core.validators import today
from inspections.catalogue import Method
from inspections.field_pack import want
from web.templatetags.figures import in_words

# A check says in a sentence what it lacks. These words show that a visit can supply it.
_METHOD_ASKED_FOR = {
    "probe or drill": Method.PROBING,
    "rod forces": Method.ROD_FORCE,
    "thickness that remains": Method.THICKNESS,
    "names no plate": Method.THICKNESS,
}


def _named_in(need: str, bridge: Bridge) -> UUID | None:
    """What a load rating lacks of a component begins with that component's name and code."""
    parts = bridge.components.values_list("pk", "name", "code")
    return next((pk for pk, name, code in parts if need.startswith(f"{name} ({code}): ")), None)


def add_needs(bridge: Bridge, pack: dict[str, Any]) -> None:
    for component_id, needs in bridge.results.values_list("component", "answer__needs"):
        for need in needs or ():
            for words, method in _METHOD_ASKED_FOR.items():
                if words in need:
                    want(pack, component_id or _named_in(need, bridge), method, in_words(need))
    plan = Plan.objects.filter(pk=bridge.pk).first()
    pack["advice"] = plan.advice if plan else []
    due_on = plan.next_inspection_due if plan else None
    pack["principal_due_soon_on"] = due_on if due_on and due_on <= today() + SOON else None
