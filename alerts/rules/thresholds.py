"""An authority's own limits on any sensor, and low batteries. These judge single readings."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

import numpy as np
from django.db.models import Q
from django.utils import timezone
from numpy.typing import NDArray

from alerts.models import Alert
from alerts.models.alert import Kind, Severity
from alerts.models.rule import Limits
from alerts.rules.batch import Batch
from alerts.rules.episodes import NEWS, Episodes, chart_address
from alerts.rules.trigger import Trigger, name_of
from calcs.durability.moisture import Floats
from core.bulk import grouped
from monitoring import series, storage
from monitoring.models import DailySummary, Sensor
from monitoring.storage import micros, moment
from tabular.zones import DAY, Micros
from web.templatetags.figures import figure

_HOUR = DAY // 24
_ADVICE = {
    Kind.LOW_BATTERY.value: "Change or charge the battery before the sensor falls silent.",
    Kind.THRESHOLD.value: "Look at the sensor's chart, and then at the place itself.",
}


@dataclass(frozen=True)
class _SensorLimit:
    sensor: Sensor
    kind: str
    limits: Limits
    changed: datetime

    @property
    def key(self) -> str:
        is_low_threshold = self.kind == Kind.THRESHOLD and self.limits.below
        return f"{self.sensor.pk}/below" if is_low_threshold else str(self.sensor.pk)


@dataclass(frozen=True)
class _Excess:
    """Times are in microseconds."""

    start: int
    end: int | None
    severity: str
    worst: float


def episodes(batch: Batch) -> Iterator[Episodes]:
    _keep_those_of_removed_sensors(batch)
    if not (watched := list(_watched(batch))):
        return
    since: dict[int, int] = {}
    for each in watched:
        first = micros(each.changed) - int(each.limits.hours * _HOUR)
        since[each.sensor.series] = min(first, since.get(each.sensor.series, first))
    extremes = storage.extremes_since(since)
    recent = Q(state=Alert.State.OPEN) | Q(resolved_at__gte=moment(min(since.values())))
    stored = grouped(Alert.objects.filter(recent, sensor__in={w.sensor for w in watched}), "key")
    for each in watched:
        is_touched = any(
            alert.kind == each.kind and (alert.resolved_at or each.changed) >= each.changed
            for alert in stored.get(each.key, ())
        )
        seen = extremes.get(each.sensor.series)
        may_hold = seen is not None and not _is_clear(np.array(seen), each.limits).all()
        if is_touched or may_hold or each.sensor.needs_temperature:
            if found := _scan(each):
                yield found
            elif alert := batch.open.get((each.sensor.bridge_id, each.kind, each.key)):
                batch.standing.append(alert)


def _keep_those_of_removed_sensors(batch: Batch) -> None:
    """Taking a sensor down is no evidence that what it measured is over."""
    present = {(sensor.bridge_id, sensor.pk) for sensor in batch.sensors}
    batch.standing += [
        alert
        for alert in batch.open.values()
        if alert.kind == Kind.THRESHOLD
        and alert.bridge_id in batch.bridges
        and (alert.bridge_id, alert.sensor_id) not in present
    ]


def _watched(batch: Batch) -> Iterator[_SensorLimit]:
    for sensor in batch.sensors:
        if changed := batch.changed_since(sensor):
            for kind, limits in batch.rules.levels(sensor, batch.health[sensor.pk].value):
                yield _SensorLimit(sensor, kind, limits, changed)


def _scan(watched: _SensorLimit) -> Episodes | None:
    """None if retention has dropped all that there is to judge."""
    sensor = watched.sensor
    first, times, values = _since_clear(watched)
    start = moment(first)
    archived = DailySummary.objects.filter(series=sensor.series, archived=True).order_by("day")
    if newest_archived := archived.last():
        if not len(times):
            return None
        start = max(start, newest_archived.last_time)
    overlapping = Q(state=Alert.State.OPEN) | Q(resolved_at__gt=start)
    stored = list(sensor.alerts.filter(overlapping, kind=watched.kind, key=watched.key))
    found = [
        _trigger(watched, excess, times, values)
        for excess in _excesses(times, values, watched.limits)
    ]
    return Episodes(found, stored, start, watched.changed)


def _is_clear(values: Floats, limits: Limits) -> NDArray[np.bool_]:
    both = [limit for limit in (limits.warning, limits.critical) if limit is not None]
    beyond = max(both) - values if limits.below else values - min(both)
    return np.asarray(beyond <= 1e-9 - limits.clearance)


def _since_clear(watched: _SensorLimit) -> tuple[int, Micros, Floats]:
    """The values from the last clear one before the change: what came before it cannot matter."""
    sensor, limits, changed = watched.sensor, watched.limits, micros(watched.changed)
    days = series.days_of(sensor, series.BEGINNING // DAY, changed // DAY - 1)
    clear_days = days["day"][_is_clear(days["maximum" if limits.below else "minimum"], limits)]
    for start in (*(int(day) * DAY for day in clear_days[-1:]), series.BEGINNING):
        times, values = series.good_values(sensor, start, series.END)
        clear = np.flatnonzero(_is_clear(values, limits) & (times < changed))
        if len(clear):
            return int(times[clear[-1]]), times[clear[-1] :], values[clear[-1] :]
    return series.BEGINNING, times, values


def _lasting(times: Micros, beyond: NDArray[np.bool_], hours: float) -> NDArray[np.intp]:
    """Where each run begins that stays beyond a limit for so long."""
    edges = np.flatnonzero(np.diff(np.r_[False, beyond, False]))
    starts, lasts = edges[::2], edges[1::2] - 1
    return starts[times[lasts] - times[starts] >= hours * _HOUR]


def _excesses(times: Micros, values: Floats, limits: Limits) -> list[_Excess]:
    """Each begins with a value that lasts, and ends only once the value has cleared."""
    sign = -1 if limits.below else 1
    cleared = np.flatnonzero(_is_clear(values, limits))
    found: dict[int, tuple[int, str]] = {}  # by the value that clears it: its start and severity
    for severity, limit in (
        (Severity.WARNING, limits.warning),
        (Severity.CRITICAL, limits.critical),
    ):
        if limit is not None:
            starts = _lasting(times, sign * (values - limit) > 1e-9, limits.hours)
            ends = np.r_[cleared, len(times)][np.searchsorted(cleared, starts)]
            for start, end in zip(starts.tolist(), ends.tolist(), strict=True):
                earlier_start, _ = found.get(end, (start, severity))
                found[end] = (min(start, earlier_start), severity)
    return [
        _Excess(
            int(times[start]),
            int(times[end]) if end < len(times) else None,
            severity,
            float(sign * (sign * values[start:end]).max()),
        )
        for end, (start, severity) in sorted(found.items())
    ]


def _trigger(watched: _SensorLimit, excess: _Excess, times: Micros, values: Floats) -> Trigger:
    sensor, limits, unit = watched.sensor, watched.limits, watched.sensor.value_unit
    started, ended = moment(excess.start), None if excess.end is None else moment(excess.end)
    limit = limits.critical if excess.severity == Severity.CRITICAL else limits.warning
    side = "below" if limits.below else "above"
    lasting = f" for {limits.hours:g} hours or more" if limits.hours else ""
    value = f"reached {figure(excess.worst)}" if ended else f"last read {figure(values[-1])}"
    message = (
        f"{sensor.get_quantity_display()} in {name_of(sensor.component)} "
        f"{'was' if ended else 'has been'} {side} {limit:g} {unit}{lasting}. "
        f"Sensor {sensor} {value} {unit}."
    )
    return Trigger(
        sensor.bridge_id,
        watched.kind,
        watched.key,
        excess.severity,
        started,
        message,
        _ADVICE[watched.kind],
        chart_address(sensor.pk, started, ended),
        sensor.component_id,
        sensor.pk,
        ended,
        urgent=not ended and timezone.now() - moment(times[-1]) < NEWS,
        evidence_id=str(excess.end or times[-1]),
    )
