"""Tells a leak from humid air, by what a probe reads beside what the air alone would give it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import lru_cache
from itertools import pairwise

import numpy as np

from calcs.durability.moisture import Floats
from calcs.evidence.places import RISE, Place, Spell, WetLimit
from calcs.evidence.readings import IMPOSSIBLE_PERCENT, LONGEST_GAP_DAYS, Days, Flags, UsableDays
from calcs.history import History
from calcs.transport import model
from calcs.transport.air import Air, offered_moisture
from calcs.transport.section import cells_of
from calcs.transport.stages import Point

__all__ = [
    "DEEPEST_MM",
    "EXCESS_POINTS",
    "OFFSET_DAYS",
    "SHALLOWEST_MM",
    "Comparison",
    "Expected",
    "Offset",
    "compare",
]

SHALLOWEST_MM, DEEPEST_MM = 10.0, 25.0  # of the probes that it judges
EXCESS_POINTS = 3.0
OFFSET_DAYS = 30
_LIMIT = WetLimit(EXCESS_POINTS, EXCESS_POINTS - 1, 24)
_MOST_EXPLAINED_PERCENT = 25.0  # soaked wood is never put down to the air
_LATE_DAYS = 7  # fetched weather is two to five days late
_SETTLING_DAYS = 30  # after a long gap in the weather
_DRYING_DAYS = 90  # after exposed wood is covered
_YOUNG_DAYS = 180  # until then, wood remembers the moisture that it began with
_MEMORY_DAYS = 3650


@dataclass(frozen=True)
class Expected:
    """The daily mean moisture in % that the air alone gives a probe. NaN is not modelled."""

    point: Point
    first_day: date
    air: Air
    daily_percent: Floats
    resets: Sequence[date] = ()  # of the offset, by an engineer
    refits: Sequence[date] = ()  # the probe came to this place, or to another depth

    def on(self, days: Days) -> Floats:
        return self._on(self.daily_percent, days)

    def temperature_on(self, days: Days) -> Floats:
        return self._on(self.air.temperature_c, days)

    def _on(self, values: Floats, days: Days) -> Floats:
        at = days - self.first_day.toordinal()
        return np.append(values, np.nan)[np.where((at >= 0) & (at < len(values)), at, -1)]

    def started_from(self, days: UsableDays, since: date | None) -> "Expected":
        """For new wood, or weather that begins with the probe, the first reading is the start.

        The model is linear, so the difference fades as it would in a run of its own. The start is
        never wetter than the air could have made it: wood that begins wet must stand out.
        """
        known = np.flatnonzero(~np.isnan(self.on(days.day)) & ~(days.temperature <= 0))
        if not len(known):
            return self
        day = int(days.day[known[0]])
        if day - max(self.first_day, since or date.min).toordinal() > _YOUNG_DAYS:
            return self
        at = day - self.first_day.toordinal()
        month = offered_moisture(self.air[at : at + OFFSET_DAYS], is_rained_on=False)
        modelled = float(self.daily_percent[at])
        start = min(float(days.mean[known[0]]), max(modelled, float(np.nanmean(month))))
        daily = self.daily_percent.copy()
        fading = _fading(self.point)[: len(daily) - at]
        daily[at : at + len(fading)] += (start - modelled) * fading
        return replace(self, daily_percent=daily)


@lru_cache(maxsize=256)
def _fading(point: Point) -> Floats:
    """The share of an even difference at the start that is left at the point on each day."""
    dry_air = Air(np.full(_MEMORY_DAYS, 20.0), np.zeros(_MEMORY_DAYS), np.zeros(_MEMORY_DAYS))
    weights = cells_of(point.section).weights_at(point.depth_mm)[None]
    run = model.simulate(point.section, dry_air, weights, model.uniform(point.section, 1))
    return np.asarray(run.means[0])


@dataclass(frozen=True)
class Offset:
    """How much wetter than the model a probe read on its first 30 days that could be compared."""

    points: float | None  # None until there are 30 such days
    days: int
    reset_on: date | None = None
    first_day: date | None = None
    last_day: date | None = None

    @property
    def is_high(self) -> bool:
        return self.points is not None and self.points > EXCESS_POINTS

    @property
    def is_low(self) -> bool:
        """The probe may read low, or the air may be damper than the wood's in that season alone.

        So an excess must also show as wood that is wetter than the model, or than it was then.
        """
        return self.points is not None and self.points < -EXCESS_POINTS

    @property
    def allowed_points(self) -> float | None:
        """A high offset may be a leak from the first day, so only an engineer's reset allows it."""
        return 0.0 if self.is_high and not self.reset_on else self.points


@dataclass(frozen=True)
class Comparison:
    """A sensor's place beside the model. The arrays go by the place's days."""

    place: Place
    excess: Floats  # reading − expected − offset, in points; NaN where the day is not compared
    is_explained: Flags  # by the air
    offsets: dict[str, Offset]  # the newest of each probe, by its key
    expected: dict[str, Floats]  # as `Expected.daily_percent`, from where each probe began
    spells: list[Spell]  # of more than 3 points of excess

    def most_excess(self, spell: Spell) -> float:
        return float(np.nanmax(self.excess[_during(self.place, spell)]))

    def explains(self, first_day: date, ended_on: date | None, above_percent: float) -> bool:
        """Whether humid air accounts for a wet spell: all of an ended one, or an open one today."""
        days, last_day = self.place.days, ended_on or date.max
        for spell in self.spells:
            is_open = spell.ended_on is None
            overlaps = spell.first_day <= last_day and first_day <= (spell.ended_on or date.max)
            if overlaps and (is_open or ended_on):
                return False
        during = (days.day >= first_day.toordinal()) & (days.day <= last_day.toordinal())
        wet = np.flatnonzero(during & (days.mean > above_percent))
        return bool(len(wet) and self.is_explained[wet if ended_on else wet[-2:]].all())


def compare(
    place: Place,
    expected: Mapping[str, Expected],
    protected: History[bool | None],
    since: date | None,
    as_of: date,
) -> Comparison | None:
    """None for a place with no probe that has an expected moisture, by its key."""
    if not any(key in expected for key, _ in place.sources):
        return None
    excess, is_explained = np.full(len(place.days), np.nan), np.zeros(len(place.days), bool)
    offsets, daily = {}, {}
    resets: list[date] = []
    stops = [*(first for _, first in place.sources[1:]), len(place.days)]
    for (key, first), stop in zip(place.sources, stops, strict=True):
        if key in expected:
            own, days = slice(first, stop), place.days.where(slice(first, stop))
            started = expected[key].started_from(days, since)
            excess[own], is_explained[own], offsets[key] = _judge(days, started, protected, since)
            daily[key] = started.daily_percent
            resets += started.resets
    return Comparison(
        place, excess, is_explained, offsets, daily, _spells(place, excess, resets, as_of)
    )


def _judge(
    days: UsableDays, expected: Expected, protected: History[bool | None], since: date | None
) -> tuple[Floats, Flags, Offset]:
    """One probe's excess, its explained days, and its newest offset.

    New wood and a refitted probe learn a new offset, which no earlier reset vouches for.
    """
    modelled, is_awaited = _with_late_weather_awaited(expected, days.day)
    difference = days.mean - modelled
    difference[~_is_sheltered(protected, days.day) | _is_settling(expected, days.day)] = np.nan
    temperature = np.where(
        np.isnan(days.temperature), expected.temperature_on(days.day), days.temperature
    )
    # Frozen wood reads dry, so it can neither set the offset nor end a warning.
    is_sound = ~(temperature <= 0) & (days.lowest >= IMPOSSIBLE_PERCENT)
    is_compared = ~np.isnan(difference) & ~is_awaited

    excess, can_explain = np.full(len(days), np.nan), np.zeros(len(days), bool)
    most_excess = np.full(len(days), np.inf)
    starts = sorted({date.min, since or date.min, *expected.refits, *expected.resets})
    for start, until in pairwise([*starts, date.max]):
        reset_on = start if start in expected.resets else None
        own = (days.day >= start.toordinal()) & (days.day < until.toordinal())
        learning = np.flatnonzero(own & is_compared & is_sound)[:OFFSET_DAYS]
        offset = Offset(None, len(learning), reset_on)
        if len(learning) == OFFSET_DAYS:
            first, last = map(date.fromordinal, days.day[learning[[0, -1]]].tolist())
            offset = Offset(
                float(np.median(difference[learning])), OFFSET_DAYS, reset_on, first, last
            )
        if (allowed := offset.allowed_points) is not None:
            excess[own], can_explain[own] = difference[own] - allowed, not offset.is_high
        if offset.is_low:
            risen = days.mean[own] - np.median(days.mean[learning])
            most_excess[own] = np.maximum(difference[own], risen)
    is_explained = can_explain & (excess < EXCESS_POINTS) & (days.mean <= _MOST_EXPLAINED_PERCENT)
    excess = np.minimum(excess, most_excess)
    excess[~is_compared | (~is_sound & (excess <= EXCESS_POINTS))] = np.nan
    return excess, is_explained, offset


def _with_late_weather_awaited(expected: Expected, days: Days) -> tuple[Floats, Flags]:
    """The newest modelled day stands in for the week after it. Those days raise no warning."""
    modelled = expected.on(days)
    known = np.flatnonzero(~np.isnan(expected.daily_percent))
    if not len(known):
        return modelled, np.zeros(len(days), bool)
    late_by = days - (expected.first_day.toordinal() + known[-1])
    is_awaited = (late_by > 0) & (late_by <= _LATE_DAYS)
    modelled[is_awaited] = expected.daily_percent[known[-1]]
    return modelled, is_awaited


def _is_sheltered(protected: History[bool | None], days: Days) -> Flags:
    is_sheltered, was_protected = np.full(len(days), bool(protected.first)), protected.first
    for day, is_protected in protected.changes:
        if not is_protected:
            is_sheltered[days >= day.toordinal()] = False
        elif not was_protected:
            is_sheltered[days >= (day + timedelta(_DRYING_DAYS)).toordinal()] = True
        was_protected = is_protected
    return is_sheltered


def _is_settling(expected: Expected, days: Days) -> Flags:
    modelled = np.flatnonzero(~np.isnan(expected.daily_percent)) + expected.first_day.toordinal()
    is_settling = np.zeros(len(days), bool)
    for resumed in modelled[1:][np.diff(modelled) > LONGEST_GAP_DAYS + 1].tolist():
        is_settling |= (days >= resumed) & (days < resumed + _SETTLING_DAYS)
    return is_settling


def _spells(place: Place, excess: Floats, resets: list[date], as_of: date) -> list[Spell]:
    """They begin and end as a wet spell does, and are closed under the key of a sudden rise."""
    if not (excess > EXCESS_POINTS).any():
        return []
    is_compared = ~np.isnan(excess)
    compared = Place(
        place.label,
        is_pin=False,
        days=replace(place.days, mean=excess).where(is_compared),
        sources=[(RISE + key, int(is_compared[:first].sum())) for key, first in place.sources],
        closures=place.closures,
    )
    return [
        replace(
            spell,
            key=spell.key.removeprefix(RISE),
            worst_percent=float(place.days.mean[_during(place, spell)].max()),
        )
        for spell in compared.spells(History(_LIMIT), as_of, resets)
    ]


def _during(place: Place, spell: Spell) -> Flags:
    days, last_day = place.days.day, spell.ended_on or date.max
    return (days >= spell.first_day.toordinal()) & (days <= last_day.toordinal())
