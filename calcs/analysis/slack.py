"""Tension-only bars, which go slack when they are pushed and come back when they are stretched."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from calcs.analysis.frame import Frame
from calcs.analysis.solver import Flags, Floats, Indices, Mechanism, Solver
from calcs.inputs import NotAssessed

__all__ = ["Settled", "SlackFrame", "settle", "solve_frame"]

# A slack bar keeps this share of its stiffness while the search lasts. A step that drops too many
# then stretches those that are needed, instead of ending in a mechanism.
_LEFT_WHEN_SLACK = 1e-9
_LEFT_WHEN_FACTORISED = 1e-7
_PATIENCE = 4
MOST_ROUNDS = 150


class Settled(NamedTuple):
    solver: Solver
    moved: Floats  # each node's three freedoms, in m and radians
    forces: Floats  # each bar's three forces
    is_slack: Flags


def settle(
    is_slack: Flags,
    wrong_in: Callable[[Indices, Flags], Flags],
    name_of: Callable[[int], str],
    most_rounds: int = MOST_ROUNDS,
) -> Flags:
    """Which bars are slack in each load case, from a first guess with a row for each.

    `wrong_in` solves some cases, and flags the bars that are taut but pushed, or slack but
    stretched. All of these change at once. Where that stops helping, only the last of them does,
    which cannot go round in a circle (the block pivoting of Júdice and Pires).
    """
    is_slack, cases = is_slack.copy(), np.arange(len(is_slack))
    fewest, patience = np.full(len(cases), is_slack.shape[1] + 1), np.full(len(cases), _PATIENCE)
    for _ in range(most_rounds):
        wrong = wrong_in(cases, is_slack[cases])
        counts = wrong.sum(axis=1)
        cases, wrong, counts = cases[counts > 0], wrong[counts > 0], counts[counts > 0]
        if not len(cases):
            return is_slack
        patience[cases] = np.where(counts < fewest[cases], _PATIENCE, patience[cases] - 1)
        fewest[cases] = np.minimum(fewest[cases], counts)
        is_last = np.cumsum(wrong, axis=1) == counts[:, None]
        is_slack[cases] ^= wrong & (is_last | (patience[cases] > 0)[:, None])
    raise NotAssessed(
        f"The tension-only members never settle: {name_of(int(wrong[0].argmax()))} still goes "
        f"slack and taut by turns after {most_rounds} rounds."
    )


def solve_frame(frame: Frame, loads: Floats, most_rounds: int = MOST_ROUNDS) -> Settled:
    """Under one load on each freedom, factorised anew for each set of slack bars.

    Raises Mechanism if it is one, also if only once its slack bars are left out.
    """
    solver, is_slack = frame.solver(), np.zeros(len(frame.ends), bool)
    moved = solver.solve(loads)
    forces = (solver.forces @ moved).reshape(-1, 3)
    noise = 1e-9 * max(np.abs(forces[:, 0]).max(), np.abs(loads).max())
    is_pushed = frame.tension_only & (forces[:, 0] < -noise)
    if not is_pushed.any():
        return Settled(solver, moved.reshape(-1, 3), forces, is_slack)

    def wrong_in(_: Indices, slack: Flags) -> Flags:
        trial = frame.with_axial(np.where(slack[0], _LEFT_WHEN_FACTORISED, 1)).solver()
        if_taut = (trial.deformations @ trial.solve(loads))[::3] * frame.axial_kn / frame.lengths_m
        return np.asarray(frame.tension_only & np.where(slack, if_taut > noise, if_taut < -noise))

    try:
        is_slack = settle(is_pushed[None], wrong_in, "member {}".format, most_rounds)[0]
        solver = frame.with_axial(np.where(is_slack, 0.0, 1)).solver()
    except Mechanism as error:
        raise Mechanism(f"{error} Its tension-only members have gone slack.") from None
    moved = solver.solve(loads)
    return Settled(solver, moved.reshape(-1, 3), (solver.forces @ moved).reshape(-1, 3), is_slack)


class SlackFrame:
    """Many load cases on one factorisation. A slack bar is a taut one with a gap that unloads it.

    `bars` are the tension-only bars. `gap_forces` and `gap_moves` have a column for each, with the
    frame's forces and displacements under a gap of 1 m in it.
    """

    def __init__(self, frame: Frame, solver: Solver, name_of: Callable[[int], str]) -> None:
        self.bars = np.flatnonzero(frame.tension_only)
        self._name_of = lambda column: name_of(int(self.bars[column]))
        self._stiffness = frame.axial_kn[self.bars] / frame.lengths_m[self.bars]
        self.gap_moves = -solver.solve(solver.forces[3 * self.bars].toarray().T)
        self.gap_forces = solver.forces @ self.gap_moves
        self.gap_forces[3 * self.bars, np.arange(len(self.bars))] += self._stiffness
        self._coupling = self.gap_forces[3 * self.bars] + np.diag(
            _LEFT_WHEN_SLACK * self._stiffness
        )

    def gaps(self, if_taut_kn: Floats, guess: Flags | None = None) -> Floats:
        """In m, for each row of the forces that these bars would have if they could push.

        A bar without which the frame is a mechanism gets a huge gap, and still pushes.
        """
        gaps = np.zeros_like(if_taut_kn)
        noise = 1e-9 * np.abs(if_taut_kn).max(axis=1, keepdims=True, initial=1)

        def wrong_in(cases: Indices, slack: Flags) -> Flags:
            gaps[cases] = found = self._unloading(if_taut_kn[cases], slack)
            forces = if_taut_kn[cases] + found @ self._coupling
            return np.where(slack, found * self._stiffness, forces) < -noise[cases]

        if len(self.bars):
            settle(if_taut_kn < -noise if guess is None else guess, wrong_in, self._name_of)
        return gaps

    def _unloading(self, if_taut_kn: Floats, slack: Flags) -> Floats:
        """Each case's equations are only as many as the most slack bars in any case."""
        gaps, most = np.zeros_like(if_taut_kn), int(slack.sum(axis=1).max())
        if most:
            bars = np.argsort(~slack, axis=1, kind="stable")[:, :most]
            is_real = np.take_along_axis(slack, bars, axis=1)
            block = self._coupling[bars[:, :, None], bars[:, None, :]]
            block = np.where(is_real[:, :, None] & is_real[:, None, :], block, np.eye(most))
            pushes = -np.take_along_axis(if_taut_kn, bars, axis=1) * is_real
            np.put_along_axis(gaps, bars, np.linalg.solve(block, pushes[..., None])[..., 0], axis=1)
        return gaps
