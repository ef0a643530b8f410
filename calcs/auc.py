"""How well a score tells bad cases from the rest: the area under the ROC curve."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcs.inputs import NotAssessed

__all__ = ["FEWEST_OF_EACH", "Estimate", "auc", "auc_gain"]

FEWEST_OF_EACH = 5
_Z_95 = 1.96
_Floats = NDArray[np.float64]


class Estimate(NamedTuple):
    """A value with the ends of its 95 % confidence interval."""

    value: float
    low: float
    high: float


def auc(scores: ArrayLike, is_bad: ArrayLike) -> Estimate:
    """The chance, from 0 to 1, that a bad case scores above a good one. A tie counts as half.

    0.5 is guessing. The interval is that of DeLong, DeLong and Clarke-Pearson (1988). Raises
    NotAssessed with fewer than five cases of either sort.
    """
    value, low, high = _estimate(*_placements(scores, is_bad))
    return Estimate(value, max(low, 0.0), min(high, 1.0))


def auc_gain(scores: ArrayLike, other_scores: ArrayLike, is_bad: ArrayLike) -> Estimate:
    """The `auc` of `scores` less that of `other_scores` on the same cases, from -1 to 1."""
    bad, good = _placements(scores, is_bad)
    other_bad, other_good = _placements(other_scores, is_bad)
    return _estimate(bad - other_bad, good - other_good)


def _placements(scores: ArrayLike, is_bad: ArrayLike) -> tuple[_Floats, _Floats]:
    """For each case, the share of its pairs with the other sort that are in the right order."""
    scores, is_bad = np.asarray(scores, float), np.asarray(is_bad, bool)
    bad, good = scores[is_bad], scores[~is_bad]
    if min(len(bad), len(good)) < FEWEST_OF_EACH:
        raise NotAssessed(f"needs {FEWEST_OF_EACH} bad cases and {FEWEST_OF_EACH} good ones")
    return _share_below(bad, good), 1 - _share_below(good, bad)


def _share_below(values: _Floats, others: _Floats) -> _Floats:
    ordered = np.sort(others)
    twice = np.searchsorted(ordered, values, "left") + np.searchsorted(ordered, values, "right")
    return np.asarray(twice / (2 * len(others)))


def _estimate(bad: _Floats, good: _Floats) -> Estimate:
    value = float(bad.mean())
    margin = _Z_95 * float(np.sqrt(bad.var(ddof=1) / len(bad) + good.var(ddof=1) / len(good)))
    return Estimate(value, value - margin, value + margin)
