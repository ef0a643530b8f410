"""What visits and sensors have found, as the states of a model's members.

The rules are those of a component's capacity: the measurements pass through the same `feed`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any
from uuid import UUID

from assessments.decay import decay_of
from assessments.observations import checks_of, observed_of
from assessments.rating.ties import Tie, member_at
from assessments.stock import BridgeRecord, ComponentRecord
from bridges.models import Component
from calcs.capacity.corrosion import steel_left, thinnest_mm, unsized_corrosion
from calcs.capacity.decay import last_rise, shows_decay
from calcs.capacity.feeding import Check, Observed, feed, unsized_loss
from calcs.rating.results import StructuralMember

State = dict[str, Any]  # the fields of a MemberState
JOINT_CHECKS = (
    "dowel-connection", "timber-joint", "nailed-joint", "connector-joint", "block-shear",
    "riveted-joint", "withdrawal", "angled-bearing",
)  # fmt: skip
_NOTCH = ("notched-support",)
_ANY_TIMBER = {"strength_class": "C24", "service_class": 1}
_MAY_BE_MEMBERS = ("", "superstructure", "beam", "truss_member", "arch", "hanger")
_WIDEST_MM = 20_000
_LOSSES = ("lost_width_mm", "lost_width_opposite_mm", "lost_depth_mm", "lost_depth_opposite_mm")
_WORSE_IF_LESS = (
    "flange_mm", "web_mm", "diameter_mm", "prestress_mpa", "moisture_percent", "joint_kn",
    "joint_as_built_kn",
)  # fmt: skip


@dataclass
class Findings:
    states: dict[str, State] = field(default_factory=dict)  # by member
    needs: list[str] = field(default_factory=list)  # what to measure or enter
    # The components with decay or corrosion that the model has not taken off any member.
    outside: list[ComponentRecord] = field(default_factory=list)
    is_measured: bool = False

    def add(self, key: str, state: State) -> None:
        """Of two values, the worse counts."""
        for name, value in state.items():
            own = self.states.setdefault(key, {"member": key})
            if name == "needs":
                self.needs += value
            elif name not in own:
                own[name] = value
            elif name != "member":
                own[name] = (
                    min(own[name], value) if name in _WORSE_IF_LESS else max(own[name], value)
                )


def name_of(part: ComponentRecord) -> str:
    return f"{part.name} ({part.code})"


def findings_of(
    record: BridgeRecord, ties: Mapping[UUID, Tie], entered: Sequence[State] = ()
) -> Findings:
    """`entered` are the states that were typed into the structure."""
    found = Findings()
    for state in entered:
        found.add(state["member"], state)
    on_member: dict[StructuralMember, list[Observed]] = {}
    for part in record.parts:
        tie = ties.get(part.id)
        if tie is None:
            observed = decay_of(record, part)
            may_be_thinned = bool(observed.gaugings) and part.kind in _MAY_BE_MEMBERS
            is_load_bearing = part.kind not in Component.NOT_LOAD_BEARING
            if may_be_thinned or (is_load_bearing and _is_damaged(observed)):
                found.outside.append(part)
        elif tie.is_joint:
            _add_joint(found, record, part, tie)
        else:
            observed = observed_of(record, part)[0]
            found.needs += [f"{name_of(part)}: {need}" for need in _needs_of(observed, tie)]
            for member in tie.members:
                on_member.setdefault(member, []).append(_on(member, observed, tie))
                if (member.role, member.material) == ("girder", "timber"):
                    _add_notch(found, record, part, member, _on(member, observed, tie))
    for member, observations in on_member.items():
        state_of = _timber_state if member.material == "timber" else _steel_state
        if measured := state_of(member, observations):
            found.add(member.key, measured)
            found.is_measured |= bool(measured.keys() - {"prestress_mpa", "moisture_percent"})
    return found


def _is_damaged(observed: Observed) -> bool:
    if last_rise(observed.signs) or last_rise(observed.corrosion):
        return True
    sizes = observed.width_mm, observed.depth_mm
    return any(
        shows_decay(each, *sizes) or not (each.is_penetration or all(sizes))
        for each in observed.soundings
    )


def _on(member: StructuralMember, observed: Observed, tie: Tie) -> Observed:
    """Of a component that stands for several members, without what was found on another."""
    sized = replace(
        observed,
        width_mm=member.width_mm or observed.width_mm,
        depth_mm=member.depth_mm or observed.depth_mm,
    )
    if len(tie.members) == 1:
        return sized

    def counts(location: str) -> bool:
        return not location or member_at(location, tie.members) in (None, member)

    return replace(
        sized,
        soundings=[each for each in observed.soundings if counts(each.location)],
        signs=[each for each in observed.signs if counts(each.location)],
    )


def _needs_of(observed: Observed, tie: Tie) -> list[str]:
    needs = []
    for member in tie.members:
        own = _on(member, observed, tie)
        if member.material == "timber":
            name = "laminated-deck" if member.role == "deck" else "timber-section"
            needs += unsized_loss([Check(name, {})], own)
            continue
        needs += unsized_corrosion(own.corrosion, own.gaugings)
        if member.flange_mm and member.web_mm:
            needs += steel_left(own.gaugings, member.flange_mm, member.web_mm).needs
        elif own.gaugings and not member.diameter_mm:
            needs.append("The model cannot take a thickness off this member: enter what is left.")
        if _is_damaged(replace(own, corrosion=())):
            needs.append("Decay was found, but the model has no timber there: correct its tie.")
    if observed.prestress_unknown:
        needs.append(f"The pre-stress is not assessed: {observed.prestress_unknown}.")
    if tie.origin == "guessed" and _has_unplaced_loss(observed, tie):
        needs.append(
            f"Nobody has said which members it stands for, so its loss counts on {len(tie.members)}"
            " of them: tie it to its members."
        )
    return list(dict.fromkeys(needs))


def _has_unplaced_loss(observed: Observed, tie: Tie) -> bool:
    first = _on(tie.members[0], replace(observed, soundings=(), signs=(), corrosion=()), tie)
    unplaced = [s for s in observed.soundings if not member_at(s.location, tie.members)]
    return bool(observed.gaugings) or _is_damaged(replace(first, soundings=unplaced))


def _timber_state(member: StructuralMember, observations: list[Observed]) -> State:
    width_mm = min(observations[0].width_mm or _WIDEST_MM, _WIDEST_MM)
    check = Check(
        "timber-section", _ANY_TIMBER | {"width_mm": width_mm, "depth_mm": member.depth_mm}
    )
    joined = Observed(
        width_mm,
        member.depth_mm,
        soundings=[each for observed in observations for each in observed.soundings],
        wet_days=max(observed.wet_days for observed in observations),
    )
    feed(check, joined)
    # What a deck loses at its edge is decay of unknown depth under the wheel, and no loss of width.
    losses = _LOSSES[2:] if member.role == "deck" else _LOSSES
    state = {
        name: check.inputs[name] for name in (*losses, "service_class") if name in check.measured
    }
    if member.role == "deck":
        # Rounded to the safe side, so that a day's slow change causes no new analysis.
        if stresses := [o.prestress_mpa for o in observations if o.prestress_mpa is not None]:
            state["prestress_mpa"] = int(min(*stresses, 10) * 100 + 1e-9) / 100
        if driest := [o.driest_percent for o in observations if o.driest_percent is not None]:
            state["moisture_percent"] = int(max(min(*driest, 300), 0))
    return state


def _steel_state(member: StructuralMember, observations: list[Observed]) -> State:
    gaugings = [each for observed in observations for each in observed.gaugings]
    state: State = {}
    if member.diameter_mm:
        state["diameter_mm"] = thinnest_mm(gaugings, member.diameter_mm)
    elif member.flange_mm and member.web_mm:
        left = steel_left(gaugings, member.flange_mm, member.web_mm)
        state |= {"flange_mm": left.flange_mm, "web_mm": left.web_mm}
    return {name: value for name, value in state.items() if value is not None}


def _add_joint(found: Findings, record: BridgeRecord, part: ComponentRecord, tie: Tie) -> None:
    """A joint limits each of its members to the force that its own check lets it carry."""
    observed = observed_of(record, part)[0]
    inspected, built = (
        _resistance_kn(record, part, JOINT_CHECKS, each) for each in (observed, None)
    )
    framed = [member for member in tie.members if member.role not in ("girder", "deck")]
    if inspected is None or built is None or not framed:
        if _is_damaged(observed):
            found.outside.append(part)
        return
    checks = checks_of(record, part)
    found.needs += [f"{name_of(part)}: {need}" for need in unsized_loss(checks, observed)]
    found.is_measured |= inspected < built
    for member in framed:
        found.add(member.key, {"joint_kn": inspected, "joint_as_built_kn": built})


def _add_notch(
    found: Findings,
    record: BridgeRecord,
    part: ComponentRecord,
    girder: StructuralMember,
    observed: Observed,
) -> None:
    """A girder's ends carry no more than the check of its notch allows."""
    inspected, built = (_resistance_kn(record, part, _NOTCH, each) for each in (observed, None))
    if inspected is not None and built is not None:
        found.add(girder.key, {"joint_kn": inspected, "joint_as_built_kn": built})


def _resistance_kn(
    record: BridgeRecord, part: ComponentRecord, names: Sequence[str], observed: Observed | None
) -> float | None:
    """The least of those checks, or None if the component has none that gives one."""
    resistances = []
    for check in checks_of(record, part):
        if check.name not in names:
            continue
        if check.takes("force_kn"):
            check.inputs["force_kn"] = check.inputs.get("force_kn") or 1
        if observed:
            feed(check, observed)
        outcome, _ = check.attempt()
        if outcome is None or outcome.result["capacity_kn"] is None:
            return None
        resistances.append(round(outcome.result["capacity_kn"], 3))
    return min(resistances, default=None)
