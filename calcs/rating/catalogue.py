"""The kinds of structure that can be rated, by name, and a rating as a stateless calculation."""

from pydantic import TypeAdapter

from calcs.rating.arches import ArchRating
from calcs.rating.decks import DeckRating
from calcs.rating.frames import FrameRating
from calcs.rating.rate import rate
from calcs.rating.results import Rating
from calcs.rating.sheet import rating_sheet
from calcs.rating.steel_girders import SteelGirderRating
from calcs.rating.structure import Structure
from calcs.rating.timber_girders import GirderRating, TimberConcreteRating
from calcs.rating.trusses import TrussRating
from calcs.sheet import Outcome

__all__ = ["STRUCTURES", "rating_outcome"]

STRUCTURES: dict[str, type[Structure]] = {
    "girder-rating": GirderRating,
    "steel-girder-rating": SteelGirderRating,
    "timber-concrete-rating": TimberConcreteRating,
    "deck-rating": DeckRating,
    "truss-rating": TrussRating,
    "arch-rating": ArchRating,
    "frame-rating": FrameRating,
}
_AS_JSON = TypeAdapter(Rating)


def rating_outcome(structure: Structure) -> Outcome:
    """The rating factor, the posting in tonnes, the permit's step, and then the whole rating."""
    rating = rate(structure)
    headline = {
        "rating_factor": rating.rating_factor,
        "posting_t": rating.posting_t,
        "permit_step": rating.permit.step if rating.permit else None,
        "closure": rating.as_inspected.closure,
        "as_built_rating_factor": rating.as_built.rating_factor,
    }
    whole = _AS_JSON.dump_python(rating, mode="json")
    return Outcome(headline | whole, rating_sheet(structure, rating))
