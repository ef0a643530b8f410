"""A component's checks, and what was observed of it: for its capacity and its bridge's rating."""

import json
from dataclasses import replace

from pydantic import ValidationError

from assessments.decay import decay_of
from assessments.methods import prestress
from assessments.stock import BridgeRecord, ComponentRecord
from calcs.capacity.feeding import Check, Observed
from calcs.capacity.joints import Joint
from calcs.capacity.materials import Timber
from calcs.inputs import NotAssessed
from calcs.registry import CAPACITY_CHECKS, with_section
from core.errors import as_refusal
from core.models import Authority

_NATIONAL = ("gamma_g", "gamma_q", "deflection_ratio", "gamma_m0", "gamma_m1")


def checks_of(record: BridgeRecord, part: ComponentRecord) -> list[Check]:
    """As entered, with the component's section and the authority's factors. Not its pre-stress."""
    checks = [
        Check(name, with_section(name, given, part.width_mm, part.depth_mm))
        for name, given in json.loads(part.capacity or "{}").items()
        if name != prestress.KIND
    ]
    for check in checks:
        _add_national(check, record.authority)
    return checks


def _add_national(check: Check, authority: Authority) -> None:
    try:
        given = CAPACITY_CHECKS[check.name].inputs.model_validate(check.inputs)
    except ValidationError:
        return  # running it names the fault
    usual = {name: getattr(authority, name) for name in _NATIONAL}
    if isinstance(given, Timber):
        product = "connection" if isinstance(given, Joint) else given.wood.product
        usual["gamma_m"] = getattr(authority, f"gamma_m_{product}")
        if given.wood.product != "lvl":
            usual["k_cr"] = authority.k_cr
    check.national = [name for name in usual if check.takes(name) and name not in check.inputs]
    check.inputs |= {name: usual[name] for name in check.national}


def observed_of(record: BridgeRecord, part: ComponentRecord) -> tuple[Observed, bool]:
    """Also says whether a rod has been measured."""
    observed = decay_of(record, part)
    if record.has_moisture_readings(part):
        evidence = record.evidence(part)
        observed = replace(
            observed, wet_days=evidence.wet_days, driest_percent=evidence.driest_percent
        )
    if not prestress.applies(part):
        return observed, False
    try:
        rods = prestress.assess(record, part)[0]
    except NotAssessed as error:
        return replace(observed, prestress_unknown=str(error)), False
    except ValidationError as error:
        reason = f"its input is not valid: {as_refusal(error).detail}".rstrip(".")
        return replace(observed, prestress_unknown=reason), False
    return replace(observed, prestress_mpa=rods.prestress_mpa), rods.rods_measured > 0
