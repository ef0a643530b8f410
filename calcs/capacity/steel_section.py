"""A steel I-section under its design actions, on the thicknesses that remain."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from calcs.capacity.checks import FAILED, Checks
from calcs.capacity.members import Force, Length
from calcs.capacity.steel_shape import (
    E_MPA,
    FROM_MEMORY,
    Curve,
    ISection,
    column_critical_kn,
    u_frame_critical_kn,
)
from calcs.inputs import Inputs, Number, PartialFactor
from calcs.sheet import OWN_RULE, Outcome, figure

__all__ = [
    "Remaining",
    "SteelActions",
    "SteelMember",
    "SteelPlates",
    "SteelSection",
    "Thickness",
    "check_steel",
    "steel_section",
]

Thickness = Annotated[Number, Field(ge=1, le=300)]
Remaining = Annotated[Number, Field(ge=0, le=300)]
_MEASURED = "What corrosion has left. Approved measurements lower it."
_LEAST_MM = 0.1


class SteelPlates(Inputs):
    yield_mpa: Number = Field(ge=100, le=1000)
    flange_width_mm: Number = Field(ge=10, le=5000)
    flange_mm: Thickness = Field(description="The thickness of each flange, as built.")
    web_depth_mm: Number = Field(ge=10, le=20_000, description="Between the flanges.")
    web_mm: Thickness = Field(description="The thickness of the web, as built.")
    welded: bool = Field(True, description="Welded or riveted from plates, and not rolled.")

    @model_validator(mode="after")
    def _is_an_i(self) -> Self:
        if self.web_mm >= self.flange_width_mm:
            raise ValueError("web_mm must be less than flange_width_mm.")
        return self


class SteelMember(SteelPlates):
    remaining_flange_mm: Remaining | None = Field(None, description=_MEASURED)
    remaining_web_mm: Remaining | None = Field(None, description=_MEASURED)
    lateral_length_mm: Length | None = Field(
        None, description="Between the points that hold it sideways. Empty: held all along."
    )
    gamma_m0: PartialFactor = 1.0
    gamma_m1: PartialFactor = 1.1

    @property
    def as_built(self) -> ISection:
        return self._with_thicknesses(self.flange_mm, self.web_mm)

    @property
    def remaining(self) -> ISection | None:
        """None once the flanges or the web have rusted through."""
        flange = _thinner(self.flange_mm, self.remaining_flange_mm)
        web = _thinner(self.web_mm, self.remaining_web_mm)
        return self._with_thicknesses(flange, web) if min(flange, web) >= _LEAST_MM else None

    def _with_thicknesses(self, flange_mm: float, web_mm: float) -> ISection:
        sizes = (self.flange_width_mm, flange_mm, self.web_depth_mm, web_mm)
        return ISection(self.yield_mpa, *sizes, self.welded, self.gamma_m0, self.gamma_m1)


def _thinner(built_mm: float, remaining_mm: float | None) -> float:
    return built_mm if remaining_mm is None else min(built_mm, remaining_mm)


class SteelActions(Inputs):
    moment_knm: Force = Field(0, description="Design value, bending the depth.")
    shear_kn: Force = 0
    axial_kn: Force = Field(0, description="Tension is positive.")
    buckling_length_mm: Length | None = Field(None, description="In the plane of the web.")
    side_buckling_length_mm: Length | None = Field(
        None, description="Empty: the longer of the other two lengths."
    )
    held_against_buckling: bool | None = Field(
        None, description="A compressed member needs this, or its buckling length."
    )
    buckling_curve: Curve = Field("d", description="Of a column. Curve d is the lowest.")
    u_frame_kn_per_m: Number | None = Field(
        None, ge=1, le=1e8, description="The stiffness of each U-frame that holds a chord."
    )
    u_frame_spacing_mm: Length | None = None


class SteelSection(SteelActions, SteelMember):
    """Class, strength and stability of a steel I-section, as it remains (EN 1993-2)."""

    @model_validator(mode="after")
    def _whole_frames(self) -> Self:
        if bool(self.u_frame_kn_per_m) != bool(self.u_frame_spacing_mm):
            raise ValueError("U-frames need both u_frame_kn_per_m and u_frame_spacing_mm.")
        return self


def _write_class(checks: Checks, shape: ISection, actions: SteelActions) -> int:
    sheet = checks.sheet
    section_class = shape.section_class(max(-actions.axial_kn, 0), actions.moment_knm)
    if actions.axial_kn > 0 and not actions.moment_knm:
        section_class = min(section_class, 3)  # no part of a tie can buckle
    sheet.step("ε", "√(235 / f_y)", shape.epsilon, "", "EN 1993-1-1 Table 5.2")
    formula = (
        f"c / (t ε) is {figure(shape.flange_slenderness)} in the flange and "
        f"{figure(shape.web_slenderness)} in the web"
    )
    clause = "EN 1993-1-1 Table 5.2"
    if actions.axial_kn < 0 and actions.moment_knm:
        clause += f", for compression with bending {FROM_MEMORY}"
    sheet.step("class", formula, section_class, "", clause)
    if section_class == 4:
        # What follows takes it as class 3, so a section that fails even so is known to fail.
        reason = f"the section is class 4 ({formula}), and effective widths are not covered"
        checks.cannot_assess("local buckling", reason)
    return section_class


def _write_resistances(
    checks: Checks, member: SteelMember, shape: ISection, section_class: int
) -> dict[str, float]:
    sheet, length = checks.sheet, member.lateral_length_mm
    modulus = "W_pl" if section_class <= 2 else "W_el"
    sheet.step(modulus, "of the three plates", shape.modulus_mm3(section_class), "mm³", "")
    moment = shape.moment_resistance_knm(section_class)
    sheet.step("M_Rd", f"{modulus} f_y / γ_M0", moment, "kNm", "prEN 1993-2 6.2.5")
    # A thinner flange lowers h / b, which must not earn it a better curve.
    curve = member.as_built.bending_curve
    buckling = shape.buckling_resistance_knm(section_class, length, curve)
    if length:
        formula = "(π / L) √(E I_z (G I_t + π² E I_w / L²))"
        sheet.step("M_cr", formula, shape.critical_moment_knm(length), "kNm", FROM_MEMORY)
        slenderness = shape.lateral_slenderness(section_class, length)
        formula = f"χ {modulus} f_y / γ_M1, with λ = {figure(slenderness)} on curve {curve}"
        clause = f"EN 1993-1-1 (6.55), (6.56); the curve is {FROM_MEMORY}"
        sheet.step("M_b,Rd", formula, buckling, "kNm", clause)
    formula, clause = "h_w t_w f_y / (√3 γ_M0)", "EN 1993-1-1 (6.18)"
    if shape.web_buckles_in_shear:
        formula = "min(1, 0.83 · 86.4 ε t_w / h_w) h_w t_w f_y / (√3 γ_M1)"
        clause = f"EN 1993-1-5 5.2, 5.3; the 86.4 is {FROM_MEMORY}"
    sheet.step("V_Rd", formula, shape.shear_resistance_kn, "kN", clause)
    return {
        "moment_resistance_knm": moment,
        "buckling_resistance_knm": buckling,
        "shear_resistance_kn": shape.shear_resistance_kn,
    }


def _critical_loads_kn(
    member: SteelMember, shape: ISection, actions: SteelActions
) -> dict[str, tuple[float, str]]:
    """By the name of the check: N_cr, and how it was found."""
    loads = {}
    if length := actions.buckling_length_mm:
        critical = column_critical_kn(E_MPA * shape.inertia_mm4 / 1e9, length / 1e3)
        loads["buckling"] = critical, f"π² E I_y / {figure(length)}²"
    stiffness = E_MPA * shape.side_inertia_mm4 / 1e9
    if actions.u_frame_kn_per_m and actions.u_frame_spacing_mm:
        frames = actions.u_frame_kn_per_m, actions.u_frame_spacing_mm / 1e3
        formula = "min(2 √(C E I_z / a), π² E I_z / a²)"
        loads["buckling on U-frames"] = u_frame_critical_kn(stiffness, *frames), formula
    elif side := actions.side_buckling_length_mm or max(length or 0, member.lateral_length_mm or 0):
        formula = f"π² E I_z / {figure(side)}²"
        loads["sideways buckling"] = column_critical_kn(stiffness, side / 1e3), formula
    return loads


def _check_column(
    checks: Checks, member: SteelMember, shape: ISection, actions: SteelActions, bent: float
) -> None:
    """`bent` is the moment over its buckling resistance."""
    if not (actions.buckling_length_mm or actions.held_against_buckling):
        checks.needs.append(
            "The member is compressed: enter its buckling_length_mm, or held_against_buckling."
        )
    worst, curve = 0.0, actions.buckling_curve
    for name, (critical, formula) in _critical_loads_kn(member, shape, actions).items():
        checks.sheet.step(f"N_cr, {name}", formula, critical, "kN", "prEN 1993-2 6.3.1, 6.3.4.2")
        slenderness = figure(shape.column_slenderness(critical))
        symbols = f"N_Ed / (χ A f_y / γ_M1), with λ = {slenderness} on curve {curve}"
        resistance = shape.column_resistance_kn(critical, curve)
        used = checks.compare(name, symbols, -actions.axial_kn, resistance, "EN 1993-1-1 (6.46)")
        worst = max(worst, used)
    if worst and bent:
        formula = f"({figure(worst)} + {figure(bent)}) / 0.9"
        clause = f"prEN 1993-2 (6.9); its γ_M1 is {FROM_MEMORY}"
        checks.add("buckling with bending", formula, (worst + bent) / 0.9, clause)


def check_steel(checks: Checks, member: SteelMember, actions: SteelActions) -> dict[str, Any]:
    """Adds the utilisations of what remains. Returns its class and resistances in kN and kNm.

    A class 4 section is not assessed, unless it fails even as class 3.
    """
    names = ("moment_resistance_knm", "buckling_resistance_knm", "shear_resistance_kn")
    if (shape := member.remaining) is None:
        for name in ("bending", "shear"):
            checks.add(name, "a plate has rusted through", FAILED, OWN_RULE)
        return {"section_class": None, **dict.fromkeys(names, 0.0)}
    section_class = _write_class(checks, shape, actions)
    resistances = _write_resistances(checks, member, shape, section_class)
    plain, buckling, shearing = (resistances[name] for name in names)
    moment, shear, axial = abs(actions.moment_knm), abs(actions.shear_kn), abs(actions.axial_kn)
    bent = checks.compare("bending", "M_Ed / M_Rd", moment, plain, "EN 1993-1-1 (6.12)")
    checks.compare("shear", "V_Ed / V_Rd", shear, shearing, "EN 1993-1-1 (6.17)")
    if moment and (share := shape.web_share(shear)) < 1:
        symbols = f"M_Ed / M_V,Rd, with {figure(share)} of f_y in the web"
        lowered = shape.moment_resistance_knm(section_class, shear)
        bent = checks.compare("bending with shear", symbols, moment, lowered, "EN 1993-1-1 6.2.8")
    if member.lateral_length_mm:
        checks.compare("lateral buckling", "M_Ed / M_b,Rd", moment, buckling, "EN 1993-1-1 (6.54)")
    if axial:
        name = "tension" if actions.axial_kn > 0 else "compression"
        resistance = shape.axial_resistance_kn(shear)
        used = checks.compare(name, "N_Ed / (A f_y / γ_M0)", axial, resistance, "EN 1993-1-1 6.2")
        if bent:
            formula = f"{figure(used)} + {figure(bent)}"
            checks.add(f"{name} with bending", formula, used + bent, "EN 1993-1-1 (6.2)")
    if actions.axial_kn < 0:
        in_member = min(buckling, plain * member.gamma_m0 / member.gamma_m1)
        _check_column(checks, member, shape, actions, moment / in_member)
    if section_class == 4:
        return {"section_class": 4, **dict.fromkeys(names)}
    return {"section_class": section_class, **resistances}


def steel_section(given: SteelSection) -> Outcome:
    """The class, the resistances, the utilisations and the verdict of an I-section, in mm.

    prEN 1993-2, 6.1 to 6.3. Raises NotAssessed for class 4, unless the section fails anyway.
    """
    checks, sound = Checks("Steel section"), Checks()
    checks.sheet.given_fields(given)
    resistances = check_steel(checks, given, given)
    if not (given.moment_knm or given.shear_kn or given.axial_kn):
        checks.needs.append("Enter the design actions, such as moment_knm and shear_kn.")
    uncorroded = given.model_copy(update={"remaining_flange_mm": None, "remaining_web_mm": None})
    check_steel(sound, uncorroded, given)
    unchecked = [
        "holes, welds and torsion",
        "the web under point loads",
        "connections",
        "the substructure",
        "corrosion that was not measured",
    ]
    if not given.lateral_length_mm:
        unchecked.append("lateral buckling")
    return checks.outcome(
        "; ".join(unchecked), **resistances, as_built_utilisation=sound.utilisation
    )
