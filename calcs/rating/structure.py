"""The inputs that every rated structure has: its roadway, its traffic and its members' states."""

from abc import abstractmethod
from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from calcs.capacity.members import OPPOSITE, Size
from calcs.inputs import Inputs, Number, PartialFactor, Whole
from calcs.rating.lanes import Roadway
from calcs.rating.results import Drawing, LrfrRating, StructuralMember
from calcs.rating.vehicles import Vehicle
from calcs.sheet import Sheet

if TYPE_CHECKING:
    from calcs.rating.model import Model

__all__ = ["SUPPLIED_FIELDS", "MemberState", "NationalFactors", "Structure"]

MOST_SKEW_DEG = 20
NARROWEST_ROAD_M = 2.2
WHAT_IF_SECONDS = 1.5
# What the authority, the inspections or a permit supply. A form for the structure leaves them out.
SUPPLIED_FIELDS = ("factors", "legal_vehicles", "special_vehicles", "states", "vehicle")
Adjustment = Annotated[Number, Field(ge=0, le=3)]
Thickness = Annotated[Number, Field(ge=0, le=500)]


class NationalFactors(Inputs):
    """Partial factors of EN 1990 A2, and the adjustment factors of EN 1991-2 4.3."""

    gamma_g: PartialFactor = Field(1.35, description="Permanent load. 1 where it is favourable.")
    gamma_q: PartialFactor = Field(1.35, description="Traffic.")
    alpha_tandem_1: Number = Field(1, ge=0.1, le=3, description="α_Q1, on lane 1's tandem.")
    alpha_tandem_2: Adjustment = Field(1, description="α_Q2, on lane 2's tandem.")
    alpha_tandem_3: Adjustment = Field(1, description="α_Q3, on lane 3's tandem.")
    alpha_distributed_1: Adjustment = Field(1, description="α_q1, on lane 1's 9 kN/m².")
    alpha_distributed_2: Adjustment = Field(1, description="α_q2, on lane 2's 2.5 kN/m².")
    alpha_distributed_rest: Adjustment = Field(1, description="α_qi and α_qr, on all the rest.")
    beta_axle: Number = Field(1, ge=0.1, le=3, description="β_Q, on load model 2.")
    dynamic_factor: PartialFactor | None = Field(
        None, description="On legal and special vehicles. Empty: 1.4 − L/500."
    )
    gamma_m_timber: PartialFactor | None = Field(None, description="Empty: by EN 1995-2 Table 2.1.")
    k_cr: Number | None = Field(None, ge=0.1, le=1, description="Empty: 0.67, or 1 for LVL.")
    gamma_m0: PartialFactor = Field(1, description="Steel sections.")
    gamma_m1: PartialFactor = Field(1.1, description="Steel that can buckle.")


class MemberState(Inputs):
    """What inspections found on one member. What does not apply to its material is passed over."""

    member: str = Field(max_length=60, description="The member's key, such as girder-2.")
    lost_width_mm: Size = Field(0, description="Timber that has decayed.")
    lost_depth_mm: Size = Field(0, description="Timber that has decayed.")
    lost_width_opposite_mm: Size | None = Field(None, description=OPPOSITE)
    lost_depth_opposite_mm: Size | None = Field(None, description=OPPOSITE)
    flange_mm: Thickness | None = Field(None, description="Steel: the thickness that remains.")
    web_mm: Thickness | None = Field(None, description="Steel: the thickness that remains.")
    diameter_mm: Thickness | None = Field(None, description="A steel rod: what remains.")
    service_class: Whole | None = Field(None, ge=1, le=3, description="It counts if it is worse.")
    prestress_mpa: Number | None = Field(None, ge=0, le=10, description="It counts if it is less.")
    moisture_percent: Number | None = Field(None, ge=0, le=300, description="The driest found.")
    joint_kn: Number | None = Field(
        None,
        ge=0,
        le=1e6,
        description="The short-term design resistance of its weakest joint or splice in a frame, "
        "or of a timber girder's notched end.",
    )
    joint_as_built_kn: Number | None = Field(None, ge=0, le=1e6, description="The same, as built.")
    lost: bool = Field(False, description="The member is broken or gone.")
    needs: list[Annotated[str, Field(max_length=1000)]] = Field(
        [],
        max_length=20,
        description="What must still be measured, such as decay of unknown depth. Each is a "
        "sentence, and makes the rating incomplete.",
    )

    @property
    def has_loss(self) -> bool:
        is_thinned = any(
            each is not None for each in (self.flange_mm, self.web_mm, self.diameter_mm)
        )
        is_weakened = (self.joint_kn or 0) < (self.joint_as_built_kn or 0)
        return self.lost or is_thinned or is_weakened or self.lost_width_mm + self.lost_depth_mm > 0


class Structure(Inputs):
    """A bridge that can be rated. Each kind says what it is made of, and builds its model."""

    title: ClassVar[str]

    carriageway_m: Number = Field(
        ge=0.5, le=30, description="Between the kerbs. On a footbridge, the width to walk on."
    )
    footway_left_m: Number = Field(0, ge=0, le=6)
    footway_right_m: Number = Field(0, ge=0, le=6)
    use: Literal["road", "footbridge"] = "road"
    service_vehicle: bool = Field(True, description="Footbridges: false if none can get on.")
    skew_deg: Number = Field(0, ge=-90, le=90, description="0 is square. At most 20.")
    factors: NationalFactors = NationalFactors()
    legal_vehicles: list[Vehicle] = Field(
        [], max_length=30, description="For the posting. Empty: fatigue load model 4's five."
    )
    special_vehicles: list[Vehicle] = Field(
        [], max_length=30, description="Each gets a rating factor, among frequent traffic."
    )
    states: list[MemberState] = Field([], max_length=1000)
    vehicle: Vehicle | None = Field(None, description="A vehicle that asks for a permit.")

    @model_validator(mode="after")
    def _has_a_roadway(self) -> Self:
        if abs(self.skew_deg) > MOST_SKEW_DEG:
            raise ValueError(
                f"A skew of {abs(self.skew_deg):g}° is above the {MOST_SKEW_DEG}° that the model "
                "allows."
            )
        if self.use == "road" and self.carriageway_m < NARROWEST_ROAD_M:
            raise ValueError(
                f"A carriageway under {NARROWEST_ROAD_M} m has no room for a lorry: rate the "
                "bridge as a footbridge."
            )
        return self

    @abstractmethod
    def members(self) -> list[StructuralMember]:
        """The parts that can be tied to components. It takes no analysis."""

    @abstractmethod
    def drawing(self) -> Drawing:
        """The cross-section and the elevation, as built. It takes no analysis."""

    @abstractmethod
    def seconds(self) -> float:
        """Roughly how long a whole rating takes on one core."""

    @abstractmethod
    def models(self, *states: dict[str, MemberState]) -> Iterator["Model"]:
        """The analysis for each set of its members' states, made when it is asked for."""

    @abstractmethod
    def write_method(self, sheet: Sheet) -> None:
        """Adds how it is modelled, and what its members resist. It takes no analysis."""

    def rate_by_lrfr(self) -> LrfrRating | None:
        """The American rating, for the kinds that offer it."""
        return None

    def too_much_work(self) -> str | None:
        if (seconds := self.seconds()) > WHAT_IF_SECONDS:
            return f"rating a model of this size takes about {max(seconds, 2):.0f} seconds"
        return None

    def member_states(self) -> dict[str, MemberState]:
        return {state.member: state for state in self.states}

    def has_losses(self) -> bool:
        """Whether any member or joint has less than it was built with."""
        return any(state.has_loss for state in self.member_states().values())

    def states_as_built(self) -> dict[str, MemberState]:
        """Nothing of what was found, but the joints as they were made."""
        return {
            state.member: MemberState(member=state.member, joint_kn=state.joint_as_built_kn)
            for state in self.states
            if state.joint_as_built_kn is not None
        }

    def check_states(self) -> None:
        """For each kind's validator, once its members are known to be sound."""
        if not self.states:
            return
        known, seen = {member.key for member in self.members()}, set()
        for state in self.states:
            if state.member not in known:
                raise ValueError(f"states: the structure has no member {state.member}.")
            if state.member in seen:
                raise ValueError(f"states: {state.member} is given twice.")
            seen.add(state.member)

    @property
    def roadway_m(self) -> float:
        """The carriageway with its footways. It lies centred on the structure."""
        return self.footway_left_m + self.carriageway_m + self.footway_right_m

    @property
    def roadway(self) -> Roadway:
        return Roadway(*self.kerbs_m, tuple(self.footways_m))

    @property
    def kerbs_m(self) -> tuple[float, float]:
        left = self.footway_left_m - self.roadway_m / 2
        return left, left + self.carriageway_m

    @property
    def footways_m(self) -> list[tuple[float, float]]:
        (left, right), edge = self.kerbs_m, self.roadway_m / 2
        return [way for way in ((-edge, left), (right, edge)) if way[1] - way[0] > 1e-6]
