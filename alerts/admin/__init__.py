from alerts.admin import alerts, delivery  # noqa: F401 - each registers its pages
