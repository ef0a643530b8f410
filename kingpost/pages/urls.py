"""The addresses of the pages."""

from django.urls import path

from kingpost.pages import (
    alert,
    bridge,
    field_day,
    first_steps,
    home,
    inspection,
    reports,
    saved_views,
    search,
    sensor,
    stock_map,
    yearly_report,
)

urlpatterns = [
    path("admin/map/", stock_map.map_page, name="map"),
    path("admin/map/markers/", stock_map.markers, name="map-markers"),
    path("admin/map/list/", stock_map.listed, name="map-list"),
    path("admin/map/outlines/", stock_map.background, name="map-outlines"),
    path("admin/find/", search.search_page, name="find"),
    path("admin/find/suggestions/", search.suggestions, name="find-suggestions"),
    path("admin/views/", saved_views.change_view, name="saved-views"),
    path("admin/yearly-report/", yearly_report.yearly_report_page, name="yearly-report"),
    path("admin/start/", first_steps.first_steps_page, name="first-steps"),
    path("admin/switch-authority/", home.switch_authority, name="switch-authority"),
    path("admin/bridge/<uuid:pk>/", bridge.bridge_page, name="bridge"),
    path("admin/bridge/<uuid:pk>/reports/", reports.reports_page, name="bridge-reports"),
    path("admin/alert/<uuid:pk>/", alert.alert_page, name="alert"),
    path("admin/inspection/<uuid:pk>/", inspection.inspection_page, name="inspection"),
    path("admin/sensor/<uuid:pk>/", sensor.sensor_page, name="sensor"),
    path("field/session/", field_day.session, name="field-session"),
    path("field/day/", field_day.day, name="field-day"),
]
