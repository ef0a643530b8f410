from django.apps import AppConfig


class AssessmentsConfig(AppConfig):
    name = "assessments"

    def ready(self) -> None:
        from bridges.pages.effect import PREVIEWS
        from inspections.field_pack import ADDITIONS
        from web.exports import EXPORTS

        ADDITIONS.append("assessments.field_pack.add_needs")
        PREVIEWS.append("assessments.corrections.preview.Preview")
        EXPORTS["screening"] = "assessments.screening_export.EXPORT"
