"""The limits on axial force, moment and shear in a frame's member, from the section checks."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from calcs.capacity.checks import Checks
from calcs.capacity.members import Actions, Member
from calcs.capacity.section import check_section
from calcs.capacity.shaped import CurvedBeam, curved_beam
from calcs.capacity.steel_shape import E_MPA, FROM_MEMORY, Curve, ISection, column_critical_kn
from calcs.rating.limits import NOTHING_LEFT, Limit, both_ways
from calcs.rating.structure import MemberState
from calcs.rating.timber import beam_limits, lasting_share

__all__ = [
    "GONE",
    "PINNED_LIMIT",
    "SLACK",
    "TRUSS_LIMIT",
    "Column",
    "across_the_grain",
    "for_a_bar",
    "joint_limits",
    "rod_limits",
    "steel_limits",
    "timber_limits",
]

GONE = [
    *NOTHING_LEFT,
    *(Limit(name, 0, "kN", axial=sign) for name, sign in (("tension", 1), ("compression", -1))),
]
SLACK = "going slack"
# EN 1995-1-1 9.2.1 (1) and (5)
TRUSS_LIMIT, PINNED_LIMIT = 0.9, 0.7
_RAYS = {1: 3, -1: 9}  # in tension, where the checks are straight, and in compression
_SMALL = 1e-4  # of the section's strength, so that no utilisation reaches its ceiling
_LEAST_F_T90_MPA = 0.4  # that of solid timber, for LVL whose own is not known
_COMPRESSED_WEB, _COMPRESSED_FLANGE = 42, 14  # c / (t ε) at which class 3 ends


class Column(NamedTuple):
    """What the checks need to know of a member besides its section."""

    length_mm: float
    buckling_mm: float
    side_buckling_mm: float
    net_share: float
    is_bar: bool  # it carries no moment


def _undominated(limits: Iterable[Limit]) -> list[Limit]:
    """Without those that another makes needless. All have a resistance of 1, and no shear."""
    kept: list[Limit] = []
    for limit in sorted(limits, key=lambda each: -round(abs(each.axial) + each.moment, 12)):
        if not any(
            other.axial * limit.axial >= 0
            and abs(other.axial) >= abs(limit.axial) * (1 - 1e-6)
            and other.moment >= limit.moment * (1 - 1e-6)
            for other in kept
        ):
            kept.append(limit)
    return kept


def for_a_bar(limits: Iterable[Limit]) -> list[Limit]:
    """With no moment and no shear, only the least resistance of each sign counts."""
    least: dict[bool, Limit] = {}
    for limit in limits:
        if limit.axial:
            resistance, is_tension = limit.resistance / abs(limit.axial), limit.axial > 0
            if is_tension not in least or resistance < least[is_tension].resistance * (1 - 1e-5):
                least[is_tension] = replace(
                    limit,
                    check=limit.check.removesuffix(" with bending"),
                    resistance=resistance,
                    unit="kN",
                    axial=math.copysign(1, limit.axial),
                    moment=0,
                    shear=0,
                )
    return list(least.values())


def _reaches(
    member: Member, actions: Actions, ceilings: dict[str, float]
) -> dict[str, tuple[float, str]]:
    """For each check, the share of its limit that these actions take up, and its clause.

    Every check is a t + b t² in a factor t on the actions, so two trials find where it is met.
    """
    once, twice = Checks(), Checks()
    check_section(once, member, actions)
    doubled = {"axial_kn": 2 * actions.axial_kn, "moment_knm": 2 * actions.moment_knm}
    check_section(twice, member, actions.model_copy(update=doubled))
    clauses, reaches = {step.symbol: step.clause for step in once.sheet.steps}, {}
    for name, used in once.strength.items():
        ceiling = ceilings.get(name, ceilings["others"])
        b = max((twice.strength[name] - 2 * used) / 2, 0)
        share = (used - b + math.sqrt((used - b) ** 2 + 4 * b * ceiling)) / (2 * ceiling)
        reaches[name] = share, clauses[name] + (", 9.2.1" if ceiling < 1 else "")
    return reaches


def _chords(
    member: Member, actions: Actions, sign: int, ceilings: dict[str, float]
) -> Iterator[Limit]:
    """Each check's curve for one sign of the axial force, as chords between rays from nothing."""
    (b, h), wood, lasting = member.remaining, member.wood, lasting_share(member)
    angles = np.linspace(1e-7, math.pi / 2 - 1e-7, _RAYS[sign])
    scale = _SMALL * np.array([wood.f_c0 * b * h / 1e3, wood.f_m * b * h**2 / 6e6])
    rays = np.column_stack([np.cos(angles), np.sin(angles)]) * scale
    found = [
        _reaches(
            member, actions.model_copy(update={"axial_kn": sign * n, "moment_knm": m}), ceilings
        )
        for n, m in rays.tolist()
    ]
    inverses = np.linalg.inv(np.stack([rays[:-1], rays[1:]], axis=1))
    for name, (_, clause) in found[0].items():
        shares = np.array([each[name][0] for each in found])
        chords = (inverses @ np.column_stack([shares[:-1], shares[1:]])[..., None])[..., 0]
        for axial, moment in chords.tolist():
            if axial * scale[0] > 1e-5 * shares.max():  # bending alone has limits of its own
                moment = moment if moment * scale[1] > 1e-5 * shares.max() else 0
                yield Limit(name, 1, "", sign * axial, moment, lasting=lasting, clause=clause)


@lru_cache(maxsize=256)
def timber_limits(
    member: Member, column: Column, opposite_mm: tuple[float, float], acts_as: str
) -> list[Limit]:
    """EN 1995-1-1 6.1 to 6.3, with 9.2.1 in a truss.

    `opposite_mm` is the loss in width and depth that lies on the opposite face. It may lie
    elsewhere along the member, and then centres nothing, so it is also tried without.
    """
    if min(member.remaining) < 1:
        return GONE
    ceilings = {"others": PINNED_LIMIT if acts_as == "pinned_truss" else 1}
    if acts_as == "truss":
        ceilings["compression with bending"] = TRUSS_LIMIT
    found: list[Limit] = []
    for share in (1, 0.5, 0) if any(opposite_mm) else (1,):
        in_width, in_depth = (share * each for each in opposite_mm)
        losses = {
            "lost_width_mm": member.lost_width_mm - opposite_mm[0] + in_width,
            "lost_depth_mm": member.lost_depth_mm - opposite_mm[1] + in_depth,
        }
        actions = Actions.model_construct(
            buckling_length_mm=column.buckling_mm,
            side_buckling_length_mm=column.side_buckling_mm,
            length_mm=column.length_mm,
            lost_width_opposite_mm=in_width,
            lost_depth_opposite_mm=in_depth,
        )
        for sign in _RAYS:
            found += _chords(member.model_copy(update=losses), actions, sign, ceilings)
    found = [
        replace(each, axial=each.axial / column.net_share) if each.axial > 0 else each
        for each in found
    ]
    if column.is_bar:
        return for_a_bar(found)
    joined = [each for limit in _undominated(found) for each in both_ways(limit)]
    return joined + beam_limits(member)[0]


@lru_cache(maxsize=256)
def across_the_grain(member: Member, radius_m: float, volume_m3: float) -> list[Limit]:
    """Where sagging flattens curved timber, with its shear. EN 1995-1-1 (6.50) to (6.54)."""
    beam = CurvedBeam.model_construct(
        **dict(member),
        inner_radius_m=max(radius_m - member.depth_mm / 2e3, 0.5),
        volume_m3=volume_m3,
        f_t90_mpa=None if member.wood.product == "glulam" else _LEAST_F_T90_MPA,
        moment_knm=1,
        shear_kn=1,
    )
    used, check = curved_beam(beam).result["checks"], "tension across the grain"
    limit = Limit(check, 1, moment=used[check], lasting=lasting_share(member))
    return [replace(limit, shear=sign * used["shear"]) for sign in (1, -1)]


def steel_limits(shape: ISection, built: ISection, column: Column, curve: Curve) -> list[Limit]:
    """The checks of `steel-section`, with the class that the section has in pure compression.

    Where that is 4, the compression is held to the stress at which the plates are still class 3
    (EN 1993-1-1 5.5.2 (9)).
    """
    limits, shear = [], shape.shear_resistance_kn
    web = shape.web_depth_mm * shape.web_mm / shape.area_mm2
    for name, sign in (("tension", 1), ("compression", -1)):
        section_class = shape.section_class(1 if sign < 0 else 0)
        axial = shape.axial_resistance_kn() * (column.net_share if sign > 0 else 1)
        plain = shape.moment_resistance_knm(section_class)
        both = Limit(
            f"{name} with bending", 1, "", sign / axial, 1 / plain, clause="EN 1993-1-1 (6.2)"
        )
        # From half the shear resistance up, the web loses its strength. This is the chord.
        with_shear = replace(
            both, check=f"{name} with shear", resistance=1 + web, shear=2 * web / shear
        )
        limits += [both, with_shear]
    if section_class == 4:
        spare = min(
            _COMPRESSED_WEB / shape.web_slenderness, _COMPRESSED_FLANGE / shape.flange_slenderness
        )
        clause = f"EN 1993-1-1 5.5.2 (9), {FROM_MEMORY}"
        limits.append(Limit("local buckling", axial * spare**2, "kN", -1, clause=clause))
    tipping = shape.buckling_resistance_knm(
        section_class, column.side_buckling_mm, built.bending_curve
    )
    for name, inertia, length in (
        ("buckling", shape.inertia_mm4, column.buckling_mm),
        ("sideways buckling", shape.side_inertia_mm4, column.side_buckling_mm),
    ):
        critical = column_critical_kn(E_MPA * inertia / 1e9, length / 1e3)
        resistance = shape.column_resistance_kn(critical, curve)
        limits.append(Limit(name, resistance, "kN", -1, clause="EN 1993-1-1 (6.46)"))
        if not column.is_bar:
            weights, clause = (-1 / resistance, 1 / tipping), "prEN 1993-2 (6.9)"
            limits.append(Limit(f"{name} with bending", 0.9, "", *weights, clause=clause))
    if column.is_bar:
        return for_a_bar(limits)
    limits.append(Limit("lateral buckling", tipping, "kNm", moment=1, clause="EN 1993-1-1 (6.55)"))
    limits.append(Limit("shear", shear, "kN", shear=1, clause="EN 1993-1-1 (6.18)"))
    return [each for limit in limits for each in both_ways(limit)]


def rod_limits(
    diameter_mm: float, yield_mpa: float, net_share: float, gamma_m0: float
) -> list[Limit]:
    """A slack rod pushes with next to nothing, unless the frame is a mechanism without it."""
    resistance = net_share * math.pi * diameter_mm**2 / 4 * yield_mpa / gamma_m0 / 1e3
    return [
        Limit("tension", resistance, "kN", 1, formula="A f_y / γ_M0", clause="EN 1993-1-1 (6.6)"),
        Limit(SLACK, 1, "", -1e3 / resistance),
    ]


def joint_limits(state: MemberState, share: float, lasting: float) -> list[Limit]:
    """A joint or a splice carries the member's whole force, of either sign. DuraTB 3.6.1.4."""
    if state.joint_kn is None:
        return []
    formula, clause = "the weakest joint or splice", "DuraTB 3.6.1.4"
    limit = Limit(
        "joint", share * state.joint_kn, "kN", lasting=lasting, formula=formula, clause=clause
    )
    return [replace(limit, axial=sign) for sign in (1, -1)]
