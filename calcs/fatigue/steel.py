"""Fatigue of steel details, by the S-N curves of EN 1993-1-9."""

from typing import Annotated, Literal, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pydantic import Field, model_validator

from calcs.fatigue.miner import MOST_BINS, VERSION, Cycles, write_sum
from calcs.inputs import Inputs, Number, PartialFactor, Whole
from calcs.sheet import Outcome, Sheet, figure, origin_of

CATEGORIES = {
    "direct": (160, 140, 125, 112, 100, 90, 80, 71, 63, 56, 50, 45, 40, 36),
    "shear": (100, 80),
}
_CURVE = {"direct": "EN 1993-1-9 Figure 7.1", "shear": "EN 1993-1-9 Figure 7.2"}


def knees(strength_mpa: float, stress: str = "direct") -> tuple[float, float]:
    """The constant amplitude limit and the cut-off limit. The shear curve has only the second."""
    if stress == "shear":
        return (strength_mpa * 0.02**0.2,) * 2
    limit = 0.4 ** (1 / 3) * strength_mpa
    return limit, 0.05**0.2 * limit


def endurance(
    range_mpa: ArrayLike, strength_mpa: float, stress: str = "direct"
) -> NDArray[np.float64]:
    """Cycles to failure at a design range, for a design strength at 2 million cycles."""
    ranges = np.asarray(range_mpa, float)
    limit, cut_off = knees(strength_mpa, stress)
    counted = np.maximum(ranges, cut_off)
    if stress == "shear":
        cycles = 2e6 * (strength_mpa / counted) ** 5
    else:
        upper, lower = 2e6 * (strength_mpa / counted) ** 3, 5e6 * (limit / counted) ** 5
        cycles = np.where(counted >= limit, upper, lower)
    return np.where(ranges < cut_off, np.inf, cycles)


class SteelBin(Inputs):
    range_mpa: Annotated[Number, Field(ge=0, le=5000)]
    cycles: Cycles


class SteelFatigue(Inputs):
    """Miner sum of a steel detail (EN 1993-1-9)."""

    detail_category: Whole = Field(description="Fatigue strength in MPa at 2 million cycles.")
    stress: Literal["direct", "shear"] = "direct"
    gamma_mf: PartialFactor = Field(
        1.35, description="Damage tolerant: 1.00 or 1.15. Safe life: 1.15 or 1.35."
    )
    gamma_ff: PartialFactor = Field(1.0, description="Partial factor on the stress ranges.")
    spectrum: list[SteelBin] = Field(max_length=MOST_BINS)

    @model_validator(mode="after")
    def _known_category(self) -> Self:
        if self.detail_category not in CATEGORIES[self.stress]:
            listed = ", ".join(map(str, CATEGORIES[self.stress]))
            raise ValueError(f"detail_category for {self.stress} stress is one of {listed}.")
        return self


def steel_fatigue(inputs: SteelFatigue) -> Outcome:
    sheet = Sheet("Fatigue of steel", VERSION)
    for name in ("detail_category", "stress", "gamma_mf", "gamma_ff"):
        unit = "MPa" if name == "detail_category" else ""
        sheet.given(name, getattr(inputs, name), unit, origin_of(inputs, name))
    clause = _CURVE[inputs.stress]
    strength = inputs.detail_category / inputs.gamma_mf
    limit, cut_off = knees(strength, inputs.stress)
    formula = f"category / γ_Mf = {inputs.detail_category} / {figure(inputs.gamma_mf)}"
    sheet.step("C", formula, strength, "MPa", clause)
    if inputs.stress == "direct":
        sheet.step("D", "(2/5)^(1/3) · C", limit, "MPa", clause)
        sheet.step("cut-off", "0.05^0.2 · D", cut_off, "MPa", clause)
        curve = "2e6 · (C / s)³ down to D, then 5e6 · (D / s)⁵"
    else:
        sheet.step("cut-off", "0.02^0.2 · C", cut_off, "MPa", clause)
        curve = "2e6 · (C / s)⁵"
    sheet.step("N", f"{curve}, with s = γ_Ff · range", None, "", clause)
    ranges = np.array([entry.range_mpa for entry in inputs.spectrum], float)
    damage = write_sum(
        sheet,
        [f"{figure(value)} MPa" for value in ranges],
        np.array([entry.cycles for entry in inputs.spectrum], float),
        endurance(ranges * inputs.gamma_ff, strength, inputs.stress),
        clause,
    )
    return Outcome({"damage": damage}, sheet)
