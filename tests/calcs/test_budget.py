from itertools import product

import numpy as np
import pytest

from calcs.planning import budget
from calcs.planning.budget import NEVER, Problem


def problem(costs, risks, budgets, critical=(), earliest=None, carry_over=False):
    count = len(costs)
    return Problem(
        np.array(costs, float),
        np.array(risks, float).reshape(count, -1 if count else 1) * np.ones(len(budgets)),
        np.array([0] * count if earliest is None else earliest, int),
        np.isin(np.arange(count), critical),
        np.array(budgets, float),
        carry_over,
    )


def is_affordable(case, years):
    spent = [
        sum(cost for cost, year in zip(case.costs, years, strict=True) if year == each)
        for each in range(len(case.budgets))
    ]
    left = case.budgets - spent
    return bool(((left.cumsum() if case.carry_over else left) >= -1e-9).all())


def avoided(case, years, among):
    return sum(case.risks[i, year:].sum() for i, year in enumerate(years) if year >= 0 and among[i])


@pytest.mark.parametrize("seed", range(24))
def test_a_small_plan_is_the_best_of_all_plans(seed):
    rng = np.random.default_rng(seed)
    case = problem(
        rng.integers(1, 60, 6), rng.random((6, 3)), rng.integers(10, 70, 3),
        critical=range(seed % 3), earliest=rng.integers(0, 2, 6), carry_over=seed % 2 == 1,
    )  # fmt: skip
    plans = product(*([NEVER, *range(first, 3)] for first in case.earliest))
    best = max(
        (round(avoided(case, plan, case.critical), 9), avoided(case, plan, ~case.critical))
        for plan in plans
        if is_affordable(case, plan)
    )
    found = budget.solve(case, 30)
    assert is_affordable(case, found.years)
    assert ((found.years >= case.earliest) | (found.years == NEVER)).all()
    ours = (avoided(case, found.years, case.critical), avoided(case, found.years, ~case.critical))
    assert ours == pytest.approx(best)
    assert found.gap < 1e-6


def test_two_cheap_repairs_beat_the_one_worst():
    case = problem([100, 50, 50], [10, 7, 7], [100])
    assert budget.solve(case, 30).years.tolist() == [NEVER, 0, 0]
    assert budget.worst_first(case).tolist() == [0, NEVER, NEVER]


def test_critical_work_comes_first_and_the_shortfall_is_stated():
    found = budget.solve(problem([80, 70, 10], [2, 1, 1000], [85, 70], critical=[0, 1]), 30)
    assert (found.years.tolist(), found.shortfall) == ([0, 1, NEVER], 150 - 85)


def test_no_work_and_no_money_are_plans_too():
    assert budget.solve(problem([], [], [10]), 30).years.tolist() == []
    assert budget.solve(problem([5, 0], [1, 1], [0, 0]), 30).years.tolist() == [NEVER, 0]


def test_a_large_plan_keeps_to_its_budgets_and_beats_worst_first():
    rng = np.random.default_rng(1)
    case = problem(rng.lognormal(11, 1, 400), rng.random(400), [3e6] * 5, critical=range(5))
    found = budget.solve(case, 60)
    assert is_affordable(case, found.years)
    assert found.gap <= 0.01
    assert case.gain(found.years) > case.gain(budget.worst_first(case))
