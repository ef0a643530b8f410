"""A bridge's next principal inspection, from its findings and its components' results."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import Annotated, Any

from assessments.method import Answer, BridgeMethod, NewResult, answers_of, described
from assessments.methods.fatigue import FatigueAnswer
from assessments.methods.service_life import ServiceLifeAnswer
from assessments.models import InspectionAssignment
from assessments.stock import BridgeRecord
from calcs import inspection_interval as interval
from calcs.inputs import NotAssessed
from calcs.inspection_interval import InspectionInterval, Watched
from calcs.sheet import Sheet

KIND = "inspection"
# A measured life moves a little every day. That alone must not cancel an engineer's decision.
_DRIFT = timedelta(days=30)
# A dose from the weather comes mostly in summer, so its dates swing by months in every year.
_SEASONAL_DRIFT = timedelta(days=183)


class InspectionAnswer(Answer, kw_only=True):
    next_inspection_due: date | None = None
    governed_by: str = ""
    governing_rule: str = ""
    governing_component: str = ""
    calculated_due: Annotated[date | None, described("Before an engineer's override.")] = None
    calculated_rule: str = ""
    last_principal_on: date | None = None

    @property
    def due_on(self) -> date | None:
        return self.next_inspection_due

    @property
    def fingerprint(self) -> str:
        return f"{self.next_inspection_due} {self.governing_rule}"

    def describe(self) -> str:
        return f"Due on {self.next_inspection_due}. {self.governed_by}"

    def as_seen(self) -> dict[str, Any]:
        """What an engineer's override answers: this date, by this rule, after this inspection."""
        return {
            "due": str(self.calculated_due),
            "rule": self.calculated_rule,
            "after": str(self.last_principal_on),
        }


_NO_LIFE = ServiceLifeAnswer()


def assess(
    record: BridgeRecord, results: Sequence[NewResult]
) -> tuple[InspectionAnswer, dict[str, Any]]:
    bridge, authority = record.bridge, record.authority
    since = record.last_principal_on or record.built_on
    if since is None:
        raise NotAssessed("needs year_built, last_inspected_on or an approved principal inspection")
    limits: dict[str, Any] = {
        "maximum_months": authority.maximum_interval_months,
        "own_months": bridge.inspection_interval_months,
        "short_months": authority.short_interval_months,
        "lowest_rating": bridge.lowest_rating,
        "rated_on": bridge.rated_on,
    }
    watched = _watched(record, results)
    due = min(interval.candidates(since, watched, **limits), key=lambda candidate: candidate.on)
    counted_from = "the last principal inspection" if record.last_principal_on else "construction"
    governed_by = f"{due.reason}."
    if not due.counts_from_finding:
        governed_by += f" Counted from {counted_from}, {since}."
    answer = InspectionAnswer(
        next_inspection_due=due.on,
        governed_by=governed_by,
        governing_rule=due.rule,
        governing_component=due.component or "",
        calculated_due=due.on,
        calculated_rule=due.rule,
        last_principal_on=record.last_principal_on,
    )
    override = None
    if record.arrangement:
        is_seasonal = _is_seasonal(record, results, due)
        override = _apply_override(record.arrangement, answer, due.on, is_seasonal)
    inputs = {"interval": {"since": since, "components": watched, **limits}, "override": override}
    return answer, inputs


def _watched(record: BridgeRecord, results: Sequence[NewResult]) -> list[Watched]:
    lives, fatigues = answers_of(results, ServiceLifeAnswer), answers_of(results, FatigueAnswer)
    is_risk_based = record.authority.risk_based_inspection
    watched = []
    for part in (*record.parts, None):
        pk = part.id if part else None
        life, fatigue = lives.get(pk) or _NO_LIFE, fatigues.get(pk)
        if life is _NO_LIFE and not fatigue and pk not in record.facts.components:
            continue
        facts = record.facts.of(pk)
        watched.append(
            Watched(
                part.code if part else "the bridge",
                leak_life_years=life.design_life_years if life.protected else None,
                decay_expected_on=life.risk_based_inspection_on
                if is_risk_based
                else life.expires_on,
                fatigue_expires_on=fatigue.predicted_on if fatigue else None,
                decay_found=facts.decayed_on is not None,
                consumed=life.consumed or 0.0,
                severity_class=part.severity_class if part else 3,
                risk_based=is_risk_based,
                decay_seen_on=facts.decay_seen_on,
                state_4_seen_on=facts.state_4_seen_on,
                crack_seen_on=facts.crack_seen_on,
                critical_seen_on=facts.critical_seen_on,
            )
        )
    return watched


def _is_seasonal(record: BridgeRecord, results: Sequence[NewResult], due: interval.Due) -> bool:
    lives = answers_of(results, ServiceLifeAnswer)
    return due.rule in ("decay_onset", "decay_risk") and any(
        part.code == due.component and (lives.get(part.id) or _NO_LIFE).modelled_days
        for part in record.parts
    )


def _apply_override(
    chosen: InspectionAssignment, answer: InspectionAnswer, due: date, is_seasonal: bool
) -> dict[str, Any] | None:
    """It ends with the next principal inspection, or when new facts call for an earlier one."""
    if not chosen.override_due_on:
        return None
    seen = chosen.overridden
    if seen["after"] != answer.as_seen()["after"]:
        return None
    was_due = date.fromisoformat(seen["due"])
    if is_seasonal:
        is_graver = due < was_due - _SEASONAL_DRIFT
    else:
        is_other_rule = answer.calculated_rule != seen["rule"]
        is_graver = due < was_due - _DRIFT or (is_other_rule and due <= was_due)
    if is_graver and due < chosen.override_due_on:
        answer.governed_by += (
            f" The override to {chosen.override_due_on} lapsed on these new facts."
        )
        return None
    answer.governed_by = f"Engineer's override: {chosen.override_reason} (calculated: {due})."
    answer.next_inspection_due = chosen.override_due_on
    answer.governing_rule, answer.governing_component = "override", ""
    return {"due_on": chosen.override_due_on, "reason": chosen.override_reason}


def sheet(inputs: dict[str, Any]) -> Sheet:
    found = interval.inspection_interval(
        InspectionInterval.model_validate(inputs["interval"])
    ).sheet
    if override := inputs["override"]:
        found.step("override", override["reason"], override["due_on"], "", "the engineer")
    return found


METHOD = BridgeMethod(KIND, "Inspection", interval.VERSION, InspectionAnswer, sheet, assess)
