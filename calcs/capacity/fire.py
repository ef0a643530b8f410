"""Unprotected softwood in a standard fire, by the reduced section. EN 1995-1-2, 4.2.2."""

from typing import Any

from pydantic import Field

from calcs.capacity.checks import Checks
from calcs.capacity.decay import Loss
from calcs.capacity.materials import size_factor
from calcs.capacity.section import (
    TimberSection,
    check_stresses,
    judged,
    left_out,
    require_actions,
    write_remaining,
)
from calcs.inputs import Number, Whole
from calcs.sheet import Outcome, figure

__all__ = ["TimberFire", "timber_fire"]

_CHARRING_MM_PER_MINUTE = {"solid": 0.8, "glulam": 0.7, "lvl": 0.7}  # β_n, Table 3.1
_K_FI = {"solid": 1.25, "glulam": 1.15, "lvl": 1.1}  # Table 2.1
_HEATED_MM = 7  # d_0


class TimberFire(TimberSection):
    """A timber section after a standard fire, under the actions in that fire (EN 1995-1-2)."""

    fire_minutes: Number = Field(ge=1, le=240)
    exposed_sides: Whole = Field(3, ge=3, le=4, description="Three where a deck shields the top.")


def _charred(section: TimberFire, char_mm: float) -> TimberFire:
    """The fire starts from the sound wood. Decay in the depth may be on the face that burns."""
    width = Loss.of(section.lost_width_mm, section.lost_width_opposite_mm)
    depth = Loss.of(section.lost_depth_mm, section.lost_depth_opposite_mm)
    on_top = char_mm if section.exposed_sides == 4 else 0
    losses = {
        "lost_width_mm": width.total_mm + 2 * char_mm,
        "lost_width_opposite_mm": width.lesser_mm + char_mm,
        "lost_depth_mm": depth.total_mm + char_mm + on_top,
        "lost_depth_opposite_mm": depth.lesser_mm + on_top,
    }
    return section.model_copy(update=losses)


def _check_fire(checks: Checks, section: TimberFire) -> dict[str, Any]:
    sheet, wood, minutes = checks.sheet, section.wood, section.fire_minutes
    rate, k_0 = _CHARRING_MM_PER_MINUTE[wood.product], min(minutes / 20, 1)
    char = rate * minutes + k_0 * _HEATED_MM
    formula = f"β_n t + k_0 d_0 = {rate} · {figure(minutes)} + {figure(k_0)} · {_HEATED_MM}"
    sheet.step("d_ef", formula, char, "mm", "EN 1995-1-2 (3.2), (4.1)")
    left, k_fi = _charred(section, char), _K_FI[wood.product]
    if write_remaining(checks, left, "burnt or decayed"):
        sheet.step("k_mod / γ_M", "in fire: k_fi · 1 / 1", k_fi, "", "EN 1995-1-2 (2.1), (2.4)")
        check_stresses(checks, left, left, k_fi)
    require_actions(checks, section)
    # A fire is an accident. Failing in one does not make the bridge unsafe today.
    checks.service = {f"{name} in fire": used for name, used in checks.strength.items()}
    checks.strength = {}
    b, h = left.remaining
    f_m = k_fi * size_factor(wood, section.depth_mm) * section.k_sys * wood.f_m
    return {"lost_on_each_face_mm": char, "moment_resistance_knm": f_m * b * h**2 / 6e6}


def timber_fire(section: TimberFire) -> Outcome:
    """The verdict, the effective charring depth in mm and the moment resistance in kNm."""
    unchecked = f"{left_out(section)}; a fuel fire, which is hotter; creosote; bracing that burns"
    return judged("Timber section in fire", section, _check_fire, unchecked)
