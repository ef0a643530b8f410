"""What the register already knows of a bridge's structure, for its form to start from."""

from collections import Counter
from typing import Any

from django.utils.translation import gettext_lazy as _

from bridges.models import Bridge
from calcs.rating.catalogue import STRUCTURES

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


def likely_calculation(bridge: Bridge) -> str:
    name = _BY_SYSTEM.get(bridge.system) or _BY_MATERIAL.get(bridge.material)
    return name if name in STRUCTURES else "girder-rating"


def starting_inputs(bridge: Bridge, calculation: str) -> dict[str, Any]:
    """Only facts that are on record. The width between the kerbs is not among them."""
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


def stand_ins(typed: dict[str, Any]) -> dict[str, Any]:
    """Values that let a half-filled form be drawn. They are never stored."""
    span = typed.get("span_m") or max(typed.get("spans_m") or [12])
    girders = max(typed.get("girders") or 5, 2)
    road = typed.get("carriageway_m") or typed.get("deck_width_m")
    if not road:
        road = max((girders - 1) * typed["spacing_m"], 3) if typed.get("spacing_m") else 6
    return {
        "spans_m": [span], "span_m": span, "girders": girders, "carriageway_m": road,
        "spacing_m": 0.85 * road / (girders - 1), "width_mm": 200, "depth_mm": min(60 * span, 2000),
        "strength_class": "GL30c", "service_class": 2, "permanent_kn_per_m": 5,
        "permanent_kn_per_m2": 3, "yield_mpa": 355, "flange_width_mm": 300, "flange_mm": 20,
        "web_depth_mm": 760, "web_mm": 12, "welded": True, "slab_width_mm": 1000,
        "slab_depth_mm": 200, "concrete_modulus_mpa": 33_000, "slip_modulus_n_per_mm2": 500,
        "deck_width_m": road, "height_m": span / 6, "rise_m": span / 5, "panels": 6,
        "lamination_mm": 90,
    }  # fmt: skip
