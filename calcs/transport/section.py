"""A piece of wood across its grain, cut into cells that are finest at its open faces."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from calcs.durability.moisture import Floats
from calcs.inputs import NotAssessed
from calcs.transport.air import Coating

__all__ = ["THICKEST_MM", "THINNEST_MM", "Cells", "Section", "cells_of"]

THINNEST_MM, THICKEST_MM = 12.0, 400.0
_FIRST_CELL_MM = 0.5
_GROWTH = 1.15


@dataclass(frozen=True)
class Section:
    """Softwood, 12 to 400 mm thick. Depths count from the front, the only face that rain reaches.

    A round section has one face all round, and its thickness is its diameter.
    """

    thickness_mm: float
    back: Literal["sealed", "open"] = "open"
    coating: Coating = "none"  # on each open face
    is_rained_on: bool = False
    is_round: bool = False

    def __post_init__(self) -> None:
        if not THINNEST_MM <= self.thickness_mm <= THICKEST_MM:
            raise NotAssessed(
                f"the moisture model holds for wood {THINNEST_MM:g} to {THICKEST_MM:g} mm thick, "
                f"and this is {self.thickness_mm:g} mm"
            )

    @property
    def has_open_back(self) -> bool:
        return self.back == "open" and not self.is_round


@dataclass(frozen=True)
class Cells:
    """From the front to the back, or to the pith of a round section."""

    edges_mm: Floats
    areas: Floats  # of each edge, as a share of the front face

    def __len__(self) -> int:
        return len(self.edges_mm) - 1

    @property
    def centres_mm(self) -> Floats:
        return (self.edges_mm[:-1] + self.edges_mm[1:]) / 2

    @property
    def volumes_mm(self) -> Floats:
        """For each unit of the front face's area."""
        return np.diff(self.edges_mm) * (self.areas[:-1] + self.areas[1:]) / 2

    def weights_at(self, depth_mm: float) -> Floats:
        """Reads the moisture at a depth, linearly between the two nearest cells."""
        position = np.interp(depth_mm, self.centres_mm, np.arange(len(self)))
        return np.asarray(np.maximum(1 - np.abs(np.arange(len(self)) - position), 0))

    def weights_of_mean(self) -> Floats:
        """Reads the moisture of the whole section, as weighing it would."""
        return np.asarray(self.volumes_mm / self.volumes_mm.sum())


@lru_cache(maxsize=1024)
def cells_of(section: Section) -> Cells:
    """At most 0.5 mm at an open face, and each 15 % wider than the one before."""
    thickness = section.thickness_mm
    if section.is_round:
        edges = _graded_edges(thickness / 2)
        return Cells(edges, 1 - edges / edges[-1])
    if section.has_open_back:
        half = _graded_edges(thickness / 2)
        edges = np.concatenate([half, thickness - half[-2::-1]])
    else:
        edges = _graded_edges(thickness)
    return Cells(edges, np.ones(len(edges)))


def _graded_edges(length_mm: float) -> Floats:
    count = math.ceil(math.log1p(length_mm * (_GROWTH - 1) / _FIRST_CELL_MM) / math.log(_GROWTH))
    edges = _GROWTH ** np.arange(count + 1) - 1
    return np.asarray(edges * length_mm / edges[-1])
