"""The inputs that checks of timber members share: the section, its decay and its actions."""

from typing import Annotated

from pydantic import Field

from calcs.capacity.materials import Timber
from calcs.inputs import Inputs, Number

__all__ = ["OPPOSITE", "Actions", "Decay", "Force", "Length", "Member", "Size"]

Size = Annotated[Number, Field(ge=0, le=20_000)]
Length = Annotated[Number, Field(ge=1, le=200_000)]
Force = Annotated[Number, Field(ge=-1e6, le=1e6)]
OPPOSITE = "The part of that loss which is on the opposite face. Empty: all is on one face."


class Decay(Inputs):
    lost_width_mm: Size = Field(0, description="Decayed. Approved measurements raise it.")
    lost_depth_mm: Size = Field(0, description="Decayed. Approved measurements raise it.")


class Member(Decay, Timber):
    width_mm: Size
    depth_mm: Size
    k_cr: Number | None = Field(None, ge=0.1, le=1, description="Empty: 0.67, or 1 for LVL.")
    k_sys: Number = Field(1, ge=1, le=1.2, description="System strength.")
    lateral_length_mm: Length | None = Field(
        None, description="Effective, for lateral buckling. Empty: held sideways."
    )
    bearing_length_mm: Length | None = None
    bearing_spread_mm: Number = Field(
        30, ge=0, le=60, description="Up to 30 on each side where the member goes on."
    )
    k_c90: Number = Field(1, ge=1, le=1.75)

    @property
    def crack_factor(self) -> float:
        return self.k_cr or self.wood.crack_factor

    @property
    def remaining(self) -> tuple[float, float]:
        return max(self.width_mm - self.lost_width_mm, 0), max(
            self.depth_mm - self.lost_depth_mm, 0
        )


class Actions(Inputs):
    moment_knm: Force = Field(0, description="Design value, bending the depth.")
    shear_kn: Force = 0
    axial_kn: Force = Field(0, description="Tension is positive.")
    side_moment_knm: Force = Field(0, description="Bending the width.")
    bearing_kn: Number = Field(0, ge=0, le=1e6)
    buckling_length_mm: Length | None = Field(None, description="In the plane of the depth.")
    side_buckling_length_mm: Length | None = Field(None, description="Empty: the same.")
    held_against_buckling: bool | None = Field(
        None, description="A compressed member needs this, or its buckling length."
    )
    length_mm: Length | None = Field(None, description="LVL in tension: the member's length.")
    lost_width_opposite_mm: Size | None = Field(None, description=OPPOSITE)
    lost_depth_opposite_mm: Size | None = Field(None, description=OPPOSITE)
