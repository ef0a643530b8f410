"""The sheet of a fatigue life, and the same calculation from plain inputs."""

from datetime import date
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from calcs.dates import YEAR_DAYS, days_in_service
from calcs.fatigue import equivalence, steel, timber
from calcs.fatigue.detail import Detail, SteelLoaded, TimberLoaded
from calcs.fatigue.in_service import FatigueLife, Loads, Site, fatigue_life, traffic_of
from calcs.fatigue.loading import Modelled, modelled
from calcs.fatigue.miner import VERSION, write_sum
from calcs.inputs import Inputs
from calcs.sheet import OWN_RULE, Origin, Outcome, Sheet, figure

_MEMBER = (
    "load_model", "spans_m", "position_m", "influence_line", "section_modulus_m3", "area_m2",
    "compressed", "lane_share", "dynamic_factor", "traffic_history",
)  # fmt: skip
_GAUGE = ("modulus_gpa", "gate_microstrain", "zero_microstrain", "stress_factor")


def write(
    detail: Detail, loads: Loads, start: date, origin: Origin, as_of: date, design_life_years: float
) -> Sheet:
    is_timber, gauge = isinstance(detail, TimberLoaded), loads.measured
    sheet = Sheet(f"Fatigue life of {'timber' if is_timber else 'steel'}", VERSION)
    if isinstance(detail, SteelLoaded) and detail.equivalence and not gauge:
        steel.write_strength(sheet, detail)
    else:
        peaks = [part.tally.peak_mpa for part in (loads.modelled, gauge) if part]
        detail.write_curve(sheet, max(peaks, default=0))
    names = ["permanent_mpa"] * (is_timber and bool(detail.load_model or gauge))
    names += [*_MEMBER, *["effect"] * bool(detail.spans_m)] if detail.load_model else []
    names += ["traffic_type"] * (detail.load_model == 4) + [*_GAUGE] * bool(gauge)
    sheet.given_fields(detail, [*names, "growth_percent", "traffic_year"])
    sheet.given("in service since", start, origin=origin)
    sheet.given("assessed as of", as_of)
    if loads.modelled:
        _write_model(sheet, detail, loads, loads.modelled, as_of, design_life_years)
    if gauge:
        sheet.given("governing gauge", gauge.sensor, origin="measured")
        sheet.given("covered", gauge.covered_days, "days", "measured")
        low, high = gauge.tally.widest
        formula = "σ = E · strain + permanent stress, rainflow-counted above the gate"
        sheet.step("largest measured range", formula, high - low, "MPa", "ASTM E1049")
        write_sum(sheet, detail, gauge.tally, "measured damage")
        sheet.warnings += filter(None, [gauge.warning])
    if loads.modelled or loads.rate_is_measured:
        _write_life(sheet, detail, loads, start, as_of)
    return sheet


def lorries_now(detail: Detail, loads: Loads, as_of: date) -> float:
    return float(loads.traffic.by_year(np.array([as_of.year]), detail.growth_percent)[0])


def _write_model(
    sheet: Sheet, detail: Detail, loads: Loads, model: Modelled, as_of: date, life_years: float
) -> None:
    if isinstance(detail, SteelLoaded) and (check := detail.equivalence):
        sheet.given_fields(check, equivalence.used_fields(check))
        equivalence.write_check(sheet, check, detail.category / detail.gamma_mf, detail.gamma_ff)
        return
    times, traffic = lorries_now(detail, loads, as_of), loads.traffic
    if detail.load_model:
        unit, clause = "kN" if detail.area_m2 else "kNm", f"EN 1991-2, model {detail.load_model}"
        for lorry in model.lorries:
            shares = (
                f"{lorry.traffic_share:.1%} of the lorries, {lorry.damage_share:.1%} of the damage"
            )
            sheet.step(lorry.label, f"largest range; {shares}", lorry.effect_range, unit, clause)
        formula = "lane share · dynamic factor / section"
        sheet.step("stress", formula, detail.stress_per_effect, f"MPa/{unit}", OWN_RULE)
        grown = f", grown to {as_of.year}" * bool(detail.growth_percent)
        sheet.step("N_obs", traffic.source + grown, times, "a year", traffic.clause or OWN_RULE)
    write_sum(sheet, detail, model.tally, "modelled damage a year", times)
    if isinstance(detail, TimberLoaded):
        timber.write_kappa(sheet, detail, *model.tally.widest)
        if len(model.tally.rows) == 1 or detail.load_model == 3:  # a constant amplitude
            cycles = times * life_years * (1 if detail.load_model else model.tally.rows[0].cycles)
            timber.write_k_fat(sheet, detail, *model.tally.widest, cycles)


def _write_life(sheet: Sheet, detail: Detail, loads: Loads, start: date, as_of: date) -> None:
    life, gauge = fatigue_life(detail, loads, start, as_of), loads.measured
    days = days_in_service(start, as_of)
    if gauge and loads.rate_is_measured:
        source = (
            f"measured: {figure(gauge.tally.damage)} / {figure(gauge.covered_days)} days · 365.25"
        )
    else:
        source = "modelled" + ", until gauges cover 7 days" * bool(gauge)
    sheet.step("yearly rate", source, life.yearly_damage, "", OWN_RULE)
    steady = not detail.growth_percent and len(loads.traffic.years) == 1
    rate = figure(life.yearly_damage) if steady or loads.rate_is_measured else "each year's rate"
    years = max(days - (gauge.covered_days if gauge else 0), 0) / YEAR_DAYS
    formula = f"{rate} over {figure(years)} years" + " + measured damage" * bool(gauge)
    sheet.step("damage so far", formula, life.damage, "", OWN_RULE)
    formula = f"max(1 − {figure(life.damage)}, 0) / {rate if steady else 'the changing rate'}"
    sheet.step("remaining life", formula, life.remaining_years, "years", OWN_RULE)
    sheet.step("damage 1", "the day on which the sum reaches 1", life.expires_on, "", OWN_RULE)


def answer(life: FatigueLife) -> dict[str, Any]:
    return vars(life) | {"expires_on": life.expires_on and life.expires_on.isoformat()}


class _Period(Inputs):
    installed_on: Annotated[date, Field(ge=date(1000, 1, 1), le=date(3000, 1, 1))]
    as_of: Annotated[date, Field(ge=date(1000, 1, 1), le=date(3000, 1, 1))]


class SteelLife(_Period, SteelLoaded):
    """Fatigue life of a steel detail, from a spectrum or from lorries on an influence line."""


class TimberLife(_Period, TimberLoaded):
    """Fatigue life of a timber detail, from a spectrum or from lorries on an influence line."""


def life_of_detail(inputs: SteelLife | TimberLife) -> Outcome:
    loads = Loads(traffic_of(inputs, Site()), modelled(inputs))
    life = fatigue_life(inputs, loads, inputs.installed_on, inputs.as_of)
    lorries = [vars(lorry) for lorry in loads.modelled.lorries] if loads.modelled else []
    sheet = write(inputs, loads, inputs.installed_on, "entered", inputs.as_of, 100)
    return Outcome(answer(life) | {"lorries": lorries}, sheet)
