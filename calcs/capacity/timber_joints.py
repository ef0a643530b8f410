"""Bolts, dowels and nails that join timber to timber. EN 1995-1-1, 8.2.2, 8.3.1, 8.5.1, 8.6."""

import math
from functools import partial
from typing import Any, Literal

import numpy as np
from pydantic import Field

from calcs.capacity.checks import Checks
from calcs.capacity.distances import least_distances
from calcs.capacity.dowels import write_embedment, write_yield_moment
from calcs.capacity.fasteners import least_protection
from calcs.capacity.groups import Fastening, Group, Row, check_group, row_of_bolts
from calcs.capacity.joints import Joint, Millimetres, write_capacity
from calcs.capacity.materials import Density, Properties
from calcs.capacity.members import Size
from calcs.capacity.section import judged
from calcs.inputs import Number, Whole
from calcs.sheet import Outcome, Sheet, figure

__all__ = [
    "LEFT_OUT",
    "Layers",
    "NailedJoint",
    "TimberJoint",
    "nailed_joint",
    "shear_plane_modes",
    "timber_joint",
    "write_bolt",
]

LEFT_OUT = (
    "the other member's rows, distances and splitting; the net section; a moment on the joint; "
    "the rope effect; hardwood; distances that were not entered"
)
# Table 8.1: k_ef by the spacing in diameters. Under 7 d the nails must be pre-drilled.
_NAIL_SPACINGS, _NAIL_EXPONENTS = (4, 7, 10, 14), (0.5, 0.7, 0.85, 1.0)


class Layers(Joint):
    shear_planes: Whole = Field(2, ge=1, le=2, description="Two for a member between two others.")
    outer_mm: Millimetres = Field(description="t_1: each outer member, or that under the head.")
    inner_mm: Millimetres = Field(
        description="t_2: the middle member, or the fastener's reach into the second."
    )
    member: Literal["inner", "outer"] = Field(
        "inner", description="Which of them this component is. The layout and the loss are its."
    )
    other_angle_deg: Number = Field(
        0, ge=0, le=90, description="Between force and grain in the other member."
    )
    other_density_kg_per_m3: Density | None = Field(None, description="ρ_k. Empty: the same.")
    lost_width_mm: Size = Field(0, description="Decayed. It is taken off this member's thickness.")

    @property
    def remaining(self) -> tuple[float, float]:
        """t_1 and t_2. Either of two outer members may be the one that has decayed."""
        if self.member == "outer":
            return max(self.outer_mm - self.lost_width_mm, 0), self.inner_mm
        return self.outer_mm, max(self.inner_mm - self.lost_width_mm, 0)

    @property
    def sound_width_mm(self) -> float:
        outer, inner = self.remaining
        return outer * self.shear_planes if self.member == "outer" else inner

    def outer_and_inner(self, angle_deg: float) -> list[tuple[Properties, float]]:
        """Each one's wood and angle, given the angle in this member."""
        density = self.other_density_kg_per_m3 or self.wood.rho_k
        other = self.wood.model_copy(update={"rho_k": density}), self.other_angle_deg
        own = self.wood, angle_deg
        return [own, other] if self.member == "outer" else [other, own]


class TimberJoint(Group, Layers):
    """Bolts or dowels that join timber to timber (EN 1995-1-1 8.2.2)."""

    fastener: Literal["bolt", "dowel"] = "bolt"
    diameter_mm: Number = Field(ge=6, le=30, description="What corrosion has left.")
    tensile_strength_mpa: Number = Field(ge=200, le=1500, description="f_u,k.")


class NailedJoint(Group, Layers):
    """Nails across the grain that join timber to timber, loaded sideways (EN 1995-1-1 8.3.1)."""

    shear_planes: Whole = Field(1, ge=1, le=2, description="Two for a member between two others.")
    diameter_mm: Number = Field(ge=1.5, le=8, description="Or the side of a square nail.")
    tensile_strength_mpa: Number = Field(600, ge=600, le=1500, description="f_u of the wire.")
    square: bool = Field(False, description="Square or grooved.")
    smooth: bool = Field(True, description="Not threaded or ringed.")
    predrilled: bool = False
    staggered: bool = Field(False, description="By at least a diameter, within each row.")


def shear_plane_modes(
    planes: int, d: float, moment: float, f_h: tuple[float, float], t: tuple[float, float]
) -> dict[str, float]:
    """Each failure mode's capacity for one plane in N, with no rope effect, by its letter.

    Sizes are in mm, the yield moment in Nmm and the embedment strengths in MPa, the outer
    member's first. EN 1995-1-1 (8.6) for one plane and (8.7) for two.
    """
    (f_1, f_2), (t_1, t_2) = f_h, t
    if min(t) <= 1e-6:
        return {"nothing is left": 0.0}
    beta, crushing = f_2 / f_1, f_1 * t_1 * d
    root = math.sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * moment / (f_1 * d * t_1**2))
    one_hinge = 1.05 * crushing / (2 + beta) * (root - beta)
    two_hinges = 1.15 * math.sqrt(2 * beta / (1 + beta)) * math.sqrt(2 * moment * f_1 * d)
    if planes == 2:
        return {"g": crushing, "h": 0.5 * f_2 * t_2 * d, "j": one_hinge, "k": two_hinges}
    ratio = t_2 / t_1
    root = math.sqrt(beta + 2 * beta**2 * (1 + ratio + ratio**2) + beta**3 * ratio**2)
    tilting = crushing / (1 + beta) * (root - beta * (1 + ratio))
    bending = 4 * beta * (1 + 2 * beta) * moment / (f_1 * d * t_2**2)
    root = math.sqrt(2 * beta**2 * (1 + beta) + bending)
    other_hinge = 1.05 * f_1 * t_2 * d / (1 + 2 * beta) * (root - beta)
    modes = (crushing, f_2 * t_2 * d, tilting, one_hinge, other_hinge, two_hinges)
    return dict(zip("abcdef", modes, strict=True))


def _write_planes(sheet: Sheet, joint: Layers, d: float, moment: float, f_h: list[float]) -> float:
    modes = shear_plane_modes(joint.shear_planes, d, moment, (f_h[0], f_h[1]), joint.remaining)
    listed = ", ".join(f"({letter}) {figure(newtons)}" for letter, newtons in modes.items())
    clause = "EN 1995-1-1 (8.7)" if joint.shear_planes == 2 else "EN 1995-1-1 (8.6)"
    sheet.step("F_v,Rk of a plane", f"the least of {listed}", min(modes.values()), "N", clause)
    return joint.shear_planes * min(modes.values())


def write_bolt(
    joint: Layers, d: float, tensile_strength_mpa: float, sheet: Sheet, angle_deg: float
) -> float:
    """One bolt's or dowel's characteristic capacity over its shear planes, in N."""
    f_h = [
        write_embedment(sheet, d, wood, angle, f"f_h,{number},k")
        for number, (wood, angle) in enumerate(joint.outer_and_inner(angle_deg), 1)
    ]
    moment = write_yield_moment(sheet, d, tensile_strength_mpa)
    return _write_planes(sheet, joint, d, moment, f_h)


def _write_nail(joint: NailedJoint, sheet: Sheet, angle_deg: float) -> float:
    d, f_h = joint.diameter_mm, []
    for number, (wood, _) in enumerate(joint.outer_and_inner(angle_deg), 1):
        if joint.predrilled:
            formula, strength = "0.082 (1 − 0.01 d) ρ_k", 0.082 * (1 - 0.01 * d) * wood.rho_k
        else:
            formula, strength = "0.082 ρ_k d^−0.3", 0.082 * wood.rho_k * d**-0.3
        sheet.step(f"f_h,{number},k", formula, strength, "MPa", "EN 1995-1-1 (8.15), (8.16)")
        f_h.append(strength)
    shape = 0.45 if joint.square else 0.3
    moment = shape * joint.tensile_strength_mpa * d**2.6
    sheet.step("M_y,Rk", f"{shape} · f_u · d^2.6", moment, "Nmm", "EN 1995-1-1 (8.14)")
    return _write_planes(sheet, joint, d, moment, f_h)


def _figures(
    checks: Checks, joint: TimberJoint | NailedJoint, fastening: Fastening, capacity_kn: float
) -> dict[str, Any]:
    kind = joint.fastener if isinstance(joint, TimberJoint) else "nail"
    one_fastener = fastening.write_one(Sheet("", ""), joint.angle_deg)
    return {
        "plane_capacity_kn": one_fastener / joint.shear_planes / 1e3,
        "capacity_kn": write_capacity(checks, capacity_kn, joint.force_kn),
        "least_protection": least_protection(
            checks.sheet, kind, joint.diameter_mm, joint.service_class
        ),
    }


def _check_bolts(checks: Checks, joint: TimberJoint) -> dict[str, Any]:
    d = joint.diameter_mm
    fastening = Fastening(
        write_one=partial(write_bolt, joint, d, joint.tensile_strength_mpa),
        clause="EN 1995-1-1 8.2.2",
        row=row_of_bolts(joint, d),
        size_mm=d,
        least=least_distances(joint.fastener, d, joint.angle_deg),
        sound_width_mm=joint.sound_width_mm,
    )
    return _figures(checks, joint, fastening, check_group(checks, joint, fastening))


def _row_of_nails(joint: NailedJoint) -> Row:
    exponent = 1.0
    if joint.spacing_mm and not joint.staggered:
        spacing = joint.spacing_mm / joint.diameter_mm
        exponent = float(np.interp(spacing, _NAIL_SPACINGS, _NAIL_EXPONENTS))
    formula = f"n^{figure(exponent)}"
    return Row(joint.in_a_row**exponent, formula, "EN 1995-1-1 (8.17), Table 8.1")


def _require_nailing(checks: Checks, joint: NailedJoint, rho_k: float) -> bool:
    d, (outer, inner) = joint.diameter_mm, joint.remaining
    reach, diameters = inner if joint.shear_planes == 1 else outer, 8 if joint.smooth else 6
    count = joint.in_a_row * joint.rows
    met = [
        checks.require("number of nails", "2 / n", 2, count, "EN 1995-1-1 8.3.1.1 (9)"),
        checks.require(
            "penetration", f"{diameters} d / reach", diameters * d, reach, "EN 1995-1-1 8.3.1.2"
        ),
    ]
    if not joint.predrilled:
        least, clause = max(7 * d, (13 * d - 30) * rho_k / 400), "EN 1995-1-1 8.3.1.1 (2)"
        thinnest = min(joint.outer_mm, joint.inner_mm)
        met += [
            checks.require(
                "thickness, not pre-drilled", "least / t", least, thinnest, "EN 1995-1-1 (8.18)"
            ),
            checks.require("diameter, not pre-drilled", "d / 6 mm", d, 6, clause),
            checks.require("density, not pre-drilled", "ρ_k / 500", rho_k, 500, clause),
        ]
    return all(met)


def _check_nails(checks: Checks, joint: NailedJoint) -> dict[str, Any]:
    d, rho_k = joint.diameter_mm, max(joint.wood.rho_k, joint.other_density_kg_per_m3 or 0)
    fastening = Fastening(
        write_one=partial(_write_nail, joint),
        clause="EN 1995-1-1 8.3.1",
        row=_row_of_nails(joint),
        size_mm=d,
        least=least_distances("nail", d, joint.angle_deg, rho_k, joint.predrilled),
        sound_width_mm=joint.sound_width_mm,
    )
    capacity = check_group(checks, joint, fastening)
    is_allowed = _require_nailing(checks, joint, rho_k)
    return _figures(checks, joint, fastening, capacity if is_allowed else 0.0)


def timber_joint(joint: TimberJoint) -> Outcome:
    """The verdict, the design capacity and one plane's characteristic capacity, both in kN."""
    return judged("Timber-to-timber joint", joint, _check_bolts, LEFT_OUT)


def nailed_joint(joint: NailedJoint) -> Outcome:
    """The verdict, the design capacity and one plane's characteristic capacity, both in kN."""
    unchecked = f"{LEFT_OUT}; species that split easily; nails in end grain"
    return judged("Nailed joint", joint, _check_nails, unchecked)
