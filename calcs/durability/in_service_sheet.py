"""The sheet of a life in service, and the same calculation from plain daily lists."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.durability import in_service
from calcs.durability.design import Climate, Design, Durability, ServiceLife, design, write_design
from calcs.durability.in_service import Dose, Leak, Life, Probe
from calcs.evidence.stretches import Stretch
from calcs.inputs import Inputs, Number
from calcs.sheet import OWN_RULE, Origin, Outcome, Sheet, figure

_MODEL = "Isaksson et al. 2013"


@dataclass(frozen=True)
class History:
    """What happened to a component, apart from its readings."""

    start: date
    as_of: date
    leaks: tuple[Leak, ...] = ()
    decayed_on: date | None = None
    start_origin: Origin = "entered"
    seen_sound_on: date | None = None  # the newest approved inspection that found no decay


def write(detail: Durability, climate: Climate, history: History, dose: Dose, life: Life) -> Sheet:
    sheet = Sheet("Life in service", in_service.VERSION)
    found = write_design(sheet, detail, climate)
    sheet.given("in service since", history.start, origin=history.start_origin)
    sheet.given("assessed as of", history.as_of)
    for opened, closed in history.leaks:
        sheet.given("leak", f"{opened} to {closed or 'still open'}", origin="measured")
    if history.decayed_on:
        sheet.given("decay found", history.decayed_on, origin="measured")
    if dose.sensor:
        sheet.given("governing sensor", dose.sensor, origin="measured")
        sheet.given("measured days", dose.measured_days, "days", "measured")
    _write_dose(sheet, found, dose)
    _write_forecast(sheet, found, history, dose, life)
    return sheet


def _write_dose(sheet: Sheet, found: Design, dose: Dose) -> None:
    if dose.measured_days:
        formula = f"Σ min(u / 30, 1)² · clamp(T / 30, 0, 1) over {dose.measured_days} days"
        sheet.step("measured dose", formula, dose.raw, "days", _MODEL)
        counts = "only these count" if found.protected else "all days count"
        sheet.step("of it above 20 %", counts, dose.raw_wet, "days", OWN_RULE)
        factor = f"γ_d · c_a · k_wa = {figure(found.gamma_d)} · 1.4 · {figure(found.k_wa)}"
        sheet.step("factor on it", factor, found.gamma_d * 1.4 * found.k_wa, "", OWN_RULE)
    if dose.stretches:
        _write_stretches(sheet, dose)
    else:
        _write_blocks(sheet, found, dose)
    sheet.step("D", "dose so far", dose.total, "days", OWN_RULE)
    if dose.days_without_temperature:
        sheet.warnings.append(
            f"{dose.days_without_temperature} days have moisture but no temperature, "
            "and count as unmeasured."
        )


def describe_stretch(stretch: Stretch) -> str:
    """What is known of a stretch, and from where, in words."""
    sources = ", ".join(stretch.sources)
    wood = "protected" if stretch.protected else "exposed"
    if stretch.state == "measured":
        return f"{wood}, measured by {sources}"
    if stretch.state == "interpolated":
        return (
            f"{wood}, interpolated between readings of {sources} ({stretch.measured_days} measured)"
        )
    if stretch.state == "unwatched":
        return f"{wood}, wet by {sources} and then unwatched: at least D_Ed / 365.25 a day"
    if stretch.state == "leaking":
        return f"{wood}, under an open leak: at least D_Ed / 365.25 a day"
    if stretch.state == "modelled":
        text = "exposed, with no usable reading: the weather's dose of each day · D_Ed / D_E0"
        if missing := stretch.days - stretch.modelled_days:
            text += f" (D_Ed / 365.25 on the {missing:,} without weather)"
        return text
    if stretch.protected:
        return "protected, with no leak known: assumed dry"
    return "exposed, with no usable reading: assumed D_Ed / 365.25 a day"


def _write_stretches(sheet: Sheet, dose: Dose) -> None:
    for stretch in dose.stretches:
        formula = f"{stretch.days:,} days to {stretch.last_day}; {describe_stretch(stretch)}"
        sheet.step(f"dose from {stretch.first_day}", formula, stretch.dose_days, "days", OWN_RULE)
    for block in dose.blocks:
        if block.counted > block.summed:
            formula = (
                f"{block.measured_days} of {block.days} days covered, under 90 %: the stretches "
                f"above count it as with no sensor, in place of {figure(block.summed)}"
            )
            sheet.step(f"year from {block.first_day}", formula, block.counted, "days", OWN_RULE)


def _write_blocks(sheet: Sheet, found: Design, dose: Dose) -> None:
    """For the stored results of version 1, which have no stretches."""
    for block in dose.blocks:
        formula = f"{block.measured_days} of {block.days} days measured"
        if block.measured_days < in_service.COVERAGE * block.days:
            formula += (
                f", under 90 %: max({figure(block.summed)} summed, "
                f"{figure(block.without_sensor)} with no sensor)"
            )
        sheet.step(f"dose from {block.first_day}", formula, block.counted, "days", OWN_RULE)
    other_days = dose.days - sum(block.days for block in dose.blocks)
    other = max(dose.total - sum(block.counted for block in dose.blocks), 0.0)
    if other_days:
        formula = (
            f"{other_days:,} days: D_Ed / 365.25 for each with an open leak, else 0"
            if found.protected
            else f"{other_days:,} days · {figure(found.dose_days)} / 365.25"
        )
        sheet.step("dose with no sensor", formula, other, "days", OWN_RULE)


def _write_forecast(sheet: Sheet, found: Design, history: History, dose: Dose, life: Life) -> None:
    total, resistance = figure(dose.total), figure(found.resistance_days)
    sheet.step("consumed", f"D / D_Rd = {total} / {resistance}", life.consumed, "", OWN_RULE)
    formula = f"newest 365 days: {figure(dose.newest_block)} · 365.25 / 365"
    if found.protected and (dose.leaking or dose.wet_now):
        formula += ", at least D_Ed while " + ("it leaks" if dose.leaking else "above 20 %")
    elif dose.soaked_now:
        formula += ", at least D_Ed while a soaked place is unwatched"
    elif not found.protected and dose.modelled_days and not dose.is_recently_covered:
        formula += ", at least D_Ed, which is the mean of the weather's years"
    elif not found.protected and dose.days < in_service.BLOCK_DAYS:
        formula += ", at least D_Ed in the first year"
    elif not found.protected and dose.is_recently_covered is False:
        formula += ", at least D_Ed with under 90 % of them covered"
    sheet.step("r", formula, life.rate, "days/year", OWN_RULE)
    if history.decayed_on:
        formula = f"decay was found on {history.decayed_on}"
    elif life.remaining_years is None:
        formula = "no dose is being added, so there is no expiry"
    else:
        formula = f"max(D_Rd − D, 0) / r = max({resistance} − {total}, 0) / {figure(life.rate)}"
    sheet.step("remaining life", formula, life.remaining_years, "years", OWN_RULE)
    sheet.step("onset of decay", "the day on which D reaches D_Rd", life.expires_on, "", OWN_RULE)
    if dose.onset and not history.decayed_on:
        seen = history.seen_sound_on
        sheet.warnings.append(
            f"Decay was predicted from {dose.onset}, but "
            + (f"the inspection of {seen} found none." if seen else "none has been reported.")
        )


class Day(Inputs):
    day: date
    moisture_percent: Annotated[Number, Field(ge=0, le=300)]
    temperature_c: Annotated[Number, Field(ge=-90, le=90)]


class MeasuredDose(ServiceLife):
    """Life in service of a timber component, from daily means of moisture and temperature."""

    installed_on: date = Field(ge=date(1000, 1, 1))
    as_of: date = Field(le=date(3000, 1, 1))
    days: list[Day] = Field([], max_length=36_600)
    leak_found_on: date | None = None
    decay_found_on: date | None = None

    @model_validator(mode="after")
    def _days_once(self) -> Self:
        if len({entry.day for entry in self.days}) < len(self.days):
            raise ValueError("A day is listed twice.")
        if any(not self.installed_on <= entry.day <= self.as_of for entry in self.days):
            raise ValueError("Every day must lie between installed_on and as_of.")
        return self


def answer(found: Design, dose: Dose, life: Life) -> dict[str, Any]:
    return {
        "design_life_years": found.life_years,
        "consumed": life.consumed,
        "remaining_years": life.remaining_years,
        "remaining_if_dried_years": life.remaining_if_dried_years,
        "expires_on": life.expires_on and life.expires_on.isoformat(),
        "measured_days": dose.measured_days,
        "coverage": dose.covered_days / dose.days if dose.days else 0.0,
        "raw_dose_days": dose.raw,
        "wet_dose_days": dose.raw_wet,
        "yearly_dose_days": life.rate,
    }


def measured_dose(inputs: MeasuredDose) -> Outcome:
    days = sorted(inputs.days, key=lambda entry: entry.day)
    probe = Probe(
        "the listed days",
        np.array([entry.day for entry in days], "datetime64[D]"),
        np.array([entry.moisture_percent for entry in days], float),
        np.array([entry.temperature_c for entry in days], float),
    )
    leaks: tuple[Leak, ...] = ((inputs.leak_found_on, None),) if inputs.leak_found_on else ()
    history = History(inputs.installed_on, inputs.as_of, leaks, inputs.decay_found_on)
    found = design(inputs, inputs.climate.dose_days)
    dose, life = in_service.worst_life(
        found, history.start, history.as_of, leaks, [probe] if days else [], history.decayed_on
    )
    return Outcome(answer(found, dose, life), write(inputs, inputs.climate, history, dose, life))
