"""An answer as the job holds it, before it is stored."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any
from uuid import UUID


@dataclass(slots=True)
class Worked:
    kind: str
    component_id: UUID | None
    method_version: str = ""
    not_assessed: str = ""
    remaining_years: float | None = None
    expires_on: date | None = None
    gist: str = ""
    answer: dict[str, Any] = field(default_factory=dict)
    inputs: Any = field(default_factory=dict)
