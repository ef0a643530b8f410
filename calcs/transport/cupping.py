"""How far the edges of a laminated deck lift when its underside is wetter than its top."""

from typing import Any

import numpy as np
from pydantic import Field

from calcs.durability.moisture import Floats
from calcs.durability.weather import DailyWeather, weather_warnings
from calcs.inputs import NotAssessed, Number
from calcs.sheet import OWN_RULE, Outcome, Sheet
from calcs.transport import model
from calcs.transport.profile import listed, write_model
from calcs.transport.section import THICKEST_MM, THINNEST_MM, Section, cells_of

__all__ = ["INDICATIVE", "SWELLING", "DeckCupping", "deck_cupping", "lift_weights"]

SWELLING = 0.13  # strain across the grain for each unit of moisture; Fortino et al. 2009
INDICATIVE = (
    "Cupping is indicative only. The model leaves out the pre-stress, the supports and creep, "
    "and has not been tested against a measured deck."
)


def lift_weights(deck: Section, width_mm: float) -> Floats:
    """Reads the lift of the edges in mm from the cells' moisture in %. Negative is a droop.

    lift = 1.5 · a · B² / h³ · ∫ (u − u_built) · (h/2 − z) dz, with z from the underside, which is
    the section's front. An even u_built drops out. Kingpost's own rule, after DuraTB 4.3.
    """
    cells, depth_mm = cells_of(deck), deck.thickness_mm
    moments = cells.volumes_mm * (depth_mm / 2 - cells.centres_mm)
    return np.asarray(1.5 * SWELLING / 100 * width_mm**2 / depth_mm**3 * moments)


class DeckCupping(DailyWeather):
    """Indicative cupping of a laminated deck with a sealed top, from daily weather."""

    depth_mm: Number = Field(ge=THINNEST_MM, le=THICKEST_MM, description="Of the deck.")
    width_mm: Number = Field(ge=100, le=30_000, description="Across the laminations.")
    initial_percent: Number = Field(
        model.INITIAL_PERCENT, ge=3, le=30, description="The moisture with which it was built."
    )


def deck_cupping(inputs: DeckCupping) -> Outcome:
    deck, air = Section(inputs.depth_mm, back="sealed"), inputs.air
    weights = lift_weights(deck, inputs.width_mm)[None]
    lift = model.simulate(deck, air, weights, model.uniform(deck, inputs.initial_percent)).ends[0]
    if np.isnan(lift).all():
        raise NotAssessed("needs a day with temperature_c and humidity_percent")
    highest, lowest = float(np.nanmax(lift)), float(np.nanmin(lift))
    sheet = Sheet("Cupping of a deck", model.VERSION)
    sheet.given_fields(inputs, ["depth_mm", "width_mm", "initial_percent"])
    sheet.given("days", len(air), "days")
    write_model(sheet, deck, air)
    sheet.step("a", "swelling across the grain", SWELLING, "", "Fortino et al. 2009")
    formula = "1.5 · a · B² / h³ · ∫ (u − u_built) · (h/2 − z) dz"
    sheet.step("highest edge lift", formula, highest, "mm", f"{OWN_RULE}, after DuraTB 4.3")
    sheet.step("lowest edge lift", "negative where the edges droop", lowest, "mm", OWN_RULE)
    sheet.warnings += [INDICATIVE, *weather_warnings(air, with_rain=False)]
    result: dict[str, Any] = {"highest_lift_mm": highest, "lowest_lift_mm": lowest}
    return Outcome(result | {"edge_lift_mm": listed(lift), "indicative": True}, sheet)
