"""Makes the model of a bridge of two frames: each frame's forces, with its members' limits."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from calcs.analysis.grillage import tributary
from calcs.analysis.solver import Floats, Mechanism
from calcs.capacity.checks import FAILED
from calcs.capacity.materials import Timber
from calcs.capacity.steel_shape import u_frame_critical_kn
from calcs.rating import member_limits
from calcs.rating.frame_forces import FrameForces, nodes_on_the_drawing
from calcs.rating.hangers import SlackAnalysis
from calcs.rating.layout import FrameMember
from calcs.rating.limits import Limit, Limits, Sections, Stiffness, write_limits
from calcs.rating.linear import LinearAnalysis
from calcs.rating.member_limits import Column
from calcs.rating.model import Analysis, Model, Survey, Weakest
from calcs.rating.results import Governing, MemberResult, Movement, StructuralMember
from calcs.rating.sections import Rigidity
from calcs.rating.steel_girders import corroded_to_class_4, refuse_class_4
from calcs.rating.structure import MemberState
from calcs.rating.timber import lasting_share, timber_member
from calcs.rating.traffic import Traffic
from calcs.sheet import OWN_RULE, Sheet, figure

if TYPE_CHECKING:
    from calcs.rating.frames import FrameBridge

__all__ = ["SIDES", "FrameModeller"]

SIDES = {"left": -1, "right": 1}
States = dict[str, MemberState]  # by the member's key within its frame
_SOUND = MemberState(member="")
_STANDING_FREE = ("top_chord", "arch")
_LANE_KN_PER_M, _TANDEM_KN = 30, 800  # about what load model 1 gives a frame, for its buckling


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
        self.bridge, self.layout = bridge, bridge.layout()
        self.nodes_m = nodes_on_the_drawing(self.layout)
        self._described = {each.key: each for each in bridge.members()}

    def _length_m(self, member: FrameMember) -> float:
        return self._described[f"left-{member.key}"].length_m or 0

    @cached_property
    def _weights_kn(self) -> Floats:
        weights, deck = np.zeros(len(self.nodes_m)), self.layout.deck_nodes
        weights[deck] = self.bridge.permanent_kn_per_m * tributary(self.nodes_m[deck, 0])
        for member in self.layout.frame_members:
            kn_per_m = member.section.weight_kn_per_m(self.bridge.wood_of(member.section))
            for ends in pairwise(member.nodes):
                weights[list(ends)] += kn_per_m * math.dist(*self.nodes_m[list(ends)]) / 2
        return weights

    def _rigidity(self, member: FrameMember, state: MemberState) -> Rigidity:
        """A member of which nothing is left fails by its resistance, and must not stop the solver."""
        wood = self.bridge.wood_of(member.section)
        built, left = (member.section.rigidity(each, wood) for each in (_SOUND, state))
        return Rigidity(*(max(now, 1e-4 * then) for now, then in zip(left, built, strict=True)))

    def states_of(self, side: str, states: dict[str, MemberState]) -> States:
        own = {key: state for key, state in states.items() if key.startswith(f"{side}-")}
        return {key.removeprefix(f"{side}-"): state for key, state in own.items()}

    def forces(self, side: str, states: States) -> dict[Stiffness, FrameForces]:
        """With the stiffness as built, and as inspected if that differs. Neither has broken members."""
        members = [
            each
            for each in self.layout.frame_members
            if not each.section.is_broken(states.get(each.key, _SOUND))
        ]
        if not members:
            raise Mechanism("No member of the frame is left.")
        built = [self._rigidity(each, _SOUND) for each in members]
        inspected = [self._rigidity(each, states.get(each.key, _SOUND)) for each in members]
        variants: dict[Stiffness, list[Rigidity]] = {"as built": built}
        if len(members) < len(self.layout.frame_members) and inspected == built:
            variants = {"as inspected": built}
        elif inspected != built:
            variants["as inspected"] = inspected
        y_m = SIDES[side] * self.bridge.frame_spacing_m / 2
        return {
            name: FrameForces(self.layout, members, rigidities, self._weights_kn, side, y_m)
            for name, rigidities in variants.items()
        }

    def _fifth_percentile(self, member: FrameMember) -> float:
        wood = self.bridge.wood_of(member.section)
        return wood.e_05 / wood.e_mean if wood else 1.0

    def _arch_lengths_m(self, forces: FrameForces) -> dict[str, float]:
        """The length of a pinned column with the same N_cr as each piece of an arch.

        The frame buckles under a uniform load. If rods can go slack, it also does so with traffic on
        either half, and the lowest N_cr counts.
        """
        arches = [
            n for n, m in enumerate(forces.members) if m.role == "arch" and not m.buckling_length_mm
        ]
        if not arches:
            return {}
        x_m = forces.deck_x_m
        along, loads = (x_m - x_m[0]) / np.ptp(x_m), [_LANE_KN_PER_M * tributary(x_m)]
        for half, quarter in (
            () if forces.is_linear else ((along <= 0.5, 0.25), (along >= 0.5, 0.75))
        ):
            loads.append(loads[0] * half)
            loads[-1][np.abs(along - quarter).argmin()] += _TANDEM_KN
        softer = np.array([self._fifth_percentile(each) for each in forces.members])
        critical = np.array([forces.critical_forces_kn(each, softer) for each in loads])
        lengths = {}
        for number in arches:
            found = critical[:, forces.bars[number]].max(axis=1)
            if found.any():
                bending = softer[number] * forces.frame.bending_knm2[forces.bars[number][0]]
                length = math.pi * math.sqrt(bending / found[found > 0].min())
                lengths[forces.members[number].key] = math.ceil(20 * length) / 20
        return lengths

    def _column(self, member: FrameMember, state: MemberState, arch_m: float | None) -> Column:
        bridge, length = self.bridge, 1e3 * self._length_m(member)
        side = member.side_buckling_length_mm
        if not side and member.role in _STANDING_FREE:
            side = bridge.side_buckling_length_mm
            if bridge.u_frame_kn_per_m:
                bending = (
                    self._fifth_percentile(member) * self._rigidity(member, state).side_bending_knm2
                )
                spacing = float(np.diff(self.nodes_m[self.layout.deck_nodes, 0]).max())
                critical = u_frame_critical_kn(bending, bridge.u_frame_kn_per_m, spacing) or 1
                side = max(1e3 * math.pi * math.sqrt(bending / critical), length)
        in_plane = member.buckling_length_mm or (1e3 * arch_m if arch_m else length)
        return Column(
            length, in_plane, side or length, member.section.net_share, member.is_pinned_bar
        )

    @cached_property
    def _curved_m3(self) -> float:
        """Half of the curved timber, which is about what sags under one load."""
        curved = [each for each in self.layout.frame_members if each.radius_m]
        return sum(math.prod(m.section.outside_mm) / 1e6 * self._length_m(m) for m in curved) / 2

    def _limits(self, member: FrameMember, state: MemberState, column: Column) -> list[Limit]:
        bridge, section, factors = self.bridge, member.section, self.bridge.factors
        service_class = max(bridge.service_class or 0, state.service_class or 0)
        lasting, share = 1.0, 1.0
        if bridge.service_class:  # a steel member's joint may well be in timber
            lasting = lasting_share(Timber.model_construct(service_class=service_class))
        yield_mpa = section.yield_mpa or bridge.yield_mpa or 0
        if wood := bridge.wood_of(section):
            width, depth = section.outside_mm
            sizes = {"width_mm": width, "depth_mm": depth, "lateral_length_mm": None}
            if not column.is_bar:
                sizes["lateral_length_mm"] = column.side_buckling_mm
            timber = timber_member(wood, service_class, factors, state, **sizes)
            opposite = (
                min(state.lost_width_opposite_mm or 0, state.lost_width_mm),
                min(state.lost_depth_opposite_mm or 0, state.lost_depth_mm),
            )
            limits = member_limits.timber_limits(timber, column, opposite, self.layout.acts_as)
            if member.radius_m and min(timber.remaining) >= 1:
                limits = limits + member_limits.across_the_grain(
                    timber, member.radius_m, self._curved_m3
                )
            if self.layout.acts_as == "pinned_truss":
                share = member_limits.PINNED_LIMIT
        elif section.material == "rod":
            diameter = section.rod_left_mm(state)
            limits = member_limits.rod_limits(
                diameter, yield_mpa, section.net_share, factors.gamma_m0
            )
        else:
            shape, built = (
                section.steel_left(each, yield_mpa, factors) for each in (state, _SOUND)
            )
            limits = member_limits.GONE
            if shape and built:
                limits = member_limits.steel_limits(shape, built, column, section.buckling_curve)
        return limits + member_limits.joint_limits(state, share, lasting)

    def _class_4_needs(self, forces: FrameForces, states: States) -> list[str]:
        """Raises NotAssessed for a section that was built as class 4 for what it mainly carries."""
        needs = []
        for number, member in enumerate(forces.members):
            if member.section.material != "steel":
                continue
            is_pushed = forces.permanent[forces.places(number)[0][:, 0]].min() < -1e-6
            if member.is_pinned_bar and not is_pushed:
                continue
            name = self._described[forces.key_of(member)].name
            for state in (_SOUND, states.get(member.key, _SOUND)):
                shape = member.section.steel_left(
                    state, self.bridge.yield_mpa or 0, self.bridge.factors
                )
                if shape and shape.section_class(1 if is_pushed else 0) == 4:
                    if state is _SOUND:
                        raise refuse_class_4(name, shape)
                    needs.append(corroded_to_class_4(name))
        return needs

    def _analysis(
        self, forces: FrameForces, stiffness: Stiffness, limits_of: dict[str, list[Limit]]
    ) -> Analysis:
        sections = [
            Sections(
                self._described[forces.key_of(each)],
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
            surfaces = forces.surfaces(divided=True)
            return LinearAnalysis(
                surfaces, forces.permanent, limits, roadway, stiffness, forces.describe
            )
        surfaces = forces.surfaces(divided=False)
        return SlackAnalysis(
            forces.responses, surfaces, limits, roadway, stiffness, forces.describe, forces.rod_keys
        )

    def _columns(self, forces: FrameForces, states: States) -> dict[str, Column]:
        arches = self._arch_lengths_m(forces)
        return {
            each.key: self._column(each, states.get(each.key, _SOUND), arches.get(each.key))
            for each in forces.members
        }

    def _broken(self, side: str, states: States) -> list[StructuralMember]:
        return [
            self._described[f"{side}-{each.key}"]
            for each in self.layout.frame_members
            if each.section.is_broken(states.get(each.key, _SOUND))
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

    def model(self, states: dict[str, MemberState]) -> Model:
        by_side = {side: self.states_of(side, states) for side in SIDES}
        is_mirrored = not states and self.bridge.footway_left_m == self.bridge.footway_right_m
        analyses: list[Analysis] = []
        needs, faults, frames = self._lateral_needs(), [], {}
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
            needs += self._class_4_needs(inspected, own)
            columns = self._columns(inspected, own)
            limits = {
                each.key: self._limits(each, own.get(each.key, _SOUND), columns[each.key])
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
        span_m = float(np.ptp(self.nodes_m[self.layout.deck_nodes, 0]))
        return Model(analyses, span_m, unchecked, needs, faults, deflect)

    def _lateral_needs(self) -> list[str]:
        members = self.layout.frame_members
        is_free = any(m.role in _STANDING_FREE and not m.side_buckling_length_mm for m in members)
        if is_free and not (self.bridge.side_buckling_length_mm or self.bridge.u_frame_kn_per_m):
            return [
                "Enter side_buckling_length_mm or u_frame_kn_per_m: until then, the top chord or "
                "the arch is taken to be held sideways at every node."
            ]
        return []

    def write_method(self, sheet: Sheet) -> None:
        """It solves the frame once, for its own weight and its buckling lengths, but rates nothing."""
        forces = self.forces("left", {})["as built"]
        method = (
            f"{len(self.nodes_m)} nodes and {len(forces.owner)} bars; Timoshenko beams, A / 1.2"
        )
        sheet.step("model", method, "two plane frames", "", "DuraTB 3.3.3")
        sheet.step("traffic", "to the cross-beams and the frames", "lever rule", "", OWN_RULE)
        if not forces.is_linear:
            formula = "solved for each load position; Q is then the secant up to the limit"
            sheet.step("rods", formula, "can go slack", "", "DuraTB 3.3.8")
        total = float(self._weights_kn.sum())
        sheet.step("G", "the deck and the frame's own weight, on each frame", total, "kN", OWN_RULE)
        if self.layout.acts_as != "frame":
            is_pinned = self.layout.acts_as == "pinned_truss"
            what = "every check of timber" if is_pinned else "(6.19) and (6.20)"
            most = member_limits.PINNED_LIMIT if is_pinned else member_limits.TRUSS_LIMIT
            sheet.step("truss limit", what, most, "", "EN 1995-1-1 9.2.1")
        columns, seen = self._columns(forces, {}), set()
        for member in forces.members:
            if (kind := (member.section, column := columns[member.key])) in seen:
                continue
            seen.add(kind)
            if member.section.material != "rod":
                formula = f"in its plane; sideways it is {figure(column.side_buckling_mm)} mm"
                if member.role == "arch" and not member.buckling_length_mm:
                    formula = f"π √(E_05 I / N_cr), by the lowest eigenvalue {formula}"
                sheet.step(
                    f"buckling length, {member.words}", formula, column.buckling_mm, "mm", OWN_RULE
                )
            limits = self._limits(member, _SOUND, column)
            axial = member_limits.for_a_bar(each for each in limits if each.check != "going slack")
            others = [each for each in limits if not each.axial]
            write_limits(sheet, f"{member.words} as built", axial + others)
