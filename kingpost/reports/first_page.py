"""What a reader of one page must know: the verdict, why, the rating, what is due and what to do."""

from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from alerts.models.alert import Basis, Severity
from core.validators import today
from kingpost.verdict import Verdict
from kingpost.verdict.reasons import Reason
from planning.models import WorkItem
from planning.models.work import GRAVEST_FIRST, OPEN
from web.pdf import Marked, Pdf
from web.templatetags.figures import due, in_words, money, predicted, rounded

# What fits on the page beside the rest. Beyond it, the first page is short and the details follow.
_ROOM_IN_CHARACTERS = 2200
_CHARACTERS_FOR_A_ROW = 90
_LEAST_WORK = 4
_MOST_GAPS = 3


def write(pdf: Pdf, verdict: Verdict) -> None:
    bridge = verdict.facts.bridge
    if bridge.simulated:
        pdf.text(_("Simulated data: this is not a real bridge."), note=True)
    action = verdict.next_action
    advice = _("Next: %(action)s") % {"action": in_words(action.text)} if action else ""
    pdf.banner(verdict.state, verdict.sentence, advice)
    pdf.facts(_key_facts(verdict))
    found = [reason for reason in verdict.reasons if reason.basis == Basis.FOUND]
    others = [reason for reason in verdict.reasons if reason.basis != Basis.FOUND]
    is_short = is_crowded(verdict)
    pdf.heading(_("Found by inspections, sensors and the register"))
    pdf.text("" if found else _("Nothing that needs attention is on record."))
    _write_reasons(pdf, found, is_short)
    if others:
        pdf.heading(_("Only predicted"))
        _write_reasons(pdf, others, is_short)
    if verdict.gaps:
        pdf.heading(_("Not known"))
        pdf.bullets(f"{capfirst(gap.headline)}." for gap in verdict.gaps[:_MOST_GAPS])
    _write_work(pdf, verdict)


def is_crowded(verdict: Verdict) -> bool:
    return _room_left(verdict) < 0


def _room_left(verdict: Verdict) -> int:
    lengths = (len(each.text + each.note) + _CHARACTERS_FOR_A_ROW for each in verdict.reasons)
    return _ROOM_IN_CHARACTERS - sum(lengths)


def _split_work(verdict: Verdict) -> tuple[list[WorkItem], list[WorkItem]]:
    """What the first page has room for, and the rest."""
    work = list(verdict.facts.bridge.work.filter(state__in=OPEN).order_by(*GRAVEST_FIRST))
    count = _LEAST_WORK + max(_room_left(verdict), 0) // (2 * _CHARACTERS_FOR_A_ROW)
    return work[:count], work[count:]


def _key_facts(verdict: Verdict) -> dict[str, Any]:
    facts, bridge = verdict.facts, verdict.facts.bridge
    rating = next((result for result in facts.results if result.kind == "rating"), None)
    posted = bridge.posted_limit_t
    lines = {
        _("Load rating"): in_words(rating.typed_answer.summary)
        if rating
        else _("Not rated: the bridge has no structural model."),
        _("Posted limit"): None if posted is None else f"{rounded(posted)} t",
        _("Last inspected"): _last_inspection(verdict),
        _("Register's warnings"): capfirst(", ".join(bridge.warning_labels)),
    }
    if facts.plan["not_assessed"]:
        reason = _("It could not be worked out: %(not_assessed)s.") % facts.plan
        lines[_("Next inspection")] = in_words(reason)

    for due_on, title in facts.coming_visits():
        when = due(due_on)
        if due_on == facts.plan["next_inspection_due"] and title.startswith("principal"):
            when = f"{when}. {in_words(facts.plan['governed_by'] or '')}"
        lines[_("Next %(visit)s") % {"visit": title}] = when
    return lines


def _last_inspection(verdict: Verdict) -> str:
    """A rating is told with its date, as it may be older than what is known now."""
    bridge, day = verdict.facts.bridge, verdict.facts.last_inspected_on
    parts = [f"{day}." if day else _("No inspection is on record.")]
    if bridge.condition:
        words = {
            "condition": bridge.get_condition_display().lower(),
            "rating": bridge.lowest_rating,
            "day": bridge.rated_on,
        }
        sentence = _("Its condition was rated %(condition)s, %(rating)s of 9.")
        if bridge.rated_on not in (None, day):
            sentence = _("On %(day)s its condition was rated %(condition)s, %(rating)s of 9.")
        parts.append(sentence % words)
    return " ".join(parts)


def severity_cell(reason: Reason) -> Marked:
    return Marked(reason.severity, str(Severity(reason.severity).label))


def full_text(reason: Reason) -> str:
    assumed = _("Its inputs are assumed.") if reason.basis == Basis.ASSUMED else ""
    return " ".join(filter(None, (in_words(reason.text), assumed, reason.note)))


def _write_reasons(pdf: Pdf, reasons: list[Reason], is_short: bool) -> None:
    rows = [
        (
            severity_cell(reason),
            capfirst(reason.headline) if is_short else full_text(reason),
            _standing(reason),
        )
        for reason in reasons
    ]
    pdf.table((), (1.15, 7, 1.85), rows)


def _standing(reason: Reason) -> str:
    if reason.alert is None:
        return _("No alert")
    if not reason.alert.is_open:
        return _("Alert closed")
    day = reason.alert.opened_at.astimezone(reason.alert.authority.zone).date()
    return _("Alert of %(day)s") % {"day": day}


def _write_work(pdf: Pdf, verdict: Verdict) -> None:
    work, further = _split_work(verdict)
    pdf.heading(_("Recommended work"))
    pdf.text("" if work else _("No work is proposed or planned."))
    _write_work_table(pdf, work)
    if more := len(further):
        sentence = ngettext(
            "%(count)s more item is listed further on.",
            "%(count)s more items are listed further on.",
            more,
        )
        pdf.text(sentence % {"count": more})


def write_further_work(pdf: Pdf, verdict: Verdict) -> None:
    if further := _split_work(verdict)[1]:
        pdf.heading(_("Further work"))
        _write_work_table(pdf, further)


def _write_work_table(pdf: Pdf, work: list[WorkItem]) -> None:
    rows = [
        (item.title, item.get_priority_display(), _when(item), money(item.expected_cost))
        for item in work
    ]
    pdf.table((_("Work"), _("Priority"), _("When"), _("Cost")), (5.6, 1.1, 2.1, 1.2), rows)


def _when(item: WorkItem) -> str:
    if item.planned_year:
        return _("Planned for %(year)s") % {"year": item.planned_year}
    if item.due_on is None or item.due_on <= today():
        return _("Now")
    return _("By %(day)s") % {"day": predicted(item.due_on)}
