"""Bridges of timber girders, alone or acting with a concrete slab."""

from dataclasses import replace
from typing import Annotated, Self

from pydantic import Field, model_validator

from calcs.capacity.beam import GRAVITY
from calcs.capacity.materials import OfTimber
from calcs.capacity.members import Length, Member, Size
from calcs.capacity.timber_concrete import (
    AXLE_ALLOWANCE,
    CONCRETE_KN_PER_M3,
    UPLIFT_SHARE,
    Slab,
    UnitUse,
    composite_states,
    timber_alone,
    unit_use,
)
from calcs.inputs import Inputs, Number, Whole
from calcs.rating.girders import Girder, GirderBridge
from calcs.rating.limits import Limit, both_ways
from calcs.rating.results import Rectangle, StructuralMember
from calcs.rating.structure import MemberState
from calcs.rating.timber import beam_limits, lasting_share, timber_member

__all__ = ["GirderRating", "TimberConcreteRating"]

Built = Annotated[Number, Field(ge=10, le=5000)]


class Remaining(Inputs):
    girder: Whole = Field(ge=1, description="From 1, on the left.")
    width_mm: Size | None = Field(None, description="Of sound wood. Empty: as built.")
    depth_mm: Size | None = Field(None, description="Of sound wood. Empty: as built.")


def _notch_limits(beam: Member, state: MemberState) -> list[Limit]:
    if state.joint_kn is None:
        return []
    formula, clause = "by the check of its notched support", "EN 1995-1-1 (6.60)"
    notch = Limit("notch", state.joint_kn, "kN", shear=1, formula=formula, clause=clause)
    return both_ways(replace(notch, lasting=lasting_share(beam)))


class GirderRating(OfTimber, GirderBridge):
    """Rating factor, posting and permit of a bridge of timber girders, simple or continuous."""

    title = "Rating of a timber girder bridge"

    width_mm: Built = Field(description="Of each girder, as built.")
    depth_mm: Built = Field(description="Of each girder, as built.")
    lateral_length_mm: Length | None = Field(
        None, description="Effective, for lateral buckling. Empty: held sideways."
    )
    bearing_length_mm: Length | None = Field(None, description="Empty: bearing is not checked.")
    k_c90: Number = Field(1, ge=1, le=1.75, description="For bearing.")
    remaining: list[Remaining] = Field(
        [],
        max_length=200,
        description="Girders that have decayed. Approved measurements add to it.",
    )

    @model_validator(mode="after")
    def _remains_of_real_girders(self) -> Self:
        for each in self.remaining:
            if each.girder > self.girders:
                raise ValueError(f"remaining: there is no girder {each.girder} of {self.girders}.")
            if (each.width_mm or 0) > self.width_mm or (each.depth_mm or 0) > self.depth_mm:
                raise ValueError(f"remaining: girder {each.girder} is larger than it was built.")
        return self

    def member_states(self) -> dict[str, MemberState]:
        states = super().member_states()
        for each in self.remaining:
            key = f"girder-{each.girder}"
            state, losses = states.get(key, MemberState(member=key)), {}
            for way in ("width_mm", "depth_mm"):
                if (left := getattr(each, way)) is not None:
                    lost = max(getattr(self, way) - left, getattr(state, f"lost_{way}"))
                    losses[f"lost_{way}"] = lost
            states[key] = state.model_copy(update=losses)
        return states

    def member(self, key: str, name: str) -> StructuralMember:
        sizes = self.width_mm, self.depth_mm
        return StructuralMember(key, name, "girder", "timber", *sizes, length_m=sum(self.spans_m))

    def outline(self, key: str, y_m: float) -> list[Rectangle]:
        width, depth = self.width_mm / 1e3, self.depth_mm / 1e3
        return [Rectangle(key, "timber", y_m - width / 2, -self.deck_m, width, depth)]

    def beam(self, state: MemberState) -> Member:
        names = ("width_mm", "depth_mm", "lateral_length_mm", "bearing_length_mm", "k_c90")
        sizes = {name: getattr(self, name) for name in names}
        return timber_member(self.wood, self.service_class, self.factors, state, **sizes)

    def girder(self, state: MemberState, name: str) -> Girder:
        beam = self.beam(state)
        width, depth = beam.remaining
        stiffness = self.wood.e_mean * width * depth**3 / 12e9
        return Girder(stiffness, *beam_limits(beam), at_ends=_notch_limits(beam, state))

    def own_weight_kn_per_m(self) -> float:
        return self.width_mm * self.depth_mm * self.wood.rho_mean * GRAVITY / 1e9

    def left_out(self) -> list[str]:
        unchecked = ["holes, torsion, and notches that have no check of their own"]
        if not self.lateral_length_mm:
            unchecked.append("lateral buckling")
        if not self.bearing_length_mm:
            unchecked.append("bearing at the supports")
        return unchecked


class TimberConcreteRating(Slab, GirderRating):
    """Rating factor, posting and permit of a bridge of timber girders that act with their slab."""

    title = "Rating of a timber-concrete girder bridge"
    deck_material = "concrete"

    @model_validator(mode="after")
    def _slab_fits(self) -> Self:
        if self.slab_width_mm > self.spacing_m * 1e3 + 1e-6:
            raise ValueError("slab_width_mm must not exceed the girders' spacing.")
        return self

    @property
    def deck_m(self) -> float:
        return (self.slab_depth_mm + self.interlayer_mm) / 1e3

    def own_weight_kn_per_m(self) -> float:
        slab = self.spacing_m * self.slab_depth_mm / 1e3 * CONCRETE_KN_PER_M3
        return slab + super().own_weight_kn_per_m()

    def girder(self, state: MemberState, name: str) -> Girder:
        """Sagging is resisted together, new or after creep, and hogging by the timber alone."""
        plain, beam = super().girder(state, name), self.beam(state)
        if not all(limit.resistance for limit in plain.limits):
            return plain
        is_continuous = len(self.spans_m) > 1
        # Which face lost the depth is not known, so it is taken to be the one with the connectors.
        shortest, longest = (
            composite_states(
                self, beam, span_m * (0.8 if is_continuous else 1), state.lost_depth_mm
            )
            for span_m in (min(self.spans_m), max(self.spans_m))
        )
        # A short span leaves the most to the timber, and a long one gives the connectors the most.
        uses = {age: unit_use(section, beam) for age, section in shortest.items()}
        of_slab = [*uses.values(), *(unit_use(section, beam) for section in longest.values())]
        limits = [
            each for each in plain.limits if each.moment < 0 or (each.shear and is_continuous)
        ]
        for age, use in uses.items():
            limits += self._timber_limits(beam, age, use)
        slab_limits, needs = self._slab_limits(beam, of_slab)
        stiffness = longest["initial"].cracked().stiffness_nmm2 / 1e9
        return Girder(stiffness, limits + slab_limits, plain.bearing, needs, plain.at_ends)

    def _timber_limits(self, beam: Member, age: str, use: UnitUse) -> list[Limit]:
        """Unless it was shored, the timber alone carries itself and the slab."""
        alone, lasting, wet = timber_alone(beam), lasting_share(beam), 0.0
        if not self.shored and self.permanent_kn_per_m:
            wet = min(self.own_weight_kn_per_m() / self.permanent_kn_per_m, 1)
        under_axles = AXLE_ALLOWANCE * use.timber_per_knm
        bending = Limit(
            f"tension with bending, {age} stiffness",
            1 / under_axles,
            "kNm",
            moment=1,
            lasting=lasting,
            permanent_scale=self._mixed(wet, alone.timber_per_knm, use.timber_per_knm)
            / under_axles,
            formula="σ_2 / f_t,0,d + σ_m,2 / f_m,d = 1, with 11 % more under traffic",
            clause="EN 1995-1-1 Annex B, (6.17)",
        )
        shear = replace(
            bending,
            check=f"shear, {age} stiffness",
            resistance=1 / use.shear_per_kn,
            unit="kN",
            moment=0,
            shear=1,
            permanent_scale=self._mixed(wet, alone.shear_per_kn, use.shear_per_kn)
            / use.shear_per_kn,
            formula="τ_2 = k_cr f_v,d",
            clause="EN 1995-1-1 (B.9), (6.13)",
        )
        return [bending, *both_ways(shear)]

    def _mixed(self, wet: float, alone: float, together: float) -> float:
        unshored = wet * alone + (1 - wet) * together
        return unshored if self.shored is False else max(unshored, together)

    def _slab_limits(self, beam: Member, uses: list[UnitUse]) -> tuple[list[Limit], list[str]]:
        limits, needs = [], []
        stress = max(use.concrete_mpa_per_knm for use in uses)
        if self.concrete_strength_mpa:
            resistance, clause = self.concrete_strength_mpa / stress, "EN 1995-2 5.3"
            limits.append(
                Limit("concrete", resistance, "kNm", moment=1, formula="σ_c = f_cd", clause=clause)
            )
        else:
            needs.append("Enter concrete_strength_mpa, so that the slab can be checked.")
        flow, hold = max(use.connector_per_m for use in uses), beam.remaining[0] / beam.width_mm
        demands = {"connectors": ("connector_resistance_kn_per_m", flow)}
        if self.connectors == "grooves":
            demands["holding down"] = "uplift_resistance_kn_per_m", UPLIFT_SHARE * flow
        for check, (field, demand) in demands.items():
            if not demand:
                continue
            if given := getattr(self, field):
                formula, clause = "the shear that exhausts them", "EN 1995-2 8.2"
                limit = Limit(check, hold * given / demand, "kN", formula=formula, clause=clause)
                limits += both_ways(replace(limit, shear=1))
            else:
                needs.append(f"Enter {field}, so that the {self.connectors} can be checked.")
        return limits, needs

    def left_out(self) -> list[str]:
        return [*super().left_out(), "shrinkage", "the slab's reinforcement"]
