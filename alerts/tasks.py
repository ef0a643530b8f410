from celery import shared_task

from alerts import outbox, services
from core.work import Kind


@shared_task(name=Kind.RULES.value)
def run_rules() -> None:
    services.run_pending()


@shared_task(name=outbox.TASK)
def deliver() -> None:
    outbox.deliver()
