"""Says beside a service life that the wood is wet: a small share used reads as all is well."""

from collections.abc import Iterable
from typing import Any

from django import template
from django.utils.translation import gettext as _

from assessments.methods.service_life_answer import ServiceLifeAnswer
from assessments.models import Result

register = template.Library()


@register.simple_tag
def water_note(result: Result, open_alerts: Iterable[Any]) -> str:
    """Empty unless the result is a service life, and an alert of water is open on its component."""
    answer = result.typed_answer
    if not isinstance(answer, ServiceLifeAnswer) or answer.not_assessed or answer.decay_found_on:
        return ""
    kinds = {alert.kind for alert in open_alerts if alert.component_id == result.component_id}
    if "moisture" in kinds:
        return _("It has an open alert of wet wood, and each wet day uses more of its life.")
    if "suspected_leak" in kinds:
        return _("A leak is suspected, and each wet day uses more of its life.")
    return ""
