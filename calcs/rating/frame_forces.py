"""One frame of a bridge with one set of stiffnesses: its bars, and their forces under any load.

A bar has four effects: its axial force, the moment at its start and at its end, and its shear.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import pairwise

import numpy as np

from calcs.analysis.buckling import buckling_factor
from calcs.analysis.frame import Frame
from calcs.analysis.grillage import tributary
from calcs.analysis.plane_frame import held
from calcs.analysis.slack import SlackFrame
from calcs.analysis.solver import Floats, Indices
from calcs.analysis.surfaces import Surfaces, lever_shares
from calcs.rating.frame_loads import share_of_width
from calcs.rating.hangers import Responses
from calcs.rating.layout import FrameMember, Layout
from calcs.rating.model import Survey
from calcs.rating.results import Envelope, Governing, JointForces, Movement
from calcs.rating.sections import Rigidity

__all__ = ["EFFECTS", "FrameForces", "nodes_on_the_drawing"]

EFFECTS = 4
_STATIONS = 50  # at most, once the bays are divided to find where a line changes its sign
_TORN_APART_M = 10


def nodes_on_the_drawing(layout: Layout) -> Floats:
    """With x from the frame's left end, and z from the deck."""
    nodes = np.array(layout.nodes, float)
    return np.asarray(nodes - [nodes[:, 0].min(), nodes[layout.deck_nodes[0], 1]]).round(9)


class FrameForces:
    """Raises Mechanism. Members that are left out of `members` are broken.

    `weights_kn` is the permanent load on each node, and `y_m` where the frame stands.
    """

    def __init__(
        self,
        layout: Layout,
        members: Sequence[FrameMember],
        rigidities: Sequence[Rigidity],
        weights_kn: Floats,
        side: str,
        y_m: float,
    ) -> None:
        self.members, self.side, self.y_m = members, side, y_m
        self.nodes_m, self.deck = nodes_on_the_drawing(layout), np.array(layout.deck_nodes)
        counts = [len(member.nodes) - 1 for member in members]
        self.owner = np.repeat(np.arange(len(members)), counts)
        self.bars = np.split(np.arange(len(self.owner)), np.cumsum(counts)[:-1])
        self.frame = self._frame(layout, np.array(rigidities)[self.owner])
        self.solver = self.frame.solver()
        loads = np.zeros((len(self.nodes_m), 3, 1 + len(self.deck)))
        loads[:, 1, 0] = -weights_kn
        loads[self.deck, 1, 1 + np.arange(len(self.deck))] = -1
        self._loads = loads.reshape(-1, loads.shape[2])
        moved = self.solver.solve(self._loads)
        slack = SlackFrame(self.frame, self.solver, lambda bar: members[self.owner[bar]].words)
        self._moves = np.hstack([moved, slack.gap_moves])
        effects = self._effects(np.hstack([self.solver.forces @ moved, slack.gap_forces]))
        self.responses = Responses(effects, EFFECTS * slack.bars, slack)

    def _frame(self, layout: Layout, rigidities: Floats) -> Frame:
        ends = np.array([pair for member in self.members for pair in pairwise(member.nodes)])
        hinges, is_rod = np.zeros((len(ends), 2), bool), np.zeros(len(ends), bool)
        for member, bars in zip(self.members, self.bars, strict=True):
            is_rod[bars] = member.section.material == "rod"
            hinges[bars[0], 0], hinges[bars[-1], 1] = (
                "start" in member.hinges,
                "end" in member.hinges,
            )
        is_held = held(layout.supports, len(self.nodes_m))
        self.supports = np.flatnonzero(is_held[:, 1])
        is_held[np.setdiff1d(np.arange(len(is_held)), np.r_[ends.ravel(), self.deck])] = True
        axial, bending, shear, _ = rigidities.T
        hinges |= is_rod[:, None]
        return Frame(
            self.nodes_m, ends, axial, bending, shear, hinges, is_rod, is_held, self._name_of
        )

    def _name_of(self, node: int) -> str:
        return f"node {node}, at x = {self.nodes_m[node, 0]:.4g} m,"

    def _effects(self, forces: Floats) -> Floats:
        """A row for each column of the bars' forces. After the bars come the upward reactions."""
        axial, start, end = forces.T.reshape(forces.shape[1], -1, 3).transpose(2, 0, 1)
        bars = np.stack([axial, -start, end, (start + end) / self.frame.lengths_m], axis=2)
        reactions = self.solver.deformations.T @ forces
        reactions[:, : self._loads.shape[1]] -= self._loads
        return np.hstack([bars.reshape(len(bars), -1), reactions[3 * self.supports + 1].T])

    def key_of(self, member: FrameMember) -> str:
        return f"{self.side}-{member.key}"

    @property
    def rod_keys(self) -> list[str]:
        return [self.key_of(self.members[self.owner[bar]]) for bar in self.responses.slack.bars]

    @property
    def deck_x_m(self) -> Floats:
        return np.asarray(self.nodes_m[self.deck, 0])

    def causes(self, deck_kn: Floats) -> Floats:
        """Of the permanent load and these loads on the cross-beams, with no factors."""
        return np.asarray(self.responses.causes(np.ones(1), deck_kn[None])[0])

    @cached_property
    def permanent(self) -> Floats:
        return np.asarray(self.causes(np.zeros(len(self.deck))) @ self.responses.values)

    @property
    def is_linear(self) -> bool:
        """Whether no load on the deck can push a rod."""
        forces = self.responses.values[: 1 + len(self.deck), self.responses.rods]
        return bool((forces >= -1e-9).all())

    def surfaces(self, *, divided: bool) -> Surfaces:
        """Wheels reach the cross-beams, and these the two frames, by the lever rule."""
        x_m, lines = self.deck_x_m, self.responses.values[1 : 1 + len(self.deck)]
        if divided:
            parts = int(np.clip(_STATIONS // len(x_m), 1, 4))
            steps = np.arange((len(x_m) - 1) * parts + 1) / parts
            finer = np.interp(steps, np.arange(len(x_m)), x_m)
            x_m, lines = finer, lever_shares(x_m, finer) @ lines
        return Surfaces(x_m, lines.T[:, :, None].copy(), partial(_own_share, self.y_m))

    def critical_forces_kn(self, deck_kn: Floats, fifth_percentile: Floats) -> Floats:
        """Each bar's compression when the frame buckles under a multiple of this load, or 0.

        `fifth_percentile` is E_05 / E_mean for each member. Slack rods hold nothing.
        """
        causes, bars = self.causes(deck_kn), len(self.owner)
        axial = (causes @ self.responses.values)[: EFFECTS * bars : EFFECTS]
        share = fifth_percentile[self.owner]
        # A pinned bar's own buckling is checked by itself, and is not the frame's.
        bending = np.where(self.frame.hinges.all(axis=1), 0, self.frame.bending_knm2 * share)
        softer = replace(self.frame, bending_knm2=bending)
        share[self.responses.slack.bars[causes[1 + len(self.deck) :] > 0]] = 1e-6
        return np.asarray(
            (buckling_factor(softer.with_axial(share), axial) or 0) * np.maximum(-axial, 0)
        )

    def places(self, number: int) -> tuple[Indices, Floats]:
        """The N, M and V at both ends of each of a member's bars, and their x."""
        bars = self.bars[number]
        x_m = self.nodes_m[self.frame.ends[bars].ravel(), 0]
        effects = (EFFECTS * bars[:, None, None] + np.array([[0, 1, 3], [0, 2, 3]])).reshape(-1, 3)
        if self.members[number].is_pinned_bar:
            return effects[:1], x_m.mean(keepdims=True)
        return effects, x_m

    def describe(self, least: Floats, most: Floats) -> Survey:
        """The envelopes, the joints' forces and the uplift, from each effect's design values."""
        least, most = least.round(2) + 0.0, most.round(2) + 0.0
        size, envelopes, joints = np.maximum(-least, most), [], []
        for number, member in enumerate(self.members):
            (effects, x_m), key = self.places(number), self.key_of(member)
            axial, moments = effects[:, 0], effects[:, 1]
            envelope = Envelope(
                key,
                "axial",
                "kN",
                x_m.round(4).tolist(),
                least[axial].tolist(),
                most[axial].tolist(),
            )
            envelopes.append(envelope)
            if not member.is_pinned_bar:
                bending = {"least": least[moments].tolist(), "most": most[moments].tolist()}
                envelopes.append(replace(envelope, effect="moment", unit="kNm", **bending))
            for end in (0, -1):
                node, (n, m, v) = member.nodes[end], effects[end]
                forces = max(most[n], 0), max(-least[n], 0), size[v], size[m]
                joints.append(JointForces(key, node, *map(float, (*self.nodes_m[node], *forces))))
        uplift = -least[EFFECTS * len(self.owner) :].min(initial=0)
        return Survey([], envelopes, joints, float(uplift))

    def deflected(self, governing: Governing) -> list[Movement]:
        """Under the permanent load and the governing traffic, with no factors and no creep."""
        surfaces, x_m = self.surfaces(divided=False), self.deck_x_m
        edges, deck_kn = np.r_[x_m[0], x_m[0] + np.cumsum(tributary(x_m))], np.zeros(len(x_m))
        lengths = sum(np.diff(np.clip(edges, *stretch)) for stretch in governing.loaded_m)
        for lane in governing.lanes:
            width = share_of_width(surfaces, lane.left_m, lane.right_m)
            deck_kn += lane.distributed_kn_per_m2 * width * lengths
            for axle in lane.axles:
                share = _own_share(self.y_m, np.array([axle.y_m]))[0, 0]
                deck_kn += axle.load_kn * share * lever_shares(x_m, np.array([axle.x_m]))[0]
        causes = self.causes(deck_kn)
        moved = (self._moves @ causes).reshape(-1, 3)[:, :2]
        if np.abs(moved).max() > _TORN_APART_M:
            return []
        axial = ((causes @ self.responses.values)[::EFFECTS].round(2) + 0.0).tolist()
        at = [(x, z) for x, z in self.nodes_m.round(4).tolist()]
        by = [(x, z) for x, z in (1e3 * moved).round(3).tolist()]
        return [
            Movement(
                self.key_of(self.members[owner]), at[start], at[end], by[start], by[end], axial[bar]
            )
            for bar, (owner, (start, end)) in enumerate(
                zip(self.owner.tolist(), self.frame.ends, strict=True)
            )
        ]


def _own_share(frame_m: float, y_m: Floats) -> Floats:
    """Of the frame at this y, where the other stands opposite it."""
    return 0.5 + y_m[:, None] / (2 * frame_m)
