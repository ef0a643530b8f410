"""What an alert is about, in a few words that fit into a sentence."""

from django.utils.translation import gettext as _

from alerts.models import Alert
from alerts.models.alert import Basis, Kind, Severity
from alerts.rules import rating
from alerts.rules.visits_due import OVERDUE
from bridges.models import Component


def headline_of(alert: Alert) -> str:
    """With no capital and no full stop, as "wet wood in Deck"."""
    is_of_the_bridge = alert.kind == Kind.POSTING  # even where one member governs it
    return headline(topic_of(alert), None if is_of_the_bridge else alert.component)


def headline(topic: str, component: Component | None) -> str:
    if component is None:
        return topic
    return _("%(topic)s in %(part)s") % {"topic": topic, "part": component.name}


def register_topic(kind: str, key: str) -> str:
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


def topic_of(alert: Alert) -> str:
    """The headline without its component."""
    is_found = alert.basis == Basis.FOUND
    if alert.kind in (Kind.POSTING, Kind.POOR_CONDITION):
        return register_topic(alert.kind, alert.key)
    if alert.kind == Kind.LIFE_EXPIRY:
        return _("decay") if is_found else _("predicted decay")
    if alert.kind == Kind.FATIGUE:
        if is_found:
            return _("a fatigue crack")
        return _("a fatigue life near or past its end")
    if (alert.kind, alert.key) == (Kind.CAPACITY, rating.INCOMPLETE):
        return _("an incomplete load rating")
    if (alert.kind, alert.key) == (Kind.CAPACITY, rating.FAULT):
        return _("a fault in its structure")
    if (alert.kind, alert.key) == (Kind.CAPACITY, rating.SIGNATURE):
        return _("a signed load rating that is out of date")
    if alert.kind == Kind.CAPACITY:
        if alert.severity == Severity.CRITICAL:
            return _("too little capacity")
        return _("doubtful capacity")
    if alert.kind == Kind.INSPECTION_DUE:
        if alert.evidence_id == OVERDUE:
            return _("an overdue inspection")
        return _("an inspection that is due soon")
    if alert.kind == Kind.PRESTRESS and not is_found:
        return _("pre-stress to be checked")
    by_kind: dict[str, str] = {
        Kind.CRITICAL_FINDING: _("a critical finding"),
        Kind.MOISTURE: _("wet wood"),
        Kind.SUSPECTED_LEAK: _("a suspected leak"),
        Kind.THRESHOLD: _("a reading beyond its limit"),
        Kind.PRESTRESS: _("low pre-stress"),
        Kind.DAMAGE_DROPPED: _("damage lowered by an edit"),
        Kind.SENSOR_SILENT: _("a silent sensor"),
        Kind.SENSOR_STUCK: _("a stuck sensor"),
        Kind.LOW_BATTERY: _("a low sensor battery"),
    }
    return by_kind.get(alert.kind) or alert.get_kind_display().lower()
