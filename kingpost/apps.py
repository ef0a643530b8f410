from django.apps import AppConfig


class KingpostConfig(AppConfig):
    name = "kingpost"

    def ready(self) -> None:
        from kingpost import celery  # noqa: F401 - makes it the app that wakes workers
        from kingpost.operations import safety  # noqa: F401 - registers its check
