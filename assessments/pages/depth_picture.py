"""A picture of moisture with depth down the page and time across it."""

from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from calcs.durability.moisture import Floats
from calcs.transport.section import Section

_MOST_COLUMNS = 240
_BAND_TOPS = (12, 14, 16, 18, 20, 25, 30)  # in %
# Each is darker than the last, so that the order shows without colour too. Wet wood is blue.
_COLOURS = (
    "#fdf6e3", "#f5e7bd", "#ead69a", "#dcc27b", "#c9aa62", "#5b9bd0", "#2b64a8", "#14306b",
)  # fmt: skip
_UNKNOWN = len(_COLOURS)


class Band(NamedTuple):
    label: str
    colour: str
    path: str  # in columns and layers


class Layer(NamedTuple):
    depth_mm: float
    lowest: str
    highest: str
    last: str


@dataclass(frozen=True)
class DepthPicture:
    """For `assessments/depth_picture.html`."""

    columns: int
    rows: int
    bands: list[Band]
    has_gaps: bool
    depth_marks: list[float]
    time_marks: list[str]
    layers: list[Layer]  # the same in figures
    section: Section


def shown_percent(percent: float) -> str:
    return _("above 30 %") if percent > _BAND_TOPS[-1] else f"{percent:.1f} %"


def depth_picture(
    section: Section, depths_mm: Floats, moisture_percent: Floats, first_day: date | None
) -> DepthPicture:
    """`moisture_percent` has a row for each of equal layers. A column shows its wettest day."""
    rows, days = moisture_percent.shape
    firsts = np.unique(np.linspace(0, days, _MOST_COLUMNS, endpoint=False).astype(int))
    wettest = np.fmax.reduceat(moisture_percent, firsts, axis=1)
    numbers = np.where(np.isnan(wettest), _UNKNOWN, np.searchsorted(_BAND_TOPS, wettest))
    paths = _paths(numbers)
    known = moisture_percent[:, ~np.isnan(moisture_percent[0])]
    listed = np.unique(np.linspace(0, rows - 1, 9).round().astype(int))
    return DepthPicture(
        columns=len(firsts),
        rows=rows,
        bands=[Band(*band) for band in zip(_labels(), _COLOURS, paths, strict=False)],
        has_gaps=bool(paths[_UNKNOWN]),
        depth_marks=np.linspace(0, section.thickness_mm, 5).tolist(),
        time_marks=[_day_name(round(at), first_day) for at in np.linspace(0, days - 1, 3)],
        layers=[
            Layer(
                float(depths_mm[at]),
                *map(shown_percent, (known[at].min(), known[at].max(), known[at, -1])),
            )
            for at in listed
        ],
        section=section,
    )


def _paths(numbers: np.ndarray) -> list[str]:
    """For each band, a rectangle for each run of columns in a row."""
    rectangles: list[list[str]] = [[] for _band in range(_UNKNOWN + 1)]
    for row, bands in enumerate(numbers):
        firsts = np.flatnonzero(np.diff(bands, prepend=-1))
        for first, width in zip(firsts, np.diff(firsts, append=len(bands)), strict=True):
            rectangles[bands[first]].append(f"M{first} {row}h{width}v1h-{width}z")
    return ["".join(own) for own in rectangles]


def _labels() -> list[str]:
    between = pairwise(_BAND_TOPS)
    return [_("up to 12 %"), *(f"{low}–{high} %" for low, high in between), _("above 30 %")]


def _day_name(index: int, first_day: date | None) -> str:
    if first_day:
        return date_format(first_day + timedelta(index))
    return _("Day %(number)d") % {"number": index + 1}
