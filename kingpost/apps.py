import gc

from django.apps import AppConfig


class KingpostConfig(AppConfig):
    name = "kingpost"

    def ready(self) -> None:
        from kingpost import celery  # noqa: F401 - makes it the app that wakes workers
        from kingpost.operations import safety  # noqa: F401 - registers its check
        from web.labels import label_model_fields

        label_model_fields()

        # A batch of bridges or a migration makes objects by the million. At its usual pace the
        # collector walks the whole application again and again, for a tenth of the time or more.
        gc.set_threshold(50_000, 20, 20)
