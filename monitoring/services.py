"""Every write to sensors, calibrations and exclusions, with the summaries that it changes."""

from collections.abc import Iterable, Sequence
from datetime import UTC, date, datetime
from typing import NamedTuple
from uuid import UUID

import numpy as np
from django.db import transaction
from django.db.models import Q, QuerySet

from bridges.changes.histories import CORRECTION, Edit
from bridges.models import Bridge
from bridges.services import day_of
from core import bulk, services
from core.errors import Conflict
from monitoring import storage
from monitoring.changes import SensorHistories, earlier_bridges, earlier_bridges_by_sensor
from monitoring.conditioning import condition_all, summarise
from monitoring.ingest.spool import STEP_ROWS, sort
from monitoring.models import (
    Calibration,
    DailySummary,
    Exclusion,
    OffsetReset,
    Quantity,
    Sensor,
    SensorChange,
    StrainRecord,
    WeighedTraffic,
)
from monitoring.models.sensor import WEATHER
from pipeline.queue import lock, mark_changed

_EPOCH = date(1970, 1, 1)


class Reach(NamedTuple):
    """The bridges whose results a sensor's readings can change."""

    bridges: tuple[UUID, ...]  # its own, past and present, and those of sensors that it corrects
    borrowers: tuple[UUID, ...]  # of its weather or temperature


def lock_series(series: Sequence[int]) -> dict[int, Sensor]:
    """Whoever writes a sensor's readings holds its row. One order for all rules out deadlock."""
    sensors = Sensor.objects.filter(series__any=series).order_by("series")
    return with_corrections(list(sensors.select_for_update(no_key=True)))


def with_corrections(sensors: Sequence[Sensor]) -> dict[int, Sensor]:
    """By series, with their calibrations and exclusions read."""
    ids = [sensor.pk for sensor in sensors]
    calibrations = bulk.grouped(Calibration.objects.filter(sensor__any=ids), "sensor_id")
    exclusions = bulk.grouped(Exclusion.objects.filter(sensor__any=ids), "sensor_id")
    for sensor in sensors:
        sensor.own_calibrations = calibrations.get(sensor.pk, [])
        sensor.own_exclusions = exclusions.get(sensor.pk, [])
    return {sensor.series: sensor for sensor in sensors}


def mark_readings_changed(changed: Iterable[Sensor]) -> None:
    reaches = _reaches(list(changed))
    bridges = {pk for reach in reaches for pk in reach.bridges}
    mark_changed({pk for reach in reaches for pk in reach.borrowers} - bridges, bulk=True)
    mark_changed(bridges)


def reaches_of(sensors: Sequence[Sensor]) -> dict[int, Reach]:
    return {s.series: reach for s, reach in zip(sensors, _reaches(sensors), strict=True)}


def _reaches(sensors: Sequence[Sensor]) -> list[Reach]:
    earlier = earlier_bridges_by_sensor(sensors)
    places = [{sensor.bridge_id, *earlier.get(sensor.pk, ())} for sensor in sensors]
    # A weather sensor with a history may once have stood in the open, wherever it is now.
    stations = [
        own if s.quantity in WEATHER and (not s.component_id or s.pk in earlier) else set()
        for s, own in zip(sensors, places, strict=True)
    ]
    borrowers = _borrowers(set().union(*stations))
    corrected: dict[UUID, set[UUID]] = {}
    if thermometers := [s.pk for s in sensors if s.quantity == Quantity.TEMPERATURE]:
        paired = Sensor.objects.filter(temperature_sensor__any=thermometers).order_by()
        for thermometer, bridge_id in paired.values_list("temperature_sensor", "bridge"):
            corrected.setdefault(thermometer, set()).add(bridge_id)
    return [
        Reach(
            tuple(own.union(corrected.get(sensor.pk, ()))),
            tuple(pk for station in lent for pk in borrowers.get(station, ())),
        )
        for sensor, own, lent in zip(sensors, places, stations, strict=True)
    ]


def _borrowers(stations: set[UUID]) -> dict[UUID, set[UUID]]:
    found: dict[UUID, set[UUID]] = {}
    if stations:
        uses_weather = Q(climate_zone="", reference_dose_days=None)
        uses_temperature = Q(sensors__quantity=Quantity.MOISTURE)
        bridges = Bridge.objects.filter(
            uses_weather | uses_temperature, weather_station__any=stations
        )
        for station, pk in bridges.order_by().values_list("weather_station", "pk"):
            found.setdefault(station, set()).add(pk)
    return found


@transaction.atomic
def save_sensor(sensor: Sensor, edit: Edit = CORRECTION) -> Sensor:
    before = services.stored(sensor)
    sensor.clean_fields(exclude=["series"])
    histories = SensorHistories([sensor])
    histories.enter(sensor, before, edit)
    services.save(sensor)
    _save_histories(histories, [sensor])
    _after_change([(before, sensor)])
    return sensor


@transaction.atomic
def take_back_sensor_change(change: SensorChange) -> None:
    sensor = Sensor.objects.select_for_update(no_key=True).get(pk=change.sensor_id)
    histories = SensorHistories([sensor])
    histories.take_back(sensor, day_of(change))
    services.save(sensor)
    _save_histories(histories, [sensor])
    mark_readings_changed([sensor])


def _save_histories(histories: SensorHistories, sensors: Sequence[Sensor]) -> None:
    """A bridge that drops out of a sensor's history loses its readings, so it changes too."""
    mark_changed(earlier_bridges(sensors))
    histories.save()


def save_sensors(
    created: Sequence[Sensor], updated: Sequence[Sensor], histories: SensorHistories
) -> None:
    """In the importer's transaction, for sensors that it has validated and locked."""
    before = Sensor.objects.in_bulk([sensor.pk for sensor in updated])
    bulk.insert(created)
    bulk.update(updated)
    _save_histories(histories, updated)
    _after_change([(before.get(sensor.pk), sensor) for sensor in (*created, *updated)])


def _after_change(changes: list[tuple[Sensor | None, Sensor]]) -> None:
    for before, sensor in changes:
        if before and _conversion(before) != _conversion(sensor):
            if before.quantity == Quantity.TEMPERATURE != sensor.quantity and (
                paired := Sensor.objects.filter(temperature_sensor=sensor).first()
            ):
                raise Conflict(f"{paired} takes its temperature from {sensor}.")
            if sensor.records.exists():
                raise Conflict(f"{sensor} has strain records in {before.value_unit}.")
            _refuse_if_archived(sensor, None)
            rebuild(sensor)
    mark_readings_changed(sensor for pair in changes for sensor in pair if sensor)


def _conversion(sensor: Sensor) -> tuple[object, ...]:
    """What gives the stored raw values their meaning."""
    curve = (sensor.resistance_a, sensor.resistance_b) if sensor.reads_resistance else ()
    return (sensor.quantity, sensor.sent_unit.stored_as, *curve)


@transaction.atomic
def delete_sensor(sensor: Sensor) -> None:
    lock_series([sensor.series])
    if _days(sensor).exists():
        raise Conflict(f"{sensor} cannot be deleted, because it has readings. Make it inactive.")
    mark_readings_changed([sensor])
    services.delete(sensor)


@transaction.atomic
def delete_strain_record(record: StrainRecord) -> None:
    lock(f"strain file {record.digest}")
    storage, name = record.file.storage, record.file.name or ""
    mark_readings_changed([record.sensor])
    record.delete()
    if not StrainRecord.objects.filter(file=name).exists():
        transaction.on_commit(lambda: storage.delete(name))


@transaction.atomic
def delete_weighed(traffic: WeighedTraffic) -> None:
    mark_changed([traffic.bridge_id])
    traffic.delete()


@transaction.atomic
def save_calibration(calibration: Calibration) -> Calibration:
    lock_series([calibration.sensor.series])
    _refuse_if_archived(calibration.sensor, calibration.valid_from)
    services.save(calibration)
    rebuild(calibration.sensor, calibration.valid_from)
    return calibration


@transaction.atomic
def delete_calibration(calibration: Calibration) -> None:
    lock_series([calibration.sensor.series])
    _refuse_if_archived(calibration.sensor, calibration.valid_from)
    calibration.delete()
    rebuild(calibration.sensor, calibration.valid_from)


@transaction.atomic
def exclude(exclusion: Exclusion) -> Exclusion:
    lock_series([exclusion.sensor.series])
    services.save(exclusion)
    _apply_exclusions(exclusion)
    return exclusion


@transaction.atomic
def undo_exclusion(exclusion: Exclusion) -> None:
    lock_series([exclusion.sensor.series])
    exclusion.delete()
    _apply_exclusions(exclusion)


@transaction.atomic
def reset_offset(reset: OffsetReset) -> OffsetReset:
    services.save(reset)
    mark_readings_changed([reset.sensor])
    return reset


@transaction.atomic
def undo_offset_reset(reset: OffsetReset) -> None:
    reset.delete()
    mark_readings_changed([reset.sensor])


def _apply_exclusions(changed: Exclusion) -> None:
    """An archived day has no readings left to pick from, so it is left out whole."""
    sensor = changed.sensor
    archived = _days(sensor, changed.start, changed.end).filter(archived=True)
    archived.update(excluded=False)
    for period in Exclusion.objects.filter(sensor=sensor):
        archived.filter(_within(period.start, period.end)).update(excluded=True)
    rebuild(sensor, changed.start, changed.end)


def rebuild(sensor: Sensor, start: datetime | None = None, end: datetime | None = None) -> None:
    """Inside a transaction: sum a period's days again from their raw readings."""
    sensors = lock_series([sensor.series])
    days = _days(sensor, start, end).filter(archived=False).order_by("day")
    sizes = np.array(
        [((d - _EPOCH).days, n + m) for d, n, m in days.values_list("day", "count", "flagged")]
    )
    steps = np.cumsum(sizes[:, 1]) // STEP_ROWS if len(sizes) else []
    for step in np.unique(steps):
        first, last = sizes[steps == step, 0][[0, -1]]
        span = np.array([(sensor.series, first, last)], storage.SPAN)
        rows = sort(storage.readings_in(span))
        storage.note_changes(rows[:1])
        storage.replace_summaries(span, summarise(rows, *condition_all(sensors, rows)))
    mark_readings_changed([sensor])


def _within(start: datetime | None, end: datetime | None) -> Q:
    first = start.astimezone(UTC).date() if start else date.min
    return Q(day__range=(first, end.astimezone(UTC).date() if end else date.max))


def _days(
    sensor: Sensor, start: datetime | None = None, end: datetime | None = None
) -> QuerySet[DailySummary]:
    return DailySummary.objects.filter(_within(start, end), series=sensor.series)


def _refuse_if_archived(sensor: Sensor, start: datetime | None) -> None:
    if newest := _days(sensor, start).filter(archived=True).order_by("day").last():
        raise Conflict(
            f"The raw readings of {sensor} up to {newest.day} were dropped by retention, "
            "so their values can no longer be worked out again."
        )
