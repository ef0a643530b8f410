"""Strength checks as straight limits on the forces at a section.

A check of one force is one limit. A curved check of two, such as bending with shear, is a few
chords inside its curve. Each limit is then a linear effect with an influence surface of its own, so
the forces in it are always simultaneous, and its rating factor needs no bisection.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from calcs.analysis.solver import Floats, Indices
from calcs.capacity.checks import FAILED
from calcs.rating.results import MOST_FACTOR, Governing, Lane, MemberResult, StructuralMember
from calcs.rating.structure import NationalFactors
from calcs.sheet import OWN_RULE, Sheet, figure

__all__ = [
    "NOTHING_LEFT",
    "Limit",
    "Limits",
    "Sections",
    "Stiffness",
    "both_ways",
    "factored",
    "write_limits",
]

Stiffness = Literal["as built", "as inspected"]
ALONE = "{} under the permanent load alone"


@dataclass(frozen=True)
class Limit:
    """axial · N + moment · M + shear · V must not exceed the resistance."""

    check: str
    resistance: float
    unit: str = ""
    axial: float = 0
    moment: float = 0
    shear: float = 0
    lasting: float = 1  # the share of the resistance that is left under permanent load alone
    permanent_scale: float = 1  # where permanent load strains the section more than traffic does
    formula: str = ""  # of the resistance, for the sheet
    clause: str = OWN_RULE

    @property
    def rule(self) -> str:
        """Written out, if it joins several forces."""
        if self.unit:
            return ""
        weights = (("N", self.axial, "kN"), ("M", self.moment, "kNm"), ("V", self.shear, "kN"))
        terms = [f"|{symbol}| / {figure(1 / abs(w))} {unit}" for symbol, w, unit in weights if w]
        return f"{' + '.join(terms)} ≤ {figure(self.resistance)}"


def both_ways(limit: Limit) -> list[Limit]:
    """The limit for each sign of its moment and of its shear."""
    moments = dict.fromkeys((limit.moment, -limit.moment))
    shears = dict.fromkeys((limit.shear, -limit.shear))
    return [replace(limit, moment=moment, shear=shear) for moment in moments for shear in shears]


NOTHING_LEFT = [
    limit
    for each in (Limit("bending", 0, "kNm", moment=1), Limit("shear", 0, "kN", shear=1))
    for limit in both_ways(replace(each, formula="nothing is left of the section"))
]


def write_limits(sheet: Sheet, whose: str, limits: Sequence[Limit]) -> None:
    """A step for each resistance that has a unit."""
    for limit in {each.check: each for each in limits if each.unit}.values():
        symbol = f"R_d in {limit.check}, {whose}"
        sheet.step(symbol, limit.formula, limit.resistance, limit.unit, limit.clause)


def factored(permanent: Floats, gamma_g: float) -> Floats:
    """A permanent effect takes γ_G where it is adverse, and 1 where it is favourable."""
    return np.maximum(gamma_g * permanent, permanent)


@dataclass(frozen=True)
class Sections:
    """Places on one member that have the same limits. `effects` has the N, M and V of each."""

    member: StructuralMember
    limits: Sequence[Limit]
    effects: Indices
    x_m: Floats
    y_m: Floats | float


class Limits:
    """Every limit at every section, as arrays. `permanent` has the value of each effect."""

    def __init__(
        self, sections: Sequence[Sections], permanent: Floats, factors: NationalFactors
    ) -> None:
        self.gamma_g, self.gamma_q = factors.gamma_g, factors.gamma_q
        self._sections = sections = [each for each in sections if each.limits]
        self._starts = np.cumsum([0] + [len(each.limits) * len(each.x_m) for each in sections])
        self.effects = np.vstack([np.tile(s.effects, (len(s.limits), 1)) for s in sections])
        table = np.repeat(
            [
                (it.axial, it.moment, it.shear, it.resistance, it.lasting, it.permanent_scale)
                for each in sections
                for it in each.limits
            ],
            [len(each.x_m) for each in sections for _ in each.limits],
            axis=0,
        ).astype(float)
        self.weights, (self.resistance, lasting, self.scale) = table[:, :3], table[:, 3:].T
        self.permanent = self.scale * (permanent[self.effects] * self.weights).sum(axis=1)
        self.factored = factored(self.permanent, self.gamma_g)
        self.spare = self.resistance - self.factored
        self._lasting = lasting * self.resistance
        self.used_alone = _ratio(self.factored, self._lasting)
        self.members = list({each.member.key: each.member for each in sections}.values())
        numbers = {member.key: number for number, member in enumerate(self.members)}
        self.owner = np.repeat([numbers[s.member.key] for s in sections], np.diff(self._starts))

    def rating_factors(
        self, rows: Indices | slice, accompanying: Floats, traffic: Floats
    ) -> Floats:
        """RF = (R_d − γ_G G − γ_Q A) / (γ_Q φ Q), from 0 to 99. `traffic` is φ Q."""
        spare = self.spare[rows] - self.gamma_q * accompanying
        return np.clip(spare / np.maximum(self.gamma_q * traffic, 1e-12), 0, MOST_FACTOR)

    def utilisations(self, traffic: Floats) -> Floats:
        return _ratio(self.factored + self.gamma_q * traffic, self.resistance)

    def _at(self, row: int) -> tuple[Sections, Limit, int]:
        group = int(np.searchsorted(self._starts, row, "right")) - 1
        sections = self._sections[group]
        limit, place = divmod(row - int(self._starts[group]), len(sections.x_m))
        return sections, sections.limits[limit], place

    def governing(
        self, row: int, stiffness: Stiffness, lanes: list[Lane], accompanying: float, traffic: float
    ) -> Governing:
        return self._governing(row, stiffness, False, lanes, (accompanying, traffic))

    def failure_alone(self, stiffness: Stiffness) -> Governing | None:
        """The worst limit that the permanent load alone exceeds, if there is one."""
        if self.used_alone.max() <= 1:
            return None
        worst = np.flatnonzero(self.used_alone == self.used_alone.max())
        row = int(worst[self.factored[worst].argmax()])
        return self._governing(row, stiffness, True, [], (0, 0))

    def _governing(
        self,
        row: int,
        stiffness: Stiffness,
        is_alone: bool,
        lanes: list[Lane],
        loads: tuple[float, float],
    ) -> Governing:
        sections, limit, place = self._at(row)
        return Governing(
            sections.member.key,
            sections.member.name,
            ALONE.format(limit.check) if is_alone else limit.check,
            round(float(sections.x_m[place]), 4),
            round(float(np.broadcast_to(sections.y_m, sections.x_m.shape)[place]), 4),
            stiffness,
            lanes,
            limit.unit,
            float(self._lasting[row] if is_alone else self.resistance[row]),
            round(float(self.permanent[row]), 7),
            round(float(loads[0]), 7),
            float(loads[1]),
            limit.rule,
        )

    def with_forces(self, governing: Governing, row: int, forces: Floats) -> Governing:
        """With those of N, M and V that its limit counts."""
        named = zip(("axial_kn", "moment_knm", "shear_kn"), forces, self.weights[row], strict=True)
        counted = {name: round(float(force), 2) for name, force, weight in named if weight}
        return replace(governing, forces=counted)

    def by_member(self, used: Floats, factors: Floats) -> list[MemberResult]:
        """Each member's worst, from the utilisation and the rating factor of every limit."""
        results = []
        for number, member in enumerate(self.members):
            rows = np.flatnonzero(self.owner == number)
            row, alone = rows[used[rows].argmax()], rows[self.used_alone[rows].argmax()]
            most, check = float(used[row]), self._at(int(row))[1].check
            if self.used_alone[alone] > most:
                most, check = self.used_alone[alone], ALONE.format(self._at(int(alone))[1].check)
            factor = 0.0 if self.used_alone[alone] > 1 else float(factors[rows].min())
            results.append(MemberResult(member.key, member.name, float(most), check, factor))
        return results


def _ratio(demand: Floats, capacity: Floats) -> Floats:
    used = np.clip(demand / np.maximum(capacity, 1e-12), 0, FAILED)
    return np.where(capacity > 0, used, FAILED)
