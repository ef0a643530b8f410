"""A bridge's structure as the solver takes it: with the authority's choices and what was found."""

import json
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from assessments.rating.analyses import Problem
from assessments.rating.models import Analysis
from assessments.rating.states import Findings, findings_of
from assessments.rating.ties import Tie, ties_of
from assessments.stock import BridgeRecord, ComponentRecord
from bridges.models import Bridge
from calcs.inputs import NotAssessed
from calcs.rating.catalogue import STRUCTURES
from calcs.rating.frames import FrameBridge
from calcs.rating.structure import NationalFactors, Structure
from core.models import Authority

NO_MODEL = "the bridge has no structural model"
UNDER_WAY = "the analysis of the bridge's model is under way"


@dataclass(frozen=True)
class BridgeModel:
    problem: Problem
    ties: dict[UUID, Tie]
    findings: Findings


def entered_structure(bridge: Bridge) -> tuple[str, Structure]:
    """The name of its calculation, and its inputs as they were typed."""
    if not bridge.structure:
        raise NotAssessed(NO_MODEL)
    [(name, inputs)] = bridge.structure.items()
    if bridge.use == Bridge.Use.FOOT:
        inputs = {"use": "footbridge"} | inputs
    return name, STRUCTURES[name].model_validate(inputs)


def model_of(record: BridgeRecord) -> BridgeModel:
    """It takes no analysis."""
    if record.structural_model is None:
        record.structural_model = _model_of(record)
    model: BridgeModel = record.structural_model
    return model


def analysis_of(record: BridgeRecord, *, or_earlier: bool = False) -> Analysis:
    """With `or_earlier`, the last one stands in while a large model waits for its job."""
    analysis = record.analyses.of(model_of(record).problem)
    if analysis is None and or_earlier:
        analysis = record.analyses.stored.get(record.bridge.pk)
    if analysis is None:
        raise NotAssessed(UNDER_WAY)
    if analysis.not_assessed:
        raise NotAssessed(analysis.not_assessed)
    return analysis


def detail_name(member: str, detail: dict[str, Any]) -> str:
    return f"{member} {detail.get('effect', 'moment')} {detail.get('position_m')}"


def _model_of(record: BridgeRecord) -> BridgeModel:
    bridge = record.bridge
    name, entered = entered_structure(bridge)
    if bridge.use == Bridge.Use.RAIL:
        raise NotAssessed("it is a railway bridge, and Kingpost has no rail loads")
    ties, inputs = ties_of(record.parts, entered.members()), entered.entered()
    findings = findings_of(record, ties, inputs.get("states", ()))
    own_factors = inputs.get("factors", {})
    national = _national_factors(record.authority, entered)
    legal = record.analyses.legal_vehicles.get(bridge.authority_id, ())
    supplied = {
        "factors": national | own_factors,
        "legal_vehicles": inputs.get("legal_vehicles") or [each.as_input() for each in legal],
        "states": [findings.states[key] for key in sorted(findings.states)],
    }
    details = {
        detail_name(member.key, detail): (
            member.key,
            detail.get("effect", "moment"),
            detail.get("position_m"),
        )
        for part in record.parts
        if part.id in ties
        for detail in _details_from_structure(part)
        for member in ties[part.id].members
    }
    problem = Problem(bridge.pk, name, STRUCTURES[name].model_validate(inputs | supplied), details)
    return BridgeModel(problem, ties, findings)


def _national_factors(authority: Authority, structure: Structure) -> dict[str, float]:
    """Those that the authority has changed. The sheet then shows the others as the standard's."""
    usual, products = Authority(), _timber_products(structure)

    def is_changed(name: str) -> bool:
        return bool(getattr(authority, name) != getattr(usual, name))

    names = [name for name in NationalFactors.model_fields if name in Authority.CHOICES]
    factors = {name: getattr(authority, name) for name in names if is_changed(name)}
    of_timber = [f"gamma_m_{product}" for product in products]
    if any(map(is_changed, of_timber)):  # a model has one for all its timber, so the highest counts
        factors["gamma_m_timber"] = max(getattr(authority, name) for name in of_timber)
    if products == {"lvl"}:
        factors.pop("k_cr", None)
    return factors


def _timber_products(structure: Structure) -> set[str]:
    woods = [getattr(structure, "wood", None)]
    if isinstance(structure, FrameBridge):
        woods = [structure.wood_of(member.section) for member in structure.layout().frame_members]
    return {wood.product for wood in woods if wood}


def _details_from_structure(part: ComponentRecord) -> list[dict[str, Any]]:
    history = part.history("fatigue")
    texts = [history.first, *(text for _, text in history.changes)]
    details = [json.loads(text) for text in texts if text]
    return [detail for detail in details if detail.get("from_structure")]
