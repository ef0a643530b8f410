"""A set of checks, each a demand over a capacity, written to a sheet as they are made."""

from typing import Any

from calcs.sheet import Outcome, Sheet, figure

VERSION = "1"
FAILED = 999.0  # the utilisation of a section of which nothing is left
CONFIRM = "An engineer must confirm this result before it is acted on."


def ratio(demand: float, capacity: float) -> float:
    return FAILED if capacity <= 0 or demand >= FAILED * capacity else demand / capacity


class Checks:
    def __init__(self, title: str = "") -> None:
        self.sheet = Sheet(title, VERSION)
        self.strength: dict[str, float] = {}
        self.service: dict[str, float] = {}

    def add(
        self, name: str, formula: str, used: float, clause: str, *, service: bool = False
    ) -> float:
        used = min(used, FAILED)
        (self.service if service else self.strength)[name] = used
        self.sheet.step(name, formula, used, "", clause)
        return used

    def compare(
        self,
        name: str,
        symbols: str,
        demand: float,
        capacity: float,
        clause: str,
        *,
        service: bool = False,
    ) -> float:
        formula = f"{symbols} = {figure(demand)} / {figure(capacity)}"
        return self.add(name, formula, ratio(demand, capacity), clause, service=service)

    @property
    def utilisation(self) -> float:
        return max((self.strength or self.service).values(), default=0.0)

    def outcome(self, left_out: str, **more: Any) -> Outcome:
        """Strength governs where there is a check of it. Serviceability stands beside it."""
        deciding = self.strength or self.service
        governing = max(deciding, key=deciding.__getitem__, default=None)
        if governing:
            self.sheet.step("utilisation", f"{governing} governs", self.utilisation, "", "")
        if self.utilisation == FAILED:
            self.sheet.warnings.append(
                f"A utilisation of {FAILED:g} means that next to no capacity is left."
            )
        self.sheet.warnings += [f"Left out: {left_out}.", CONFIRM]
        result = {
            "utilisation": self.utilisation if governing else None,
            "governing": governing,
            "passes": self.utilisation <= 1 if governing else None,
            "strength_utilisation": max(self.strength.values(), default=None),
            "service_utilisation": max(self.service.values(), default=None),
            "checks": self.strength | self.service,
            "left_out": left_out,
        }
        return Outcome(result | more, self.sheet)
