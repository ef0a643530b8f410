"""How much faster or slower than its material's usual rate one bridge's rating falls."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calcs.durability.moisture import Floats

__all__ = ["Terms", "paced_years", "rating_gaps"]

_USUAL_AGE = 35.0  # at which the age term is 1
_OLDEST, _WIDEST_GAP = 200.0, 3.0  # beyond these, registers hold too few bridges to tell


class Terms(NamedTuple):
    """Rates are multiplied by ((age + 5) / 40) ^ age_exponent · exp(gap_coefficient · gap)."""

    age_exponent: float
    gap_coefficient: float


def rating_gaps(own: ArrayLike, ratings: ArrayLike) -> Floats:
    """The mean of a bridge's other ratings less its `own`, in rating points.

    The last axis of `ratings` holds all of the bridge's ratings, the own one among them, with NaN
    for one that it lacks. With no other rating, the gap is 0.
    """
    ratings, own = np.asarray(ratings, float), np.asarray(own, float)
    others = np.count_nonzero(~np.isnan(ratings), axis=-1) - 1
    mean = (np.nansum(ratings, axis=-1) - own) / np.maximum(others, 1)
    return np.asarray(np.where(others > 0, mean - own, 0.0))


def paced_years(years: ArrayLike, age_years: ArrayLike, gap: ArrayLike, terms: Terms) -> Floats:
    """The years at the usual rates in which a rating falls as far as this one does in `years`.

    `age_years` (NaN if it is not known) and `gap` are those on the day of the rating, and all
    three broadcast. The form is that of proportional hazards, and is Kingpost's own choice.
    """
    age = np.nan_to_num(np.asarray(age_years, float), nan=_USUAL_AGE).clip(0, _OLDEST)
    by_age = ((age + 5) / (_USUAL_AGE + 5)) ** terms.age_exponent
    by_gap = np.exp(terms.gap_coefficient * np.clip(gap, -_WIDEST_GAP, _WIDEST_GAP))
    return np.asarray(np.asarray(years) * by_age * by_gap)
