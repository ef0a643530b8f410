"""The page of a bridge."""

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from assessments.methods.rating import RatingAnswer
from assessments.models import InspectionAssignment
from assessments.series import visits_in
from bridges.models import Bridge
from core.models import Role
from core.validators import today
from inspections.condition import condition_history
from inspections.models import Photo
from kingpost.pages.sensor_charts import moisture_chart
from kingpost.pages.timeline import timeline_of
from kingpost.verdict import Verdict, verdict_of
from planning.models.work import GRAVEST_FIRST, OPEN
from planning.pages import forecast
from web.facts import labelled_facts
from web.pages import own, page, render
from web.templatetags.figures import due, rounded

_NEWEST = 12
_FACTS = (
    "status", "use", "material", "system", "deck_material", "year_built", "year_reconstructed",
    "span_count", "span_m", "length_m", "deck_width_m", "road", "crosses", "location", "owner",
    "deck_rating", "superstructure_rating", "substructure_rating", "culvert_rating", "rated_on",
)  # fmt: skip
_TRAFFIC = ("daily_traffic", "heavy_traffic_percent", "traffic_year", "detour_km")


@page(Role.VIEWER)
def bridge_page(request: HttpRequest, pk: str) -> HttpResponse:
    bridge = own(request, Bridge.objects.select_related("authority"), pk)
    verdict = verdict_of(bridge)
    photos = Photo.objects.filter(inspection__bridge=bridge).select_related("finding")
    assignments = InspectionAssignment.objects.select_related("assignee")
    return render(
        request,
        "kingpost/bridge.html",
        str(bridge),
        bridge=bridge,
        verdict=verdict,
        description=_description(bridge),
        key_facts=_key_facts(verdict),
        assessment=verdict.facts.plan,
        series=visits_in(verdict.facts.plan["series"]),
        today=today(),
        arrangement=assignments.filter(bridge=bridge).first(),
        visits=bridge.inspections.all()[:_NEWEST],
        photos=photos.reverse()[:_NEWEST],
        traffic=labelled_facts(bridge, _TRAFFIC),
        moisture=moisture_chart(bridge, [sensor for sensor, _health in verdict.facts.sensors]),
        work=bridge.work.filter(state__in=OPEN).order_by(*GRAVEST_FIRST),
        timeline=timeline_of(bridge),
        history=condition_history(bridge)[::-1],
        outlook=forecast.of_bridge(bridge),
        facts=labelled_facts(bridge, _FACTS),
        documents=bridge.documents.all(),
    )


def _description(bridge: Bridge) -> str:
    parts = [value for _label, value in labelled_facts(bridge, ("material", "system", "road"))]
    if bridge.crosses:
        parts.append(_("Crosses %(what)s") % {"what": bridge.crosses})
    if bridge.year_built:
        parts.append(_("Built in %(year)s") % {"year": bridge.year_built})
    return " · ".join(parts)


def _key_facts(verdict: Verdict) -> list[tuple[str, str]]:
    facts, bridge = verdict.facts, verdict.facts.bridge
    rating = _("None")
    if bridge.condition:
        words = {"condition": bridge.get_condition_display(), "rating": bridge.lowest_rating}
        rating = _("%(condition)s, %(rating)s of 9") % words
    lines = [
        (_("Last inspected"), str(facts.last_inspected_on or _("Never"))),
        (_("Condition rating"), rating),
    ]
    if coming := facts.coming_visits():
        due_on, title = coming[0]
        lines.append((_("Next %(visit)s") % {"visit": title}, due(due_on)))
    for result in facts.results:
        answer = result.typed_answer
        if isinstance(answer, RatingAnswer) and answer.posting_t is not None:
            lines.append((_("Calculated limit"), f"{answer.posting_t} t"))
    if bridge.posted_limit_t is not None:
        lines.append((_("Posted limit"), f"{rounded(bridge.posted_limit_t)} t"))
    if bridge.status != Bridge.Status.IN_SERVICE:
        lines.append((_("Status"), bridge.get_status_display()))
    return lines
