"""Admin pages for subscriptions, webhooks and the delivery log."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _
from unfold.widgets import UnfoldAdminCheckboxSelectMultipleWidget

from alerts.delivery import outbox, writing
from alerts.models import Message, Subscription, Webhook
from alerts.models.alert import Kind
from core.access import may
from core.models import Role
from web.admin_base import ScopedAdmin, choice_filter

_FILTERS = ["active", "severity", "bridge", "kinds"]


class AudienceForm(forms.ModelForm):
    kinds = forms.MultipleChoiceField(
        choices=Kind,
        required=False,
        widget=UnfoldAdminCheckboxSelectMultipleWidget,
        help_text="None means all.",
    )


class _AudienceAdmin(ScopedAdmin):
    form = AudienceForm
    autocomplete_fields = ["bridge"]
    actions = ["send_test"]

    @admin.action(description="Send a test message", permissions=["change"])
    def send_test(self, request: HttpRequest, queryset: QuerySet[Any]) -> None:
        for audience in queryset:
            messages.success(
                request, f"A test is on its way to {writing.write_test(audience).recipient}."
            )

    def response_change(self, request: HttpRequest, obj: Any) -> Any:
        if "_test" in request.POST:
            self.send_test(request, self.get_queryset(request).filter(pk=obj.pk))
        return super().response_change(request, obj)

    change_form_after_template = "alerts/test_button.html"


@admin.register(Subscription)
class SubscriptionAdmin(_AudienceAdmin):
    """Everyone keeps their own. An admin sees all, and can add a shared mailbox."""

    write_role = Role.VIEWER
    list_display = ["__str__", "immediate", "daily_digest", "severity", "bridge", "active"]
    column_labels = {
        "__str__": _("Mail to"),
        "immediate": _("At once"),
        "severity": _("Least severity"),
        "bridge": _("Only for the bridge"),
    }
    list_select_related = ["user", "bridge"]

    def get_queryset(self, request: Any) -> QuerySet[Subscription]:
        found = super().get_queryset(request)
        return found if may(request, Role.ADMIN) else found.filter(user=request.user)

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        fields = ["immediate", "daily_digest", *_FILTERS]
        return ["user", "address", *fields] if may(request, Role.ADMIN) else fields

    def prepare(self, request: Any, record: Any) -> None:
        super().prepare(request, record)
        if not may(request, Role.ADMIN):
            record.user = request.user


@admin.register(Webhook)
class WebhookAdmin(_AudienceAdmin):
    read_role = write_role = Role.ADMIN
    list_display = ["__str__", "severity", "bridge", "active"]
    column_labels = {"severity": _("Least severity"), "bridge": _("Only for the bridge")}
    fields = ["url", *_FILTERS]

    def save_model(self, request: HttpRequest, obj: Webhook, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if not change:
            messages.warning(
                request, f"Copy the signing secret now. It is not shown again: {obj.secret}"
            )


@admin.register(Message)
class MessageAdmin(ScopedAdmin):
    read_role, write_role = Role.ENGINEER, None
    list_display = ["created_at", "recipient", "subject", "outcome", "tries", "error"]
    column_labels, number_columns = {"created_at": _("Written")}, ("tries",)
    quick_filters = [(_("Unsent"), "show=unsent"), (_("Given up"), "show=given_up")]
    list_filter = [
        choice_filter(
            "show",
            {
                "unsent": ("unsent", lambda found: found.filter(sent_at=None)),
                "given_up": ("given up, not cleared", lambda found: found & outbox.given_up()),
            },
        )
    ]
    fields = [*list_display, "sent_at", "given_up_at", "next_try_at", "body"]
    readonly_fields = ["outcome"]
    actions = ["try_now", "clear"]

    def outcome(self, message: Message) -> str:
        if message.sent_at:
            return "Sent"
        if not message.given_up_at:
            return "Waiting"
        return "Given up, cleared" if message.cleared else "Given up"

    @admin.action(description="Give up, and clear the warning", permissions=["view"])
    def clear(self, request: HttpRequest, queryset: QuerySet[Message]) -> None:
        messages.success(request, f"Messages given up and cleared: {outbox.clear(queryset):,}.")

    @admin.action(description="Try again now", permissions=["view"])
    def try_now(self, request: HttpRequest, queryset: QuerySet[Message]) -> None:
        messages.success(request, f"{outbox.try_now(queryset):,} messages will be tried again.")
