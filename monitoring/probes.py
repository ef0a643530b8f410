"""Each moisture sensor's days, with their temperature, on the component where it sat."""

from collections.abc import Sequence
from datetime import date
from typing import Any
from uuid import UUID

import numpy as np
from numpy.typing import NDArray

from calcs.evidence.readings import LONGEST_GAP_DAYS, Probe
from calcs.history import History
from monitoring import storage
from monitoring.daily import EARLIEST, EPOCH, Thermometers, corrected, within_placement
from monitoring.models import Quantity
from monitoring.placements import Placement, placements_of

_COLUMNS = ("day", "count", "mean", "minimum", "maximum", "last_value", "last_time")
_DAYS = np.dtype([(name, storage.SUMMARY[name]) for name in _COLUMNS])


def probes_of(bridge_ids: Sequence[UUID], as_of: date) -> dict[UUID, list[Probe]]:
    """By component; by bridge for the sensors that name none. A probe's key is its sensor's id."""
    placements = placements_of(bridge_ids, [Quantity.MOISTURE])
    if not placements:
        return {}
    last = (as_of - EPOCH).days
    summaries = storage.summaries_of(
        list({placement.sensor.series for placement in placements}), _DAYS, EARLIEST, last
    )
    sensors = [placement.sensor for placement in placements]
    thermometers = Thermometers(
        sensors, EARLIEST, last, bridge_ids=[p.bridge_id for p in placements]
    )
    stays: dict[tuple[UUID, UUID], list[Placement]] = {}
    for placement in placements:
        if (placement.first_day or date.min) <= as_of:
            owner = placement.component_id or placement.bridge_id
            stays.setdefault((owner, placement.sensor.pk), []).append(placement)
    probes: dict[UUID, list[Probe]] = {}
    for (owner, _), own in stays.items():
        days = summaries[own[0].sensor.series]
        was_there = np.logical_or.reduce([within_placement(stay, days["day"]) for stay in own])
        probes.setdefault(owner, []).append(_probe(own[0], days[was_there], thermometers))
    return probes


def _probe(placement: Placement, read: storage.Rows, thermometers: Thermometers) -> Probe:
    """Every day from just before the first reading on, since a thermometer has days of its own."""
    sensor, days = placement.sensor, read["day"]
    if len(read):
        days = np.arange(
            days[0] - LONGEST_GAP_DAYS, days[-1] + LONGEST_GAP_DAYS + 1, dtype=np.int32
        )
    temperature = thermometers.on(sensor, days, placement.bridge_id)
    at = read["day"] - days[:1]

    def spread(name: str, missing: float = np.nan) -> NDArray[Any]:
        values = np.full(len(days), missing)
        values[at] = read[name]
        return values

    raw = spread("mean")
    return Probe(
        sensor.code,
        days.astype("datetime64[D]"),
        corrected(sensor, raw, temperature),
        temperature,
        lowest_percent=corrected(sensor, spread("minimum"), temperature),
        highest_percent=corrected(sensor, spread("maximum"), temperature),
        last_percent=corrected(sensor, spread("last_value"), temperature),
        readings=spread("count", 0),
        last_times=spread("last_time", 0),
        raw_percent=raw,
        name=sensor.name,
        key=str(sensor.pk),
        depths_mm=placement.depths_mm or History(sensor.depth_mm),
        fitted_on=placement.first_day,
    )
