"""What an ingest tells its sender."""

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import asdict, dataclass, field
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.errors import Fault, Refused, describe
from imports.report import MOST_KEPT, MOST_LISTED
from pipeline import broker
from tabular.errors import RowError

OUTCOMES = ("accepted", "duplicates", "conflicts", "missing", "rejected")


@dataclass
class IngestReport:
    accepted: int = 0
    duplicates: int = 0
    conflicts: int = 0
    missing: int = 0
    rejected: int = 0
    flagged: int = 0  # of the accepted: impossible, in the future, or in an excluded period
    overwritten: int = 0  # of the conflicts
    errors: list[Fault] = field(default_factory=list)
    conflicting: list[dict[str, Any]] = field(default_factory=list)
    unknown_sensors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    dry_run: bool = False

    def __post_init__(self) -> None:
        self._rejections: list[RowError] | None = None

    def keep_rejections(self, rejections: list[RowError] | None) -> None:
        """In that list, for the file of rejected rows, which holds more than the report does."""
        self._rejections = rejections

    def reject(self, error: RowError) -> None:
        if self._rejections is not None and len(self._rejections) < MOST_KEPT:
            self._rejections.append(error)
        self.rejected += 1
        self.errors.append(asdict(error))
        if len(self.errors) > 2 * MOST_LISTED:
            self._keep_first_errors()

    def reject_many(self, where: NDArray[np.bool_], error: Callable[[int], RowError]) -> None:
        """Only the first are worded, so a file of bad rows is no slower than a good one."""
        positions = np.flatnonzero(where)
        for at in positions[:MOST_LISTED].tolist():
            self.reject(error(at))
        if self._rejections is not None:
            room = MOST_KEPT - len(self._rejections)
            self._rejections += map(error, positions[MOST_LISTED:][:room].tolist())
        self.rejected += max(len(positions) - MOST_LISTED, 0)

    def add(self, step: "IngestReport") -> None:
        """What became of one step's readings."""
        for name in (*OUTCOMES, "flagged", "overwritten"):
            setattr(self, name, getattr(self, name) + getattr(step, name))
        self.errors += step.errors
        self.conflicting = (self.conflicting + step.conflicting)[:MOST_LISTED]

    def unknown(self, name: str) -> None:
        if len(self.unknown_sensors) < MOST_LISTED and name[:200] not in self.unknown_sensors:
            self.unknown_sensors.append(name[:200])

    def warn(self, warning: str) -> None:
        if warning not in self.warnings and len(self.warnings) < MOST_LISTED:
            self.warnings.append(warning)

    def pass_over_retained(self) -> None:
        self.warn("The broker had retained the message, and it holds no time. It is no reading.")

    def pass_over(self, headers: list[str]) -> None:
        for header in headers:
            self.unknown(header)
        if headers:
            self.warnings.append(f"No sensor has the code of: {', '.join(self.unknown_sensors)}.")

    def as_dict(self) -> dict[str, Any]:
        self._keep_first_errors()
        return {name: copy(value) for name, value in vars(self).items() if name != "_rejections"}

    def refuse_if_nothing_read(self) -> None:
        if self.rejected and not (
            self.accepted or self.duplicates or self.conflicts or self.missing
        ):
            members = self.as_dict()
            raise Refused(f"No reading could be used. {describe(self.errors[0])}", **members)

    def _keep_first_errors(self) -> None:
        self.errors = sorted(self.errors, key=lambda error: error["row"])[:MOST_LISTED]


def count_outcomes(reports: Sequence[IngestReport]) -> None:
    """For the metrics, once the readings are committed."""
    totals = {name: sum(map(attrgetter(name), reports)) for name in OUTCOMES}
    broker.count("readings", {name: int(total) for name, total in totals.items() if total})
