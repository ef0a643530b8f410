"""The routes under /api/v1/."""

from django.urls import path
from rest_framework.routers import SimpleRouter

from assessments.api import calculations, screening, views, wood_moisture
from assessments.rating import api as rating

router = SimpleRouter()
router.register("bridges", views.BridgeAssessments, "bridge-results")
router.register("components", views.ComponentAssessments, "component-results")
router.register("components", wood_moisture.ComponentMoisture, "component-moisture")
router.register("sensors", wood_moisture.SensorMoisture, "sensor-moisture")
router.register("inspection-plan", views.InspectionPlan)
router.register("bridges", rating.BridgeRatings, "bridge-rating")
router.register("vehicles", rating.Vehicles)
router.register("signed-ratings", rating.SignedRatings)
router.register("permits", rating.Permits)
router.register("results", views.ResultHistory)
router.register("screening", screening.Screening, "screened")

urlpatterns = [
    *router.urls,
    *calculations.routes(),
    path("reality-check/", views.RealityCheck.as_view({"get": "retrieve"})),
]
