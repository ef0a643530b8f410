"""Which fasteners a bridge may have, and their least protection against corrosion."""

from typing import Literal

from pydantic import Field

from calcs.capacity.checks import VERSION
from calcs.inputs import Inputs, Number, Whole
from calcs.sheet import Outcome, Sheet

_GRADES = ("none", "Fe/Zn 12c", "Fe/Zn 25c", "stainless steel")
Grade = Literal["none", "Fe/Zn 12c", "Fe/Zn 25c", "stainless steel"]


def least_protection(sheet: Sheet, fastener: str, size_mm: float, service_class: int) -> str:
    """EN 1995-1-1 Table 4.1. The size is a diameter, or a plate's thickness."""
    if fastener in ("staple", "punched_plate") or (fastener == "plate" and size_mm <= 3):
        by_class = (1, 1, 3)
    elif size_mm <= (5 if fastener == "plate" else 4):
        by_class = (0, 1, 2)
    else:
        by_class = (0, 0, 2)
    grade = _GRADES[by_class[service_class - 1]]
    sheet.step(
        "least protection", f"service class {service_class}", grade, "", "EN 1995-1-1 Table 4.1"
    )
    return grade


class Fastener(Inputs):
    """Whether a fastener is allowed in a bridge, and its least protection against corrosion."""

    fastener: Literal["nail", "screw", "bolt", "dowel", "staple", "punched_plate", "plate"]
    size_mm: Number = Field(gt=0, le=200, description="The diameter, or a plate's thickness.")
    service_class: Whole = Field(ge=1, le=3)
    axially_loaded: bool = False
    protection: Grade | None = Field(
        None, description="Hot-dip Z275 counts as 12c, and Z350 as 25c."
    )


def fastener(inputs: Fastener) -> Outcome:
    sheet = Sheet("Fastener", VERSION)
    sheet.given_fields(inputs)
    least = least_protection(sheet, inputs.fastener, inputs.size_mm, inputs.service_class)
    forbidden = inputs.fastener in ("staple", "punched_plate") or (
        inputs.fastener == "nail" and inputs.axially_loaded
    )
    rule = "no staples, punched metal plates or axially loaded nails"
    sheet.step("allowed in a bridge", rule, not forbidden, "", "EN 1995-2 8.1")
    faults = ["This type of fastener is forbidden in bridges."] * forbidden
    if inputs.protection and _GRADES.index(inputs.protection) < _GRADES.index(least):
        faults.append(f"The fasteners need at least {least} against corrosion.")
    sheet.warnings += [
        *faults,
        "Salt and preservatives can call for heavier coatings or stainless steel.",
    ]
    return Outcome({"least_protection": least, "allowed": not forbidden, "faults": faults}, sheet)
