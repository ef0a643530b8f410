from django.contrib import admin
from django.urls import include, path
from django.views.generic import RedirectView

from kingpost.operations import metrics, probes, sign_on

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="admin:index")),
    path("admin", RedirectView.as_view(pattern_name="admin:index")),
    path("healthz", probes.alive),
    path("readyz", probes.ready),
    path("metrics", metrics.metrics),
    path("oidc/authenticate/", sign_on.start, name="oidc_authentication_init"),
    path("oidc/callback/", sign_on.finish, name="oidc_authentication_callback"),
    path("api/v1/", include("kingpost.api")),
    path("", include("imports.pages.urls")),
    path("", include("bridges.pages.urls")),
    path("", include("inspections.pages.urls")),
    path("", include("monitoring.pages.urls")),
    path("", include("assessments.pages.urls")),
    path("", include("alerts.pages.urls")),
    path("", include("planning.pages.urls")),
    path("", include("kingpost.pages.urls")),
    path("admin/", admin.site.urls),
]

handler404 = "web.api.problems.not_found"
handler500 = "web.api.problems.server_error"
