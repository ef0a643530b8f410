"""Where a timber member bears: a notched end, and contact at an angle to the grain."""

import math
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from calcs.capacity.checks import Checks
from calcs.capacity.joints import Load, Millimetres, write_capacity
from calcs.capacity.materials import Timber
from calcs.capacity.members import Decay, Force, Size
from calcs.capacity.section import judged, write_design_factor
from calcs.inputs import Number
from calcs.sheet import OWN_RULE, Outcome, figure

__all__ = [
    "AngledBearing",
    "NotchedSupport",
    "angled_bearing",
    "angled_strength",
    "notch_factor",
    "notched_support",
]

_K_N = {"lvl": 4.5, "solid": 5.0, "glulam": 6.5}  # EN 1995-1-1 (6.63)


class NotchedSupport(Decay, Timber):
    """Shear at a support where the beam is notched (EN 1995-1-1 6.5.2)."""

    width_mm: Millimetres
    depth_mm: Millimetres
    effective_depth_mm: Millimetres = Field(description="h_ef: what the notch leaves, as built.")
    notch: Literal["at_support", "opposite"] = Field(
        "at_support", description="The side that is cut away."
    )
    corner_mm: Size = Field(description="x: from the reaction to the corner of the notch.")
    notch_slope: Number = Field(
        0, ge=0, le=50, description="i: the taper's length over its height. 0 is a square notch."
    )
    shear_kn: Force = Field(0, description="Design value.")
    k_cr: Number | None = Field(None, ge=0.1, le=1, description="Empty: 0.67, or 1 for LVL.")

    @model_validator(mode="after")
    def _within_depth(self) -> Self:
        if self.effective_depth_mm > self.depth_mm:
            raise ValueError("effective_depth_mm must not exceed depth_mm.")
        return self


class AngledBearing(Decay, Timber):
    """Compression at an angle to the grain, as at the foot of a strut (EN 1995-1-1 6.2.2)."""

    width_mm: Millimetres = Field(description="Of the contact face.")
    contact_mm: Millimetres = Field(description="The contact face's other side.")
    angle_deg: Number = Field(ge=0, le=90, description="Between force and grain.")
    force_kn: Load = Field(description="Design value, square to the face.")
    k_c90: Number = Field(1, ge=1, le=1.75)


def notch_factor(
    product: str, depth_mm: float, effective_mm: float, corner_mm: float, slope: float
) -> float:
    """k_v, from 0 to 1, for a notch on the side of the support. EN 1995-1-1 (6.62)."""
    alpha = effective_mm / depth_mm
    if not 0 < alpha < 1:
        return 1.0 if alpha >= 1 else 0.0
    opening = math.sqrt(alpha * (1 - alpha))
    opening += 0.8 * corner_mm / depth_mm * math.sqrt(1 / alpha - alpha**2)
    toughness = _K_N[product] * (1 + 1.1 * slope**1.5 / math.sqrt(depth_mm))
    return float(min(1.0, toughness / (math.sqrt(depth_mm) * opening)))


def angled_strength(along_mpa: float, across_mpa: float, angle_deg: float) -> float:
    """The compressive strength at 0° to 90° to the grain, in MPa. EN 1995-1-1 (6.16)."""
    angle = math.radians(angle_deg)
    return along_mpa / (along_mpa / across_mpa * math.sin(angle) ** 2 + math.cos(angle) ** 2)


def _check_notch(checks: Checks, beam: NotchedSupport) -> dict[str, Any]:
    sheet, wood = checks.sheet, beam.wood
    width = max(beam.width_mm - beam.lost_width_mm, 0)
    effective = max(beam.effective_depth_mm - beam.lost_depth_mm, 0)
    if beam.lost_width_mm or beam.lost_depth_mm:
        sheet.step("b", "less what has decayed", width, "mm", OWN_RULE)
        sheet.step("h_ef", "less what has decayed", effective, "mm", OWN_RULE)
    k_v, formula = 1.0, "notched on the side opposite the support"
    if beam.notch == "at_support":
        # Decay in the seat deepens the notch, which is worse than decay in the top.
        k_v = notch_factor(wood.product, beam.depth_mm, effective, beam.corner_mm, beam.notch_slope)
        formula = "min(1, k_n (1 + 1.1 i^1.5 / √h) / (√h (√(α − α²) + 0.8 (x / h) √(1 / α − α²))))"
    sheet.step("k_v", formula, k_v, "", "EN 1995-1-1 (6.61), (6.62)")
    strength = k_v * write_design_factor(checks, beam) * wood.f_v
    k_cr = beam.k_cr or wood.crack_factor
    capacity = strength * k_cr * width * effective / 1.5e3
    formula = f"k_v f_v,d k_cr b h_ef / 1.5, with k_cr = {k_cr}"
    sheet.step("V_Rd", formula, capacity, "kN", "EN 1995-1-1 (6.60), (6.13a)")
    checks.compare("notch", "V_Ed / V_Rd", abs(beam.shear_kn), capacity, "EN 1995-1-1 (6.60)")
    if not beam.shear_kn:
        checks.needs.append("Enter the design shear, as shear_kn.")
    return {"k_v": k_v, "capacity_kn": capacity}


def _check_contact(checks: Checks, face: AngledBearing) -> dict[str, Any]:
    design, wood = write_design_factor(checks, face), face.wood
    characteristic = angled_strength(wood.f_c0, face.k_c90 * wood.f_c90, face.angle_deg)
    formula = "f_c,0,k / (f_c,0,k / (k_c,90 f_c,90,k) sin²α + cos²α)"
    checks.sheet.step("f_c,α,k", formula, characteristic, "MPa", "EN 1995-1-1 (6.16)")
    width = max(face.width_mm - face.lost_width_mm, 0)
    contact = max(face.contact_mm - face.lost_depth_mm, 0)
    formula = f"{figure(width)} · {figure(contact)}, of sound wood"
    checks.sheet.step("A", formula, width * contact, "mm²", OWN_RULE)
    capacity = design * characteristic * width * contact / 1e3
    symbols = "F_Ed / (A f_c,α,d)"
    checks.compare("bearing at an angle", symbols, face.force_kn, capacity, "EN 1995-1-1 (6.16)")
    return {
        "characteristic_strength_mpa": characteristic,
        "capacity_kn": write_capacity(checks, capacity, face.force_kn),
    }


def notched_support(beam: NotchedSupport) -> Outcome:
    """The verdict, k_v and the design shear capacity in kN of a notch with no reinforcement."""
    unchecked = "screws or rods that reinforce the notch; bearing; a split from its corner"
    return judged("Notched support", beam, _check_notch, unchecked)


def angled_bearing(face: AngledBearing) -> Outcome:
    """The verdict, the characteristic strength in MPa and the design capacity in kN."""
    unchecked = "shear behind the face; a force off the centre; decay hidden in the contact face"
    return judged("Bearing at an angle", face, _check_contact, unchecked)
