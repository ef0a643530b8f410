"""Wood moisture: what a probe's reading means, and the decay dose of a day."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]

WET_PERCENT = 20.0  # below this, wood does not rot: DuraTB 6.2.1
# Common coefficients of the resistance curve. The species that they stand for is unconfirmed.
RESISTANCE_A = -0.038
RESISTANCE_B = 1.067


def daily_dose(moisture_percent: ArrayLike, temperature_c: ArrayLike) -> Floats:
    """Dose in days, from one day's means.

    The simplified logistic model of Isaksson, Brischke and Thelandersson (2013).
    """
    wetness = np.clip(np.asarray(moisture_percent, float) / 30, 0, 1)
    return wetness**2 * np.clip(np.asarray(temperature_c, float) / 30, 0, 1)


def temperature_corrected(read_percent: ArrayLike, temperature_c: ArrayLike) -> Floats:
    """Moisture in %, from a resistance probe that does not itself correct for the cold."""
    x = np.asarray(temperature_c, float) + 2.8
    offset = 0.567 - 0.026 * x + 0.000051 * x**2
    return (np.asarray(read_percent, float) + offset) / (0.881 * 1.0056**x)


def from_resistance(
    megaohms: ArrayLike, a: float = RESISTANCE_A, b: float = RESISTANCE_B
) -> Floats:
    """Uncorrected moisture in %. NaN at 0.1 MΩ or less, where the curve ends."""
    with np.errstate(divide="ignore", invalid="ignore"):
        percent = (np.log10(np.log10(np.asarray(megaohms, float)) + 1) - b) / a
    return np.where(np.isfinite(percent), percent, np.nan)
