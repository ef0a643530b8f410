"""Made-up bridges with structural models: decayed girders, a truss, an arch and a route."""

from datetime import timedelta
from typing import Any

from django.utils import timezone

from assessments.rating import services
from assessments.rating.models import Vehicle
from bridges import services as inventory
from bridges.models import Bridge, Component
from core.models import Authority
from inspections.models import Finding, Inspection, Measurement
from inspections.services import save_past
from inspections.visits import Visit

_GLULAM = {"strength_class": "GL30c", "service_class": 2}
_FIVE_GIRDERS = _GLULAM | {
    "spans_m": [12], "girders": 5, "spacing_m": 1.4, "width_mm": 330, "depth_mm": 1080,
    "deck_stiffness_knm2_per_m": 2500, "carriageway_m": 6, "permanent_kn_per_m": 5,
}  # fmt: skip
_STEEL_GIRDERS = {
    "spans_m": [14], "girders": 3, "spacing_m": 1.8, "carriageway_m": 4.5, "yield_mpa": 355,
    "flange_width_mm": 400, "flange_mm": 30, "web_depth_mm": 900, "web_mm": 14,
    "permanent_kn_per_m": 9,
}  # fmt: skip
_TWO_FRAMES = _GLULAM | {"carriageway_m": 4, "frame_spacing_m": 4.8, "permanent_kn_per_m": 9}
_CHORD, _WEB = {"width_mm": 430, "depth_mm": 495}, {"width_mm": 430, "depth_mm": 315}
_WARREN = _TWO_FRAMES | {
    "form": "warren", "span_m": 18, "height_m": 3.2, "panels": 4, "top_chord": _CHORD,
    "bottom_chord": _CHORD, "diagonals": _WEB, "side_buckling_length_mm": 4500,
}  # fmt: skip
_NETWORK = _TWO_FRAMES | {
    "form": "network", "span_m": 32, "rise_m": 6, "panels": 8, "yield_mpa": 355,
    "arch": {"width_mm": 600, "depth_mm": 900}, "hangers": {"material": "rod", "diameter_mm": 60},
    "tie": {"material": "steel", "width_mm": 400, "depth_mm": 500, "flange_mm": 25, "web_mm": 14},
    "side_buckling_length_mm": 8000, "reinforced_across_grain": True,
}  # fmt: skip
_DOWELS = _GLULAM | {
    "diameter_mm": 12, "tensile_strength_mpa": 510, "plates": 4, "outer_mm": 65, "inner_mm": 90,
    "in_a_row": 7, "spacing_mm": 100, "rows": 3, "row_spacing_mm": 80, "edge_mm": 75, "force_kn": 0,
}  # fmt: skip
_TRAFFIC = {"from_structure": True, "load_model": 4, "lorries_per_year": 20_000}
_COVERED = {
    "material": "ntr_ab", "severity_class": 3, "protection": "protected", "detail_class": "good",
}  # fmt: skip
_ROAD = "Quarry road (simulated)"


def load(authority: Authority) -> None:
    steel = _bridge(
        authority, "SIM-STEEL", "Steel girders", 0, {"steel-girder-rating": _STEEL_GIRDERS},
        material="steel", system="beam", span_m=14,
    )  # fmt: skip
    sound = _bridge(
        authority, "SIM-GIRDERS", "Five glulam girders", 1, {"girder-rating": _FIVE_GIRDERS},
        system="beam", span_m=12,
    )  # fmt: skip
    decayed = _bridge(
        authority, "SIM-POSTING", "Five girders, one decayed", 2, {"girder-rating": _FIVE_GIRDERS},
        system="beam", span_m=12,
    )  # fmt: skip
    _inspect(steel)
    _inspect(sound)
    _inspect(decayed, decayed.components.get(members=["girder-2"]), sound_mm=200)
    route = [steel.pk, sound.pk, decayed.pk]
    services.rate(route)
    trailer = Vehicle(
        authority=authority,
        name="Six-axle trailer (simulated)",
        kind=Vehicle.Kind.SPECIAL,
        axle_loads_kn=[150] * 6,
        axle_spacings_m=[1.5] * 5,
    )
    services.save_vehicle(trailer)
    services.request_permit(authority, trailer.as_input(), route, _ROAD)
    _load_truss(authority)
    _load_arch(authority)


def _load_truss(authority: Authority) -> None:
    truss = _bridge(
        authority, "SIM-WARREN", "Warren truss with a decayed joint", 3, {"truss-rating": _WARREN},
        system="truss", span_m=18,
    )  # fmt: skip
    joint = Component(
        authority=authority,
        bridge=truss,
        code="JOINT-1",
        name="Joint of left diagonal 1",
        kind="connection",
        width_mm=430,
        depth_mm=315,
        members=["left-diagonal-1"],
        capacity={"dowel-connection": _DOWELS},
    )
    _inspect(truss, inventory.save_component(joint), sound_mm=210)
    chord = truss.components.get(members=["left-bottom-chord-2"])
    chord.fatigue = _TRAFFIC | {"action": "bending_tension", "strength_mpa": 19.5}
    inventory.save_component(chord)


def _load_arch(authority: Authority) -> None:
    arch = _bridge(
        authority, "SIM-NETWORK", "Network arch", 4, {"arch-rating": _NETWORK},
        system="arch", span_m=32,
    )  # fmt: skip
    _inspect(arch)
    hanger = arch.components.get(members=["left-hanger-6"])
    hanger.fatigue = _TRAFFIC | {"detail_category": 50}
    inventory.save_component(hanger)


def _bridge(
    authority: Authority, code: str, name: str, place: int, structure: Any, **facts: Any
) -> Bridge:
    """`place` counts along the road."""
    bridge = Bridge(
        authority=authority,
        code=code,
        name=f"{name} (simulated)",
        simulated=True,
        use="road",
        road=_ROAD,
        climate_zone="d",
        daily_traffic=600,
        detour_km=14,
        latitude=60.45 + 0.06 * place,
        longitude=15.2 + 0.09 * place,
        year_built=timezone.now().year - 24,
        notes="This bridge, its model and its inspection are simulated.",
        structure=structure,
        **{"material": "timber", **facts},
    )
    inventory.save_bridge(bridge)
    parts = services.add_components(bridge)
    for part in parts:
        part.durability = _COVERED if part.material == "timber" else None
    inventory.save_components([], parts)
    return bridge


def _inspect(bridge: Bridge, decayed: Component | None = None, sound_mm: float = 0) -> None:
    inspection = Inspection(
        authority_id=bridge.authority_id,
        bridge=bridge,
        kind=Inspection.Kind.PRINCIPAL,
        status=Inspection.Status.APPROVED,
        inspected_at=timezone.now() - timedelta(12),
        superstructure_rating=5 if decayed else 7,
        note="A simulated inspection.",
    )
    findings, measurements = [], []
    if decayed:
        place = {"component": decayed, "location": "the south end"}
        findings.append(Finding(deficiency="brown_rot", decay_rating=2, **place))
        measurements.append(Measurement(method="micro_drill", face="left", value=sound_mm, **place))
    save_past([Visit(inspection, findings, measurements)])
