"""A made-up deck with its own weather: one probe is wet from humid air, and one from a leak."""

from datetime import timedelta

import numpy as np
from django.utils import timezone

from bridges import services as inventory
from bridges.models import Bridge, Component
from calcs.durability.moisture import Floats
from calcs.transport.air import Air
from calcs.transport.model import simulate
from calcs.transport.section import Section, cells_of
from core.models import Authority
from monitoring.ingest.service import ingest_document
from monitoring.models import Sensor
from monitoring.services import save_sensor

_DAYS = 760
_PROBE_DEPTH_MM = 12
_DECK_DEPTH_MM = 360


def load(authority: Authority) -> None:
    now = timezone.now()
    bridge = inventory.save_bridge(
        Bridge(
            authority=authority,
            code="SIM-AIR",
            name="Deck in humid air (simulated)",
            simulated=True,
            use="road",
            material="timber",
            system="stress_laminated_deck",
            span_m=9,
            deck_width_m=4.2,
            daily_traffic=250,
            detour_km=6,
            latitude=57.11,
            longitude=12.25,
            year_built=now.year - 6,
            last_inspected_on=now.date() - timedelta(300),
            notes="This bridge, its weather and its readings are simulated.",
        )
    )
    deck = _timber(bridge, "DECK", "Deck", "deck", 4200, _DECK_DEPTH_MM)
    _timber(bridge, "RAIL", "Handrail", "railing", 145, 45)

    random = np.random.default_rng(17)
    air = _weather(random)
    section = Section(_DECK_DEPTH_MM, "sealed")
    by_air = simulate(section, air, cells_of(section).weights_at(_PROBE_DEPTH_MM)[None]).means[0]
    leak = np.clip(np.arange(_DAYS) - (_DAYS - 70), 0, None) * 5 / 70
    _send(bridge, "T", "temperature", air.temperature_c)
    _send(bridge, "RH", "humidity", air.humidity_percent)
    _send(bridge, "RAIN", "rain", air.rain_mm)
    _send(bridge, "MID", "moisture", by_air + 0.6 + random.normal(0, 0.15, _DAYS), deck)
    _send(bridge, "EDGE", "moisture", by_air - 0.9 + leak + random.normal(0, 0.15, _DAYS), deck)


def _timber(
    bridge: Bridge, code: str, name: str, kind: str, width_mm: float, depth_mm: float
) -> Component:
    durability = {"material": "scots_pine_heartwood", "detail_class": "good"}
    if kind == Component.Kind.DECK:
        durability["protection"] = "protected"
    component = Component(
        authority=bridge.authority,
        bridge=bridge,
        code=code,
        name=name,
        kind=kind,
        material="timber",
        width_mm=width_mm,
        depth_mm=depth_mm,
        durability=durability,
    )
    return inventory.save_component(component)


def _weather(random: np.random.Generator) -> Air:
    """A mild coast, whose last two months have been very humid."""
    day_of_year = timezone.now().timetuple().tm_yday - np.arange(_DAYS)[::-1]
    winter = np.cos(2 * np.pi * (day_of_year - 15) / 365.25)
    humidity = 77 + 8 * winter + random.normal(0, 5, _DAYS)
    humidity[-60:] = random.normal(93, 1.5, 60)
    rain = random.exponential(4, _DAYS) * (random.random(_DAYS) < 0.4)
    return Air(10.5 - 6 * winter + random.normal(0, 1.3, _DAYS), humidity.clip(40, 99), rain)


def _send(
    bridge: Bridge, name: str, quantity: str, values: Floats, component: Component | None = None
) -> None:
    """One reading a day, up to now."""
    sensor = save_sensor(
        Sensor(
            authority=bridge.authority,
            bridge=bridge,
            component=component,
            code=f"{bridge.code}-{name}",
            name=f"Simulated {quantity}",
            quantity=quantity,
            depth_mm=_PROBE_DEPTH_MM if component else None,
            silent_after_hours=87_600,  # nothing sends to the demo
        )
    )
    now = timezone.now()
    rows = [
        {"sensor": sensor.code, "time": (now - timedelta(days_ago)).isoformat(), "value": value}
        for days_ago, value in enumerate(values.round(1).tolist()[::-1])
    ]
    ingest_document(bridge.authority, rows)
