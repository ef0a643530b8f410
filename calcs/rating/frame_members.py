"""What a frame's members weigh, how stiff they are, how they buckle and what they resist."""

import math
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from calcs.analysis.grillage import tributary
from calcs.analysis.solver import Floats
from calcs.capacity.materials import Timber
from calcs.capacity.steel_shape import u_frame_critical_kn
from calcs.rating import member_limits
from calcs.rating.frame_forces import FrameForces, nodes_on_the_drawing
from calcs.rating.layout import FrameMember
from calcs.rating.limits import Limit, write_limits
from calcs.rating.member_limits import SLACK, Column
from calcs.rating.sections import Rigidity
from calcs.rating.steel_girders import corroded_to_class_4, refuse_class_4
from calcs.rating.structure import MemberState
from calcs.rating.timber import lasting_share, timber_member
from calcs.sheet import OWN_RULE, Sheet, figure

if TYPE_CHECKING:
    from calcs.rating.frames import FrameBridge

__all__ = ["SOUND", "FrameMembers", "States"]

States = dict[str, MemberState]  # by the member's key within its frame
SOUND = MemberState(member="")
_STANDING_FREE = ("top_chord", "arch")
_LANE_KN_PER_M, _TANDEM_KN = 30, 800  # about what load model 1 gives a frame, for its buckling


class FrameMembers:
    def __init__(self, bridge: "FrameBridge") -> None:
        self.bridge, self.layout = bridge, bridge.layout()
        self.nodes_m = nodes_on_the_drawing(self.layout)
        self.described = {each.key: each for each in bridge.members()}

    def _length_m(self, member: FrameMember) -> float:
        return self.described[f"left-{member.key}"].length_m or 0

    @cached_property
    def weights_kn(self) -> Floats:
        weights, deck = np.zeros(len(self.nodes_m)), self.layout.deck_nodes
        weights[deck] = self.bridge.permanent_kn_per_m * tributary(self.nodes_m[deck, 0])
        for member in self.layout.frame_members:
            kn_per_m = member.section.weight_kn_per_m(self.bridge.wood_of(member.section))
            for ends in pairwise(member.nodes):
                weights[list(ends)] += kn_per_m * math.dist(*self.nodes_m[list(ends)]) / 2
        return weights

    def rigidity(self, member: FrameMember, state: MemberState) -> Rigidity:
        """A member with nothing left fails by its resistance, and must not stop the solver."""
        wood = self.bridge.wood_of(member.section)
        built, left = (member.section.rigidity(each, wood) for each in (SOUND, state))
        return Rigidity(*(max(now, 1e-4 * then) for now, then in zip(left, built, strict=True)))

    def _fifth_percentile(self, member: FrameMember) -> float:
        wood = self.bridge.wood_of(member.section)
        return wood.e_05 / wood.e_mean if wood else 1.0

    def _arch_lengths_m(self, forces: FrameForces) -> dict[str, float]:
        """The length of a pinned column with the same N_cr as each piece of an arch.

        The frame buckles under a uniform load. If rods can go slack, it also does so with traffic
        on either half, and the lowest N_cr counts.
        """
        arches = [
            n for n, m in enumerate(forces.members) if m.role == "arch" and not m.buckling_length_mm
        ]
        if not arches:
            return {}
        x_m = forces.deck_x_m
        along, loads = (x_m - x_m[0]) / np.ptp(x_m), [_LANE_KN_PER_M * tributary(x_m)]
        halves = [] if forces.is_linear else [(along <= 0.5, 0.25), (along >= 0.5, 0.75)]
        for half, quarter in halves:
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
                    self._fifth_percentile(member) * self.rigidity(member, state).side_bending_knm2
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

    def limits(self, member: FrameMember, state: MemberState, column: Column) -> list[Limit]:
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
            shape, built = (section.steel_left(each, yield_mpa, factors) for each in (state, SOUND))
            limits = member_limits.GONE
            if shape and built:
                limits = member_limits.steel_limits(shape, built, column, section.buckling_curve)
        return limits + member_limits.joint_limits(state, share, lasting)

    def class_4_needs(self, forces: FrameForces, states: States) -> list[str]:
        """Raises NotAssessed for a section that was built as class 4 for what it mainly carries."""
        needs = []
        for number, member in enumerate(forces.members):
            if member.section.material != "steel":
                continue
            is_pushed = forces.permanent[forces.places(number)[0][:, 0]].min() < -1e-6
            if member.is_pinned_bar and not is_pushed:
                continue
            name = self.described[forces.key_of(member)].name
            for state in (SOUND, states.get(member.key, SOUND)):
                shape = member.section.steel_left(
                    state, self.bridge.yield_mpa or 0, self.bridge.factors
                )
                if shape and shape.section_class(1 if is_pushed else 0) == 4:
                    if state is SOUND:
                        raise refuse_class_4(name, shape)
                    needs.append(corroded_to_class_4(name))
        return needs

    def columns(self, forces: FrameForces, states: States) -> dict[str, Column]:
        arches = self._arch_lengths_m(forces)
        return {
            each.key: self._column(each, states.get(each.key, SOUND), arches.get(each.key))
            for each in forces.members
        }

    def lateral_needs(self) -> list[str]:
        members = self.layout.frame_members
        is_free = any(m.role in _STANDING_FREE and not m.side_buckling_length_mm for m in members)
        if is_free and not (self.bridge.side_buckling_length_mm or self.bridge.u_frame_kn_per_m):
            return [
                "Enter side_buckling_length_mm or u_frame_kn_per_m: until then, the top chord or "
                "the arch is taken to be held sideways at every node."
            ]
        return []

    def buckling_needs(self, forces: FrameForces) -> list[str]:
        """A strut with no role may be a piece of an arch or of a free chord, and far longer."""
        for number, member in enumerate(forces.members):
            if member.role != "member" or member.section.material == "rod":
                continue
            is_pushed = forces.permanent[forces.places(number)[0][:, 0]].min() < -1e-6
            is_known_in_plane = member.is_pinned_bar or member.buckling_length_mm
            if is_pushed and not (is_known_in_plane and member.side_buckling_length_mm):
                return [
                    f"Members such as {member.key} are compressed, and are taken to be held at "
                    "both ends: give each its role, or its two buckling lengths."
                ]
        return []

    def write_resistances(self, sheet: Sheet, forces: FrameForces, states: States) -> None:
        """Of each member that has a state, or with no states, of one member of each kind."""
        columns, seen = self.columns(forces, states), set()
        for member in forces.members:
            column, is_rod = columns[member.key], member.section.material == "rod"
            kind = member.section, None if is_rod else column
            if (states and member.key not in states) or (not states and kind in seen):
                continue
            seen.add(kind)
            whose = f"{forces.side} {member.words}" if states else f"{member.words} as built"
            if not is_rod:
                formula = "in the frame's plane"
                if member.role == "arch" and not member.buckling_length_mm:
                    formula = "π √(E_05 I / N_cr), from the lowest eigenvalue"
                formula += f"; sideways it is {figure(column.side_buckling_mm)} mm"
                sheet.step(f"l_ef, {whose}", formula, column.buckling_mm, "mm", OWN_RULE)
            limits = self.limits(member, states.get(member.key, SOUND), column)
            axial = member_limits.for_a_bar(each for each in limits if each.check != SLACK)
            alone = [replace(it, formula=it.formula or "with no other force") for it in axial]
            write_limits(sheet, whose, alone + [each for each in limits if not each.axial])
