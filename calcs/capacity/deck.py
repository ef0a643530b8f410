"""Laminated deck plates, by the simplified method of EN 1995-2, 5.1 and 6.1."""

import math
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from calcs.capacity.beam import GRAVITY, LEFT_OUT, Loads, Rating
from calcs.capacity.checks import Checks
from calcs.capacity.materials import Timber
from calcs.capacity.members import Actions, Force, Member, Size
from calcs.capacity.prestress import check_least_prestress
from calcs.capacity.section import as_built, check_section, require_actions
from calcs.inputs import Number, Whole
from calcs.sheet import Outcome, figure

Millimetres = Annotated[Number, Field(ge=1, le=5000)]
# a of Table 5.3 in mm, and k_sys at eight laminations (EN 1995-1-1 Figure 6.12)
SYSTEMS = {"nailed": (100, 1.1), "stressed": (300, 1.2), "glued": (300, 1.2)}
# μ_d of Table 6.1 at 12 and 16 % moisture: across the grain, and along it
FRICTION = {"sawn": ((0.30, 0.45), (0.23, 0.35)), "planed": ((0.20, 0.40), (0.17, 0.30))}


class LaminatedDeck(Loads, Timber):
    """A laminated timber deck: effective width, strength, slip and butt joints (EN 1995-2)."""

    system: Literal["nailed", "stressed", "glued"] = "stressed"
    glulam_laid: Literal["edgewise", "flatwise"] | None = Field(
        None, description="In a glued deck of glulam beams. Empty: edgewise."
    )
    depth_mm: Millimetres
    lost_depth_mm: Size = Field(0, description="Decayed. Approved measurements raise it.")
    lamination_mm: Millimetres = Field(description="The thickness of one lamination.")
    wheel_width_mm: Millimetres = Field(description="The contact area, across the laminations.")
    pavement_mm: Size = 0
    wheel_spacing_mm: Millimetres | None = Field(None, description="Limits the effective width.")
    lane_share: Number = Field(0.5, ge=0.01, le=2, description="Of each axle: one wheel.")
    permanent_kn_per_m2: Number = Field(0, ge=0, le=100, description="Surfacing.")
    moment_knm: Force | None = Field(
        None, description="Design value on the effective width, in place of spans."
    )
    shear_kn: Force | None = None
    k_cr: Number | None = Field(None, ge=0.1, le=1, description="Empty: 0.67, or 1 for LVL.")
    butt_joint_every: Whole | None = Field(
        None, ge=2, le=100, description="One in so many laminations, at one section."
    )
    butt_joint_distance_mm: Millimetres | None = Field(
        None, description="Between joints in four neighbouring laminations."
    )
    rod_spacing_mm: Millimetres | None = None
    prestress_mpa: Number | None = Field(
        None, ge=0, le=10, description="What remains. The check prestress can lower or supply it."
    )
    surface: Literal["sawn", "planed"] = Field("planed", description="Sawn, if either face is.")
    moisture_percent: Number = Field(12, ge=0, le=300, description="Dry wood slips first.")
    shear_across_kn_per_m: Number | None = Field(
        None, ge=0, le=1e4, description="Design value between laminations, from a wheel."
    )
    shear_along_kn_per_m: Number | None = Field(None, ge=0, le=1e4)

    @model_validator(mode="after")
    def _one_loading(self) -> Self:
        if self.spans_m and (self.moment_knm, self.shear_kn) != (None, None):
            raise ValueError("Give spans_m or design actions, not both.")
        return self


def _write_width(checks: Checks, deck: LaminatedDeck) -> tuple[float, float]:
    """The effective width and k_sys."""
    sheet, (added, most) = checks.sheet, SYSTEMS[deck.system]
    middle = deck.wheel_width_mm + 2 * deck.pavement_mm + deck.depth_mm * math.tan(math.radians(15))
    formula = (
        f"{figure(deck.wheel_width_mm)} + 2 · {figure(deck.pavement_mm)} · tan 45° + "
        f"{figure(deck.depth_mm)} · tan 15°"
    )
    sheet.step("b_w,middle", formula, middle, "mm", "EN 1995-2 5.1.2")
    width = min(middle + added, deck.wheel_spacing_mm or math.inf)
    sheet.step(
        "b_ef", f"b_w,middle + {added}, at most the wheels' spacing", width, "mm", "EN 1995-2 (5.1)"
    )
    if deck.system == "glued" and deck.wood.product == "glulam" and deck.glulam_laid != "flatwise":
        most = SYSTEMS["nailed"][1]  # EN 1995-2 6.1.1 (2), for its Figure 1.2 d
    k_sys = float(np.interp(width / deck.lamination_mm, (1, 8), (1, most)))
    sheet.step(
        "k_sys",
        f"for {figure(width / deck.lamination_mm)} laminations",
        k_sys,
        "",
        "EN 1995-2 6.1.1, EN 1995-1-1 6.6",
    )
    return width, k_sys


def _check_joints(checks: Checks, deck: LaminatedDeck) -> None:
    if deck.butt_joint_every and deck.butt_joint_every < 4:
        checks.compare(
            "butt joints at a section",
            "4 / laminations to a joint",
            4,
            deck.butt_joint_every,
            "EN 1995-2 6.1.2 (10)",
            service=True,
        )
    if deck.butt_joint_distance_mm:
        least = min(2 * (deck.rod_spacing_mm or math.inf), 30 * deck.lamination_mm, 1200)
        checks.compare(
            "butt joints",
            "min(2 d, 30 t, 1,200) / distance",
            least,
            deck.butt_joint_distance_mm,
            "EN 1995-2 (6.6)",
            service=True,
        )


def _check_prestress(checks: Checks, deck: LaminatedDeck) -> float:
    """Returns the heaviest vehicle in kN that the pre-stress allows."""
    shears = {"across": deck.shear_across_kn_per_m, "along": deck.shear_along_kn_per_m}
    if deck.prestress_mpa is None:
        if any(shears.values()):
            checks.cannot_assess("slip", "slip needs prestress_mpa")
        else:
            checks.needs.append("The deck is stress-laminated: enter its prestress_mpa.")
        return math.inf
    is_enough, heaviest = check_least_prestress(checks, deck.prestress_mpa), math.inf
    for (way, shear), limits in zip(shears.items(), FRICTION[deck.surface], strict=True):
        if shear:
            friction = float(np.interp(deck.moisture_percent, (12, 16), limits))
            grip = friction * deck.prestress_mpa * max(deck.depth_mm - deck.lost_depth_mm, 0)
            checks.compare(
                f"slip {way} the grain",
                f"F_v,Ed / ({figure(friction)} · σ_p · h)",
                shear,
                grip,
                "EN 1995-2 (6.5), Table 6.1",
            )
            heaviest = min(heaviest, sum(deck.axle_loads_kn) * grip / shear)
    return heaviest if is_enough else 0.0


def _strip(checks: Checks, deck: LaminatedDeck, width: float, k_sys: float) -> Member:
    """The beam that stands for the deck under one wheel."""
    if deck.butt_joint_every:
        width *= 1 - 1 / deck.butt_joint_every
        formula = f"b_ef · (1 − 1 / {deck.butt_joint_every})"
        checks.sheet.step("b", formula, width, "mm", "EN 1995-2 6.1.2 (11)")
    shared = {
        name: getattr(deck, name)
        for name in (*Timber.model_fields, "depth_mm", "lost_depth_mm", "k_cr")
    }
    return Member.model_construct(**shared, width_mm=width, k_sys=k_sys)


def laminated_deck(deck: LaminatedDeck) -> Outcome:
    """The effective width in mm, the utilisations and the verdict of a deck under one wheel.

    EN 1995-2, 5.1.2, 5.1.3 and 6.1, for softwood laminations along the span.
    """
    checks, sound = Checks("Laminated deck"), Checks()
    checks.sheet.given_fields(deck)
    width, k_sys = _write_width(checks, deck)
    strip = _strip(checks, deck, width, k_sys)
    limit_kn = _check_prestress(checks, deck) if deck.system == "stressed" else math.inf
    _check_joints(checks, deck)
    unchecked = ["bending across the laminations", "the anchorages", "bearing"]
    if deck.system != "stressed" or not (deck.shear_across_kn_per_m or deck.shear_along_kn_per_m):
        unchecked.append("slip")
    rated: dict[str, float | None] = {}
    if deck.spans_m:
        per_m2 = deck.depth_mm * deck.wood.rho_mean * GRAVITY / 1e6 + deck.permanent_kn_per_m2
        rated = Rating(strip, deck, width / 1e3 * per_m2).write(checks, limit_kn)
    elif (deck.moment_knm, deck.shear_kn) != (None, None):
        actions = Actions(moment_knm=deck.moment_knm or 0, shear_kn=deck.shear_kn or 0)
        check_section(checks, strip, actions)
        require_actions(checks, actions)
        check_section(sound, as_built(strip), actions)
        rated = {"as_built_utilisation": sound.utilisation}
    else:
        unchecked.append("bending and shear")
        checks.needs.append("The deck has no load: enter spans_m and traffic, or design actions.")
        if deck.lost_depth_mm >= deck.depth_mm:
            check_section(checks, strip, Actions())
    return checks.outcome(
        LEFT_OUT + "; ".join(unchecked), effective_width_mm=width, k_sys=k_sys, **rated
    )
