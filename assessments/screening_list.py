"""The screening of an authority's whole stock: the ranking, its assumptions, and its back-test."""

from collections import Counter
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django.core.cache import cache
from django.db.models import Count, DecimalField, Exists, F, Max, OuterRef, QuerySet, Sum, TextField
from django.db.models.functions import Cast

from assessments import screening
from assessments.models import Plan
from bridges import services
from bridges.models import Bridge, Component
from bridges.models.bridge import TIMBER_MATERIALS
from calcs.auc import FEWEST_OF_EACH, Estimate, auc, auc_gain
from calcs.inputs import NotAssessed
from inspections.catalogue import ROT
from inspections.models.defect import open_defects

POOR_UP_TO = 5  # a superstructure's rating
USUAL_TEMPLATE = "treated_timber"  # its load-bearing wood is what screening assumes
LARGE_FROM = 1000  # screened bridges
_KEPT_SECONDS = 600


def ranked(plans: QuerySet[Plan]) -> QuerySet[Plan]:
    """The likeliest decay first, and the bridges of unknown age last."""
    with_life = Component.objects.filter(bridge=OuterRef("bridge"), durability__isnull=False)
    return (
        plans.filter(screening__isnull=False)
        .annotate(has_components=Exists(with_life))
        .order_by(
            F("screening_probability").desc(nulls_last=True), "screening__age_from", "bridge__code"
        )
    )


def with_open_decay(bridge_ids: list[UUID]) -> set[UUID]:
    """Those where decay has been found and not repaired, which screening knows nothing of."""
    rotted = open_defects().filter(bridge__in=bridge_ids, deficiency__in=ROT)
    return set(rotted.values_list("bridge", flat=True))


def in_band(plans: QuerySet[Plan], band: str) -> QuerySet[Plan]:
    low, high = screening.BAND_LIMITS
    if band == "low":
        return plans.filter(screening_probability__lt=low)
    if band == "high":
        return plans.filter(screening_probability__gt=high)
    return plans.filter(screening_probability__range=(low, high))


def add_components(plans: QuerySet[Plan], template: str | None) -> dict[str, int]:
    """To those of these ranked bridges that have no timber life yet. None: what fits each."""
    bare = plans.filter(has_components=False).order_by()  # type: ignore[misc]
    chosen = list(bare.values_list("bridge", flat=True))
    skipped = plans.count() - len(chosen)
    counts = services.apply_template(Bridge.objects.filter(pk__any=chosen), template)
    return counts | {"had_components": skipped}


@dataclass(frozen=True)
class _Screened:
    found: screening.Screening
    year_built: int | None
    rating: int | None
    rated_in: int | None
    simulated: bool


def summary(plans: QuerySet[Plan]) -> dict[str, Any]:
    """`plans` are all of one authority's. A large stock's is kept until its figures move."""
    figures = plans.aggregate(
        owner=Max(Cast("authority", TextField())),
        with_timber=Count("climate"),
        screened=Count("screening"),
        chances=Sum(Cast("screening_probability", DecimalField(max_digits=15, decimal_places=12))),
        rated=Count("bridge__superstructure_rating"),
        ratings=Sum("bridge__superstructure_rating"),
    )
    if figures["screened"] < LARGE_FROM:
        return _summary(plans)
    key = "screening-summary-" + "-".join(map(str, figures.values()))
    kept: dict[str, Any] | None = cache.get(key)
    if kept is None:
        cache.set(key, kept := _summary(plans), _KEPT_SECONDS)
    return kept


def _summary(plans: QuerySet[Plan]) -> dict[str, Any]:
    facts = ("year_built", "superstructure_rating", "rated_on__year", "simulated")
    rows = plans.filter(screening__isnull=False).order_by()
    stock = [
        _Screened(screening.screening_of(stored), *known)
        for stored, *known in rows.values_list("screening", *(f"bridge__{name}" for name in facts))
    ]
    screened = [each.found for each in stock]
    bands = Counter(
        screening.band_of(found.onset_probability)[0]
        for found in screened
        if found.onset_probability is not None
    )
    unplaced = plans.filter(
        screening__isnull=True, climate__isnull=False, bridge__material__in=TIMBER_MATERIALS
    )
    stand_in = next((found for found in screened if found.stand_in_dose_days), None)
    stated = screening.assumptions_of(stand_in) if stand_in else screening.ASSUMPTIONS
    return {
        "screened": bands.total(),
        "without_age": len(screened) - bands.total(),
        "without_position": unplaced.count(),
        "bands": {band: bands[band] for band in screening.BANDS},
        "climate_sources": dict(Counter(found.climate_source for found in screened)),
        "assumptions": [str(sentence) for sentence in stated],
        "swings": _mean_swings(screened),
        "back_test": _back_test(stock),
    }


def _mean_swings(screened: list[screening.Screening]) -> list[dict[str, Any]]:
    """For each assumption: the mean chance at its two ends. The widest swing comes first."""
    own = [swings for found in screened if (swings := found.ranked_swings)]
    widest = Counter(swings[0].assumption for swings in own)
    ends: dict[str, list[float]] = {}
    for swings in own:
        for name, lowest, highest in swings:
            total = ends.setdefault(name, [0.0, 0.0])
            total[0] += lowest / len(own)
            total[1] += highest / len(own)
    return [
        {"assumption": name, "lowest": low, "highest": high, "matters_most_for": widest[name]}
        for name, (low, high) in sorted(ends.items(), key=lambda end: end[1][0] - end[1][1])
    ]


def _back_test(stock: list[_Screened]) -> dict[str, Any]:
    """How well the ranking, and age alone, tell superstructures rated 5 or less from the rest.

    A rating from before a reconstruction is of other wood, and is left out. Simulated bridges
    count only in a stock that has no others.
    """
    rated = [
        each
        for each in stock
        if each.rating is not None
        and each.found.age_from is not None
        and each.found.age_from <= (each.rated_in or 0)
    ]
    cases = [each for each in rated if not each.simulated] or rated
    is_poor = [(each.rating or 0) <= POOR_UP_TO for each in cases]
    test: dict[str, Any] = {
        "bridges": len(cases),
        "rated_5_or_less": sum(is_poor),
        "simulated": any(each.simulated for each in cases),
        "climates_differ": len({each.found.reference_dose_days for each in cases}) > 1,
    }
    chances = [each.found.onset_probability or 0.0 for each in cases]
    ages = [each.found.age_years or 0.0 for each in cases]
    since_built = [-(each.year_built or each.found.age_from or 0) for each in cases]
    try:
        scores: dict[str, Estimate] = {
            "screening": auc(chances, is_poor),
            "age": auc(ages, is_poor),
            "age_since_built": auc(since_built, is_poor),
            "gain_over_age": auc_gain(chances, ages, is_poor),
        }
    except NotAssessed:
        reason = (
            f"needs {FEWEST_OF_EACH} timber superstructures that are rated 5 or less, and "
            f"{FEWEST_OF_EACH} that are rated higher"
        )
        empty = dict.fromkeys(("screening", "age", "age_since_built", "gain_over_age"))
        return test | empty | {"not_assessed": reason}
    return test | {name: score._asdict() for name, score in scores.items()} | {"not_assessed": None}


def credits_in(plans: QuerySet[Plan]) -> list[tuple[str, str | None]]:
    """The publishers of the weather behind these plans, each once, with its newest wording."""
    named = plans.filter(climate__source__in=screening.FROM_STORED_WEATHER).order_by()
    pairs = named.values_list("climate__credit", "climate__credit_url").distinct()
    newest = {link or text: (text, link) for text, link in sorted(pairs, key=lambda pair: pair[0])}
    return list(newest.values())[:10]
