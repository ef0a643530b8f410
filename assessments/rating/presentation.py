"""A stored rating as its page and its PDF show it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import msgspec
from django.utils.translation import gettext as _

from assessments.methods.rating import RatingAnswer, StoredInputs
from assessments.models import Result
from assessments.rating.analyses import with_diagrams
from assessments.rating.drawing import results
from assessments.rating.drawing.canvas import Picture
from assessments.rating.models import Analysis, SignedRating
from calcs.rating.rate import shown_factor
from calcs.rating.results import MOST_FACTOR, Governing, Lane, LoadRating, Rating
from calcs.rating.structure import MemberState, Structure
from web.labels import in_sentence, name_and_unit
from web.templatetags.figures import figure, rounded


def factor_text(factor: float | None) -> str:
    """Rounded down, so that 0.996 does not read as 1.00."""
    if factor is None:
        return "–"
    if factor >= MOST_FACTOR:
        return _("no limit")
    return shown_factor(factor)


class LoadRow(NamedTuple):
    load: LoadRating
    factor: str
    as_built: str
    governs: str


class MemberRow(NamedTuple):
    name: str
    utilisation: float
    utilisation_text: str
    paint: str
    check: str
    factor: str
    found: str
    forces: str


@dataclass(frozen=True)
class ShownRating:
    answer: RatingAnswer
    structure: Structure
    rating: Rating

    @classmethod
    def current(cls, result: Result) -> "ShownRating | None":
        if not result.inputs:
            return None
        same = Analysis.objects.filter(pk=result.bridge_id, digest=result.inputs["analysis_digest"])
        diagrams = same.values_list("diagrams", flat=True).first() or {}
        return cls._of(result.answer, result.inputs, diagrams)

    @classmethod
    def signed(cls, signed: SignedRating) -> "ShownRating":
        return cls._of(signed.answer, signed.inputs, signed.diagrams)

    @classmethod
    def _of(cls, answer: Any, inputs: Any, diagrams: dict[str, Any]) -> "ShownRating":
        structure, rating = msgspec.convert(inputs, StoredInputs).read()
        return cls(
            msgspec.convert(answer, RatingAnswer), structure, with_diagrams(rating, diagrams)
        )

    @cached_property
    def loads(self) -> list[LoadRow]:
        built = {load.name: load.rating_factor for load in self.rating.as_built.loads}
        return [
            LoadRow(
                load,
                factor_text(load.rating_factor),
                factor_text(built.get(load.name)),
                f"{load.governing.member_name}, {load.governing.check}" if load.governing else "",
            )
            for load in self.rating.as_inspected.loads
        ]

    @cached_property
    def members(self) -> list[MemberRow]:
        states = self.structure.member_states()
        return [
            MemberRow(
                each.name,
                each.utilisation,
                results.utilisation_text(each.utilisation),
                results.paint_of(each.utilisation),
                each.check,
                factor_text(each.rating_factor),
                _state_in_words(states[each.member]) if each.member in states else "",
                self._axial_range(each.member),
            )
            for each in self.rating.as_inspected.members
        ]

    @property
    def has_axial_forces(self) -> bool:
        return any(row.forces for row in self.members)

    def _axial_range(self, member: str) -> str:
        own = [e for e in self.rating.envelopes if (e.member, e.effect) == (member, "axial")]
        if not own:
            return ""
        least, most = min(min(e.least) for e in own), max(max(e.most) for e in own)
        return _("%(least)s to %(most)s") % {"least": round(least), "most": round(most)}

    @cached_property
    def utilisation_pictures(self) -> list[Picture]:
        return results.of_utilisations(self.structure, self.rating)

    @cached_property
    def force_pictures(self) -> list[Picture]:
        return results.of_forces(self.structure, self.rating)

    def load_at(self, place: int | None = None) -> "ShownLoad | None":
        """Without a place: the vehicle that decides the posting, or else the design load."""
        rated = self.rating.as_inspected
        if place is None:
            deciding = (
                at
                for at, load in enumerate(rated.loads)
                if load.name == rated.posting_vehicle
                or (not rated.posting_vehicle and load.governing == rated.governing)
            )
            place = next(deciding, 0)
        if not 0 <= place < len(rated.loads):
            return None
        load = rated.loads[place]
        return ShownLoad(place, load, results.of_load(self.structure, load.governing))


@dataclass(frozen=True)
class ShownLoad:
    place: int
    load: LoadRating
    pictures: list[Picture]

    @property
    def sentences(self) -> list[str]:
        governing = self.load.governing
        if governing is None:
            return [_("This load strains nothing.")]
        return [_working(self.load, governing), *map(_lane_in_words, governing.lanes)]


def _working(load: LoadRating, governing: Governing) -> str:
    facts = {
        "member": governing.member_name,
        "check": governing.check,
        "place": figure(round(governing.x_m, 1)),
        "factor": factor_text(load.rating_factor),
        "resistance": rounded(governing.resistance),
        "permanent": rounded(governing.permanent),
        "traffic": rounded(governing.traffic),
        "unit": governing.unit,
    }
    if not governing.lanes:
        return _("%(member)s governs with no traffic at all: %(check)s.") % facts
    sentence = _(
        "%(member)s governs (%(check)s), %(place)s m from the first support, with a rating factor "
        "of %(factor)s."
    )
    if governing.unit:
        sentence += " " + _(
            "It resists %(resistance)s %(unit)s. Before their factors, the permanent load gives "
            "%(permanent)s %(unit)s and the traffic %(traffic)s %(unit)s."
        )
    elif forces := governing.forces:
        sentence += " " + _("Its design forces are then: %(forces)s.")
        facts["forces"] = ", ".join(map(_force_in_words, forces.items()))
    if load.dynamic_factor != 1:
        sentence += " " + _("The dynamic factor is %(dynamic)s.")
    return sentence % (facts | {"dynamic": figure(load.dynamic_factor)})


def _force_in_words(force: tuple[str, float]) -> str:
    label, unit = name_and_unit(force[0])
    return f"{in_sentence(label)} {rounded(force[1])} {unit}"


def _lane_in_words(lane: Lane) -> str:
    loads = []
    if lane.axles:
        axles = [f"{figure(a.load_kn)} kN at {figure(round(a.x_m, 2))} m" for a in lane.axles[:12]]
        loads.append(", ".join(axles) + (" …" if lane.axles[12:] else ""))
    if lane.distributed_kn_per_m2:
        adverse = _("%(load)s kN/m² where it is adverse")
        loads.append(adverse % {"load": figure(lane.distributed_kn_per_m2)})
    return f"{lane.name[:1].upper()}{lane.name[1:]}: {'; '.join(loads) or _('empty')}."


def _state_in_words(state: MemberState) -> str:
    if state.lost:
        return _("Broken or gone")
    wording = {
        "lost_width_mm": _("%s mm of width lost"),
        "lost_depth_mm": _("%s mm of depth lost"),
        "flange_mm": _("flange %s mm"),
        "web_mm": _("web %s mm"),
        "diameter_mm": _("diameter %s mm"),
        "service_class": _("service class %s"),
        "prestress_mpa": _("pre-stress %s MPa"),
        "joint_kn": _("its joint carries %s kN"),
    }
    given = state.entered()
    return ", ".join(text % rounded(given[name]) for name, text in wording.items() if name in given)
