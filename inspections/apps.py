from django.apps import AppConfig


class InspectionsConfig(AppConfig):
    name = "inspections"

    def ready(self) -> None:
        from core.imports.kinds import EXPORTS, KINDS, Kind

        KINDS["inspections"] = Kind("inspections.importing.run_import")
        EXPORTS["inspections"] = "inspections.importing.EXPORT"
