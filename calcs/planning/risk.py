"""The risk of leaving work undone for a year. It ranks work, and is no probability of failure.

The whole module is Kingpost's own rule.
"""

import numpy as np
from numpy.typing import ArrayLike

from calcs.durability.moisture import Floats

GRAVITY = {"low": 0.1, "medium": 0.3, "high": 1.0, "critical": 3.0}


def consequence(daily_traffic: ArrayLike, detour_km: ArrayLike) -> Floats:
    """1 for a bridge that nobody would miss. The root keeps motorways from taking everything."""
    return np.asarray(1 + np.sqrt(np.asarray(daily_traffic) * np.maximum(detour_km, 1) / 1000))


def yearly_risk(
    gravity: ArrayLike, years_left: ArrayLike, chance_of_poor: ArrayLike, weight: ArrayLike
) -> Floats:
    """`years_left` is the time until the work is due, and `weight` the consequence."""
    nearness = 1 / (1 + np.maximum(years_left, 0))
    return np.asarray(np.asarray(gravity) * nearness * (1 + np.asarray(chance_of_poor)) * weight)
