"""A fatigue detail as an engineer describes it once: its resistance and its loading."""

from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from calcs.fatigue.equivalence import Equivalence
from calcs.fatigue.miner import MOST_BINS
from calcs.fatigue.steel import SteelBin, SteelDetail
from calcs.fatigue.timber import TimberBin, TimberDetail
from calcs.inputs import Inputs, NotAssessed, Number, Whole
from calcs.traffic.influence import Effect, InfluenceLine, beam_line
from calcs.traffic.vehicles import TrafficType

STEEL_MODULUS_GPA = 210.0
GAUGE_FIELDS = ("modulus_gpa", "gate_microstrain", "zero_microstrain", "stress_factor")
Year = Annotated[Whole, Field(ge=1800, le=2200)]
Lorries = Annotated[Number, Field(ge=0, le=1e8)]
Growth = Annotated[Number, Field(ge=-10, le=20)]


class Ordinate(Inputs):
    x_m: Number = Field(ge=-5000, le=5000)
    ordinate: Number = Field(ge=-1e4, le=1e4)


class TrafficCount(Inputs):
    year: Year
    lorries: Lorries


class Loading(Inputs):
    permanent_mpa: Number = Field(
        0,
        ge=-5000,
        le=5000,
        description="Timber: added to the stresses of lorries, gauges and a spectrum. "
        "Tension is positive.",
    )
    load_model: Whole | None = Field(
        None, ge=3, le=5, description="EN 1991-2: 3, 4, or 5 for the bridge's weighed vehicles."
    )
    from_structure: bool | None = Field(
        None,
        description="Take the spans, the lane share and the stresses from the member of the "
        "bridge's model that this component is tied to. It needs a load model.",
    )
    direction: Literal["both", "forward", "backward"] = Field(
        "both", description="Forward is from the first support. Of both, the worse counts."
    )
    spans_m: list[Annotated[Number, Field(ge=0.5, le=500)]] = Field(
        [], max_length=20, description="One span, or those of a continuous beam."
    )
    effect: Effect = "moment"
    position_m: Number | None = Field(
        None,
        ge=0,
        description="From the first support. Empty: its midspan for moment, the support for shear.",
    )
    influence_line: list[Ordinate] = Field(
        [], max_length=1000, description="In place of spans: kNm or kN for 1 kN at x."
    )
    section_modulus_m3: Number | None = Field(
        None, ge=1e-7, le=1e3, description="Stress is the moment over this."
    )
    area_m2: Number | None = Field(
        None, ge=1e-6, le=1e3, description="Stress is the force over this: 2/3 · b · h for shear."
    )
    compressed: bool = Field(False, description="A positive effect compresses the detail.")
    lane_share: Number = Field(1, gt=0, le=2, description="Of a lorry, on this member.")
    dynamic_factor: Number = Field(1, ge=1, le=3, description="Models 3 and 4 include one.")
    traffic_type: TrafficType = Field("long", description="Model 4's mix, by distance.")
    traffic_category: Whole | None = Field(None, ge=1, le=4, description="DuraTB Table 3-4.")
    lorries_per_year: Lorries | None = Field(
        None, description="With no number, category or history, the bridge's counts are used."
    )
    traffic_history: list[TrafficCount] = Field([], max_length=400)
    traffic_year: Year | None = Field(None, description="The year that growth counts from.")
    growth_percent: Growth = Field(0, description="A year.")
    modulus_gpa: Number | None = Field(
        None, ge=0.1, le=300, description="E, for strain gauges. Steel has 210."
    )
    gate_microstrain: Number = Field(5, ge=1, le=1000, description="Smaller cycles are noise.")
    zero_microstrain: Number = Field(
        0, ge=-1e5, le=1e5, description="What a continuous gauge reads with no traffic."
    )
    stress_factor: Number = Field(1, ge=0.1, le=10, description="From the gauge to the detail.")
    cast_back_reason: str | None = Field(
        None,
        max_length=500,
        description="Your reason for applying the measured rate to the time before the gauges, "
        "in place of the traffic model. Empty keeps the model.",
    )

    @field_validator("cast_back_reason")
    @classmethod
    def _says_something(cls, reason: str | None) -> str | None:
        if reason is None:
            return None
        if "\0" in reason or not reason.strip():
            raise ValueError("Give the reason in words, or leave the field out.")
        return reason.strip()

    @model_validator(mode="after")
    def _one_traffic(self) -> Self:
        sources = [n for n in ("spectrum", "load_model", "equivalence") if getattr(self, n, None)]
        numbers = ("traffic_category", "lorries_per_year", "traffic_history")
        counts = [name for name in numbers if getattr(self, name) not in (None, [])]
        for rivals in (sources, counts):
            if len(rivals) > 1:
                raise ValueError(f"Give {' or '.join(rivals)}, not both.")
        if len({count.year for count in self.traffic_history}) < len(self.traffic_history):
            raise ValueError("traffic_history lists a year twice.")
        if self.from_structure:
            self._check_from_structure()
        elif self.load_model:
            self._check_member()
        elif counts or self.spans_m or self.influence_line:
            raise ValueError("Spans, an influence line and lorries need a load_model.")
        return self

    def _check_from_structure(self) -> None:
        if not self.load_model:
            raise ValueError("from_structure needs a load_model.")
        if self.spans_m or self.influence_line or "lane_share" in self.model_fields_set:
            raise ValueError("from_structure gives spans_m, influence_line and lane_share itself.")

    def _check_member(self) -> None:
        if bool(self.spans_m) == bool(self.influence_line):
            raise ValueError("A load model needs spans_m or influence_line, and not both.")
        if (self.section_modulus_m3 is None) == (self.area_m2 is None):
            raise ValueError("A load model needs section_modulus_m3 or area_m2, and not both.")
        if self.spans_m and (self.effect == "shear") != (self.area_m2 is not None):
            raise ValueError("A moment needs section_modulus_m3, and shear needs area_m2.")
        if self.spans_m and (self.position_m or 0) > sum(self.spans_m) + 1e-9:
            raise ValueError("position_m lies beyond the last support.")
        x = [point.x_m for point in self.influence_line]
        if x and (
            x[0] == x[-1]
            or any(b < a for a, b in pairwise(x))
            or any(a == c for a, c in zip(x, x[2:], strict=False))
        ):
            raise ValueError(
                "The influence line's x_m must rise. One x may come twice, for a jump."
            )

    @property
    def line(self) -> InfluenceLine:
        if self.from_structure:
            raise NotAssessed("from_structure is for a component of a bridge that has a model")
        if points := self.influence_line:
            return InfluenceLine.through([p.x_m for p in points], [p.ordinate for p in points])
        usual = self.spans_m[0] / 2 if self.effect == "moment" else 0.0
        return beam_line(
            self.spans_m, self.effect, usual if self.position_m is None else self.position_m
        )

    @property
    def gauge_rules(self) -> str:
        """All that decides the damage of a measured strain, as text to compare."""
        curve = (*SteelDetail.model_fields, *TimberDetail.model_fields)
        return str([getattr(self, name, None) for name in (*curve, *GAUGE_FIELDS, "permanent_mpa")])

    @property
    def traffic_factor(self) -> float:
        """What the stress of a whole lorry is multiplied by. It is negative for compression."""
        return (-1 if self.compressed else 1) * self.lane_share * self.dynamic_factor

    @property
    def stress_per_effect(self) -> float:
        """MPa for 1 kNm or 1 kN of a whole lorry."""
        section = self.section_modulus_m3 or self.area_m2 or 1.0
        return self.traffic_factor / section / 1000


class SteelLoaded(Loading, SteelDetail):
    spectrum: list[SteelBin] = Field([], max_length=MOST_BINS, description="One year's cycles.")
    equivalence: Equivalence | None = Field(None, description="Steel: in place of a load model.")


class TimberLoaded(Loading, TimberDetail):
    spectrum: list[TimberBin] = Field([], max_length=MOST_BINS, description="One year's cycles.")


Detail = SteelLoaded | TimberLoaded


def is_timber(fields: Any) -> bool:
    return isinstance(fields, dict) and ("action" in fields or "strength_mpa" in fields)


def parse_detail(fields: Any) -> Detail:
    return (TimberLoaded if is_timber(fields) else SteelLoaded).model_validate(fields)
