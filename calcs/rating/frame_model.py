"""Makes the model of a bridge of two frames: each frame's forces, with its members' limits."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from calcs.analysis.solver import Mechanism
from calcs.capacity.checks import FAILED
from calcs.rating.extremes import Extremes
from calcs.rating.frame_forces import FrameForces
from calcs.rating.frame_members import SOUND, FrameMembers, States
from calcs.rating.hangers import SlackAnalysis
from calcs.rating.limits import Limit, Limits, Sections, Stiffness
from calcs.rating.linear import LinearAnalysis
from calcs.rating.member_limits import PINNED_LIMIT, TRUSS_LIMIT
from calcs.rating.model import Analysis, Model, Survey, Weakest
from calcs.rating.results import Governing, MemberResult, Movement, StructuralMember
from calcs.rating.sections import Rigidity
from calcs.rating.structure import MemberState
from calcs.rating.traffic import Traffic
from calcs.sheet import OWN_RULE, Sheet

if TYPE_CHECKING:
    from calcs.rating.frames import FrameBridge

__all__ = ["SIDES", "FrameModeller"]

SIDES = {"left": -1, "right": 1}


@dataclass(frozen=True)
class _Known:
    """An analysis whose answer does not depend on the traffic."""

    members: list[MemberResult]
    failure: Governing | None = None

    def weakest(self, traffic: Traffic, below: float) -> Weakest:
        return (0.0, self.failure) if self.failure and below > 0 else (below, None)

    def survey(self, traffic: Traffic) -> Survey:
        return Survey(self.members)


@dataclass(frozen=True)
class _BothFrames:
    """The left frame's analysis, where the right frame is its mirror image."""

    left: Analysis

    def weakest(self, traffic: Traffic, below: float) -> Weakest:
        return self.left.weakest(traffic, below)

    def survey(self, traffic: Traffic) -> Survey:
        def right(key: str) -> str:
            return key.replace("left", "right", 1)

        found = self.left.survey(traffic)
        members = [
            replace(each, member=right(each.member), name=each.name.replace("Left", "Right", 1))
            for each in found.members
        ]
        return Survey(
            found.members + members,
            found.envelopes
            + [replace(each, member=right(each.member)) for each in found.envelopes],
            found.joints + [replace(each, member=right(each.member)) for each in found.joints],
            found.uplift_kn,
        )


class FrameModeller:
    def __init__(self, bridge: "FrameBridge") -> None:
        self.bridge, self.parts = bridge, FrameMembers(bridge)
        self.layout, self.nodes_m = self.parts.layout, self.parts.nodes_m

    def states_of(self, side: str, states: dict[str, MemberState]) -> States:
        own = {key: state for key, state in states.items() if key.startswith(f"{side}-")}
        return {key.removeprefix(f"{side}-"): state for key, state in own.items()}

    def forces(self, side: str, states: States) -> dict[Stiffness, FrameForces]:
        """With the stiffness as built, and as inspected if it differs. Broken members are out."""
        members = [
            each
            for each in self.layout.frame_members
            if not each.section.is_broken(states.get(each.key, SOUND))
        ]
        if not members:
            raise Mechanism("No member of the frame is left.")
        built = [self.parts.rigidity(each, SOUND) for each in members]
        inspected = [self.parts.rigidity(each, states.get(each.key, SOUND)) for each in members]
        variants: dict[Stiffness, list[Rigidity]] = {"as built": built}
        if len(members) < len(self.layout.frame_members) and inspected == built:
            variants = {"as inspected": built}
        elif inspected != built:
            variants["as inspected"] = inspected
        y_m = SIDES[side] * self.bridge.frame_spacing_m / 2
        return {
            name: FrameForces(self.layout, members, rigidities, self.parts.weights_kn, side, y_m)
            for name, rigidities in variants.items()
        }

    def _analysis(
        self, forces: FrameForces, stiffness: Stiffness, limits_of: dict[str, list[Limit]]
    ) -> Analysis:
        sections = [
            Sections(
                self.parts.described[forces.key_of(each)],
                limits_of[each.key],
                *forces.places(n),
                forces.y_m,
            )
            for n, each in enumerate(forces.members)
        ]
        limits, roadway = (
            Limits(sections, forces.permanent, self.bridge.factors),
            self.bridge.roadway,
        )
        if forces.is_linear:
            extremes = Extremes(forces.surfaces(divided=True), roadway)
            return LinearAnalysis(extremes, forces.permanent, limits, stiffness, forces.describe)
        surfaces = forces.surfaces(divided=False)
        return SlackAnalysis(
            forces.responses, surfaces, limits, roadway, stiffness, forces.describe, forces.rod_keys
        )

    def _broken(self, side: str, states: States) -> list[StructuralMember]:
        return [
            self.parts.described[f"{side}-{each.key}"]
            for each in self.layout.frame_members
            if each.section.is_broken(states.get(each.key, SOUND))
        ]

    def _collapse(self, side: str, broken: StructuralMember) -> _Known:
        member = next(m for m in self.layout.frame_members if f"{side}-{m.key}" == broken.key)
        x_m, y_m = (
            float(self.nodes_m[member.nodes, 0].mean()),
            SIDES[side] * self.bridge.frame_spacing_m / 2,
        )
        check = "a mechanism from the break"
        failure = Governing(
            broken.key, broken.name, check, x_m, y_m, "as inspected", [], "", 0, 0, 0, 0
        )
        return _Known([MemberResult(broken.key, broken.name, FAILED, check, 0)], failure)

    def _is_mirrored(self, by_side: dict[str, States]) -> bool:
        """Whether the two frames have the same traffic, the same joints and no damage."""
        left, right = (
            {
                key: state.model_dump(exclude_defaults=True, exclude={"member", "needs"})
                for key, state in own.items()
            }
            for own in by_side.values()
        )
        is_sound = all(found.keys() <= {"joint_kn", "joint_as_built_kn"} for found in left.values())
        return (
            is_sound and left == right and self.bridge.footway_left_m == self.bridge.footway_right_m
        )

    def _refuse_pushed_rods(self, forces: FrameForces) -> None:
        """A rod that still pushes after it has gone slack is all that holds the frame up."""
        pushes = -forces.permanent[forces.responses.rods]
        if len(pushes) and pushes.max() > 1e-3 * self.parts.weights_kn.sum():
            name = self.parts.described[forces.rod_keys[int(pushes.argmax())]].name
            raise Mechanism(
                f"The frame is a mechanism: the {name.lower()} is a rod, and goes slack under the "
                "permanent load."
            )

    def model(self, states: dict[str, MemberState]) -> Model:
        by_side = {side: self.states_of(side, states) for side in SIDES}
        is_mirrored = self._is_mirrored(by_side)
        analyses: list[Analysis] = []
        needs, faults, frames = self.parts.lateral_needs(), [], {}
        for side, own in list(by_side.items())[: 1 if is_mirrored else 2]:
            broken = self._broken(side, own)
            faults += [f"{each.name} is broken or gone: replace it." for each in broken]
            try:
                variants = self.forces(side, own)
            except Mechanism:
                self.forces(side, {})  # one that was built as a mechanism is refused
                analyses.append(self._collapse(side, broken[0]))
                continue
            inspected = [*variants.values()][-1]
            if not broken:
                self._refuse_pushed_rods(variants["as built"])
            needs += self.parts.class_4_needs(inspected, own) + self.parts.buckling_needs(inspected)
            columns = self.parts.columns(inspected, own)
            limits = {
                each.key: self.parts.limits(each, own.get(each.key, SOUND), columns[each.key])
                for each in inspected.members
            }
            for stiffness, forces in variants.items():
                analyses.append(self._analysis(forces, stiffness, limits))
                frames[side, stiffness] = forces
            gone = [
                MemberResult(each.key, each.name, FAILED, "broken or gone", 0) for each in broken
            ]
            analyses += [_Known(gone)] if gone else []
        if is_mirrored:
            analyses = [_BothFrames(each) for each in analyses]

        def deflect(governing: Governing) -> list[Movement]:
            forces = frames.get((governing.member.partition("-")[0], governing.stiffness))
            return forces.deflected(governing) if forces else []

        unchecked = [
            "the deck and the cross-beams",
            "wind bracing and U-frames",
            "moments from joints that are stiff or eccentric",
        ]
        return Model(analyses, self._shortest_span_m(), unchecked, needs, faults, deflect)

    def _shortest_span_m(self) -> float:
        """Between the supports that carry weight, and no more than the deck's length."""
        carrying = [each.node for each in self.layout.supports if "y" in each.holds]
        deck_m = np.ptp(self.nodes_m[self.layout.deck_nodes, 0])
        return float(np.diff(np.unique(self.nodes_m[carrying, 0])).min(initial=deck_m))

    def write_method(self, sheet: Sheet) -> None:
        """It solves the frame for its weight and its buckling lengths, but places no traffic."""
        forces = self.forces("left", {})["as built"]
        method = f"{len(self.nodes_m)} nodes and {len(forces.owner)} bars, with shear deformation"
        sheet.step("model", method, "two plane frames", "", "DuraTB 3.3.3")
        sheet.step("traffic", "to the cross-beams and the frames", "lever rule", "", OWN_RULE)
        if not forces.is_linear:
            formula = "solved for each load position; Q is then the secant up to the limit"
            sheet.step("rods", formula, "can go slack", "", "DuraTB 3.3.8")
        total = float(self.parts.weights_kn.sum())
        sheet.step("G", "the deck and the frame's own weight, on each frame", total, "kN", OWN_RULE)
        if self.layout.acts_as == "pinned_truss":
            sheet.step(
                "truss limit", "every check of timber", PINNED_LIMIT, "", "EN 1995-1-1 9.2.1"
            )
        elif self.layout.acts_as == "truss":
            sheet.step("truss limit", "(6.19) and (6.20)", TRUSS_LIMIT, "", "EN 1995-1-1 9.2.1")
        self.parts.write_resistances(sheet, forces, {})
        for side in SIDES:
            if states := self.states_of(side, self.bridge.member_states()):
                with suppress(Mechanism):  # the governing check then says so
                    inspected = [*self.forces(side, states).values()][-1]
                    self.parts.write_resistances(sheet, inspected, states)
