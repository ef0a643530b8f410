"""An authority's ratings as the pairs to which the forecast is fitted."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from math import nan
from typing import NamedTuple
from uuid import UUID
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from bridges.models import RATINGS, Bridge, ConditionRating, Replacement
from calcs.dates import YEAR_DAYS
from calcs.durability.moisture import Floats
from calcs.planning import markov
from calcs.planning.pace import rating_gaps
from planning.models import WorkItem

LOWEST = "lowest"  # of a bridge's ratings, which is what makes it poor
ELEMENTS = (LOWEST, *(name.removesuffix("_rating") for name in RATINGS))


class Rated(NamedTuple):
    """A bridge on the day of one of its ratings."""

    material: str
    day: date
    year_built: int | None
    year_reconstructed: int | None
    ratings: Sequence[int | None]  # in the order of RATINGS

    @classmethod
    def of(cls, bridge: Bridge, day: date) -> "Rated":
        years = bridge.year_built, bridge.year_reconstructed
        return cls(bridge.material, day, *years, list(bridge.ratings.values()))

    @property
    def age_years(self) -> float:
        """Since it was built or last rebuilt. NaN if that is not known."""
        years = (self.year_built, self.year_reconstructed)
        return self.day.year - max((y for y in years if y and y <= self.day.year), default=nan)


@dataclass(frozen=True)
class Ratings:
    """Many of `Rated`, as arrays."""

    material: NDArray[np.str_]
    day: NDArray[np.int64]  # as an ordinal
    age_years: Floats
    values: Floats  # a column for each of RATINGS, with NaN for none

    @classmethod
    def of(cls, rated: Sequence[Rated]) -> "Ratings":
        return cls(
            np.array([each.material for each in rated], str),
            np.array([each.day.toordinal() for each in rated], int),
            np.array([each.age_years for each in rated], float),
            np.array([each.ratings for each in rated], float).reshape(-1, len(RATINGS)),
        )

    def of_element(self, element: str) -> Floats:
        if element == LOWEST:
            return np.asarray(np.fmin.reduce(self.values, axis=1))
        return self.values[:, RATINGS.index(f"{element}_rating")]

    def gaps(self, element: str) -> Floats:
        return rating_gaps(self.of_element(element), self.values)


@dataclass(frozen=True)
class Sample:
    """One element's pairs, each with what was known at its first rating."""

    pairs: markov.Pairs
    age_years: Floats
    gap: Floats
    is_for_test: NDArray[np.bool_]  # as half of the bridges are

    def __getitem__(self, chosen: NDArray[np.bool_]) -> "Sample":
        return Sample(*(column[chosen] for column in vars(self).values()))


def samples_of(authority_id: UUID) -> dict[str, Sample]:
    """By element: each two ratings in a row with no repair between, recorded or shown by a rise."""
    earlier, later, is_for_test = _pairs(authority_id)
    years, samples = (later.day - earlier.day) / YEAR_DAYS, {}
    for element in ELEMENTS:
        before, after = earlier.of_element(element), later.of_element(element)
        kept = after <= before
        pairs = markov.Pairs(
            before[kept].astype(int), after[kept].astype(int), years[kept], earlier.material[kept]
        )
        samples[element] = Sample(
            pairs, earlier.age_years[kept], earlier.gaps(element)[kept], is_for_test[kept]
        )
    return samples


def _pairs(authority_id: UUID) -> tuple[Ratings, Ratings, NDArray[np.bool_]]:
    repairs = _repair_days(authority_id)
    earlier, later, is_for_test = [], [], []
    in_order = ConditionRating.objects.filter(authority=authority_id).order_by(
        "bridge_id", "rated_on", "source"
    )
    of_bridge = (f"bridge__{n}" for n in ("code", "material", "year_built", "year_reconstructed"))
    rows = in_order.values_list("bridge", "rated_on", *of_bridge, *RATINGS).iterator(10_000)
    last_bridge, last = None, None
    for pk, day, code, material, built, rebuilt, *ratings in rows:
        rated = Rated(material, day, built, rebuilt, ratings)
        if last and last_bridge == pk:
            if day == last.day:
                continue
            days = repairs.get(pk, [])
            was_repaired = bisect_right(days, day) > bisect_right(days, last.day)
            if not was_repaired and not (built and built > last.day.year):
                earlier.append(last)
                later.append(rated)
                is_for_test.append(crc32(code.encode()) % 2 == 1)
        last_bridge, last = pk, rated
    return Ratings.of(earlier), Ratings.of(later), np.array(is_for_test, bool)


def _repair_days(authority_id: UUID) -> dict[UUID, list[date]]:
    replaced = Replacement.objects.filter(authority=authority_id)
    rebuilt = WorkItem.objects.filter(
        authority=authority_id, state="completed", action=WorkItem.Action.REHABILITATE
    )
    days: dict[UUID, list[date]] = {}
    for pk, day in sorted([
        *replaced.values_list("component__bridge", "replaced_on"),
        *rebuilt.values_list("bridge", "completed_on"),
    ]):  # fmt: skip
        days.setdefault(pk, []).append(day or date.min)
    return days
