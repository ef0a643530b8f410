"""The one sheet of a component's checks."""

from collections.abc import Mapping, Sequence
from typing import Any

from calcs.capacity.checks import VERDICT_RULE, VERSION
from calcs.capacity.feeding import Check
from calcs.capacity.materials import size_factor
from calcs.capacity.section import TimberSection
from calcs.sheet import OWN_RULE, Sheet

__all__ = ["component_sheet", "first_version_sheet"]

# One check cannot say these of a component that has others.
_WEIGHTS = {
    "heaviest by strength": "heaviest_by_strength_kn",
    "heaviest vehicle": "heaviest_vehicle_kn",
}
_SAME_IN_VERSION_1 = ("fastener", "footbridge-vibration", "steel-service")


def _own_sheet(check: Check) -> Sheet:
    """Without its conclusions."""
    outcome, _ = check.attempt()
    if outcome is None:
        sheet = Sheet(check.name, VERSION)
        for name, value in check.inputs.items():
            sheet.given(name, value if isinstance(value, int | float) else str(value))
        return sheet
    sheet, needs = outcome.sheet, outcome.result["needs"]
    sheet.mark(check.national, "assumed")
    sheet.mark(check.measured, "measured")
    sheet.steps = [step for step in sheet.steps if step.symbol not in ("verdict", *_WEIGHTS)]
    sheet.warnings = [*check.notes, *(text for text in sheet.warnings if text not in needs)]
    return sheet


def component_sheet(checks: Sequence[Check], conclusion: Mapping[str, Any]) -> Sheet:
    """Each check's steps, and then what `inspect_component` concluded from them all."""
    sheet = Sheet.joined([_own_sheet(check) for check in checks])
    if conclusion["needs"]:
        sheet.steps = [step for step in sheet.steps if step.symbol != "capacity"]
    if len(checks) > 1:
        sheet.step("THE COMPONENT", "", None, "", "")
    for symbol, name in _WEIGHTS.items():
        if (weight := conclusion[name]) is not None:
            formula = f"all axles scaled alike; {weight / 9.81:.1f} t"
            sheet.step(symbol, formula, weight, "kN", OWN_RULE)
    sheet.step("verdict", VERDICT_RULE, conclusion["verdict"], "", OWN_RULE)
    warnings = [*conclusion["needs"], *conclusion["faults"], *sheet.warnings]
    sheet.warnings = list(dict.fromkeys(warnings))
    return sheet


def _is_same_in_version_1(check: Check) -> bool:
    if check.name != "timber-section":
        return check.name in _SAME_IN_VERSION_1
    section = TimberSection.model_validate(check.inputs)
    wood, (_, depth) = section.wood, section.remaining
    if wood.product == "lvl" and section.lateral_length_mm:
        return False
    if not (section.lost_width_mm or section.lost_depth_mm) or not depth:
        return True
    has_same_k_h = size_factor(wood, depth) == size_factor(wood, section.depth_mm)
    return has_same_k_h and not (section.axial_kn or section.side_moment_knm)


def first_version_sheet(checks: Sequence[Check]) -> Sheet:
    """With steps only where today's formulas give the figures that version 1 gave."""
    sheet = Sheet.joined([_own_sheet(check) for check in checks])
    if all(map(_is_same_in_version_1, checks)):
        return sheet
    notes = list(dict.fromkeys(note for check in checks for note in check.notes))
    return Sheet(sheet.title, sheet.version, sheet.inputs, [], notes)
