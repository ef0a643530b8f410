"""The body of a report: the drawing, photos, charts, defects and each component's results."""

from django.db.models import BooleanField, ExpressionWrapper, Q
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from assessments.method import LifeAnswer
from assessments.pages.component import dose_chart
from assessments.pages.fatigue import damage_chart
from assessments.pages.prestress import prestress_chart
from assessments.templatetags.water import water_note
from inspections.models import Photo
from inspections.models.visit import in_force
from kingpost.drawing.style import State
from kingpost.pages.sensor_charts import moisture_chart
from kingpost.reports import first_page
from kingpost.verdict import Verdict
from kingpost.verdict.states import ComponentState
from web.charts import Chart
from web.pdf import Marked, Pdf
from web.templatetags.figures import in_words

_MOST_PHOTOS = 6
_MOST_CHARTS = 4
_LEAST_SHARE_CHARTED = 0.01


def write(pdf: Pdf, verdict: Verdict) -> None:
    if first_page.is_crowded(verdict):
        pdf.heading(_("Each reason in full"))
        rows = [
            (
                first_page.severity_cell(reason),
                first_page.full_text(reason),
                in_words(reason.advice),
            )
            for reason in verdict.reasons
        ]
        pdf.table((_("Severity"), _("What is known"), _("What to do")), (1.15, 5.5, 3.35), rows)
    first_page.write_further_work(pdf, verdict)
    pdf.heading(_("The structure"))
    pdf.picture(verdict.drawing.svg, most_height_mm=110)
    _write_photos(pdf, verdict)
    if charts := _charts(verdict):
        pdf.heading(_("Over time"))
        for chart, caption in charts:
            pdf.chart(chart, caption, height_mm=52)
    _write_defects(pdf, verdict)
    _write_components(pdf, verdict)


def _write_photos(pdf: Pdf, verdict: Verdict) -> None:
    """Of approved visits: those of open defects, the newest first, and then general views."""
    facts = verdict.facts
    of_defects = [pk for defect in facts.defects for pk in defect.findings]
    approved = Photo.objects.filter(inspection__in=in_force().filter(bridge=facts.bridge))
    telling = approved.filter(Q(finding__in=of_defects) | Q(finding=None))
    newest = telling.select_related("inspection", "finding__component").order_by(
        ExpressionWrapper(Q(finding=None), BooleanField()),
        "-inspection__inspected_at",
        "created_at",
    )
    if photos := list(newest[:_MOST_PHOTOS]):
        pdf.heading(_("Photos"))
        pdf.photos((photo.image, _caption(photo)) for photo in photos)


def _caption(photo: Photo) -> str:
    parts = [str(photo.inspection.inspected_on)]
    if finding := photo.finding:
        where = (finding.component.name if finding.component else "", finding.location)
        parts.append(", ".join(filter(None, (str(finding), *where))))
    return ". ".join(filter(None, (*parts, photo.caption)))


def _charts(verdict: Verdict) -> list[tuple[Chart, str]]:
    """The moisture, and then the components with the gravest state."""
    facts, charts = verdict.facts, []
    if moisture := moisture_chart(facts.bridge, [sensor for sensor, _health in facts.sensors]):
        charts.append((moisture, _("Measured moisture, as daily means.")))
    kinds = (
        (dose_chart, _("%(part)s: the dose of warmth and wetness, and where decay may begin.")),
        (damage_chart, _("%(part)s: fatigue damage, so far and as forecast.")),
        (prestress_chart, _("%(part)s: pre-stress, as measured and as forecast.")),
    )
    for each in filter(_is_worth_a_chart, verdict.components):
        for chart_of, caption in kinds:
            if len(charts) < _MOST_CHARTS and (chart := chart_of(each.component)):
                charts.append((chart, caption % {"part": each.component.name}))
    return charts


def _is_worth_a_chart(each: ComponentState) -> bool:
    """A sound component that has used none of its life would show only a line along zero."""
    answers = [result.typed_answer for result in each.results]
    if each.state != State.SOUND:
        return bool(answers)
    return any(
        not isinstance(answer, LifeAnswer) or (answer.share_used or 0) >= _LEAST_SHARE_CHARTED
        for answer in answers
    )


def _write_defects(pdf: Pdf, verdict: Verdict) -> None:
    pdf.heading(_("Open defects"))
    pdf.text("" if verdict.facts.defects else _("No approved inspection has left a defect open."))
    rows = [
        (
            defect.component.name if defect.component else _("The bridge"),
            str(defect),
            defect.get_severity_display() or _("Not rated"),
            defect.opened_on,
            defect.last_seen_on,
            defect.recommended_action,
        )
        for defect in verdict.facts.defects
    ]
    header = (_("Where"), _("What"), _("Severity"), _("Found"), _("Last seen"), _("Advice"))
    pdf.table(header, (2, 2.4, 1.1, 1.25, 1.25, 2.4), rows)


def _write_components(pdf: Pdf, verdict: Verdict) -> None:
    rows = []
    for each in verdict.components:
        if each.state == State.UNKNOWN and not each.results:
            continue
        results = []
        for result in each.results:
            if note := water_note(result, verdict.facts.open_alerts):
                results.append(note)
            results.append(f"{capfirst(result.method.label)}: {result.typed_answer.summary}")
        name = f"{each.component.code} {each.component.name}"
        rows.append((name, Marked(each.state, each.why), in_words("\n".join(results))))
    if verdict.components:
        pdf.heading(_("Components"))
    pdf.table((_("Component"), _("State"), _("Results")), (2.2, 2, 5.8), rows)
    if unrated := [part.name for part in verdict.unrated]:
        pdf.text(_("The state of these is not known: %(parts)s.") % {"parts": "; ".join(unrated)})
    if advice := verdict.facts.plan["advice"]:
        pdf.heading(_("For the next inspection"))
        pdf.bullets(map(in_words, advice))
