"""The addresses of the pages."""

from django.urls import path

from inspections.pages import field_form

urlpatterns = [
    path("field/worker.js", field_form.service_worker, name="field-worker"),
    path("field/<uuid:pk>/", field_form.field_form, name="field"),
]
