"""The menu, in the users' words: ten entries at most, each with its pages as tabs.

To add a page, put a `Page` into its `Section`. The search finds it by its title.
"""

from dataclasses import dataclass
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext_lazy as _


def has_role(role: str, request: Any) -> bool:
    if role == "operator":
        return bool(request.user.is_superuser)
    return getattr(request, "access", None) is not None and request.access.may(role)


@dataclass(frozen=True)
class Page:
    """`route` is the name of an address, or `app_model` for a model's list.

    `role` is the least that may open it. `leads_to` names the pages of single records, and the
    other models, that are reached from it: the menu marks its entry on those too.
    """

    title: Any
    route: str
    role: str = "viewer"
    leads_to: tuple[str, ...] = ()

    @property
    def view_name(self) -> str:
        return f"admin:{self.route}_changelist" if "_" in self.route else self.route

    @property
    def address(self) -> str:
        return reverse(self.view_name)

    def includes(self, view_name: str) -> bool:
        return any(
            view_name == route or view_name.startswith(f"admin:{route}_")
            for route in (self.route, *self.leads_to)
        )


@dataclass(frozen=True)
class Section:
    """An entry of the menu. People below `role` can still reach its pages by link or search."""

    title: Any
    icon: str
    pages: list[Page]
    role: str = "viewer"


MENU = [
    Section(_("Home"), "home", [
        Page(_("Today"), "admin:index"),
        Page(_("Ranked list"), "attention"),
        Page(_("Yearly report"), "yearly-report"),
    ]),
    Section(_("Alerts"), "notifications", [
        Page(_("Alerts"), "alerts_alert", leads_to=("alert",)),
        Page(_("Alert rules"), "alerts_rule"),
        Page(_("Subscriptions"), "alerts_subscription"),
        Page(_("Webhooks"), "alerts_webhook", "admin"),
        Page(_("Delivery log"), "alerts_message", "engineer"),
    ]),
    Section(_("Bridges"), "foundation", [
        Page(
            _("Bridges"),
            "bridges_bridge",
            leads_to=("bridge", "bridge-reports", "bridges_document"),
        ),
        Page(_("Components"), "bridges_component", leads_to=("component", "check")),
        Page(_("Timber screening"), "screening"),
        Page(_("Remaining lives"), "assessments_result", leads_to=("past-result",)),
        Page(_("Element states"), "bridges_elementstate"),
    ]),
    Section(_("Map"), "map", [
        Page(_("Map"), "map"),
    ]),
    Section(_("Inspections"), "assignment", [
        Page(_("Inspection plan"), "assessments_plan", leads_to=("arrange", "due")),
        Page(_("Visits"), "inspections_inspection", leads_to=("inspection",)),
        Page(_("Defects"), "inspections_defect"),
        Page(_("Field app"), "field-app", "inspector"),
    ]),
    Section(_("Loads and checks"), "calculate", [
        Page(_("Load ratings"), "ratings",
             leads_to=("rating", "structure", "members", "signed-rating")),
        Page(_("Permits"), "permits", leads_to=("permit", "permit-new")),
        Page(_("Vehicles"), "assessments_vehicle"),
        Page(_("Calculations"), "calculations", leads_to=("calculation",)),
        Page(_("Reality check"), "reality-check"),
    ]),
    Section(_("Maintenance"), "construction", [
        Page(_("Work"), "planning_workitem", leads_to=("work",)),
        Page(_("Budgets"), "planning_scenario",
             leads_to=("scenario", "scenarios", "planning_scenarioline")),
        Page(_("Condition forecast"), "forecast"),
        Page(_("Life-cycle cost"), "life-cycle"),
        Page(_("Recurring care"), "planning_care"),
        Page(_("Prices and CO₂"), "planning_unitrate"),
    ]),
    Section(_("Sensors"), "sensors", [
        Page(_("Sensors"), "monitoring_sensor",
             leads_to=("sensor", "monitoring_calibration", "monitoring_exclusion",
                       "monitoring_offsetreset")),
        Page(_("Strain records"), "monitoring_strainrecord"),
        Page(_("Weighed traffic"), "monitoring_weighedtraffic"),
        Page(_("Unread messages"), "monitoring_unreadmessage"),
    ]),
    Section(_("Imports"), "upload_file", role="inspector", pages=[
        Page(_("Imports"), "core_importjob", leads_to=("import",)),
        Page(_("Saved mappings"), "core_savedmapping"),
    ]),
    Section(_("Settings"), "tune", role="engineer", pages=[
        Page(_("Authority"), "core_authority"),
        Page(_("Weather"), "weather"),
        Page(_("People"), "core_membership", "admin"),
        Page(_("Accounts"), "core_user", "operator"),
        Page(_("Tokens"), "core_token", "admin"),
        Page(_("First steps"), "first-steps", "admin"),
        Page(_("Upgrade summary"), "upgrade"),
        Page(_("Audit trail"), "core_auditentry", "engineer"),
    ]),
]  # fmt: skip


def pages_for(request: Any, section: Section) -> list[Page]:
    return [page for page in section.pages if has_role(page.role, request)]


def menu_context(request: Any) -> dict[str, Any]:
    """This person's entries, and where in them the request is."""
    view_name = request.resolver_match.view_name if request.resolver_match else ""
    context: dict[str, Any] = {"menu": []}
    for section in MENU:
        pages = pages_for(request, section)
        here = next((page for page in pages if page.includes(view_name)), None)
        if pages and (has_role(section.role, request) or request.user.is_superuser):
            context["menu"].append((section, pages[0].address, here is not None))
        if here and here.view_name == view_name:
            context |= {"menu_page": here, "menu_tabs": pages}
        elif here:
            context["menu_parent"] = here
    return context
