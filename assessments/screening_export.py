"""The ranking of timber bridges by screening, as a table."""

from collections.abc import Iterator, Sequence
from typing import Any

from django.db.models import QuerySet

from assessments import screening, screening_list
from assessments.models import Plan
from web.exports import Export

_HEADER = (
    "place", "code", "name", "onset_probability", "basis", "age_years", "reference_dose_days",
    "climate_source", "matters_most", "superstructure_rating", "latitude", "longitude",
    "simulated", "credit",
)  # fmt: skip
_OF_BRIDGE = ("code", "name", "superstructure_rating", "latitude", "longitude", "simulated")


def _rows(plans: QuerySet[Plan]) -> Iterator[Sequence[Any]]:
    facts = (f"bridge__{name}" for name in _OF_BRIDGE)
    rows = screening_list.ranked(plans).values_list("screening", "climate", *facts)
    for place, (stored, climate, code, name, *others) in enumerate(rows.iterator(5000), 1):
        found = screening.screening_of(stored)
        yield (
            place, code, name, _rounded(found.onset_probability, 3), "assumed",
            _rounded(found.age_years, 1), _rounded(found.reference_dose_days, 1),
            found.climate_source, found.weightiest_assumption, *others, climate["credit"],
        )  # fmt: skip


def _rounded(value: float | None, decimals: int) -> float | None:
    return None if value is None else round(value, decimals)


EXPORT = Export(Plan, _HEADER, _rows)
