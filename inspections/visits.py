"""A whole visit as one value: the inspection with its findings and measurements."""

import hashlib
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any, Self

from django.core.exceptions import ValidationError

from bridges.models import RATINGS
from core.bulk import json_text
from core.errors import Fault, model_faults
from inspections.models import Finding, Inspection, Measurement
from inspections.models.visit import STATES

HEAD = ("bridge", "kind", "inspected_at", "inspector", "weather", "note", "amends", *RATINGS)
FINDING = (
    "component", "deficiency", "location", "severity", "decay_rating", "moisture_percent",
    *STATES, "recommended_action", "resolved", "note",
)  # fmt: skip
MEASUREMENT = (
    "component", "method", "location", "value", "depth_mm", "temperature_c", "uncorrected", "note",
    "face",
)  # fmt: skip


@dataclass
class Visit:
    inspection: Inspection
    findings: list[Finding] = field(default_factory=list)
    measurements: list[Measurement] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.adopt()

    def adopt(self) -> None:
        """Make the findings and measurements the inspection's own, in their present order."""
        inspection = self.inspection
        for group in (self.findings, self.measurements):
            for position, entry in enumerate(group):
                entry.inspection, entry.position = inspection, position
                entry.authority_id = inspection.authority_id

    @classmethod
    def stored(cls, inspection: Inspection) -> Self:
        return cls(inspection, list(inspection.findings.all()), list(inspection.measurements.all()))

    def digest(self) -> str:
        """Equal for equal content, whatever the ids, the spelling or the time zone."""
        content = [
            _content(self.inspection, HEAD),
            [_content(finding, FINDING) for finding in self.findings],
            [_content(measurement, MEASUREMENT) for measurement in self.measurements],
        ]
        return hashlib.sha256(json_text(content).encode()).hexdigest()

    def faults(self) -> list[Fault]:
        """Checks the whole. Each field has been checked by the serializer or the importer."""
        faults = _faults(self.inspection)
        for name in ("findings", "measurements"):
            for entry in getattr(self, name):
                faults += [
                    fault
                    | {
                        "field": f"{name}.{entry.position}.{fault['field']}",
                        "row": entry.position + 1,
                    }
                    for fault in _faults(entry)
                ]
        return faults


def _faults(record: Any) -> list[Fault]:
    try:
        record.clean()
    except ValidationError as error:
        return model_faults(error)
    return []


def _content(record: Any, names: tuple[str, ...]) -> dict[str, Any]:
    """Empty values are left out, so that a field added later changes no stored digest."""
    values = {name: record.serializable_value(name) for name in names}
    return {
        name: value.astimezone(UTC)
        if isinstance(value, datetime)
        else float(value)
        if type(value) is int
        else value
        for name, value in values.items()
        if value is not None and value != "" and value is not False
    }
