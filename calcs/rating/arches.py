"""Two-hinged, three-hinged, tied and network arches from a few dimensions."""

import math
from itertools import pairwise
from typing import Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.analysis.solver import Floats
from calcs.inputs import Number, Whole
from calcs.rating.frames import GeneratedBridge
from calcs.rating.sections import Section

__all__ = ["ArchRating"]

_BARS = 40  # at least, along the arch
_ON_THE_ARCH_M = 0.15  # a cross-beam this near bears on the arch itself
_PINNED = ["start", "end"]


class ArchRating(GeneratedBridge):
    """Rating factor, posting and permit of a two-hinged, three-hinged, tied or network arch."""

    title = "Rating of an arch bridge"

    form: Literal["two_hinged", "three_hinged", "tied", "network"]
    span_m: Number = Field(ge=4, le=200)
    rise_m: Number = Field(ge=0.4, le=60, description="From the springings to the crown's centre.")
    shape: Literal["parabola", "circle"] = "parabola"
    panels: Whole = Field(ge=3, le=30, description="Between cross-beams.")
    arch: Section
    hangers: Section | None = Field(None, description="Where the deck is below the arch.")
    posts: Section | None = Field(None, description="Where the deck is above the arch.")
    tie: Section | None = Field(None, description="Tied and network arches: a beam, or a rod.")
    deck_height_m: Number = Field(
        0, ge=0, le=70, description="Above the springings, in an arch with no tie."
    )
    hanger_reach: Whole = Field(
        1, ge=1, le=8, description="Network: the panels that a hanger leans across."
    )
    reinforced_across_grain: bool = Field(
        False, description="Screws or rods carry the tension that the curve brings."
    )

    @model_validator(mode="after")
    def _is_an_arch(self) -> Self:
        if not self.span_m / 20 <= self.rise_m <= self.span_m / 2:
            raise ValueError("The rise must be from a twentieth to a half of the span.")
        if self.arch.material == "rod":
            raise ValueError("An arch is pushed, so it cannot be a rod.")
        if self._is_tied and not self.tie:
            raise ValueError("Enter the section of the tie.")
        if self._is_tied and self.deck_height_m:
            raise ValueError("The deck of a tied or a network arch is at its springings.")
        if self.form == "network" and 2 * self.hanger_reach >= self.panels:
            raise ValueError("hanger_reach must be under half the panels.")
        self.check_frame()
        return self

    @property
    def _is_tied(self) -> bool:
        return self.form in ("tied", "network")

    @property
    def _circle_m(self) -> float:
        return (self.span_m**2 / 4 + self.rise_m**2) / (2 * self.rise_m)

    def _heights_m(self, x_m: Floats) -> Floats:
        if self.shape == "parabola":
            return 4 * self.rise_m * x_m * (self.span_m - x_m) / self.span_m**2
        above_centre = np.sqrt(np.maximum(self._circle_m**2 - (x_m - self.span_m / 2) ** 2, 0))
        return np.asarray(above_centre - self._circle_m + self.rise_m)

    def _radius_m(self, x_m: Floats) -> float | None:
        """The least along a piece of the arch, if it is to be checked across the grain."""
        if self.reinforced_across_grain or self.arch.material != "timber":
            return None
        if self.shape == "circle":
            return round(self._circle_m, 3)
        slope = 8 * self.rise_m * np.abs(x_m - self.span_m / 2).min() / self.span_m**2
        return round(float(self.span_m**2 / (8 * self.rise_m) * (1 + slope**2) ** 1.5), 3)

    def _arch(self, x_m: Floats, in_a_panel: int) -> list[dict[str, Any]]:
        """A member for each panel. One that has the crown's hinge in it is two."""
        crown = (len(x_m) - 1) // 2 if self.form == "three_hinged" else 0
        joints = sorted({*range(0, len(x_m), in_a_panel), crown})
        return [
            {
                "key": f"arch-{number}",
                "role": "arch",
                "nodes": list(range(start, end + 1)),
                "section": self.arch,
                "hinges": ["end"] if end == crown else [],
                "radius_m": self._radius_m(x_m[start : end + 1]),
            }
            for number, (start, end) in enumerate(pairwise(joints), 1)
        ]

    def generate(self) -> dict[str, Any]:
        in_a_panel = 2 * math.ceil(_BARS / self.panels / 2)
        x_m = np.linspace(0, self.span_m, self.panels * in_a_panel + 1)
        nodes = np.column_stack([x_m, self._heights_m(x_m)]).round(9).tolist()
        above, last, deck = range(0, len(x_m), in_a_panel), len(x_m) - 1, []
        supports = [
            {"node": 0, "holds": ["x", "y"]},
            {"node": last, "holds": ["y"] if self._is_tied else ["x", "y"]},
        ]
        pairs: dict[str, list[tuple[int, int]]] = {"tie": [], "hanger": [], "post": []}
        for panel, top in enumerate(above):
            gap, is_end = nodes[top][1] - self.deck_height_m, top in (0, last)
            if abs(gap) < _ON_THE_ARCH_M and (is_end or not self._is_tied):
                deck.append(top)
                continue
            deck.append(len(nodes))
            nodes.append([nodes[top][0], self.deck_height_m])
            if not self._is_tied:  # the deck holds its cross-beams lengthwise
                supports.append({"node": deck[-1], "holds": ["x", "y"] if is_end else ["x"]})
            if self.form == "network":
                reached = (panel - self.hanger_reach, panel + self.hanger_reach)
                pairs["hanger"] += [(deck[-1], above[n]) for n in reached if 0 < n < self.panels]
            elif not is_end:
                pairs["hanger" if gap > 0 else "post"].append((deck[-1], top))
        if self._is_tied:
            pairs["tie"] = list(pairwise(deck))
        members = self._arch(x_m, in_a_panel)
        for role, section in (("tie", self.tie), ("hanger", self.hangers), ("post", self.posts)):
            if pairs[role] and not section:
                raise ValueError(f"Enter the section of the {role}s.")
            hinges = [] if role == "tie" else _PINNED
            members += [
                {
                    "key": f"{role}-{n}",
                    "role": role,
                    "nodes": list(ends),
                    "section": section,
                    "hinges": hinges,
                }
                for n, ends in enumerate(pairs[role], 1)
            ]
        return {
            "nodes": nodes,
            "frame_members": members,
            "supports": supports,
            "deck_nodes": deck,
            "acts_as": "frame",
        }
