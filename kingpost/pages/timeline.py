"""All that has happened to a bridge, as one list."""

from datetime import date
from typing import NamedTuple

from django.urls import reverse
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from alerts.headlines import headline_of
from bridges.models import Bridge, Replacement
from web.templatetags.figures import local_day

_NEWEST = 40


class Event(NamedTuple):
    day: date
    kind: str
    text: str
    link: str


def timeline_of(bridge: Bridge) -> list[Event]:
    events = [
        Event(
            visit.inspected_on,
            _("Amendment") if visit.amends_id else _("Visit"),
            _("%(kind)s inspection, %(status)s")
            % {"kind": visit.get_kind_display(), "status": visit.get_status_display().lower()},
            reverse("inspection", args=[visit.pk]),
        )
        for visit in bridge.inspections.all()[:_NEWEST]
    ]
    alerts = bridge.alerts.filter(withdrawn=False).select_related("component")
    for alert in alerts.order_by("-started_at")[:_NEWEST]:
        words = {"what": capfirst(headline_of(alert))}
        text = _("%(what)s, still open") % words
        if alert.resolved_at:
            text = _("%(what)s, over by %(day)s") % (words | {"day": local_day(alert.resolved_at)})
        link = reverse("alert", args=[alert.pk])
        events.append(Event(local_day(alert.started_at), alert.get_severity_display(), text, link))
    for new in Replacement.objects.filter(component__bridge=bridge).select_related("component")[
        :_NEWEST
    ]:
        link = reverse("component", args=[new.component_id])
        text = _("%(part)s was replaced") % {"part": new.component.name}
        events.append(Event(new.replaced_on, _("Repair"), text, link))
    done = bridge.work.filter(state="completed", replacement=None).order_by("-completed_on")
    for pk, title, day in done.values_list("pk", "title", "completed_on")[:_NEWEST]:
        events.append(Event(day or date.min, _("Repair"), title, reverse("work", args=[pk])))
    return sorted(events, reverse=True)[:_NEWEST]
