import os
import warnings

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "kingpost.settings")

# The warning against running as root is about pickled messages. Kingpost accepts only JSON.
warnings.filterwarnings("ignore", "You're running the worker with superuser privileges")

app = Celery("kingpost")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()
app.autodiscover_tasks()
