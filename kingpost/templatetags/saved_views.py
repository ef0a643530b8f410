"""The row above a list: its quick filters, its saved views, and the form that saves one."""

from collections.abc import Sequence
from typing import Any

from django import template

from core.access import may
from core.models import Role
from kingpost import services
from kingpost.pages.saved_views import kept_query
from web.lists.filters import Choice

register = template.Library()


@register.inclusion_tag("kingpost/saved_views.html", takes_context=True)
def saved_views(context: template.Context, quick: Sequence[Choice] = ()) -> dict[str, Any]:
    request = context["request"]
    page, query = request.resolver_match.view_name, kept_query(request.GET)
    views = list(services.views_for(request.user, request.access).filter(page=page))
    return {
        "request": request,
        "quick": quick,
        "page": page,
        "query": query,
        "views": views,
        "removable": [
            view for view in views if services.may_remove(view, request.user, request.access)
        ],
        "may_share": may(request, Role.ENGINEER),
    }
