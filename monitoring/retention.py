"""Drops old raw readings where an authority asks for it. Daily summaries stay."""

from datetime import UTC, datetime, time, timedelta

from django.db import connection, transaction
from django.utils import timezone

from core import audit
from core.models import Authority
from core.validators import today
from monitoring import services, timescale
from monitoring.models import DailySummary, Sensor, UnreadMessage

_KEEP_UNREAD = timedelta(days=90)


def apply_retention() -> int:
    """Returns how many readings were dropped."""
    dropped = 0
    for authority in Authority.objects.exclude(raw_retention_days=None):
        first_kept = today() - timedelta(authority.raw_retention_days or 0)
        for sensor in Sensor.objects.filter(authority=authority):
            old = DailySummary.objects.filter(series=sensor.series, day__lt=first_kept)
            with transaction.atomic(), connection.cursor() as cursor:
                services.lock_series([sensor.series])
                if old.filter(archived=False).update(archived=True):
                    timescale.allow_unpacking()
                    cursor.execute(
                        "DELETE FROM monitoring_reading WHERE series = %s AND time < %s",
                        [sensor.series, datetime.combine(first_kept, time(), UTC)],
                    )
                    dropped += cursor.rowcount
                    facts = {"before": first_kept.isoformat(), "readings": cursor.rowcount}
                    audit.record(authority.pk, "readings", sensor.pk, "dropped", facts)
    timescale.drop_empty_chunks()
    timescale.compress_old_chunks()
    UnreadMessage.objects.filter(received_at__lt=timezone.now() - _KEEP_UNREAD).delete()
    return dropped
