"""Bridges that are a laminated deck plate, with the laminations along the span."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.analysis.grillage import tributary
from calcs.analysis.solver import Floats, Indices
from calcs.analysis.surfaces import Surfaces
from calcs.capacity.beam import GRAVITY
from calcs.capacity.deck import FRICTION, SYSTEMS
from calcs.capacity.materials import OfTimber
from calcs.capacity.prestress import LEAST_MPA
from calcs.inputs import Number, Whole
from calcs.rating.extremes import Extremes
from calcs.rating.limits import Limit, Limits, Sections, both_ways, write_limits
from calcs.rating.linear import LinearAnalysis
from calcs.rating.model import Model, Survey
from calcs.rating.plate import ACROSS_RATIO, Mesh, Plate
from calcs.rating.results import Drawing, Envelope, Line, Rectangle, StructuralMember
from calcs.rating.structure import MemberState, Structure
from calcs.rating.timber import beam_limits, timber_member
from calcs.rating.traffic import WHEEL
from calcs.sheet import OWN_RULE, Sheet, figure

__all__ = ["DeckRating", "DeckSurfaces"]

KEY = "deck"
SHEAR_DEFORMATION = 1.05  # on moments, for what a thin plate leaves out
_PEAKS, _BETWEEN = (8, 9, 10, 11, 12), (2, 4, 6, 14, 16, 18)  # in twentieths of a span
_EVERY_LINE_UP_TO = 110  # lines times spans


@dataclass(frozen=True)
class _Places:
    """Where effects of one kind are read, as stations and lines."""

    stations: Indices
    lines: Indices

    @classmethod
    def grid(cls, *parts: tuple[Indices, Indices]) -> "_Places":
        stations = [np.repeat(along, len(across)) for along, across in parts]
        lines = [np.tile(across, len(along)) for along, across in parts]
        return cls(np.concatenate(stations), np.concatenate(lines))


@dataclass(frozen=True)
class DeckSurfaces:
    """For "moment", "shear" and "slip": the effects' numbers, and their x and y."""

    surfaces: Surfaces
    places: dict[str, tuple[Indices, Floats, Floats]]
    permanent: Floats


class DeckRating(OfTimber, Structure):
    """Rating factor, posting and permit of a laminated timber deck, as a plate (EN 1995-2 5.1)."""

    title = "Rating of a laminated deck"

    spans_m: list[Annotated[Number, Field(ge=1, le=40)]] = Field(
        min_length=1, max_length=4, description="One span, or those of a continuous deck."
    )
    deck_width_m: Number = Field(ge=1, le=15, description="From edge to edge.")
    depth_mm: Number = Field(ge=50, le=2000)
    system: Literal["nailed", "stressed", "glued"] = "stressed"
    surface: Literal["sawn", "planed"] = Field("planed", description="Sawn, if either face is.")
    lamination_mm: Number = Field(ge=10, le=1000, description="The thickness of one lamination.")
    pavement_mm: Number = Field(0, ge=0, le=500, description="It spreads the wheels.")
    permanent_kn_per_m2: Number = Field(
        ge=0, le=100, description="Surfacing and railings. The deck's own weight is added."
    )
    butt_joint_every: Whole | None = Field(
        None, ge=2, le=100, description="One in so many laminations, at one section."
    )
    prestress_mpa: Number | None = Field(
        None, ge=0, le=10, description="What remains. The rods' forces can lower or supply it."
    )
    moisture_percent: Number | None = Field(
        None, ge=0, le=300, description="Dry wood slips first. Empty: as measured, or else 12."
    )

    @model_validator(mode="after")
    def _is_a_plate(self) -> Self:
        if self.roadway_m > self.deck_width_m + 1e-6:
            raise ValueError(
                f"The roadway of {figure(self.roadway_m)} m does not fit a deck that is "
                f"{figure(self.deck_width_m)} m wide."
            )
        if self.depth_mm / 1e3 > min(self.spans_m) / 4:
            raise ValueError("A deck deeper than a quarter of its span is no plate.")
        self.check_states()
        return self

    def members(self) -> list[StructuralMember]:
        sizes = self.deck_width_m * 1e3, self.depth_mm
        return [StructuralMember(KEY, "Deck", "deck", "timber", *sizes, length_m=sum(self.spans_m))]

    def drawing(self) -> Drawing:
        ends, edge = np.cumsum([0.0, *self.spans_m]).tolist(), self.deck_width_m / 2
        depth = self.depth_mm / 1e3
        return Drawing(
            ends[-1],
            [(x_m, -depth) for x_m in ends],
            (-edge, edge),
            self.kerbs_m,
            self.footways_m,
            [Rectangle(KEY, "timber", -edge, 0, 2 * edge, depth)],
            [Line(KEY, (0, -depth / 2), (ends[-1], -depth / 2), depth, 0)],
        )

    @property
    def _mesh(self) -> Mesh:
        return Mesh.of(self.spans_m, self.deck_width_m)

    def seconds(self) -> float:
        mesh = self._mesh
        effects = sum(len(each.lines) for each in self._places(mesh).values())
        loads = 6 + (len(self.legal_vehicles) or 5) + 3 * len(self.special_vehicles)
        nodes = len(mesh.x_m) * len(mesh.y_m)
        return nodes * (4e-5 + effects * 4e-7) + loads * (1 + bool(self.states)) * nodes * 5e-6

    @property
    def _spread_m(self) -> tuple[float, float]:
        """At 45° through the pavement and along the grain, and 15° across it. EN 1995-2 5.1.2."""
        pavement, depth = 2 * self.pavement_mm / 1e3, self.depth_mm / 1e3
        return pavement + depth, pavement + depth * math.tan(math.radians(15))

    @property
    def _effective_width_m(self) -> float:
        """EN 1995-2 (5.1)."""
        return WHEEL[1] + self._spread_m[1] + SYSTEMS[self.system][0] / 1e3

    @property
    def _across_ratio(self) -> float:
        return ACROSS_RATIO[self.surface if self.system == "stressed" else self.system]

    @property
    def _is_mirrored(self) -> bool:
        return self.spans_m == self.spans_m[::-1]

    def _places(self, mesh: Mesh) -> dict[str, _Places]:
        """Of two places that mirror each other, one is enough."""
        count, last = len(mesh.y_m), len(mesh.x_m) - 1
        if self.footway_left_m == self.footway_right_m:
            count = count // 2 + 1
        step = 1 if count * len(self.spans_m) <= _EVERY_LINE_UP_TO else 2
        fine, coarse = (np.unique(np.r_[0:count:every, count - 1]) for every in (step, 3))
        reach = last // 2 if self._is_mirrored else last
        depth = self.depth_mm / 1e3
        after = np.searchsorted(mesh.x_m, mesh.x_m[mesh.supports[:-1]] + depth + 1e-9) - 1
        before = np.searchsorted(mesh.x_m, mesh.x_m[mesh.supports[1:]] - depth - 1e-9) - 1
        peaks = np.r_[mesh.stations(_PEAKS), mesh.supports[1:-1]]
        between, bays, middles = mesh.stations(_BETWEEN), np.r_[after, before], mesh.stations([10])
        places = {
            "moment": _Places.grid(
                (peaks[peaks <= reach], fine), (between[between <= reach], coarse)
            ),
            "shear": _Places.grid((bays[bays < reach], coarse)),
        }
        if self.system == "stressed":
            gaps = fine[fine < len(mesh.y_m) - 1]
            places["slip"] = _Places.grid((middles[middles <= reach], gaps))
        return places

    def surfaces(self) -> DeckSurfaces:
        """Decay is taken off the whole deck, so they are the same in every state."""
        mesh = self._mesh
        plate = Plate(mesh, self.depth_mm / 1e3, self.wood.e_mean, self._across_ratio)
        places = self._places(mesh)
        moment, shear, slip = places["moment"], places["shear"], places.get("slip")
        effects = [
            SHEAR_DEFORMATION * plate.moments(moment.stations, moment.lines),
            plate.shears(shear.stations, shear.lines, self._effective_width_m),
        ]
        if slip:
            effects.append(plate.slips(slip.stations, slip.lines))
        surfaces, first, found = plate.surfaces(effects, self._spread_m), 0, {}
        for kind, each in places.items():
            numbers = np.arange(first, first := first + len(each.lines))
            found[kind] = numbers, mesh.x_m[each.stations], mesh.y_m[each.lines]
        load = self.depth_mm * self.wood.rho_mean * GRAVITY / 1e6 + self.permanent_kn_per_m2
        permanent = load * surfaces.values @ tributary(mesh.y_m) @ tributary(mesh.x_m)
        return DeckSurfaces(surfaces, found, permanent)

    def _prestress_mpa(self, state: MemberState) -> float | None:
        known = [each for each in (self.prestress_mpa, state.prestress_mpa) if each is not None]
        return min(known, default=None)

    def _limits(self, state: MemberState) -> dict[str, list[Limit]]:
        """For a strip 1 m wide. EN 1995-2 6.1."""
        most = SYSTEMS[self.system][1]
        if self.system == "glued" and self.wood.product == "glulam":
            most = SYSTEMS["nailed"][1]  # EN 1995-2 6.1.1 (2)
        loaded = self._effective_width_m * 1e3 / self.lamination_mm
        strip = timber_member(
            self.wood,
            self.service_class,
            self.factors,
            state.model_copy(update={"lost_width_mm": 0}),
            width_mm=1e3 * (1 - 1 / (self.butt_joint_every or math.inf)),
            depth_mm=self.depth_mm,
            k_sys=float(np.interp(loaded, (1, 8), (1, most))),
        )
        per_metre = [replace(each, unit=f"{each.unit}/m") for each in beam_limits(strip)[0]]
        limits = {
            "moment": [each for each in per_metre if each.moment],
            "shear": [each for each in per_metre if each.shear],
            "slip": [],
        }
        if self.system == "stressed" and (prestress := self._prestress_mpa(state)) is not None:
            moisture = self.moisture_percent or state.moisture_percent or 12
            friction = float(np.interp(moisture, (12, 16), FRICTION[self.surface][0]))
            grip = friction * prestress * strip.remaining[1]
            formula = (
                f"μ σ_p h = {figure(friction)} · {figure(prestress)} · {figure(strip.remaining[1])}"
            )
            slip = Limit("slip", grip, "kN/m", shear=1, formula=formula, clause="EN 1995-2 (6.5)")
            limits["slip"] = both_ways(slip)
        return limits

    def models(self, *states: dict[str, MemberState]) -> Iterator[Model]:
        found = self.surfaces()
        extremes = Extremes(found.surfaces, self.roadway)
        for each in states:
            yield self._model(found, extremes, each.get(KEY, MemberState(member=KEY)))

    def _model(self, found: DeckSurfaces, extremes: Extremes, state: MemberState) -> Model:
        deck, by_kind = self.members()[0], self._limits(state)
        sections = [
            Sections(deck, by_kind[kind], np.column_stack([numbers] * 3), x_m, y_m)
            for kind, (numbers, x_m, y_m) in found.places.items()
        ]

        def describe(least: Floats, most: Floats) -> Survey:
            numbers, x_m, _ = found.places["moment"]
            length = sum(self.spans_m)
            if self._is_mirrored:
                numbers, x_m = np.r_[numbers, numbers], np.r_[x_m, length - x_m]
            places, at = np.unique(np.r_[0, x_m, length].round(4), return_inverse=True)
            low, high = np.full(len(places), np.inf), np.full(len(places), -np.inf)
            np.minimum.at(low, at, np.r_[0, least[numbers], 0].round(2))
            np.maximum.at(high, at, np.r_[0, most[numbers], 0].round(2))
            envelope = Envelope(
                KEY, "moment", "kNm/m", places.tolist(), low.tolist(), high.tolist()
            )
            return Survey([], [envelope])

        limits = Limits(sections, found.permanent, self.factors)
        unchecked = ["bending across the laminations", "bearing and uplift at the supports"]
        needs, faults = [], []
        if self.system == "stressed":
            unchecked += ["slip along the grain", "the rods and their anchorages"]
            if (prestress := self._prestress_mpa(state)) is None:
                needs.append("The deck is stress-laminated: enter its prestress_mpa.")
            elif round(prestress, 9) < LEAST_MPA:
                faults.append(f"The deck's pre-stress is under {LEAST_MPA} MPa: re-stress it.")
        if state.lost_width_mm >= (self.deck_width_m - self.roadway_m) * 500 + 1e-6:
            needs.append("Decay from the deck's edge may reach the roadway: probe it from above.")
        elif state.lost_width_mm:
            unchecked.append("the width that has decayed at the deck's edge")
        analysis = LinearAnalysis(extremes, found.permanent, limits, "as built", describe)
        return Model([analysis], min(self.spans_m), unchecked, needs, faults)

    def write_method(self, sheet: Sheet) -> None:
        mesh = self._mesh
        method = (
            f"{len(mesh.x_m)} by {len(mesh.y_m)} nodes, E_90 / E_0 = {self._across_ratio}, "
            "G_0 / E_0 = 0.06"
        )
        sheet.step("model", method, "orthotropic plate", "", "EN 1995-2 5.1.1, Table 5.1")
        along, across = map(figure, self._spread_m)
        spread = f"{along} m longer and {across} m wider at mid-depth"
        sheet.step("wheels", spread, "spread", "", "EN 1995-2 5.1.2")
        sheet.step("on moments", "for shear deformation", SHEAR_DEFORMATION, "", OWN_RULE)
        formula = "shear is read one depth from a support, as the mean over this width"
        sheet.step("b_ef", formula, self._effective_width_m, "m", f"EN 1995-2 (5.1), {OWN_RULE}")
        states = {"as built": MemberState(member=KEY)}
        if KEY in self.member_states():
            states["as inspected"] = self.member_states()[KEY]
        for name, state in states.items():
            write_limits(sheet, name, [it for each in self._limits(state).values() for it in each])
