"""Solves scenarios: turns the open work into a budget problem, and keeps the plan."""

import time
from collections.abc import Sequence
from datetime import date
from statistics import median
from typing import Any
from uuid import UUID

import numpy as np
from django.utils import timezone

from bridges.models import Bridge
from calcs.dates import YEAR_DAYS
from calcs.durability.moisture import Floats
from calcs.planning import budget, risk
from calcs.planning.budget import NEVER, Problem
from core import bulk, services
from core.validators import today
from planning.forecasting import Outlook
from planning.models import Scenario, ScenarioLine, WorkItem
from planning.models.work import OPEN
from planning.rating_history import Rated

LEAD_YEARS = 3  # work is not done sooner than this before it is due, and care not before its year


def _or_usual(values: list[Any]) -> Floats:
    usual = median([value for value in values if value is not None] or [0])
    return np.array([usual if value is None else value for value in values], float)


def _problem(scenario: Scenario, items: list[WorkItem]) -> Problem:
    bridges, years = [item.bridge for item in items], scenario.years
    rated = {at: Rated.of(b, b.rated_on) for at, b in enumerate(bridges) if b.rated_on}
    poor = np.zeros((len(items), len(years)))
    poor[list(rated)] = Outlook(scenario.authority_id, years).chance_of_poor(list(rated.values()))
    due = [item.due_on or today() for item in items]
    ends = np.array([date(year, 12, 31).toordinal() for year in years])
    left = (np.array([day.toordinal() for day in due])[:, None] - ends) / YEAR_DAYS
    weight = risk.consequence(
        _or_usual([b.daily_traffic for b in bridges]), _or_usual([b.detour_km for b in bridges])
    )
    gravity = np.array([risk.GRAVITY[item.priority] for item in items])
    critical = np.array([item.priority == "critical" for item in items], bool)
    earliest = [
        day.year - years[0] - LEAD_YEARS * (item.action != WorkItem.Action.CARE)
        for item, day in zip(items, due, strict=True)
    ]
    return Problem(
        np.array([item.expected_cost or 0 for item in items], float),
        risk.yearly_risk(gravity[:, None], left, poor, weight[:, None]),
        np.array(earliest, int).clip(0) * ~critical,
        critical,
        np.array(scenario.budgets, float),
        scenario.carry_over,
    )


def _why(item: WorkItem, year: int, earliest: int, most: float, years: range) -> str:
    if item.is_committed:
        return f"Planned by hand for {item.planned_year}."
    if item.expected_cost is None:
        return "It has no cost. Give it one, or a unit rate."
    if earliest >= len(years) or (year == earliest > 0):
        return f"It is not due until {item.due_on}."
    if year == earliest:
        return ""
    if year == NEVER and item.expected_cost > most:
        return f"It costs {item.expected_cost:,.0f}, and no year has more than {most:,.0f} for it."
    rivals = (
        "other critical work that" if item.priority == "critical" else "work that is critical or"
    )
    when = "every year" if year == NEVER else f"the years before {years[year]}"
    return f"The money of {when} goes to {rivals} avoids more risk."


def _plan(scenario: Scenario, items: list[WorkItem]) -> tuple[list[ScenarioLine], dict[str, Any]]:
    started, years, whole = time.monotonic(), scenario.years, _problem(scenario, items)
    fixed = np.full(len(items), NEVER)
    for at, item in enumerate(items):
        if item.is_committed and item.planned_year and item.planned_year <= years[-1]:
            fixed[at] = max(item.planned_year - years[0], 0)  # what is behind time is still to pay
    priced = np.array([item.expected_cost is not None for item in items], bool)
    free = priced & np.array([not item.is_committed for item in items], bool)
    problem = whole.only(free, whole.spent(fixed))
    solution = budget.solve(problem, scenario.time_limit_seconds)
    chosen, usual = fixed.copy(), fixed.copy()
    chosen[free], usual[free] = solution.years, budget.worst_first(problem)

    room, lines = problem.room(np.zeros(len(years))), []
    for at, (item, year, earliest) in enumerate(
        zip(items, chosen.tolist(), whole.earliest.tolist(), strict=True)
    ):
        lines.append(
            ScenarioLine(
                authority_id=scenario.authority_id,
                scenario_id=scenario.pk,
                item_id=item.pk,
                year=None if year == NEVER else years[year],
                cost=item.expected_cost,
                critical=bool(whole.critical[at]),
                risk=float(whole.gains[at, 0]),
                why=_why(item, year, earliest, room[earliest:].max(initial=0), years),
            )
        )
    due = np.array([(item.due_on or today()).year for item in items], int)
    spent, risks = whole.spent(chosen), whole.risk_by_year(chosen)
    by_year = []
    for at, year in enumerate(years):
        waiting = (due <= year) & ((chosen == NEVER) | (chosen > at))
        by_year.append({
            "year": year, "budget": scenario.budgets[at], "spent": float(spent[at]),
            "items": int((chosen == at).sum()), "risk": float(risks[at]),
            "backlog_items": int(waiting.sum()), "backlog_cost": float(whole.costs[waiting].sum()),
        })  # fmt: skip
    return lines, {
        "years": by_year,
        "risk": float(risks.sum()),
        "worst_first_risk": float(whole.risk_by_year(usual).sum()),
        "untreated_risk": float(whole.risks.sum()),
        "gap": solution.gap,
        "seconds": round(time.monotonic() - started, 2),
        "critical_shortfall": solution.shortfall,
        "critical_left_out": int((whole.critical & (chosen == NEVER)).sum()),
        "overcommitted": float(np.maximum(-whole.room(whole.spent(fixed)), 0).max()),
        "without_cost": int((~priced).sum()),
        "simulated": any(item.bridge.simulated for item in items),
    }


def solve(scenario_ids: Sequence[UUID]) -> None:
    """In a transaction that has taken these scenarios."""
    for scenario in Scenario.objects.filter(pk__in=scenario_ids):
        open_work = WorkItem.objects.filter(
            authority=scenario.authority_id, state__in=OPEN
        ).exclude(bridge__status=Bridge.Status.RETIRED)
        found = open_work.select_related("bridge").defer("bridge__extra", "bridge__notes", "reason")
        lines, outcome = _plan(
            scenario, [item for item in found if item.needed or item.is_committed]
        )
        if services.stored(scenario):  # it can have been deleted meanwhile
            scenario.lines.all().delete()
            bulk.insert(lines)
            scenario.outcome, scenario.solved_at = outcome, timezone.now()
            scenario.save(update_fields=["outcome", "solved_at"])
