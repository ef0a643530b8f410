"""What other pages show of the climate: the offer to fetch weather, and a bridge's own."""

from typing import Any

from django import template

from assessments import screening, screening_list
from assessments.models import Plan
from assessments.pages.screening_words import ASSUMPTION_WORDS, SOURCE_LABELS, beyond_the_zones
from bridges.models import Bridge
from core.access import access_of
from core.models import Role
from core.models.authority import WeatherSource
from monitoring.weather.providers import provider_of
from monitoring.weather.services import centres_for

register = template.Library()


@register.inclusion_tag("assessments/weather_offer.html", takes_context=True)
def weather_offer(context: Any) -> dict[str, Any]:
    """For an admin, once there are timber bridges, until the offer is taken or declined."""
    access = access_of(context.request)
    if not access or not access.may(Role.ADMIN) or access.authority.weather_offer_answered:
        return {}
    if access.authority.weather_source != WeatherSource.NONE:
        return {}
    return {
        "cells": len(centres_for(access.authority.pk, WeatherSource.POWER)),
        "host": provider_of(WeatherSource.POWER).host,
    }


@register.inclusion_tag("assessments/bridge_climate.html")
def bridge_climate(bridge: Bridge) -> dict[str, Any]:
    plan = Plan.objects.filter(pk=bridge.pk).only("climate", "screening").first()
    if plan is None or plan.climate is None:
        return {}
    shown = {
        "bridge": bridge,
        "climate": plan.climate,
        "source": SOURCE_LABELS.get(plan.climate["source"]),
        "beyond_the_zones": beyond_the_zones(plan.climate["reference_dose_days"]),
    }
    if plan.screening:
        found = screening.screening_of(plan.screening)
        shown |= {
            "found": found,
            "has_decay": bool(screening_list.with_open_decay([bridge.pk])),
            "assumptions": screening.assumptions_of(found),
            "swings": [
                each._asdict() | ASSUMPTION_WORDS[each.assumption] for each in found.ranked_swings
            ],
        }
    return shown
