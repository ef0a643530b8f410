"""Readings from JSON: Kingpost's own list, SenML, The Things Stack v3 and ChirpStack v4."""

import math
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
from django.db.models.functions import Lower

from core.errors import Refused
from monitoring.ingest.intake import Intake
from monitoring.models import Sensor
from tabular.errors import RowError, quoted
from tabular.numbers import MISSING_NUMBER, MISSING_WORDS
from tabular.times import TimeReader

_FIELDS = frozenset(("sensor", "time", "value", "unit"))
_SENML_NAMES = ("bn", "n")
_SENML_VERSION = 10
_SENML_RELATIVE = 2**28  # a smaller time counts from now: RFC 8428, 4.5.3


class _Entry(NamedTuple):
    row: int
    sensor: str
    time: Any
    value: Any
    unit: str = ""


def is_uplink(document: Any) -> bool:
    return isinstance(document, dict) and ("end_device_ids" in document or "deviceInfo" in document)


def read_document(intake: Intake, document: Any, now: datetime) -> None:
    """The format is recognised from the content."""
    if is_uplink(document):
        entries = _uplink(intake, document)
    elif not isinstance(document, list | dict):
        raise Refused('Send a list such as [{"sensor": "M1", "time": "...", "value": 14.2}].')
    else:
        rows = document if isinstance(document, list) else [document]
        first = rows[0] if rows and isinstance(rows[0], dict) else {}
        is_senml = "sensor" not in first and any(name in first for name in (*_SENML_NAMES, "bt"))
        entries = _senml(intake, rows, now) if is_senml else _own_list(intake, rows)
    _add(intake, entries)


def _add(intake: Intake, entries: Iterator[_Entry]) -> None:
    kept, values = [], []
    for entry in entries:
        try:
            values.append(_number(entry.value))
            kept.append(entry)
        except ValueError:
            cause = f"{quoted(entry.value)} is not a number."
            intake.report.reject(RowError(entry.row, "value", cause, "value"))
    if not kept:
        return
    numbers, codes, stamps, _, units = zip(*kept, strict=True)
    rows = np.array(numbers, np.int64)
    texts = pa.array(["" if stamp is None else str(stamp).strip() for stamp in stamps], "string")
    series, metric = intake.resolve(
        rows, pa.array(codes, "string"), pa.array(units, "string"), np.array(values), "sensor"
    )
    reader = TimeReader("time", intake.zone, intake.options.date_order, lambda: [texts])
    times, timed = intake.read_times(reader, rows, texts, series != 0)
    intake.add(rows, series, times, metric, timed)
    intake.settle_doubled_hours(reader)


def _number(value: Any) -> float:
    """NaN for a missing value."""
    if value is None or (isinstance(value, str) and value.strip().lower() in MISSING_WORDS):
        return math.nan
    if type(value) in (float, int) or (isinstance(value, str) and "_" not in value):
        with suppress(OverflowError):
            if math.isfinite(number := float(value)):
                return math.nan if number == MISSING_NUMBER else number
    raise ValueError(value)


def _own_list(intake: Intake, rows: list[Any]) -> Iterator[_Entry]:
    for number, row in enumerate(rows, 1):
        if not isinstance(row, dict):
            field, cause = None, "Must be an object with sensor, time and value."
        elif not row.keys() <= _FIELDS:
            field, cause = min(row.keys() - _FIELDS)[:100], "Unknown field."
        elif lacking := [name for name in ("sensor", "time", "value") if name not in row]:
            field, cause = lacking[0], "This field is required."
        else:
            code, unit = str(row["sensor"] or "").strip(), str(row.get("unit") or "")
            yield _Entry(number, code, row["time"], row["value"], unit)
            continue
        intake.report.reject(RowError(number, field, cause, field))


def _senml(intake: Intake, records: list[Any], now: datetime) -> Iterator[_Entry]:
    """RFC 8428. A record's full name is the sensor's code. Base fields hold until they change."""
    base: dict[str, Any] = {"bn": "", "bt": 0, "bu": "", "bv": 0, "bver": _SENML_VERSION}
    for number, record in enumerate(records, 1):
        if not isinstance(record, dict):
            raise Refused(f"SenML record {number} is not an object.")
        if unknown := [name for name in record if name.endswith("_")]:
            raise Refused(f"SenML record {number} has {quoted(unknown[0])}, which must be known.")
        for name in record.keys() & {"bn", "n", "bu", "u", "bt", "t", "bv", "bver"}:
            is_text = name in ("bn", "n", "bu", "u")
            given = record[name]
            if type(given) not in ((str,) if is_text else (int, float)) or not (
                is_text or abs(given) < 1e300
            ):
                kind = "text" if is_text else "a number"
                raise Refused(f"In SenML record {number}, {name} must be {kind}.")
        base |= {name: record[name] for name in record.keys() & base.keys()}
        if base["bver"] > _SENML_VERSION:
            raise Refused(f"SenML version {base['bver']} is newer than {_SENML_VERSION}.")
        if "v" not in record:
            if record.keys() & {"vs", "vb", "vd", "s"}:
                intake.report.reject(RowError(number, "v", "Only numeric values are stored.", "v"))
            continue
        time, value = base["bt"] + record.get("t", 0), record["v"]
        seconds = time + now.timestamp() if time < _SENML_RELATIVE else time
        if type(value) in (int, float) and abs(value) < 1e300:
            value += base["bv"]
        name, unit = base["bn"] + record.get("n", ""), record.get("u", base["bu"])
        yield _Entry(number, name, f"{seconds:.6f}", value, unit)


def _uplink(intake: Intake, message: dict[str, Any]) -> Iterator[_Entry]:
    """Each decoded field goes to the sensor that names the device and that field."""
    if "end_device_ids" in message:
        ids, uplink = _object(message, "end_device_ids"), _object(message, "uplink_message")
        names, is_data = (ids.get("device_id"), ids.get("dev_eui")), bool(uplink)
        decoded, has_bytes = _object(uplink, "decoded_payload"), uplink.get("frm_payload")
        time = uplink.get("received_at") or message.get("received_at")
    else:
        ids = _object(message, "deviceInfo")
        names, is_data = (ids.get("deviceName"), ids.get("devEui")), True
        decoded, has_bytes = _object(message, "object"), message.get("data")
        time = message.get("time")
    known_as = [name for name in names if isinstance(name, str) and name] or ["(unnamed)"]
    if is_data and has_bytes and not decoded:
        raise Refused(
            f"Device {known_as[0]} has no payload decoder: the uplink holds only raw bytes. "
            "Add a codec or payload formatter to the device on the network server."
        )
    if not decoded:
        intake.report.warnings.append("The event holds no measurement, and was ignored.")
        return
    own = Sensor.objects.filter(authority=intake.authority, active=True).alias(
        name_of=Lower("device")
    )
    mapped = own.filter(name_of__in=[name.lower() for name in known_as])
    values, used = dict(_flattened(decoded, "")), set()
    for code, field in mapped.values_list("code", "device_field"):
        if field in values:
            used.add(field)
            yield _Entry(list(values).index(field) + 1, code, time, values[field])
    for field in values:
        if field not in used:
            intake.report.unknown(f"{known_as[0]}/{field}")
    if not used:
        raise Refused(
            f"No sensor has device {' or '.join(known_as)} with one of its fields: "
            f"{', '.join(list(values)[:50])}.",
            unknown_sensors=intake.report.unknown_sensors,
        )


def _object(parent: dict[str, Any], name: str) -> dict[str, Any]:
    child = parent.get(name)
    return child if isinstance(child, dict) else {}


def _flattened(value: Any, path: str) -> Iterator[tuple[str, Any]]:
    if not isinstance(value, dict | list):
        yield path, value
        return
    for name, inner in value.items() if isinstance(value, dict) else enumerate(value):
        yield from _flattened(inner, f"{path}.{name}" if path else str(name))
