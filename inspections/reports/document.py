"""Lays a visit's report out: what was found, the evidence for it, and who answers for it."""

from collections.abc import Iterable
from datetime import datetime

from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from bridges.models import Component
from core.models import User
from inspections.catalogue import Severity
from inspections.condition import condition_history
from inspections.follow_up import place_of
from inspections.guidance import RATED_PARTS, RATING_MEANINGS, SEVERITY_MEANINGS
from inspections.models import Finding, Inspection, Measurement
from inspections.reports import wording
from inspections.reports.facts import NumberedPhoto, VisitFacts, grade
from inspections.reports.summary import state_of, summary
from inspections.reports.wording import details, measured_value, rating_name, what, where
from web.labels import choice_label
from web.pdf import Marked, Pdf, Signer
from web.templatetags.figures import day_or_time

_HISTORY_ROWS = 10


def report(inspection: Inspection, *, is_working_copy: bool = False) -> Pdf:
    bridge, facts = inspection.bridge, VisitFacts(inspection)
    standing = _("Not approved")
    if inspection.status == Inspection.Status.APPROVED:
        standing = _("Approved on %(day)s") % {"day": _day(inspection, inspection.approved_at)}
    head = [inspection.authority, bridge, inspection, standing]
    if is_working_copy:
        head.append(_("Working copy"))
    if bridge.simulated:
        head.append(_("Simulated data"))
    pdf = Pdf(str(bridge), " · ".join(map(str, head)), str(inspection))
    _write_standing(pdf, inspection, is_working_copy)
    pdf.banner(*summary(facts))
    _write_circumstances(pdf, inspection)
    _write_damage(pdf, facts)
    _write_what_stays_open(pdf, facts)
    _write_ratings(pdf, facts)
    _write_components(pdf, facts)
    _write_measurements(pdf, facts)
    if facts.photos:
        pdf.heading(_("Photos"))
        pdf.photos((each.photo.image, _caption(inspection, each)) for each in facts.photos)
    _write_history(pdf, inspection)
    _write_responsibility(pdf, facts)
    return pdf


def _day(inspection: Inspection, moment: datetime | None) -> str:
    return timezone.localdate(moment, inspection.authority.zone).isoformat() if moment else ""


def _write_standing(pdf: Pdf, inspection: Inspection, is_working_copy: bool) -> None:
    statuses: dict[str, str] = {
        Inspection.Status.DRAFT: _("Not approved: this is a draft."),
        Inspection.Status.SUBMITTED: _("Not approved: this visit waits for an engineer."),
        Inspection.Status.RETURNED: _("Not approved: an engineer has returned this visit."),
    }
    notes = [statuses.get(inspection.status, ""), inspection.return_reason]
    if inspection.bridge.simulated:
        notes.insert(0, _("Simulated data: this is not a real bridge."))
    if is_working_copy:
        notes.append(_("This is a working copy, made today. It is not the report that is kept."))
    if original := inspection.amends:
        day = {"day": _day(original, original.approved_at)}
        notes.append(_("This corrects the report that was approved on %(day)s.") % day)
    if newer := inspection.superseded_by:
        day = {"day": _day(newer, newer.approved_at)}
        notes.append(_("Replaced by the amendment that was approved on %(day)s.") % day)
    for note in notes:
        pdf.text(note, note=True)


def _write_circumstances(pdf: Pdf, inspection: Inspection) -> None:
    bridge = inspection.bridge
    built_as = [choice_label(each) for each in (bridge.material, bridge.system) if each]
    pdf.facts(
        {
            _("Inspected"): day_or_time(inspection.inspected_at, inspection.authority.zone),
            _("Inspector"): inspection.inspector or _name(inspection.submitted_by),
            _("Weather"): inspection.weather,
            _("Structure"): ", ".join(built_as),
            _("Road"): bridge.road,
            _("Crosses"): bridge.crosses,
        },
        columns=2,
    )
    if inspection.note:
        pdf.heading(_("The inspector's summary"))
        pdf.text(inspection.note)


def _severity(severity: str) -> Marked:
    return Marked(state_of(severity), str(Severity(severity).label) if severity else _("Not rated"))


def _trend(facts: VisitFacts, finding: Finding) -> str:
    earlier = facts.earlier_defects.get(place_of(finding))
    if earlier is None:
        return _("New")
    pairs = [
        (grade(finding.severity), grade(earlier.severity)),
        (finding.decay_rating, earlier.decay_rating),
    ]
    changes = [now - before for now, before in pairs if now and before]
    if any(change > 0 for change in changes):
        sentence = _("Worse. Known since %(day)s.")
    elif any(changes):
        sentence = _("Rated lower. Known since %(day)s.")
    elif changes:
        sentence = _("As before. Known since %(day)s.")
    else:
        sentence = _("Known since %(day)s.")
    return sentence % {"day": earlier.defect.opened_on}


def _write_damage(pdf: Pdf, facts: VisitFacts) -> None:
    if not facts.damage:
        return
    pdf.heading(_("Defects found, gravest first"))
    rows = []
    for number, finding in enumerate(facts.damage, 1):
        lines = details(finding, with_action=False)
        if shown := [str(each.number) for each in facts.photos if each.defect_number == number]:
            sentence = ngettext("See photo %(numbers)s.", "See photos %(numbers)s.", len(shown))
            lines.append(sentence % {"numbers": ", ".join(shown)})
        named = f"{what(finding)}\n{where(finding)}"
        rows.append(
            (number, _severity(finding.severity), named, " ".join(lines), _trend(facts, finding))
        )
    header = (_("No."), _("Severity"), _("What and where"), _("Details"), _("History"))
    pdf.table(header, (0.5, 1.25, 2.8, 3.9, 1.75), rows)
    advised = [
        (number, _severity(finding.severity), where(finding), finding.recommended_action)
        for number, finding in enumerate(facts.damage, 1)
        if finding.recommended_action
    ]
    if advised:
        pdf.heading(_("What the inspector recommends"))
        header_of_advice = (_("No."), _("Severity"), _("Where"), _("Action"))
        pdf.table(header_of_advice, (0.5, 1.25, 2.8, 5.65), advised)


def _write_what_stays_open(pdf: Pdf, facts: VisitFacts) -> None:
    if facts.unanswered_defects:
        pdf.heading(_("Earlier defects that this visit did not report on"))
        rows = [
            (_severity(each.severity), each.defect.get_deficiency_display(), where(each.defect),
             each.last_seen_on)
            for each in facts.unanswered_defects
        ]  # fmt: skip
        pdf.table(
            (_("Severity"), _("What"), _("Where"), _("Last seen")), (1.3, 2.8, 4.4, 1.7), rows
        )
    if facts.alerts:
        pdf.heading(_("Alerts that were open at the time of the visit"))
        alerts = [
            (Marked(each.severity, choice_label(each.severity)), each.title,
             _names([each.component]) if each.component else _("Whole bridge"), each.basis,
             each.started_on)
            for each in facts.alerts
        ]  # fmt: skip
        header = (_("Severity"), _("What"), _("Where"), _("Basis"), _("Since"))
        pdf.table(header, (1.3, 2.8, 3.1, 1.3, 1.7), alerts)


def _write_ratings(pdf: Pdf, facts: VisitFacts) -> None:
    rows: list[tuple[object, ...]] = []
    for name, rating in facts.inspection.ratings.items():
        before = facts.ratings_before.get(name)
        earlier = None if before is None else rating_name(before)
        if rating is not None:
            rows.append(
                (RATED_PARTS[name], rating_name(rating), RATING_MEANINGS[rating][1], earlier)
            )
        elif earlier:
            rows.append(
                (RATED_PARTS[name], _("Not rated"), _("It keeps its last rating."), earlier)
            )
    if rows:
        pdf.heading(_("Ratings, from 0 (failed) to 9 (as new)"))
        pdf.table((_("Part"), _("Rating"), _("Meaning"), _("Before")), (1.8, 1.7, 5, 1.7), rows)


def _names(components: Iterable[Component]) -> str:
    return ", ".join(f"{part.name} ({part.code})" for part in components)


def _write_components(pdf: Pdf, facts: VisitFacts) -> None:
    """All that was looked at and is no defect, and all that was not looked at."""
    others = [each for each in facts.findings if not wording.is_damage(each)]
    doubted = {each.component_id for each in (*facts.damage, *facts.unsound, *facts.damp)}
    doubted |= {each.defect.component_id for each in facts.unanswered_defects}
    looked_at = {each.component_id for each in others if wording.says_sound(each)} - doubted
    sound = [part for part in facts.components if part.pk in looked_at]
    remarks = [
        (what(each), where(each), " ".join(details(each)))
        for each in others
        if each.resolved or each.note or each.recommended_action or each.moisture_percent
    ]
    if not (sound or remarks or facts.unrecorded):
        return
    pdf.heading(_("The rest of the bridge"))
    lists = {}
    if sound:
        lists[_("No defect found")] = Marked("sound", _names(sound))
    if facts.unrecorded:
        lists[_("Nothing recorded")] = Marked("unknown", _names(facts.unrecorded))
    pdf.facts(lists)
    pdf.table((_("What"), _("Where"), _("Details")), (1.8, 3.4, 5), remarks)


def _write_measurements(pdf: Pdf, facts: VisitFacts) -> None:
    def row(measured: Measurement) -> tuple[object, ...]:
        value: str | Marked = measured_value(measured)
        lines = wording.circumstances(measured)
        if measured in facts.unsound:
            value = Marked("warning", measured_value(measured))
            lines.insert(0, _("The wood is unsound."))
        elif measured in facts.damp:
            value = Marked("warning", measured_value(measured))
            lines.insert(0, _("The wood is damp."))
        before = facts.value_before(measured)
        earlier = f"{measured_value(before)}\n{before.inspection.inspected_on}" if before else None
        return where(measured), measured.get_method_display(), value, earlier, " ".join(lines)

    if facts.measurements:
        pdf.heading(_("Measurements"))
        header = (_("Where"), _("Method"), _("Value"), _("Before"), _("Remarks"))
        pdf.table(header, (2.8, 2, 1.3, 1.3, 2.8), map(row, facts.measurements))


def _caption(inspection: Inspection, numbered: NumberedPhoto) -> str:
    photo = numbered.photo
    parts = [_("Photo %(number)s.") % {"number": numbered.number}]
    if numbered.defect_number:
        parts.append(_("Defect %(number)s.") % {"number": numbered.defect_number})
    if photo.finding:
        parts.append(f"{what(photo.finding)}: {where(photo.finding)}.")
    parts.append(photo.caption)
    approved_at = inspection.approved_at
    if approved_at and photo.created_at > approved_at:
        parts.append(_("It arrived after the approval."))
    return " ".join(filter(None, parts))


def _write_history(pdf: Pdf, inspection: Inspection) -> None:
    history = condition_history(inspection.bridge)
    rows = [
        (
            entry["date"],
            choice_label(entry["condition"]) if entry["condition"] else None,
            None if entry["lowest_rating"] is None else rating_name(entry["lowest_rating"]),
            None if entry["health_index"] is None else round(entry["health_index"]),
            choice_label(entry["source"]),
        )
        for entry in history
        if entry["date"] <= inspection.inspected_on
    ]
    if rows:
        pdf.heading(_("Condition up to this visit"))
        header = (
            _("Date"), _("Condition"), _("Lowest rating"), _("Health index, of 100"), _("Source")
        )  # fmt: skip
        pdf.table(header, (1,) * len(header), rows[-_HISTORY_ROWS:])


def _name(actor: str) -> str:
    """Of a person. A token's holder is unknown, so that line is left for a pen."""
    user = User.objects.filter(username=actor).first()
    if user is None:
        return ""
    return user.get_full_name() or actor


def _write_responsibility(pdf: Pdf, facts: VisitFacts) -> None:
    inspection = facts.inspection
    used = {each.severity for each in facts.damage}
    used |= {each.severity for each in facts.unanswered_defects}
    scope = _(
        "This report says what was seen and measured on one visit. Calculated capacity and "
        "remaining life are in the bridge's own report."
    )
    meanings = [
        _("%(severity)s severity: %(meaning)s")
        % {"severity": each.label, "meaning": SEVERITY_MEANINGS[each]}
        for each in Severity
        if each in used
    ]
    corrections = _(
        "An approved visit is corrected only by an amendment, which has a report of its own. "
        "The visit's page in Kingpost shows whether there is one."
    )
    record = _("The visit's reference is %(id)s.")
    if inspection.approved_by:
        record = _("The visit's reference is %(id)s. Its approval is recorded under “%(actor)s”.")
    record %= {"id": inspection.pk, "actor": inspection.approved_by}
    pdf.heading(_("Scope and responsibility"))
    pdf.bullets([scope, *meanings, corrections, record])
    prepared_by = inspection.inspector or _name(inspection.submitted_by)
    checked_by = _name(inspection.approved_by)
    pdf.signatures([
        Signer(_("Prepared by"), prepared_by, _day(inspection, inspection.submitted_at)),
        Signer(_("Checked by"), checked_by, _day(inspection, inspection.approved_at)),
    ])  # fmt: skip
