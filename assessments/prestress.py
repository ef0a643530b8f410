"""A deck's pre-stress, from the rod forces that inspectors and load cells have measured."""

import json
from datetime import date
from statistics import fmean
from typing import Any

from assessments.models import Result
from assessments.stock import Case, Part
from assessments.worked import Worked
from calcs.capacity.checks import VERSION
from calcs.registry import CAPACITY_CHECKS, with_section
from calcs.sheet import Sheet
from inspections.catalogue import Method

KIND = Result.Kind.PRESTRESS.value
_CHECK = CAPACITY_CHECKS["prestress"]


def applies(part: Part) -> bool:
    return bool(part.capacity and "prestress" in json.loads(part.capacity))


def _forces(case: Case, part: Part) -> list[dict[str, Any]]:
    """Each day's mean over the rods: on the deck itself, or on the pre-stressing that is its."""
    decks = sum(map(applies, case.parts))
    rods = [
        p.id
        for p in case.parts
        if p.kind == "prestressing" and (decks == 1 or p.parent_id == part.id)
    ]
    by_day: dict[date, list[float]] = {}
    for pk in {part.id, *rods}:
        for pin in case.measurements.get(pk, ()):
            if pin.method == Method.ROD_FORCE:
                by_day.setdefault(min(pin.inspection.inspected_on, case.as_of), []).append(
                    pin.value
                )
        for day, force in case.forces.get(pk, ()):
            by_day.setdefault(day, []).append(min(max(force, 0), 10_000))
    monthly = {
        (day.year, day.month): day for day in sorted(by_day)
    }  # so that a load cell does not swamp the fit
    return [{"day": day.isoformat(), "force_kn": fmean(by_day[day])} for day in monthly.values()]


def assess(case: Case, part: Part) -> Worked:
    assert part.capacity is not None
    inputs = with_section(
        "prestress", json.loads(part.capacity)["prestress"], part.width_mm, part.depth_mm
    )
    starts = (inputs.get("stressed_on"), part.installed_on and part.installed_on.isoformat())
    inputs["stressed_on"] = (
        max(filter(None, starts), default=None) or case.start_of(part)[0].isoformat()
    )
    inputs |= {
        "as_of": case.as_of.isoformat(),
        "measured": [*inputs.get("measured", ()), *_forces(case, part)],
    }
    answer = _CHECK.run(inputs).result | {"stressed_on": inputs["stressed_on"]}
    due = answer["restress_on"] and date.fromisoformat(answer["restress_on"])
    return Worked(
        KIND, part.id, VERSION, expires_on=due, gist=str(due), answer=answer, inputs=inputs
    )


def sheet(inputs: dict[str, Any]) -> Sheet:
    return _CHECK.run(inputs).sheet
