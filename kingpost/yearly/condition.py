"""The condition of a stock at the end of each year, from the history of its ratings."""

from datetime import date
from uuid import UUID

from django.db import connection
from django.db.models import Count, QuerySet
from pydantic import BaseModel, Field

from bridges.models import Bridge
from calcs.condition import condition_of

YEARS_BACK = 10
OLD_AFTER_YEARS = 6
_LEAST_COVERAGE = 0.6  # of that of the last year, for an earlier year to be shown
# A bridge's last rating in each year, with the one before it and the year in which the next came.
# On one date, an inspection in Kingpost counts before a register's figure.
_STRETCHES = """
    WITH yearly AS (
        SELECT DISTINCT ON (bridge_id, year) bridge_id, extract(year FROM rated_on)::int AS year,
            least(deck_rating, superstructure_rating, substructure_rating, culvert_rating) AS lowest
        FROM bridges_conditionrating WHERE authority_id = %s AND rated_on <= %s
        ORDER BY bridge_id, year, rated_on DESC, source
    ), stretches AS (
        SELECT *, lead(year) OVER w AS next_year, lag(lowest) OVER w AS earlier
        FROM yearly WINDOW w AS (PARTITION BY bridge_id ORDER BY year)
    )
    SELECT material, year, next_year, lowest, earlier, count(*)
    FROM stretches JOIN ({bridges}) stock (id, material) ON id = bridge_id GROUP BY 1, 2, 3, 4, 5
"""


class Conditions(BaseModel):
    good: int = 0
    fair: int = 0
    poor: int = 0
    not_rated: int = 0

    @property
    def rated(self) -> int:
        return self.good + self.fair + self.poor

    @property
    def coverage(self) -> float:
        """The share of the bridges that have a rating."""
        return self.rated / (self.rated + self.not_rated) if self.rated else 0

    def add(self, condition: str, count: int) -> None:
        setattr(self, condition, getattr(self, condition) + count)


class ConditionsOfYear(Conditions):
    year: int


class StockCondition(BaseModel):
    years: list[ConditionsOfYear] = Field(description="The last is the year of the report.")
    materials: dict[str, Conditions]
    became_poor: int = 0
    no_longer_poor: int = 0
    old_ratings: int = Field(0, description="From more than six years before the report's year.")


def condition_until(bridges: QuerySet[Bridge], authority_id: UUID, day: date) -> StockCondition:
    """`bridges` are those that stood on that day."""
    years = range(day.year - YEARS_BACK + 1, day.year + 1)
    built = list(
        bridges.values_list("material", "year_built").annotate(count=Count("*")).order_by()
    )
    found = StockCondition(
        years=[ConditionsOfYear(year=year) for year in years],
        materials={material: Conditions() for material, _, _ in built},
    )
    stock, values = bridges.values_list("pk", "material").order_by().query.sql_with_params()
    with connection.cursor() as cursor:
        cursor.execute(_STRETCHES.format(bridges=stock), [authority_id, day, *values])
        stretches = cursor.fetchall()
    for material, first, following, lowest, earlier, count in stretches:
        condition, before = condition_of(lowest), condition_of(earlier)
        if condition is None:
            continue
        for each in found.years:
            if first <= each.year < (following or years.stop):
                each.add(condition, count)
        if following is None:
            found.materials.setdefault(material, Conditions()).add(condition, count)
        if following is None and first < day.year - OLD_AFTER_YEARS:
            found.old_ratings += count
        if first == day.year and before not in (None, "poor") and condition == "poor":
            found.became_poor += count
        if first == day.year and before == "poor" and condition != "poor":
            found.no_longer_poor += count
    for each in found.years:
        standing = sum(count for _, year, count in built if (year or 0) <= each.year)
        each.not_rated = max(standing - each.rated, 0)
    for name, own in found.materials.items():
        own.not_rated = sum(count for material, _, count in built if material == name) - own.rated
    # A register gives each bridge's latest rating only. Its few older dates make no history.
    least = _LEAST_COVERAGE * found.years[-1].coverage
    while len(found.years) > 1 and found.years[0].coverage <= least:
        del found.years[0]
    return found
