"""A block or a plug of wood that tears out round a group of fasteners. EN 1995-1-1 Annex A."""

import math
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from calcs.capacity.checks import Checks
from calcs.capacity.dowels import write_embedment, write_yield_moment
from calcs.capacity.joints import Joint, Load, write_capacity
from calcs.capacity.members import Size
from calcs.capacity.section import judged, write_design_factor
from calcs.inputs import Number
from calcs.sheet import OWN_RULE, Outcome, Sheet, figure

__all__ = ["BlockShear", "block_shear"]


class BlockShear(Joint):
    """Block and plug shear of one timber layer beside a steel plate (EN 1995-1-1 Annex A)."""

    thickness_mm: Number = Field(ge=5, le=5000, description="t_1: the layer, or the reach into it.")
    tension_length_mm: Size = Field(description="L_net,t: across the group, less the holes.")
    shear_length_mm: Size = Field(
        description="L_net,v: along both outer rows to the end, less the holes."
    )
    plate: Literal["both_sides", "thick", "thin"] | None = Field(
        None,
        description="With a plate on both sides, the whole thickness tears. With one, a plug may. "
        "A slotted-in plate counts as thick.",
    )
    diameter_mm: Number | None = Field(None, ge=2, le=30, description="A plug needs it.")
    tensile_strength_mpa: Number | None = Field(None, ge=200, le=1500, description="f_u,k.")
    force_kn: Load = Field(description="Design value, along the grain, on this layer.")
    lost_width_mm: Size = Field(0, description="Decayed. It is taken off the thickness.")
    lost_depth_mm: Size = Field(0, description="Decayed. Beyond edge_mm it eats into the block.")
    edge_mm: Size = Field(0, description="From the top or the bottom to the nearest row, as built.")

    @property
    def has_one_plate(self) -> bool:
        return self.plate in ("thick", "thin")

    @model_validator(mode="after")
    def _has_fastener(self) -> Self:
        if self.has_one_plate and not (self.diameter_mm and self.tensile_strength_mpa):
            raise ValueError("One plate needs diameter_mm and tensile_strength_mpa.")
        return self


def _write_plug_depth(sheet: Sheet, joint: BlockShear, t_1: float) -> float | None:
    """t_ef of the failure mode that governs. None where the whole thickness is crushed."""
    if not joint.has_one_plate or not (joint.diameter_mm and joint.tensile_strength_mpa and t_1):
        return None
    bearing = write_embedment(sheet, joint.diameter_mm, joint.wood, 0) * joint.diameter_mm
    hinge = write_yield_moment(sheet, joint.diameter_mm, joint.tensile_strength_mpa) / bearing
    # Each mode's capacity over f_h d, by (8.9) to (8.11), and its t_ef.
    modes: list[tuple[float, float | None]]
    if joint.plate == "thin":
        modes = [(0.4 * t_1, 0.4 * t_1), (1.15 * math.sqrt(2 * hinge), 1.4 * math.sqrt(hinge))]
    else:
        one_hinge = t_1 * (math.sqrt(2 + 4 * hinge / t_1**2) - 1)
        modes = [(t_1, None), (one_hinge, one_hinge), (2.3 * hinge**0.5, 2 * hinge**0.5)]
    _, depth = min(modes, key=lambda mode: mode[0])
    if depth is not None:
        sheet.step("t_ef", "of the governing mode", depth, "mm", "EN 1995-1-1 (A.6), (A.7)")
    return depth


def _check_block(checks: Checks, joint: BlockShear) -> dict[str, Any]:
    sheet, wood, t_1 = checks.sheet, joint.wood, max(joint.thickness_mm - joint.lost_width_mm, 0)
    across, along = joint.tension_length_mm, joint.shear_length_mm
    if (inside := joint.lost_depth_mm - joint.edge_mm) > 0:
        across, along = max(across - inside, 0), along / 2
        formula = "decay has reached an outer row, so its side of the block is lost"
        sheet.step("L_net,v", formula, along, "mm", OWN_RULE)
    sheared = along * t_1
    if (depth := _write_plug_depth(sheet, joint, t_1)) is not None:
        # A plug that needs more area than the whole block does not form.
        sheared = min(along / 2 * (across + 2 * depth), sheared)
    sheet.step("A_net,t", "L_net,t t_1", across * t_1, "mm²", "EN 1995-1-1 (A.2)")
    formula = "L_net,v t_1" if depth is None else "min(L_net,v t_1, L_net,v (L_net,t + 2 t_ef) / 2)"
    sheet.step("A_net,v", formula, sheared, "mm²", "EN 1995-1-1 (A.3)")
    tension, shear = 1.5 * across * t_1 * wood.f_t0 / 1e3, 0.7 * sheared * wood.f_v / 1e3
    formula = (
        f"max(1.5 A_net,t f_t,0,k, 0.7 A_net,v f_v,k) = max({figure(tension)}, {figure(shear)})"
    )
    sheet.step("F_bs,Rk", formula, max(tension, shear), "kN", "EN 1995-1-1 (A.1)")
    if joint.plate is None and shear > tension:
        checks.needs.append("Shear governs, and a plug may tear first: enter the plate.")
    capacity = write_design_factor(checks, joint) * max(tension, shear)
    checks.compare("block shear", "F_Ed / F_bs,Rd", joint.force_kn, capacity, "EN 1995-1-1 Annex A")
    return {
        "characteristic_kn": max(tension, shear),
        "capacity_kn": write_capacity(checks, capacity, joint.force_kn),
    }


def block_shear(joint: BlockShear) -> Outcome:
    """The verdict, and the characteristic and the design capacity in kN."""
    unchecked = "the fasteners; the steel plates; the joint's other layers; decay in the end grain"
    return judged("Block shear", joint, _check_block, unchecked)
