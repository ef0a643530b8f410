"""A component's capacity as inspected: its checks, fed with measurements and sensor values."""

import json
from dataclasses import dataclass, field
from typing import Any

import msgspec
import numpy as np

from assessments import prestress
from assessments.models import Result
from assessments.stock import Case, Part
from assessments.worked import Worked
from calcs.capacity import connections
from calcs.capacity.checks import VERSION
from calcs.capacity.decay import WET_DAYS, Sounding, lost_mm
from calcs.capacity.materials import Timber
from calcs.durability.moisture import WET_PERCENT
from calcs.inputs import NotAssessed
from calcs.registry import CAPACITY_CHECKS, with_section
from calcs.sheet import Outcome, Sheet
from inspections.catalogue import SOUND_DEPTH, Method

KIND = Result.Kind.CAPACITY.value
_NATIONAL = ("gamma_g", "gamma_q", "deflection_ratio")


@dataclass
class Basis:
    """One check as a result keeps it. Fields may be added, with defaults, but never changed."""

    name: str
    inputs: dict[str, Any]
    national: list[str] = field(default_factory=list)
    measured: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def run(self) -> Outcome:
        return CAPACITY_CHECKS[self.name].run(self.inputs)


def applies(part: Part) -> bool:
    return bool(part.capacity and json.loads(part.capacity).keys() - {"prestress"})


def _add_national(basis: Basis, case: Case) -> None:
    model = CAPACITY_CHECKS[basis.name].inputs
    usual = {name: getattr(case.authority, name) for name in _NATIONAL}
    if isinstance(given := model.model_validate(basis.inputs), Timber):
        is_joint = isinstance(given, connections.DowelConnection | connections.Withdrawal)
        usual["gamma_m"] = getattr(
            case.authority, f"gamma_m_{'connection' if is_joint else given.wood.product}"
        )
        usual |= {} if given.wood.product == "lvl" else {"k_cr": case.authority.k_cr}
    basis.national = [
        name for name in usual if name in model.model_fields and name not in basis.inputs
    ]
    basis.inputs |= {name: usual[name] for name in basis.national}


def _add_measured(basis: Basis, case: Case, part: Part) -> bool:
    """Returns whether decay was found that no measurement has sized."""
    fields, found = CAPACITY_CHECKS[basis.name].inputs.model_fields, {}
    newest = {
        (m.method, m.face, m.location.casefold(), m.inspection_id): m
        for m in case.measurements.get(part.id, ())
    }
    last_visit = {key[:3]: key[3] for key in newest}
    soundings = [
        Sounding(m.method == Method.PROBING, m.face, m.value)
        for m in case.measurements.get(part.id, ())
        if m.method in (Method.PROBING, *SOUND_DEPTH)
        and last_visit[m.method, m.face, m.location.casefold()] == m.inspection_id
    ]
    for direction, size in (("width", part.width_mm), ("depth", part.depth_mm)):
        name, size = f"lost_{direction}_mm", basis.inputs.get(f"{direction}_mm") or size
        if name in fields and size is None and any(not s.is_penetration for s in soundings):
            raise NotAssessed(f"a sound depth needs the component's {direction}_mm")
        if (lost := lost_mm(soundings, direction, size)) > basis.inputs.get(name, 0):
            found[name] = lost
    if any(not s.face for s in soundings):
        basis.notes.append(
            "A measurement names no face. A probe then counts in both directions, and a drill "
            "in the depth."
        )
    recent = [
        p.moisture_percent[p.days > np.datetime64(case.as_of) - 365]
        for p in case.probes.get(part.id, ())
    ]
    if (wet := max((int((days > WET_PERCENT).sum()) for days in recent), default=0)) > WET_DAYS:
        found["service_class"] = 3
        basis.notes.append(
            f"Moisture was above 20 % on {wet} of the last 365 days, so the service class is 3."
        )
    if any(map(len, recent)) and "moisture_percent" not in basis.inputs:
        found["moisture_percent"] = max(float(np.concatenate(recent).min()), 0)
    if "prestress_mpa" in fields and prestress.applies(part):
        found["prestress_mpa"] = prestress.assess(case, part).answer["prestress_mpa"]
    basis.measured = [name for name in found if name in fields]
    basis.inputs |= {name: found[name] for name in basis.measured}
    is_sized = soundings or any(basis.inputs.get(f"lost_{way}_mm") for way in ("width", "depth"))
    if unsized := bool(
        case.facts.of(part.id).decayed_on and "service_class" in fields and not is_sized
    ):
        basis.notes.append(
            "Decay was found, but its depth was not measured. This is the capacity of sound wood."
        )
    return unsized


def assess(case: Case, part: Part) -> Worked:
    assert part.capacity is not None
    bases, results, unsized = [], [], False
    for name, given in json.loads(part.capacity).items():
        if name != "prestress":
            basis = Basis(name, with_section(name, given, part.width_mm, part.depth_mm))
            _add_national(basis, case)
            unsized |= _add_measured(basis, case, part)
            bases.append(basis)
            results.append(basis.run().result)

    def worst(name: str, pick: Any = max) -> Any:
        return pick((r[name] for r in results if r.get(name) is not None), default=None)

    rated = [result for result in results if result.get("utilisation") is not None]
    governing = max(
        rated, key=lambda r: (r["strength_utilisation"] is not None, r["utilisation"]), default={}
    )
    answer = {
        "utilisation": governing.get("utilisation"),
        "governing": governing.get("governing"),
        "as_built_utilisation": worst("as_built_utilisation"),
        "strength_utilisation": worst("strength_utilisation"),
        "service_utilisation": worst("service_utilisation"),
        "heaviest_vehicle_kn": worst("heaviest_vehicle_kn", min),
        "faults": [fault for result in results for fault in result.get("faults", ())],
        "decay_unmeasured": unsized,
        "left_out": "; ".join(
            dict.fromkeys(each for r in rated for each in r["left_out"].split("; "))
        ),
        "assumed": part.assumed,
    }
    gist = f"{answer['utilisation'] or 0:.2f} {answer['governing']} {len(answer['faults'])}"
    return Worked(KIND, part.id, VERSION, gist=gist, answer=answer, inputs={"checks": bases})


def sheet(inputs: dict[str, Any]) -> Sheet:
    sheets = []
    for basis in msgspec.convert(inputs["checks"], list[Basis]):
        found = basis.run().sheet
        found.mark(basis.national, "assumed")
        found.mark(basis.measured, "measured")
        found.warnings[:0] = basis.notes
        sheets.append(found)
    return Sheet.joined(sheets)
