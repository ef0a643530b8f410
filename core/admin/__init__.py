from core.admin import administration, imports, people  # noqa: F401 - each registers its pages
