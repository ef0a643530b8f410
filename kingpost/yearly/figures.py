"""The figures of the yearly report on an authority's stock."""

from datetime import date, datetime, time, timedelta
from typing import Any

from django.core.cache import cache
from django.db.models import Count, Exists, OuterRef, Q, QuerySet, Sum
from django.db.models.functions import Coalesce, ExtractMonth
from django.utils import timezone
from pydantic import BaseModel, Field

from alerts.models import Alert
from assessments import register_age
from assessments.lists import plan_lists
from assessments.models import Plan
from bridges.admin import in_use
from bridges.models import Bridge
from core.models import Authority
from inspections.catalogue import Severity
from inspections.models.visit import in_force
from kingpost.pages.overview import LARGE_FROM
from kingpost.yearly.condition import StockCondition, condition_until
from planning.models import Scenario, WorkItem
from planning.models.work import OPEN

FIRST_YEAR = 1970
_MOST_BUDGETS = 4
_KEPT_SECONDS = 300  # for a large stock, whose figures take long to count


class WorkSum(BaseModel):
    items: int = 0
    cost: float = Field(0, description="Of the items that have one.")
    without_cost: int = 0


class InspectionsDone(BaseModel):
    by_kind: dict[str, int] = Field(description="Approved visits. An amended one counts once.")
    by_month: list[int]
    bridges: int
    year_before: int
    only_in_register: int = Field(description="Bridges with no visit here, but a register's date.")


class StandingToday(BaseModel):
    overdue: int
    never_inspected: int
    not_fully_assessed: int
    open_critical_alerts: int
    open_warnings: int
    notice: str | None = Field(description="Says so if the register looks out of date.")


class YearOfBudget(BaseModel):
    year: int
    budget: float
    spent: float
    items: int
    backlog_items: int
    backlog_cost: float


class BudgetEffect(BaseModel):
    name: str
    adopted: bool
    solved_on: date
    years: list[YearOfBudget]
    risk_avoided: float | None = Field(description="A share of the risk of doing no work.")
    critical_shortfall: float
    critical_left_out: int
    without_cost: int


class YearlyFigures(BaseModel):
    year: int
    as_of: date = Field(description="The year's last day, or today.")
    counted_at: datetime
    bridges: int = Field(description="In use today, and built by then.")
    simulated: int
    condition: StockCondition
    inspections: InspectionsDone
    alerts_raised: int
    alerts_ended: int
    completed: dict[str, WorkSum] = Field(description="By action, at actual cost.")
    backlog: dict[str, WorkSum] = Field(description="By priority: due by the year's end, not done.")
    today: StandingToday | None = Field(description="Only in the report of the present year.")
    budgets: list[BudgetEffect] = Field([], description="The adopted one first, then the newest.")


def local_today(authority: Authority) -> date:
    return timezone.localdate(timezone=authority.zone)


def _midnight(day: date, authority: Authority) -> datetime:
    return datetime.combine(day, time.min, authority.zone)


def _inspections(authority: Authority, bridges: QuerySet[Bridge], year: int) -> InspectionsDone:
    approved = in_force().filter(authority=authority, bridge__evidence_only=False).order_by()
    visits = approved.filter(inspected_on__year=year)
    months = dict(visits.values_list(ExtractMonth("inspected_on")).annotate(Count("pk")))
    unvisited = ~Exists(visits.filter(bridge=OuterRef("pk")))
    return InspectionsDone(
        by_kind=dict(visits.values_list("kind").annotate(Count("pk"))),
        by_month=[months.get(month, 0) for month in range(1, 13)],
        bridges=visits.values("bridge").distinct().count(),
        year_before=approved.filter(inspected_on__year=year - 1).count(),
        only_in_register=bridges.filter(unvisited, last_inspected_on__year=year).count(),
    )


def _summed(items: QuerySet[WorkItem], field: str, order: list[str], cost: Any) -> Any:
    sums = items.order_by().values_list(field).annotate(Count("pk"), n=Count(cost), sum=Sum(cost))
    found = {
        name: WorkSum(items=count, cost=total or 0, without_cost=count - costed)
        for name, count, costed, total in sums
    }
    return {name: found[name] for name in order if name in found}


def _standing_today(authority: Authority) -> StandingToday:
    lists = plan_lists()
    plans = Plan.objects.filter(authority=authority).aggregate(
        overdue=Count("pk", lists["overdue"]),
        never_inspected=Count("pk", lists["never_inspected"]),
        not_fully_assessed=Count("pk", lists["not_assessed"]),
    )
    alerts = Alert.objects.filter(authority=authority, state=Alert.State.OPEN).aggregate(
        open_critical_alerts=Count("pk", Q(severity="critical")),
        open_warnings=Count("pk", Q(severity="warning")),
    )
    return StandingToday(**plans, **alerts, notice=register_age.notice(authority.pk))


def _count(authority: Authority, year: int) -> YearlyFigures:
    last_day, today = date(year, 12, 31), local_today(authority)
    start, end = _midnight(date(year, 1, 1), authority), _midnight(date(year + 1, 1, 1), authority)
    bridges = in_use(Bridge.objects.filter(authority=authority))
    bridges = bridges.exclude(status=Bridge.Status.PLANNED).exclude(year_built__gt=year)
    work = WorkItem.objects.filter(authority=authority)
    completed = work.filter(state=WorkItem.State.COMPLETED)
    backlog = work.filter(
        Q(state__in=OPEN) | Q(state=WorkItem.State.COMPLETED, completed_on__gt=last_day),
        Q(due_on=None) | Q(due_on__lte=last_day),
        created_at__lt=end,
    ).exclude(bridge__status=Bridge.Status.RETIRED)
    alerts = Alert.objects.filter(authority=authority, withdrawn=False).aggregate(
        alerts_raised=Count("pk", Q(opened_at__gte=start, opened_at__lt=end)),
        alerts_ended=Count("pk", Q(resolved_at__gte=start, resolved_at__lt=end)),
    )
    stock = bridges.aggregate(all=Count("pk"), made_up=Count("pk", Q(simulated=True)))
    return YearlyFigures(
        year=year,
        as_of=min(last_day, today),
        counted_at=timezone.now(),
        bridges=stock["all"],
        simulated=stock["made_up"],
        condition=condition_until(bridges, authority.pk, last_day),
        inspections=_inspections(authority, bridges, year),
        completed=_summed(
            completed.filter(completed_on__year=year),
            "action",
            WorkItem.Action.values,
            "actual_cost",
        ),
        backlog=_summed(backlog, "priority", Severity.values[::-1], Coalesce("cost", "estimate")),
        today=_standing_today(authority) if year == today.year else None,
        budgets=[],
        **alerts,
    )


def _effect(scenario: Any, is_adopted: bool, authority: Authority) -> BudgetEffect:
    outcome, untreated = scenario.outcome, scenario.outcome["untreated_risk"]
    return BudgetEffect(
        name=scenario.name,
        adopted=is_adopted,
        solved_on=timezone.localdate(scenario.solved_at, authority.zone),
        years=outcome["years"],
        risk_avoided=1 - outcome["risk"] / untreated if untreated else None,
        critical_shortfall=outcome["critical_shortfall"],
        critical_left_out=outcome["critical_left_out"],
        without_cost=outcome["without_cost"],
    )


def _budgets(authority: Authority, year: int) -> list[BudgetEffect]:
    """Those that had been tried by the year's end, and that reach this year or a later one."""
    end = _midnight(date(year, 12, 31) + timedelta(1), authority)
    tried = Scenario.objects.filter(authority=authority, created_at__lt=end).exclude(solved_at=None)
    current = [each for each in tried if each.outcome and each.years[-1] >= year]
    adoptions = {each.adopted_at: each for each in current if each.adopted_at}
    adopted = adoptions[max(adoptions)] if adoptions else None
    current.sort(key=lambda each: each != adopted)
    return [_effect(each, each == adopted, authority) for each in current[:_MOST_BUDGETS]]


def figures_of(authority: Authority, year: int) -> YearlyFigures:
    key = f"yearly-report-{authority.pk}-{year}"
    if (figures := cache.get(key)) is None:
        figures = _count(authority, year)
        if figures.bridges >= LARGE_FROM:
            cache.set(key, figures, _KEPT_SECONDS)
    figures.budgets = _budgets(authority, year)
    return figures
