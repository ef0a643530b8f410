"""A timber bridge's climate and screening, as its plan keeps them.

Screening orders a list and colours the map. No alert rule and no inspection date reads it.
"""

from __future__ import annotations

from datetime import date
from typing import TYPE_CHECKING, Annotated, Any

import msgspec
from django.utils.translation import gettext_lazy as _

from assessments.climate import is_doubted
from assessments.method import described
from assessments.models import Plan
from calcs.dates import YEAR_DAYS, days_in_service
from calcs.durability import screening
from calcs.durability.design import Climate
from monitoring.weather.credits import credit_of

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

    from assessments.stock import BridgeRecord

BANDS: dict[str, StrOrPromise] = {
    "high": _("Over 90 %"),
    "medium": _("25 to 90 %"),
    "low": _("Under 25 %"),
}
BAND_LIMITS = (0.25, 0.9)
FROM_STORED_WEATHER = ("fetched_weather", "imported_weather")
CLIMATE_SOURCES = "entered, zone, own_weather, fetched_weather, imported_weather or site_dose."


class ClimateUsed(msgspec.Struct):
    source: Annotated[str | None, described(f"Null if there is none, else {CLIMATE_SOURCES}")]
    reference_dose_days: float | None = None
    description: str = ""
    assumed: bool = False
    credit: Annotated[str | None, described("Show it wherever this dose is shown.")] = None
    credit_url: str | None = None
    note: str = ""
    not_assessed: Annotated[str | None, described("What a life still needs.")] = None
    doubted: Annotated[bool, described("The dose may be too low, and `note` says why.")] = False


class Screening(msgspec.Struct):
    reference_dose_days: Annotated[float | None, described("Null: the climate is not known.")]
    stand_in_dose_days: Annotated[float | None, described("Used where it is not known.")]
    climate_source: Annotated[str, described(f"stand_in, {CLIMATE_SOURCES}")]
    scatter: float
    age_years: Annotated[float | None, described("From 1 January of `age_from`.")] = None
    age_from: Annotated[int | None, described("The year of construction or rebuilding.")] = None
    reconstructed: bool = False
    onset_probability: Annotated[float | None, described("That decay has begun.")] = None
    not_assessed: str | None = None
    assumed: bool = True

    @property
    def ranked_swings(self) -> tuple[screening.Swing, ...]:
        if self.age_years is None:
            return ()
        return screening.swings(self.age_years, self.reference_dose_days, self.scatter)

    @property
    def weightiest_assumption(self) -> str | None:
        return self.ranked_swings[0].assumption if self.ranked_swings else None


class SwingShown(msgspec.Struct):
    assumption: Annotated[str, described("wood, cover, detail or climate.")]
    lowest: float
    highest: float


class ShownScreening(Screening):
    """Describes for OpenAPI what `shown` gives."""

    assumptions: list[str] = []
    matters_most: Annotated[str | None, described("The assumption with the widest swing.")] = None
    swings: Annotated[list[SwingShown], described("The chance at each assumption's ends.")] = []


def band_of(probability: float) -> tuple[str, StrOrPromise]:
    low, high = BAND_LIMITS
    if probability < low:
        return "low", BANDS["low"]
    return ("high", BANDS["high"]) if probability > high else ("medium", BANDS["medium"])


def add_to_plan(plan: Plan, record: BridgeRecord) -> None:
    bridge = record.bridge
    if record.has_timber:
        plan.climate = msgspec.structs.asdict(_climate_used(record))
    if bridge.is_timber and (bridge.latitude is not None or isinstance(record.climate, Climate)):
        found = _screen(record)
        plan.screening = msgspec.structs.asdict(found)
        plan.screening_probability = found.onset_probability


def _climate_used(record: BridgeRecord) -> ClimateUsed:
    climate = record.climate
    if isinstance(climate, str):
        return ClimateUsed(None, not_assessed=climate)
    is_assumed = climate.origin == "assumed"
    used = ClimateUsed(climate.kind, climate.dose_days, climate.source, is_assumed)
    used.note, used.doubted = climate.note, is_doubted(climate)
    if record.weather_cell and climate.kind in FROM_STORED_WEATHER:
        credit = credit_of(record.weather_cell)
        used.credit, used.credit_url = credit.text, credit.link or None
        used.note = climate.note.removeprefix(credit.text).strip()
    return used


def _screen(record: BridgeRecord) -> Screening:
    bridge, scatter = record.bridge, record.authority.onset_scatter
    if isinstance(record.climate, Climate):
        dose = record.climate.dose_days
        found = Screening(dose, None, record.climate.kind, scatter)
    else:
        dose = screening.STAND_IN_DOSE_DAYS
        found = Screening(None, dose, "stand_in", scatter)
    rebuilt = bridge.year_reconstructed
    if rebuilt and (bridge.year_built or 0) <= rebuilt <= record.as_of.year:
        found.age_from, found.reconstructed = rebuilt, True
    else:
        found.age_from = bridge.year_built
    if found.age_from is None:
        found.not_assessed = "needs the bridge's year_built"
        return found
    days = days_in_service(date(found.age_from, 1, 1), record.as_of)
    found.age_years = max(days, 0) / YEAR_DAYS
    found.onset_probability = screening.onset_chance(found.age_years, dose, scatter)
    return found


def screening_of(stored: dict[str, Any]) -> Screening:
    return msgspec.convert(stored, Screening)


def assumptions_of(found: Screening) -> list[StrOrPromise]:
    """In whole sentences."""
    stated = list(ASSUMPTIONS)
    if found.stand_in_dose_days:
        stated.append(STAND_IN % {"dose": f"{found.stand_in_dose_days:g}"})
    return stated


ASSUMPTIONS: tuple[StrOrPromise, ...] = (
    _("The wood is treated with preservative to class NTR A."),
    _("It carries load, is open to the rain, and has details that shed water only fairly well."),
    _("It is as old as the bridge, or as its last reconstruction."),
    _("Inspections, sensors and the components that you have entered are not taken into account."),
)
STAND_IN = _(
    "Where the climate is not known, a mild and wet one stands in, with a dose of %(dose)s days "
    "a year. Those bridges are in the order of their age."
)


def shown(stored: dict[str, Any] | None) -> dict[str, Any] | None:
    """A plan's screening as the API gives it."""
    if stored is None:
        return None
    found = screening_of(stored)
    return stored | {
        "assumptions": [str(sentence) for sentence in assumptions_of(found)],
        "matters_most": found.weightiest_assumption,
        "swings": [swing._asdict() for swing in found.ranked_swings],
    }
