"""Keeps migrations from rebuilding every model for each trigger, which slows a first start.

Django rebuilds a changed model with all that relate to it, and here all relate to the authority.
A trigger changes no field, and pgtrigger's operations carry their own SQL.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any

from pgtrigger.migrations import AddTrigger, RemoveTrigger

_Step = Callable[[Any, str, Any], None]


def _without_rebuilding(state_forwards: _Step) -> _Step:
    @wraps(state_forwards)
    def only_in_the_state(operation: Any, app_label: str, state: Any) -> None:
        built = vars(state).pop("apps", None)  # a state rebuilds only what it has built
        try:
            state_forwards(operation, app_label, state)
        finally:
            if built is not None:
                vars(state)["apps"] = built

    return only_in_the_state


def speed_up() -> None:
    for operation in (AddTrigger, RemoveTrigger):
        operation.state_forwards = _without_rebuilding(operation.state_forwards)
