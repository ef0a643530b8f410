from django.apps import AppConfig


class AlertsConfig(AppConfig):
    name = "alerts"

    def ready(self) -> None:
        from inspections.field_pack import ADDITIONS
        from monitoring.ingest.crossings import LIMIT_SOURCES
        from web.exports import EXPORTS

        LIMIT_SOURCES.append("alerts.rules.crossings.limits_on")
        ADDITIONS.append("alerts.field_pack.add_alerts")
        EXPORTS["attention"] = "alerts.attention.entries.EXPORT"
