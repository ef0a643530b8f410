"""A bridge's condition and health index over time."""

from collections.abc import Sequence
from datetime import date
from itertools import groupby
from typing import Any

from bridges.models import Bridge, Component
from calcs.condition import health_index
from inspections.follow_up import findings_in_force
from inspections.models import Finding


def condition_history(bridge: Bridge) -> list[dict[str, Any]]:
    """Oldest first. Each date has its ratings, its health index, or both."""
    days: dict[date, dict[str, Any]] = {}
    for rating in reversed(bridge.history.all()):
        days[rating.rated_on] = {
            **rating.ratings,
            "lowest_rating": rating.lowest_rating,
            "condition": rating.condition,
            "source": rating.source,
        }
    for day, health in _health_history(bridge).items():
        days.setdefault(day, {"source": "inspection"}).update(health)
    empty = dict.fromkeys(("lowest_rating", "condition", "health_index", "weighted_by"))
    return [{"date": day, **empty, **days[day]} for day in sorted(days)]


def _health_history(bridge: Bridge) -> dict[date, dict[str, Any]]:
    """A component keeps its states until it is rated again or replaced."""
    findings = findings_in_force([bridge.pk]).exclude(component=None)
    rated = [f for f in findings.prefetch_related("component__replacements") if f.quantities]
    latest: dict[Component, tuple[date, list[float]]] = {}
    history = {}
    for visit, of_visit in groupby(rated, lambda finding: finding.inspection):
        day = visit.inspected_on
        by_component: dict[Any, list[Finding]] = {}
        for finding in of_visit:
            by_component.setdefault(finding.component, []).append(finding)
        latest = {
            component: (seen, states)
            for component, (seen, states) in latest.items()
            if not any(seen <= r.replaced_on < day for r in component.replacements.all())
        }
        latest |= {part: (day, _states(part, found)) for part, found in by_component.items()}
        valued = all(component.replacement_value for component in latest)
        history[day] = {
            "health_index": health_index(
                (states, (valued and part.replacement_value) or 1.0)
                for part, (_, states) in latest.items()
            ),
            "weighted_by": "replacement_value" if valued else "equal",
        }
    return history


def _states(component: Component, findings: Sequence[Finding]) -> list[float]:
    """Several findings' damaged quantities add up. What they leave of the whole is in state 1."""
    quantities = [finding.quantities or [] for finding in findings]
    damaged = [sum(each[state] for each in quantities) for state in (1, 2, 3)]
    stated = [sum(f.quantities or ()) for f in findings if f.quantity_cs1 is not None]
    whole = max(stated, default=component.quantity or 0)
    return [max(whole - sum(damaged), 0), *damaged]
