"""The addresses of the pages."""

from django.urls import path

from alerts.pages import attention, upgrade

urlpatterns = [
    path("admin/attention/", attention.attention_page, name="attention"),
    path("admin/upgrade/", upgrade.upgrade_page, name="upgrade"),
]
