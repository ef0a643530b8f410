from django.apps import AppConfig


class InspectionsConfig(AppConfig):
    name = "inspections"

    def ready(self) -> None:
        from core.imports.kinds import KINDS, Kind

        KINDS["inspections"] = Kind(
            "inspections.importing.run_import", "inspections.importing.EXPORT"
        )
