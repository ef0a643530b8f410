"""The calculations by name: one list for the API, the command line and the admin."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from calcs.analysis.plane_frame import PlaneFrame, plane_frame
from calcs.capacity.beam import TimberBeam, timber_beam
from calcs.capacity.bearings import BearingMovement, bearing_movement
from calcs.capacity.block_shear import BlockShear, block_shear
from calcs.capacity.bracing import Bracing, bracing
from calcs.capacity.connections import DowelConnection, Withdrawal, dowel_connection, withdrawal
from calcs.capacity.connectors import ConnectorJoint, connector_joint
from calcs.capacity.deck import LaminatedDeck, laminated_deck
from calcs.capacity.fasteners import Fastener, fastener
from calcs.capacity.fire import TimberFire, timber_fire
from calcs.capacity.fits import BENDING, JOINTS, MEMBERS, STEEL, STRUTS, TIMBER, Fits
from calcs.capacity.footbridge import Footbridge, footbridge
from calcs.capacity.placing import FastenerDistances, fastener_distances
from calcs.capacity.prestress import Prestress, prestress
from calcs.capacity.rivets import RivetedJoint, riveted_joint
from calcs.capacity.section import TimberSection, timber_section
from calcs.capacity.shaped import CurvedBeam, TaperedBeam, curved_beam, tapered_beam
from calcs.capacity.steel import SteelService, steel_service
from calcs.capacity.steel_section import SteelSection, steel_section
from calcs.capacity.supports import AngledBearing, NotchedSupport, angled_bearing, notched_support
from calcs.capacity.timber_concrete import TimberConcrete, timber_concrete
from calcs.capacity.timber_joints import NailedJoint, TimberJoint, nailed_joint, timber_joint
from calcs.durability.design import ServiceLife, service_life
from calcs.durability.in_service_sheet import MeasuredDose, measured_dose
from calcs.durability.onset_sheet import OnsetProbability, onset_probability_sheet
from calcs.durability.remedies import ServiceLifeOptions, service_life_options
from calcs.durability.site import SiteDose, site_dose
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
from calcs.rating.catalogue import STRUCTURES, rating_outcome
from calcs.sheet import Outcome
from calcs.transport.cupping import DeckCupping, deck_cupping
from calcs.transport.profile import MoistureProfile, moisture_profile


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
    "timber-concrete": Calculation(
        TimberConcrete, timber_concrete, Fits((*TIMBER, "concrete"), BENDING)
    ),
    "notched-support": Calculation(NotchedSupport, notched_support, Fits(TIMBER, BENDING)),
    "angled-bearing": Calculation(
        AngledBearing, angled_bearing, Fits(TIMBER, (*STRUTS, "bearing", "connection"))
    ),
    "tapered-beam": Calculation(TaperedBeam, tapered_beam, Fits(TIMBER, BENDING)),
    "curved-beam": Calculation(
        CurvedBeam, curved_beam, Fits(TIMBER, ("superstructure", "beam", "arch"))
    ),
    "timber-joint": Calculation(TimberJoint, timber_joint, Fits(kinds=JOINTS)),
    "block-shear": Calculation(BlockShear, block_shear, Fits(kinds=JOINTS)),
    "fastener-distances": Calculation(FastenerDistances, fastener_distances, Fits(kinds=JOINTS)),
    "bearing-movement": Calculation(
        BearingMovement, bearing_movement, Fits(kinds=("bearing", "joint"))
    ),
    "timber-fire": Calculation(TimberFire, timber_fire, Fits(TIMBER, (*BENDING, *STRUTS))),
    "nailed-joint": Calculation(NailedJoint, nailed_joint, Fits(kinds=(*JOINTS, "railing"))),
    "connector-joint": Calculation(ConnectorJoint, connector_joint, Fits(kinds=JOINTS)),
    "bracing": Calculation(Bracing, bracing, Fits(TIMBER, ("bracing",))),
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
    "site-dose": Calculation(SiteDose, site_dose),
    "weather-dose": Calculation(WeatherDose, weather_dose),
    "moisture-profile": Calculation(MoistureProfile, moisture_profile),
    "deck-cupping": Calculation(DeckCupping, deck_cupping),
    "inspection-interval": Calculation(InspectionInterval, inspection_interval),
    "steel-fatigue": Calculation(SteelFatigue, steel_fatigue),
    "timber-fatigue": Calculation(TimberFatigue, timber_fatigue),
    "timber-fatigue-check": Calculation(TimberFatigueCheck, timber_fatigue_check),
    "steel-equivalent-fatigue": Calculation(SteelEquivalence, steel_equivalence),
    "steel-fatigue-life": Calculation(SteelLife, life_of_detail),
    "timber-fatigue-life": Calculation(TimberLife, life_of_detail),
    "rainflow": Calculation(Rainflow, rainflow),
    **CAPACITY_CHECKS,
    "plane-frame": Calculation(PlaneFrame, plane_frame),
    **{name: Calculation(inputs, rating_outcome) for name, inputs in STRUCTURES.items()},
    "care-interval": Calculation(CareInterval, care_interval),
    "life-cycle-cost": Calculation(LifeCycleCost, life_cycle_cost),
    "life-cycle-comparison": Calculation(LifeCycleComparison, compare),
}
