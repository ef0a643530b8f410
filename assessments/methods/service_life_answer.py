"""What a timber component's life in service answers, and how it is put in words."""

import math
from datetime import date
from typing import Annotated, ClassVar

import msgspec

from assessments.method import LifeAnswer, described
from calcs.dates import YEAR_DAYS, days_in_service
from web.templatetags.figures import chance as chance_in_words
from web.templatetags.figures import percent, predicted


class Reality(msgspec.Struct):
    """What the reality check compares."""

    inspected_on: date
    predicted_onset: date | None
    start: date
    probability: float | None = None  # of onset by then, without what inspections have shown
    treated: bool = False


class ServiceLifeAnswer(LifeAnswer, kw_only=True):
    left_out_when_null: ClassVar[tuple[str, ...]] = ("reality",)

    design_life_years: float | None = None
    consumed: Annotated[float | None, described("1 is the onset of decay.")] = None
    measured_days: int | None = None
    modelled_days: Annotated[int, described("Exposed days whose dose is from the weather.")] = 0
    required_life_years: float | None = None
    meets_required_life: bool | None = None
    protected: bool | None = None
    reference_dose_days: float | None = None
    climate_source: Annotated[
        str | None,
        described("entered, zone, own_weather, fetched_weather, imported_weather or site_dose."),
    ] = None
    decay_found_on: date | None = None
    remaining_if_dried_years: float | None = None
    coverage: float | None = None
    raw_dose_days: float | None = None
    wet_dose_days: float | None = None
    yearly_dose_days: float | None = None
    unwatched: bool = False
    reality: Reality | None = None
    in_service_since: date | None = None
    severity_class: int | None = None
    decay_rating: Annotated[int | None, described("The highest that was found.")] = None
    clean_inspections: Annotated[int, described("Those that count, 12 months apart.")] = 0
    onset_probability: Annotated[
        float | None, described("That decay has begun. Null for protected wood with no leak known.")
    ] = None
    median_onset_on: Annotated[date | None, described("Decay is as likely before as after.")] = None
    risk_based_inspection_on: date | None = None

    @property
    def predicted_onset_on(self) -> date | None:
        """What alerts go by: the design life, and the median once it has been found sound."""
        return self.median_onset_on if self.clean_inspections else self.expires_on

    def years_left_without_water(self, day: date) -> float:
        """What would be left with no reading and no leak. Protected wood then lasts for ever."""
        if self.protected or not self.design_life_years or not self.in_service_since:
            return math.inf
        return self.design_life_years - days_in_service(self.in_service_since, day) / YEAR_DAYS

    @property
    def is_shortened_by_water(self) -> bool:
        """Whether readings or leaks have brought the onset before that of its design."""
        if not self.expires_on:
            return False
        return self.years_left_without_water(self.expires_on) > 1 / 12

    @property
    def is_bad(self) -> bool:
        return self.decay_found_on is not None

    def describe(self) -> str:
        if self.decay_found_on:
            rated = f", with a rating of {self.decay_rating}" if self.decay_rating else ""
            short = "" if self.meets_required_life else " The required life is not met."
            return f"Decay was found on {self.decay_found_on}{rated}.{short}"
        if self.onset_probability is None:
            begun = " No leak is known." if self.protected else ""
        else:
            begun = (
                f" The chance that decay has begun is {chance_in_words(self.onset_probability)}."
            )
        if self.remaining_years == 0:
            passed = f"By its design life, decay was predicted from {predicted(self.expires_on)}."
            return f"{percent(self.consumed)} used. {passed}{begun}"
        return super().describe() + begun

    @property
    def share_used(self) -> float | None:
        return self.consumed

    @property
    def fingerprint(self) -> str:
        end = self.expires_on or round(self.consumed or 0, 2)
        if self.modelled_days and self.expires_on and self.remaining_years:
            end = self.expires_on.year  # the seasons move the day, which is no news
        found = f"{self.clean_inspections} {self.decay_found_on}"
        return f"{self.design_life_years or 0:.2f} {end} {found}"
