"""The stored assessments. The jobs, the API's schema, the pages and the PDF follow this list."""

from typing import Any

from assessments.method import BridgeMethod, ComponentMethod, Method
from assessments.methods import capacity, fatigue, interval, prestress, rating, service_life

COMPONENT_METHODS: tuple[ComponentMethod[Any], ...] = (
    service_life.METHOD,
    fatigue.METHOD,
    capacity.METHOD,
    prestress.METHOD,
)
BRIDGE_METHODS: tuple[BridgeMethod[Any], ...] = (
    interval.METHOD,
    rating.METHOD,
)

METHODS: dict[str, Method[Any]] = {
    method.kind: method for method in (*COMPONENT_METHODS, *BRIDGE_METHODS)
}
