"""The direct stiffness method for any assembly of two-node bars, factorised once.

Each bar has three deformations: its stretch or twist, and the turn of each end against its chord.
With B, which takes displacements to deformations, and the bars' own stiffness D, the structure's
stiffness is Bᵀ D B and the bars' forces are D B u.

scipy is imported where it is used, so that a command which analyses nothing starts quickly.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcs.inputs import NotAssessed

__all__ = ["Flags", "Floats", "Indices", "Mechanism", "Solver", "bar_stiffness"]

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
Flags = NDArray[np.bool_]

# The energy of the softest shape, with the stiffness scaled to 1 on its diagonal.
_MECHANISM = 2e-15  # below this, rounding is all that holds the structure
_ILL_CONDITIONED = 1e-9
_REFINEMENTS = 8


class Mechanism(NotAssessed):
    """The structure can move without straining any member. The message names what moves."""


def bar_stiffness(
    length_m: Floats,
    lengthwise: Floats,
    bending_knm2: Floats,
    shear_kn: Floats | None = None,
    hinges: Flags | None = None,
) -> Floats:
    """D for each bar, 3 by 3, from its EA or GJ, its EI and its GA. Lengths are over 0.

    With no GA, or an infinite one, the bar is rigid in shear; otherwise it is Timoshenko's beam.
    `hinges` has a flag for each end.
    """
    phi = np.zeros_like(length_m)
    if shear_kn is not None:
        phi = 12 * bending_knm2 / (shear_kn * length_m**2)
    unit = bending_knm2 / (length_m * (1 + phi))
    near, far = (4 + phi) * unit, (2 - phi) * unit
    if hinges is None:
        hinges = np.zeros((len(length_m), 2), bool)
    propped = 12 * bending_knm2 / (length_m * (4 + phi))
    stiffness = np.zeros((len(length_m), 3, 3))
    stiffness[:, 0, 0] = lengthwise / length_m
    for end, other in ((0, 1), (1, 0)):
        fixed = np.where(hinges[:, other], propped, near)
        stiffness[:, end + 1, end + 1] = np.where(hinges[:, end], 0, fixed)
    stiffness[:, 1, 2] = stiffness[:, 2, 1] = np.where(hinges.any(axis=1), 0, far)
    return stiffness


class Solver:
    """Raises Mechanism if the structure is one, with the words that `describe` gives.

    `freedoms` holds the six freedoms of each bar, and `shapes` its rows of B, 3 by 6. `describe`
    is given the shape in which a mechanism moves.
    """

    def __init__(
        self,
        freedoms: Indices,
        shapes: Floats,
        stiffness: Floats,
        is_held: Flags,
        describe: Callable[[Floats], str],
    ) -> None:
        from scipy import sparse

        self.size, self.free = len(is_held), np.flatnonzero(~is_held)
        columns = np.repeat(freedoms, 3, axis=0).ravel()
        starts = np.arange(0, len(columns) + 1, 6)
        form = (3 * len(freedoms), self.size)
        self.deformations = sparse.csr_array((shapes.ravel(), columns, starts), form)
        self.forces = sparse.csr_array(((stiffness @ shapes).ravel(), columns, starts), form)
        self._needs_refining = False
        if len(self.free):
            self._factorise(describe)

    def _factorise(self, describe: Callable[[Floats], str]) -> None:
        from scipy import sparse

        strained, stressed = self.deformations[:, self.free], self.forces[:, self.free]
        self.matrix = (strained.T @ stressed).tocsc()
        diagonal = self.matrix.diagonal()
        if (is_loose := diagonal <= 0).any():
            raise Mechanism(describe(self._whole(is_loose.astype(float))))
        self._scale = diagonal**-0.5
        scaled = self.matrix.copy()
        scaled.data *= self._scale[scaled.indices] * np.repeat(self._scale, np.diff(scaled.indptr))
        is_singular = False
        try:
            self._factors = _lu(scaled)
        except RuntimeError:
            is_singular = True
            self._factors = _lu(scaled + 1e-13 * sparse.eye_array(len(diagonal), format="csc"))
        shape = np.random.default_rng(0).standard_normal(len(diagonal))
        for _ in range(3):  # inverse iteration finds the softest shape
            shape = self._factors.solve(shape)
            shape /= np.linalg.norm(shape)
        moved = self._whole(shape * self._scale)
        energy = (self.deformations @ moved) @ (self.forces @ moved)
        if is_singular or not energy > _MECHANISM:
            raise Mechanism(describe(np.nan_to_num(moved)))
        self._needs_refining = energy < _ILL_CONDITIONED

    def _whole(self, of_free: Floats) -> Floats:
        whole = np.zeros((self.size, *of_free.shape[1:]))
        whole[self.free] = of_free
        return whole

    def _solve_once(self, loads: Floats) -> Floats:
        scale = self._scale if loads.ndim == 1 else self._scale[:, None]
        return self._whole(scale * self._factors.solve(scale * loads[self.free]))

    def solve(self, loads: Floats) -> Floats:
        """The displacements under one load on each freedom, or under each column of loads."""
        if not len(self.free) or not loads.size:
            return np.zeros_like(loads)
        moved = self._solve_once(loads)
        if self._needs_refining:
            for _ in range(_REFINEMENTS):
                correction = self._solve_once(-self.reactions(moved, loads))
                moved += correction
                if np.abs(correction).max() <= 1e-8 * np.abs(moved).max():
                    break
        return moved

    def reactions(self, moved: Floats, loads: Floats) -> Floats:
        """What the supports add to the loads. It is zero on the free freedoms."""
        return np.asarray(self.deformations.T @ (self.forces @ moved) - loads)

    def influence(self, effects: Any) -> Floats:
        """For each effect, a column with its value under a unit load on each freedom.

        An effect is a sparse row of weights on the bars' forces. By reciprocity it takes one solve,
        with its row of the bars' stiffness as the load.
        """
        return self.solve((effects @ self.forces).toarray().T)


def _lu(matrix: Any) -> Any:
    from scipy.sparse.linalg import splu

    options = {"SymmetricMode": True}
    return splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options)
