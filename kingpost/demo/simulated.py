"""Made-up bridges: a dry one, a new leak, a fatigued girder, a slack deck and a decayed beam."""

from datetime import date, timedelta
from typing import Any

import numpy as np
from django.utils import timezone

from bridges import services as inventory
from bridges.models import Bridge, Component
from core.models import Authority
from inspections.models import Finding, Inspection, Measurement
from inspections.services import save_past
from inspections.visits import Visit
from monitoring.ingest.service import ingest_document
from monitoring.models import Sensor
from monitoring.services import save_sensor

_HOURS = 3  # between readings
_DAYS = 400
_LEAK_DAYS = 21
_LORRY = {"axle_loads_kn": [70, 120, 120], "axle_spacings_m": [4.2, 1.3], "dynamic_factor": 1.25}


def load(authority: Authority) -> None:
    timber = {"material": "timber", "climate_zone": "g", "span_count": 1, "span_m": 18}
    dry = _bridge(authority, "SIM-1", "Dry glulam bridge", 8, 59.41, 15.20, system="beam", **timber)
    _monitor(dry, _with_parts(dry, "BEAM"), leaks=False)
    deck = {"system": "stress_laminated_deck", **timber}
    leaking = _bridge(authority, "SIM-2", "Deck with a leak", 11, 59.62, 16.48, **deck)
    _monitor(leaking, _with_parts(leaking, "DECK"), leaks=True)

    steel = {"material": "steel", "system": "beam", "span_count": 1, "span_m": 20}
    worn = _bridge(authority, "SIM-3", "Steel girder bridge", 48, 58.59, 16.19, **steel)
    girder = _with_parts(worn, "GIRD")

    girder.fatigue = {
        "detail_category": 80,
        "gamma_mf": 1.35,
        "load_model": 4,
        "spans_m": [20],
        "section_modulus_m3": 0.03,
        "traffic_type": "medium",
        "traffic_history": [
            {"year": worn.year_built, "lorries": 60_000},
            {"year": timezone.now().year, "lorries": 155_000},
        ],
        "growth_percent": 1.5,
    }
    inventory.save_component(girder)
    _slack_deck(
        _bridge(
            authority, "SIM-4", "Deck losing pre-stress", 6, 60.48, 15.43, **deck | {"span_m": 8}
        )
    )
    _decayed_beam(
        _bridge(
            authority,
            "SIM-5",
            "Bridge with a decayed beam",
            34,
            60.67,
            17.14,
            system="beam",
            **timber | {"span_m": 12},
        )
    )


def _visit(
    bridge: Bridge,
    days_ago: int,
    findings: list[Finding],
    measurements: list[Measurement],
    **facts: Any,
) -> None:
    inspection = Inspection(
        authority=bridge.authority,
        bridge=bridge,
        status=Inspection.Status.APPROVED,
        inspected_at=timezone.now() - timedelta(days_ago),
        note="A simulated inspection.",
        **{"kind": Inspection.Kind.SPECIAL} | facts,
    )
    save_past([Visit(inspection, findings, measurements)])


def _slack_deck(bridge: Bridge) -> None:
    deck = _with_parts(bridge, "DECK")
    deck.depth_mm = 495
    deck.capacity = {
        "prestress": {"rod_force_kn": 200, "rods": 2, "rod_spacing_mm": 800},
        "laminated-deck": {
            "strength_class": "GL30c", "service_class": 2, "lamination_mm": 142,
            "wheel_width_mm": 400,
            "pavement_mm": 80, "permanent_kn_per_m2": 1.9, "spans_m": [8],
            "shear_across_kn_per_m": 45,
            **_LORRY,
        },
    }  # fmt: skip
    inventory.save_component(deck)
    rods = bridge.components.get(code="RODS")
    for days_ago, force in ((1500, 138), (800, 127), (60, 117)):
        _visit(bridge, days_ago, [], [Measurement(component=rods, method="rod_force", value=force)])


def _decayed_beam(bridge: Bridge) -> None:
    beam = _with_parts(bridge, "BEAM")
    beam.width_mm, beam.depth_mm = 215, 1035
    loads = {"spans_m": [12], "permanent_kn_per_m": 4, "lane_share": 0.4, **_LORRY}
    beam.capacity = {"timber-beam": {"strength_class": "GL30c", "service_class": 2, **loads}}
    inventory.save_component(beam)
    rot = Finding(
        component=beam,
        deficiency="brown_rot",
        decay_rating=3,
        severity="high",
        location="Under the kerb",
    )
    drilled = [("micro_drill", "top", 880), ("probing", "left", 25)]
    _visit(
        bridge,
        12,
        [rot],
        [Measurement(component=beam, method=m, face=f, value=v) for m, f, v in drilled],
        superstructure_rating=4,
    )


def _bridge(
    authority: Authority, code: str, name: str, age: int, north: float, east: float, **facts: Any
) -> Bridge:
    bridge = Bridge(
        authority=authority,
        code=code,
        name=f"{name} (simulated)",
        simulated=True,
        use="road",
        deck_width_m=7,
        daily_traffic=150 * age,
        detour_km=12,
        latitude=north,
        longitude=east,
        year_built=timezone.now().year - age,
        notes="This bridge, its inspection and its readings are simulated.",
        **facts,
    )
    return inventory.save_bridge(bridge)


def _with_parts(bridge: Bridge, main: str) -> Component:
    """Gives it its components and an inspection, and returns the main member."""
    inventory.apply_template(Bridge.objects.filter(pk=bridge.pk))
    inventory.confirm(bridge.components.all())
    if cladding := bridge.components.filter(code="CLAD").first():
        cladding.durability = (cladding.durability or {}) | {"material": "european_larch"}
        inventory.save_component(cladding)
    member = bridge.components.get(code=main)
    rating = 6 if bridge.material == "steel" else 7
    deficiency = "corrosion" if bridge.material == "steel" else "checks"
    finding = Finding(
        component=member, deficiency=deficiency, severity="low", quantity_cs1=9, quantity_cs2=1
    )
    ratings = {"deck_rating": 7, "superstructure_rating": rating, "substructure_rating": 7}
    _visit(bridge, 300, [finding], [], kind=Inspection.Kind.PRINCIPAL, **ratings)
    return member


def _monitor(bridge: Bridge, member: Component, *, leaks: bool) -> None:
    now = timezone.now().replace(minute=0, second=0, microsecond=0)
    days_ago = np.arange(_DAYS * 24, -1, -_HOURS) / 24
    times = [now - timedelta(days) for days in days_ago.tolist()]
    winter = np.cos(2 * np.pi * ((now.date() - date(2000, 1, 20)).days - days_ago) / 365.25)
    noise = np.random.default_rng(int(leaks)).normal
    temperature = 7 - 10 * winter + 3 * np.sin(2 * np.pi * days_ago) + noise(0, 1, len(times))
    moisture = 14.5 + 1.8 * winter + noise(0, 0.12, len(times))
    if leaks:
        moisture += (31 - moisture) * (1 - np.exp(-np.maximum(_LEAK_DAYS - days_ago, 0) / 5))
    for suffix, quantity, values in (
        ("T", "temperature", temperature),
        ("MC", "moisture", moisture),
    ):
        sensor = Sensor(
            authority=bridge.authority,
            bridge=bridge,
            component=member,
            code=f"{bridge.code}-{suffix}",
            name=f"Simulated {quantity}",
            quantity=quantity,
            silent_after_hours=87_600,  # nothing sends to the demo
        )
        save_sensor(sensor)
        readings = zip(times, values.round(2).tolist(), strict=True)
        ingest_document(
            bridge.authority, [{"sensor": sensor.code, "time": t, "value": v} for t, v in readings]
        )
