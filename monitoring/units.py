"""The units in which each quantity may arrive, and the metric one in which it is stored."""

import unicodedata
from dataclasses import dataclass

import numpy as np

from calcs.durability.moisture import Floats

RESISTANCE = "MΩ"
STRESS = "MPa"


@dataclass(frozen=True)
class Unit:
    stored_as: str
    scale: float = 1.0
    offset: float = 0.0
    decimals: int = 9

    def convert(self, values: Floats) -> Floats:
        """Rounded, so that a logger's °F export equals its °C export."""
        if (self.scale, self.offset) == (1, 0):
            return values
        with np.errstate(over="ignore"):
            exact = values * self.scale + self.offset
            return np.where(np.abs(exact) < 1e9, np.round(exact, self.decimals), exact)


def _table(*entries: tuple[str, Unit]) -> dict[str, Unit]:
    return {_plain(name): unit for names, unit in entries for name in names.split()}


def _plain(name: str) -> str:
    """Case is dropped: no sensor here measures in milliohms or megametres."""
    folded = unicodedata.normalize("NFKC", name).casefold().replace("μ", "u").replace("ω", "ohm")
    for word in ("degrees", "degree", "deg", "°", "º", " ", "_"):
        folded = folded.replace(word, "")
    return folded


# The first entry is what a sensor sends unless it says otherwise.
UNITS = {
    "moisture": _table(
        ("% percent %mc", Unit("%")), ("/ kg/kg", Unit("%", 100)), ("MΩ megaohm", Unit(RESISTANCE)),
        ("kΩ", Unit(RESISTANCE, 1e-3)), ("Ω", Unit(RESISTANCE, 1e-6)),
    ),
    "temperature": _table(
        ("°C Cel celsius", Unit("°C")), ("°F fahrenheit", Unit("°C", 5 / 9, -160 / 9, 3)),
        ("K kelvin", Unit("°C", 1, -273.15)),
    ),
    "humidity": _table(("% %RH percent", Unit("%")), ("/", Unit("%", 100))),
    "rain": _table(("mm mm/h", Unit("mm")), ("in inch", Unit("mm", 25.4)), ("m", Unit("mm", 1e3))),
    "strain": _table(
        ("µm/m µε ue microstrain", Unit("µm/m")), ("strain m/m /", Unit("µm/m", 1e6)),
        ("mm/m", Unit("µm/m", 1e3)), ("MPa N/mm2", Unit(STRESS)),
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


def find_unit(quantity: str, name: str) -> Unit | None:
    """No name means the quantity's usual unit."""
    units = UNITS[quantity]
    return units.get(_plain(name)) if name else next(iter(units.values()))


def is_a_unit(name: str) -> bool:
    return any(_plain(name) in units for units in UNITS.values())
