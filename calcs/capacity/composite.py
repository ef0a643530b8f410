"""A timber beam and a concrete slab that slip on each other. EN 1995-1-1 Annex B."""

import math
from dataclasses import dataclass, replace

__all__ = ["Composite"]


@dataclass(frozen=True)
class Composite:
    """A simply supported T-section. Sizes are in mm and over 0, moduli in MPa."""

    span_mm: float
    slab_width_mm: float
    slab_depth_mm: float
    concrete_mpa: float
    width_mm: float
    depth_mm: float
    timber_mpa: float
    slip_mpa: float  # K / s; 0 where nothing joins them
    gap_mm: float = 0  # formwork or cracked concrete between the two

    @property
    def _slab_n(self) -> float:
        return self.concrete_mpa * self.slab_width_mm * self.slab_depth_mm

    @property
    def _beam_n(self) -> float:
        return self.timber_mpa * self.width_mm * self.depth_mm

    @property
    def gamma(self) -> float:
        """From 0 to 1. (B.5)."""
        joined = self.slip_mpa * self.span_mm**2
        return joined / (joined + math.pi**2 * self._slab_n)

    @property
    def levers_mm(self) -> tuple[float, float]:
        """a_1 of the slab and a_2 of the beam. (B.6)."""
        between = (self.slab_depth_mm + self.depth_mm) / 2 + self.gap_mm
        acting = self.gamma * self._slab_n
        beam = acting * between / (acting + self._beam_n)
        return between - beam, beam

    @property
    def stiffness_nmm2(self) -> float:
        """(B.1)."""
        a_1, a_2 = self.levers_mm
        own = (self._slab_n * self.slab_depth_mm**2 + self._beam_n * self.depth_mm**2) / 12
        return own + self.gamma * self._slab_n * a_1**2 + self._beam_n * a_2**2

    def timber_stresses_mpa(self, moment_knm: float) -> tuple[float, float]:
        """Tension at the beam's centre, and bending. (B.7), (B.8)."""
        gradient = self.timber_mpa * moment_knm * 1e6 / self.stiffness_nmm2
        return gradient * self.levers_mm[1], gradient * self.depth_mm / 2

    def concrete_stresses_mpa(self, moment_knm: float) -> tuple[float, float]:
        """Compression at the slab's top and at its underside; tension is negative."""
        gradient = self.concrete_mpa * moment_knm * 1e6 / self.stiffness_nmm2
        direct, bending = self.gamma * self.levers_mm[0], self.slab_depth_mm / 2
        return gradient * (direct + bending), gradient * (direct - bending)

    def shear_stress_mpa(self, shear_kn: float) -> float:
        """The greatest in the timber, before k_cr. (B.9)."""
        a_2, half = self.levers_mm[1], self.depth_mm / 2
        # With the neutral axis in the slab, the beam's top has the most.
        area_moment = (half + a_2) ** 2 / 2 if a_2 < half else self.depth_mm * a_2
        return self.timber_mpa * area_moment * shear_kn * 1e3 / self.stiffness_nmm2

    def connector_kn_per_m(self, shear_kn: float) -> float:
        """(B.10)."""
        return self.gamma * self._slab_n * self.levers_mm[0] * shear_kn * 1e3 / self.stiffness_nmm2

    def cracked(self) -> "Composite":
        """Without the concrete that sagging puts in tension. EN 1995-2 5.3 (4)."""

        def with_depth(depth_mm: float) -> Composite:
            gap = self.gap_mm + self.slab_depth_mm - depth_mm
            return replace(self, slab_depth_mm=depth_mm, gap_mm=gap)

        def underside(depth_mm: float) -> float:
            return with_depth(depth_mm).concrete_stresses_mpa(1)[1]

        thinnest = self.slab_depth_mm * 1e-6
        if underside(self.slab_depth_mm) >= 0:
            return self
        if underside(thinnest) <= 0:
            return with_depth(thinnest)
        from scipy.optimize import brentq  # 50 MB, which most processes need not carry

        return with_depth(brentq(underside, thinnest, self.slab_depth_mm))
