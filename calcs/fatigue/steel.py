"""Fatigue of steel details, by the S-N curves of EN 1993-1-9."""

from typing import Annotated, Literal, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pydantic import Field, model_validator

from calcs.durability.moisture import Floats
from calcs.fatigue.miner import MOST_BINS, Count, miner_sum
from calcs.inputs import Inputs, Number, PartialFactor, Whole
from calcs.sheet import Outcome, Sheet, figure

CATEGORIES = {
    "direct": (160, 140, 125, 112, 100, 90, 80, 71, 63, 56, 50, 45, 40, 36),
    "shear": (100, 80),
}
# The critical regions of a steel deck: EN 1993-2 Table 9.8
DECK_CATEGORIES = {
    "plate_at_transverse_weld": 71,
    "plate_at_stringer_weld": 100,  # EN 1993-1-9 Table 8.2, detail 6
    "plate_at_stringer_butt_weld": 80,  # Table 8.3, detail 9
    "stiffener_at_crossbeam": 80,
    "stiffener_splice": 71,
    "cope_hole_edge": 112,
}
CURVE = {"direct": "EN 1993-1-9 Figure 7.1", "shear": "EN 1993-1-9 Figure 7.2"}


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
    cycles: Count

    @property
    def ends(self) -> tuple[float, float]:
        return 0.0, self.range_mpa


class SteelDetail(Inputs):
    detail_category: Whole | None = Field(
        None, description="Steel: fatigue strength in MPa at 2 million cycles."
    )
    deck_detail: str | None = Field(
        None,
        description="Steel: a region of EN 1993-2 Table 9.8, in place of the category.",
        json_schema_extra={"enum": [*DECK_CATEGORIES]},
    )
    stress: Literal["direct", "shear"] = "direct"
    gamma_mf: PartialFactor = Field(
        1.35, description="Steel. Damage tolerant: 1.00 or 1.15. Safe life: 1.15 or 1.35."
    )
    gamma_ff: PartialFactor = Field(1.0, description="Steel: partial factor on the stress ranges.")

    @model_validator(mode="after")
    def _known_category(self) -> Self:
        if (self.detail_category is None) == (self.deck_detail is None):
            raise ValueError("Needs detail_category or deck_detail, and not both.")
        if self.deck_detail is not None and self.deck_detail not in DECK_CATEGORIES:
            raise ValueError(f"deck_detail is one of {', '.join(DECK_CATEGORIES)}.")
        if self.category not in CATEGORIES[self.stress]:
            listed = ", ".join(map(str, CATEGORIES[self.stress]))
            raise ValueError(f"detail_category for {self.stress} stress is one of {listed}.")
        return self

    @property
    def category(self) -> int:
        return DECK_CATEGORIES[self.deck_detail] if self.deck_detail else self.detail_category or 0

    @property
    def clause(self) -> str:
        return CURVE[self.stress]

    def endured(self, low_mpa: Floats, high_mpa: Floats) -> Floats:
        ranges = (high_mpa - low_mpa) * self.gamma_ff
        return endurance(ranges, self.category / self.gamma_mf, self.stress)

    def label(self, low_mpa: float, high_mpa: float) -> str:
        return f"{figure(high_mpa - low_mpa)} MPa"

    def write_curve(self, sheet: Sheet, peak_mpa: float) -> None:
        limit, cut_off = knees(write_strength(sheet, self), self.stress)
        if self.stress == "direct":
            sheet.step("D", "(2/5)^(1/3) · C", limit, "MPa", self.clause)
            sheet.step("cut-off", "0.05^0.2 · D", cut_off, "MPa", self.clause)
            curve = "2e6 · (C / s)³ down to D, then 5e6 · (D / s)⁵"
        else:
            sheet.step("cut-off", "0.02^0.2 · C", cut_off, "MPa", self.clause)
            curve = "2e6 · (C / s)⁵"
        sheet.step("N", f"{curve}, with s = γ_Ff · range", None, "", self.clause)


class SteelFatigue(SteelDetail):
    """Miner sum of a steel detail (EN 1993-1-9)."""

    spectrum: list[SteelBin] = Field(max_length=MOST_BINS)


def write_strength(sheet: Sheet, detail: SteelDetail) -> float:
    sheet.given_fields(detail, SteelDetail.model_fields)
    strength = detail.category / detail.gamma_mf
    formula = f"category / γ_Mf = {detail.category} / {figure(detail.gamma_mf)}"
    clause = "EN 1993-2 Table 9.8" if detail.deck_detail else detail.clause
    sheet.step("C", formula, strength, "MPa", clause)
    return strength


def steel_fatigue(inputs: SteelFatigue) -> Outcome:
    return miner_sum("Fatigue of steel", inputs, inputs.spectrum)
