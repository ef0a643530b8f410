"""The yearly report in words, tables and charts. The page and the PDF show the same."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.utils.dates import MONTHS_3
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from kingpost.yearly.condition import OLD_AFTER_YEARS, Conditions
from kingpost.yearly.figures import BudgetEffect, WorkSum, YearlyFigures
from web import charts
from web.labels import choice_label
from web.templatetags.figures import figure, money, percent


@dataclass(frozen=True)
class Table:
    header: Sequence[str]
    rows: list[Sequence[Any]]


@dataclass
class Section:
    title: str
    sentences: list[str] = field(default_factory=list)  # the first also stands in the summary
    chart: charts.Chart | None = None
    caption: str = ""
    tables: list[Table] = field(default_factory=list)

    def say(self, words: str, **values: Any) -> None:
        self.sentences.append(words % {name: figure(value) for name, value in values.items()})

    def table(self, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        if listed := list(rows):
            self.tables.append(Table(header, listed))


def _counts(own: Conditions) -> tuple[Any, ...]:
    share = percent(own.poor / own.rated, 1) if own.rated else None
    return own.good, own.fair, own.poor, own.not_rated, share


def condition_section(figures: YearlyFigures) -> Section:
    section, found = Section(_("Condition")), figures.condition
    now = found.years[-1]
    if not now.rated:
        section.say(_("No bridge has a condition rating, so the stock's condition is not known."))
        return section
    words = ngettext(
        "Of %(rated)s rated bridges, %(poor)s is poor, which is %(share)s.",
        "Of %(rated)s rated bridges, %(poor)s are poor, which is %(share)s.",
        now.poor,
    )
    section.say(words, rated=now.rated, poor=now.poor, share=percent(now.poor / now.rated, 1))
    if len(found.years) > 1:
        words, before = _("A year before, it was %(poor)s of %(rated)s."), found.years[-2]
        section.say(words, poor=before.poor, rated=before.rated)
        words = _("Bridges that became poor: %(worse)s. Bridges that ceased to be: %(better)s.")
        section.say(words, worse=found.became_poor, better=found.no_longer_poor)
    if count := now.not_rated:
        words = ngettext("%(n)s bridge has no rating.", "%(n)s bridges have no rating.", count)
        section.say(words, n=count)
    if count := found.old_ratings:
        words = ngettext(
            "%(n)s rating is more than %(years)s years old, and may no longer hold.",
            "%(n)s ratings are more than %(years)s years old, and may no longer hold.",
            count,
        )
        section.say(words, n=count, years=OLD_AFTER_YEARS)
    names = {"good": _("Good"), "fair": _("Fair"), "poor": _("Poor")}
    if len(found.years) > 1:
        lines = [
            charts.line(label, [(each.year, getattr(each, name)) for each in found.years])
            for name, label in names.items()
        ]
        section.chart = charts.chart(_("Bridges"), lines, x="Year", from_zero=True)
        section.caption = _("Good, fair and poor bridges, by their last rating at each year's end")
    else:
        points = [(label, getattr(now, name)) for name, label in names.items()]
        line = charts.line(_("Rated bridges"), points)
        section.chart = charts.chart(_("Bridges"), [line], bars=True, from_zero=True)
        section.caption = _("Good, fair and poor bridges, by their last rating")
    header = (*names.values(), _("Not rated"), _("Poor, of the rated"))
    commonest = sorted(found.materials.items(), key=lambda pair: (-pair[1].rated, pair[0]))
    section.table(
        (_("Material"), *header),
        [(choice_label(name) or _("Not stated"), *_counts(own)) for name, own in commonest],
    )
    section.table((_("Year"), *header), [(str(each.year), *_counts(each)) for each in found.years])
    return section


def inspections_section(figures: YearlyFigures) -> Section:
    section, done = Section(_("Inspections done")), figures.inspections
    if count := sum(done.by_month):
        words = ngettext(
            "%(n)s visit was made and approved, which covered %(visited)s of %(all)s bridges.",
            "%(n)s visits were made and approved, which covered %(visited)s of %(all)s bridges.",
            count,
        )
        section.say(words, n=count, visited=done.bridges, all=figures.bridges)
        months = [str(name).capitalize() for name in MONTHS_3.values()]
        line = charts.line(_("Approved visits"), zip(months, done.by_month, strict=True))
        section.chart = charts.chart(_("Visits"), [line], bars=True, from_zero=True)
        section.caption = _("Approved visits in each month")
    else:
        section.say(_("Kingpost has no approved visit from this year."))
    section.say(_("The year before had %(n)s."), n=done.year_before)
    if count := done.only_in_register:
        words = ngettext(
            "An imported register gives an inspection in this year for %(n)s other bridge.",
            "An imported register gives an inspection in this year for %(n)s other bridges.",
            count,
        )
        section.say(words, n=count)
    if figures.today:
        words = _("Bridges overdue today: %(overdue)s. Bridges never inspected: %(never)s.")
        section.say(words, overdue=figures.today.overdue, never=figures.today.never_inspected)
    kinds = sorted(done.by_kind.items(), key=lambda pair: (-pair[1], pair[0]))
    section.table((_("Kind of visit"), _("Visits")), [(choice_label(k), n) for k, n in kinds])
    return section


def total_of(sums: dict[str, WorkSum]) -> WorkSum:
    return WorkSum(
        items=sum(each.items for each in sums.values()),
        cost=sum(each.cost for each in sums.values()),
        without_cost=sum(each.without_cost for each in sums.values()),
    )


def known_cost(work: WorkSum) -> str:
    """Work with no cost is not free."""
    if not work.without_cost:
        return money(work.cost)
    if work.without_cost == work.items:
        return _("not known")
    return _("at least %(cost)s") % {"cost": money(work.cost)}


def _work_table(section: Section, title: str, sums: dict[str, WorkSum]) -> None:
    rows = [
        (choice_label(name), w.items, known_cost(w), w.without_cost) for name, w in sums.items()
    ]
    section.table((title, _("Work items"), _("Cost"), _("Items with no cost")), rows)


def completed_section(figures: YearlyFigures) -> Section:
    section, total = Section(_("Work done")), total_of(figures.completed)
    if total.items:
        words = ngettext(
            "%(n)s work item was completed, and its cost is %(cost)s.",
            "%(n)s work items were completed, and their cost is %(cost)s.",
            total.items,
        )
        section.say(words, n=total.items, cost=known_cost(total))
    else:
        section.say(_("No work is recorded as completed in this year."))
    _work_table(section, _("Kind of work"), figures.completed)
    return section


def backlog_section(figures: YearlyFigures) -> Section:
    section, total = Section(_("Backlog")), total_of(figures.backlog)
    if not total.items:
        section.say(_("Kingpost has no record of work that was due and not done."))
        return section
    words = ngettext(
        "%(n)s work item is due by the year's end and not done, and its cost is %(cost)s.",
        "%(n)s work items are due by the year's end and not done, and their cost is %(cost)s.",
        total.items,
    )
    section.say(words, n=total.items, cost=known_cost(total))
    if critical := figures.backlog.get("critical"):
        words = ngettext(
            "%(n)s of them is critical.", "%(n)s of them are critical.", critical.items
        )
        section.say(words, n=critical.items)
    if total.without_cost:
        unit, points = _("Work items"), {name: w.items for name, w in figures.backlog.items()}
    else:
        unit, points = _("Cost"), {name: round(w.cost) for name, w in figures.backlog.items()}
    line = charts.line(_("Backlog"), [(choice_label(name), y) for name, y in points.items()])
    section.chart = charts.chart(unit, [line], bars=True, from_zero=True)
    section.caption = _("The backlog by priority")
    _work_table(section, _("Priority"), figures.backlog)
    return section


def _budget_row(budget: BudgetEffect) -> tuple[Any, ...]:
    first, last = budget.years[0], budget.years[-1]
    name = _("%(name)s, adopted") % {"name": budget.name} if budget.adopted else budget.name
    return (
        name,
        f"{first.year}–{last.year}",
        money(sum(year.budget for year in budget.years)),
        money(sum(year.spent for year in budget.years)),
        money(last.backlog_cost),
        percent(budget.risk_avoided),
    )


def budget_section(figures: YearlyFigures) -> Section:
    section = Section(_("The budget's effect"))
    if not figures.budgets:
        section.say(_("No budget has been tried, so its effect is not known."))
        return section
    budget = figures.budgets[0]
    first, last = budget.years[0], budget.years[-1]
    section.say(
        _(
            "With the budget “%(name)s”, the backlog is predicted to cost %(start)s at the end of "
            "%(first)s, and %(end)s at the end of %(last)s."
        ),
        name=budget.name,
        start=money(first.backlog_cost),
        first=str(first.year),
        end=money(last.backlog_cost),
        last=str(last.year),
    )
    if count := budget.without_cost:
        words = ngettext(
            "That leaves out %(n)s work item, which has no cost.",
            "That leaves out %(n)s work items, which have no cost.",
            count,
        )
        section.sentences[0] += " " + words % {"n": figure(count)}
    if budget.risk_avoided is not None:
        words = _("It avoids %(share)s of the risk of doing no work.")
        section.say(words, share=percent(budget.risk_avoided))
    if budget.critical_shortfall:
        words = _("Its first year is %(amount)s short of what the critical work costs.")
        section.say(words, amount=money(budget.critical_shortfall))
    if count := budget.critical_left_out:
        words = ngettext(
            "%(n)s critical item is done in no year.",
            "%(n)s critical items are done in no year.",
            count,
        )
        section.say(words, n=count)
    if not budget.adopted:
        section.say(_("No budget has been adopted. This is the newest that was tried."))
    section.say(_("It was worked out on %(day)s, from the work known then."), day=budget.solved_on)
    lines = [
        charts.line(each.name, [(year.year, round(year.backlog_cost)) for year in each.years])
        for each in figures.budgets
    ]
    section.chart = charts.chart(_("Cost of the backlog"), lines, x="Year", from_zero=True)
    section.caption = _("The predicted backlog at each year's end, with each budget")
    header = (_("Budget"), _("Years"), _("Money"), _("Spent"), _("Last backlog"), _("Risk avoided"))
    section.table(header, map(_budget_row, figures.budgets))
    return section


def alerts_section(figures: YearlyFigures) -> Section:
    section = Section(_("Alerts"))
    if today := figures.today:
        words = _("Critical alerts open today: %(critical)s. Warnings open today: %(warnings)s.")
        section.say(words, critical=today.open_critical_alerts, warnings=today.open_warnings)
    words = _("Alerts raised in the year: %(raised)s. Alerts that ended: %(ended)s.")
    section.say(words, raised=figures.alerts_raised, ended=figures.alerts_ended)
    if today and (count := today.not_fully_assessed):
        words = ngettext(
            "%(n)s bridge is not fully assessed, and may lack alerts for that reason.",
            "%(n)s bridges are not fully assessed, and may lack alerts for that reason.",
            count,
        )
        section.say(words, n=count)
    return section
