from django.apps import AppConfig


class AlertsConfig(AppConfig):
    name = "alerts"

    def ready(self) -> None:
        from monitoring.ingest.crossings import LIMIT_SOURCES
        from web.exports import EXPORTS

        LIMIT_SOURCES.append("alerts.rules.crossings.limits_on")
        EXPORTS["attention"] = "alerts.attention.entries.EXPORT"
