"""Admin pages for alerts and their rules."""

from functools import partial
from typing import Any

from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from alerts import services
from alerts.models import Alert, Rule
from alerts.models.rule import DEFAULTS
from alerts.pages.snooze import SnoozeForm, snooze_end
from alerts.recent import PERIOD_DAYS, raised_since, start_of
from core.access import may, required_access
from core.models import Role
from web.admin_base import ScopedAdmin
from web.forms import AssignForm
from web.lists.filters import assigned_filter
from web.lists.marks import mark, with_note
from web.pages import action_form
from web.templatetags.figures import day_or_time


class AcknowledgedFilter(admin.EmptyFieldListFilter):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.title = _("Acknowledged")

    def choices(self, changelist: Any) -> Any:
        labels = (_("All"), _("No"), _("Yes"))
        for choice, label in zip(super().choices(changelist), labels, strict=True):
            yield {**choice, "display": label}


class RaisedFilter(admin.SimpleListFilter):
    title, parameter_name = _("Raised or worse"), "raised"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return [("yesterday", _("Since yesterday")), ("week", _("In the last week"))]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Alert]) -> QuerySet[Alert]:
        period, authority = self.value() or "", required_access(request).authority
        if period not in PERIOD_DAYS:
            return queryset
        return queryset.filter(raised_since(start_of(period, authority), authority))


@admin.register(Alert)
class AlertAdmin(ScopedAdmin):
    write_role = None
    page_name = "alert"
    list_display = ["what", "severity_and_basis", "bridge", "started_at", "handling"]
    column_labels = {"started_at": _("Since"), "handling": _("Handling")}
    column_formats = {"started_at": day_or_time}
    list_select_related = ["bridge", "assignee"]
    list_filter = [
        "state",
        "severity",
        "kind",
        "basis",
        ("acknowledged_at", AcknowledgedFilter),
        assigned_filter("assignee"),
        RaisedFilter,
    ]
    quick_filters = [
        (_("Open"), "state__exact=open"),
        (_("Critical"), "severity__exact=critical"),
        (_("New since yesterday"), "raised=yesterday"),
        (_("Found, not predicted"), "basis__exact=found"),
        (_("Not acknowledged"), "acknowledged_at__isempty=1"),
        (_("Assigned to me"), "assigned=me"),
    ]
    empty_text = _("No alert has been raised.")
    search_fields = ["bridge__code", "bridge__name", "message", "assignee__username"]
    fields = ["message", "severity", "state"]
    actions = ["acknowledge", "assign", "snooze"]

    @admin.display(description=_("Alert"), ordering="rank")
    def what(self, alert: Alert) -> str:
        return with_note(capfirst(alert.get_kind_display().lower()), alert.message)

    @admin.display(description=_("Severity"), ordering="severity")
    def severity_and_basis(self, alert: Alert) -> str:
        level = alert.severity if alert.is_open else "none"
        return with_note(mark(level, alert.get_severity_display()), alert.get_basis_display())

    def handling(self, alert: Alert) -> str:
        if not alert.is_open:
            state = _("Resolved")
        elif alert.snoozed_until:
            state = _("Snoozed")
        elif alert.acknowledged_at:
            state = _("Acknowledged")
        else:
            state = _("Open")
        return with_note(state, alert.assignee)

    def has_handle_permission(self, request: HttpRequest) -> bool:
        return may(request, Role.INSPECTOR)

    @admin.action(description="Acknowledge", permissions=["handle"])
    def acknowledge(self, request: HttpRequest, queryset: QuerySet[Alert]) -> None:
        messages.success(request, f"Acknowledged {services.acknowledge(queryset):,} alerts.")

    @admin.action(description="Assign", permissions=["handle"])
    def assign(self, request: HttpRequest, queryset: QuerySet[Alert]) -> Any:
        def apply(cleaned: dict[str, Any]) -> str:
            return f"Assigned {services.assign(queryset, cleaned['assignee']):,} alerts."

        return action_form(request, "Assign", partial(AssignForm, request), apply)

    @admin.action(description="Snooze", permissions=["handle"])
    def snooze(self, request: HttpRequest, queryset: QuerySet[Alert]) -> Any:
        def apply(cleaned: dict[str, Any]) -> str:
            return f"Changed {services.snooze(queryset, snooze_end(cleaned['days'])):,} alerts."

        return action_form(request, "Snooze", SnoozeForm, apply)


@admin.register(Rule)
class RuleAdmin(ScopedAdmin):
    store = staticmethod(services.save_rule)
    remove = staticmethod(services.delete_rule)
    list_display = ["__str__", "enabled", "warning", "critical", "unit", "hours", "clearance"]
    column_labels = {
        "warning": _("Warning limit"),
        "critical": _("Critical limit"),
        "unit": _("The limits are in"),
        "hours": _("Must last (hours)"),
    }
    number_columns = ("warning", "critical", "hours", "clearance")
    empty_text = _("The authority has no rules of its own, so the usual limits apply.")
    list_select_related = ["bridge", "sensor"]
    list_filter = ["kind"]
    list_before_template = "alerts/defaults.html"
    autocomplete_fields = ["bridge", "sensor"]

    def unit(self, rule: Rule) -> str:
        return DEFAULTS[rule.kind].meaning

    def changelist_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return super().changelist_view(request, {"defaults": DEFAULTS})
