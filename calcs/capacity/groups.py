"""A group of fasteners that is loaded sideways: its rows, its distances and its splitting.

EN 1995-1-1, 8.1.2 and 8.1.4. What one fastener carries is given by the kind of joint.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Self

from pydantic import Field, model_validator

from calcs.capacity.checks import Checks
from calcs.capacity.decay import Loss
from calcs.capacity.distances import Least
from calcs.capacity.joints import Joint, Load, Millimetres, require_distances
from calcs.capacity.members import OPPOSITE, Size
from calcs.inputs import Number, Whole
from calcs.sheet import OWN_RULE, Sheet, figure

__all__ = ["Fastening", "Group", "Row", "check_group", "row_of_bolts"]


class Group(Joint):
    lost_depth_mm: Size | None = Field(None, description="Decayed. It takes out rows.")
    lost_depth_opposite_mm: Size | None = Field(None, description=OPPOSITE)
    in_a_row: Whole = Field(1, ge=1, le=100, description="Along the grain.")
    rows: Whole = Field(1, ge=1, le=100)
    spacing_mm: Millimetres | None = Field(None, description="a_1, along the grain.")
    row_spacing_mm: Millimetres | None = Field(None, description="a_2, across the grain.")
    edge_mm: Millimetres | None = Field(
        None, description="a_4: from the top or the bottom to the nearest row, as built."
    )
    force_kn: Load = Field(description="Design value.")
    angle_deg: Number = Field(0, ge=0, le=90, description="Between force and grain.")
    depth_mm: Millimetres | None = Field(None, description="Of the member, for splitting.")
    loaded_edge_mm: Millimetres | None = Field(None, description="h_e: to the farthest fastener.")
    splitting_shear_kn: Load | None = Field(
        None, description="The larger shear beside the joint. Empty: the force across the grain."
    )

    end_mm: Millimetres | None = Field(None, description="a_3,t: to the end that it pulls towards.")
    loaded_edge_distance_mm: Millimetres | None = Field(
        None, description="a_4,t: from the edge that it pulls towards to the nearest row."
    )

    @model_validator(mode="after")
    def _complete(self) -> Self:
        needed = []
        if self.in_a_row > 1:
            needed.append("spacing_mm")
        if self.angle_deg or self.splitting_shear_kn:
            needed += ["depth_mm", "loaded_edge_mm"]
        if lacking := [name for name in needed if getattr(self, name) is None]:
            raise ValueError(f"Needs {' and '.join(lacking)}.")
        if self.loaded_edge_mm and self.depth_mm and self.loaded_edge_mm >= self.depth_mm:
            raise ValueError("loaded_edge_mm must be less than depth_mm.")
        if (self.lost_depth_opposite_mm or 0) > (self.lost_depth_mm or 0):
            raise ValueError("lost_depth_opposite_mm must not exceed lost_depth_mm.")
        return self


@dataclass(frozen=True)
class Row:
    """How many of the fasteners in a row count, for a force along the grain."""

    effective: float
    formula: str
    clause: str


@dataclass(frozen=True)
class Fastening:
    """What one kind of joint brings to the check of its group."""

    # One fastener's characteristic capacity over all its planes, in N, at an angle in degrees.
    write_one: Callable[[Sheet, float], float]
    clause: str
    row: Row
    size_mm: float
    least: Least
    sound_width_mm: float


def row_of_bolts(joint: Group, diameter_mm: float) -> Row:
    count, spacing = joint.in_a_row, joint.spacing_mm or math.inf
    effective = min(count, count**0.9 * (spacing / (13 * diameter_mm)) ** 0.25)
    return Row(effective, "min(n, n^0.9 (a_1 / 13 d)^0.25)", "EN 1995-1-1 (8.34), (8.35)")


def _sound_rows(checks: Checks, joint: Group, fastening: Fastening) -> int:
    """A row counts while it has the least edge distance in sound wood."""
    if not joint.lost_depth_mm:
        return joint.rows
    if joint.depth_mm and joint.lost_depth_mm >= joint.depth_mm:
        rows = 0
    elif joint.edge_mm and (joint.row_spacing_mm or joint.rows == 1):
        spare = joint.edge_mm - fastening.least.edge * fastening.size_mm
        reached = (
            math.ceil((lost - spare) / (joint.row_spacing_mm or joint.edge_mm))
            for lost in Loss.of(joint.lost_depth_mm, joint.lost_depth_opposite_mm)
            if lost > max(spare, 0)
        )
        rows = max(joint.rows - sum(reached), 0)
    else:
        checks.needs.append(
            "The joint has lost depth: enter edge_mm and row_spacing_mm, which place its rows."
        )
        return joint.rows
    formula = f"of {joint.rows}, with {figure(fastening.least.edge)} d to the decay"
    checks.sheet.step("sound rows", formula, rows, "", OWN_RULE)
    return rows


def _check_distances(checks: Checks, joint: Group, fastening: Fastening) -> bool:
    least, distances = fastening.least, []
    if joint.in_a_row > 1:
        distances.append(("spacing", least.spacing, joint.spacing_mm))
    if joint.rows > 1:
        distances.append(("spacing of rows", least.row_spacing, joint.row_spacing_mm))
    distances += [
        ("edge distance", least.edge, joint.edge_mm),
        ("loaded end", least.loaded_end, joint.end_mm),
        ("loaded edge", least.loaded_edge, joint.loaded_edge_distance_mm),
    ]
    return require_distances(checks, fastening.size_mm, distances, least.clause)


def _check_splitting(checks: Checks, joint: Group, width: float) -> float:
    """Returns the force on the joint, in kN, at which the member splits."""
    if not (joint.depth_mm and joint.loaded_edge_mm):
        return math.inf
    design, lost = joint.design_factor, joint.lost_depth_mm or 0
    edge, splits = joint.loaded_edge_mm - lost, 0.0  # loss is worst on the loaded edge
    if edge > 0:
        splits = 14 * width * math.sqrt(edge / (1 - edge / (joint.depth_mm - lost))) / 1e3
    formula = f"14 b √(h_e / (1 − h_e / h)), with b = {figure(width)}"
    checks.sheet.step("F_90,Rk", formula, splits, "kN", "EN 1995-1-1 (8.4)")
    share = math.sin(math.radians(joint.angle_deg))  # of the force, across the grain
    across = joint.splitting_shear_kn or joint.force_kn * share
    if not (across or share):
        return math.inf
    checks.compare("splitting", "F_v,Ed / F_90,Rd", across, design * splits, "EN 1995-1-1 (8.2)")
    if joint.force_kn:
        share = across / joint.force_kn
    elif across > design * splits:
        return 0.0
    return design * splits / share if share else math.inf


def check_group(checks: Checks, joint: Group, fastening: Fastening) -> float:
    """Returns the greatest force, in kN, that passes every check."""
    sheet, count, row = checks.sheet, joint.in_a_row, fastening.row
    design, rows = joint.design_factor, _sound_rows(checks, joint, fastening)
    each = fastening.write_one(sheet, joint.angle_deg)
    along = row.effective
    effective = along + (count - along) * joint.angle_deg / 90
    if count > 1:
        formula = f"{row.formula}, rising to n across the grain"
        sheet.step("n_ef", formula, effective, "", row.clause)
    capacity = design * each * effective * rows / 1e3
    formula = (
        f"k_mod / γ_M · F_v,Rk · n_ef · rows = {figure(design)} · {figure(each / 1e3)} · "
        f"{figure(effective)} · {rows}"
    )
    sheet.step("F_v,Rd", formula, capacity, "kN", "EN 1995-1-1 (2.17), (8.1)")
    checks.compare("fasteners", "F_Ed / F_v,Rd", joint.force_kn, capacity, fastening.clause)
    if count > 1 and 0 < joint.angle_deg < 90:
        parallel, clause = fastening.write_one(Sheet("", ""), 0), "EN 1995-1-1 8.1.2 (5)"
        of_rows = design * parallel * along * rows / 1e3
        formula = (
            f"the same, along the grain = {figure(design)} · {figure(parallel / 1e3)} · "
            f"{figure(along)} · {rows}"
        )
        sheet.step("F_v,ef,Rd", formula, of_rows, "kN", "EN 1995-1-1 (8.1), (8.34)")
        cosine = math.cos(math.radians(joint.angle_deg))
        symbols = "F_Ed cos α / F_v,ef,Rd"
        checks.compare("force along the row", symbols, joint.force_kn * cosine, of_rows, clause)
        capacity = min(capacity, of_rows / cosine)
    capacity = min(capacity, _check_splitting(checks, joint, fastening.sound_width_mm))
    return capacity if _check_distances(checks, joint, fastening) else 0.0
