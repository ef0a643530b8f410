"""Lays a component's evidence out day by day, and sums it up in stretches and blocks."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Literal, get_args

import numpy as np
from numpy.typing import NDArray

from calcs.dates import YEAR_DAYS, days_in_service
from calcs.durability.design import Design
from calcs.durability.moisture import WET_PERCENT, Floats, daily_dose
from calcs.durability.tables import CALIBRATION_FACTOR
from calcs.evidence.places import Place
from calcs.evidence.readings import LONGEST_GAP_DAYS, Flags
from calcs.evidence.record import Evidence, within
from calcs.history import History

__all__ = ["BLOCK_DAYS", "COVERAGE", "Block", "Stretch"]

BLOCK_DAYS = 365
COVERAGE = 0.9
# In rising order of what a day is called when several hold.
State = Literal["assumed", "modelled", "interpolated", "measured", "unwatched", "leaking"]
_STATES: tuple[State, ...] = get_args(State)
_SHORT_RUN_DAYS = 7


@dataclass(frozen=True)
class Stretch:
    """Days in a row of which the same kind of thing is known."""

    first_day: date
    last_day: date
    state: State
    protected: bool
    dose_days: float
    sources: tuple[str, ...] = ()  # the sensors and pins
    measured_days: int = 0
    modelled_days: int = 0

    @property
    def days(self) -> int:
        return days_in_service(self.first_day, self.last_day)


@dataclass(frozen=True)
class Block:
    """Up to 365 days with a reading among them. Doses are design doses, in days."""

    first_day: date
    days: int
    measured_days: int  # with the interpolated and the modelled ones
    summed: float
    without_sensor: float
    counted: float


@dataclass
class DayByDay:
    """One entry for each day from `start` on."""

    designs: History[Design]
    start: date
    evidence: Evidence
    wettest_sensor: str | None = None
    sources: list[tuple[str, Flags]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.numbers = np.arange(self.start.toordinal(), self.evidence.as_of.toordinal() + 1)
        count = len(self.numbers)
        self._lay_out_designs()
        self.is_leaking, self.is_unwatched, self.is_pinned_wet = np.zeros((3, count), bool)
        self.is_measured, self.is_covered, self.lacks_temperature = np.zeros((3, count), bool)
        self.raw, self.raw_wet, self.by_sensors = np.zeros((3, count))
        for found, closed in self.evidence.leaks:
            stop = count if closed is None else max((closed - self.start).days, 0)
            self.is_leaking[max((found - self.start).days, 0) : stop] = True
        self._add_places()

        is_exposed = ~self.is_protected
        by_weather = self.leak_rate * is_exposed
        self.is_modelled = np.zeros(count, bool)
        if self.evidence.exposure and is_exposed.any():
            shares, has_weather = self.evidence.exposure.on(self.numbers)
            by_weather *= shares * YEAR_DAYS
            self.is_modelled = has_weather & is_exposed & ~self.is_covered
        by_water = self.leak_rate * (self.is_leaking | self.is_unwatched)
        self.added = np.maximum(
            np.maximum(self.by_sensors, by_water), by_weather * ~self.is_covered
        )
        known_water = self.leak_rate * (self.is_leaking | self.is_pinned_wet)
        self.without_sensor = np.maximum(known_water, by_weather)

    def _lay_out_designs(self) -> None:
        now = self.designs.on(self.evidence.as_of)
        periods = list(self.designs.periods(self.start, self.evidence.as_of))
        lengths = [days_in_service(first, last) for first, last, _ in periods]
        designs = [design for _, _, design in periods]
        scales = np.array([now.resistance_days / each.resistance_days for each in designs])
        leak_rates = scales * [each.dose_days / YEAR_DAYS for each in designs]
        factors = scales * [each.gamma_d * CALIBRATION_FACTOR * each.k_wa for each in designs]
        self.leak_rate, self.factor = np.repeat(leak_rates, lengths), np.repeat(factors, lengths)
        self.is_protected = np.repeat([each.protected for each in designs], lengths)
        self.period_starts = np.cumsum(lengths)[:-1]

    def _add_places(self) -> None:
        most = -1.0
        for place, spells in self.evidence.soaked:
            is_soaked = within(spells, self.numbers)
            if place.is_pin:
                self.is_pinned_wet |= is_soaked
                self.is_unwatched |= is_soaked
                label = f"pin at {place.label}" if place.label else "pin"
                self.sources.append((label, is_soaked))
                continue
            first, last = place.days.day[[0, -1]] - self.numbers[0]
            span = slice(max(first, 0), max(last + 1, 0))
            moisture, temperature = self.evidence.filled(place, self.numbers[span])
            has_reading = ~np.isnan(moisture)
            is_covered = has_reading & ~np.isnan(temperature)
            is_wet = moisture > WET_PERCENT
            is_read = np.zeros(len(moisture), bool)
            read_at = place.days.day - self.numbers[0] - span.start
            is_read[read_at[read_at >= 0]] = True
            raw = np.where(is_covered, daily_dose(moisture, temperature), 0)
            added = self.factor[span] * raw * (is_wet | ~self.is_protected[span])

            self.by_sensors[span] = np.maximum(self.by_sensors[span], added)
            self.raw[span] = np.maximum(self.raw[span], raw * is_read)
            self.raw_wet[span] = np.maximum(self.raw_wet[span], raw * (is_read & is_wet))
            self.is_covered[span] |= is_covered
            self.is_measured[span] |= is_covered & is_read
            self.lacks_temperature[span] |= is_read & ~is_covered
            is_source = is_soaked.copy()
            is_source[span] |= has_reading
            # Wood that reads wet with no temperature must not count as dry, soaked or not.
            is_soaked[span] = (is_soaked[span] | is_wet) & ~is_covered
            self.is_unwatched |= is_soaked
            self._name_sensors(place, is_source)
            if (total := float(added.sum())) > most:
                most, self.wettest_sensor = total, place.label

    def _name_sensors(self, place: Place, is_source: Flags) -> None:
        firsts = [int(place.days.day[index]) for _, index in place.sources]
        for probe, first, stop in zip(place.probes, firsts, [*firsts[1:], np.inf], strict=True):
            is_own = (self.numbers >= first) & (self.numbers < stop)
            self.sources.append((probe.code, is_source & is_own))

    def with_blocks_raised(self) -> tuple[Floats, tuple[Block, ...]]:
        """A block with under 90 % covered days adds at least what it would with no sensor.

        Modelled days count as covered. Blocks are counted from installation, so that a completed
        one never changes.
        """
        added, blocks = self.added.copy(), []
        firsts = np.arange(0, len(added), BLOCK_DAYS)
        covered = np.add.reduceat(self.is_covered, firsts, dtype=np.int64)
        known = covered + np.add.reduceat(self.is_modelled, firsts, dtype=np.int64)
        has_reading = covered > 0
        for first, count in zip(
            firsts[has_reading].tolist(), known[has_reading].tolist(), strict=True
        ):
            span = slice(first, first + BLOCK_DAYS)
            length = len(added[span])
            summed, floor = float(added[span].sum()), float(self.without_sensor[span].sum())
            counted = summed
            if count < COVERAGE * length and summed < floor:
                added[span], counted = self.without_sensor[span], floor
            blocks.append(
                Block(self.start + timedelta(first), length, count, summed, floor, counted)
            )
        return added, tuple(blocks)

    def stretches(self, added: Floats) -> tuple[Stretch, ...]:
        states = self._states()
        firsts = np.union1d(_changes(states), self.period_starts).astype(np.int64)
        lasts = np.append(firsts[1:], len(states)) - 1
        doses = np.add.reduceat(added, firsts).tolist()
        measured = np.add.reduceat(self.is_measured, firsts, dtype=np.int64).tolist()
        modelled = np.add.reduceat(self.is_modelled, firsts, dtype=np.int64).tolist()
        sources = [(name, np.logical_or.reduceat(days, firsts)) for name, days in self.sources]
        return tuple(
            Stretch(
                self.start + timedelta(first),
                self.start + timedelta(last),
                _STATES[states[first]],
                bool(self.is_protected[first]),
                doses[at],
                tuple(dict.fromkeys(name for name, is_source in sources if is_source[at])),
                measured[at],
                modelled[at],
            )
            for at, (first, last) in enumerate(zip(firsts.tolist(), lasts.tolist(), strict=True))
        )

    def _states(self) -> NDArray[np.int8]:
        """Indexes into _STATES. Readings a few days apart make one interpolated stretch."""
        states = np.zeros(len(self.numbers), np.int8)
        marked = (
            self._modelled_with_short_gaps(),
            self.is_covered,
            self.is_measured,
            self.is_unwatched,
            self.is_leaking,
        )
        for state, days in enumerate(marked, 1):
            states[days] = state
        interpolated, measured = _STATES.index("interpolated"), _STATES.index("measured")
        firsts = _changes(states)
        runs, lengths = states[firsts], np.diff(np.append(firsts, len(states)))
        is_gap = np.concatenate(([False], runs == interpolated, [False]))
        is_beside_gap = is_gap[:-2] | is_gap[2:]
        runs[(runs == measured) & (lengths < _SHORT_RUN_DAYS) & is_beside_gap] = interpolated
        return np.repeat(runs, lengths)

    def _modelled_with_short_gaps(self) -> Flags:
        """A few days without weather, such as the newest, do not make a stretch of their own."""
        if not self.is_modelled.any():
            return self.is_modelled
        at = np.arange(len(self.numbers))
        newest = np.maximum.accumulate(np.where(self.is_modelled, at, -LONGEST_GAP_DAYS - 1))
        return np.asarray((at - newest <= LONGEST_GAP_DAYS) & ~self.is_protected)


def _changes(values: NDArray[np.int8]) -> NDArray[np.intp]:
    """Where each run of equal values begins."""
    return np.flatnonzero(np.concatenate(([True], values[1:] != values[:-1])))
