"""What the moisture model makes of a component, and why it may make nothing of it."""

import json
from functools import lru_cache
from typing import TYPE_CHECKING, Literal

from django.utils.translation import gettext as _

from bridges.models import Component
from calcs.durability.design import protects
from calcs.durability.tables import MATERIALS
from calcs.inputs import NotAssessed
from calcs.transport.section import THICKEST_MM, THINNEST_MM, Section
from calcs.transport.stages import Point

if TYPE_CHECKING:
    from assessments.stock import ComponentRecord

# A probe near the surface of wood this thick does not notice the far face.
ASSUMED_THICKNESS_MM = 200.0
_SOFTWOODS = {
    "norway_spruce", "scots_pine_sapwood", "scots_pine_heartwood", "european_larch", "douglas_fir",
    "ntr_ab", "ntr_a", "southern_yellow_pine", "western_red_cedar", "juniper", "siberian_larch",
}  # fmt: skip


def thickness_of(part: "ComponentRecord | None") -> float | None:
    """A deck's depth; of any other member, the lesser of its width and depth."""
    if part is None:
        return None
    if part.kind == Component.Kind.DECK:
        return part.depth_mm
    return min(filter(None, (part.width_mm, part.depth_mm)), default=None)


def is_exposed(part: "ComponentRecord | None") -> bool:
    return bool(part and part.durability and not _read(part.durability)[1])


def section_of(part: "ComponentRecord | None", *, is_rained_on: bool) -> Section:
    """Bare wood. A sheltered deck has a sealed top, and its depths count from the underside."""
    material = _read(part.durability)[0] if part and part.durability else ""
    if material in MATERIALS and material not in _SOFTWOODS:
        raise NotAssessed(
            _("The moisture model holds for unmodified softwood, and this is %(material)s.")
            % {"material": MATERIALS[material].label}
        )
    if "creosot" in material.casefold() or "kreosot" in material.casefold():
        raise NotAssessed(_("The moisture model does not hold for wood treated with creosote."))
    if part and not part.durability and part.material not in ("", "timber"):
        raise NotAssessed(_("The moisture model holds only for timber."))
    thickness_mm = thickness_of(part) or ASSUMED_THICKNESS_MM
    if thickness_mm < THINNEST_MM:
        raise NotAssessed(
            _("The moisture model needs wood at least 12 mm thick, and this is %(thickness)g mm.")
            % {"thickness": thickness_mm}
        )
    is_sealed = bool(part and part.kind == Component.Kind.DECK and not is_rained_on)
    back: Literal["sealed", "open"] = "sealed" if is_sealed else "open"
    return Section(min(thickness_mm, THICKEST_MM), back, is_rained_on=is_rained_on)


def point_of(part: "ComponentRecord | None", depth_mm: float, *, is_rained_on: bool) -> Point:
    section = section_of(part, is_rained_on=is_rained_on)
    if depth_mm > section.thickness_mm:
        raise NotAssessed(
            _("The sensor's depth of %(depth)g mm is more than the wood's %(thickness)g mm.")
            % {"depth": depth_mm, "thickness": section.thickness_mm}
        )
    return Point(section, depth_mm)


def cautions(part: "ComponentRecord | None", section: Section) -> list[str]:
    """What had to be assumed, and where the model is known to be off."""
    thickness_mm, notes = thickness_of(part), []
    if thickness_mm is None:
        notes.append(_("The component has no size entered, so it is taken to be 200 mm thick."))
    elif thickness_mm > THICKEST_MM:
        notes.append(
            _("The model's range ends at 400 mm, so this %(thickness)g mm is taken as 400 mm.")
            % {"thickness": thickness_mm}
        )
    if section.is_rained_on:
        notes.append(_("In the rain, the model makes wood of 40 mm or more too wet."))
    return notes


@lru_cache(maxsize=4096)
def _read(durability: str) -> tuple[str, bool]:
    """The material, and whether it is protected."""
    inputs = json.loads(durability)
    return inputs.get("material") or "", protects(inputs)
