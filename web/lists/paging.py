"""Pages of a long list."""

from typing import Any

from django.core.paginator import Page, Paginator


class IdsFirstPaginator(Paginator):
    """Sorts only the ids, and then reads the page's rows with all that is joined to them.

    Where no index gives the order, that is several times as quick as sorting whole rows.
    """

    def page(self, number: Any) -> Page:
        page, records = super().page(number), self.object_list
        ids = list(page.object_list.values_list("pk", flat=True))  # type: ignore[attr-defined]
        page.object_list = records.filter(pk__in=ids)  # type: ignore[attr-defined]
        return page
