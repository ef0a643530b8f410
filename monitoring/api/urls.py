"""The routes under /api/v1/."""

from django.urls import path
from rest_framework.routers import SimpleRouter

from monitoring.api import fatigue, readings, sensors, weather

router = SimpleRouter()
router.register("sensors", sensors.Sensors)
router.register("sensor-changes", sensors.SensorChanges)
router.register("calibrations", sensors.Calibrations)
router.register("exclusions", sensors.Exclusions)
router.register("offset-resets", sensors.OffsetResets)
router.register("unread-messages", sensors.UnreadMessages)
router.register("strain-records", fatigue.StrainRecords)
router.register("weather", weather.WeatherCells)
router.register("weighed-traffic", fatigue.Weighed)

urlpatterns = [
    *router.urls,
    path(
        "readings/", readings.Readings.as_view({"get": "page", "post": "create"}), name="readings"
    ),
]
