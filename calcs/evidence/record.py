"""All that is known of one component's moisture on one day."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

import numpy as np

from calcs.durability.moisture import WET_PERCENT, Floats
from calcs.evidence.exposure import Exposure
from calcs.evidence.leak_warning import Comparison, Expected, compare
from calcs.evidence.places import Closure, Place, Spell, WetLimit, places_of
from calcs.evidence.readings import (
    LONGEST_GAP_DAYS,
    Days,
    Flags,
    Pin,
    Probe,
    day_numbers,
    interpolated,
)
from calcs.history import History

__all__ = [
    "CLEARANCE",
    "CRITICAL_PERCENT",
    "EXPOSED_HOURS",
    "EXPOSED_PERCENT",
    "LEAK_HOURS",
    "LEAK_POINTS",
    "Evidence",
    "Leak",
]

SOAKED_PERCENT = 25.0
CRITICAL_PERCENT = 28.0  # in protected wood
EXPOSED_PERCENT = 25.0  # rain takes exposed wood past 20 % in any week
EXPOSED_HOURS = 13 * 24  # from the first to the last of 14 days
CLEARANCE = 1.0
LEAK_POINTS, LEAK_HOURS = 5.0, 48
YEAR = 365
_LASTING_EXCESS_DAYS = 14  # a shorter excess that has ended by itself needs no visit

# From the day on which a leak was found, up to but without the day on which it was closed.
Leak = tuple[date, date | None]


@dataclass(frozen=True)
class Evidence:
    """The facts, and what follows from them. Nothing after `as_of` is looked at.

    Readings before `since` are of an earlier component. `protected` is None where it is unknown.
    `repairs` are the days on which work to stop the water was completed.
    """

    as_of: date
    since: date | None
    protected: History[bool | None]
    probes: Sequence[Probe] = ()
    pins: Sequence[Pin] = ()
    leaks: Sequence[Leak] = ()
    repairs: Sequence[date] = ()
    closures: Sequence[Closure] = ()
    is_component: bool = True  # else the sensors and pins that name none, which may be anywhere
    exposure: Exposure | None = None  # of the site, where its climate comes from weather
    expected: Mapping[str, Expected] = field(default_factory=dict)  # by the probe's key

    @cached_property
    def places(self) -> list[Place]:
        closures = [closure for closure in self.closures if closure.day <= self.as_of]
        return places_of(
            self.probes, self.pins, closures, self.since, self.as_of, take_over=self.is_component
        )

    @property
    def is_leaking(self) -> bool:
        return any(found <= self.as_of < (closed or date.max) for found, closed in self.leaks)

    @cached_property
    def soaked(self) -> list[tuple[Place, list[Spell]]]:
        """Each place, from each reading above 25 % until it is shown dry or is repaired."""
        limits = self._limits(SOAKED_PERCENT)
        return [(place, place.spells(limits, self.as_of, self._repairs)) for place in self.places]

    def filled(self, place: Place, days: Days) -> tuple[Floats, Floats]:
        """A sensor's place on those days: moisture and temperature, with short gaps filled."""
        moisture = interpolated(place.days.day, place.days.mean, days)
        temperature = np.full(len(days), np.nan)
        for probe in place.probes:
            known = day_numbers(probe.days)
            is_past = known <= self.as_of.toordinal()
            own = interpolated(known[is_past], probe.temperature_c[is_past], days)
            temperature = np.where(np.isnan(own), temperature, own)
        # Between two sensors, neither one's thermometer may have been read.
        if len(place.probes) > 1:
            between = interpolated(place.days.day, place.days.temperature, days)
            temperature = np.where(np.isnan(temperature), between, temperature)
        return moisture, temperature

    @cached_property
    def is_soaked_and_unwatched(self) -> bool:
        """A sensor that is less than 14 days late may still fill its gap."""
        for place, spells in self.soaked:
            if spells and not spells[-1].ended_on:
                watched = place.days.day[~np.isnan(place.days.temperature)]
                late_from = self.as_of.toordinal() - LONGEST_GAP_DAYS
                if place.is_pin or not (watched >= late_from).any():
                    return True
        return False

    @cached_property
    def is_wet_now(self) -> bool:
        """Whether a sensor's newest two days are above 20 %, and humid air does not explain it."""
        return any(
            self._is_left_wet(place)
            and not self.is_from_humid_air(place, date.fromordinal(place.days.day[-2]), None)
            for place in self.places
        )

    @cached_property
    def comparisons(self) -> list[Comparison]:
        """The places at which the leak warning compares a probe with the model."""
        if not self.expected:
            return []
        compared = (
            compare(place, self.expected, self.protected, self.since, self.as_of)
            for place in self.places
        )
        return [comparison for comparison in compared if comparison]

    def comparison_at(self, place: Place) -> Comparison | None:
        return next((each for each in self.comparisons if each.place is place), None)

    def is_from_humid_air(
        self, place: Place, first_day: date, ended_on: date | None, above: float = WET_PERCENT
    ) -> bool:
        """Of a wet spell. A leak that an inspector has found outranks the model."""
        last_day = ended_on or self.as_of
        judged_from = first_day if ended_on else self.as_of
        if any(on <= last_day and judged_from < (closed or date.max) for on, closed in self.leaks):
            return False
        comparison = self.comparison_at(place)
        return bool(comparison and comparison.explains(first_day, ended_on, above))

    def _is_left_wet(self, place: Place) -> bool:
        if place.is_pin or len(place.days) < 2 or (place.days.mean[-2:] <= WET_PERCENT).any():
            return False
        return not self._is_ended_after_last_reading(place)

    @cached_property
    def wet_days(self) -> int:
        """How many of the last 365 days were above 20 %: measured, interpolated, or left wet.

        A sensor that has stopped keeps the count of its own last year, since silence is not
        evidence. A new sensor, a dry pin there, a repair or an engineer's closure ends that.
        """
        counts = [int(self._wet_in_year_to(self.as_of).sum())]
        for place in self.places:
            has_stopped = not place.is_pin and place.last_day < self.as_of
            if has_stopped and not self._is_ended_after_last_reading(place):
                counts.append(int(self._wet_in_year_to(place.last_day).sum()))
        return max(counts)

    @cached_property
    def driest_percent(self) -> float | None:
        """The lowest daily mean that any sensor has read."""
        means = (place.days.mean for place in self.places if not place.is_pin)
        return min((float(each.min()) for each in means), default=None)

    def suspected_leaks(self) -> list[tuple[date, str]]:
        """The first day of each sudden rise, and of each spell above 28 %, in protected wood.

        So is that of each time in which it was wetter than the air explains, unless that was
        short and is over. Each has its reason in words. Those that an engineer has closed are
        left out.
        """
        never = WetLimit(np.inf, CRITICAL_PERCENT - CLEARANCE)
        critical = WetLimit(CRITICAL_PERCENT, CRITICAL_PERCENT - CLEARANCE, 24)
        limits = self.protected.map(lambda is_protected: critical if is_protected else never)
        found = []
        for place in self.places:
            spells = [(s, "was above 28 %") for s in place.spells(limits, self.as_of)]
            if not place.is_pin:
                rises = place.sudden_rises(LEAK_POINTS, LEAK_HOURS, self.is_protected_on)
                spells += [(rise, "rose suddenly") for rise in rises]
            # Closing the moisture alert also answers a rise that was told in it.
            closed = [s for s in place.spells(self._limits(), self.as_of) if s.was_closed]
            found += [
                (spell.first_day, what)
                for spell, what in spells
                if not spell.was_closed
                and not any(spell.first_day <= (s.ended_on or date.min) for s in closed)
            ]
        found += [
            (spell.first_day, "was more than the air explains")
            for comparison in self.comparisons
            for spell in comparison.spells
            if _is_open_or_long(spell) and not spell.was_closed
        ]
        return sorted(found)

    def is_protected_on(self, day: date) -> bool:
        return bool(self.protected.on(day))

    @property
    def _repairs(self) -> list[date]:
        return [day for day in self.repairs if day <= self.as_of]

    def _limits(self, percent: float = WET_PERCENT) -> History[WetLimit]:
        """Wood is dry again a clearance below the limit of its moisture alert."""

        def limit(is_protected: bool | None) -> WetLimit:
            alert_percent = EXPOSED_PERCENT if is_protected is False else WET_PERCENT
            return WetLimit(percent, min(alert_percent, percent) - CLEARANCE)

        return self.protected.map(limit)

    def _is_ended_after_last_reading(self, place: Place) -> bool:
        last = place.last_day
        keys = {key for key, _ in place.sources}
        return (
            any(day >= last for day in self._repairs)
            or any(c.key in keys and c.seen_until >= place.days.time[-1] for c in place.closures)
            or any(day > last.toordinal() for day in place.dry_days(self._limits()))
        )

    def _wet_in_year_to(self, last: date) -> Flags:
        days = np.arange(last.toordinal() - YEAR + 1, last.toordinal() + 1)
        is_wet = np.zeros(YEAR, bool)
        for place, spells in self.soaked:
            is_carried = within(spells, days)
            if not place.is_pin:
                moisture = interpolated(place.days.day, place.days.mean, days)
                is_wet |= moisture > WET_PERCENT
                if self._is_left_wet(place):
                    is_carried |= days > place.days.day[-1]
                is_carried &= np.isnan(moisture)
            is_wet |= is_carried
        return is_wet


def _is_open_or_long(spell: Spell) -> bool:
    return not spell.ended_on or (spell.ended_on - spell.first_day).days >= _LASTING_EXCESS_DAYS


def within(spells: Sequence[Spell], days: Days) -> Flags:
    """Which of a run of days lie in a spell, up to but without the day on which it ended."""
    is_within = np.zeros(len(days), bool)
    for spell in spells:
        stop = spell.ended_on.toordinal() if spell.ended_on else days[-1] + 1
        first = spell.first_day.toordinal()
        is_within[max(first - days[0], 0) : max(stop - days[0], 0)] = True
    return is_within
