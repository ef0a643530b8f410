"""A made-up bridge with a timber-concrete span and a corroded steel one."""

from datetime import timedelta
from typing import Any

from django.utils import timezone

from bridges import services as inventory
from bridges.models import Bridge, Component
from core.models import Authority
from inspections.models import Finding, Inspection, Measurement
from inspections.services import save_past
from inspections.visits import Visit

_GLULAM = {"strength_class": "GL30c", "service_class": 2}
_COMPOSITE = {
    "timber-concrete": _GLULAM | {
        "span_m": 15, "slab_width_mm": 1500, "slab_depth_mm": 200, "concrete_modulus_mpa": 33_000,
        "slip_modulus_n_per_mm2": 500, "shored": True, "concrete_strength_mpa": 20,
        "connector_resistance_kn_per_m": 420, "moment_knm": 1000, "shear_kn": 260,
    },
    "notched-support": _GLULAM | {
        "effective_depth_mm": 940, "corner_mm": 150, "notch_slope": 6, "shear_kn": 260,
    },
    "timber-fire": _GLULAM | {"fire_minutes": 30, "moment_knm": 450},
}  # fmt: skip
_GIRDER = {
    "steel-section": {
        "yield_mpa": 355, "flange_width_mm": 300, "flange_mm": 20, "web_depth_mm": 760,
        "web_mm": 12, "lateral_length_mm": 5000, "moment_knm": 780, "shear_kn": 300,
    },
}  # fmt: skip
_BEARING = {
    "bearing-movement": {"length_m": 14, "coldest_c": -25, "warmest_c": 45, "travel_mm": 25}
}


def load(authority: Authority) -> None:
    bridge = inventory.save_bridge(
        Bridge(
            authority=authority,
            code="SIM-MIXED",
            name="Composite span and corroded steel span (simulated)",
            simulated=True,
            use="road",
            material="steel",
            system="beam",
            span_count=2,
            span_m=15,
            daily_traffic=600,
            latitude=59.61,
            longitude=16.55,
            year_built=timezone.now().year - 41,
            notes="This bridge and its inspection are simulated.",
        )
    )

    def part(code: str, name: str, kind: str, material: str, **facts: Any) -> Component:
        named = {"code": code, "name": name, "kind": kind, "material": material}
        component = Component(authority=authority, bridge=bridge, **named, **facts)
        return inventory.save_component(component)

    size = {"width_mm": 300, "depth_mm": 1000}
    part("G1", "Composite girder", "beam", "timber_concrete", capacity=_COMPOSITE, **size)
    girder = part("G2", "Steel girder", "beam", "steel", capacity=_GIRDER)
    part("B1", "Sliding bearing", "bearing", "steel", capacity=_BEARING)
    rust = Finding(component=girder, deficiency="corrosion", severity="high", location="the joint")
    thicknesses = [
        Measurement(component=girder, method="thickness", face="bottom", value=16),
        Measurement(component=girder, method="thickness", face="left", value=10),
    ]
    inspection = Inspection(
        authority=authority,
        bridge=bridge,
        kind=Inspection.Kind.PRINCIPAL,
        status=Inspection.Status.APPROVED,
        inspected_at=timezone.now() - timedelta(45),
        superstructure_rating=5,
        note="A simulated inspection.",
    )
    save_past([Visit(inspection, [rust], thicknesses)])
