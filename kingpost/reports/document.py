"""A bridge's report: its first page, its evidence, a block to sign, and an annexe of sheets."""

from dataclasses import dataclass
from datetime import date

from django.utils.translation import gettext as _

from assessments.methods import rating
from assessments.rating.documents import add_rating
from assessments.rating.presentation import ShownRating
from assessments.sheets import sheet_of
from kingpost.reports import climate, evidence, first_page, limits
from kingpost.verdict import Verdict
from web.labels import choice_label
from web.pdf import Pdf, Signer


@dataclass(frozen=True)
class Issue:
    """What makes a report an issued one."""

    number: int
    day: date
    prepared_by: str
    checked_by: str
    remarks: str


def report(verdict: Verdict, issue: Issue | None = None) -> Pdf:
    """Without an issue it is a draft, and every page says so."""
    bridge = verdict.facts.bridge
    head = [bridge.authority, bridge, _("Draft: not issued")]
    if issue:
        head[-1] = _("Report %(number)s, issued on %(day)s") % vars(issue)
    if bridge.simulated:
        head.append(_("Simulated data"))
    pdf = Pdf(str(bridge), " · ".join(map(str, head)), _subtitle(verdict))
    first_page.write(pdf, verdict)
    pdf.page_break()
    if issue and issue.remarks:
        pdf.heading(_("The engineer's remarks"))
        pdf.text(issue.remarks)
    evidence.write(pdf, verdict)
    climate.write(pdf, verdict)
    _write_rating(pdf, verdict)
    limits.write(pdf, verdict)
    _write_signatures(pdf, issue)
    _write_annexe(pdf, verdict)
    return pdf


def _subtitle(verdict: Verdict) -> str:
    bridge, as_of = verdict.facts.bridge, verdict.facts.plan["as_of"]
    parts = [_("Assessment as of %(day)s") % {"day": as_of} if as_of else _("Not assessed yet")]
    parts += [choice_label(each) for each in (bridge.material, bridge.system) if each]
    if bridge.year_built:
        parts.append(_("Built in %(year)s") % {"year": bridge.year_built})
    if bridge.crosses:
        parts.append(_("Crosses %(what)s") % {"what": bridge.crosses})
    return " · ".join(filter(None, [*parts, bridge.road]))


def _write_rating(pdf: Pdf, verdict: Verdict) -> None:
    bridge = verdict.facts.bridge
    result = bridge.results.filter(kind=rating.KIND).first() if bridge.structure else None
    if shown := result and ShownRating.current(result):
        pdf.heading(_("Load rating"))
        add_rating(pdf, shown)


def _write_signatures(pdf: Pdf, issue: Issue | None) -> None:
    prepared, checked = Signer(_("Prepared by")), Signer(_("Checked by"))
    if issue:
        prepared = prepared._replace(name=issue.prepared_by, day=issue.day.isoformat())
        checked = checked._replace(name=issue.checked_by)
    pdf.heading(_("Responsibility"))
    pdf.signatures([prepared, checked])


def _write_annexe(pdf: Pdf, verdict: Verdict) -> None:
    """The bridge's own sheets first, and then each component's."""
    results = verdict.facts.bridge.results.select_related("component")
    in_order = sorted(results, key=lambda r: (r.component.code if r.component else "", r.kind))
    sheets = [(result.component, sheet) for result in in_order if (sheet := sheet_of(result))]
    if not sheets:
        return
    pdf.page_break()
    pdf.heading(_("Annexe: calculation sheets"))
    shown = None
    for part, sheet in sheets:
        title = f"{part.code} {part.name}" if part else _("The bridge as a whole")
        if title != shown:
            pdf.heading(shown := title, 2)
        pdf.sheet(sheet)
