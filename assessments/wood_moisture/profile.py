"""A component's modelled moisture through its thickness, and a deck's cupping."""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np
from django.utils.translation import gettext as _

from assessments.stock import ComponentRecord
from assessments.wood_moisture.probe import air_cautions
from assessments.wood_moisture.sections import cautions, is_exposed, section_of, thickness_of
from assessments.wood_moisture.site import site_of
from bridges.models import Bridge, Component
from calcs.durability.moisture import Floats
from calcs.inputs import NotAssessed
from calcs.transport import model
from calcs.transport.cupping import lift_weights
from calcs.transport.section import Section, cells_of

_SHOWN_DAYS = 730
_RUN_DAYS = 3650  # a deck 400 mm deep has by then forgotten how it began
_LAYERS = 40


@dataclass(frozen=True)
class Profile:
    """The daily means of the last two years."""

    section: Section
    first_day: date
    depths_mm: Floats
    moisture_percent: Floats  # a row for each depth
    edge_lift_mm: Floats | None  # of a laminated deck with a sealed top
    source: str
    cautions: list[str]


def layer_depths(section: Section) -> Floats:
    """The middles of equal layers."""
    return (np.arange(_LAYERS) + 0.5) * section.thickness_mm / _LAYERS


def profile_of(component: Component) -> Profile:
    """With today's protection. Raises NotAssessed with a sentence that says what is missing."""
    if not component.durability:
        raise NotAssessed(_("The moisture model needs the component's durability inputs."))
    site = site_of(component.bridge_id)
    part = site.part(component.pk)
    if part is None or thickness_of(part) is None:
        raise NotAssessed(_("Enter the component's width and depth to see its moisture at depth."))
    section = section_of(part, is_rained_on=is_exposed(part))
    known = np.flatnonzero(site.air.air.is_known(with_rain=section.is_rained_on))
    if not len(known):
        raise NotAssessed(_("For exposed wood the moisture model also needs the rain."))
    stop = int(known[-1]) + 1
    start = max(stop - _RUN_DAYS, ((part.installed_on or date.min) - site.air.first_day).days)
    if not (known >= start).any():
        raise NotAssessed(_("No weather is known since the component was installed."))
    start = int(known[known >= start][0])

    depths = layer_depths(section)
    weights = [cells_of(section).weights_at(depth_mm) for depth_mm in depths]
    notes = cautions(part, section) + air_cautions(site)
    width_mm = _cupping_width_mm(site.record.bridge, part, section)
    if width_mm:
        weights.append(lift_weights(section, width_mm))
    means = model.simulate(section, site.air.air[start:stop], np.array(weights)).means
    shown = means[:, -_SHOWN_DAYS:]
    first_day = site.air.first_day + timedelta(stop - shown.shape[1])
    lift = shown[-1] if width_mm else None
    return Profile(section, first_day, depths, shown[: len(depths)], lift, site.source, notes)


def _cupping_width_mm(bridge: Bridge, part: ComponentRecord, section: Section) -> float | None:
    """None unless it is a deck with a sealed top that lies within the model's range."""
    if section.back != "sealed" or section.thickness_mm != part.depth_mm:
        return None
    if part.width_mm and part.width_mm > section.thickness_mm:
        return part.width_mm
    if bridge.system == "stress_laminated_deck" and bridge.deck_width_m:
        return bridge.deck_width_m * 1000
    return None
