"""A component's fatigue life, from its detail, its bridge's traffic, its gauges and its cracks."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any
from uuid import UUID

import msgspec

from assessments.method import ComponentMethod, LifeAnswer, described
from assessments.methods import fatigue_gauges, fatigue_history
from assessments.rating.forces import fatigue_details
from assessments.stock import BridgeRecord, ComponentRecord
from calcs.fatigue import in_service_sheet, record_sheet
from calcs.fatigue.detail import Detail, SteelLoaded, parse_detail
from calcs.fatigue.forecast import life_of
from calcs.fatigue.in_service import FOOTBRIDGE_NOTE, Loads
from calcs.fatigue.probability import failure_probability
from calcs.fatigue.record import FatigueRecord, add_up
from calcs.inputs import NotAssessed
from calcs.sheet import OWN_RULE, Origin, Sheet
from web.templatetags.figures import percent

KIND = "fatigue"
FROM_STRUCTURE = (
    "The stresses come from the bridge's model as built, with the lorries in the worst slow lane."
)


class DeadGauge(msgspec.Struct):
    sensor: str
    since: date


class FatigueAnswer(LifeAnswer, kw_only=True):
    left_out_when_null = ("sensor", "measured_damage", "measured_days", "largest_range_mpa")

    damage: Annotated[float | None, described("The Miner sum so far.")] = None
    yearly_damage: float | None = None
    failure_probability: Annotated[
        float | None, described("Steel: the chance of failure by now. 1 with an open crack.")
    ] = None
    rate_source: str | None = None
    sensor: str | None = None
    measured_damage: float | None = None
    measured_days: float | None = None
    largest_range_mpa: float | None = None
    cast_back: Annotated[
        bool, described("The measured rate also stands for the time before the gauges.")
    ] = False
    dead_gauges: Annotated[
        list[DeadGauge], described("Those with no cycle in their last seven days or more.")
    ] = []
    crack_found_on: Annotated[
        date | None, described("An approved crack that is not repaired. It ends the life.")
    ] = None
    predicted_years: Annotated[float | None, described("Until damage 1, cracks aside.")] = None
    predicted_on: Annotated[date | None, described("The day of damage 1, cracks aside.")] = None

    @property
    def share_used(self) -> float | None:
        return self.damage

    @property
    def fingerprint(self) -> str:
        dead = [gauge.sensor for gauge in self.dead_gauges]
        return f"{self.yearly_damage or 0:.4g} {self.expires_on} {self.predicted_on} {dead}"

    def describe(self) -> str:
        if self.crack_found_on:
            used = (
                "" if self.damage is None else f" By calculation, {percent(self.damage)} is used."
            )
            return f"A crack was found on {self.crack_found_on}, and is not repaired.{used}"
        return super().describe()


@dataclass
class StoredInputs:
    """What a stored result keeps. Fields may be added, with defaults, but never changed."""

    detail: Any
    national: dict[str, float]  # the authority's factors, where the detail gives none
    start: date
    start_origin: Origin
    as_of: date
    design_life_years: float
    loads: Loads
    weighed: tuple[UUID, ...] = ()
    note: str = ""
    record: FatigueRecord | None = None  # the method's version 1 kept none
    crack_found_on: date | None = None


def applies(part: ComponentRecord) -> bool:
    """Inputs that were taken away from a date on leave the damage, so they leave a result too."""
    return bool(part.fatigue or (part.histories and part.history("fatigue").first))


def assess(
    bridge: BridgeRecord, part: ComponentRecord
) -> tuple[FatigueAnswer, StoredInputs | None]:
    """What is found outranks what is predicted: a crack ends the life, even with no prediction."""
    cracked_on = bridge.cracks.get(part.id)
    try:
        answer, inputs = _predict(bridge, part)
    except NotAssessed:
        if cracked_on is None:
            raise
        answer, inputs = FatigueAnswer(assumed=part.assumed), None
    if cracked_on:
        answer.crack_found_on, answer.not_assessed, answer.remaining_years = cracked_on, None, 0.0
        answer.expires_on = min(cracked_on, answer.expires_on or date.max)
        if answer.failure_probability is not None:
            answer.failure_probability = 1.0
        if inputs:
            inputs.crack_found_on = cracked_on
    return answer, inputs


def _predict(bridge: BridgeRecord, part: ComponentRecord) -> tuple[FatigueAnswer, StoredInputs]:
    # A change can be dated on a day that has not begun in UTC. It must not judge the past.
    details = fatigue_details(bridge, part)
    if not (fatigue := details.on(bridge.as_of)):
        raise NotAssessed("needs its fatigue inputs, which were taken away")
    start, origin = bridge.start_of(part)
    factors = fatigue_history.factors_of(bridge)
    detail, national = fatigue_history.detail_of(fatigue, factors)
    stages = fatigue_history.stages_of(bridge, details, start)
    gauged = fatigue_gauges.gauged(bridge.gauges.get(part.id, ()), stages, bridge.as_of)
    now = stages[-1]
    model = fatigue_history.model_of(fatigue, factors, now.weighed)
    note = FOOTBRIDGE_NOTE if bridge.bridge.use == "foot" else ""
    if note and not (model or gauged):
        raise NotAssessed(note[0].lower() + note[1:-1])
    if fatigue != part.history("fatigue").on(bridge.as_of):
        note = f"{note} {FROM_STRUCTURE}".strip()
    record = add_up(
        [stage.period for stage in stages],
        bridge.as_of,
        fatigue_gauges.by_sensor(gauged),
        cast_back=bool(detail.cast_back_reason),
        is_open=bridge.bridge.is_open,
    )
    gauge = fatigue_gauges.measured_at_worst_place(gauged, record, detail)

    # Nobody has said that this component was renewed when its bridge was reconstructed.
    is_age_assumed = not part.installed_on and start != bridge.bridge.built_on
    is_stress_assumed = record_sheet.lacks_permanent_stress(detail, bool(gauge))
    answer = _answer(record, detail)
    answer.assumed = part.assumed or is_age_assumed or is_stress_assumed
    if gauge:
        low, high = gauge.tally.widest
        answer.sensor, answer.largest_range_mpa = gauge.sensor, high - low
        answer.measured_damage, answer.measured_days = record.measured_damage, record.measured_days
    inputs = StoredInputs(
        detail=msgspec.Raw(fatigue),
        national=national,
        start=start,
        start_origin=origin,
        as_of=bridge.as_of,
        design_life_years=bridge.bridge.design_life_years or bridge.authority.design_life_years,
        loads=Loads(now.period.traffic, model, gauge),
        weighed=now.weighed,
        note=note,
        record=record,
    )
    return answer, inputs


def _answer(record: FatigueRecord, detail: Detail) -> FatigueAnswer:
    dead = [run for run in record.quiet_runs if run.is_dead and run.is_latest]
    answer = FatigueAnswer(dead_gauges=[DeadGauge(run.sensor, run.first_day) for run in dead])
    try:
        life = life_of(record)
    except NotAssessed as error:
        answer.not_assessed = str(error)
        return answer
    answer.damage, answer.yearly_damage = life.damage, life.yearly_damage
    answer.remaining_years = answer.predicted_years = life.remaining_years
    answer.expires_on = answer.predicted_on = life.expires_on
    answer.rate_source = "measured" if record.rate_is_measured else "modelled"
    answer.cast_back = record.is_cast_back
    if isinstance(detail, SteelLoaded):
        damage = record.damage
        answer.failure_probability = failure_probability(damage.unfactored, damage.slope)
    return answer


def read_inputs(inputs: dict[str, Any]) -> tuple[StoredInputs, Detail]:
    stored = msgspec.convert(inputs, StoredInputs)
    return stored, parse_detail(stored.detail | stored.national)


def sheet(inputs: dict[str, Any]) -> Sheet:
    stored, detail = read_inputs(inputs)
    origin, years = stored.start_origin, stored.design_life_years
    if stored.record:
        found = record_sheet.write_record(detail, stored.loads, stored.record, origin, years)
    else:
        found = in_service_sheet.write(
            detail, stored.loads, stored.start, origin, stored.as_of, years
        )
    found.mark(stored.national, "assumed")
    if stored.crack_found_on:
        reason = f"a fatigue crack, found on {stored.crack_found_on}, is not repaired"
        found.step("remaining life as found", reason, 0.0, "years", OWN_RULE)
    if stored.note:
        found.warnings.append(stored.note)
    return found


METHOD = ComponentMethod(
    KIND, "Fatigue", record_sheet.VERSION, FatigueAnswer, sheet, applies, assess
)
