"""Pictures of a rating: utilisations, envelopes, forces and the deflected shape."""

import math
from collections.abc import Sequence

from django.utils.translation import gettext as _

from assessments.rating.drawing.canvas import Canvas, Picture
from assessments.rating.drawing.structure import (
    Mark,
    cross_section,
    elevation,
    elevation_canvas,
    is_frame,
    label_members,
    plan,
    planes_of,
)
from calcs.capacity.checks import FAILED
from calcs.rating.results import Drawing, Envelope, Governing, Line, MemberResult, Movement, Rating
from calcs.rating.structure import Structure
from web.templatetags.figures import figure, rounded

NEARLY_USED = 0.9
_DEFLECTION_PIXELS = 22


def paint_of(utilisation: float) -> str:
    if utilisation > 1:
        return "critical"
    return "warning" if utilisation > NEARLY_USED else "sound"


def utilisation_text(utilisation: float) -> str:
    """Rounded up, so that 1.004 does not read as 1.00."""
    if utilisation >= FAILED:
        return _("nothing left")
    return f"{math.ceil(round(utilisation * 100, 6)) / 100:.2f}"


def _marks(members: Sequence[MemberResult]) -> dict[str, Mark]:
    """The most used first."""
    return {
        each.member: Mark(
            paint_of(each.utilisation),
            utilisation_text(each.utilisation),
            f"{each.name}: {utilisation_text(each.utilisation)}, {each.check}",
        )
        for each in sorted(members, key=lambda each: -each.utilisation)
    }


def _plane_of(drawing: Drawing, governing: Governing | None) -> list[Line]:
    planes, key = planes_of(drawing), governing.member if governing else None
    return next((own for own in planes if any(line.member == key for line in own)), planes[0])


def of_load(structure: Structure, governing: Governing | None) -> list[Picture]:
    """Where one load stands when it governs."""
    if governing is None:
        return []
    drawing, members = structure.drawing(), structure.members()
    marks = {governing.member: Mark("critical", _("governs"), governing.member_name)}
    lines = _plane_of(drawing, governing)
    if is_frame(drawing):
        return [plan(drawing, governing), elevation(drawing, members, lines, marks, governing)]
    return [plan(drawing, governing), cross_section(drawing, members, marks, governing)]


def of_utilisations(structure: Structure, rating: Rating) -> list[Picture]:
    drawing, members = structure.drawing(), structure.members()
    marks = _marks(rating.as_inspected.members)
    if not is_frame(drawing):
        return [cross_section(drawing, members, marks)]
    planes = planes_of(drawing)
    titles = [_("Left side"), _("Right side")] if len(planes) == 2 else [""] * len(planes)
    return [
        elevation(drawing, members, lines, marks, title=title)
        for lines, title in zip(planes, titles, strict=True)
    ]


def of_forces(structure: Structure, rating: Rating) -> list[Picture]:
    """The envelopes and, for a frame, its forces and its deflected shape."""
    drawing, governing = structure.drawing(), rating.as_inspected.governing
    lines = _plane_of(drawing, governing)
    keys = {line.member for line in lines}
    pictures = []
    if moved := [each for each in rating.deflected if each.member in keys]:
        pictures += [_axial_forces(drawing, lines, moved), _deflected(drawing, lines, moved)]
    shown, upper = rating.envelopes, None
    if is_frame(drawing):  # upright members have no extent along the bridge
        level = [each for each in shown if each.member in keys and len(set(each.x_m)) > 1]
        roles = {member.key: member.role for member in structure.members()}
        shown = [each for each in level if roles[each.member] not in ("diagonal", "hanger")]
        upper = {key for key in keys if roles[key] in ("top_chord", "arch")}
    for effect, title in (
        ("moment", _("Bending moment")),
        ("shear", _("Shear force")),
        ("axial", _("Axial force")),
    ):
        own = [each for each in shown if each.effect == effect]
        if any(value for each in own for value in (*each.least, *each.most)):
            pictures.append(_envelope(title, own, governing, upper))
    return pictures


def _envelope(
    title: str, envelopes: Sequence[Envelope], governing: Governing | None, upper: set[str] | None
) -> Picture:
    """For a frame, `upper` are the members of its top chord or its arch."""
    values = [value for each in envelopes for value in (*each.least, *each.most)]
    places = [x for each in envelopes for x in each.x_m]
    low, high, start, end = min(0, *values), max(0, *values), min(places), max(places)
    canvas = Canvas([start, end], [low, high], margins=(52, 14, 20, 26), height=130)
    chosen = [each for each in envelopes if governing and each.member == governing.member]
    for each in chosen:
        band = [
            *zip(each.x_m, each.most, strict=True),
            *zip(each.x_m[::-1], each.least[::-1], strict=True),
        ]
        canvas.area(band, "load")
    for each in envelopes:
        for bound in (each.least, each.most):
            paint, width, dash = "soft", 0.8, ""
            if upper and each.member in upper:
                paint, width, dash = "timber", 1.4, "5 2"
            elif upper or each in chosen:
                paint, width = "load", 1.4
            points = zip(each.x_m, bound, strict=True)
            canvas.line(points, paint, 2.4 if each in chosen else width, dash)
    canvas.line([(start, high), (start, low), (start, 0), (end, 0)], "ink", 0.8)
    for value in {low, high} | ({0} if min(-low, high) * canvas.scale_up > 14 else set()):
        canvas.text((start, value), rounded(float(value)), (-6, 4), "soft", "end")
    for x_m in (start, (start + end) / 2, end):
        canvas.text((x_m, low), f"{figure(round(x_m, 1))} m", (0, 19), "soft")
    unit = envelopes[0].unit
    description = _("Design envelopes, from %(least)s to %(most)s %(unit)s.") % {
        "least": rounded(float(min(values))),
        "most": rounded(float(max(values))),
        "unit": unit,
    }
    if upper:
        description += " " + _("The top chord or the arch is dashed.")
    if chosen and governing:
        description += " " + _("The heavy line is %(member)s.") % {
            "member": governing.member_name.lower()
        }
    return canvas.picture(f"{title} ({unit})", description)


def _axial_forces(drawing: Drawing, lines: Sequence[Line], moved: Sequence[Movement]) -> Picture:
    canvas = elevation_canvas(drawing, lines)
    greatest = max(*(abs(each.axial_kn) for each in moved), 1e-6)
    marks: dict[str, Mark] = {}
    for each in sorted(moved, key=lambda each: -abs(each.axial_kn)):
        width = 0.8 + 4 * abs(each.axial_kn) / greatest
        paint, dash = ("load", "") if each.axial_kn > 0 else ("timber", "6 2")
        if abs(each.axial_kn) < 0.5:
            paint, dash = "soft", "1 4"
        canvas.line([each.start_m, each.end_m], paint, width, dash)
        marks.setdefault(each.member, Mark("ink", f"{round(each.axial_kn):+d}".replace("-", "−")))
    label_members(canvas, lines, marks)
    description = _("Under the governing load, unfactored. Tension is positive; struts are dashed.")
    return canvas.picture(_("Axial forces (kN)"), description)


def _deflected(drawing: Drawing, lines: Sequence[Line], moved: Sequence[Movement]) -> Picture:
    canvas = elevation_canvas(drawing, lines, room_below=54)
    most_mm = max(math.hypot(*end) for each in moved for end in (each.start_mm, each.end_mm))
    m_per_mm = _DEFLECTION_PIXELS / canvas.scale / max(most_mm, 1e-6)
    for each in moved:
        canvas.line([each.start_m, each.end_m], "soft", 0.7, "3 3")
    for each in moved:
        ends = (each.start_m, each.start_mm), (each.end_m, each.end_mm)
        shifted = [(x + dx * m_per_mm, z + dz * m_per_mm) for (x, z), (dx, dz) in ends]
        canvas.line(shifted, "load", 1.6)
    description = _(
        "Under the governing load, unfactored. It moves %(most)s mm at most, drawn %(times)s times "
        "as large."
    ) % {"most": rounded(most_mm), "times": figure(round(1000 * m_per_mm))}
    return canvas.picture(_("Deflected shape"), description)
