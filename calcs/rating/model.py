"""A structure's model, as the rating sees it: whatever kind it is, it answers two questions."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Protocol

import numpy as np

from calcs.rating.results import (
    MOST_FACTOR,
    Envelope,
    Governing,
    JointForces,
    LoadRating,
    MemberResult,
    Movement,
)
from calcs.rating.traffic import Traffic

__all__ = ["Analysis", "Model", "Survey", "Weakest"]

Weakest = tuple[float, Governing | None]  # a rating factor, and what gives it


@dataclass(frozen=True)
class Survey:
    """Every member under one traffic."""

    members: list[MemberResult]
    envelopes: list[Envelope] = field(default_factory=list)
    joints: list[JointForces] = field(default_factory=list)
    uplift_kn: float = 0.0


class Analysis(Protocol):
    """One set of stiffnesses, with the checks that are made on its forces."""

    def weakest(self, traffic: Traffic, below: float) -> Weakest:
        """The least factor, or `below` and None if none is less."""

    def survey(self, traffic: Traffic) -> Survey: ...


@dataclass(frozen=True)
class Model:
    """The worst of its analyses governs."""

    analyses: list[Analysis]
    span_m: float  # for the dynamic factor and the crowd
    unchecked: list[str]
    needs: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    deflect: Callable[[Governing], list[Movement]] | None = None

    def rate(self, traffic: Traffic) -> LoadRating:
        factor, governing = MOST_FACTOR, None
        for analysis in self.analyses:
            lower, reason = analysis.weakest(traffic, factor * (1 - 1e-9))
            if reason:
                factor, governing = lower, reason
        gross_t = None
        if traffic.lead and traffic.kind != "design":
            gross_t = traffic.lead.vehicle.gross_t
        name, kind, dynamic = traffic.name, traffic.kind, traffic.dynamic_factor
        return LoadRating(name, kind, factor, governing, dynamic, gross_t)

    def survey(self, traffics: Iterable[Traffic]) -> Survey:
        surveys = [each.survey(traffic) for traffic in traffics for each in self.analyses]
        members: dict[str, MemberResult] = {}
        envelopes: dict[tuple[str, str], Envelope] = {}
        joints: dict[tuple[str, int], JointForces] = {}
        for survey in surveys:
            for member in survey.members:
                members[member.member] = _worse(members.get(member.member, member), member)
            for envelope in survey.envelopes:
                key = envelope.member, envelope.effect
                envelopes[key] = _wider(envelopes[key], envelope) if key in envelopes else envelope
            for joint in survey.joints:
                end = joint.member, joint.node
                joints[end] = _larger(joints[end], joint) if end in joints else joint
        uplift = max(survey.uplift_kn for survey in surveys)
        return Survey([*members.values()], [*envelopes.values()], [*joints.values()], uplift)


def _worse(one: MemberResult, other: MemberResult) -> MemberResult:
    worse = max(one, other, key=lambda member: member.utilisation)
    return replace(worse, rating_factor=min(one.rating_factor, other.rating_factor))


def _wider(one: Envelope, other: Envelope) -> Envelope:
    least, most = np.minimum(one.least, other.least), np.maximum(one.most, other.most)
    return replace(one, least=least.tolist(), most=most.tolist())


def _larger(one: JointForces, other: JointForces) -> JointForces:
    return replace(
        one,
        tension_kn=max(one.tension_kn, other.tension_kn),
        compression_kn=max(one.compression_kn, other.compression_kn),
        shear_kn=max(one.shear_kn, other.shear_kn),
        moment_knm=max(one.moment_knm, other.moment_knm),
    )
