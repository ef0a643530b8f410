"""A bridge's rating for lists, pages and documents. Nothing here runs an analysis."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django.db.models import FloatField, IntegerField, OuterRef, QuerySet, Subquery
from django.db.models.fields.json import KT
from django.db.models.functions import Cast

from assessments.methods.rating import KIND, RatingAnswer
from assessments.models import Result
from assessments.rating.models import SignedRating
from bridges.models import Bridge


@dataclass(frozen=True)
class Signature:
    """A bridge's newest signed rating, beside its current one."""

    signed: SignedRating
    is_current: bool


def with_rating(bridges: QuerySet[Bridge]) -> QuerySet[Any]:
    """Adds `rating_factor`, `rated_posting_t` and `rating_verdict`: null without a model."""
    own = Result.objects.filter(bridge=OuterRef("pk"), kind=KIND)

    def stored(value: Any) -> Subquery:
        return Subquery(own.annotate(value=value).values("value")[:1])

    return bridges.annotate(
        rating_factor=stored(Cast(KT("answer__rating_factor"), FloatField())),
        rated_posting_t=stored(Cast(KT("answer__posting_t"), IntegerField())),
        rating_verdict=stored(KT("answer__verdict")),
    )


def ratings_of(bridge_ids: Collection[UUID]) -> dict[UUID, RatingAnswer]:
    if not bridge_ids:
        return {}
    results = Result.objects.filter(bridge__any=list(bridge_ids), kind=KIND).defer("inputs")
    return {result.bridge_id: result.answer_as(RatingAnswer) for result in results}


def rating_of(bridge: Bridge) -> RatingAnswer | None:
    """None for a bridge without a model, and until its first assessment."""
    return ratings_of([bridge.pk]).get(bridge.pk) if bridge.structure else None


def newest_signed(bridge_ids: Collection[UUID]) -> dict[UUID, SignedRating]:
    signed = SignedRating.objects.filter(bridge__any=list(bridge_ids))
    newest = signed.order_by("bridge_id", "-signed_at").distinct("bridge_id")
    return {each.bridge_id: each for each in newest.defer("inputs", "diagrams", "sheet")}


def signature_of(bridge: Bridge, answer: RatingAnswer | None) -> Signature | None:
    signed = newest_signed([bridge.pk]).get(bridge.pk)
    if signed is None:
        return None
    return Signature(signed, answer is not None and answer.digest == signed.digest)


def signed_with_current_digest() -> QuerySet[Any]:
    """Signed ratings. One is out of date when its `current_digest` is not its `digest`."""
    current = Result.objects.filter(bridge=OuterRef("bridge"), kind=KIND)
    digest = current.annotate(value=KT("answer__digest")).values("value")[:1]
    return SignedRating.objects.annotate(current_digest=Subquery(digest))
