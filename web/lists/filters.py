"""How a list is narrowed: its filters, and the quick ones that stand above it."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, QueryDict
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from web.labels import choice_label


def assigned_filter(field: str) -> Any:
    """`assigned=me` means the reader, so that one saved view serves a whole team."""

    class Filter(admin.SimpleListFilter):
        title, parameter_name = _("Assigned to"), "assigned"

        def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
            return [("me", _("Me")), ("nobody", _("Nobody"))]

        def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> Any:
            people = {"me": request.user, "nobody": None}
            chosen = self.value() or ""
            return queryset.filter(**{field: people[chosen]}) if chosen in people else queryset

    return Filter


class Choice(NamedTuple):
    label: str
    address: str
    is_chosen: bool


@dataclass(frozen=True)
class Dropdown:
    title: str
    choices: list[Choice]  # the first is "All"

    @property
    def chosen(self) -> Choice | None:
        return next((choice for choice in self.choices[1:] if choice.is_chosen), None)


def dropdowns(listing: Any) -> list[Dropdown]:
    return [
        Dropdown(
            str(capfirst(spec.title)),
            [
                Choice(_label(spec, each["display"]), each["query_string"], each["selected"])
                for each in spec.choices(listing)
            ],
        )
        for spec in listing.filter_specs
    ]


def _label(spec: Any, label: Any) -> str:
    return str(label) if getattr(spec, "lists_names", False) else _sentence_case(label)


def _sentence_case(label: Any) -> str:
    """Django gives a choice with no label of its own a capital in each word."""
    text = str(label)
    if " " in text and text.istitle():
        return choice_label(text.lower().replace(" ", "_")).replace("_", " ")
    return str(capfirst(text))


def quick_choices(request: HttpRequest, quick_filters: list[tuple[Any, str]]) -> list[Choice]:
    """A click adds a quick filter to those that are set, and another takes it away again."""
    choices = []
    for label, query in quick_filters:
        wanted, following = QueryDict(query).dict(), request.GET.copy()
        is_chosen = all(request.GET.get(name) == value for name, value in wanted.items())
        for name in ("p", "page", *wanted):
            following.pop(name, None)
        if not is_chosen:
            following.update(wanted)
        choices.append(Choice(str(label), f"?{following.urlencode()}", is_chosen))
    return choices


def dropdown_for(request: HttpRequest, name: str, title: Any, choices: Any) -> Dropdown:
    """For a list that is not the admin's. `choices` are pairs of a value and its label."""
    offered = []
    for value, label in (("", _("All")), *choices):
        following = request.GET.copy()
        following.pop("page", None)
        following[name] = value
        is_chosen = request.GET.get(name, "") == value
        offered.append(Choice(_sentence_case(label), f"?{following.urlencode()}", is_chosen))
    return Dropdown(str(title), offered)
