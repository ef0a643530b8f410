"""Bridges whose deck rests, through cross-beams, on two equal plane frames."""

from abc import abstractmethod
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.capacity.materials import CLASSES, Properties
from calcs.capacity.members import Length
from calcs.inputs import Inputs, Number, Whole
from calcs.rating.frame_forces import nodes_on_the_drawing
from calcs.rating.frame_model import SIDES, FrameModeller
from calcs.rating.layout import FrameMember, Layout
from calcs.rating.model import Model
from calcs.rating.results import Drawing, Line, Material, Rectangle, StructuralMember
from calcs.rating.sections import Section
from calcs.rating.structure import SUPPLIED_FIELDS, MemberState, Structure
from calcs.sheet import Sheet, figure

__all__ = ["FrameBridge", "FrameRating", "GeneratedBridge", "frame_inputs"]

_ABOVE_THE_DECK_M = 0.3
_DECK_M = 0.2  # as it is drawn


class FrameBridge(Structure):
    frame_spacing_m: Number = Field(ge=0.5, le=35, description="Between the two frames' centres.")
    permanent_kn_per_m: Number = Field(
        ge=0, le=1e4, description="The deck, on each frame. The frame's own weight is added."
    )
    strength_class: str | None = Field(
        None, max_length=40, examples=list(CLASSES), description="Of its timber."
    )
    properties: Properties | None = Field(None, description="For LVL, or another class.")
    service_class: Whole | None = Field(None, ge=1, le=3, description="Of its timber.")
    yield_mpa: Number | None = Field(None, ge=100, le=2000, description="Of its steel.")
    side_buckling_length_mm: Length | None = Field(
        None, description="Of the top chord or the arch, between the points that hold it sideways."
    )
    u_frame_kn_per_m: Number | None = Field(
        None,
        ge=1,
        le=1e8,
        description="In its place: the stiffness of a U-frame at each cross-beam.",
    )

    @abstractmethod
    def layout(self) -> Layout: ...

    def check_frame(self) -> None:
        """For each kind's last validator."""
        layout = self.layout()
        if self.strength_class and self.strength_class not in CLASSES:
            raise ValueError(f"strength_class must be one of: {', '.join(CLASSES)}.")
        for member in layout.frame_members:
            if member.section.material != "timber":
                if not (member.section.yield_mpa or self.yield_mpa):
                    raise ValueError(f"The {member.words} is of steel: enter yield_mpa.")
            elif not (self.wood_of(member.section) and self.service_class):
                raise ValueError(
                    f"The {member.words} is of timber: enter strength_class and service_class."
                )
        half, (left, right) = self.frame_spacing_m / 2, self.kerbs_m
        outside = max(-left, right) - half
        if nodes_on_the_drawing(layout)[:, 1].max() > _ABOVE_THE_DECK_M and outside > 1e-6:
            raise ValueError(
                f"The carriageway does not fit between frames that are {figure(2 * half)} m apart."
            )
        if outside > max(2 * half, 2.5):
            raise ValueError(f"The carriageway overhangs the frames by {figure(outside)} m.")
        self.check_states()

    def wood_of(self, section: Section) -> Properties | None:
        """None for steel."""
        if section.material != "timber":
            return None
        if section.strength_class:
            return CLASSES[section.strength_class]
        return self.properties or CLASSES.get(self.strength_class or "")

    def members(self) -> list[StructuralMember]:
        layout = self.layout()
        nodes = np.array(layout.nodes)
        return [
            _described(member, side, nodes) for side in SIDES for member in layout.frame_members
        ]

    def drawing(self) -> Drawing:
        layout = self.layout()
        nodes, half = nodes_on_the_drawing(layout), self.frame_spacing_m / 2
        at = [(x, z) for x, z in nodes.round(4).tolist()]
        edge, cut = max(self.roadway_m / 2, half), float(nodes[:, 0].max()) * 0.4999
        lines, shapes = [], [Rectangle(None, "timber", -edge, 0, 2 * edge, _DECK_M)]
        for side, sign in SIDES.items():
            for member in layout.frame_members:
                key, (width, depth) = f"{side}-{member.key}", member.section.outside_mm
                for start, end in pairwise(member.nodes):
                    lines.append(Line(key, at[start], at[end], depth / 1e3, sign * half))
                    (x_1, z_1), (x_2, z_2) = sorted((at[start], at[end]))
                    if x_1 <= cut < x_2:
                        top = float(np.interp(cut, (x_1, x_2), (z_1, z_2))) + depth / 2e3
                        left = sign * half - width / 2e3
                        sizes = width / 1e3, depth / 1e3
                        shapes.append(Rectangle(key, _material(member), left, top, *sizes))
        hinges = {
            at[member.nodes[0 if end == "start" else -1]]: None
            for member in layout.frame_members
            for end in member.hinges
            if not member.is_pinned_bar
        }
        supports = [at[each.node] for each in layout.supports if "y" in each.holds]
        roadway = (-edge, edge), self.kerbs_m, self.footways_m
        return Drawing(float(nodes[:, 0].max()), supports, *roadway, shapes, lines, [*hinges])

    def seconds(self) -> float:
        layout = self.layout()
        members, stations = layout.frame_members, len(layout.deck_nodes)
        bars = sum(len(member.nodes) - 1 for member in members)
        rods = sum(member.section.material == "rod" for member in members)
        loads = 6 + (len(self.legal_vehicles) or 5) + len(self.special_vehicles)
        each_load = 0.004 + 2e-4 * bars + 1.2e-5 * rods * stations * (10 + rods / 4)
        return (4 if self.states else 1) * (0.003 * len(members) + loads * each_load)

    def models(self, *states: dict[str, MemberState]) -> Iterator[Model]:
        return map(FrameModeller(self).model, states)

    def write_method(self, sheet: Sheet) -> None:
        FrameModeller(self).write_method(sheet)


def _material(member: FrameMember) -> Material:
    return "timber" if member.section.material == "timber" else "steel"


def _described(member: FrameMember, side: str, nodes: Any) -> StructuralMember:
    section = member.section
    is_rod, is_i = section.material == "rod", section.material == "steel"
    return StructuralMember(
        key=f"{side}-{member.key}",
        name=f"{side.capitalize()} {member.words}",
        role=member.role,
        material=_material(member),
        width_mm=None if is_rod else section.width_mm,
        depth_mm=None if is_rod else section.depth_mm,
        flange_mm=section.flange_mm if is_i else None,
        web_mm=section.web_mm if is_i else None,
        diameter_mm=section.diameter_mm if is_rod else None,
        length_m=round(float(np.hypot(*np.diff(nodes[member.nodes], axis=0).T).sum()), 4),
    )


class FrameRating(Layout, FrameBridge):
    """Rating factor, posting and permit of a bridge of two equal frames, given node by node."""

    title = "Rating of a frame bridge"

    @model_validator(mode="after")
    def _can_be_rated(self) -> Self:
        self.check_frame()
        return self

    def layout(self) -> Layout:
        return self


class Override(Inputs):
    member: str = Field(max_length=40, description="Its key in one frame, such as diagonal-3.")
    section: Section


class GeneratedBridge(FrameBridge):
    """Its frame follows from a few dimensions."""

    overrides: list[Override] = Field(
        [], max_length=300, description="Members whose section differs, in both frames."
    )

    @abstractmethod
    def generate(self) -> dict[str, Any]:
        """The fields of its Layout."""

    def layout(self) -> Layout:
        fields, sections = self.generate(), {each.member: each.section for each in self.overrides}
        for member in fields["frame_members"]:
            member["section"] = sections.pop(member["key"], member["section"])
        for key in sections:
            raise ValueError(f"overrides: the frame has no member {key}.")
        return Layout.model_validate(fields)


def frame_inputs(structure: FrameBridge) -> dict[str, Any]:
    """The inputs of `frame-rating` for the same bridge, whose members keep their keys."""
    shared = FrameBridge.model_fields.keys() - set(SUPPLIED_FIELDS)
    layout = structure.layout().model_dump(
        mode="json", include=set(Layout.model_fields), exclude_defaults=True
    )
    return {name: value for name, value in structure.entered().items() if name in shared} | layout
