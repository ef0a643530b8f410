"""Rings and arrows that point out a defect in a photo. The field app shows them the same way."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from PIL import Image, ImageDraw

SHAPES = ("ring", "arrow")
MOST_MARKS = 50
_YELLOW = "#ffd400"


@dataclass(frozen=True)
class Mark:
    """A ring from its centre to its rim, or an arrow from its tail to its tip.

    The positions are shares of the upright photo's width and height.
    """

    shape: str
    x1: float
    y1: float
    x2: float
    y2: float


def draw_marks(image: Image.Image, marks: Sequence[Mark]) -> None:
    """Yellow with a black edge, which shows on any ground and in a grey print."""
    pen, line = ImageDraw.Draw(image), max(2, round(max(image.size) / 160))
    for colour, width in (("black", 2 * line), (_YELLOW, line)):
        for mark in marks:
            start = (mark.x1 * image.width, mark.y1 * image.height)
            end = (mark.x2 * image.width, mark.y2 * image.height)
            if mark.shape == "ring":
                pen.circle(start, math.dist(start, end) + width / 2, outline=colour, width=width)
                continue
            back = math.atan2(start[1] - end[1], start[0] - end[0])
            left, right = (
                (end[0] + 7 * line * math.cos(angle), end[1] + 7 * line * math.sin(angle))
                for angle in (back - 0.5, back + 0.5)
            )
            pen.line([start, end], colour, width)
            pen.line([left, end, right], colour, width, joint="curve")
