"""Load rating of a timber beam, under its own weight and a vehicle."""

from collections.abc import Callable
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.capacity.checks import FAILED, Checks
from calcs.capacity.materials import K_DEF
from calcs.capacity.members import Actions, Member
from calcs.capacity.section import as_built, check_section, left_out
from calcs.inputs import Inputs, Number, PartialFactor
from calcs.sheet import OWN_RULE, Outcome, figure
from calcs.traffic.envelope import Effects, deflections_of, effects_on

GRAVITY = 9.81
_MOST_KN = 100_000
LEFT_OUT = "a second vehicle, braking, wind, snow and temperature; "


class Loads(Inputs):
    spans_m: list[Annotated[Number, Field(ge=0.5, le=200)]] = Field(
        [], max_length=10, description="One span, or those of a continuous beam."
    )
    permanent_kn_per_m: Number = Field(
        0, ge=0, le=1e4, description="Deck and surfacing. The beam's own weight is added."
    )
    variable_kn_per_m: Number = Field(
        0, ge=0, le=1e4, description="A crowd or a lane load, placed where it is worst."
    )
    axle_loads_kn: list[Annotated[Number, Field(ge=0.1, le=2000)]] = Field([], max_length=20)
    axle_spacings_m: list[Annotated[Number, Field(ge=0.1, le=50)]] = Field([], max_length=19)
    lane_share: Number = Field(1, ge=0.01, le=2, description="Of each axle, on this member.")
    dynamic_factor: PartialFactor | None = Field(None, description="A vehicle needs one.")
    gamma_g: PartialFactor = 1.35
    gamma_q: PartialFactor = 1.35
    deflection_ratio: Number = Field(
        400, ge=100, le=1000, description="Span over the deflection from traffic."
    )
    final_deflection_ratio: Number = Field(
        150, ge=50, le=1000, description="The same with permanent load and creep."
    )

    @model_validator(mode="after")
    def _whole_vehicle(self) -> Self:
        if len(self.axle_spacings_m) != max(len(self.axle_loads_kn) - 1, 0):
            raise ValueError("Give one spacing fewer than axle loads.")
        if self.axle_loads_kn and not (self.dynamic_factor and self.spans_m):
            raise ValueError("A vehicle needs spans_m and a dynamic_factor.")
        return self


class TimberBeam(Loads, Member):
    """Load rating of a timber beam: as built, as inspected, and the heaviest vehicle it carries."""

    @model_validator(mode="after")
    def _has_spans(self) -> Self:
        if not self.spans_m:
            raise ValueError("Needs spans_m.")
        return self


class Rating:
    def __init__(self, member: Member, loads: Loads, own_weight: float | None = None) -> None:
        self.member, self.loads = member, loads
        # Decayed wood weighs no less, so the section as built counts.
        weight = member.width_mm * member.depth_mm * member.wood.rho_mean * GRAVITY / 1e9
        self.permanent = loads.permanent_kn_per_m + (weight if own_weight is None else own_weight)
        self.vehicle = tuple(loads.axle_loads_kn) or (0.0,), tuple(loads.axle_spacings_m)
        self.effects: Effects = effects_on(tuple(loads.spans_m), self.vehicle)

    def _factors(self, vehicle: float | None) -> tuple[float, float, float, float]:
        loads = self.loads
        if vehicle is None:
            return self.permanent, loads.gamma_g, 0, 0
        moving = loads.gamma_q * vehicle * (loads.dynamic_factor or 1) * loads.lane_share
        return self.permanent, loads.gamma_g, loads.gamma_q * loads.variable_kn_per_m, moving

    def actions(self, vehicle: float | None) -> Actions:
        """`vehicle` scales the axle loads. None stands for the permanent load alone."""
        factors = self._factors(vehicle)
        return Actions.model_construct(
            moment_knm=float(self.effects.moment.design(*factors).max()),
            shear_kn=float(self.effects.shear.design(*factors).max()),
            bearing_kn=float(self.effects.reaction.extremes(*factors).max()),
        )

    def used(self, member: Member, vehicle: float | None) -> Checks:
        checks = Checks()
        if vehicle is None:
            member = member.model_copy(update={"load_duration": "permanent"})
        check_section(checks, member, self.actions(vehicle))
        return checks

    def heaviest_kn(self) -> float | None:
        """By strength, with the same axle layout. 0 if the member fails with no vehicle on it."""
        if not self.loads.axle_loads_kn:
            return None
        if self.used(self.member, None).has_failed:
            return 0.0
        return self._most_kn(lambda vehicle: self.used(self.member, vehicle), _MOST_KN)

    def _most_kn(self, checks_under: Callable[[float], Checks], at_most_kn: float) -> float:
        gross, low, high = sum(self.loads.axle_loads_kn), 0.0, float(at_most_kn)
        if not checks_under(high / gross).has_failed:
            return high
        while high - low > 0.01:
            middle = (low + high) / 2
            if checks_under(middle / gross).has_failed:
                high = middle
            else:
                low = middle
        return low

    def write(self, checks: Checks, other_limit_kn: float = _MOST_KN) -> dict[str, float | None]:
        """`other_limit_kn` is the heaviest vehicle by the checks that are made elsewhere."""
        sheet, actions, member = checks.sheet, self.actions(1), self.member
        breaks_a_rule = any(used > 1 for used in checks.service.values())
        sheet.step("g", "own weight + permanent load", self.permanent, "kN/m", OWN_RULE)
        formula = "worst of γ_G · g + γ_Q · (q + dynamic factor · lane share · vehicle)"
        sheet.step("M_d", formula, actions.moment_knm, "kNm", "influence lines")
        sheet.step("V_d", formula, actions.shear_kn, "kN", "influence lines")
        if member.bearing_length_mm:
            sheet.step("F_c,90,d", formula, actions.bearing_kn, "kN", "influence lines")
        check_section(checks, member, actions)
        checks.add(
            "permanent load alone",
            "the same checks, with its own k_mod",
            self.used(member, None).utilisation,
            "EN 1995-1-1 3.1.3",
        )
        if checks.strength["bending"] < FAILED:
            self._check_deflection(checks, 1)
        sound = max(self.used(as_built(member), vehicle).utilisation for vehicle in (1, None))
        sheet.step("as built", "the same checks with no decay", sound, "", OWN_RULE)
        if not (self.loads.axle_loads_kn or self.loads.variable_kn_per_m):
            checks.needs.append(
                "The rating has no traffic: enter axle_loads_kn, or variable_kn_per_m."
            )
        heaviest = self._write_heaviest(checks, other_limit_kn, breaks_a_rule)
        return {"as_built_utilisation": sound, **heaviest}

    def _write_heaviest(
        self, checks: Checks, other_limit_kn: float, breaks_a_rule: bool
    ) -> dict[str, float | None]:
        """`breaks_a_rule` says that a check fails which no lighter vehicle would mend."""
        by_strength, heaviest = self.heaviest_kn(), None
        if by_strength is not None:
            heaviest = by_strength = min(by_strength, other_limit_kn)
        if by_strength:
            heaviest = self._most_kn(lambda n: self._check_deflection(Checks(), n), by_strength)
        if breaks_a_rule and by_strength:
            heaviest = None
        if checks.needs and by_strength:  # the check that is lacking might allow less
            heaviest = by_strength = None
        for symbol, which, weight in (
            ("heaviest by strength", "a strength check", by_strength),
            ("heaviest vehicle", "any check", heaviest),
        ):
            if weight is not None:
                formula = f"all axles scaled until {which} reaches 1; {weight / GRAVITY:.1f} t"
                checks.sheet.step(symbol, formula, weight, "kN", OWN_RULE)
        return {"heaviest_vehicle_kn": heaviest, "heaviest_by_strength_kn": by_strength}

    def _check_deflection(self, checks: Checks, vehicle: float) -> Checks:
        (b, h), wood, loads = self.member.remaining, self.member.wood, self.loads
        bending, shear = wood.e_mean * b * h**3 / 12e9, wood.g_mean * b * h / 1.2e3  # kNm², kN
        sags = deflections_of(tuple(loads.spans_m), self.vehicle, round(bending / shear, 9))
        to_mm, k_def = 1e3 / bending, K_DEF[self.member.service_class]
        traffic = to_mm * sags.design(0, 1, loads.variable_kn_per_m, vehicle * loads.lane_share)
        final = to_mm * sags.design(self.permanent, 1, 0, 0) * (1 + k_def) + traffic
        spans = np.repeat(loads.spans_m, len(traffic) // len(loads.spans_m)) * 1e3
        for name, symbols, found, limit, clause in (
            ("deflection", "u_traffic", traffic, loads.deflection_ratio, "EN 1995-2 Table 7.1"),
            (
                "final deflection",
                f"(u_g · (1 + {k_def}) + u_traffic)",
                final,
                loads.final_deflection_ratio,
                "EN 1995-1-1 2.2.3, 7.2",
            ),
        ):
            at = int(np.argmax(found / spans))
            checks.compare(
                name,
                f"{symbols} / (L / {figure(limit)}), in mm",
                float(found[at]),
                float(spans[at] / limit),
                clause,
                service=True,
            )
        return checks

    def left_out(self) -> str:
        """What the loading leaves out, to stand before what the member does."""
        if self.effects.reaction.extremes(*self._factors(1)).min() < -1e-6:
            return LEFT_OUT + "holding down a support that lifts; "
        return LEFT_OUT


def timber_beam(inputs: TimberBeam) -> Outcome:
    """The utilisations, the verdict and the heaviest vehicle in kN, for spans of 0.5 to 200 m.

    Strength by EN 1995-1-1, 6.1 to 6.3; deflection by its 2.2.3 and EN 1995-2 7.2.
    """
    checks, rating = Checks("Load rating of a timber beam"), Rating(inputs, inputs)
    checks.sheet.given_fields(inputs)
    rated = rating.write(checks)
    return checks.outcome(rating.left_out() + left_out(inputs), **rated)
