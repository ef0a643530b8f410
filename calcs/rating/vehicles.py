"""The vehicles that a bridge is rated for, and the library that comes with Kingpost."""

from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.capacity.beam import GRAVITY
from calcs.inputs import Inputs, Number
from calcs.traffic.vehicles import MODEL_4

__all__ = ["AASHTO_LEGAL", "FROM_MEMORY", "HS20", "LEGAL", "LIBRARY", "LOAD_MODEL_3", "Vehicle"]

KIP_KN, FOOT_M = 4.4482216, 0.3048
_SPACING_TRIALS = 5


class Vehicle(Inputs):
    """A row of axles, each on two wheels."""

    name: str = Field("", max_length=100)
    axle_loads_kn: list[Annotated[Number, Field(ge=0.1, le=2000)]] = Field(
        min_length=1, max_length=40, description="From the front."
    )
    axle_spacings_m: list[Annotated[Number, Field(ge=0.1, le=50)]] = Field(
        [], max_length=39, description="One fewer than the axles."
    )
    track_m: Number = Field(2, ge=0.5, le=6, description="Between the centres of the wheels.")
    longest_last_spacing_m: Number | None = Field(
        None, ge=0.1, le=50, description="If the last spacing can be drawn out, as the HS20's can."
    )

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if len(self.axle_spacings_m) != len(self.axle_loads_kn) - 1:
            raise ValueError("Give one spacing fewer than axle loads.")
        longest = self.longest_last_spacing_m
        if longest and (not self.axle_spacings_m or longest < self.axle_spacings_m[-1]):
            raise ValueError("longest_last_spacing_m must not be less than the last spacing.")
        return self

    @property
    def gross_kn(self) -> float:
        return float(sum(self.axle_loads_kn))

    @property
    def gross_t(self) -> float:
        return self.gross_kn / GRAVITY

    @property
    def label(self) -> str:
        return self.name or f"{self.gross_kn:.0f} kN vehicle"

    def layouts_m(self) -> list[list[float]]:
        """Each axle's distance behind the first, for each length that the vehicle can have."""
        offsets = np.cumsum([0.0, *self.axle_spacings_m]).tolist()
        if not self.longest_last_spacing_m:
            return [offsets]
        ends = np.linspace(offsets[-1], offsets[-2] + self.longest_last_spacing_m, _SPACING_TRIALS)
        return [[*offsets[:-1], end] for end in ends.tolist()]


def _american(
    name: str, kips: list[float], feet: list[float], longest_feet: float | None = None
) -> Vehicle:
    return Vehicle(
        name=name,
        axle_loads_kn=[round(load * KIP_KN, 3) for load in kips],
        axle_spacings_m=[round(spacing * FOOT_M, 4) for spacing in feet],
        track_m=round(6 * FOOT_M, 4),
        longest_last_spacing_m=round(longest_feet * FOOT_M, 4) if longest_feet else None,
    )


def _special(total_kn: int, axle_kn: int) -> Vehicle:
    axles = total_kn // axle_kn
    return Vehicle(
        name=f"LM3 {total_kn}/{axle_kn}",
        axle_loads_kn=[axle_kn] * axles,
        axle_spacings_m=[1.5] * (axles - 1),
    )


# The five lorries of fatigue load model 4 (EN 1991-2 Table 4.7), unless an authority has its own.
LEGAL = [
    Vehicle(
        name=f"{sum(loads):.0f} kN lorry", axle_loads_kn=list(loads), axle_spacings_m=list(spacings)
    )
    for loads, spacings in MODEL_4
]
# EN 1991-2 Annex A
LOAD_MODEL_3 = [_special(total, 150) for total in (600, 900, 1200, 1500, 1800)] + [
    _special(total, 200) for total in (1200, 1800, 2400, 3000, 3600)
]
HS20 = _american("HS20", [8, 32, 32], [14, 14], longest_feet=30)
AASHTO_LEGAL = [
    _american("AASHTO Type 3", [16, 17, 17], [15, 4]),
    _american("AASHTO Type 3S2", [10, 15.5, 15.5, 15.5, 15.5], [11, 4, 22, 4]),
    _american("AASHTO Type 3-3", [12, 12, 12, 16, 14, 14], [15, 4, 15, 16, 4]),
]
LIBRARY = {each.name: each for each in (*LEGAL, *LOAD_MODEL_3, HS20, *AASHTO_LEGAL)}
# Those whose axles were not confirmed against a document.
FROM_MEMORY = frozenset(each.name for each in (*LOAD_MODEL_3, *AASHTO_LEGAL))
