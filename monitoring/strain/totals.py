"""All that a gauge has counted in a period, as assessments need it."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from uuid import UUID

from django.db.models import Q

from calcs.fatigue import counts
from calcs.fatigue.rainflow import Cycles
from core.validators import today
from monitoring.models import Sensor, StrainTotal
from monitoring.strain.counting import Stretch, joined_residues
from monitoring.strain.importing import counted_units


@dataclass(frozen=True)
class Counted:
    continuous: Cycles
    triggered: Cycles
    covered_days: float


def counted_by(gauge: Sensor, since: date, until: date) -> Counted | None:
    """Calibrated, and without the records that touch an excluded period."""
    first, end = (datetime.combine(day, time(), UTC) for day in (since, until + timedelta(1)))
    records = gauge.records.filter(started_at__gte=first, started_at__lt=end)
    for period in gauge.exclusions.all():
        begins_in_time = Q(started_at__lte=period.end) if period.end else Q()
        records = records.exclude(begins_in_time, ended_at__gte=period.start)
    calibrations = list(gauge.calibrations.order_by("-valid_from"))
    wanted: dict[str, tuple[UUID, float, float]] = {}
    stretches, hours = [], 0.0
    for pk, started_at, stands_for, own in records.values_list(
        "pk", "started_at", "stands_for_hours", "stretches"
    ):
        valid = next((c for c in calibrations if c.valid_from <= started_at), None)
        gain, offset = (valid.gain, valid.offset * counted_units(gauge)) if valid else (1, 0)
        wanted[f"{pk} {gain} {offset}"] = (pk, gain, 0 if stands_for else offset)
        hours += stands_for or 0
        for fields in [] if stands_for else own:
            stretch = Stretch(**fields)
            stretch.residue = [None if p is None else p * gain + offset for p in stretch.residue]
            stretches.append(stretch)
    if not wanted:
        return None
    continuous, triggered = _closed(gauge, wanted, keep=until == today())
    across, seconds = joined_residues(stretches)
    whole = counts.merged([continuous, counts.binned(across)])
    return Counted(
        counts.as_cycles(whole), counts.as_cycles(triggered), seconds / 86_400 + hours / 24
    )


def _closed(
    gauge: Sensor, wanted: dict[str, tuple[UUID, float, float]], keep: bool
) -> tuple[counts.Counts, counts.Counts]:
    """Adds to the stored total, which starts afresh once it holds a record that is not wanted."""
    total = StrainTotal.objects.filter(sensor=gauge).first()
    if total is None or not set(total.summed) <= wanted.keys():
        total = StrainTotal(sensor=gauge)
    sums = counts.Total(), counts.Total()
    for each, content in zip(sums, (total.continuous, total.triggered), strict=True):
        each.add(counts.from_bytes(content))
    new = {wanted[name][0]: wanted[name][1:] for name in wanted.keys() - set(total.summed)}
    added = gauge.records.filter(pk__any=list(new)).values_list(
        "pk", "stands_for_hours", "closed_counts"
    )
    for pk, stands_for, content in added.iterator(50):
        sums[bool(stands_for)].add(counts.rescaled(counts.from_bytes(content), *new[pk]))
    continuous, triggered = (each.counts for each in sums)
    if new and keep:
        total.summed = list(wanted)
        total.continuous, total.triggered = counts.to_bytes(continuous), counts.to_bytes(triggered)
        total.save()
    return continuous, triggered
