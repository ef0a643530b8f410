"""All that an inspector needs on site, in one answer."""

from typing import Any

from django.db.models import Q

from bridges.models import Bridge
from inspections.catalogue import DECAY_RATINGS, SCALES, Deficiency, Face, Method, Severity
from inspections.checklist import checklist
from inspections.follow_up import findings_in_force
from inspections.models import Measurement
from inspections.models.defect import open_defects, replaced_since
from inspections.models.visit import in_force

_DEFECT = (
    "id", "component", "deficiency", "location", "severity", "recommended_action", "opened_on",
    "last_seen_on",
)  # fmt: skip


def field_pack(bridge: Bridge) -> dict[str, Any]:
    components = list(bridge.components.all())
    visits = in_force().filter(bridge=bridge)
    last = visits.values("id", "kind", "inspected_at", "inspector", "note").first()
    part_fields = ("id", "code", "name", "kind", "material", "quantity", "quantity_unit")
    return {
        "bridge": {
            **{name: getattr(bridge, name) for name in ("id", "code", "name", "simulated")},
            **{
                name: getattr(bridge, name) for name in ("latitude", "longitude", "road", "crosses")
            },
            **bridge.ratings,
        },
        "components": [
            {**{name: getattr(part, name) for name in part_fields}, "parent": part.parent_id}
            for part in components
        ],
        "last_inspection": last,
        "open_defects": list(open_defects().filter(bridge=bridge).values(*_DEFECT)),
        "last_values": _last_values(bridge),
        "checklist": checklist(bridge, components),
        "catalogue": {
            "deficiencies": dict(Deficiency.choices),
            "faces": dict(Face.choices),
            "severities": dict(Severity.choices),
            "decay_ratings": {str(rating): label for rating, label in DECAY_RATINGS},
            "methods": {name: f"{label}, {SCALES[name][0]}" for name, label in Method.choices},
        },
    }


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
        (entry.component_id, method, entry.location): {
            "component": entry.component_id,
            "method": method,
            "location": entry.location,
            "value": value,
            "unit": unit,
            "inspected_on": entry.inspection.inspected_on,
        }
        for entry, method, value, unit in sorted(values, key=lambda v: v[0].inspection.inspected_at)
        if value is not None
    }
    return list(newest.values())
