"""What approved visits have found of decay and corrosion in each component, and how far it goes."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from uuid import UUID

from django.db.models import Q

from calcs.capacity.corrosion import CORROSION, Gauging, plate_of
from calcs.capacity.decay import Sign, Sounding
from core.bulk import grouped
from inspections.catalogue import ROT, SOUND_DEPTH, Deficiency, Method, Severity
from inspections.follow_up import findings_in_force, place_of
from inspections.models import Finding, Measurement, Repair
from inspections.models.defect import replaced_since

_DECAY, _SPLITTING, _HOLLOW = "Decay", "Severe splitting", "Hollow-sounding wood"
_GRADES = {severity: grade for grade, severity in enumerate(Severity.values, 1)}


def soundings_in(measurements: Iterable[Measurement]) -> list[Sounding]:
    return [
        Sounding(m.method == Method.PROBING, m.face, m.value, m.inspection.inspected_on, m.location)
        for m in measurements
        if m.method in (Method.PROBING, *SOUND_DEPTH)
    ]


def gaugings_in(measurements: Iterable[Measurement]) -> list[Gauging]:
    return [
        Gauging(plate_of(m.face, m.location), m.value, m.inspection.inspected_on)
        for m in measurements
        if m.method == Method.THICKNESS
    ]


def hollow_signs(measurements: Iterable[Measurement]) -> list[Sign]:
    return [
        Sign(m.inspection.inspected_on, _HOLLOW, m.location, m.value)
        for m in measurements
        if m.method == Method.SOUNDING and m.value > 0
    ]


def corrosion_grade(finding: Finding) -> int:
    """0 for surface rust. Condition states 3 and 4 mean that section is lost."""
    if finding.deficiency != Deficiency.CORROSION or finding.resolved:
        return 0
    if finding.severity == Severity.CRITICAL or finding.quantity_cs4:
        return 2
    return 1 if finding.severity == Severity.HIGH or finding.quantity_cs3 else 0


def is_severe_split(finding: Finding) -> bool:
    is_severe = finding.severity in (Severity.HIGH, Severity.CRITICAL)
    return finding.deficiency == Deficiency.SPLITTING and is_severe and not finding.resolved


def _signs_in(finding: Finding, repaired_on: Sequence[date]) -> list[Sign]:
    day, location, severity = finding.inspection.inspected_on, finding.location, finding.severity
    signs = []
    if finding.shows_decay:  # rot that was not rated goes by its severity
        signs.append(Sign(day, _DECAY, location, finding.decay_rating or _GRADES.get(severity, 1)))
    is_split = finding.deficiency == Deficiency.SPLITTING
    if is_severe_split(finding):
        signs.append(Sign(day, _SPLITTING, location, _GRADES[severity]))
    if grade := corrosion_grade(finding):
        signs.append(Sign(day, CORROSION, location, grade))
    mended = [Sign(on, sign.what, location, 0) for sign in signs for on in repaired_on]
    if finding.resolved and (is_split or finding.deficiency in ROT):
        mended.append(Sign(day, _SPLITTING if is_split else _DECAY, location, 0))
    return signs + mended


def signs_of(bridge_ids: Sequence[UUID], until: date) -> dict[UUID, list[Sign]]:
    """By component: the decay, splitting and corrosion in the one that stood on that day."""
    if not bridge_ids:
        return {}
    findings = findings_in_force(bridge_ids).filter(
        Q(decay_rating__gte=1)
        | Q(deficiency__in=[*ROT, Deficiency.SPLITTING, Deficiency.CORROSION]),
        ~replaced_since("inspection__inspected_on", until),
        component__isnull=False,
        inspection__inspected_on__lte=until,
    )
    repairs = grouped(Repair.objects.filter(bridge__in=bridge_ids, repaired_on__lte=until), "place")
    signs: dict[UUID, list[Sign]] = defaultdict(list)
    for finding in findings:
        assert finding.component_id is not None
        repaired_on = [repair.repaired_on for repair in repairs.get(place_of(finding), ())]
        signs[finding.component_id] += _signs_in(finding, repaired_on)
    return {pk: _without_mended_splits(own) for pk, own in signs.items()}


def _without_mended_splits(signs: list[Sign]) -> list[Sign]:
    """A repair ends a split. It gives no rotten wood back, so decay must still be sized."""

    def place(sign: Sign) -> list[str]:
        return sign.location.casefold().split()

    mends = [sign for sign in signs if sign.what == _SPLITTING and not sign.grade]
    return [
        sign
        for sign in signs
        if sign.what != _SPLITTING
        or not any(place(mend) == place(sign) and mend.day >= sign.day for mend in mends)
    ]
