from bridges.models.bridge import RATINGS, Bridge, ConditionRating, Document, Material, Rated
from bridges.models.component import Component, Replacement

__all__ = [
    "RATINGS",
    "Bridge",
    "Component",
    "ConditionRating",
    "Document",
    "Material",
    "Rated",
    "Replacement",
]
