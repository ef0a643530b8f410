"""Each what-if that takes lists, at the largest input that is accepted, by API and on its page."""

import json
import math
import time
from datetime import date, timedelta
from typing import Any

from django.test import Client

from accounts import people
from benchmarks import rig, stock
from core.errors import PastLimit
from web.what_ifs import check_what_if

Json = dict[str, Any]
TIMBER = {"material": "norway_spruce", "severity_class": 3, "detail_class": "fair"}
TIMBER |= {"climate_zone": "g"}  # type: ignore[dict-item]


def _wave(count: int, low: float, high: float) -> list[float]:
    """Simulated values that seldom repeat."""
    return [round(low + (high - low) * (math.sin(n * n) + 1) / 2, 5) for n in range(count)]


def _days(count: int) -> list[str]:
    return [str(date(1925, 1, 1) + timedelta(n)) for n in range(count)]


def _durability() -> dict[str, Json]:
    days = [
        {"day": day, "moisture_percent": wet, "temperature_c": wet - 12}
        for day, wet in zip(_days(36_600), _wave(36_600, 10, 40), strict=True)
    ]
    lifetime = {"installed_on": "1925-01-01", "as_of": "2026-01-01"}
    watched = {"leak_life_years": 9, "decay_expected_on": "2040-01-01", "consumed": 0.3}
    weather = {
        "temperature_c": _wave(36_600, -10, 25),
        "humidity_percent": _wave(36_600, 40, 100),
        "rain_mm": _wave(36_600, 0, 9),
    }
    return {
        "onset-probability": TIMBER
        | {"age_years": 1000, "clean_inspections": [{"age_years": n} for n in range(1000)]},
        "measured-dose": TIMBER | lifetime | {"days": days},
        "weather-dose": weather,
        "moisture-profile": weather
        | {"thickness_mm": 400, "coating": "alkyd", "depths_mm": list(range(0, 100, 10))},
        "deck-cupping": weather | {"depth_mm": 400, "width_mm": 6000},
        "inspection-interval": {
            "since": "2025-01-01",
            "components": [
                watched | {"code": str(n), "severity_class": 3, "risk_based": True}
                for n in range(10_000)
            ],
        },
    }


def _fatigue() -> dict[str, Json]:
    steel = {"detail_category": 71}
    timber = {"action": "bending_tension", "strength_mpa": 30}
    ranges = [{"range_mpa": each, "cycles": 9} for each in _wave(100_000, 1, 90)]
    peaks = [{"max_mpa": each, "min_mpa": 1, "cycles": 9} for each in _wave(100_000, 2, 20)]
    lifetime = {"installed_on": "1800-01-01", "as_of": "2200-01-01"}
    history = [{"year": 1800 + n, "lorries": 1000 * n} for n in range(400)]
    traffic = {"load_model": 4, "section_modulus_m3": 0.02, "traffic_history": history}
    line = [{"x_m": 5 * n, "ordinate": each} for n, each in enumerate(_wave(1000, -3, 3))]
    return {
        "steel-fatigue": steel | {"spectrum": ranges},
        "timber-fatigue": timber | {"spectrum": peaks},
        "steel-fatigue-life, a spectrum": steel | lifetime | {"spectrum": ranges},
        "timber-fatigue-life, a spectrum": timber | lifetime | {"spectrum": peaks},
        "steel-fatigue-life, spans": steel | lifetime | traffic | {"spans_m": [500] * 20},
        "steel-fatigue-life, a line": steel | lifetime | traffic | {"influence_line": line},
        "rainflow": {"series": _wave(1_000_000, -100, 100)},
        "rainflow, diverging": {"series": [n * (-1) ** n for n in range(1_000_000)]},
    }


def _capacity() -> dict[str, Json]:
    loaded = {
        "strength_class": "GL30c", "service_class": 2, "depth_mm": 2000, "spans_m": [200] * 10,
        "axle_loads_kn": _wave(20, 50, 150), "axle_spacings_m": _wave(19, 1, 50),
        "permanent_kn_per_m": 5, "dynamic_factor": 1.2,
    }  # fmt: skip
    rods = {"rod_force_kn": 300, "rod_spacing_mm": 600, "depth_mm": 400}
    measured = [{"day": day, "force_kn": 250, "rod": day} for day in _days(10_000)]
    return {
        "timber-beam": loaded | {"width_mm": 400},
        "laminated-deck": loaded | {"lamination_mm": 90, "wheel_width_mm": 400},
        "prestress": rods
        | {"stressed_on": "1924-01-01", "as_of": "2026-01-01", "measured": measured},
    }


def _life_cycle(alternatives: int, items: int, years: float) -> Json:
    part = {"name": "Part", "cost": 9, "life_years": years}
    alternative = {
        "name": "Simulated",
        "parts": [
            part
            | {
                "durability": {
                    "material": "norway_spruce",
                    "severity_class": 3,
                    "detail_class": "fair",
                }
            }
        ]
        * items,
        "care": [{"name": "Care", "cost": 9, "interval_years": years}] * items,
        "repairs": [{"name": "Repair", "cost": 9, "year": 5}] * items,
    }
    return {"period_years": 1000, "climate_zone": "g", "alternatives": [alternative] * alternatives}


def _planning() -> dict[str, Json]:
    return {
        "life-cycle-cost": {"costs": [{"year": n % 1000, "amount": n} for n in range(100_000)]},
        "life-cycle-comparison": _life_cycle(8, 2000, 0.01),
        "life-cycle-comparison, many items": _life_cycle(8, 166, 20),
        "life-cycle-comparison, both": _life_cycle(8, 166, 0.9),
        "life-cycle-cost, all wrong": {"costs": [{"a": 1}] * 100_000},
        "rainflow, all wrong": {"series": ["x"] * 1_000_000},
        "life-cycle-comparison, many payments": _life_cycle(8, 15, 0.01),
    }


def _largest_accepted(inputs: Json) -> Json:
    """Its long lists are shortened until it is within the limits of a request."""
    while True:
        try:
            check_what_if(json.dumps(inputs).encode())
        except PastLimit:
            lists = {name: each for name, each in inputs.items() if isinstance(each, list)}
            inputs = inputs | {name: each[: len(each) * 9 // 10] for name, each in lists.items()}
        else:
            return inputs


def _cpu_seconds(client: Client, *request: Any) -> tuple[float, int]:
    times = []
    for _ in range(2):  # the first may load a library
        start = time.process_time()
        answer = client.post(*request)
        times.append(time.process_time() - start)
    return min(times), answer.status_code


def run() -> None:
    with rig.database():
        api = Client(headers={"Authorization": f"Bearer {stock.authority()[1]}"})
        browser = Client()
        browser.force_login(people.create_user("operator", operator=True)[0])
        for case, whole in (_durability() | _fatigue() | _capacity() | _planning()).items():
            name, inputs = case.partition(",")[0], _largest_accepted(whole)
            body = json.dumps(inputs)
            by_api, status = _cpu_seconds(api, f"/api/v1/calcs/{name}/", body, "application/json")
            assert status in ((400,) if case.endswith("all wrong") else (200, 413)), case
            form = {
                field: json.dumps(value) if isinstance(value, list) else value
                for field, value in inputs.items()
            }
            by_page, _ = _cpu_seconds(browser, f"/admin/calculations/{name}/", form)
            detail = f"API {by_api:.2f} ({status}), page {by_page:.2f}"
            rig.report(f"{case}, CPU seconds", max(by_api, by_page), detail, most=2)
