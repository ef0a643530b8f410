from core.admin import administration, imports  # noqa: F401 - each registers its pages
