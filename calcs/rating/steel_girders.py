"""Bridges of steel I-girders that do not act with their deck."""

from itertools import pairwise

import numpy as np
from pydantic import Field

from calcs.capacity.members import Length
from calcs.capacity.steel_section import SteelMember, SteelPlates
from calcs.capacity.steel_shape import E_MPA, FROM_MEMORY, ISection
from calcs.inputs import NotAssessed
from calcs.rating.girders import Girder, GirderBridge
from calcs.rating.limits import NOTHING_LEFT, Limit, both_ways
from calcs.rating.results import Rectangle, StructuralMember
from calcs.rating.structure import MemberState
from calcs.sheet import figure

__all__ = [
    "STEEL_KN_PER_M3",
    "SteelGirderRating",
    "corroded_to_class_4",
    "i_outline",
    "refuse_class_4",
]

STEEL_KN_PER_M3 = 78.5
_CHORDS = 4  # of the curve of bending with shear: they lose under 0.7 % of the moment


def refuse_class_4(name: str, shape: ISection) -> NotAssessed:
    return NotAssessed(
        f"{name}: the section is class 4, with c / (t ε) of {figure(shape.flange_slenderness)} in "
        f"the flange and {figure(shape.web_slenderness)} in the web. Effective widths are not "
        "covered."
    )


def corroded_to_class_4(name: str) -> str:
    return (
        f"{name} has corroded to class 4, which is not covered. It is taken as class 3, so the "
        "bridge carries less than this rating says: have its local buckling assessed."
    )


def i_outline(key: str, shape: ISection, y_m: float, top_m: float) -> list[Rectangle]:
    plates = []
    flange = shape.flange_width_mm / 1e3, shape.flange_mm / 1e3
    for width, height in (flange, (shape.web_mm / 1e3, shape.web_depth_mm / 1e3), flange):
        plates.append(Rectangle(key, "steel", y_m - width / 2, top_m, width, height))
        top_m -= height
    return plates


def _with_shear(shape: ISection, section_class: int) -> list[Limit]:
    """Chords inside the curve on which shear lowers the moment resistance. EN 1993-1-1 6.2.8."""
    shears = (np.linspace(0.5, 1, _CHORDS + 1) * shape.shear_resistance_kn).tolist()
    points = [(shear, shape.moment_resistance_knm(section_class, shear)) for shear in shears]
    limits = []
    for (shear, moment), (next_shear, next_moment) in pairwise(points):
        slope = (moment - next_moment) / (next_shear - shear)
        reach = moment + slope * shear
        limits += both_ways(Limit("bending with shear", 1, moment=1 / reach, shear=slope / reach))
    return limits


class SteelGirderRating(SteelPlates, GirderBridge):
    """Rating factor, posting and permit of a bridge of steel I-girders, simple or continuous."""

    title = "Rating of a steel girder bridge"

    lateral_length_mm: Length | None = Field(
        None, description="Between the points that hold it sideways. Empty: held all along."
    )

    def _steel(self, state: MemberState) -> SteelMember:
        shared = SteelMember.model_fields.keys() & type(self).model_fields.keys()
        return SteelMember.model_construct(
            **{name: getattr(self, name) for name in shared},
            remaining_flange_mm=0 if state.lost else state.flange_mm,
            remaining_web_mm=state.web_mm,
            gamma_m0=self.factors.gamma_m0,
            gamma_m1=self.factors.gamma_m1,
        )

    @property
    def _as_built(self) -> ISection:
        return self._steel(MemberState(member="")).as_built

    def member(self, key: str, name: str) -> StructuralMember:
        sizes = self.flange_width_mm, self._as_built.depth_mm, self.flange_mm, self.web_mm
        return StructuralMember(key, name, "girder", "steel", *sizes, length_m=sum(self.spans_m))

    def outline(self, key: str, y_m: float) -> list[Rectangle]:
        return i_outline(key, self._as_built, y_m, -self.deck_m)

    def own_weight_kn_per_m(self) -> float:
        return self._as_built.area_mm2 / 1e6 * STEEL_KN_PER_M3

    def girder(self, state: MemberState, name: str) -> Girder:
        steel = self._steel(state)
        if steel.as_built.section_class() == 4:
            raise refuse_class_4("The girders", steel.as_built)
        if (shape := steel.remaining) is None:
            return Girder(0, NOTHING_LEFT)
        section_class, length = shape.section_class(), self.lateral_length_mm
        modulus = f"{'W_pl' if section_class <= 2 else 'W_el'} f_y"
        check, resistance = "bending", shape.moment_resistance_knm(section_class)
        formula, clause = f"{modulus} / γ_M0, in class {section_class}", "prEN 1993-2 6.2.5"
        buckling = shape.buckling_resistance_knm(
            section_class, length, steel.as_built.bending_curve
        )
        if buckling < resistance:
            check, resistance = "lateral buckling", buckling
            formula = f"χ {modulus} / γ_M1, in class {section_class}"
            clause = f"EN 1993-1-1 (6.55); M_cr and the curve are {FROM_MEMORY}"
        moment = Limit(check, resistance, "kNm", moment=1, formula=formula, clause=clause)
        formula, clause = "h_w t_w f_y / (√3 γ_M0)", "EN 1993-1-1 (6.18)"
        if shape.web_buckles_in_shear:
            formula = "min(1, 0.83 · 86.4 ε t_w / h_w) h_w t_w f_y / (√3 γ_M1)"
            clause = f"EN 1993-1-5 5.2, 5.3; the 86.4 is {FROM_MEMORY}"
        resistance = shape.shear_resistance_kn
        shear = Limit("shear", resistance, "kN", shear=1, formula=formula, clause=clause)
        limits = [*both_ways(moment), *both_ways(shear), *_with_shear(shape, section_class)]
        needs = [corroded_to_class_4(name)] if section_class == 4 else []
        return Girder(E_MPA * shape.inertia_mm4 / 1e9, limits, needs=needs)

    def left_out(self) -> list[str]:
        unchecked = ["holes, welds and torsion", "the web over the bearings and under wheels"]
        if not self.lateral_length_mm:
            unchecked.append("lateral buckling")
        return unchecked
