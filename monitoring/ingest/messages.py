"""Tells which format a JSON document or an MQTT payload has, and reads Kingpost's own list."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from core.errors import Refused
from monitoring.ingest import senml, topics, uplinks
from monitoring.ingest.devices import DeviceMessage, read_device_message
from monitoring.ingest.entries import Entry, add_entries
from monitoring.ingest.intake import Intake
from tabular.errors import RowError

_FIELDS = frozenset(("sensor", "time", "value", "unit"))


@dataclass(frozen=True)
class Arrival:
    """How a message reached Kingpost."""

    at: datetime
    topic: str = ""
    retained: bool = False

    @property
    def now(self) -> datetime | None:
        """What "now" means in the message. A broker may have retained it for years."""
        return None if self.retained else self.at


def read_document(intake: Intake, document: Any, arrival: Arrival) -> None:
    """The format is recognised from the content."""
    if isinstance(document, DeviceMessage):
        name, entries = "MQTT number", read_device_message(intake, document)
    elif uplinks.is_uplink(document):
        message = uplinks.parse_uplink(document, arrival.topic, arrival.now)
        name = "ChirpStack" if uplinks.is_from_chirpstack(document) else "The Things Stack"
        entries = read_device_message(intake, message)
    elif not isinstance(document, list | dict):
        raise Refused('Send a list such as [{"sensor": "M1", "time": "...", "value": 14.2}].')
    elif topic_message := _explained_by_topic(intake, document, arrival):
        name, entries = "MQTT JSON", read_device_message(intake, topic_message)
    elif senml.is_senml(as_records(document)):
        name, entries = "SenML", senml.read_senml(intake, as_records(document), arrival.now)
    else:
        name, entries = "JSON list", _own_list(intake, as_records(document))
    intake.format = name
    add_entries(intake, entries)


def as_records(document: Any) -> list[Any]:
    return document if isinstance(document, list) else [document]


def names_its_sensors(document: Any) -> bool:
    """Whether it is SenML or Kingpost's own list, which need no topic."""
    records = as_records(document)
    if not records or not isinstance(records[0], dict):
        return not records
    if senml.is_senml(records):
        return isinstance(document, list) or "v" in document
    return (
        "sensor" in records[0]
        and not isinstance(records[0]["sensor"], dict | list)
        and ("value" in records[0] or records[0].keys() <= _FIELDS)
    )


def _explained_by_topic(intake: Intake, document: Any, arrival: Arrival) -> DeviceMessage | None:
    if not arrival.topic:
        return None
    if not names_its_sensors(document):
        return topics.parse_object(arrival.topic, document, arrival.now)
    # A device's own JSON may happen to look like one of those. Its sensor's field then decides.
    if sensors := intake.directory.fed_by((), arrival.topic):
        message = topics.parse_object(arrival.topic, document, arrival.now)
        if {sensor.device_field for sensor in sensors} & {v.field for v in message.values}:
            return message
    return None


def _own_list(intake: Intake, rows: list[Any]) -> Iterator[Entry]:
    for number, row in enumerate(rows, 1):
        if not isinstance(row, dict):
            field, cause = None, "Must be an object with sensor, time and value."
        elif not row.keys() <= _FIELDS:
            field, cause = min(row.keys() - _FIELDS)[:100], "Unknown field."
        elif lacking := [name for name in ("sensor", "time", "value") if name not in row]:
            field, cause = lacking[0], "This field is required."
        else:
            code, unit = str(row["sensor"] or "").strip(), str(row.get("unit") or "")
            yield Entry(number, code, row["time"], row["value"], unit)
            continue
        intake.report.reject(RowError(number, field, cause, field))
