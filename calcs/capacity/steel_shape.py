"""The class and the resistances of a doubly symmetric steel I-section.

prEN 1993-2, 6.1 to 6.3, which refer to EN 1993-1-1 and EN 1993-1-5. Sizes are in mm and stresses
in MPa.
"""

import math
from dataclasses import dataclass
from typing import Literal

__all__ = [
    "E_MPA",
    "FROM_MEMORY",
    "Curve",
    "ISection",
    "buckling_reduction",
    "column_critical_kn",
    "u_frame_critical_kn",
]

E_MPA, G_MPA = 210_000, 81_000
FROM_MEMORY = "from memory: confirm it"  # ends a clause whose text was not at hand
Curve = Literal["a", "b", "c", "d"]
_IMPERFECTION = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # EN 1993-1-1 Table 6.1
_OUTSTAND_LIMITS = (9, 10, 14)  # Table 5.2: c / (t ε) at which classes 1 to 3 end
_BENT_WEB_LIMITS = (72, 83, 124)


def buckling_reduction(slenderness: float, curve: Curve) -> float:
    """χ, from 0 to 1, for a relative slenderness from 0 up. EN 1993-1-1 (6.49), (6.56)."""
    phi = (1 + _IMPERFECTION[curve] * (slenderness - 0.2) + slenderness**2) / 2
    return min(1.0, 1 / (phi + math.sqrt(phi**2 - slenderness**2)))


def column_critical_kn(stiffness_knm2: float, length_m: float) -> float:
    """Euler's load for a bending stiffness and a buckling length of over 0."""
    return math.pi**2 * stiffness_knm2 / length_m**2


def u_frame_critical_kn(stiffness_knm2: float, frame_kn_per_m: float, spacing_m: float) -> float:
    """N_cr of a chord that U-frames hold sideways. prEN 1993-2 6.3.4.2 (3) and (6)."""
    on_springs = 2 * math.sqrt(frame_kn_per_m * stiffness_knm2 / spacing_m)
    return min(on_springs, column_critical_kn(stiffness_knm2, spacing_m))


def _class_by(slenderness: float, limits: tuple[float, ...]) -> int:
    return 1 + sum(slenderness > limit for limit in limits)


@dataclass(frozen=True)
class ISection:
    """Every size is over 0. Welds and root radii are left out, which errs on the safe side."""

    yield_mpa: float
    flange_width_mm: float
    flange_mm: float
    web_depth_mm: float  # between the flanges
    web_mm: float
    welded: bool = True
    gamma_m0: float = 1.0
    gamma_m1: float = 1.1

    @property
    def epsilon(self) -> float:
        return math.sqrt(235 / self.yield_mpa)

    @property
    def depth_mm(self) -> float:
        return self.web_depth_mm + 2 * self.flange_mm

    @property
    def area_mm2(self) -> float:
        return 2 * self.flange_width_mm * self.flange_mm + self.web_depth_mm * self.web_mm

    @property
    def inertia_mm4(self) -> float:
        missing = (self.flange_width_mm - self.web_mm) * self.web_depth_mm**3
        return (self.flange_width_mm * self.depth_mm**3 - missing) / 12

    @property
    def side_inertia_mm4(self) -> float:
        flanges = 2 * self.flange_mm * self.flange_width_mm**3
        return (flanges + self.web_depth_mm * self.web_mm**3) / 12

    @property
    def elastic_modulus_mm3(self) -> float:
        return 2 * self.inertia_mm4 / self.depth_mm

    @property
    def flange_slenderness(self) -> float:
        """c / (t ε) of the outstand."""
        return (self.flange_width_mm - self.web_mm) / 2 / self.flange_mm / self.epsilon

    @property
    def web_slenderness(self) -> float:
        return self.web_depth_mm / self.web_mm / self.epsilon

    def section_class(self, compression_kn: float = 0, moment_knm: float = 0) -> int:
        """1 to 4: in bending, or under a compression with that moment. EN 1993-1-1 Table 5.2."""
        web_limits: tuple[float, ...] = _BENT_WEB_LIMITS
        if compression_kn > 0:
            direct = compression_kn * 1e3 / self.area_mm2
            bending = abs(moment_knm) * 1e6 * self.web_depth_mm / 2 / self.inertia_mm4
            psi = (direct - bending) / (direct + bending)
            of_web = compression_kn * 1e3 / (self.web_depth_mm * self.web_mm * self.yield_mpa)
            # A light compression with no moment still compresses the whole web.
            alpha = 0.5 + 0.5 * min(max(of_web, direct / (direct + bending)), 1)
            elastic = 42 / (0.67 + 0.33 * psi)
            plastic = (396 / (13 * alpha - 1), 456 / (13 * alpha - 1))
            web_limits = (*(min(limit, elastic) for limit in plastic), elastic)
        flange = _class_by(self.flange_slenderness, _OUTSTAND_LIMITS)
        return max(flange, _class_by(self.web_slenderness, web_limits))

    def modulus_mm3(self, section_class: int, web_share: float = 1) -> float:
        """Plastic for classes 1 and 2, else elastic. Class 4 reaches less than this."""
        if section_class <= 2:
            lever = self.web_depth_mm + self.flange_mm
            web = self.web_mm * self.web_depth_mm**2 / 4
            return self.flange_width_mm * self.flange_mm * lever + web_share * web
        web = self.web_mm * self.web_depth_mm**3 / 6 / self.depth_mm
        return self.elastic_modulus_mm3 - (1 - web_share) * web

    def web_share(self, shear_kn: float) -> float:
        """The part of its yield strength that the web has left. EN 1993-1-1 6.2.8 (3)."""
        used = min(abs(shear_kn) / self.shear_resistance_kn, 1)
        return 1 - max(2 * used - 1, 0) ** 2

    def moment_resistance_knm(self, section_class: int, shear_kn: float = 0) -> float:
        """M_Rd, lowered by a shear of over half its resistance. prEN 1993-2 6.2.5."""
        modulus = self.modulus_mm3(section_class, self.web_share(shear_kn))
        return modulus * self.yield_mpa / self.gamma_m0 / 1e6

    def axial_resistance_kn(self, shear_kn: float = 0) -> float:
        lost = (1 - self.web_share(shear_kn)) * self.web_depth_mm * self.web_mm
        return (self.area_mm2 - lost) * self.yield_mpa / self.gamma_m0 / 1e3

    @property
    def web_buckles_in_shear(self) -> bool:
        return self.web_slenderness > 72

    @property
    def shear_resistance_kn(self) -> float:
        """V_Rd of a web with no stiffeners between its supports. EN 1993-1-5 5.2, 5.3."""
        yielding = self.web_depth_mm * self.web_mm * self.yield_mpa / math.sqrt(3) / 1e3
        if not self.web_buckles_in_shear:
            return yielding / self.gamma_m0
        reduction = min(1, 0.83 * 86.4 / self.web_slenderness)
        return yielding * min(reduction / self.gamma_m1, 1 / self.gamma_m0)

    def critical_moment_knm(self, length_mm: float) -> float:
        """M_cr under a constant moment, between fork supports."""
        flanges = 2 * self.flange_width_mm * self.flange_mm**3
        torsion = (flanges + self.web_depth_mm * self.web_mm**3) / 3
        warping = self.side_inertia_mm4 * (self.web_depth_mm + self.flange_mm) ** 2 / 4
        twisting = G_MPA * torsion + math.pi**2 * E_MPA * warping / length_mm**2
        return math.pi / length_mm * math.sqrt(E_MPA * self.side_inertia_mm4 * twisting) / 1e6

    @property
    def bending_curve(self) -> Curve:
        """EN 1993-1-1 Table 6.4."""
        if self.depth_mm > 2 * self.flange_width_mm:
            return "d" if self.welded else "b"
        return "c" if self.welded else "a"

    def lateral_slenderness(self, section_class: int, length_mm: float) -> float:
        yielding = self.modulus_mm3(section_class) * self.yield_mpa / 1e6
        return math.sqrt(yielding / self.critical_moment_knm(length_mm))

    def buckling_resistance_knm(
        self, section_class: int, length_mm: float | None, curve: Curve | None = None
    ) -> float:
        """M_b,Rd. With no length, the girder is held sideways all along. EN 1993-1-1 (6.55)."""
        if not length_mm:
            return self.moment_resistance_knm(section_class)
        slenderness = self.lateral_slenderness(section_class, length_mm)
        reduction = buckling_reduction(slenderness, curve or self.bending_curve)
        return reduction * self.modulus_mm3(section_class) * self.yield_mpa / self.gamma_m1 / 1e6

    def column_slenderness(self, critical_kn: float) -> float:
        return math.sqrt(self.area_mm2 * self.yield_mpa / 1e3 / critical_kn)

    def column_resistance_kn(self, critical_kn: float, curve: Curve) -> float:
        """N_b,Rd for an elastic critical load of over 0 kN. EN 1993-1-1 (6.47)."""
        reduction = buckling_reduction(self.column_slenderness(critical_kn), curve)
        return reduction * self.area_mm2 * self.yield_mpa / self.gamma_m1 / 1e3
