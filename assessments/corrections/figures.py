"""The figures that must never fall unnoticed: dose, fatigue damage, failed verdicts, decay."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from uuid import UUID

import msgspec

from assessments.method import LifeAnswer, NewResult
from assessments.methods.service_life import ServiceLifeAnswer

NOTABLE_FALL = 0.1  # of the whole life; Kingpost's own limit
NO_FALL = 1e-9
NOT_ASSESSED = "not assessed"
DECAY = "decay"  # decay that was found counts as a failed verdict of this kind


class Figures(msgspec.Struct, omit_defaults=True):
    """Of one bridge, by kind of result and then by component. The bridge's own go by its id."""

    shares: dict[str, dict[UUID, float]] = {}
    failures: dict[str, dict[UUID, float | None]] = {}  # with the utilisation, where there is one


@dataclass(frozen=True)
class Move:
    """A failed verdict counts as 1, and any other as 0. So does a share that has no answer."""

    subject_id: UUID
    kind: str
    is_verdict: bool
    fall: float
    before: float | None

    @property
    def is_notable(self) -> bool:
        return self.fall > NOTABLE_FALL


def figures_of(bridge_id: UUID, results: Iterable[NewResult]) -> Figures:
    figures = Figures()
    for result in results:
        answer, subject_id = result.answer, result.component_id or bridge_id
        if isinstance(answer, ServiceLifeAnswer) and answer.decay_found_on:
            figures.failures.setdefault(DECAY, {})[subject_id] = None
        if isinstance(answer, LifeAnswer):
            if share := answer.share_used:
                figures.shares.setdefault(result.method.kind, {})[subject_id] = float(share)
        elif getattr(answer, "verdict", None) == "fails":
            utilisation = getattr(answer, "utilisation", None)
            figures.failures.setdefault(result.method.kind, {})[subject_id] = utilisation
    return figures


def moves(before: Figures, after: Figures, *, with_rises: bool) -> Iterator[Move]:
    for kind in {*before.shares, *after.shares}:
        old, new = before.shares.get(kind, {}), after.shares.get(kind, {})
        for pk in {*old, *new} if with_rises else old:
            fall = old.get(pk, 0) - new.get(pk, 0)
            if fall > NO_FALL or (with_rises and fall < -NO_FALL):
                yield Move(pk, kind, False, fall, old.get(pk))
    for kind in {*before.failures, *after.failures}:
        failed, failing = before.failures.get(kind, {}), after.failures.get(kind, {})
        for pk in failed.keys() - failing.keys():
            yield Move(pk, kind, True, 1, failed[pk])
        for pk in failing.keys() - failed.keys() if with_rises else ():
            yield Move(pk, kind, True, -1, None)


def words_before(move: Move) -> str:
    if move.kind == DECAY:
        return _verdict("decay found", None)
    return _verdict("fails", move.before) if move.is_verdict else f"{move.before or 0:.2f}"


def words_after(move: Move, results: Iterable[NewResult], bridge_id: UUID) -> str:
    if move.kind == DECAY:
        return _verdict("no decay found", None)
    for result in results:
        if (result.component_id or bridge_id, result.method.kind) == (move.subject_id, move.kind):
            answer = result.answer
            if isinstance(answer, LifeAnswer) and answer.share_used is not None:
                return f"{answer.share_used:.2f}"
            if answer.not_assessed:
                return f"{NOT_ASSESSED} ({answer.not_assessed})"
            verdict = getattr(answer, "verdict", None) or "0.00"
            return _verdict(verdict, getattr(answer, "utilisation", None))
    return "no result"


def _verdict(verdict: str, utilisation: float | None) -> str:
    return f"“{verdict}”" if utilisation is None else f"“{verdict}” at {utilisation:.2f}"
