"""Load rating of a timber beam, under its own weight and a vehicle."""

from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.capacity.checks import FAILED, Checks
from calcs.capacity.materials import K_DEF
from calcs.capacity.section import Actions, Member, as_built, check_section, left_out
from calcs.inputs import Inputs, Number, PartialFactor
from calcs.sheet import OWN_RULE, Outcome, figure
from calcs.traffic.envelope import Effects, effects_on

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
        vehicle = tuple(loads.axle_loads_kn) or (0.0,), tuple(loads.axle_spacings_m)
        self.effects: Effects = effects_on(tuple(loads.spans_m), vehicle)

    def actions(self, vehicle: float | None) -> Actions:
        """`vehicle` scales the axle loads. None stands for the permanent load alone."""
        loads = self.loads
        moving = loads.gamma_q * (vehicle or 0) * (loads.dynamic_factor or 1) * loads.lane_share
        factors = (
            self.permanent,
            loads.gamma_g,
            0 if vehicle is None else loads.gamma_q * loads.variable_kn_per_m,
            moving,
        )
        shears = self.effects.shear.design(*factors)
        reactions = np.r_[0, shears, 0].reshape(-1, 2).sum(1)
        return Actions.model_construct(
            moment_knm=float(self.effects.moment.design(*factors).max()),
            shear_kn=float(shears.max()),
            bearing_kn=float(reactions.max()),
        )

    def used(self, member: Member, vehicle: float | None) -> Checks:
        checks = Checks()
        lasting = member.model_copy(update={"load_duration": "permanent"})
        check_section(checks, lasting if vehicle is None else member, self.actions(vehicle))
        return checks

    def heaviest_kn(self) -> float | None:
        """With the same axle layout. 0 if the member fails with no vehicle on it."""
        if not (gross := sum(self.loads.axle_loads_kn)):
            return None
        if max(self.used(self.member, vehicle).utilisation for vehicle in (None, 0)) > 1:
            return 0.0
        low, high = 0.0, float(_MOST_KN)
        while high - low > 0.01:
            middle = (low + high) / 2
            low, high = (
                (middle, high)
                if self.used(self.member, middle / gross).utilisation <= 1
                else (low, middle)
            )
        return low

    def write(self, checks: Checks) -> dict[str, float | None]:
        sheet, actions, member = checks.sheet, self.actions(1), self.member
        sheet.step("g", "own weight + permanent load", self.permanent, "kN/m", OWN_RULE)
        formula = "worst of γ_G · g + γ_Q · (q + dynamic factor · lane share · vehicle)"
        for symbol, value, unit in (
            ("M_d", actions.moment_knm, "kNm"),
            ("V_d", actions.shear_kn, "kN"),
        ):
            sheet.step(symbol, formula, value, unit, "influence lines")
        check_section(checks, member, actions)
        alone = self.used(member, None)
        checks.add(
            "permanent load alone",
            "the same checks, with its own k_mod",
            alone.utilisation,
            "EN 1995-1-1 3.1.3",
        )
        self._write_deflection(checks)
        sound = max(self.used(as_built(member), vehicle).utilisation for vehicle in (1, None))
        sheet.step("as built", "the same checks with no decay", sound, "", OWN_RULE)
        if (heaviest := self.heaviest_kn()) is not None:
            formula = (
                f"all axles scaled until a strength check reaches 1; {heaviest / GRAVITY:.1f} t"
            )
            sheet.step("heaviest vehicle", formula, heaviest, "kN", OWN_RULE)
        return {"as_built_utilisation": sound, "heaviest_vehicle_kn": heaviest}

    def _write_deflection(self, checks: Checks) -> None:
        (b, h), wood, loads = self.member.remaining, self.member.wood, self.loads
        if checks.utilisation == FAILED:
            return
        bending, shear = wood.e_mean * b * h**3 / 12e9, wood.g_mean * b * h / 1.2e3  # kNm², kN

        def sag(*factors: float) -> np.ndarray:
            own = self.effects.bending.design(*factors) / bending
            return np.asarray(1e3 * (own + self.effects.midspan.design(*factors) / shear))

        spans, k_def = np.array(loads.spans_m) * 1e3, K_DEF[self.member.service_class]
        traffic = sag(0, 1, loads.variable_kn_per_m, loads.lane_share)
        final = sag(self.permanent, 1, 0, 0) * (1 + k_def) + traffic
        for name, symbols, sags, limit, clause in (
            ("deflection", "u_traffic", traffic, loads.deflection_ratio, "EN 1995-2 Table 7.1"),
            (
                "final deflection",
                f"(u_g · (1 + {k_def}) + u_traffic)",
                final,
                loads.final_deflection_ratio,
                "EN 1995-1-1 2.2.3, 7.2",
            ),
        ):
            at = int(np.argmax(sags / spans))
            checks.compare(
                name,
                f"{symbols} / (L / {figure(limit)}), in mm",
                float(sags[at]),
                float(spans[at] / limit),
                clause,
                service=True,
            )


def timber_beam(inputs: TimberBeam) -> Outcome:
    checks = Checks("Load rating of a timber beam")
    checks.sheet.given_fields(inputs)
    rated = Rating(inputs, inputs).write(checks)
    return checks.outcome(LEFT_OUT + left_out(inputs), **rated)
