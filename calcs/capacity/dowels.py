"""Dowels and bolts in slotted-in steel plates."""

import math
from collections import Counter
from functools import partial
from typing import Literal, Self

from pydantic import Field, model_validator

from calcs.capacity.checks import Checks
from calcs.capacity.distances import least_distances
from calcs.capacity.groups import Fastening, Group, check_group, row_of_bolts
from calcs.capacity.joints import Joint, Millimetres
from calcs.capacity.materials import Properties
from calcs.capacity.members import Size
from calcs.inputs import Number, Whole
from calcs.sheet import Sheet, figure

__all__ = ["DowelConnection", "check_dowels", "write_embedment", "write_yield_moment"]


class _Dowels(Joint):
    fastener: Literal["dowel", "bolt"] = "dowel"
    diameter_mm: Number = Field(ge=6, le=30, description="What corrosion has left.")
    tensile_strength_mpa: Number = Field(ge=200, le=1500, description="f_u,k.")
    plates: Whole = Field(1, ge=1, le=20)
    outer_mm: Size = Field(description="t_1: the outer timber, or the dowel's reach into it.")
    inner_mm: Millimetres | None = Field(None, description="t_2: the timber between two plates.")
    lost_width_mm: Size = Field(
        0, description="Decayed. It is taken off each outer layer, and the rest off the inner ones."
    )


class DowelConnection(Group, _Dowels):
    """Dowels or bolts through slotted-in steel plates (DuraTB 3.5.1, EN 1995-1-1 8.2.3)."""

    @model_validator(mode="after")
    def _has_inner_layer(self) -> Self:
        if self.plates > 1 and self.inner_mm is None:
            raise ValueError("Needs inner_mm.")
        return self

    @property
    def timber_mm(self) -> float:
        """The width of all layers, as built."""
        return 2 * self.outer_mm + (self.plates - 1) * (self.inner_mm or 0)

    @property
    def remaining(self) -> tuple[float, list[float]]:
        """Each outer layer and the inner ones. Either side may be the one that has decayed."""
        inner, beyond = self.inner_mm or 0, max(self.lost_width_mm - self.outer_mm, 0)
        layers = [min(max(n * inner - beyond, 0), inner) for n in range(1, self.plates)]
        return max(self.outer_mm - self.lost_width_mm, 0), layers


def write_embedment(
    sheet: Sheet, d: float, wood: Properties, angle_deg: float, symbol: str = "f_h,α,k"
) -> float:
    """Returns f_h,α,k in MPa, of softwood or LVL, for a bolt or a dowel of up to 30 mm."""
    k_90, angle = (1.30 if wood.product == "lvl" else 1.35) + 0.015 * d, math.radians(angle_deg)
    f_h = 0.082 * (1 - 0.01 * d) * wood.rho_k / (k_90 * math.sin(angle) ** 2 + math.cos(angle) ** 2)
    formula = "0.082 (1 − 0.01 d) ρ_k / (k_90 sin²α + cos²α)"
    sheet.step(symbol, formula, f_h, "MPa", "EN 1995-1-1 (8.31) to (8.33)")
    return f_h


def write_yield_moment(sheet: Sheet, d: float, tensile_strength_mpa: float) -> float:
    moment = float(0.3 * tensile_strength_mpa * d**2.6)
    sheet.step("M_y,Rk", "0.3 · f_u,k · d^2.6", moment, "Nmm", "EN 1995-1-1 (8.30)")
    return moment


def _write_fastener(joint: DowelConnection, sheet: Sheet, angle_deg: float) -> float:
    """One fastener's characteristic capacity over all its shear planes, in N."""
    d, (outer, inner_layers) = joint.diameter_mm, joint.remaining
    f_h = write_embedment(sheet, d, joint.wood, angle_deg)
    moment = write_yield_moment(sheet, d, joint.tensile_strength_mpa)
    crushing, hinges = f_h * outer * d, 2.3 * math.sqrt(moment * f_h * d)
    modes = [crushing, math.sqrt(2 * crushing**2 + 4 * moment * f_h * d) - crushing, hinges]
    sheet.step(
        "outer plane", f"min({', '.join(map(figure, modes))})", min(modes), "N", "DuraTB (0.16)"
    )
    total = 2 * min(modes)
    for thickness, layers in Counter(inner_layers).items():
        modes = [0.5 * f_h * thickness * d, hinges]
        formula = f"min({', '.join(map(figure, modes))}), in {layers} of {figure(thickness)} mm"
        sheet.step("inner plane", formula, min(modes), "N", "DuraTB (0.17)")
        total += 2 * layers * min(modes)
    return total


def check_dowels(checks: Checks, joint: DowelConnection) -> float:
    """Returns the greatest force, in kN, that passes every check."""
    d, (outer, inner_layers) = joint.diameter_mm, joint.remaining
    fastening = Fastening(
        write_one=partial(_write_fastener, joint),
        clause="EN 1995-1-1 8.2.3",
        row=row_of_bolts(joint, d),
        size_mm=d,
        least=least_distances(joint.fastener, d, joint.angle_deg),
        sound_width_mm=2 * outer + sum(inner_layers),
    )
    return check_group(checks, joint, fastening)
