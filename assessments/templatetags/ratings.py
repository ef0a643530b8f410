"""A bridge's load rating on other apps' pages."""

from typing import Any

from django import template

from assessments.rating import summary
from assessments.rating.presentation import factor_text
from bridges.models import Bridge

register = template.Library()
register.filter("factor", factor_text)


@register.inclusion_tag("assessments/rating/card.html", takes_context=True)
def rating_card(context: Any, bridge: Bridge) -> dict[str, Any]:
    answer = summary.rating_of(bridge)
    signature = summary.signature_of(bridge, answer)
    return {"bridge": bridge, "answer": answer, "signature": signature, "may": context["may"]}
