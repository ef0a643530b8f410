"""What is not known of a bridge. With any of these, the lack of an alert proves nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.urls import reverse
from django.utils.text import get_text_list
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from bridges.models import Component
from bridges.models.bridge import Material
from core.validators import today
from kingpost.verdict.facts import ROUTINE_VISIT, BridgeFacts

_MOST_NAMED = 3
_NEEDED = {"inspection": gettext_lazy("next inspection"), "rating": gettext_lazy("load rating")}
_TIMBER = (Material.TIMBER, Material.TIMBER_CONCRETE)


@dataclass(frozen=True)
class Gap:
    headline: str  # a clause that fits into a sentence
    advice: str
    link: str


def gaps_of(facts: BridgeFacts) -> list[Gap]:
    """In the order in which they should be closed."""
    return [*_of_visits(facts), *_of_results(facts), *_of_sensors(facts)]


def _of_visits(facts: BridgeFacts) -> Iterator[Gap]:
    tab = reverse("bridge", args=[facts.bridge.pk]) + "#inspections"
    for visit in facts.waiting_visits:
        yield Gap(
            _("the visit of %(day)s is waiting for approval") % {"day": visit.inspected_on},
            _("Approve or return the visit. Its findings count only once it is approved."),
            reverse("inspection", args=[visit.pk]),
        )
    if facts.last_inspected_on is None:
        yield Gap(
            _("no inspection is on record"),
            _("Inspect the bridge, or enter the date of its last inspection."),
            tab,
        )
    elif not _is_rated(facts):
        yield Gap(
            _("its condition has not been rated"),
            _("Rate its condition at the next visit."),
            tab,
        )
    for due_on, title in facts.coming_visits():
        if title == ROUTINE_VISIT and due_on < today() and facts.last_inspected_on:
            yield Gap(
                _("a routine visit has been due since %(day)s") % {"day": due_on},
                _("Make a routine visit."),
                tab,
            )


def _is_rated(facts: BridgeFacts) -> bool:
    has_rating = facts.bridge.condition is not None or facts.bridge.condition_index is not None
    return has_rating or bool(facts.seen_on or facts.element_states)


def _of_results(facts: BridgeFacts) -> Iterator[Gap]:
    page = reverse("bridge", args=[facts.bridge.pk])
    if facts.plan["stale"]:
        yield Gap(_("a new assessment is on its way"), _("Open this page again in a minute."), page)
    lacking = {result.component_id for result in facts.results if result.not_assessed}
    if unassessed := [part for part in facts.components.values() if part.pk in lacking]:
        yield Gap(
            _("%(parts)s could not be assessed") % {"parts": _names(unassessed)},
            _("Enter the inputs that are lacking."),
            reverse("component", args=[unassessed[0].pk]),
        )
    for result in facts.results:
        if result.component_id is None and result.not_assessed and result.kind in _NEEDED:
            yield Gap(
                _("its %(method)s could not be worked out") % {"method": _NEEDED[result.kind]},
                _("Enter the inputs that are lacking."),
                reverse("rating" if result.kind == "rating" else "due", args=[facts.bridge.pk]),
            )
    calculated = {result.component_id for result in facts.results} - lacking
    assumed = [part for part in facts.components.values() if part.assumed and part.pk in calculated]
    if assumed:
        yield Gap(
            _("the inputs of %(parts)s are only assumed") % {"parts": _names(assumed)},
            _("Check the inputs against the drawings, and confirm them."),
            reverse("component", args=[assumed[0].pk]),
        )
    has_life = any(result.kind == "service_life" for result in facts.results)
    if has_life and (facts.plan["climate"] or {}).get("doubted"):
        yield Gap(
            _("its weather sensors may give too mild a climate"),
            _("Check them, and exclude any period in which one was at fault, or enter a dose."),
            f"{page}#sensors",
        )
    if facts.bridge.material in _TIMBER and not has_life:
        yield Gap(
            _("no service life is calculated for its timber"),
            _("Add its timber components."),
            f"{page}#components",
        )


def _of_sensors(facts: BridgeFacts) -> Iterator[Gap]:
    if facts.is_moisture_unwatched:
        yield Gap(
            _("its alerts of wet wood are switched off"),
            _("Look at its moisture readings, or switch the rule on again."),
            reverse("bridge", args=[facts.bridge.pk]) + "#sensors",
        )
    told = {alert.sensor_id for alert in facts.open_alerts}
    for sensor, health in facts.sensors:
        if health.state in ("silent", "stuck") and sensor.pk not in told:
            yield Gap(
                _("sensor %(code)s is not working") % {"code": sensor.code},
                _("Check the sensor on site."),
                reverse("sensor", args=[sensor.pk]),
            )


def _names(parts: Sequence[Component]) -> str:
    if len(parts) > _MOST_NAMED:
        return _("%(count)s components") % {"count": len(parts)}
    return get_text_list([part.name for part in parts], _("and"))
