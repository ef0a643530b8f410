"""What one device said in one message, and which sensors take its fields."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from django.db import transaction

from core import audit
from core.errors import Refused
from monitoring import services
from monitoring.ingest.directory import Directory
from monitoring.ingest.entries import Entry
from monitoring.ingest.intake import Intake
from monitoring.models import DailySummary, Quantity, Sensor
from monitoring.units import Unit, find_unit
from tabular.stated_units import unit_in_name

WHOLE_PAYLOAD = ""  # the field of a bare number


@dataclass(frozen=True)
class FieldValue:
    field: str  # as a sensor's `device_field` names it
    value: Any
    time: Any  # None: a retained message that does not date itself
    unit: str = ""
    optional: bool = False  # added by the network server, and not missed if no sensor takes it


@dataclass
class DeviceMessage:
    names: list[str] = field(default_factory=list)  # a LoRaWAN device's id and EUI
    topic: str = ""
    values: list[FieldValue] = field(default_factory=list)
    simulated: bool = False

    @property
    def sender(self) -> str:
        return self.names[0] if self.names else self.topic


def flattened(value: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    """Each innermost value, under its path: `a.b`, or `a.0` in a list."""
    if not isinstance(value, dict | list):
        yield path, value
        return
    for name, inner in value.items() if isinstance(value, dict) else enumerate(value):
        yield from flattened(inner, f"{path}.{name}" if path else str(name))


def read_device_message(intake: Intake, message: DeviceMessage) -> Iterator[Entry]:
    """Each field goes to the sensors that name the sender and that field."""
    if not message.values:
        intake.report.warn("The event holds no measurement, and was ignored.")
        return
    sensors = intake.directory.fed_by(message.names, message.topic)
    by_field: dict[str, list[Sensor]] = {}
    for sensor in sensors:
        by_field.setdefault(sensor.device_field, []).append(sensor)
    untaken = [v.field for v in message.values if v.field not in by_field and not v.optional]
    for name in untaken:
        intake.report.unknown(f"{message.sender}/{name}" if name else message.sender)
    if not any(value.field in by_field for value in message.values) and (untaken or not sensors):
        raise Refused(_no_sensor(message), unknown_sensors=intake.report.unknown_sensors)
    for row, value in enumerate(message.values, 1):
        for sensor in by_field.get(value.field, ()):
            if message.simulated and not sensor.bridge.simulated:
                intake.report.warn(f"The uplink is simulated, so nothing was stored for {sensor}.")
            elif value.time is None:
                intake.report.pass_over_retained()
            else:
                _adopt_percent(intake, sensor, value)
                yield Entry(row, sensor.code, value.time, value.value, _unit(sensor, value))


def _unit(sensor: Sensor, value: FieldValue) -> str:
    """The field's name counts only where neither the message nor the sensor gives a unit."""
    if value.unit or sensor.unit:
        return value.unit

    def fitting(text: str) -> Unit | None:
        unit = find_unit(sensor.quantity, text)
        return unit if unit and unit.stored_as == sensor.sent_unit.stored_as else None

    return unit_in_name(value.field.rpartition(".")[2], fitting)


def _no_sensor(message: DeviceMessage) -> str:
    fields = list(dict.fromkeys(value.field for value in message.values))
    if fields == [WHOLE_PAYLOAD]:
        return f"No sensor has topic {message.topic} with an empty device field."
    sender = f"device {' or '.join(message.names)}" if message.names else f"topic {message.topic}"
    listed = ", ".join(name[:100] for name in fields[:50])
    return f"No sensor has {sender} with one of its fields: {listed}."


def _adopt_percent(intake: Intake, sensor: Sensor, value: FieldValue) -> None:
    """A network server gives a battery's level in percent. A new sensor with no unit follows it."""
    if sensor.quantity != Quantity.BATTERY or sensor.unit or value.unit != "%":
        return
    if intake.options.dry_run or DailySummary.objects.filter(series=sensor.series).exists():
        return
    with audit.acting(intake.actor), transaction.atomic():
        stored = Sensor.objects.filter(pk=sensor.pk, quantity=Quantity.BATTERY, unit="")
        for own in stored.select_for_update(no_key=True):
            own.unit = "%"
            services.save_sensor(own)
            intake.note(f"{sensor} had no unit. It now measures in %, as its device does.")
    intake.directory = Directory(intake.authority)
