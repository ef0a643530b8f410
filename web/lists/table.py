"""The headings and cells of an admin list."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, NamedTuple

from django.contrib import admin
from django.contrib.admin.templatetags.admin_urls import add_preserved_filters
from django.contrib.admin.utils import label_for_field, lookup_field
from django.contrib.admin.views.main import ORDER_VAR, PAGE_VAR
from django.core.exceptions import ObjectDoesNotExist
from django.db import models
from django.utils.html import format_html
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from web.labels import choice_label
from web.templatetags.figures import figure, local_time

_CHECKBOX = "action_checkbox"


@dataclass(frozen=True)
class Heading:
    name: str
    label: str
    is_number: bool
    order: str  # "ascending", "descending" or ""
    sort_address: str  # "" if the list cannot be sorted by it


class Row(NamedTuple):
    record: models.Model
    cells: list[tuple[Heading, Any]]


def headings(listing: Any) -> list[Heading]:
    page = listing.model_admin
    ordered = []
    if ORDER_VAR in listing.params:
        ordered = list(listing.get_ordering_field_columns().items())[:1]
    found = []
    for at, name in enumerate(listing.list_display):
        if name == _CHECKBOX:
            continue
        label, shown_by = label_for_field(name, listing.model, page, return_attr=True)
        order, address = "", ""
        if (at, "asc") in ordered:
            order = "ascending"
        elif (at, "desc") in ordered:
            order = "descending"
        if shown_by is None or getattr(shown_by, "admin_order_field", None):
            following = f"-{at}" if order == "ascending" else str(at)
            address = listing.get_query_string({ORDER_VAR: following}, [PAGE_VAR])
        label = capfirst(page.column_labels.get(name, label))
        found.append(Heading(name, str(label), name in page.number_columns, order, address))
    return found


def rows(listing: Any, columns: list[Heading]) -> Iterator[Row]:
    page = listing.model_admin
    linked = page.list_display_links or [columns[0].name]
    kept = {"preserved_filters": listing.preserved_filters, "opts": listing.opts}
    for record in listing.result_list:
        address = page.page_of(record) or add_preserved_filters(
            kept, listing.url_for_result(record)
        )
        cells = []
        for column in columns:
            is_linked = column.name in linked
            content = _content(page, record, column.name, is_linked)
            if is_linked:
                content = format_html('<a href="{}">{}</a>', address, content or "–")
            cells.append((column, content))
        yield Row(record, cells)


def _content(page: Any, record: models.Model, name: str, is_linked: bool) -> Any:
    """Empty where there is no value."""
    try:
        field, _shown_by, value = lookup_field(name, record, page)
    except ObjectDoesNotExist:
        return ""
    if value is None or value == "":
        return ""
    if name in page.column_formats:
        return page.column_formats[name](value)
    if field is not None and field.choices:
        return _choice(value, dict(field.flatchoices).get(value, value))
    if isinstance(value, models.Model) and not is_linked:
        return _link_to(value)
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, datetime):
        return format_html("<time>{}</time>", local_time(value))
    if isinstance(value, date):
        return format_html("<time>{}</time>", value.isoformat())
    if isinstance(value, int) and "year" in name.split("_"):
        return str(value)
    return figure(value) if isinstance(value, int | float) else value


def _choice(value: Any, label: Any) -> str:
    is_made_by_django = str(label) == str(value).replace("_", " ").title()
    return choice_label(value) if is_made_by_django else str(label)


def _link_to(record: models.Model) -> str:
    model = type(record)
    page: Any = admin.site.get_model_admin(model) if admin.site.is_registered(model) else None
    if page and page.page_name:
        return format_html('<a href="{}">{}</a>', page.page_of(record), record)
    return str(record)
