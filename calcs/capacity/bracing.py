"""A timber brace that holds compressed members sideways. EN 1995-1-1, 9.2.5."""

import math
from typing import Any, Self

from pydantic import Field, model_validator

from calcs.capacity.checks import Checks
from calcs.capacity.joints import Load
from calcs.capacity.materials import Product
from calcs.capacity.members import Actions, Length, Member
from calcs.capacity.section import check_section, judged
from calcs.inputs import Number, Whole
from calcs.sheet import OWN_RULE, Outcome, figure

__all__ = ["Bracing", "bracing"]

# Table 9.2, at the safe end of each range
_K_S, _K_F3 = 4, 30
_K_F = {"solid": 50, "glulam": 80, "lvl": 80}


class Bracing(Member):
    """Strength and stiffness of a brace that holds compressed members (EN 1995-1-1 9.2.5)."""

    brace_length_mm: Length
    brace_angle_deg: Number = Field(
        0, ge=0, le=80, description="Between the brace and the direction in which it holds."
    )
    joint_kn_per_mm: Number | None = Field(
        None, gt=0, le=1e6, description="The stiffness of each of its two end joints."
    )
    bay_mm: Length = Field(description="a: between the points that are held.")
    held_members: Whole = Field(1, ge=1, le=100, description="How many lean on this brace.")
    held_product: Product = "solid"
    held_force_kn: Load = Field(0, description="N_d: the mean design compression in each.")
    held_moment_knm: Load = Field(0, description="Of each beam whose compressed edge is held.")
    held_depth_mm: Length | None = Field(None, description="Of such a beam.")
    held_k_crit: Number = Field(0, ge=0, le=1, description="Of such a beam with no bracing.")
    system_span_m: Number | None = Field(
        None, ge=1, le=500, description="If it is the end diagonal of a bracing truss: its span."
    )
    wind_kn_per_m: Load = Field(0, description="Design value, along that truss.")
    system_deflection_mm: Number | None = Field(
        None, ge=0, le=1e4, description="Of that truss, under q_d and the wind."
    )

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.held_moment_knm and not self.held_depth_mm:
            raise ValueError("held_moment_knm needs held_depth_mm.")
        if self.wind_kn_per_m and not self.system_span_m:
            raise ValueError("wind_kn_per_m needs system_span_m.")
        return self


def _write_system(checks: Checks, brace: Bracing, compression_kn: float, span_m: float) -> float:
    """Returns q_d in kN/m."""
    load = min(1, math.sqrt(15 / span_m)) * brace.held_members * compression_kn / (_K_F3 * span_m)
    formula = f"min(1, √(15 / l)) n N_d / ({_K_F3} l)"
    checks.sheet.step("q_d", formula, load, "kN/m", "EN 1995-1-1 (9.37), (9.38)")
    if brace.system_deflection_mm is None:
        checks.needs.append("Enter how far the bracing truss deflects, as system_deflection_mm.")
    else:
        limit, clause = span_m * 1e3 / 500, "EN 1995-1-1 9.2.5.3 (2)"
        checks.compare("sway", "deflection / (l / 500)", brace.system_deflection_mm, limit, clause)
    return load


def _check_stiffness(checks: Checks, brace: Bracing, needed_kn_per_m: float) -> None:
    """Without its joints a brace is stiffer, so one that fails even so is known to fail."""
    width, depth = brace.remaining
    stiffness = brace.wood.e_mean * width * depth / brace.brace_length_mm  # N/mm, which is kN/m
    if brace.joint_kn_per_mm is None:
        checks.needs.append("Enter the stiffness of the brace's joints, as joint_kn_per_mm.")
    elif stiffness:
        stiffness = 1 / (1 / stiffness + 2 / (brace.joint_kn_per_mm * 1e3))
    stiffness *= math.cos(math.radians(brace.brace_angle_deg)) ** 2
    checks.sheet.step("stiffness", "cos²α / (l / E A + 2 / K)", stiffness, "kN/m", OWN_RULE)
    checks.compare("stiffness", "C / stiffness", needed_kn_per_m, stiffness, "EN 1995-1-1 (9.34)")


def _check_brace(checks: Checks, brace: Bracing) -> dict[str, Any]:
    sheet, compression = checks.sheet, brace.held_force_kn
    if brace.held_depth_mm:
        compression += (1 - brace.held_k_crit) * brace.held_moment_knm * 1e3 / brace.held_depth_mm
        sheet.step("N_d", "N + (1 − k_crit) M_d / h", compression, "kN", "EN 1995-1-1 (9.36)")
    if not (brace.held_force_kn or brace.held_moment_knm):
        checks.needs.append("Enter what the brace holds, as held_force_kn or held_moment_knm.")
    needed = brace.held_members * _K_S * compression * 1e3 / brace.bay_mm
    sheet.step("C", f"n · {_K_S} N_d / a", needed, "kN/m", "EN 1995-1-1 (9.34)")
    share = _K_F[brace.held_product]
    stabilising = holding = brace.held_members * compression / share
    sheet.step("F_d", f"n N_d / {share}", stabilising, "kN", "EN 1995-1-1 (9.35)")
    load = None
    if span := brace.system_span_m:
        load = _write_system(checks, brace, compression, span)
        holding = max(stabilising, load * span / 2) + brace.wind_kn_per_m * span / 2
    force = holding / math.cos(math.radians(brace.brace_angle_deg))
    sheet.step(
        "force in the brace", f"{figure(holding)} / cos α, either way", force, "kN", OWN_RULE
    )
    for direction in (1, -1):
        length = brace.brace_length_mm
        actions = Actions.model_construct(
            axial_kn=direction * force, buckling_length_mm=length, length_mm=length
        )
        check_section(checks, brace, actions)
    _check_stiffness(checks, brace, needed)
    return {
        "stabilising_force_kn": stabilising,
        "least_stiffness_kn_per_m": needed,
        "stability_load_kn_per_m": load,
        "brace_force_kn": force,
    }


def bracing(brace: Bracing) -> Outcome:
    """The verdict, the stabilising force in kN and the least stiffness in kN/m."""
    unchecked = "the strength of its joints; what it is anchored to; members that are not straight"
    return judged("Bracing", brace, _check_brace, unchecked)
