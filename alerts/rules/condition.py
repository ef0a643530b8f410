from dataclasses import dataclass
from datetime import UTC, date, datetime, time
from uuid import UUID


@dataclass(frozen=True)
class Condition:
    """Something that holds now, and so must have an open alert."""

    bridge_id: UUID
    kind: str
    key: str
    severity: str
    started_at: datetime
    message: str
    advice: str
    evidence: str
    component_id: UUID | None = None
    sensor_id: UUID | None = None


def midnight(day: date) -> datetime:
    return datetime.combine(day, time(), UTC)
