"""What a bridge's rating asks for: a lower limit, a repair, more facts, or a new signature."""

from collections.abc import Iterator
from dataclasses import replace

from django.urls import reverse
from django.utils import timezone

from alerts.models.alert import Basis, Kind, Severity
from alerts.rules.batch import Batch
from alerts.rules.trigger import Trigger
from assessments.methods.rating import RatingAnswer
from assessments.rating import summary
from assessments.rating.models import SignedRating
from bridges.models import Bridge
from calcs.rating.rate import shown_factor

# The keys of the alerts, each with its kind.
RATED_LIMIT, INCOMPLETE, SIGNATURE = "rated limit", "load rating", "signed rating"
FAULT = "rated fault"
_KINDS = {RATED_LIMIT: Kind.POSTING} | dict.fromkeys((FAULT, INCOMPLETE, SIGNATURE), Kind.CAPACITY)


def triggers(batch: Batch) -> Iterator[Trigger]:
    modelled = [pk for pk, bridge in batch.bridges.items() if bridge.structure and bridge.is_open]
    if not modelled:
        return
    signatures = summary.newest_signed(modelled)
    for pk, answer in summary.ratings_of(modelled).items():
        bridge, signed = batch.bridges[pk], signatures.get(pk)
        found = []
        if answer.is_under_way:
            _leave_standing(batch, bridge, *_KINDS)
            continue
        if answer.not_assessed:  # a broken model lifts no limit that was found before
            _leave_standing(batch, bridge, RATED_LIMIT, FAULT)
        else:
            found += [_limit(bridge, answer, signed), _fault(bridge, answer)]
        found += [_incomplete(bridge, answer), _signature(bridge, answer, signed)]
        yield from (each for each in found if each and batch.rules.limits(each.kind, pk).enabled)


def _leave_standing(batch: Batch, bridge: Bridge, *keys: str) -> None:
    for key in keys:
        place = bridge.pk, _KINDS[key], key
        if alert := batch.open.get(place):
            batch.standing.append(alert)


def _trigger(
    bridge: Bridge, key: str, severity: str, message: str, advice: str, basis: str, evidence_id: str
) -> Trigger:
    return Trigger(
        bridge.pk,
        _KINDS[key],
        key,
        severity,
        timezone.now(),
        message,
        advice,
        reverse("rating", args=[bridge.pk]),
        urgent=severity == Severity.CRITICAL,
        basis=basis,
        evidence_id=evidence_id,
    )


def _limit(bridge: Bridge, answer: RatingAnswer, signed: SignedRating | None) -> Trigger | None:
    posted = bridge.posted_limit_t
    if answer.closure:
        message = "By its rating it is too weak for any traffic, yet it is open."
        to_do = "close the bridge"
    elif answer.posting_t is not None and (posted is None or answer.posting_t < posted):
        sign = "none is posted" if posted is None else f"{posted:g} t is posted"
        message = f"By its rating it needs a weight limit of {answer.posting_t} t, and {sign}."
        to_do = "put up the signs and enter the posted limit"
    else:
        return None
    if answer.posting_governed_by:
        message += f" What governs: {answer.posting_governed_by}."
    if answer.is_measured and answer.as_built_posting_t is None:
        message += " As built it needed no limit."
    if signed and signed.digest == answer.digest:
        advice = f"{signed.signed_by} has signed the rating. Now {to_do}."
    else:
        advice = f"This is advice until an engineer signs it. Check and sign it now, then {to_do}."
    basis = Basis.FOUND if answer.is_measured else Basis.PREDICTED
    evidence_id = f"{answer.posting_t} {answer.closure} {posted}"
    trigger = _trigger(bridge, RATED_LIMIT, Severity.CRITICAL, message, advice, basis, evidence_id)
    if answer.weakened_component is None:
        return trigger
    # It may have been deleted since the assessment.
    weakened = bridge.components.filter(pk=answer.weakened_component).values_list("pk", flat=True)
    return replace(trigger, component_id=weakened.first())


def _fault(bridge: Bridge, answer: RatingAnswer) -> Trigger | None:
    """Such as a lost hanger, which may leave the factor high and call for no limit."""
    if not answer.model_faults:
        return None
    message = " ".join(answer.model_faults[:5])
    advice = "Have an engineer decide now whether it can stay open until it is repaired."
    return _trigger(
        bridge,
        FAULT,
        Severity.CRITICAL,
        message,
        advice,
        Basis.FOUND,
        str(len(answer.model_faults)),
    )


def _incomplete(bridge: Bridge, answer: RatingAnswer) -> Trigger | None:
    if not answer.needs:
        return None
    message = " ".join(["Its load rating is incomplete.", *answer.needs[:5]])
    advice = "Measure or enter what is lacking. Until then it gets no permit."
    basis = Basis.FOUND if answer.damage_is_unsized else Basis.ASSUMED
    return _trigger(bridge, INCOMPLETE, Severity.WARNING, message, advice, basis, answer.digest)


def _signature(bridge: Bridge, answer: RatingAnswer, signed: SignedRating | None) -> Trigger | None:
    """Only a change for the worse is worth an alert. The page tells of any change."""
    if signed is None or signed.digest == answer.digest or answer.rating_factor is None:
        return None
    then = signed.answer["rating_factor"]
    if float(shown_factor(answer.rating_factor)) >= float(shown_factor(then)):
        return None
    message = (
        f"The rating that {signed.signed_by} signed is out of date: its factor has fallen from "
        f"{shown_factor(then)} to {shown_factor(answer.rating_factor)}."
    )
    advice = "Check the new rating, and sign it."
    basis = Basis.FOUND if answer.is_measured else Basis.PREDICTED
    return _trigger(bridge, SIGNATURE, Severity.WARNING, message, advice, basis, answer.digest)
