"""What the weather offers a face of the wood, and how readily the face takes it."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcs.durability.moisture import Floats

__all__ = [
    "BARE_EMISSION_M_PER_S",
    "COATING_RESISTANCE",
    "COLDEST_C",
    "HOTTEST_C",
    "Air",
    "Coating",
    "equilibrium_moisture",
    "offered_moisture",
    "surface_emission",
]

Coating = Literal["none", "alkyd", "linseed", "acrylate", "varnish", "glue_paint"]
# Vapour resistance Z in Pa·m²·s/kg. DuraTB Table 5.3.
COATING_RESISTANCE: dict[Coating, float] = {
    "none": 0.0, "alkyd": 2.5e9, "linseed": 2.5e9, "acrylate": 1e9, "varnish": 1e9,
    "glue_paint": 2e8,
}  # fmt: skip
BARE_EMISSION_M_PER_S = 1.3e-7  # Toratti 1992
COLDEST_C, HOTTEST_C = -20.0, 40.0
_DRY_DENSITY_KG_PER_M3 = 420.0
_ISOTHERM_SLOPE = 0.3
_RAIN_PERCENT = 80.0  # what a wet face is offered: tuned to measurements, not physical
_WETTING_MM_PER_HOUR = 0.5


@dataclass(frozen=True)
class Air:
    """The weather of equal periods in a row, either days or hours. NaN is not known."""

    temperature_c: Floats
    humidity_percent: Floats
    rain_mm: Floats  # the sum of each period
    period_hours: Literal[1, 24] = 24

    def __len__(self) -> int:
        return len(self.temperature_c)

    def __getitem__(self, span: slice) -> "Air":
        return Air(
            self.temperature_c[span],
            self.humidity_percent[span],
            self.rain_mm[span],
            self.period_hours,
        )

    def is_known(self, *, with_rain: bool) -> NDArray[np.bool_]:
        known = ~np.isnan(self.temperature_c) & ~np.isnan(self.humidity_percent)
        return known & ~np.isnan(self.rain_mm) if with_rain else known


def equilibrium_moisture(temperature_c: ArrayLike, humidity: ArrayLike) -> Floats:
    """Moisture in % at a temperature in °C and a relative humidity of 0 to 1.

    The Wood Handbook's isotherm. It has a pole in deep frost: use it from −20 °C up.
    """
    t = np.asarray(temperature_c, float)
    w = 349 + 1.29 * t + 0.0135 * t**2
    x = (0.805 + 7.36e-4 * t - 2.73e-6 * t**2) * np.asarray(humidity, float)
    k1 = 6.27 - 9.38e-3 * t - 3.03e-4 * t**2
    k2 = 1.91 + 0.0407 * t - 2.93e-4 * t**2
    bound = (k1 * x + 2 * k1 * k2 * x**2) / (1 + k1 * x + k1 * k2 * x**2)
    return 1800 / w * (x / (1 - x) + bound)


def offered_moisture(air: Air, *, is_rained_on: bool) -> Floats:
    """u_b in %, the moisture towards which a face moves in each period. Kingpost's own rule.

    u_b = u_eq + w · (80 − u_eq), where w is the share of the period for which the face is wet:
    rain / 0.5 mm of an hour, or 1.6 · rain^0.7 / 24 of a day, at most 1, and 0 in frost.
    Air outside −20 to 40 °C is taken at that limit. NaN where the weather is not known.
    """
    temperature = np.clip(air.temperature_c, COLDEST_C, HOTTEST_C)
    sheltered = equilibrium_moisture(temperature, np.clip(air.humidity_percent / 100, 0, 1))
    if not is_rained_on:
        return sheltered
    rain = np.maximum(air.rain_mm, 0)
    wet_share = rain / _WETTING_MM_PER_HOUR if air.period_hours == 1 else 1.6 * rain**0.7 / 24
    wet_share = np.where(temperature <= 0, 0, np.minimum(wet_share, 1))
    return np.where(np.isnan(rain), np.nan, sheltered + wet_share * (_RAIN_PERCENT - sheltered))


def surface_emission(temperature_c: ArrayLike, coating: Coating) -> Floats:
    """S in m/s, from 1/S = 1/S_bare + ρ · ξ · Z / p_s, for −20 to 40 °C.

    Z is from DuraTB Table 5.3, and the saturation pressure p_s in Pa from its eq. (5.13).
    The dry density ρ = 420 kg/m³ and the isotherm's slope ξ = 0.3 are Kingpost's choice.
    """
    kelvin = np.clip(np.asarray(temperature_c, float), COLDEST_C, HOTTEST_C) + 273.15
    saturation_pa = np.exp(53.421 - 6516.3 / kelvin - 4.125 * np.log(kelvin))
    film = _DRY_DENSITY_KG_PER_M3 * _ISOTHERM_SLOPE * COATING_RESISTANCE[coating] / saturation_pa
    return np.asarray(1 / (1 / BARE_EMISSION_M_PER_S + film))
