"""The calculations by name: one list for the API, the command line and the admin."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from calcs.capacity.beam import TimberBeam, timber_beam
from calcs.capacity.connections import DowelConnection, Withdrawal, dowel_connection, withdrawal
from calcs.capacity.deck import LaminatedDeck, laminated_deck
from calcs.capacity.fasteners import Fastener, fastener
from calcs.capacity.fits import BENDING, JOINTS, MEMBERS, STEEL, TIMBER, Fits
from calcs.capacity.footbridge import Footbridge, footbridge
from calcs.capacity.prestress import Prestress, prestress
from calcs.capacity.rivets import RivetedJoint, riveted_joint
from calcs.capacity.section import TimberSection, timber_section
from calcs.capacity.steel import SteelService, steel_service
from calcs.capacity.steel_section import SteelSection, steel_section
from calcs.durability.design import ServiceLife, service_life
from calcs.durability.in_service_sheet import MeasuredDose, measured_dose
from calcs.durability.onset_sheet import OnsetProbability, onset_probability_sheet
from calcs.durability.remedies import ServiceLifeOptions, service_life_options
from calcs.durability.weather import WeatherDose, weather_dose
from calcs.fatigue.equivalence import SteelEquivalence, steel_equivalence
from calcs.fatigue.in_service_sheet import SteelLife, TimberLife, life_of_detail
from calcs.fatigue.rainflow import Rainflow, rainflow
from calcs.fatigue.steel import SteelFatigue, steel_fatigue
from calcs.fatigue.timber import (
    TimberFatigue,
    TimberFatigueCheck,
    timber_fatigue,
    timber_fatigue_check,
)
from calcs.inputs import Inputs
from calcs.inspection_interval import InspectionInterval, inspection_interval
from calcs.planning.care import CareInterval, care_interval
from calcs.planning.cost import LifeCycleCost, life_cycle_cost
from calcs.planning.life_cycle import LifeCycleComparison, compare
from calcs.sheet import Outcome


@dataclass(frozen=True)
class Calculation:
    inputs: type[Inputs]
    function: Callable[[Any], Outcome]
    fits: Fits = Fits()  # noqa: RUF009 - it is frozen

    @property
    def summary(self) -> str:
        return (self.inputs.__doc__ or "").strip()

    def run(self, fields: Any) -> Outcome:
        """Raises pydantic's ValidationError for bad input, NotAssessed for too little."""
        return self.function(self.inputs.model_validate(fields))


# These can also be kept on a component, where the jobs feed them with what was measured.
CAPACITY_CHECKS = {
    "timber-section": Calculation(TimberSection, timber_section, Fits(TIMBER, MEMBERS)),
    "timber-beam": Calculation(TimberBeam, timber_beam, Fits(TIMBER, BENDING)),
    "laminated-deck": Calculation(
        LaminatedDeck, laminated_deck, Fits(TIMBER, ("deck", "superstructure"))
    ),
    "prestress": Calculation(Prestress, prestress, Fits(TIMBER, ("deck", "superstructure"))),
    "dowel-connection": Calculation(DowelConnection, dowel_connection, Fits(kinds=JOINTS)),
    "withdrawal": Calculation(Withdrawal, withdrawal, Fits(kinds=(*JOINTS, "railing"))),
    "fastener": Calculation(Fastener, fastener, Fits(kinds=(*JOINTS, "railing", "cladding"))),
    "footbridge-vibration": Calculation(
        Footbridge,
        footbridge,
        Fits(kinds=("superstructure", "deck", "beam", "arch"), uses=("foot",)),
    ),
    "steel-service": Calculation(SteelService, steel_service, Fits(STEEL, MEMBERS)),
    "steel-section": Calculation(SteelSection, steel_section, Fits(STEEL, MEMBERS)),
    "riveted-joint": Calculation(RivetedJoint, riveted_joint, Fits(STEEL, JOINTS)),
}


def with_section(
    name: str, given: dict[str, Any], width_mm: float | None, depth_mm: float | None
) -> dict[str, Any]:
    """A check takes its component's width and depth, unless it has its own."""
    section, fields = (
        {"width_mm": width_mm, "depth_mm": depth_mm},
        CAPACITY_CHECKS[name].inputs.model_fields,
    )
    return {
        key: size for key, size in section.items() if key in fields and size is not None
    } | given


CALCULATIONS = {
    "service-life": Calculation(ServiceLife, service_life),
    "service-life-options": Calculation(ServiceLifeOptions, service_life_options),
    "onset-probability": Calculation(OnsetProbability, onset_probability_sheet),
    "measured-dose": Calculation(MeasuredDose, measured_dose),
    "weather-dose": Calculation(WeatherDose, weather_dose),
    "inspection-interval": Calculation(InspectionInterval, inspection_interval),
    "steel-fatigue": Calculation(SteelFatigue, steel_fatigue),
    "timber-fatigue": Calculation(TimberFatigue, timber_fatigue),
    "timber-fatigue-check": Calculation(TimberFatigueCheck, timber_fatigue_check),
    "steel-equivalent-fatigue": Calculation(SteelEquivalence, steel_equivalence),
    "steel-fatigue-life": Calculation(SteelLife, life_of_detail),
    "timber-fatigue-life": Calculation(TimberLife, life_of_detail),
    "rainflow": Calculation(Rainflow, rainflow),
    **CAPACITY_CHECKS,
    "care-interval": Calculation(CareInterval, care_interval),
    "life-cycle-cost": Calculation(LifeCycleCost, life_cycle_cost),
    "life-cycle-comparison": Calculation(LifeCycleComparison, compare),
}
