"""Puts the yearly report together, and prints it."""

from dataclasses import dataclass

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from alerts.attention.entries import Entry, entries
from alerts.models import Ranking
from core.models import Authority
from kingpost.yearly import sections
from kingpost.yearly.figures import YearlyFigures, figures_of
from web.labels import choice_label
from web.pdf import Marked, Pdf, Signer
from web.templatetags.figures import figure, local_time

_BRIDGES_NAMED = 10


@dataclass(frozen=True)
class YearlyReport:
    authority: Authority
    figures: YearlyFigures
    sections: list[sections.Section]
    gravest: list[Entry]  # only in the report of the present year

    @property
    def title(self) -> str:
        return _("Yearly report %(year)s") % {"year": self.figures.year}

    @property
    def scope(self) -> str:
        count = self.figures.bridges
        return ngettext(
            "%(authority)s had %(count)s bridge in use on %(day)s.",
            "%(authority)s had %(count)s bridges in use on %(day)s.",
            count,
        ) % {"authority": self.authority, "count": figure(count), "day": self.figures.as_of}

    @property
    def cautions(self) -> list[str]:
        cautions = []
        if count := self.figures.simulated:
            words = ngettext(
                "%(count)s of the bridges is simulated.",
                "%(count)s of the bridges are simulated.",
                count,
            )
            cautions.append(words % {"count": figure(count)})
        if self.figures.today and self.figures.today.notice:
            cautions.append(self.figures.today.notice)
        return cautions

    @property
    def limits(self) -> list[str]:
        counted_at = local_time(self.figures.counted_at, self.authority.zone)
        return [
            _(
                "A bridge is good if its lowest rating is 7 to 9, fair at 5 or 6, and poor at 4 or "
                "less. A rating counts until the next one is given."
            ),
            _(
                "Every year's condition is that of the bridges in use today. A bridge that has "
                "been retired is left out of the earlier years too, and so is a year in which "
                "too few had a rating."
            ),
            _(
                "Amounts are in the authority's own currency. The backlog has today's costs and "
                "priorities, and leaves out work that has been dismissed or withdrawn."
            ),
            _(
                "A budget's effect is a prediction for the work that is known. Defects that have "
                "yet to be found will add to it. Risk is Kingpost's own index, not money."
            ),
            _("The figures were counted at %(time)s.") % {"time": counted_at},
        ]


def yearly_report(authority: Authority, year: int) -> YearlyReport:
    figures = figures_of(authority, year)
    ranked = Ranking.objects.filter(authority=authority)
    return YearlyReport(
        authority,
        figures,
        [
            sections.condition_section(figures),
            sections.alerts_section(figures),
            sections.inspections_section(figures),
            sections.completed_section(figures),
            sections.backlog_section(figures),
            sections.budget_section(figures),
        ],
        entries(ranked, _BRIDGES_NAMED) if figures.today else [],
    )


def printed(report: YearlyReport) -> Pdf:
    pdf = Pdf(report.title, f"{report.authority} · {report.title}", report.scope)
    for caution in report.cautions:
        pdf.text(caution, note=True)
    pdf.heading(_("In short"))
    pdf.facts({section.title: section.sentences[0] for section in report.sections})
    if report.gravest:
        pdf.heading(_("The bridges that most need attention today"))
        rows = [
            (
                str(entry.bridge),
                Marked(reason.severity, f"{choice_label(reason.severity)}, {reason.basis}"),
                reason.message,
            )
            for entry in report.gravest
            for reason in entry.reasons[:1]
        ]
        pdf.table((_("Bridge"), _("Severity"), _("Gravest reason")), (3, 2, 5), rows)
        pdf.page_break()
    for section in report.sections:
        pdf.heading(section.title)
        pdf.text(section.sentences[0])
        pdf.bullets(section.sentences[1:])
        pdf.chart(section.chart, section.caption, 48)
        for table in section.tables:
            pdf.table(table.header, (2, *[1.2] * (len(table.header) - 1)), table.rows)
    pdf.heading(_("How the figures were made"))
    pdf.bullets(report.limits)
    pdf.signatures([Signer(_("Prepared by")), Signer(_("Approved by"))])
    return pdf
