from django.apps import AppConfig


class MonitoringConfig(AppConfig):
    name = "monitoring"

    def ready(self) -> None:
        from core.imports.kinds import KINDS, Kind
        from core.models import Role

        KINDS["sensors"] = Kind(
            "monitoring.importing.import_sensors", "monitoring.importing.SENSORS"
        )
        KINDS["strain"] = Kind(
            "monitoring.strain.importing.import_strain",
            "monitoring.strain.importing.EXPORT",
            role=Role.INSPECTOR,
            options=("unit", "start", "rate_hz", "stands_for_hours"),
        )
        KINDS["vehicles"] = Kind(
            "monitoring.weighing.import_vehicles",
            "monitoring.weighing.EXPORT",
            options=("bridge", "unit", "stands_for_hours"),
        )
        KINDS["readings"] = Kind(
            "monitoring.importing.import_readings",
            "monitoring.importing.READINGS",
            role=Role.INSPECTOR,
            commits_in_steps=True,
            options=("overwrite",),
        )
