"""The moisture kernel against SciPy's banded solver, and a day's run against a whole one."""

import time
from collections.abc import Callable

import numpy as np
from scipy.linalg import solve_banded

from benchmarks.rig import report
from calcs.durability.moisture import Floats
from calcs.durability.weather import REFERENCE_BOARD, REFERENCE_POINT
from calcs.transport import model, stages
from calcs.transport.air import Air
from calcs.transport.section import Section, cells_of

_DAYS = 3653
_SECTIONS = {
    "The reference board": REFERENCE_BOARD,
    "A painted beam of 400 mm": Section(400, coating="alkyd", is_rained_on=True),
}


def weather(days: int, seed: int = 0) -> Floats:
    """Simulated rows of temperature, humidity and rain."""
    random = np.random.default_rng(seed)
    winter = np.cos(2 * np.pi * np.arange(days) / 365.25)
    temperature = 7 - 10 * winter + random.normal(0, 3, days)
    humidity = (78 + 10 * winter + random.normal(0, 7, days)).clip(30, 100)
    rain = random.exponential(4, days) * (random.random(days) < 0.45)
    return np.array([temperature, humidity, rain]).round(1)


def _by_scipy(section: Section, air: Air, weights: Floats) -> Floats:
    """The same steps. The matrix is made once a day, and nothing is checked or copied."""
    system = model.equations(section, air)
    moisture = model.uniform(section).moisture_percent
    inner = np.zeros((3, len(moisture)))
    inner[0, 1:] = inner[2, :-1] = -system.links
    inner[1] = system.storage - inner[0] - inner[2]
    ends = np.empty(len(air))
    for day, ((front, back), (at_front, at_back)) in enumerate(
        zip(system.exchange.tolist(), system.offered.tolist(), strict=True)
    ):
        bands = inner.copy()
        bands[1, 0] += front
        bands[1, -1] += back
        for _ in range(system.steps):
            known = system.storage * moisture
            known[0] += front * at_front
            known[-1] += back * at_back
            moisture = solve_banded((1, 1), bands, known, overwrite_b=True, check_finite=False)
        ends[day] = weights @ moisture
    return ends


def _best_seconds(work: Callable[..., object], *given: object) -> float:
    times = []
    for _ in range(5):
        start = time.process_time()
        work(*given)
        times.append(time.process_time() - start)
    return min(times)


def run() -> None:
    air = Air(*weather(_DAYS))
    for name, section in _SECTIONS.items():
        weights = cells_of(section).weights_at(10)
        ours = model.simulate(section, air, weights[None]).ends[0]
        np.testing.assert_allclose(ours, _by_scipy(section, air, weights), rtol=1e-9)
        kernel = _best_seconds(model.simulate, section, air, weights[None])
        scipy = _best_seconds(_by_scipy, section, air, weights)
        detail = f"ten years in {1000 * kernel:.1f} ms against {1000 * scipy:.0f} ms"
        report(f"{name}: speed against SciPy", scipy / kernel, detail, least=20)

    kept = stages.advance(REFERENCE_POINT, air[:-1], {}).renewed
    one_day = _best_seconds(stages.advance, REFERENCE_POINT, air, kept)
    whole = _best_seconds(stages.advance, REFERENCE_POINT, air, {})
    days = stages.advance(REFERENCE_POINT, air, kept).days_computed
    detail = f"{1000 * one_day:.2f} ms against {1000 * whole:.1f} ms from the first day"
    report("Days worked out when one is added to ten years", days, detail, most=1)
