"""What an alert is about, in a few words that fit into a sentence."""

from django.utils.translation import gettext as _

from alerts.models import Alert
from alerts.models.alert import Basis, Kind, Severity
from alerts.rules.visits_due import OVERDUE


def headline_of(alert: Alert) -> str:
    """With no capital and no full stop, as "wet wood in Deck"."""
    part = alert.component.name if alert.component else _("the bridge")
    return _wording(alert) % {"part": part}


def register_headline(kind: str, key: str) -> str:
    """`key` is that of a cause in `alerts.rules.register`."""
    by_key = {
        "rating": _("a poor condition rating"),
        "index": _("a poor condition index"),
        "scour": _("a risk of scour"),
        "unknown codes": _("register codes that could not be read"),
        "elements": _("an element in severe condition"),
        "temporary": _("temporary works that carry the traffic"),
        "rated below legal loads": _("a rating below legal loads, with no limit posted"),
    }
    if key in by_key:
        return by_key[key]
    return _("a load limit that needs posting") if kind == Kind.POSTING else _("poor condition")


def _wording(alert: Alert) -> str:
    is_found = alert.basis == Basis.FOUND
    if alert.kind in (Kind.POSTING, Kind.POOR_CONDITION):
        return register_headline(alert.kind, alert.key)
    if alert.kind == Kind.LIFE_EXPIRY:
        return _("decay found in %(part)s") if is_found else _("decay predicted in %(part)s")
    if alert.kind == Kind.FATIGUE:
        if is_found:
            return _("a fatigue crack in %(part)s")
        return _("little or no fatigue life left in %(part)s")
    if alert.kind == Kind.CAPACITY:
        if alert.severity == Severity.CRITICAL:
            return _("too little capacity in %(part)s")
        return _("doubt about the capacity of %(part)s")
    if alert.kind == Kind.INSPECTION_DUE:
        if alert.evidence_id == OVERDUE:
            return _("an overdue inspection")
        return _("an inspection that is due soon")
    if alert.kind == Kind.PRESTRESS and not is_found:
        return _("pre-stress to be checked in %(part)s")
    by_kind: dict[str, str] = {
        Kind.CRITICAL_FINDING: _("a critical finding on %(part)s"),
        Kind.MOISTURE: _("wet wood in %(part)s"),
        Kind.SUSPECTED_LEAK: _("a suspected leak into %(part)s"),
        Kind.THRESHOLD: _("a reading beyond its limit on %(part)s"),
        Kind.PRESTRESS: _("low pre-stress in %(part)s"),
        Kind.DAMAGE_DROPPED: _("an edit that lowered the damage of %(part)s"),
        Kind.SENSOR_SILENT: _("a silent sensor on %(part)s"),
        Kind.SENSOR_STUCK: _("a stuck sensor on %(part)s"),
        Kind.LOW_BATTERY: _("a low battery in a sensor on %(part)s"),
    }
    return by_kind.get(alert.kind) or alert.get_kind_display().lower()
