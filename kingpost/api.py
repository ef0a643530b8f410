"""The routes under /api/v1/: those of each app, and their description."""

from django.urls import include, path
from drf_spectacular.renderers import OpenApiJsonRenderer
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

urlpatterns = [
    path("", include("accounts.api.urls")),
    path("", include("imports.api.urls")),
    path("", include("bridges.api.urls")),
    path("", include("monitoring.api.urls")),
    path("", include("inspections.api.urls")),
    path("", include("assessments.api.urls")),
    path("", include("alerts.api.urls")),
    path("", include("planning.api.urls")),
    path("", include("kingpost.reports.api")),
    path("", include("kingpost.stock_api")),
    path(
        "schema/", SpectacularAPIView.as_view(renderer_classes=[OpenApiJsonRenderer]), name="schema"
    ),
    path("docs/", SpectacularSwaggerSplitView.as_view(url_name="schema")),
]
