"""A timber component's life in service, from its record of evidence and its inspections."""

from datetime import date
from functools import lru_cache

import msgspec

from assessments.method import ComponentMethod
from assessments.methods.service_life_answer import Reality, ServiceLifeAnswer
from assessments.methods.service_life_sheet import VERSION, CleanVisit, StoredInputs, sheet
from assessments.methods.service_life_sheet import basis_of as basis_of
from assessments.stock import BridgeRecord, ComponentRecord
from calcs import history
from calcs.dates import YEAR_DAYS, days_in_service
from calcs.durability import design as designing
from calcs.durability import in_service, onset
from calcs.durability.design import Climate, Design, Durability
from calcs.durability.dose_clock import DoseClock
from calcs.durability.in_service_sheet import History
from calcs.durability.scoring import is_treated
from calcs.evidence.dose import DoseRecord, dose_record
from calcs.inputs import NotAssessed
from inspections.facts import ComponentFacts

KIND = "service_life"


@lru_cache(maxsize=4096)
def _designed(durability: str, reference_dose_days: float) -> tuple[Durability, Design]:
    detail = Durability.model_validate_json(durability)
    return detail, designing.design(detail, reference_dose_days)


def applies(part: ComponentRecord) -> bool:
    return bool(part.durability) or part.material == "timber"


def assess(
    record: BridgeRecord, part: ComponentRecord
) -> tuple[ServiceLifeAnswer, StoredInputs | None]:
    facts = record.facts.of(part.id)
    answer = ServiceLifeAnswer(
        assumed=part.assumed, decay_found_on=facts.decayed_on, decay_rating=facts.decay_rating
    )
    stored = None
    try:
        stored = _add_design(answer, record, part)
        _add_life(answer, stored, record, part)
    except NotAssessed as error:
        if not facts.decayed_on:
            answer.not_assessed = str(error)
        else:  # nothing more is needed to know that its life is over
            answer.remaining_years, answer.expires_on = 0.0, facts.decayed_on
            answer.onset_probability, answer.meets_required_life = 1.0, False
    return answer, stored


def _add_design(
    answer: ServiceLifeAnswer, record: BridgeRecord, part: ComponentRecord
) -> StoredInputs:
    durability = _last_entered(part, record.as_of)
    if not durability:
        raise NotAssessed("needs durability")
    if isinstance(record.climate, str):
        raise NotAssessed(record.climate)
    detail, design = _designed(durability, record.climate.dose_days)
    required = (
        detail.required_life_years
        or record.bridge.design_life_years
        or record.authority.design_life_years
    )
    answer.design_life_years, answer.required_life_years = design.life_years, required
    # A protected component lasts for as long as its barrier does.
    answer.meets_required_life = design.protected or design.life_years >= required
    answer.protected, answer.severity_class = design.protected, detail.severity_class
    answer.reference_dose_days = record.climate.dose_days
    answer.climate_source = record.climate.kind
    answer.assumed = part.assumed or record.climate.origin == "assumed"
    answer.unwatched = design.protected and not detail.inspectable and part.id not in record.probes
    return StoredInputs(msgspec.Raw(durability), part.assumed, record.climate, required)


def _last_entered(part: ComponentRecord, day: date) -> str | None:
    """Inputs that were taken away from a date on leave the wood as it was."""
    if not part.histories:
        return part.durability
    dated = part.history("durability")
    entered = [dated.first, *(text for since, text in dated.changes if since <= day)]
    return next(filter(None, reversed(entered)), part.durability)


def dose_of(record: BridgeRecord, part: ComponentRecord, climate: Climate) -> DoseRecord:
    """For a component that has durability inputs."""
    return dose_record(designs_of(part, climate), record.start_of(part)[0], record.evidence(part))


def designs_of(part: ComponentRecord, climate: Climate) -> history.History[Design]:
    def design_on(day: date) -> Design:
        return _designed(_last_entered(part, day), climate.dose_days)[1]

    if not part.histories:
        return history.History(_designed(part.durability, climate.dose_days)[1])
    days = [day for day, _ in part.history("durability").changes]
    return history.History(design_on(date.min), tuple((day, design_on(day)) for day in days))


def _add_life(
    answer: ServiceLifeAnswer, stored: StoredInputs, record: BridgeRecord, part: ComponentRecord
) -> None:
    (start, origin), as_of = record.start_of(part), record.as_of
    facts = record.facts.of(part.id)
    detail, design = _designed(_last_entered(part, as_of), stored.climate.dose_days)
    taken = dose_of(record, part, stored.climate)
    dose = taken.dose
    life = in_service.forecast(design, dose, start, as_of, facts.decayed_on)
    leaks = tuple(leak for leak in record.evidence(part).leaks if (leak[1] or date.max) > start)
    stored.history = History(start, as_of, leaks, facts.decayed_on, origin, facts.seen_sound_on)
    stored.dose, stored.life = dose, life

    answer.in_service_since, answer.consumed = start, life.consumed
    answer.remaining_years, answer.expires_on = life.remaining_years, life.expires_on
    answer.remaining_if_dried_years = life.remaining_if_dried_years
    answer.measured_days, answer.modelled_days = dose.measured_days, dose.modelled_days
    answer.coverage = dose.covered_days / dose.days if dose.days else 0.0
    answer.raw_dose_days, answer.wet_dose_days = dose.raw, dose.raw_wet
    answer.yearly_dose_days = life.rate
    if facts.decayed_on:
        age_years = days_in_service(start, facts.decayed_on) / YEAR_DAYS
        answer.meets_required_life = age_years >= stored.required_life_years
    elif dose.onset and dose.onset > (facts.seen_sound_on or date.min):
        # Water has used up the dose, whatever the design promised.
        age_years = days_in_service(start, dose.onset) / YEAR_DAYS
        if age_years < stored.required_life_years:
            answer.meets_required_life = False
    clock = DoseClock(taken, design, life)
    if seen := facts.decayed_on or facts.seen_sound_on:
        foreseen = in_service.forecast(design, dose, start, as_of, None).expires_on
        prior = onset.onset_probability(clock.dose_on(seen), (), record.authority.onset_scatter)
        answer.reality = Reality(seen, foreseen, start, prior, is_treated(detail.material))

    stored.scatter = record.authority.onset_scatter
    if facts.clean_visits:
        stored.clean_visits = _clean_visits(record, detail, facts, clock)
    _add_probability(answer, stored, facts, clock)
    if record.authority.risk_based_inspection and not facts.decayed_on:
        accepted = onset.inspection_dose(detail.severity_class, stored.clean, stored.scatter)
        answer.risk_based_inspection_on = clock.day_of(accepted)


def _clean_visits(
    record: BridgeRecord, detail: Durability, facts: ComponentFacts, clock: DoseClock
) -> tuple[CleanVisit, ...]:
    """A look at wood that is out of sight finds nothing, and so counts for nothing."""
    probed = record.authority.detection_probed
    seen = record.authority.detection_seen if detail.inspectable else 0.0
    visits = (
        (day, probed if was_probed else seen)
        for day, was_probed in facts.clean_visits.items()
        if day < (facts.decayed_on or date.max)
    )
    return tuple(
        CleanVisit(day, clock.dose_on(day), detection)
        for day, detection in onset.counted_visits(visits)
    )


def _add_probability(
    answer: ServiceLifeAnswer, stored: StoredInputs, facts: ComponentFacts, clock: DoseClock
) -> None:
    clean, scatter = stored.clean, stored.scatter or onset.SCATTER
    answer.clean_inspections = len(clean)
    if found_on := facts.decayed_on:
        began = None
        if dose := clock.dose_on(found_on):
            rating = facts.first_decay_rating or 1
            began = clock.day_of(onset.onset_dose_after_finding(dose, rating, clean, scatter))
        answer.onset_probability, answer.median_onset_on = 1.0, min(began or found_on, found_on)
    else:
        dose = onset.relative_dose(clock.life.consumed, clock.design.gamma_d)
        if dose or not clock.design.protected:
            answer.onset_probability = onset.onset_probability(dose, clean, scatter)
        answer.median_onset_on = clock.day_of(onset.median_dose(clean, scatter))
    stored.median_onset_on = answer.median_onset_on


METHOD = ComponentMethod(KIND, "Service life", VERSION, ServiceLifeAnswer, sheet, applies, assess)
