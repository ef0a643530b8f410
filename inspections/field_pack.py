"""All that an inspector needs on site, in one answer."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any
from uuid import UUID

from django.db.models import Q
from django.urls import reverse
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from bridges.models import Bridge, Component
from inspections import guidance
from inspections.catalogue import DECAY_RATINGS, ROT, SCALES, Deficiency, Face, Method, Severity
from inspections.checklist import checklist
from inspections.follow_up import findings_in_force, place_of
from inspections.models import Defect, Finding, Inspection, Measurement, Photo
from inspections.models.defect import open_defects, replaced_since
from inspections.models.visit import in_force

# Dotted paths of functions (bridge, pack) that add to the pack. Assessments and alerts lie above
# this package, so they enter theirs here when they start.
ADDITIONS: list[str] = []

_BRIDGE = (
    "id", "code", "name", "simulated", "latitude", "longitude", "road", "crosses", "material",
    "system",
)  # fmt: skip
_COMPONENT = (
    "id", "code", "name", "kind", "material", "quantity", "quantity_unit", "width_mm", "depth_mm",
)  # fmt: skip
_DEFECT = (
    "id", "deficiency", "location", "severity", "recommended_action", "opened_on", "last_seen_on",
)  # fmt: skip
_PHOTOS_OF_A_DEFECT = 3

# Release 0.1.0 gave programs these labels with a capital to each word.
_RELEASED_LABELS = {
    name: Deficiency(name).label.title()
    for name in (
        "brown_rot", "white_rot", "soft_rot", "flaking_paint", "fatigue_crack", "lamination_slip",
    )
}  # fmt: skip


def field_pack(bridge: Bridge) -> dict[str, Any]:
    components = list(bridge.components.all())
    visits = in_force().filter(bridge=bridge)
    pack: dict[str, Any] = {
        "authority": bridge.authority.code,
        "bridge": {name: getattr(bridge, name) for name in _BRIDGE} | bridge.ratings,
        "components": [_component(bridge, part) for part in components],
        "last_inspection": visits.values("id", "kind", "inspected_at", "inspector", "note").first(),
        "open_alerts": [],
        "open_defects": _open_defects(bridge),
        "wanted": [],
        "last_values": _last_values(bridge),
        "checklist": checklist(bridge, components),
        "catalogue": catalogue(),
    }
    pack["catalogue"]["deficiencies"] |= _RELEASED_LABELS
    for path in ADDITIONS:
        import_string(path)(bridge, pack)
    _want_defects_measured(pack)
    return pack


def want(
    pack: dict[str, Any], component: UUID | None, method: str, reason: str, location: str = ""
) -> None:
    """Asks for a measurement. Of several reasons for the same one, the first is given."""
    asked = {"component": component, "method": method, "location": location}
    if not any(asked.items() <= each.items() for each in pack["wanted"]):
        pack["wanted"].append(asked | {"reason": reason})


def catalogue() -> dict[str, Any]:
    def named(meanings: dict[int, Any]) -> list[dict[str, Any]]:
        return [
            {"value": value, "name": name, "meaning": meaning}
            for value, (name, meaning) in meanings.items()
        ]

    return {
        "deficiencies": dict(Deficiency.choices),
        "faces": dict(Face.choices),
        "severities": dict(Severity.choices),
        "decay_ratings": {str(rating): label for rating, label in DECAY_RATINGS},
        "methods": {name: f"{label}, {SCALES[name][0]}" for name, label in Method.choices},
        "kinds": dict(Inspection.Kind.choices),
        "rot": list(ROT),
        "rated_parts": guidance.RATED_PARTS,
        "rating_meanings": named(guidance.RATING_MEANINGS),
        "decay_meanings": named(guidance.DECAY_MEANINGS),
        "severity_meanings": guidance.SEVERITY_MEANINGS,
        "deficiency_materials": guidance.DEFICIENCY_MATERIALS,
        "scales": {name: _scale(name, label) for name, label in Method.choices},
    }


def _scale(method: str, label: Any) -> dict[str, Any]:
    unit, low, high = SCALES[method]
    usual = guidance.USUAL.get(method, guidance.Usual(low, high))
    return {"label": label, "unit": unit, "low": low, "high": high, "usual": asdict(usual)}


def _component(bridge: Bridge, part: Component) -> dict[str, Any]:
    return {name: getattr(part, name) for name in _COMPONENT} | {
        "parent": part.parent_id,
        "made_of": _made_of(bridge, part),
    }


def _made_of(bridge: Bridge, part: Component) -> str:
    """Its material, or the one that its other facts imply. Empty if that is not known."""
    if part.material:
        return part.material
    if part.durability:
        return "timber"
    if part.fatigue:
        return "steel"
    kinds = Component.Kind
    if part.kind == kinds.DECK:
        return bridge.deck_material or bridge.material
    if part.kind in (kinds.SUPERSTRUCTURE, kinds.BEAM, kinds.TRUSS_MEMBER, kinds.ARCH):
        return bridge.material
    return ""


def _open_defects(bridge: Bridge) -> list[dict[str, Any]]:
    defects = list(open_defects().filter(bridge=bridge))
    findings = Finding.objects.in_bulk([pk for defect in defects for pk in defect.findings])
    # An amendment has no copies of its visit's photos, so these are found by their place.
    photos = Photo.objects.filter(
        inspection__bridge=bridge, inspection__status=Inspection.Status.APPROVED
    ).exclude(finding=None)
    newest_first = photos.order_by("-inspection__inspected_at", "created_at")
    at_place: dict[str, list[Photo]] = {}
    for photo in newest_first.select_related("inspection", "finding"):
        assert photo.finding is not None
        at_place.setdefault(place_of(photo.finding), []).append(photo)
    described = []
    for defect in defects:
        seen = [findings[pk] for pk in reversed(defect.findings) if pk in findings]
        ratings = (each.decay_rating for each in seen if each.decay_rating is not None)
        described.append({
            **{name: getattr(defect, name) for name in _DEFECT},
            "component": defect.component_id,
            "decay_rating": next(ratings, None),
            "note": next((each.note for each in seen if each.note), ""),
            "photos": _last_photos(defect, at_place.get(defect.place, [])),
        })  # fmt: skip
    return described


def _last_photos(defect: Defect, newest_first: Sequence[Photo]) -> list[dict[str, Any]]:
    own = [photo for photo in newest_first if photo.inspection.inspected_on >= defect.opened_on]
    return [
        {
            "id": photo.pk,
            "caption": photo.caption,
            "taken_on": photo.inspection.inspected_on,
            "thumbnail": reverse("photo-thumbnail", args=[photo.pk]),
        }
        for photo in own[:_PHOTOS_OF_A_DEFECT]
    ]


def _want_defects_measured(pack: dict[str, Any]) -> None:
    steel = {part["id"] for part in pack["components"] if part["made_of"] == "steel"}
    for defect in pack["open_defects"]:
        is_grave = defect["severity"] in (Severity.HIGH, Severity.CRITICAL)
        if (
            defect["deficiency"] == Deficiency.CORROSION
            and is_grave
            and defect["component"] in steel
        ):
            reason = _("The steel is badly corroded. Find how much of it is left.")
            want(pack, defect["component"], Method.THICKNESS, reason)
        if defect["deficiency"] == Deficiency.FATIGUE_CRACK:
            reason = _("A crack is open here. Its width shows whether it grows.")
            want(pack, defect["component"], Method.CRACK_WIDTH, reason, defect["location"])


def _last_values(bridge: Bridge) -> list[dict[str, Any]]:
    """The newest approved value of each method, at each place on the present components."""
    present = ~replaced_since("inspection__inspected_on")
    measured = Measurement.objects.filter(present, inspection__in=in_force().filter(bridge=bridge))
    rated = Q(decay_rating__isnull=False) | Q(moisture_percent__isnull=False)
    values: list[tuple[Any, str, float | None, str]] = []
    for finding in findings_in_force([bridge.pk]).filter(present, rated):
        values.append((finding, "decay_rating", finding.decay_rating, ""))
        values.append((finding, Method.PIN_MOISTURE.value, finding.moisture_percent, "%"))
    values += [
        (m, m.method, m.corrected_value, m.unit) for m in measured.select_related("inspection")
    ]
    newest = {
        (entry.component_id, method, entry.location, getattr(entry, "face", "")): {
            "component": entry.component_id,
            "method": method,
            "location": entry.location,
            "face": getattr(entry, "face", ""),
            "value": value,
            "unit": unit,
            "inspected_on": entry.inspection.inspected_on,
        }
        for entry, method, value, unit in sorted(values, key=lambda v: v[0].inspection.inspected_at)
        if value is not None
    }
    return list(newest.values())
