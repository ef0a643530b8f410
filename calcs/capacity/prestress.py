"""The pre-stress of a laminated deck, its loss, and when to re-stress. After DuraTB 4.1.4."""

import math
from datetime import date

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field

from calcs.capacity.checks import CONFIRM, VERSION
from calcs.dates import YEAR_DAYS, after_days
from calcs.durability.moisture import Floats
from calcs.inputs import Inputs, Number, Whole
from calcs.sheet import OWN_RULE, Outcome, Sheet, figure

LEAST_MPA = 0.35  # EN 1995-2 6.1.2 (5)
MOST_LOSS = 0.4
_FITTED_FROM_DAYS = 30  # earlier, a gauge's error outweighs the loss


def usual_loss(years: ArrayLike) -> Floats:
    """20 % in the first year, and as much again by the twentieth."""
    t = np.maximum(np.asarray(years, float), 0)
    return np.where(t <= 1, 0.2 * t, 0.2 + 0.2 * np.log(np.maximum(t, 1)) / math.log(20))


def years_to(loss: float) -> float:
    return loss / 0.2 if loss <= 0.2 else float(20 ** min((loss - 0.2) / 0.2, 10))


class RodForce(Inputs):
    day: date
    force_kn: Number = Field(ge=0, le=10_000)


class Prestress(Inputs):
    """Pre-stress of a laminated deck from its rod forces, and the date for re-stressing."""

    rod_force_kn: Number = Field(ge=1, le=10_000, description="In one rod, as last stressed.")
    rods: Whole = Field(1, ge=1, le=10, description="Above each other, at one section.")
    rod_spacing_mm: Number = Field(ge=50, le=5000)
    depth_mm: Number = Field(ge=10, le=5000)
    stressed_on: date | None = Field(
        None, ge=date(1900, 1, 1), description="On a component, empty means its installation."
    )
    as_of: date | None = Field(None, description="Empty means the newest measurement.")
    measured: list[RodForce] = Field([], max_length=10_000, description="Mean force in one rod.")


def prestress(inputs: Prestress) -> Outcome:
    sheet = Sheet("Pre-stress", VERSION)
    sheet.given_fields(inputs, [name for name in Prestress.model_fields if name != "measured"])
    first = inputs.rods * inputs.rod_force_kn * 1e3 / (inputs.rod_spacing_mm * inputs.depth_mm)
    formula = (
        f"{inputs.rods} · {figure(inputs.rod_force_kn)} kN / ({figure(inputs.rod_spacing_mm)} · "
        f"{figure(inputs.depth_mm)})"
    )
    sheet.step("σ_p,0", formula, first, "MPa", "EN 1995-2 6.1.2")
    if first < 1 - 1e-9:
        sheet.warnings.append(
            "The first pre-stress is under the 1.0 MPa that EN 1995-2 6.1.2 (6) assumes."
        )
    allowed = min(MOST_LOSS, max(1 - LEAST_MPA / first, 0))
    loss, scale, due = 0.0, 1.0, None
    if start := inputs.stressed_on:
        seen = sorted(
            (m.day, m.force_kn)
            for m in inputs.measured
            if start < m.day <= (inputs.as_of or date.max)
        )
        days = np.array([(day - start).days for day, _ in seen], float)
        losses = 1 - np.array([force for _, force in seen], float) / inputs.rod_force_kn
        if seen:
            sheet.given(f"rod force on {seen[-1][0]}", seen[-1][1], "kN", "measured")
        if (fitted := days >= _FITTED_FROM_DAYS).any():
            usual = usual_loss(days[fitted] / YEAR_DAYS)
            scale = max(float(usual @ losses[fitted] / (usual @ usual)), 0.0)
        sheet.step(
            "s",
            f"least squares on {int(fitted.sum())} measurements; 1 with none",
            scale,
            "",
            OWN_RULE,
        )
        years = ((inputs.as_of or (seen[-1][0] if seen else start)) - start).days / YEAR_DAYS
        loss = min(max(scale * float(usual_loss(years)), *losses[-1:].tolist(), 0.0), 1.0)
        formula = (
            f"s · (0.2 t, then 0.2 + 0.2 ln t / ln 20) at t = {figure(years)}; at least the "
            "newest measured"
        )
        sheet.step("loss", formula, loss, "", OWN_RULE)
        due = after_days(start, years_to(allowed / scale) * YEAR_DAYS) if scale else None
        if seen and losses[-1] >= allowed:  # a sudden fall must not drown in the fit
            due = min(due or date.max, seen[-1][0])
        sheet.step("σ_p", "σ_p,0 · (1 − loss)", first * (1 - loss), "MPa", OWN_RULE)
        sheet.step(
            "re-stress by", "40 % loss, or 0.35 MPa", due, "", "DuraTB 4.1.4, EN 1995-2 6.1.2"
        )
    sheet.warnings += ["Left out: the swing of the force with moisture and temperature.", CONFIRM]
    result = {
        "initial_mpa": first,
        "prestress_mpa": first * (1 - loss),
        "loss": loss,
        "loss_scale": scale,
        "restress_on": due and due.isoformat(),
        "restress_at_mpa": first * (1 - allowed),
    }
    return Outcome(result, sheet)
