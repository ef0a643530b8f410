"""The calculation sheet of a rating. It is written from the result, with no new analysis."""

from pydantic import BaseModel

from calcs.capacity.checks import CONFIRM
from calcs.capacity.steel_shape import FROM_MEMORY
from calcs.rating.posting import CLOSE_BELOW_T
from calcs.rating.rate import VERDICT_RULE, VERSION
from calcs.rating.results import MOST_FACTOR, Governing, LoadRating, LrfrRating, Rating
from calcs.rating.structure import SUPPLIED_FIELDS, Structure
from calcs.rating.vehicles import FROM_MEMORY as VEHICLES_FROM_MEMORY
from calcs.rating.vehicles import Vehicle
from calcs.sheet import OWN_RULE, Origin, Sheet, figure

__all__ = ["rating_sheet"]

NOT_REPRODUCED = "No published rating has been reproduced with this method."
_FORCES = {"axial_kn": ("N_Ed", "kN"), "moment_knm": ("M_Ed", "kNm"), "shear_kn": ("V_Ed", "kN")}
_DESIGN_CLAUSES = {
    "Load model 1": f"EN 1991-2 4.3.2; its track, wheels and footway load are {FROM_MEMORY}",
    "Load model 2": f"EN 1991-2 4.3.3, {FROM_MEMORY}",
    "Crowd on the footways": f"EN 1991-2 5.3.2.1, {FROM_MEMORY}",
    "Crowd": "EN 1991-2 (5.1)",
    "Service vehicle": f"EN 1991-2 5.6.3; its wheelbase is {FROM_MEMORY}",
}


def _axles(vehicle: Vehicle) -> str:
    axles = f"{', '.join(map(figure, vehicle.axle_loads_kn))} kN"
    if vehicle.axle_spacings_m:
        axles += f" at {', '.join(map(figure, vehicle.axle_spacings_m))} m"
    return f"{axles}, track {figure(vehicle.track_m)} m"


def _write_part(sheet: Sheet, name: str, part: BaseModel, origin: Origin | None = None) -> None:
    """The fields of one part of the inputs that differ from their defaults, under its name."""
    own = Sheet("", "")
    own.given_fields(part, part.model_dump(exclude_defaults=True, exclude={"member", "needs"}))
    for given in own.inputs:
        sheet.given(f"{name}: {given.name}", given.value, given.unit, origin or given.origin)


def _write_inputs(sheet: Sheet, structure: Structure) -> None:
    names = [name for name in type(structure).model_fields if name not in SUPPLIED_FIELDS]
    if structure.use == "road":
        names.remove("service_vehicle")
    for name in names:
        if isinstance(part := getattr(structure, name), BaseModel):
            _write_part(sheet, name, part)
        else:
            sheet.given_fields(structure, [name])
    sheet.given_fields(structure.factors)
    for vehicle in (*structure.legal_vehicles, *structure.special_vehicles, structure.vehicle):
        if vehicle:
            sheet.given(vehicle.label, _axles(vehicle))
    members = {member.key: member.name for member in structure.members()}
    for state in structure.states:
        _write_part(sheet, members[state.member], state, "measured")


def _write_factors(sheet: Sheet, structure: Structure, rating: Rating) -> None:
    factors, roadway = structure.factors, structure.roadway
    for symbol, name, note in (("γ_G", "gamma_g", "1 where favourable"), ("γ_Q", "gamma_q", "")):
        is_own = name in factors.model_fields_set
        clause = "entered" if is_own else f"EN 1990 A2, {FROM_MEMORY}"
        sheet.step(symbol, note, getattr(factors, name), "", clause)
    if structure.use == "footbridge":
        return
    formula = f"each {figure(roadway.lane_m)} m wide, in any order and position"
    sheet.step("lanes", formula, roadway.lane_count, "", "EN 1991-2 Table 4.1")
    dynamic = max(load.dynamic_factor for load in rating.as_inspected.loads)
    clause = "entered" if factors.dynamic_factor else f"EN 1991-2 A.3, {FROM_MEMORY}"
    formula = "on vehicles at speed" if factors.dynamic_factor else "1.4 − L / 500, at least 1"
    sheet.step("φ", formula, dynamic, "", clause)


def _where(governing: Governing) -> str:
    place = f"{governing.check} in {governing.member_name.lower()} at {figure(governing.x_m)} m"
    return f"{place}, with the stiffness {governing.stiffness}"


def _formula(structure: Structure, load: LoadRating) -> str:
    if (found := load.governing) is None:
        return f"at least {MOST_FACTOR:g}"
    gamma_g = structure.factors.gamma_g if found.permanent > 0 else 1
    gamma_q, unit = structure.factors.gamma_q, f" in {found.unit}" if found.unit else ""
    permanent = f"{gamma_g:g} · {figure(found.permanent)}"
    if not found.traffic:
        if not found.resistance and not found.permanent:
            return _where(found)
        return f"{permanent} against {figure(found.resistance)}{unit}: {_where(found)}"
    spare = f"{figure(found.resistance)} − {permanent}"
    if found.accompanying:
        spare += f" − {gamma_q:g} · {figure(found.accompanying)}"
    dynamic = f"{figure(load.dynamic_factor)} · " if load.dynamic_factor != 1 else ""
    return f"({spare}) / ({gamma_q:g} · {dynamic}{figure(found.traffic)}){unit}: {_where(found)}"


def _write_load(sheet: Sheet, structure: Structure, load: LoadRating) -> None:
    clause = _DESIGN_CLAUSES.get(load.name, OWN_RULE) if load.kind == "design" else OWN_RULE
    asking = structure.vehicle.name if structure.vehicle and load.kind == "permit" else ""
    if {load.name, asking} & VEHICLES_FROM_MEMORY:
        clause += f"; its axles are {FROM_MEMORY}"
    sheet.step(f"RF, {load.name}", _formula(structure, load), load.rating_factor, "", clause)


def _write_governing(sheet: Sheet, governing: Governing | None) -> None:
    if governing is None:
        return
    if governing.rule:
        sheet.step("governing check", governing.rule, governing.check, "", OWN_RULE)
    for name, force in governing.forces.items():
        symbol, unit = _FORCES[name]
        sheet.step(symbol, "at the rating factor, simultaneous", force, unit, OWN_RULE)
    if governing.slack:
        sheet.step("slack rods", ", ".join(governing.slack), len(governing.slack), "", OWN_RULE)
    for lane in governing.lanes:
        loads = [f"{figure(axle.load_kn)} kN at x = {figure(axle.x_m)} m" for axle in lane.axles]
        if lane.distributed_kn_per_m2:
            loads.append(f"{figure(lane.distributed_kn_per_m2)} kN/m² where adverse")
        across = f"y = {figure(lane.left_m)} to {figure(lane.right_m)} m"
        sheet.step(
            f"governing load, {lane.name}", ", ".join(loads) or "empty", across, "", OWN_RULE
        )


def _write_lrfr(sheet: Sheet, lrfr: LrfrRating) -> None:
    clause = f"AASHTO MBE 6A; the lanes' width, number and presence factors are {FROM_MEMORY}"
    formula = "(φ_c φ_s R − 1.25 DC − 1.5 DW) / (γ_L (LL + IM))"
    sheet.step("LRFR, HL-93 inventory", f"{formula}, γ_L = 1.75", lrfr.inventory, "", clause)
    sheet.step("LRFR, HL-93 operating", "the same, γ_L = 1.35", lrfr.operating, "", clause)
    for name, factor in lrfr.legal.items():
        sheet.step(f"LRFR, {name}", "the same", factor, "", f"its axles are {FROM_MEMORY}")
    for name, tons in lrfr.posting_tons.items():
        sheet.step(f"LRFR posting, {name}", "W (RF − 0.3) / 0.7", tons, "US tons", "AASHTO MBE 6A")
    sheet.warnings.append(
        "The LRFR factors use the entered resistances, which measurements do not lower. They do "
        "not enter the verdict."
    )


def rating_sheet(structure: Structure, rating: Rating) -> Sheet:
    sheet, rated = Sheet(structure.title, VERSION), rating.as_inspected
    _write_inputs(sheet, structure)
    structure.write_method(sheet)
    _write_factors(sheet, structure, rating)
    sheet.step("RF", "(R_d − γ_G G − γ_Q A) / (γ_Q φ Q), for the worst check", None, "", OWN_RULE)
    for load in rated.loads:
        _write_load(sheet, structure, load)
    _write_governing(sheet, rated.governing)
    for member in rated.members:
        formula = f"{member.check}, under the whole design traffic"
        sheet.step(f"utilisation, {member.name}", formula, member.utilisation, "", "")
    sheet.step("rating factor, as built", "with no damage", rating.as_built.rating_factor, "", "")
    sheet.step("rating factor", "as inspected", rated.rating_factor, "", OWN_RULE)
    if rated.posting_t is not None:
        formula = f"RF times the gross mass, rounded down: {rated.posting_vehicle or 'none'}"
        if rated.closure:
            formula += f". Under {CLOSE_BELOW_T} t, close the bridge"
        sheet.step("posting", formula, rated.posting_t, "t", OWN_RULE)
    elif rated.heaviest_rated_t is not None:
        formula = f"every legal vehicle has an RF of 1 or more, up to {rated.heaviest_rated_t} t"
        sheet.step("posting", formula, "none", "", OWN_RULE)
    if permit := rating.permit:
        for load in permit.steps:
            _write_load(sheet, structure, load)
        refusal = "not assessed" if permit.not_assessed else "no"
        answer = f"step {permit.step}" if permit.step else refusal
        sheet.step("permit", permit.conditions, answer, "", OWN_RULE)
    if rating.lrfr:
        _write_lrfr(sheet, rating.lrfr)
    sheet.step("verdict", VERDICT_RULE, rating.verdict, "", OWN_RULE)
    sheet.warnings += [*rating.faults, *rating.needs]
    if structure.use == "road" and not structure.legal_vehicles:
        sheet.warnings.append(
            "The posting is for the five lorries of fatigue load model 4, which weigh up to 49 t. "
            "Enter the legal vehicles where heavier or more compact ones are allowed."
        )
    sheet.warnings += [f"Left unchecked: {'; '.join(rating.unchecked)}.", NOT_REPRODUCED, CONFIRM]
    return sheet
