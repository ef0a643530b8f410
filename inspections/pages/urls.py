"""The addresses of the pages."""

from django.urls import path

from inspections.pages import field_app

urlpatterns = [
    path("field/worker.js", field_app.service_worker, name="field-worker"),
    path("field/app.html", field_app.empty_page, name="field-page"),
    path("field/app.webmanifest", field_app.manifest, name="field-manifest"),
    path("field/translations.js", field_app.translations, name="field-translations"),
    path("field/", field_app.field_app, name="field-app"),
    path("field/<uuid:pk>/", field_app.field_app, name="field"),
]
