"""How ratings fall: a Markov chain in continuous time, one step down at a time.

Ratings of 3 or less are one last state. Intervals are taken to the nearest month.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcs.durability.moisture import Floats
from calcs.inputs import NotAssessed
from calcs.planning.pace import Terms, paced_years

RATINGS = np.arange(9, 2, -1)
POOR = RATINGS <= 4
FEWEST_PAIRS = 30  # for any model, and from one rating for a material's own rate
FEWEST_FALLS = 5
OWN_FROM_PAIRS = 100  # for a material to leave the pool
TERMS_FROM_PAIRS = 100  # for the age and gap terms to be fitted
POOLED = "all"
_LONGEST_MONTHS = 2400
_LOG_RATES = (np.log(1e-4), np.log(2.0))
_TERM_LIMITS = ((-1.0, 2.0), (-1.0, 1.0))
Rates = Mapping[str, Sequence[float]]  # a year, out of each rating from 9 to 4, by material


@dataclass(frozen=True)
class Pairs:
    """Two ratings of one bridge, one after the other, with no repair between them."""

    before: NDArray[np.int64]
    after: NDArray[np.int64]
    years: Floats
    material: NDArray[Any]

    def __len__(self) -> int:
        return len(self.before)

    def __getitem__(self, chosen: Any) -> "Pairs":
        return Pairs(*(column[chosen] for column in vars(self).values()))


def _states(ratings: ArrayLike) -> NDArray[np.int64]:
    return 9 - np.maximum(np.asarray(ratings, np.int64), RATINGS[-1])


def _months(years: ArrayLike) -> NDArray[np.int64]:
    return np.rint(np.asarray(years) * 12).clip(0, _LONGEST_MONTHS).astype(np.int64)


def _transitions(rates: ArrayLike, months: int) -> Floats:
    """exp(Q t), for each month from 0."""
    from scipy.linalg import expm

    leaving = np.append(rates, 0.0)
    step = expm((np.diag(leaving[:-1], 1) - np.diag(leaving)) / 12)
    powers = np.eye(len(leaving))[None]
    while len(powers) <= months:
        powers, step = np.concatenate([powers, powers @ step]), step @ step
    return powers


def chances(rates: ArrayLike, ratings: ArrayLike, years: ArrayLike) -> Floats:
    """The chance, from 0 to 1, of each of RATINGS some years after a rating: a row of exp(Q t).

    `rates` are the six rates a year of leaving the ratings 9 to 4. `ratings` (0 to 9) and `years`
    (0 to 200) broadcast, and the result has one more axis, for RATINGS.
    """
    months = _months(years)
    return _transitions(rates, int(months.max(initial=0)))[months, _states(ratings)]


def chance_of_poor(rates: ArrayLike, ratings: ArrayLike, years: ArrayLike) -> Floats:
    """The chance, from 0 to 1, of a rating of 4 or less. The arguments are those of `chances`."""
    months = _months(years)
    poor = _transitions(rates, int(months.max(initial=0)))[..., POOR].sum(axis=-1)
    return np.asarray(poor[months, _states(ratings)]).clip(0, 1)


def expected_rating(rates: ArrayLike, ratings: ArrayLike, years: ArrayLike) -> Floats:
    """The mean of the ratings that can follow. The arguments are those of `chances`.

    A rating under 3 stays what it is.
    """
    return np.minimum(chances(rates, ratings, years) @ RATINGS, ratings)


def rates_for(rates: Rates, material: str) -> Sequence[float]:
    """A material's own six rates a year, or those of the pool if it has none."""
    return rates.get(material, rates[POOLED])


def _most_likely(pairs: Pairs, start: Floats, free: NDArray[np.bool_]) -> Floats:
    from scipy.optimize import minimize

    seen = np.c_[np.maximum(_months(pairs.years), 1), _states(pairs.before), _states(pairs.after)]
    cases, counts = np.unique(seen, axis=0, return_counts=True)
    rates = start.copy()

    def surprise(logs: Floats) -> float:
        rates[free] = np.exp(logs)
        likelihood = _transitions(rates, int(cases[:, 0].max()))[tuple(cases.T)]
        return float(-counts @ np.log(np.maximum(likelihood, 1e-300)))

    if free.any():
        best = minimize(surprise, np.log(start[free]), bounds=[_LOG_RATES] * int(free.sum()))
        rates[free] = np.exp(best.x)
    return rates


def _passing(pairs: Pairs) -> NDArray[np.int64]:
    """How many pairs have been in each state that can be left."""
    states = np.arange(len(RATINGS) - 1)[:, None]
    inside = (_states(pairs.before) <= states) & (states <= _states(pairs.after))
    return np.asarray(inside.sum(axis=1))


def fit(pairs: Pairs) -> dict[str, list[float]]:
    """The six rates a year of leaving the ratings 9 to 4, by maximum likelihood.

    Gives them under POOLED, and under each material that has OWN_FROM_PAIRS pairs. Each lies
    between 0.0001 and 2. Where a material's data is thin, it has the pool's rate. Raises
    NotAssessed for a history that is too short.
    """
    falls = _states(pairs.after) - _states(pairs.before)
    if len(pairs) < FEWEST_PAIRS or np.count_nonzero(falls) < FEWEST_FALLS:
        raise NotAssessed(
            f"needs more history. A part's rating must have been repeated {FEWEST_PAIRS} times "
            f"across the stock (so far: {len(pairs):,}), and must have fallen in {FEWEST_FALLS} "
            f"of those (so far: {np.count_nonzero(falls):,})"
        )
    # A rating that hardly any bridge has had keeps the mean rate, lest it look eternal.
    mean = np.clip(falls.sum() / pairs.years.sum(), *np.exp(_LOG_RATES))
    pooled = _most_likely(pairs, np.full(len(RATINGS) - 1, mean), _passing(pairs) >= 10)
    rates = {POOLED: pooled.tolist()}
    for material in sorted(set(pairs.material.tolist()) - {""}):
        own = pairs[pairs.material == material]
        if OWN_FROM_PAIRS <= len(own) < len(pairs):
            rates[material] = _most_likely(own, pooled, _passing(own) >= FEWEST_PAIRS).tolist()
    return rates


def paced(pairs: Pairs, age_years: Floats, gap: Floats, terms: Terms) -> Pairs:
    """The same pairs, with their years at the usual pace. `fit` and `back_test` take them so."""
    return replace(pairs, years=paced_years(pairs.years, age_years, gap, terms))


def fit_terms(pairs: Pairs, age_years: Floats, gap: Floats) -> Terms:
    """The age and gap terms, by maximum likelihood together with the pool's rates.

    Each pair has its age in years (NaN if it is not known) and its gap in rating points, both at
    its first rating. Raises NotAssessed with fewer than TERMS_FROM_PAIRS pairs.
    """
    from scipy.optimize import minimize

    if len(pairs) < TERMS_FROM_PAIRS:
        raise NotAssessed(f"needs {TERMS_FROM_PAIRS} pairs of ratings")
    start = np.array(fit(replace(pairs, material=np.full(len(pairs), "")))[POOLED])
    before, after = _states(pairs.before), _states(pairs.after)

    def surprise(guess: Floats) -> float:
        years = paced_years(pairs.years, age_years, gap, Terms(*guess[:2]))
        # Between whole months, since the search needs a slope.
        share, months = np.modf((12 * years).clip(1, _LONGEST_MONTHS))
        at = months.astype(int)
        table = _transitions(np.exp(guess[2:]), int(at.max()) + 1)
        likelihood = (1 - share) * table[at, before, after] + share * table[at + 1, before, after]
        return float(-np.log(np.maximum(likelihood, 1e-300)).mean())

    bounds = [*_TERM_LIMITS, *[_LOG_RATES] * len(start)]
    best = minimize(surprise, np.r_[0.0, 0.0, np.log(start)], bounds=bounds, tol=1e-7)
    return Terms(*best.x[:2].tolist())


def back_test(fitted_on: Pairs, tested_on: Pairs) -> dict[str, Any]:
    """The error on bridges that the model has not seen, beside that of "nothing changes".

    Gives the number of `pairs`, `rmse` and `no_change_rmse` in rating points, and their `ratio`. A
    ratio under 1 means that the model does better.
    """
    rates, predicted = fit(fitted_on), np.empty(len(tested_on))
    for material in set(tested_on.material.tolist()):
        own = tested_on.material == material
        predicted[own] = expected_rating(
            rates_for(rates, material), tested_on.before[own], tested_on.years[own]
        )
    if not (tested_on.before != tested_on.after).any():
        raise NotAssessed("no rating fell in the half that is kept for the test")
    model, still = (
        float(np.sqrt(np.mean((guess - tested_on.after) ** 2)))
        for guess in (predicted, tested_on.before)
    )
    return {"pairs": len(tested_on), "rmse": model, "no_change_rmse": still, "ratio": model / still}
