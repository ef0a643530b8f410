"""The cross-sections of a frame's members, and what is left of them."""

import math
from typing import Literal, NamedTuple, Self

from pydantic import Field, model_validator

from calcs.capacity.beam import GRAVITY
from calcs.capacity.materials import CLASSES, Properties
from calcs.capacity.steel_shape import E_MPA, G_MPA, Curve, ISection
from calcs.inputs import Inputs, NotAssessed, Number
from calcs.rating.steel_girders import STEEL_KN_PER_M3
from calcs.rating.structure import MemberState, NationalFactors

__all__ = ["Rigidity", "Section"]

_SIZES = {
    "timber": ("width_mm", "depth_mm"),
    "steel": ("width_mm", "depth_mm", "flange_mm", "web_mm"),
    "rod": ("diameter_mm",),
}
_LEAST_MM = 0.1


class Rigidity(NamedTuple):
    axial_kn: float
    bending_knm2: float
    shear_kn: float
    side_bending_knm2: float


class Section(Inputs):
    """A rectangle of timber, a steel I with its web in the frame's plane, or a steel rod."""

    material: Literal["timber", "steel", "rod"] = Field(
        "timber", description="A rod is of steel, and goes slack when it is pushed."
    )
    width_mm: Number | None = Field(None, ge=10, le=5000, description="Across the frame.")
    depth_mm: Number | None = Field(None, ge=10, le=5000, description="In the frame's plane.")
    flange_mm: Number | None = Field(None, ge=1, le=300, description="Steel: each flange.")
    web_mm: Number | None = Field(None, ge=1, le=300, description="Steel.")
    diameter_mm: Number | None = Field(None, ge=3, le=300, description="Rods.")
    net_share: Number = Field(
        1, ge=0.2, le=1, description="What holes, slots or threads leave of the area, in tension."
    )
    strength_class: str | None = Field(
        None, max_length=40, examples=list(CLASSES), description="Empty: the bridge's."
    )
    yield_mpa: Number | None = Field(None, ge=100, le=2000, description="Empty: the bridge's.")
    buckling_curve: Curve = Field("d", description="Steel. Curve d is the lowest.")

    @model_validator(mode="after")
    def _has_its_sizes(self) -> Self:
        if lacking := [name for name in _SIZES[self.material] if getattr(self, name) is None]:
            raise ValueError(f"A {self.material} section needs {' and '.join(lacking)}.")
        if self.strength_class and self.strength_class not in CLASSES:
            raise ValueError(f"strength_class must be one of: {', '.join(CLASSES)}.")
        if self.material == "steel":
            width, depth = self.outside_mm
            if 2 * (self.flange_mm or 0) >= depth or (self.web_mm or 0) >= width:
                raise ValueError("The flanges and the web must leave an I within width and depth.")
        return self

    @property
    def outside_mm(self) -> tuple[float, float]:
        """Width and depth."""
        if self.material == "rod":
            return self.diameter_mm or 0, self.diameter_mm or 0
        return self.width_mm or 0, self.depth_mm or 0

    def timber_left_mm(self, state: MemberState) -> tuple[float, float]:
        width, depth = self.outside_mm
        return max(width - state.lost_width_mm, 0), max(depth - state.lost_depth_mm, 0)

    def rod_left_mm(self, state: MemberState) -> float:
        return _thinner(self.diameter_mm, state.diameter_mm)

    def steel_left(
        self, state: MemberState, yield_mpa: float, factors: NationalFactors
    ) -> ISection | None:
        """None once a plate has rusted through."""
        flange, web = _thinner(self.flange_mm, state.flange_mm), _thinner(self.web_mm, state.web_mm)
        if min(flange, web) < _LEAST_MM:
            return None
        width, depth = self.outside_mm
        return ISection(
            yield_mpa=self.yield_mpa or yield_mpa,
            flange_width_mm=width,
            flange_mm=flange,
            web_depth_mm=depth - 2 * (self.flange_mm or 0),
            web_mm=web,
            gamma_m0=factors.gamma_m0,
            gamma_m1=factors.gamma_m1,
        )

    def is_broken(self, state: MemberState) -> bool:
        return state.lost or (self.material == "rod" and self.rod_left_mm(state) < _LEAST_MM)

    def rigidity(self, state: MemberState, wood: Properties | None) -> Rigidity:
        """With mean moduli. `wood` is None for steel. Timber's shear area is A / 1.2."""
        if wood:
            b, h = self.timber_left_mm(state)
            stretch = wood.e_mean * b * h / 1e3
            shear = wood.g_mean * b * h / 1.2e3
            return Rigidity(stretch, stretch * h**2 / 12e6, shear, stretch * b**2 / 12e6)
        if self.material == "rod":
            return Rigidity(E_MPA * math.pi * self.rod_left_mm(state) ** 2 / 4e3, 0, math.inf, 0)
        if (shape := self.steel_left(state, 235, NationalFactors())) is None:
            return Rigidity(0, 0, 0, 0)
        return Rigidity(
            E_MPA * shape.area_mm2 / 1e3,
            E_MPA * shape.inertia_mm4 / 1e9,
            G_MPA * shape.web_depth_mm * shape.web_mm / 1e3,
            E_MPA * shape.side_inertia_mm4 / 1e9,
        )

    def stresses_mpa(self, state: MemberState) -> tuple[float, float]:
        """What 1 kN gives the net section, and what 1 kNm gives its outer fibre."""
        area = modulus = 0.0
        if self.material == "timber":
            b, h = self.timber_left_mm(state)
            area, modulus = b * h, b * h**2 / 6
        elif self.material == "rod":
            area, modulus = math.pi * self.rod_left_mm(state) ** 2 / 4, math.inf
        elif shape := self.steel_left(state, 235, NationalFactors()):
            area, modulus = shape.area_mm2, shape.elastic_modulus_mm3
        if not area:
            raise NotAssessed("Nothing is left of the member's section.")
        return 1e3 / (self.net_share * area), 1e6 / modulus

    def weight_kn_per_m(self, wood: Properties | None) -> float:
        """As built: decayed wood weighs no less."""
        stretch = self.rigidity(MemberState(member=""), wood).axial_kn
        if wood:
            return stretch / wood.e_mean * wood.rho_mean * GRAVITY / 1e6
        return stretch / E_MPA * STEEL_KN_PER_M3 / 1e3


def _thinner(built_mm: float | None, left_mm: float | None) -> float:
    return min(built_mm or 0, math.inf if left_mm is None else left_mm)
