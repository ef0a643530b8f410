"""Every route of the product, found by walking the URL patterns, with real ids filled in."""

import re
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from django.apps import apps
from django.contrib.admindocs.views import simplify_regex
from django.db import transaction
from django.urls import URLResolver, get_resolver

from core.models import Authority, User

# The record that each of Kingpost's own pages shows, by the page's name.
_SHOWN = {
    "alert": "alerts.Alert", "bridge": "bridges.Bridge", "arrange": "bridges.Bridge",
    "due": "bridges.Bridge", "field": "bridges.Bridge", "component": "bridges.Component",
    "check": "bridges.Component", "past-result": "assessments.PastResult",
    "sensor": "monitoring.Sensor", "inspection": "inspections.Inspection",
    "import": "core.ImportJob", "work": "planning.WorkItem", "scenario": "planning.Scenario",
    "bridge-reports": "bridges.Bridge",
    "rating": "bridges.Bridge", "structure": "bridges.Bridge", "members": "bridges.Bridge",
    "structure-sketch": "bridges.Bridge", "signed-rating": "assessments.SignedRating",
    "permit": "assessments.Permit",
    "auth_user_password_change": "core.User",
}  # fmt: skip
_ID = re.compile(r"<(\w+:)?(pk|id|object_id|bridge)>")


@dataclass
class Route:
    template: str
    name: str
    view: Any

    @property
    def is_api(self):
        return self.template.startswith("/api/")

    @property
    def has_id(self):
        return bool(_ID.search(self.template))

    @property
    def methods(self):
        named = getattr(self.view, "actions", None) or ("get", "post")
        return [method.upper() for method in named if method != "head"]

    @property
    def model(self):
        if self.is_api:
            return self.view.cls.queryset.model
        if listed := re.match(r"/admin/(\w+)/(\w+)/<", self.template):
            return apps.get_model(*listed.groups())
        return apps.get_model(_SHOWN[self.name])

    def addresses(self, authority):
        """One for each record that the route can show."""
        count = len(records(self.model, authority)) if self.has_id else 1
        return [self.address(authority, at) for at in range(count)]

    def address(self, authority, at=0):
        address = self.template.replace("<slug:name>", "timber-section")
        if self.has_id:
            address = _ID.sub(str(records(self.model, authority)[at].pk), address)
        return re.sub("<.*?>", "core" if "app_label" in address else "1", address)


def records(model, authority):
    if model is Authority:
        return [authority]
    return model.objects.filter(**{"memberships__" * (model is User) + "authority": authority})


def routes(patterns=None, prefix=""):
    for each in get_resolver().url_patterns if patterns is None else patterns:
        text = prefix + str(each.pattern).lstrip("^")
        if isinstance(each, URLResolver):
            yield from routes(each.url_patterns, text)
        elif "content_type_id" not in text:
            yield Route(simplify_regex(text), each.name, each.callback)


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)
