"""Tapered, curved and pitched timber members. EN 1995-1-1, 6.4."""

import math
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from calcs.capacity.checks import Checks
from calcs.capacity.materials import size_factor
from calcs.capacity.section import (
    TimberSection,
    check_section,
    check_uneven_loss,
    judged,
    left_out,
    require_actions,
)
from calcs.inputs import Number
from calcs.sheet import Outcome, figure

__all__ = ["CurvedBeam", "TaperedBeam", "curved_beam", "tapered_beam"]

_F_T90 = {"solid": 0.4, "glulam": 0.5}  # EN 338:2016, EN 14080:2013
_REFERENCE_M3 = 0.01


class _Shaped(TimberSection):
    f_t90_mpa: Number | None = Field(
        None, ge=0.05, le=5, description="Tension across the grain. LVL needs its declared value."
    )

    @model_validator(mode="after")
    def _has_strength_across(self) -> Self:
        if self.wood.product == "lvl" and not self.f_t90_mpa:
            raise ValueError("LVL needs f_t90_mpa.")
        return self

    @property
    def f_t90(self) -> float:
        return self.f_t90_mpa or _F_T90[self.wood.product]


class TaperedBeam(_Shaped):
    """A section of a beam with one edge cut at an angle to the grain (EN 1995-1-1 6.4.2)."""

    taper_deg: Number = Field(ge=0, le=30, description="Between the cut edge and the grain.")
    cut_edge: Literal["tension", "compression"] = "tension"


class CurvedBeam(_Shaped):
    """The apex of a curved, double tapered or pitched beam, or an arch (EN 1995-1-1 6.4.3)."""

    inner_radius_m: Number | None = Field(
        None,
        ge=0.5,
        le=10_000,
        description="Empty: a double tapered beam, whose grain is straight.",
    )
    apex_deg: Number = Field(0, ge=0, le=20, description="α_ap: the slope of the top at the apex.")
    lamination_mm: Number = Field(45, ge=1, le=50)
    volume_m3: Number = Field(
        gt=0, le=10_000, description="Of the apex zone, and at most two thirds of the beam."
    )
    moment_straightens: bool = Field(
        True, description="The inner edge is in tension, which pulls the laminations apart."
    )

    @model_validator(mode="after")
    def _is_glued_and_shaped(self) -> Self:
        if self.wood.product == "solid":
            raise ValueError("An apex is covered only in glulam and LVL.")
        if not (self.inner_radius_m or self.apex_deg):
            raise ValueError("Needs inner_radius_m or apex_deg.")
        return self


def _check_straight(checks: Checks, beam: _Shaped) -> bool:
    """Returns whether anything is left of the section."""
    check_section(checks, beam, beam)
    check_uneven_loss(checks, beam)
    require_actions(checks, beam)
    return min(beam.remaining) >= 1


def _check_weakened_bending(checks: Checks, name: str, factor: float, clause: str) -> None:
    """The bending of the straight section, whose strength the shape lowers by that factor."""
    bending = checks.strength["bending"]
    formula = f"σ_m,d / f_m,d over that factor = {figure(bending)} / {figure(factor)}"
    used = checks.add(name, formula, bending / factor, clause)
    axial = checks.strength.get("tension", 0) + checks.strength.get("compression", 0) ** 2
    if axial and used:
        formula = f"{figure(axial)} + {figure(used)}"
        checks.add(f"{name} with axial force", formula, axial + used, "EN 1995-1-1 6.4.1")


def _check_taper(checks: Checks, beam: TaperedBeam) -> dict[str, Any]:
    wood, slope = beam.wood, math.tan(math.radians(beam.taper_deg))
    f_m = size_factor(wood, beam.depth_mm) * wood.f_m  # k_mod / γ_M cancels
    shear, across = (0.75, beam.f_t90) if beam.cut_edge == "tension" else (1.5, wood.f_c90)
    k_m_alpha = 1 / math.hypot(1, f_m * slope / (shear * wood.f_v), f_m * slope**2 / across)
    if _check_straight(checks, beam):
        formula = f"1 / √(1 + (f_m tan α / {shear} f_v)² + (f_m tan²α / {across})²)"
        checks.sheet.step("k_m,α", formula, k_m_alpha, "", "EN 1995-1-1 (6.39), (6.40)")
        _check_weakened_bending(checks, "tapered edge", k_m_alpha, "EN 1995-1-1 (6.38)")
    return {"k_m_alpha": k_m_alpha}


def _write_apex_factors(checks: Checks, beam: CurvedBeam) -> tuple[float, float]:
    """Returns k_r / k_l and k_p. Decay does not make the curve any gentler."""
    sheet, slope = checks.sheet, math.tan(math.radians(beam.apex_deg))
    inner_mm = (beam.inner_radius_m or math.inf) * 1e3
    bend = beam.depth_mm / (inner_mm + beam.depth_mm / 2)
    of_bending = (
        1 + 1.4 * slope + 5.4 * slope**2,
        0.35 - 8 * slope,
        0.6 + 8.3 * slope - 7.8 * slope**2,
        6 * slope**2,
    )
    of_tension = (0.2 * slope, 0.25 - 1.5 * slope + 2.6 * slope**2, 2.1 * slope - 4 * slope**2)
    k_l = sum(k * bend**power for power, k in enumerate(of_bending))
    k_p = sum(k * bend**power for power, k in enumerate(of_tension))
    k_r = min(1, 0.76 + 0.001 * inner_mm / beam.lamination_mm)
    sheet.step("k_l", f"with h_ap / r = {figure(bend)}", k_l, "", "EN 1995-1-1 (6.43) to (6.48)")
    sheet.step("k_r", "min(1, 0.76 + 0.001 r_in / t)", k_r, "", "EN 1995-1-1 (6.49)")
    sheet.step("k_p", f"with h_ap / r = {figure(bend)}", k_p, "", "EN 1995-1-1 (6.56) to (6.59)")
    return k_r / k_l, k_p


def _check_apex(checks: Checks, beam: CurvedBeam) -> dict[str, Any]:
    k_dis = 1.7 if beam.inner_radius_m and beam.apex_deg else 1.4
    factor = k_dis * min((_REFERENCE_M3 / beam.volume_m3) ** 0.2, 1)
    figures = {"stress_across_mpa": None, "strength_factor": factor}
    if not _check_straight(checks, beam):
        return figures
    weakening, k_p = _write_apex_factors(checks, beam)
    _check_weakened_bending(checks, "bending at the apex", weakening, "EN 1995-1-1 (6.41)")
    (b, h), sheet = beam.remaining, checks.sheet
    stress = k_p * abs(beam.moment_knm) * 6e6 / (b * h**2)
    sheet.step("σ_90,d", "k_p 6 M / (b h²)", stress, "MPa", "EN 1995-1-1 (6.54)")
    if beam.moment_straightens:
        sheet.step(
            "k_dis k_vol", f"{k_dis} (0.01 / V)^0.2", factor, "", "EN 1995-1-1 (6.51), (6.52)"
        )
        strength = factor * beam.design_factor * beam.f_t90
        name, symbols = "tension across the grain", "σ_t,90,d / (k_dis k_vol f_t,90,d)"
        used = checks.compare(name, symbols, stress, strength, "EN 1995-1-1 (6.50)")
        if shear := checks.strength["shear"]:
            formula = f"{figure(shear)} + {figure(used)}"
            checks.add(f"{name} with shear", formula, shear + used, "EN 1995-1-1 (6.53)")
    else:
        strength, symbols = beam.design_factor * beam.wood.f_c90, "σ_c,90,d / f_c,90,d"
        checks.compare(
            "compression across the grain", symbols, stress, strength, "EN 1995-1-1 6.1.5"
        )
    return figures | {"stress_across_mpa": stress}


def tapered_beam(beam: TaperedBeam) -> Outcome:
    """The verdict and k_m,α at one section, with all the checks of a straight one."""
    unchecked = f"{left_out(beam)}; other sections along the taper"
    return judged("Tapered beam", beam, _check_taper, unchecked)


def curved_beam(beam: CurvedBeam) -> Outcome:
    """The verdict, the stress across the grain in MPa, and k_dis k_vol as `strength_factor`."""
    unchecked = f"{left_out(beam)}; reinforcement across the grain; stress from drying"
    return judged("Curved or pitched beam", beam, _check_apex, unchecked)
