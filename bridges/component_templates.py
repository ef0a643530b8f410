"""The usual components of common bridge types. Their inputs are assumptions, and marked so."""

from dataclasses import dataclass
from typing import Any

from bridges.models import Bridge


@dataclass(frozen=True)
class UsualComponent:
    code: str
    name: str
    kind: str
    material: str = ""
    parent: str | None = "SUP"
    durability: dict[str, Any] | None = None


def _timber(
    code: str, name: str, kind: str, parent: str | None = "SUP", **changes: Any
) -> UsualComponent:
    """Untreated spruce, load bearing and covered, unless `changes` say otherwise."""
    durability = {
        "material": "norway_spruce",
        "severity_class": 3,
        "protection": "protected",
        "detail_class": "fair",
    }
    return UsualComponent(code, name, kind, "timber", parent, durability | changes)


_TREATED = {"material": "ntr_ab", "protection": "exposed"}
_CLADDING = _timber(
    "CLAD", "Cladding", "cladding", None, severity_class=1, protection="exposed",
    detail_class="excellent", required_life_years=25,
)  # fmt: skip
_RAILING = _timber(
    "RAIL", "Railings", "railing", None, severity_class=2, required_life_years=25, **_TREATED
)
_CONNECTIONS = UsualComponent("CONN", "Connections", "connection", "steel")
_DECK = _timber("DECK", "Deck", "deck")
_CROSS_BEAMS = _timber("XBEAM", "Cross beams", "cross_beam")
_BRACING = UsualComponent("BRACE", "Bracing", "bracing", "steel")
_SLAB = UsualComponent("DECK", "Concrete slab", "deck", "concrete")
_BEAMS = _timber("BEAM", "Glulam beams", "beam")
_STEEL_RAILING = UsualComponent("RAIL", "Railings", "railing", "steel", None)
_EVERY_BRIDGE = (
    UsualComponent("SUP", "Superstructure", "superstructure", parent=None),
    UsualComponent("SUB", "Substructure", "substructure", parent=None),
    UsualComponent("ABUT", "Abutments", "abutment", "concrete", "SUB"),
    UsualComponent("BEAR", "Bearings", "bearing", parent="SUB"),
    UsualComponent("SURF", "Surfacing and membrane", "surfacing", parent=None),
    UsualComponent("JOINT", "End joints", "joint", parent=None),
    UsualComponent("DRAIN", "Drainage", "drainage", parent=None),
)
_OWN_PARTS = {
    "stress_laminated_deck": (
        _DECK, UsualComponent("RODS", "Pre-stressing rods and anchors", "prestressing", "steel"),
        _CLADDING, _RAILING,
    ),
    "glulam_beam": (_BEAMS, _CROSS_BEAMS, _DECK, _CONNECTIONS, _CLADDING, _RAILING),
    "truss": (
        _timber("TOP", "Top chords", "truss_member"),
        _timber("BOTTOM", "Bottom chords", "truss_member"),
        _timber("WEB", "Diagonals and posts", "truss_member", **_TREATED),
        _CROSS_BEAMS, _DECK, _CONNECTIONS, _BRACING, _CLADDING, _RAILING,
    ),
    "arch": (
        _timber("ARCH", "Arches", "arch"),
        _timber("FOOT", "Arch feet", "arch", "ARCH", detail_class="poor"),
        UsualComponent("HANG", "Hangers", "hanger", "steel"),
        _CROSS_BEAMS, _DECK, _CONNECTIONS, _BRACING, _CLADDING, _RAILING,
    ),
    "timber_concrete": (
        _BEAMS, _SLAB, UsualComponent("CONN", "Shear connectors", "connection", "steel"),
        _STEEL_RAILING,
    ),
    # Sawn and open to the rain, as screening takes a timber bridge to be.
    "treated_timber": (
        _timber("BEAM", "Main timber members", "beam", material="ntr_a", protection="exposed"),
        _timber("DECK", "Deck", "deck", material="ntr_a", protection="exposed"),
        _CONNECTIONS,
    ),
    "steel_girder": (
        UsualComponent("GIRD", "Main girders", "beam", "steel"),
        UsualComponent("XBEAM", "Cross beams", "cross_beam", "steel"),
        _SLAB, _CONNECTIONS, _BRACING, _STEEL_RAILING,
    ),
}  # fmt: skip
TEMPLATES = {name: _EVERY_BRIDGE + parts for name, parts in _OWN_PARTS.items()}

_FITTING = {
    ("timber", "stress_laminated_deck"): "stress_laminated_deck",
    ("timber", "beam"): "glulam_beam",
    ("timber", "truss"): "truss",
    ("timber", "arch"): "arch",
    ("timber_concrete", "beam"): "timber_concrete",
    ("steel", "beam"): "steel_girder",
}


def fitting_template(bridge: Bridge) -> str | None:
    return _FITTING.get((bridge.material, bridge.system))
