from planning.admin import budget, prices, work  # noqa: F401 - each registers its pages
