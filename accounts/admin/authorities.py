"""Admin pages for authorities and the audit trail."""

from contextlib import suppress
from datetime import datetime
from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.text import Truncator, capfirst
from django.utils.translation import gettext_lazy as _

from accounts.services import save_authority
from core.models import AuditEntry, Authority, Role
from web.admin_base import ScopedAdmin
from web.labels import field_label, in_sentence
from web.templatetags.figures import figure, in_words, local_time


def _is_operator(request: HttpRequest) -> bool:
    return request.user.is_superuser


@admin.register(Authority)
class AuthorityAdmin(ScopedAdmin):
    write_role = Role.ADMIN
    store = staticmethod(save_authority)
    fixed_fields = ("code",)
    list_display = ["code", "name", "timezone"]
    fieldsets = [
        (
            None,
            {
                "fields": [
                    "code",
                    "name",
                    "timezone",
                    "alert_email",
                    "discount_rate",
                    "raw_retention_days",
                ]
            },
        ),
        ("National choices", {"fields": Authority.CHOICES}),
    ]

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **options: Any) -> Any:
        """A form from before a choice was added still saves, and leaves that choice as it is."""
        name = db_field.name
        if request.method == "POST" and name in Authority.CHOICES and name not in request.POST:
            options["required"] = False
        return super().formfield_for_dbfield(db_field, request, **options)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Authority]:
        return Authority.objects.all() if _is_operator(request) else super().get_queryset(request)

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return _is_operator(request) or super().has_view_permission(request, obj)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return _is_operator(request)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


def _stored(value: Any) -> str:
    """Numbers stand exactly as they were stored."""
    if isinstance(value, dict):
        inner = (f"{in_sentence(field_label(name))} {_stored(v)}" for name, v in value.items())
        return f"({in_words(', '.join(inner))})"
    if isinstance(value, list):
        return ", ".join(map(_stored, value))
    if isinstance(value, str):
        with suppress(ValueError, OverflowError):
            if (moment := datetime.fromisoformat(value)).tzinfo:
                return local_time(moment)
        return in_words(value)
    return figure(value) if value is None or isinstance(value, bool) else str(value)


@admin.register(AuditEntry)
class AuditAdmin(ScopedAdmin):
    read_role, write_role = Role.ENGINEER, None
    list_display = ["at", "actor", "subject", "action", "summary"]
    column_labels = {"at": _("When"), "actor": _("Who"), "subject": _("What")}
    column_formats = {"subject": capfirst, "action": capfirst}
    row_names = (_("entry"), _("entries"))
    fields = ["at", "actor", "subject", "object_id", "action", "changes"]

    @admin.display
    def summary(self, entry: AuditEntry) -> str:
        parts = []
        for name, value in entry.changes.items():
            label = field_label(name)
            if entry.action == "changed":
                parts.append(f"{label}: {_stored(value['old'])} → {_stored(value['new'])}")
            elif value not in ("", [], {}) and not name.endswith("_id"):
                parts.append(f"{label}: {_stored(value)}")
        return Truncator(", ".join(parts)).chars(140)
