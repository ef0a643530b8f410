"""A deck's pre-stress, from the rod forces that inspectors and load cells have measured."""

import json
import math
from datetime import date
from typing import Annotated, Any

import msgspec

from assessments.decay import decay_of
from assessments.method import Answer, ComponentMethod, described
from assessments.stock import BridgeRecord, ComponentRecord
from calcs.capacity.checks import VERDICT_RULE, VERSION, Verdict, verdict_of
from calcs.capacity.feeding import unsized_decay
from calcs.capacity.prestress import LEAST_MPA, UNNAMED, Prestress, prestress
from calcs.inputs import NotAssessed
from calcs.registry import with_section
from calcs.sheet import OWN_RULE, Sheet
from inspections.catalogue import Method
from web.templatetags.figures import due, percent

KIND = "prestress"
_CELL_READINGS = 4000  # of all a deck's load cells together
_MOST_KN = 10_000


class PrestressAnswer(Answer, kw_only=True):
    verdict: Annotated[Verdict | None, described("Never null in an answer.")] = None
    passes: bool = False
    needs: Annotated[list[str], described("What to measure or enter.")] = []
    prestress_mpa: Annotated[float | None, described("By the mean of the rods.")] = None
    loss: float | None = None
    restress_on: Annotated[date | None, described("When the first rod is due.")] = None
    initial_mpa: float | None = None
    loss_scale: float | None = None
    restress_at_mpa: float | None = None
    stressed_on: date | None = None
    rods_measured: int = 0
    slack_rod: Annotated[str | None, described("The slackest that was measured as due.")] = None
    slack_rod_loss: float | None = None
    assumed: Annotated[bool, described("No engineer has confirmed the inputs.")] = False

    def __post_init__(self) -> None:
        if self.verdict is None:  # not assessed, or stored before there were verdicts
            left, least = self.prestress_mpa, self.restress_at_mpa or 0
            if left is not None and left < LEAST_MPA:
                self.verdict = "fails"
            else:
                self.verdict = "passes" if (left or 0) > least else "incomplete"
        self.passes = self.verdict == "passes"

    @property
    def due_on(self) -> date | None:
        return self.restress_on

    @property
    def fingerprint(self) -> str:
        return f"{self.restress_on} {self.verdict}"

    @property
    def is_bad(self) -> bool:
        return self.verdict == "fails"

    def describe(self) -> str:
        facts = [f"Pre-stress {self.prestress_mpa:.2f} MPa, with {percent(self.loss)} lost."]
        if self.slack_rod:
            facts.append(f"Measured: {self.slack_rod} has lost {percent(self.slack_rod_loss)}.")
        if self.restress_on:
            facts.append(f"Re-stress by {due(self.restress_on)}.")
        return " ".join([*facts, *self.needs])


def applies(part: ComponentRecord) -> bool:
    return bool(part.capacity and "prestress" in json.loads(part.capacity))


def _thinned(forces: list[tuple[date, float]], most: int) -> list[tuple[date, float]]:
    """Each month's first day, and the newest, so that a load cell does not swamp the result."""
    firsts = sorted({(day.year, day.month): (day, kn) for day, kn in reversed(forces)}.values())
    return sorted({*firsts[:: math.ceil(len(firsts) / most) or 1], *forces[-1:]})


def _forces(record: BridgeRecord, deck: ComponentRecord) -> list[dict[str, Any]]:
    """On the deck itself, or on its pre-stressing. A location or a load cell names a rod."""
    is_only_deck = sum(map(applies, record.parts)) == 1
    rod_sets = [
        part
        for part in record.parts
        if part.kind == "prestressing"
        and part.id != deck.id
        and (is_only_deck or part.parent_id == deck.id)
    ]
    cells = sum(len(record.load_cells.get(part.id, ())) for part in (deck, *rod_sets))
    forces = []
    for part in (deck, *rod_sets):
        group = f"{part.code}, " if part in rod_sets and len(rod_sets) > 1 else ""
        for found in record.measurements.get(part.id, ()):
            if found.method == Method.ROD_FORCE:
                day = min(found.inspection.inspected_on, record.as_of)
                forces.append((day, group + (found.location.strip() or UNNAMED), found.value))
        for cell in record.load_cells.get(part.id, ()):
            own = [(day, kn) for day, kn in cell.forces_kn if day > (part.installed_on or date.min)]
            for day, force in _thinned(own, max(_CELL_READINGS // cells, 1)):
                forces.append((day, group + cell.code, min(max(force, 0), _MOST_KN)))
    return [{"day": str(day), "rod": rod, "force_kn": kn} for day, rod, kn in sorted(forces)]


def _stressed_on(record: BridgeRecord, deck: ComponentRecord, entered: str | None) -> date | None:
    """A stressing that is still to come has not happened, and a new deck is newly stressed."""
    days = [deck.installed_on]
    if entered and (date.fromisoformat(entered) - record.as_of).days <= 1:
        days.append(date.fromisoformat(entered))
    try:
        return max(filter(None, days), default=None) or record.start_of(deck)[0]
    except NotAssessed:
        return None


def assess(record: BridgeRecord, part: ComponentRecord) -> tuple[PrestressAnswer, dict[str, Any]]:
    assert part.capacity is not None
    inputs = with_section(KIND, json.loads(part.capacity)[KIND], part.width_mm, part.depth_mm)
    start = _stressed_on(record, part, inputs.get("stressed_on"))
    inputs |= {
        "stressed_on": start.isoformat() if start else None,
        "as_of": record.as_of.isoformat(),
        "measured": [*inputs.get("measured", ()), *_forces(record, part)],
    }
    result = prestress(Prestress.model_validate(inputs)).result
    if not (start or result["rods_measured"]):
        raise NotAssessed("needs stressed_on, installed_on, or the bridge's year_built")
    needs = result["needs"]
    if unsized := unsized_decay(decay_of(record, part), ["depth"]):
        needs = [*needs, unsized]
    verdict = verdict_of(result["verdict"] == "fails", needs)
    result |= {"stressed_on": start, "verdict": verdict, "needs": needs, "assumed": part.assumed}
    stored = inputs | {"conclusion": {"verdict": verdict, "needs": needs}}
    return msgspec.convert(result, PrestressAnswer), stored


def inputs_in(stored: dict[str, Any]) -> Prestress:
    return Prestress.model_validate({k: v for k, v in stored.items() if k != "conclusion"})


def sheet(stored: dict[str, Any]) -> Sheet:
    inputs = inputs_in(stored)
    found = prestress(inputs).sheet
    found.steps = [step for step in found.steps if step.symbol != "verdict"]
    if conclusion := stored.get("conclusion"):
        found.step("verdict", VERDICT_RULE, conclusion["verdict"], "", OWN_RULE)
        found.warnings = list(dict.fromkeys([*conclusion["needs"], *found.warnings]))
    elif inputs.measured:  # version 1 carried readings forward in another way
        found = Sheet(found.title, found.version, found.inputs)
    return found


METHOD = ComponentMethod(KIND, "Pre-stress", VERSION, PrestressAnswer, sheet, applies, assess)
