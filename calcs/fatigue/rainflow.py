"""Rainflow counting after ASTM E1049, exact however the signal is cut."""

from dataclasses import dataclass
from typing import Annotated, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field

from calcs.durability.moisture import Floats
from calcs.inputs import Inputs, NotAssessed, Number
from calcs.sheet import Outcome, Sheet

VERSION = "1"
MOST_OPEN_POINTS = 1_000_000


@dataclass(frozen=True)
class Cycles:
    low: Floats
    high: Floats
    count: Floats

    @classmethod
    def joined(cls, *parts: "Cycles") -> Self:
        names = ("low", "high", "count")
        return cls(*(np.concatenate([getattr(part, name) for part in parts]) for name in names))

    @property
    def range(self) -> Floats:
        return self.high - self.low

    @property
    def mean(self) -> Floats:
        return (self.high + self.low) / 2

    def where(self, chosen: ArrayLike) -> "Cycles":
        at = np.asarray(chosen)
        return Cycles(self.low[at], self.high[at], self.count[at])

    def scaled(self, gain: float, offset: float = 0.0) -> "Cycles":
        low, high = (self.low, self.high) if gain >= 0 else (self.high, self.low)
        return Cycles(low * gain + offset, high * gain + offset, self.count)


def closed_cycles(samples: Floats) -> tuple[Cycles, Floats]:
    """The cycles that close within the samples, and the residue, with NaN at each break."""
    from calcs import kernels

    stack, (lows, highs) = np.empty(len(samples)), np.empty((2, len(samples) // 2 + 1))
    found, size = kernels.count(np.require(samples, float, ["C", "W"]), stack, lows, highs)
    return Cycles(lows[:found], highs[:found], np.broadcast_to(1.0, found)), stack[:size].copy()


def half_cycles(residue: Floats) -> Cycles:
    low, high = np.minimum(residue[:-1], residue[1:]), np.maximum(residue[:-1], residue[1:])
    return Cycles(low, high, np.full(len(low), 0.5)).where(high > low)


def cycles_of(samples: Floats) -> Cycles:
    """Of a whole history."""
    closed, residue = closed_cycles(samples)
    return Cycles.joined(closed, half_cycles(residue))


class Counter:
    """Counts one history piece by piece. Its residue joins the residues of adjoining ones."""

    def __init__(self) -> None:
        self.residue = np.empty(0)

    def feed(self, samples: Floats) -> Cycles:
        """The cycles that are now final."""
        closed, residue = closed_cycles(np.concatenate([self.residue, samples]))
        breaks = np.flatnonzero(np.isnan(residue))
        if len(breaks) > 1:  # what lies between two breaks can join nothing
            closed = Cycles.joined(closed, half_cycles(residue[breaks[0] : breaks[-1]]))
            residue = np.delete(residue, slice(breaks[0], breaks[-1]))
        if len(residue) > MOST_OPEN_POINTS:
            raise NotAssessed(f"over {MOST_OPEN_POINTS:,} turning points never close a cycle")
        self.residue = residue
        return closed


class Rainflow(Inputs):
    """Rainflow cycles of a series (ASTM E1049). A null splits the history."""

    series: list[Annotated[Number, Field(ge=-1e100, le=1e100)] | None] = Field(max_length=1_000_000)


def rainflow(inputs: Rainflow) -> Outcome:
    found = cycles_of(np.array(inputs.series, float))
    pairs, which = np.unique(np.c_[found.range, found.mean], axis=0, return_inverse=True)
    counts = np.bincount(which.ravel(), found.count, len(pairs))
    sheet = Sheet("Rainflow count", VERSION)
    sheet.given("samples", len(inputs.series))
    clause = "ASTM E1049"
    sheet.step("cycles", "the residue counts as half cycles", float(counts.sum()), "", clause)
    sheet.step("largest range", "", float(found.range.max(initial=0)), "", clause)
    listed = [
        {"range": size, "mean": mean, "count": count}
        for (size, mean), count in zip(pairs.tolist(), counts.tolist(), strict=True)
    ]
    return Outcome({"cycles": listed}, sheet)
