"""Fatigue so far and to come, for a detail that sees the same spectrum every year."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from calcs.dates import YEAR_DAYS, after_days, days_in_service
from calcs.fatigue.steel import SteelFatigue, steel_fatigue
from calcs.fatigue.timber import TimberFatigue, timber_fatigue
from calcs.sheet import OWN_RULE, Origin, Outcome, Sheet, figure

Detail = SteelFatigue | TimberFatigue


@dataclass(frozen=True)
class FatigueLife:
    damage: float
    yearly_damage: float
    remaining_years: float | None
    expires_on: date | None


def parse_detail(fields: Any) -> Detail:
    """A detail with an `action` or a `strength_mpa` is timber; any other is steel."""
    timber = isinstance(fields, dict) and ("action" in fields or "strength_mpa" in fields)
    return (TimberFatigue if timber else SteelFatigue).model_validate(fields)


def one_year(detail: Detail) -> Outcome:
    return steel_fatigue(detail) if isinstance(detail, SteelFatigue) else timber_fatigue(detail)


def fatigue_life(yearly_damage: float, start: date, as_of: date) -> FatigueLife:
    damage = yearly_damage * days_in_service(start, as_of) / YEAR_DAYS
    if yearly_damage < 1e-30:
        return FatigueLife(damage, yearly_damage, None, None)
    remaining = max(1 - damage, 0.0) / yearly_damage
    return FatigueLife(
        damage, yearly_damage, remaining, after_days(start, YEAR_DAYS / yearly_damage)
    )


def write(detail: Detail, start: date, start_origin: Origin, as_of: date) -> Sheet:
    year = one_year(detail)
    life = fatigue_life(year.result["damage"], start, as_of)
    sheet, rate = year.sheet, figure(life.yearly_damage)
    sheet.title += ", for a yearly spectrum"
    sheet.given("in service since", start, origin=start_origin)
    sheet.given("assessed as of", as_of)
    age = figure(days_in_service(start, as_of) / YEAR_DAYS)
    sheet.step("damage so far", f"{rate} a year · {age} years", life.damage, "", OWN_RULE)
    formula = f"max(1 − {figure(life.damage)}, 0) / {rate}"
    sheet.step("remaining life", formula, life.remaining_years, "years", OWN_RULE)
    sheet.step("damage 1", "at the same yearly rate", life.expires_on, "", OWN_RULE)
    return sheet
