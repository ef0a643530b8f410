"""A laminated deck as an orthotropic plate, by a grillage. EN 1995-2 5.1."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from calcs.analysis.grillage import Grillage, tributary
from calcs.analysis.solver import Floats, Indices
from calcs.analysis.surfaces import Surfaces, lever_shares

__all__ = ["ACROSS_RATIO", "Mesh", "Plate"]

# EN 1995-2 Table 5.1: E_90 / E_0, and G_0 / E_0
ACROSS_RATIO = {"nailed": 0.0, "sawn": 0.015, "planed": 0.02, "glued": 0.03}
_SHEAR_RATIO = 0.06
_MESH_M = 0.1
_MOST_BAYS_IN_A_SPAN, _MOST_BAYS, _MOST_GAPS = 80, 120, 100


@dataclass(frozen=True)
class Mesh:
    x_m: Floats
    y_m: Floats
    supports: Indices

    @classmethod
    def of(cls, spans_m: Sequence[float], width_m: float) -> "Mesh":
        """At about 0.1 m, or coarser on a large deck. Each span has a multiple of 20 bays."""
        size = max(_MESH_M, sum(spans_m) / _MOST_BAYS)
        bays = [
            int(np.clip(20 * round(span / size / 20), 20, _MOST_BAYS_IN_A_SPAN)) for span in spans_m
        ]
        supports, ends = np.cumsum([0, *bays]), np.cumsum([0, *spans_m])
        gaps = int(np.clip(2 * round(width_m / _MESH_M / 2), 10, _MOST_GAPS))
        x_m = np.interp(np.arange(supports[-1] + 1), supports, ends)
        return cls(x_m, np.linspace(-width_m / 2, width_m / 2, gaps + 1), supports)

    def stations(self, twentieths: Sequence[int]) -> Indices:
        """Those at so many twentieths of every span."""
        bays = np.diff(self.supports)[:, None] // 20
        return np.unique(self.supports[:-1, None] + bays * np.array(twentieths))


class Plate:
    """Its edges are free, and Poisson's ratio is 0. Effects are for each metre of their section."""

    def __init__(self, mesh: Mesh, depth_m: float, e_mpa: float, across_ratio: float) -> None:
        self.mesh, self._widths = mesh, tributary(mesh.y_m)
        bending = e_mpa * 1e3 * depth_m**3 / 12
        torsion = 2 * _SHEAR_RATIO * bending
        self.grillage = Grillage(
            mesh.x_m,
            mesh.y_m,
            mesh.supports.tolist(),
            bending * self._widths,
            bending * across_ratio,
            torsion * self._widths,
            torsion,
        )

    def moments(self, stations: Indices, lines: Indices) -> Any:
        return self.grillage.moments(stations, lines).multiply(1 / self._widths[lines, None])

    def shears(self, bays: Indices, lines: Indices, over_m: float) -> Any:
        """The mean over this width, about each line but inside the deck."""
        from scipy import sparse

        y_m = self.mesh.y_m
        half = min(over_m / 2, y_m[-1])
        middle = np.clip(y_m[lines], y_m[0] + half, y_m[-1] - half)[:, None]
        edges = np.r_[y_m[0], y_m[0] + np.cumsum(self._widths)]
        inside = np.diff(np.clip(edges, middle - half, middle + half), axis=1) / self._widths
        effect, line = np.nonzero(inside)
        weights = (inside[effect, line] / (2 * half), (effect, np.arange(len(effect))))
        return sparse.csr_array(weights) @ self.grillage.shears(bays[effect], line)

    def slips(self, stations: Indices, gaps: Indices) -> Any:
        """The shear between the laminations, across the grain."""
        lengths = tributary(self.mesh.x_m)[stations, None]
        return self.grillage.strip_shears(stations, gaps).multiply(1 / lengths)

    def surfaces(self, effects: Sequence[Any], spread_m: tuple[float, float]) -> Surfaces:
        from scipy import sparse

        values = self.grillage.surfaces(sparse.vstack(effects, format="csr"))[:, :, 0]
        return Surfaces(self.mesh.x_m, values, partial(_on_the_deck, self.mesh.y_m), spread_m)


def _on_the_deck(lines_m: Floats, y_m: Floats) -> Floats:
    """A wheel at the edge cannot spread beyond it."""
    return lever_shares(lines_m, np.clip(y_m, lines_m[0], lines_m[-1]))
