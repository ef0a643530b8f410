import os
import warnings
from typing import Any

from celery import Celery, signals

from kingpost.operations.logs import request_id

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "kingpost.settings")

# The warning against running as root is about pickled messages. Kingpost accepts only JSON.
warnings.filterwarnings("ignore", "You're running the worker with superuser privileges")

app = Celery("kingpost")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()
app.autodiscover_tasks()


@signals.setup_logging.connect
def _keep_djangos_logging(**_: Any) -> None:
    """Celery leaves logging alone once this signal has a receiver."""


@signals.task_prerun.connect
def _name_the_job(task_id: str, **_: Any) -> None:
    request_id.set(task_id)
