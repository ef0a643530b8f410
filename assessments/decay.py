"""Gathers what visits have found of a component's decay and corrosion, for its checks."""

from assessments.stock import BridgeRecord, ComponentRecord
from calcs.capacity.corrosion import CORROSION
from calcs.capacity.decay import Sounding, with_crossings
from calcs.capacity.feeding import Observed
from inspections.decay import gaugings_in, hollow_signs, soundings_in


def decay_of(record: BridgeRecord, part: ComponentRecord) -> Observed:
    measurements = record.measurements.get(part.id, ())
    signs = [*record.decay_signs.get(part.id, ()), *hollow_signs(measurements)]
    soundings = [_with_wood_added_since(each, part) for each in soundings_in(measurements)]
    return Observed(
        part.width_mm,
        part.depth_mm,
        soundings,
        signs=[sign for sign in signs if sign.what != CORROSION],
        gaugings=gaugings_in(measurements),
        corrosion=[sign for sign in signs if sign.what == CORROSION],
    )


def _with_wood_added_since(sounding: Sounding, part: ComponentRecord) -> Sounding:
    """A drill went through the member of its own day. What has strengthened it since is sound."""
    if sounding.is_penetration or not part.histories:
        return sounding
    [placed] = with_crossings([sounding], part.history("width_mm").on(sounding.day))
    name = "width_mm" if placed.counts_in("width") else "depth_mm"
    then, now = part.history(name).on(sounding.day), getattr(part, name)
    if then and now and now > then:
        return placed._replace(value_mm=placed.value_mm + now - then)
    return sounding
