"""The stresses in a rectangular timber section, against its strength. EN 1995-1-1, 6.1 to 6.3."""

import math

from calcs.capacity.checks import Checks, ratio
from calcs.capacity.decay import Loss
from calcs.capacity.materials import Properties, size_factor
from calcs.capacity.members import Actions, Member
from calcs.sheet import OWN_RULE, figure

__all__ = ["K_M", "buckling_factor", "check_stresses", "lateral_factor", "losses_of"]

K_M = 0.7  # 6.1.6, rectangular sections


def buckling_factor(wood: Properties, length_mm: float, size_mm: float) -> tuple[float, float]:
    """λ_rel and k_c, from 0 to 1, for a buckling length and the size in that plane, over 0 mm.

    EN 1995-1-1 (6.21) to (6.29).
    """
    slenderness = length_mm * 12**0.5 / size_mm / math.pi * math.sqrt(wood.f_c0 / wood.e_05)
    k = 0.5 * (1 + (0.2 if wood.product == "solid" else 0.1) * (slenderness - 0.3) + slenderness**2)
    return slenderness, 1.0 if slenderness <= 0.3 else 1 / (k + math.sqrt(k**2 - slenderness**2))


def _critical_stress(wood: Properties, length_mm: float, width: float, depth: float) -> float:
    """σ_m,crit in MPa. Eq. (6.32) builds in softwood's G / E, which LVL does not reach."""
    if wood.product != "lvl":
        return 0.78 * width**2 * wood.e_05 / (depth * length_mm)
    thin, thick = sorted((width, depth))
    torsion = thick * thin**3 / 3 * (1 - 0.63 * thin / thick + 0.052 * (thin / thick) ** 5)
    g_05 = wood.g_05 or wood.g_mean * 2 / 3
    stiffness = math.sqrt(wood.e_05 * depth * width**3 / 12 * g_05 * torsion)
    return math.pi * stiffness / (length_mm * width * depth**2 / 6)


def lateral_factor(
    wood: Properties, length_mm: float, width: float, depth: float
) -> tuple[float, float]:
    """λ_rel,m and k_crit, from 0 to 1, for an effective length and a section over 0 mm.

    EN 1995-1-1 (6.30) to (6.34). The two tiny jumps of (6.34) are closed on the safe side.
    """
    slenderness = math.sqrt(wood.f_m / _critical_stress(wood, length_mm, width, depth))
    if slenderness > 1.4:
        return slenderness, min(1 / slenderness**2, 0.51)
    return slenderness, min(1.56 - 0.75 * slenderness, 1)


def check_stresses(checks: Checks, member: Member, actions: Actions, design: float) -> None:
    """Of a section of which something remains. `design` turns a strength into its design value."""
    stress, f_m, bending = _check_bending(checks, member, actions, design)
    _check_shear_and_bearing(checks, member, actions, design)
    sideways = _check_axial(checks, member, actions, design, bending)
    _check_lateral(checks, member, stress, f_m, sideways)


def losses_of(member: Member, actions: Actions) -> tuple[Loss, Loss]:
    """In the width, and in the depth."""
    return (
        Loss.of(member.lost_width_mm, actions.lost_width_opposite_mm),
        Loss.of(member.lost_depth_mm, actions.lost_depth_opposite_mm),
    )


def _off_centre_knm(checks: Checks, way: str, loss: Loss, axial_kn: float) -> float:
    """The force stays on the axis as built, while the centre of what remains moves away."""
    if moment := abs(axial_kn) * loss.eccentricity_mm / 1e3:
        formula = f"{figure(abs(axial_kn))} kN · {figure(loss.eccentricity_mm)} mm"
        checks.sheet.step(f"N e, bending the {way}", formula, moment, "kNm", OWN_RULE)
    return moment


def _check_bending(
    checks: Checks, member: Member, actions: Actions, design: float
) -> tuple[float, float, tuple[float, float]]:
    """Returns σ_m,d, f_m,d, and the utilisations of (6.11) and (6.12)."""
    (b, h), wood, sheet = member.remaining, member.wood, checks.sheet
    width_loss, depth_loss = losses_of(member, actions)
    k_h = size_factor(wood, member.depth_mm)  # decay does not make the wood stronger
    f_m = design * k_h * member.k_sys * wood.f_m
    formula = (
        f"k_mod / γ_M · k_h · k_sys · f_m,k = {figure(design)} · {figure(k_h)} · "
        f"{figure(member.k_sys)} · {figure(wood.f_m)}"
    )
    sheet.step("f_m,d", formula, f_m, "MPa", "EN 1995-1-1 (2.14), 3.2 to 3.4")
    moment = abs(actions.moment_knm)
    moment += _off_centre_knm(checks, "depth", depth_loss, actions.axial_kn)
    stress = moment * 6e6 / (b * h**2)
    formula = f"6 M / (b h²) = 6 · {figure(moment)} kNm / ({figure(b)} · {figure(h)}²)"
    sheet.step("σ_m,d", formula, stress, "MPa", "EN 1995-1-1 6.1.6")
    main = checks.compare("bending", "σ_m,d / f_m,d", stress, f_m, "EN 1995-1-1 (6.11)")

    # Under a side moment, laminations on edge and LVL laid flat gain nothing from their size.
    # N e is the axial stress spread unevenly, so in glulam it keeps its k_h, as tension does.
    k_side = 1.0 if wood.product == "lvl" else size_factor(wood, member.width_mm)
    side_moment = abs(actions.side_moment_knm) / (k_side if wood.product == "solid" else 1)
    side_moment += _off_centre_knm(checks, "width", width_loss, actions.axial_kn) / k_side
    side = ratio(side_moment * 6e6 / (h * b**2), design * wood.f_m)
    both = main + K_M * side, K_M * main + side
    if side:
        formula = (
            f"max({figure(main)} + 0.7 · {figure(side)}, 0.7 · {figure(main)} + {figure(side)})"
        )
        checks.add("bending both ways", formula, max(both), "EN 1995-1-1 (6.11), (6.12)")
    return stress, f_m, both


def _check_shear_and_bearing(
    checks: Checks, member: Member, actions: Actions, design: float
) -> None:
    (b, h), wood = member.remaining, member.wood
    k_cr = member.crack_factor
    shear = 1.5 * abs(actions.shear_kn) * 1e3 / (k_cr * b * h)
    formula = (
        f"1.5 V / (k_cr b h) = 1.5 · {figure(abs(actions.shear_kn))} kN / ({k_cr} · {figure(b)} "
        f"· {figure(h)})"
    )
    checks.sheet.step("τ_d", formula, shear, "MPa", "EN 1995-1-1 (6.13a)")
    checks.compare(
        "shear", "τ_d / f_v,d", shear, design * member.k_sys * wood.f_v, "EN 1995-1-1 (6.13)"
    )
    if actions.bearing_kn and (length := member.bearing_length_mm):
        stress = actions.bearing_kn * 1e3 / (b * (length + min(member.bearing_spread_mm, length)))
        strength = member.k_c90 * design * wood.f_c90
        symbols = "σ_c,90,d / (k_c,90 f_c,90,d)"
        checks.compare("bearing", symbols, stress, strength, "EN 1995-1-1 (6.3)")


def _check_lateral(
    checks: Checks, member: Member, stress: float, f_m: float, sideways: float
) -> None:
    if not member.lateral_length_mm:
        return
    slenderness, k_crit = lateral_factor(member.wood, member.lateral_length_mm, *member.remaining)
    clause = f"EN 1995-1-1 ({6.31 if member.wood.product == 'lvl' else 6.32}), (6.34)"
    checks.sheet.step("k_crit", f"λ_rel,m = {figure(slenderness)}", k_crit, "", clause)
    tipping = checks.compare(
        "lateral buckling", "σ_m,d / (k_crit f_m,d)", stress, k_crit * f_m, "EN 1995-1-1 (6.33)"
    )
    if sideways:
        formula, used = f"{figure(tipping)}² + {figure(sideways)}", tipping**2 + sideways
        checks.add("lateral buckling with compression", formula, used, "EN 1995-1-1 (6.35)")


def _check_axial(
    checks: Checks, member: Member, actions: Actions, design: float, bending: tuple[float, float]
) -> float:
    """Returns the compression over its sideways buckling strength."""
    (b, h), wood = member.remaining, member.wood
    stress, bent = abs(actions.axial_kn) * 1e3 / (b * h), max(bending)
    if actions.axial_kn > 0:
        size = size_factor(wood, max(member.width_mm, member.depth_mm))
        if wood.product == "lvl":  # eq. (3.4)
            size = min((3000 / (actions.length_mm or 3000)) ** (wood.size_exponent / 2), 1.1)
        used = checks.compare(
            "tension", "σ_t,0,d / f_t,0,d", stress, design * size * wood.f_t0, "EN 1995-1-1 (6.1)"
        )
        if bent:
            formula = f"{figure(used)} + {figure(bent)}"
            checks.add("tension with bending", formula, used + bent, "EN 1995-1-1 (6.17), (6.18)")
    if actions.axial_kn >= 0:
        return 0.0
    used = checks.compare(
        "compression", "σ_c,0,d / f_c,0,d", stress, design * wood.f_c0, "EN 1995-1-1 (6.2)"
    )
    if bent:
        formula, clause = f"{figure(used)}² + {figure(bent)}", "EN 1995-1-1 (6.19), (6.20)"
        checks.add("compression with bending", formula, used**2 + bent, clause)
    if not (actions.buckling_length_mm or actions.held_against_buckling):
        checks.needs.append(
            "The member is compressed: enter its buckling_length_mm, or held_against_buckling."
        )
    lengths = (
        actions.buckling_length_mm,
        actions.side_buckling_length_mm or actions.buckling_length_mm,
    )
    factors = [
        buckling_factor(wood, length or 0, size)
        for length, size in zip(lengths, (h, b), strict=True)
    ]
    if any(slenderness > 0.3 for slenderness, _ in factors):
        for name, (slenderness, k_c), moment in zip(
            ("buckling", "sideways buckling"), factors, bending, strict=True
        ):
            formula = (
                f"{figure(used)} / k_c + {figure(moment)}, with λ_rel = {figure(slenderness)} "
                f"and k_c = {figure(k_c)}"
            )
            checks.add(name, formula, ratio(used, k_c) + moment, "EN 1995-1-1 (6.23), (6.24)")
    return ratio(used, factors[1][1])
