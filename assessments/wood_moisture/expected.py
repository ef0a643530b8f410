"""Loads the moisture that the air alone would give the probes that the leak warning judges."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import date
from typing import TYPE_CHECKING
from uuid import UUID

import numpy as np

from assessments.wood_moisture.sections import is_exposed, point_of
from bridges.models import Bridge
from calcs.evidence.leak_warning import DEEPEST_MM, SHALLOWEST_MM, Expected
from calcs.evidence.readings import Probe
from calcs.inputs import NotAssessed
from calcs.transport.stages import Point
from monitoring.models import OffsetReset, WeatherCell
from monitoring.moisture_runs import WantedRun, daily_moisture
from monitoring.site_air import air_at

if TYPE_CHECKING:
    from assessments.stock import ComponentRecord

ByComponent = dict[UUID, dict[str, Expected]]  # and then by the probe's key


def expected_of(
    bridges: Sequence[Bridge],
    parts: Mapping[UUID, list["ComponentRecord"]],
    probes: Mapping[UUID, list[Probe]],
    cells: Mapping[UUID, WeatherCell],
    as_of: date,
    *,
    keep: bool,
) -> ByComponent:
    """For probes 10 to 25 mm deep in wood that is, or once was, protected."""
    judged = [
        (part, probe, points)
        for bridge in bridges
        for part in parts[bridge.pk]
        for probe in probes.get(part.id, ())
        if (points := _judged_points(part, probe))
    ]
    with_probes = {part.bridge_id for part, _, _ in judged}
    airs = air_at([bridge for bridge in bridges if bridge.pk in with_probes], cells, as_of)
    judged = [(part, probe, points) for part, probe, points in judged if part.bridge_id in airs]
    if not judged:
        return {}
    sites = [airs[part.bridge_id] for part, _, _ in judged]
    wanted = [
        WantedRun(site.owner_id, point, site.air)
        for site, (_, _, points) in zip(sites, judged, strict=True)
        for _, point in points
        if point
    ]
    runs = iter(daily_moisture(wanted, keep=keep))
    resets = _resets_of([probe.key for _, probe, _ in judged], as_of)
    found: ByComponent = {}
    for (part, probe, points), site in zip(judged, sites, strict=True):
        daily = np.full(len(site.air), np.nan)
        for since, point in points:
            later = slice(max((since - site.first_day).days, 0), None)
            daily[later] = next(runs)[later] if point else np.nan
        refits = [day for day in (probe.fitted_on, *(day for day, _ in points[1:])) if day]
        known = slice(max((as_of - site.first_day).days + 1, 0))
        found.setdefault(part.id, {})[probe.key] = Expected(
            next(point for _, point in points if point),
            site.first_day,
            site.air[known],
            daily[known],
            resets.get(probe.key, ()),
            [day for day in refits if day <= as_of],
        )
    return found


def _judged_points(part: "ComponentRecord", probe: Probe) -> list[tuple[date, Point | None]]:
    """From each day on which its depth changed. Empty for a probe that was never judged."""
    if (depths := probe.depths_mm) is None:
        return []
    dated = ((date.min, depths.first), *depths.changes)
    points = [(since, _judged_point(part, depth_mm)) for since, depth_mm in dated]
    return points if any(point for _, point in points) else []


def _judged_point(part: "ComponentRecord", depth_mm: float | None) -> Point | None:
    if depth_mm is None or not SHALLOWEST_MM <= depth_mm <= DEEPEST_MM:
        return None
    if not part.durability or (is_exposed(part) and not part.histories):
        return None
    with suppress(NotAssessed):  # the sensor's page says why
        return point_of(part, depth_mm, is_rained_on=False)
    return None


def _resets_of(sensor_ids: list[str], as_of: date) -> dict[str, list[date]]:
    resets: dict[str, list[date]] = {}
    rows = OffsetReset.objects.filter(sensor__any=list(map(UUID, sensor_ids)), reset_on__lte=as_of)
    for sensor_id, day in rows.values_list("sensor", "reset_on"):
        resets.setdefault(str(sensor_id), []).append(day)
    return resets
