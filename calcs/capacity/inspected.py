"""All checks of one component, fed with what was found on it, and their one verdict.

Kingpost's own rules.
"""

from collections.abc import Sequence
from datetime import date
from typing import Any

from calcs.capacity.checks import verdict_of
from calcs.capacity.feeding import Check, Observed, feed, unsized_loss
from calcs.capacity.prestress import LEAST_MPA

__all__ = ["inspect_component"]

_WITHOUT_FORCES = (
    "fastener", "footbridge-vibration", "fastener-distances", "bearing-movement", "timber-fire",
)  # fmt: skip
# What one check leaves out, and the check of the same component that takes it in.
_COVERED_BY = {
    "block shear": "block-shear",
    "end distances and a loaded edge": "fastener-distances",
    "the fasteners": "dowel-connection",
    "the joint's strength": "dowel-connection",
    "the ultimate limit state, with all buckling": "steel-section",
}


def _heaviest_kn(
    results: Sequence[tuple[Check, dict[str, Any]]], name: str, has_doubt: bool
) -> float | None:
    """It must obey the checks that are not ratings, too."""
    rated = [(check, result) for check, result in results if check.inputs.get("axle_loads_kn")]
    weights = [result.get(name) for _, result in rated]
    if 0 in weights:
        return 0.0
    others = [(check, result) for check, result in results if (check, result) not in rated]
    if has_doubt or None in weights or any(not result["passes"] for _, result in others):
        return None
    if any(check.name not in _WITHOUT_FORCES for check, _ in others):
        # Their forces were entered for the given vehicle, and say nothing of a heavier one.
        weights += [sum(check.inputs["axle_loads_kn"]) for check, _ in rated]
    return min(filter(None, weights), default=None)


def _left_out(checks: Sequence[Check], results: Sequence[dict[str, Any]]) -> str:
    made = {check.name for check in checks}
    listed = dict.fromkeys(each for result in results for each in result["left_out"].split("; "))
    return "; ".join(each for each in listed if _COVERED_BY.get(each) not in made)


def inspect_component(checks: Sequence[Check], observed: Observed) -> dict[str, Any]:
    """The worst utilisations, the verdict and what it needs. Each check keeps what it was fed."""
    unsized = unsized_loss(checks, observed)
    needs, reasons, results = list(unsized), [], []
    for check in checks:
        needs += feed(check, observed)
        outcome, reason = check.attempt()
        if reason:
            reasons.append(reason)
        if outcome:
            results.append((check, outcome.result))
            needs += outcome.result["needs"]
        else:
            needs.append(f"The check {check.name} is not assessed: {reason}.")
    found = [result for _, result in results]
    faults = [fault for result in found for fault in result.get("faults", ())]
    slack = _slack_deck(found, observed)
    has_failed = bool(slack) or any(result["verdict"] == "fails" for result in found)

    def worst(name: str) -> float | None:
        return max((each[name] for each in found if each.get(name) is not None), default=None)

    rated = [result for result in found if result.get("utilisation") is not None]
    governing = max(
        rated, key=lambda r: (r["strength_utilisation"] is not None, r["utilisation"]), default={}
    )
    verdict = verdict_of(has_failed, needs)
    days = [each.day for each in observed.soundings] + [each.day for each in observed.signs]
    days += [each.day for each in observed.gaugings] + [each.day for each in observed.corrosion]
    return {
        "verdict": verdict,
        "passes": verdict == "passes",
        "needs": list(dict.fromkeys(needs)),
        "not_assessed": "; ".join(reasons)
        if len(reasons) == len(checks) and not has_failed
        else None,
        "lacks_input": bool(reasons or observed.prestress_unknown),
        "utilisation": governing.get("utilisation"),
        "governing": governing.get("governing"),
        **{
            name: worst(name)
            for name in ("as_built_utilisation", "strength_utilisation", "service_utilisation")
        },
        **{
            name: _heaviest_kn(results, name, bool(needs or slack))
            for name in ("heaviest_vehicle_kn", "heaviest_by_strength_kn")
        },
        "faults": faults + slack,
        "decay_unmeasured": bool(unsized),
        "observed_on": max(days) if days and max(days) > date.min else None,
        "left_out": _left_out(checks, rated),
    }


def _slack_deck(results: Sequence[dict[str, Any]], observed: Observed) -> list[str]:
    """For a deck with rods whose strength is checked as something other than a stressed deck."""
    is_checked = any("least pre-stress" in result.get("checks", ()) for result in results)
    if is_checked or observed.prestress_mpa is None or observed.prestress_mpa >= LEAST_MPA:
        return []
    return [f"Its pre-stress is under {LEAST_MPA} MPa."]
