"""Condition of a bridge, from ratings and from quantities in condition states."""

from collections.abc import Iterable, Sequence

STATE_WEIGHTS = (1, 2 / 3, 1 / 3, 0)


def lowest_rating(ratings: Iterable[int | None]) -> int | None:
    return min((rating for rating in ratings if rating is not None), default=None)


def condition_of(rating: int | None) -> str | None:
    """Good, fair or poor, from the lowest NBI rating. 23 CFR 490.409."""
    if rating is None:
        return None
    return "good" if rating >= 7 else "fair" if rating >= 5 else "poor"


def health_index(components: Iterable[tuple[Sequence[float], float]]) -> float | None:
    """0 to 100, from each component's quantities in states 1 to 4 and its weight."""
    health = weights = 0.0
    for quantities, weight in components:
        if total := sum(quantities):
            sound = sum(q * w for q, w in zip(quantities, STATE_WEIGHTS, strict=True))
            health += weight * sound / total
            weights += weight
    return 100 * health / weights if weights else None
