"""What a rating, a permit and a drawing consist of. All of it can be stored as JSON.

x runs along the bridge from its first support, y across it from the deck's centre line, positive
to the right, and z upwards from the top of the deck. Girder 1 is on the left. All three are in m.
"""

from dataclasses import dataclass, field
from typing import Literal

from calcs.capacity.checks import Verdict

__all__ = [
    "Axle",
    "Drawing",
    "Envelope",
    "Governing",
    "JointForces",
    "Lane",
    "Line",
    "LoadRating",
    "LrfrRating",
    "MemberResult",
    "Movement",
    "Permit",
    "Rated",
    "Rating",
    "Rectangle",
    "StructuralMember",
]

Material = Literal["timber", "steel", "concrete"]
MOST_FACTOR = 99.0  # stands for a load that next to nothing limits


@dataclass(frozen=True)
class StructuralMember:
    """A part of the model that can be tied to a component, and have a state of its own."""

    key: str  # such as "girder-2", "deck" or "left-diagonal-3"
    name: str  # such as "Girder 2"
    role: str  # girder, deck, top_chord, bottom_chord, diagonal, post, arch, tie, hanger or member
    material: Material
    width_mm: float | None = None  # of timber, as built
    depth_mm: float | None = None
    flange_mm: float | None = None  # of steel, as built
    web_mm: float | None = None
    diameter_mm: float | None = None  # of a steel rod, as built
    length_m: float | None = None


@dataclass(frozen=True)
class Rectangle:
    """A piece of the cross-section. A deck of unknown thickness is drawn with no member."""

    member: str | None
    material: Material
    left_m: float
    top_m: float
    width_m: float
    height_m: float


@dataclass(frozen=True)
class Line:
    """A member's axis in elevation, from (x, z) to (x, z). A curved member has several."""

    member: str
    start_m: tuple[float, float]
    end_m: tuple[float, float]
    depth_m: float
    y_m: float  # where it lies in plan


@dataclass(frozen=True)
class Drawing:
    length_m: float
    supports_m: list[tuple[float, float]]  # x and z
    deck_m: tuple[float, float]  # y of its left and right edge
    carriageway_m: tuple[float, float]
    footways_m: list[tuple[float, float]]
    cross_section: list[Rectangle]
    elevation: list[Line]
    hinges_m: list[tuple[float, float]] = field(default_factory=list)


@dataclass(frozen=True)
class Axle:
    x_m: float
    y_m: float  # midway between its wheels
    track_m: float
    load_kn: float  # characteristic, without the dynamic factor


@dataclass(frozen=True)
class Lane:
    name: str
    left_m: float
    right_m: float
    distributed_kn_per_m2: float  # acts only where it is adverse
    axles: list[Axle]  # those that stand on the bridge


@dataclass(frozen=True)
class Governing:
    """Where a load first exhausts the bridge, and how the load then stands."""

    member: str
    member_name: str
    check: str
    x_m: float
    y_m: float
    stiffness: Literal["as built", "as inspected"]
    lanes: list[Lane]  # empty if the permanent load alone is too much
    # RF = (resistance − γ_G · permanent − γ_Q · accompanying) / (γ_Q · φ · traffic)
    unit: str  # empty where the check joins several forces: the resistance is then 1
    resistance: float
    permanent: float
    accompanying: float
    traffic: float
    rule: str = ""  # such a check, written out
    # Its simultaneous design forces at the rating factor: axial_kn, moment_knm and shear_kn.
    forces: dict[str, float] = field(default_factory=dict)
    slack: list[str] = field(default_factory=list)  # the members that are slack under this load
    # Where along the bridge, over this member, the distributed load is adverse and so acts.
    loaded_m: list[tuple[float, float]] = field(default_factory=list)


@dataclass(frozen=True)
class LoadRating:
    name: str
    kind: Literal["design", "legal", "special", "permit"]
    rating_factor: float
    governing: Governing | None  # None if the load strains nothing
    dynamic_factor: float = 1.0
    gross_t: float | None = None


@dataclass(frozen=True)
class MemberResult:
    """Under the whole design traffic. A utilisation of 999 means that nothing is left."""

    member: str
    name: str
    utilisation: float
    check: str
    rating_factor: float


@dataclass(frozen=True)
class Envelope:
    """Design values under the permanent load and the whole design traffic."""

    member: str
    effect: Literal["moment", "shear", "axial"]  # sagging and tension are positive
    unit: str
    x_m: list[float]
    least: list[float]
    most: list[float]


@dataclass(frozen=True)
class JointForces:
    """The design forces at one end of a member of a frame, for its joint or a splice there."""

    member: str
    node: int
    x_m: float
    z_m: float
    tension_kn: float
    compression_kn: float
    shear_kn: float
    moment_knm: float


@dataclass(frozen=True)
class Movement:
    """A line of the elevation under the governing load, unfactored: (dx, dz) of each end in mm."""

    member: str
    start_m: tuple[float, float]
    end_m: tuple[float, float]
    start_mm: tuple[float, float]
    end_mm: tuple[float, float]
    axial_kn: float


@dataclass(frozen=True)
class Rated:
    """The bridge in one state."""

    rating_factor: float  # under load model 1, or the footbridge loads
    governing: Governing | None
    posting_t: int | None  # None if no posting is needed
    closure: bool
    posting_vehicle: str | None
    heaviest_rated_t: int | None  # "no posting is needed up to" this; None on a footbridge
    loads: list[LoadRating]
    members: list[MemberResult]


@dataclass(frozen=True)
class Permit:
    step: int | None  # 1 to 3, or None if it is refused or not assessed
    conditions: str  # a sentence: the conditions of that step, or why there is none
    steps: list[LoadRating]  # those that were tried, in order. The last has its lanes.
    not_assessed: str | None = None

    @property
    def allowed(self) -> bool:
        return self.step is not None


@dataclass(frozen=True)
class LrfrRating:
    inventory: float
    operating: float
    legal: dict[str, float]
    posting_tons: dict[str, int]  # US tons, for each vehicle that needs one
    closure: bool


@dataclass(frozen=True)
class Rating:
    verdict: Verdict
    summary: str  # one or two sentences
    as_inspected: Rated
    as_built: Rated
    needs: list[str]  # what to measure or enter, each a sentence
    faults: list[str]  # what fails whatever the factor is
    unchecked: list[str]
    envelopes: list[Envelope]
    uplift_kn: float = 0.0  # the most that a support must hold down
    permit: Permit | None = None  # for the inputs' `vehicle`
    lrfr: LrfrRating | None = None
    joints: list[JointForces] = field(default_factory=list)
    deflected: list[Movement] = field(default_factory=list)

    @property
    def rating_factor(self) -> float:
        return self.as_inspected.rating_factor

    @property
    def posting_t(self) -> int | None:
        return self.as_inspected.posting_t
