"""The addresses of the pages."""

from django.urls import include, path

from assessments.pages import arrange, calculations, calendar_feed, component
from assessments.pages.screening import screening_page

urlpatterns = [
    path("", include("assessments.rating.pages.urls")),
    path("admin/bridge/<uuid:pk>/plan/", arrange.arrange_page, name="arrange"),
    path("admin/bridge/<uuid:pk>/due/", component.due_page, name="due"),
    path("admin/component/<uuid:pk>/", component.component_page, name="component"),
    path("admin/result/<uuid:pk>/", component.past_result_page, name="past-result"),
    path("admin/screening/", screening_page, name="screening"),
    path("admin/reality-check/", calculations.reality_check_page, name="reality-check"),
    path("admin/calculations/", calculations.list_page, name="calculations"),
    path("admin/calculations/<slug:name>/", calculations.calculation_page, name="calculation"),
    path("calendar/<str:secret>.ics", calendar_feed.feed, name="calendar-feed"),
]
