"""What a stored life in service keeps, and the sheet that is written from it."""

from dataclasses import dataclass
from datetime import date
from typing import Any

import msgspec

from calcs.durability import design as designing
from calcs.durability import in_service, in_service_sheet, onset, onset_sheet
from calcs.durability.design import Climate, Durability
from calcs.durability.in_service import Life
from calcs.durability.in_service_sheet import History
from calcs.durability.onset import CleanInspection
from calcs.evidence.dose import Dose
from calcs.sheet import OWN_RULE, Sheet

VERSION = f"{designing.VERSION}.{in_service.VERSION}"


@dataclass(frozen=True)
class CleanVisit:
    day: date
    dose: float  # relative, as in `calcs.durability.onset`
    detection: float


@dataclass
class StoredInputs:
    """What a stored result keeps. Fields may be added, with defaults, but never changed."""

    durability: Any
    assumed: bool
    climate: Climate
    required_life_years: float
    history: History | None = None
    dose: Dose | None = None
    life: Life | None = None
    scatter: float | None = None  # of the dose at onset
    clean_visits: tuple[CleanVisit, ...] = ()
    median_onset_on: date | None = None

    @property
    def clean(self) -> list[CleanInspection]:
        return [CleanInspection(visit.dose, visit.detection) for visit in self.clean_visits]


def basis_of(inputs: dict[str, Any]) -> tuple[StoredInputs, Durability]:
    stored = msgspec.convert(inputs, StoredInputs)
    return stored, Durability.model_validate(stored.durability)


def sheet(inputs: dict[str, Any]) -> Sheet:
    stored, detail = basis_of(inputs)
    if stored.history and stored.dose and stored.life:
        found = in_service_sheet.write(
            detail, stored.climate, stored.history, stored.dose, stored.life
        )
        if stored.scatter and stored.life.consumed and not stored.history.decayed_on:
            _write_chance(found, stored, detail, stored.life, stored.scatter)
    else:
        found = Sheet("Design service life", VERSION)
        designing.write_design(found, detail, stored.climate)
    if detail.required_life_years is None:
        found.given("required_life_years", stored.required_life_years, "years", "assumed")
    if stored.assumed:
        found.mark(stored.durability, "assumed")
        found.warnings.insert(0, "These inputs are a template's. No engineer has confirmed them.")
    return found


def _write_chance(
    found: Sheet, stored: StoredInputs, detail: Durability, life: Life, scatter: float
) -> None:
    gamma_d = designing.design(detail, stored.climate.dose_days).gamma_d
    dose = onset.relative_dose(life.consumed, gamma_d)
    for visit in stored.clean_visits:
        found.given("found sound", visit.day, origin="measured")
    found.step("x", "consumed / (γ_d · c_a)", dose, "", OWN_RULE)
    chance = Sheet(found.title, found.version)
    onset_sheet.write_onset(chance, dose, stored.clean, scatter)
    found.steps += chance.steps
    found.warnings[1:1] = chance.warnings  # beside the note on what a life is
    found.step(
        "median onset", "the day on which the chance is 50 %", stored.median_onset_on, "", OWN_RULE
    )
