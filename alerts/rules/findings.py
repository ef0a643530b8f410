"""Each critical finding: from its submission until its defect is closed or is rated lower."""

from collections import Counter
from collections.abc import Iterator, Sequence
from uuid import UUID

from django.urls import reverse

from alerts.models.alert import Kind
from alerts.models.alert import Severity as AlertSeverity
from alerts.rules.batch import Batch
from alerts.rules.trigger import Trigger, name_of
from bridges.models import Replacement
from core.models import AuditEntry
from inspections.catalogue import Deficiency, Severity
from inspections.facts import standing_critical
from inspections.follow_up import findings_in_force, place_of
from inspections.models import Finding, Inspection, Repair
from inspections.models.defect import open_defects, replaced_since

_HANDED_IN = (Inspection.Status.SUBMITTED, Inspection.Status.RETURNED)
_NOT_APPROVED = "It is not yet approved."
_DELETED = "Its visit was returned and then deleted, so nobody has settled it."
_REMOVED = "It was changed in a returned visit, which has not been handed in again."
_DECIDE = "Find out whether the finding holds. If it does not, close this alert with the reason."


def triggers(batch: Batch) -> Iterator[Trigger]:
    ids = [pk for pk in batch.ids if batch.rules.limits(Kind.CRITICAL_FINDING, pk).enabled]
    found = list(_of_findings(ids))
    yield from found
    yield from _taken_back(batch, set(ids), found)


def _of_findings(ids: list[UUID]) -> Iterator[Trigger]:
    critical = Finding.objects.filter(
        inspection__bridge__in=ids, severity=Severity.CRITICAL, resolved=False
    ).select_related("inspection", "component")
    every = list(critical.order_by("-inspection__inspected_at", "inspection", "position"))
    if not every:
        return
    bridge_ids = list({finding.inspection.bridge_id for finding in every})
    standing = _standing(bridge_ids)
    standing |= _seen_after_the_work(bridge_ids, [f for f in every if f.pk not in standing])
    amendments = Inspection.objects.filter(bridge__in=bridge_ids).exclude(amends=None)
    amends = dict(amendments.values_list("pk", "amends"))
    # An amendment copies its visit's findings, so a finding is known by its first visit.
    at_place: Counter[tuple[UUID, str]] = Counter()
    found: dict[str, Finding] = {}
    for finding in every:
        visit, place = finding.inspection, place_of(finding)
        at_place[visit.pk, place] += 1
        if finding.pk in standing or visit.status in _HANDED_IN:
            first_visit = visit.pk
            while first_visit in amends:
                first_visit = amends[first_visit]
            key = f"{place}/{first_visit}/{at_place[visit.pk, place]}"
            if key not in found or finding.pk in standing:
                found[key] = finding
    for key, finding in found.items():
        yield _trigger(key, finding)


def _taken_back(batch: Batch, ids: set[UUID], found: Sequence[Trigger]) -> Iterator[Trigger]:
    """Deleting a returned visit, or its finding, is no evidence that the danger is over.

    The alert stays until the visit is handed in again, or an engineer closes it.
    """
    keys = {(each.bridge_id, key) for each in found for key in (each.key, each.former_key)}
    unmatched = [
        alert
        for (bridge_id, kind, key), alert in batch.open.items()
        if kind == Kind.CRITICAL_FINDING and bridge_id in ids and (bridge_id, key) not in keys
    ]
    if not unmatched:
        return
    visits = Inspection.objects.filter(bridge__in={alert.bridge_id for alert in unmatched})
    status_at = {
        reverse("inspection", args=[pk]): status
        for pk, status in visits.values_list("pk", "status")
    }
    for alert in unmatched:
        if alert.evidence not in status_at:
            remark, evidence = _DELETED, reverse("bridge", args=[alert.bridge_id])
        elif status_at[alert.evidence] == Inspection.Status.RETURNED:
            remark, evidence = _REMOVED, alert.evidence
        else:
            continue
        message = alert.message
        for earlier in (_NOT_APPROVED, _DELETED, _REMOVED):
            message = message.replace(f" {earlier}", "")
        yield Trigger(
            alert.bridge_id, alert.kind, alert.key, alert.severity, alert.started_at,
            f"{message} {remark}", _DECIDE, evidence, alert.component_id,
        )  # fmt: skip


def _standing(bridge_ids: list[UUID]) -> set[UUID]:
    """The approved critical findings that still hold."""
    current = findings_in_force(bridge_ids).filter(~replaced_since("inspection__inspected_on"))
    rated = current.exclude(severity="").in_bulk()
    return {
        finding.pk
        for ids in open_defects().filter(bridge__in=bridge_ids).values_list("findings", flat=True)
        for finding in standing_critical([rated[pk] for pk in ids if pk in rated])
    }


def _seen_after_the_work(bridge_ids: list[UUID], ended: Sequence[Finding]) -> set[UUID]:
    """What is seen on the day of a repair or a replacement counts as the state before it.

    That cannot hold for a visit that was made after the work was recorded as done. Its critical
    findings stand until later work, or a later finding at the same place.
    """
    if not ended:
        return set()
    repairs = Repair.objects.filter(bridge__in=bridge_ids)
    renewals = Replacement.objects.filter(component__bridge__in=bridge_ids)
    work = [
        *repairs.values_list("pk", "bridge", "place", "repaired_on"),
        *renewals.values_list("pk", "component__bridge", "component", "replaced_on"),
    ]
    entries = AuditEntry.objects.filter(object_id__any=[pk for pk, *_ in work], action="created")
    recorded_at = dict(entries.values_list("object_id", "at"))
    unanswered = []
    for finding in ended:
        visit, subjects = finding.inspection, (place_of(finding), finding.component_id)
        was_done_before = [
            day == visit.inspected_on and pk in recorded_at and recorded_at[pk] < visit.inspected_at
            for pk, bridge_id, subject, day in work
            if bridge_id == visit.bridge_id and subject in subjects and day >= visit.inspected_on
        ]
        if was_done_before and all(was_done_before):
            unanswered.append(finding)
    if not unanswered:
        return set()
    newest_visit = {
        (each.inspection.bridge_id, place_of(each)): each.inspection_id
        for each in findings_in_force(bridge_ids)
    }
    return {
        each.pk
        for each in unanswered
        if newest_visit.get((each.inspection.bridge_id, place_of(each))) == each.inspection_id
    }


def _trigger(key: str, finding: Finding) -> Trigger:
    visit = finding.inspection
    is_waiting = visit.status in _HANDED_IN
    what = Deficiency(finding.followed_as).label.lower()
    where = ", ".join(filter(None, (name_of(finding.component), finding.location)))
    sentences = [f"Critical finding of {visit.inspected_on}: {what} at {where}."]
    if finding.decay_rating:
        sentences.append(f"Its decay rating is {finding.decay_rating}.")
    if is_waiting:
        sentences.append(_NOT_APPROVED)
    return Trigger(
        visit.bridge_id,
        Kind.CRITICAL_FINDING,
        key,
        AlertSeverity.CRITICAL,
        visit.inspected_at,
        " ".join([*sentences, finding.note[:500]]).strip(),
        finding.recommended_action
        or "An engineer should judge today whether the bridge can stay open.",
        reverse("inspection", args=[visit.pk]),
        finding.component_id,
        urgent=True,
        former_key=place_of(finding),
    )
