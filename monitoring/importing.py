"""Sensors and readings in and out of files."""

from collections.abc import Iterator, Sequence
from typing import Any

from django.db.models import QuerySet

from bridges.importing import references
from bridges.importing.dated import EFFECTIVE_ON, DatedUpsert, oldest_first
from imports import records as reading
from imports.kinds import Report, Run
from imports.records import Column
from imports.report import RecordReport
from imports.upsert import Upsert, in_dependency_order, lock_inventory
from monitoring import series, services
from monitoring.changes import SensorHistories
from monitoring.ingest.service import ingest_file as import_readings  # noqa: F401 - by its path
from monitoring.models import Sensor
from tabular.errors import quoted
from web.exports import Export, export_of

_FIELDS = (
    "code", "name", "bridge", "component", "quantity", "unit", "temperature_sensor", "uncorrected",
    "resistance_a", "resistance_b", "device", "device_field", "active", "silent_after_hours",
    "topic", "depth_mm",
)  # fmt: skip
_RELATED = ("bridge", "component", "temperature_sensor")
_COLUMNS = reading.columns_of(Sensor, _FIELDS, {"quantity": "type measures"}) | {
    "code": Column(Sensor._meta.get_field("code"), ("sensor", "sensor_code", "sensor_id"), True),
    "bridge": references.BRIDGE,
    "component": references.COMPONENT,
    "temperature_sensor": reading.reference(),
    **EFFECTIVE_ON,
}
SENSORS = export_of(
    Sensor, {name: f"{name}__code" if name in _RELATED else name for name in _FIELDS}
)


def import_sensors(run: Run) -> Report:
    report = RecordReport()
    with reading.opened(run, _COLUMNS) as table:
        assigned = reading.assign(table, _COLUMNS, run.options.map)
        reading.warn_of_unused(table, assigned, report)
        records = reading.read_records(run, table, _COLUMNS, assigned, report)
    lock_inventory(run)
    records = references.with_components(references.with_bridges(run, records, report), report)
    codes = {values.get(name) for _, values in records for name in ("code", "temperature_sensor")}
    named = Sensor.objects.filter(authority=run.authority, code__any=list(filter(None, codes)))
    stored = named.select_related("component", "temperature_sensor").order_by("series")
    locked = stored.select_for_update(of=["self"], no_key=True)
    upsert = Upsert(run, Sensor, {sensor.code: sensor for sensor in locked}, report)
    histories = SensorHistories(upsert.known.values())
    dated = DatedUpsert(upsert, histories)
    for row, values in in_dependency_order(
        oldest_first(records),
        lambda record: record[1]["code"],
        lambda record: record[1].get("temperature_sensor"),
    ):
        values["bridge_id"] = values.pop("bridge").pk
        if paired := values.get("temperature_sensor"):
            if paired not in upsert.known:
                upsert.reject(row, "temperature_sensor", f"No sensor is {quoted(paired)}.")
                continue
            values["temperature_sensor"] = upsert.known[paired]
        dated.add(row, values["code"], values)
    report.refuse_if_invalid(run.options)
    if not run.options.dry_run:
        services.save_sensors(upsert.created, upsert.updated, histories)
    return report.as_dict(run.options)


def _raw_readings(sensors: QuerySet[Sensor]) -> Iterator[Sequence[Any]]:
    """As they were sent, so that the file imports again."""
    for sensor in sensors:
        unit = sensor.sent_unit.stored_as
        for row in series.raw_rows(sensor, series.BEGINNING, series.END):
            yield sensor.code, row["time"], row["raw_value"], unit


READINGS = Export(Sensor, ("sensor", "time", "value", "unit"), _raw_readings)
