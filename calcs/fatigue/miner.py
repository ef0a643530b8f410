"""The Palmgren-Miner sum, with what a sheet and a chart need to show of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Protocol

import numpy as np
from pydantic import Field

from calcs.durability.moisture import Floats
from calcs.fatigue.rainflow import Cycles
from calcs.inputs import Number
from calcs.sheet import Outcome, Sheet, figure

VERSION = "1"
MOST_BINS = 100_000
_LISTED_ROWS = 25
_BANDS = 20
Count = Annotated[Number, Field(ge=0, le=1e15)]


class Resistance(Protocol):
    @property
    def clause(self) -> str: ...

    def endured(self, low_mpa: Floats, high_mpa: Floats) -> Floats: ...

    def label(self, low_mpa: float, high_mpa: float) -> str: ...

    def write_curve(self, sheet: Sheet, peak_mpa: float) -> None: ...


@dataclass(frozen=True)
class Row:
    low_mpa: float
    high_mpa: float
    cycles: float
    damage: float


@dataclass(frozen=True)
class Tally:
    """A sum over any number of cycles, in bounded space."""

    damage: float = 0.0
    rows: tuple[Row, ...] = ()  # the most damaging, in their own order
    other_rows: int = 0
    bands: tuple[Row, ...] = ()  # all cycles, by range from low_mpa to high_mpa
    widest: tuple[float, float] = (0.0, 0.0)
    peak_mpa: float = 0.0


def damages(resistance: Resistance, cycles: Cycles) -> Floats:
    return cycles.count / resistance.endured(cycles.low, cycles.high)


def tally(resistance: Resistance, cycles: Cycles) -> Tally:
    cycles = cycles.where(cycles.count > 0)
    if not len(cycles.count):
        return Tally()
    parts, ranges = damages(resistance, cycles), cycles.range
    listed = np.sort(np.lexsort((-ranges, -parts))[:_LISTED_ROWS])
    rows = np.c_[cycles.low[listed], cycles.high[listed], cycles.count[listed], parts[listed]]
    widest = int(np.argmax(ranges))
    edges = np.linspace(0, max(ranges[widest], 1e-9), _BANDS + 1)
    counted, damaging = (np.histogram(ranges, edges, weights=w)[0] for w in (cycles.count, parts))
    bands = np.c_[edges[:-1], edges[1:], counted, damaging][counted > 0]
    return Tally(
        float(parts.sum()),
        tuple(Row(*row) for row in rows.tolist()),
        len(parts) - len(listed),
        tuple(Row(*band) for band in bands.tolist()),
        (float(cycles.low[widest]), float(cycles.high[widest])),
        float(max(-cycles.low.min(), cycles.high.max())),
    )


def spectrum_cycles(spectrum: Sequence[Any]) -> Cycles:
    return Cycles(*np.array([(*row.ends, row.cycles) for row in spectrum], float).reshape(-1, 3).T)


def write_sum(
    sheet: Sheet, resistance: Resistance, found: Tally, name: str, times: float = 1
) -> None:
    """Σ n / N, with every count `times` as large. A long sum shows its most damaging rows."""
    for row in found.rows:
        endured = figure(row.cycles / row.damage) if row.damage else "∞"
        label = resistance.label(row.low_mpa, row.high_mpa)
        formula = f"n / N = {figure(row.cycles * times)} / {endured}"
        sheet.step(f"at {label}", formula, row.damage * times, "", resistance.clause)
    if found.other_rows:
        rest = max(found.damage - sum(row.damage for row in found.rows), 0) * times
        sheet.step(f"{found.other_rows:,} other rows", "Σ n / N", rest, "", resistance.clause)
    sheet.step(name, "Σ n / N", found.damage * times, "", "Palmgren-Miner")


def miner_sum(title: str, resistance: Resistance, spectrum: Sequence[Any]) -> Outcome:
    sheet, found = Sheet(title, VERSION), tally(resistance, spectrum_cycles(spectrum))
    resistance.write_curve(sheet, found.peak_mpa)
    sheet.given("spectrum", len(spectrum), "rows")
    write_sum(sheet, resistance, found, "damage")
    return Outcome({"damage": found.damage}, sheet)
