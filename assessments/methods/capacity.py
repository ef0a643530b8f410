"""A component's capacity as inspected: its checks, fed with measurements and sensor values."""

import json
from copy import deepcopy
from dataclasses import replace
from datetime import date
from typing import Annotated, Any

import msgspec

from assessments.method import Answer, ComponentMethod, described
from assessments.methods import prestress
from assessments.observations import checks_of, observed_of
from assessments.rating.forces import add_joint_forces
from assessments.stock import BridgeRecord, ComponentRecord
from calcs.capacity.checks import VERSION, Verdict
from calcs.capacity.decay import WET_DAYS
from calcs.capacity.feeding import Check
from calcs.capacity.inspected import inspect_component
from calcs.capacity.inspected_sheet import component_sheet, first_version_sheet
from calcs.sheet import Sheet

KIND = "capacity"
ONLY_WHEN_WET = "It fails in strength only because the wood is wet, which makes it service class 3."
_CONCLUSION = ("verdict", "needs", "faults", "heaviest_vehicle_kn", "heaviest_by_strength_kn")


class CapacityAnswer(Answer, kw_only=True):
    verdict: Annotated[Verdict | None, described("Never null in an answer.")] = None
    passes: Annotated[bool, described("True only when the verdict is.")] = False
    needs: Annotated[list[str], described("What to measure or enter.")] = []
    utilisation: Annotated[float | None, described("As inspected.")] = None
    governing: str | None = None
    as_built_utilisation: float | None = None
    strength_utilisation: float | None = None
    service_utilisation: float | None = None
    heaviest_vehicle_kn: Annotated[
        float | None, described("It passes every check. Null where that cannot be said.")
    ] = None
    heaviest_by_strength_kn: Annotated[float | None, described("Deflection aside.")] = None
    faults: list[str] = []
    decay_unmeasured: bool = False
    lacks_input: Annotated[bool, described("A check could not be made.")] = False
    observed_on: Annotated[date | None, described("When decay was last seen or measured.")] = None
    is_measured: Annotated[bool, described("Measured values have gone into it.")] = False
    holds_if_dry: Annotated[
        bool, described("Its strength fails only because wet wood is in service class 3.")
    ] = False
    left_out: str = ""
    assumed: Annotated[bool, described("No engineer has confirmed the inputs.")] = False

    def __post_init__(self) -> None:
        if self.verdict is None:  # not assessed, or stored before there were verdicts
            if self.faults or max(self.utilisation or 0, self.service_utilisation or 0) > 1:
                self.verdict = "fails"
            elif self.not_assessed or self.decay_unmeasured:
                self.verdict = "incomplete"
            else:
                self.verdict = "passes"
        self.passes = self.verdict == "passes"
        if self.not_assessed and not self.needs:
            self.needs = [f"It is not assessed: {self.not_assessed}."]

    @property
    def fails_in_strength(self) -> bool:
        """Or by a standard's minimum; not merely by a service limit or a fastener's coating."""
        return (self.strength_utilisation or 0) > 1

    @property
    def fingerprint(self) -> str:
        counts = f"{len(self.faults)} {len(self.needs)}"
        return f"{self.verdict} {self.utilisation or 0:.2f} {self.governing} {counts}"

    @property
    def is_bad(self) -> bool:
        return not self.passes

    @property
    def summary(self) -> str:
        if self.not_assessed:
            return f"Incomplete. Not assessed: {self.not_assessed}."
        return self.describe()

    def describe(self) -> str:
        verdict = str(self.verdict).title()
        used, service = self.utilisation, self.service_utilisation
        figure = f"{used or 0:.2f} in {self.governing}"
        if used is None:
            facts = [f"{verdict}."]
        elif self.passes or used > 1:
            facts = [f"{verdict}: utilisation {figure}."]
        elif self.verdict == "fails":
            how = " a service limit" if (service or 0) > 1 else ""
            facts = [f"Fails{how}. Its utilisation is {figure}."]
        else:
            facts = [
                "Incomplete.",
                *self.needs,
                f"As far as is known, its utilisation is {figure}.",
            ]
        if self.as_built_utilisation is not None:
            facts.append(f"As built {self.as_built_utilisation:.2f}.")
        if self.holds_if_dry:
            facts.append(ONLY_WHEN_WET)
        if self.heaviest_vehicle_kn is not None:
            facts.append(self._heaviest(self.heaviest_vehicle_kn))
        if service and service != used:
            facts.append(f"Service limits {service:.2f}.")
        return " ".join(dict.fromkeys([*facts, *self.faults, *self.needs]))

    def _heaviest(self, weight: float) -> str:
        strength = int(self.heaviest_by_strength_kn or 0)
        alone = f", or {strength:,} kN by strength alone" if strength > weight else ""
        return f"Heaviest vehicle {int(weight):,} kN{alone}."


def applies(part: ComponentRecord) -> bool:
    return bool(part.capacity and json.loads(part.capacity).keys() - {prestress.KIND})


def assess(record: BridgeRecord, part: ComponentRecord) -> tuple[CapacityAnswer, dict[str, Any]]:
    checks = checks_of(record, part)
    add_joint_forces(record, part, checks)
    observed, has_rod_forces = observed_of(record, part)
    unfed = deepcopy(checks) if observed.wet_days > WET_DAYS else None
    result = inspect_component(checks, observed)
    fed = {name for check in checks for name in check.measured} - {"prestress_mpa"}
    answer = CapacityAnswer(**result, is_measured=has_rod_forces or bool(fed), assumed=part.assumed)
    if unfed and answer.fails_in_strength:
        dry = inspect_component(unfed, replace(observed, wet_days=0))
        answer.holds_if_dry = (dry["strength_utilisation"] or 0) <= 1
    return answer, {"checks": checks, "conclusion": {name: result[name] for name in _CONCLUSION}}


def sheet(inputs: dict[str, Any]) -> Sheet:
    checks = msgspec.convert(inputs["checks"], list[Check])
    if "conclusion" not in inputs:
        return first_version_sheet(checks)
    return component_sheet(checks, inputs["conclusion"])


METHOD = ComponentMethod(KIND, "Capacity", VERSION, CapacityAnswer, sheet, applies, assess)
