"""Keeps each bridge's analysis, so that a model whose inputs stand is not solved again."""

import hashlib
import json
import logging
import time
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any
from uuid import UUID

import msgspec

from assessments.rating.models import Analysis, Vehicle
from bridges.models import Bridge
from calcs.inputs import NotAssessed
from calcs.rating import fatigue
from calcs.rating.rate import VERSION, rate
from calcs.rating.results import Rating
from calcs.rating.structure import Structure
from calcs.traffic.influence import Effect
from core.bulk import grouped

logger = logging.getLogger(__name__)
# What one batch of assessments may spend on analyses. The rest goes to the job `rate`.
SECONDS_IN_PASSING = 2.0
_DIAGRAMS = ("envelopes", "deflected")
Progress = Callable[[float], None]


def digest_of(*facts: Any) -> str:
    return hashlib.sha256(json.dumps(facts, sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True)
class Problem:
    """All that the solver is asked about one bridge."""

    bridge_id: UUID
    calculation: str
    structure: Structure
    # For fatigue: by a name of the detail's choosing, a member, an effect and a position.
    details: Mapping[str, tuple[str, Effect, float | None]]

    @cached_property
    def inputs_digest(self) -> str:
        return digest_of(VERSION, self.calculation, self.structure.model_dump_json())

    @cached_property
    def digest(self) -> str:
        return digest_of(self.inputs_digest, self.details)


def analyse(problem: Problem, progress: Progress | None = None) -> Analysis:
    """A model that cannot be solved gives an analysis that says why. It is not stored."""
    analysis = Analysis(bridge_id=problem.bridge_id, digest=problem.digest)
    try:
        rating = _as_json(rate(problem.structure, progress))
        analysis.fatigue = _for_fatigue(problem)
        analysis.diagrams = {name: rating[name] for name in _DIAGRAMS}
        analysis.rating = rating | {name: [] for name in _DIAGRAMS}
    except NotAssessed as error:
        analysis.not_assessed = str(error).rstrip(".")
    except (ArithmeticError, ValueError, LookupError, TypeError, RuntimeError) as error:
        logger.exception("Could not analyse the bridge %s", problem.bridge_id)
        analysis.not_assessed = (
            f"the analysis failed ({type(error).__name__}); the log has the cause"
        )
    return analysis


def _as_json(value: Any) -> Any:
    return msgspec.to_builtins(value, enc_hook=lambda number: number.item())


def _for_fatigue(problem: Problem) -> dict[str, Any]:
    """As built, since a detail has spent most of its life so."""
    built = problem.structure.model_copy(update={"states": []})
    roles = {member.key: member.role for member in built.members()}
    found: dict[str, Any] = {}
    for name, (member, effect, position_m) in problem.details.items():
        try:
            if roles[member] == "girder":
                found[name] = {
                    "lane_share": float(fatigue.lane_share(built, member, position_m, effect))
                }
            else:
                found[name] = _as_json(fatigue.stress_line(built, member))
        except NotAssessed as error:
            found[name] = {"not_assessed": str(error).rstrip(".")}
    return found


def with_diagrams(rating: Rating, diagrams: dict[str, Any]) -> Rating:
    whole = msgspec.convert(msgspec.to_builtins(rating) | diagrams, Rating)
    return replace(rating, envelopes=whole.envelopes, deflected=whole.deflected)


def store(analyses: Sequence[Analysis]) -> None:
    Analysis.objects.bulk_create(
        analyses,
        update_conflicts=True,
        unique_fields=["bridge"],
        update_fields=["digest", "analysed_at", "not_assessed", "rating", "diagrams", "fatigue"],
    )


class Analyses:
    """Those of a batch of bridges. Nothing is read until a bridge with a model asks."""

    def __init__(self, bridges: Collection[Bridge], seconds: float = SECONDS_IN_PASSING) -> None:
        self._modelled = [bridge for bridge in bridges if bridge.structure]
        self._seconds_left = seconds
        self.made: dict[UUID, Analysis] = {}  # for the caller to store
        self.put_off: set[UUID] = set()  # too much work for now

    @cached_property
    def stored(self) -> dict[UUID, Analysis]:
        return Analysis.objects.defer("diagrams").in_bulk([bridge.pk for bridge in self._modelled])

    @cached_property
    def legal_vehicles(self) -> dict[UUID, list[Vehicle]]:
        """By authority."""
        owners = {bridge.authority_id for bridge in self._modelled}
        legal = Vehicle.objects.filter(authority__in=owners, kind=Vehicle.Kind.LEGAL)
        return grouped(legal, "authority_id")

    def current(self, problem: Problem) -> Analysis | None:
        """With no new work."""
        analysis = self.made.get(problem.bridge_id) or self.stored.get(problem.bridge_id)
        return analysis if analysis and analysis.digest == problem.digest else None

    def of(self, problem: Problem) -> Analysis | None:
        """None if it is put off."""
        if analysis := self.current(problem):
            return analysis
        if problem.bridge_id in self.put_off or problem.structure.seconds() > self._seconds_left:
            self.put_off.add(problem.bridge_id)
            return None
        started = time.monotonic()
        analysis = self.made[problem.bridge_id] = analyse(problem)
        self._seconds_left -= time.monotonic() - started
        return analysis
