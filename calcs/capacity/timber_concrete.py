"""A timber-concrete girder, new and after creep. EN 1995-1-1 Annex B; EN 1995-2 5.2, 5.3, 8.2."""

from dataclasses import replace
from typing import Any, Literal, NamedTuple

from pydantic import Field

from calcs.capacity.beam import GRAVITY
from calcs.capacity.checks import Checks, ratio
from calcs.capacity.composite import Composite
from calcs.capacity.decay import SOFT_SKIN_MM
from calcs.capacity.joints import Load, Millimetres
from calcs.capacity.materials import K_DEF, size_factor
from calcs.capacity.members import Force, Member, Size
from calcs.capacity.section import judged, write_design_factor, write_remaining
from calcs.inputs import Inputs, Number, PartialFactor
from calcs.sheet import OWN_RULE, Outcome, figure

__all__ = [
    "AXLE_ALLOWANCE",
    "CONCRETE_KN_PER_M3",
    "UPLIFT_SHARE",
    "Slab",
    "TimberConcrete",
    "UnitUse",
    "composite_states",
    "timber_alone",
    "timber_concrete",
    "unit_use",
]

# The γ-method assumes a smooth moment, and misses this much timber stress under a point load.
AXLE_ALLOWANCE = 1.11
CONCRETE_KN_PER_M3 = 25
UPLIFT_SHARE = 0.1  # EN 1995-2 (8.1)


class Slab(Inputs):
    """The concrete on one girder, and what joins the two."""

    slab_width_mm: Number = Field(ge=50, le=20_000, description="Effective, by EN 1995-2 (5.2).")
    slab_depth_mm: Number = Field(ge=20, le=1000)
    concrete_modulus_mpa: Number = Field(ge=5000, le=60_000)
    slip_modulus_n_per_mm2: Number = Field(
        ge=0, le=1e15, description="K / s, as used. For strength, K is two thirds of K_ser."
    )
    interlayer_mm: Number = Field(0, ge=0, le=200, description="Formwork between the two.")
    concrete_creep: Number = Field(2.5, ge=0, le=6, description="φ, for the final stiffness.")
    shored: bool | None = Field(
        None, description="Propped until the slab had set. Empty: the worse of the two counts."
    )
    concrete_strength_mpa: Number | None = Field(None, ge=1, le=100, description="f_cd.")
    connectors: Literal["dowels", "grooves"] = "dowels"
    connector_resistance_kn_per_m: Number | None = Field(
        None, gt=0, le=1e5, description="Design value at the support, with no rope effect."
    )
    uplift_resistance_kn_per_m: Number | None = Field(
        None, gt=0, le=1e5, description="Of what holds the slab down in grooves."
    )


class TimberConcrete(Slab, Member):
    """A timber beam that acts with a concrete slab, new and after creep (EN 1995-1-1 Annex B)."""

    span_m: Number = Field(ge=1, le=100, description="In a continuous girder, 0.8 of its span.")
    width_mm: Millimetres
    depth_mm: Millimetres
    lost_top_mm: Size = Field(0, description="The part of the lost depth that held the connectors.")
    moment_knm: Force = Field(
        0, description="Design value, own weight included. Hogging is negative."
    )
    shear_kn: Force = 0
    axle_moment_knm: Load | None = Field(
        None, description="The part of the moment that is from axles. Empty: all but own weight."
    )
    gamma_g: PartialFactor = 1.35


class UnitUse(NamedTuple):
    """What 1 kNm or 1 kN gives. The first two are utilisations."""

    timber_per_knm: float
    shear_per_kn: float
    concrete_mpa_per_knm: float
    connector_per_m: float  # kN/m on the connectors for each kN of shear


def composite_states(
    slab: Slab, beam: Member, span_m: float, lost_top_mm: float = 0
) -> dict[str, Composite]:
    """The "initial" and the "final" section, uncracked, for a beam of which something remains.

    The final one has crept fully, by EN 1995-1-1 2.3.2.2 with ψ_2 = 1, so the two bracket every
    age. Connectors lose their hold with the beam's width, and all of it with its top.
    """
    (width, depth), k_def = beam.remaining, K_DEF[beam.service_class]
    hold = 0 if lost_top_mm > SOFT_SKIN_MM else width / beam.width_mm
    initial = Composite(
        span_mm=span_m * 1e3,
        slab_width_mm=slab.slab_width_mm,
        slab_depth_mm=slab.slab_depth_mm,
        concrete_mpa=slab.concrete_modulus_mpa,
        width_mm=width,
        depth_mm=depth,
        timber_mpa=beam.wood.e_mean,
        slip_mpa=hold * slab.slip_modulus_n_per_mm2,
        gap_mm=slab.interlayer_mm,
    )
    final = replace(
        initial,
        concrete_mpa=initial.concrete_mpa / (1 + slab.concrete_creep),
        timber_mpa=initial.timber_mpa / (1 + k_def),
        slip_mpa=initial.slip_mpa / (1 + 2 * k_def),
    )
    return {"initial": initial, "final": final}


def _strengths_mpa(beam: Member) -> tuple[float, float, float]:
    """Design values in tension, in bending, and in shear with k_cr."""
    wood, design = beam.wood, beam.design_factor
    return (
        design * size_factor(wood, max(beam.width_mm, beam.depth_mm)) * wood.f_t0,
        design * size_factor(wood, beam.depth_mm) * beam.k_sys * wood.f_m,
        design * beam.crack_factor * beam.k_sys * wood.f_v,
    )


def unit_use(state: Composite, beam: Member) -> UnitUse:
    """Of the section in sagging, once its concrete has cracked. EN 1995-1-1 (6.17), (6.13)."""
    (f_t, f_m, f_v), cracked = _strengths_mpa(beam), state.cracked()
    tension, bending = cracked.timber_stresses_mpa(1)
    return UnitUse(
        tension / f_t + bending / f_m,
        cracked.shear_stress_mpa(1) / f_v,
        cracked.concrete_stresses_mpa(1)[0],
        max(state.connector_kn_per_m(1), cracked.connector_kn_per_m(1)),
    )


def timber_alone(beam: Member) -> UnitUse:
    """Under the wet slab where it was not shored, and in hogging."""
    (b, h), (_, f_m, f_v) = beam.remaining, _strengths_mpa(beam)
    return UnitUse(6e6 / (b * h**2) / f_m, 1.5e3 / (b * h) / f_v, 0, 0)


def _write_state(checks: Checks, girder: TimberConcrete, name: str, state: Composite) -> None:
    sheet, moment, annex = checks.sheet, max(girder.moment_knm, 0), "EN 1995-1-1"
    moduli = ", ".join(map(figure, (state.concrete_mpa, state.timber_mpa, state.slip_mpa)))
    formula = f"1 / (1 + π² E_1 A_1 s / (K L²)), with E_1, E_2 and K / s = {moduli}"
    sheet.step(f"γ, {name}", formula, state.gamma, "", f"{annex} (B.5)")
    formula = "Σ (E I + γ E A a²), with a_1, a_2 = " + ", ".join(map(figure, state.levers_mm))
    sheet.step(f"EI_ef, {name}", formula, state.stiffness_nmm2 / 1e12, "MNm²", f"{annex} (B.1)")
    cracked = state.cracked()
    if cracked != state:
        depth, clause = cracked.slab_depth_mm, "EN 1995-2 5.3 (4)"
        sheet.step(f"h_1, {name}", "the concrete that is not in tension", depth, "mm", clause)
    tension, bending = cracked.timber_stresses_mpa(moment)
    sheet.step(f"σ_2, {name}", "E_2 a_2 M / EI_ef", tension, "MPa", f"{annex} (B.7)")
    sheet.step(f"σ_m,2, {name}", "E_2 h_2 M / (2 EI_ef)", bending, "MPa", f"{annex} (B.8)")
    shear = cracked.shear_stress_mpa(abs(girder.shear_kn))
    sheet.step(f"τ_2, {name}", "E_2 (h_2 / 2 + a_2)² V / (2 EI_ef)", shear, "MPa", f"{annex} (B.9)")


def _own_weight_effects(checks: Checks, girder: TimberConcrete) -> tuple[float, float]:
    """The parts of the moment and of the shear that the slab and the beam cause."""
    slab = girder.slab_width_mm * girder.slab_depth_mm * CONCRETE_KN_PER_M3 / 1e6
    beam = girder.width_mm * girder.depth_mm * girder.wood.rho_mean * GRAVITY / 1e9
    load = girder.gamma_g * (slab + beam)
    checks.sheet.step("own weight", "γ_G · (slab + beam)", load, "kN/m", OWN_RULE)
    moment = min(load * girder.span_m**2 / 8, max(girder.moment_knm, 0))
    return moment, min(load * girder.span_m / 2, abs(girder.shear_kn))


def _check_timber(checks: Checks, girder: TimberConcrete, uses: dict[str, UnitUse]) -> None:
    moment, shear, alone = max(girder.moment_knm, 0), abs(girder.shear_kn), timber_alone(girder)
    own_moment, own_shear = _own_weight_effects(checks, girder)
    axles = moment - own_moment if girder.axle_moment_knm is None else girder.axle_moment_knm
    moment += (AXLE_ALLOWANCE - 1) * min(axles, moment)
    checks.sheet.step("M for the timber", "with 11 % more from axles", moment, "kNm", OWN_RULE)
    # What the timber carries alone, in each way that the girder may have been built.
    ways = {"shored": (0.0, 0.0), "not shored": (own_moment, own_shear)}
    if girder.shored is not None:
        del ways["not shored" if girder.shored else "shored"]
    bending, shearing = {}, {}
    for name, use in uses.items():
        for way, (moment_alone, shear_alone) in ways.items():
            case = f"{name} stiffness, {way}"
            bending[case] = moment_alone * alone.timber_per_knm
            bending[case] += (moment - moment_alone) * use.timber_per_knm
            shearing[case] = shear_alone * alone.shear_per_kn
            shearing[case] += (shear - shear_alone) * use.shear_per_kn
    if girder.moment_knm < 0:
        bending = {"hogging, on the timber alone": -girder.moment_knm * alone.timber_per_knm}
        shearing["hogging, on the timber alone"] = shear * alone.shear_per_kn
    for name, symbols, cases, clause in (
        ("tension with bending", "σ_2 / f_t,0,d + σ_m,2 / f_m,d", bending, "EN 1995-1-1 (6.17)"),
        ("shear", "τ_2 / (k_cr f_v,d)", shearing, "EN 1995-1-1 (6.13)"),
    ):
        worst = max(cases, key=cases.__getitem__)
        checks.add(name, f"{symbols}; {worst}", cases[worst], clause)


def _check_slab(checks: Checks, girder: TimberConcrete, uses: dict[str, UnitUse]) -> None:
    """With the whole load, since creep hands the slab some of what the timber first took alone."""
    stress = max(girder.moment_knm, 0) * max(use.concrete_mpa_per_knm for use in uses.values())
    flow = abs(girder.shear_kn) * max(use.connector_per_m for use in uses.values())
    hold = girder.remaining[0] / girder.width_mm
    demands = [
        ("concrete", "σ_c / f_cd", stress, "concrete_strength_mpa", 1.0, "EN 1995-2 5.3"),
        ("connectors", "F / s / R_d", flow, "connector_resistance_kn_per_m", hold, "EN 1995-2 8.2"),
    ]
    if girder.connectors == "grooves":
        uplift, field = UPLIFT_SHARE * flow, "uplift_resistance_kn_per_m"
        demands.append(("holding down", "0.1 F / s / R_d", uplift, field, hold, "EN 1995-2 (8.1)"))
    for name, symbols, demand, field, share, clause in demands:
        if resistance := getattr(girder, field):
            formula = f"{symbols} = {figure(demand)} / {figure(share * resistance)}"
            checks.add(name, formula, ratio(demand, share * resistance), clause)
        elif demand:
            checks.needs.append(f"Enter {field}: it must be at least {figure(demand / share)}.")


def _check_girder(checks: Checks, girder: TimberConcrete) -> dict[str, Any]:
    names = ("gamma", "stiffness_mnm2", "connector_kn_per_m", "final_gamma", "final_stiffness_mnm2")
    if not write_remaining(checks, girder):
        return dict.fromkeys(names, 0.0)
    write_design_factor(checks, girder)
    if girder.lost_top_mm > SOFT_SKIN_MM:
        checks.sheet.warnings.append(
            "The wood round the connectors has decayed: they hold nothing."
        )
    states = composite_states(girder, girder, girder.span_m, girder.lost_top_mm)
    for name, state in states.items():
        _write_state(checks, girder, name, state)
    uses = {name: unit_use(state, girder) for name, state in states.items()}
    _check_timber(checks, girder, uses)
    _check_slab(checks, girder, uses)
    if not (girder.moment_knm and girder.shear_kn):
        checks.needs.append("Enter the design actions, as moment_knm and shear_kn.")
    initial, final = states["initial"], states["final"]
    figures = (
        initial.gamma,
        initial.stiffness_nmm2 / 1e12,
        initial.connector_kn_per_m(abs(girder.shear_kn)),
        final.gamma,
        final.stiffness_nmm2 / 1e12,
    )
    return dict(zip(names, figures, strict=True))


def timber_concrete(girder: TimberConcrete) -> Outcome:
    """The verdict; γ, the stiffness in MNm² and the connectors' force in kN/m, when new."""
    unchecked = (
        "shrinkage and temperature; the slab's reinforcement, shear and bending across; fatigue of "
        "the connectors; deflection; bearing; decay that was not measured"
    )
    return judged("Timber-concrete girder", girder, _check_girder, unchecked)
