"""Which shapes of a schematic stand for a component."""

import re

from bridges.models import Component

_TRUSS = ("top_chord", "bottom_chord", "web")
RATED_SHAPES = {
    "deck": ("deck",),
    "superstructure": ("beam", "cross_beam", *_TRUSS, "arch", "hanger", "bracing", "slab"),
    "substructure": ("abutment", "pier"),
    "culvert": ("culvert",),
}
_SEVERAL_JOINTS = re.compile(r"(connection|connector|joint|splice|node|plate|pin)s\b", re.I)
# For a component with no kind, and to tell a truss's members apart. The first match counts.
_BY_NAME = (
    ("top chord", "top_chord"), ("upper chord", "top_chord"), ("bottom chord", "bottom_chord"),
    ("lower chord", "bottom_chord"), ("diagonal", "web"), ("cross beam", "cross_beam"),
    ("crossbeam", "cross_beam"), ("rail", "railing"), ("beam", "beam"), ("girder", "beam"),
    ("stringer", "beam"), ("deck", "deck"), ("arch", "arch"), ("hanger", "hanger"),
    ("abutment", "abutment"), ("pier", "pier"), ("pile", "pier"),
)  # fmt: skip


def shapes_of(component: Component) -> tuple[str, ...]:
    """Empty if nothing says where it is."""
    name = component.name.casefold()
    named = next((shape for word, shape in _BY_NAME if word in name), "")
    if component.kind == Component.Kind.TRUSS_MEMBER:
        return (named,) if named in _TRUSS else _TRUSS
    if component.kind == Component.Kind.DECK:
        return ("deck", "slab")
    if component.kind in RATED_SHAPES:
        return RATED_SHAPES[component.kind]
    if component.kind and component.kind != Component.Kind.OTHER:
        return (component.kind,)
    return (named,) if named else ()


def is_one_joint(component: Component) -> bool:
    """As against a component such as "Connections", which stands for them all."""
    if component.kind != Component.Kind.CONNECTION:
        return False
    if component.quantity:
        return component.quantity == 1
    return not _SEVERAL_JOINTS.search(component.name)
