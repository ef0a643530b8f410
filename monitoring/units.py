"""The units in which each quantity may arrive, and the metric one in which it is stored."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from calcs.durability.moisture import Floats
from tabular import units

RESISTANCE = "MΩ"
STRESS = "MPa"


@dataclass(frozen=True)
class Unit:
    stored_as: str
    scale: float = 1.0
    offset: float = 0.0
    decimals: int = 9
    per_seconds: float | None = None  # of a rain rate: the time in which that much falls
    is_total: bool = False  # of rain that is counted up, as in `mm total`

    @property
    def is_stored_as_sent(self) -> bool:
        return self.scale == 1 and self.offset == 0

    def convert(self, values: Floats) -> Floats:
        """Rounded, so that a logger's °F export equals its °C export."""
        if self.is_stored_as_sent:
            return values
        with np.errstate(over="ignore"):
            exact = values * self.scale + self.offset
            return np.where(np.abs(exact) < 1e9, np.round(exact, self.decimals), exact)


def _table(*entries: tuple[str, Unit]) -> dict[str, Unit]:
    return {units.plain(name): unit for names, unit in entries for name in names.split()}


# The usual units, which need no library. The first is what a sensor sends unless it says otherwise.
UNITS = {
    "moisture": _table(
        ("% percent %mc", Unit("%")), ("/ kg/kg g/g", Unit("%", 100)),
        ("MΩ megaohm", Unit(RESISTANCE)), ("kΩ", Unit(RESISTANCE, 1e-3)),
        ("Ω", Unit(RESISTANCE, 1e-6)),
    ),
    "temperature": _table(
        ("°C Cel celsius", Unit("°C")), ("°F fahrenheit", Unit("°C", 5 / 9, -160 / 9, 3)),
        ("K kelvin", Unit("°C", 1, -273.15)),
    ),
    "humidity": _table(("% %RH RH percent", Unit("%")), ("/", Unit("%", 100))),
    "rain": _table(
        ("mm kg/m2 kgm-2 l/m2", Unit("mm")), ("mm/h", Unit("mm", per_seconds=3600)),
        ("in inch", Unit("mm", 25.4)), ("m", Unit("mm", 1e3)),
    ),
    "strain": _table(
        ("µm/m µε ue microstrain ppm", Unit("µm/m")), ("strain m/m /", Unit("µm/m", 1e6)),
        ("mm/m millistrain", Unit("µm/m", 1e3)), ("percent", Unit("µm/m", 1e4)),
        ("MPa N/mm2", Unit(STRESS)),
    ),
    "force": _table(("kN", Unit("kN")), ("N", Unit("kN", 1e-3)), ("kip", Unit("kN", 4.4482216))),
    "displacement": _table(
        ("mm", Unit("mm")), ("m", Unit("mm", 1e3)), ("cm", Unit("mm", 10)),
        ("µm", Unit("mm", 1e-3)), ("in inch", Unit("mm", 25.4)),
    ),
    "battery": _table(("V volt volts", Unit("V")), ("mV", Unit("V", 1e-3)), ("% %EL", Unit("%"))),
}  # fmt: skip

# Outside these a value is impossible. Soaked wood holds more water than its own dry weight.
POSSIBLE = {
    "moisture": (0, 300), "temperature": (-90, 90), "humidity": (0, 105), "rain": (0, 2000),
    "strain": (-1e5, 1e5), "force": (-1e6, 1e6), "displacement": (-1e5, 1e5), "battery": (0, 1000),
}  # fmt: skip


# What any other unit of a quantity is converted to: pint's name for it, and ours.
_TARGETS = {
    "moisture": ("megaohm", RESISTANCE), "temperature": ("degC", "°C"), "rain": ("mm", "mm"),
    "strain": ("MPa", STRESS), "force": ("kN", "kN"), "displacement": ("mm", "mm"),
    "battery": ("V", "V"),
}  # fmt: skip


@lru_cache(1024)
def find_unit(quantity: str, name: str) -> Unit | None:
    """No name means the quantity's usual unit. None means unknown, or of another quantity."""
    usual = UNITS[quantity]
    if not name:
        return next(iter(usual.values()))
    if quantity == "rain" and name.endswith(" total"):
        amount = find_unit(quantity, name.removesuffix(" total"))
        return replace(amount, is_total=True) if amount and not amount.per_seconds else None
    factor, rest = units.split_factor(name)
    for spelling in (rest, units.known_name(rest) or ""):
        if unit := usual.get(units.plain(spelling)):
            return replace(unit, scale=unit.scale * factor)
    if quantity == "rain" and (rate := units.split_rate(name)):
        amount = find_unit(quantity, rate[0])
        return replace(amount, decimals=15, per_seconds=rate[1]) if amount else None
    if quantity in _TARGETS and (found := units.conversion(name, _TARGETS[quantity][0])):
        return Unit(_TARGETS[quantity][1], *found)
    return None
