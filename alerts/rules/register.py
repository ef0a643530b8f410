"""What the ratings and the register say of a whole bridge: poor condition, scour and posting."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from django.urls import reverse

from alerts.models.alert import Basis, Kind, Severity
from alerts.rules.batch import Batch
from alerts.rules.trigger import Trigger, midnight
from bridges.models import Bridge
from core.validators import today

POOR_RATING = 4
SERIOUS_RATING = 3
POOR_INDEX = 60  # Ontario's limit for its Bridge Condition Index
EXTENSIVE_SCOUR = ("0", "1", "2")
_RATING_WORDS = ("failed", "imminent failure", "critical", "serious", "poor")


class Cause(NamedTuple):
    key: str
    severity: str
    message: str
    advice: str
    basis: str = Basis.FOUND
    seen_on: date | None = None  # if it is not the register's last inspection


def triggers(batch: Batch) -> Iterator[Trigger]:
    for pk, bridge in batch.bridges.items():
        for kind, cause in causes_of(bridge):
            if batch.rules.limits(kind, pk).enabled:
                seen_on = cause.seen_on or bridge.last_inspected_on
                # A warning that someone has typed in dates from that day.
                since = seen_on if cause.seen_on or bridge.register_date else None
                yield Trigger(
                    pk,
                    kind,
                    cause.key,
                    cause.severity,
                    midnight(min(since or today(), today())),
                    cause.message,
                    cause.advice,
                    reverse("bridge", args=[pk]),
                    basis=cause.basis,
                    evidence_id=f"{seen_on} {cause.message}",
                )


def causes_of(bridge: Bridge) -> list[tuple[Kind, Cause]]:
    """Whether or not the authority wants alerts of them."""
    return [(kind, cause) for kind, find in _CAUSES if (cause := find(bridge))]


def _rebuilt_since(bridge: Bridge, day: date | None) -> int | None:
    year = max(bridge.year_built or 0, bridge.year_reconstructed or 0)
    return year if day and day.year < year <= today().year else None


def _rating(bridge: Bridge) -> Cause | None:
    lowest = bridge.lowest_rating
    if lowest is None or lowest > POOR_RATING:
        return None
    poor = sorted(
        (n, name) for name, n in bridge.ratings.items() if n is not None and n <= POOR_RATING
    )
    listed = ", ".join(
        f"{name.removesuffix('_rating')} {rating} ({_RATING_WORDS[rating]})"
        for rating, name in poor
    )
    message = f"Rated poor on {bridge.rated_on}: {listed}."
    severity, advice = Severity.WARNING, "Plan its repair, and check its load rating."
    if not bridge.is_open:
        message += " The bridge is closed."
        advice = "Keep it closed until it is repaired, or retire it."
    elif lowest <= SERIOUS_RATING:
        severity = Severity.CRITICAL
        message += " The bridge is open to traffic."
        advice = "An engineer should judge now whether it can stay open, and with what load."
    if year := _rebuilt_since(bridge, bridge.rated_on):
        message += f" It was rebuilt in {year}, and has no rating since."
    return Cause("rating", severity, message, advice, seen_on=bridge.rated_on)


def _condition_index(bridge: Bridge) -> Cause | None:
    """The index is made for planning, and is no measure of safety. So it is never critical."""
    index, measured = bridge.condition_index, bridge.last_inspected_on
    if index is None or index >= POOR_INDEX:
        return None
    if bridge.rated_on and bridge.rated_on > (measured or date.min):
        return None  # a newer rating has taken its place
    message, basis = f"Its condition index is {index:g}; under {POOR_INDEX} is poor.", Basis.FOUND
    if index == 0:
        message, basis = f"{message} A register may also write 0 for not rated.", Basis.ASSUMED
    elif year := _rebuilt_since(bridge, measured):
        message, basis = f"{message} That was before it was rebuilt in {year}.", Basis.ASSUMED
    advice = "Rate its parts, and plan its repair."
    return Cause("index", Severity.WARNING, message, advice, basis, measured)


def _scour(bridge: Bridge) -> Cause | None:
    sentences = []
    if bridge.scour_critical:
        rated = f" (rating {bridge.get_scour_rating_display()})" if bridge.scour_rating else ""
        sentences.append(f"It is scour-critical{rated}.")
    if bridge.channel_rating is not None and bridge.channel_rating <= POOR_RATING:
        sentences.append(f"The channel and its protection are rated {bridge.channel_rating} of 9.")
    if not sentences:
        return None
    severity, advice = Severity.WARNING, "Plan scour protection, and watch the bridge in floods."
    if bridge.is_open and bridge.scour_rating in EXTENSIVE_SCOUR:
        severity = Severity.CRITICAL
        advice = "Protect the foundations now, or close the bridge."
    return Cause("scour", severity, " ".join(sentences), advice)


def _unknown_codes(bridge: Bridge) -> Cause | None:
    if not bridge.unknown_codes:
        return None
    return Cause(
        "unknown codes",
        Severity.WARNING,
        f"The register has codes that could not be read, and that may hide a warning: "
        f"{bridge.unknown_codes}.",
        "Find out what they mean, enter that on the bridge, and clear its unknown codes.",
        Basis.ASSUMED,
    )


def _posting(bridge: Bridge) -> Cause | None:
    if not bridge.is_open or bridge.posted_limit_t is not None:
        return None
    unrestricted = bridge.status == Bridge.Status.IN_SERVICE
    advice = "Sign the load limit or close the bridge, and enter the posted limit."
    rated = ""
    if bridge.operating_rating_t:
        rated = f" Its operating rating is {bridge.operating_rating_t:g} t."
    if bridge.posting_needed and unrestricted:
        message = f"It needs a load limit, and is not posted.{rated}"
        return Cause("posting", Severity.CRITICAL, message, advice)
    if bridge.posting_needed:
        message = f"It needs a load limit. It is restricted, but no limit is on record.{rated}"
        return Cause("posting", Severity.WARNING, message, advice)
    below_legal = bridge.posting_evaluation is not None and bridge.posting_evaluation <= 4
    if below_legal and unrestricted and not bridge.temporary_works:
        message = (
            "The register contradicts itself: the bridge is rated below legal loads "
            f"(posting evaluation {bridge.posting_evaluation}), yet open with no limit.{rated}"
        )
        advice = "Check the load rating. Then post the bridge, or correct the register."
        return Cause("rated below legal loads", Severity.WARNING, message, advice)
    return None


def _temporary_works(bridge: Bridge) -> Cause | None:
    if not bridge.is_open or not bridge.temporary_works:
        return None
    message = "Its traffic is carried by a temporary structure or repair."
    if bridge.temporary_works == Bridge.TemporaryWorks.SHORED:
        message = "It stays open only because it is shored."
    advice = "Check the temporary works at every visit, and plan the permanent repair."
    return Cause("temporary", Severity.WARNING, message, advice)


_CAUSES = (
    (Kind.POOR_CONDITION, _rating),
    (Kind.POOR_CONDITION, _condition_index),
    (Kind.POOR_CONDITION, _scour),
    (Kind.POOR_CONDITION, _unknown_codes),
    (Kind.POSTING, _posting),
    (Kind.POSTING, _temporary_works),
)
