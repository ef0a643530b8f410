"""The sensors that could be made of an unread message."""

import re
from dataclasses import dataclass
from typing import Any

from core.errors import Refused
from monitoring.ingest import senml, topics, uplinks
from monitoring.ingest.devices import DeviceMessage, FieldValue
from monitoring.ingest.directory import Directory
from monitoring.ingest.entries import read_number
from monitoring.ingest.messages import as_records, names_its_sensors
from monitoring.ingest.unread import arrival_of, parse_payload
from monitoring.models import Quantity, Sensor, UnreadMessage
from monitoring.units import find_unit

_MOST_OFFERS = 100
# Only a first choice for the form, which its user confirms.
_QUANTITY_WORDS = {
    Quantity.BATTERY: r"batt|^bat|vdd",
    Quantity.TEMPERATURE: r"temp",
    Quantity.HUMIDITY: r"hum|\brh\b",
    Quantity.MOISTURE: r"moist|\bw?mc\b",
    Quantity.RAIN: r"rain|precip",
    Quantity.STRAIN: r"strain",
    Quantity.FORCE: r"force|load",
    Quantity.DISPLACEMENT: r"displ|crack",
}


@dataclass(frozen=True)
class Offer:
    field: str
    value: str
    sensor: Sensor | None  # the one that takes this field already
    proposal: dict[str, str]  # a new sensor's fields, except its bridge


def offers_of(kept: UnreadMessage) -> list[Offer]:
    """One for each field that holds a number."""
    arrival = arrival_of(kept)
    try:
        document = parse_payload(bytes(kept.payload), arrival)
        if document is None:
            return []
        if isinstance(document, DeviceMessage):
            return _by_field(kept, document)
        if uplinks.is_uplink(document):
            return _by_field(kept, uplinks.parse_uplink(document, arrival.topic, arrival.now))
        if names_its_sensors(document):
            return _by_code(kept, as_records(document))
        return _by_field(kept, topics.parse_object(arrival.topic, document, arrival.now))
    except Refused:
        return []


def _by_field(kept: UnreadMessage, message: DeviceMessage) -> list[Offer]:
    fed = Directory(kept.authority).fed_by(message.names, message.topic)
    taken = {sensor.device_field: sensor for sensor in fed}
    sender = {"device": message.sender} if message.names else {"topic": message.topic}
    offers = []
    for value in _numeric(message.values):
        code = "-".join(filter(None, (message.sender, value.field)))[-100:]
        proposal = {"code": code, **sender, "device_field": value.field}
        proposal |= _guess(value.field or message.topic.removesuffix("/state"), value.unit)
        offers.append(Offer(value.field, _shown(value), taken.get(value.field), proposal))
    return offers


def _by_code(kept: UnreadMessage, records: list[Any]) -> list[Offer]:
    if senml.is_senml(records):
        named = [FieldValue(e.sensor, e.value, None, e.unit) for e in senml.resolved(records, None)]
    else:
        named = [
            FieldValue(str(row["sensor"]), row.get("value"), None, str(row.get("unit") or ""))
            for row in records
            if isinstance(row, dict) and row.get("sensor")
        ]
    values = _numeric(named)
    known = Sensor.objects.filter(authority=kept.authority, code__in=[v.field for v in values])
    taken = {sensor.code: sensor for sensor in known}
    return [
        Offer(v.field, _shown(v), taken.get(v.field), {"code": v.field, **_guess(v.field, v.unit)})
        for v in values
    ]


def _numeric(values: list[FieldValue]) -> list[FieldValue]:
    by_field: dict[str, FieldValue] = {}
    for value in values:
        try:
            read_number(value.value)
        except ValueError:
            continue
        if len(value.field) <= 100:
            by_field.setdefault(value.field, value)
    return list(by_field.values())[:_MOST_OFFERS]


def _shown(value: FieldValue) -> str:
    return "missing" if value.value is None else f"{value.value} {value.unit}".strip()[:60]


def _guess(name: str, unit: str) -> dict[str, str]:
    """By the last part of the name that tells: `humidity_probe/temperature` is a temperature."""
    for part in reversed(re.split(r"[./:]", name.lower().replace("_", " "))):
        for quantity, words in _QUANTITY_WORDS.items():
            if re.search(words, part):
                if unit and find_unit(quantity, unit):
                    return {"quantity": quantity.value, "unit": unit}
                return {"quantity": quantity.value}
    return {}
