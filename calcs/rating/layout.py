"""One of a bridge's two equal frames, node by node."""

from itertools import pairwise
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.analysis.plane_frame import End, Node, Point, Support, check_layout
from calcs.capacity.members import Length
from calcs.inputs import Inputs, Number
from calcs.rating.sections import Section

__all__ = ["MOST_BARS", "FrameMember", "Layout", "Role"]

MOST_BARS, MOST_DECK_NODES, MOST_RODS = 300, 41, 80
Role = Literal["top_chord", "bottom_chord", "diagonal", "post", "arch", "tie", "hanger", "member"]


class FrameMember(Inputs):
    key: str = Field(pattern=r"^[a-z][a-z0-9-]{0,39}$", description="Such as diagonal-3.")
    role: Role = "member"
    nodes: list[Node] = Field(
        min_length=2, max_length=41, description="Indexes from 0. More than two make it curved."
    )
    section: Section
    hinges: list[End] = Field([], max_length=2, description="The ends that carry no moment.")
    buckling_length_mm: Length | None = Field(
        None, description="In the frame's plane. Empty: its length, or for an arch, by eigenvalue."
    )
    side_buckling_length_mm: Length | None = Field(
        None, description="Empty: the bridge's for a top chord or an arch, else its length."
    )
    radius_m: Number | None = Field(
        None,
        ge=1,
        le=1e4,
        description="Of curved timber that is not reinforced across the grain. Its nodes must go "
        "from left to right.",
    )

    @property
    def words(self) -> str:
        return self.key.replace("-", " ")

    @property
    def is_pinned_bar(self) -> bool:
        return len(self.nodes) == 2 and (
            len(set(self.hinges)) == 2 or self.section.material == "rod"
        )


class Layout(Inputs):
    nodes: list[Point] = Field(min_length=2, max_length=400, description="[x, y] in m, y upwards.")
    frame_members: list[FrameMember] = Field(min_length=1, max_length=MOST_BARS)
    supports: list[Support] = Field(max_length=100)
    deck_nodes: list[Node] = Field(
        min_length=2,
        max_length=MOST_DECK_NODES,
        description="Where the cross-beams bear, from left to right, with the deck's two ends.",
    )
    acts_as: Literal["truss", "pinned_truss", "frame"] = Field(
        "truss", description="EN 1995-1-1 9.2.1 lowers what the timber of a truss may carry."
    )

    @model_validator(mode="after")
    def _is_a_frame(self) -> Self:
        members, count = self.frame_members, len(self.nodes)
        keys = [member.key for member in members]
        if twice := [key for key in keys if keys.count(key) > 1]:
            raise ValueError(f"Two members have the key {twice[0]}.")
        bars = [(member.key, pair) for member in members for pair in pairwise(member.nodes)]
        rods = [member for member in members if member.section.material == "rod"]
        if len(bars) > MOST_BARS or len(rods) > MOST_RODS:
            raise ValueError(
                f"The frame is too large: it may have {MOST_BARS} bars, of which {MOST_RODS} rods."
            )
        for rod in rods:
            if len(rod.nodes) > 2:
                raise ValueError(f"Member {rod.key} is a rod, so it must be straight.")
        for node in (*self.deck_nodes, *(support.node for support in self.supports)):
            if node >= count:
                raise ValueError(f"There is no node {node}: the nodes go from 0 to {count - 1}.")
        on_ground = {each.node for each in self.supports if {"x", "y"} <= set(each.holds)}
        ends, alone = np.array([pair for _, pair in bars]), [*on_ground & set(self.deck_nodes)]
        check_layout(np.array(self.nodes), ends, [key for key, _ in bars], alone)
        if (np.diff(np.array(self.nodes)[self.deck_nodes, 0]) < 0.05).any():
            raise ValueError("deck_nodes must go from left to right, at least 0.05 m apart.")
        if np.ptp(self.nodes, axis=0).max() > 300:
            raise ValueError("The frame is too large: it may be 300 m long.")
        return self
