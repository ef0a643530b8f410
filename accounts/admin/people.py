"""Admin pages for accounts, roles and tokens."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.auth import admin as auth_admin
from django.contrib.auth.models import Group
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _
from unfold import forms as unfold_forms

from accounts import people
from core import services
from core.access import required_access
from core.errors import Conflict
from core.models import Membership, Role, Token, User
from core.models.people import PERSON_ROLES
from core.tokens import issue_token, revoke_token
from web.admin_base import ScopedAdmin, VersionedAdmin
from web.forms import StyledForm, styled
from web.pages import form_page, require

admin.site.unregister(Group)  # roles are held per authority


def _caller(request: HttpRequest) -> dict[str, Any]:
    return {"by": request.user, "as_operator": request.user.is_superuser}


def _name_tokens(request: HttpRequest, maker: User, tokens: list[Token]) -> None:
    if tokens:
        listed = "; ".join(f"{token}, {token.role} in {token.authority}" for token in tokens[:20])
        more = f"; and {len(tokens) - 20} more" if len(tokens) > 20 else ""
        messages.warning(
            request,
            f"These tokens that {maker} made keep working: {listed}{more}. "
            "Revoke them under Tokens if they should not.",
        )


@admin.register(User)
class UserAdmin(auth_admin.UserAdmin, VersionedAdmin):  # type: ignore[misc]
    """Accounts span authorities, so only the operator sees them."""

    form = unfold_forms.UserChangeForm
    add_form = unfold_forms.UserCreationForm
    change_password_form = unfold_forms.AdminPasswordChangeForm
    list_display = ["username", "email", "is_active", "is_superuser"]
    column_labels = {"is_superuser": _("Operator")}
    list_filter = ["is_active"]
    fieldsets = [
        (None, {"fields": ["username", "password", "first_name", "last_name", "email"]}),
        ("Rights", {"fields": ["is_active", "is_superuser"]}),
    ]
    add_fieldsets = [(None, {"fields": ["username", "email", "password1", "password2"]})]
    actions = None  # accounts go one at a time, so that each one's tokens are named

    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        _name_tokens(request, obj, people.save_account(obj))

    def delete_model(self, request: HttpRequest, obj: User) -> None:
        _name_tokens(request, obj, people.delete_account(obj))


def _email() -> forms.Field:
    return forms.EmailField(required=False, help_text="For alerts, and for single sign-on.")


class PersonForm(StyledForm):
    username = forms.CharField(max_length=150)
    email = _email()
    role = forms.ChoiceField(choices=PERSON_ROLES)


class MembershipForm(forms.ModelForm):
    email = styled(_email())

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["email"] = self.instance.user.email


def _show_password(request: HttpRequest, name: object, password: str) -> None:
    messages.warning(request, f"Hand this password to {name}. It is not shown again: {password}")


@admin.register(Membership)
class MembershipAdmin(ScopedAdmin):
    read_role = write_role = Role.ADMIN
    form = MembershipForm
    fields = ["role", "email"]
    list_display = ["user", "role", "user__email", "user__last_login"]
    column_labels = {
        "user": _("Person"),
        "user__email": _("Mail address"),
        "user__last_login": _("Last login"),
    }
    row_names, add_label = (_("person"), _("people")), _("Add a person")
    list_select_related = ["user"]
    search_fields = ["user__username", "user__email"]
    actions = ["reset_password"]

    def add_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        require(request, Role.ADMIN)

        def add(given: dict[str, Any]) -> HttpResponse:
            authority = required_access(request).authority
            if password := people.add_person(authority, **given, **_caller(request)):
                _show_password(request, given["username"], password)
            return redirect("admin:core_membership_changelist")

        form = PersonForm(request.POST if request.method == "POST" else None)
        return form_page(request, "Add a person", form, add, button="Add")

    def save_model(self, request: HttpRequest, obj: Membership, form: Any, change: bool) -> None:
        tokens = people.change_role(obj, obj.role, **_caller(request))
        email, operator = form.cleaned_data["email"], request.user.is_superuser
        people.change_email(obj.user, obj.authority, email, as_operator=operator)
        _name_tokens(request, obj.user, tokens)

    def delete_model(self, request: HttpRequest, obj: Membership) -> None:
        _name_tokens(request, obj.user, people.remove_person(obj, **_caller(request)))

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        if request.method == "GET":  # the question "Are you sure?"
            for membership in objs:
                tokens = people.tokens_left_by(membership.user, membership.authority)
                _name_tokens(request, membership.user, tokens)
        return super().get_deleted_objects(objs, request)

    @admin.action(description="Give a new password", permissions=["change"])
    def reset_password(self, request: HttpRequest, queryset: QuerySet[Membership]) -> None:
        if len(queryset) != 1:
            raise Conflict("Choose one person.")
        membership = queryset[0]
        password = people.reset_password(membership.user, membership.authority, **_caller(request))
        _show_password(request, membership.user, password)


@admin.register(Token)
class TokenAdmin(ScopedAdmin):
    read_role = write_role = Role.ADMIN
    fixed_fields = ("role",)
    list_display = ["prefix", "name", "role", "made_by", "created_at", "expires_at", "revoked_at"]
    column_labels = {
        "prefix": _("Begins with"),
        "created_at": _("Made"),
        "expires_at": _("Expires"),
        "revoked_at": _("Revoked"),
    }
    list_select_related = ["made_by"]
    search_fields = ["prefix", "name", "made_by__username"]
    actions = ["revoke"]

    def save_model(self, request: Any, obj: Token, form: Any, change: bool) -> None:
        if change:
            services.save(obj)
        else:
            obj.made_by = request.user
            secret = issue_token(obj)
            messages.warning(request, f"Copy the token now. It is not shown again: {secret}")

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    @admin.action(description="Revoke", permissions=["change"])
    def revoke(self, request: HttpRequest, queryset: QuerySet[Token]) -> None:
        for token in queryset:
            revoke_token(token)
