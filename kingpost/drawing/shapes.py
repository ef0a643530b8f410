"""The outlines of which a view is made. Lengths are the picture's own units, with y downwards."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

Point = tuple[float, float]
HEIGHT = 232


@dataclass(frozen=True)
class Shape:
    name: str  # a kind of component, or a part of a truss
    path: str
    anchor: Point  # where a marker's line ends


@dataclass
class View:
    title: str
    width: int
    shapes: list[Shape] = field(default_factory=list)  # from the back to the front
    scenery: list[tuple[str, str]] = field(default_factory=list)  # ground or water, and its path
    size: str = ""

    def polygon(self, name: str, points: Sequence[Point], anchor: Point) -> None:
        self.shapes.append(Shape(name, outline(points), anchor))

    def box(self, name: str, left: float, top: float, right: float, bottom: float) -> None:
        corners = [(left, top), (right, top), (right, bottom), (left, bottom)]
        self.polygon(name, corners, ((left + right) / 2, (top + bottom) / 2))

    def bar(self, name: str, points: Sequence[Point], thickness: float) -> None:
        """A straight or a bent member."""
        normals = []
        for (x1, y1), (x2, y2) in pairwise(points):
            scale = thickness / 2 / math.hypot(x2 - x1, y2 - y1)
            normals.append(((y1 - y2) * scale, (x2 - x1) * scale))
        pairs = list(zip(points, [*normals, normals[-1]], strict=True))
        one_side = [(x + dx, y + dy) for (x, y), (dx, dy) in pairs]
        other_side = [(x - dx, y - dy) for (x, y), (dx, dy) in reversed(pairs)]
        (x1, y1), (x2, y2) = points[(len(points) - 1) // 2], points[len(points) // 2]
        self.polygon(name, one_side + other_side, ((x1 + x2) / 2, (y1 + y2) / 2))

    def disc(self, name: str, x: float, y: float, radius: float) -> None:
        arc = f"a{radius} {radius} 0 1 0"
        path = f"M{x - radius:.1f} {y:.1f}{arc} {2 * radius} 0{arc} {-2 * radius} 0"
        self.shapes.append(Shape(name, path, (x, y)))


def outline(points: Sequence[Point]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + "Z"


def spread(first: float, last: float, count: int) -> list[float]:
    """Evenly, with both ends. One stands in the middle."""
    if count == 1:
        return [(first + last) / 2]
    return [first + (last - first) * at / (count - 1) for at in range(count)]
