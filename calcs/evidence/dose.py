"""What each day adds to a component's decay dose, judged by what was true on that day."""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from calcs.dates import YEAR_DAYS, after_days, days_in_service
from calcs.durability.design import Design
from calcs.durability.moisture import Floats
from calcs.evidence.exposure import Exposure, Period
from calcs.evidence.record import Evidence
from calcs.evidence.stretches import BLOCK_DAYS, COVERAGE, Block, DayByDay, State, Stretch
from calcs.history import History

__all__ = ["Dose", "DoseRecord", "dose_record"]


@dataclass(frozen=True)
class Dose:
    """All that the forecast and the sheet need. Stored results keep it, so fields only come."""

    days: int
    total: float
    newest_block: float  # the last 365 days, as today's protection and detail would have had them
    onset: date | None  # the day on which the total reached D_Rd
    leaking: bool = False
    sensor: str | None = None  # the one that added most
    measured_days: int = 0
    days_without_temperature: int = 0
    raw: float = 0.0  # of the measured days, with no factor
    raw_wet: float = 0.0  # the part of it on days above 20 %
    wet_now: bool = False
    blocks: tuple[Block, ...] = ()
    stretches: tuple[Stretch, ...] = ()
    covered_days: int = 0
    is_recently_covered: bool | None = None  # on 90 % of the last 365 days
    soaked_now: bool = False  # and unwatched
    modelled_days: int = 0


@dataclass(frozen=True)
class DoseRecord:
    start: date
    dose: Dose
    # What each day adds. None where a stretch's dose is spread evenly, or by the site's exposure.
    daily: Floats | None = None
    exposure: Exposure | None = None

    def each_day(self) -> Floats:
        if self.daily is not None:
            return self.daily
        return np.concatenate([np.empty(0), *map(self._spread, self.dose.stretches)])

    def _spread(self, stretch: Stretch) -> Floats:
        if self.exposure and stretch.modelled_days and stretch.dose_days:
            shares, _ = self.exposure.on(np.arange(stretch.days) + stretch.first_day.toordinal())
            return np.asarray(stretch.dose_days * shares / shares.sum())
        return np.full(stretch.days, stretch.dose_days / stretch.days)

    def total_by(self, day: date) -> float:
        """The dose up to and including a day."""
        if self.daily is not None:
            return float(self.daily[: days_in_service(self.start, day)].sum())
        return sum(s.dose_days * self._share_by(s, day) for s in self.dose.stretches)

    def _share_by(self, stretch: Stretch, day: date) -> float:
        first, last = stretch.first_day, stretch.last_day
        if self.exposure and stretch.modelled_days and stretch.dose_days and first <= day < last:
            return self.exposure.years_between(first, day) / self.exposure.years_between(
                first, last
            )
        return min(days_in_service(first, day) / stretch.days, 1)

    def day_of(self, total: float) -> date | None:
        """The day on which the dose reached `total`, if it has."""
        if self.daily is None:
            return _day_in_stretches(self.dose.stretches, total, self.exposure)
        return _day_in_sum(self.start, self.daily, total)


def _day_in_stretches(
    stretches: tuple[Stretch, ...], total: float, exposure: Exposure | None
) -> date | None:
    for stretch in stretches:
        if stretch.dose_days and total <= stretch.dose_days:
            if exposure and stretch.modelled_days:
                years = exposure.years_between(stretch.first_day, stretch.last_day)
                return exposure.day_after(stretch.first_day, years * total / stretch.dose_days)
            share = max(total / stretch.dose_days * stretch.days - 1e-5, 0)
            return after_days(stretch.first_day, share)
        total -= stretch.dose_days
    return None


def _day_in_sum(start: date, daily: Floats, total: float) -> date | None:
    crossing = int(np.searchsorted(np.cumsum(daily), total))
    return start + timedelta(crossing) if crossing < len(daily) else None


def dose_record(designs: History[Design], start: date, evidence: Evidence) -> DoseRecord:
    """The design dose, in days, from `start` to the evidence's day.

    A day adds the greatest of: each sensor's γ_d · c_a · k_wa · dose, in protected wood only
    above 20 %; the leak rate D_Ed / 365.25 while a leak is open or a soaked place is unwatched;
    and, in exposed wood with no usable reading, the modelled dose times D_Ed / D_E0, or the leak
    rate where there is none. A day under another D_Rd is scaled to today's.
    """
    as_of, now = evidence.as_of, designs.on(evidence.as_of)
    count = days_in_service(start, as_of)
    if not count or not (
        evidence.leaks or ((evidence.probes or evidence.pins) and evidence.places)
    ):
        return _without_evidence(designs, start, as_of, evidence.exposure)

    days = DayByDay(designs, start, evidence)
    added, blocks = days.with_blocks_raised()
    recent = days
    if designs.changes:
        recent = DayByDay(History(now), max(start, as_of - timedelta(BLOCK_DAYS - 1)), evidence)
    last_year = slice(-BLOCK_DAYS, None)
    is_known, recently_added = days.is_covered | days.is_modelled, recent.added[last_year]
    if days.is_modelled.any() and not days.is_covered[last_year].any():
        # With no reading, all the years of weather say more of the future than the last one does.
        is_known = days.is_covered
        is_modelled = recent.is_modelled[last_year]
        recently_added = np.where(is_modelled, recent.leak_rate[last_year], recently_added)
    dose = Dose(
        days=count,
        total=float(added.sum()),
        newest_block=float(recently_added.sum()),
        onset=_day_in_sum(start, added, now.resistance_days),
        leaking=evidence.is_leaking,
        sensor=days.wettest_sensor,
        measured_days=int(days.is_measured.sum()),
        days_without_temperature=int((days.lacks_temperature & ~days.is_covered).sum()),
        raw=float(days.raw.sum()),
        raw_wet=float(days.raw_wet.sum()),
        wet_now=evidence.is_wet_now,
        blocks=blocks,
        stretches=days.stretches(added),
        covered_days=int(days.is_covered.sum()),
        is_recently_covered=bool(is_known[last_year].sum() >= COVERAGE * BLOCK_DAYS),
        soaked_now=evidence.is_soaked_and_unwatched,
        modelled_days=int(days.is_modelled.sum()),
    )
    return DoseRecord(start, dose, added)


def _without_evidence(
    designs: History[Design], start: date, as_of: date, exposure: Exposure | None
) -> DoseRecord:
    """From sums over whole periods, so that a large stock needs no array for each component."""
    now, stretches, total, modelled_days = designs.on(as_of), [], 0.0, 0
    for first, last, design in designs.periods(start, as_of):
        if design.protected:
            periods = [Period(first, last, 0, 0)]
        elif exposure:
            periods = exposure.periods(first, last)
        else:
            periods = [Period(first, last, days_in_service(first, last) / YEAR_DAYS, 0)]
        for begin, end, years, modelled in periods:
            added = design.dose_days * years * now.resistance_days / design.resistance_days
            state: State = "modelled" if modelled else "assumed"
            stretches.append(Stretch(begin, end, state, design.protected, added, (), 0, modelled))
            total, modelled_days = total + added, modelled_days + modelled
    count, listed = days_in_service(start, as_of), tuple(stretches)
    recent = 0.0 if now.protected else now.dose_days / YEAR_DAYS * min(count, BLOCK_DAYS)
    onset = _day_in_stretches(listed, now.resistance_days, exposure)
    dose = Dose(
        count,
        total,
        recent,
        onset,
        stretches=listed,
        is_recently_covered=False,
        modelled_days=modelled_days,
    )
    return DoseRecord(start, dose, exposure=exposure)
