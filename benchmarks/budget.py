"""5,000 candidate items over 10 years, beside a "worst first" plan on the same budget."""

import time

import numpy as np

from benchmarks.rig import report
from calcs.planning import budget, risk

ITEMS, YEARS = 5000, 10


def problem(seed: int, share: float, items: int = ITEMS) -> budget.Problem:
    """Made-up work, with a budget that covers that share of its cost."""
    random = np.random.default_rng(seed)
    gravity = random.choice(list(risk.GRAVITY.values()), items, p=[0.3, 0.4, 0.28, 0.02])
    critical = gravity == risk.GRAVITY["critical"]
    due = np.where(critical, 0, random.uniform(-3, YEARS, items))
    poor = (random.beta(1, 5, (items, 1)) + 0.02 * np.arange(YEARS)).clip(0, 1)
    weight = risk.consequence(random.lognormal(7, 1.6, items), random.lognormal(1.8, 1, items))
    risks = risk.yearly_risk(
        gravity[:, None], due[:, None] - np.arange(YEARS), poor, weight[:, None]
    )
    costs = (random.lognormal(10.5, 1.1, items) * np.sqrt(weight)).round(-2)
    earliest = np.maximum(due.astype(int) - 3, 0)
    return budget.Problem(
        costs, risks, earliest, critical, np.full(YEARS, costs.sum() * share / YEARS)
    )


def run() -> None:
    for share in (0.1, 0.3, 0.7):
        case, start = problem(1, share), time.perf_counter()
        best, solved = budget.solve(case, 60), time.perf_counter()
        usual, ranked = budget.worst_first(case), time.perf_counter()
        title = f"Budget for {share:.0%} of the work"
        report(f"{title}: gap in %", 100 * best.gap, f"{solved - start:.1f} s", most=1)
        risks = [case.risk_by_year(years).sum() for years in (best.years, usual)]
        detail = f"{risks[0]:,.0f} against {risks[1]:,.0f}, which took {ranked - solved:.2f} s"
        report(f"{title}: risk against worst first", risks[0] / risks[1], detail, most=1)
