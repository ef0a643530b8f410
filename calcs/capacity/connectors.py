"""Split rings, shear plates and toothed plates between timbers. EN 1995-1-1, 8.9 and 8.10."""

import math
from functools import partial
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from calcs.capacity.checks import Checks
from calcs.capacity.distances import least_distances
from calcs.capacity.groups import Fastening, Group, Row, check_group, row_of_bolts
from calcs.capacity.joints import write_capacity
from calcs.capacity.section import judged
from calcs.capacity.timber_joints import LEFT_OUT, Layers, write_bolt
from calcs.inputs import Number
from calcs.sheet import Outcome, Sheet, figure

__all__ = ["ConnectorJoint", "connector_joint"]


class ConnectorJoint(Group, Layers):
    """Split rings, shear plates or toothed plates between timbers (EN 1995-1-1 8.9, 8.10)."""

    connector: Literal["split_ring", "toothed_plate", "spiked_ring"] = Field(
        description="Shear plates count as split rings. Toothed plates are types C1 to C9, and "
        "spiked rings C10 and C11."
    )
    connector_mm: Number = Field(ge=30, le=200, description="d_c: its diameter, or its side.")
    embedment_mm: Number = Field(ge=2, le=50, description="h_e: its depth in each member.")
    bolt_mm: Number | None = Field(
        None, ge=6, le=30, description="The bolt adds its own capacity to a toothed connector's."
    )
    tensile_strength_mpa: Number = Field(300, ge=200, le=1500, description="f_u,k of the bolt.")

    @model_validator(mode="after")
    def _has_bolt(self) -> Self:
        if self.connector != "split_ring" and not self.bolt_mm:
            raise ValueError("A toothed connector needs bolt_mm.")
        return self

    @property
    def least_density(self) -> float:
        return min(self.wood.rho_k, self.other_density_kg_per_m3 or math.inf)

    @property
    def embedded_in(self) -> tuple[float, float]:
        """The thinnest member with a connector in one face, and the one with two (or infinity)."""
        outer, inner = self.remaining
        return (outer, inner) if self.shear_planes == 2 else (min(outer, inner), math.inf)


def _write_thickness_factor(joint: ConnectorJoint, sheet: Sheet) -> float:
    outer, inner = joint.embedded_in
    k_1 = min(1, outer / (3 * joint.embedment_mm), inner / (5 * joint.embedment_mm))
    sheet.step("k_1", "min(1, t_1 / 3 h_e, t_2 / 5 h_e)", k_1, "", "EN 1995-1-1 (8.62), (8.73)")
    return k_1


def _write_ring(joint: ConnectorJoint, sheet: Sheet, angle_deg: float) -> float:
    """One bolt's connectors, in N. An end that is not entered is taken at its least."""
    d, k_1, k_2 = joint.connector_mm, _write_thickness_factor(joint, sheet), 1.0
    if min(angle_deg, joint.other_angle_deg) <= 30:
        most = 1.25 if joint.in_a_row * joint.rows == 1 else 1.0
        k_2 = min(most, (joint.end_mm or 1.5 * d) / (2 * d))
        if max(angle_deg, joint.other_angle_deg) > 30:
            k_2 = min(k_2, 1)
    sheet.step("k_2", "min(k_a, a_3,t / 2 d_c) at a loaded end", k_2, "", "EN 1995-1-1 (8.63)")
    k_3 = min(1.75, joint.least_density / 350)
    modes = k_1 * k_2 * k_3 * 35 * d**1.5, k_1 * k_3 * joint.embedment_mm * 31.5 * d
    formula = f"min({figure(modes[0])}, {figure(modes[1])}), with k_3 = {figure(k_3)}"
    sheet.step("F_v,0,Rk", formula, min(modes), "N", "EN 1995-1-1 (8.61)")
    angle = math.radians(max(angle_deg, joint.other_angle_deg))
    slanted = min(modes) / ((1.3 + 0.001 * d) * math.sin(angle) ** 2 + math.cos(angle) ** 2)
    sheet.step("F_v,α,Rk", "F_v,0,Rk / (k_90 sin²α + cos²α)", slanted, "N", "EN 1995-1-1 (8.67)")
    return float(joint.shear_planes * slanted)


def _write_toothed(joint: ConnectorJoint, sheet: Sheet, angle_deg: float) -> float:
    """One bolt with its connectors, in N. An end that is not entered is taken at its least."""
    assert joint.bolt_mm is not None
    d, k_1 = joint.connector_mm, _write_thickness_factor(joint, sheet)
    constant, least, full = (18, 1.1, 1.5) if joint.connector == "toothed_plate" else (25, 1.5, 2)
    k_2 = min(1, (joint.end_mm or max(least * d, 7 * joint.bolt_mm, 80)) / (full * d))
    sheet.step("k_2", f"min(1, a_3,t / {full} d_c)", k_2, "", "EN 1995-1-1 (8.74) to (8.77)")
    k_3 = min(1.5, joint.least_density / 350)
    connector = constant * k_1 * k_2 * k_3 * d**1.5
    formula = f"{constant} k_1 k_2 k_3 d_c^1.5, with k_3 = {figure(k_3)}"
    sheet.step("F_v,Rk of a connector", formula, connector, "N", "EN 1995-1-1 (8.72)")
    bolt = write_bolt(joint, joint.bolt_mm, joint.tensile_strength_mpa, sheet, angle_deg)
    return float(joint.shear_planes * connector + bolt)


def _row_of_connectors(joint: ConnectorJoint) -> Row:
    count = joint.in_a_row
    effective = count if count <= 2 else max(2 + (1 - count / 20) * (count - 2), 2)
    row = Row(effective, "2 + (1 − n / 20) (n − 2)", "EN 1995-1-1 (8.71)")
    if joint.connector == "split_ring" or not joint.bolt_mm:
        return row
    return min(row, row_of_bolts(joint, joint.bolt_mm), key=lambda each: each.effective)


def _check_connectors(checks: Checks, joint: ConnectorJoint) -> dict[str, Any]:
    is_ring = joint.connector == "split_ring"
    fastening = Fastening(
        write_one=partial(_write_ring if is_ring else _write_toothed, joint),
        clause="EN 1995-1-1 8.9" if is_ring else "EN 1995-1-1 8.10",
        row=_row_of_connectors(joint),
        size_mm=joint.connector_mm,
        least=least_distances(joint.connector, joint.connector_mm, joint.angle_deg),
        sound_width_mm=joint.sound_width_mm,
    )
    capacity = check_group(checks, joint, fastening)
    (outer, inner), depth, clause = joint.embedded_in, joint.embedment_mm, "EN 1995-1-1 8.9 (2)"
    met = [checks.require("outer thickness", "2.25 h_e / t_1", 2.25 * depth, outer, clause)]
    if joint.shear_planes == 2:
        met.append(checks.require("inner thickness", "3.75 h_e / t_2", 3.75 * depth, inner, clause))
    return {"capacity_kn": write_capacity(checks, capacity if all(met) else 0.0, joint.force_kn)}


def connector_joint(joint: ConnectorJoint) -> Outcome:
    """The utilisations, the verdict and the design capacity in kN."""
    unchecked = f"{LEFT_OUT}; decay hidden between the members, where the connectors sit"
    return judged("Joint with connectors", joint, _check_connectors, unchecked)
