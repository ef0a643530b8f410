"""In-plane buckling of a plane frame, by its lowest eigenvalue."""

from dataclasses import replace

import numpy as np

from calcs.analysis.frame import Frame
from calcs.analysis.solver import Floats
from calcs.inputs import NotAssessed

__all__ = ["buckling_factor"]

_PARTS = 4  # a pinned column then comes within 0.1 % of Euler's load
_DENSE_UP_TO = 150


def _geometric(frame: Frame, axial_kn: Floats) -> Floats:
    """Each bar's geometric stiffness: from the turn of its chord, and from its cubic bow."""
    free, turns = ~frame.hinges, frame.chord_turns
    bow = np.zeros((len(axial_kn), 2, 2))
    bow[:, 0, 0] = free[:, 0] * np.where(free[:, 1], 4, 6) / 30
    bow[:, 1, 1] = free[:, 1] * np.where(free[:, 0], 4, 6) / 30
    bow[:, 0, 1] = bow[:, 1, 0] = free.all(axis=1) / -30
    ends = frame.shapes[:, 1:]
    unit = turns[:, :, None] * turns[:, None, :] + ends.swapaxes(1, 2) @ bow @ ends
    return np.asarray((axial_kn * frame.lengths_m)[:, None, None] * unit)


def buckling_factor(frame: Frame, axial_kn: Floats) -> float | None:
    """The least multiple of these axial forces at which the frame buckles, or None if none does.

    Shear deformation is left out. A bar with no bending stiffness stays straight, so its own
    buckling between its nodes is not found.
    """
    from scipy import linalg, sparse
    from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

    if axial_kn.min() >= -1e-9 * np.abs(axial_kn).max():
        return None
    rigid = replace(frame, shear_kn=np.full(len(axial_kn), np.inf))
    fine, bars = rigid.divided(np.where(frame.bending_knm2 > 0, _PARTS, 1))
    solver = fine.solver()
    if not len(free := solver.free):
        return None
    places = np.repeat(fine.freedoms, 6, axis=1).ravel(), np.tile(fine.freedoms, 6).ravel()
    values = -_geometric(fine, axial_kn[bars]).ravel()
    softening = sparse.csr_array((values, places), (solver.size, solver.size))[free][:, free]
    if len(free) <= _DENSE_UP_TO:
        most = linalg.eigh(softening.toarray(), solver.matrix.toarray(), eigvals_only=True)[-1]
    else:

        def flexibility(loads: Floats) -> Floats:
            whole = np.zeros(solver.size)
            whole[free] = loads.ravel()
            return solver.solve(whole)[free]

        inverse = LinearOperator(solver.matrix.shape, flexibility, dtype=float)
        start = np.random.default_rng(0).standard_normal(len(free))
        options = {"which": "LA", "v0": start, "tol": 1e-6, "maxiter": 100, "ncv": 30}
        try:
            most = eigsh(softening, 1, solver.matrix, Minv=inverse, **options)[0][0]
        except ArpackError:
            raise NotAssessed("No buckling mode stands out: the search did not settle.") from None
    return float(1 / most) if most > 1e-9 else None
