"""A timber component's life in service, from its stored facts."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import msgspec

from assessments.models import Result
from assessments.stock import Case, Part
from assessments.worked import Worked
from calcs.durability import design as designing
from calcs.durability import in_service, in_service_sheet
from calcs.durability.design import Climate, Design, Durability
from calcs.durability.in_service import Dose, Life
from calcs.durability.in_service_sheet import History
from calcs.inputs import NotAssessed
from calcs.sheet import Sheet

KIND = Result.Kind.SERVICE_LIFE.value
VERSION = f"{designing.VERSION}.{in_service.VERSION}"


@dataclass
class Basis:
    """What a stored result keeps. Fields may be added, with defaults, but never changed."""

    durability: Any
    assumed: bool
    climate: Climate
    required_life_years: float
    history: History | None = None
    dose: Dose | None = None
    life: Life | None = None


@lru_cache(maxsize=4096)
def _designed(durability: str, reference_dose_days: float) -> tuple[Durability, Design]:
    detail = Durability.model_validate_json(durability)
    return detail, designing.design(detail, reference_dose_days)


def applies(part: Part) -> bool:
    return bool(part.durability) or part.material == "timber"


def assess(case: Case, part: Part) -> Worked:
    if not part.durability:
        raise NotAssessed("needs durability")
    if isinstance(case.climate, str):
        raise NotAssessed(case.climate)
    detail, design = _designed(part.durability, case.climate.dose_days)
    required = (
        detail.required_life_years
        or case.bridge.design_life_years
        or case.authority.design_life_years
    )
    basis = Basis(msgspec.Raw(part.durability), part.assumed, case.climate, required)
    facts = case.facts.of(part.id)
    answer: dict[str, Any] = {
        "design_life_years": design.life_years,
        "required_life_years": required,
        # A protected component lasts for as long as its barrier does.
        "meets_required_life": design.protected or design.life_years >= required,
        "protected": design.protected,
        "reference_dose_days": case.climate.dose_days,
        "assumed": part.assumed,
        "decay_found_on": facts.decayed_on,
    }
    if design.protected and not detail.inspectable and part.id not in case.probes:
        answer["unwatched"] = True
    worked = Worked(KIND, part.id, VERSION, answer=answer, inputs=basis)
    try:
        start, origin = case.start_of(part)
    except NotAssessed as error:
        worked.gist = f"{design.life_years:.2f} {facts.decayed_on}"
        if facts.decayed_on:  # no date is needed to know that its life is over
            worked.remaining_years, worked.expires_on = 0.0, facts.decayed_on
            answer |= {"remaining_years": 0.0, "expires_on": facts.decayed_on}
        else:
            worked.not_assessed = str(error)
        return worked

    as_of, probes = case.as_of, case.probes.get(part.id, ())
    leaks = tuple((min(found, as_of), closed) for found, closed in facts.leaks)
    dose, life = in_service.worst_life(design, start, as_of, leaks, probes, facts.decayed_on)
    basis.history = History(start, as_of, leaks, facts.decayed_on, origin, facts.seen_sound_on)
    basis.dose, basis.life = dose, life
    answer |= in_service_sheet.answer(design, dose, life)
    if seen := facts.decayed_on or facts.seen_sound_on:
        predicted = in_service.forecast(design, dose, start, as_of, None).expires_on
        answer["reality"] = {"inspected_on": seen, "predicted_onset": predicted, "start": start}
    worked.remaining_years, worked.expires_on = life.remaining_years, life.expires_on
    worked.gist = f"{design.life_years:.2f} {life.expires_on or round(life.consumed, 2)}"
    return worked


def basis_of(inputs: dict[str, Any]) -> tuple[Basis, Durability]:
    basis = msgspec.convert(inputs, Basis)
    return basis, Durability.model_validate(basis.durability)


def sheet(inputs: dict[str, Any]) -> Sheet:
    basis, detail = basis_of(inputs)
    if basis.history and basis.dose and basis.life:
        found = in_service_sheet.write(detail, basis.climate, basis.history, basis.dose, basis.life)
    else:
        found = Sheet("Design service life", VERSION)
        designing.write_design(found, detail, basis.climate)
    if detail.required_life_years is None:
        found.given("required_life_years", basis.required_life_years, "years", "assumed")
    if basis.assumed:
        found.mark(basis.durability, "assumed")
        found.warnings.insert(0, "These inputs are a template's. No engineer has confirmed them.")
    return found
