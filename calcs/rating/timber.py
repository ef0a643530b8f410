"""The timber of a rated structure, and its limits in bending and shear from the member checks."""

from functools import lru_cache
from typing import Any

from calcs.capacity.checks import FAILED, Checks
from calcs.capacity.materials import Properties, Timber
from calcs.capacity.members import Actions, Member
from calcs.capacity.section import check_section
from calcs.rating.limits import Limit, both_ways
from calcs.rating.structure import MemberState, NationalFactors
from calcs.sheet import figure

__all__ = ["beam_limits", "lasting_share", "timber_member"]


def timber_member(
    wood: Properties, service_class: int, factors: NationalFactors, state: MemberState, **sizes: Any
) -> Member:
    """The member as the section checks take it, under traffic, in the state that was found."""
    return Member.model_construct(
        properties=wood,
        service_class=max(service_class, state.service_class or 1),
        gamma_m=factors.gamma_m_timber,
        k_cr=factors.k_cr,
        lost_width_mm=sizes["width_mm"] if state.lost else state.lost_width_mm,
        lost_depth_mm=state.lost_depth_mm,
        **sizes,
    )


def lasting_share(timber: Timber) -> float:
    """k_mod for permanent load over that for traffic. EN 1995-1-1 3.1.3."""
    return timber.model_copy(update={"load_duration": "permanent"}).k_mod / timber.k_mod


@lru_cache(maxsize=256)
def beam_limits(member: Member) -> tuple[list[Limit], Limit | None]:
    """The limits on moment and on shear, and that on a reaction if it has a bearing length."""
    checks, lasting = Checks(), lasting_share(member)
    check_section(checks, member, Actions.model_construct(moment_knm=1, shear_kn=1, bearing_kn=1))
    resists = {name: 0 if used >= FAILED else 1 / used for name, used in checks.strength.items()}
    clauses = {step.symbol: step.clause for step in checks.sheet.steps}
    b, h = map(figure, member.remaining)
    factor = f"k_mod / γ_M = {member.k_mod} / {member.gamma}"

    def limit(check: str, formula: str, moment: float = 0, shear: float = 0) -> Limit:
        unit, formula = "kNm" if moment else "kN", f"{formula}, with {factor}"
        resistance, clause = resists[check], clauses[check]
        return Limit(check, resistance, unit, 0, moment, shear, lasting, 1, formula, clause)

    moment = limit("bending", f"f_m,d · {b} · {h}² / 6", moment=1)
    if resists.get("lateral buckling", moment.resistance) < moment.resistance:
        moment = limit("lateral buckling", f"k_crit · f_m,d · {b} · {h}² / 6", moment=1)
    shear = limit("shear", f"f_v,d · {member.crack_factor} · {b} · {h} / 1.5", shear=1)
    bearing = None
    if "bearing" in resists:
        bearing = limit("bearing", f"k_c,90 · f_c,90,d · {b} · l_ef", shear=1)
    return [*both_ways(moment), *both_ways(shear)], bearing
