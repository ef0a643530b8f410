from django.apps import AppConfig


class MonitoringConfig(AppConfig):
    name = "monitoring"

    def ready(self) -> None:
        from core.models import Role
        from imports.kinds import KINDS, Kind
        from web.exports import EXPORTS

        KINDS["sensors"] = Kind("monitoring.importing.import_sensors")
        KINDS["strain"] = Kind(
            "monitoring.strain.importing.import_strain",
            role=Role.INSPECTOR,
            options=("unit", "start", "rate_hz", "stands_for_hours"),
        )
        KINDS["vehicles"] = Kind(
            "monitoring.weighing.import_vehicles",
            options=("bridge", "unit", "stands_for_hours"),
        )
        KINDS["readings"] = Kind(
            "monitoring.importing.import_readings",
            role=Role.INSPECTOR,
            commits_in_steps=True,
            options=("overwrite",),
        )
        KINDS["weather"] = Kind(
            "monitoring.weather.importing.import_weather", options=("bridge", "position")
        )
        EXPORTS["sensors"] = "monitoring.importing.SENSORS"
        EXPORTS["strain"] = "monitoring.strain.importing.EXPORT"
        EXPORTS["vehicles"] = "monitoring.weighing.EXPORT"
        EXPORTS["readings"] = "monitoring.importing.READINGS"
