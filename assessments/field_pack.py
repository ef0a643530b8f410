"""What the assessments want measured, for an inspector's field pack."""

from typing import Any

from assessments.models import Plan
from bridges.models import Bridge
from inspections.catalogue import Method
from inspections.field_pack import want

# A check says in a sentence what it lacks. These words show that a visit can supply it.
_METHOD_ASKED_FOR = {
    "probe or drill": Method.PROBING,
    "rod forces": Method.ROD_FORCE,
    "thickness that remains": Method.THICKNESS,
    "names no plate": Method.THICKNESS,
}


def add_needs(bridge: Bridge, pack: dict[str, Any]) -> None:
    for component_id, needs in bridge.results.values_list("component", "answer__needs"):
        for need in needs or ():
            for words, method in _METHOD_ASKED_FOR.items():
                if words in need:
                    want(pack, component_id, method, need)
    plan = Plan.objects.filter(pk=bridge.pk).first()
    pack["advice"] = plan.advice if plan else []
