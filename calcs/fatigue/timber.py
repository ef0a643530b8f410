"""Fatigue of timber members and joints, by EN 1995-2 Annex A."""

from typing import Annotated, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pydantic import Field

from calcs.fatigue.miner import MOST_BINS, VERSION, Cycles, write_sum
from calcs.inputs import Inputs, Number, PartialFactor
from calcs.sheet import Outcome, Sheet, figure, origin_of

Action = Literal["compression", "bending_tension", "shear", "dowels", "nails"]

# a and b, Table A.1
COEFFICIENTS = {
    "compression": (2.0, 9.0),
    "bending_tension": (9.5, 1.1),
    "shear": (6.7, 1.3),
    "dowels": (6.0, 2.0),
    "nails": (6.9, 1.2),
}
_CLAUSE = "EN 1995-2 (A.5)"


def endurance(
    first_mpa: ArrayLike, second_mpa: ArrayLike, action: str, strength_mpa: float, beta: float
) -> NDArray[np.float64]:
    """Cycles to failure between two stresses, given in either order: eq. (A.5) solved for N.

    `strength_mpa` is f_k / gamma_M,fat. A peak at or above it fails in the first cycle.
    """
    first, second = np.asarray(first_mpa, float), np.asarray(second_mpa, float)
    larger = np.abs(first) >= np.abs(second)
    peak, other = np.where(larger, first, second), np.where(larger, second, first)
    a, b = COEFFICIENTS[action]
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        ratio = other / peak
        slope = (1 - ratio) / (a * (b - ratio))
        cycles = 10 ** ((1 - np.abs(peak) / strength_mpa) / slope) / beta
    cycles = np.where(first == second, np.inf, cycles)
    return np.where(np.abs(peak) >= strength_mpa, 1 / beta, cycles)


class TimberBin(Inputs):
    max_mpa: Annotated[Number, Field(ge=-5000, le=5000)]
    min_mpa: Annotated[Number, Field(ge=-5000, le=5000)]
    cycles: Cycles


class TimberFatigue(Inputs):
    """Miner sum of a timber member or joint (EN 1995-2 Annex A)."""

    action: Action
    strength_mpa: Number = Field(ge=0.01, le=5000, description="Characteristic strength f_k.")
    beta: Number = Field(3, ge=1, le=3, description="3 with substantial consequences, else 1.")
    gamma_m_fat: PartialFactor = 1.0
    spectrum: list[TimberBin] = Field(
        max_length=MOST_BINS, description="Stresses include the permanent stress."
    )


def timber_fatigue(inputs: TimberFatigue) -> Outcome:
    sheet = Sheet("Fatigue of timber", VERSION)
    for name in ("action", "strength_mpa", "beta", "gamma_m_fat"):
        unit = "MPa" if name == "strength_mpa" else ""
        sheet.given(name, getattr(inputs, name), unit, origin_of(inputs, name))
    a, b = COEFFICIENTS[inputs.action]
    strength = inputs.strength_mpa / inputs.gamma_m_fat
    sheet.step("a", inputs.action, a, "", "EN 1995-2 Table A.1")
    sheet.step("b", inputs.action, b, "", "EN 1995-2 Table A.1")
    sheet.step("f", "f_k / γ_M,fat", strength, "MPa", "EN 1995-2 (A.4)")
    curve = "10^((1 − |σ_max| / f) / A) / β, with A = (1 − R) / (a · (b − R)), R = σ_min / σ_max"
    sheet.step("N", curve, None, "", _CLAUSE)
    highs, lows, cycles = (
        np.array([getattr(entry, name) for entry in inputs.spectrum], float)
        for name in ("max_mpa", "min_mpa", "cycles")
    )
    damage = write_sum(
        sheet,
        [f"{figure(low)} to {figure(high)} MPa" for high, low in zip(highs, lows, strict=True)],
        cycles,
        endurance(highs, lows, inputs.action, strength, inputs.beta),
        _CLAUSE,
    )
    if ((np.maximum(np.abs(highs), np.abs(lows)) >= strength) & (cycles > 0)).any():
        sheet.warnings.append(
            "A stress reaches the static strength, which is outside the fatigue curve. "
            "It counts as failure in the first cycle."
        )
    return Outcome({"damage": damage}, sheet)
