"""An elevation and a cross-section from what the register and the components say. Not to scale."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from django.utils.translation import gettext as _

from bridges.models import Bridge, Component
from bridges.models.bridge import System
from kingpost.drawing.placing import shapes_of
from kingpost.drawing.shapes import Point, View, outline, spread
from web.templatetags.figures import rounded

_MOST_SPANS = 4
_MOST_BEAMS = 8
_LEFT, _RIGHT, _WIDTH = 62.0, 418.0, 480
_ROAD, _BED = 122.0, 192.0  # the heights of the carriageway and the river bed
_WITH_BEAMS = (System.BEAM, System.BOX_GIRDER, System.FRAME, System.MOVABLE, System.OTHER)
_SOLID = (System.SLAB, System.STRESS_LAMINATED_DECK)


def views_of(bridge: Bridge, components: Sequence[Component]) -> list[View]:
    present = Counter(shape for part in components for shape in _own_shapes(part))
    system = bridge.system or _likely_system(present)
    if system == System.CULVERT:
        return [_culvert(bridge)]
    return [_elevation(bridge, system, present), _section(bridge, system, present)]


def caption_of(bridge: Bridge) -> str:
    sentences = [_("A schematic, not to scale. A marker shows the kind of part, not its place.")]
    if not bridge.system:
        sentences.append(_("The structural system is not on record."))
    if (bridge.span_count or 1) > _MOST_SPANS:
        words = {"drawn": _MOST_SPANS, "count": bridge.span_count}
        sentences.append(_("It shows %(drawn)s of the %(count)s spans.") % words)
    return " ".join(sentences)


def _own_shapes(part: Component) -> tuple[str, ...]:
    return () if part.kind in ("superstructure", "substructure") else shapes_of(part)


def _likely_system(present: Counter[str]) -> str:
    if present["arch"]:
        return System.ARCH
    if present["web"] or present["top_chord"] or present["bottom_chord"]:
        return System.TRUSS
    if present["prestressing"] and not present["beam"]:
        return System.STRESS_LAMINATED_DECK
    return System.BEAM


def _elevation(bridge: Bridge, system: str, present: Counter[str]) -> View:
    view = View(_("Elevation"), _WIDTH)
    _add_valley(view)
    spans = min(bridge.span_count or 1, _MOST_SPANS)
    supports = spread(_LEFT, _RIGHT, spans + 1)
    has_beams = system in _WITH_BEAMS or present["beam"] > 0
    deck_bottom = _ROAD + (18 if system in _SOLID else 9)
    soffit = deck_bottom + (18 if has_beams else 0)
    is_vault = system == System.ARCH and bridge.material in ("masonry", "concrete")

    for x in spread(_LEFT, _RIGHT, 19):
        view.box("railing", x - 1, _ROAD - 15, x + 1, _ROAD)
    view.box("railing", _LEFT - 3, _ROAD - 18, _RIGHT + 3, _ROAD - 15)
    for x, side in ((_LEFT, 1), (_RIGHT, -1)):
        seat = [(-24, _ROAD), (-5, _ROAD), (-5, soffit + 6), (16, soffit + 6)]
        foot = [(16, _BED - 4), (24, _BED - 4), (24, _BED + 6), (-24, _BED + 6)]
        view.polygon("abutment", [(x + side * dx, y) for dx, y in seat + foot], (x - side * 6, 178))
        view.box("bearing", x + side * 7 - 5, soffit, x + side * 7 + 5, soffit + 6)
        if present["joint"]:
            view.box("joint", x - side * 2 - 4, _ROAD - 4, x - side * 2 + 4, _ROAD + 7)
    for x in supports[1:-1]:
        view.box("pier", x - 8, soffit + 6, x + 8, _BED + 6)
        view.box("bearing", x - 5, soffit, x + 5, soffit + 6)
    if has_beams:
        view.box("beam", _LEFT, deck_bottom, _RIGHT, soffit)
    view.box("slab" if system in _SOLID else "deck", _LEFT, _ROAD, _RIGHT, deck_bottom)
    if present["prestressing"]:
        for x in spread(_LEFT + 16, _RIGHT - 16, 12):
            view.disc("prestressing", x, (_ROAD + deck_bottom) / 2, 3.5)
    for left, right in pairwise(supports):
        if system == System.TRUSS:
            _add_truss(view, left, right, 6 if spans < 3 else 4, present["connection"] > 0)
        elif is_vault:
            view.bar("arch", _parabola(left + 10, right - 10, _BED - 6, soffit + 6), 12)
        elif system == System.ARCH:
            _add_arch(view, left, right)
    if system in (System.SUSPENSION, System.CABLE_STAYED):
        _add_cables(view, system)
    if present["connection"] and system != System.TRUSS:
        for x in (_LEFT + 10, _RIGHT - 10):
            view.disc("connection", x, soffit - 8, 5.5)
    if bridge.span_m and spans == 1:
        view.size = _("span %(size)s m") % {"size": rounded(bridge.span_m)}
    elif bridge.length_m:
        view.size = _("length %(size)s m") % {"size": rounded(bridge.length_m)}
    return view


def _add_valley(view: View) -> None:
    bank = [(0, _ROAD), (_LEFT - 20, _ROAD), (_LEFT + 16, _BED - 22), (_LEFT + 70, _BED)]
    far_bank = [(_WIDTH - x, y) for x, y in reversed(bank)]
    view.scenery.append(("ground", outline([*bank, *far_bank, (_WIDTH, 204), (0, 204)])))


def _parabola(
    left: float, right: float, ends: float, middle: float, count: int = 25
) -> list[Point]:
    return [
        (left + (right - left) * share, ends + (middle - ends) * 4 * share * (1 - share))
        for share in spread(0, 1, count)
    ]


def _add_truss(view: View, left: float, right: float, panels: int, has_joints: bool) -> None:
    lower = [(x, _ROAD + 5) for x in spread(left + 4, right - 4, panels + 1)]
    upper = [((x1 + x2) / 2, 62.0) for (x1, _y1), (x2, _y2) in pairwise(lower)]
    for top, feet in zip(upper, pairwise(lower), strict=True):
        for foot in feet:
            view.bar("web", [foot, top], 6)
    view.bar("top_chord", [upper[0], upper[-1]], 10)
    view.bar("bottom_chord", [lower[0], lower[-1]], 10)
    if has_joints:
        for x, y in (*lower, *upper):
            view.disc("connection", x, y, 6.5)


def _add_arch(view: View, left: float, right: float) -> None:
    for x, y in _parabola(left + 4, right - 4, _ROAD + 6, 52, 9)[1:-1]:
        view.box("hanger", x - 2, y, x + 2, _ROAD)
    view.bar("arch", _parabola(left + 4, right - 4, _ROAD + 6, 52), 12)


def _add_cables(view: View, system: str) -> None:
    towers, top = (_LEFT + 70, _RIGHT - 70), 48.0
    if system == System.SUSPENSION:
        for x, y in _parabola(*towers, top, _ROAD - 22, 11)[1:-1]:
            view.box("hanger", x - 1.5, y, x + 1.5, _ROAD)
        view.bar("hanger", _parabola(*towers, top, _ROAD - 22), 4)
        for tower, end in zip(towers, (_LEFT, _RIGHT), strict=True):
            view.bar("hanger", [(end, _ROAD), (tower, top)], 4)
    else:
        for tower in towers:
            for reach in (-64, -36, 36, 66, 96):
                side = 1 if tower == towers[0] else -1
                view.bar("hanger", [(tower + side * reach, _ROAD), (tower, top + 6)], 3)
    for tower in towers:
        view.box("pier", tower - 6, top - 4, tower + 6, _BED + 6)


def _section(bridge: Bridge, system: str, present: Counter[str]) -> View:
    view = View(_("Cross-section"), 300)
    left, right, top = 52.0, 248.0, _ROAD - 6
    bottom = top + (34 if system in _SOLID else 14)
    is_through = system == System.TRUSS or (
        system == System.ARCH and bridge.material not in ("masonry", "concrete")
    )
    has_beams = system in _WITH_BEAMS or present["beam"] > 0
    if present["cross_beam"] or (is_through and not has_beams):
        view.box("cross_beam", left + 2, bottom + 2, right - 2, bottom + 18)
    if present["bracing"]:
        view.bar("bracing", [(left + 24, bottom + 20), (right - 24, bottom + 40)], 4)
        view.bar("bracing", [(left + 24, bottom + 40), (right - 24, bottom + 20)], 4)
    if has_beams:
        count = min(present["beam"], _MOST_BEAMS) if present["beam"] > 1 else 4
        for x in spread(left + 24, right - 24, count):
            _add_beam(view, x, bottom, bridge.material == "steel")
    if system == System.STRESS_LAMINATED_DECK:
        for start, end in pairwise(spread(left, right, 16)):
            view.box("slab", start, top, end, bottom)
    else:
        view.box("slab" if system in _SOLID else "deck", left, top, right, bottom)
    view.box("surfacing", left + 8, top - 7, right - 8, top)
    if present["prestressing"]:
        middle = (top + bottom) / 2
        view.box("prestressing", left - 4, middle - 2, right + 4, middle + 2)
    for x, side in ((left, -1), (right, 1)):
        view.box("railing", x - side * 4 - 3, top - 40, x - side * 4 + 3, top)
        if present["cladding"]:
            view.box("cladding", x + side * 8 - 2.5, top - 4, x + side * 8 + 2.5, bottom + 14)
        if is_through:
            main = "arch" if system == System.ARCH else "top_chord"
            middle = x + side * 20
            view.box("hanger" if main == "arch" else "web", middle - 3, 62, middle + 3, bottom)
            view.box(main, middle - 7, 50, middle + 7, 68)
            if system == System.TRUSS:
                view.box("bottom_chord", middle - 7, bottom, middle + 7, bottom + 18)
    if present["drainage"]:
        view.box("drainage", right - 16, top - 7, right - 10, bottom + 26)
    if bridge.deck_width_m:
        view.size = _("width %(size)s m") % {"size": rounded(bridge.deck_width_m)}
    return view


def _add_beam(view: View, x: float, top: float, is_steel: bool) -> None:
    if not is_steel:
        view.box("beam", x - 8, top, x + 8, top + 44)
        return
    half = [(10, 0), (10, 5), (3, 5), (3, 39), (10, 39), (10, 44)]
    points = [(x + dx, top + dy) for dx, dy in half]
    points += [(x - dx, top + dy) for dx, dy in reversed(half)]
    view.polygon("beam", points, (x, top + 24))


def _culvert(bridge: Bridge) -> View:
    view = View(_("Elevation"), _WIDTH)
    view.scenery.append(("ground", outline([(0, 92), (_WIDTH, 92), (_WIDTH, 204), (0, 204)])))
    view.box("surfacing", 0, 85, _WIDTH, 92)
    cells = min(bridge.span_count or 1, _MOST_SPANS)
    for left, right in pairwise(spread(240 - 50 * cells, 240 + 50 * cells, cells + 1)):
        curve = _parabola(left + 6, right - 6, _BED, 116)
        view.scenery.append(("opening", outline(curve)))
        view.bar("culvert", curve, 10)
    return view
