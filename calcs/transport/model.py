"""Moisture in a section under a run of weather: du/dt = D · d²u/dz². DuraTB 5.3.2."""

import math
from dataclasses import dataclass

import numpy as np

from calcs.durability.moisture import Floats
from calcs.transport.air import BARE_EMISSION_M_PER_S, Air, offered_moisture, surface_emission
from calcs.transport.section import Section, cells_of

__all__ = [
    "DIFFUSIVITY_M2_PER_S",
    "INITIAL_PERCENT",
    "VERSION",
    "Equations",
    "Run",
    "State",
    "equations",
    "simulate",
    "uniform",
]

VERSION = "1"
DIFFUSIVITY_M2_PER_S = 3e-10  # van der Kamp et al. 2017, from pine sticks
INITIAL_PERCENT = 15.0
_LONGEST_STEP_HOURS = 6


@dataclass(frozen=True)
class State:
    """All that a run needs in order to go on."""

    moisture_percent: Floats  # of each cell
    # The last known values, which stand in while the weather is missing. NaN before the first.
    front_percent: float = math.nan
    back_percent: float = math.nan
    temperature_c: float = math.nan


@dataclass(frozen=True)
class Run:
    """One row for each row of weights, and a column for each period. NaN where not modelled."""

    means: Floats
    ends: Floats
    state: State


@dataclass(frozen=True)
class Equations:
    """The arguments of `kernel.advance`, in metres and seconds."""

    storage: Floats
    links: Floats
    exchange: Floats
    offered: Floats
    steps: int


def uniform(section: Section, percent: float = INITIAL_PERCENT) -> State:
    return State(np.full(len(cells_of(section)), float(percent)))


def simulate(section: Section, air: Air, weights: Floats, start: State | None = None) -> Run:
    """The moisture in % that each row of `weights` reads from the cells, period by period.

    The inflow at an open face is S · (u_b − u_surface). A period that lacks temperature, humidity
    or, on a face that rain reaches, rain is not modelled: the last known weather stands in for it.
    Without `start` the wood begins at 15 %. Not for end grain, joints, cracks or standing water.
    """
    from calcs.transport import kernel

    start = start or uniform(section)
    means, ends = np.empty((2, len(weights), len(air)))
    if not len(air):
        return Run(means, ends, start)
    front, back, temperature = _at_faces(section, air, start)
    system = _equations(section, front, back, temperature, air.period_hours)
    moisture = start.moisture_percent.copy()
    kernel.advance(
        moisture,
        system.storage,
        system.links,
        system.exchange,
        system.offered,
        system.steps,
        np.require(weights, float, ["C", "W"]),
        means,
        ends,
    )
    is_missing = ~air.is_known(with_rain=section.is_rained_on)
    means[:, is_missing] = ends[:, is_missing] = np.nan
    return Run(means, ends, State(moisture, front[-1], back[-1], temperature[-1]))


def equations(section: Section, air: Air) -> Equations:
    """What `simulate` solves, for those who want to check it with another solver."""
    return _equations(section, *_at_faces(section, air, uniform(section)), air.period_hours)


def _at_faces(section: Section, air: Air, start: State) -> tuple[Floats, Floats, Floats]:
    """What the front and the back are offered, and the temperature, with their gaps filled."""
    back = offered_moisture(air, is_rained_on=False)
    front = offered_moisture(air, is_rained_on=True) if section.is_rained_on else back
    return (
        _carried_over_gaps(front, start.front_percent),
        _carried_over_gaps(back, start.back_percent),
        _carried_over_gaps(air.temperature_c, start.temperature_c),
    )


def _carried_over_gaps(values: Floats, before: float) -> Floats:
    is_missing = np.isnan(values)
    if not is_missing.any():
        return values
    newest = np.maximum.accumulate(np.where(is_missing, 0, np.arange(1, len(values) + 1)))
    return np.asarray(np.concatenate([[before], values])[newest])


def _equations(
    section: Section, front: Floats, back: Floats, temperature: Floats, period_hours: int
) -> Equations:
    cells = cells_of(section)
    steps = math.ceil(period_hours / _LONGEST_STEP_HOURS)
    emission: Floats | float = BARE_EMISSION_M_PER_S
    if section.coating != "none":
        emission = surface_emission(temperature, section.coating)
    # A face's resistance and that of half its cell lie in series. Both faces have equal cells.
    conductance = 1 / (1 / emission + cells.centres_mm[0] / 1000 / DIFFUSIVITY_M2_PER_S)
    offered = np.column_stack([front, back])
    exchange = np.zeros_like(offered)
    exchange[:, 0] = conductance
    if section.has_open_back:
        exchange[:, 1] = conductance
    is_before_weather = np.isnan(offered)
    exchange[is_before_weather] = offered[is_before_weather] = 0
    return Equations(
        storage=cells.volumes_mm / 1000 / (period_hours * 3600 / steps),
        links=DIFFUSIVITY_M2_PER_S * cells.areas[1:-1] / (np.diff(cells.centres_mm) / 1000),
        exchange=exchange,
        offered=offered,
        steps=steps,
    )
