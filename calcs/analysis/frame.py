"""A plane frame of pinned bars and Timoshenko beams. x is to the right, and y upwards.

Each node has three freedoms: x, y and its rotation, anticlockwise. Each bar has three forces: its
axial force, positive in tension, and the anticlockwise moment on each of its ends.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calcs.analysis.solver import Flags, Floats, Indices, Solver, bar_stiffness

__all__ = ["Frame"]


@dataclass(frozen=True)
class Frame:
    nodes_m: Floats  # x and y
    ends: Indices  # the two nodes of each bar
    axial_kn: Floats  # EA
    bending_knm2: Floats  # EI
    shear_kn: Floats  # GA, which is infinite if the bar is rigid in shear
    hinges: Flags  # at each end. A pinned bar has both.
    tension_only: Flags
    is_held: Flags  # each node's three freedoms
    name_of: Callable[[int], str] = "node {}".format

    @cached_property
    def _chords_m(self) -> Floats:
        return np.asarray(self.nodes_m[self.ends[:, 1]] - self.nodes_m[self.ends[:, 0]])

    @cached_property
    def lengths_m(self) -> Floats:
        return np.asarray(np.hypot(*self._chords_m.T))

    @cached_property
    def freedoms(self) -> Indices:
        return (3 * self.ends[:, :, None] + np.arange(3)).reshape(-1, 6)

    @cached_property
    def chord_turns(self) -> Floats:
        """The turn of each bar's chord for a unit of each of its six freedoms."""
        cos, sin = self._chords_m.T / self.lengths_m**2
        return np.column_stack([sin, -cos, 0 * cos, -sin, cos, 0 * cos])

    @cached_property
    def shapes(self) -> Floats:
        cos, sin = self._chords_m.T / self.lengths_m
        shapes = np.zeros((len(cos), 3, 6))
        shapes[:, 0] = np.column_stack([-cos, -sin, 0 * cos, cos, sin, 0 * cos])
        shapes[:, 1:] = -self.chord_turns[:, None]
        shapes[:, 1, 2] = shapes[:, 2, 5] = 1
        return shapes

    def solver(self) -> Solver:
        """With every bar taut. Raises Mechanism, which names the node that moves."""
        is_held, turns = self.is_held.copy(), np.zeros(len(self.nodes_m), bool)
        turns[self.ends[~self.hinges]] = True
        is_held[:, 2] |= ~turns  # a pin has no rotation of its own
        stiffness = bar_stiffness(
            self.lengths_m, self.axial_kn, self.bending_knm2, self.shear_kn, self.hinges
        )
        return Solver(self.freedoms, self.shapes, stiffness, is_held.ravel(), self._moves)

    def _moves(self, shape: Floats) -> str:
        moves = np.abs(shape.reshape(-1, 3)[:, :2])
        node = int(np.hypot(*moves.T).argmax())
        way = "x" if moves[node, 0] > moves[node, 1] else "y"
        return (
            f"The frame is a mechanism: {self.name_of(node)} moves in {way} without straining any "
            "member."
        )

    def with_axial(self, share: Floats) -> "Frame":
        """With so much of each bar's axial stiffness."""
        return replace(self, axial_kn=self.axial_kn * share)

    def divided(self, parts: Indices) -> tuple["Frame", Indices]:
        """With each bar in so many equal parts, and the bar that each part comes from."""
        bars = np.repeat(np.arange(len(parts)), parts)
        place = np.arange(len(bars)) - np.repeat(np.cumsum(parts) - parts, parts)
        is_first, is_last = place == 0, place == parts[bars] - 1
        added = len(self.nodes_m) + np.cumsum(~is_last) - 1
        ends = np.column_stack(
            [
                np.where(is_first, self.ends[bars, 0], np.r_[0, added[:-1]]),
                np.where(is_last, self.ends[bars, 1], added),
            ]
        )
        along = ((place + 1) / parts[bars])[:, None]
        inner = (self.nodes_m[self.ends[bars, 0]] + along * self._chords_m[bars])[~is_last]
        nearest = np.r_[np.arange(len(self.nodes_m)), self.ends[bars, 0][~is_last]]
        frame = Frame(
            np.r_[self.nodes_m, inner],
            ends,
            self.axial_kn[bars],
            self.bending_knm2[bars],
            self.shear_kn[bars],
            self.hinges[bars] & np.column_stack([is_first, is_last]),
            self.tension_only[bars],
            np.r_[self.is_held, np.zeros((len(inner), 3), bool)],
            lambda node: self.name_of(int(nearest[node])),
        )
        return frame, bars
