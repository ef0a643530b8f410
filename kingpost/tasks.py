from celery import shared_task

from kingpost.dashboards import overview


@shared_task(name="count_overviews")
def count_overviews() -> None:
    overview.count_again()
