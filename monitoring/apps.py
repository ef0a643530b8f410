from django.apps import AppConfig


class MonitoringConfig(AppConfig):
    name = "monitoring"

    def ready(self) -> None:
        from core.imports.kinds import KINDS, Kind
        from core.models import Role

        KINDS["sensors"] = Kind(
            "monitoring.importing.import_sensors", "monitoring.importing.SENSORS"
        )
        KINDS["readings"] = Kind(
            "monitoring.importing.import_readings",
            "monitoring.importing.READINGS",
            role=Role.INSPECTOR,
            commits_in_steps=True,
        )
