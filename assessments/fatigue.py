"""A component's fatigue, from its yearly spectrum and the authority's partial factors."""

import json
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Any

import msgspec

from assessments.models import Result
from assessments.stock import Case, Part
from assessments.worked import Worked
from calcs.fatigue import in_service
from calcs.fatigue.miner import VERSION
from calcs.sheet import Origin, Sheet

KIND = Result.Kind.FATIGUE.value
_NATIONAL = ("gamma_mf", "gamma_ff", "gamma_m_fat")


@dataclass
class Basis:
    """What a stored result keeps. Fields may be added, with defaults, but never changed."""

    detail: Any
    national: dict[str, float]  # the authority's factors, where the detail gives none
    start: date
    start_origin: Origin
    as_of: date


def applies(part: Part) -> bool:
    return bool(part.fatigue)


@lru_cache(maxsize=256)
def _yearly_damage(fatigue: str, factors: tuple[float, ...]) -> tuple[float, dict[str, float]]:
    detail = in_service.parse_detail(json.loads(fatigue))
    open_fields = type(detail).model_fields.keys() - detail.model_fields_set
    national = {n: f for n, f in zip(_NATIONAL, factors, strict=True) if n in open_fields}
    return in_service.one_year(detail.model_copy(update=national)).result["damage"], national


def assess(case: Case, part: Part) -> Worked:
    assert part.fatigue is not None
    start, origin = case.start_of(part)
    factors = tuple(getattr(case.authority, name) for name in _NATIONAL)
    rate, national = _yearly_damage(part.fatigue, factors)
    life = in_service.fatigue_life(rate, start, case.as_of)
    return Worked(
        KIND,
        part.id,
        VERSION,
        remaining_years=life.remaining_years,
        expires_on=life.expires_on,
        gist=f"{rate:.4g} {life.expires_on}",
        answer=vars(life),
        inputs=Basis(msgspec.Raw(part.fatigue), national, start, origin, case.as_of),
    )


def sheet(inputs: dict[str, Any]) -> Sheet:
    basis = msgspec.convert(inputs, Basis)
    detail = in_service.parse_detail(basis.detail | basis.national)
    found = in_service.write(detail, basis.start, basis.start_origin, basis.as_of)
    found.mark_assumed(basis.national)
    return found
