"""What `admin/change_list.html` draws."""

from typing import Any

from django import template
from django.contrib.admin.views.main import ORDER_VAR, PAGE_VAR

from web.lists import filters, marks, table

register = template.Library()
register.filter(marks.state_mark)
register.filter(marks.due_mark)


@register.simple_tag(takes_context=True)
def list_parts(context: template.Context, listing: Any) -> dict[str, Any]:
    request, page = context["request"], listing.model_admin
    columns = table.headings(listing)
    actions = [(name, label) for _, name, label in page.get_actions(request).values()]
    numbers = listing.paginator.get_elided_page_range(listing.page_num, on_each_side=1, on_ends=1)
    return {
        "headings": columns,
        "rows": list(table.rows(listing, columns)),
        "quick": filters.quick_choices(request, page.quick_filters),
        "dropdowns": filters.dropdowns(listing),
        "is_narrowed": any(request.GET[name] for name in set(request.GET) - {ORDER_VAR, PAGE_VAR}),
        "actions": [action for action in actions if not action[0].startswith("export_")],
        "exports": [action for action in actions if action[0].startswith("export_")],
        "pages": [
            (number, listing.get_query_string({PAGE_VAR: number}))
            for number in (numbers if listing.multi_page else ())
        ],
    }
