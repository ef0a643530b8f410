"""What to look at on a bridge, by what it is made of. After DuraTB 6.1 and 6.2."""

from collections.abc import Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from bridges.models import Bridge, Component

# Each item stands under the trait of a bridge that calls for it.
_ITEMS = {
    "any": (
        gettext_noop("Drains, gutters and joints are clear, and water leaves the bridge quickly."),
        gettext_noop("No dirt or leaves lie against the structure at bearings and abutments."),
        gettext_noop("Vegetation is cleared to about 2 m from the bridge."),
        gettext_noop("No sag, impact damage or scour. Railings and fasteners are tight."),
    ),
    "timber": (
        gettext_noop(
            "Look for fruiting bodies, stains and moss. Sound and probe what looks suspect."
        ),
        gettext_noop(
            "Take pin moisture at end grain, contact faces and cracks. Above 20 % needs a cause."
        ),
        gettext_noop("Paint is sound, with no flaking."),
    ),
    "protected": (
        gettext_noop("Cladding, covers and the membrane are tight. Look for water marks beneath."),
    ),
    "timber beam": (
        gettext_noop(
            "Beams: the tension side at midspan, shear cracks near the ends, crushing at supports."
        ),
    ),
    "stress_laminated_deck": (
        gettext_noop("Measure the rod forces."),
        gettext_noop("Outer laminations are not crushed at the anchors, and none has slipped."),
        gettext_noop("The surfacing has no lengthwise cracks. Note cupping and leaning railings."),
    ),
    "timber arch": (gettext_noop("Arch feet and hinges drain freely, and the end grain is dry."),),
    "timber truss": (gettext_noop("Truss joints and slotted-in plates hold no water."),),
    "steel": (
        gettext_noop(
            "Coating is sound. Look for corrosion, and for cracks at weld toes and holes."
        ),
    ),
    "concrete": (gettext_noop("Look for cracks, spalling and rust stains in the concrete."),),
}


def checklist(bridge: Bridge, components: Sequence[Component]) -> list[str]:
    materials = {bridge.material, bridge.deck_material, *(part.material for part in components)}
    traits = {"any", bridge.system, *(word for name in materials for word in name.split("_"))}
    if "timber" in bridge.material:
        traits.add(f"timber {bridge.system}")
    for part in components:
        if part.durability:
            traits |= {"timber", f"timber {part.kind}", part.durability.get("protection", "")}
        if part.kind == Component.Kind.PRESTRESSING and "timber" in bridge.material:
            traits.add("stress_laminated_deck")
    checks = [_(item) for trait, items in _ITEMS.items() if trait in traits for item in items]
    # These never bring a principal inspection forward, so each routine visit must see to them.
    minor = [p.name for p in components if (p.durability or {}).get("severity_class") == 1]
    if minor:
        checks.append(_("Look for decay in: %(components)s.") % {"components": ", ".join(minor)})
    return checks
