"""What thickness measurements leave of a steel member. Kingpost's own rules."""

from collections.abc import Sequence
from datetime import date
from typing import Literal, NamedTuple

from calcs.capacity.decay import Sign, last_rise

__all__ = [
    "CORROSION",
    "Gauging",
    "SteelLeft",
    "plate_of",
    "steel_left",
    "thinnest_mm",
    "unsized_corrosion",
]

CORROSION = "Severe corrosion"
Plate = Literal["flange", "web", ""]
_PLATE_AT: dict[str, Plate] = {"top": "flange", "bottom": "flange", "left": "web", "right": "web"}
_ROLLING_TOLERANCE = 1.1  # a plate may be this much thicker than its drawing says


class Gauging(NamedTuple):
    """One measurement of the steel that remains."""

    plate: Plate  # empty if it was not noted
    value_mm: float
    day: date = date.min


class SteelLeft(NamedTuple):
    """The least thicknesses that were measured, where they are under those as built."""

    flange_mm: float | None
    web_mm: float | None
    needs: list[str]


def plate_of(face: str, location: str) -> Plate:
    """A location that names one plate decides. Else the face does: a side is the web."""
    named: list[Plate] = [plate for plate in ("flange", "web") if plate in location.casefold()]
    return named[0] if len(named) == 1 else _PLATE_AT.get(face, "")


def thinnest_mm(gaugings: Sequence[Gauging], built_mm: float) -> float | None:
    return min((each.value_mm for each in gaugings if each.value_mm < built_mm), default=None)


def steel_left(gaugings: Sequence[Gauging], flange_mm: float, web_mm: float) -> SteelLeft:
    """The least ever measured on each plate counts for the whole member.

    A reading of no named plate is the thicker plate's if the thinner could not give it. Otherwise
    it counts for the thinner plate, and leaves the member incomplete, as it may be the other's.
    """
    built = {"flange": flange_mm, "web": web_mm}
    thinner, thicker = sorted(built, key=built.__getitem__)
    found: dict[str, list[Gauging]] = {"flange": [], "web": []}
    doubtful = []
    for each in gaugings:
        if each.plate:
            found[each.plate].append(each)
        elif each.value_mm > built[thinner] * _ROLLING_TOLERANCE:
            found[thicker].append(each)
        else:
            found[thinner].append(each)
            doubtful.append(each)
    settled_on = max((each.day for each in found[thicker] if each.plate), default=None)
    needs = [
        f"A thickness of {each.value_mm:g} mm names no plate: note whether it is of the web or a "
        f"flange, or measure the {thicker}."
        for each in doubtful
        if each.value_mm < built[thicker] and not (settled_on and settled_on > each.day)
    ]
    return SteelLeft(
        thinnest_mm(found["flange"], flange_mm), thinnest_mm(found["web"], web_mm), needs[:1]
    )


def unsized_corrosion(signs: Sequence[Sign], gaugings: Sequence[Gauging]) -> list[str]:
    """What to measure, if no thickness is as new as the day on which corrosion last grew worse."""
    rise = last_rise(signs)
    if rise is None or any(each.day >= rise.day for each in gaugings):
        return []
    where = f" ({rise.location})" if rise.location else ""
    return [
        f"{rise.what} was found on {rise.day}{where}, and its depth is not measured: measure the "
        "thickness that remains."
    ]
