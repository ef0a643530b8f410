from celery import shared_task

from core import work
from monitoring import retention


@shared_task(name="apply_retention")
def apply_retention() -> None:
    with work.alone("retention") as got:
        if got:
            retention.apply_retention()
