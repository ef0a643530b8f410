"""The Palmgren-Miner sum, as it stands on a sheet."""

from collections.abc import Sequence
from typing import Annotated

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from calcs.inputs import Number
from calcs.sheet import Sheet, figure

VERSION = "1"
MOST_BINS = 100_000
_LISTED_BINS = 25

Cycles = Annotated[Number, Field(ge=0, le=1e15)]


def write_sum(
    sheet: Sheet,
    labels: Sequence[str],
    cycles: NDArray[np.float64],
    endured: NDArray[np.float64],
    clause: str,
) -> float:
    """Σ n / N. A long spectrum shows its most damaging rows, and the rest as one."""
    parts = cycles / endured
    listed = np.sort(np.argsort(-parts, kind="stable")[:_LISTED_BINS])
    for at in listed.tolist():
        sheet.given(f"cycles at {labels[at]}", float(cycles[at]), "cycles")
        limit = figure(endured[at]) if np.isfinite(endured[at]) else "∞"
        formula = f"n / N = {figure(cycles[at])} / {limit}"
        sheet.step(f"damage at {labels[at]}", formula, float(parts[at]), "", clause)
    if others := len(parts) - len(listed):
        rest = float(np.delete(parts, listed).sum())
        sheet.step(f"damage of {others} other rows", "Σ n / N", rest, "", clause)
    damage = float(parts.sum())
    sheet.step("damage", "Σ n / N", damage, "", "Palmgren-Miner")
    return damage
