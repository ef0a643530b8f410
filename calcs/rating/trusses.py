"""King-post, Pratt, Howe and Warren trusses from a few dimensions, with the deck at the bottom."""

from itertools import pairwise
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from calcs.inputs import Number, Whole
from calcs.rating.frames import GeneratedBridge
from calcs.rating.sections import Section

__all__ = ["TrussRating"]

Pairs = list[tuple[int, int]]
_PINNED = ["start", "end"]


class TrussRating(GeneratedBridge):
    """Rating factor, posting and permit of a king-post, Pratt, Howe or Warren truss bridge."""

    title = "Rating of a truss bridge"

    form: Literal["king_post", "pratt", "howe", "warren"]
    span_m: Number = Field(ge=2, le=150)
    height_m: Number = Field(ge=0.4, le=30, description="Between the chords' centres.")
    panels: Whole = Field(
        2, ge=2, le=30, description="Between cross-beams. Even in a Pratt or a Howe truss."
    )
    top_chord: Section = Field(description="Also the end posts, and a king-post's rafters.")
    bottom_chord: Section
    diagonals: Section | None = Field(None, description="All but a king-post truss have them.")
    posts: Section | None = Field(None, description="All but a Warren truss have them.")
    counters: bool = Field(False, description="Pratt and Howe: a second diagonal in each panel.")
    continuous_chords: bool = Field(
        True, description="If not, every joint is a pin, and timber may carry only 70 %."
    )

    @model_validator(mode="after")
    def _is_a_truss(self) -> Self:
        if self.form == "king_post" and self.panels != 2:
            raise ValueError("A king-post truss has 2 panels.")
        if self.form in ("pratt", "howe") and (self.panels % 2 or self.panels < 4):
            raise ValueError("A Pratt or a Howe truss needs an even number of panels, from 4.")
        if self.form != "king_post" and not self.diagonals:
            raise ValueError("Enter the section of the diagonals.")
        if self.form != "warren" and not self.posts:
            raise ValueError("Enter the section of the posts.")
        if self.top_chord.material == "rod":
            raise ValueError("A top chord is pushed, so it cannot be a rod.")
        self.check_frame()
        return self

    def _with_posts(self) -> tuple[list[float], Pairs, Pairs]:
        """The top nodes' places in panels, the posts and the diagonals."""
        count = self.panels
        posts, diagonals = [(n, count + n) for n in range(1, count)], []
        for left in range(1, count - 1):
            falling, rising = (count + left, left + 1), (left, count + left + 1)
            falls = (left < count / 2) == (self.form == "pratt")
            main, counter = (falling, rising) if falls else (rising, falling)
            diagonals += [main, counter] if self.counters else [main]
        return [float(n) for n in range(1, count)], posts, diagonals

    def _warren(self) -> tuple[list[float], Pairs, Pairs]:
        count = self.panels
        zigzag = [node for n in range(count) for node in (n, count + 1 + n)][1:]
        return [n + 0.5 for n in range(count)], [], list(pairwise(zigzag))

    def generate(self) -> dict[str, Any]:
        count, panel_m = self.panels, self.span_m / self.panels
        tops, posts, diagonals = self._warren() if self.form == "warren" else self._with_posts()
        bottom, top = list(range(count + 1)), list(range(count + 1, count + 1 + len(tops)))
        chord = [] if self.continuous_chords else _PINNED
        end = "rafter" if self.form == "king_post" else "end-post"
        groups = (
            ("bottom-chord", "bottom_chord", pairwise(bottom), self.bottom_chord, chord),
            ("top-chord", "top_chord", pairwise(top), self.top_chord, chord),
            (end, "top_chord", [(0, top[0]), (top[-1], count)], self.top_chord, _PINNED),
            ("post", "post", posts, self.posts, _PINNED),
            ("diagonal", "diagonal", diagonals, self.diagonals, _PINNED),
        )
        return {
            "nodes": [[n * panel_m, 0] for n in bottom]
            + [[n * panel_m, self.height_m] for n in tops],
            "frame_members": [
                {
                    "key": f"{name}-{n}",
                    "role": role,
                    "nodes": list(ends),
                    "section": section,
                    "hinges": hinges,
                }
                for name, role, pairs, section, hinges in groups
                for n, ends in enumerate(pairs, 1)
            ],
            "supports": [{"node": 0, "holds": ["x", "y"]}, {"node": count, "holds": ["y"]}],
            "deck_nodes": bottom,
            "acts_as": "truss" if self.continuous_chords else "pinned_truss",
        }
