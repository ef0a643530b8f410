"""Gathers the bridges of a view into a few hundred markers at most. The database does the most."""

import math
from dataclasses import dataclass, field
from itertools import product
from typing import Any
from uuid import UUID

from django.contrib.postgres.aggregates import ArrayAgg
from django.db.models import Avg, Count, F, Func, QuerySet
from django.db.models.functions import Floor

MOST_NAMED = 8
_CELL_PIXELS = 64
_LEAST_APART = 0.8  # of a cell's side. Markers that are closer would cover each other.
_MOST_PARTS = 8000


@dataclass
class Cluster:
    latitude: float
    longitude: float
    grades: list[int] = field(default_factory=lambda: [0, 0, 0, 0])  # how many have each
    ids: list[UUID] = field(default_factory=list)  # of some of its bridges

    @property
    def count(self) -> int:
        return sum(self.grades)

    @property
    def worst(self) -> int:
        return max(grade for grade, count in enumerate(self.grades) if count)


def _north(latitude: Any) -> Any:
    """On a Mercator map a degree north grows with the latitude; this is close to it up to 70°."""
    return latitude + latitude * latitude * latitude / 12_000.0


def clusters_of(bridges: QuerySet[Any], zoom: int) -> list[Cluster]:
    """The bridges have a `grade`. Those of one grade in one cell of a grid are a part.

    The largest parts stand first. Each other joins the nearest marker that it would cover.
    """
    side = 360 / 2**zoom * _CELL_PIXELS / 256
    cells = {"row": Floor(_north(F("latitude")) / side), "column": Floor(F("longitude") / side)}
    some = Func(ArrayAgg("pk"), template=f"(%(expressions)s)[1:{MOST_NAMED}]")
    parts = bridges.values("grade", **cells).annotate(
        count=Count("*"), y=Avg("latitude"), x=Avg("longitude"), ids=some
    )
    by_cell: dict[tuple[float, float], list[Cluster]] = {}
    for part in sorted(parts[:_MOST_PARTS], key=lambda part: (-part["count"], part["x"])):
        row, column, place = part["row"], part["column"], (part["x"], _north(part["y"]))
        neighbours = [
            (math.dist(place, (other.longitude, _north(other.latitude))), other)
            for cell in product((row - 1, row, row + 1), (column - 1, column, column + 1))
            for other in by_cell.get(cell, ())
        ]
        apart, cluster = min(neighbours, key=lambda pair: pair[0], default=(math.inf, None))
        if cluster is None or apart >= _LEAST_APART * side:
            cluster = Cluster(part["y"], part["x"])
            by_cell.setdefault((row, column), []).append(cluster)
        cluster.grades[part["grade"]] += part["count"]
        cluster.ids += part["ids"]
    return [cluster for clusters in by_cell.values() for cluster in clusters]
