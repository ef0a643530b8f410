"""Admin pages for authorities, people, tokens and the audit trail."""

from typing import Any

from django.contrib import admin, messages
from django.contrib.auth import admin as auth_admin
from django.contrib.auth.models import Group
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.text import Truncator
from unfold import forms
from unfold.admin import ModelAdmin

from core import services
from core.admin.base import ScopedAdmin
from core.models import AuditEntry, Authority, Membership, Role, Token, User

admin.site.unregister(Group)  # roles are held per authority


def _is_operator(request: HttpRequest) -> bool:
    return request.user.is_superuser


@admin.register(Authority)
class AuthorityAdmin(ScopedAdmin):
    write_role = Role.ADMIN
    store = staticmethod(services.save_authority)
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

    def get_queryset(self, request: HttpRequest) -> QuerySet[Authority]:
        return Authority.objects.all() if _is_operator(request) else super().get_queryset(request)

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return _is_operator(request) or super().has_view_permission(request, obj)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return _is_operator(request)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


@admin.register(User)
class UserAdmin(auth_admin.UserAdmin, ModelAdmin):
    """Accounts span authorities, so only the operator sees them."""

    form = forms.UserChangeForm
    add_form = forms.UserCreationForm
    change_password_form = forms.AdminPasswordChangeForm
    list_display = ["username", "email", "is_active", "is_superuser"]
    list_filter = ["is_active"]
    fieldsets = [
        (None, {"fields": ["username", "password", "first_name", "last_name", "email"]}),
        ("Rights", {"fields": ["is_active", "is_superuser"]}),
    ]
    add_fieldsets = [(None, {"fields": ["username", "email", "password1", "password2"]})]


@admin.register(Membership)
class MembershipAdmin(ScopedAdmin):
    read_role = write_role = Role.ADMIN
    list_display = ["user", "role"]
    list_select_related = ["user"]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["role"] if obj else ["user", "role"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return _is_operator(request) and super().has_add_permission(request)

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **options: Any) -> Any:
        field = super().formfield_for_foreignkey(db_field, request, **options)
        if _is_operator(request):
            field.queryset = User.objects.order_by("username")
        return field


@admin.register(Token)
class TokenAdmin(ScopedAdmin):
    read_role = write_role = Role.ADMIN
    fixed_fields = ("role",)
    list_display = ["prefix", "name", "role", "created_at", "revoked_at"]
    actions = ["revoke"]

    def save_model(self, request: HttpRequest, obj: Token, form: Any, change: bool) -> None:
        if change:
            services.save(obj)
        else:
            secret = services.issue_token(obj)
            messages.warning(request, f"Copy the token now. It is not shown again: {secret}")

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    @admin.action(description="Revoke", permissions=["change"])
    def revoke(self, request: HttpRequest, queryset: QuerySet[Token]) -> None:
        for token in queryset:
            services.revoke_token(token)


@admin.register(AuditEntry)
class AuditAdmin(ScopedAdmin):
    read_role, write_role = Role.ENGINEER, None
    list_display = ["at", "actor", "subject", "action", "summary"]
    fields = ["at", "actor", "subject", "object_id", "action", "changes"]

    @admin.display
    def summary(self, entry: AuditEntry) -> str:
        if entry.action == "changed":
            parts = [f"{name}: {c['old']} → {c['new']}" for name, c in entry.changes.items()]
        else:
            parts = [f"{name}: {value}" for name, value in entry.changes.items() if value != ""]
        return Truncator(", ".join(parts)).chars(140)
