"""An elevation and a cross-section from a structural model, with a shape for each member."""

from collections.abc import Callable

from django.utils.translation import gettext as _

from assessments.rating.drawing.structure import frame_outlines, is_frame, planes_of
from calcs.rating.results import Drawing
from kingpost.drawing.shapes import Point, View, outline
from web.templatetags.figures import rounded

_TOP, _BOTTOM = 48.0, 186.0  # the markers stand above, and the size below
_THINNEST = 3.0


def _fitted(
    left: float, right: float, across: tuple[float, float], up: tuple[float, float]
) -> tuple[Callable[[float, float], Point], float]:
    """A function from metres to the picture's units, and its scale."""
    length, height = max(across[1] - across[0], 1e-6), max(up[1] - up[0], 1e-6)
    scale = min((right - left) / length, (_BOTTOM - _TOP) / height)
    middle, centre = (left + right) / 2, (_TOP + _BOTTOM) / 2

    def place(x_m: float, z_m: float) -> Point:
        return middle + (x_m - sum(across) / 2) * scale, centre - (z_m - sum(up) / 2) * scale

    return place, scale


def views_of(drawing: Drawing, gravity_of: Callable[[str], int]) -> list[View]:
    """Of several girders or trusses, the elevation shows the one with the gravest member."""
    planes = planes_of(drawing)
    lines = max(planes, key=lambda own: max(gravity_of(line.member) for line in own))
    title = _("Elevation")
    if len(planes) == 2 and is_frame(drawing):
        title = _("Left side") if lines is planes[0] else _("Right side")
    view = View(title, 480, size=f"{rounded(drawing.length_m)} m")
    heights = [0, *(z for line in lines for _x, z in (line.start_m, line.end_m))]
    heights += [z for _x, z in drawing.supports_m]
    place, scale = _fitted(50, 430, (0, drawing.length_m), (min(heights), max(heights)))
    for x_m, z_m in drawing.supports_m:
        x, y = place(x_m, z_m)
        is_end = x_m < 1e-6 or x_m > drawing.length_m - 1e-6
        view.box("abutment" if is_end else "pier", x - 12, y + 6, x + 12, min(y + 40, 208))
        view.box("bearing", x - 5, y, x + 5, y + 6)
    (left, road), (right, _road) = place(0, 0), place(drawing.length_m, 0)
    view.box("surfacing", left, road - _THINNEST, right, road)
    if all(line.member != "deck" for line in lines):
        view.box("deck", left, road, right, road + 4)
    for line in sorted(lines, key=lambda line: line.depth_m):
        ends = [place(*line.start_m), place(*line.end_m)]
        view.bar(line.member, ends, max(line.depth_m * scale, _THINNEST))
    return [view, _cross_section(drawing)]


def _cross_section(drawing: Drawing) -> View:
    pieces = drawing.cross_section
    view = View(_("Cross-section"), 300, size=f"{rounded(drawing.deck_m[1] - drawing.deck_m[0])} m")
    across = [*drawing.deck_m, *(y for p in pieces for y in (p.left_m, p.left_m + p.width_m))]
    up = [0, *(z for p in pieces for z in (p.top_m, p.top_m - p.height_m))]
    frames = frame_outlines(drawing)
    up += [z for _left, top, _right, bottom in frames for z in (top, bottom)]
    place, _scale = _fitted(20, 280, (min(across), max(across)), (min(up), max(up)))
    for left, top, right, bottom in frames:
        corners = [place(left, top), place(right, top), place(right, bottom), place(left, bottom)]
        view.scenery.append(("ground", outline(corners)))
    for piece in pieces:
        left, top = place(piece.left_m, piece.top_m)
        right, bottom = place(piece.left_m + piece.width_m, piece.top_m - piece.height_m)
        name = piece.member if piece.member and piece.material != "concrete" else "deck"
        view.box(name, left, top, max(right, left + 1.5), max(bottom, top + 1.5))
    return view
