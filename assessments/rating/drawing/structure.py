"""The cross-section, the elevations and the plan of a model, bare or with a load on it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from django.utils.translation import gettext as _

from assessments.rating.drawing.canvas import Canvas, Picture, Point
from calcs.rating.results import Axle, Drawing, Governing, Line, StructuralMember
from core.bulk import grouped
from web.templatetags.figures import figure

_SUPPORT = [(0, 0), (-7, 11), (7, 11)]
_HINGE = [(3.5 * math.cos(n * math.pi / 5), 3.5 * math.sin(n * math.pi / 5)) for n in range(10)]
_PLACE = [(0, -8), (8, 0), (0, 8), (-8, 0)]
_WHEEL = [(-3, -4.5), (3, -4.5), (3, 4.5), (-3, 4.5)]
_DASHES = {"warning": "7 2", "critical": "2 2"}


@dataclass(frozen=True)
class Mark:
    """How one member is shown: `paint` is sound, warning or critical."""

    paint: str
    label: str = ""
    tip: str = ""


Marks = Mapping[str, Mark]  # by member


def _metres(length: float) -> str:
    return f"{figure(round(length, 3))} m"


def _axles(governing: Governing | None) -> list[Axle]:
    return [axle for lane in governing.lanes for axle in lane.axles] if governing else []


def is_frame(drawing: Drawing) -> bool:
    return any(abs(line.start_m[1] - line.end_m[1]) > 1e-6 for line in drawing.elevation)


def frame_outlines(drawing: Drawing) -> list[tuple[float, float, float, float]]:
    """The left, top, right and bottom of each truss or arch, as seen behind the cross-section."""
    if not is_frame(drawing):
        return []
    widths = [piece.width_m for piece in drawing.cross_section if piece.member]
    half, outlines = 0.35 * max(widths, default=0.3), []
    for lines in planes_of(drawing):
        heights, y_m = [z for line in lines for _x, z in (line.start_m, line.end_m)], lines[0].y_m
        outlines.append((y_m - half, max(heights), y_m + half, min(heights)))
    return outlines


def cross_section(
    drawing: Drawing,
    members: Sequence[StructuralMember],
    marks: Marks | None = None,
    governing: Governing | None = None,
) -> Picture:
    marks, pieces = marks or {}, drawing.cross_section
    names = {member.key: member.name for member in members}
    ys = [*drawing.deck_m, *(y for p in pieces for y in (p.left_m, p.left_m + p.width_m))]
    zs = [0, *(z for p in pieces for z in (p.top_m, p.top_m - p.height_m))]
    frames = frame_outlines(drawing)
    zs += [z for _left, top, _right, bottom in frames for z in (top, bottom)]
    canvas = Canvas(ys, zs, margins=(20, 56, 20, 52), most_height=200)
    for left, top, right, bottom in frames:
        canvas.box((left, top), (right, bottom), "soft", "3 3")
    for piece in pieces:
        mark, corner = marks.get(piece.member or ""), (piece.left_m, piece.top_m)
        paint = mark.paint if mark and piece.material != "concrete" else piece.material
        opposite = piece.left_m + piece.width_m, piece.top_m - piece.height_m
        tip = mark.tip if mark else names.get(piece.member or "", "")
        canvas.box(corner, opposite, paint, _DASHES.get(paint, ""), tip)
    left, right = drawing.carriageway_m
    for kerb in (left, right):
        canvas.symbol((kerb, 0), [(0, 0), (0, -9)], "ink", is_area=False)
    road = _("carriageway %(width)s") % {"width": _metres(right - left)}
    canvas.dimension(left, right, 0, -34, road)
    for lane in governing.lanes if governing else ():
        for axle in lane.axles[:1]:
            for side in (-0.5, 0.5):
                canvas.arrow((axle.y_m + side * axle.track_m, 0))
    lines = sorted({round(line.y_m, 6) for line in drawing.elevation})
    if len(lines) > 1:
        count, spacing = len(lines) - 1, _metres(lines[1] - lines[0])
        words = f"{count} × {spacing}" if count > 1 else spacing
        canvas.dimension(lines[0], lines[-1], min(zs), 32, words)
    if not is_frame(drawing):
        _label_girders(canvas, drawing, marks, min(zs))
    description = _("Seen along the bridge, to scale. The deck is %(width)s wide.")
    width = _metres(drawing.deck_m[1] - drawing.deck_m[0])
    return canvas.picture(_("Cross-section"), description % {"width": width})


def _label_girders(canvas: Canvas, drawing: Drawing, marks: Marks, bottom: float) -> None:
    free_from = -math.inf
    for number, line in enumerate(drawing.elevation, 1):
        mark = marks.get(line.member)
        words = mark.label if mark else str(number)
        x = canvas.pixel((line.y_m, 0))[0]
        if (mark or len(drawing.elevation) > 1) and x - 3.6 * len(words) > free_from:
            canvas.text((line.y_m, bottom), words, (0, 16), mark.paint if mark else "ink")
            free_from = x + 3.6 * len(words)


def planes_of(drawing: Drawing) -> list[list[Line]]:
    """The lines of each girder, truss or arch, from the left."""
    by_place = grouped(drawing.elevation, "y_m")
    return [by_place[y_m] for y_m in sorted(by_place)]


def elevation_canvas(drawing: Drawing, lines: Sequence[Line], room_below: int = 44) -> Canvas:
    ends = [(end, line.depth_m) for line in lines for end in (line.start_m, line.end_m)]
    zs = [0, *(z + side * depth for (_x, z), depth in ends for side in (-0.5, 0.5))]
    zs += [z for _x, z in drawing.supports_m]
    xs = [0, drawing.length_m, *(x for (x, _z), _depth in ends)]
    canvas = Canvas(xs, zs, margins=(20, 30, 20, room_below), most_height=200)
    for support in drawing.supports_m:
        canvas.symbol(support, _SUPPORT, "soft")
    places, lowest = sorted({x for x, _z in drawing.supports_m}), min(zs)
    for start, end in pairwise(places):
        canvas.dimension(start, end, lowest, room_below - 20, _metres(end - start))
    return canvas


def elevation(
    drawing: Drawing,
    members: Sequence[StructuralMember],
    lines: Sequence[Line],
    marks: Marks | None = None,
    governing: Governing | None = None,
    title: str = "",
) -> Picture:
    marks, by_key = marks or {}, {member.key: member for member in members}
    canvas = elevation_canvas(drawing, lines)
    canvas.line([(0, 0), (drawing.length_m, 0)], "soft")
    for line in lines:
        member, mark = by_key[line.member], marks.get(line.member)
        paint, tip = (mark.paint, mark.tip) if mark else (member.material, member.name)
        if governing and line.member in governing.slack:
            canvas.line([line.start_m, line.end_m], "soft", 1, "1 4", tip)
        elif line.depth_m * canvas.scale < 3:
            canvas.line([line.start_m, line.end_m], paint, 1.6, _DASHES.get(paint, ""), tip)
        else:
            canvas.area(outline_of(line), paint, _DASHES.get(paint, ""), tip)
    for hinge in drawing.hinges_m:
        canvas.symbol(hinge, _HINGE, "soft")
    for x_m in sorted({axle.x_m for axle in _axles(governing)}):
        canvas.arrow((x_m, 0))
    if is_frame(drawing):
        label_members(canvas, lines, marks)
    description = _("Seen from the side, to scale. It is %(length)s long.")
    if governing and governing.slack:
        description += " " + _("The finely dotted rods are slack under this load.")
    return canvas.picture(
        title or _("Elevation"), description % {"length": _metres(drawing.length_m)}
    )


def outline_of(line: Line, least_depth_m: float = 0) -> list[Point]:
    (x1, z1), (x2, z2) = line.start_m, line.end_m
    share = max(line.depth_m, least_depth_m) / 2 / max(math.hypot(x2 - x1, z2 - z1), 1e-9)
    dx, dz = (z1 - z2) * share, (x2 - x1) * share
    return [(x1 + dx, z1 + dz), (x2 + dx, z2 + dz), (x2 - dx, z2 - dz), (x1 - dx, z1 - dz)]


def label_members(canvas: Canvas, lines: Sequence[Line], marks: Marks) -> None:
    """In the order of `marks`. A label that would cover an earlier one is left to the table."""
    of_member = grouped(lines, "member")
    taken: list[tuple[float, float, float]] = []
    for key, mark in marks.items():
        if key not in of_member or not mark.label:
            continue
        line = of_member[key][len(of_member[key]) // 2]
        middle = (line.start_m[0] + line.end_m[0]) / 2, (line.start_m[1] + line.end_m[1]) / 2
        (x, y), half = canvas.pixel(middle), 3.4 * len(mark.label) + 1
        if all(abs(x - x2) > half + half2 or abs(y - y2) > 14 for x2, y2, half2 in taken):
            taken.append((x, y, half))
            canvas.text(middle, mark.label, (0, 4), mark.paint)


def plan(drawing: Drawing, governing: Governing) -> Picture:
    """From above, with the left edge at the top."""
    length, (left, right) = drawing.length_m, drawing.deck_m
    height = min(max(440 * (right - left) / length, 130), 240)
    canvas = Canvas([0, length], [-left, -right], margins=(20, 12, 20, 40), height=height)
    canvas.box((0, -left), (length, -right), "soft")
    for lane in governing.lanes:
        for start, end in governing.loaded_m if lane.distributed_kn_per_m2 else ():
            canvas.box((start, -lane.left_m), (end, -lane.right_m), "load", tip=lane.name)
        for edge in (lane.left_m, lane.right_m):
            canvas.line([(0, -edge), (length, -edge)], "load", 1.4)
    for kerb in drawing.carriageway_m:
        canvas.line([(0, -kerb), (length, -kerb)], "ink")
    for y_m in {line.y_m for line in drawing.elevation}:
        canvas.line([(0, -y_m), (length, -y_m)], "soft", 0.7, "6 4")
    supports = sorted({x for x, _z in drawing.supports_m})
    for x_m in supports:
        canvas.line([(x_m, -left), (x_m, -right)], "soft", 3)
    for start, end in pairwise(supports):
        canvas.dimension(start, end, -right, 18, _metres(end - start))
    for axle in _axles(governing):
        wheels = [(axle.x_m, -axle.y_m + side * axle.track_m) for side in (-0.5, 0.5)]
        canvas.line(wheels, "ink", 1.5, tip=f"{figure(axle.load_kn)} kN")
        for wheel in wheels:
            canvas.symbol(wheel, _WHEEL, "ink")
    is_load_on_left = governing.x_m < length / 2
    for lane in governing.lanes:
        if (lane.right_m - lane.left_m) * canvas.scale_up > 13:
            at = length if is_load_on_left else 0, -(lane.left_m + lane.right_m) / 2
            shift, anchor = ((-7, 4), "end") if is_load_on_left else ((7, 4), "start")
            canvas.text(at, lane.name, shift, "load", anchor)
    canvas.symbol((governing.x_m, -governing.y_m), _PLACE, "critical")
    description = _(
        "Seen from above, with the left edge at the top. The diamond marks %(member)s, %(place)s "
        "from the first support."
    ) % {"member": governing.member_name.lower(), "place": _metres(round(governing.x_m, 1))}
    if governing.loaded_m and any(lane.distributed_kn_per_m2 for lane in governing.lanes):
        description += " " + _("The shading shows where distributed load is adverse over it.")
    return canvas.picture(_("Lanes and axles on the deck"), description)


def as_typed(drawing: Drawing, members: Sequence[StructuralMember]) -> list[Picture]:
    return [cross_section(drawing, members), elevation(drawing, members, planes_of(drawing)[0])]
