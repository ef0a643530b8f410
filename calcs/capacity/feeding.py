"""What was observed of a component, and how it reaches the inputs of each check.

Kingpost's own rules.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from pydantic import ValidationError

from calcs.capacity.checks import PartlyAssessed
from calcs.capacity.corrosion import Gauging, steel_left, thinnest_mm, unsized_corrosion
from calcs.capacity.decay import (
    WET_DAYS,
    Loss,
    Sign,
    Sounding,
    last_rise,
    measured_loss,
    with_crossings,
)
from calcs.capacity.dowels import DowelConnection
from calcs.inputs import NotAssessed, causes
from calcs.registry import CAPACITY_CHECKS
from calcs.sheet import Outcome

__all__ = ["STEEL_CHECKS", "Check", "Observed", "feed", "unsized_decay", "unsized_loss"]

# The directions in which a measurement tells a check how far decay has gone.
_SIZED_IN = {
    "timber-section": ("width", "depth"),
    "timber-beam": ("width", "depth"),
    "laminated-deck": ("depth",),
    "dowel-connection": ("width",),
    "withdrawal": ("depth",),
    "timber-concrete": ("width", "depth"),
    "notched-support": ("width", "depth"),
    "angled-bearing": ("width", "depth"),
    "tapered-beam": ("width", "depth"),
    "curved-beam": ("width", "depth"),
    "timber-fire": ("width", "depth"),
    "bracing": ("width", "depth"),
    "timber-joint": ("width",),
    "nailed-joint": ("width",),
    "connector-joint": ("width",),
    "block-shear": ("width",),
}
_FROM = {"width": "the left or the right", "depth": "the top or the bottom"}
STEEL_CHECKS = ("steel-section", "riveted-joint", "steel-service")
_MOST_LOST_MM = 20_000
_EDGE_DECAY = "Decay in the edge"


@dataclass(frozen=True)
class Observed:
    """What is known of a component on one day, since it was installed."""

    width_mm: float | None = None
    depth_mm: float | None = None
    soundings: Sequence[Sounding] = ()
    signs: Sequence[Sign] = ()
    wet_days: int = 0  # above 20 %, of the last 365
    driest_percent: float | None = None
    prestress_mpa: float | None = None  # by its rods
    prestress_unknown: str = ""  # why its rods give none
    gaugings: Sequence[Gauging] = ()  # of steel
    corrosion: Sequence[Sign] = ()


@dataclass
class Check:
    """One check as a result keeps it. Fields may be added, with defaults, but never changed."""

    name: str
    inputs: dict[str, Any]
    national: list[str] = field(default_factory=list)
    measured: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def attempt(self) -> tuple[Outcome | None, str]:
        """As much as can be worked out, and the reason if that is not all."""
        try:
            return CAPACITY_CHECKS[self.name].run(self.inputs), ""
        except PartlyAssessed as error:
            return error.outcome, str(error)
        except NotAssessed as error:
            return None, str(error)
        except ValidationError as error:
            faults = (f"{name}: {cause}" if name else cause for name, cause in causes(error))
            return None, f"its input is not valid: {' '.join(faults).rstrip('.')}"

    def takes(self, name: str) -> bool:
        return name in CAPACITY_CHECKS[self.name].inputs.model_fields

    def measure(self, name: str, value: float) -> None:
        if self.takes(name):
            self.inputs[name] = value
            self.measured.append(name)


def unsized_decay(observed: Observed, directions: Sequence[str]) -> str:
    """What to measure, if no measurement in these directions is as new as the last rise.

    Sound wood at another location says nothing of how deep the decay goes.
    """
    if (rise := last_rise(observed.signs)) is None:
        return ""
    since = [each for each in _soundings(observed) if each.day >= rise.day]
    if rise.what != _EDGE_DECAY:
        since = [s for s in since if not s.is_away_from(rise.location) or _shows_loss(s, observed)]
    if any(each.counts_in(direction) for each in since for direction in directions):
        return ""
    found = f"{rise.what} was found on {rise.day}"
    if rise.location:
        found += f" ({rise.location})"
    where = f" from {_FROM[directions[0]]}" if len(directions) == 1 else ""
    return f"{found}, and its depth is not measured: probe or drill it{where}."


def _shows_loss(sounding: Sounding, observed: Observed) -> bool:
    sizes = (("width", observed.width_mm), ("depth", observed.depth_mm))
    if not sounding.is_penetration and not any(
        size for direction, size in sizes if sounding.counts_in(direction)
    ):
        return True  # only the check knows the size, so it may
    return any(measured_loss([sounding], *size).total_mm for size in sizes)


def _soundings(observed: Observed) -> list[Sounding]:
    return with_crossings(observed.soundings, observed.width_mm)


def _add_loss(check: Check, observed: Observed, direction: str) -> list[str]:
    """Returns what is needed to make use of the measurements."""
    name, opposite = f"lost_{direction}_mm", f"lost_{direction}_opposite_mm"
    if not check.takes(name):
        return []
    across = with_crossings(observed.soundings, check.inputs.get("width_mm") or observed.width_mm)
    soundings = [each for each in across if each.counts_in(direction)]
    if direction not in _SIZED_IN.get(check.name, ()):
        # A probe with no face has counted in full in the direction that the check turns on.
        soundings = [each for each in soundings if each.face or not each.is_penetration]
    size = check.inputs.get(f"{direction}_mm") or getattr(observed, f"{direction}_mm")
    loss, needs = measured_loss(soundings, direction, size), []
    drilled = [each.value_mm for each in soundings if not each.is_penetration]
    if size is None and drilled:
        needs.append(f"A sound depth needs the component's {direction}_mm: enter it.")
    if 0 in drilled or (size and loss.total_mm >= size):
        if check.name == "withdrawal":  # wherever the thread lies, its wood is gone
            check.measure("lost_depth_mm", check.inputs["embedded_mm"])
            return needs
        loss = loss.or_worse(Loss(_whole_mm(check, direction), 0))
    entered = Loss.of(check.inputs.get(name) or 0, check.inputs.get(opposite))
    if (worst := entered.or_worse(loss)) != entered:
        total = min(worst.total_mm, _MOST_LOST_MM)
        check.measure(name, total)
        if worst.lesser_mm or opposite in check.inputs:
            check.measure(opposite, min(worst.lesser_mm, total))
    return needs


def _add_top_loss(check: Check, observed: Observed) -> None:
    of_top = [each for each in observed.soundings if each.is_penetration and each.face == "top"]
    lost = max((each.value_mm for each in of_top), default=0)
    if lost > check.inputs.get("lost_top_mm", 0):
        check.measure("lost_top_mm", lost)


def _whole_mm(check: Check, direction: str) -> float:
    """A loss that leaves nothing, whatever size the component is said to have."""
    given = check.inputs
    if check.name == "dowel-connection" and direction == "width":
        return DowelConnection.model_construct(**given).timber_mm
    return float(given.get(f"{direction}_mm") or _MOST_LOST_MM)


def _add_moisture(check: Check, observed: Observed) -> None:
    if observed.wet_days > WET_DAYS and check.takes("service_class"):
        check.measure("service_class", 3)
        check.notes.append(
            f"Moisture was above 20 % on {observed.wet_days} of the last 365 days, so the service "
            "class is 3."
        )
    if observed.driest_percent is not None and "moisture_percent" not in check.inputs:
        check.measure("moisture_percent", min(max(observed.driest_percent, 0), 300))


def _add_prestress(check: Check, observed: Observed) -> list[str]:
    if not check.takes("prestress_mpa"):
        return []
    entered = check.inputs.get("prestress_mpa")
    if observed.prestress_mpa is not None:
        if entered is None or observed.prestress_mpa < entered:
            check.measure("prestress_mpa", min(observed.prestress_mpa, 10))
        else:
            check.notes.append("The entered prestress_mpa counts, as the forecast is no lower.")
    if observed.prestress_unknown:
        return [f"The pre-stress is not assessed: {observed.prestress_unknown}."]
    return []


def _lower(check: Check, name: str, measured_mm: float | None) -> None:
    entered = check.inputs.get(name)
    if measured_mm is not None and (entered is None or measured_mm < entered):
        check.measure(name, measured_mm)


def _add_thicknesses(check: Check, observed: Observed) -> list[str]:
    given, gaugings = check.inputs, observed.gaugings
    if check.name == "steel-section":
        left = steel_left(gaugings, given["flange_mm"], given["web_mm"])
        _lower(check, "remaining_flange_mm", left.flange_mm)
        _lower(check, "remaining_web_mm", left.web_mm)
        return left.needs
    if check.name == "riveted-joint":
        _lower(check, "remaining_plate_mm", thinnest_mm(gaugings, given["plate_mm"]))
    if check.name == "steel-service" and (web_mm := given.get("web_thickness_mm")):
        of_web = [each for each in gaugings if each.plate != "flange"]
        if (thinnest := thinnest_mm(of_web, web_mm)) is not None:
            _lower(check, "web_thickness_mm", max(thinnest, 0.1))
    return []


def feed(check: Check, observed: Observed) -> list[str]:
    """Puts what was observed into the check's inputs. Returns what is needed besides."""
    try:
        CAPACITY_CHECKS[check.name].inputs.model_validate(check.inputs)
    except ValidationError:
        return []  # running it names the fault
    needs = _add_loss(check, observed, "width") + _add_loss(check, observed, "depth")
    _add_top_loss(check, observed)
    if check.name in _SIZED_IN and any(not each.face for each in observed.soundings):
        check.notes.append(
            "A measurement names no face. A probe then counts in both directions, and a drill "
            "in the depth, unless it found just the width sound."
        )
    _add_moisture(check, observed)
    return needs + _add_prestress(check, observed) + _add_thicknesses(check, observed)


def _with_edge_decay(observed: Observed) -> Observed:
    """What is lost from a deck's side is decay whose depth under the wheel is still unknown."""
    signs = [
        Sign(each.day, _EDGE_DECAY, each.face, lost)
        for each in observed.soundings
        if each.face and (lost := measured_loss([each], "width", observed.width_mm).total_mm)
    ]
    return replace(observed, signs=[*observed.signs, *signs])


def _unsized_in_timber(checks: Sequence[Check], observed: Observed) -> list[str]:
    if any(check.name == "laminated-deck" for check in checks):
        observed = _with_edge_decay(observed)
    sizable = [_SIZED_IN[check.name] for check in checks if check.name in _SIZED_IN]
    if sizable:
        return list(filter(None, (unsized_decay(observed, each) for each in sizable)))
    sizes = (("width", observed.width_mm), ("depth", observed.depth_mm))
    has_loss = any(measured_loss(_soundings(observed), *size).total_mm for size in sizes)
    if has_loss or unsized_decay(observed, ("width", "depth")):
        return [
            "Decay was found, and none of this component's checks can take it off: add a check "
            "of its section or its connection, and probe or drill it."
        ]
    return []


def unsized_loss(checks: Sequence[Check], observed: Observed) -> list[str]:
    """What must be measured before the checks can be trusted, of decay and of corrosion."""
    needs = _unsized_in_timber(checks, observed)
    if any(check.name in STEEL_CHECKS for check in checks):
        return needs + unsized_corrosion(observed.corrosion, observed.gaugings)
    return needs
