from django.apps import AppConfig


class AlertsConfig(AppConfig):
    name = "alerts"

    def ready(self) -> None:
        from inspections.field_pack import ADDITIONS
        from inspections.reports.facts import ALERT_SOURCES
        from monitoring.ingest.crossings import LIMIT_SOURCES
        from web.exports import EXPORTS

        LIMIT_SOURCES.append("alerts.rules.crossings.limits_on")
        ADDITIONS.append("alerts.for_inspections.add_alerts")
        ALERT_SOURCES.append("alerts.for_inspections.open_at_visit")
        EXPORTS["attention"] = "alerts.attention.entries.EXPORT"
