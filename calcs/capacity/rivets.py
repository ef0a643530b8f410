"""Rivets in shear, and the plate that they bear on. EN 1993-1-8 Table 3.4."""

import math

from pydantic import Field

from calcs.capacity.checks import Checks
from calcs.capacity.joints import Load, Millimetres, require_distances, write_capacity
from calcs.capacity.steel_section import Remaining, Thickness
from calcs.capacity.steel_shape import FROM_MEMORY
from calcs.inputs import Inputs, Number, PartialFactor, Whole
from calcs.sheet import Outcome, figure

__all__ = ["RivetedJoint", "riveted_joint"]

_CLAUSE = f"EN 1993-1-8 Table 3.4, {FROM_MEMORY}"
_LONG_JOINT_DIAMETERS = 15


class RivetedJoint(Inputs):
    """Shear and bearing of a riveted joint, on the plate that remains (EN 1993-1-8)."""

    hole_mm: Number = Field(ge=6, le=40, description="A driven rivet fills its hole.")
    rivet_strength_mpa: Number = Field(ge=200, le=800, description="f_ur.")
    rivets: Whole = Field(1, ge=1, le=1000)
    shear_planes: Whole = Field(1, ge=1, le=4, description="Of each rivet.")
    plate_mm: Thickness = Field(description="The least thickness that bears one way, as built.")
    remaining_plate_mm: Remaining | None = Field(
        None, description="What corrosion has left. Approved measurements lower it."
    )
    plate_strength_mpa: Number = Field(ge=200, le=1000, description="f_u.")
    end_mm: Millimetres = Field(description="e_1: from the end rivet to the end, along the force.")
    edge_mm: Millimetres = Field(description="e_2: to the edge, across the force.")
    spacing_mm: Millimetres | None = Field(None, description="p_1, along the force.")
    row_spacing_mm: Millimetres | None = Field(None, description="p_2, across the force.")
    joint_length_mm: Number | None = Field(
        None, ge=0, le=20_000, description="From the first rivet to the last, along the force."
    )
    force_kn: Load = Field(description="Design value, on all of them.")
    gamma_m2: PartialFactor = 1.25


def _shear_kn(checks: Checks, joint: RivetedJoint) -> float:
    """Of one rivet, over all its planes."""
    d = joint.hole_mm
    plane = 0.6 * joint.rivet_strength_mpa * math.pi * d**2 / 4 / joint.gamma_m2 / 1e3
    checks.sheet.step("F_v,Rd", "0.6 f_ur A_0 / γ_M2, for one plane", plane, "kN", _CLAUSE)
    beyond = (joint.joint_length_mm or 0) - _LONG_JOINT_DIAMETERS * d
    if beyond <= 0:
        return plane * joint.shear_planes
    long_joint = max(1 - beyond / (200 * d), 0.75)
    formula = "1 − (L − 15 d) / (200 d), at least 0.75"
    checks.sheet.step("β_Lf", formula, long_joint, "", f"EN 1993-1-8 (3.5), {FROM_MEMORY}")
    return plane * joint.shear_planes * long_joint


def _bearing_kn(checks: Checks, joint: RivetedJoint, plate_mm: float) -> float:
    """Of the worst placed rivet, which stands for all."""
    d = joint.hole_mm
    across = [2.5, 2.8 * joint.edge_mm / d - 1.7]
    along = [1, joint.end_mm / (3 * d), joint.rivet_strength_mpa / joint.plate_strength_mpa]
    if joint.row_spacing_mm:
        across.append(1.4 * joint.row_spacing_mm / d - 1.7)
    if joint.spacing_mm:
        along.append(joint.spacing_mm / (3 * d) - 0.25)
    k_1, alpha = max(min(across), 0), max(min(along), 0)
    bearing = k_1 * alpha * joint.plate_strength_mpa * d * plate_mm / joint.gamma_m2 / 1e3
    formula = (
        f"k_1 α_b f_u d t / γ_M2, with k_1 = {figure(k_1)}, α_b = {figure(alpha)} and "
        f"t = {figure(plate_mm)}"
    )
    checks.sheet.step("F_b,Rd", formula, bearing, "kN", _CLAUSE)
    return bearing


def _check_rivets(checks: Checks, joint: RivetedJoint, plate_mm: float) -> float:
    """Returns the greatest force, in kN, that passes every check."""
    shear = joint.rivets * _shear_kn(checks, joint)
    bearing = joint.rivets * _bearing_kn(checks, joint, plate_mm)
    checks.compare("rivets in shear", "F_Ed / (n F_v,Rd)", joint.force_kn, shear, _CLAUSE)
    checks.compare("rivets in bearing", "F_Ed / (n F_b,Rd)", joint.force_kn, bearing, _CLAUSE)
    least = [
        ("end distance", 1.2, joint.end_mm),
        ("edge distance", 1.2, joint.edge_mm),
        ("spacing", 2.2, joint.spacing_mm),
        ("spacing of rows", 2.4, joint.row_spacing_mm),
    ]
    clause = f"EN 1993-1-8 Table 3.3, {FROM_MEMORY}"
    return min(shear, bearing) if require_distances(checks, joint.hole_mm, least, clause) else 0.0


def riveted_joint(joint: RivetedJoint) -> Outcome:
    """The utilisations, the verdict and the capacity in kN of rivets under a centric force."""
    checks, sound = Checks("Riveted joint"), Checks()
    checks.sheet.given_fields(joint)
    left = joint.plate_mm if joint.remaining_plate_mm is None else joint.remaining_plate_mm
    if joint.rivets > 1 and not (joint.spacing_mm or joint.row_spacing_mm):
        checks.needs.append("Enter the rivets' spacing_mm or row_spacing_mm.")
    capacity = _check_rivets(checks, joint, min(left, joint.plate_mm))
    _check_rivets(sound, joint, joint.plate_mm)
    return checks.outcome(
        "the plates' net section and block tearing; tension in the rivets; a moment on the joint; "
        "loose rivets and lost heads",
        capacity_kn=write_capacity(checks, capacity, joint.force_kn),
        as_built_utilisation=sound.utilisation,
    )
