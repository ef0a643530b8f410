"""Admin lists of alerts and of their delivery."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from alerts import services
from alerts.models import Alert, Notification
from core.access import may
from core.admin.base import ScopedAdmin
from core.models import Role


@admin.register(Alert)
class AlertAdmin(ScopedAdmin):
    write_role = None
    list_display = ["message", "bridge", "severity", "state", "started_at", "acknowledged_at"]
    list_select_related = ["bridge"]
    list_filter = ["state", "severity", "kind"]
    search_fields = ["bridge__code", "bridge__name", "message"]
    actions = ["acknowledge"]

    def page_of(self, record: Any) -> str:
        return str(record.evidence)

    def has_acknowledge_permission(self, request: HttpRequest) -> bool:
        return may(request, Role.INSPECTOR)

    @admin.action(description="Acknowledge", permissions=["acknowledge"])
    def acknowledge(self, request: HttpRequest, queryset: QuerySet[Alert]) -> None:
        services.acknowledge(queryset)


@admin.register(Notification)
class NotificationAdmin(ScopedAdmin):
    read_role, write_role = Role.ENGINEER, None
    list_display = ["created_at", "recipient", "alert", "sent_at", "tries", "error"]
    list_select_related = ["alert__bridge"]
