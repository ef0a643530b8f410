"""What the register already knows of a bridge's structure, for its form to start from."""

from collections import Counter
from typing import Any

from django.utils.translation import gettext_lazy as _

from assessments.rating.modelling import entered_structure
from bridges.models import Bridge
from calcs.rating.catalogue import STRUCTURES
from calcs.rating.frames import FrameBridge, frame_inputs
from calcs.rating.structure import SUPPLIED_FIELDS, Structure

KINDS = {
    "girder-rating": _("Timber girders"),
    "steel-girder-rating": _("Steel girders"),
    "timber-concrete-rating": _("Timber and concrete"),
    "deck-rating": _("Laminated deck"),
    "truss-rating": _("Truss"),
    "arch-rating": _("Arch"),
    "frame-rating": _("Member by member"),
}
_BY_SYSTEM = {
    "stress_laminated_deck": "deck-rating",
    "slab": "deck-rating",
    "truss": "truss-rating",
    "arch": "arch-rating",
}
_BY_MATERIAL = {"steel": "steel-girder-rating", "timber_concrete": "timber-concrete-rating"}
_SHARED_WITH_CHECKS = (
    "strength_class", "service_class", "yield_mpa", "flange_width_mm", "flange_mm", "web_depth_mm",
    "web_mm", "welded", "slab_depth_mm", "concrete_modulus_mpa", "slip_modulus_n_per_mm2",
)  # fmt: skip
_MAIN_KIND = {"deck-rating": "deck", "truss-rating": "truss_member", "arch-rating": "arch"}
_CHORDS = ("top_chord", "bottom_chord")
_SECTIONS_OF_FORM = {
    "king_post": (*_CHORDS, "posts"),
    "pratt": (*_CHORDS, "posts", "diagonals"),
    "howe": (*_CHORDS, "posts", "diagonals"),
    "warren": (*_CHORDS, "diagonals"),
    "two_hinged": ("arch", "hangers"),
    "three_hinged": ("arch", "hangers"),
    "tied": ("arch", "hangers", "tie"),
    "network": ("arch", "hangers", "tie"),
}
_USUAL_SECTIONS: dict[str, dict[str, Any]] = {
    "timber": {"width_mm": 240, "depth_mm": 270},
    "steel": {"width_mm": 300, "depth_mm": 300, "flange_mm": 19, "web_mm": 11},
    "rod": {"diameter_mm": 40},
}


def likely_calculation(bridge: Bridge) -> str:
    name = _BY_SYSTEM.get(bridge.system) or _BY_MATERIAL.get(bridge.material)
    return name if name in STRUCTURES else "girder-rating"


def starting_inputs(bridge: Bridge, calculation: str) -> dict[str, Any]:
    """Only facts that are on record. The width between the kerbs is not among them.

    A truss or an arch that is to be edited member by member starts as the frame that it is.
    """
    if bridge.structure and calculation == "frame-rating":
        current = entered_structure(bridge)[1]
        if isinstance(current, FrameBridge):
            supplied = {n: v for n, v in current.entered().items() if n in SUPPLIED_FIELDS}
            return frame_inputs(current) | supplied
    parts = list(bridge.components.filter(kind=_MAIN_KIND.get(calculation, "beam")))
    known: dict[str, Any] = {
        "spans_m": _spans_m(bridge),
        "span_m": bridge.span_m or bridge.length_m,
        "deck_width_m": bridge.deck_width_m,
        "use": "footbridge" if bridge.use == Bridge.Use.FOOT else None,
        "girders": len(parts) if len(parts) > 1 else None,
    }
    for name in ("width_mm", "depth_mm"):
        known[name] = _commonest(getattr(part, name) for part in parts)
    checks = [inputs for part in parts for inputs in (part.capacity or {}).values()]
    for name in _SHARED_WITH_CHECKS:
        known[name] = _commonest(inputs.get(name) for inputs in checks)
    fields = STRUCTURES[calculation].model_fields
    return {name: value for name, value in known.items() if name in fields and value is not None}


def _spans_m(bridge: Bridge) -> list[float] | None:
    """The longest span alone, as the register does not say whether the spans are continuous."""
    if bridge.span_m:
        return [bridge.span_m]
    return [bridge.length_m] if bridge.length_m and (bridge.span_count or 1) == 1 else None


def _commonest(values: Any) -> Any:
    counted = Counter(value for value in values if value is not None).most_common(1)
    return counted[0][0] if counted else None


def stand_ins(model: type[Structure], typed: dict[str, Any]) -> dict[str, Any]:
    """What a half-filled form still lacks to be drawn. These values are never stored."""
    fields, usual = model.model_fields, _usual(typed, is_arch="rise_m" in model.model_fields)
    needed = {name for name, field in fields.items() if field.is_required()} | {"service_class"}
    if "properties" not in typed:
        needed.add("strength_class")
    form = typed.get("form", usual["form"])
    if form != "king_post":
        needed.add("panels")
    sections = _SECTIONS_OF_FORM.get(form, ()) if "form" in fields else ()
    if "rise_m" in fields and typed.get("deck_height_m"):
        sections = (*sections, "posts")
    if any(typed.get(name, {}).get("material", "timber") != "timber" for name in sections):
        needed.add("yield_mpa")
    found = {n: usual[n] for n in fields if n in needed and n in usual and n not in typed}
    for name in sections:
        given = typed.get(name, {})
        whole = _USUAL_SECTIONS[given.get("material", "timber")] | given
        if whole != given:
            found[name] = whole
    return found


def _number(value: Any) -> float:
    """0 for what is no size, so that the model itself gets to name the fault."""
    if isinstance(value, list):
        return max(map(_number, value), default=0)
    return value if isinstance(value, int | float) and 0 < value < 1e4 else 0


def _usual(typed: dict[str, Any], *, is_arch: bool) -> dict[str, Any]:
    span = _number(typed.get("span_m")) or _number(typed.get("spans_m")) or 12
    girders, spacing = max(_number(typed.get("girders")) or 5, 2), _number(typed.get("spacing_m"))
    road = _number(typed.get("carriageway_m")) or _number(typed.get("deck_width_m"))
    if not road and (between := _number(typed.get("frame_spacing_m"))):
        road = max(between - 0.6, 2.2)
    road = road or (max((girders - 1) * spacing, 3) if spacing else 6)
    whole = road + _number(typed.get("footway_left_m")) + _number(typed.get("footway_right_m"))
    return {
        "spans_m": [span], "span_m": span, "girders": girders, "carriageway_m": road,
        "spacing_m": 0.85 * whole / (girders - 1), "width_mm": 200, "deck_width_m": whole,
        "depth_mm": min(60 * span, 2000), "strength_class": "GL30c", "service_class": 2,
        "permanent_kn_per_m": 5, "permanent_kn_per_m2": 3, "yield_mpa": 355, "flange_mm": 20,
        "flange_width_mm": 300, "web_depth_mm": 760, "web_mm": 12, "slab_width_mm": 1000,
        "slab_depth_mm": 200, "concrete_modulus_mpa": 33_000, "slip_modulus_n_per_mm2": 500,
        "lamination_mm": 90, "form": "tied" if is_arch else "pratt", "height_m": span / 6,
        "rise_m": span / 5, "panels": 6, "frame_spacing_m": 2 * whole - road + 0.6,
    }  # fmt: skip
