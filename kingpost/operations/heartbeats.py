"""Signs of life. The scheduler writes its own. A worker's is a job, so it proves Redis too."""

import logging
import time
from typing import Any

from celery import beat
from django.conf import settings
from django.db import Error, connection
from django.db.models import F
from django.db.models.functions import Now

from kingpost.models import Heartbeat

SCHEDULER, WORKER = "scheduler", "worker"
logger = logging.getLogger(__name__)


def note(service: str) -> None:
    Heartbeat.objects.bulk_create(
        [Heartbeat(service=service)],
        update_conflicts=True,
        unique_fields=["service"],
        update_fields=["at"],
    )


def ages() -> dict[str, float]:
    """In seconds, by the database's clock."""
    found = dict(Heartbeat.objects.annotate(age=Now() - F("at")).values_list("service", "age"))
    return {
        service: found[service].total_seconds() if service in found else float("inf")
        for service in (SCHEDULER, WORKER)
    }


def stopped() -> str | None:
    """The scheduler is named first: without it, a sound worker gets no job to show itself by."""
    limit = settings.HEARTBEAT_LIMIT_SECONDS
    return next((service for service, age in ages().items() if age > limit), None)


class Scheduler(beat.Scheduler):
    """Its schedule is in memory: every job finds its own work in the database."""

    max_interval = 1
    _noted_at = -float("inf")

    def tick(self, *args: Any, **kwargs: Any) -> Any:
        if time.monotonic() - self._noted_at >= settings.HEARTBEAT_SECONDS:
            self._noted_at = time.monotonic()
            try:
                note(SCHEDULER)
            except Error as error:
                logger.warning("The scheduler cannot reach the database: %s", error)
                connection.close()
        return super().tick(*args, **kwargs)
