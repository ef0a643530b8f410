"""What a bridge's model gives its components: forces for joints, and stresses for fatigue."""

import json
from collections.abc import Sequence
from typing import Any

import numpy as np

from assessments.rating.modelling import UNDER_WAY, analysis_of, detail_name, model_of
from assessments.rating.states import JOINT_CHECKS
from assessments.stock import BridgeRecord, ComponentRecord
from calcs.capacity.feeding import Check
from calcs.capacity.steel_shape import ISection
from calcs.history import History
from calcs.inputs import NotAssessed
from calcs.rating.results import StructuralMember
from calcs.rating.structure import Structure

_AREA_OF_A_STRESS_M2 = 0.001  # 1 kN on it is 1 MPa


def add_joint_forces(record: BridgeRecord, part: ComponentRecord, checks: Sequence[Check]) -> None:
    """A joint or a splice carries the whole force of its members (DuraTB 3.6.1.4).

    A greater force that was entered stands. With no analysis, the check keeps what was entered.
    """
    joints = [check for check in checks if check.name in JOINT_CHECKS]
    if not (joints and part.members and part.kind == "connection" and record.bridge.structure):
        return
    try:
        forces = analysis_of(record, or_earlier=True).typed_rating.joints
    except NotAssessed as error:
        for check in joints:
            check.notes.append(f"The model gives it no force: {error}.")
        return
    own = [each for each in forces if each.member in part.members]
    if not own:
        return
    force_kn, member = max((max(abs(f.tension_kn), abs(f.compression_kn)), f.member) for f in own)
    for check in joints:
        if force_kn > (check.inputs.get("force_kn") or 0):
            check.inputs["force_kn"] = round(force_kn, 1)
            check.notes.append(
                f"The force is the greatest in {member} of the bridge's model, under its "
                "permanent load and the design traffic."
            )


def fatigue_details(record: BridgeRecord, part: ComponentRecord) -> History[str | None]:
    """The component's dated details, with each that says `from_structure` filled from the model."""

    def filled(text: str | None) -> str | None:
        if not text or '"from_structure"' not in text:
            return text
        detail = json.loads(text)
        if not detail.pop("from_structure"):
            return text
        return json.dumps(_from_model(record, part, detail) | detail)

    return part.history("fatigue").map(filled)


def _from_model(
    record: BridgeRecord, part: ComponentRecord, detail: dict[str, Any]
) -> dict[str, Any]:
    """Of several members, the one with the widest range counts."""
    model = model_of(record)
    if (tie := model.ties.get(part.id)) is None:
        raise NotAssessed("needs a tie to a member of the bridge's model")
    known = analysis_of(record, or_earlier=True).fatigue
    found = []
    for member in tie.members:
        if (line := known.get(detail_name(member.key, detail))) is None:
            raise NotAssessed(UNDER_WAY)
        if "not_assessed" in line:
            raise NotAssessed(line["not_assessed"])
        found.append((member, line))
    if all("lane_share" in line for _, line in found):
        member, line = max(found, key=lambda each: each[1]["lane_share"])
        return _of_girder(model.problem.structure, member, line["lane_share"], detail)
    if "section_modulus_m3" in detail:
        raise NotAssessed("the model gives this member's stress, so leave section_modulus_m3 out")
    lines, area_m2 = [line for _, line in found], detail.get("area_m2")
    if area_m2:
        effect, line = "axial_kn", max(lines, key=lambda each: np.ptp([0, *each["axial_kn"]]))
        if not any(line[effect]):
            raise NotAssessed("its member has no axial force, so leave area_m2 out")
    else:
        effect, line = "stress_mpa", max(lines, key=lambda each: each["range_mpa"])
    return {
        "influence_line": [
            {"x_m": x_m, "ordinate": ordinate}
            for x_m, ordinate in zip(line["x_m"], line[effect], strict=True)
        ],
        "area_m2": _AREA_OF_A_STRESS_M2,
        "permanent_mpa": line["permanent_kn"] / area_m2 / 1000
        if area_m2
        else line["permanent_mpa"],
    }


def _of_girder(
    structure: Structure, member: StructuralMember, lane_share: float, detail: dict[str, Any]
) -> dict[str, Any]:
    """The section is supplied where the girder is one rectangle of timber or one steel I."""
    inputs: Any = structure
    found: dict[str, Any] = {"spans_m": inputs.spans_m, "lane_share": min(lane_share, 2)}
    if "section_modulus_m3" in detail or "area_m2" in detail:
        return found
    is_shear = detail.get("effect") == "shear"
    if hasattr(inputs, "slab_depth_mm"):
        raise NotAssessed("a composite girder needs section_modulus_m3 or area_m2")
    if member.material == "steel":
        section = ISection(
            inputs.yield_mpa,
            inputs.flange_width_mm,
            inputs.flange_mm,
            inputs.web_depth_mm,
            inputs.web_mm,
        )
        area_mm2, modulus_mm3 = inputs.web_depth_mm * inputs.web_mm, section.elastic_modulus_mm3
    else:
        assert member.width_mm and member.depth_mm
        area_mm2 = 2 / 3 * member.width_mm * member.depth_mm
        modulus_mm3 = member.width_mm * member.depth_mm**2 / 6
    if is_shear:
        return found | {"area_m2": area_mm2 / 1e6}
    return found | {"section_modulus_m3": modulus_mm3 / 1e9}
