"""The sentences at the head of a visit's report. They never say more is well than was seen."""

from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.catalogue import Severity
from inspections.models import Finding
from inspections.reports.facts import DAMP_PERCENT, VisitFacts
from inspections.reports.wording import rating_name, says_sound, what, where

_POOR_RATING, _CRITICAL_RATING = 4, 2
_STATES = ("sound", "unknown", "warning", "critical")


class Statement(NamedTuple):
    state: str
    text: str


def state_of(severity: str) -> str:
    if severity == Severity.CRITICAL:
        return "critical"
    return "unknown" if severity == Severity.LOW else "warning"


def _state_of_finding(finding: Finding) -> str:
    state = state_of(finding.severity)
    return "warning" if state == "unknown" and finding.shows_decay else state


def summary(facts: VisitFacts) -> tuple[str, str, str]:
    """The gravest state, the sentence that gives it, and the other sentences."""
    statements = [_of_findings(facts), *_of_the_rest(facts)]
    gravest = max(statements, key=lambda each: _STATES.index(each.state))
    if gravest.state == "unknown":
        gravest = Statement("unknown", statements[0].text)
    others = [each.text for each in statements if each.text != gravest.text]
    return gravest.state, gravest.text, " ".join(others)


def _of_findings(facts: VisitFacts) -> Statement:
    if not facts.damage:
        is_sound = facts.findings and all(says_sound(f) or f.resolved for f in facts.findings)
        state = "sound" if is_sound else "unknown"
        return Statement(state, _("The visit recorded no defect."))
    first = facts.damage[0]
    critical = sum(each.severity == Severity.CRITICAL for each in facts.damage)
    count = critical or len(facts.damage)
    if critical:
        sentence = ngettext(
            "A critical defect was found: %(what)s at %(where)s.",
            "%(count)s critical defects were found, among them %(what)s at %(where)s.",
            count,
        )
    else:
        sentence = ngettext(
            "One defect was found: %(what)s at %(where)s.",
            "%(count)s defects were found. The gravest is %(what)s at %(where)s.",
            count,
        )
    state = max(map(_state_of_finding, facts.damage), key=_STATES.index)
    words = {"count": count, "what": what(first).lower(), "where": where(first)}
    return Statement(state, sentence % words)


def _of_the_rest(facts: VisitFacts) -> list[Statement]:
    statements = []

    def count_in(state: str, count: int, sentence: str) -> None:
        if count:
            statements.append(Statement(state, sentence % {"count": count, "limit": DAMP_PERCENT}))

    lowest = facts.inspection.lowest_rating
    if lowest is not None and lowest <= _POOR_RATING:
        state = "critical" if lowest <= _CRITICAL_RATING else "warning"
        words = {"rating": rating_name(lowest)}
        statements.append(Statement(state, _("The lowest rating is %(rating)s.") % words))
    count = len(facts.unsound)
    count_in("warning", count, ngettext(
        "One measurement shows unsound wood.", "%(count)s measurements show unsound wood.", count
    ))  # fmt: skip
    count = len(facts.damp)
    count_in("warning", count, ngettext(
        "One moisture reading is above %(limit)s %%.",
        "%(count)s moisture readings are above %(limit)s %%.",
        count,
    ))  # fmt: skip
    if earlier := facts.unanswered_defects:
        count_in(state_of(earlier[0].severity), len(earlier), ngettext(
            "One earlier defect was not reported on, and stays open.",
            "%(count)s earlier defects were not reported on, and stay open.",
            len(earlier),
        ))  # fmt: skip
    count = sum(alert.severity == "critical" for alert in facts.alerts)
    count_in("critical", count, ngettext(
        "A critical alert was open at the time of the visit.",
        "%(count)s critical alerts were open at the time of the visit.",
        count,
    ))  # fmt: skip
    count = len(facts.alerts) - count
    count_in("warning", count, ngettext(
        "A warning was open at the time of the visit.",
        "%(count)s warnings were open at the time of the visit.",
        count,
    ))  # fmt: skip
    count = len(facts.unrecorded)
    count_in("unknown", count, ngettext(
        "Nothing is recorded of one component.",
        "Nothing is recorded of %(count)s components.",
        count,
    ))  # fmt: skip
    return statements
