"""Findings and ratings in words, for the report and for the visit's page."""

from django.utils.translation import gettext as _

from inspections.catalogue import Deficiency, Face, Method
from inspections.guidance import DECAY_MEANINGS, RATING_MEANINGS
from inspections.models import Defect, Finding, Measurement
from web.templatetags.figures import figure, rounded


def where(entry: Finding | Measurement | Defect) -> str:
    part = entry.component
    name = f"{part.name} ({part.code})" if part else _("Whole bridge")
    return ", ".join(filter(None, (name, entry.location, _face(entry))))


def _face(entry: Finding | Measurement | Defect) -> str:
    if not isinstance(entry, Measurement) or not entry.face:
        return ""
    faces: dict[str, str] = {
        Face.TOP: _("from the top"),
        Face.BOTTOM: _("from the bottom"),
        Face.LEFT: _("from the left"),
        Face.RIGHT: _("from the right"),
    }
    if entry.method == Method.THICKNESS:
        plates: dict[str, str] = {Face.TOP: _("top flange"), Face.BOTTOM: _("bottom flange")}
        return plates.get(entry.face, _("web"))
    return faces[entry.face]


def what(finding: Finding) -> str:
    if finding.followed_as:
        return str(Deficiency(finding.followed_as).label)
    return _("Damage") if finding.severity or any(_damaged(finding)) else _("Remark")


def _damaged(finding: Finding) -> list[float]:
    return (finding.quantities or [])[1:]


def is_damage(finding: Finding) -> bool:
    shows_any = finding.followed_as or finding.severity or any(_damaged(finding))
    return bool(shows_any) and not finding.resolved


def says_sound(finding: Finding) -> bool:
    """A remark may tell of anything, so it counts only with the decay rating 0."""
    if is_damage(finding) or finding.resolved or finding.recommended_action:
        return False
    return finding.decay_rating == 0 or not finding.note


def details(finding: Finding, *, with_action: bool = True) -> list[str]:
    lines = []
    if finding.resolved:
        lines.append(_("The defect is gone."))
    if finding.decay_rating is not None:
        name = str(DECAY_MEANINGS[finding.decay_rating][0]).lower()
        values = {"rating": finding.decay_rating, "name": name}
        lines.append(_("Decay rating %(rating)s of 4: %(name)s.") % values)
    if finding.moisture_percent is not None:
        lines.append(_("Moisture %(value)s %%.") % {"value": rounded(finding.moisture_percent)})
    if finding.quantities:
        lines.append(_condition_states(finding, finding.quantities))
    if finding.note:
        lines.append(finding.note)
    if finding.recommended_action and with_action:
        lines.append(_("Action: %(action)s") % {"action": finding.recommended_action})
    return lines


def _condition_states(finding: Finding, quantities: list[float]) -> str:
    part = finding.component
    unit = part.get_quantity_unit_display() if part and part.quantity_unit != "each" else ""
    states = (_("good"), _("fair"), _("poor"), _("severe"))
    listed = [
        " ".join(filter(None, (figure(quantity), unit, state)))
        for quantity, state in zip(quantities, states, strict=True)
        if quantity
    ]
    return _("Condition states: %(states)s.") % {"states": ", ".join(listed)}


def rating_name(rating: int) -> str:
    return f"{rating} {RATING_MEANINGS[rating][0]}"


def measured_value(measurement: Measurement) -> str:
    return f"{rounded(measurement.corrected_value)}\u00a0{measurement.unit}"


def circumstances(measurement: Measurement) -> list[str]:
    lines = []
    if measurement.depth_mm is not None:
        lines.append(_("At a depth of %(depth)s mm.") % {"depth": figure(measurement.depth_mm)})
    if measurement.temperature_c is not None:
        degrees = {"degrees": figure(measurement.temperature_c)}
        lines.append(_("The wood was at %(degrees)s °C.") % degrees)
    if measurement.uncorrected and measurement.method == Method.PIN_MOISTURE:
        read = {"value": figure(measurement.value)}
        lines.append(_("Read as %(value)s %%, and corrected for temperature.") % read)
    if measurement.note:
        lines.append(measurement.note)
    return lines
