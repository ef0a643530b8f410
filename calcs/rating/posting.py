"""What the sign must say. Kingpost's own rule."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.rating import traffic
from calcs.rating.model import Model
from calcs.rating.results import LoadRating
from calcs.rating.structure import Structure
from calcs.rating.vehicles import LEGAL

__all__ = ["CLOSE_BELOW_T", "Posting", "posting_of", "rate_legal_vehicles"]

CLOSE_BELOW_T = 3


class Posting(NamedTuple):
    limit_t: int | None
    vehicle: str | None
    closure: bool
    heaviest_rated_t: int | None


def rate_legal_vehicles(structure: Structure, model: Model) -> Iterator[LoadRating]:
    """Each with one of its kind in every adverse lane."""
    dynamic = traffic.dynamic_factor(structure.factors, model.span_m)
    for vehicle in structure.legal_vehicles or LEGAL:
        yield model.rate(traffic.in_every_lane(vehicle, structure.roadway, dynamic))


def posting_of(legal: Sequence[LoadRating]) -> Posting:
    """Among vehicles with RF under 1, the least RF times gross mass, in whole tonnes down.

    Under 3 t the advice is to close the bridge.
    """
    allowed = [
        (each.rating_factor * each.gross_t, each.name)
        for each in legal
        if each.gross_t and each.rating_factor < 1
    ]
    heaviest = math.floor(max(each.gross_t or 0 for each in legal) + 1e-9)
    if not allowed:
        return Posting(None, None, False, heaviest)
    mass_t, name = min(allowed)
    return Posting(math.floor(mass_t), name, mass_t < CLOSE_BELOW_T, heaviest)
