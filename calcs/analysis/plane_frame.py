"""The calculation `plane-frame`: the forces and displacements of a frame under loads at nodes."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.analysis.buckling import buckling_factor
from calcs.analysis.frame import Frame
from calcs.analysis.slack import Settled, solve_frame
from calcs.analysis.solver import Flags, Floats, Indices
from calcs.inputs import Inputs, Number, Whole
from calcs.sheet import Outcome, Sheet, figure

__all__ = ["End", "Node", "PlaneFrame", "Point", "Support", "check_layout", "held", "plane_frame"]

VERSION = "1"
MOST_MEMBERS = 20_000
SHORTEST_M = 1e-4
_MOST_OPERATIONS, _WHAT_IF_OPERATIONS = 3e10, 2e9
_WHAT_IF_MEMBERS_THAT_BUCKLE, _WHAT_IF_MEMBERS_THAT_SLACKEN = 2000, 10_000
_LISTED = 200  # members and nodes on a sheet
_FREEDOMS = ("x", "y", "rotation")

Node = Annotated[Whole, Field(ge=0, le=MOST_MEMBERS)]
Point = Annotated[
    list[Annotated[Number, Field(ge=-1e6, le=1e6)]], Field(min_length=2, max_length=2)
]
End = Literal["start", "end"]


class Bar(Inputs):
    nodes: list[Node] = Field(min_length=2, max_length=2, description="Two indexes, from 0.")
    ea_kn: Number = Field(ge=1e-3, le=1e15)
    ei_knm2: Number | None = Field(None, ge=1e-6, le=1e15, description="Empty: a pinned bar.")
    ga_kn: Number | None = Field(None, ge=1e-3, le=1e20, description="Empty: rigid in shear.")
    hinges: list[End] = Field([], max_length=2, description="The ends that carry no moment.")
    tension_only: bool = Field(False, description="A pinned bar that goes slack when pushed.")


class Support(Inputs):
    node: Node
    holds: list[Literal["x", "y", "rotation"]] = Field(min_length=1, max_length=3)


class Load(Inputs):
    node: Node
    x_kn: Number = Field(0, ge=-1e9, le=1e9)
    y_kn: Number = Field(0, ge=-1e9, le=1e9, description="Upwards is positive.")
    moment_knm: Number = Field(0, ge=-1e9, le=1e9, description="Anticlockwise is positive.")


def held(supports: Sequence[Support], nodes: int) -> Flags:
    is_held = np.zeros((nodes, 3), bool)
    for support in supports:
        is_held[support.node, [_FREEDOMS.index(way) for way in support.holds]] = True
    return is_held


def check_layout(
    nodes_m: Floats, ends: Indices, names: Sequence[str | int], may_be_alone: Sequence[int] = ()
) -> None:
    """Raises ValueError for a bar to no node, a bar of no length, or a loose node."""
    for bar, end in np.argwhere(ends >= len(nodes_m))[:1]:
        raise ValueError(
            f"Member {names[bar]} ends at node {ends[bar, end]}, and the nodes go from 0 to "
            f"{len(nodes_m) - 1}."
        )
    lengths = np.hypot(*(nodes_m[ends[:, 1]] - nodes_m[ends[:, 0]]).T)
    for bar in np.flatnonzero(lengths < SHORTEST_M)[:1]:
        raise ValueError(
            f"Member {names[bar]} has zero length, from node {ends[bar, 0]} to node {ends[bar, 1]}."
        )
    for node in np.setdiff1d(np.arange(len(nodes_m)), np.r_[ends.ravel(), may_be_alone])[:1]:
        raise ValueError(f"Node {node} is loose: no member reaches it.")


class PlaneFrame(Inputs):
    """Forces, displacements and buckling of a plane frame of bars and beams."""

    nodes: list[Point] = Field(
        min_length=2, max_length=MOST_MEMBERS + 1, description="[x, y] in m, with y upwards."
    )
    members: list[Bar] = Field(min_length=1, max_length=MOST_MEMBERS)
    supports: list[Support] = Field(max_length=MOST_MEMBERS + 1)
    loads: list[Load] = Field([], max_length=2 * MOST_MEMBERS)
    buckling: bool = Field(False, description="Also find the factor on the loads that buckles it.")

    @model_validator(mode="after")
    def _is_a_frame(self) -> Self:
        check_layout(np.array(self.nodes), self._ends(), range(len(self.members)))
        places = {
            "Support": [it.node for it in self.supports],
            "Load": [it.node for it in self.loads],
        }
        for what, nodes in places.items():
            for number, node in enumerate(nodes):
                if node >= len(self.nodes):
                    raise ValueError(f"{what} {number} is at node {node}, which is not there.")
        for number, bar in enumerate(self.members):
            if bar.tension_only and bar.ei_knm2:
                raise ValueError(f"Member {number} is tension-only, so it cannot have ei_knm2.")
        self._check_moments()
        if self._operations() > _MOST_OPERATIONS:
            raise ValueError("The frame is too large: too many members join distant nodes.")
        return self

    def _check_moments(self) -> None:
        if not (turned := [load.node for load in self.loads if load.moment_knm]):
            return
        frame = self.frame()
        resisted = {*frame.ends[~frame.hinges], *np.flatnonzero(frame.is_held[:, 2])}
        for node in turned:
            if node not in resisted:
                raise ValueError(f"The frame is a mechanism: node {node} is a pin, under a moment.")

    def _ends(self) -> Indices:
        return np.array([bar.nodes for bar in self.members])

    def _operations(self) -> float:
        """Roughly what one factorisation takes, by the profile of the renumbered matrix."""
        from scipy import sparse
        from scipy.sparse.csgraph import reverse_cuthill_mckee

        ends, count = self._ends(), len(self.nodes)
        joined = sparse.csr_array((np.ones(len(ends)), tuple(ends.T)), (count, count))
        renumbered = np.argsort(reverse_cuthill_mckee(joined))[ends]
        reach = np.zeros(count)
        np.maximum.at(reach, renumbered.max(axis=1), np.ptp(renumbered, axis=1))
        return float(27 * reach @ reach)

    def too_much_work(self) -> str | None:
        can_slacken = any(bar.tension_only for bar in self.members)
        if self.buckling and len(self.members) > _WHAT_IF_MEMBERS_THAT_BUCKLE:
            return f"buckling is found here for up to {_WHAT_IF_MEMBERS_THAT_BUCKLE:,} members"
        if can_slacken and len(self.members) > _WHAT_IF_MEMBERS_THAT_SLACKEN:
            return f"with tension-only members it may have {_WHAT_IF_MEMBERS_THAT_SLACKEN:,} here"
        if self._operations() * (10 if can_slacken or self.buckling else 1) > _WHAT_IF_OPERATIONS:
            return "too many of the frame's members join distant nodes"
        return None

    def frame(self) -> Frame:
        bars = self.members
        hinges = [
            [not bar.ei_knm2 or end in bar.hinges for end in ("start", "end")] for bar in bars
        ]
        return Frame(
            np.array(self.nodes, float),
            self._ends(),
            np.array([bar.ea_kn for bar in bars]),
            np.array([bar.ei_knm2 or 0.0 for bar in bars]),
            np.array([bar.ga_kn or np.inf for bar in bars]),
            np.array(hinges),
            np.array([bar.tension_only for bar in bars]),
            held(self.supports, len(self.nodes)),
        )

    def nodal_loads(self) -> Floats:
        loads = np.zeros((len(self.nodes), 3))
        for load in self.loads:
            loads[load.node] += load.x_kn, load.y_kn, load.moment_knm
        return loads.ravel()


def _without_noise(values: Floats, scale: float) -> Floats:
    return np.where(np.abs(values) <= 1e-11 * scale, 0.0, values)


def _sheet(inputs: PlaneFrame, found: Settled, forces: Floats, reactions: Floats) -> Sheet:
    sheet, method = Sheet("Plane frame", VERSION), "direct stiffness"
    for name in ("nodes", "members", "supports", "loads"):
        sheet.given(name, len(getattr(inputs, name)))
    for number, (bar, (axial, *moments)) in enumerate(
        zip(inputs.members[:_LISTED], forces, strict=False)
    ):
        formula = f"nodes {bar.nodes[0]} to {bar.nodes[1]}, EA {figure(bar.ea_kn)} kN"
        if found.is_slack[number]:
            formula += ", slack"
        sheet.step(f"N, member {number}", formula, float(axial), "kN", method)
        if bar.ei_knm2:
            formula = f"EI {figure(bar.ei_knm2)} kNm², the greater end"
            sheet.step(f"M, member {number}", formula, float(np.abs(moments).max()), "kNm", method)
    for support in inputs.supports[:_LISTED]:
        for way in dict.fromkeys(support.holds):
            value = float(reactions[support.node, _FREEDOMS.index(way)])
            unit = "kNm" if way == "rotation" else "kN"
            sheet.step(f"reaction, node {support.node}", f"in {way}", value, unit, method)
    moves = np.hypot(*found.moved[:, :2].T)
    formula = f"at node {moves.argmax()}"
    sheet.step("greatest displacement", formula, float(1e3 * moves.max()), "mm", method)
    if len(inputs.members) > _LISTED:
        sheet.warnings.append(f"The sheet lists the first {_LISTED} members. The result has all.")
    if moves.max() > np.ptp(inputs.nodes, axis=0).max() / 50:
        sheet.warnings.append(
            f"Node {moves.argmax()} moves more than a fiftieth of the frame's size, which a "
            "first-order analysis does not describe."
        )
    sheet.warnings.append("The analysis is linear and of first order. It checks no strength.")
    return sheet


def plane_frame(inputs: PlaneFrame) -> Outcome:
    """Lists in the order of the members and the nodes, in kN, kNm and mm. Tension is positive.

    End moments are positive where they stretch the right-hand side, as seen from the member's
    start: the underside of a member that is drawn from left to right.
    """
    frame, loads = inputs.frame(), inputs.nodal_loads()
    found = solve_frame(frame, loads)
    scale = float(np.abs(found.forces).max())
    forces = _without_noise(found.forces, scale)
    reactions = found.solver.reactions(found.moved.ravel(), loads).reshape(-1, 3)
    reactions = _without_noise(reactions, scale)
    sheet = _sheet(inputs, found, forces, reactions)
    moved = _without_noise(found.moved[:, :2], float(np.abs(found.moved[:, :2]).max()))
    result = {
        "axial_kn": forces[:, 0].tolist(),
        "peak_moment_knm": np.abs(forces[:, 1:]).max(axis=1).tolist(),
        "displacements_mm": (1e3 * moved).tolist(),
        "end_moments_knm": (forces[:, 1:] * [-1, 1] + 0.0).tolist(),
        "shear_kn": (forces[:, 1:].sum(axis=1) / frame.lengths_m).tolist(),
        "slack": np.flatnonzero(found.is_slack).tolist(),
        "reactions": [
            {"node": node, "x_kn": x_kn, "y_kn": y_kn, "moment_knm": moment_knm}
            for node in dict.fromkeys(support.node for support in inputs.supports)
            for x_kn, y_kn, moment_knm in [reactions[node].tolist()]
        ],
    }
    if inputs.buckling:
        factor = buckling_factor(frame.with_axial(np.where(found.is_slack, 0.0, 1)), forces[:, 0])
        formula = "the lowest eigenvalue, with no shear deformation"
        sheet.step("buckling factor", formula, factor or "none", "", "linear buckling")
        sheet.warnings.append("Pinned bars with no ei_knm2 cannot buckle between their nodes here.")
        return Outcome(result | {"buckling_factor": factor}, sheet)
    return Outcome(result, sheet)
