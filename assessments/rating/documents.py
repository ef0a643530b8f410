"""A rating and a permit as PDFs."""

from collections.abc import Sequence
from typing import Any

import msgspec
from django.utils.translation import gettext as _

from assessments.rating import permits
from assessments.rating.drawing.canvas import Picture
from assessments.rating.drawing.vehicle import vehicle_picture
from assessments.rating.models import Permit, SignedRating
from assessments.rating.presentation import ShownRating, factor_text
from calcs.sheet import Sheet
from web.pdf import Pdf
from web.templatetags.figures import figure, local_time


def _add_pictures(pdf: Pdf, pictures: Sequence[Picture]) -> None:
    for each in pictures:
        pdf.picture(each.svg, f"{each.title}. {each.description}", each.height_mm)


def add_rating(pdf: Pdf, shown: ShownRating) -> None:
    """All of a rating but its sheet."""
    answer = shown.answer
    pdf.banner(answer.state, answer.headline)
    pdf.facts(
        {
            _("Verdict"): answer.verdict.capitalize(),
            _("Rating factor"): factor_text(answer.rating_factor),
            _("As built"): factor_text(answer.as_built_rating_factor),
            _("Left unchecked"): "; ".join(answer.unchecked),
        }
    )
    for sentence in (*answer.faults, *answer.needs, *answer.notes):
        pdf.text(sentence, note=True)
    if load := shown.load_at():
        pdf.heading(_("Where the load stands: %(load)s") % {"load": load.load.name}, 2)
        pdf.text(" ".join(load.sentences))
        _add_pictures(pdf, load.pictures)
    header = _("Load"), _("Rating factor"), _("As built"), _("What governs")
    rows = [(row.load.name, row.factor, row.as_built, row.governs) for row in shown.loads]
    pdf.table(header, (3, 1.5, 1.5, 4), rows)
    pdf.heading(_("Members under the design traffic"), 2)
    _add_pictures(pdf, [*shown.utilisation_pictures, *shown.force_pictures])
    header = _("Member"), _("Utilisation"), _("Check"), _("As inspected")
    members = [(row.name, row.utilisation_text, row.check, row.found) for row in shown.members]
    pdf.table(header, (3, 1.5, 3, 4), members)


def signed_rating(signed: SignedRating, *, is_current: bool) -> Pdf:
    bridge = signed.bridge
    facts = {"name": signed.signed_by, "time": local_time(signed.signed_at, bridge.authority.zone)}
    signature = _("Signed by %(name)s on %(time)s.") % facts
    pdf = Pdf(
        _("Load rating: %(bridge)s") % {"bridge": bridge}, f"{bridge.authority} · {signature}"
    )
    if bridge.simulated:
        pdf.text(_("Simulated data: this is not a real bridge."), note=True)
    if not is_current:
        pdf.text(_("Out of date: what went into this rating has changed since."), note=True)
    pdf.text(f"{signature} {signed.note}")
    add_rating(pdf, ShownRating.signed(signed))
    pdf.sheet(sheet_of_signed(signed))
    return pdf


def sheet_of_signed(signed: SignedRating) -> Sheet:
    return msgspec.convert(signed.sheet, Sheet)


def route_in_words(permit: Permit, crossings: Sequence[permits.Crossing]) -> str:
    worst = permits.worst_of(crossings)
    if worst is None:
        return _("The answer is being worked out. Until then the vehicle may not cross.")
    facts = {"bridge": f"{worst.code} {worst.name}"}
    if permit.allowed:
        return (
            _("The vehicle may take this route. The strictest conditions are at %(bridge)s.")
            % facts
        )
    if worst.not_assessed:
        return _("The vehicle may not take this route: %(bridge)s is not assessed.") % facts
    return _("The vehicle may not take this route: it may not cross %(bridge)s.") % facts


def answer_in_words(crossing: permits.Crossing) -> str:
    if crossing.permit_step:
        return _("Yes, step %(step)s") % {"step": crossing.permit_step}
    return _("Not assessed") if crossing.not_assessed else _("No")


def crossing_rows(crossings: Sequence[permits.Crossing]) -> list[dict[str, Any]]:
    return [
        {
            "crossing": each,
            "bridge": _name_of(each),
            "answer": answer_in_words(each),
            "conditions": " ".join([each.not_assessed or each.conditions, *each.notes]),
            "factors": ", ".join(map(factor_text, each.rating_factors)),
        }
        for each in crossings
    ]


def _name_of(crossing: permits.Crossing) -> str:
    name = f"{crossing.code} {crossing.name}"
    is_unlabelled = crossing.simulated and "simulated" not in name.lower()
    return _("%(bridge)s (simulated)") % {"bridge": name} if is_unlabelled else name


def scope_in_words() -> str:
    return _(
        "Step 1 is a crossing among other traffic, step 2 alone, and step 3 alone and slowly along "
        "the centreline. "
        "Only the members of each bridge's model are checked. Each bridge's rating says what is "
        "left out, such as the deck and the substructure. Height, width and the road between the "
        "bridges are not checked."
    )


def permit(asked: Permit) -> Pdf:
    crossings, vehicle, zone = (
        permits.crossings_of(asked),
        asked.typed_vehicle,
        asked.authority.zone,
    )
    pdf = Pdf(_("Permit: %(permit)s") % {"permit": asked}, f"{asked.authority} · {asked.pk}")
    if changed := permits.changed_since(asked):
        facts = {"bridges": ", ".join(each.code for each in changed)}
        pdf.banner(
            "unknown", _("Out of date: the facts of %(bridges)s have changed since.") % facts
        )
    else:
        pdf.banner("sound" if asked.allowed else "critical", route_in_words(asked, crossings))
    if asked.signed_at:
        facts = {"name": asked.signed_by, "time": local_time(asked.signed_at, zone)}
        pdf.text(_("Signed by %(name)s on %(time)s.") % facts)
    elif asked.allowed:
        pdf.text(_("This is advice, and no permit, until an engineer has signed it."), note=True)
    pdf.facts(
        {
            _("Worked out"): asked.answered_at and local_time(asked.answered_at, zone),
            _("Gross mass"): f"{vehicle.gross_t:.1f} t",
            _("Axle loads (kN)"): ", ".join(map(figure, vehicle.axle_loads_kn)),
            _("Axle spacings (m)"): ", ".join(map(figure, vehicle.axle_spacings_m)),
            _("Track (m)"): figure(vehicle.track_m),
        }
    )
    _add_pictures(pdf, [vehicle_picture(vehicle)])
    header = _("Bridge"), _("Answer"), _("Conditions or reason"), _("Factor of each step")
    names = ("bridge", "answer", "conditions", "factors")
    pdf.table(header, (3, 1.5, 5, 2), [[row[n] for n in names] for row in crossing_rows(crossings)])
    pdf.text(scope_in_words(), note=True)
    return pdf
