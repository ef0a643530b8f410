"""How far a bearing must be able to move. prEN 1993-2, A.4.2.1."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from calcs.capacity.checks import Checks
from calcs.capacity.members import Size
from calcs.capacity.section import judged
from calcs.capacity.steel_shape import FROM_MEMORY
from calcs.inputs import Inputs, Number
from calcs.sheet import OWN_RULE, Outcome, figure

__all__ = ["BearingMovement", "bearing_movement"]

Celsius = Annotated[Number, Field(ge=-70, le=90)]
_SETTING_C = {"measured": 0, "estimated": 15, "moved": 30}  # ΔT_0, Table A.4
_MICROSTRAIN_PER_C = {"steel": 12, "concrete": 10, "timber": 5}  # EN 1991-1-5 Table C.1


class BearingMovement(Inputs):
    """The thermal movement at a bearing, against the travel that it has (prEN 1993-2 Annex A)."""

    length_m: Number = Field(gt=0, le=5000, description="From the fixed bearing to this one.")
    material: Literal["steel", "concrete", "timber"] = "steel"
    coldest_c: Celsius = Field(description="The bridge's characteristic temperature.")
    warmest_c: Celsius
    setting: Literal["measured", "estimated", "moved"] = Field(
        "estimated",
        description="Whether the temperature was measured when the bearing was set, or estimated; "
        "or the fixed bearing has also been moved.",
    )
    margin_c: Number = Field(5, ge=0, le=30, description="ΔT_γ.")
    other_movement_mm: Size = Field(0, description="Each way: shrinkage, moisture, rotation.")
    travel_mm: Size | None = Field(None, description="Each way from the middle, as built.")
    lost_travel_mm: Size = Field(
        0, description="Measured: how far off the middle it sits, or what dirt or rust blocks."
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.coldest_c > self.warmest_c:
            raise ValueError("coldest_c must not exceed warmest_c.")
        return self


def _check_travel(checks: Checks, given: BearingMovement) -> dict[str, Any]:
    parts = (given.warmest_c - given.coldest_c) / 2, given.margin_c, _SETTING_C[given.setting]
    formula = f"ΔT_K + ΔT_γ + ΔT_0 = {' + '.join(map(figure, parts))}"
    checks.sheet.step("ΔT_d*", formula, sum(parts), "± °C", "prEN 1993-2 (A.6)")
    expansion = _MICROSTRAIN_PER_C[given.material]
    movement = expansion * sum(parts) * given.length_m / 1e3 + given.other_movement_mm
    formula = f"α ΔT_d* L + other, with α = {expansion} µm/m per °C"
    checks.sheet.step("movement", formula, movement, "± mm", f"α is {FROM_MEMORY}")
    if given.travel_mm is None:
        checks.needs.append("Enter the travel that the bearing has, as travel_mm.")
    else:
        # It warns, as service limits do: the design temperatures are decades apart.
        left = max(given.travel_mm - given.lost_travel_mm, 0)
        checks.compare("travel", "movement / travel", movement, left, OWN_RULE, service=True)
    return {"temperature_difference_c": sum(parts), "movement_mm": movement}


def bearing_movement(given: BearingMovement) -> Outcome:
    """The verdict, and the design temperature difference in °C and movement in mm, each way."""
    unchecked = "the bearing's strength, friction and rotation; movement across the bridge"
    return judged("Movement of a bearing", given, _check_travel, unchecked)
