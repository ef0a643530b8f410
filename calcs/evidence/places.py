"""When one place in a component was wet. It stays wet until evidence from there says otherwise."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import numpy as np

from calcs.durability.moisture import Floats
from calcs.evidence.readings import (
    IMPOSSIBLE_PERCENT,
    Days,
    Flags,
    Pin,
    Probe,
    UsableDays,
    location_key,
    usable_days,
)
from calcs.history import History

__all__ = ["PIN", "RISE", "Closure", "Place", "Spell", "WetLimit", "places_of"]

PIN = "pin "  # begins the key of a pin's place
RISE = "rise "  # begins the key under which a sudden rise is closed
DRY_DAYS = 3  # in a row, to show a place dry
RISE_LASTS_DAYS = 30  # wood that stays wet has its moisture alert by then
FROST_LASTS_DAYS = 120  # after a thermometer that read it has stopped
_WHOLE_DAY_READINGS = 12
_ALLOWANCE = 1e-9


class WetLimit(NamedTuple):
    """Wet is above `percent` for `hours`; dry again is at or under `dry_percent`.

    With no `hours`, one daily mean is enough.
    """

    percent: float
    dry_percent: float
    hours: float = math.nan


@dataclass(frozen=True)
class Closure:
    """An engineer has declared a place dry, having seen its readings up to a time."""

    key: str
    day: date
    seen_until: int


@dataclass(frozen=True)
class Spell:
    """A time of wetness at one place."""

    key: str  # of the sensor or the pin location that first showed it
    first_day: date
    ended_on: date | None  # the day on which it was shown dry
    worst_percent: float
    newest_time: int  # of the newest wet reading
    was_closed: bool = False  # by an engineer
    before_percent: float | None = None  # where a sudden rise began


@dataclass
class Place:
    """A pin's location, or a sensor's position with the sensors that took over from it."""

    label: str
    is_pin: bool
    days: UsableDays
    sources: list[tuple[str, int]]  # each key, with the index of its first day
    probes: list[Probe] = field(default_factory=list)
    # A pin whose location names the sensor, or the sensor that a pin's location names.
    witnesses: list["Place"] = field(default_factory=list)
    closures: list[Closure] = field(default_factory=list)

    @property
    def last_day(self) -> date:
        return date.fromordinal(int(self.days.day[-1]))

    def spells(
        self, limits: History[WetLimit], as_of: date, repairs: Iterable[date] = ()
    ) -> list[Spell]:
        """Oldest first. Each day is judged by its own limit. `repairs` also end a spell."""
        days = self.days
        percent, _, hours = _by_day(limits, days.day)
        level = _lasting_level(days, hours)
        is_wet = level > percent + _ALLOWANCE
        if not is_wet.any():
            return []
        run_start = _run_starts(is_wet)
        lasting = np.flatnonzero(is_wet & self._has_lasted(run_start, hours, as_of))
        closed = self._closed_days(is_wet)
        ends = sorted({*self.dry_days(limits), *closed, *(day.toordinal() for day in repairs)})
        spells = []
        ending = np.searchsorted(ends, days.day[lasting])
        for end in np.unique(ending).tolist():
            own = lasting[ending == end]
            first = int(run_start[own[0]])
            if end:  # a run can reach back past the closure or repair that ended the last spell
                first = max(first, int(np.searchsorted(days.day, ends[end - 1], "right")))
            ended = ends[end] if end < len(ends) else None
            stop = len(days) if ended is None else int(np.searchsorted(days.day, ended, "right"))
            spells.append(
                Spell(
                    self._key_at(first),
                    date.fromordinal(int(days.day[first])),
                    None if ended is None else date.fromordinal(ended),
                    float(level[first:stop].max()),
                    int(days.time[first:stop][is_wet[first:stop]].max()),
                    ended in closed,
                )
            )
        return spells

    def dry_days(self, limits: History[WetLimit]) -> list[int]:
        """The days on which this place, or a witness of it, showed it dry."""
        return [
            day
            for place in (self, *self.witnesses)
            for day in place._own_dry_days(_by_day(limits, place.days.day)[1]).tolist()
        ]

    def sudden_rises(
        self, points: float, hours: float, is_protected: Callable[[date], bool]
    ) -> list[Spell]:
        """From a rise within the hours, until half of it is gone or a month has been watched.

        Frozen days are left out, since frozen wood reads dry and a thaw would look like a leak.
        """
        found: list[Spell] = []
        stops = [*(first for _, first in self.sources[1:]), len(self.days)]
        for (key, begin), stop in zip(self.sources, stops, strict=True):
            days = self.days.where(slice(begin, stop))  # two sensors never read quite alike
            if len(days) and days.highest.max() - days.lowest.min() >= points - _ALLOWANCE:
                days = days.where(_is_sound(days))
                found += self._rises(key, days, points, math.ceil(hours / 24), is_protected)
        return found

    def _rises(
        self,
        key: str,
        days: UsableDays,
        points: float,
        window: int,
        is_protected: Callable[[date], bool],
    ) -> Iterable[Spell]:
        before, level = days.lowest.copy(), np.maximum(days.mean, days.last)
        for back in range(1, min(window + 1, len(days))):
            apart = days.day[back:] - days.day[:-back]
            earlier = np.where(apart < window, days.lowest[:-back], days.last[:-back])
            before[back:] = np.minimum(before[back:], np.where(apart <= window, earlier, np.inf))
        # The mean of a day on which the value fell lies above its lowest, which is no rise.
        has_risen = (level - before >= points - _ALLOWANCE) & (days.last - before >= points / 2)
        free_from = 0
        for first in np.flatnonzero(has_risen).tolist():
            day = int(days.day[first])
            if day < free_from or not is_protected(date.fromordinal(day)):
                continue
            later = self.days.where(self.days.day > day)
            later = later.where(_is_sound(later))
            is_down = later.mean < before[first] + points / 2
            closed = [
                closure.day.toordinal()
                for closure in self.closures
                if closure.key == RISE + key and closure.seen_until >= days.time[first]
            ]
            ends = [
                *_completing(later.day, is_down, DRY_DAYS)[:1].tolist(),
                *later.day[later.day >= day + RISE_LASTS_DAYS][:1].tolist(),
                *closed,
            ]
            ended = min(ends, default=None)
            free_from = date.max.toordinal() if ended is None else ended + 1
            during = (days.day >= day) & (days.day < max(free_from, day + 1))
            yield Spell(
                key,
                date.fromordinal(day),
                None if ended is None else date.fromordinal(max(ended, day)),
                float(level[during].max()),
                int(days.time[during].max()),
                ended in closed,
                float(before[first]),
            )

    def _key_at(self, index: int) -> str:
        return [key for key, first in self.sources if first <= index][-1]

    def _has_lasted(self, run_start: Days, hours: Floats, as_of: date) -> Flags:
        days = self.days
        if self.is_pin:
            return np.ones(len(days), bool)
        is_whole_day = (days.readings >= _WHOLE_DAY_READINGS) & (days.day < as_of.toordinal())
        lasted = 24 * (days.day - days.day[run_start])
        return np.asarray(~(hours >= 24) | (lasted >= hours) | (is_whole_day & (hours == 24)))

    def _own_dry_days(self, dry_percent: Floats) -> Days:
        """Frozen or partly faulty days neither count towards the three nor break their row."""
        is_dry = self.days.mean <= dry_percent + _ALLOWANCE
        is_sound = _is_sound(self.days)
        if not self.is_pin:
            is_sound &= ~_is_left_frozen(self.days)
        counted = is_sound | ~is_dry
        return _completing(self.days.day[counted], is_dry[counted], 1 if self.is_pin else DRY_DAYS)

    def _closed_days(self, is_wet: Flags) -> set[int]:
        """A closure is void if a wet reading that the engineer did not see is as old as it."""
        keys = {key for key, _ in self.sources}
        return {
            closure.day.toordinal()
            for closure in self.closures
            if closure.key in keys
            and not (
                is_wet
                & (self.days.day <= closure.day.toordinal())
                & (self.days.time > closure.seen_until)
            ).any()
        }


def _is_sound(days: UsableDays) -> Flags:
    """Days that can show wood dry: not frozen, and with no impossible reading among the rest."""
    return np.asarray(~(days.temperature <= 0) & (days.lowest >= IMPOSSIBLE_PERCENT))


def _is_left_frozen(days: UsableDays) -> Flags:
    """Days with no temperature that follow a frost. Losing the thermometer is no thaw."""
    known = np.where(np.isnan(days.temperature), 0, np.arange(len(days)))
    newest = np.maximum.accumulate(known)
    is_recent = days.day - days.day[newest] <= FROST_LASTS_DAYS
    return np.asarray((days.temperature[newest] <= 0) & is_recent)


def _by_day(limits: History[WetLimit], days: Days) -> Floats:
    """Three rows, in the order of WetLimit's fields."""
    values = np.array([limits.first, *(limit for _, limit in limits.changes)], float)
    passed = np.searchsorted([day.toordinal() for day, _ in limits.changes], days, "right")
    return np.asarray(values[passed].T)


def _lasting_level(days: UsableDays, hours: Floats) -> Floats:
    """A day's mean. Under a limit of less than a day, its peak if it can have lasted so long."""
    is_short = hours < 24
    if not is_short.any():
        return days.mean
    spread = days.highest - days.lowest
    can_have_lasted = 24 * (days.mean - days.lowest) >= hours * spread
    return np.where(is_short & can_have_lasted, days.highest, days.mean)


def _run_starts(flags: Flags) -> Days:
    """For each true entry, the index at which its unbroken run begins."""
    after_false = np.where(flags, 0, np.arange(1, len(flags) + 1))
    return np.minimum(np.maximum.accumulate(after_false), len(flags) - 1)


def _completing(days: Days, flags: Flags, count: int) -> Days:
    """The days on which a run of true entries has reached `count`."""
    if not len(days):
        return days
    return days[flags & (np.arange(len(flags)) - _run_starts(flags) + 1 >= count)]


def places_of(
    probes: Sequence[Probe],
    pins: Sequence[Pin],
    closures: Sequence[Closure],
    since: date | None,
    as_of: date,
    *,
    take_over: bool = True,
) -> list[Place]:
    """With `take_over`, a sensor whose first reading follows another's last watches its place."""
    read = [(probe, days) for probe in probes if len(days := usable_days(probe, since, as_of))]
    read.sort(key=lambda pair: (pair[1].time[0], pair[0].code))
    successor = {
        at: next((n for n in range(at + 1, len(read)) if read[n][1].time[0] > days.time[-1]), None)
        for at, (_, days) in enumerate(read)
        if take_over
    }
    places = []
    for first in range(len(read)):
        if first not in successor.values():
            chain = [first]
            while (following := successor.get(chain[-1])) is not None:
                chain.append(following)
            places.append(_sensor_place([read[at] for at in chain]))

    by_location: dict[str, list[Pin]] = {}
    for pin in pins:
        if (since or date.min) <= pin.day <= as_of:
            by_location.setdefault(location_key(pin.location), []).append(pin)
    sensor_places = list(places)
    for location, own in sorted(by_location.items()):
        if len(days := UsableDays.of_pins(own)):
            label = max(own, key=lambda pin: (pin.day, pin.location)).location
            place = Place(label, True, days, [(PIN + location, 0)])
            for other in sensor_places:
                names = {location_key(n) for p in other.probes for n in (p.code, p.name) if n}
                if location in names:
                    place.witnesses.append(other)
                    other.witnesses.append(place)
            places.append(place)
    for place in places:
        place.closures = list(closures)
    return places


def _sensor_place(chain: list[tuple[Probe, UsableDays]]) -> Place:
    sources, length = [], 0
    for probe, days in chain:
        sources.append((probe.key or probe.code, length))
        length += len(days)
    days = UsableDays.joined([days for _, days in chain])
    return Place(chain[-1][0].code, False, days, sources, [probe for probe, _ in chain])
