"""What all girder bridges share: their layout, and the grillage that stands for them."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, ClassVar, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.analysis.girders import BAYS, GirderSurfaces, girder_surfaces
from calcs.analysis.grillage import tributary
from calcs.analysis.solver import Floats, Indices
from calcs.inputs import Number, Whole
from calcs.rating.extremes import Extremes
from calcs.rating.limits import Limit, Limits, Sections, Stiffness, write_limits
from calcs.rating.linear import LinearAnalysis
from calcs.rating.lrfr import Lrfr, rate_by_lrfr
from calcs.rating.model import Analysis, Model, Survey
from calcs.rating.results import (
    Drawing,
    Envelope,
    Line,
    LrfrRating,
    Material,
    Rectangle,
    StructuralMember,
)
from calcs.rating.structure import MemberState, Structure
from calcs.rating.traffic import CLEAR_M
from calcs.sheet import OWN_RULE, Sheet, figure

__all__ = ["Girder", "GirderBridge"]

MOST_GIRDER_SPANS = 60
MOST_OVERHANG_M = 2.5  # or the girders' spacing, if that is more
MOST_BEYOND_ROADWAY_M = 3
Span = Annotated[Number, Field(ge=0.5, le=200)]


@dataclass(frozen=True)
class Girder:
    """One girder in one state."""

    bending_knm2: float
    limits: Sequence[Limit]
    bearing: Limit | None = None  # on a support's reaction, as its shear
    needs: list[str] = field(default_factory=list)
    at_ends: Sequence[Limit] = ()  # on the shear at its first and its last support


class GirderBridge(Structure):
    """Equal girders at equal spacing, centred under the roadway."""

    deck_material: ClassVar[Material] = "timber"

    spans_m: list[Span] = Field(
        min_length=1, max_length=10, description="One span, or those of continuous girders."
    )
    girders: Whole = Field(ge=1, le=40, description="How many. Girder 1 is on the left.")
    spacing_m: Number = Field(ge=0.05, le=15, description="Between the girders' centres.")
    deck_stiffness_knm2_per_m: Number | None = Field(
        None, ge=0, le=1e18, description="EI across the bridge. Empty: the lever rule."
    )
    deck_width_m: Number | None = Field(
        None, ge=0.5, le=45, description="From edge to edge, to check that the girders fit."
    )
    permanent_kn_per_m: Number = Field(
        ge=0, le=1e4, description="On each girder, with its own weight."
    )
    edge_kn_per_m: Number = Field(
        0, ge=0, le=1e3, description="More on each outer girder, such as a parapet."
    )
    lrfr: Lrfr | None = Field(None, description="Also rate by AASHTO, on entered resistances.")

    @abstractmethod
    def girder(self, state: MemberState, name: str) -> Girder: ...

    @abstractmethod
    def member(self, key: str, name: str) -> StructuralMember: ...

    @abstractmethod
    def outline(self, key: str, y_m: float) -> list[Rectangle]:
        """One girder's cross-section under the deck, from the top down."""

    @abstractmethod
    def own_weight_kn_per_m(self) -> float: ...

    @abstractmethod
    def left_out(self) -> list[str]:
        """What this kind of girder leaves unchecked."""

    @model_validator(mode="after")
    def _girders_fit(self) -> Self:
        if self.girders < 2:
            raise ValueError("One girder is a mechanism: the deck would tip over it.")
        if self.girders * len(self.spans_m) > MOST_GIRDER_SPANS:
            raise ValueError(
                f"The model is too large: girders times spans must not exceed {MOST_GIRDER_SPANS}."
            )
        if fault := self._misfit():
            raise ValueError(f"The girders do not fit the deck: {fault}.")
        self.check_states()
        return self

    def _misfit(self) -> str | None:
        width = self._girder_width_m()
        apart = (self.girders - 1) * self.spacing_m
        overhang = (self.roadway_m - apart) / 2
        if width > self.spacing_m + 1e-9:
            return f"they are {figure(width)} m wide, and only {figure(self.spacing_m)} m apart"
        if self.deck_width_m:
            for what, needed in (
                ("they need", apart + width),
                ("its roadway needs", self.roadway_m),
            ):
                if needed > self.deck_width_m + 1e-6:
                    return (
                        f"it is {figure(self.deck_width_m)} m wide, and {what} {figure(needed)} m"
                    )
        elif -overhang > MOST_BEYOND_ROADWAY_M:
            return (
                f"the outer ones stand {figure(-overhang)} m outside the roadway. If that is so, "
                "enter deck_width_m"
            )
        if overhang > (most := max(MOST_OVERHANG_M, self.spacing_m)) + 1e-6:
            return (
                f"the roadway overhangs the outer ones by {figure(overhang)} m, and the most is "
                f"{figure(most)} m"
            )
        return None

    def _girder_width_m(self) -> float:
        return max(each.width_m for each in self.outline("", 0))

    @property
    def deck_m(self) -> float:
        """How thick the deck is drawn."""
        return 0.15

    @property
    def girders_m(self) -> Floats:
        return (np.arange(self.girders) - (self.girders - 1) / 2) * self.spacing_m

    def members(self) -> list[StructuralMember]:
        return [self.member(f"girder-{n}", f"Girder {n}") for n in range(1, self.girders + 1)]

    def drawing(self) -> Drawing:
        ends = np.r_[0, np.cumsum(self.spans_m)].tolist()
        outer = self.girders_m[-1] + self._girder_width_m() / 2
        edge = float(max((self.deck_width_m or 0) / 2, self.roadway_m / 2, outer))
        shapes, lines = [], []
        for member, y_m in zip(self.members(), self.girders_m.tolist(), strict=True):
            shapes += (outline := self.outline(member.key, y_m))
            top, bottom = outline[0].top_m, outline[-1].top_m - outline[-1].height_m
            middle = (top + bottom) / 2
            lines.append(Line(member.key, (0, middle), (ends[-1], middle), top - bottom, y_m))
        deck = Rectangle(None, self.deck_material, -edge, 0, 2 * edge, self.deck_m)
        supports = [(x_m, bottom) for x_m in ends]
        roadway = self.kerbs_m, self.footways_m
        return Drawing(ends[-1], supports, (-edge, edge), *roadway, [deck, *shapes], lines)

    def seconds(self) -> float:
        """From timings of each part, which grow with the effects, the stations and the lanes."""
        spans, free_m = len(self.spans_m), max(self.carriageway_m - 2.5, 0.5)
        places = self.girders * spans * free_m
        mirrors = 1 + (self.spans_m == self.spans_m[::-1])
        once = places * (5e-4 * spans + 2e-4 * self.roadway.lane_count) / mirrors
        analyses = 3 if self.member_states() and self.deck_stiffness_knm2_per_m else 1
        vehicles = (len(self.legal_vehicles) or 5) + 20 * (self.lrfr is not None)
        seconds = analyses * (0.03 + once) * (1 + vehicles / 10)
        for vehicle in filter(None, [*self.special_vehicles, self.vehicle]):
            seconds += 0.01 + once / 5
            if sum(self.spans_m) > CLEAR_M:
                seconds += 1e-4 * len(vehicle.axle_loads_kn) * places * spans
        return seconds

    def surfaces(self, bending_knm2: Floats) -> GirderSurfaces:
        deck = self.deck_stiffness_knm2_per_m or 0
        return girder_surfaces(self.spans_m, self.girders_m, bending_knm2, deck)

    def girders_in(self, states: dict[str, MemberState]) -> list[Girder]:
        sound = self.girder(MemberState(member=""), "The girders")
        return [
            self.girder(states[each.key], each.name) if each.key in states else sound
            for each in self.members()
        ]

    def models(self, *states: dict[str, MemberState]) -> Iterator[Model]:
        solved: dict[bytes, tuple[GirderSurfaces, Extremes]] = {}  # by the girders' stiffness
        for each in states:
            girders, analyses = self.girders_in(each), list[Analysis]()
            for name, bending in self.stiffnesses(girders).items():
                if (key := bending.tobytes()) not in solved:
                    found = self.surfaces(bending)
                    twins = self._twins(found, bending)
                    solved[key] = found, Extremes(found.surfaces, self.roadway, twins)
                analyses.append(self._analysis(girders, *solved[key], name))
            unchecked = ["the deck and its fixings", "cross-beams and bracing", *self.left_out()]
            needs = list(dict.fromkeys(need for girder in girders for need in girder.needs))
            yield Model(analyses, min(self.spans_m), unchecked, needs)

    def _twins(self, found: GirderSurfaces, bending_knm2: Floats) -> Indices:
        is_even = (bending_knm2 == bending_knm2[::-1]).all()
        across = bool(is_even and self.footway_left_m == self.footway_right_m)
        return found.twins(across=across, along=self.spans_m == self.spans_m[::-1])

    def stiffnesses(self, girders: list[Girder]) -> dict[Stiffness, Floats]:
        """Each girder's EI as built, and as inspected where that shares the load differently."""
        built = np.array([each.bending_knm2 for each in self.girders_in({})])
        inspected = np.array([each.bending_knm2 for each in girders])
        if (inspected == built).all() or not self.deck_stiffness_knm2_per_m:
            return {"as built": built}
        # A girder of which nothing is left fails by its resistance, and must not stop the solver.
        return {"as built": built, "as inspected": np.maximum(inspected, 1e-4 * built)}

    def permanent_effects(self, found: GirderSurfaces) -> Floats:
        loads = np.full(self.girders, float(self.permanent_kn_per_m))
        loads[[0, -1]] += self.edge_kn_per_m
        surfaces = found.surfaces
        return np.asarray(surfaces.values[..., : self.girders] @ loads @ tributary(surfaces.x_m))

    def _analysis(
        self, girders: list[Girder], found: GirderSurfaces, extremes: Extremes, stiffness: Stiffness
    ) -> LinearAnalysis:
        x_m, members = found.surfaces.x_m, self.members()
        supports_m, sections = np.r_[0, np.cumsum(self.spans_m)], []
        for number, (member, girder) in enumerate(zip(members, girders, strict=True)):
            y_m = float(self.girders_m[number])
            effects = np.column_stack([found.moments[number]] * 2 + [found.shears[number]])
            sections.append(Sections(member, girder.limits, effects, x_m, y_m))
            sections.append(Sections(member, girder.at_ends, effects[[0, -1]], x_m[[0, -1]], y_m))
            if girder.bearing:
                reactions = np.column_stack([found.reactions[number]] * 3)
                sections.append(Sections(member, [girder.bearing], reactions, supports_m, y_m))
        permanent = self.permanent_effects(found)

        def describe(least: Floats, most: Floats) -> Survey:
            places, low, high = x_m.round(4).tolist(), least.round(2), most.round(2)
            envelopes = []
            for member, moments, shears in zip(members, found.moments, found.shears, strict=True):
                moment = Envelope(
                    member.key,
                    "moment",
                    "kNm",
                    places,
                    low[moments].tolist(),
                    high[moments].tolist(),
                )
                shear = replace(moment, least=low[shears].tolist(), most=high[shears].tolist())
                envelopes += [moment, replace(shear, effect="shear", unit="kN")]
            return Survey([], envelopes, uplift_kn=max(-float(least[found.reactions].min()), 0))

        limits = Limits(sections, permanent, self.factors)
        return LinearAnalysis(extremes, permanent, limits, stiffness, describe)

    def rate_by_lrfr(self) -> LrfrRating | None:
        if not self.lrfr:
            return None
        bending = self.stiffnesses(self.girders_in({}))["as built"]
        found = self.surfaces(bending)
        permanent = self.permanent_effects(found)
        uniform = found.surfaces.values[..., : self.girders].sum(axis=2)
        wearing = self.lrfr.wearing_kn_per_m * uniform @ tributary(found.surfaces.x_m)
        effects = self._twins(found, bending), found.moments.ravel(), found.shears.ravel()
        loads = permanent - wearing, wearing
        return rate_by_lrfr(self.lrfr, found.surfaces, self.roadway, *effects, *loads)

    def write_method(self, sheet: Sheet) -> None:
        method = f"{BAYS} bays a span, a deck strip at each station, no torsion"
        if not self.deck_stiffness_knm2_per_m:
            method = "the deck's stiffness is not known, so wheels are shared by the lever rule"
        sheet.step("model", method, "grillage", "", OWN_RULE)
        if self.permanent_kn_per_m < (own := self.own_weight_kn_per_m()):
            sheet.warnings.append(
                f"The permanent load is less than a girder's own weight of {figure(own)} kN/m, "
                "which it must include."
            )
        states = self.member_states()
        girders = {"as built": self.girder(MemberState(member=""), "The girders")} | {
            each.name.lower(): self.girder(states[each.key], each.name)
            for each in self.members()
            if each.key in states
        }
        for name, girder in girders.items():
            sheet.step(f"EI, {name}", "mean modulus", girder.bending_knm2, "kNm²", "")
            limits = [*girder.limits, *girder.at_ends, *filter(None, [girder.bearing])]
            write_limits(sheet, name, limits)
