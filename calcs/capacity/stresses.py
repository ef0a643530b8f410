"""The stresses in a rectangular timber section, against its strength. EN 1995-1-1, 6.1."""

from calcs.capacity.checks import Checks, ratio
from calcs.capacity.decay import Loss
from calcs.capacity.materials import size_factor
from calcs.capacity.members import Actions, Member
from calcs.sheet import OWN_RULE, figure

__all__ = ["K_M", "check_bending", "check_shear_and_bearing", "losses_of"]

K_M = 0.7  # 6.1.6, rectangular sections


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


def check_bending(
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


def check_shear_and_bearing(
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
