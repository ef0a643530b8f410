"""When the next principal inspection is due, and which rule says so."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Annotated

from pydantic import Field

from calcs.dates import YEAR_DAYS, after_days, after_months
from calcs.inputs import Inputs, Number, Whole
from calcs.sheet import OWN_RULE, Outcome, Sheet, origin_of

VERSION = "1"
MAXIMUM_MONTHS = 72  # DuraTB 6.2: detailed inspections every 2 to 6 years
SHORT_MONTHS = 12
POOR_RATING = 3

Months = Annotated[Whole, Field(ge=1, le=600)]


@dataclass(frozen=True)
class Watched:
    """What is known of one component that can bring an inspection forward."""

    code: str
    leak_life_years: Annotated[Number, Field(gt=0)] | None = None
    decay_expected_on: date | None = None
    fatigue_expires_on: date | None = None
    decay_found: bool = False
    condition_state_4: bool = False

    __pydantic_config__ = {"extra": "forbid", "allow_inf_nan": False}


@dataclass(frozen=True)
class Due:
    on: date
    rule: str
    component: str | None
    reason: str
    clause: str


def candidates(
    since: date,
    components: Sequence[Watched] = (),
    *,
    maximum_months: int = MAXIMUM_MONTHS,
    own_months: int | None = None,
    short_months: int = SHORT_MONTHS,
    lowest_rating: int | None = None,
) -> Iterator[Due]:
    """Each rule's date, counted from `since`. Among equal dates the graver reason comes first."""
    soon = after_months(since, short_months)
    within = f"inspect within {short_months} months"
    for part in components:
        if part.decay_found:
            reason = f"Decay was found in {part.code}: {within}"
            yield Due(soon, "decay_found", part.code, reason, OWN_RULE)
        if part.condition_state_4:
            reason = f"Part of {part.code} is in condition state 4: {within}"
            yield Due(soon, "condition_state_4", part.code, reason, OWN_RULE)
    if lowest_rating is not None and lowest_rating <= POOR_RATING:
        reason = f"The lowest condition rating is {lowest_rating}: {within}"
        yield Due(soon, "low_rating", None, reason, OWN_RULE)
    for part in components:
        if life := part.leak_life_years:
            due = after_days(since, life * YEAR_DAYS) or date.max
            reason = f"Protected component {part.code} would start to decay {life:.1f} years "
            yield Due(due, "leak_life", part.code, reason + "after a leak", "DuraTB 2.6")
        if onset := part.decay_expected_on:
            reason = f"Onset of decay in {part.code} is predicted for {onset}"
            yield Due(max(onset, soon), "decay_onset", part.code, reason, OWN_RULE)
        if end := part.fatigue_expires_on:
            half = date.fromordinal((since.toordinal() + end.toordinal()) // 2)
            reason = f"Half the time until fatigue damage in {part.code} reaches 1 on {end}"
            yield Due(max(half, soon), "fatigue", part.code, reason, OWN_RULE)
    if own_months is not None:
        reason = f"The bridge's own interval of {own_months} months"
        yield Due(after_months(since, own_months), "bridge_interval", None, reason, "DuraTB 6.2")
    reason = f"The authority's maximum interval of {maximum_months} months"
    yield Due(after_months(since, maximum_months), "maximum_interval", None, reason, "DuraTB 6.2")


class InspectionInterval(Inputs):
    """Date of the next principal inspection."""

    since: date = Field(description="The last approved principal inspection, else construction.")
    maximum_months: Months = MAXIMUM_MONTHS
    own_months: Months | None = Field(None, description="The bridge's own interval.")
    short_months: Months = Field(SHORT_MONTHS, description="The interval after damage is found.")
    lowest_rating: Whole | None = Field(None, ge=0, le=9, description="NBI scale.")
    components: list[Watched] = Field([], max_length=10_000)


def inspection_interval(inputs: InspectionInterval) -> Outcome:
    sheet = Sheet("Next principal inspection", VERSION)
    sheet.given("counted from", inputs.since)
    for name in ("maximum_months", "own_months", "short_months", "lowest_rating"):
        if (value := getattr(inputs, name)) is not None:
            sheet.given(name, value, "months" if "months" in name else "", origin_of(inputs, name))
    dates = list(
        candidates(
            inputs.since,
            inputs.components,
            maximum_months=inputs.maximum_months,
            own_months=inputs.own_months,
            short_months=inputs.short_months,
            lowest_rating=inputs.lowest_rating,
        )
    )
    for due in dates:
        floor = f"; at least {inputs.short_months} months" * (
            due.rule in ("decay_onset", "fatigue")
        )
        sheet.step(due.rule.replace("_", " "), due.reason + floor, due.on, "", due.clause)
    first = min(dates, key=lambda due: due.on)
    sheet.step("due", "the earliest of these", first.on, "", first.clause)
    result = {
        "next_inspection_due": first.on.isoformat(),
        "governed_by": first.reason,
        "governing_rule": first.rule,
        "governing_component": first.component,
    }
    return Outcome(result, sheet)
