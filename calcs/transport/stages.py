"""A run that is kept in stages, so that new days advance it and revised days repair it.

A stage knows the checksum of all that it was worked out from: the model, the state that it began
with, and its weather. So a kept stage is used only where it is still true, and nobody has to say
what has changed. The result is the same, to the last digit, as that of a run from the first day.
"""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from calcs.durability.moisture import Floats
from calcs.transport import model
from calcs.transport.air import Air
from calcs.transport.model import State
from calcs.transport.section import Section, cells_of

__all__ = ["STAGE_DAYS", "Advanced", "Point", "Stage", "advance"]

STAGE_DAYS = 365


@dataclass(frozen=True)
class Point:
    """A depth in a section."""

    section: Section
    depth_mm: float

    @property
    def key(self) -> str:
        section = self.section
        words = (
            f"{section.thickness_mm:g}",
            "round" if section.is_round else section.back,
            section.coating,
            "rain" if section.is_rained_on else "sheltered",
            f"{self.depth_mm:g}",
        )
        return " ".join(words)


@dataclass(frozen=True)
class Stage:
    """Up to 365 days of a run."""

    checksum: bytes
    daily_percent: Floats  # the mean of each day, NaN where it is not modelled
    end: Floats  # the state after its last day, as `_packed` writes it


@dataclass(frozen=True)
class Advanced:
    daily_percent: Floats
    renewed: dict[int, Stage]  # by their number from 0: the stages to keep in place of the old
    days_computed: int


def advance(point: Point, air: Air, kept: Mapping[int, Stage]) -> Advanced:
    """The daily mean moisture in % at a point, with as little of it worked out again as can be."""
    weather = np.column_stack(
        [air.temperature_c, air.humidity_percent]
        + ([air.rain_mm] if point.section.is_rained_on else [])
    )
    weather[np.isnan(weather)] = np.nan  # there are many bit patterns for it
    start = _packed(model.uniform(point.section))
    daily, renewed, days_computed = [np.empty(0)], {}, 0
    for number, first in enumerate(range(0, len(air), STAGE_DAYS)):
        days = weather[first : first + STAGE_DAYS]
        stage = kept.get(number)
        if not stage or stage.checksum != _checksum(point, start, days[: len(stage.daily_percent)]):
            stage = Stage(b"", np.empty(0), start)
        if (done := len(stage.daily_percent)) < len(days):
            weights = cells_of(point.section).weights_at(point.depth_mm)[None]
            rest = air[first + done : first + len(days)]
            run = model.simulate(point.section, rest, weights, _unpacked(stage.end))
            so_far = np.concatenate([stage.daily_percent, run.means[0]])
            stage = Stage(_checksum(point, start, days), so_far, _packed(run.state))
            renewed[number] = stage
            days_computed += len(rest)
        daily.append(stage.daily_percent)
        start = stage.end
    return Advanced(np.concatenate(daily), renewed, days_computed)


def _checksum(point: Point, start: Floats, days: Floats) -> bytes:
    digest = hashlib.sha1(f"{model.VERSION} {point.key}".encode(), usedforsecurity=False)
    digest.update(start.tobytes())
    digest.update(days.tobytes())
    return digest.digest()


def _packed(state: State) -> Floats:
    last_known = [state.front_percent, state.back_percent, state.temperature_c]
    return np.concatenate([last_known, state.moisture_percent])


def _unpacked(packed: Floats) -> State:
    front, back, temperature = packed[:3].tolist()
    return State(packed[3:], front, back, temperature)
