"""What measurements take off a section. Kingpost's own rules."""

from collections.abc import Sequence
from typing import NamedTuple

WET_DAYS = 28  # more of the last 365 above 20 % make it service class 3
_FACES = {"width": ("left", "right"), "depth": ("top", "bottom")}


class Sounding(NamedTuple):
    """A probe's penetration, or the sound wood that a drill found right through the member."""

    is_penetration: bool
    face: str  # empty if it was not noted
    value_mm: float


def lost_mm(soundings: Sequence[Sounding], direction: str, size_mm: float | None) -> float:
    """The worst on each face counts for the whole member.

    With no face noted, a probe counts in both directions and a drill in the depth.
    """
    probed = [s for s in soundings if s.is_penetration]
    deepest = [
        max((s.value_mm for s in probed if s.face == face), default=0)
        for face in (*_FACES[direction], "")
    ]
    drilled_from = (*_FACES[direction], *[""] * (direction == "depth"))
    sound = [s.value_mm for s in soundings if not s.is_penetration and s.face in drilled_from]
    return max(
        deepest[0] + deepest[1], deepest[2], size_mm - min(sound) if sound and size_mm else 0
    )
